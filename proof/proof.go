// Package proof holds what ontodb says about facts: proof trees, conflicts and
// violations. They are plain values, in the words of the user's ontology.
package proof

import (
	"strconv"

	"github.com/ontodb/ontodb/compiler"
)

// Fact says that an individual is in a class or has a value, or with Negated, that it is or has not.
type Fact struct {
	Predicate string `json:"predicate"`
	Negated   bool   `json:"negated,omitempty"`
	Subject   string `json:"subject"`
	// Object is nil for a class.
	Object *compiler.Value `json:"object,omitempty"`
	// The labels are empty where there is none.
	PredicateLabel string `json:"predicate_label,omitempty"`
	SubjectLabel   string `json:"subject_label,omitempty"`
	ObjectLabel    string `json:"object_label,omitempty"`
}

// String spells f as the command line takes it: "not sisters(mary, jane)".
func (f Fact) String() string {
	s := f.Predicate + "(" + compiler.Value{Text: f.Subject}.String()
	if f.Object != nil {
		s += ", " + f.Object.String()
	}
	if f.Negated {
		s = "not " + s
	}
	return s + ")"
}

// Place says where a statement was made. A SQL client's has the source "sql" and no file.
type Place struct {
	Source string `json:"source,omitempty"`
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	// Change numbers the load or the SQL row that brought it, once it is stored.
	Change int64 `json:"change,omitempty"`
	// Graph is the stored name of the statement's graph, if it has one.
	Graph string `json:"graph,omitempty"`
	// Table and Key name the row, if File is a database. Key is as in "id=17". Line then only counts the rows that were read.
	Table string `json:"table,omitempty"`
	Key   string `json:"key,omitempty"`
}

func (p Place) String() string {
	switch {
	case p.Table != "":
		return p.File + " " + p.Table + "(" + p.Key + ")"
	case p.File != "":
		return p.File + ":" + strconv.Itoa(p.Line)
	case p.Change > 0:
		return p.Source + " (change " + strconv.FormatInt(p.Change, 10) + ")"
	}
	return p.Source
}

// Statement is an asserted fact, with every place that asserts it.
type Statement struct {
	Fact   Fact    `json:"fact"`
	Places []Place `json:"places"`
}

// Proof derives a fact. It is one of three things: asserted, with Places; a
// step, with Axioms and Premises; or unsupported, with neither.
//
// Proofs of one fact may be the same pointer, so a walk that does not
// remember where it has been can take exponential time.
type Proof struct {
	Fact   Fact
	Places []Place
	// Axioms holds the axiom of this step, then any other that it rests on.
	Axioms   []compiler.Origin
	Premises []*Proof
}

// Unsupported reports that the fact stands in the database, but the statements
// behind it were removed by a SQL DELETE.
func (p *Proof) Unsupported() bool { return len(p.Places) == 0 && len(p.Axioms) == 0 }

// Conflict is a contradiction among asserted statements.
type Conflict struct {
	// ID depends only on what the statements say.
	ID         string
	Statements []Statement
	// Axioms forbid the Sides to hold together.
	Axioms []compiler.Origin
	Sides  []*Proof
}

// ViolationKind says what a violation breaks.
type ViolationKind string

// The kinds of violation.
const (
	ForeignKey  ViolationKind = "foreign key"
	Key         ViolationKind = "key"
	Datatype    ViolationKind = "datatype"
	UnknownTerm ViolationKind = "unknown term"
)

// Relaxation is a choice under which a schema holds more. Its text is the flag that makes it.
type Relaxation string

// The relaxations.
const (
	DeclareTerms Relaxation = "--declare"
	InferTypes   Relaxation = "--domain-range infer"
	KeepNegation Relaxation = "--negation"
	PackedLayout Relaxation = "--layout packed"
)

// Violation is data that the schema cannot hold.
type Violation struct {
	Kind          ViolationKind
	Cause, Remedy string
	// Statements are the new statements that support it.
	Statements []Statement
	// Axioms and Sides are empty if a statement is wrong by itself.
	Axioms []compiler.Origin
	Sides  []*Proof
	// Relaxation, if there is one, would let the statements in as they are.
	Relaxation Relaxation
}
