package glossary

import (
	"cmp"
	"slices"
	"strings"
)

// Query is a text to search for. Something matches if each of the words begins a word in one of its texts,
// or if a single word is inside its symbol.
type Query struct {
	Text  string
	Words []string
}

// NewQuery splits a text into its words.
func NewQuery(text string) Query {
	return Query{Text: strings.TrimSpace(text), Words: slices.Collect(WordsOf(text))}
}

// Candidate is a term or an individual, with the texts that a search reads.
type Candidate struct {
	// Term is its stored IRI.
	Name, Term string
	Kind       Kind
	Deprecated bool
	Texts      []Text
}

// Label returns a label, English or untagged by preference, or else a symbol.
func (c *Candidate) Label() string {
	label, best := "", 0
	for _, t := range c.Texts {
		rank := 0
		switch {
		case t.Field == BySymbol:
			rank = 1
		case t.Field != ByLabel:
		case t.Lang == "" || t.Lang == "en":
			rank = 4
		case strings.HasPrefix(t.Lang, "en-"):
			rank = 3
		default:
			rank = 2
		}
		if rank > best {
			label, best = t.Value, rank
		}
	}
	return label
}

// closeness says how a text matches a query. The better ways come first.
type closeness int

const (
	// identical texts differ at most in case and accents, and those with the sameWords in punctuation too.
	identical closeness = iota
	sameWords
	wholeWords
	beginnings
	// A word may be inside a symbol, which is seldom split: p53 is in Trp53.
	insideSymbol
	// A definition that has the words comes after every name that has them.
	definedWithWords
	definedWithBeginnings
	// scattered words are in different texts.
	scattered
	noMatch
)

// Match is a candidate that matches, and its best text.
type Match struct {
	Candidate
	Text      Text
	closeness closeness
	words     int
}

// Exact reports whether the text is the query, but for case, accents and punctuation.
func (m *Match) Exact() bool { return m.closeness <= sameWords }

// Match judges a candidate.
func (q Query) Match(c Candidate) (Match, bool) {
	best := Match{Candidate: c, closeness: noMatch}
	var all []string
	var partial Text
	for _, t := range c.Texts {
		words := slices.Collect(WordsOf(t.Value))
		all = append(all, words...)
		m := Match{c, t, q.compare(t, words), len(words)}
		if m.closeness != noMatch && compareTexts(&m, &best) < 0 {
			best = m
		}
		if partial.Value == "" && hasBeginning(words, q.Words[0]) {
			partial = t
		}
	}
	if best.closeness == noMatch && q.begins(all) {
		best.Text, best.closeness = partial, scattered
	}
	return best, best.closeness != noMatch
}

func hasBeginning(words []string, beginning string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return strings.HasPrefix(word, beginning) })
}

func (q Query) begins(words []string) bool {
	return !slices.ContainsFunc(q.Words, func(wanted string) bool { return !hasBeginning(words, wanted) })
}

// shortestInside keeps a few letters from matching a great many symbols.
const shortestInside = 3

// MatchesInside reports whether the query is one word that may also stand inside a symbol.
func (q Query) MatchesInside() bool { return len(q.Words) == 1 && len(q.Words[0]) >= shortestInside }

func (q Query) compare(t Text, words []string) closeness {
	if !q.begins(words) {
		if t.Field == BySymbol && q.MatchesInside() && strings.Contains(Fold(t.Value), q.Words[0]) {
			return insideSymbol
		}
		return noMatch
	}
	whole := !slices.ContainsFunc(q.Words, func(wanted string) bool { return !slices.Contains(words, wanted) })
	switch {
	case t.Field == ByDefinition && whole:
		return definedWithWords
	case t.Field == ByDefinition:
		return definedWithBeginnings
	case Fold(t.Value) == Fold(q.Text):
		return identical
	case slices.Equal(words, q.Words):
		return sameWords
	case whole:
		return wholeWords
	}
	return beginnings
}

func compareTexts(a, b *Match) int {
	return cmp.Or(cmp.Compare(a.closeness, b.closeness), cmp.Compare(a.words, b.words), cmp.Compare(a.Text.Field, b.Text.Field))
}

// Rank sorts matches, the best first. Of those that match in the same way, deprecated terms come last.
func (q Query) Rank(matches []Match) {
	last := map[bool]int{true: 1}
	slices.SortFunc(matches, func(a, b Match) int {
		order := cmp.Or(cmp.Compare(a.closeness, b.closeness), last[a.Deprecated]-last[b.Deprecated], compareTexts(&a, &b))
		return cmp.Or(order, last[a.Text.Value != q.Text]-last[b.Text.Value != q.Text], cmp.Compare(a.Name, b.Name), cmp.Compare(a.Kind, b.Kind))
	})
}

// Row is a row of the index of words.
type Row struct{ Word, Postings string }

// Lookup returns the ids of the entries that match, given for each word of the query the rows that it begins.
// They are in the order that the index suggests, which is near that of [Query.Rank].
func (q Query) Lookup(rows func(beginning string) []Row) []int32 {
	// An entry is as good as the worst of the query's words.
	var costs map[int32]int
	for _, wanted := range q.Words {
		best := map[int32]int{}
		for _, row := range rows(wanted) {
			for p := range decode(row.Postings) {
				before, matches := costs[p.Entry]
				if costs != nil && !matches {
					continue
				}
				cost := max(before, costOf(p.Grade, row.Word == wanted))
				best[p.Entry] = min(cost, cmp.Or(best[p.Entry], cost))
			}
		}
		costs = best
	}
	keys := make([]int64, 0, len(costs))
	for id, cost := range costs {
		keys = append(keys, int64(cost)<<32|int64(id))
	}
	slices.Sort(keys)
	ids := make([]int32, len(keys))
	for i, key := range keys {
		ids[i] = int32(key)
	}
	return ids
}

// costOf is above 0, and orders the words of texts as closeness and length order the texts.
func costOf(grade Grade, whole bool) int {
	cost := 1 + int(grade)
	if grade == definitionGrade {
		cost *= 3
	}
	if !whole {
		cost += int(definitionGrade)
	}
	return cost
}

// CostOfGene orders genes nearly as [Query.Rank] does, and far more cheaply. Words has the folded words of all the gene's
// texts, each after a space.
func (q Query) CostOfGene(id, symbol, words string) (cost int, matches bool) {
	const longest = 1000
	symbol = Fold(symbol)
	// The fewer words the matching text has, the better. A symbol has about one, and an id two.
	size := min(strings.Count(words, " "), longest-1)
	switch {
	case strings.Contains(symbol, q.Words[0]):
		size = 1
	case strings.Contains(Fold(id), q.Words[0]):
		size = 2
	}
	how := wholeWords
	for _, word := range q.Words {
		switch {
		case !strings.Contains(words, " "+word):
			return int(insideSymbol) * longest, q.MatchesInside() && strings.Contains(symbol, word)
		case !strings.Contains(words, " "+word+" ") && !strings.HasSuffix(words, " "+word):
			how = beginnings
		}
	}
	if strings.EqualFold(symbol, q.Text) || strings.EqualFold(id, q.Text) {
		how = identical
	}
	return int(how)*longest + size, true
}
