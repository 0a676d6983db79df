package taxon

import (
	"bytes"
	"context"
	"io"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// ReadOntology takes the constraints and the taxa of an ontology, which need have neither.
// It gives no warnings about the syntax, which are for the reader of the hierarchy to give.
func (c *Catalog) ReadOntology(ctx context.Context, path string, o formats.Options) error {
	in, err := formats.Open(ctx, path, o)
	if err != nil {
		return err
	}
	defer in.Close()
	_, err = c.readAxioms(in)
	return err
}

// ReadTaxonomy takes the taxa of a file that must have some, and any constraints that it has.
func (c *Catalog) ReadTaxonomy(ctx context.Context, path string, o formats.Options) error {
	o.Remedy = "give NCBI's taxonomy or a part of it, as ncbitaxon.obo or GO's ncbitaxon_import.obo"
	in, err := formats.Open(ctx, path, o)
	if err != nil {
		return err
	}
	defer in.Close()
	if in.Format().IsTable() || in.Format().IsAnnotation() {
		return diag.At(diag.Pos{File: in.Name()}, diag.Input, "the taxonomy is not an ontology").Fix("%s", o.Remedy)
	}
	found, err := c.readAxioms(in)
	if err != nil {
		return err
	}
	if found.parents == 0 {
		return diag.At(diag.Pos{File: in.Name()}, diag.Input, "the taxonomy gives no taxon a parent").Fix("%s", o.Remedy)
	}
	c.Warnings = append(c.Warnings, found.warnings...)
	return nil
}

// ReadConstraints takes those of a table or an ontology that must have some. The name
// of a table's file tells its kind, unless the argument begins with "only=" or "never=".
func (c *Catalog) ReadConstraints(ctx context.Context, argument string, o formats.Options) error {
	o.Remedy = "give GO's only_in_taxon.tsv and never_in_taxon.tsv, or an edition of the ontology that has them, as go-plus"
	path, kind := argument, Kind("")
	if word, rest, cut := strings.Cut(argument, "="); cut && (word == "only" || word == "never") {
		path, kind = rest, kindNamed(word)
	}
	in, err := formats.Open(ctx, path, o)
	if err != nil {
		return err
	}
	defer in.Close()
	var found tally
	if in.Format().IsTable() || in.Format() == formats.Association {
		found, err = c.readTables(in, kind)
	} else {
		found, err = c.readAxioms(in)
	}
	if err != nil {
		return err
	}
	if found.constraints == 0 {
		return diag.At(diag.Pos{File: in.Name()}, diag.Input, "the file has no taxon constraints").Fix("%s", o.Remedy)
	}
	c.Warnings = append(c.Warnings, found.warnings...)
	return nil
}

// tally is what one file has stated, whether or not it was known.
type tally struct {
	constraints, parents int
	warnings             []string
}

func (c *Catalog) readAxioms(in *formats.Input) (tally, error) {
	in.SkipDigest()
	r := c.newAxiomReader(in.Name())
	sink := func(t rdf.Triple) error {
		r.take(t)
		return nil
	}
	var info formats.Info
	var err error
	if in.Format() == formats.OBO {
		info, err = in.Text(func(text io.Reader) error {
			return obo.ReadSome(text, rdf.Options{File: in.Name(), Repairs: new(rdf.Repairs)}, new(clauseFilter).wants, sink)
		})
	} else {
		info, err = in.Triples(sink)
	}
	if err != nil {
		return tally{}, err
	}
	r.finish()
	r.warnings = info.Warnings
	return r.tally, nil
}

// clauseFilter picks the lines of an OBO file's terms that bear on taxa, which are few of them.
type clauseFilter struct{ inTaxon bool }

func (f *clauseFilter) wants(line []byte) bool {
	tag, value, _ := bytes.Cut(line, []byte(":"))
	switch string(bytes.TrimSpace(tag)) {
	case "id":
		f.inTaxon = mentionsTaxon(value)
		return true
	case "name", "alt_id", "replaced_by", "is_a", "union_of", "equivalent_to":
		return f.inTaxon
	case "relationship", "property_value":
		return !f.inTaxon && (mentionsTaxon(value) || bytes.Contains(value, []byte("RO:000216")))
	case "intersection_of":
		// A definition is read whole or not at all, and only its end shows whether it has a taxon.
		return true
	}
	return false
}

func mentionsTaxon(text []byte) bool { return bytes.Contains(text, []byte("axon")) }
