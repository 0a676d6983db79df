package rdf

import (
	"hash/fnv"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"
)

type reader func(io.Reader, Options, Sink) error

func collect(read reader, r io.Reader, base string) ([]Triple, error) {
	var triples []Triple
	err := read(r, Options{File: "in", Base: base}, func(t Triple) error {
		triples = append(triples, t)
		return nil
	})
	return triples, err
}

func serialize(tb testing.TB, triples []Triple) string {
	tb.Helper()
	var b strings.Builder
	w := NewWriter(&b)
	for _, t := range triples {
		if err := w.Write(t); err != nil {
			tb.Fatal(err)
		}
	}
	if err := w.Flush(); err != nil {
		tb.Fatal(err)
	}
	return b.String()
}

// graph is a set of triples without their lines.
type graph map[Triple]bool

func graphOf(triples []Triple) graph {
	g := graph{}
	for _, t := range triples {
		t.Line = 0
		g[t] = true
	}
	return g
}

// colours gives each blank node a hash of its surroundings, which an
// isomorphism must preserve.
func (g graph) colours() map[Term]uint64 {
	colour := map[Term]uint64{}
	for range 8 {
		next := map[Term]uint64{}
		see := func(node Term, side, predicate string, other Term) {
			if node.Kind != Blank {
				return
			}
			h := fnv.New64a()
			h.Write([]byte(side + predicate))
			if other.Kind != Blank {
				h.Write(AppendTerm(nil, other))
			}
			next[node] += h.Sum64() * (2*colour[other] + 1)
		}
		for t := range g {
			see(t.Subject, "s", t.Predicate, t.Object)
			see(t.Object, "o", t.Predicate, t.Subject)
		}
		colour = next
	}
	return colour
}

// isomorphic searches for a bijection of blank nodes that turns a into b
// (RDF 1.1 Concepts, section 3.6).
func isomorphic(a, b graph) bool {
	from, to := a.colours(), b.colours()
	if len(a) != len(b) || len(from) != len(to) {
		return false
	}
	nodes := slices.Collect(maps.Keys(from))
	image, taken := map[Term]Term{}, map[Term]bool{}
	consistent := func() bool {
		for t := range a {
			complete := true
			for _, term := range []*Term{&t.Subject, &t.Object} {
				if term.Kind == Blank {
					mapped, ok := image[*term]
					*term, complete = mapped, complete && ok
				}
			}
			if complete && !b[t] {
				return false
			}
		}
		return true
	}
	var extend func(i int) bool
	extend = func(i int) bool {
		if ok := consistent(); !ok || i == len(nodes) {
			return ok
		}
		for candidate, colour := range to {
			if taken[candidate] || colour != from[nodes[i]] {
				continue
			}
			image[nodes[i]], taken[candidate] = candidate, true
			if extend(i + 1) {
				return true
			}
			delete(image, nodes[i])
			delete(taken, candidate)
		}
		return false
	}
	return extend(0)
}

func TestIsomorphic(t *testing.T) {
	parse := func(text string) graph {
		triples, err := collect(ReadTurtle, strings.NewReader("@prefix : <e:> ."+text), "")
		if err != nil {
			t.Fatal(err)
		}
		return graphOf(triples)
	}
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"_:a :p _:b . _:b :p _:a .", "_:y :p _:x . _:x :p _:y .", true},
		// Colours alone cannot tell these two apart.
		{"_:a :p _:b . _:b :p _:a .", "_:x :p _:x . _:y :p _:y .", false},
		{":s :p 1 .", ":s :p 01 .", false},
	} {
		if got := isomorphic(parse(c.a), parse(c.b)); got != c.want {
			t.Errorf("isomorphic(%q, %q) = %v", c.a, c.b, got)
		}
	}
}
