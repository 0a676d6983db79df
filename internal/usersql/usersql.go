// Package usersql spells the SQL that keeps a user's own foreign keys, views and triggers working
// while ontodb changes the tables that they name, and finds what a new schema would take from them.
// It is pure: the engines find the objects, and the store runs the statements.
package usersql

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/sqlgen"
)

// TableName names a table or a view. Schema is empty for one in ontodb's own schema.
type TableName struct{ Schema, Name string }

func (t TableName) String() string {
	if t.Schema == "" {
		return t.Name
	}
	return t.Schema + "." + t.Name
}

// Table quotes the name of a table in any schema.
func Table(d sqlgen.Dialect, t TableName) string {
	if t.Schema == "" {
		return d.Name(t.Name)
	}
	return d.Name(t.Schema) + "." + d.Name(t.Name)
}

// KeyAction is what a foreign key does to its rows when the row that they refer to goes or changes.
type KeyAction string

// The actions that change rows. Any other refuses.
const (
	Cascade    KeyAction = "CASCADE"
	SetNull    KeyAction = "SET NULL"
	SetDefault KeyAction = "SET DEFAULT"
)

// Key is a foreign key that ontodb did not make.
type Key struct {
	// Name is empty on SQLite, whose catalog does not give it.
	Name                string
	Child, Parent       TableName
	Columns, References []string
	// Defaults holds an expression for each column's default, where the engine has [SetDefault].
	Defaults           []string
	OnDelete, OnUpdate KeyAction
	// LeftToEngine says that only the engine can apply the key, as when the account may not read its rows.
	LeftToEngine bool
}

func (k *Key) String() string {
	return strings.TrimSpace(k.Name + " " + k.Child.String() + "(" + expr.List(k.Columns) + ") REFERENCES " + k.Parent.String() + "(" + expr.List(k.References) + ")")
}

// Reachable returns the keys of a server that touch ontodb's schema, or lead there through others.
func Reachable(keys []*Key) []*Key {
	children := map[TableName]bool{}
	leads := func(k *Key) bool {
		return k.Parent.Schema == "" || k.Child.Schema == "" || children[k.Parent]
	}
	for found := true; found; {
		found = false
		for _, k := range keys {
			if leads(k) && !children[k.Child] {
				children[k.Child], found = true, true
			}
		}
	}
	return slices.DeleteFunc(keys, func(k *Key) bool { return !leads(k) })
}

// Tuple holds the values of some columns as SQL literals.
type Tuple []string

// NullTuple returns a tuple of NULLs.
func NullTuple(width int) Tuple { return slices.Repeat(Tuple{"NULL"}, width) }

// HasNull reports whether a value is NULL, so that no foreign key matches the tuple.
func (t Tuple) HasNull() bool { return slices.Contains(t, "NULL") }

func (t Tuple) String() string { return "(" + expr.List(t) + ")" }

// Projection returns a function that gives the values which a row of a relation has in some columns of the table that spells it.
func Projection(s *sqlgen.Schema, r compiler.Relation, columns []string) func(sqlgen.Row) Tuple {
	row := &literalRow{dialect: syntax(s.Dialect)}
	write := s.OwnTables().FactWriter(row, r)
	return func(fact sqlgen.Row) Tuple {
		row.cells = row.cells[:0]
		write(fact)
		return row.values(columns)
	}
}

// literalRow is the [sqlgen.Rows] that spells the cells of one row.
type literalRow struct {
	dialect        dialect.Dialect
	columns, cells []string
}

func (w *literalRow) Begin(_ string, columns ...string) { w.columns = columns }
func (w *literalRow) Int(n int64)                       { w.Computed(strconv.FormatInt(n, 10)) }
func (w *literalRow) Real(f float64)                    { w.Computed(strconv.FormatFloat(f, 'e', -1, 64)) }
func (w *literalRow) Text(text string)                  { w.Computed(w.dialect.Text(text)) }
func (w *literalRow) Null()                             { w.Computed("NULL") }
func (w *literalRow) Computed(expression string)        { w.cells = append(w.cells, expression) }

func quoted(d sqlgen.Dialect, columns []string) []string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = d.Name(c)
	}
	return names
}

// Literals returns a query for the value of each expression as a SQL literal.
func Literals(d sqlgen.Dialect, expressions []string) string {
	return "SELECT " + literals(d, expressions)
}

func literals(d sqlgen.Dialect, expressions []string) string {
	spelled := make([]string, len(expressions))
	for i, e := range expressions {
		spelled[i] = syntax(d).AsLiteral(e)
	}
	return expr.List(spelled)
}

// RowCounts returns a query for one row, which says for each tuple how many rows of a key's parent have it.
func RowCounts(d sqlgen.Dialect, k *Key, tuples []Tuple) string {
	counts := make([]string, len(tuples))
	for i, t := range tuples {
		counts[i] = "(SELECT count(*) FROM " + Table(d, k.Parent) + " WHERE " + Tuple(quoted(d, k.References)).String() + " = " + t.String() + ")"
	}
	return "SELECT " + expr.List(counts)
}

// Referrers spells the statements on the rows that refer, through one key, to some tuples of its parent.
type Referrers struct {
	Dialect sqlgen.Dialect
	Key     *Key
	// Collations, if set, are those of the parent's columns. The engine compares by them, whatever the child's are.
	Collations []string
}

func (r Referrers) columns() string {
	columns := quoted(r.Dialect, r.Key.Columns)
	for i, collation := range r.Collations {
		columns[i] += " COLLATE " + r.Dialect.Name(collation)
	}
	return Tuple(columns).String()
}

func (r Referrers) where(tuples []Tuple) string {
	spelled := make([]string, len(tuples))
	for i, t := range tuples {
		spelled[i] = t.String()
	}
	return " WHERE " + r.columns() + " IN (" + expr.List(spelled) + ")"
}

// Select returns a query that gives, for each such row, the index of its tuple and then some columns as literals.
// With lock, no such row can come or change until the transaction ends.
func (r Referrers) Select(tuples []Tuple, columns []string, lock bool) string {
	var which strings.Builder
	for i, t := range tuples {
		which.WriteString(" WHEN " + r.columns() + " = " + t.String() + " THEN " + expr.Int(i))
	}
	query := "SELECT CASE" + which.String() + " END, " + literals(r.Dialect, quoted(r.Dialect, columns)) + " FROM " + Table(r.Dialect, r.Key.Child) + r.where(tuples)
	if lock {
		return syntax(r.Dialect).Locking(query)
	}
	return query
}

// Delete returns the statement that removes the rows.
func (r Referrers) Delete(tuples []Tuple) string {
	return "DELETE FROM " + Table(r.Dialect, r.Key.Child) + r.where(tuples)
}

// Update returns the statement that gives the rows' key other values.
func (r Referrers) Update(tuples []Tuple, values Tuple) string {
	settings := quoted(r.Dialect, r.Key.Columns)
	for i := range settings {
		settings[i] += " = " + values[i]
	}
	return "UPDATE " + Table(r.Dialect, r.Key.Child) + " SET " + expr.List(settings) + r.where(tuples)
}

// syntax returns the dialect of a schema, which package sqlgen has found before.
func syntax(d sqlgen.Dialect) dialect.Dialect {
	found, err := dialect.ByName(string(d))
	if err != nil {
		panic("usersql: " + err.Error())
	}
	return found
}
