// Package sqlgen turns a Program into SQL. It is the only package that knows a dialect.
//
// One neutral plan of tables, routines and triggers is rendered for MySQL and
// MariaDB, which share a script, or for SQLite. The plan keeps three invariants:
//
//   - Each row that a client writes first updates ontodb_lock, and every read
//     in a trigger is a locking read, so writers are serial and see each other.
//   - No statement has a conflict clause, and every refusal is raised by a
//     trigger, so a client's IGNORE or REPLACE cannot hide one.
//   - No trigger relies on firing itself. Recursion goes through the work list
//     ontodb_work, which the outermost trigger drains.
package sqlgen

import (
	"fmt"
	"strings"

	"github.com/ontodb/ontodb/compiler"
)

// Dialect is a family of SQL engines.
type Dialect string

// The dialects. MySQL serves MariaDB too.
const (
	MySQL  Dialect = "mysql"
	SQLite Dialect = "sqlite"
)

// MaxName is the most characters in an individual's name, a datatype or a
// language on MySQL, where two names must fit a key of 3,072 bytes.
const MaxName = 380

// Object is one thing that a schema creates.
type Object struct {
	// Kind is TABLE, INDEX, VIEW, PROCEDURE or TRIGGER.
	Kind, Name string
	// Comment says why it exists.
	Comment string
	// SQL creates it, and has no delimiter.
	SQL string
	// Table names the table or view that a trigger or an index belongs to, and is dropped with. It is empty for other kinds.
	Table string
}

// Schema is the SQL for one Program in one dialect.
type Schema struct {
	Program *compiler.Program
	Dialect Dialect
	// Tables can be filled before Logic is created, which is quicker. The first is ontodb_meta.
	Tables []Object
	// Logic holds the indexes that can wait, the views, the routines and the triggers.
	Logic []Object

	dialect dialect
	layout  layout
	// books names the tables of ontodb's own records.
	books []string
}

// layout is what differs between the ways to store facts.
type layout interface {
	// plan adds the fact tables, their triggers, and the routines ontodb_put and ontodb_check.
	plan()
	// home says where a relation's facts are.
	home(r compiler.Relation) home
	// term returns what ontodb_term says of a predicate.
	term(r compiler.Relation) (table string, direct bool)
	// shape numbers the statement that runs a rule for one of its premises.
	shape(r *compiler.Rule, position int) int
	// shelves lists the tables of facts, and shelfOf picks one by an expression for a relation.
	shelves() []shelf
	shelfOf(relation string) string
}

// Open returns a schema that can read and write facts, and has no objects.
func Open(p *compiler.Program, d Dialect) *Schema {
	s := &Schema{Program: p, Dialect: d, dialect: d.implementation()}
	if p.Options.Layout == compiler.Packed {
		s.layout = newPacked(s)
	} else {
		s.layout = newTables(s)
	}
	return s
}

// Plan returns the whole schema.
func Plan(p *compiler.Program, d Dialect) *Schema {
	s := Open(p, d)
	s.planBooks()
	s.planRoutines()
	s.layout.plan()
	s.planUntell()
	s.planBridges()
	return s
}

func (s *Schema) addTable(t table) {
	created, indexes := s.dialect.table(t)
	s.Tables, s.Logic = append(s.Tables, created), append(s.Logic, indexes...)
}

func (s *Schema) addView(name, comment, query string) {
	s.Logic = append(s.Logic, s.dialect.view(name, comment, query))
}

func (s *Schema) addRoutine(r routine) { s.Logic = append(s.Logic, s.dialect.routine(r)...) }

func (s *Schema) addTrigger(t trigger) {
	if len(t.body) > 0 {
		s.Logic = append(s.Logic, s.dialect.trigger(t))
	}
}

// Name quotes the name of a table.
func (d Dialect) Name(name string) string { return d.implementation().name(name) }

// Text quotes a string.
func (d Dialect) Text(text string) string { return d.implementation().text(text) }

// Session returns the statements that prepare a connection for creating a schema or writing rows in bulk.
func (d Dialect) Session() []string { return d.implementation().session() }

// Begin returns the statements that start a transaction which sees one state of the database.
func (d Dialect) Begin(write bool) []string { return d.implementation().begin(write) }

// ReadOnly returns the statement that keeps a connection from writing.
func (d Dialect) ReadOnly() string { return d.implementation().readOnly() }

// Gate returns the statement that turns the triggers off for this connection's
// transaction, or on again. Other connections keep theirs.
func (d Dialect) Gate(off bool) string { return d.implementation().gate(off) }

// Inventory returns a query for the kind and name of each object in the
// database, and whether an interrupted command may have left it.
func (d Dialect) Inventory() string { return d.implementation().inventory() }

// Drop returns the statement that removes an object.
func (d Dialect) Drop(o Object) string { return "DROP " + o.Kind + " IF EXISTS " + d.Name(o.Name) }

// Script returns objects as the engine's own client takes them.
func (d Dialect) Script(objects []Object) string {
	var b strings.Builder
	delimiter := ";"
	for _, o := range objects {
		wanted := ";"
		if d == MySQL && (o.Kind == "PROCEDURE" || o.Kind == "TRIGGER") {
			wanted = "//"
		}
		if wanted != delimiter {
			delimiter = wanted
			fmt.Fprintf(&b, "DELIMITER %s\n\n", delimiter)
		}
		for line := range strings.Lines(o.Comment) {
			b.WriteString(Comment(strings.TrimSuffix(line, "\n")) + "\n")
		}
		b.WriteString(o.SQL + delimiter + "\n\n")
	}
	if delimiter != ";" {
		b.WriteString("DELIMITER ;\n\n")
	}
	return b.String()
}

// Comment returns text as a comment of one line. A dump tool wraps triggers in
// /* */, and a client reads backslashes, so neither survives.
func Comment(text string) string {
	text = strings.Map(func(r rune) rune {
		if r < ' ' || r == '\\' {
			return ' '
		}
		return r
	}, text)
	return "-- " + strings.ReplaceAll(strings.ReplaceAll(text, "*/", "* /"), "/*", "/ *")
}
