package draw

import (
	"io"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
)

// Past these a drawing is a tangle. They also keep it within Mermaid's default of 500 edges.
const (
	maxPredicates = 40
	maxEdges      = 250
)

// Schema draws a table for each relation, and the triggers, foreign keys and
// not-gadgets between them. The packed layout has no such tables, so there
// the nodes bear the relations' names.
func Schema(w io.Writer, syntax Syntax, p *compiler.Program) error {
	relations := tablesOf(p)
	predicates := 0
	for _, r := range relations {
		if !r.Negated() {
			predicates++
		}
	}
	if predicates > maxPredicates {
		return tooLarge(predicates, "classes and properties", maxPredicates)
	}
	s := schema{program: p, tables: map[compiler.Relation]int{}}
	for _, r := range relations {
		s.table(r)
	}
	for i := range p.Rules {
		// The rules of equality would join every table to one, and hide the rest.
		if r := &p.Rules[i]; !p.SharesFacts(r) {
			s.rule(r)
		}
	}
	if len(s.edges) > maxEdges {
		return tooLarge(len(s.edges), "triggers and keys", maxEdges)
	}
	return s.write(w, syntax)
}

func tooLarge(n int, what string, limit int) error {
	return diag.New(diag.Unsupported, "the schema has %d %s, and a drawing of more than %d is unreadable", n, what, limit).
		Fix("name a class to draw its neighbourhood")
}

// tablesOf leaves out labels and comments, unless a rule uses them.
func tablesOf(p *compiler.Program) []compiler.Relation {
	used := map[compiler.Relation]bool{}
	for _, r := range p.Rules {
		if p.SharesFacts(&r) {
			continue
		}
		for _, a := range r.Body {
			used[a.Relation] = true
		}
		if r.Head != nil {
			used[r.Head.Relation] = true
		}
	}
	return slices.DeleteFunc(p.Relations(), func(r compiler.Relation) bool {
		return p.Predicate(r).Annotation && !used[r] && !used[r.Opposite()]
	})
}

type schema struct {
	graph
	program *compiler.Program
	tables  map[compiler.Relation]int
}

// table must see a relation before its negation.
func (s *schema) table(r compiler.Relation) {
	p := s.program.Predicate(r)
	name, columns := p.Table, "(id)"
	if !p.IsClass() {
		columns = "(subject, object)"
	}
	if r.Negated() {
		name = "_" + name
	}
	if s.program.Options.Layout == compiler.Packed {
		name = s.program.Name(r)
	}
	switch {
	case r.Negated():
		s.tables[r] = s.node(negative, name+columns)
		s.edge(s.tables[r], s.tables[r.Opposite()], excludes, "not-gadget")
	case p.Hidden:
		s.tables[r] = s.node(aside, name+columns, p.Name)
	default:
		s.tables[r] = s.node(plain, name+columns, labelOf(p))
	}
}

func (s *schema) rule(r *compiler.Rule) {
	axiom := s.program.Origins[r.Origin].Text
	var from []int
	for _, a := range r.Body {
		if n := s.tables[a.Relation]; !slices.Contains(from, n) {
			from = append(from, n)
		}
	}
	switch r.Kind {
	case compiler.Infer:
		if subsumes(r) {
			s.subsumption(r)
		} else {
			s.lead(from, r, follows, "trigger", axiom)
		}
	case compiler.Require:
		s.lead(from, r, refers, "foreign key"+keyColumn(r))
	case compiler.Exist:
		s.lead(from, r, refers, "NULL row", axiom)
	case compiler.Deny:
		switch {
		case len(r.Body) == 2 && r.Body[0].Relation == r.Body[1].Relation.Opposite():
			// It is the not-gadget, which came with the negative table.
		case len(from) == 2:
			s.edge(from[0], from[1], excludes, axiom)
		default:
			s.constrain(from, "exclusion", axiom)
		}
	case compiler.Key, compiler.Check:
		s.constrain(from, string(r.Kind), axiom)
	}
}

// subsumption is a trigger, and outside a cycle, also a foreign key from the child to the parent.
func (s *schema) subsumption(r *compiler.Rule) {
	child, parent := r.Body[0].Relation, r.Head.Relation
	keyed := !parent.Negated() && !s.program.Predicate(parent).Hidden && !s.reaches(parent, child, map[compiler.Relation]bool{})
	if keyed {
		s.edge(s.tables[child], s.tables[parent], follows, "trigger,", "foreign key")
	} else {
		s.edge(s.tables[child], s.tables[parent], follows, "trigger")
	}
}

func (s *schema) reaches(from, to compiler.Relation, seen map[compiler.Relation]bool) bool {
	seen[from] = true
	return from == to || slices.ContainsFunc(s.program.Rules, func(r compiler.Rule) bool {
		return subsumes(&r) && r.Body[0].Relation == from && !seen[r.Head.Relation] && s.reaches(r.Head.Relation, to, seen)
	})
}

// lead joins the tables of a rule's body to that of its head, through a node of its own unless there is just one.
func (s *schema) lead(from []int, r *compiler.Rule, how stroke, lines ...string) {
	head := s.tables[r.Head.Relation]
	if len(from) == 1 {
		s.edge(from[0], head, how, lines...)
		return
	}
	rule := s.node(aside, lines...)
	for _, n := range from {
		s.edge(n, rule, how)
	}
	s.edge(rule, head, how)
}

func (s *schema) constrain(tables []int, kind, axiom string) {
	rule := s.node(aside, kind, axiom)
	for _, n := range tables {
		s.edge(n, rule, refers)
	}
}

// keyColumn names the column that a domain or a range binds.
func keyColumn(r *compiler.Rule) string {
	if len(r.Body) != 1 || len(r.Body[0].Args) != 2 || len(r.Head.Args) != 1 {
		return ""
	}
	if r.Body[0].Args[0] == r.Head.Args[0] {
		return " (subject)"
	}
	return " (object)"
}
