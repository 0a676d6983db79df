package app

import (
	"cmp"
	"context"
	"os"
	"slices"
	"sync/atomic"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/store"
)

// dataFiles are the data files of a command. It turns those of triples, tables and protein records into documents.
type dataFiles struct {
	options Options
	files   []*formats.Input
	// triples and tables have an entry for each file of their kind, and records one for each UniProt or FASTA file, once those are read.
	triples []*ingest.Document
	tables  []*ingest.TableFile
	records []*ingest.Document
	// from is set if data comes from a database too.
	from *fromDatabase
	// documents are all of them, as the latest Program reads them.
	documents []*ingest.Document

	opening formats.Options
	// frugal has the triples of regular files forgotten once they are proposed, and forgotten holds their places in triples.
	frugal    bool
	forgotten []int
}

func openDataFiles(ctx context.Context, o Options) (*dataFiles, error) {
	format, err := formats.ParseFormat(o.Format)
	if err != nil {
		return nil, err
	}
	opening := formats.Options{Format: format, Stdin: o.Stdin, Contexts: o.Schema.Contexts, Progress: readingProgress(o)}
	from, err := newFromDatabase(o)
	if err != nil {
		return nil, err
	}
	d := &dataFiles{options: o, opening: opening, from: from}
	for i, path := range o.Data {
		if slices.Contains(o.Data[:i], path) {
			continue
		}
		file, err := formats.Open(ctx, path, opening)
		if err != nil {
			d.close()
			return nil, err
		}
		d.files = append(d.files, file)
	}
	if err := cmp.Or(d.checkProteinOptions(), d.checkTableOptions()); err != nil {
		d.close()
		return nil, err
	}
	return d, nil
}

func readingProgress(o Options) func(int) {
	if o.Progress == nil {
		return nil
	}
	var total int64
	for _, path := range o.Data {
		if info, err := os.Stat(path); err == nil {
			total += info.Size()
		}
	}
	var done atomic.Int64
	return func(n int) { o.Progress("reading", done.Add(int64(n)), total) }
}

func (d *dataFiles) close() {
	for _, file := range d.files {
		file.Close()
	}
}

// where returns the files whose format is of some kind.
func (d *dataFiles) where(is func(formats.Format) bool) []*formats.Input {
	return slices.DeleteFunc(slices.Clone(d.files), func(file *formats.Input) bool { return !is(file.Format()) })
}

func (d *dataFiles) checkTableOptions() error {
	if ingest.Mapping(d.options.Tables).IsZero() || len(d.where(formats.Format.IsTable)) > 0 || d.from.hasTables() {
		return nil
	}
	if d.from != nil {
		return diag.New(diag.Usage, "--id, --class, --type, --column and the like apply to tables, and the database is read by a mapping").Fix("add --table NAME or --sql QUERY, or leave them out")
	}
	return diag.New(diag.Usage, "--id, --class, --type, --column, --prefix, --sheet, --null, --date-order and --decimal-mark apply to tables, and no data file is one").
		Fix("leave them out, or name the format with --input-format csv, tsv or xlsx")
}

// readers returns a task for each file of tables or of triples, and for the database. They may run side by side.
func (d *dataFiles) readers(ctx context.Context) (tasks []func() error) {
	if d.from != nil {
		tasks = append(tasks, func() error { return d.from.read(ctx) })
	}
	tables := d.where(formats.Format.IsTable)
	d.tables = make([]*ingest.TableFile, len(tables))
	for i, file := range tables {
		tasks = append(tasks, func() (err error) {
			defer file.Close()
			d.tables[i], err = ingest.ReadTables(file, d.options.sourceOf(file.Name()))
			d.tables[i].Recall = d.options.recalls(file.Name())
			return err
		})
	}
	triples := d.where(func(f formats.Format) bool { return !f.IsAnnotation() && !f.IsTable() && !f.IsRecords() })
	d.triples = make([]*ingest.Document, len(triples))
	for i, file := range triples {
		tasks = append(tasks, func() (err error) {
			defer file.Close()
			d.triples[i], err = ingest.ReadDocument(file, d.options.Declare)
			return err
		})
	}
	return tasks
}

// interpret makes the documents, in the terms of p, and returns p with the terms that are to be declared.
// The stored files say how each source was read last time.
func (d *dataFiles) interpret(ctx context.Context, p *compiler.Program, stored []store.File, result *Result) (*compiler.Program, error) {
	for _, file := range d.files {
		result.Warnings = append(result.Warnings, file.Warnings()...)
	}
	from := cmp.Or(d.from, &fromDatabase{})
	result.Warnings = append(result.Warnings, from.warnings...)
	mapper := ingest.Mapper{Program: p, Given: ingest.Mapping(d.options.Tables), Declare: d.options.Declare, Warn: result.warn, Stored: stored}
	tables, err := mapper.Map(slices.Concat(d.tables, from.tables))
	if err != nil {
		return nil, err
	}
	if err := d.readRecords(ctx, p, stored, result); err != nil {
		return nil, err
	}
	d.documents = slices.Concat(d.triples, tables, d.records, from.mapped)

	if p.Options.Equality {
		for _, document := range d.documents {
			if err := document.KeepDifferences(); err != nil {
				return nil, err
			}
		}
	}
	if builtins := ingest.UndeclaredBuiltins(p, d.documents); len(builtins) > 0 {
		p = p.Declare(builtins)
	}
	if !d.options.Declare {
		return p, nil
	}
	if missing := ingest.Undeclared(p, d.documents); len(missing) > 0 {
		p = p.Declare(missing)
		result.Declared = len(missing)
	}
	return p, nil
}

// addTo proposes the statements of the documents, and tells the result what they leave out.
func (d *dataFiles) addTo(p *change.Proposal, result *Result) {
	for _, document := range d.documents {
		d.addDocument(document, p, result)
	}
}

func (d *dataFiles) addDocument(document *ingest.Document, p *change.Proposal, result *Result) {
	document.AddTo(p, cmp.Or(document.Source, d.options.sourceOf(document.Name)))
	for what, n := range document.Ignored {
		result.Ignored[what] += n
	}
	if document.HasShapes() {
		result.warn("%s: SHACL shapes are not enforced, and in a data file they are read as facts; give them with --ontology to leave them out", document.Name)
	}
	if document.SameAs > 0 && !p.Program.Options.Equality {
		result.warn("%s: owl:sameAs is kept as a link; equal individuals share their facts only with --equality", document.Name)
	}
	if !catalog.SpeaksOfEveryIndividual(p.Program) {
		return
	}
	if iri, found := document.OnlyDeclared(); found {
		result.warn("%s: what the ontology says of every individual is not inferred of one that data only declares, such as <%s>; state a fact of it, or declare it in the ontology", document.Name, iri)
	}
}

// forgetTriples frees a fifth of a large load's memory while it reasons, if the files are frugal.
func (d *dataFiles) forgetTriples() {
	for i, document := range d.triples {
		if d.frugal && slices.Contains(d.options.Data, document.Name) && isRegular(document.Name) {
			*document = ingest.Document{Name: document.Name}
			d.forgotten = append(d.forgotten, i)
		}
	}
}

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return path != "-" && err == nil && info.Mode().IsRegular()
}

// rereadTriples undoes [dataFiles.forgetTriples], for good.
func (d *dataFiles) rereadTriples(ctx context.Context) error {
	for _, i := range d.forgotten {
		file, err := formats.Open(ctx, d.triples[i].Name, d.opening)
		if err != nil {
			return err
		}
		d.triples[i], err = ingest.ReadDocument(file, d.options.Declare)
		file.Close()
		if err != nil {
			return err
		}
	}
	d.frugal, d.forgotten = false, nil
	return nil
}

// markDerived marks the files of the derived sources that are not marked yet, and returns their ids. A source that is derived stays so.
func (d *dataFiles) markDerived(files []store.File) (ids []int32) {
	derived := map[string]bool{}
	for _, f := range files {
		derived[f.Source] = derived[f.Source] || f.Derived
	}
	if d.options.Derived {
		for _, file := range d.files {
			derived[d.options.sourceOf(file.Name())] = true
		}
		if d.from != nil {
			derived[d.options.fromSource()] = true
		}
	}
	for id := range files {
		if f := &files[id]; derived[f.Source] && !f.Derived && f.Kind != store.Ontology {
			f.Derived = true
			ids = append(ids, int32(id))
		}
	}
	return ids
}
