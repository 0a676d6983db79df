package why

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/proof"
)

// Conflicts lists clashes by the statements behind them: every pair where each
// side rests on one statement, else one smallest support for each clash.
func (x *Explainer) Conflicts(clashes []reason.Instance) []proof.Conflict {
	clashes = slices.Clone(clashes)
	slices.SortFunc(clashes, x.compareInstances)
	s := x.supportsOf(clashes, allStatements)

	// The same statements may clash in many classes. The proof shown is for a clash on which they bear directly, if there is one.
	type candidate struct {
		statements []reason.ID
		clash      reason.Instance
		direct     int
	}
	var candidates []*candidate
	byID := map[string]*candidate{}
	for _, clash := range clashes {
		for _, statements := range s.behind(clash) {
			c := candidate{statements: statements, clash: clash}
			for _, id := range clash.Facts {
				if slices.Contains(statements, id) {
					c.direct += 2 + int(x.engine.Fact(id).Relation&1)
				}
			}
			id := x.conflictID(statements, clash)
			if known := byID[id]; known == nil {
				byID[id] = &c
				candidates = append(candidates, &c)
			} else if c.direct > known.direct {
				*known = c
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b *candidate) int { return slices.CompareFunc(a.statements, b.statements, x.compare) })
	conflicts := make([]proof.Conflict, len(candidates))
	for i, c := range candidates {
		conflicts[i].ID = x.conflictID(c.statements, c.clash)
		for _, id := range c.statements {
			conflicts[i].Statements = append(conflicts[i].Statements, x.Statement(id))
		}
		conflicts[i].Axioms, conflicts[i].Sides = x.show(c.clash, x.prove(c.clash.Facts, c.statements, nil))
	}
	return conflicts
}

// behind returns the sets of statements to list for a clash.
func (s *supports) behind(clash reason.Instance) [][]reason.ID {
	nodes := s.nodesOf(clash.Facts)
	sets := []support{nil}
	if len(nodes) > 2 {
		sets = nil
	}
	for _, n := range nodes {
		var pairs []support
		for _, set := range sets {
			for _, single := range s.single[n] {
				pairs = append(pairs, set.union(single))
			}
		}
		sets = pairs
	}
	if len(sets) == 0 {
		// Starting from each side in turn finds a statement that serves several.
		for first := range nodes {
			sets = append(sets, s.extend(nil, slices.Concat(nodes[first:], nodes[:first]))...)
		}
		if len(sets) == 0 {
			return [][]reason.ID{s.remains(nodes)}
		}
		sets = []support{slices.MinFunc(sets, compareSupports)}
	} else if len(nodes) > 0 && s.engine.Program.Predicate(s.engine.Fact(clash.Facts[0]).Relation).Term {
		// A pair of annotation lines may be only for review, and must not hide what a rule concludes from several.
		sets = append(sets, s.throughSeveral(nodes)...)
	}
	all := make([][]reason.ID, len(sets))
	for i, set := range sets {
		all[i] = s.facts(set)
	}
	return all
}

// throughSeveral returns, for each node that several statements support together, a smallest support of all nodes that uses those.
func (s *supports) throughSeveral(nodes []int) []support {
	var sets []support
	for _, n := range nodes {
		if len(s.several[n]) > 0 {
			sets = append(sets, s.extend(s.several[n][0], nodes)[0])
		}
	}
	return sets
}

// remains stands in for the support of a clash after a DELETE: a side that has none stands for itself.
func (s *supports) remains(nodes []int) []reason.ID {
	var ids []reason.ID
	for _, n := range nodes {
		if sets := s.extend(nil, []int{n}); len(sets) > 0 {
			ids = appendNew(ids, s.facts(sets[0])...)
		} else if id := s.goals[n].fact; !s.engine.Program.Predicate(s.engine.Fact(id).Relation).Hidden {
			ids = appendNew(ids, id)
		}
	}
	slices.SortFunc(ids, s.compare)
	return ids
}

func (x *Explainer) conflictID(statements []reason.ID, clash reason.Instance) string {
	program, terms := x.engine.Program, x.engine.Terms
	var text []byte
	describe := func(ids []reason.ID) {
		for _, id := range ids {
			f := x.engine.Fact(id)
			text = fmt.Appendf(text, "%q %t %q %q\n", cmp.Or(program.Predicate(f.Relation).IRI, program.Name(f.Relation)),
				f.Relation.Negated(), terms.Value(f.Subject).Text, terms.Value(terms.Identity(f.Object)))
		}
	}
	describe(statements)
	if len(statements) == 0 {
		// The axioms contradict each other, with no statement to blame.
		text = append(text, program.Origin(program.Rule(clash.Rule).Origin).Text...)
		describe(clash.Facts)
	}
	sum := sha256.Sum256(text)
	// The letter keeps a spreadsheet from taking it for a number.
	return "c" + hex.EncodeToString(sum[:6])
}
