package query

import (
	"slices"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// describe reads a DESCRIBE as the CONSTRUCT of every triple whose subject is one of its resources, terms included.
// Section 16.4 leaves the description to the service.
func (p *parser) describe() *Query {
	pos := p.pos
	var names []string
	var iris []rdf.Term
	all := p.accept("*")
	for !all && (len(names)+len(iris) == 0 || p.kind == varToken || p.kind == iriToken || p.kind == nameToken) {
		switch p.kind {
		case varToken:
			names = withNames(names, p.variable())
		case iriToken, nameToken:
			iris = append(iris, rdf.Term{Value: p.iri()})
		default:
			p.expected("a variable, an IRI or *")
		}
	}
	matched := &Select{}
	p.whereIsOptional = true
	p.body(matched)
	if all {
		names = matched.Where.inScope(nil)
		if matched.Values != nil {
			names = matched.Values.inScope(names)
		}
	}
	for _, name := range names {
		matched.Columns = append(matched.Columns, &Bind{Var: name, Pos: pos})
		// The solutions are read more than once, and a full order has each reading take the same ones.
		if matched.Limit >= 0 || matched.Offset > 0 {
			matched.OrderBy = append(matched.OrderBy, Order{Expr: &Expr{Node: Node{Var: name}, Pos: pos}})
		}
	}
	p.checkColumns(matched, nil)

	// No query can spell these names.
	subject, predicate, object := Node{Var: "-subject"}, Node{Var: "-predicate"}, Node{Var: "-object"}
	about := func(resources Pattern) *Group {
		return &Group{Parts: []Pattern{resources, &Triple{Subject: subject, Predicate: predicate, Object: object, Pos: pos, Describes: true}}}
	}
	var branches []*Group
	if len(iris) > 0 || len(names) == 0 {
		listed := &Values{Vars: []string{subject.Var}}
		for _, iri := range iris {
			listed.Rows = append(listed.Rows, []Node{{Term: iri}})
		}
		branches = append(branches, about(listed))
	}
	for _, name := range names {
		branches = append(branches, about(valuesOf(matched, name, subject.Var)))
	}

	where := branches[0]
	if len(branches) > 1 {
		where = &Group{Parts: []Pattern{&Union{Branches: branches}}}
	}
	return &Query{
		Form:     ConstructForm,
		Template: []*Triple{{Subject: subject, Predicate: predicate, Object: object, Pos: pos}},
		Select:   &Select{Where: where, Columns: columnsFor([]string{subject.Var, predicate.Var, object.Var}), Limit: -1},
	}
}

// valuesOf selects, under another name, each value that one column of a query has.
func valuesOf(matched *Select, name, as string) *Select {
	own := *matched
	own.Columns = slices.DeleteFunc(slices.Clone(matched.Columns), func(c *Bind) bool { return c.Var != name })
	pos := own.Columns[0].Pos
	value := &Expr{Node: Node{Var: name}, Pos: pos}
	return &Select{
		Columns: []*Bind{{Var: as, Expr: value, Pos: pos}}, Distinct: true, Limit: -1,
		Where: &Group{Parts: []Pattern{&own}, Filters: []*Expr{{Op: "BOUND", Args: []*Expr{value}, Pos: pos}}},
	}
}

// whereClause reads the pattern of a query. Only a DESCRIBE may have none.
func (p *parser) whereClause() *Group {
	optional := p.whereIsOptional
	p.whereIsOptional = false
	if !p.accept("WHERE") && optional && !p.is("{") {
		return &Group{}
	}
	return p.group()
}
