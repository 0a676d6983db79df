package app

import (
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// AnnotatedFiles are annotation files with their ontology, to be asked without a database. The fields are as in [Options] and [Schema].
type AnnotatedFiles struct {
	Ontologies, Data []string
	Format           string
	Contexts         map[string]string
	// SkipInvalid leaves out malformed lines, instead of failing.
	SkipInvalid, SkipImports, Classify bool
}

func (f AnnotatedFiles) withLines(ctx context.Context, asked AskOptions, use func(lineSource) error) error {
	switch {
	case len(f.Data) == 0:
		return diag.New(diag.Usage, "there is no annotation file").Fix("name one, or leave out --ontology to ask a database")
	case len(f.Ontologies) == 0:
		return diag.New(diag.Usage, "%q is taken for an annotation file, which needs its ontology", strings.Join(f.Data, " ")).
			Fix("add --ontology FILE; or to ask a database, leave it out, and put a name of several words in quotes")
	}
	o := Options{
		Ontologies: f.Ontologies, Data: f.Data, Format: f.Format, SkipInvalid: f.SkipInvalid, Stdin: asked.Stdin,
		Schema: Schema{Follow: asked.Follow, Contexts: f.Contexts, SkipImports: f.SkipImports, Classify: f.Classify},
	}
	if err := o.validate(); err != nil {
		return err
	}
	data, err := openDataFiles(ctx, o)
	if err != nil {
		return err
	}
	defer data.close()
	choices, _ := o.Schema.options()
	ontology, err := annotation.ReadSource(ctx, o.Ontologies, data.files, o.ontologyReading(), choices)
	if err != nil {
		return err
	}
	return use(&fileSource{ctx: ctx, options: o, ontology: ontology, files: data.files})
}

// fileSource reads annotation files, once.
type fileSource struct {
	ctx      context.Context
	options  Options
	ontology *annotation.Source
	files    []*formats.Input
	read     *annotation.Account
}

func (f *fileSource) termFinder(string) *geneset.TermFinder {
	names := sync.OnceValues(func() ([]geneset.Note, error) { return f.notes(geneset.IsNaming) })
	return &geneset.TermFinder{
		Hierarchy: f.ontology.Hierarchy, Index: annotation.NewIndex(f.ontology.Hierarchy),
		Notes: func(string) ([]geneset.Note, error) { return names() },
	}
}

func (f *fileSource) subsets() ([]geneset.Note, error) { return f.notes(geneset.IsSubsetting) }

// notes returns what the ontology says of its terms with some properties.
func (f *fileSource) notes(wanted func(property string) bool) (notes []geneset.Note, err error) {
	if parsed := f.ontology.Parsed; parsed != nil {
		for _, d := range parsed.Descriptions {
			if wanted(d.Property) {
				notes = append(notes, geneset.Note{Term: f.ontology.Program.Names.TermID(d.Subject), Property: d.Property, Value: d.Value.Text})
			}
		}
		return notes, nil
	}
	// The shortcut to the hierarchy has passed over these.
	var names compiler.Names
	_, err = formats.Read(f.ctx, f.options.Ontologies[0], formats.Options{}, func(t rdf.Triple) error {
		if t.Subject.Kind == rdf.IRI && wanted(t.Predicate) {
			notes = append(notes, geneset.Note{Term: names.TermID(t.Subject.Value), Property: strings.Clone(t.Predicate), Value: strings.Clone(t.Object.Value)})
		}
		return nil
	})
	return notes, err
}

func (f *fileSource) linesUnder(string) (*annotation.Hierarchy, geneset.Lines) { return f.allLines() }

func (f *fileSource) allLines() (*annotation.Hierarchy, geneset.Lines) {
	return f.ontology.Hierarchy, f.each
}

// linesOf holds all lines until the end, since a later one may be the first to give a gene the symbol.
func (f *fileSource) linesOf(name string) (*annotation.Hierarchy, geneset.Lines) {
	return f.ontology.Hierarchy, func(visit func(*annotation.Line)) error {
		packed := store.NewPackedLines()
		named := map[string]bool{}
		err := f.each(func(line *annotation.Line) {
			packed.Add(&store.Evidence{Annotation: line.Annotation, Product: store.Product(line.Product)})
			if geneset.MayName(name, line.Gene, line.Symbol) || geneset.HasSynonym(line.Product.Synonyms, name) {
				named[line.Gene] = true
			}
		})
		for _, e := range packed.Unpack(func(gene string) bool { return named[gene] }) {
			visit(&annotation.Line{Annotation: e.Annotation, Product: annotation.Product(e.Product)})
		}
		return err
	}
}

func (f *fileSource) each(visit func(*annotation.Line)) (err error) {
	for _, file := range f.files {
		file.SkipDigest()
	}
	f.read, err = annotation.Read(f.ctx, f.ontology.Hierarchy, f.files, annotation.ReadOptions{CountOnly: true}, func(line *annotation.Line) error {
		visit(line)
		return nil
	})
	if err != nil || len(f.read.Malformed) == 0 || f.options.SkipInvalid {
		return err
	}
	first := f.read.Malformed[0]
	return diag.At(diag.Pos{File: first.File, Line: first.Line}, diag.Input, "%s (malformed lines in all: %d)", first.Cause, len(f.read.Malformed)).
		Fix("correct them, or add --skip-invalid, which lists them and goes on").Wrap(ErrMalformed)
}

func (f *fileSource) eco() gaf.ECO { return nil }

func (f *fileSource) account(h *annotation.Hierarchy) *proof.AnnotationReport {
	account := h.Summary(f.read)
	var followed Result
	followed.warnOfSignedRelations(account.Followed)
	account.Warnings = slices.Concat(f.ontology.Warnings, followed.Warnings, account.Warnings)
	if f.ontology.HasLogic {
		account.Warnings = append(account.Warnings, onlyTheHierarchy)
	}
	return account
}

const onlyTheHierarchy = "this answer follows only the hierarchy, and lacks what rules and other axioms conclude; ontodb query on a database has that"
