package ontodb

import (
	"io"

	"github.com/ontodb/ontodb/internal/app"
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
}

func (o Options) forApp() app.Options {
	return app.Options{
		Ontologies: o.Ontologies, Data: o.Data, Source: o.Source, Release: o.Release, Derived: o.Derived, Format: o.Format, Stdin: o.Stdin,
		Strict: o.Strict, SkipInvalid: o.SkipInvalid, Declare: o.Declare, Alongside: o.Alongside, Progress: o.Progress,
		Schema:      app.Schema(o.Schema),
		Annotations: app.AnnotationOptions(o.Annotations),
		From:        app.FromOptions(o.From),
		Tables:      app.TableOptions(o.Tables),
		Proteins:    app.ProteinOptions(o.Proteins),
	}
}

// Schema holds the choices that a database remembers. A zero field means the
// default for a new database, and what it has for an existing one.
type Schema struct {
	// Layout is "tables", "packed" or "auto".
	Layout string
	// Profile is "owl" or "annotations".
	Profile string
	// DomainRange is "check" or "infer".
	DomainRange string
	// Equality makes individuals that owl:sameAs links share their facts, and makes keys conclude that link.
	Equality bool
	// Follow names the relations besides is_a along which annotations pass, or "none".
	Follow []string
	// Classify makes annotations pass to inferred parents too. The profile owl always has those.
	Classify bool
	// NoClassify makes a migration undo that.
	NoClassify bool
	// Rules are files of rules in text form.
	Rules []string
	// Views name the classes and properties that get a view of their own in the packed layout.
	Views             []string
	NoNegation, NoLog bool
	// Entities name the classes that get a view with a row for each member and a column for each functional property.
	Entities []string
	// TablePrefix begins the names of the tables and views of terms, so that they can stand beside others. It implies Alongside. "none" takes it back.
	TablePrefix string
	// Defer names the rules whose additions wait for [Derive].
	Defer []string
	// SkipImports goes on without the imports that cannot be found, with a warning. It holds for this command only.
	SkipImports bool
	// Contexts maps the IRI of a remote JSON-LD context to the file that stands for it, in ontologies and data. It too holds for this command only.
	Contexts map[string]string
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

// FromOptions name an existing database to take data from, in one read-only snapshot. With
// no Tables, SQL or Mapping, all of it is read by the W3C Direct Mapping.
//
// A source remembers them, but for the password. What a later load or sync leaves out is kept.
type FromOptions struct {
	// URL is the path of a SQLite file, or the URL of a MySQL, MariaDB or PostgreSQL database.
	URL string
	// Tables are names of tables or views, and SQL is a query. [TableOptions] say what their columns mean.
	Tables []string
	SQL    string
	// Mapping is the path of an R2RML file.
	Mapping string
	// Base is the IRI under which the Direct Mapping names things, and against which R2RML resolves relative IRIs.
	Base string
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
