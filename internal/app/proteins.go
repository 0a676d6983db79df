package app

import (
	"context"
	"io"
	"regexp"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/uniprot"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/store"
)

var idPrefix = regexp.MustCompile(`^[A-Za-z][\w.+-]*(?::\S*)?$`)

func (d *dataFiles) checkProteinOptions() error {
	has := func(f formats.Format) bool {
		return slices.ContainsFunc(d.files, func(in *formats.Input) bool { return in.Format() == f })
	}
	switch o := d.options.Proteins; {
	case o.Prefix != "" && !has(formats.FASTA):
		return diag.New(diag.Usage, "--prefix %s names the bare ids of FASTA files, and no data file is one", o.Prefix).
			Fix("for a table, write the column's header, then = and the value")
	case o.Prefix != "" && !idPrefix.MatchString(o.Prefix):
		return diag.New(diag.Usage, "%q cannot be a prefix", o.Prefix).Fix("give a word such as PDB")
	case o.LinkRules != "" && !has(formats.UniProt):
		return diag.New(diag.Usage, "--link-rules applies to UniProt flat files, and no data file is one").Fix("leave it out")
	}
	return nil
}

// readRecords reads the UniProt and FASTA files once. They wait for the database, which knows how their sources were last read.
func (d *dataFiles) readRecords(ctx context.Context, p *compiler.Program, stored []store.File, result *Result) error {
	if d.records != nil {
		return nil
	}
	linkRules, err := readLinkRules(ctx, d.options.Proteins.LinkRules, d.options.Stdin)
	if err != nil {
		return err
	}
	given := ingest.RecordMapping{Prefix: d.options.Proteins.Prefix, LinkRules: linkRules}
	for _, file := range d.where(formats.Format.IsRecords) {
		if !d.options.Declare && !ingest.HasProteins(p) {
			return diag.At(diag.Pos{File: file.Name()}, diag.Usage, "a %s file is read in the terms of proteins.ttl, which the ontology lacks", file.Format()).
				Fix("add --ontology proteins.ttl; ontodb examples DIR writes it out")
		}
		var known []store.File
		if d.options.recalls(file.Name()) {
			known = stored
		}
		document, err := ingest.ReadRecords(file, p, given, d.options.sourceOf(file.Name()), known)
		if err != nil {
			return err
		}
		d.records = append(d.records, document)
		result.Warnings = append(result.Warnings, file.Warnings()...)
	}
	return nil
}

// readLinkRules returns the text of a file of link rules, once that has parsed.
func readLinkRules(ctx context.Context, path string, stdin io.Reader) (text string, err error) {
	if path == "" {
		return "", nil
	}
	err = formats.ReadText(ctx, path, stdin, func(r io.Reader) error {
		content, err := io.ReadAll(r)
		if err != nil {
			return err
		}
		text = string(content)
		_, err = uniprot.ParseRules(text, path)
		return err
	})
	return text, err
}
