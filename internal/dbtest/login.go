package dbtest

import (
	"cmp"
	"database/sql"
	"errors"
	"fmt"
	"net"
	"net/url"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
)

// login is an account and the way to its server: by socket if that is set, else
// by host and port.
type login struct {
	user, password string
	host, port     string
	socket         string
	// postgres says that the server is PostgreSQL. Its socket is a directory, and needs the port too.
	postgres bool
	// schema, if set, takes the place of a PostgreSQL database's default one.
	schema string
}

// parseLogin reads a mysql:// or postgres:// URL and ignores its database. The error never
// quotes the URL, which may hold a password.
func parseLogin(text string) (login, error) {
	u, err := url.Parse(text)
	if err == nil && u.Scheme == "postgres" && u.User.Username() != "" {
		l := login{postgres: true, user: u.User.Username(), host: cmp.Or(u.Hostname(), "localhost"), socket: u.Query().Get("host")}
		l.password, _ = u.User.Password()
		l.port = cmp.Or(u.Port(), u.Query().Get("port"), postgresPort)
		return l, nil
	}
	if err != nil || u.Scheme != "mysql" || u.User.Username() == "" {
		return login{}, errors.New("want mysql://user:password@host:port/, with ?socket=PATH for a socket, or postgres://user:password@host:port/")
	}
	l := login{user: u.User.Username(), socket: u.Query().Get("socket")}
	l.password, _ = u.User.Password()
	if l.socket == "" {
		l.host, l.port = cmp.Or(u.Hostname(), "localhost"), cmp.Or(u.Port(), "3306")
	}
	return l, nil
}

// target is the form that --db takes.
func (l login) target(database string) string {
	if l.postgres {
		return l.postgresURL(database, "schema", l.schema)
	}
	u := url.URL{Scheme: "mysql", User: url.User(l.user), Host: net.JoinHostPort(l.host, l.port), Path: "/" + database}
	if l.password != "" {
		u.User = url.UserPassword(l.user, l.password)
	}
	if l.socket != "" {
		u.Host = "localhost"
		// A query may hold slashes, and people write them so.
		u.RawQuery = "socket=" + strings.ReplaceAll(url.QueryEscape(l.socket), "%2F", "/")
	}
	return u.String()
}

// config has the driver's defaults.
func (l login) config(database string) *mysql.Config {
	config := mysql.NewConfig()
	config.User, config.Passwd, config.DBName = l.user, l.password, database
	config.Net, config.Addr = "tcp", net.JoinHostPort(l.host, l.port)
	if l.socket != "" {
		config.Net, config.Addr = "unix", l.socket
	}
	return config
}

func (l login) open(database string) (*sql.DB, error) {
	if l.postgres {
		return l.openPostgres(database)
	}
	config := l.config(database)
	// Any test that creates a procedure makes the server prepare every statement anew, which it tries only three times.
	config.MultiStatements, config.InterpolateParams = true, true
	config.Timeout = 10 * time.Second
	config.Logger = &mysql.NopLogger{}
	connector, err := mysql.NewConnector(config)
	if err != nil {
		return nil, err
	}
	return sql.OpenDB(connector), nil
}

// optionFile is the login as the stock tools read it. A password on their
// command line would make them print a warning.
func (l login) optionFile() string {
	quote := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`).Replace
	text := fmt.Sprintf("[client]\nuser=\"%s\"\npassword=\"%s\"\n", quote(l.user), quote(l.password))
	if l.socket != "" {
		return text + fmt.Sprintf("protocol=socket\nsocket=\"%s\"\n", quote(l.socket))
	}
	return text + fmt.Sprintf("protocol=tcp\nhost=%s\nport=%s\n", l.host, l.port)
}
