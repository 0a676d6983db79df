package cli

import (
	"context"
	"database/sql"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/query"
	"github.com/ontodb/ontodb/internal/report"
)

// queryRequest holds the arguments of the command query.
type queryRequest struct {
	*application
	question app.Question
	sql      string
	showSQL  bool
	timeout  time.Duration
	format   *report.Format
}

func (a *application) query() *cobra.Command {
	q := &queryRequest{application: a}
	cmd := &cobra.Command{
		Use:   "query SPARQL | -f FILE | --sql SQL",
		Short: "Ask a question in SPARQL or SQL; neither can write",
		Long: `Ask a question in SPARQL 1.1, which is compiled to one SQL statement, or in SQL.
The ontology's prefixes need no PREFIX, and ":" is its own namespace.
A CONSTRUCT or a DESCRIBE is written as N-Triples, or with --format turtle, as Turtle.`,
		Example: `  ontodb query 'SELECT ?x ?y { ?x a :Female ; :siblings ?y }'
  ontodb query -f question.rq --format json --timeout 30s
  ontodb query --sql 'SELECT * FROM siblings' --format csv`,
		Args: func(_ *cobra.Command, args []string) error { return q.accept(args) },
		RunE: func(cmd *cobra.Command, _ []string) error { return q.runInTime(cmd.Context()) },
	}
	a.databaseFlag(cmd)
	a.asOfFlag(cmd)
	flags := cmd.Flags()
	flags.StringVarP(&q.question.File, "file", "f", "", "read the SPARQL from this `FILE`, or with -, from standard input")
	flags.StringVar(&q.sql, "sql", "", "run this `SQL` instead")
	flags.BoolVar(&q.showSQL, "show-sql", false, "print the SQL that the SPARQL compiles to, and do not run it")
	flags.BoolVar(&q.question.Asserted, "asserted", false, "leave inferred facts out")
	flags.Var((*seconds)(&q.timeout), "timeout", "stop the query after this `TIME`, as in 30s or 500ms, on the server too")
	q.format = formatFlag(cmd, append(slices.Clone(rowFormats), report.Format(query.XML), turtle, nTriples))
	return cmd
}

// seconds is a flag's duration, which a bare number gives in seconds.
type seconds time.Duration

func (s *seconds) String() string { return strings.TrimPrefix(time.Duration(*s).String(), "0s") }
func (s *seconds) Type() string   { return "TIME" }

func (s *seconds) Set(text string) error {
	if strings.Trim(text, "0123456789.") == "" {
		text += "s"
	}
	d, err := time.ParseDuration(text)
	*s = seconds(d)
	if err != nil || d < 0 {
		return errors.New("give a time such as 30s, 500ms or 2m")
	}
	return nil
}

func (q *queryRequest) accept(args []string) error {
	given := slices.DeleteFunc([]string{q.question.File, q.sql}, func(s string) bool { return s == "" })
	switch {
	case len(args)+len(given) != 1:
		return diag.New(diag.Usage, "give one query: SPARQL in quotes, -f FILE or --sql SQL")
	case q.sql != "" && (q.showSQL || q.question.Asserted || !slices.Contains(rowFormats, *q.format)):
		return diag.New(diag.Usage, "--show-sql, --asserted and the formats xml, turtle and ntriples go with SPARQL, not with --sql")
	case len(args) == 1:
		q.question.Text = args[0]
	}
	return nil
}

// abandonAfter is how long the command may take to end once its query is stopped. It takes longer only if no one reads its output.
const abandonAfter = 3 * time.Second

func (q *queryRequest) runInTime(ctx context.Context) error {
	if err := q.readFile(ctx); err != nil {
		return err
	}
	if q.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, q.timeout)
		defer cancel()
	}
	done := make(chan error, 1)
	go func() { done <- q.withDB(ctx, func(db *app.DB) error { return q.run(ctx, db) }) }()
	var err error
	select {
	case err = <-done:
	case <-ctx.Done():
		select {
		case err = <-done:
		case <-time.After(abandonAfter):
			err = ctx.Err()
		}
	}
	if err != nil && errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return diag.New(diag.Database, "the query was stopped after %s", q.timeout).Fix("narrow it, or raise --timeout")
	}
	return err
}

func (q *queryRequest) readFile(ctx context.Context) error {
	if q.question.File == "" {
		return nil
	}
	warnings, err := q.question.ReadFile(ctx, q.In)
	for _, warning := range warnings {
		q.note("warning: %s", warning)
	}
	return err
}

func (q *queryRequest) run(ctx context.Context, db *app.DB) error {
	if err := q.warnOfWaiting(ctx, db); err != nil {
		return err
	}
	if q.sql != "" {
		return db.Query(ctx, q.sql, func(rows *sql.Rows) error { return report.SQLRows(q.Out, *q.format, rows) })
	}
	return db.SPARQL(ctx, q.question, func(answer *app.Answer) error {
		for _, warning := range answer.Warnings {
			q.note("warning: %v", warning)
		}
		if q.showSQL {
			return answer.WriteSQL(q.Out)
		}
		return answer.Write(q.Out, *q.format)
	})
}
