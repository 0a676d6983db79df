package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// derive returns the statements that add a fact unless it is known. The rule may be NULL.
func (t *tables) derive(r compiler.Relation, f fact, rule string) []plan.Action {
	h := t.location(r)
	body := t.refuseRewrite(r)
	if h.nullable {
		body = append(body, t.dropNullRow(h, f[0]))
	}
	if !t.Program.Options.NoLog {
		logged := ""
		if rule == t.dialect.Param("rule") {
			logged = rule + " IS NOT NULL"
		}
		body = append(body, plan.When(logged, plan.Invoke("note", append(f.args(expr.Int(r)), rule)...))...)
	}
	return plan.When(t.absent(t.find(h, f)), append(body, t.insertion(h, f))...)
}

// groupSize is how many relation numbers share a routine of the dispatch.
const groupSize = 32

// planDispatch adds ontodb_put, which takes a fact to its table, and ontodb_check.
func (t *tables) planDispatch() {
	d := t.dialect
	relation, f := t.given()
	rule := d.Param("rule")
	groups, puts := make([][]int, (2*len(t.Program.Predicates)+groupSize-1)/groupSize), map[int][]plan.Action{}
	for _, r := range t.Program.Relations() {
		groups[r/groupSize], puts[int(r)] = append(groups[r/groupSize], int(r)), t.put(r)
	}
	params := slices.Concat(putColumns, plan.Columns(plan.TextColumn, "object_key"))
	route := plan.Routine{Name: "ontodb_route", Comment: "Finds a fact's table, by the relation's number in ontodb_predicate.", Params: params}
	for i, group := range groups {
		name := "route_" + expr.Int(i)
		t.addRoutine(plan.Routine{Name: "ontodb_" + name, Comment: "A part of ontodb_route.", Params: params, Body: t.choose(relation, group, puts)})
		inGroup := relation + " BETWEEN " + expr.Int(i*groupSize) + " AND " + expr.Int((i+1)*groupSize-1)
		route.Body = append(route.Body, plan.When(inGroup, plan.Invoke(name, append(f.args(relation), rule, d.Param("object_key"))...))...)
	}
	t.addRoutine(route)
	t.addRoutine(plan.Routine{Name: "ontodb_put", Comment: putComment, Params: putColumns, Body: t.withKey(f[1], func(key string) plan.Action {
		return plan.Invoke("route", append(f.args(relation), rule, key)...)
	})})

	check := plan.Routine{Name: "ontodb_check", Comment: "Checks a foreign key whose type the same statement might have inferred.", Params: checkColumns}
	for i := range t.Program.Rules {
		if r := &t.Program.Rules[i]; r.Kind == compiler.Require && !t.flow().immediate(i) {
			check.Body = append(check.Body, plan.When(rule+" = "+expr.Int(i), t.require(r, f[0])...)...)
		}
	}
	t.addRoutine(check)
}

// put returns the statements that add the dispatch's fact to one table.
func (t *tables) put(r compiler.Relation) []plan.Action {
	d, h := t.dialect, t.location(r)
	_, f := t.given()
	f[1].key = d.Param("object_key")
	f = narrowed(f, h)
	var body []plan.Action
	if isNumeric(h.objects) {
		column := compiler.Range{Datatype: t.Program.Predicate(r).Datatype}
		body = plan.When(expr.Not(t.inRange(f[1], column)),
			plan.Refuse{Code: plan.Datatype, Message: clipName(t.Program.Name(r)) + "(x, y) is outside " + column.Datatype})
	}
	if h.objects == compiler.Numbers && t.rough {
		clamped := "CASE WHEN abs(" + d.Real(f[1].literal()) + ") < 9e18 THEN " + d.Real(f[1].literal()) + " END"
		body = append(body, plan.When(expr.And(d.IsWhole(d.Real(f[1].literal())), d.AsInteger(clamped)+" <> "+d.Whole(f[1].literal())),
			plan.Refuse{Code: plan.Datatype, Message: clipName(t.Program.Name(r)) + " is stored as a double, which cannot hold this integer"})...)
	}
	body = slices.Concat(body, t.derive(r, f, d.Param("rule")),
		plan.When(d.Param("rule")+" IS NULL", plan.Update{Table: d.Name(h.table), Set: "asserted = 1", Where: t.find(h, f).Where}))
	if h.nullable {
		return slices.Concat(plan.When(f[1].text+" IS NULL", t.nullRow(h, f[0])...), plan.When(f[1].text+" IS NOT NULL", body...))
	}
	return body
}

// require returns the statements that refuse an individual that lacks the type that a foreign key wants.
func (t *tables) require(r *compiler.Rule, who value) []plan.Action {
	property, class := clipName(t.Program.Name(r.Body[0].Relation)), clipName(t.Program.Name(r.Head.Relation))
	place := "subject"
	if r.Head.Args[0] != r.Body[0].Args[0] {
		place = "object"
	}
	return plan.When(t.absent(t.about(t.location(r.Head.Relation), who)), plan.Refuse{
		Code:    plan.ForeignKey,
		Message: "the " + place + " of " + property + " must be in " + class,
		Detail:  t.dialect.Concat(t.dialect.Text(property+" needs "), who.text, t.dialect.Text(" to be in "+class)),
	})
}
