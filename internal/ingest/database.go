package ingest

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/relational"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Database is a snapshot that is being read for a source.
type Database struct {
	Snapshot *relational.Snapshot
	// Name stands for it as a file's name would.
	Name, Source string
	// Remembered is what the source is to remember.
	Remembered Origin
}

// ReadMapped reads the triples that a mapping makes of the database, as [ReadDocument] does those of a file.
func (db Database) ReadMapped(mapping relational.Mapping, declare bool, warn func(format string, args ...any)) (*Document, error) {
	names := &mappedRows{}
	d := &Document{Name: db.Name, Source: db.Source, Ignored: map[string]int{}, mapping: db.Remembered.encode(), rows: names}
	typeOf, err := d.readTriples(func(sink rdf.Sink) error {
		var last relational.RowName
		return mapping(db.Snapshot, func(t rdf.Triple, from relational.RowName) error {
			if from != last || names.rows.Len() == 0 {
				names.add(from)
				last = from
			}
			t.Line = names.rows.Len()
			return sink(t)
		}, warn)
	})
	if err != nil {
		return nil, err
	}
	digest := sha256.New()
	names.rows.Seal(digest)
	var piece []byte
	for _, t := range d.terms {
		piece = append(rdf.AppendTerm(piece[:0], t), '\n')
		digest.Write(piece)
	}
	for _, t := range d.triples {
		piece = piece[:0]
		for _, n := range [...]int32{t.subject, t.predicate, t.object, t.line, int32(t.graph)} {
			piece = binary.AppendUvarint(piece, uint64(n))
		}
		digest.Write(piece)
	}
	fmt.Fprintf(digest, "%q", names.tables)
	d.Digest = hex.EncodeToString(digest.Sum(nil))
	return d, d.interpret(typeOf, declare)
}

// mappedRows names the rows that a mapping has read. Each has one cell, its key.
type mappedRows struct {
	rows relational.Rows
	// The rows of tables[i] begin at the line firsts[i].
	tables []string
	firsts []int32
}

func (m *mappedRows) add(name relational.RowName) {
	m.rows.Add([]relational.Value{{Text: name.Key}})
	if len(m.tables) == 0 || m.tables[len(m.tables)-1] != name.Table {
		m.tables, m.firsts = append(m.tables, name.Table), append(m.firsts, int32(m.rows.Len()))
	}
}

func (m *mappedRows) RowName(line int32) relational.RowName {
	var key [1]relational.Value
	m.rows.Read(int(line)-1, key[:])
	next, _ := slices.BinarySearch(m.firsts, line+1)
	return relational.RowName{Table: m.tables[next-1], Key: key[0].Text}
}

// queryName stands for the result of a query where a table's name would.
const queryName = "query"

// ReadTable reads the rows of a table or of a query.
func (db Database) ReadTable(q Query) (*TableFile, error) {
	t := &sqlTable{name: queryName, flags: q.Flags, origin: db.Remembered.encode()}
	query, key := q.SQL, []string(nil)
	if q.Table != "" {
		found, quoted, err := db.findTable(q.Table)
		if err != nil {
			return nil, err
		}
		t.name, key, query = found.Name, found.Key(), "SELECT * FROM "+quoted
	}
	columns, err := db.Snapshot.Columns(query)
	if err != nil {
		return nil, aboutQuery(q, err)
	}
	t.columns = columns
	for _, name := range key {
		t.key = append(t.key, relational.ColumnIndex(columns, name))
	}
	if slices.Contains(t.key, -1) {
		// MySQL leaves an invisible column out of *.
		t.key = nil
	}
	err = db.Snapshot.Each(query, func(row []relational.Value) error {
		if t.rows.Len() == math.MaxInt32 {
			return diag.New(diag.Unsupported, "%s: %s has too many rows for one load", db.Name, t.name).Fix("load it in parts, with --sql")
		}
		t.rows.Add(row)
		return nil
	})
	if err != nil {
		return nil, aboutQuery(q, err)
	}
	digest := sha256.New()
	fmt.Fprintf(digest, "%q %v %v %s", t.name, columns, t.key, q.Flags.encode())
	t.rows.Seal(digest)
	return &TableFile{Name: db.Name, Source: db.Source, digest: hex.EncodeToString(digest.Sum(nil)), sql: t}, nil
}

func aboutQuery(q Query, err error) error {
	if d, known := errors.AsType[*diag.Diagnostic](err); known && q.Table == "" {
		d.Cause = "--sql: " + d.Cause
	}
	return err
}

// findTable returns a table and its name for a query. One in another schema, as SCHEMA.NAME, has no known keys.
func (db Database) findTable(name string) (found *relational.Table, quoted string, err error) {
	s := db.Snapshot
	found, err = s.Table(name)
	if err != nil {
		return nil, "", err
	}
	if found != nil {
		return found, s.Quote(found.Name), nil
	}
	// An account may be unable to list a table, and then the engine says best what is wrong.
	quoted = s.Quote(name)
	if schema, table, qualified := strings.Cut(name, "."); qualified {
		quoted = s.Quote(schema) + "." + s.Quote(table)
	}
	_, err = s.Columns("SELECT * FROM " + quoted)
	if !errors.Is(err, relational.ErrNoTable) {
		return &relational.Table{Name: name}, quoted, err
	}
	tables, err := s.Tables()
	suggester := notation.NewSuggester(name)
	var names []string
	for _, t := range tables {
		if !t.Ours {
			names = append(names, t.Name)
			suggester.Offer(t.Name, t.Name)
		}
	}
	const listed = 20
	remedy := "choose one of " + strings.Join(names[:min(listed, len(names))], ", ")
	switch {
	case len(names) == 0:
		remedy = "it has none that this account can see; check --from"
	case len(names) > listed:
		remedy += fmt.Sprintf(" and %d more", len(names)-listed)
	}
	return nil, "", cmp.Or[error](err, diag.New(diag.UnknownName, "%s has no table or view %q", db.Name, name).Fix("%s", cmp.Or(suggester.Question(), remedy)))
}

// rowsFileIn is [Document.FileIn] for what was read from a database.
func (d *Document) rowsFileIn(p *change.Proposal, source string) int32 {
	var remembered string
	id := -1
	for i, f := range p.Files {
		if f.Source == source && f.Kind != store.Lineage {
			remembered = f.Mapping
		}
		if f.Source == source && f.IsRelational() && f.Digest == d.Digest {
			id = i
		}
	}
	if id < 0 || remembered != d.mapping {
		id = len(p.Files)
		p.Files = append(p.Files, store.File{Source: source, Name: d.Name, Digest: d.Digest, Kind: store.Data, Mapping: d.mapping, NewOrigin: remembered != d.mapping})
	}
	p.Files[id].Rows = d.rows
	return int32(id)
}

// place names a line, or the row that it stands for.
func (d *Document) place(line int) proof.Place {
	return store.File{Source: d.Source, Name: d.Name, Rows: d.rows}.Place(int32(line))
}

// pos is [Document.place] for a diagnostic.
func (d *Document) pos(line int) diag.Pos {
	if d.rows == nil {
		return diag.Pos{File: d.Name, Line: line}
	}
	return diag.Pos{File: d.place(line).String()}
}

// WriteTable sends the triples of a table's document to a sink. It fails on the first cell that breaks a rule, and on a denial, which is no triple.
func (d *Document) WriteTable(sink rdf.Sink) error {
	if len(d.invalid) > 0 {
		v := d.invalid[0]
		return diag.At(d.pos(v.Statements[0].Places[0].Line), diag.Input, "%s", v.Cause).Fix("%s", v.Remedy)
	}
	if i := slices.IndexFunc(d.triples, func(t triple) bool { return t.negated }); i >= 0 {
		return diag.At(d.pos(int(d.triples[i].line)), diag.Unsupported, "the row denies a fact, which no triple can").Fix("load the table, and run ontodb export")
	}
	term := func(i int32) rdf.Term {
		if d.terms[i].Kind == rdf.IRI {
			return rdf.Resource(d.terms[i].Value)
		}
		return d.terms[i]
	}
	for _, t := range d.triples {
		if err := sink(rdf.Triple{Subject: term(t.subject), Predicate: d.terms[t.predicate].Value, Object: term(t.object)}); err != nil {
			return err
		}
	}
	return nil
}
