package annotation

import (
	"context"
	"io"
	"slices"
	"sync/atomic"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/proof"
)

// CheckOptions adjust [Check].
type CheckOptions struct {
	// Schema gives the profile and the followed relations.
	Schema compiler.Options
	// Stdin is what the ontology path "-" reads. The default is os.Stdin.
	Stdin io.Reader
	ReadOptions
	Query
}

// Check reports the conflicts among the lines of the inputs. It reads them
// twice: first to learn what the NOT lines deny, and then to account for every
// line and keep those that can be a side of a conflict. So its memory
// does not grow with the other lines, except by a few bytes each for Edges.
func Check(ctx context.Context, ontologies []string, inputs []*formats.Input, o CheckOptions) (*proof.AnnotationReport, error) {
	if err := requireAnnotations(inputs); err != nil {
		return nil, err
	}
	if err := o.Filter.Validate(); err != nil {
		return nil, err
	}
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
func prepare(ctx context.Context, ontologies []string, inputs []*formats.Input, o *CheckOptions) (*Hierarchy, []denial, error) {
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
		h, err = compileHierarchy(ctx, ontologies, o.Stdin, schema)
	}
	return h, s.denials, err
}

// collector keeps what a report needs of a stream of lines.
type collector struct {
	judge       *judge
	kept        []proof.Annotation
	memberships *Memberships
	genes       map[string]*geneNote
	// Runs of lines share their gene, which saves a lookup for each.
	gene string
	note *geneNote
}

// geneNote is kept for the genes that have a NOT line or an ortholog.
type geneNote struct {
	// denied holds the terms of its own NOT lines and of its orthologs'.
	denied []termID
	seen   bool
}

func newCollector(h *Hierarchy, denials []denial, orthologs *Orthologs, edges bool) *collector {
	c := &collector{judge: newJudge(h), genes: make(map[string]*geneNote, 2*len(orthologs.Pairs()))}
	if edges {
		c.memberships = NewMemberships(h)
	}
	note := func(gene string) *geneNote {
		if c.genes[gene] == nil {
			c.genes[gene] = &geneNote{}
		}
		return c.genes[gene]
	}
	for _, pair := range orthologs.Pairs() {
		note(pair[0])
		note(pair[1])
	}
	for _, d := range denials {
		if t := h.ids[d.term]; t.usable() {
			for _, gene := range append([]string{d.gene}, orthologs.Of(d.gene)...) {
				if n := note(gene); !slices.Contains(n.denied, t.term) {
					n.denied = append(n.denied, t.term)
				}
			}
		}
	}
	return c
}

func (c *collector) take(l *Line) error {
	if l.Gene != c.gene {
		c.gene, c.note = l.Gene, c.genes[l.Gene]
	}
	if n := c.note; n != nil {
		// A gene's first line lets a selection find its symbol, conflict or not.
		if len(n.denied) > 0 && (l.Negated || !n.seen || slices.ContainsFunc(n.denied, func(t termID) bool { return c.judge.atOrBelow(l.term, t) })) {
			c.kept = append(c.kept, l.Clone())
		}
		n.seen = true
	}
	if c.memberships != nil && !l.Negated {
		c.memberships.add(l.Gene, l.term)
	}
	return nil
}

func (c *collector) annotated(gene string) bool { return c.genes[gene] != nil && c.genes[gene].seen }
