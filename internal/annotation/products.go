package annotation

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
)

// products holds the entries of GPI files by id: genes, their products, and the forms of those.
type products map[string]product

type product struct{ symbol, name, synonyms, kind, taxon, parent, encodedBy string }

func (p products) add(r *gaf.Record) {
	p[strings.Clone(r.Gene)] = product{
		symbol: strings.Clone(r.Symbol), name: strings.Clone(r.Name), synonyms: strings.Clone(r.Synonyms), kind: strings.Clone(r.Type),
		taxon: r.Taxon, parent: strings.Clone(r.Parent), encodedBy: strings.Clone(r.EncodedBy),
	}
}

// previewProducts reads the GPI inputs, and leaves them to be read again.
func previewProducts(inputs []*formats.Input) (products, error) {
	p := products{}
	for _, in := range inputs {
		if in.Format() != formats.GPI {
			continue
		}
		err := in.Preview(func(r io.Reader) error {
			return gaf.Read(r, gaf.GPI, func(l *gaf.Line) error {
				if !l.Comment && l.Fault == "" {
					p.add(&l.Record)
				}
				return nil
			})
		})
		if err != nil {
			return nil, err
		}
	}
	return p, nil
}

// above returns what an entry is a form or a product of. That may be nothing, itself or a list.
func (p products) above(id string) string {
	entry := p[id]
	_, geneListed := p[entry.encodedBy]
	if entry.parent != "" || entry.encodedBy == "" || geneListed || !strings.HasPrefix(id, "UniProtKB:") {
		return cmp.Or(entry.parent, entry.encodedBy)
	}
	// UniProt annotates a gene through its reference protein, and names the gene only in passing.
	protein, _, _ := strings.Cut(id, "-")
	return protein
}

// geneOf returns the gene of an entry, which is the entry itself unless it has one parent.
func (p products) geneOf(id string) string {
	chain := []string{id}
	for {
		next := p.above(id)
		if !gaf.IsID(next) {
			return id
		}
		if start := slices.Index(chain, next); start >= 0 {
			// Entries that name each other have one gene, wherever the chain began.
			return slices.Min(chain[start:])
		}
		id, chain = next, append(chain, next)
	}
}

// describe makes a GPAD line say what a GAF line would: the gene with its names, and the form with its type.
func (p products) describe(r *gaf.Record) {
	written, listed := p[r.Gene]
	if !listed {
		return
	}
	if id := p.geneOf(r.Gene); id != r.Gene {
		r.Gene, r.Form = id, r.Gene
	}
	gene, listed := p[r.Gene]
	if !listed {
		gene = written
	}
	r.Symbol, r.Name, r.Synonyms, r.Type = gene.symbol, gene.name, gene.synonyms, written.kind
	r.Taxon = cmp.Or(gene.taxon, written.taxon) + r.Taxon
}

// describe is [products.describe], and notes an entry that belongs to several genes, or to an unknown one.
func (f *fileReading) describe(l *gaf.Line) {
	if _, listed := f.products[l.Gene]; !listed && isProteinForm(l.Gene) {
		f.loneForms++
		if f.loneForm == "" {
			f.loneForm = strings.Clone(l.Gene)
		}
	}
	f.products.describe(&l.Record)
	if strings.Contains(f.products.above(l.Gene), "|") && !slices.Contains(f.shared, l.Gene) {
		f.shared = append(f.shared, strings.Clone(l.Gene))
	}
}

// isProteinForm recognises an id of the Protein Ontology, and UniProt's id of an isoform or a chain.
func isProteinForm(id string) bool {
	return strings.HasPrefix(id, "PR:") || strings.HasPrefix(id, "UniProtKB:") && strings.Contains(id, "-")
}

func (f *fileReading) reportLoneForms() {
	if f.loneForms > 0 {
		f.warn(fmt.Sprintf("%s: the lines on forms of proteins such as %s (%d) were not compared with those of their genes; add a GPI file that lists them",
			f.File, f.loneForm, f.loneForms))
	}
}

func (f *fileReading) reportShared() {
	if len(f.shared) > 0 {
		f.warn(f.File + ": the GPI names several genes for " + someOf(f.shared) + ", whose lines were not compared with those of the genes")
	}
}
