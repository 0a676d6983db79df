package paths

import (
	"container/heap"
	"math"
	"slices"
)

// candidate is a path, or stands for all the paths that go on from it.
type candidate struct {
	pathEnd
	// choices index the starts, and then the edges of each node in turn. Their order is that of names.
	choices []int32
	// bound is at least the score of each path that it stands for.
	bound float64
	kind  candidateKind
}

type candidateKind int8

const (
	whole candidateKind = iota
	// The bound of a guessed candidate can be tightened once it comes up.
	guessed
	bounded
)

// frontier is a heap in the order of the results, so a whole path that comes up is the best that is left.
type frontier []*candidate

func (f frontier) Len() int      { return len(f) }
func (f frontier) Swap(i, j int) { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(c any)   { *f = append(*f, c.(*candidate)) }

func (f frontier) Less(i, j int) bool {
	if f[i].bound != f[j].bound {
		return f[i].bound > f[j].bound
	}
	return slices.Compare(f[i].choices, f[j].choices) < 0
}

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}

// candidateEffort is what a candidate counts for, in edges. It bounds the frontier's memory.
const candidateEffort = 40

// best is the best-first search.
func (s *search) best() ([]Path, error) {
	bounds := newBounds(s)
	var open frontier
	offer := func(c *candidate) {
		s.effort += candidateEffort
		if !math.IsInf(c.bound, -1) {
			heap.Push(&open, c)
		}
	}
	reach := func(path Path, at pathEnd, choices []int32, ceiling float64) {
		c := &candidate{pathEnd: at, choices: choices, bound: min(ceiling, bounds.quick(path, at)), kind: bounded}
		if s.hemmed(at) {
			c.kind = guessed
		}
		offer(c)
	}
	for i, n := range s.starts {
		reach(Path{Start: n.view}, s.begin(n), []int32{int32(i)}, math.Inf(1))
	}
	var found []Path
	for len(open) > 0 && len(found) < s.Top {
		c := heap.Pop(&open).(*candidate)
		path := s.retrace(c.choices)
		switch c.kind {
		case whole:
			found = append(found, path)
		case guessed:
			c.bound, c.kind = min(c.bound, bounds.tight(c.pathEnd)), bounded
			offer(c)
		case bounded:
			if c.complete() {
				offer(&candidate{pathEnd: c.pathEnd, choices: c.choices, bound: s.score(path, c.pathEnd)})
			}
			for i, e := range c.edges {
				if next, ok := s.follow(c.pathEnd, e); ok {
					reach(Path{path.Start, append(path.Steps, e.Step)}, next, append(slices.Clip(c.choices), int32(i)), c.bound)
				}
			}
		}
		if err := s.check(len(found)); err != nil {
			return nil, err
		}
	}
	return found, nil
}

// retrace makes a candidate's path the one in hand. Its steps have room for one more.
func (s *search) retrace(choices []int32) Path {
	clear(s.visits)
	at := s.starts[choices[0]]
	s.markStart(at, 1)
	path := Path{at.view, make([]*Step, 0, len(choices))}
	for _, i := range choices[1:] {
		e := at.edges[i]
		s.visits[e.mark]++
		at, path.Steps = e.to, append(path.Steps, e.Step)
	}
	return path
}
