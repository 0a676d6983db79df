package sqlgen

import (
	"context"
	"database/sql"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/sparqlsql"
)

// Translation is a SPARQL query as one SQL statement.
type Translation struct {
	// SQL must run on a connection prepared by [Dialect.QuerySession].
	SQL string
	// Form is SELECT, ASK or CONSTRUCT, and Variables name the values that [Translation.Read] yields.
	Form      string
	Variables []string
	// Names expands those values.
	Names compiler.Names
	// Warnings are about classes and properties that the database lacks.
	Warnings []error

	inner *sparqlsql.Translation
}

// Translate compiles a SPARQL 1.1 query, which file names in diagnostics. With
// asserted it leaves inferences out. It learns of the database by passing short
// queries to ask, which returns their rows as text.
func (d Dialect) Translate(text, file string, asserted bool, ask func(query string) ([][]string, error)) (t *Translation, err error) {
	return d.TranslateContext(context.Background(), text, file, asserted, ask)
}

// TranslateContext is [Dialect.Translate], and gives up when ctx ends.
func (d Dialect) TranslateContext(ctx context.Context, text, file string, asserted bool, ask func(query string) ([][]string, error)) (t *Translation, err error) {
	found, err := dialect.ByName(string(d))
	if err != nil {
		return nil, err
	}
	inner, err := sparqlsql.Translate(ctx, sparqlsql.Request{Text: text, File: file, AssertedOnly: asserted, Dialect: found, Ask: ask})
	if err != nil {
		return nil, err
	}
	return &Translation{SQL: inner.SQL, Form: inner.Form, Variables: inner.Variables, Names: inner.Names, Warnings: inner.Warnings, inner: inner}, nil
}

// Read yields each solution in the rows of the statement, or each triple of a
// CONSTRUCT. An ASK has one empty solution or none. The zero Value is unbound,
// and the slice is valid only during the call.
func (t *Translation) Read(rows *sql.Rows, yield func([]compiler.Value) error) error {
	return t.inner.Read(rows, yield)
}
