package store

import (
	"context"
	"database/sql"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/sparqlsql"
)

// Answer translates a SPARQL query, and hands it to use with a function that
// runs it. Both see one state of the database, and neither reads its Program. It fills in the request's Dialect and Ask.
func (s *Store) Answer(ctx context.Context, r sparqlsql.Request, use func(t *sparqlsql.Translation, seen Revision, run func(read func(*sql.Rows) error) error) error) error {
	c, revision, err := s.beginQueries(ctx)
	if err != nil {
		return err
	}
	defer c.Close()
	run := func(query string, read func(*sql.Rows) error) error { return s.run(c, query, read) }
	r.Dialect, r.Ask = syntaxOf(s.dialect), s.lookups(c, revision)
	t, err := sparqlsql.Translate(ctx, r)
	if err != nil {
		return err
	}
	return use(t, revision, func(read func(*sql.Rows) error) error { return s.nameLimit(run(t.SQL, read)) })
}

// Query runs a user's SQL on a connection that cannot write, and hands the rows to read.
func (s *Store) Query(ctx context.Context, query string, read func(*sql.Rows) error) error {
	if err := s.Require(ctx); err != nil {
		return err
	}
	if err := s.engine.CheckReadOnly(query); err != nil {
		return err
	}
	c := &session{Conn: s.engine.ConnectReadOnly(ctx)}
	defer c.Close()
	defer c.Watch()()
	// Inside a transaction SQLite's VACUUM cannot write a copy.
	s.beginRead(c)
	if c.Err != nil {
		return s.engine.Explain(c.Err)
	}
	return s.run(c, query, read)
}

func (s *Store) run(c *session, query string, read func(*sql.Rows) error) error {
	rows, err := c.SQL.QueryContext(c.Ctx, query)
	if err != nil {
		return s.engine.Explain(err)
	}
	defer func() { _ = rows.Close() }()
	err = read(rows)
	if rows.Err() != nil {
		return s.engine.Explain(c.RowsErr(rows))
	}
	return err
}

// ask returns the rows of a short query as text.
func (s *Store) ask(c *session, query string) (all [][]string, err error) {
	err = s.run(c, query, func(rows *sql.Rows) error {
		all, err = textRows(rows)
		return err
	})
	return all, err
}

func textRows(rows *sql.Rows) ([][]string, error) {
	names, err := rows.Columns()
	if err != nil {
		return nil, err
	}
	cells, destinations := make([]sql.NullString, len(names)), make([]any, len(names))
	for i := range cells {
		destinations[i] = &cells[i]
	}
	var all [][]string
	for rows.Next() {
		if err := rows.Scan(destinations...); err != nil {
			return nil, err
		}
		row := make([]string, len(cells))
		for i, cell := range cells {
			row[i] = cell.String
		}
		all = append(all, row)
	}
	return all, rows.Err()
}

// oversized names, in SPARQL's words, the queries whose SQL passes each of an engine's limits.
var oversized = map[engine.Fault]string{
	engine.TooManyTables:     "joins this many patterns in one place",
	engine.TooManyColumns:    "has this many variables, keys or aggregates",
	engine.TooManySubqueries: "nests this many subqueries, or steps that build on each other,",
	engine.TooDeep:           "is nested this deep",
	engine.TooManyArguments:  "has this many arguments in one call",
}

// nameLimit turns an engine's complaint about the size of a translated query into a refusal of that query.
func (s *Store) nameLimit(err error) error {
	form, reached := oversized[s.engine.Classify(err)]
	if !reached {
		return err
	}
	return diag.New(diag.Unsupported, "a query that %s is not supported on this engine", form).
		Fix("split it into several queries; docs/sparql.md gives the limits").Wrap(err)
}
