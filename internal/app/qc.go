package app

import (
	"context"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/qc"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// QCOptions say what quality control reads, and which rules it applies. Paths may be compressed, and "-" reads Stdin.
type QCOptions struct {
	// Files are the annotation files, and Ontologies what they annotate to. A database has its own of both.
	Files, Ontologies []string
	// Follow names the relations besides is_a along which annotations pass. The default is part_of.
	Follow []string
	// SkipImports goes on without the imports of the ontology that are not found.
	SkipImports bool
	// Format overrides what the content of the annotation files shows.
	Format string
	// Metadata is the folder of that name in GO's go-site repository.
	Metadata string
	// TaxonConstraints are tables of them, and Taxonomy has the taxa and their unions.
	TaxonConstraints, Taxonomy []string
	// Matrix holds the rules of the annotation matrix.
	Matrix string
	// Orthologs and ECO are as in [AnnotationOptions].
	Orthologs, ECO string
	// Only and Skip choose rules, by id or by number.
	Only, Skip []string
	// FailOn is the least severity that fails the run. The default is an error.
	FailOn proof.Severity
	// Baseline is an earlier result as TSV, or a file of decisions. The findings that it lists fail no run.
	Baseline string
	// Repair is where to write the one annotation file, with the safe repairs made.
	Repair string
	Stdin  io.Reader
}

// checking opens the metadata, and reads the files of orthologs and of the baseline.
func (o QCOptions) checking(ctx context.Context) (qc.Options, error) {
	if o.FailOn != "" && o.FailOn != proof.SeverityError && o.FailOn != proof.SeverityWarning {
		return qc.Options{}, diag.New(diag.Usage, "%q is not a severity to fail on", o.FailOn).Fix("give error or warning")
	}
	metadata, err := gometa.Open(ctx, o.Metadata)
	if err != nil {
		return qc.Options{}, err
	}
	query, err := AnnotationOptions{Orthologs: o.Orthologs, Baseline: o.Baseline}.query(ctx, o.Stdin)
	return qc.Options{
		Ontologies: o.Ontologies, Metadata: metadata, TaxonConstraints: o.TaxonConstraints, Taxonomy: o.Taxonomy, Matrix: o.Matrix,
		Only: o.Only, Skip: o.Skip, FailOn: o.FailOn, Orthologs: query.Orthologs, Baseline: query.Baseline, Stdin: o.Stdin,
	}, err
}

// QCRules describes the rules that the options choose.
func QCRules(ctx context.Context, o QCOptions) ([]proof.QCCheck, error) {
	checking, err := o.checking(ctx)
	if err != nil {
		return nil, err
	}
	return qc.List(ctx, checking)
}

// QC checks annotation files, and needs no database. Findings are no error.
func QC(ctx context.Context, o QCOptions) (*proof.QCReport, error) {
	switch {
	case len(o.Files) == 0:
		return nil, diag.New(diag.Usage, "there are no annotations to check").Fix("name a GAF or GPAD file, or a database with --db")
	case len(o.Ontologies) == 0:
		return nil, diag.New(diag.Usage, "there is no ontology to check against").Fix("add --ontology FILE")
	}
	checking, err := o.checking(ctx)
	if err != nil {
		return nil, err
	}
	reading := Options{
		Ontologies: o.Ontologies, Data: o.Files, Format: o.Format, Stdin: o.Stdin,
		Schema: Schema{Follow: o.Follow, SkipImports: o.SkipImports}, Annotations: AnnotationOptions{ECO: o.ECO},
	}
	in, err := openInputs(ctx, reading)
	if err != nil {
		return nil, err
	}
	defer in.close()
	files := in.data.where(func(formats.Format) bool { return true })
	choices, _ := reading.Schema.options()
	repair, err := qc.NewRepairer(files, o.Repair)
	if err != nil {
		return nil, err
	}
	var ahead sync.WaitGroup
	ahead.Go(checking.Metadata.ReadAhead)
	defer ahead.Wait()
	ontology, err := annotation.ReadSource(ctx, o.Ontologies, files, reading.ontologyReading(), choices)
	if err != nil {
		return nil, err
	}
	setting := &qc.Setting{Options: checking, Ontology: ontology}
	if repair == nil {
		return qc.Run(ctx, setting, qc.FileLines(files, in.annotations.eco))
	}
	report, err := qc.Run(ctx, setting, qc.PreviewLines(files, in.annotations.eco))
	if err != nil {
		return nil, err
	}
	return report, repair.Write(report)
}

// QC checks the stored lines of annotation. It changes nothing.
func (db *DB) QC(ctx context.Context, o QCOptions) (report *proof.QCReport, err error) {
	switch {
	case len(o.Files)+len(o.Ontologies)+len(o.Follow) > 0 || o.ECO != "":
		return nil, diag.New(diag.Usage, "a database has its own annotations, ontology and evidence codes").
			Fix("give either --db, or files with --ontology, --follow and --eco")
	case o.Repair != "":
		return nil, diag.New(diag.Usage, "--repair writes a file back, and a database keeps none").Fix("give the annotation file, with --ontology")
	}
	checking, err := o.checking(ctx)
	if err != nil {
		return nil, err
	}
	err = db.store.Read(ctx, func(v *store.Snapshot) (err error) {
		if !hasFile(v, store.Annotations) {
			return diag.New(diag.Usage, "%s has no annotations to check", db).Fix("load a GAF or GPAD file").Wrap(ErrNoAnnotations)
		}
		if checking.Orthologs == nil {
			checking.Orthologs = storedOrthologs(v)
		}
		setting := &qc.Setting{
			Options:  checking,
			Ontology: &annotation.Source{Hierarchy: annotation.FromProgram(v.Program), Program: v.Program, HasLogic: hasLogic(v.Program)},
			Glossary: sync.OnceValue(func() *glossary.Glossary {
				if !v.HasGlossary() {
					return nil
				}
				return v.Glossary()
			}),
		}
		report, err = qc.Run(ctx, setting, storedLines(v))
		return err
	})
	return report, err
}

// storedLines returns the standing lines of a database, those with an obsolete or unknown term too.
func storedLines(v *store.Snapshot) qc.Lines {
	return func(_ context.Context, yield func(*qc.Line) error) (files []proof.QCFile, err error) {
		var line qc.Line
		v.AnnotationLines().EvidenceIn(func(store.File) bool { return true }, func(e *store.Evidence) {
			if err != nil {
				return
			}
			i := slices.IndexFunc(files, func(f proof.QCFile) bool { return f.File == e.File })
			if i < 0 {
				i, files = len(files), append(files, proof.QCFile{File: e.File, Format: "stored"})
			}
			files[i].Lines++
			line = qc.Line{Annotation: e.Annotation, Type: e.Product.Type}
			err = yield(&line)
		})
		slices.SortFunc(files, func(a, b proof.QCFile) int { return strings.Compare(a.File, b.File) })
		return files, err
	}
}
