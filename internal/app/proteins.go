package app

import (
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

// ProteinOptions say how UniProt and FASTA files are read. A source remembers them.
type ProteinOptions struct {
	// Prefix makes CURIEs of bare FASTA ids.
	Prefix string
	// LinkRules is the path of a file of rules, which add to those that find links in UniProt entries.
	LinkRules string
}

var idPrefix = regexp.MustCompile(`^[A-Za-z][\w.+-]*(?::\S*)?$`)

func (j *job) checkRecordOptions() error {
	has := func(f formats.Format) bool {
		return slices.ContainsFunc(j.inputs, func(in *formats.Input) bool { return in.Format() == f })
	}
	switch o := j.Proteins; {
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
func (j *job) readRecords(p *compiler.Program, stored []store.File) error {
	if j.tables.records != nil {
		return nil
	}
	given := ingest.RecordMapping{Prefix: j.Proteins.Prefix}
	if path := j.Proteins.LinkRules; path != "" {
		err := formats.ReadText(j.ctx, path, j.Stdin, func(r io.Reader) error {
			text, err := io.ReadAll(r)
			if given.LinkRules = string(text); err == nil {
				_, err = uniprot.ParseRules(given.LinkRules, path)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	for _, in := range j.inputs {
		if !in.Format().IsRecords() {
			continue
		}
		if !j.Declare && !ingest.HasProteins(p) {
			return diag.At(diag.Pos{File: in.Name()}, diag.Usage, "a %s file is read in the terms of proteins.ttl, which the ontology lacks", in.Format()).
				Fix("add --ontology proteins.ttl; ontodb examples DIR writes it out")
		}
		known := stored
		if in.Name() == formats.StdinName && j.Source == "" {
			// Files that were piped in have nothing in common but that.
			known = nil
		}
		d, err := ingest.ReadRecords(in, p, given, j.sourceOf(in.Name()), known)
		if err != nil {
			return err
		}
		j.tables.records = append(j.tables.records, d)
		j.result.Warnings = append(j.result.Warnings, in.Warnings()...)
	}
	return nil
}
