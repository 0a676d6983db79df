package paths

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
)

// elink is the namespace of the properties by which an ontology describes its links.
const elink = "urn:ontodb:elink:"

// ontology is the ontology graph of a Program.
type ontology struct {
	program *compiler.Program
	// terms holds the classes and properties, hidden ones included. Those that annotations use are left
	// out: a gene is no instance of its processes, and they would make thousands of sources of one.
	terms map[compiler.Relation]*Term
	// inverses holds each property as read from right to left, through which one may be below another.
	inverses map[compiler.Relation]*Term
	// The relations are in the order of the Program. A property that takes both individuals and literals is a link and a field.
	classes, links, fields []compiler.Relation
	// meta holds the properties of the namespace elink, by local name.
	meta map[string]compiler.Relation
}

func readOntology(p *compiler.Program) *ontology {
	o := &ontology{program: p, terms: map[compiler.Relation]*Term{}, inverses: map[compiler.Relation]*Term{}, meta: map[string]compiler.Relation{}}
	for i := range p.Predicates {
		o.add(compiler.Positive(i))
	}
	for i := range p.Rules {
		if r := &p.Rules[i]; r.Kind == compiler.Infer && isPlain(r) {
			o.subsume(r.Body[0], *r.Head)
		}
	}
	return o
}

func (o *ontology) add(r compiler.Relation) {
	q := o.program.Predicate(r)
	if q.Term || q.Retired {
		return
	}
	if name, ok := strings.CutPrefix(q.IRI, elink); ok {
		o.meta[name] = r
		return
	}
	o.terms[r] = &Term{Name: q.Name, spellings: append(o.program.Spellings(q), q.Label)}
	switch {
	case q.Hidden:
	case q.IsClass():
		o.classes = append(o.classes, r)
	case q.Objects == compiler.Individuals:
		o.links = append(o.links, r)
	case q.Objects == compiler.Either && !q.Annotation:
		o.links, o.fields = append(o.links, r), append(o.fields, r)
	default:
		o.fields = append(o.fields, r)
	}
	if !q.IsClass() {
		o.inverses[r] = &Term{}
	}
}

// isPlain reports whether a rule leads from one atom of distinct variables to another, with nothing to test.
func isPlain(r *compiler.Rule) bool {
	if len(r.Body) != 1 || r.Head == nil || len(r.Tests)+len(r.Distinct)+len(r.Calls) > 0 {
		return false
	}
	args := r.Body[0].Args
	return !slices.ContainsFunc(args, func(t compiler.Term) bool { return t.Value != nil }) && (len(args) == 1 || args[0] != args[1])
}

func (o *ontology) subsume(body, head compiler.Atom) {
	below, above := o.terms[body.Relation], o.terms[head.Relation]
	if below == nil || above == nil || len(body.Args) != len(head.Args) {
		return
	}
	belowInverse, aboveInverse := o.inverses[body.Relation], o.inverses[head.Relation]
	if len(body.Args) == 2 && body.Args[0] == head.Args[1] && body.Args[1] == head.Args[0] {
		above, aboveInverse = aboveInverse, above
	} else if !slices.Equal(body.Args, head.Args) {
		return
	}
	below.parents = append(below.parents, above)
	if belowInverse != nil {
		belowInverse.parents = append(belowInverse.parents, aboveInverse)
	}
}

func (o *ontology) termsOf(relations []compiler.Relation) []*Term {
	terms := make([]*Term, len(relations))
	for i, r := range relations {
		terms[i] = o.terms[r]
	}
	return terms
}

// linkTypes gives each link the narrowest domain and range that it or a property above it has.
func (o *ontology) linkTypes() []linkType {
	// The range of a property is the domain of its inverse.
	domains := map[*Term][]*Term{}
	for i := range o.program.Rules {
		r := &o.program.Rules[i]
		if r.Kind != compiler.Require && r.Kind != compiler.Infer || !isPlain(r) || len(r.Body[0].Args) != 2 || len(r.Head.Args) != 1 {
			continue
		}
		property, class := o.terms[r.Body[0].Relation], o.terms[r.Head.Relation]
		if r.Head.Args[0] == r.Body[0].Args[1] {
			property = o.inverses[r.Body[0].Relation]
		}
		if property != nil && class != nil && slices.Contains(r.Body[0].Args, r.Head.Args[0]) {
			domains[property] = append(domains[property], class)
		}
	}
	narrowest := func(property *Term) (class *Term) {
		var all []*Term
		for above := range property.above() {
			all = append(all, domains[above]...)
		}
		slices.SortFunc(all, func(a, b *Term) int { return strings.Compare(a.Name, b.Name) })
		for _, c := range all {
			if class == nil || c.is(class) {
				class = c
			}
		}
		return class
	}
	types := make([]linkType, len(o.links))
	for i, r := range o.links {
		types[i] = linkType{narrowest(o.terms[r]), o.terms[r], narrowest(o.inverses[r])}
	}
	return types
}

// mostSpecific drops each term that is above another. Of equivalent terms it keeps the first.
func mostSpecific(terms []*Term) []*Term {
	if len(terms) < 2 {
		return terms
	}
	var kept []*Term
next:
	for i, t := range terms {
		for j, other := range terms {
			if i != j && other.is(t) && (j < i || !t.is(other)) {
				continue next
			}
		}
		kept = append(kept, t)
	}
	return kept
}
