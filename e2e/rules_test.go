package e2e

import (
	"context"
	"database/sql"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/proof"
)

const ruleTerms = prefixes + `<http://example.org/t> a owl:Ontology .
:Person a owl:Class . :Adult a owl:Class . :Child a owl:Class . :Pair a owl:Class .
:parent a owl:ObjectProperty . :sibling a owl:ObjectProperty . :member a owl:ObjectProperty .
:a a owl:DatatypeProperty . :b a owl:DatatypeProperty . :result a owl:DatatypeProperty .
:age a owl:DatatypeProperty ; rdfs:range xsd:integer ; rdfs:label "age in years" .
:months a owl:DatatypeProperty ; rdfs:range xsd:integer . :mass a owl:DatatypeProperty ; rdfs:range xsd:decimal .
`

// builtinCases apply built-ins to ?a and ?b. A result of "" means that the rule does not fire.
var builtinCases = []struct {
	calls string
	rows  [][3]string
}{
	{"add(?r, ?a, ?b, 1)", [][3]string{{"2", "3", "6"}, {"0.5", "-2", "-0.5"}, {`"2"`, "3", ""}, {"1e200", "1", ""}}},
	{"subtract(?d, ?a, ?b) ^ swrlb:abs(?r, ?d)", [][3]string{{"2", "3.5", "1.5"}}},
	{"multiply(?r, ?a, ?b)", [][3]string{{"2.5", "4", "10"}, {"0.1", "3", "0.3"}, {"0.1e0", "3", "0.30000000000000004e0"}, {"-1", "0", "0"}}},
	{"divide(?r, ?a, ?b)", [][3]string{{"7", "2", "3.5"}, {"1", "3", "0.333333333333333333"}, {"1", "0", ""}}},
	{"integerDivide(?r, ?a, ?b)", [][3]string{{"-7", "2", "-3"}}},
	{"mod(?r, ?a, ?b)", [][3]string{{"-7", "2", "-1"}, {"7.5", "2", "1.5"}}},
	{"pow(?p, ?a, 2) ^ swrlb:unaryMinus(?r, ?p)", [][3]string{{"3", "0", "-9"}}},
	{"floor(?f, ?a) ^ swrlb:ceiling(?c, ?a) ^ swrlb:round(?n, ?b) ^ swrlb:stringConcat(?r, ?f, \" \", ?c, \" \", ?n)", [][3]string{{"-2.5", "-2.5", `"-3 -2 -2"`}, {"2", "2.5", `"2 2 3"`}}},
	{"stringConcat(?r, ?a, \"'\", ?b)", [][3]string{{`"é"`, "01", `"é'1"`}, {"25e-1", `"1"^^xsd:boolean`, `"2.5'true"`}}},
	{"stringLength(?r, ?a)", [][3]string{{`"né "`, "0", "3"}}},
	{"upperCase(?u, ?a) ^ swrlb:lowerCase(?l, ?b) ^ swrlb:stringConcat(?r, ?u, ?l)", [][3]string{{`"aBé"`, `"CdÉ"`, `"ABécdÉ"`}}},
	{"substring(?r, ?a, ?b, 2)", [][3]string{{`"aéiou"`, "2", `"éi"`}, {`"aeiou"`, "0", `"a"`}, {`"ae"`, "9", `""`}}},
	{"substringBefore(?s, ?a, ?b) ^ swrlb:substringAfter(?t, ?a, ?b) ^ swrlb:stringConcat(?r, ?t, ?s)", [][3]string{{`"éXbxc"`, `"x"`, `"céXb"`}, {`"ab"`, `"z"`, `""`}}},
	{"contains(?a, ?b) ^ swrlb:equal(1, ?r)", [][3]string{{`"abc"`, `"b"`, "1"}, {`"abc"`, `"B"`, ""}, {`"abc"`, `""`, "1"}}},
	{"startsWith(?a, ?b) ^ swrlb:endsWith(?a, ?b) ^ swrlb:equal(?r, 1)", [][3]string{{`"éxé"`, `"é"`, "1"}, {`"ab"`, `"a"`, ""}, {`"a"`, `"aaa"`, ""}, {`"a"`, `""`, "1"}}},
	{"stringEqualIgnoreCase(?a, ?b) ^ swrlb:equal(?r, 1)", [][3]string{{`"Ab"`, `"aB"`, "1"}, {`"a"`, `"a "`, ""}}},
	{"notEqual(?a, ?b) ^ swrlb:equal(?r, ?a)", [][3]string{{"1", "1.0", ""}, {"1", `"1"`, "1"}}},
	{"lessThan(?a, ?b) ^ swrlb:equal(?r, 1)", [][3]string{
		{"9", "10.5", "1"}, {`"9"`, `"10"`, ""}, {`"B"`, `"a"`, "1"}, {"1", `"2"`, ""}, {"2", "2", ""},
		{`"2020-01-31"^^xsd:date`, `"2020-02-01"^^xsd:date`, "1"},
		{`"2020-01-01T00:00:00Z"^^xsd:dateTime`, `"2020-01-01T00:00:00.5Z"^^xsd:dateTime`, "1"},
		{`"2020-01-01T00:00:00+00:00"^^xsd:dateTime`, `"2020-01-01T00:00:01"^^xsd:dateTime`, "1"},
		{`"2020-01-01T00:00:00-05:00"^^xsd:dateTime`, `"2020-01-01T01:00:00Z"^^xsd:dateTime`, ""},
		{`"2020-01-01T00:00:00-05:00"^^xsd:dateTime`, `"2020-01-01T06:00:00Z"^^xsd:dateTimeStamp`, "1"},
		{"9007199254740992", "9007199254740993", "1"},
	}},
	{"pow(?r, ?a, ?b)", [][3]string{{"3", "12", "531441"}, {"-2", "-1", "-0.5"}, {"2", "0.5", "1.414213562373"}, {"-2", "0.5", ""}}},
	{"sqrt(?r, ?a)", [][3]string{{"6.25", "0", "2.5"}, {"-1", "0", ""}}},
	{"addYearMonthDurationToDate(?r, ?a, ?b)", [][3]string{{`"2024-01-31"^^xsd:date`, `"P1M"^^xsd:yearMonthDuration`, `"2024-02-29"^^xsd:date`}}},
	{"subtractDates(?r, ?a, ?b)", [][3]string{{`"2024-03-01"^^xsd:date`, `"2024-02-28"^^xsd:date`, `"P2D"^^xsd:dayTimeDuration`}}},
	{"greaterThanOrEqual(?a, 2) ^ swrlb:add(?b, ?a, 1) ^ swrlb:equal(?r, 1)", [][3]string{{"2", "3.0", "1"}, {"2", "4", ""}, {"1", "2", ""}}},
}

// spelled lists a database's facts, with each number as its value.
func spelled(t *testing.T, db *ontodb.DB, onlyAsserted bool) (texts []string, all []proof.Fact) {
	t.Helper()
	err := db.Facts(t.Context(), onlyAsserted, func(f proof.Fact, _ bool) error {
		if f.Object != nil {
			object := *f.Object
			f.Object = &object
		}
		text := f.String()
		if f.Object != nil && literal.IsNumeric(f.Object.Datatype) {
			number := *f.Object
			number.Text, number.Datatype = literal.Canonical(number.Text, number.Datatype)
			text = strings.TrimSuffix(text, f.Object.String()+")") + number.String() + ")"
		}
		texts, all = append(texts, text), append(all, f)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(texts)
	return texts, all
}

// Rules give the same facts in bulk and as triggers, and each has a proof that names its rule.
func TestRules(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	rules := `# A comment.
@prefix t: <http://example.org/t#> .
adult: Person(?x) ^ 'age in years'(?x, ?a) ^ swrlb:greaterThan(?a, 17)
    -> Adult(?x) ^ not t:Child(?x)
minor : Person(?x), not Adult(?x) -> Child(?x) .
months: age(?x, ?a) ^ swrlb:multiply(?m, ?a, 12) -> months(?x, ?m)
mass: mass(?x, ?m) ^ age(?x, ?a) ^ swrlb:stringConcat(?r, ?m, "/", ?a) -> result(?x, ?r)
siblings: Person(?x) ^ parent(?x, ?p) ^ parent(?y, ?p) ^ differentFrom(?x, ?y) -> sibling(?x, ?y)
pair: sibling(?x, ?y) ^ swrlb:lessThan(?x, ?y) ^ swrlx:makeOWLThing(?p, ?x, ?y) -> Pair(?p) ^ member(?p, ?x)
`
	terms, data := ruleTerms, prefixes+`:ann a :Person ; :age 18 ; :mass 60.0 ; :parent :p . <http://example.org/t#b/c> a :Person, [ owl:complementOf :Adult ] ; :age 3 ; :parent :p .`+"\n"
	want := []string{"Adult(ann)", "not Child(ann)", "Child(b/c)", "months(ann, 216)", "months(b/c, 36)", `result(ann, "60/18")`,
		"sibling(ann, b/c)", "sibling(b/c, ann)", "Pair(thing/ann/b~-c)", "member(thing/ann/b~-c, ann)"}
	for i, c := range builtinCases {
		rules += fmt.Sprintf("case%d: parent(?x, case%d) ^ a(?x, ?a) ^ b(?x, ?b) ^ swrlb:%s -> result(?x, ?r)\n", i, i, c.calls)
		for n, row := range c.rows {
			data += fmt.Sprintf(":x%d_%d :parent :case%d ; :a %s ; :b %s .\n", i, n, i, row[0], row[1])
			if row[2] != "" {
				want = append(want, fmt.Sprintf("result(x%d_%d, %s)", i, n, row[2]))
			}
		}
	}
	slices.Sort(want)
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		o := ontodb.Options{Ontologies: []string{writeFile(t, "terms.ttl", terms)}, Schema: ontodb.Schema{Layout: layout, Rules: []string{writeFile(t, "r.swrl", rules)}}}
		told, loaded := dbtest.New(t, e), dbtest.New(t, e)
		must(ontodb.Load(t.Context(), told.Target, o))(t)
		o.Data = []string{writeFile(t, "data.ttl", data)}
		must(ontodb.Load(t.Context(), loaded.Target, o))(t)
		stated, statements := spelled(t, open(t, loaded.Target), true)
		client := told.Open(t)
		const statement = "INSERT INTO ontodb_tell (subject, predicate, object, negated, datatype) VALUES (?, ?, ?, ?, ?)"
		tell := func(ctx context.Context, args ...any) (sql.Result, error) {
			return client.ExecContext(ctx, statement, args...)
		}
		if e == dbtest.SQLite {
			// SQLite compiles every trigger with each statement.
			prepared := must(client.PrepareContext(t.Context(), statement))(t)
			defer func() { _ = prepared.Close() }()
			tell = prepared.ExecContext
		}
		for _, f := range statements {
			args := []any{f.Subject, f.Predicate, nil, flagOf(f.Negated), nil}
			if f.Object != nil {
				args[2], args[4] = f.Object.Text, f.Object.Datatype
			}
			if _, err := tell(t.Context(), args...); err != nil {
				t.Fatalf("%s: %v", f, err)
			}
		}
		for way, db := range map[string]*ontodb.DB{"load": open(t, loaded.Target), "SQL": open(t, told.Target)} {
			got, _ := spelled(t, db, false)
			got = slices.DeleteFunc(got, func(f string) bool { return slices.Contains(stated, f) })
			if !slices.Equal(got, want) {
				t.Fatalf("by %s\n got %q\nwant %q", way, got, want)
			}
			// Both ways have the same facts, and a proof depends on nothing else.
			for _, fact := range want[:map[string]int{"load": len(want), "SQL": 3}[way]] {
				if p := must(db.Explain(t.Context(), fact))(t); len(p.Axioms) == 0 || !strings.Contains(p.Axioms[0].Text, ": ") || !strings.HasSuffix(p.Axioms[0].File, "r.swrl") {
					t.Errorf("by %s, %s is proved by %v", way, fact, p.Axioms)
				}
			}
		}
		if _, err := client.ExecContext(t.Context(), tellSQL, "b/c", "age", "30", 0); err == nil || !strings.Contains(err.Error(), "ontodb 30001") {
			t.Errorf("an adult age for one who is no adult gave %v", err)
		}
	})
}

func TestRulesInAnOntology(t *testing.T) {
	ontology := ruleTerms + `@prefix swrl: <http://www.w3.org/2003/11/swrl#> . @prefix swrlb: <http://www.w3.org/2003/11/swrlb#> .
<urn:v#x> a swrl:Variable . <urn:v#a> a swrl:Variable . :ann :age 18 . :bob :age 17 .
[] a swrl:Imp ; rdfs:label "adult" ; swrl:head ([ swrl:classPredicate :Adult ; swrl:argument1 <urn:v#x> ]) ;
  swrl:body ([ swrl:propertyPredicate :age ; swrl:argument1 <urn:v#x> ; swrl:argument2 <urn:v#a> ] [ swrl:builtin swrlb:greaterThan ; swrl:arguments (<urn:v#a> 17) ]) .
[] a swrl:Imp ; swrl:head ([ swrl:classPredicate :Child ; swrl:argument1 <urn:v#x> ]) ;
  swrl:body ([ swrl:propertyPredicate :a ; swrl:argument1 <urn:v#x> ; swrl:argument2 <urn:v#a> ] [ swrl:builtin swrlb:matches ; swrl:arguments (<urn:v#a> "x*") ]) .`
	target := dbtest.New(t, dbtest.SQLite).Target
	r := must(ontodb.Load(t.Context(), target, ontodb.Options{Ontologies: []string{writeFile(t, "o.ttl", ontology)}}))(t)
	if o := r.Program.Omissions; r.Inferred != 1 || len(o) != 1 || !strings.Contains(o[0].Reason, "swrlb:matches") {
		t.Errorf("%d facts were inferred, and the omissions are %v", r.Inferred, o)
	}
	if got := must(open(t, target).Explain(t.Context(), "Adult(ann)"))(t).Axioms[0].Text; got != "adult: age(?x, ?a) ^ swrlb:greaterThan(?a, 17) -> Adult(?x)" {
		t.Errorf("the proof's rule is %q", got)
	}
	_, err := ontodb.Load(t.Context(), target, ontodb.Options{Schema: ontodb.Schema{Rules: []string{writeFile(t, "r.swrl", "Adult(?x) -> Person(?x)")}}})
	if err == nil || !strings.Contains(err.Error(), "different --rules") {
		t.Errorf("other rules gave %v", err)
	}
}

func TestBadRules(t *testing.T) {
	ontology := writeFile(t, "terms.ttl", ruleTerms+":months rdfs:subPropertyOf :age .")
	for rule, want := range map[string]string{
		"Person(?x) -> sibling(?x, ?y)":                                       "r.swrl:1: nothing gives ?y a value",
		"age(?x, ?a) ^ swrlb:add(?a, ?b, 1) -> Adult(?x)":                     "nothing gives ?b a value",
		"\n\ng: age(?x, ?a) ^ swrlb:add(?b, ?a, 1) -> months(?x, ?b)":         "r.swrl:3: recursion through a built-in",
		"Person(?x) ^ swrlx:makeOWLThing(?p, ?x) -> Person(?p)":               "recursion through a built-in",
		"Person(?x) ^\n  Adult(?x -> Child(?x)":                               `r.swrl:2:12: expected , or ), and found "->"`,
		"Person(?x) Adult(?x)":                                                "r.swrl:1:12: expected ^ or ->",
		"Person(?x) -> a(?x, \"open)":                                         "r.swrl:1:21: the quoted text is not closed",
		"Person(?x) ->":                                                       "but the file ends",
		"Persn(?x) -> Adult(?x)":                                              "r.swrl:1:1: the ontology has no class \"Persn\"\n  remedy: did you mean Person?",
		"Person(?x, ?y) -> Adult(?x)":                                         "a class takes one argument",
		`a(?x, ?a) ^ swrlb:matches(?a, "x") -> Adult(?x)`:                     "swrlb:matches is not supported",
		"age(?x, ?a) ^ swrlb:lessThan(?a) -> Adult(?x)":                       "cannot take 1 arguments",
		"age(?x, ?a) -> Adult(?a)":                                            "mixes individuals and literals",
		"Person(?x) -> Adult(?x) # é\n\xff":                                   "r.swrl:2:1: the text is not UTF-8",
		"age(?x, ?a) ^ swrlb:add(?b, ?c, 1) ^ swrlb:abs(?c, ?b) -> Adult(?x)": "a value",
	} {
		_, err := ontodb.Check(t.Context(), ontodb.Options{Ontologies: []string{ontology}, Schema: ontodb.Schema{Rules: []string{writeFile(t, "r.swrl", rule)}}})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, and not %q", rule, err, want)
		}
	}
}
