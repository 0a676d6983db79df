package store

import (
	"cmp"
	"maps"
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
	// rank orders the individuals by name. It is 0 for a literal.
	rank []int32
	// names holds them all in that order, so that a table's rows read it from start to end. Each begins at its offset.
	names   string
	offsets []int
	sent    int
}

func newWriter(delta *Delta, schema *sqlgen.Schema, at ledger) *writer {
	return &writer{Delta: delta, schema: schema, ledger: at}
}

// checkNames fails on a name that is too long for the dialect, before anything is written.
func (w *writer) checkNames() error {
	driver, err := registry.ForDialect(w.schema.Dialect)
	if err != nil || !driver.Capabilities.ShortKeys {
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
		if !tooLong(f.Subject) && !tooLong(f.Object) {
			continue
		}
		var at diag.Pos
		if i := slices.IndexFunc(w.Statements, func(s Statement) bool { return s.Triple == f.Triple }); i >= 0 && int(w.Statements[i].File) >= w.files {
			at = diag.Pos{File: w.Files[int(w.Statements[i].File)-w.files].Name, Line: int(w.Statements[i].Line)}
		}
		return diag.At(at, diag.Unsupported, "a name in a fact of %s is longer than the %d characters that fit a key on MySQL", w.Program.Name(f.Relation), sqlgen.MaxName).
			Fix("declare a prefix for its namespace in the ontology, or use SQLite")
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

func (w *writer) row(t reason.Triple, object *compiler.Value) sqlgen.Row {
	row := sqlgen.Row{Subject: w.Terms.Value(t.Subject).Text}
	if t.Object != reason.None {
		*object, row.Object = w.Terms.Value(t.Object), object
	}
	return row
}

func (w *writer) advance(rows int) {
	w.sent += rows
	if w.Progress != nil && rows > 0 {
		w.Progress(w.sent, len(w.Facts)+len(w.NewNulls)+len(w.Statements)+len(w.Evidence))
	}
}

// writeContent writes the facts, their log and their records, and moves the step counter on.
func (w *writer) writeContent(rows sqlgen.Rows) {
	w.writeFiles(rows, w.files, w.Files...)
	w.rankTerms()
	w.writeFacts(rows)
	w.writeStatements(rows)
	w.writeEvidence(rows)
	w.writeSystemTables(rows)
}

func (w *writer) writeStatements(rows sqlgen.Rows) {
	rows.Begin("ontodb_assertion", sqlgen.AssertionColumns...)
	seq := int64(0)
	stated := func(i int32) reason.Triple { return w.Statements[i].Triple }
	for r, group := range w.grouped(len(w.Statements), stated) {
		w.sort(group, stated)
		for _, e := range group {
			s := w.Statements[e.index()]
			object := w.Terms.Value(s.Object)
			rows.Int(int64(r))
			for _, text := range [...]string{w.subject(e), object.Text, object.Datatype, object.Lang} {
				rows.Text(text)
			}
			seq++
			for _, n := range [...]int64{w.changeOf(e.index()), seq, int64(s.File), int64(s.Line)} {
				rows.Int(n)
			}
		}
		w.advance(len(group))
	}
}

// writeFacts writes the fact tables, and then the log.
func (w *writer) writeFacts(rows sqlgen.Rows) {
	steps, logged := w.numberSteps()
	triple := func(i int32) reason.Triple { return w.factAt(i).Triple }
	groups := w.grouped(len(steps), triple)
	// Packed classes share a table, and so do packed properties.
	for _, classes := range []bool{true, false} {
		for r, group := range groups {
			if len(group) > 0 && w.schema.Program.Predicate(compiler.Relation(r)).IsClass() == classes {
				w.sort(group, triple)
				w.eachRow(group, steps, w.schema.FactWriter(rows, compiler.Relation(r)))
				w.advance(len(group))
			}
		}
	}
	if write := w.schema.LogWriter(rows); write != nil {
		for r, group := range groups {
			inferred := slices.DeleteFunc(group, func(e place) bool { return steps[e.index()] == 0 })
			if len(inferred) > 0 {
				w.eachRow(inferred, steps, func(row sqlgen.Row) { write(compiler.Relation(r), row) })
			}
		}
	}
	w.step += int64(logged)
}

// factAt indexes the delta's facts, and after them its new NULL rows.
func (w *writer) factAt(i int32) Fact {
	if int(i) < len(w.Facts) {
		return w.Facts[i]
	}
	return Fact{Triple: w.NewNulls[int(i)-len(w.Facts)]}
}

// numberSteps counts the inferences from 1, by the indexes of [writer.factAt]. A row that is not logged has 0.
func (w *writer) numberSteps() (steps []int32, logged int32) {
	steps = make([]int32, len(w.Facts)+len(w.NewNulls))
	if w.schema.Program.Options.NoLog {
		return steps, 0
	}
	for i, f := range w.Facts {
		if !f.Asserted() {
			logged++
			steps[i] = logged
		}
	}
	return steps, logged
}

// eachRow spells the facts of a group. A row's Object is valid only during the call.
func (w *writer) eachRow(group []place, steps []int32, write func(sqlgen.Row)) {
	var object compiler.Value
	var facts [64]Fact
	var stepOf [len(facts)]int32
	for chunk := range slices.Chunk(group, len(facts)) {
		// A group's facts are all over memory, and in a short loop the processor fetches many at once.
		for n, e := range chunk {
			facts[n], stepOf[n] = w.factAt(e.index()), steps[e.index()]
		}
		for n, e := range chunk {
			row := sqlgen.Row{Subject: w.subject(e), Asserted: facts[n].Asserted()}
			if facts[n].Object != reason.None {
				object, row.Object = w.Terms.Value(facts[n].Object), &object
			}
			if stepOf[n] > 0 {
				row.Step, row.Rule = w.step+int64(stepOf[n]), int(facts[n].Rule)
			}
			write(row)
		}
	}
}

// rowsPerUpdate bounds the statements that name stored rows one by one.
const rowsPerUpdate = 100

// updates returns the statements that change stored rows: inferred facts that are now asserted, and NULL rows that now have a value.
func (w *writer) updates() []string {
	asserted, stale := map[compiler.Relation][]sqlgen.Row{}, map[compiler.Relation][]string{}
	for _, t := range w.NowAsserted {
		asserted[t.Relation] = append(asserted[t.Relation], w.row(t, new(compiler.Value)))
	}
	for _, t := range w.StaleNulls {
		stale[t.Relation] = append(stale[t.Relation], w.Terms.Value(t.Subject).Text)
	}
	var statements []string
	for _, r := range slices.Sorted(maps.Keys(asserted)) {
		for rows := range slices.Chunk(asserted[r], rowsPerUpdate) {
			statements = append(statements, w.schema.Assert(r, rows)...)
		}
	}
	for _, r := range slices.Sorted(maps.Keys(stale)) {
		for subjects := range slices.Chunk(stale[r], rowsPerUpdate) {
			statements = append(statements, w.schema.DropNulls(r, subjects))
		}
	}
	return statements
}
