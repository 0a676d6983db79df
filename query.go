package ontodb

import (
	"context"
	"database/sql"

	"github.com/ontodb/ontodb/internal/app"
)

// Query runs SQL on a connection that cannot write, and hands its rows to read.
func (db *DB) Query(ctx context.Context, query string, read func(*sql.Rows) error) error {
	return db.app.Query(ctx, query, read)
}

// Question is a SPARQL 1.1 query. The ontology's prefixes need no declaration.
type Question struct {
	Text string
	// File names the text in diagnostics.
	File string
	// Asserted leaves inferred facts out.
	Asserted bool
}

// Answer is a query that is compiled and ready to run.
type Answer struct {
	// Form is SELECT, ASK or CONSTRUCT. A DESCRIBE is a CONSTRUCT.
	Form string
	// Variables name the terms of a row. Those of a CONSTRUCT are subject, predicate and object.
	Variables []string
	// SQL is the one statement that answers, and Session what another client must run before it.
	SQL     string
	Session []string
	// Warnings are about classes and properties that the database lacks.
	Warnings []error

	app *app.Answer
}

// Term is an IRI, a blank node or a literal. The zero Term is unbound.
type Term struct {
	// Value is an IRI, a blank node's label after "_:", or a literal's text.
	Value string
	// Name is how the database stores an IRI or a blank node. A literal has none.
	Name string
	// Datatype is the IRI of a literal's datatype.
	Datatype, Lang string
}

// IsBlank reports whether t is a blank node.
func (t Term) IsBlank() bool { return app.Term(t).IsBlank() }

// SPARQL compiles a query to one SQL statement, and hands it to use, during which
// the answer is valid. Nothing is written. If ctx ends, a server stops the query too.
func (db *DB) SPARQL(ctx context.Context, q Question, use func(*Answer) error) error {
	return db.app.SPARQL(ctx, app.Question{Text: q.Text, File: q.File, Asserted: q.Asserted}, func(a *app.Answer) error {
		return use(&Answer{a.Form, a.Variables, a.SQL, a.Session, a.Warnings, a})
	})
}

// Rows runs the query, and yields each row as it comes. An ASK has one empty
// row if the answer is yes. The slice is valid only during the call.
func (a *Answer) Rows(yield func([]Term) error) error {
	row := make([]Term, len(a.app.Variables))
	return a.app.Rows(func(terms []app.Term) error {
		for i, t := range terms {
			row[i] = Term(t)
		}
		return yield(row)
	})
}
