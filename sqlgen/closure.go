package sqlgen

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// closureTable lists the classes that follow from each class by itself, with the rule that gives each.
// It only saves rounds, so a large ontology goes without, and a class with very many lists the nearest.
const (
	closureTable   = "ontodb_closure"
	maxClosed      = 5000
	maxImpliedRows = 64
)

func hasClosure(p *compiler.Program) bool { return p.PredicateCount() <= maxClosed }

// implication is a row of [closureTable].
type implication struct {
	relation, implied compiler.Relation
	rule              int
}

func (a implication) compare(b implication) int {
	return cmp.Or(cmp.Compare(a.relation, b.relation), cmp.Compare(a.implied, b.implied), cmp.Compare(a.rule, b.rule))
}

// closureOf returns the rows in order. The premise of each row's rule is the relation itself, or in an earlier-found row.
func closureOf(p *compiler.Program) (rows []implication) {
	if !hasClosure(p) {
		return nil
	}
	steps := make([][]int, 2*p.PredicateCount())
	for i := range p.Rules {
		if r := &p.Rules[i]; runsInRounds(r) && r.Renames() && len(r.Head.Args) == 1 && len(r.Body[0].Args) == 1 {
			steps[r.Body[0].Relation] = append(steps[r.Body[0].Relation], i)
		}
	}
	for relation := range compiler.Relation(len(steps)) {
		reached := []compiler.Relation{relation}
		for i := 0; i < len(reached); i++ {
			for _, rule := range steps[reached[i]] {
				if implied := p.Rules[rule].Head.Relation; len(reached) <= maxImpliedRows && !slices.Contains(reached, implied) {
					reached, rows = append(reached, implied), append(rows, implication{relation, implied, rule})
				}
			}
		}
	}
	slices.SortFunc(rows, implication.compare)
	return rows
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
		w.Begin(closureTable, "relation", "implied", "rule")
		for _, row := range now {
			if !isIn(before, row) {
				w.Int(int64(row.relation))
				w.Int(int64(row.implied))
				w.Int(int64(row.rule))
			}
		}
	})
}

// addingImplied returns the statement, if there is a closure, that puts all that some waiting class facts imply beside them.
func (s *Schema) addingImplied(waiting expr.Query) []plan.Action {
	if !hasClosure(s.Program) {
		return nil
	}
	f := factIn("w", 1)
	rows := s.joined(waiting, closureTable+" c", "c.relation = w.relation", s.absent(s.stored("c.implied", f, 1)))
	return plan.Do(s.enqueue(thisRound, "c.implied", f, "c.rule", rows))
}
