package e2e

import (
	"errors"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/diag"
)

// numbered repeats a text, with # as 1 to n, and @ as the number before that.
func numbered(n int, text string) string {
	var b strings.Builder
	for i := 1; i <= n; i++ {
		b.WriteString(strings.NewReplacer("#", strconv.Itoa(i), "@", strconv.Itoa(i-1)).Replace(text))
	}
	return b.String()
}

// nestedIn puts a text n times in the place of the _ in another.
func nestedIn(n int, around, text string) string {
	for range n {
		text = strings.ReplaceAll(around, "_", text)
	}
	return text
}

func loadOneOfEach(t *testing.T, e dbtest.Engine, layout string) *ontodb.DB {
	t.Helper()
	const axioms = `:n a owl:DatatypeProperty . :s a owl:DatatypeProperty . :none a owl:DatatypeProperty . :next a owl:ObjectProperty .`
	db := dbtest.New(t, e)
	must(ontodb.Load(t.Context(), db.Target, ontodb.Options{
		Ontologies: []string{writeFile(t, "one.ttl", prefixes+axioms)},
		Data:       []string{writeFile(t, "data.ttl", prefixes+`:a :n 1 ; :s "text" ; :next :a .`)},
		Schema:     ontodb.Schema{Layout: layout},
	}))(t)
	return open(t, db.Target)
}

func TestLongQueries(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	const one, text = "?x :n ?v0 . ", "?x :s ?v0 . "
	tripled := numbered(24, "BIND(?v@ + ?v@ + ?v@ AS ?v#) ")
	cases := []struct {
		name, where, want string
		// kB bounds the SQL.
		kB int
	}{
		{"chained BINDs", one + tripled + "BIND(?v24 AS ?r)", "282429536481", 400},
		{"chained BINDs in EXISTS", "BIND(EXISTS { " + one + tripled + "FILTER(?v24 = 282429536481) } AS ?r)", "true", 1000},
		{"chained short BINDs", one + numbered(300, "BIND(?v@ + 1 AS ?v#) ") + "BIND(?v300 AS ?r)", "301", 2000},
		{"chained IFs", text + numbered(20, `BIND(IF(?v@ = "", ?v@, COALESCE(?v@, 1)) AS ?v#) `) + "BIND(?v20 AS ?r)", "text", 1000},
		{"independent BINDs", one + numbered(100, "BIND(?v0 + # AS ?v#) ") + "BIND(?v100 AS ?r)", "101", 1000},
		{"chained columns", "{ SELECT " + numbered(20, "(?v@ + ?v@ AS ?v#) ") + "{ " + one + "} } BIND(?v20 AS ?r)", "1048576", 200},
		{"chained subqueries", strings.Repeat("{ SELECT (?r + ?r AS ?w) { { SELECT (?w AS ?r) { ", 20) + "?x :n ?w" + strings.Repeat(" } } } }", 20) + " BIND(?w AS ?r)", "1048576", 200},
		{"nested COALESCE", text + "BIND(" + nestedIn(30, "COALESCE(_, ?x)", "UCASE(?v0)") + " AS ?r)", "TEXT", 1500},
		{"nested strings", text + "BIND(" + nestedIn(20, `STRAFTER(CONCAT("-", _), "-")`, "?v0") + " AS ?r)", "text", 1000},
		{"nested IN", one + "FILTER(" + nestedIn(30, "(_ IN (true, 2))", "(?v0 = 1)") + ") BIND(1 AS ?r)", "1", 1000},
		{"nested in an aggregate", "{ SELECT (SUM(" + nestedIn(25, "IF(_ > 0, 2, 0.5)", "?v0") + ") AS ?r) { " + one + "} }", "2", 1000},
		{"sum of constants", "BIND(1" + strings.Repeat(" + 1", 4999) + " AS ?r)", "5000", 200},
		{"sum of decimals", one + "BIND(?v0 / 3" + strings.Repeat(" * 1", 400) + " * 3 AS ?r)", "1", 200},
		{"sum of variables", one + "BIND(?v0" + strings.Repeat(" + ?v0", 4999) + " AS ?r)", "5000", 1500},
		{"OPTIONALs", one + numbered(130, "OPTIONAL { ?x :s ?v# } ") + "BIND(CONCAT(?v1, ?v130) AS ?r)", "texttext", 200},
		{"OPTIONALs of one variable", one + numbered(69, "OPTIONAL { ?x :none ?r } ") + "OPTIONAL { ?x :s ?r }", "text", 2000},
		{"join", numbered(150, "?v@ :next ?v# . ") + "?v150 :s ?r", "text", 100},
		{"join of groups", numbered(70, "{ SELECT ?v@ ?v# { ?v@ :next/:next ?v# } } ") + "?v70 :s ?r", "text", 100},
		{"repeated paths", ":a :next ?v0 . " + numbered(14, "?v@ :next* ?v# . ") + "?v14 :s ?r", "text", 1500},
		{"FILTERs", "?x :s ?r " + numbered(1200, "FILTER(?x != :b#) "), "text", 500},
		{"conjunction", "?x :s ?r FILTER(true" + numbered(1200, " && ?x != :b#") + ")", "text", 500},
		{"CONCAT", "BIND(STRLEN(CONCAT('a'" + strings.Repeat(", 'a'", 1999) + ")) AS ?r)", "2000", 100},
		{"IN", "?x :s ?r FILTER(?x IN (" + numbered(3000, ":b#, ") + ":a))", "text", 200},
		{"VALUES", "VALUES ?x { " + numbered(3000, ":b# ") + ":a } ?x :s ?r", "text", 200},
		{"UNION", numbered(600, "{ :b# :s ?r } UNION ") + "{ :a :s ?r }", "text", 300},
	}
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := loadOneOfEach(t, e, layout)
		for _, c := range cases {
			t.Run(c.name, func(t *testing.T) {
				got, statement, err := solutionsOf(t, db, ontodb.Question{Text: "SELECT ?r { " + c.where + " }"})
				if err != nil || len(got) != 1 || got[0]["r"].Value != c.want {
					t.Errorf("got %v, %.300v; want %s", got, err, c.want)
				}
				if len(statement) > c.kB<<10 {
					t.Errorf("the SQL has %d kB, want at most %d", len(statement)>>10, c.kB)
				}
			})
		}
	})
}

func TestQueriesPastALimitAreRefusedByName(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := loadOneOfEach(t, e, "packed")
		refusals := map[string]string{
			"arithmetic operators": "ASK { FILTER(1" + strings.Repeat("+1", 20_001) + ") }",
			"nested operators":     "ASK { ?x :n ?v OPTIONAL { ?x :s ?s FILTER(1" + strings.Repeat(" + 1", 5000) + ") } }",
			"this many variables":  "SELECT * { " + numbered(2001, "BIND(# AS ?v#) ") + "}",
		}
		if e == dbtest.MariaDB || e == dbtest.MySQL {
			delete(refusals, "this many variables")
			refusals["on this engine"] = "ASK { " + nestedIn(70, "{ SELECT DISTINCT ?x { _ } }", "?x :n ?v") + " }"
		}
		for want, text := range refusals {
			_, _, err := solutionsOf(t, db, ontodb.Question{Text: text})
			var refusal *diag.Diagnostic
			if !errors.As(err, &refusal) || refusal.Code != diag.Unsupported || !strings.Contains(refusal.Cause, want) {
				t.Errorf("got %.300v, want a refusal with %q", err, want)
			}
		}
	})
}
