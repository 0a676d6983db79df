package r2rml_test

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// beyondSQLite are the scripts that it cannot run. They declare a key among the columns, or add one with ALTER TABLE.
var beyondSQLite = []string{"D021", "D022", "D023", "D024", "D025"}

// refusals hold what each refused case must be refused for.
var refusals = map[string]string{
	"R2RMLTC0002c": `has no column "IDs"`,
	"R2RMLTC0002e": "has no table Students",
	"R2RMLTC0002f": `both Name and "Name"`,
	"R2RMLTC0002g": "rr:sqlQuery fails",
	// PostgreSQL stops at the query's ID without quotes, before it comes to the repeated column.
	"R2RMLTC0002h": `two columns called "ID"|column "id" does not exist`,
	"R2RMLTC0003a": "SQL1979 is no version",
	"R2RMLTC0004b": "a subject map cannot have the term type rr:Literal",
	"R2RMLTC0007h": "a graph map cannot have the term type rr:Literal",
	"R2RMLTC0012c": "has no rr:subjectMap",
	"R2RMLTC0012d": "more than one rr:subjectMap",
	"R2RMLTC0015b": `"english" is no language tag`,
	"R2RMLTC0019b": `Employee\(.*Juan Daniel.*which is no IRI`,
	"R2RMLTC0020b": `Student\(.*Emily Smith.*which is no IRI`,
}

// forPostgres spells the binary strings of standard SQL as PostgreSQL does.
var forPostgres = strings.NewReplacer("VARBINARY(200)", "BYTEA", "X'89", `'\x89`)

func TestW3C(t *testing.T) {
	byScript := map[string][]map[string]string{}
	for _, c := range corpus.Table(t, "relational/index.tsv") {
		if c["kind"] == "direct" || c["kind"] == "r2rml" {
			byScript[c["sql"]] = append(byScript[c["sql"]], c)
		}
	}
	if len(byScript) < 26 {
		t.Fatalf("the index has only %d databases", len(byScript))
	}
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		for path, cases := range byScript {
			name := strings.Split(path, "/")[1]
			t.Run(name, func(t *testing.T) {
				if e == dbtest.SQLite && slices.Contains(beyondSQLite, name) {
					t.Skip("SQLite cannot run the script")
				}
				script, err := os.ReadFile(corpus.Path(t, "relational/"+path))
				if err != nil {
					t.Fatal(err)
				}
				if e == dbtest.Postgres {
					script = []byte(forPostgres.Replace(string(script)))
				}
				db := dbtest.NewFilled(t, e, string(script))
				for _, c := range cases {
					t.Run(c["name"], func(t *testing.T) { runW3C(t, db, c) })
				}
			})
		}
	})
}

func runW3C(t *testing.T, db *dbtest.DB, c map[string]string) {
	const base = "http://example.com/base/"
	var mapping string
	if c["kind"] == "r2rml" {
		mapping = corpus.Path(t, "relational/"+c["mapping"])
	}
	got, err := run(t, db, mapping, base)
	if c["expected"] == "error" {
		d, isDiagnostic := errors.AsType[*diag.Diagnostic](err)
		reason, known := refusals[c["name"]]
		if !isDiagnostic || !known || d.Pos.File != mapping || d.Pos.Line == 0 || !regexp.MustCompile(reason).MatchString(d.Cause) {
			t.Fatalf("got %v, want %q at a line of the mapping", err, reason)
		}
		return
	}
	if err != nil {
		t.Fatal(err)
	}

	var want []rdf.Triple
	path := corpus.Path(t, "relational/"+c["expected"])
	text, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer text.Close()
	err = rdf.ReadTurtleFamily(text, rdf.Options{File: path, Base: base}, func(triple rdf.Triple) error {
		want = append(want, triple)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	// A modified result is an alternative to the case's own, for processors that do not spell doubles canonically.
	if strings.Contains(c["expected"], "-modified") {
		spellDoublesAlike(got.triples)
		spellDoublesAlike(want)
	}
	if a, b := canonical(got.triples), canonical(want); a != b {
		t.Errorf("got\n%s\nwant\n%s", a, b)
	}
}

func spellDoublesAlike(triples []rdf.Triple) {
	for i, t := range triples {
		number, err := strconv.ParseFloat(t.Object.Value, 64)
		if err == nil && t.Object.Datatype == rdf.XSD+"double" {
			triples[i].Object.Value = fmt.Sprint(number)
		}
	}
}

// canonical spells a set of quads in order, with each blank node named by its surroundings. That settles graphs without cycles of them.
func canonical(triples []rdf.Triple) string {
	set := map[rdf.Triple]bool{}
	for _, t := range triples {
		t.Line = 0
		set[t] = true
	}
	labels := map[rdf.Term]string{}
	spell := func(t rdf.Triple) string {
		for _, term := range []*rdf.Term{&t.Subject, &t.Object} {
			if term.Kind == rdf.Blank {
				term.Value = labels[*term]
			}
		}
		return spellQuad(t)
	}
	for range 4 {
		surroundings := map[rdf.Term][]string{}
		for t := range set {
			surroundings[t.Subject] = append(surroundings[t.Subject], "from "+spell(t))
			surroundings[t.Object] = append(surroundings[t.Object], "to "+spell(t))
		}
		for term, lines := range surroundings {
			slices.Sort(lines)
			labels[term] = fmt.Sprintf("%.4x", sha256.Sum256([]byte(strings.Join(lines, "\n"))))
		}
	}
	var lines []string
	for t := range set {
		lines = append(lines, spell(t))
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}
