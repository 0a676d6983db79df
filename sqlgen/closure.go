package sqlgen

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
)

// closureTable lists what follows from each class by itself, with the rule that gives each fact: other classes, and NULL rows.
// It only saves rounds, so a large ontology goes without, and a class with very many lists the nearest.
//
// A class lists itself, with no rule, if its list is whole: an individual of which nothing else is known gets just those
// facts, breaks no constraint, and brings no fact about another.
const (
	closureTable   = "ontodb_closure"
	maxClosed      = 5000
	maxImpliedRows = 64
	noRule         = -1
)

func hasClosure(p *compiler.Program) bool { return p.PredicateCount() <= maxClosed }

// implication is a row of [closureTable]. If the implied relation is a property, it stands for a NULL row.
type implication struct {
	relation, implied compiler.Relation
	rule              int
}

func (a implication) compare(b implication) int {
	return cmp.Or(cmp.Compare(a.relation, b.relation), cmp.Compare(a.implied, b.implied), cmp.Compare(a.rule, b.rule))
}

// closureOf returns the rows in order. The premises of each row's rule are the relation itself, or in earlier-found rows.
func closureOf(p *compiler.Program) (rows []implication) {
	if !hasClosure(p) {
		return nil
	}
	uses := linklessUses(p)
	member := &loneMember{program: p, has: make([]bool, len(uses))}
	for relation := range compiler.Relation(len(uses)) {
		if p.Has(relation) && p.Predicate(relation).IsClass() {
			rows = append(rows, member.close(relation, uses)...)
		}
	}
	slices.SortFunc(rows, implication.compare)
	return rows
}

// linklessUses lists, for each class, the premises that one of its members can match without having a link.
func linklessUses(p *compiler.Program) [][]use {
	uses := make([][]use, 2*p.PredicateCount())
	for i := range p.Rules {
		for position, a := range p.Rules[i].Body {
			if isLinkless(&p.Rules[i], a) {
				uses[a.Relation] = append(uses[a.Relation], use{i, position})
			}
		}
	}
	return uses
}

// isLinkless reports whether a premise of a rule is a class, of a constant or of a variable that no other premise links.
func isLinkless(r *compiler.Rule, premise compiler.Atom) bool {
	t := premise.Args[0]
	links := func(a compiler.Atom) bool { return len(a.Args) == 2 && slices.Contains(a.Args, t) }
	return len(premise.Args) == 1 && (t.Value != nil || !slices.ContainsFunc(r.Body, links))
}

// isAboutOne reports whether a rule only leads from classes of one individual, whichever that is, to a class or a NULL row of the same.
func isAboutOne(r *compiler.Rule) bool {
	individual := r.Body[0].Args[:1]
	isOther := func(a compiler.Atom) bool { return !slices.Equal(a.Args, individual) }
	isPlain := individual[0].Value == nil && len(r.Calls)+len(r.Tests)+len(r.Distinct) == 0
	return isPlain && r.Head != nil && !isOther(*r.Head) && !slices.ContainsFunc(r.Body, isOther)
}

// loneMember is an individual that has been told into one class, and has no links.
type loneMember struct {
	program *compiler.Program
	// has marks the relations of its facts.
	has []bool
}

// close returns the rows of one class.
func (m *loneMember) close(class compiler.Relation, uses [][]use) []implication {
	rows := []implication{{class, class, noRule}}
	m.has[class] = true
	isWhole := true
	var required []compiler.Relation
	for i := 0; i < len(rows); i++ {
		for _, u := range uses[rows[i].implied] {
			r := &m.program.Rules[u.rule]
			switch {
			case m.fails(r, r.Body[u.position].Args[0]):
			case !isAboutOne(r) || r.Deferred:
				isWhole = false
			case r.Kind == compiler.Require:
				required = append(required, r.Head.Relation)
			case m.has[r.Head.Relation]:
			case len(rows) > maxImpliedRows:
				isWhole = false
			default:
				m.has[r.Head.Relation] = true
				rows = append(rows, implication{class, r.Head.Relation, u.rule})
			}
		}
	}
	for _, parent := range required {
		isWhole = isWhole && m.has[parent]
	}
	for _, row := range rows {
		m.has[row.implied] = false
	}
	if !isWhole {
		return rows[1:]
	}
	return rows
}

// fails reports whether a rule needs a class that the individual lacks, when it is bound to t.
func (m *loneMember) fails(r *compiler.Rule, t compiler.Term) bool {
	return slices.ContainsFunc(r.Body, func(a compiler.Atom) bool { return len(a.Args) == 1 && a.Args[0] == t && !m.has[a.Relation] })
}

// closure compares the rows of [closureTable].
func (c *catalogChange) closure() {
	before, now := closureOf(c.earlier.Program), closureOf(c.Program)
	isIn := func(rows []implication, row implication) bool {
		_, found := slices.BinarySearchFunc(rows, row, implication.compare)
		return found
	}
	var gone []string
	for _, row := range before {
		if !isIn(now, row) {
			gone = append(gone, "relation = "+expr.Int(row.relation)+" AND implied = "+expr.Int(row.implied))
		}
	}
	c.delete(closureTable, gone)
	c.writes = append(c.writes, func(w Rows) {
		w.Begin(closureTable, "relation", "implied", "object", "rule")
		for _, row := range now {
			if !isIn(before, row) {
				c.writeImplication(w, row)
			}
		}
	})
}

func (s *Schema) writeImplication(w Rows, row implication) {
	w.Int(int64(row.relation))
	w.Int(int64(row.implied))
	if s.Program.Predicate(row.implied).IsClass() {
		w.Int(dictsql.NoObject)
	} else {
		w.Int(dictsql.NullObject)
	}
	if row.rule == noRule {
		w.Null()
	} else {
		w.Int(int64(row.rule))
	}
}
