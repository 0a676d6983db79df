package store

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// ledger is where a database's counters stand.
type ledger struct {
	change, step int64
	version      int
	files        int
}

// writer turns a delta into rows, in the order of each table's primary key.
type writer struct {
	*Delta
	schema *sqlgen.Schema
	ledger
	// program is the encoded Program, if there is a new version to write.
	program []byte
	// nodes numbers the delta's terms.
	nodes *dictionary
	// lines holds the delta's annotation lines, and genes the term of each of their genes.
	lines *PackedLines
	genes []reason.Term
	sent  int
	// namedRows are those that ontodb_row has already.
	namedRows map[fileLine]bool
	// sharedOnly leaves out the tables that relations have in the layout tables.
	sharedOnly bool
}

func newWriter(delta *Delta, schema *sqlgen.Schema, at ledger) *writer {
	return &writer{Delta: delta, schema: schema, ledger: at}
}

// checkNames fails on a name that is too long for a column of the layout tables, before anything is written.
func (w *writer) checkNames() error {
	driver, err := registry.ForDialect(w.schema.Dialect)
	if err != nil || !driver.Capabilities.ShortKeys || w.schema.Program.Options.Layout == compiler.Packed {
		return err
	}
	tooLong := func(t reason.Term) bool {
		v := w.Terms.Value(t)
		name := cmp.Or(v.Lang, v.Datatype, v.Text)
		return len(name) > sqlgen.MaxName && utf8.RuneCountInString(name) > sqlgen.MaxName
	}
	anyTooLong := false
	for t := range reason.Term(w.Terms.Len()) {
		anyTooLong = anyTooLong || tooLong(t)
	}
	if !anyTooLong {
		return nil
	}
	for _, f := range w.Facts {
		if !tooLong(f.Subject) && !tooLong(f.Object) || !w.schema.HasTable(f.Relation) {
			continue
		}
		var at diag.Pos
		if i := slices.IndexFunc(w.Statements, func(s Statement) bool { return s.Triple == f.Triple }); i >= 0 && int(w.Statements[i].File) >= w.files {
			place := w.Files[int(w.Statements[i].File)-w.files].Place(w.Statements[i].Line)
			at = diag.Pos{File: place.File, Line: place.Line}
			if place.Table != "" {
				at = diag.Pos{File: place.String()}
			}
		}
		return diag.At(at, diag.Unsupported, "a name in a fact of %s is longer than the %d characters that fit a key on a server", w.Program.Name(f.Relation), sqlgen.MaxName).
			Fix("declare a prefix for its namespace in the ontology, or use the layout packed, or SQLite")
	}
	return nil
}

func (w *writer) writeFiles(rows sqlgen.Rows, first int, files ...File) {
	rows.Begin("ontodb_file", "id", "source", "name", "digest", "kind", "mapping", "change_no")
	for i, f := range files {
		rows.Int(int64(first + i))
		for _, text := range []string{f.Source, f.Name, f.Digest, string(f.Kind), f.Mapping} {
			rows.Text(text)
		}
		rows.Int(w.change)
	}
}

func (w *writer) advance(rows int) {
	w.sent += rows
	if w.Progress != nil && rows > 0 {
		w.Progress(w.sent, len(w.Facts)+len(w.NewNulls)+len(w.Statements)+w.lines.Len())
	}
}

// number finds or gives a node for each term that the delta writes, and looks up those of the records that it ends.
func (w *writer) number(nodes *dictionary) {
	w.packLines()
	var ended []reason.Term
	for _, e := range w.Dropped {
		ended = append(ended, w.Terms.Individual(e.Gene))
	}
	used := newTermSet(w.Terms)
	for _, gene := range w.genes {
		used.add(gene)
	}
	for _, facts := range [][]Fact{w.Facts, w.Implied} {
		for _, f := range facts {
			used.addEnds(f.Triple)
		}
	}
	for _, t := range w.NewNulls {
		used.addEnds(t)
	}
	for _, s := range w.Statements {
		used.addEnds(s.Triple)
		used.add(s.Graph)
	}
	for _, entry := range w.Queue {
		used.addEnds(entry.Triple)
	}
	for _, h := range w.Held {
		used.add(h.Individual)
	}
	w.nodes = nodes
	nodes.add(used.list)

	for _, r := range w.Withdrawn {
		ended = append(ended, r.Subject, r.Object)
	}
	for _, h := range slices.Concat(w.Held, w.Unheld) {
		ended = append(ended, h.Subject, h.Object)
	}
	nodes.lookUp(ended...)
	w.lines.parts.number(nodes.session)
}

// writeContent writes the facts, their log and their records, once [writer.number] has run.
func (w *writer) writeContent(rows sqlgen.Rows) {
	w.writeFiles(rows, w.files, w.Files...)
	w.nodes.write(rows)
	w.writeFacts(rows)
	w.writeStatements(rows)
	w.writeRowNames(rows)
	w.writeEvidence(rows)
	w.writeSystemTables(rows)
}

// writeTriple writes a record's relation, subject, object and spelling.
func (d *dictionary) writeTriple(rows sqlgen.Rows, t reason.Triple) {
	rows.Int(int64(t.Relation))
	rows.Int(int64(d.id(t.Subject)))
	rows.Int(int64(d.value(t.Object)))
	rows.Int(int64(d.id(t.Object)))
}

func (w *writer) writeStatements(rows sqlgen.Rows) {
	rows.Begin("ontodb_assertion", "relation", "subject", "object", "spelling", "change_no", "seq", "file", "line")
	seq := int64(0)
	var quads []quadRow
	stated := func(i int32) reason.Triple { return w.Statements[i].Triple }
	for _, group := range w.grouped(len(w.Statements), stated) {
		w.sort(group, stated)
		for _, p := range group {
			s := w.Statements[p.index()]
			w.nodes.writeTriple(rows, s.Triple)
			seq++
			for _, n := range [...]int64{w.changeOf(p.index()), seq, int64(s.File), int64(s.Line)} {
				rows.Int(n)
			}
			if s.Graph != reason.None {
				quads = append(quads, quadRow{p.index(), seq})
			}
		}
		w.advance(len(group))
	}
	w.writeQuads(rows, quads)
}
