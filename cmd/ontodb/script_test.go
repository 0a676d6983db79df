package main

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/ontologies"
)

func TestMain(m *testing.M) {
	testscript.Main(dbtest.Wrap(m), map[string]func(){"ontodb": main})
}

// TestScripts runs the end-to-end cases. The directory of testdata that holds a script says where:
//
//	both/    on every engine, in both layouts
//	tables/  on every engine, in the layout tables
//	packed/  on every engine, in the layout packed
//	once/    on SQLite alone, for what depends on no engine
//
// A script starts beside the example ontologies, with an empty database in
// $ONTODB_DB. It has $LAYOUT and $DIALECT for the flags of those names, $TELL and
// $TELL_LITERAL for the head of an insert into ontodb_tell, the conditions [sqlite],
// [mariadb], [mysql], [postgres], [tables] and [packed], and the commands of [commands].
func TestScripts(t *testing.T) {
	for _, e := range dbtest.Engines {
		t.Run(string(e), func(t *testing.T) {
			t.Parallel()
			for _, layout := range layouts {
				t.Run(layout, func(t *testing.T) { runScripts(t, e, layout) })
			}
		})
	}
}

func runScripts(t *testing.T, e dbtest.Engine, layout string) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Files: scriptsFor(t, e, layout), RequireUniqueNames: true,
		Setup:     func(env *testscript.Env) error { return setUp(env, e, layout) },
		Condition: func(name string) (bool, error) { return condition(name, e, layout) },
		Cmds:      commands(),
	})
}

// quickScripts are all that the servers run under -short, by engine and layout. SQLite runs every script once.
var quickScripts = map[string][]string{
	"mariadb/tables":  {"both/tell", "both/changes"},
	"mysql/packed":    {"both/tell", "both/sparql"},
	"postgres/tables": {"both/tell"},
}

var layouts = []string{"tables", "packed"}

func scriptsFor(t *testing.T, e dbtest.Engine, layout string) []string {
	if testing.Short() && e != dbtest.SQLite {
		return quickScriptsFor(t, e, layout)
	}
	dirs := []string{layout}
	if !testing.Short() || layout == "packed" {
		dirs = append(dirs, "both")
	}
	if e == dbtest.SQLite && layout == "tables" {
		dirs = append(dirs, "once")
	}
	var files []string
	for _, dir := range dirs {
		found, err := filepath.Glob(filepath.Join("testdata", dir, "*.txtar"))
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, found...)
	}
	return files
}

func quickScriptsFor(t *testing.T, e dbtest.Engine, layout string) []string {
	var files []string
	for _, name := range quickScripts[string(e)+"/"+layout] {
		files = append(files, filepath.Join("testdata", name+".txtar"))
	}
	if len(files) == 0 {
		dbtest.Slow(t)
	}
	return files
}

func condition(name string, e dbtest.Engine, layout string) (bool, error) {
	if !slices.Contains(dbtest.Engines, dbtest.Engine(name)) && !slices.Contains(layouts, name) {
		return false, errors.New("no such condition")
	}
	return name == string(e) || name == layout, nil
}

func setUp(env *testscript.Env, e dbtest.Engine, layout string) error {
	s := &session{tb: env.T().(testing.TB), engine: e, databases: map[string]*database{}}
	env.Values[sessionKey{}] = s
	s.use("main", env.Setenv)
	env.Setenv("LAYOUT", layout)
	env.Setenv("DIALECT", string(e))
	if e == dbtest.MariaDB {
		env.Setenv("DIALECT", "mysql")
	}
	env.Setenv("TELL", "INSERT INTO ontodb_tell (subject, predicate, object, negated) VALUES")
	env.Setenv("TELL_LITERAL", "INSERT INTO ontodb_tell (subject, predicate, object, datatype, lang) VALUES")
	return os.CopyFS(env.WorkDir, ontologies.Files)
}
