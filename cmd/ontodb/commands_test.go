package main

import (
	"bytes"
	"crypto/sha256"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/ontodb/ontodb/internal/dbtest"
)

// commands returns what a script can do besides running ontodb.
// In SQL that is given as words, " stands for ', which a script would take as its own quote,
// and backticks quote a name on every engine.
//
//	sql SQL...             run it in the engine's stock client
//	refused CODE SQL...    likewise; it must fail with that code of refusal, and change nothing
//	source FILE OPTION...  feed a file, or stdout, to the client with no other options
//	rows ROW...            the last output is these lines in any order, with | between cells
//	same FILE              the last output is the lines of the file, in any order
//	exits CODE COMMAND...  the command must exit so, and change nothing
//	dump FILE              write the engine's own dump of the database
//	use NAME               turn to the database of that name, as its administrator; a new one is empty.
//	                       On PostgreSQL that is its owner, and $AS_ADMIN reaches it as a superuser
//	beside NAME            make one that shares a server with main, and on PostgreSQL a database, and use it
//	account GRANTS...      go on as a new account, whose password is $PASSWORD
//	replace FILE REGEXP TEXT
//	repeat FILE WORD COUNT put COUNT copies in place of each WORD
//	capture NAME REGEXP    set a variable to the first group's match in stdout
func commands() map[string]func(*testscript.TestScript, bool, []string) {
	all := map[string]func(*testscript.TestScript, bool, []string){}
	for name, c := range map[string]struct {
		run       func(command, []string)
		leastArgs int
		mayFail   bool
	}{
		"sql":     {command.sql, 1, true},
		"refused": {command.refused, 2, false},
		"source":  {command.source, 1, true},
		"rows":    {command.rows, 0, false},
		"same":    {command.same, 1, false},
		"exits":   {command.exits, 2, false},
		"dump":    {command.dump, 1, false},
		"use":     {func(c command, args []string) { c.use(args[0], c.Setenv) }, 1, false},
		"beside":  {command.beside, 1, false},
		"account": {command.account, 0, false},
		"replace": {command.replace, 3, false},
		"repeat":  {command.repeat, 3, false},
		"capture": {command.capture, 2, false},
	} {
		all[name] = func(ts *testscript.TestScript, negated bool, args []string) {
			if len(args) < c.leastArgs || negated && !c.mayFail {
				ts.Fatalf("bad use of %s", name)
			}
			c.run(command{ts, ts.Value(sessionKey{}).(*session), negated}, args)
		}
	}
	return all
}

// quoted matches a string, or a name in backticks.
var quoted = regexp.MustCompile("'[^']*'|`[^`]*`")

type sessionKey struct{}

// session is the state of one script.
type session struct {
	tb        testing.TB
	engine    dbtest.Engine
	databases map[string]*database
	current   *database
	// login is the current database through the current account.
	login *dbtest.DB
}

type database struct {
	*dbtest.DB
	// pool is nil on SQLite, where opening would create the file.
	pool *sql.DB
}

func (s *session) use(name string, setenv func(key, value string)) {
	if s.databases[name] == nil {
		db := &database{DB: dbtest.New(s.tb, s.engine)}
		if s.engine != dbtest.SQLite {
			db.pool = db.Admin().Open(s.tb)
		}
		s.databases[name] = db
	}
	s.current, s.login = s.databases[name], s.databases[name].DB
	setenv("ONTODB_DB", s.login.Target)
	setenv("AS_ADMIN", s.login.Admin().Target)
}

// command is one line of a script.
type command struct {
	*testscript.TestScript
	*session
	negated bool
}

func (c command) client(input string, options ...string) {
	client := c.login.Client(c.tb, options...)
	var complaints bytes.Buffer
	client.Stdin, client.Stdout, client.Stderr = strings.NewReader(input), c.Stdout(), &complaints
	failed := client.Run() != nil || complaints.Len() > 0
	_, err := complaints.WriteTo(c.Stderr())
	c.Check(err)
	if failed != c.negated {
		c.Fatalf("the client failed: %t, want %t", failed, c.negated)
	}
}

func (c command) sql(words []string) {
	options := []string{"--batch", "--raw", "--skip-column-names", "--default-character-set=utf8mb4"}
	switch c.engine {
	case dbtest.SQLite:
		options = []string{"-bail", "-separator", "\t", "-nullvalue", "NULL"}
	case dbtest.Postgres:
		options = []string{"--no-align", "--tuples-only", "--field-separator=\t", "--pset=null=NULL", "--set=ON_ERROR_STOP=1", "--set=VERBOSITY=verbose"}
	}
	c.client(c.spell(words)+";\n", options...)
}

// spell joins the words of some SQL, and gives it the engine's own quotes.
func (c command) spell(words []string) string {
	text := strings.ReplaceAll(strings.Join(words, " "), `"`, "'")
	if c.engine != dbtest.Postgres {
		return text
	}
	return quoted.ReplaceAllStringFunc(text, func(match string) string {
		if match[0] == '`' {
			return `"` + strings.Trim(match, "`") + `"`
		}
		return match
	})
}

func (c command) source(args []string) { c.client(c.ReadFile(args[0]), args[1:]...) }

func (c command) refused(args []string) {
	c.negated = true
	c.unchanged(func() { c.sql(args[1:]) })
	complaint := c.Stderr().(fmt.Stringer).String()
	state := "ERROR " + args[0] + " (23000)"
	switch c.engine {
	case dbtest.SQLite:
		state = ""
	case dbtest.Postgres:
		state = "ERROR:  23"
	}
	if !strings.Contains(complaint, "ontodb "+args[0]+" ") || !strings.Contains(complaint, state) {
		c.Fatalf("want the refusal %s", args[0])
	}
}

func (c command) exits(args []string) {
	c.unchanged(func() { requireExit(c.TestScript, args[0], args[1], args[2:]) })
}

func requireExit(ts *testscript.TestScript, want, program string, args []string) {
	err := ts.Exec(program, args...)
	code := 0
	var exit *exec.ExitError
	if errors.As(err, &exit) {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != want {
		ts.Fatalf("exit %d, want %s", code, want)
	}
}

func (c command) unchanged(run func()) {
	before := c.fingerprint()
	run()
	if after := c.fingerprint(); after != before {
		c.Fatalf("the database changed from\n%s\nto\n%s", before, after)
	}
}

// fingerprint covers the objects of the current database, and the rows of each table.
func (c command) fingerprint() string {
	if c.engine == dbtest.SQLite {
		content, err := os.ReadFile(c.current.Target)
		if errors.Is(err, fs.ErrNotExist) {
			return "no file"
		}
		c.Check(err)
		return fmt.Sprintf("%x", sha256.Sum256(content))
	}
	if c.engine == dbtest.Postgres {
		return fmt.Sprint(c.pairs(postgresFingerprint))
	}
	var tables []string
	objects := slices.Concat(c.pairs("SHOW FULL TABLES"),
		c.pairs("SELECT routine_name, routine_type FROM information_schema.routines WHERE routine_schema = DATABASE() ORDER BY 1"))
	for _, o := range objects {
		if o[1] == "BASE TABLE" {
			tables = append(tables, "`"+o[0]+"`")
		}
	}
	if len(tables) > 0 {
		objects = append(objects, c.pairs("CHECKSUM TABLE "+strings.Join(tables, ", "))...)
	}
	return fmt.Sprint(objects)
}

// postgresFingerprint lists the relations and functions, with a digest of each table's rows.
const postgresFingerprint = `SELECT relname::text, CASE relkind WHEN 'r' THEN md5(query_to_xml(
  format('SELECT sum(hashtextextended(t::text, 0)) FROM %s t', oid::regclass), false, false, '')::text) ELSE relkind::text END
FROM pg_class WHERE relnamespace = to_regnamespace(current_schema())
UNION ALL SELECT proname::text, md5(prosrc) FROM pg_proc WHERE pronamespace = to_regnamespace(current_schema()) ORDER BY 1, 2`

func (c command) pairs(query string) [][2]string {
	rows, err := c.current.pool.Query(query)
	c.Check(err)
	defer rows.Close()
	var all [][2]string
	for rows.Next() {
		var pair [2]string
		c.Check(rows.Scan(&pair[0], &pair[1]))
		all = append(all, pair)
	}
	c.Check(rows.Err())
	return all
}

func (c command) rowsOf(file string) []string {
	var rows []string
	for line := range strings.Lines(c.ReadFile(file)) {
		rows = append(rows, strings.ReplaceAll(strings.TrimSuffix(line, "\n"), "\t", "|"))
	}
	return rows
}

func (c command) same(args []string) { c.rows(c.rowsOf(args[0])) }

func (c command) rows(want []string) {
	got := c.rowsOf("stdout")
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		c.Fatalf("got the rows %q, want %q", got, want)
	}
}

func (c command) dump(args []string) { c.write(args[0], string(c.login.Dump(c.tb))) }

func (c command) beside(args []string) {
	if c.engine == dbtest.Postgres {
		db := c.databases["main"].InSchema(args[0])
		_, err := db.Open(c.tb).Exec("CREATE SCHEMA " + args[0])
		c.Check(err)
		c.databases[args[0]] = &database{db, db.Admin().Open(c.tb)}
	}
	c.use(args[0], c.Setenv)
}

func (c command) account(grants []string) {
	c.login = c.current.Account(c.tb, strings.Join(grants, " "))
	target, err := url.Parse(c.login.Target)
	c.Check(err)
	password, _ := target.User.Password()
	c.Setenv("ONTODB_DB", c.login.Target)
	c.Setenv("PASSWORD", password)
}

func (c command) write(file, content string) {
	c.Check(os.WriteFile(c.MkAbs(file), []byte(content), 0o600))
}

func (c command) pattern(text string) *regexp.Regexp {
	pattern, err := regexp.Compile("(?m)" + text)
	c.Check(err)
	return pattern
}

func (c command) replace(args []string) {
	pattern, content := c.pattern(args[1]), c.ReadFile(args[0])
	if !pattern.MatchString(content) {
		c.Fatalf("%s has no match of %s", args[0], args[1])
	}
	c.write(args[0], pattern.ReplaceAllString(content, args[2]))
}

func (c command) repeat(args []string) {
	count, err := strconv.Atoi(args[2])
	c.Check(err)
	c.replace([]string{args[0], regexp.QuoteMeta(args[1]), strings.Repeat(args[1], count)})
}

func (c command) capture(args []string) {
	match := c.pattern(args[1]).FindStringSubmatch(c.ReadFile("stdout"))
	if len(match) < 2 {
		c.Fatalf("stdout has no match of %s", args[1])
	}
	c.Setenv(args[0], match[1])
}
