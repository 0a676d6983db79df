package qc

import (
	"context"
	"os"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/taxon"
	"github.com/ontodb/ontodb/proof"
)

// readTaxa gathers the constraints and the taxonomy from the flags' files and from the ontology.
// It declines the check if there is none of either.
func readTaxa(ctx context.Context, s *Setting, terms *annotation.Index) (*taxon.Catalog, error) {
	catalog, reading := new(taxon.Catalog), formats.Options{Stdin: s.Stdin}
	for _, path := range s.TaxonConstraints {
		if err := catalog.ReadConstraints(ctx, path, reading); err != nil {
			return nil, err
		}
	}
	for _, path := range s.Taxonomy {
		if err := catalog.ReadTaxonomy(ctx, path, reading); err != nil {
			return nil, err
		}
	}
	lacking := "the ontology has no taxon constraints; give them with --taxon-constraints, and the taxa with --taxonomy"
	if s.Glossary != nil {
		stored := s.Glossary()
		catalog.AddStored("the database's ontology", s.Ontology.Program, stored)
		if stored == nil {
			lacking = "this database does not keep its ontology's taxon constraints; give them with --taxon-constraints, or " + glossary.Remedy
			catalog.Warnings = append(catalog.Warnings, "this database does not keep any taxon constraints that its ontology has; "+glossary.Remedy)
		}
	} else if err := readOntologyTaxa(ctx, catalog, s.Ontology, terms.Files()); err != nil {
		return nil, err
	}
	switch {
	case len(catalog.Constraints) == 0:
		return nil, NotRun("%s", lacking)
	case catalog.Taxonomy.IsEmpty():
		return nil, NotRun("there are taxon constraints, but no taxonomy; give one with --taxonomy")
	}
	return catalog, nil
}

// readOntologyTaxa reads the ontology's files again if it can, since only they tell the line of each axiom.
func readOntologyTaxa(ctx context.Context, catalog *taxon.Catalog, ontology *annotation.Source, files []proof.OntologyFile) error {
	if !ontology.MentionsTaxa() {
		return nil
	}
	// A pipe has been emptied, and JSON-LD may need the contexts that it was first read with.
	cannotReread := func(f proof.OntologyFile) bool {
		stat, err := os.Stat(f.File)
		return err != nil || !stat.Mode().IsRegular() || strings.HasSuffix(formats.PlainName(f.File), ".jsonld")
	}
	if ontology.Parsed != nil && slices.ContainsFunc(files, cannotReread) {
		catalog.AddDescriptions("the ontology", ontology.Parsed.Descriptions)
		return nil
	}
	for _, f := range files {
		if err := catalog.ReadOntology(ctx, f.File, formats.Options{}); err != nil {
			return err
		}
	}
	return nil
}
