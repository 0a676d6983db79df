package docs_test

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/store"
)

// dumpers names each engine's own program for backups. Neither takes all of the other's options.
var dumpers = map[dbtest.Engine]string{dbtest.MySQL: "mysqldump", dbtest.MariaDB: "mariadb-dump"}

// onServer gives the reader the schemas family, which is in $ONTODB_DB, and family_copy, with
// mysql and the dumper logged in as the administrator. They get no other option, so a page's commands
// run as printed. The account family_app is dropped afterwards.
func (r *reader) onServer(e dbtest.Engine) *reader {
	family, copied := dbtest.New(r.T, e), dbtest.New(r.T, e)
	client, tools := family.ClientArgs(r.T), r.TempDir()
	login := client[1]
	for name, program := range map[string]string{"mysql": client[0], dumpers[e]: filepath.Join(filepath.Dir(client[0]), dumpers[e])} {
		script := "#!/bin/sh\nexec '" + program + "' '" + login + "' \"$@\"\n"
		if err := os.WriteFile(filepath.Join(tools, name), []byte(script), 0o700); err != nil {
			r.Fatal(err)
		}
	}
	pool := family.Open(r.T)
	r.Cleanup(func() {
		if _, err := pool.ExecContext(context.WithoutCancel(r.Context()), "DROP USER IF EXISTS "+family.Name+"_app@localhost"); err != nil {
			r.Error(err)
		}
	})
	s, err := store.Open(family.Target)
	if err != nil {
		r.Fatal(err)
	}
	defer s.Close()
	r.toActual = strings.NewReplacer("family_copy", copied.Name, "family", family.Name)
	r.toPage = strings.NewReplacer(s.String(), "mysql://admin@localhost:3306/family", copied.Name, "family_copy", family.Name, "family")
	r.target, r.path = family.Target, append([]string{tools}, r.path...)
	r.engine, r.dsn = e, family.DSN()
	return r
}

// onPostgres gives the reader the database family, which is in $ONTODB_DB, and psql logged in as its owner.
func (r *reader) onPostgres() *reader {
	family, tools := dbtest.New(r.T, dbtest.Postgres), r.TempDir()
	// The first argument is the page's name for the database.
	script := "#!/bin/sh\nshift\nexec '" + strings.Join(family.ClientArgs(r.T), "' '") + "' \"$@\"\n"
	r.check(os.WriteFile(filepath.Join(tools, "psql"), []byte(script), 0o700))
	s, err := store.Open(family.Target)
	r.check(err)
	defer s.Close()
	r.toPage = strings.NewReplacer(s.String(), "postgres://me@localhost:5432/family")
	r.target, r.path = family.Target, append([]string{tools}, r.path...)
	r.engine, r.dsn = dbtest.Postgres, family.DSN()
	return r
}

// postgresSQL has the administrator run statements on the family example, in place of its owner, curator.
func (r *reader) postgresSQL(statements string) {
	r.Run(string(dbtest.Postgres), func(t *testing.T) {
		dbtest.Slow(t)
		family := dbtest.New(t, dbtest.Postgres)
		r.must("ontodb load sisters-data.ttl --ontology sisters.ttl --db '" + family.Target + "'")
		client := family.Admin().Client(t, "--set=ON_ERROR_STOP=1")
		// A role would outlive the database.
		client.Stdin = strings.NewReader("BEGIN;\n" + strings.ReplaceAll(statements, "curator", "CURRENT_USER") + "ROLLBACK;\n")
		if output, err := client.CombinedOutput(); err != nil {
			t.Errorf("PostgreSQL does not take\n%s\n%s", statements, output)
		}
	})
}

// isForOtherServer reports whether a console block runs the dumper of an engine that the reader is not on.
func (r *reader) isForOtherServer(block string) bool {
	for e, dumper := range dumpers {
		if r.engine != "" && e != r.engine && strings.Contains(block, "$ "+dumper+" ") {
			return true
		}
	}
	return false
}
