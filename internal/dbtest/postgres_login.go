package dbtest

import (
	"cmp"
	"context"
	"database/sql"
	"database/sql/driver"
	"net"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
)

// postgresURL names a database with one more parameter, unless that has no value.
func (l login) postgresURL(database, parameter, value string) string {
	u := url.URL{Scheme: "postgres", User: url.User(l.user), Host: net.JoinHostPort(l.host, l.port), Path: "/" + cmp.Or(database, postgresHome)}
	if l.password != "" {
		u.User = url.UserPassword(l.user, l.password)
	}
	query := url.Values{}
	if l.socket != "" {
		u.Host = ""
		query.Set("host", l.socket)
		query.Set("port", l.port)
	}
	if value != "" {
		query.Set(parameter, value)
	}
	// A query may hold slashes, and people write them so. To psql, a plus is not a space.
	u.RawQuery = strings.NewReplacer("%2F", "/", "+", "%20").Replace(query.Encode())
	return u.String()
}

// clientURL names a database to a client that knows nothing of ontodb.
func (l login) clientURL(database string) string {
	options := ""
	if l.schema != "" {
		options = "-c search_path=" + strings.NewReplacer(`\`, `\\`, " ", `\ `).Replace(quoteName(l.schema))
	}
	return l.postgresURL(database, "options", options)
}

func (l login) openPostgres(database string) (*sql.DB, error) {
	config, err := pgx.ParseConfig(l.clientURL(database))
	if err != nil {
		return nil, err
	}
	// In this mode alone, one Exec may hold several statements.
	config.DefaultQueryExecMode = pgx.QueryExecModeSimpleProtocol
	return sql.OpenDB(numbering{stdlib.GetConnector(*config)}), nil
}

// numbering gives connections that take ? for an argument, as those of the other engines do.
type numbering struct{ driver.Connector }

func (n numbering) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := n.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	return numberingConn{conn.(*stdlib.Conn)}, nil
}

// pgxConn is an alias, so that embedding it does not hide its method Conn.
type pgxConn = stdlib.Conn

type numberingConn struct{ *pgxConn }

var placeholders = regexp.MustCompile(`'[^']*'|"[^"]*"|\?`)

// numbered writes $1, $2 and so on for each ? that is not quoted.
func numbered(statement string) string {
	count := 0
	return placeholders.ReplaceAllStringFunc(statement, func(match string) string {
		if match != "?" {
			return match
		}
		count++
		return "$" + strconv.Itoa(count)
	})
}

func (c numberingConn) PrepareContext(ctx context.Context, statement string) (driver.Stmt, error) {
	return c.pgxConn.PrepareContext(ctx, numbered(statement))
}

func (c numberingConn) ExecContext(ctx context.Context, statement string, args []driver.NamedValue) (driver.Result, error) {
	if len(args) > 0 {
		statement = numbered(statement)
	}
	return c.pgxConn.ExecContext(ctx, statement, args)
}

func (c numberingConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	if len(args) > 0 {
		query = numbered(query)
	}
	return c.pgxConn.QueryContext(ctx, query, args)
}
