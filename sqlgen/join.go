package sqlgen

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// join is the body of the rules of one shape, as a query. Its row u of ontodb_premise says which rule has matched.
type join struct {
	speller speller
	rule    *compiler.Rule
	expr.Query
	bound map[int]value
	// rows holds the fact that each atom matched, relations its relation, and aliases the name of its row if that is a stored one.
	rows      []fact
	relations []string
	aliases   []string
	// steps name what its calls compute.
	steps steps
}

// newJoin starts from some rows. The row u is that of the premise at a position.
func (s speller) newJoin(r *compiler.Rule, rows expr.Query, position int) *join {
	j := &join{speller: s, rule: r, Query: rows.And(), bound: map[int]value{}, rows: make([]fact, len(r.Body)), aliases: make([]string, len(r.Body))}
	for other := range r.Body {
		j.relations = append(j.relations, s.premiseRelation(other, position))
	}
	return j
}

// fromPremise returns the matches of a shape that have one of some facts as their premise at a position. Those are rows called w.
func (s *Schema) fromPremise(r *compiler.Rule, position int, facts expr.Query) *join {
	j := s.newJoin(r, facts, position)
	j.add("ontodb_premise u", "u.relation = w.relation", "u.shape = "+expr.Int(s.shapes.number(r, position)))
	if r.Head != nil {
		j.add("ontodb_rule r", "r.id = u.rule")
	}
	j.rows[position] = factIn("w", len(r.Body[position].Args))
	j.unify(r.Body[position], j.rows[position])
	return j.complete()
}

// fromConclusion returns the matches of a shape that conclude a fact.
func (s *Schema) fromConclusion(r *compiler.Rule, relation string, f fact) *join {
	j := s.newJoin(r, expr.Query{}, 0)
	j.add("ontodb_rule r", "r.conclusion = "+relation)
	j.add("ontodb_premise u", "u.rule = r.id", "u.place = 0", "u.shape = "+expr.Int(s.shapes.number(r, 0)))
	j.unify(*r.Head, f)
	return j.complete()
}

func (j *join) valueOf(t compiler.Term) (value, bool) {
	if t.Value != nil {
		return j.speller.lookedUp(*t.Value), true
	}
	v, ok := j.bound[t.Var]
	return v, ok
}

// unify keeps the matches in which an atom is f.
func (j *join) unify(a compiler.Atom, f fact) { j.Where = append(j.Where, j.bind(a, f)...) }

// bind gives an atom's free terms their values in f, and returns the conditions on the others.
func (j *join) bind(a compiler.Atom, f fact) (conditions []string) {
	for place, t := range a.Args {
		known, ok := j.valueOf(t)
		if ok {
			conditions = append(conditions, j.speller.same(f[place], known))
		}
		if t.Value == nil && (!ok || f[place].objects == compiler.Individuals && known.objects != compiler.Individuals) {
			j.bound[t.Var] = f[place]
		}
	}
	return conditions
}

// add joins one more table, which is read after those before it.
func (j *join) add(source string, conditions ...string) {
	j.Query = j.speller.joined(j.Query, source, conditions...)
}

func (s speller) joined(q expr.Query, source string, conditions ...string) expr.Query {
	if sets, takes := s.dialect.TakesSets(); takes && q.From != "" {
		source, conditions = sets.Lookup(source, conditions), nil
	}
	if q.From != "" {
		q.From += s.dialect.JoinInOrder()
	}
	q.From += source
	return q.And(conditions...)
}

// complete joins the atoms that have no match yet, the best bound first, and applies the rule's calls and tests.
func (j *join) complete() *join {
	s, r := j.speller, j.rule
	for next := j.narrowest(); next >= 0; next = j.narrowest() {
		j.match(next)
	}
	j.spell()
	matched, given := len(j.Where), maps.Clone(j.bound)
	for _, call := range r.Calls {
		j.call(call, r.ComputesInDoubles())
	}
	if len(r.Distinct) == 2 {
		a, _ := j.valueOf(r.Distinct[0])
		b, _ := j.valueOf(r.Distinct[1])
		j.Where = append(j.Where, expr.Not(s.same(a, b)))
	}
	for _, t := range r.Tests {
		v, _ := j.valueOf(t.Term)
		j.Where = append(j.Where, s.passes(v, t))
	}
	if len(j.steps.list) > 0 {
		j.enclose(matched, given)
	}
	return j
}

// narrowest returns the position of the atom to match next, or -1.
func (j *join) narrowest() int {
	next, best := -1, -1
	for position, a := range j.rule.Body {
		score := 0
		for place, t := range a.Args {
			if j.knows(t) {
				score += (4 - 2*place) * (3 - len(a.Args))
			}
		}
		if j.rows[position][0].node == "" && score > best {
			next, best = position, score
		}
	}
	return next
}

func (j *join) knows(t compiler.Term) bool {
	_, isBound := j.bound[t.Var]
	return t.Value != nil || isBound
}

// match joins the stored facts for one atom.
func (j *join) match(position int) {
	a, alias, index := j.rule.Body[position], "t"+expr.Int(position+1), ""
	if len(a.Args) == 2 && !j.knows(a.Args[0]) && j.knows(a.Args[1]) {
		index = linksByObject
	}
	conditions := []string{alias + ".relation = " + j.relations[position]}
	if len(a.Args) == 2 && !j.knows(a.Args[1]) {
		conditions = append(conditions, alias+".object <> "+nullNode)
	}
	j.rows[position], j.aliases[position] = factIn(alias, len(a.Args)), alias
	conditions = append(conditions, j.bind(a, j.rows[position])...)
	j.add(tableFor(len(a.Args))+" "+alias+j.speller.dialect.RoutineHint(index), conditions...)
}

// concludesNodes reports whether a rule's head has only nodes of its premises. Otherwise it has text, which may be new.
func concludesNodes(r *compiler.Rule) bool {
	isConstant := func(t compiler.Term) bool { return t.Value != nil }
	return len(r.Calls) == 0 && !slices.ContainsFunc(r.Head.Args, isConstant)
}

// spell looks up the text of each variable that is computed with, tested, or concluded as text.
func (j *join) spell() {
	r := j.rule
	var terms []compiler.Term
	for _, call := range r.Calls {
		terms = append(terms, call.Args...)
	}
	for _, t := range r.Tests {
		terms = append(terms, t.Term)
	}
	if len(r.Calls) > 0 {
		terms = append(terms, r.Distinct...)
	}
	if r.Head != nil && !concludesNodes(r) {
		terms = append(terms, r.Head.Args...)
	}
	for _, t := range terms {
		if v, isBound := j.bound[t.Var]; t.Value == nil && isBound && v.text == "" {
			alias := "n" + expr.Int(t.Var+1)
			j.add(nodeTable+" "+alias, alias+".id = "+v.spelling)
			j.bound[t.Var] = v.inRow(alias)
		}
	}
}

// enclose puts what may use the names of steps where those are known: the
// conditions from some place on, and the values of the variables that were not given.
func (j *join) enclose(from int, given map[int]value) {
	let := func(sql string) string { return j.speller.dialect.Let(j.steps.list, sql) }
	if computed := expr.And(j.Where[from:]...); computed != "" {
		j.Where = append(j.Where[:from], let(dialect.If(computed, "1", "0"))+" = 1")
	}
	for variable, v := range j.bound {
		if v != given[variable] {
			j.bound[variable] = value{objects: v.objects, text: let(v.text), datatype: let(v.datatype), lang: v.lang}
		}
	}
}

// head returns the fact that a match concludes. The object of one that wants a value is that of a NULL row.
func (j *join) head() fact {
	f := fact{1: noValue}
	for place, t := range j.rule.Head.Args {
		f[place], _ = j.valueOf(t)
	}
	if j.rule.Kind == compiler.Exist {
		f[1] = value{text: "NULL", datatype: "''", lang: "''", node: nullNode, spelling: nullNode}
	}
	return f
}
