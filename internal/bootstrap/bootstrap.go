// Package bootstrap drafts an ontology and an R2RML mapping from the tables and keys of a database.
//
// The two agree with each other and with the rows that were looked at, so they load as they are. They are written to be
// edited: names are those that a person would choose, and the order is that of the tables and their columns.
package bootstrap

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/r2rml"
	"github.com/ontodb/ontodb/internal/relational"
)

// Draft is an ontology and a mapping, both in Turtle.
type Draft struct {
	Ontology, Mapping string
	// Tables says what became of each table, in order of name.
	Tables              []Outcome
	Classes, Properties int
	Warnings            []string
}

// Outcome is what a table has become, in words.
type Outcome struct{ Table, Became string }

// model is what is to be written.
type model struct {
	namespace string
	tables    []*table
	// foldsCase says that the engine reads a name without quotes in lower case.
	foldsCase bool
	warnings  []string
}

// table is a table with what is known of it. It becomes a class, unless it has a link.
type table struct {
	relational.Table
	// key tells its rows apart, and may be empty.
	key         []string
	foreignKeys []*foreignKey
	// types are those that each column's values were seen to have.
	types [][]relational.Type
	// sampled says that it has more rows than were looked at.
	sampled bool

	class term
	// supers are the keys that make it a subclass. Its rows are then individuals of their parents.
	supers []*foreignKey
	// link is the key that gives the subjects of a table that becomes a property.
	link *foreignKey
	// properties are those that have the class as their domain.
	properties []*property
}

// foreignKey is one that can be joined.
type foreignKey struct {
	relational.ForeignKey
	parent *table
	// dangles says that a row has no parent, and respelled that a row spells the key otherwise than its parent does.
	dangles, respelled bool
}

// property is a column, a foreign key or a link table.
type property struct {
	term
	// source is the table that its statements come from.
	source *table
	// column is the place of a datatype property's values, and target gives those of an object property.
	column int
	target *foreignKey

	functional, inverseFunctional bool
}

// Make drafts both files for a snapshot that reads standard SQL. All terms and individuals are in the namespace.
func Make(db *relational.Snapshot, namespace string) (*Draft, error) {
	if err := r2rml.CheckBase(namespace); err != nil {
		return nil, err
	}
	if !strings.ContainsAny(namespace[len(namespace)-1:], "/#:") {
		namespace += "/"
	}
	all, err := db.Tables()
	if err != nil {
		return nil, err
	}
	m := &model{namespace: namespace}
	m.addTables(slices.DeleteFunc(slices.Clone(all), func(t relational.Table) bool { return t.Ours || t.View || len(t.Columns) == 0 }))
	if len(m.tables) == 0 {
		return nil, diag.New(diag.Input, "%s shows no table of the user's to this account", db).
			Fix("check the database and the schema in --from, and that the account may SELECT from the tables")
	}
	if err := m.survey(db); err != nil {
		return nil, err
	}
	m.findLinks()
	m.findSubclasses()
	m.nameClasses()
	m.addProperties()
	m.nameProperties()

	draft := &Draft{Ontology: m.ontology(), Mapping: m.mapping(), Warnings: m.warnings}
	for _, t := range m.tables {
		draft.Tables = append(draft.Tables, Outcome{t.Name, m.became(t)})
		draft.Properties += len(t.properties)
		if t.link == nil {
			draft.Classes++
		}
	}
	for _, t := range all {
		switch {
		case t.Ours:
		case t.View:
			draft.Tables = append(draft.Tables, Outcome{t.Name, "left out, as it is a view"})
		case len(t.Columns) == 0:
			draft.Tables = append(draft.Tables, Outcome{t.Name, "left out, as it shows no column"})
		}
	}
	slices.SortFunc(draft.Tables, func(a, b Outcome) int { return strings.Compare(a.Table, b.Table) })
	return draft, nil
}

func (m *model) warn(format string, args ...any) {
	m.warnings = append(m.warnings, fmt.Sprintf(format, args...))
}

func (m *model) addTables(tables []relational.Table) {
	byName := map[string]*table{}
	for _, t := range tables {
		byName[t.Name] = &table{Table: t, key: t.Key()}
		m.tables = append(m.tables, byName[t.Name])
	}
	for _, t := range m.tables {
		for _, key := range t.ForeignKeys {
			isRepeated := slices.ContainsFunc(t.foreignKeys, func(k *foreignKey) bool {
				return k.Parent == key.Parent && slices.Equal(k.Columns, key.Columns) && slices.Equal(k.References, key.References)
			})
			switch {
			case !r2rml.IsJoinable(key, tables):
				m.warn("%s", r2rml.Unjoinable(t.Name, key))
			case !isRepeated:
				t.foreignKeys = append(t.foreignKeys, &foreignKey{ForeignKey: key, parent: byName[key.Parent]})
			}
		}
		// Engines list the keys of one column in different orders.
		slices.SortStableFunc(t.foreignKeys, func(a, b *foreignKey) int {
			place := func(k *foreignKey) int { return relational.ColumnIndex(t.Columns, k.Columns[0]) }
			return cmp.Or(place(a)-place(b), strings.Compare(a.Parent, b.Parent))
		})
	}
}

func (m *model) became(t *table) string {
	if t.link != nil {
		p := t.linkProperty()
		return fmt.Sprintf("the property %s, from %s to %s", p.name, t.link.parent.class.name, p.target.parent.class.name)
	}
	text := "the class " + t.class.name
	before := ", a subclass of "
	for _, super := range t.supers {
		text += before + super.parent.class.name
		before = " and "
	}
	if len(t.key) == 0 {
		text += ", of blank nodes: it has no key"
	}
	return text
}
