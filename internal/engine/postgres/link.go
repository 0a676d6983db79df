package postgres

import (
	"cmp"
	"context"
	"database/sql/driver"
	"errors"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgconn/ctxwatch"
	"github.com/jackc/pgx/v5/stdlib"
)

// driverConn is an alias, so that embedding it does not hide its method Conn.
type driverConn = stdlib.Conn

// link is the driver's connection, with what ontodb knows about it. It outlives the [conn] that borrows it.
type link struct {
	*driverConn
	// schema is the only one on its search path.
	schema string
	// fresh holds the tables that the open transaction has made, which no one else can see yet.
	fresh map[string]bool
}

// stopGrace is how long a server has to act on a request to stop a query.
const stopGrace = 2 * time.Second

// cancelOnServer has the end of a context stop the statement on the server. By default the driver only hangs up.
func cancelOnServer(c *pgconn.PgConn) ctxwatch.Handler {
	return &pgconn.CancelRequestContextWatcherHandler{Conn: c, DeadlineDelay: stopGrace}
}

func (l *link) wire() *pgconn.PgConn { return l.Conn().PgConn() }

func (l *link) isStandby() bool { return l.wire().ParameterStatus("in_hot_standby") == "on" }

// The states of a connection, as the server reports them.
const (
	idle    = 'I'
	aborted = 'E'
)

func (l *link) inTransaction() bool { return l.wire().TxStatus() != idle }

// hangUp closes a connection that may be nil. An error would only hide the reason for closing it.
func (l *link) hangUp() {
	if l != nil {
		_ = l.Close()
	}
}

// exec runs statements in one round trip.
func (l *link) exec(ctx context.Context, statements ...string) error {
	_, err := l.ExecContext(ctx, strings.Join(statements, "; "), nil)
	return err
}

// errAborted stands in for the server's answer to such a COMMIT, which is to roll back without an error.
var errAborted = errors.New("an earlier error has undone the transaction")

func (l *link) ExecContext(ctx context.Context, statement string, args []driver.NamedValue) (driver.Result, error) {
	if err := checkText(statement); err != nil {
		return nil, err
	}
	if statement == "COMMIT" && l.wire().TxStatus() == aborted {
		return nil, errAborted
	}
	result, err := l.driverConn.ExecContext(ctx, statement, args)
	if !l.inTransaction() || strings.HasPrefix(statement, "SAVEPOINT") {
		l.fresh = nil
	}
	if l.isStandby() && hasCode(err, codeReadOnly) {
		err = standbyError{err}
	}
	return result, causeOf(ctx, err)
}

func (l *link) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	if err := checkText(query); err != nil {
		return nil, err
	}
	rows, err := l.driverConn.QueryContext(ctx, query, args)
	if err != nil {
		return nil, causeOf(ctx, err)
	}
	return spellTimes(rows.(*stdlib.Rows)), nil
}

// causeOf returns the context's error for a statement that failed after the context had ended.
func causeOf(ctx context.Context, err error) error {
	if err == nil {
		return nil
	}
	return cmp.Or(ctx.Err(), err)
}

// findSchema returns the name of the schema that a URL names, or else of the current one, and whether it is there and may be used.
// With no current schema, it takes public.
func (l *link) findSchema(ctx context.Context, named string) (name string, exists, usable bool, err error) {
	const query = `SELECT wanted.name, n.oid IS NOT NULL, coalesce(has_schema_privilege(n.oid, 'USAGE'), false)
FROM (SELECT coalesce(nullif($1::text, ''), current_schema(), 'public') AS name) AS wanted
LEFT JOIN pg_catalog.pg_namespace n ON n.nspname = wanted.name`
	err = l.Conn().QueryRow(ctx, query, named).Scan(&name, &exists, &usable)
	return name, exists, usable, causeOf(ctx, err)
}

// enter leaves one schema on the search path, so that no name can stand for a table of another.
func (l *link) enter(ctx context.Context, named string) error {
	name, exists, usable, err := l.findSchema(ctx, named)
	switch {
	case err != nil:
		return err
	case !exists:
		return &pgconn.PgError{Severity: "ERROR", Code: codeNoSchema, Message: "schema " + dialect.Name(name) + " does not exist"}
	case !usable:
		return &pgconn.PgError{Severity: "ERROR", Code: codeDenied, Message: "permission denied for schema " + name}
	}
	l.schema = name
	return l.exec(ctx, "SET search_path = "+dialect.Name(name)+", pg_temp")
}
