// Package dialect spells SQL for each family of engines. No other package that writes SQL asks which one it has:
// it calls a method of [Dialect], or asks for a capability by name.
//
// A family implements [Syntax] in twin files, and has one line in the table that [ByName] reads:
//
//	mysql.go            quoting, capabilities, and the objects of a schema
//	mysql_routines.go   triggers, routines and their statements
//	mysql_entry.go      tables whose rows are commands, such as ontodb_tell
//	mysql_session.go    statements for a connection
//	mysql_functions.go  numbers, strings and dates
//
// The package is pure: it opens no connection.
package dialect

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// Dialect spells SQL for one family of engines. Its own methods are built on its Syntax, in the same way for all.
type Dialect struct{ Syntax }

var byName = map[string]Syntax{
	"mysql":    mysql{},
	"postgres": postgres{},
	"sqlite":   sqlite{},
}

// Names lists the dialects.
func Names() []string { return slices.Sorted(maps.Keys(byName)) }

// ByName returns a dialect, or an error if none has the name.
func ByName(name string) (Dialect, error) {
	syntax, known := byName[name]
	if !known {
		return Dialect{}, fmt.Errorf("there is no SQL dialect %q; use %s", name, strings.Join(Names(), " or "))
	}
	return Dialect{syntax}, nil
}

// Syntax is all that differs between the families of engines. Expressions are SQL text.
type Syntax interface {
	// Name quotes the name of a table or a column, and Text a string.
	Name(name string) string
	Text(text string) string
	// Fit returns the name under which the engine keeps a table, which differs only if that is too long. Name applies it too.
	Fit(name string) string
	// Lexer splits SQL. Its first group matches comments and strings, its second quoted names, and its third words.
	Lexer() *regexp.Regexp

	Capabilities
	Objects
	Statements
	Sessions
	Functions
}

// wordOrSign ends the pattern of each Lexer.
const wordOrSign = `|([\pL\pN_$]+)|\S`

// Capabilities say what an engine can do, where that changes the plan and not only its spelling.
type Capabilities interface {
	// TransactionalDDL says that objects can be dropped and made within a transaction, unseen by other connections.
	TransactionalDDL() bool
	// DropsIndexesByName says that DROP INDEX needs no table. Elsewhere an index goes only with its table.
	DropsIndexesByName() bool
	// StoresKeys says that a column holds each literal's key, since the literal may be too long for an index.
	StoresKeys() bool
	// RewritesRows says that a trigger can change the row being inserted.
	RewritesRows() bool
	// OpensTables says that a statement opens every table that its triggers could reach, before it runs.
	OpensTables() bool
	// PlansEachTime says that a routine's statement is planned anew whenever it runs, which takes longer than most lookups.
	PlansEachTime() bool
	// ComputesMessages says that a refusal can have any text. Elsewhere only a constant one is reported as a broken constraint.
	ComputesMessages() bool
	// ChecksKeysLast says that foreign keys must hold when a statement ends, and not after each row that a trigger writes.
	ChecksKeysLast() bool
	// GuardsViews says that a view can have triggers. Elsewhere a write through a view meets those of its table.
	GuardsViews() bool
	// GatesStandalone says that [Sessions.Gate] also turns off the triggers that name no object of an ontology.
	GatesStandalone() bool
	// OrdersJoins says that the planner knows how large each relation is.
	OrdersJoins() bool
	// StreamsUnions says that a derived UNION ALL is read only as far as it is needed. Elsewhere it is stored whole first.
	StreamsUnions() bool
	// RecursesInBranches says that many SELECTs of a recursion may read it. Each that does doubles the memory that MariaDB takes.
	RecursesInBranches() bool
	// TakesTableAfterIn says that a table's name can stand for a list of values.
	TakesTableAfterIn() bool
}

// Object is one thing that a schema creates. Package sqlgen exports it, and describes its fields.
type Object struct {
	Kind, Name string
	Comment    string
	SQL        string
	Table      string
}

// Objects renders the neutral plan.
type Objects interface {
	// Table returns a table, and the indexes and constraints that can wait for its first rows.
	Table(plan.Table) (created Object, later []Object)
	View(name, comment, query string) Object
	Routine(plan.Routine) []Object
	Switch(plan.Switch) []Object
	Trigger(plan.Trigger) Object
	// StandaloneTrigger and StandaloneRefusal are as Trigger and [plan.Refuse], but name no object of an ontology.
	StandaloneTrigger(plan.Trigger) Object
	StandaloneRefusal(code plan.Refusal, message string) plan.Action
	// Support returns what the dialect's statements need, given the variables that they use.
	Support(variables []plan.Column) (tables, logic []Object)
	// Loop returns a routine that runs body while a condition holds.
	Loop(name, comment, condition string, body []plan.Action) []Object
	Entry(plan.Entry) (tables, logic []Object)

	// Drop returns the statement that removes an object, if it is there.
	Drop(Object) string
	// Delimiter ends the SQL of a kind of object, in a script for the engine's own client.
	Delimiter(kind string) string
}

// Statements are the parts of queries, triggers and routines.
type Statements interface {
	// Param reads a routine's parameter.
	Param(name string) string
	// Locking makes a query read the latest committed rows.
	Locking(query string) string
	// JoinInOrder is the JOIN that the planner may not reorder.
	JoinInOrder() string
	// IndexHint makes a table be read through an index, or through its primary key if index is empty.
	IndexHint(table, index string) string
	// RoutineHint is IndexHint for routines, which may be compiled while the index is missing.
	RoutineHint(index string) string
	// ExistsHint follows the SELECT of an EXISTS in a query.
	ExistsHint() string
	// Unlimited is the count of a LIMIT that leaves out nothing.
	Unlimited() string
	// Differ compares exactly, NULL included.
	Differ(a, b string) string
	// Mistyped holds for a value that its column would store as another type than its own.
	Mistyped(expression string, kind plan.ColumnType) string

	// Variable reads what a [plan.Assign] has set. OpenVariables must have run since the last commit.
	Variable(name string) string
	OpenVariables() []plan.Action
	// RowsAdded is how many rows the statement before has inserted.
	RowsAdded() string
	// SetQuiet turns the triggers off, at most for the rest of the client's statement.
	SetQuiet(on bool) plan.Action
	// Remember notes the client's fact for the next refusal, where that can name it.
	Remember(fact string) []plan.Action
}

// Sessions are the statements that ontodb runs on a connection of its own.
// The methods of sqlgen.Dialect with the same names describe them. An engine that has no use for one returns none.
type Sessions interface {
	Session() []string
	ForClient(session []string) []string
	QuerySession() []string
	Begin(write bool) []string
	Scattered() []string
	ReadOnly() string
	Gate(off bool) string
	Deadline(limit time.Duration) string
	Interrupt() string
	Inventory() string
	Reclaim() string
	Survey() Survey
	// PackedStatistics tell the planner how selective the indexes of the packed layout are.
	PackedStatistics() []string
}

// Survey is the SQL that a benchmark needs. Package sqlgen exports it, and describes its fields.
type Survey struct {
	Version, Columns, Size, Analyze string
	Name, Text, Clustered           string
	NumbersParameters, ErrorAborts  bool
}

// Crossing is the Syntax of an engine on which a routine can call one in another schema, within the client's transaction.
type Crossing interface {
	// Declare gives a routine a variable that holds an integer. It must be the routine's first action.
	Declare(variable, value string) plan.Action
	// ShortenName is [compiler.Names.Shorten], for an IRI without its percent-encoding.
	ShortenName(names *compiler.Names, iri string) string
}

// CrossesSchemas reports whether the engine has immediate bridges, and returns what they need.
func (d Dialect) CrossesSchemas() (Crossing, bool) {
	crossing, ok := d.Syntax.(Crossing)
	return crossing, ok
}

// SetWise is the Syntax of an engine whose triggers can take all the rows of a statement at once, and can be deferred.
type SetWise interface {
	// Defer puts off the checks of some foreign keys until the transaction ends.
	Defer(constraints []string) plan.Action
	// IsNested holds for a write by a user's trigger that one of ontodb's own writes has fired.
	IsNested() string
	// Lookup is a source, given with its alias, that is searched by some conditions for each row of those before it in a join.
	Lookup(source string, conditions []string) string
	// Replan forgets the plans of all statements, which were made for tables that have since grown.
	Replan() plan.Action
}

// TakesSets reports whether the engine reasons over a statement's rows together, and returns what that needs.
func (d Dialect) TakesSets() (SetWise, bool) {
	sets, ok := d.Syntax.(SetWise)
	return sets, ok
}

// Lateral is the Syntax of an engine on which a subquery in a FROM can read the tables before it.
// It orders the tables of a short join by itself, whatever the query says, nests subqueries to any depth,
// and lets only one SELECT of a recursion read it.
type Lateral interface {
	// Lateral marks such a subquery.
	Lateral(subquery string) string
}

// Guarding is the Syntax of an engine without transactional DDL, where clients must be kept out of a half-changed schema.
type Guarding interface {
	// Guard makes a trigger that refuses an INSERT, an UPDATE or a DELETE as unfinished, unless ontodb itself is writing.
	Guard(name, table, event, message string) string
	// CreateAside turns a table's definition into two statements: one makes it under a temporary name, and one gives it its own.
	CreateAside(table, definition, temporary string) (create, rename string)
	// RenameAll gives each of some tables, in order, the name that it is paired with. It does all or nothing.
	RenameAll(pairs [][2]string) string
}

// Exists returns the condition, in a trigger or a routine, that a query has a row.
func (d Dialect) Exists(q expr.Query) string {
	if q.From == "" {
		return cmp.Or(expr.And(q.Where...), expr.Always)
	}
	return "EXISTS (" + d.Locking(q.Select("1")) + ")"
}

// Absent is the opposite of [Dialect.Exists].
func (d Dialect) Absent(q expr.Query) string {
	if q.From == "" {
		return expr.Not(expr.And(q.Where...))
	}
	return "NOT " + d.Exists(q)
}

func dropByName(d Syntax, o Object) string { return "DROP " + o.Kind + " IF EXISTS " + d.Name(o.Name) }

// Comment returns text as a comment of one line, without backslashes or the marks of a block comment.
func Comment(text string) string {
	text = strings.Map(func(r rune) rune {
		if r < ' ' || r == '\\' {
			return ' '
		}
		return r
	}, text)
	return "-- " + strings.ReplaceAll(strings.ReplaceAll(text, "*/", "* /"), "/*", "/ *")
}
