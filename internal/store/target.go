package store

import (
	"database/sql"
	"net"
	"net/url"
	"path/filepath"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
	_ "modernc.org/sqlite" // registers the driver

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/sqlgen"
)

// target is where a database is: a SQLite file, or a schema on a server.
type target struct {
	path   string
	server *mysql.Config
}

const targetForm = "write a file's path, or mysql://user:password@host:port/name with any of / ? # @ % in the password percent-encoded"

// parseTarget never repeats its input in an error, since that may hold a password.
func parseTarget(text string) (target, error) {
	scheme, _, isURL := strings.Cut(text, "://")
	switch {
	case text == "":
		return target{}, diag.New(diag.Usage, "the database has no name").Fix("%s", targetForm)
	case !isURL && (strings.HasPrefix(text, "mysql:") || strings.Contains(text, "@tcp(") || strings.Contains(text, "@unix(")),
		isURL && !strings.EqualFold(scheme, "mysql") && !strings.EqualFold(scheme, "mariadb"):
		return target{}, diag.New(diag.Usage, "the database is neither a file nor a mysql:// URL").Fix("%s", targetForm)
	case !isURL:
		return target{path: text}, nil
	}
	u, err := url.Parse(text)
	if err != nil || u.Fragment != "" || strings.Contains(u.Path, "@") || strings.Trim(u.Path, "/") == "" {
		return target{}, diag.New(diag.Usage, "the database's URL is malformed, or names no schema").Fix("%s", targetForm)
	}
	c := mysql.NewConfig()
	c.User, c.DBName = u.User.Username(), strings.Trim(u.Path, "/")
	c.Passwd, _ = u.User.Password()
	host, port := u.Hostname(), u.Port()
	if host == "" {
		host = "localhost"
	}
	if port == "" {
		port = "3306"
	}
	c.Net, c.Addr, c.Timeout, c.Logger = "tcp", net.JoinHostPort(host, port), 10*time.Second, &mysql.NopLogger{}
	c.TLSConfig, c.InterpolateParams = "preferred", true
	query := u.Query()
	if socket := query.Get("socket"); socket != "" {
		c.Net, c.Addr, c.TLSConfig = "unix", socket, "false"
	}
	for name := range query {
		if name == "tls" {
			c.TLSConfig = query.Get(name)
		} else if name != "socket" {
			return target{}, diag.New(diag.Usage, "the database's URL has an unknown parameter").Fix("it takes ?socket=PATH and ?tls=true, false, preferred or skip-verify")
		}
	}
	return target{server: c}, nil
}

// String names the database, without any password.
func (t target) String() string {
	switch c := t.server; {
	case c == nil:
		return t.path
	case c.Net == "unix":
		return "mysql://" + c.User + "@localhost/" + c.DBName + "?socket=" + c.Addr
	default:
		return "mysql://" + c.User + "@" + c.Addr + "/" + c.DBName
	}
}

func (t target) dialect() sqlgen.Dialect {
	if t.server == nil {
		return sqlgen.SQLite
	}
	return sqlgen.MySQL
}

// open returns a pool. For a file, mode is SQLite's: ro, rw or rwc.
func (t target) open(mode string) (*sql.DB, error) {
	if t.server != nil {
		connector, err := mysql.NewConnector(t.server)
		if err != nil {
			return nil, err
		}
		return sql.OpenDB(connector), nil
	}
	path, err := filepath.Abs(t.path)
	if err != nil {
		return nil, err
	}
	// A writer queues behind another for up to a day.
	u := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: "mode=" + mode + "&_pragma=busy_timeout(86400000)"}
	return sql.Open("sqlite", u.String())
}
