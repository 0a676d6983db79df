package annotation

import (
	"context"
	"io"
	"slices"
	"sync/atomic"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// CheckOptions adjust [Check].
type CheckOptions struct {
	// Schema gives the profile and the followed relations.
	Schema compiler.Options
	// Stdin is what the ontology path "-" reads. The default is os.Stdin.
	Stdin io.Reader
	// Contexts stand for the remote ones of an ontology in JSON-LD.
	Contexts *owl.Contexts
	// Imports says how the ontology's are read, and Warn, if set, hears of the warnings that reading it gives.
	Imports owl.Imports
	Warn    func(...string)
	ReadOptions
	Query
}

// Check reports the conflicts among the lines of the inputs. It reads them
// twice: first to learn what the NOT lines deny, and then to account for every
// line and keep those that can be a side of a conflict. So its memory
// does not grow with the other lines, except by a few bytes each for Edges.
//
// The filter's Taxa and AssignedBy choose the conflicts in which either line passes.
func Check(ctx context.Context, ontologies []string, inputs []*formats.Input, o CheckOptions) (*proof.AnnotationReport, error) {
	if err := requireAnnotations(inputs); err != nil {
		return nil, err
	}
	if err := o.Filter.Validate(); err != nil {
		return nil, err
	}
	o.Counterparts, o.Selection.Taxa, o.Selection.AssignedBy = true, o.Filter.Taxa, o.Filter.AssignedBy
	h, denials, err := prepare(ctx, ontologies, inputs, &o)
	if err != nil {
		return nil, err
	}
	if _, err := o.Selection.resolve(h); err != nil {
		return nil, err
	}
	for _, in := range inputs {
		in.SkipDigest()
	}
	c := newCollector(h, denials, o.Orthologs, o.Edges)
	account, err := Read(ctx, h, inputs, o.ReadOptions, c.take)
	if err != nil {
		return nil, err
	}
	return Report(h, Evidence{Account: account, Annotations: c.kept, Annotated: c.annotated, Memberships: c.memberships}, o.Query)
}

// prepare reads the ontology while the first pass runs.
func prepare(ctx context.Context, ontologies []string, inputs []*formats.Input, o *CheckOptions) (*Hierarchy, []negatedPair, error) {
	outlined := make(chan *Hierarchy, 1)
	var profileKnown atomic.Bool
	go func() {
		h := outlineHierarchy(ctx, ontologies, o.Schema)
		profileKnown.Store(h != nil && h.earnsProfile(compiler.Options{Profile: o.Schema.Profile}))
		outlined <- h
	}()
	s, err := surveyAll(ctx, inputs, &profileKnown)
	h := <-outlined
	if err != nil {
		return nil, nil, err
	}
	schema := o.Schema
	schema.Annotated = s.terms
	if h == nil || !h.earnsProfile(schema) {
		h, err = compileHierarchy(ctx, ontologies, *o, schema)
	}
	return h, s.denials, err
}

// collector keeps what a report needs of a stream of lines.
type collector struct {
	finder      *conflictFinder
	kept        []proof.Annotation
	memberships *Memberships
	// genes numbers those that have a NOT line or an ortholog, from 1. The number
	// indexes seen, and denied: the terms of its own NOT lines and of its orthologs'.
	genes  map[string]int32
	seen   []bool
	denied [][]termID
	// Runs of lines share their gene, which saves a lookup for each.
	gene   string
	number int32
}

func newCollector(h *Hierarchy, denials []negatedPair, orthologs *Orthologs, edges bool) *collector {
	c := &collector{finder: newConflictFinder(h), genes: make(map[string]int32, 2*len(orthologs.Pairs())), denied: make([][]termID, 1)}
	if edges {
		c.memberships = NewMemberships(h)
	}
	number := func(gene string) int32 {
		if c.genes[gene] == 0 {
			c.genes[gene] = int32(len(c.genes) + 1)
		}
		return c.genes[gene]
	}
	// These genes come first, so that denied need not reach to the others.
	for _, d := range denials {
		if t := h.ids[d.term]; t.usable() {
			for _, gene := range orthologs.Reach(d.gene) {
				if n := number(gene); int(n) == len(c.denied) {
					c.denied = append(c.denied, []termID{t.term})
				} else if !slices.Contains(c.denied[n], t.term) {
					c.denied[n] = append(c.denied[n], t.term)
				}
			}
		}
	}
	for _, pair := range orthologs.Pairs() {
		number(pair[0])
		number(pair[1])
	}
	c.seen = make([]bool, len(c.genes)+1)
	return c
}

func (c *collector) take(l *Line) error {
	if l.Gene != c.gene {
		c.gene, c.number = l.Gene, c.genes[l.Gene]
	}
	if n := c.number; n != 0 {
		// A gene's first line lets a selection find its symbol, conflict or not.
		if int(n) < len(c.denied) && (l.Negated || !c.seen[n] ||
			slices.ContainsFunc(c.denied[n], func(t termID) bool { return c.finder.atOrBelow(l.term, t) })) {
			c.kept = append(c.kept, l.Clone())
		}
		c.seen[n] = true
	}
	if c.memberships != nil && !l.Negated {
		c.memberships.add(l.Gene, l.term)
	}
	return nil
}

func (c *collector) annotated(gene string) bool { return c.seen[c.genes[gene]] }
