package qc

import (
	"io"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/proof"
)

// Options say which checks to run, and name the files that they need.
type Options struct {
	// Ontologies are the paths that the hierarchy was read from. There are none for stored lines.
	Ontologies []string
	// Metadata is GO's folder of that name. It may be nil.
	Metadata *gometa.Folder
	// TaxonConstraints and Taxonomy are the files of GORULE:0000013, and Matrix that of GORULE:0000009.
	TaxonConstraints, Taxonomy []string
	Matrix                     string
	// Only and Skip choose rules: by id, by number, or by the word of a check that is not GO's.
	Only, Skip []string
	// FailOn is the least severity that fails the run. The default is an error.
	FailOn proof.Severity
	// Orthologs and Baseline may be nil.
	Orthologs *annotation.Orthologs
	Baseline  *annotation.Baseline
	// Stdin is what the path "-" reads.
	Stdin io.Reader
}

// Setting is what a check may consult. It does not change during a run.
type Setting struct {
	Options
	// Ontology has the hierarchy. For stored lines it has the database's Program, and nothing parsed.
	Ontology *annotation.Source
	// Glossary is set for stored lines alone, and returns nil if the database keeps none.
	Glossary func() *glossary.Glossary

	// remarks returns the ontology's subsets and obsolete terms, and finds them once.
	remarks func() *annotation.Remarks
}

// NewIndex returns the terms by number, for the use of one check.
func (s *Setting) NewIndex() *annotation.Index { return annotation.NewIndex(s.Ontology.Hierarchy) }
