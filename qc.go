package ontodb

import (
	"context"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/proof"
)

// QCOptions say what [QC] reads, and which rules it applies. Paths may be compressed.
type QCOptions struct {
	// Files are GAF, GPAD and GPI files, and Ontologies what they annotate to. [DB.QC] takes neither.
	Files, Ontologies []string
	// Metadata is the folder of that name in GO's go-site repository.
	Metadata string
	// TaxonConstraints are tables of them, and Taxonomy has the taxa and their unions.
	TaxonConstraints, Taxonomy []string
	// Matrix holds the rules of the annotation matrix.
	Matrix string
	// Orthologs and ECO are as in [AnnotationOptions].
	Orthologs, ECO string
	// Only and Skip choose rules, as in "GORULE:0000016" or "16".
	Only, Skip []string
	// FailOn is the least severity for which [proof.QCReport.Fails]. The default is an error.
	FailOn proof.Severity
	// Baseline is an earlier result as TSV, or a file of decisions. The findings that it lists are accepted.
	Baseline string
	// Repair is where to write the one annotation file, with the safe repairs made.
	Repair string
}

func (o QCOptions) internal() app.QCOptions {
	return app.QCOptions{
		Files: o.Files, Ontologies: o.Ontologies, Metadata: o.Metadata, TaxonConstraints: o.TaxonConstraints, Taxonomy: o.Taxonomy,
		Matrix: o.Matrix, Orthologs: o.Orthologs, ECO: o.ECO, Only: o.Only, Skip: o.Skip, FailOn: o.FailOn, Baseline: o.Baseline, Repair: o.Repair,
	}
}

// QC checks annotation files against GO's rules, taxon constraints and NOT lines. Findings are no error.
// A rule that lacks a file is in the report as not run.
func QC(ctx context.Context, o QCOptions) (*proof.QCReport, error) { return app.QC(ctx, o.internal()) }

// QC is [QC] for the annotations that the database has. It changes nothing.
func (db *DB) QC(ctx context.Context, o QCOptions) (*proof.QCReport, error) {
	return db.app.QC(ctx, o.internal())
}
