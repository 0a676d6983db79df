package sqlgen

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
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
func (d Dialect) Table(t TableName) string {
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

// UserKey is a foreign key that ontodb did not make.
type UserKey struct {
	// Name is empty on SQLite, whose catalog does not give it.
	Name                string
	Child, Parent       TableName
	Columns, References []string
	// Defaults holds an expression for each column's default, where the engine has [SetDefault].
	Defaults           []string
	OnDelete, OnUpdate KeyAction
}

func (k *UserKey) String() string {
	return strings.TrimSpace(k.Name + " " + k.Child.String() + "(" + expr.List(k.Columns) + ") REFERENCES " + k.Parent.String() + "(" + expr.List(k.References) + ")")
}

// Tuple holds the values of some columns as SQL literals.
type Tuple []string

// NullTuple returns a tuple of NULLs.
func NullTuple(width int) Tuple { return slices.Repeat(Tuple{"NULL"}, width) }

// HasNull reports whether a value is NULL, so that no foreign key matches the tuple.
func (t Tuple) HasNull() bool { return slices.Contains(t, "NULL") }

func (t Tuple) String() string { return "(" + expr.List(t) + ")" }

// FactTable names the table that holds a relation's rows.
func (s *Schema) FactTable(r compiler.Relation) string { return s.layout.location(r).table }

// definitionOf returns the definition of [Schema.FactTable].
func (s *Schema) definitionOf(r compiler.Relation) plan.Table {
	if t, separate := s.layout.(*tables); separate {
		return t.table(r)
	}
	return s.packedTable(s.layout.location(r))
}

// IsUnique reports whether no two rows of a relation's table can agree in some columns.
func (s *Schema) IsUnique(r compiler.Relation, columns []string) bool {
	return s.definitionOf(r).IsUnique(columns)
}

// Projection returns a function that gives the values which a row of a relation has in some columns of its table.
func (s *Schema) Projection(r compiler.Relation, columns []string) func(Row) Tuple {
	row := &literalRow{dialect: s.dialect}
	write := s.FactWriter(row, r)
	return func(fact Row) Tuple {
		row.cells = row.cells[:0]
		write(fact)
		values := NullTuple(len(columns))
		for i, name := range columns {
			if place := plan.FindColumn(row.columns, name); place >= 0 {
				values[i] = row.cells[place]
			}
		}
		return values
	}
}

// literalRow is the [Rows] that spells the cells of one row.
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

func (d Dialect) names(columns []string) []string {
	quoted := make([]string, len(columns))
	for i, c := range columns {
		quoted[i] = d.Name(c)
	}
	return quoted
}

// Literals returns a query for the value of each expression as a SQL literal.
func (d Dialect) Literals(expressions []string) string { return "SELECT " + d.literals(expressions) }

func (d Dialect) literals(expressions []string) string {
	literal := mysqlLiteral
	if d == SQLite {
		literal = sqliteLiteral
	}
	spelled := make([]string, len(expressions))
	for i, e := range expressions {
		spelled[i] = literal(e)
	}
	return expr.List(spelled)
}

// RowCounts returns a query for one row, which says for each tuple how many rows of a key's parent have it.
func (d Dialect) RowCounts(k *UserKey, tuples []Tuple) string {
	counts := make([]string, len(tuples))
	for i, t := range tuples {
		counts[i] = "(SELECT count(*) FROM " + d.Table(k.Parent) + " WHERE " + Tuple(d.names(k.References)).String() + " = " + t.String() + ")"
	}
	return "SELECT " + expr.List(counts)
}

// Referrers spells the statements on the rows that refer, through one key, to some tuples of its parent.
type Referrers struct {
	Dialect Dialect
	Key     *UserKey
	// Collations, if set, are those of the parent's columns. The engine compares by them, whatever the child's are.
	Collations []string
}

func (r Referrers) columns() string {
	columns := r.Dialect.names(r.Key.Columns)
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
	query := "SELECT CASE" + which.String() + " END, " + r.Dialect.literals(r.Dialect.names(columns)) + " FROM " + r.Dialect.Table(r.Key.Child) + r.where(tuples)
	if lock {
		return r.Dialect.implementation().Locking(query)
	}
	return query
}

// Delete returns the statement that removes the rows.
func (r Referrers) Delete(tuples []Tuple) string {
	return "DELETE FROM " + r.Dialect.Table(r.Key.Child) + r.where(tuples)
}

// Update returns the statement that gives the rows' key other values.
func (r Referrers) Update(tuples []Tuple, values Tuple) string {
	settings := r.Dialect.names(r.Key.Columns)
	for i := range settings {
		settings[i] += " = " + values[i]
	}
	return "UPDATE " + r.Dialect.Table(r.Key.Child) + " SET " + expr.List(settings) + r.where(tuples)
}

// DeleteChildrenFirst is [Schema.Erase] in an order that keeps ontodb's own foreign keys, so that the engine may check them.
func (s *Schema) DeleteChildrenFirst(rows map[compiler.Relation][]Row) (statements []string) {
	depths := map[compiler.Relation]int{}
	if s.Program.Options.Layout != compiler.Packed {
		for _, shelf := range s.layout.factTables() {
			depths[compiler.Relation(shelf.key)] = shelf.depth
		}
	}
	levels := map[int][][]Row{}
	for r := range rows {
		if levels[depths[r]] == nil {
			levels[depths[r]] = make([][]Row, 2*len(s.Program.Predicates))
		}
		levels[depths[r]][r] = rows[r]
	}
	for _, depth := range slices.Backward(slices.Sorted(maps.Keys(levels))) {
		statements = append(statements, s.Erase(levels[depth], func(compiler.Relation) bool { return false })...)
	}
	return statements
}
