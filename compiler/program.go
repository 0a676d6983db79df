// Package compiler turns axioms into a [Program]: predicates, Horn rules and
// constraints, each with the axiom that it came from. Nothing after it knows OWL.
//
// Every rule is sound for its axiom, given that different names are different
// things; with [Options.Equality] that is not assumed. What an axiom says beyond
// its rules is listed in [Program.Omissions].
package compiler

import (
	"strconv"
	"strings"
)

// Options choose what a database does. It remembers them.
type Options struct {
	// Layout says how facts are stored. Compile decides it if it is empty.
	Layout Layout `json:"layout"`
	// Profile, if set, holds for every file. Otherwise each file gets its own.
	Profile Profile `json:"profile,omitempty"`
	// Follow names the relations besides is_a along which annotations pass, by
	// id, shorthand or label. Empty means part_of, and "none" means none.
	Follow []string `json:"follow,omitempty"`
	// Annotated holds the terms that annotation files use, as in "GO:0005634". It decides profiles.
	Annotated map[string]bool `json:"-"`
	// InferTypes makes domains and ranges infer types instead of requiring them.
	InferTypes bool `json:"infer_types,omitempty"`
	// Equality makes individuals that owl:sameAs links share their facts, and
	// makes keys conclude that link where they would refuse.
	Equality bool `json:"equality,omitempty"`
	// Classify gives the files of the profile [Annotations] their inferred is_a parents too.
	Classify bool `json:"classify,omitempty"`
	// NoNegation leaves out the negative tables.
	NoNegation bool `json:"no_negation,omitempty"`
	// NoLog leaves the inference log empty.
	NoLog bool `json:"no_log,omitempty"`
	// TablePrefix begins the names of the tables and views that hold facts. See [Options.TableName].
	TablePrefix string `json:"table_prefix,omitempty"`
	// Defer names the rules that are [Rule.Deferred]. It is set by [Program.Defer].
	Defer []string `json:"defer,omitempty"`
}

// Layout is a way to store facts.
type Layout string

// Tables gives each predicate a table; Packed keeps all facts in a few.
const (
	Tables Layout = "tables"
	Packed Layout = "packed"
)

// MaxTables is the most classes and properties for which Compile chooses [Tables].
// Past it, making and opening the schema costs more than the data.
const MaxTables = 1000

// Program is a compiled ontology. It is a plain value. A database stores it by
// the names of its fields, so none of those may change.
type Program struct {
	Options   Options    `json:"options"`
	Names     Names      `json:"names"`
	Documents []Document `json:"documents"`
	// Predicates are only ever appended, since the database refers to them by index.
	Predicates []Predicate `json:"predicates"`
	Rules      []Rule      `json:"rules"`
	Origins    []Origin    `json:"origins"`
	Omissions  []Omission  `json:"omissions"`
	// Classified says that it has what follows through unnamed individuals. A program of an earlier release has not.
	Classified bool `json:"classified,omitempty"`
	// Gaps name the axioms that are enforced, and yet may entail more than the rules give.
	Gaps []Omission `json:"gaps,omitempty"`
	// Obsolete lists the deprecated classes of files with the profile [Annotations].
	Obsolete []Obsolete `json:"obsolete,omitempty"`
	// Followed holds the names of the followed relations, sorted.
	Followed []string `json:"followed,omitempty"`
	// Bridges lead to other databases.
	Bridges []Bridge `json:"bridges,omitempty"`
	// Entities are the views that show a class with its functional properties, in the order of their names.
	Entities []EntityView `json:"entities,omitempty"`
	// RoughValues says that it is from a database of format 1 or 2, whose triggers take decimals for
	// doubles and each spelling of a time for a value. [Program.WithExactValues] upgrades it.
	RoughValues bool `json:"rough_values,omitempty"`
	// Axioms counts the logical axioms that were read.
	Axioms int `json:"axioms"`
	// Logic holds the axioms that inference rests on, encoded, for proofs to pick from. It
	// is empty where the rules say it all, and in a program of an earlier release.
	Logic string `json:"-"`
	// Catalog is nil in every Program that the library returns. Where it is set, Predicates,
	// Rules, Origins, Omissions, Obsolete and Logic are empty until [Program.ReadAll].
	Catalog Catalog `json:"-"`
}

// EntityView is a view with a row for each member of a class, and a column for each of some properties of which a member has at most one value.
type EntityView struct {
	Name       string     `json:"name"`
	Class      Relation   `json:"class"`
	Properties []Relation `json:"properties,omitempty"`
}

// Document identifies an ontology file.
type Document struct {
	File    string  `json:"file"`
	Digest  string  `json:"digest"`
	IRI     string  `json:"iri,omitempty"`
	Profile Profile `json:"profile"`
	// Version is the ontology's, as its header gives it, or empty.
	Version string `json:"version,omitempty"`
	// Rules says that it is a file of rules.
	Rules bool `json:"rules,omitempty"`
	// Text is the content of a file of rules, which a later program may be compiled with.
	Text string `json:"-"`
}

// Objects says what a predicate takes in its second place.
type Objects string

// A class takes nothing there. Integers and Numbers are literals whose range is numeric.
const (
	None        Objects = ""
	Individuals Objects = "individuals"
	Literals    Objects = "literals"
	Integers    Objects = "integers"
	Numbers     Objects = "numbers"
	Either      Objects = "either"
)

// Predicate is a class or a property.
type Predicate struct {
	IRI string `json:"iri,omitempty"`
	// Name is how facts and proofs spell it. Only a class and a property with the same IRI share one.
	Name      string  `json:"name"`
	Label     string  `json:"label,omitempty"`
	Shorthand string  `json:"shorthand,omitempty"`
	Table     string  `json:"table"`
	Objects   Objects `json:"objects,omitempty"`
	// Datatype is given to an object that a SQL client writes without one.
	Datatype string `json:"datatype,omitempty"`
	// Negatable says that it has a negative table.
	Negatable  bool `json:"negatable,omitempty"`
	Annotation bool `json:"annotation,omitempty"`
	// Hidden marks a class or a property that the compiler made up. Its facts hold exactly
	// while a rule gives them, and no proof shows them.
	Hidden bool `json:"hidden,omitempty"`
	// Retired marks one that only earlier programs had. It is Hidden, has no
	// table and no facts, and keeps its place for the statements once made with it.
	Retired bool `json:"retired,omitempty"`
	// Declared says that it came from data, and not from an ontology.
	Declared bool `json:"declared,omitempty"`
	// Term says that it is a class that annotations may use. Namespace is set for such a one.
	Term      bool     `json:"term,omitempty"`
	Namespace string   `json:"namespace,omitempty"`
	AltIDs    []string `json:"alt_ids,omitempty"`
	// Viewed says that it has a view named Table in the packed layout.
	Viewed bool `json:"viewed,omitempty"`
	// Renamed says that Table is a variant, as the plain name was taken or too long.
	Renamed bool `json:"renamed,omitempty"`
}

// IsClass reports whether p has one place.
func (p *Predicate) IsClass() bool { return p.Objects == None }

// Kind is "class" or "property".
func (p *Predicate) Kind() string {
	if p.IsClass() {
		return "class"
	}
	return "property"
}

// Relation is a predicate or its negation: twice its index, plus one if negated.
type Relation int32

// Positive returns the relation of the predicate with the given index.
func Positive(predicate int) Relation { return Relation(2 * predicate) }

// Negated reports whether r holds negative facts.
func (r Relation) Negated() bool { return r&1 == 1 }

// Opposite returns the relation that contradicts r.
func (r Relation) Opposite() Relation { return r ^ 1 }

// Predicate returns the predicate behind r.
func (p *Program) Predicate(r Relation) *Predicate {
	if p.Catalog != nil {
		return p.Catalog.Predicate(int(r / 2))
	}
	return &p.Predicates[r/2]
}

// Relations lists the relations that can hold facts.
func (p *Program) Relations() []Relation {
	p.ReadAll()
	var all []Relation
	for i := range p.Predicates {
		if !p.Predicates[i].Retired {
			all = append(all, Positive(i))
		}
		if p.Predicates[i].Negatable {
			all = append(all, Positive(i).Opposite())
		}
	}
	return all
}

// Name spells r as in a fact: "Person" or "not Person".
func (p *Program) Name(r Relation) string {
	if r.Negated() {
		return "not " + p.Predicate(r).Name
	}
	return p.Predicate(r).Name
}

// Value is an individual's stored name, or a literal if it has a Datatype.
type Value struct {
	Text     string `json:"text"`
	Datatype string `json:"datatype,omitempty"`
	Lang     string `json:"lang,omitempty"`
}

// Term is a constant if it has a Value, else the variable numbered Var.
type Term struct {
	Var   int    `json:"var,omitempty"`
	Value *Value `json:"value,omitempty"`
}

// Atom applies a relation to one term or two.
type Atom struct {
	Relation Relation `json:"relation"`
	Args     []Term   `json:"args"`
}

// RuleKind says what follows when a rule's body holds.
type RuleKind string

// The kinds of rule.
const (
	// Infer adds the head.
	Infer RuleKind = "infer"
	// Require is a foreign key: it is a violation unless the head holds. On
	// the statements of an ontology file it acts as Infer.
	Require RuleKind = "require"
	// Exist wants a value: the head's one term has a row with a NULL object
	// in the head's property, while it has no other. Its body is one class
	// of that term, or empty.
	Exist RuleKind = "exist"
	// Deny is a conflict.
	Deny RuleKind = "deny"
	// Key is a violation: its Distinct terms should have been the same.
	Key RuleKind = "key"
	// Check is a violation: a literal is outside its range.
	Check RuleKind = "check"
)

// Rule is a Horn rule or a constraint. Its variables count from 0, and each occurs in Body or is the result of a call.
type Rule struct {
	Kind RuleKind `json:"kind"`
	Body []Atom   `json:"body"`
	// Calls run in order once the body has matched, and before the tests.
	Calls []Call `json:"calls,omitempty"`
	// Distinct, if set, holds two terms that must differ.
	Distinct []Term `json:"distinct,omitempty"`
	Tests    []Test `json:"tests,omitempty"`
	// Head is set for Infer, Require and Exist.
	Head *Atom `json:"head,omitempty"`
	// Origin indexes [Program.Origins].
	Origin int `json:"origin"`
	// Via is "is_a" or a followed relation's name, on a rule that passes annotations from a term to its parent.
	Via string `json:"via,omitempty"`
	// Also indexes further axioms that it rests on: the disjointness that rules out a branch.
	Also []int `json:"also,omitempty"`
	// Deferred says that an Infer rule adds facts only when it is asked to. Its facts still go with their premises.
	Deferred bool `json:"deferred,omitempty"`
	// Entailed says that it rests on what the classifier derived, and so on more axioms than its Origin, which may be in no file.
	Entailed bool `json:"entailed,omitempty"`
}

// Test holds if a term is a literal in one of the ranges, or with Outside, if it is not.
type Test struct {
	Term    Term    `json:"term"`
	Ranges  []Range `json:"ranges"`
	Outside bool    `json:"outside,omitempty"`
}

// Range is the literals of a datatype that keep its bounds, or a single Value.
type Range struct {
	Datatype string  `json:"datatype,omitempty"`
	Bounds   []Bound `json:"bounds,omitempty"`
	Value    *Value  `json:"value,omitempty"`
}

// Bound compares a number, a date or a time, or the length of any other literal, with Limit.
type Bound struct {
	// Op is <, <=, =, >= or >.
	Op    string `json:"op"`
	Limit string `json:"limit"`
}

// Origin is an axiom and its place. File is empty for a law of logic.
type Origin struct {
	Text string `json:"text"`
	File string `json:"file,omitempty"`
	Line int    `json:"line,omitempty"`
}

// Omission is an axiom, or a part of one, that the database does not enforce.
type Omission struct {
	Origin int    `json:"origin"`
	Reason string `json:"reason"`
	// Partly says that the rest of the axiom is enforced.
	Partly bool `json:"partly,omitempty"`
}

// Statement is a fact that an ontology file asserts.
type Statement struct {
	Relation Relation
	Subject  string
	Object   Value
	// Document indexes [Program.Documents].
	Document int
	Line     int
}

// Variables returns how many variables r has.
func (r *Rule) Variables() int {
	n := 0
	for _, a := range r.Body {
		for _, t := range a.Args {
			if t.Value == nil {
				n = max(n, t.Var+1)
			}
		}
	}
	for _, call := range r.Calls {
		if result := call.Args[0]; result.Value == nil {
			n = max(n, result.Var+1)
		}
	}
	return n
}

// FormatAtom spells an atom as in "sisters(x, y)".
func (p *Program) FormatAtom(a Atom) string {
	args := make([]string, len(a.Args))
	for i, t := range a.Args {
		args[i] = t.String()
	}
	return p.Name(a.Relation) + "(" + strings.Join(args, ", ") + ")"
}

func (t Term) String() string {
	switch {
	case t.Value != nil:
		return t.Value.String()
	case t.Var < 3:
		return string(rune('x' + t.Var))
	}
	return "x" + strconv.Itoa(t.Var)
}
