package store

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/reason"
)

func TestNamesRankInOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	w, names := &writer{Delta: &Delta{Terms: reason.NewTerms()}}, []string{}
	for range 3000 {
		name := strings.Repeat("x", []int{0, 7, 8, 600}[random.IntN(4)])
		for range 1 + random.IntN(12) {
			name += []string{"\x00", "a", "é"}[random.IntN(3)]
		}
		names = append(names, name)
		w.Terms.Individual(name)
	}
	w.rankTerms()
	slices.SortFunc(names, func(a, b string) int { return int(w.rank[w.Terms.Individual(a)] - w.rank[w.Terms.Individual(b)]) })
	if !slices.IsSorted(names) {
		t.Error("the ranks are not in order of name")
	}
}
