package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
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

func (p *packed) plan() {}
