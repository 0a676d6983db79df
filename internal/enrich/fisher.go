package enrich

import (
	"math"
	"sort"
)

// sampling is the hypergeometric distribution of how many genes with a term a study draws from its population.
type sampling struct{ population, marked, drawn int }

func (s sampling) least() int { return max(0, s.drawn+s.marked-s.population) }
func (s sampling) most() int  { return min(s.drawn, s.marked) }

// mode is the likeliest count. The chances rise up to it, and fall after it.
func (s sampling) mode() int { return (s.drawn + 1) * (s.marked + 1) / (s.population + 2) }

func logFactorial(n int) float64 {
	value, _ := math.Lgamma(float64(n) + 1)
	return value
}

func logChoose(n, k int) float64 { return logFactorial(n) - logFactorial(k) - logFactorial(n-k) }

// logChance is the logarithm of the chance of exactly one count.
func (s sampling) logChance(count int) float64 {
	return logChoose(s.marked, count) + logChoose(s.population-s.marked, s.drawn-count) - logChoose(s.population, s.drawn)
}

// ratio is the chance of count+1 over that of count.
func (s sampling) ratio(count int) float64 {
	return float64(s.marked-count) * float64(s.drawn-count) / (float64(count+1) * float64(s.population-s.marked-s.drawn+count+1))
}

// negligible is the share of a sum below which a further term cannot change it.
const negligible = 1e-18

// upperTail is the chance of a count or a greater one. The count must not be below the mode, so that the terms of the sum fall.
func (s sampling) upperTail(count int) Probability {
	sum, term := 1.0, 1.0
	for k := count; k < s.most() && term > sum*negligible; k++ {
		term *= s.ratio(k)
		sum += term
	}
	return Probability{s.logChance(count) + math.Log(sum)}
}

// mirrored is the distribution of the drawn genes that lack the term. Its upper tail is the lower one of s.
func (s sampling) mirrored() sampling {
	return sampling{s.population, s.population - s.marked, s.drawn}
}

// over is Fisher's one-sided test: the chance of a count or a greater one.
func (s sampling) over(count int) Probability {
	switch {
	case count <= s.least():
		return certain
	case count > s.mode():
		return s.upperTail(count)
	}
	fewer := s.mirrored().upperTail(s.drawn - count + 1)
	return Probability{math.Log1p(-fewer.Float())}
}

// tie is how far the logarithms of two chances may differ while they are taken as equal, as in R's fisher.test.
const tie = 1e-7

// twoSided is Fisher's two-sided test: the chance of any count that is no likelier than this one.
func (s sampling) twoSided(count int) Probability {
	limit := s.logChance(count) + tie
	if s.logChance(s.mode()) <= limit {
		return certain
	}
	return s.unlikelyAbove(limit).plus(s.mirrored().unlikelyAbove(limit))
}

// unlikelyAbove sums the chances of the counts above the mode whose logarithms are within a limit.
func (s sampling) unlikelyAbove(limit float64) Probability {
	start := s.mode() + 1
	first := start + sort.Search(max(0, s.most()-start+1), func(i int) bool { return s.logChance(start+i) <= limit })
	if first > s.most() {
		return impossible
	}
	return s.upperTail(first)
}
