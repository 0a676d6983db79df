// Package sqlgen turns a Program into SQL.
//
// One neutral plan of tables, routines and triggers is rendered for MySQL and
// MariaDB, which share a script, or for SQLite, by package dialect. The plan keeps three invariants:
//
//   - Each row that a client writes first updates ontodb_lock, and every read
//     in a trigger is a locking read, so writers are serial and see each other.
//   - No statement has a conflict clause, and every refusal is raised by a
//     trigger, so a client's IGNORE or REPLACE cannot hide one.
//   - No trigger relies on firing itself. Recursion goes through the work list
//     ontodb_work, which the outermost trigger drains.
package sqlgen

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// MaxName is the most characters in an individual's name, a datatype or a
// language on MySQL, where two names must fit a key of 3,072 bytes.
const MaxName = plan.MaxName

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

	speller
	layout layout
	// systemTables names the tables of ontodb's own records.
	systemTables []string
	// ownTablesOnly is set by [Schema.OwnTables].
	ownTablesOnly bool
	// written holds the nodes that [Schema.FactWriter] has numbered.
	written *writtenNodes
}

// layout is what differs between the ways to store facts.
type layout interface {
	// plan adds the fact tables, their triggers, and the routines ontodb_put and ontodb_check.
	plan()
	// location says where a relation's facts are.
	location(r compiler.Relation) location
	// publicTable returns what ontodb_term says of a predicate: where a client reads it, and whether one can insert there.
	publicTable(r compiler.Relation) (table string, direct bool)
	// shape numbers the statement that runs a rule for one of its premises.
	shape(r *compiler.Rule, position int) int
}

// Open returns a schema that can read and write facts, and has no objects.
func Open(p *compiler.Program, d Dialect) *Schema {
	s := &Schema{Program: p, Dialect: d, speller: speller{d.implementation(), p.RoughValues}}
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
	s.planSystemTables()
	s.planTermTables()
	s.planFactTables()
	s.layout.plan()
	return s
}

// appendObjects adds what a dialect has rendered to a list.
func appendObjects(list []Object, rendered ...dialect.Object) []Object {
	for _, o := range rendered {
		list = append(list, Object(o))
	}
	return list
}

func (s *Schema) addLogic(rendered ...dialect.Object) { s.Logic = appendObjects(s.Logic, rendered...) }

func (s *Schema) addTable(t plan.Table) {
	created, indexes := s.dialect.Table(t)
	s.Tables = append(s.Tables, Object(created))
	s.addLogic(indexes...)
}

func (s *Schema) addView(name, comment, query string) {
	s.addLogic(s.dialect.View(name, comment, query))
}

func (s *Schema) addRoutine(r plan.Routine) {
	r.Body = s.isolated(r.Name, r.Body)
	s.addLogic(s.dialect.Routine(r)...)
}

func (s *Schema) addTrigger(t plan.Trigger) {
	if len(t.Body) > 0 {
		t.Body = s.isolated(t.Name, t.Body)
		s.addLogic(s.dialect.Trigger(t))
	}
}
