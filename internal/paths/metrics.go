package paths

import (
	"math"
	"slices"
)

// spread returns the share of the objects at a link's far end that are reached
// from a share of those at its near end, if links fall independently.
func spread(share, links, image, objects float64) float64 {
	return image / objects * -math.Expm1(links/image*math.Log1p(-share))
}

// forwards is ESearch's tocf: it grows with the share, and is concave in it.
func (s *Step) forwards(share float64) float64 { return spread(share, s.Links, s.Image, s.To.Count) }

func (s *Step) backwards(share float64) float64 {
	return spread(share, s.Links, s.Participating, s.From.Count)
}

// fanOut is ESearch's pcf.
func (s *Step) fanOut(dependent bool) float64 {
	if dependent {
		return s.Links / s.Participating
	}
	return s.Links / s.From.Count
}

// PC estimates the number of object paths. With dependent, an object that is reached is taken to have a link onwards.
func (p Path) PC(dependent bool) float64 {
	pc := p.Start.Count
	for i, s := range p.Steps {
		pc *= s.fanOut(dependent)
		if i == 0 {
			pc = s.Links
		}
	}
	return min(pc, math.MaxFloat64)
}

// TOC estimates the number of distinct objects at the end.
func (p Path) TOC() float64 {
	share, end := 1.0, p.Start
	for _, s := range p.Steps {
		share, end = s.forwards(share), s.To
	}
	return share * end.Count
}

// Attributes adds up those of the sources.
func (p Path) Attributes() int {
	n := p.Start.Attributes
	for _, s := range p.Steps {
		n += s.To.Attributes
	}
	return n
}

// join returns the objects that the cheapest join fetches, given the shares of both sources that are in hand.
// It grows with both.
func (s *Step) join(from, to float64) float64 {
	// No join is made for less than one object.
	left, right := max(1, from*s.From.Count), max(1, to*s.To.Count)
	hash, navigational := left+right, left+left/s.From.Count*s.Links
	if s.Link.Symmetric {
		navigational = min(navigational, right+right/s.To.Count*s.Links)
	}
	return min(hash, navigational)
}

// Cost estimates the objects that a plan fetches. The plan is ESearch's: make
// the cheapest join that is left, which leaves fewer objects in hand for its neighbours.
func (p Path) Cost() float64 {
	if len(p.Steps) == 0 {
		return p.Start.Count
	}
	type pending struct {
		from, to float64
		done     bool
	}
	joins := slices.Repeat([]pending{{from: 1, to: 1}}, len(p.Steps))
	total := 0.0
	for range joins {
		next, least := -1, 0.0
		for i, j := range joins {
			if j.done {
				continue
			}
			if cost := p.Steps[i].join(j.from, j.to); next < 0 || cost < least {
				next, least = i, cost
			}
		}
		joins[next].done, total = true, total+least
		for i := next; i+1 < len(joins) && joins[i].done; i++ {
			joins[i+1].from = p.Steps[i].forwards(joins[i].from)
		}
		for i := next; i > 0 && joins[i].done; i-- {
			joins[i-1].to = p.Steps[i].backwards(joins[i].to)
		}
	}
	return total
}

// Rank is an order of paths.
type Rank string

// The ranks. The most come first, but for length and cost.
const (
	ByTOC        Rank = "toc"
	ByPC         Rank = "pc"
	ByLength     Rank = "length"
	ByAttributes Rank = "attributes"
	ByCost       Rank = "cost"
)

// Ranks lists them, with the default first.
var Ranks = []Rank{ByTOC, ByPC, ByLength, ByAttributes, ByCost}

// scoring scores paths link by link, the better the higher. What it carries from
// link to link is one number, of which more is never worse.
type scoring struct {
	rank      Rank
	dependent bool
}

func (s scoring) start(v *View) float64 {
	switch s.rank {
	case ByPC:
		return v.Count
	case ByAttributes:
		return float64(v.Attributes)
	case ByLength:
		return -1
	}
	return 1
}

// advance is exact for all but a path's first link, where it may give too much.
func (s scoring) advance(carried float64, step *Step) float64 {
	switch s.rank {
	case ByPC:
		return carried * step.fanOut(s.dependent)
	case ByAttributes:
		return carried + float64(step.To.Attributes)
	case ByLength:
		return carried - 1
	}
	return step.forwards(carried)
}

// extend is advance for a path of so many links.
func (s scoring) extend(carried float64, links int, step *Step) float64 {
	if s.rank == ByPC && links == 0 {
		return step.Links
	}
	return s.advance(carried, step)
}

// finish returns the score of a path that ends at a view, for any rank but cost.
func (s scoring) finish(carried float64, end *View) float64 {
	if s.rank == ByTOC {
		return carried * end.Count
	}
	return carried
}

// rounded keeps about ten digits, so that scores which differ only by the order of their arithmetic are ties.
func rounded(score float64) float64 {
	const dropped = 1 << 20
	return math.Float64frombits((math.Float64bits(score) + dropped/2) &^ (dropped - 1))
}
