package store

import (
	"context"
	"database/sql"
	"regexp"
	"time"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/sqlgen"
)

// Answer translates a SPARQL query, and hands it to use with a function that
// runs it. Both see one state of the database, and neither reads its Program.
func (s *Store) Answer(ctx context.Context, text, file string, asserted bool, use func(t *sqlgen.Translation, run func(read func(*sql.Rows) error) error) error) error {
	c := s.nodes.session(ctx)
	defer c.close()
	defer s.watch(c)()
	c.exec(s.dialect.QuerySession()...)
	c.exec(s.dialect.Begin(false)...)
	defer c.undo("ROLLBACK")
	if c.err != nil {
		return s.target.explain(c.err)
	}
	run := func(query string, read func(*sql.Rows) error) error { return s.run(c, query, read) }
	t, err := s.dialect.TranslateContext(ctx, text, file, asserted, func(query string) (all [][]string, err error) {
		err = run(query, func(rows *sql.Rows) error {
			all, err = textRows(rows)
			return err
		})
		return all, err
	})
	if err != nil {
		return err
	}
	return use(t, func(read func(*sql.Rows) error) error { return nameLimit(run(t.SQL, read)) })
}

// reading matches the start of a statement that only reads. Others can lift a
// server's ban on writing for themselves, as MariaDB's SET STATEMENT does, and
// so can what stands in a comment that begins with ! or M!.
var reading = regexp.MustCompile(`(?i)^(?:[\s(]|(?:--[ \t]|#)[^\n]*\n|--\n|/\*(?:[^!M*](?:[^*]|\*+[^*/])*)?\*+/)*(?:SELECT|WITH|VALUES|TABLE|SHOW|EXPLAIN|DESC|DESCRIBE)\b`)

// Query runs a user's SQL on a connection that cannot write, and hands the rows to read.
func (s *Store) Query(ctx context.Context, query string, read func(*sql.Rows) error) error {
	if err := s.Require(ctx); err != nil {
		return err
	}
	if s.target.server != nil && !reading.MatchString(query) {
		return diag.New(diag.Usage, "the statement does not begin with SELECT, WITH, VALUES, TABLE, SHOW, EXPLAIN or DESCRIBE").Fix("%s", serverRemedies[1792])
	}
	readers, err := s.target.open("ro")
	if err != nil {
		return s.target.explain(err)
	}
	defer func() { _ = readers.Close() }()
	c := readers.session(ctx)
	defer c.close()
	defer s.watch(c)()
	// Inside a transaction SQLite's VACUUM cannot write a copy.
	c.exec(s.dialect.ReadOnly())
	if c.exec(s.dialect.Begin(false)...); c.err != nil {
		return s.target.explain(c.err)
	}
	return s.run(c, query, read)
}

func (s *Store) run(c *session, query string, read func(*sql.Rows) error) error {
	rows, err := c.conn.QueryContext(c.ctx, query)
	if err != nil {
		return s.target.explain(err)
	}
	defer func() { _ = rows.Close() }()
	if err = read(rows); rows.Err() != nil {
		return s.target.explain(rows.Err())
	}
	return err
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

// stopGrace is how long a server has to act on a request to stop a query.
const stopGrace = 2 * time.Second

// watch stops c's query on a server when its context ends, until the function
// that it returns is called. The driver would only hang up, and leave the query
// running. The server hears of a deadline too, in case this process dies first.
func (s *Store) watch(c *session) (release func()) {
	interrupt := s.dialect.Interrupt()
	if interrupt == "" || c.ctx.Done() == nil {
		return func() {}
	}
	deadline, limited := c.ctx.Deadline()
	if limited {
		c.exec(s.dialect.Deadline(max(time.Until(deadline), 0) + stopGrace))
	}
	c.each(interrupt, nil, &interrupt)
	begun := c.err == nil
	return func() {
		if begun && c.ctx.Err() != nil {
			ctx, cancel := context.WithTimeout(context.WithoutCancel(c.ctx), stopGrace)
			defer cancel()
			// This fails if the query has ended by itself.
			_, _ = c.node.ExecContext(ctx, interrupt)
		}
		if limited {
			c.undo(s.dialect.Deadline(0))
		}
	}
}
