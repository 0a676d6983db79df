package sqlgen

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// packed is the layout with one table for all classes and one for all properties.
//
// Rules that differ only in their relations have one shape, and share one
// statement for each premise, which reads the relations from ontodb_premise
// and ontodb_rule. So the SQL does not grow with the number of classes.
type packed struct {
	*Schema
	// shapes numbers the first premise of each shape, and examples holds a rule of each.
	shapes   map[string]int
	examples []*compiler.Rule
	premises int
}

const (
	memberTable = "ontodb_member"
	linkTable   = "ontodb_link"
)

func packedLocation(class bool, relation string) location {
	if class {
		return location{table: memberTable, relation: relation}
	}
	return location{table: linkTable, objects: compiler.Either, nullable: true, relation: relation}
}

func (p *packed) location(r compiler.Relation) location {
	return packedLocation(p.Program.Predicate(r).IsClass(), expr.Int(r))
}

func (p *packed) publicTable(r compiler.Relation) (string, bool) {
	q := p.Program.Predicate(r)
	switch {
	case q.Viewed && slices.Contains([]string{"instance_of", "related", "not_instance_of", "not_related"}, q.Table):
		return q.Table + "_view", false
	case q.Viewed:
		return q.Table, false
	case q.IsClass():
		return "instance_of", false
	}
	return "related", false
}

func newPacked(s *Schema) *packed {
	p := &packed{Schema: s, shapes: map[string]int{}}
	// The not-gadgets always have their shapes, so that declaring a term replaces no trigger.
	for _, args := range [][]compiler.Term{{{}}, {{}, {Var: 1}}} {
		p.shape(&compiler.Rule{Kind: compiler.Deny, Body: []compiler.Atom{{Args: args}, {Args: args}}}, 0)
	}
	return p
}

func (p *packed) shape(r *compiler.Rule, position int) int {
	key := make([]byte, 0, 64)
	key = append(append(key, r.Kind...), byte(expr.Flag(r.Deferred)))
	terms := func(mark byte, terms []compiler.Term) {
		key = append(key, mark)
		for _, t := range terms {
			key = append(key, byte(t.Var), ',')
			if t.Value != nil {
				key = append(key, t.Value.String()+" "+t.Value.Datatype...)
			}
		}
	}
	for _, a := range r.Body {
		terms('(', a.Args)
	}
	for _, call := range r.Calls {
		key = append(key, call.Op...)
		terms('[', call.Args)
	}
	terms('!', r.Distinct)
	for _, t := range r.Tests {
		terms('?', []compiler.Term{t.Term})
		key = append(key, t.RangeText()...)
		if t.Outside {
			key = append(key, '-')
		}
	}
	if r.Head != nil {
		terms('>', r.Head.Args)
	}
	first, known := p.shapes[string(key)]
	if !known {
		first, p.examples = p.premises, append(p.examples, r)
		p.shapes[string(key)], p.premises = first, first+len(r.Body)
	}
	return first + position
}

func (p *packed) plan() {
	for _, rule := range catalog.Examples(p.Program) {
		p.shape(p.Program.Rule(rule), 0)
	}
	p.planPut()
	for _, class := range []bool{true, false} {
		h := packedLocation(class, "NEW.relation")
		p.addTable(p.packedTable(h))
		p.planTriggers(h)
	}
	p.planViews()
}

func (s speller) packedTable(h location) plan.Table {
	t := plan.Table{
		Name: h.table, Stem: h.table, Columns: factColumns[:2:2], Primary: []string{"relation", "subject"},
		Indexes: []plan.Index{{Columns: []string{"subject"}, Late: true}},
	}
	t.Comment = "Who is in which class, or with an odd relation, is not."
	if h.objects != compiler.None {
		t.Comment = "Who has which value, or with an odd relation, has not."
		s.addObject(&t, h, "")
		t.Columns = append(t.Columns, plan.Optional(plan.RealColumn, "number")...)
	}
	t.Comment += " Step and rule are the log."
	t.Columns = slices.Concat(t.Columns, plan.Columns(plan.FlagColumn, "asserted"), plan.Optional(plan.BigColumn, "step"), plan.Optional(plan.IntColumn, "rule"))
	return t
}

func (p *packed) planPut() {
	d := p.dialect
	relation, f := p.given()
	rule := d.Param("rule")
	add := func(h location, f fact) []plan.Action {
		var body []plan.Action
		in := p.insertion(h, f)
		if h.nullable {
			body = plan.Do(p.dropNullRow(h, f[0]))
			in = in.With("number", "CASE WHEN "+p.isNumber(f[1].literal())+" THEN "+d.Real(f[1].literal())+" END")
		}
		if !p.Program.Options.NoLog {
			body, in = append(body, nextStep), in.With("step", p.step()).With("rule", rule)
		}
		return slices.Concat(plan.When(p.absent(p.find(h, f)), append(body, in)...),
			plan.When(rule+" IS NULL", plan.Update{Table: d.Name(h.table), Set: "asserted = 1", Where: p.find(h, f).Where}))
	}
	isClass := expr.And(d.Length(f[1].text)+" = 0", f[1].datatype+" = ''")
	members, links := packedLocation(true, relation), packedLocation(false, relation)
	keyed := f
	keyed[1].key = d.Param("object_key")
	p.addRoutine(plan.Routine{
		Name: "ontodb_put_link", Comment: "A part of ontodb_put.",
		Params: slices.Concat(putColumns, plan.Columns(plan.TextColumn, "object_key")), Body: add(links, keyed),
	})
	p.addRoutine(plan.Routine{Name: "ontodb_put", Comment: putComment, Params: putColumns, Body: slices.Concat(
		plan.When(f[1].text+" IS NULL", p.nullRow(links, f[0])...),
		plan.When(isClass, add(members, fact{f[0], noValue})...),
		plan.When(expr.Not(isClass), p.withKey(f[1], func(key string) plan.Action { return plan.Invoke("put_link", append(f.args(relation), rule, key)...) })...),
	)})

	name := func(relation string) string {
		return "(SELECT n.name FROM ontodb_predicate n WHERE n.id = " + relation + ")"
	}
	property := name("(SELECT relation FROM ontodb_premise WHERE rule = " + rule + ")")
	p.addRoutine(plan.Routine{
		Name: "ontodb_check", Comment: "Checks a foreign key, once the statement's inferences are in.", Params: checkColumns,
		Body: plan.When(p.absent(p.about(members, f[0])),
			plan.Refuse{Code: plan.ForeignKey, Detail: d.Concat(property, "' needs '", p.brief(f[0]).text, "' to be in '", name(relation))}),
	})
}

// brief keeps the end of a value, where long IRIs differ, so that two facts fit a message.
func (p *packed) brief(v value) value {
	v.text = "CASE WHEN " + p.dialect.Length(v.text) + " > 24 THEN " + p.dialect.Concat("'...'", "substr("+v.text+", -21)") + " ELSE " + v.text + " END"
	return v
}

func (p *packed) planTriggers(h location) {
	d := p.dialect
	for _, event := range []string{"INSERT", "UPDATE", "DELETE"} {
		body := plan.When("NOT "+d.Busy(), packedRefusal(event))
		if event == "INSERT" {
			body = append(body, p.setKey(h)...)
		}
		p.addTrigger(plan.Trigger{Name: h.table + "_before_" + strings.ToLower(event), Event: "BEFORE " + event, Table: h.table, Body: body})
	}

	var checks, work []plan.Action
	for _, r := range p.examples {
		for position, a := range r.Body {
			if (len(a.Args) == 1) != (h.objects == compiler.None) {
				continue
			}
			j, relations := p.newJoin(r), premiseRelations(r, position)
			j.add("ontodb_premise u")
			j.Where = []string{"u.relation = NEW.relation", "u.shape = " + expr.Int(p.shape(r, position))}
			if r.Deferred {
				work = append(work, plan.When(p.exists(j.Query), markWaiting)...)
				continue
			}
			isUsed := p.exists(j.Query)
			j.start(r, position, p.row(h, "NEW")).complete(r, func(other int) location { return packedLocation(len(r.Body[other].Args) == 1, relations[other]) })
			why := plan.Do(plan.Comment("Rules like: " + p.axiomOf(r)))
			if len(j.steps.list) == 0 {
				// Only a statement that computes takes longer to prepare than this test.
				isUsed = ""
			}
			if r.Head != nil {
				j.add("ontodb_rule r")
				j.Where = append(j.Where, "r.id = u.rule")
				work = slices.Concat(work, why, plan.When(isUsed, j.enqueue(r, "u.rule", "r.conclusion", packedLocation(p.Program.Predicate(r.Head.Relation).IsClass(), "r.conclusion"))...))
				continue
			}
			detail := message{dialect: d}
			code := describeViolation(r, detail.say, func(position int) {
				detail.compute(p.spell(relations[position], fact{p.brief(j.rows[position][0]), p.brief(j.rows[position][1])}))
			})
			refusal := plan.When(p.exists(j.Query), plan.Refuse{Code: code, Detail: "(" + d.Locking(j.Select(detail.String())+" LIMIT 1") + ")"})
			checks = slices.Concat(checks, why, plan.When(isUsed, refusal...))
		}
	}
	p.addTrigger(plan.Trigger{Name: h.table + "_after_insert", Event: "AFTER INSERT", Table: h.table, When: hasValue(h, "NEW"), Body: slices.Concat(checks, work)})
}

func packedRefusal(event string) plan.Refuse {
	if event == "INSERT" {
		return plan.Refuse{Code: plan.NotDirect, Message: "insert into ontodb_tell instead: this database is packed"}
	}
	return plan.Refuse{Code: plan.StillNeeded, Message: "this database is packed" + useUntell + " and ontodb_tell"}
}

func (p *packed) planViews() {
	view := func(name, comment, query string) {
		p.addView(name, comment, query)
		for _, event := range []string{"INSERT", "UPDATE", "DELETE"} {
			if p.dialect.GuardsViews() {
				p.addTrigger(plan.Trigger{Name: "ontodb_" + name + "_" + strings.ToLower(event), Event: "INSTEAD OF " + event, Table: name, Body: plan.Do(packedRefusal(event))})
			}
		}
	}
	for negated, prefix := range []string{"", "not_"} {
		// The condition is spelled both ways, so that either table can be read first.
		on := " f JOIN ontodb_predicate p ON f.relation = p.id WHERE p.hidden = 0"
		if negated == 1 {
			on = " f JOIN ontodb_predicate p ON f.relation = p.id + 1 AND p.id = f.relation - 1"
		}
		view(prefix+"instance_of", "", "SELECT p.name AS class, f.subject AS id, f.asserted\nFROM "+memberTable+on)
		view(prefix+"related", "", "SELECT p.name AS property, f.subject, f.object, f.number, f.datatype, f.lang, f.asserted\nFROM "+linkTable+on)
	}
	for _, r := range viewedRelations(p.Program) {
		name, _ := p.publicTable(r)
		if r.Negated() {
			name = "_" + name
		}
		columns := map[compiler.Objects]string{
			compiler.None:        "subject AS id",
			compiler.Individuals: "subject, object",
			compiler.Literals:    "subject, object, datatype, lang",
			compiler.Either:      "subject, object, datatype, lang",
			compiler.Numbers:     "subject, number AS object, datatype, lang",
			compiler.Integers:    "subject, " + "CASE WHEN object IS NOT NULL THEN " + p.dialect.Whole(p.row(p.location(r), "")[1].literal()) + " END AS object, datatype, lang",
		}[storedAs(p.Program, r)]
		view(name, p.Program.Name(r), "SELECT "+columns+", asserted FROM "+p.location(r).table+" WHERE relation = "+expr.Int(r))
	}
	p.addView("ontodb_log", logComment, p.logQuery(memberTable, "d.asserted = 0")+"\nUNION ALL\n"+p.logQuery(linkTable, "d.asserted = 0"))
}

func viewedRelations(p *compiler.Program) []compiler.Relation {
	var relations []compiler.Relation
	for _, predicate := range catalog.Viewed(p) {
		relations = append(relations, compiler.Positive(predicate), compiler.Positive(predicate).Opposite())
	}
	return slices.DeleteFunc(relations, func(r compiler.Relation) bool { return !p.Has(r) })
}

// Statistics returns the statements to run once the indexes are made, for a planner that would otherwise misjudge them.
func (s *Schema) Statistics() []string {
	if s.Program.Options.Layout != compiler.Packed {
		return nil
	}
	return s.dialect.PackedStatistics()
}

// Rebuildable returns the indexes of packed facts that can be dropped and made again within a transaction.
func (s *Schema) Rebuildable() []Object {
	if s.Program.Options.Layout != compiler.Packed || !s.dialect.TransactionalDDL() {
		return nil
	}
	var all []Object
	for _, h := range s.locationsOf(-1) {
		_, indexes := s.dialect.Table(s.packedTable(h))
		all = appendObjects(all, indexes...)
	}
	return all
}
