package e2e

import (
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// PostgreSQL raises an error for each of these, or has a locale that would decide, unless the SQL takes care.
func TestNoValueFailsAQueryOnPostgres(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	const (
		unbound = ""
		data    = `:a :v 1e308 , 1.5e308 ; :tiny 5e-324 ; :s "abc" ; :bad "x"^^xsd:integer ; :t "2023-02-30T25:00:00+xx:yy"^^xsd:dateTime .`
		given   = `:a :tiny ?tiny ; :s ?s ; :bad ?bad ; :t ?t . :a :v ?huge FILTER(?huge < 1.1e308) `
	)
	expressions := map[string]string{
		"?huge * 10": "INF", "-?huge - ?huge": "-INF", "?huge * 10 - ?huge * 10": unbound, "?tiny * ?tiny": "0", "?tiny / 4": "0", "1 / ?tiny": "INF",
		"1e308 * 1e308": "INF", "1 / 0": unbound, "1e0 / 0": unbound, "?huge / (?tiny - ?tiny)": unbound, "IF(true, 1, 1 / 0)": "1", "0.1e0 + 0.2e0": "0.30000000000000004",
		"2147483647 + 1": "2147483648", "9223372036854775807 * 2": "18446744073709551614", "ABS(-2147483648)": "2147483648", "-(-9223372036854775808)": "9223372036854775808",
		"?bad + 1": unbound, "xsd:integer(?s)": unbound, `xsd:double("1e999")`: unbound, `xsd:double("1e-999")`: "0", "xsd:integer(?huge * 10)": unbound,
		"xsd:integer(true) + 1": "2", "xsd:boolean(?none)": unbound, "ROUND(?huge) > 0": "true", "COALESCE(?none, ?bad + 1, 2)": "2", "IF(?s, ?bad, ?bad) + 1": unbound,
		"SUBSTR(?s, 2, -1) = ''": "true", "SUBSTR(?s, -1e300, ?huge * 10) = ?s": "false", "SUBSTR(?s, 2, 1e30)": "bc", "SUBSTR(?s, ?none)": unbound, "SUBSTR(?s, 1, ?bad)": unbound,
		`STRBEFORE(?s, "z") = ""`: "true", `STRENDS(?s, "xxabc")`: "false", `?t < NOW()`: unbound, "HOURS(?t)": "25", `"B" < "a"`: "true", `UCASE("é") < LCASE("Z")`: "false",
		`REPLACE(?s, "a|ab", "[$0]")`: "[a]bc", `REGEX("É", "^é$", "i")`: "true", `LANG(STRLANG(?s, "FI"))`: "fi",
	}
	queries := map[string]string{
		`SELECT (SUM(?v) AS ?r) { :a :v ?v }`:                                                        "INF",
		`SELECT (AVG(?v / 1e100) > 1e200 AS ?r) { :a :v ?v }`:                                        "true",
		`SELECT (AVG(?v) AS ?r) { :a :tiny ?v }`:                                                     "5e-324",
		`SELECT (SUM(?none) AS ?r) (AVG(?s) AS ?x) (MIN(?none) AS ?y) { :a :s ?s }`:                  unbound,
		`SELECT (MAX(?v) AS ?r) { VALUES ?v { "a" "B" } }`:                                           "a",
		`SELECT ?r { VALUES ?r { "a" "B" UNDEF "_" } } ORDER BY ?r`:                                  " B _ a",
		`SELECT ?r { {} UNION {} UNION { BIND(1 + 1 AS ?r) } } ORDER BY DESC(?r)`:                    "2  ",
		`SELECT ?r { VALUES ?r { true 2 "x" :b } } ORDER BY (1.5) ?r (1e0) LIMIT 1 OFFSET 1`:         "2",
		`SELECT (COUNT(*) AS ?r) { :a (:v|:s|^:v|^:s)* ?x }`:                                         "4",
		`SELECT (GROUP_CONCAT(?none) AS ?r) (COUNT(DISTINCT ?none) AS ?n) { :a :s ?s } GROUP BY (1)`: unbound,
	}
	for e, want := range expressions {
		queries["SELECT ?r { "+given+"BIND("+e+" AS ?r) }"] = want
	}
	// A standby takes no write of any kind, not even to a temporary table.
	servers := dbtest.NewReplicated(t)
	must(ontodb.Load(t.Context(), servers.Primary.Target, ontodb.Options{Data: []string{writeFile(t, "data.ttl", prefixes+data)}, Declare: true}))(t)
	servers.CatchUp()
	db := open(t, servers.Replica.Target)
	for text, want := range queries {
		solutions, _, err := solutionsOf(t, db, ontodb.Question{Text: "PREFIX : <http://example.org/t#> " + text})
		var got []string
		for _, s := range solutions {
			got = append(got, s["r"].Value)
		}
		if err != nil || len(got) == 0 || strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, %v; want %q", text, got, err, want)
		}
	}
}
