package postgres

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/jackc/pgx/v5/stdlib"

	"github.com/ontodb/ontodb/internal/engine"
)

// settings undo what the defaults of a server, a database or a role could turn against ontodb's statements.
// None takes a privilege. Caps on memory and disk stay as they are.
var settings = []string{
	// A connection waits as long as it takes: for another writer, for the reasoner, or for a pager that reads its rows.
	"statement_timeout = 0",
	"lock_timeout = 0",
	"idle_in_transaction_session_timeout = 0",

	"default_transaction_isolation = 'read committed'",
	"default_transaction_read_only = off",

	// Compiling a large statement takes longer than running it.
	"jit = off",
	"client_min_messages = error",
}

// spellingSettings change what a statement means, or how the server writes a value or a definition. A script needs them too.
var spellingSettings = []string{
	"standard_conforming_strings = on",
	"transform_null_equals = off",
	"array_nulls = on",
	"quote_all_identifiers = off",
	"extra_float_digits = 3",
	"DateStyle = 'ISO, YMD'",
	"bytea_output = 'hex'",
}

// scriptStart begins a script's transaction, and leaves the client's own settings as they are after it.
// Unless it is told to stop, psql ends with success after an error.
var scriptStart = []string{"\\set ON_ERROR_STOP on\nBEGIN READ WRITE", "SET LOCAL " + strings.Join(spellingSettings, ";\nSET LOCAL ")}

// optionalSettings sets those that only some servers have. With the last, a query ends soon after its client has died.
const optionalSettings = `SELECT set_config(name, wanted, false)
FROM (VALUES ('idle_session_timeout', '0'), ('transaction_timeout', '0'), ('client_connection_check_interval', '1s')) AS optional (name, wanted)
WHERE current_setting(name, true) IS NOT NULL AND (wanted = '0' OR version() !~* 'windows|mingw|visual c')`

// pool holds connections to a target's schema.
type pool struct {
	*sql.DB
	// kept is how many idle connections it keeps, or 0 for the default.
	kept atomic.Int32
}

// openPool connects to nothing yet. Each connection runs the statements of session once.
func (t *target) openPool(session func() []string) *pool {
	return &pool{DB: sql.OpenDB(connector{t, session})}
}

// close ends the connections. One fails to close only if its server has gone, and has then ended too.
func (p *pool) close() { _ = p.Close() }

// keep has the pool keep so many idle connections, for a while.
func (p *pool) keep(idle int) {
	p.kept.Store(int32(idle))
	p.SetMaxIdleConns(idle)
	p.SetConnMaxIdleTime(engine.IdleTime)
}

// forget ends the idle connections, whose server may have gone or changed its part.
func (p *pool) forget() {
	const idleByDefault = 2
	p.SetMaxIdleConns(0)
	p.SetMaxIdleConns(max(idleByDefault, int(p.kept.Load())))
}

// connector makes connections that see the target's schema alone.
type connector struct {
	*target
	session func() []string
}

func (connector) Driver() driver.Driver { return stdlib.GetDefaultDriver() }

func (c connector) Connect(ctx context.Context) (driver.Conn, error) {
	l, err := c.dial(ctx)
	if err != nil {
		return nil, err
	}
	err = l.enter(ctx, c.schema)
	if err == nil {
		err = l.exec(ctx, c.session()...)
	}
	if err != nil {
		l.hangUp()
		return nil, err
	}
	return l, nil
}

// dial connects to the primary, or if none answers, to a standby, on which reading still works.
func (t *target) dial(ctx context.Context) (*link, error) {
	var standby *link
	var failures []error
	first := int(t.current.Load())
	for i := range t.ways {
		at := (first + i) % len(t.ways)
		l, err := t.dialWay(ctx, at)
		switch {
		case err != nil:
			failures = append(failures, err)
		case !l.isStandby():
			standby.hangUp()
			t.current.Store(int32(at))
			return l, nil
		case standby == nil:
			standby = l
		default:
			l.hangUp()
		}
	}
	switch {
	case standby != nil:
		return standby, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	}
	return nil, &dialError{failures}
}

func (t *target) dialWay(ctx context.Context, at int) (*link, error) {
	raw, err := stdlib.GetConnector(*t.ways[at]).Connect(ctx)
	if err != nil {
		return nil, err
	}
	l := &link{driverConn: raw.(*stdlib.Conn)}
	if err := l.exec(ctx, "SET "+strings.Join(slices.Concat(settings, spellingSettings), "; SET "), optionalSettings); err != nil {
		l.hangUp()
		return nil, err
	}
	return l, nil
}

// dialError says why each host would not do.
type dialError struct{ causes []error }

func (e *dialError) Unwrap() []error { return e.causes }

// Error leaves out the driver's copy of the user and the database, and says once what a host has said twice.
func (e *dialError) Error() string {
	var lines []string
	for _, cause := range e.causes {
		if inner := errors.Unwrap(cause); inner != nil {
			cause = inner
		}
		attempts := strings.Split(cause.Error(), "\n")
		for i, line := range attempts {
			if _, reason, found := strings.Cut(line, "dial error: "); found {
				// The reason names the address again.
				line = reason
			}
			// Under sslmode=prefer a second attempt follows, without TLS.
			retried := i+1 < len(attempts) && strings.Contains(line, "server refused TLS")
			if !retried && (len(lines) == 0 || lines[len(lines)-1] != line) {
				lines = append(lines, line)
			}
		}
	}
	if len(lines) == 1 {
		return lines[0]
	}
	return "no attempt to connect succeeded\n  " + strings.Join(lines, "\n  ")
}
