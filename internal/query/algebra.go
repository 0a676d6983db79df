// Package query reads SPARQL 1.1 into an algebra, and writes results in the
// W3C formats. It knows no SQL and no database.
//
// A parsed query is well formed: its IRIs are absolute, its blank nodes are
// variables that no user can name, and it keeps the rules of scope and grouping
// of SPARQL 1.1 Query, section 18.2. Any other text is refused with its line
// and column, as invalid or as unsupported.
package query

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Form says what a query returns.
type Form string

// The forms.
const (
	SelectForm    Form = "SELECT"
	AskForm       Form = "ASK"
	ConstructForm Form = "CONSTRUCT"
)

// Query is a whole query. The columns of a CONSTRUCT are the variables of its template.
type Query struct {
	Form     Form
	Select   *Select
	Template []*Triple
	// Mentions holds the IRIs that its patterns have as predicates or objects, and TestsBlanks says that it calls isBlank.
	Mentions    map[string]bool
	TestsBlanks bool
	// Dataset is nil unless the query chooses its graphs. ReadsGraphs says that it has a GRAPH.
	Dataset     *Dataset
	ReadsGraphs bool
}

// Dataset holds the IRIs of the graphs that a query reads (section 13.2).
type Dataset struct {
	// Default are merged into the default graph, and Named are those that GRAPH sees.
	Default, Named []string
	// AllNamed says that GRAPH sees every named graph, as it does under an update's WITH.
	AllNamed bool
}

// Pattern is a *Triple, *Group, *Optional, *Minus, *Union, *Graph, *Bind, *Values or *Select.
type Pattern interface {
	// inScope adds the variables that the pattern may bind (section 18.2.1).
	inScope(names []string) []string
}

// Node is a variable if it has a Var, and else a constant. The zero Node is UNDEF.
type Node struct {
	Var  string
	Term rdf.Term
}

// IsBlank reports whether a variable's name stands for a blank node.
func IsBlank(name string) bool { return strings.HasPrefix(name, "_:") }

// Triple is a triple pattern. Path, if set, stands in for Predicate.
type Triple struct {
	Subject, Predicate, Object Node
	Path                       *Path
	// Negated says that the subject is known not to be in the class Object.
	Negated bool
	Pos     diag.Pos
	// ToRestriction says that another triple of its group has the object be an owl:Restriction.
	ToRestriction bool
	// Describes says that it is the pattern of a DESCRIBE, which matches what the ontology says of its terms too.
	Describes bool
}

// PathOp is a way to build a property path.
type PathOp int

// The operators of section 9.1. Except follows, forwards, any property but its parts.
const (
	Link PathOp = iota
	Inverse
	Sequence
	Alternative
	ZeroOrOne
	ZeroOrMore
	OneOrMore
	Except
)

// Path is a property path. Only a Link has an IRI.
type Path struct {
	Op    PathOp
	IRI   string
	Parts []*Path
}

// Group joins its parts in order, and then applies its filters.
type Group struct {
	Parts   []Pattern
	Filters []*Expr
}

// Optional extends the solutions before it where it can.
type Optional struct {
	Group *Group
	Pos   diag.Pos
}

// Minus removes from the solutions before it.
type Minus struct {
	Group *Group
	Pos   diag.Pos
}

// Union has the solutions of all its branches.
type Union struct{ Branches []*Group }

// Graph matches a group with the statements of the named graph that Name is, or of each in turn.
type Graph struct {
	Name  Node
	Group *Group
	Pos   diag.Pos
}

// Bind gives a variable an expression's value. Among columns, a plain variable has no Expr.
type Bind struct {
	Var  string
	Expr *Expr
	Pos  diag.Pos
}

// Values is a table of constants.
type Values struct {
	Vars []string
	Rows [][]Node
}

// Order is one key of an ORDER BY.
type Order struct {
	Expr       *Expr
	Descending bool
}

// Select is a query or a subquery, with its modifiers.
type Select struct {
	Columns  []*Bind
	Distinct bool
	Where    *Group
	// Each key of GroupBy has both a variable and an expression.
	GroupBy []*Bind
	// Aggregates are taken out of the expressions, which read their variables instead.
	Aggregates []*Bind
	Having     []*Expr
	Values     *Values
	OrderBy    []Order
	// Limit is negative if there is none.
	Limit, Offset int64
}

// Grouped reports whether the solutions are aggregated.
func (s *Select) Grouped() bool { return len(s.GroupBy)+len(s.Aggregates) > 0 }

// Expr is an expression. Op is an operator, a function's name in upper case or
// a cast's datatype, as in "xsd:integer". Without one the expression is its Node.
type Expr struct {
	Op   string
	Args []*Expr
	Node Node
	// Group is the pattern of EXISTS.
	Group *Group
	// Distinct belongs to an aggregate, Separator to GROUP_CONCAT, and Base to IRI.
	Distinct        bool
	Separator, Base string
	Pos             diag.Pos
}

// Walk visits e and its arguments, but not the pattern of an EXISTS.
// It visits each once, though the comparisons of an IN share their left side.
func (e *Expr) Walk(visit func(*Expr)) { e.walk(visit, map[*Expr]bool{}) }

func (e *Expr) walk(visit func(*Expr), seen map[*Expr]bool) {
	if seen[e] {
		return
	}
	seen[e] = true
	visit(e)
	for _, arg := range e.Args {
		arg.walk(visit, seen)
	}
}

func withNames(names []string, more ...string) []string {
	for _, name := range more {
		if name != "" && !IsBlank(name) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func (t *Triple) inScope(names []string) []string {
	return withNames(names, t.Subject.Var, t.Predicate.Var, t.Object.Var)
}

func (g *Group) inScope(names []string) []string {
	for _, part := range g.Parts {
		names = part.inScope(names)
	}
	return names
}

func (u *Union) inScope(names []string) []string {
	for _, branch := range u.Branches {
		names = branch.inScope(names)
	}
	return names
}

func (g *Graph) inScope(names []string) []string {
	return g.Group.inScope(withNames(names, g.Name.Var))
}

func (s *Select) inScope(names []string) []string {
	for _, column := range s.Columns {
		names = column.inScope(names)
	}
	return names
}

func (o *Optional) inScope(names []string) []string { return o.Group.inScope(names) }
func (*Minus) inScope(names []string) []string      { return names }
func (b *Bind) inScope(names []string) []string     { return withNames(names, b.Var) }
func (v *Values) inScope(names []string) []string   { return withNames(names, v.Vars...) }
