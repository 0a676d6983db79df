// Package docs_test holds the manual to the program, so that it stays true.
//
// A console block is run, and must print what it shows. A sql block must run on an example
// database. Any other ontodb command is run on the examples if it names published data, and
// else must be one that the program accepts. A go, python, sql or turtle block that begins with a file's name is
// saved as that file, for a console block to run. Every link must lead somewhere.
package docs_test

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
)

var (
	binary = flag.String("binary", "", "run this ontodb, and do not build one")
	update = flag.Bool("update", false, "write what the console examples print into their pages")

	block  = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```")
	prompt = regexp.MustCompile(`(?m)^\$ `)
	// Releases of the stock clients word their errors differently.
	shellError = regexp.MustCompile(`(?m)^(?:-{14}\n.*\n-{14}\n\n)?(?:Error|Runtime error|ERROR).*?(ontodb 3\d{4}.*?)(?: \(\d+\))?$`)
)

func TestMain(m *testing.M) { dbtest.Main(m) }

// pages returns the text of each page, by its path.
func pages(t *testing.T) map[string]string {
	paths, err := filepath.Glob("*.md")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no pages: %v", err)
	}
	all := map[string]string{}
	for _, path := range append(paths, "../README.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all[path] = string(text)
	}
	return all
}

// reader is someone who follows a page, in a directory with the examples.
type reader struct {
	*testing.T
	dir, ontodb, target string
	path                []string
	// engine is that of the server in target, if there is one.
	engine dbtest.Engine
	// dsn names that database for a Go program.
	dsn string
	// toActual and toPage turn the page's names into those of the test's databases, and back.
	toActual, toPage *strings.Replacer
}

func newReader(t *testing.T, ontodb string) *reader {
	r := &reader{T: t, dir: t.TempDir(), toActual: strings.NewReplacer(), toPage: strings.NewReplacer()}
	r.ontodb, r.path = ontodb, []string{filepath.Dir(ontodb), os.Getenv("PATH")}
	r.must("ontodb examples .")
	return r
}

func (r *reader) shell(command string) (string, error) {
	cmd := exec.CommandContext(r.Context(), "sh", "-c", r.toActual.Replace(command))
	cmd.Dir, cmd.Env = r.dir, append(os.Environ(), "ONTODB_DB="+r.target, "APP_DSN="+r.dsn, "ONTODB="+r.ontodb, "PATH="+strings.Join(r.path, string(os.PathListSeparator)))
	output, err := cmd.CombinedOutput()
	return r.toPage.Replace(string(output)), err
}

func (r *reader) must(command string) string {
	output, err := r.shell(command)
	if err != nil {
		r.Fatalf("$ %s\n%s%v", command, output, err)
	}
	return output
}

func program(t *testing.T) string {
	if *binary != "" {
		return *binary
	}
	dir := t.TempDir()
	if output, err := exec.CommandContext(t.Context(), "go", "build", "-o", dir, "../cmd/ontodb").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return filepath.Join(dir, "ontodb")
}

func TestExamples(t *testing.T) {
	ontodb := program(t)
	t.Run("demo", func(t *testing.T) {
		script, err := filepath.Abs("demo.sh")
		if err != nil {
			t.Fatal(err)
		}
		output := newReader(t, ontodb).must("sh '" + script + "'")
		for _, want := range []string{"mary     jane", "by Person SubClassOf Female or Male", "Found 1 conflict"} {
			if !strings.Contains(output, want) {
				t.Fatalf("the demo lacks %q:\n%s", want, output)
			}
		}
	})
	for path, text := range pages(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			if strings.Contains(text, "\n$ psql ") {
				t.Run(string(dbtest.Postgres), func(t *testing.T) {
					dbtest.Slow(t)
					newReader(t, ontodb).onPostgres().follow(path, text)
				})
				return
			}
			if !strings.Contains(text, "\n$ mysql ") {
				newReader(t, ontodb).follow(path, text)
				return
			}
			dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
				if e == dbtest.MariaDB || e == dbtest.MySQL {
					newReader(t, ontodb).onServer(e).follow(path, text)
				}
			})
		})
	}
}

func (r *reader) follow(path, text string) {
	if strings.Contains(text, "$ sqlite3") || strings.Contains(text, "```sql") {
		// This skips the test if the shell is not installed.
		dbtest.New(r.T, dbtest.SQLite).ClientArgs(r.T)
	}
	actual := block.ReplaceAllStringFunc(text, func(whole string) string {
		switch parts := block.FindStringSubmatch(whole); parts[1] {
		case "console":
			if r.isForOtherServer(parts[2]) {
				return whole
			}
			return "```console\n" + r.console(parts[2]) + "```"
		case "sql":
			r.save(parts[2])
			if strings.HasPrefix(parts[2], "-- On PostgreSQL\n") {
				r.postgresSQL(parts[2])
			} else if !fileComment.MatchString(parts[2]) {
				r.sql(parts[2])
			}
		case "go", "python", "turtle":
			r.save(parts[2])
		case "sh":
			r.onStandIns(parts[2])
		}
		return whole
	})
	if *update && actual != text {
		if err := os.WriteFile(path, []byte(actual), 0o666); err != nil {
			r.Fatal(err)
		}
	}
}

// console returns the block as it should be.
func (r *reader) console(text string) (actual string) {
	for _, example := range prompt.Split(text, -1)[1:] {
		command, want, _ := strings.Cut(example, "\n")
		// Some examples show a refusal, so the output is what counts.
		got, _ := r.shell(command)
		if shellError.ReplaceAllString(got, "$1") == shellError.ReplaceAllString(want, "$1") {
			got = want
		} else if !*update {
			r.Errorf("$ %s\n%s\nbut the page says\n%s", command, got, want)
		}
		actual += "$ " + command + "\n" + got
	}
	return actual
}

// sql tries statements on a copy of each database that the page has made, and then on those of the examples.
func (r *reader) sql(statements string) {
	if err := os.WriteFile(filepath.Join(r.dir, "block.sql"), []byte(statements), 0o600); err != nil {
		r.Fatal(err)
	}
	databases, err := filepath.Glob(filepath.Join(r.dir, "*.db"))
	if err != nil {
		r.Fatal(err)
	}
	var ways []string
	for _, path := range databases {
		ways = append(ways, "cp "+filepath.Base(path))
	}
	complaints := ""
	for _, way := range append(ways, "ontodb load sisters-data.ttl --ontology sisters.ttl --db", "ontodb compile sisters.ttl --db", "ontodb load serotonin.gaf --ontology serotonin.obo --layout packed --db") {
		r.must("rm -f block.sqlite && " + way + " block.sqlite")
		output, err := r.shell("sqlite3 -bail block.sqlite < block.sql")
		if err == nil {
			return
		}
		complaints += output
	}
	r.Errorf("no example database takes\n%s\n%s", statements, complaints)
}

// standIns make small files under the names of published ones.
var standIns = map[string]string{
	"go.obo.gz":        "gzip < serotonin.obo",
	"zebrafish.gaf.gz": "gzip < serotonin.gaf",
	"mgi.gaf.gz":       "sed s/G1/G2/ serotonin.gaf | gzip",
	"pairs.tsv":        `printf 'Example:G1\tExample:G2\n'`,
}

// onStandIns runs the checks of published annotations, which find a contradiction.
func (r *reader) onStandIns(text string) {
	for line := range strings.Lines(text) {
		words := strings.Fields(line)
		if !strings.HasPrefix(line, "ontodb check ") || !slices.Contains(words, "go.obo.gz") {
			continue
		}
		for _, word := range words {
			if maker, found := standIns[word]; found {
				r.must(maker + " > " + word)
			}
		}
		r.must(strings.TrimSpace(line) + "\n[ $? -eq 1 ]")
	}
}
