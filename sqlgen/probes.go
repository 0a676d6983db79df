package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// A probe is one lookup beside a fact, without which a rule cannot match it. Most rules fail their probes, and one
// query tries those of all rules, so that a statement runs only where it is likely to find something.
type probe struct {
	kind probeKind
	// end is 0 to look at the fact's subject, and 1 at its object.
	end      int
	relation compiler.Relation
	// finds says whether the lookup must succeed, as for another premise, or fail, as for a conclusion.
	finds bool
}

type probeKind int

const (
	noProbe probeKind = iota
	// memberProbe looks for a class of the end, and the next two for a link that leaves it or reaches it.
	memberProbe
	outwardProbe
	inwardProbe
	// pairProbe looks for a link from the end to the other one. Only conclusions have it.
	pairProbe
)

// probeColumns hold a probe, in ontodb_premise for a premise and in ontodb_rule for the conclusion.
var probeColumns = slices.Concat(plan.Columns(plan.FlagColumn, "probe", "probe_end", "probe_finds"), plan.Columns(plan.IntColumn, "probed"))

func (p probe) write(w Rows) {
	for _, n := range [...]int64{int64(p.kind), int64(p.end), expr.Flag(p.finds), int64(p.relation)} {
		w.Int(n)
	}
}

// probeOf returns the lookup of one atom from the arguments of another, if they share a variable.
func probeOf(a compiler.Atom, from []compiler.Term) probe {
	for end, term := range from {
		place := slices.Index(a.Args, term)
		switch {
		case place < 0 || term.Value != nil:
		case len(a.Args) == 1:
			return probe{kind: memberProbe, end: end, relation: a.Relation, finds: true}
		default:
			return probe{kind: outwardProbe + probeKind(place), end: end, relation: a.Relation, finds: true}
		}
	}
	return probe{}
}

// bestProbe returns the lookup that is likeliest to fail, of the premises but for the one at a position.
// An individual has fewer properties than classes, and the compiler's own classes are the commonest.
// It must choose a link if there is one: [Schema.bearsOnNoOther] relies on that.
func bestProbe(p *compiler.Program, r *compiler.Rule, from compiler.Atom, position int) (best probe) {
	bestScore := 0
	for other, a := range r.Body {
		candidate, score := probeOf(a, from.Args), 1
		if other == position || candidate.kind == noProbe || a.Relation == from.Relation && position >= 0 {
			continue
		}
		if len(a.Args) == 2 {
			score = 3
		} else if !p.Predicate(a.Relation).Hidden {
			score = 2
		}
		if score > bestScore {
			best, bestScore = candidate, score
		}
	}
	return best
}

// premiseProbe returns the probe for one premise of a rule. One that stands alone looks whether its conclusion is there.
func premiseProbe(p *compiler.Program, r *compiler.Rule, position int) probe {
	if len(r.Body) > 1 || r.Head == nil || len(r.Head.Args) > 1 {
		return bestProbe(p, r, r.Body[position], position)
	}
	conclusion := probeOf(*r.Head, r.Body[0].Args)
	if r.Kind == compiler.Exist && conclusion.kind != noProbe {
		conclusion.kind = outwardProbe
	}
	conclusion.finds = false
	return conclusion
}

// conclusionProbe returns the probe for a rule's conclusion. It also runs just after a retraction has deleted, when a server still steps over each
// deleted link of an individual. So it names a whole link where it can, and a transitivity, which has a search of its own, has none.
func conclusionProbe(p *compiler.Program, r *compiler.Rule) probe {
	if catalog.IsTransitivity(r) {
		return probe{}
	}
	if ends := r.Head.Args; len(ends) == 2 && ends[0].Value == nil && ends[1].Value == nil {
		for _, a := range r.Body {
			for end := range ends {
				if slices.Equal(a.Args, []compiler.Term{ends[end], ends[1-end]}) {
					return probe{kind: pairProbe, end: end, relation: a.Relation, finds: true}
				}
			}
		}
	}
	return bestProbe(p, r, *r.Head, -1)
}

// probing returns whether the lookup in a row of the catalog, which is of one of some kinds, finds a fact beside one called w.
// Such a fact, f, must meet a condition.
func (s speller) probing(row string, kinds []probeKind, condition string) string {
	node, other := dialect.If(row+".probe_end = 0", "w.subject", "w.object"), dialect.If(row+".probe_end = 0", "w.object", "w.subject")
	lookup := func(table, index string, key ...string) expr.Query {
		return expr.Query{From: table + " f" + s.dialect.RoutineHint(index), Where: []string{"f.relation = " + row + ".probed"}}.And(key...).And(condition)
	}
	lookups := map[probeKind]expr.Query{
		memberProbe:  lookup(memberTable, "", "f.subject = "+node),
		outwardProbe: lookup(linkTable, "", "f.subject = "+node),
		inwardProbe:  lookup(linkTable, linksByObject, "f.object = "+node),
		pairProbe:    lookup(linkTable, "", "f.subject = "+node, "f.object = "+other),
	}
	cases := "CASE " + row + ".probe"
	for _, kind := range kinds {
		cases += " WHEN " + expr.Int(kind) + " THEN " + s.dialect.Flag(s.exists(lookups[kind]))
	}
	return cases + " ELSE " + row + ".probe_finds END"
}

// These are the kinds of lookup in ontodb_premise and in ontodb_rule.
var (
	premiseProbes    = []probeKind{memberProbe, outwardProbe, inwardProbe}
	conclusionProbes = []probeKind{memberProbe, outwardProbe, inwardProbe, pairProbe}
)

// mayConclude holds if the rule of a row u of ontodb_premise may match a fact w, and conclude something new.
func (s speller) mayConclude() string { return s.probing("u", premiseProbes, "") + " = u.probe_finds" }

// mayFindAny holds unless the probe of a row u of ontodb_premise must find a fact of a relation that has none.
func (s speller) mayFindAny() string {
	hasFacts := func(table string) string {
		return s.exists(expr.Query{From: table + " f", Where: []string{"f.relation = u.probed"}})
	}
	return expr.Or("u.probe_finds = 0", dialect.If("u.probe = "+expr.Int(memberProbe), hasFacts(memberTable), hasFacts(linkTable)))
}

// mayHaveConcluded holds if it may match at all.
func (s speller) mayHaveConcluded() string {
	return expr.Or("u.probe_finds = 0", s.probing("u", premiseProbes, "")+" = 1")
}
