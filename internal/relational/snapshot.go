package relational

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Options say how a snapshot reads.
type Options struct {
	// StandardSQL has double quotes stand for names and || join texts on every engine, as a mapping expects.
	// Otherwise a query means what it does in the engine's own client.
	StandardSQL bool
}

// Session is an engine's half of a [Snapshot]: a transaction that cannot write.
type Session interface {
	// String names the database for people, and Address reaches it again from any directory. Neither holds a password.
	String() string
	Address() string
	Syntax() Syntax
	Tables() ([]Table, error)
	// Columns and Each take a query that [Syntax.Check] has passed.
	Columns(query string) ([]Column, error)
	Each(query string, visit func(row []Value) error) error
	// Explain turns a driver's error into a diagnostic with a remedy.
	Explain(err error) error
	Close()
}

// These are what a failed query's diagnostic wraps, if the engine says so much.
var (
	ErrNoTable  = errors.New("the table does not exist")
	ErrNoColumn = errors.New("the column does not exist")
)

// Remedies that do not depend on the engine.
const (
	NoTableRemedy  = "check the table's name and its case, and that it is in the database that --from names"
	NoColumnRemedy = "check the column's name and its case"
	ReadOnlyRemedy = "a source is only read; give one SELECT that changes nothing, and calls no function that does"
)

// Snapshot is one state of a database. It runs one query at a time.
type Snapshot struct {
	session Session
	syntax  Syntax
	tables  []Table
	// listed says that tables has been read, and marked that each says whether it is Ours.
	listed, marked bool
}

// NewSnapshot takes a session whose transaction has begun.
func NewSnapshot(session Session) *Snapshot {
	return &Snapshot{session: session, syntax: session.Syntax()}
}

// String names the database for people, without any password.
func (s *Snapshot) String() string { return s.session.String() }

// Address is a URL or a path that reaches the database again, from any directory. It holds no password.
func (s *Snapshot) Address() string { return s.session.Address() }

// Close ends the transaction and the connection.
func (s *Snapshot) Close() { s.session.Close() }

// Quote spells the name of a table or a column for a query.
func (s *Snapshot) Quote(name string) string {
	quote := string(s.syntax.NameQuote)
	return quote + strings.ReplaceAll(name, quote, quote+quote) + quote
}

// Tables lists the tables and views of the database's schema, in order of name. The caller must not change them.
func (s *Snapshot) Tables() ([]Table, error) {
	tables, err := s.list()
	if err == nil && !s.marked {
		err = s.markOurs(tables)
		s.marked = err == nil
	}
	return tables, err
}

// list reads only the engine's catalog, which takes no right on any table.
func (s *Snapshot) list() ([]Table, error) {
	if s.listed {
		return s.tables, nil
	}
	tables, err := s.session.Tables()
	s.tables, s.listed = tables, err == nil
	return tables, s.session.Explain(err)
}

// markOurs marks the tables of an ontodb database, which lists them in ontodb_object.
func (s *Snapshot) markOurs(tables []Table) error {
	has := func(name string) bool {
		return slices.ContainsFunc(tables, func(t Table) bool { return t.Name == name })
	}
	if !has("ontodb_meta") {
		return nil
	}
	listed := map[string]bool{}
	if has("ontodb_object") {
		err := s.Each("SELECT name FROM ontodb_object WHERE kind IN ('TABLE', 'VIEW')", func(row []Value) error {
			listed[strings.ToLower(row[0].Text)] = true
			return nil
		})
		if err != nil {
			return err
		}
	}
	for i, t := range tables {
		tables[i].Ours = listed[strings.ToLower(t.Name)] || strings.HasPrefix(t.Name, "ontodb_")
	}
	return nil
}

// Table returns the table or view that has a name, or else the only one that has it in another case, or nil.
func (s *Snapshot) Table(name string) (*Table, error) {
	tables, err := s.list()
	place := findName(tables, name, func(t Table) string { return t.Name })
	if place < 0 || err != nil {
		return nil, err
	}
	return &tables[place], nil
}

// Subquery spells a query in brackets, so that it can stand where a table does.
func (s *Snapshot) Subquery(query string) (string, error) {
	query, err := s.syntax.Check(query)
	return "(" + query + ")", err
}

// Columns returns those of a query's result, and reads no row. Two of them may have one name. The snapshot outlasts its error.
func (s *Snapshot) Columns(query string) ([]Column, error) {
	query, err := s.syntax.Check(query)
	if err != nil {
		return nil, err
	}
	columns, err := s.session.Columns(query)
	return columns, s.session.Explain(err)
}

// Each streams the rows of a query. The slice is valid only during the call, and its strings for good. Visit must not use the snapshot.
// An error from it ends the read, and is returned as it is. After any error the snapshot can only be closed.
func (s *Snapshot) Each(query string, visit func(row []Value) error) error {
	query, err := s.syntax.Check(query)
	if err != nil {
		return err
	}
	var stopped error
	err = s.session.Each(query, func(row []Value) error {
		stopped = s.checkEncoding(row)
		if stopped == nil {
			stopped = visit(row)
		}
		return stopped
	})
	if stopped != nil {
		return stopped
	}
	return s.session.Explain(err)
}

func (s *Snapshot) checkEncoding(row []Value) error {
	for i, v := range row {
		if v.Type.IsText() && !utf8.ValidString(v.Text) {
			return diag.New(diag.Input, "%s: column %d holds %.60q, which is not UTF-8, in the row that begins with %s", s, i+1, v.Text, row[0]).
				Fix("correct the value, or read the column through a query that converts it")
		}
	}
	return nil
}

// Sink receives what a mapping makes of a row: a triple, which may have a graph. Its Line is not used.
// A blank node's label holds for the whole source, so it must not change while its row stays the same.
type Sink func(t rdf.Triple, from RowName) error

// Mapping sends the triples that it makes of a database to a sink, those of one row together. It returns the sink's error as it is.
type Mapping func(s *Snapshot, sink Sink, warn func(format string, args ...any)) error
