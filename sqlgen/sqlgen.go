// Package sqlgen turns a Program into SQL.
//
// One neutral plan of tables, routines and triggers is rendered for MySQL and
// MariaDB, which share a script, for PostgreSQL or for SQLite, by package dialect.
//
// Rules run on two tables of numbered facts, in rounds over all the facts that the round before has added. Rules that
// differ only in their relations share their statements, so the SQL hardly grows with the ontology. In the layout
// tables, what a client's row has changed is then copied to the tables of the relations. The plan keeps three invariants:
//
//   - Each row that a client writes first updates ontodb_lock, and every read in a trigger
//     is of the latest rows, or else that update fails. So writers are serial and see each other.
//   - Every refusal is raised by a trigger before a real constraint can be
//     broken, so a client's IGNORE or REPLACE cannot hide one.
//   - No trigger relies on firing itself, or another. They are off while a routine writes.
package sqlgen

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// MaxName is the most characters in an individual's name, a datatype or a
// language on MySQL, where two names must fit a key of 3,072 bytes.
const MaxName = plan.MaxName

// Object is one thing that a schema creates.
type Object struct {
	// Kind is TABLE, INDEX, VIEW, PROCEDURE or TRIGGER, and on PostgreSQL also FUNCTION or CONSTRAINT.
	Kind, Name string
	// Comment says why it exists.
	Comment string
	// SQL creates it, and has no delimiter at its end. That of a trigger on PostgreSQL also creates its function.
	SQL string
	// Table names the table or view that a trigger, an index or a constraint belongs to, and is dropped with. It is empty for other kinds.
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
	shapes *shapes
	// systemTables names the tables of ontodb's own records.
	systemTables []string
	// ownTablesOnly is set by [Schema.OwnTables].
	ownTablesOnly bool
	// written holds the nodes that [Schema.FactWriter] has numbered.
	written *writtenNodes
}

// layout is what differs between the ways to store facts.
type layout interface {
	// plan adds the tables or views that clients read, and their triggers.
	plan()
	// location says where a relation's facts are as text: in its own table, or in the packed layout of an earlier format.
	location(r compiler.Relation) location
	// publicTable returns what ontodb_term says of a predicate: where a client reads it, and whether one can insert there.
	publicTable(r compiler.Relation) (table string, direct bool)
}

// Open returns a schema that can read and write facts, and has no objects.
func Open(p *compiler.Program, d Dialect) *Schema {
	s := &Schema{Program: p, Dialect: d, speller: speller{d.implementation(), p.RoughValues}, shapes: newShapes()}
	if p.Options.Layout == compiler.Packed {
		s.layout = packed{s}
	} else {
		s.layout = newTables(s)
	}
	return s
}

// Plan returns the whole schema.
func Plan(p *compiler.Program, d Dialect) *Schema {
	s := Open(p, d)
	s.shapes.addAll(p)
	s.planSystemTables()
	s.planTermTables()
	s.planFactTables()
	s.planSupport()
	s.planInterning()
	inference{s}.plan()
	judgement{s}.plan()
	assertion{s}.plan()
	s.planPostponing()
	deletion{s}.plan()
	retraction{s}.plan()
	bridges{s}.plan()
	s.layout.plan()
	s.planEntityViews()
	// The ontology's own objects come first, after the table that marks a database as half made.
	slices.SortStableFunc(s.Tables[1:], ownFirst)
	slices.SortStableFunc(s.Logic, ownFirst)
	slices.SortStableFunc(s.Logic, constraintsLast)
	return s
}

func ownFirst(a, b Object) int {
	isInternal := func(o Object) int64 { return expr.Flag(strings.HasPrefix(cmp.Or(o.Table, o.Name), "ontodb_")) }
	return cmp.Compare(isInternal(a), isInternal(b))
}

// constraintsLast puts each foreign key after the index at which it points.
func constraintsLast(a, b Object) int {
	return cmp.Compare(expr.Flag(a.Kind == "CONSTRAINT"), expr.Flag(b.Kind == "CONSTRAINT"))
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

func (s *Schema) addRoutine(r plan.Routine) { s.addLogic(s.dialect.Routine(r)...) }

func (s *Schema) addSwitch(w plan.Switch) {
	slices.SortFunc(w.Cases, func(a, b plan.Case) int { return cmp.Compare(a.Key, b.Key) })
	s.addLogic(s.dialect.Switch(w)...)
}

func (s *Schema) addTrigger(t plan.Trigger) { s.addLogic(s.dialect.Trigger(t)) }

// hasTables reports whether relations have tables of their own.
func (s *Schema) hasTables() bool { return s.Program.Options.Layout == compiler.Tables }
