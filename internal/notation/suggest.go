package notation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
)

// Suggester finds the names nearest to a misspelled one.
type Suggester struct {
	wanted []rune
	best   map[string]int
}

// NewSuggester starts a search for names like text, whatever their case.
func NewSuggester(text string) *Suggester {
	return &Suggester{[]rune(strings.ToLower(text)), map[string]int{}}
}

// Offer considers one spelling of a name.
func (s *Suggester) Offer(spelling, name string) {
	limit := min(1+len(s.wanted)/4, 4)
	if spelling == "" || len(spelling) < len(s.wanted)-limit || len(spelling) > 4*(len(s.wanted)+limit) {
		return
	}
	d := distance(s.wanted, []rune(strings.ToLower(spelling)), limit)
	if known, ok := s.best[name]; d <= limit && d < len(s.wanted) && (!ok || d < known) {
		s.best[name] = d
	}
}

// Question asks whether one of the three nearest names was meant. It is empty if none is near.
func (s *Suggester) Question() string {
	var names []string
	for name := range s.best {
		names = append(names, name)
	}
	if len(names) == 0 {
		return ""
	}
	slices.SortFunc(names, func(a, b string) int { return cmp.Or(s.best[a]-s.best[b], cmp.Compare(a, b)) })
	return "did you mean " + strings.Join(names[:min(3, len(names))], " or ") + "?"
}

// distance counts insertions, deletions, changes and swaps, giving up past limit.
func distance(a, b []rune, limit int) int {
	if max(len(a)-len(b), len(b)-len(a)) > limit {
		return limit + 1
	}
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, previous, row = previous, row, older
		row[0] = i + 1
		for j := range b {
			change := previous[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		if slices.Min(row) > limit+1 {
			return limit + 1
		}
	}
	return row[len(b)]
}

// SuggestPredicate asks whether a predicate with a name or label like text was meant.
func SuggestPredicate(p *compiler.Program, text string) string {
	p.ReadAll()
	s := NewSuggester(text)
	for i := range p.Predicates {
		if q := &p.Predicates[i]; !q.Hidden {
			s.Offer(q.Name, q.Name)
			s.Offer(q.Shorthand, q.Shorthand)
			s.Offer(q.Label, compiler.Value{Text: q.Label}.String())
		}
	}
	return s.Question()
}
