package ingest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/owl"
)

// vocabulary finds the classes and properties that headers and cells name.
type vocabulary struct {
	program *compiler.Program
	declare bool
	exact   map[compiler.Alias]int
	// loose is by folded spelling. It also has the terms that are to be declared, so that two spellings declare one.
	loose map[compiler.Alias][]*compiler.Predicate
	// ranges holds, by a property's IRI, the tests that none of its values may pass.
	ranges map[string][]compiler.Test
}

func newVocabulary(p *compiler.Program, declare bool) *vocabulary {
	p.ReadAll()
	v := &vocabulary{program: p, declare: declare, exact: p.Aliases(), loose: map[compiler.Alias][]*compiler.Predicate{}, ranges: map[string][]compiler.Test{}}
	for i := range p.Predicates {
		q := &p.Predicates[i]
		if q.Hidden {
			continue
		}
		for _, spelling := range slices.Concat(p.Spellings(q), q.AltIDs, []string{q.Label}) {
			// An IRI is case-sensitive, and folding each would be most of the work.
			if key := (compiler.Alias{Class: q.IsClass()}); spelling != "" && !strings.Contains(spelling, "://") {
				key.Text = fold(spelling)
				if !slices.Contains(v.loose[key], q) {
					v.loose[key] = append(v.loose[key], q)
				}
			}
		}
	}
	for i := range p.Rules {
		r := &p.Rules[i]
		if r.Kind != compiler.Check || len(r.Body) != 1 || len(r.Tests) != 1 || !r.Tests[0].Outside || r.Body[0].Relation.Negated() {
			continue
		}
		if args := r.Body[0].Args; len(args) == 2 && args[0].Value == nil && args[0] != args[1] && args[1] == r.Tests[0].Term {
			iri := p.Predicate(r.Body[0].Relation).IRI
			v.ranges[iri] = append(v.ranges[iri], r.Tests[0])
		}
	}
	v.inheritRanges()
	return v
}

// inheritRanges gives each property the ranges of those above it.
func (v *vocabulary) inheritRanges() {
	for grown := len(v.ranges) > 0; grown; {
		grown = false
		for i := range v.program.Rules {
			r := &v.program.Rules[i]
			if !isSubproperty(r) {
				continue
			}
			below := v.program.Predicate(r.Body[0].Relation).IRI
			for _, t := range v.ranges[v.program.Predicate(r.Head.Relation).IRI] {
				if !slices.ContainsFunc(v.ranges[below], func(own compiler.Test) bool { return own.RangeText() == t.RangeText() }) {
					v.ranges[below], grown = append(v.ranges[below], t), true
				}
			}
		}
	}
}

func isSubproperty(r *compiler.Rule) bool {
	if r.Kind != compiler.Infer || len(r.Body) != 1 || len(r.Tests)+len(r.Distinct)+len(r.Calls) > 0 {
		return false
	}
	args := r.Body[0].Args
	return len(args) == 2 && args[0] != args[1] && slices.Equal(args, r.Head.Args) && !r.Body[0].Relation.Negated() && !r.Head.Relation.Negated()
}

// spelled returns the term that has exactly this spelling, or nil.
func (v *vocabulary) spelled(name string, class bool) *compiler.Predicate {
	if i, ok := v.exact[compiler.Alias{Text: name, Class: class}]; ok {
		return &v.program.Predicates[i]
	}
	if !class && slices.Contains([]string{"owl:sameAs", owl.SameAs, "<" + owl.SameAs + ">"}, name) {
		// The load declares it, as it does for triples.
		return &compiler.Predicate{Name: "owl:sameAs", IRI: owl.SameAs, Objects: compiler.Individuals}
	}
	return nil
}

// matches returns the terms that a name may stand for.
func (v *vocabulary) matches(name string, class bool) []*compiler.Predicate {
	if q := v.spelled(name, class); q != nil {
		return []*compiler.Predicate{q}
	}
	all := v.loose[compiler.Alias{Text: fold(notation.Name(name).Text), Class: class}]
	if labelled := slices.DeleteFunc(slices.Clone(all), func(q *compiler.Predicate) bool { return q.Label != name }); len(labelled) > 0 {
		return labelled
	}
	return all
}

// invent returns a term that the Program lacks.
func (v *vocabulary) invent(name string, class bool) *compiler.Predicate {
	q := &compiler.Predicate{Name: name, IRI: v.program.Names.Expand(strings.Join(strings.Fields(name), "_")), Objects: compiler.Either}
	if class {
		q.Objects = compiler.None
	}
	if v.declare {
		v.loose[compiler.Alias{Text: fold(name), Class: class}] = []*compiler.Predicate{q}
	}
	return q
}

// find returns the one term that a name stands for. It invents an unknown one, and says so.
func (v *vocabulary) find(at diag.Pos, name string, class bool) (q *compiler.Predicate, known bool, err error) {
	switch found := v.matches(name, class); len(found) {
	case 0:
		return v.invent(name, class), false, nil
	case 1:
		return found[0], true, nil
	default:
		names := make([]string, len(found))
		for i, q := range found {
			names[i] = q.Name
		}
		return nil, false, diag.At(at, diag.UnknownName, "%q names several terms", name).
			Fix("write one of %s, in the table or with --column", strings.Join(names, ", "))
	}
}

// require is find for the value of a flag, where an unknown term is an error unless it is to be declared.
func (v *vocabulary) require(flag, name string, class bool) (*compiler.Predicate, error) {
	q, known, err := v.find(diag.Pos{}, name, class)
	if err == nil && !known && !v.declare {
		err = diag.New(diag.UnknownName, "%s names %q, and the ontology has no such %s", flag, name, q.Kind()).
			Fix("%s", cmp.Or(v.suggest(name, class), "add it to the ontology, or load with --declare"))
	}
	return q, err
}

// suggest asks whether a term of the right kind was meant. A unit in brackets, as in "latency (ms)", does not count.
func (v *vocabulary) suggest(name string, class bool) string {
	if i := strings.IndexAny(name, "(["); i > 0 {
		name = name[:i]
	}
	s := notation.NewSuggester(fold(name))
	for key, terms := range v.loose {
		if key.Class == class {
			s.Offer(key.Text, terms[0].Name)
			if len(name) > 3 && strings.Contains(key.Text, fold(name)) {
				s.Offer(fold(name), terms[0].Name)
			}
		}
	}
	return s.Question()
}
