package engine_test

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// mayKnowEngines are the directories that may tell one engine from another.
var mayKnowEngines = []string{"internal/engine/sqlite", "internal/engine/mysql", "internal/engine/postgres", "internal/engine/registry", "internal/dialect", "internal/dbtest", "internal/casetest"}

// engineQuestions match the ways in which code can ask which engine it has.
var engineQuestions = map[string]*regexp.Regexp{
	"compares dialects":         regexp.MustCompile(`([!=]=|case) (sqlgen\.)?(MySQL|SQLite|Postgres)\b|\b(MySQL|SQLite|Postgres)( [!=]=|:)`),
	"imports a driver":          regexp.MustCompile(`"(github.com/go-sql-driver|github.com/jackc|modernc.org)/`),
	"imports an engine":         regexp.MustCompile(`/internal/engine/(mysql|postgres|sqlite)"`),
	"reads an engine's message": regexp.MustCompile(`"no such table|Error 1\d\d\d`),
}

// engineSQL matches SQL that only some engines take.
var engineSQL = regexp.MustCompile(`sqlite_master|information_schema|PRAGMA |SET SESSION|REPLACE INTO|GET_LOCK|SIGNAL SQLSTATE|RENAME TABLE|@@[a-z]|\b(MySQL|SQLite|Postgres)\.[A-Z]|pg_catalog`)

func TestOnlyEnginesAndDialectsKnowTheEngine(t *testing.T) {
	module, checked := os.DirFS("../.."), 0
	err := fs.WalkDir(module, ".", func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (slices.Contains(mayKnowEngines, file) || file != "." && strings.HasPrefix(entry.Name(), ".")):
			return fs.SkipDir
		case path.Ext(file) != ".go" || strings.HasSuffix(file, "_test.go"):
			return nil
		}
		source, err := fs.ReadFile(module, file)
		checkSource(t, file, string(source))
		checked++
		return err
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d files; error %v", checked, err)
	}
}

func checkSource(t *testing.T, file, source string) {
	for i, line := range strings.Split(source, "\n") {
		if strings.HasPrefix(strings.TrimSpace(line), "//") {
			continue
		}
		for fault, pattern := range engineQuestions {
			if pattern.MatchString(line) {
				t.Errorf("%s:%d %s; ask for a capability or a fault", file, i+1, fault)
			}
		}
		// A release exported this one piece of SQLite's SQL, so it stays.
		isPromised := strings.HasPrefix(line, "const OtherTriggers ")
		if !isPromised && engineSQL.MatchString(line) {
			t.Errorf("%s:%d holds one engine's SQL; move that to its engine or dialect", file, i+1)
		}
	}
}
