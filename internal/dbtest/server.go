package dbtest

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"
	"time"
)

// patience bounds every wait for a server. It is long because many test
// processes may be starting theirs on few cores.
const patience = 5 * time.Minute

// server is a running MariaDB, MySQL or PostgreSQL. It keeps no connection open, so a test
// that lists or ends connections meets only its own.
type server struct {
	admin login
	stop  func() error // nil where the server is not ours to stop
}

// slot holds the outcome of the one attempt to get an engine's server.
type slot struct {
	once   sync.Once
	server *server
	err    error
}

var slots = map[Engine]*slot{MariaDB: {}, MySQL: {}, Postgres: {}}

func serverFor(e Engine) (*server, error) {
	s, ok := slots[e]
	if !ok {
		return nil, fmt.Errorf("unknown engine %q", e)
	}
	s.once.Do(func() { s.server, s.err = obtain(e) })
	return s.server, s.err
}

func stopServers() error {
	var errs []error
	for _, s := range slots {
		// This waits out a start that is under way, and forbids a later one.
		s.once.Do(func() { s.err = errors.New("the tests have ended") })
		if s.server != nil && s.server.stop != nil {
			errs = append(errs, s.server.stop())
		}
	}
	if sharedCluster != nil {
		errs = append(errs, sharedCluster.Stop())
	}
	return errors.Join(errs...)
}

func obtain(e Engine) (*server, error) {
	variable := "ONTODB_TEST_MYSQL"
	if e == Postgres {
		variable = "ONTODB_TEST_POSTGRES"
	}
	for text := range strings.FieldsSeq(os.Getenv(variable)) {
		s, engine, err := attach(text)
		if err != nil {
			return nil, fmt.Errorf("$%s: %w", variable, err)
		}
		if engine == e {
			return s, nil
		}
	}
	s, err := startPrivate(e)
	if isMissing(err) && images[e] != "" && dockerRuns() {
		return startContainer(e)
	}
	return s, err
}

// attach reaches a server that something else runs, and tells its engine.
func attach(text string) (*server, Engine, error) {
	admin, err := parseLogin(text)
	if err != nil {
		return nil, "", err
	}
	s := &server{admin: admin}
	version, err := s.column("SELECT VERSION()", nil)
	if err != nil {
		return nil, "", err
	}
	return s, engineOf(strings.Join(version, "")), nil
}

// engineOf reads the version text of a server or of one of its programs.
func engineOf(version string) Engine {
	switch {
	case strings.Contains(version, "-MariaDB"):
		return MariaDB
	case strings.HasPrefix(version, "PostgreSQL"):
		return Postgres
	}
	return MySQL
}

// exec runs a statement as the administrator, in database unless that is empty.
func (s *server) exec(database, statement string) error {
	pool, err := s.admin.open(database)
	if err != nil {
		return err
	}
	defer pool.Close()
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	if _, err := pool.ExecContext(ctx, statement); err != nil {
		return fmt.Errorf("%s: %w", statement, err)
	}
	return nil
}

// column runs a query as the administrator, and returns the first column of the rows that keep accepts, or of all if it is nil.
func (s *server) column(query string, keep func(row []sql.NullString) bool) ([]string, error) {
	pool, err := s.admin.open("")
	if err != nil {
		return nil, err
	}
	defer pool.Close()
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	rows, err := pool.QueryContext(ctx, query)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	columns, err := rows.Columns()
	if err != nil {
		return nil, err
	}
	row, destinations := make([]sql.NullString, len(columns)), make([]any, len(columns))
	for i := range row {
		destinations[i] = &row[i]
	}
	var values []string
	for rows.Next() {
		if err := rows.Scan(destinations...); err != nil {
			return nil, err
		}
		if keep == nil || keep(row) {
			values = append(values, row[0].String)
		}
	}
	return values, rows.Err()
}

// dropDatabase first ends the database's connections: a transaction that a
// failed test left open would block the drop for good.
func (s *server) dropDatabase(name string) error {
	// MySQL's information_schema.processlist fails while any connection's statement holds an emoji.
	ids, err := s.column("SHOW FULL PROCESSLIST", func(row []sql.NullString) bool {
		// While MariaDB reads the catalog, another test's connection can show this database as its own.
		return row[3].String == name && !strings.Contains(row[7].String, "information_schema")
	})
	if err != nil {
		return fmt.Errorf("dropping %s: %w", name, err)
	}
	for _, id := range ids {
		// The connection may have ended by itself since it was listed.
		_ = s.exec("", "KILL CONNECTION "+id)
	}
	return s.exec("", "DROP DATABASE IF EXISTS "+name)
}

func (s *server) dropAccount(account string) error {
	return s.exec("", "DROP USER IF EXISTS "+account)
}
