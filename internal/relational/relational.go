// Package relational is an existing SQL database as a source of data: its tables and keys, and the rows of
// queries with each value in its natural RDF form, as section 10 of R2RML defines that.
//
// A [Snapshot] sees one state of the database, and cannot change it. Each engine implements a [Session] for it,
// and this package holds what they share. It imports no driver. Every failure is a *diag.Diagnostic or a cancellation.
package relational

import (
	"slices"
	"strings"
)

// Column is a column of a table, or of a query's result.
type Column struct {
	Name string
	Type Type
	// SQLType is the type as the engine names it. It may be empty for a query's column.
	SQLType string
	// NotNull is known only for a table's column.
	NotNull bool
}

// Table is a table or a view.
type Table struct {
	Name    string
	View    bool
	Columns []Column
	// PrimaryKey is empty if there is none. UniqueKeys leaves it out, and also the indexes on expressions or on some rows.
	PrimaryKey  []string
	UniqueKeys  [][]string
	ForeignKeys []ForeignKey
	// Ours says that ontodb made it, in a database that it shares with the user's own tables. Only [Snapshot.Tables] sets it.
	Ours bool
}

// ForeignKey says that some columns hold the values of References in a row of Parent.
// All names are spelled as their own tables spell them.
type ForeignKey struct {
	Columns []string
	// ParentSchema is empty for a parent in the snapshot's own schema. SQLite allows a parent that does not exist.
	ParentSchema, Parent string
	References           []string
}

// ColumnIndex returns the place of the column that has exactly some name, or -1.
func ColumnIndex(columns []Column, name string) int {
	return slices.IndexFunc(columns, func(c Column) bool { return c.Name == name })
}

// Key returns the columns that best tell a table's rows apart: its primary key, or else a unique key without NULLs, or none.
func (t *Table) Key() []string {
	if len(t.PrimaryKey) > 0 {
		return t.PrimaryKey
	}
	allowsNull := func(name string) bool {
		i := ColumnIndex(t.Columns, name)
		return i < 0 || !t.Columns[i].NotNull
	}
	for _, key := range t.UniqueKeys {
		if !slices.ContainsFunc(key, allowsNull) {
			return key
		}
	}
	return nil
}

// RowName says which row something came from.
type RowName struct {
	// Table is a table's name, or what stands for a query.
	Table string
	// Key is what [SpellKey] returns, or for a row without a key, something such as "row 17".
	Key string
}

func (n RowName) String() string { return n.Table + "(" + n.Key + ")" }

// longestKeyPart is how many characters of a value a key shows.
const longestKeyPart = 200

// SpellKey spells the values that a row has in the columns at some places, as in "order=7, item='A 1'".
func SpellKey(columns []Column, row []Value, places []int) string {
	var key strings.Builder
	for i, place := range places {
		if i > 0 {
			key.WriteString(", ")
		}
		key.WriteString(columns[place].Name)
		key.WriteByte('=')
		key.WriteString(row[place].String())
	}
	return key.String()
}

// Catalog gathers tables from an engine's lists of columns and of the parts of keys.
type Catalog struct {
	tables []Table
	places map[string]int
	// lastKey is the key that the latest part belonged to.
	lastKey [2]string
}

// AddTable adds a table or a view, without its columns.
func (c *Catalog) AddTable(name string, view bool) {
	if c.places == nil {
		c.places = map[string]int{}
	}
	c.places[name] = len(c.tables)
	c.tables = append(c.tables, Table{Name: name, View: view})
}

// AddColumn adds a column after the others of its table, if that has been added.
func (c *Catalog) AddColumn(table string, column Column) {
	if place, known := c.places[table]; known {
		c.tables[place].Columns = append(c.tables[place].Columns, column)
	}
}

// KeyPart is one column of a key.
type KeyPart struct {
	// Key tells the key from the others of its Table.
	Table, Key, Column string
	Primary            bool
	// Parent is empty unless the key is a foreign one.
	ParentSchema, Parent, Reference string
}

// AddKeyPart adds a column to a key, once all tables have theirs. The parts of one key must come together, and in order.
func (c *Catalog) AddKeyPart(part KeyPart) {
	place, known := c.places[part.Table]
	if !known {
		return
	}
	t, key := &c.tables[place], [2]string{part.Table, part.Key}
	isNew := key != c.lastKey
	c.lastKey = key
	switch {
	case part.Primary:
		t.PrimaryKey = append(t.PrimaryKey, part.Column)
	case part.Parent != "":
		if isNew {
			t.ForeignKeys = append(t.ForeignKeys, ForeignKey{ParentSchema: part.ParentSchema, Parent: part.Parent})
		}
		k := &t.ForeignKeys[len(t.ForeignKeys)-1]
		k.Columns, k.References = append(k.Columns, part.Column), append(k.References, part.Reference)
	default:
		if isNew {
			t.UniqueKeys = append(t.UniqueKeys, nil)
		}
		last := len(t.UniqueKeys) - 1
		t.UniqueKeys[last] = append(t.UniqueKeys[last], part.Column)
	}
}

// Tables returns the tables in order of name, with their keys in an order that does not depend on the engine.
func (c *Catalog) Tables() []Table {
	slices.SortFunc(c.tables, func(a, b Table) int { return strings.Compare(a.Name, b.Name) })
	for i := range c.tables {
		t := &c.tables[i]
		t.UniqueKeys = slices.DeleteFunc(t.UniqueKeys, func(key []string) bool { return slices.Equal(key, t.PrimaryKey) })
		slices.SortFunc(t.UniqueKeys, slices.Compare)
		t.UniqueKeys = slices.CompactFunc(t.UniqueKeys, slices.Equal)
		for k := range t.ForeignKeys {
			c.respell(&t.ForeignKeys[k])
		}
		slices.SortStableFunc(t.ForeignKeys, func(a, b ForeignKey) int {
			return ColumnIndex(t.Columns, a.Columns[0]) - ColumnIndex(t.Columns, b.Columns[0])
		})
	}
	return c.tables
}

// respell spells a key's references as its parent does. An engine may keep them as they were typed, and leave out those to a primary key.
func (c *Catalog) respell(k *ForeignKey) {
	place := findName(c.tables, k.Parent, func(t Table) string { return t.Name })
	if place < 0 || k.ParentSchema != "" {
		return
	}
	parent := &c.tables[place]
	k.Parent = parent.Name
	for i, name := range k.References {
		column := findName(parent.Columns, name, func(c Column) string { return c.Name })
		switch {
		case column >= 0:
			k.References[i] = parent.Columns[column].Name
		case name == "" && i < len(parent.PrimaryKey):
			k.References[i] = parent.PrimaryKey[i]
		}
	}
}

// findName returns the place of the item that has a name, or else of the only one that has it in another case, or -1.
func findName[T any](items []T, name string, nameOf func(T) string) int {
	exact := slices.IndexFunc(items, func(item T) bool { return nameOf(item) == name })
	if exact >= 0 {
		return exact
	}
	isAlike := func(item T) bool { return strings.EqualFold(nameOf(item), name) }
	first := slices.IndexFunc(items, isAlike)
	if first >= 0 && slices.ContainsFunc(items[first+1:], isAlike) {
		return -1
	}
	return first
}
