package ancestry_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/ancestry"
)

func hierarchy(terms int, edges [][2]int) *compiler.Program {
	p := &compiler.Program{Predicates: make([]compiler.Predicate, terms)}
	atom := func(term int) compiler.Atom {
		return compiler.Atom{Relation: compiler.Positive(term), Args: []compiler.Term{{}}}
	}
	for _, e := range edges {
		head := atom(e[1])
		p.Rules = append(p.Rules, compiler.Rule{Kind: compiler.Infer, Body: []compiler.Atom{atom(e[0])}, Head: &head})
	}
	return p
}

func TestChainsGiveTheClosure(t *testing.T) {
	const size = 14
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		var above [size][size]bool
		edges := make([][2]int, random.IntN(2*size))
		for i := range edges {
			edges[i] = [2]int{random.IntN(size), random.IntN(size)}
			above[edges[i][0]][edges[i][1]] = true
		}
		for via := range size {
			above[via][via] = true
			for term := range size {
				for ancestor := range size {
					above[term][ancestor] = above[term][ancestor] || above[term][via] && above[via][ancestor]
				}
			}
		}
		terms := ancestry.Of(hierarchy(size, edges))
		for i, term := range terms {
			for j, other := range terms {
				reaches := func(p ancestry.Position) bool { return p.Chain == other.Chain && p.Place >= other.Place }
				if got := slices.ContainsFunc(term.Reach, reaches); got != above[i][j] {
					t.Fatalf("with the edges %v, that %d is below %d is %v", edges, i, j, got)
				}
			}
		}
	}
}

func TestADeepHierarchyTakesFewRows(t *testing.T) {
	const depth = 20_000
	var edges [][2]int
	for i := range depth - 1 {
		// Each level has a leaf beside the next level.
		edges = append(edges, [2]int{depth + i, depth + i + 1}, [2]int{i, depth + i + 1})
	}
	for i, term := range ancestry.Of(hierarchy(2*depth, edges)) {
		if len(term.Reach) > 3 {
			t.Fatalf("the term %d takes %d rows", i, len(term.Reach))
		}
	}
}
