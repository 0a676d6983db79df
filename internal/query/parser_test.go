package query

import (
	"errors"
	"regexp"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/limit"
)

var names = &compiler.Names{Namespace: "http://example.org/t#"}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		text string
		code diag.Code
		want string
	}{
		{"", diag.Syntax, "q:1:1: expected SELECT, ASK, CONSTRUCT or DESCRIBE, but the query ends"},
		{"SELECT ?x {\n  ?x :p 'é' ?y }", diag.Syntax, `q:2:13: expected "." or "}", found "?y"`},
		{"ASK { ?x :p 'open }", diag.Syntax, "q:1:13: this string is not closed"},
		{`ASK { ?x :p "\q" }`, diag.Syntax, `q:1:13: \q begins no valid escape`},
		{"ASK { ?x foaf:name ?n }", diag.Syntax, "q:1:10: the prefix foaf: is not declared"},
		{"ASK { FILTER(STR(1, 2)) }", diag.Syntax, "q:1:14: STR cannot take 2 arguments"},
		{"ASK { FILTER(COUNT(*) > 1) }", diag.Syntax, "q:1:14: COUNT may stand only in"},
		{"ASK { ?x :p ?y BIND(1 AS ?y) }", diag.Syntax, "q:1:26: ?y is already bound"},
		{"SELECT ?x (COUNT(*) AS ?n) { ?x :p ?y }", diag.Syntax, "q:1:8: ?x is neither grouped nor aggregated"},
		{"SELECT * { ?x :p ?y } GROUP BY ?x", diag.Syntax, "q:1:8: SELECT * cannot go with"},
		{"SELECT * {} LIMIT -1", diag.Syntax, "q:1:19: expected a whole number"},
		{"CONSTRUCT { ?x :p+ ?y } {}", diag.Syntax, "q:1:11: the template of a CONSTRUCT"},
		{"ASK { ?x a [ owl:complementOf :C ; :p ?y ] }", diag.Unsupported, "q:1:36: saying more of an owl:complementOf"},
		{"DESCRIBE {}", diag.Syntax, "q:1:10: expected a variable, an IRI or *"},
		{"ASK { SELECT * FROM <urn:g> {} }", diag.Syntax, `q:1:16: expected "{", found "FROM"`},
		{"ASK { SERVICE <urn:s> {} }", diag.Unsupported, "q:1:7: SERVICE is not supported"},
		{"ASK { FILTER(:f(1)) }", diag.Unsupported, "q:1:14: the function <http://example.org/t#f> is not supported"},
		{"ASK " + strings.Repeat("{", 1000), diag.Unsupported, "q:1:205: nesting more than 200 deep"},
	} {
		var d *diag.Diagnostic
		if _, err := Parse(c.text, "q", names); !errors.As(err, &d) || d.Code != c.code || !strings.HasPrefix(d.Error(), c.want) {
			t.Errorf("%.60s: got %v, want %s", c.text, err, c.want)
		}
	}
}

func TestRegex(t *testing.T) {
	for _, c := range []struct{ pattern, flags, matches, misses string }{
		{`^\w+$`, "", "été", "a_b"},
		{`a$`, "", "a", "a\n"},
		{`a.b`, "", "a-b", "a\rb"},
		{`a [ ]b`, "xi", "A B", "ab"},
		{`a.`, "q", "a.", "ab"},
	} {
		pattern, err := Regex(c.pattern, c.flags)
		if r := regexp.MustCompile(pattern); err != nil || !r.MatchString(c.matches) || r.MatchString(c.misses) {
			t.Errorf("%s with %q became %s, %v", c.pattern, c.flags, pattern, err)
		}
	}
	for _, pattern := range []string{`(a)\1`, `[a-z-[aeiou]]`, `\p{IsGreek}`, `\i`, `(`, `a\`} {
		if _, err := Regex(pattern, ""); err == nil {
			t.Errorf("%s was taken", pattern)
		}
	}
}

func TestQuerySizeLimit(t *testing.T) {
	if _, err := Parse("ASK {}"+strings.Repeat(" ", limit.Query), "q", names); err == nil || !strings.Contains(err.Error(), "limit of 4 MiB") {
		t.Error(err)
	}
}

// FuzzParse holds that any text is a query or has a diagnostic with a position.
func FuzzParse(f *testing.F) {
	f.Add(`PREFIX a: <b> SELECT ?x (SUM(?y -1) AS ?s) { ?x a [ :p ("1"@en 2e3) ] ; !(^:q|a)/:r* ?y . FILTER(?y NOT IN (1) && EXISTS {}) } GROUP BY ?x VALUES ?x { UNDEF }`)
	f.Add(`CONSTRUCT { _:b :p """\u00e9""" } { { SELECT * {} ORDER BY DESC(?x) OFFSET 1 } UNION { OPTIONAL {} MINUS {} } }`)
	f.Fuzz(func(t *testing.T, text string) {
		var d *diag.Diagnostic
		if _, err := Parse(text, "q", names); err != nil && (!errors.As(err, &d) || d.Pos.Column == 0) {
			t.Error(err)
		}
	})
}
