package exchange

import (
	"context"
	"io"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/sssom"
	"github.com/ontodb/ontodb/internal/formats/swrl"
	"github.com/ontodb/ontodb/owl"
)

// Rules is a file of bridging rules, or an SSSOM mapping set.
type Rules struct {
	// Count is how many rules it gave, and LeftOut counts the mappings that gave none, by the reason.
	Count   int
	LeftOut map[string]int

	name     string
	text     *swrl.File
	mappings *sssom.Set
}

// ReadRules reads a file, whose content says which it is.
func ReadRules(ctx context.Context, path string, stdin io.Reader) (*Rules, error) {
	var text []byte
	err := formats.ReadText(ctx, path, stdin, func(r io.Reader) (err error) {
		text, err = io.ReadAll(r)
		return err
	})
	r := &Rules{name: path}
	switch {
	case err != nil:
	case sssom.Is(string(text)):
		r.mappings, err = sssom.Parse(path, string(text))
	default:
		r.text, err = swrl.Parse(path, "", string(text))
	}
	return r, err
}

func (r *Rules) resolve(source, target *compiler.Program) (axioms []owl.Axiom, err error) {
	r.LeftOut = map[string]int{}
	if r.text != nil {
		axioms, err = r.text.Bridge(source, target)
	} else {
		axioms = r.fromMappings(source, target)
	}
	switch r.Count = len(axioms); {
	case err != nil || len(axioms) > 0:
		return axioms, err
	case r.text != nil:
		return nil, diag.At(diag.Pos{File: r.name}, diag.Input, "the file has no rule").Fix("write one, as in Faculty(?x) -> Teacher(?x)")
	}
	return nil, diag.At(diag.Pos{File: r.name}, diag.UnknownName, "none of its %d mappings leads from a term of the source to one of the target", len(r.mappings.Mappings)).
		Fix("check the direction of the bridge, and the file's curie_map")
}

// directions gives the predicates that are sound from subject to object, and whether they are so the other way too.
var directions = map[string]bool{
	"equivalentClass": true, "equivalentProperty": true, "exactMatch": true,
	"subClassOf": false, "subPropertyOf": false, "broadMatch": false,
}

// side finds a Program's terms by the ids of a mapping set.
type side struct {
	*compiler.Program
	byIRI map[string]*compiler.Predicate
}

func sideOf(p *compiler.Program) side {
	s := side{p, make(map[string]*compiler.Predicate, len(p.Predicates))}
	for i := range p.Predicates {
		// Of a class and a property with one IRI, a mapping is taken to mean the class.
		if q := &p.Predicates[i]; !q.Hidden && (s.byIRI[q.IRI] == nil || q.IsClass()) {
			s.byIRI[q.IRI] = q
		}
	}
	return s
}

// find reads an id whose prefix the set does not declare as the database would.
func (s side) find(set *sssom.Set, id string) *compiler.Predicate {
	if iri, declared := set.Expand(id); declared && s.byIRI[iri] != nil {
		return s.byIRI[iri]
	} else if declared {
		return nil
	}
	return s.byIRI[s.Names.Expand(id)]
}

func atomOf(q *compiler.Predicate) []owl.Atom {
	if q.IsClass() {
		return []owl.Atom{{Class: owl.Expression{Op: owl.Named, IRI: q.IRI}, Args: []owl.Argument{{Variable: "x"}}}}
	}
	return []owl.Atom{{Property: owl.Property{IRI: q.IRI}, Args: []owl.Argument{{Variable: "x"}, {Variable: "y"}}}}
}

func (r *Rules) fromMappings(source, target *compiler.Program) (axioms []owl.Axiom) {
	here, there := sideOf(source), sideOf(target)
	made := map[[2]*compiler.Predicate]bool{}
	for _, m := range r.mappings.Mappings {
		both, usable := directions[m.Predicate[strings.LastIndexAny(m.Predicate, ":#/")+1:]]
		if m.Negated || !usable {
			r.LeftOut[map[bool]string{true: "negated", false: m.Predicate}[m.Negated]]++
			continue
		}
		why := "between other terms"
		for i, ends := range [][2]string{{m.Subject, m.Object}, {m.Object, m.Subject}} {
			switch from, to := here.find(r.mappings, ends[0]), there.find(r.mappings, ends[1]); {
			case from == nil || to == nil || why == "" && (i > 0 && !both):
			case i > 0 && !both:
				why = "sound only from the target to the source"
			case from.Entity().Kind != to.Entity().Kind && (from.IsClass() || to.IsClass() || from.Objects != compiler.Either && to.Objects != compiler.Either):
				why = "between terms of different kinds"
			case made[[2]*compiler.Predicate{from, to}]:
				if why != "" {
					why = "repeated"
				}
			default:
				made[[2]*compiler.Predicate{from, to}] = true
				why, axioms = "", append(axioms, owl.Axiom{Kind: owl.Implication, Rule: &owl.Rule{Body: atomOf(from), Head: atomOf(to)}, At: owl.Position{File: r.name, Line: m.Line}})
			}
		}
		if why != "" {
			r.LeftOut[why]++
		}
	}
	return axioms
}
