package ingest

import (
	"encoding/base64"
	"encoding/hex"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/table"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/relational"
)

// sqlTable is a table of a database, or the result of a query. It is mapped as a CSV file is, but for three things.
// A cell has a type, so nothing is guessed from its looks. Only NULL is no value. And a row is known by its key.
type sqlTable struct {
	name    string
	columns []relational.Column
	// key holds the places of the columns of the table's own key, if it has one.
	key  []int
	rows relational.Rows
	// flags say what the columns mean, and origin is the encoded [Origin].
	flags  Mapping
	origin string
}

// spread returns the rows as text, each with its number as its line. The result takes several times their memory.
func (t *sqlTable) spread(database string) *table.Table {
	spread := &table.Table{Name: database + " " + t.name, Rows: make([]table.Row, t.rows.Len())}
	for _, c := range t.columns {
		spread.Header.Cells = append(spread.Header.Cells, c.Name)
	}
	values := make([]relational.Value, len(t.columns))
	cells := make([]string, 0, len(spread.Rows)*len(values))
	for i := range spread.Rows {
		t.rows.Read(i, values)
		for _, v := range values {
			cells = append(cells, v.Unpadded())
		}
		spread.Rows[i] = table.Row{Line: i + 1, Cells: cells[len(cells)-len(values):]}
	}
	if len(spread.Rows) == 0 {
		spread.Notes = []string{spread.Name + ": there are no rows"}
	}
	return spread
}

// keyedRows names a table's rows by the columns at some places, or with none, by their numbers.
type keyedRows struct {
	table *sqlTable
	key   []int
}

func (k *keyedRows) RowName(line int32) relational.RowName {
	name := relational.RowName{Table: k.table.name}
	if line == 0 {
		return name
	}
	if len(k.key) == 0 {
		name.Key = "row " + strconv.Itoa(int(line))
		return name
	}
	values := make([]relational.Value, slices.Max(k.key)+1)
	k.table.rows.Read(int(line)-1, values)
	name.Key = relational.SpellKey(k.table.columns, values, k.key)
	return name
}

// useSQL makes a conversion that of a table of a database.
func (c *conversion) useSQL(f *TableFile) {
	c.sql, c.values = f.sql, make([]relational.Value, len(f.sql.columns))
	c.Name, c.mapping, c.remapped, c.rows = f.Name, f.sql.origin, false, &keyedRows{f.sql, f.sql.key}
}

// ownKey returns the columns of the table's own key, unless one of them is skipped.
func (c *conversion) ownKey() (key []*column) {
	if c.sql == nil {
		return nil
	}
	for _, place := range c.sql.key {
		key = append(key, c.columns[place])
	}
	if slices.ContainsFunc(key, c.skipped) {
		return nil
	}
	return key
}

// nameRowsBy has rows without a key of their own go by the columns that name their individuals.
func (c *conversion) nameRowsBy(id []*column) {
	if c.sql == nil || len(c.sql.key) > 0 {
		return
	}
	named := &keyedRows{table: c.sql}
	for _, col := range id {
		named.key = append(named.key, col.index)
	}
	c.rows = named
}

// value returns a cell as the database gave it. That of a file is NULL.
func (c *conversion) value(row table.Row, col *column) relational.Value {
	if c.sql == nil {
		return relational.Value{}
	}
	if c.valuesOf != row.Line {
		c.sql.rows.Read(row.Line-1, c.values)
		c.valuesOf = row.Line
	}
	return c.values[col.index]
}

// isEmptyText reports whether a cell is the empty string, in a column where that is a value.
func (c *conversion) isEmptyText(row table.Row, col *column) bool {
	if col.datatype != literal.String {
		return false
	}
	v := c.value(row, col)
	return v.Type.IsText() && v.Unpadded() == ""
}

var naturalDatatypes = func() (names [relational.DateTime + 1]string) {
	for t := relational.Text; t <= relational.DateTime; t++ {
		names[t] = literal.Shorten(t.Datatype())
	}
	return names
}()

// chooseSQLDatatype is the rest of [conversion.chooseDatatype] for a column of a database.
func (c *conversion) chooseSQLDatatype(col *column, open bool) {
	addresses, others := 0, 0
	for _, row := range c.table.Rows {
		cell := col.text(row)
		isText := cell != "" && c.value(row, col).Type.IsText()
		switch {
		case cell == "":
		case !open && isText && col.datatype != literal.String:
			col.habits.observe(cell)
		case open && isText && others == 0 && address.MatchString(cell):
			addresses++
		default:
			others++
		}
	}
	switch {
	case !open:
	case addresses > 0 && others == 0 && col.property.Objects == compiler.Either:
		col.datatype = ""
	default:
		col.datatype, col.natural = literal.String, true
	}
}

// fit is [habits.fit] for a cell of any table. A value of a database is what its type says, and is only converted.
func (c *conversion) fit(row table.Row, col *column, cell, datatype string, ranges []compiler.Test) (v compiler.Value, wanted, remedy string) {
	given := c.value(row, col)
	if given.IsNull() || given.Type.IsText() || col.prefix != "" {
		return col.habits.fit(cell, datatype, ranges)
	}
	v = compiler.Value{Text: cell, Datatype: naturalDatatypes[given.Type]}
	switch {
	case (col.natural || v.Datatype == datatype) && outside(v, ranges) == nil:
		return v, "", ""
	case given.Type == relational.Boolean && literal.IsNumeric(datatype):
		// MySQL's TINYINT(1) may be meant as a number.
		cell = map[string]string{"false": "0", "true": "1"}[cell]
	case given.Type == relational.Binary && datatype == "xsd:base64Binary":
		// The reader wrote these digits.
		data, _ := hex.DecodeString(cell)
		cell = base64.StdEncoding.EncodeToString(data)
	}
	return habits{mark: decimalPoint}.fit(cell, datatype, ranges)
}
