package app

import (
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// Options say what to load, and how. Paths may be compressed, and "-" reads Stdin.
type Options struct {
	// Ontologies are needed for a new database. For an existing one they must be those that it has.
	Ontologies []string
	Data       []string
	// From names an existing database to take data from, besides any files.
	From   FromOptions
	Schema Schema
	// Source names the data. By default each file is a source, under its base name.
	Source string
	// Release labels the change, for looking back to it.
	Release string
	// Derived says that the data was computed from other sources. It holds nothing alive, and goes with the individuals that it names.
	Derived bool
	// Format overrides what the content of the data files shows, or of the ontology files if there is no data.
	Format string
	Stdin  io.Reader
	// Strict refuses data that adds a contradiction.
	Strict bool
	// SkipInvalid leaves out the statements behind violations, and malformed annotation lines, instead of refusing all.
	SkipInvalid bool
	// Declare adds the classes and properties that the data uses and the ontology lacks.
	Declare bool
	// Alongside lets a new database share its schema or file with other tables.
	Alongside   bool
	Annotations AnnotationOptions
	Tables      TableOptions
	Proteins    ProteinOptions
	// Progress, if set, hears how far a stage has come. Total is 0 if it is not known. Any goroutine may call it.
	Progress func(stage string, done, total int64)

	// memory is what the database knows of the source that From is read for, and replaces says that the command is a sync.
	memory   ingest.Memory
	replaces bool
}

const maxLabel = 200

// validate finds the mistakes that show before any file is opened.
func (o Options) validate() error {
	if _, err := formats.ParseFormat(o.Format); err != nil {
		return err
	}
	if _, err := o.Schema.options(); err != nil {
		return err
	}
	if err := RequireOneStdin(slices.Concat(o.Ontologies, o.Schema.Rules, o.Data)...); err != nil {
		return err
	}
	switch {
	case o.Source == string(store.SQL):
		return diag.New(diag.Usage, "the source %q stands for SQL clients", o.Source).Fix("choose another --source")
	case strings.TrimSpace(o.Release) != o.Release || utf8.RuneCountInString(o.Release) > maxLabel:
		return diag.New(diag.Usage, "a release's label has at most %d characters, and no space at either end", maxLabel)
	}
	return o.Annotations.reading().Filter.Validate()
}

// sourceOf names the source of a data file's statements.
func (o Options) sourceOf(file string) string {
	base := filepath.Base(file)
	switch {
	case o.Source != "":
		return o.Source
	case file == formats.StdinName:
		return "stdin"
	case base == string(store.SQL):
		return "./" + base
	}
	return base
}

// recalls reports whether a file is read as its source was last time. Files that were piped in have nothing in common but that.
func (o Options) recalls(file string) bool { return file != formats.StdinName || o.Source != "" }

func (o Options) ontologyReading() owl.Options {
	reading := owl.Options{Stdin: o.Stdin, Imports: owl.RequireImports, Contexts: &owl.Contexts{Files: o.Schema.Contexts}}
	if len(o.Data) == 0 {
		reading.Format = o.Format
	}
	if o.Schema.SkipImports {
		reading.Imports = owl.TryImports
	}
	return reading
}

// TableOptions say what the columns of CSV, TSV and xlsx files or of a database's tables mean, where
// their headers do not. Headers match whatever their case, spaces or underscores.
//
// A source remembers them. What a later load leaves out is kept, and an empty
// name or value takes back what was remembered.
type TableOptions struct {
	// ID holds the headers of the columns that name a row's individual. The default is a SQL table's key, or else the first column.
	ID []string
	// Classes are those of every row.
	Classes []string
	// Types maps a header to the class of its column's values.
	Types map[string]string
	// Columns maps a header to a property, to "type", or to "-", which skips the column.
	Columns map[string]string
	// Prefixes maps a header to the prefix that makes CURIEs of its column's bare ids.
	Prefixes map[string]string
	// Sheets are those of a workbook to read. The default is all that look like tables.
	Sheets []string
	// Nulls are the texts that stand for no value, such as NULL. A cell that holds one is empty.
	Nulls []string
	// DateOrder is "dmy" or "mdy", and DecimalMark "point" or "comma". They settle
	// 03/04/2020 and 1,234. With "auto", as by default, the other cells do.
	DateOrder, DecimalMark string
}

// ProteinOptions say how UniProt and FASTA files are read. A source remembers them.
type ProteinOptions struct {
	// Prefix makes CURIEs of bare FASTA ids.
	Prefix string
	// LinkRules is the path of a file of rules, which add to those that find links in UniProt entries.
	LinkRules string
}

// AnnotationOptions apply to annotation files.
type AnnotationOptions struct {
	// Evidence and ExcludeEvidence filter positive lines, and NotEvidence the NOT lines, by codes or groups of them.
	Evidence, ExcludeEvidence, NotEvidence []string
	// Taxa and AssignedBy choose the lines that a load stores. [Check] and [DB.Conflicts] list the conflicts in which either line has them.
	Taxa, AssignedBy []string
	// Orthologs is a file of two gene ids a row. A database remembers them.
	Orthologs string
	// ECO is a file that gives evidence codes to ECO ids: ECO's mapping, or its ontology. A database remembers the latest.
	ECO string
	// Rejected, if set, hears of each skipped line, in order of file and line.
	Rejected func(proof.Reject)

	// Genes (ids or symbols), Terms and Verdict narrow the conflicts that are listed.
	Genes, Terms []string
	Verdict      proof.Verdict
	// Baseline is an earlier result as TSV. Its contradictions are excused.
	Baseline string
	// Edges asks for the ontology's suspect edges.
	Edges bool
	// FailOn, if it is [proof.Review], makes the conflicts for review count as contradictions do: for Strict, Baseline and [Result.Contradictory].
	FailOn proof.Verdict
}

func (o AnnotationOptions) reading() annotation.ReadOptions {
	reading := annotation.ReadOptions{Filter: annotation.Filter{Evidence: o.Evidence, ExcludeEvidence: o.ExcludeEvidence, NotEvidence: o.NotEvidence, Taxa: o.Taxa, AssignedBy: o.AssignedBy}}
	if o.Rejected != nil {
		reading.Reject = func(r proof.Reject) error {
			o.Rejected(r)
			return nil
		}
	}
	return reading
}

// query reads the files of orthologs and of the baseline.
func (o AnnotationOptions) query(ctx context.Context, stdin io.Reader) (q annotation.Query, err error) {
	q = annotation.Query{Selection: annotation.Selection{Genes: o.Genes, Terms: o.Terms, Verdict: o.Verdict}, Edges: o.Edges, FailOn: o.FailOn}
	if o.FailOn != "" && o.FailOn != proof.Contradiction && o.FailOn != proof.Review {
		return q, diag.New(diag.Usage, "%q is not a verdict to fail on", o.FailOn).Fix("give %s or %s", proof.Contradiction, proof.Review)
	}
	if o.Orthologs != "" {
		if q.Orthologs, err = annotation.ReadOrthologs(ctx, o.Orthologs, stdin); err != nil {
			return q, err
		}
	}
	if o.Baseline != "" {
		q.Baseline, err = annotation.ReadBaseline(ctx, o.Baseline, stdin)
	}
	return q, err
}

// narrow applies the choice of genes, terms and verdict to conflicts that are not among annotations.
func (o AnnotationOptions) narrow(conflicts []proof.Conflict) []proof.Conflict {
	return slices.DeleteFunc(conflicts, func(c proof.Conflict) bool {
		names := func(wanted []string, of func(proof.Fact) []string) bool {
			return len(wanted) == 0 || slices.ContainsFunc(c.Statements, func(s proof.Statement) bool {
				return slices.ContainsFunc(of(s.Fact), func(name string) bool { return slices.Contains(wanted, name) })
			})
		}
		return o.Verdict == proof.Review ||
			!names(o.Genes, func(f proof.Fact) []string { return []string{f.Subject, f.SubjectLabel} }) ||
			!names(o.Terms, func(f proof.Fact) []string { return []string{f.Predicate, f.PredicateLabel} })
	})
}

// RequireOneStdin fails if more than one of a command's paths is "-".
func RequireOneStdin(paths ...string) error {
	if first := slices.Index(paths, "-"); first >= 0 && slices.Contains(paths[first+1:], "-") {
		return diag.New(diag.Usage, "standard input can be read only once").Fix("give - for one file at most")
	}
	return nil
}
