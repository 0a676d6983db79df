package bench

import (
	"bufio"
	"context"
	"database/sql"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/scratch"
	"github.com/ontodb/ontodb/sqlgen"
)

// statement is a fact as a SQL client writes it.
type statement struct {
	predicate *compiler.Predicate
	subject   string
	object    compiler.Value
}

// vocabulary finds a Program's classes and properties.
type vocabulary map[compiler.Declaration]*compiler.Predicate

func vocabularyOf(p *compiler.Program) vocabulary {
	v := vocabulary{}
	for i := range p.Predicates {
		if q := &p.Predicates[i]; !q.Hidden {
			v[compiler.Declaration{IRI: q.IRI, Class: q.IsClass()}] = q
		}
	}
	return v
}

func valueOf(p *compiler.Program, t rdf.Term) (v compiler.Value) {
	if t.Kind == rdf.Literal {
		v.Text, v.Datatype, v.Lang = literal.Stored(t.Value, t.Datatype, t.Lang)
		return v
	}
	return compiler.Value{Text: p.Names.Shorten(t.Value)}
}

var errEnough = errors.New("enough statements")

// readStatements yields the triples of files that use a Program's terms, until yield returns false.
// A load of the same files judges the others, such as an ontology header.
func readStatements(ctx context.Context, p *compiler.Program, files []string, yield func(statement, rdf.Triple) bool) error {
	terms := vocabularyOf(p)
	for _, file := range files {
		in, err := formats.Open(ctx, file, formats.Options{})
		if err != nil {
			return err
		}
		_, err = in.Triples(func(t rdf.Triple) error {
			s := statement{subject: valueOf(p, t.Subject).Text}
			if t.Predicate == rdfType {
				s.predicate = terms[compiler.Declaration{IRI: t.Object.Value, Class: true}]
			} else {
				s.predicate, s.object = terms[compiler.Declaration{IRI: t.Predicate}], valueOf(p, t.Object)
			}
			switch {
			case s.predicate == nil:
			case t.Subject.Kind == rdf.Blank || t.Object.Kind == rdf.Blank:
				return diag.At(diag.Pos{File: file, Line: t.Line}, diag.Unsupported, "this study cannot compare data that has blank nodes").Fix("give each an IRI")
			case !yield(s, t):
				return errEnough
			}
			return nil
		})
		in.Close()
		if errors.Is(err, errEnough) {
			return nil
		} else if err != nil {
			return err
		}
	}
	return nil
}

// firstStatements returns the first n distinct statements of files, and writes them to a file of the study's directory.
func (s *study) firstStatements(ctx context.Context, p *compiler.Program, files []string, n int, name string) (first []statement, err error) {
	seen := map[statement]bool{}
	failure := writeFile(s.dir, name, func(w *bufio.Writer) {
		out := rdf.NewWriter(w)
		err = readStatements(ctx, p, files, func(next statement, t rdf.Triple) bool {
			if !seen[next] {
				seen[next], first = true, append(first, next)
				_ = out.Write(t) // Flush has the error.
			}
			return len(first) < n
		})
		err = errors.Join(err, out.Flush())
	})
	if err == nil && failure == nil && len(first) == 0 {
		err = diag.New(diag.Input, "the data has no statement in the ontology's terms").Fix("give the data's own ontology with --ontology")
	}
	return first, errors.Join(err, failure)
}

// client sends statements that have parameters.
type client struct {
	ctx    context.Context
	conn   *sql.Conn
	survey sqlgen.Survey
	// prepared is nil where the engine keeps its triggers compiled, and does not compile them into each statement.
	prepared map[string]*sql.Stmt
}

func (c *client) exec(text string, args ...any) (err error) {
	if c.prepared == nil {
		_, err = c.conn.ExecContext(c.ctx, text, args...)
		return err
	}
	if c.prepared[text] == nil {
		prepared, err := c.conn.PrepareContext(c.ctx, text)
		if err != nil {
			return err
		}
		c.prepared[text] = prepared
	}
	// Watching the context would cost a goroutine for each row.
	_, err = c.prepared[text].ExecContext(context.WithoutCancel(c.ctx), args...)
	return errors.Join(err, c.ctx.Err())
}

func (c *client) close() {
	for _, prepared := range c.prepared {
		_ = prepared.Close()
	}
}

func (c *client) insert(table string, columns []string, args ...any) error {
	return c.exec(c.insertion(table, columns...), args[:len(columns)]...)
}

// insertion spells an INSERT that has a parameter for each column.
func (c *client) insertion(table string, columns ...string) string {
	parameters := slices.Repeat([]string{"?"}, len(columns))
	if c.survey.NumbersParameters {
		for i := range parameters {
			parameters[i] = "$" + strconv.Itoa(i+1)
		}
	}
	return "INSERT INTO " + table + " (" + strings.Join(columns, ", ") + ") VALUES (" + strings.Join(parameters, ", ") + ")"
}

// tryInsert reports whether an insert has succeeded. If it has not, the transaction goes on.
func (c *client) tryInsert(table string, columns []string, args ...any) (inserted bool, err error) {
	if !c.survey.ErrorAborts {
		return c.insert(table, columns, args...) == nil, nil
	}
	if err := c.exec("SAVEPOINT attempt"); err != nil {
		return false, err
	}
	if c.insert(table, columns, args...) == nil {
		return true, c.exec("RELEASE attempt")
	}
	return false, errors.Join(c.exec("ROLLBACK TO attempt"), c.exec("RELEASE attempt"))
}

// The ends of the transactions of [rowByRow].
const (
	commit = "COMMIT"
	// rehearse leaves nothing but what the engine has compiled and opened, so that the next pass is warm.
	rehearse = "ROLLBACK"
)

// rowByRow sends statements on one connection, once for each of the ends, in a transaction that ends so.
// For each pass it returns the seconds that had passed after each statement, a commit included in the last.
func rowByRow(ctx context.Context, db *scratch.DB, statements []statement, send func(*client, statement) error, ends ...string) (passes [][]float64, err error) {
	err = db.Client(ctx, func(conn *sql.Conn) error {
		c := &client{ctx: ctx, conn: conn, survey: db.Dialect().Survey()}
		if !db.Engine().Capabilities().CachesTriggers {
			c.prepared = map[string]*sql.Stmt{}
		}
		defer c.close()
		for _, end := range ends {
			start, elapsed := time.Now(), make([]float64, len(statements))
			for _, begin := range db.Dialect().Begin(true) {
				if _, err := conn.ExecContext(ctx, begin); err != nil {
					return err
				}
			}
			for i, s := range statements {
				if err := send(c, s); err != nil {
					return err
				}
				elapsed[i] = time.Since(start).Seconds()
			}
			if _, err := conn.ExecContext(ctx, end); err != nil {
				return err
			}
			if end == commit {
				elapsed[len(elapsed)-1] = time.Since(start).Seconds()
			}
			passes = append(passes, elapsed)
		}
		return nil
	})
	return passes, err
}

// throughTriggers is [rowByRow] into an ontodb database: into a term's own table where that is direct, and else into ontodb_tell.
func throughTriggers(ctx context.Context, db *scratch.DB, statements []statement, ends ...string) ([][]float64, error) {
	direct := map[compiler.Declaration]string{}
	err := db.Query(ctx, "SELECT iri, CASE kind WHEN 'class' THEN 1 ELSE 0 END, table_name FROM ontodb_term WHERE direct = 1", func(rows *sql.Rows) error {
		for rows.Next() {
			var term compiler.Declaration
			var table string
			if err := rows.Scan(&term.IRI, &term.Class, &table); err != nil {
				return err
			}
			direct[term] = db.Dialect().Name(table)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return rowByRow(ctx, db, statements, func(c *client, s statement) error {
		p, o := s.predicate, s.object
		columns, object := []string{"subject", "object", "datatype", "lang"}, sql.NullString{String: o.Text, Valid: !p.IsClass()}
		if p.IsClass() {
			columns = []string{"id"}
		} else if p.Objects == compiler.Individuals {
			columns = columns[:2]
		}
		// A direct insert fails on a fact that is inferred already, which ontodb_tell then asserts.
		if table := direct[compiler.Declaration{IRI: p.IRI, Class: p.IsClass()}]; table != "" {
			inserted, err := c.tryInsert(table, columns, s.subject, o.Text, o.Datatype, o.Lang)
			if inserted || err != nil {
				return err
			}
		}
		return c.insert("ontodb_tell", []string{"subject", "predicate", "object", "datatype", "lang"}, s.subject, p.IRI, object, o.Datatype, o.Lang)
	}, ends...)
}
