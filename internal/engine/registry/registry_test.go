package registry

import (
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/sqlgen"
)

func TestTargetsFindTheirEngine(t *testing.T) {
	for target, want := range map[string]sqlgen.Dialect{
		"a.db":                      sqlgen.SQLite,
		"dir/mysql.db":              sqlgen.SQLite,
		"mysql://me:secret@h/db":    sqlgen.MySQL,
		"MariaDB://me:secret@h/db":  sqlgen.MySQL,
		"postgres://me:secret@h/db": sqlgen.Postgres,
		"PostgreSQL://h1,h2/db":     sqlgen.Postgres,
		"host=a/b.db":               sqlgen.SQLite,
	} {
		driver, err := forTarget(target)
		if err != nil || driver.Dialect != want {
			t.Errorf("%s: got %v (%v), want %s", target, driver, err, want)
		}
	}
}

func TestWhatNoEngineClaimsIsAnError(t *testing.T) {
	for _, target := range []string{"", "oracle://me:secret@h/db", "://me:secret@h/db", "mysql:me:secret@h/db", "me:secret@tcp(h)/db",
		"postgres:/me:secret@h/db", "host=h password=secret", "password=secret dbname=db"} {
		if _, err := Open(target); err == nil || !strings.Contains(err.Error(), "write a file's path") || strings.Contains(err.Error(), "secret") {
			t.Errorf("%q: got %v", target, err)
		}
	}
	for _, name := range []sqlgen.Dialect{"", "oracle"} {
		if _, err := ForDialect(name); err == nil || !strings.Contains(err.Error(), "there is no dialect") {
			t.Errorf("%q: got %v", name, err)
		}
	}
}

func TestEachEngineAgreesWithItsDialect(t *testing.T) {
	for _, driver := range drivers {
		d, err := dialect.ByName(string(driver.Dialect))
		if err != nil || d.TransactionalDDL() != driver.Capabilities.TransactionalDDL {
			t.Errorf("%s has no dialect, or one that expects other DDL; error %v", driver.Dialect, err)
		}
	}
}
