package store

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

func TestNamesRankInOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	terms, names := reason.NewTerms(), []string{}
	for range 3000 {
		name := strings.Repeat("x", []int{0, 7, 8, 600}[random.IntN(4)])
		for range 1 + random.IntN(12) {
			name += []string{"\x00", "a", "é"}[random.IntN(3)]
		}
		names = append(names, name)
		terms.Individual(name)
	}
	all := newTermSet(terms)
	for _, name := range names {
		all.add(terms.Individual(name))
	}
	nodes := emptyDictionary(sqlgen.SQLite, terms)
	nodes.add(all.list)
	slices.SortFunc(names, func(a, b string) int { return int(nodes.id(terms.Individual(a)) - nodes.id(terms.Individual(b))) })
	if !slices.IsSorted(names) {
		t.Error("the ids are not in order of name")
	}
}
