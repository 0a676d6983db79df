package postgres

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// forgetEnvironment leaves the test with no PG variable, and with an empty home.
func forgetEnvironment(t *testing.T) (home string) {
	for _, entry := range os.Environ() {
		if name, _, _ := strings.Cut(entry, "="); strings.HasPrefix(name, "PG") {
			t.Setenv(name, "")
		}
	}
	home = t.TempDir()
	t.Setenv("HOME", home)
	return home
}

func mustParse(t *testing.T, text string) *target {
	t.Helper()
	parsed, err := parseTarget(text)
	mustWork(t, err)
	return parsed
}

func TestNamesHoldNoPassword(t *testing.T) {
	forgetEnvironment(t)
	for text, want := range map[string][2]string{
		"postgres://me:secret@h/db":                                  {"postgres://me@h:5432/db", ""},
		"PostgreSQL://me:se%40cret@h":                                {"postgres://me@h:5432/me", ""},
		"postgres://h/db?user=me&password=secret&sslpassword=secret": {"postgres://me@h:5432/db", ""},
		"postgres://a%40b@h1,[::1]:5433/a%20b?schema=x+y%26z":        {"postgres://a%40b@h1:5432,[::1]:5433/a%20b?schema=x%2By%26z", ""},
		"postgres://me@%2Frun%2Fpg/db":                               {"postgres://me@/db?host=/run/pg&port=5432", ""},
		"postgres://me:secret@h/x?dbname=db&sslmode=require":         {"postgres://me@h:5432/db", "?sslmode=require"},
		"postgres://me@h1,h2/db?target_session_attrs=standby":        {"postgres://me@h1:5432,h2:5432/db", "?target_session_attrs=standby"},
	} {
		parsed := mustParse(t, text)
		if parsed.String() != want[0] || parsed.Address() != want[0]+want[1] {
			t.Errorf("%s is called %s, and is at %s", text, parsed, parsed.Address())
		}
		if again := mustParse(t, parsed.Address()); again.Address() != parsed.Address() || again.schema != parsed.schema {
			t.Errorf("%s reads back as %s", parsed.Address(), again.Address())
		}
	}
}

func TestBadURLsAreNotRepeated(t *testing.T) {
	forgetEnvironment(t)
	for text, want := range map[string]string{
		"postgres://me:se/secret@h/db":                      "malformed",
		"postgres://me:a@secret@h/db":                       "malformed",
		"postgres://me:secret?x@h/db":                       "unknown parameter",
		"postgres://me:a#secret@h/db":                       "malformed",
		"postgres://me:secret%@h/db":                        "malformed",
		"postgres://me:secret/db":                           "malformed",
		"postgres://me@h/db?passwd=secret":                  "it takes application_name",
		"postgres://me@h/db?password=secret%":               "malformed",
		"postgres://me:secret@h/db?sslmode=sure":            "sslmode is invalid",
		"postgres://me:secret@h/db?sslrootcert=/absent.pem": "/absent.pem",
		"postgres://h/db?schema=" + strings.Repeat("é", 32): "63 bytes",
	} {
		if _, err := parseTarget(text); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s gave %v, want %q", text, err, want)
		}
	}
}

func TestVariablesCompleteAURL(t *testing.T) {
	forgetEnvironment(t)
	for name, value := range map[string]string{"PGHOST": "h", "PGPORT": "6000", "PGUSER": "me", "PGDATABASE": "db", "PGPASSWORD": "secret"} {
		t.Setenv(name, value)
	}
	if got := mustParse(t, "postgres://"); got.Address() != "postgres://me@h:6000/db" || got.ways[0].Password != "secret" {
		t.Errorf("the variables gave %s", got.Address())
	}
	if got := mustParse(t, "postgres://you:own@other:1/lab"); got.Address() != "postgres://you@other:1/lab" || got.ways[0].Password != "own" {
		t.Errorf("the URL gave %s", got.Address())
	}
}

func TestEachHostHasItsLineOfThePasswordFile(t *testing.T) {
	home := forgetEnvironment(t)
	lines := "h1:5432:me:me:first\nh2:5433:*:me:second\n*:*:*:you:other\n"
	mustWork(t, os.WriteFile(filepath.Join(home, ".pgpass"), []byte(lines), 0o600))
	var passwords []string
	for _, way := range mustParse(t, "postgres://me@h1,h2:5433,h3").ways {
		passwords = append(passwords, way.Password)
	}
	if got := strings.Join(passwords, ","); got != "first,second," {
		t.Errorf("the passwords are %s", got)
	}
}
