package sqlgen

import (
	"maps"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// join is a rule's body as a query.
type join struct {
	speller speller
	expr.Query
	bound map[int]value
	// rows holds the fact that each atom matched.
	rows []fact
	// steps name what its calls compute.
	steps steps
}

func (s speller) newJoin(r *compiler.Rule) *join {
	return &join{speller: s, bound: map[int]value{}, rows: make([]fact, len(r.Body))}
}

func (j *join) valueOf(t compiler.Term) (value, bool) {
	if t.Value != nil {
		return j.speller.constant(*t.Value), true
	}
	v, ok := j.bound[t.Var]
	return v, ok
}

// unify binds an atom's terms to f.
func (j *join) unify(a compiler.Atom, f fact) {
	for place, t := range a.Args {
		known, ok := j.valueOf(t)
		if ok {
			j.Where = append(j.Where, j.speller.same(f[place], known))
		}
		if t.Value == nil && (!ok || f[place].objects == compiler.Individuals && known.objects != compiler.Individuals) {
			j.bound[t.Var] = f[place]
		}
	}
}

// start makes f the match of one atom.
func (j *join) start(r *compiler.Rule, position int, f fact) *join {
	j.rows[position] = f
	j.unify(r.Body[position], f)
	return j
}

func (j *join) add(source string) {
	if j.From != "" {
		j.From += j.speller.dialect.JoinInOrder()
	}
	j.From += source
}

// complete joins the atoms that have no match yet, the best bound first, and applies the rule's tests.
func (j *join) complete(r *compiler.Rule, homeOf func(position int) location) *join {
	s := j.speller
	for {
		next, best := -1, -1
		for position, a := range r.Body {
			if score := j.narrowness(a); j.rows[position][0].text == "" && score > best {
				next, best = position, score
			}
		}
		if next < 0 {
			break
		}
		// No table's name ends in an underscore, so none can hide the alias.
		h, alias := homeOf(next), "t"+expr.Int(next+1)+"_"
		j.add(s.dialect.Name(h.table) + " " + alias)
		if h.relation != "" {
			j.Where = append(j.Where, alias+".relation = "+h.relation)
		}
		j.start(r, next, s.row(h, alias))
		if h.nullable {
			j.Where = append(j.Where, alias+".object IS NOT NULL")
		}
	}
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

func (j *join) narrowness(a compiler.Atom) int {
	score := 0
	for place, t := range a.Args {
		if _, ok := j.valueOf(t); ok {
			score += (4 - 2*place) * (3 - len(a.Args))
		}
	}
	return score
}

// fact returns an atom whose terms are all bound.
func (j *join) fact(a compiler.Atom) fact {
	f := fact{1: noValue}
	for place, t := range a.Args {
		f[place], _ = j.valueOf(t)
	}
	return f
}
