// Package plan describes tables, routines and triggers without the syntax of any engine.
// Package dialect renders them. The expressions inside them are already SQL text.
package plan

import (
	"slices"
	"strings"
)

// MaxName is the most characters in an individual's name, a datatype or a language, where a key's length is bounded.
const MaxName = 380

// ColumnType says what a column or a parameter holds.
type ColumnType int

// The types of columns.
const (
	NameColumn  ColumnType = iota // at most MaxName characters on a server
	AliasColumn                   // at most MaxAlias characters, and may be a key by itself
	TextColumn
	FlagTextColumn // a flag as a client has written it, which may be any text
	KeyColumn      // a literal's key
	FlagColumn
	IntColumn
	BigColumn
	RealColumn
	TimeColumn
	SerialColumn // counts up by itself
	RowColumn    // an integer that is the whole primary key
)

// MaxAlias is the most characters in a name that ontodb_tell takes for a predicate.
const MaxAlias = 760

// Column is a column of a table, or a parameter of a routine.
type Column struct {
	Name     string
	Kind     ColumnType
	Nullable bool
	// Default is an expression, or empty.
	Default string
}

// Index is an index besides the primary key.
type Index struct {
	Columns []string
	Unique  bool
	// Late says that it is made after a new database's rows, which is several times quicker. On SQLite all are.
	Late bool
	// RarelyRepeats says that few rows agree in its columns.
	RarelyRepeats bool
	// Where, if set, holds for all the rows that are looked up. An engine may leave the others out.
	Where string
}

// Reference is a foreign key.
type Reference struct {
	Name, Parent        string
	Columns, References []string
}

// Table is a table with its keys.
type Table struct {
	Name, Comment string
	// Stem begins the names of its indexes.
	Stem string
	// Family, if set, tells the table from those of an ontology, which are dropped when they are found half made.
	Family  string
	Columns []Column
	Primary []string
	Indexes []Index
	Foreign []Reference
}

// Routine is a procedure on MySQL, and a view with a trigger on SQLite.
// Sharing one keeps the tables that it names out of each calling trigger, and
// MySQL opens a table once for every trigger that names it, run or not.
type Routine struct {
	Name, Comment string
	Params        []Column
	// When, if set, is a condition that is tested once, before the body.
	When string
	Body []Action
}

// Switch is a routine that runs the one of its cases whose key is its first parameter, if any.
type Switch struct {
	Name, Comment string
	Params        []Column
	// Cases are in order of their keys.
	Cases []Case
	// Short says that the cases are a statement or two, none of which can change the key.
	Short bool
}

// Case is a part of a [Switch].
type Case struct {
	Key     int
	Comment string
	Body    []Action
}

// Entry is a table or a view of text columns, such as ontodb_tell, each of whose rows is a command.
type Entry struct {
	Name, Comment string
	Columns       []Column
	// Begin runs first, and sets the variable that Change reads to a number of the row's own.
	Begin  Action
	Change string
	Body   []Action
	// Together, if set, runs once instead of Body for a statement of several rows, on an engine that has those in [NewRows].
	Together []Action
}

// NewRows is the table of the rows that a statement has inserted, in the body of a trigger that runs once after it.
const NewRows = "new_rows"

// Trigger runs for each row that a client writes.
type Trigger struct {
	Name, Comment string
	// Event is as in "BEFORE INSERT".
	Event, Table string
	// Of lists the columns of which an UPDATE must set one for When to hold. An engine may then leave the trigger out of others.
	Of []string
	// When, if set, is a condition that SQLite tests once, before the body.
	When string
	Body []Action
	// Own runs instead for the rows that ontodb's routines write. It is for dialects that rewrite rows.
	Own []Action
	// PerStatement makes it run once for a statement. Deferrable lets a client put it off until its commit, and
	// makes it run for the writes of routines too. Both are for dialects that take sets.
	PerStatement, Deferrable bool
}

// Columns returns columns of one type that take no NULL.
func Columns(kind ColumnType, names ...string) []Column {
	columns := make([]Column, len(names))
	for i, name := range names {
		columns[i] = Column{Name: name, Kind: kind}
	}
	return columns
}

// Optional returns columns of one type that take NULL.
func Optional(kind ColumnType, names ...string) []Column {
	columns := Columns(kind, names...)
	for i := range columns {
		columns[i].Nullable = true
	}
	return columns
}

// Keys lists the primary key and the indexes.
func (t Table) Keys() []Index {
	return append([]Index{{Columns: t.Primary, Unique: true}}, t.Indexes...)
}

// IsUnique reports whether no two rows can agree in some columns.
func (t Table) IsUnique(columns []string) bool {
	return slices.ContainsFunc(t.Keys(), func(i Index) bool {
		return i.Unique && !slices.ContainsFunc(i.Columns, func(c string) bool { return FindColumn(columns, c) < 0 })
	})
}

// IsIndexed reports whether an index begins with some columns.
func (t Table) IsIndexed(columns []string) bool {
	return slices.ContainsFunc(t.Keys(), func(i Index) bool {
		return len(i.Columns) >= len(columns) && slices.EqualFunc(i.Columns[:len(columns)], columns, strings.EqualFold)
	})
}

// FindColumn finds a column's name, whose case no engine heeds.
func FindColumn(columns []string, name string) int {
	return slices.IndexFunc(columns, func(c string) bool { return strings.EqualFold(c, name) })
}

// IsText reports whether the type holds text.
func (t ColumnType) IsText() bool { return t < FlagColumn }
