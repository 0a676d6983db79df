package annotation

import (
	"context"
	"io"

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
// twice: first to learn which genes have a NOT line, and then to account for
// every line and keep those of these genes and their orthologs. So its memory
// does not grow with the other lines, except by a few bytes each for Edges.
func Check(ctx context.Context, ontologies []string, inputs []*formats.Input, o CheckOptions) (*proof.AnnotationReport, error) {
	if err := requireAnnotations(inputs); err != nil {
		return nil, err
	}
	if err := o.Filter.Validate(); err != nil {
		return nil, err
	}
	h, negated, err := prepare(ctx, ontologies, inputs, &o)
	if err != nil {
		return nil, err
	}
	if _, err := o.Selection.resolve(h); err != nil {
		return nil, err
	}
	for _, in := range inputs {
		in.SkipDigest()
	}
	c := newCollector(h, negated, o.Orthologs, o.Edges)
	account, err := Read(ctx, h, inputs, o.ReadOptions, c.take)
	if err != nil {
		return nil, err
	}
	return Report(h, Evidence{Account: account, Annotations: c.kept, Annotated: c.annotated, Memberships: c.memberships}, o.Query)
}

// prepare reads the ontology while the first pass runs, and returns the genes that have a NOT line.
func prepare(ctx context.Context, ontologies []string, inputs []*formats.Input, o *CheckOptions) (*Hierarchy, map[string]bool, error) {
	outlined := make(chan *Hierarchy, 1)
	go func() { outlined <- outlineHierarchy(ctx, ontologies, o.Schema) }()
	s, err := surveyAll(ctx, inputs)
	h := <-outlined
	if err != nil {
		return nil, nil, err
	}
	schema := o.Schema
	schema.Annotated = s.terms
	if h == nil || !h.earnsProfile(schema) {
		h, err = compileHierarchy(ctx, ontologies, o.Stdin, schema)
	}
	return h, s.negatedGenes, err
}

// collector keeps what a report needs of a stream of lines.
type collector struct {
	kept        []proof.Annotation
	memberships *Memberships
	genes       map[string]*geneNote
	// Runs of lines share their gene, which saves a lookup for each.
	gene string
	note *geneNote
}

// geneNote is kept for the genes that have a NOT line or an ortholog.
type geneNote struct{ wanted, seen bool }

func newCollector(h *Hierarchy, negated map[string]bool, orthologs *Orthologs, edges bool) *collector {
	c := &collector{genes: map[string]*geneNote{}}
	if edges {
		c.memberships = NewMemberships(h)
	}
	for _, pair := range orthologs.Pairs() {
		c.genes[pair[0]], c.genes[pair[1]] = &geneNote{}, &geneNote{}
	}
	for gene := range negated {
		c.genes[gene] = &geneNote{wanted: true}
		for _, other := range orthologs.Of(gene) {
			c.genes[other].wanted = true
		}
	}
	return c
}

func (c *collector) take(l *Line) error {
	if l.Gene != c.gene {
		c.gene, c.note = l.Gene, c.genes[l.Gene]
	}
	if c.note != nil {
		if c.note.seen = true; c.note.wanted {
			c.kept = append(c.kept, l.Clone())
		}
	}
	if c.memberships != nil && !l.Negated {
		c.memberships.add(l.Gene, l.term)
	}
	return nil
}

func (c *collector) annotated(gene string) bool { return c.genes[gene] != nil && c.genes[gene].seen }
