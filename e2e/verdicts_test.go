package e2e

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/proof"
)

const ownNamespace = prefixes + "<http://example.org/t> a owl:Ontology .\n"

func TestStrictSeesANewStatementBehindAStoredClash(t *testing.T) {
	target := dbtest.New(t, dbtest.SQLite).Target
	o := ontodb.Options{Ontologies: []string{writeFile(t, "o.ttl", ownNamespace+":A owl:disjointWith :B . :B1 rdfs:subClassOf :B . :B2 rdfs:subClassOf :B . :C a owl:Class .")}}
	o.Data = []string{writeFile(t, "first.ttl", prefixes+":x a :A, :B1 .")}
	must(ontodb.Load(t.Context(), target, o))(t)
	o.Strict = true
	for data, conflicts := range map[string]int{":x a :B .": 1, ":x a :B2 .": 1, ":x a :B1, :C .": 0} {
		o.Data = []string{writeFile(t, "second.ttl", prefixes+data)}
		if r, err := ontodb.Load(t.Context(), target, o); r == nil || len(r.Conflicts) != conflicts || errors.Is(err, ontodb.ErrRefused) != (conflicts > 0) {
			t.Errorf("%s gave %+v and %v", data, r, err)
		}
	}
}

// Each case is judged alike in bulk and by the triggers.
func TestRangesAndUnions(t *testing.T) {
	t.Parallel()
	ontology := writeFile(t, "o.ttl", ownNamespace+`:day a owl:DatatypeProperty ; rdfs:range xsd:date . :at a owl:DatatypeProperty ; rdfs:range xsd:dateTime .
:n a owl:DatatypeProperty ; rdfs:range xsd:decimal .
:p a owl:DatatypeProperty ; rdfs:domain [ owl:unionOf (:A :B) ] . :A1 rdfs:subClassOf :A .
:U rdfs:subClassOf [ owl:unionOf (:A1 :B) ] . :W rdfs:subClassOf [ owl:unionOf (:A :C) ] . :u a :U . :w a :W .`)
	type statement struct {
		subject, predicate, object string
		valid                      bool
	}
	cases := []statement{
		{"x", "day", "2020-02-29", true}, {"x", "day", "2000-02-29Z", true}, {"x", "day", "-0044-03-15", true},
		{"x", "day", "1900-02-29", false}, {"x", "day", "2021-02-29", false}, {"x", "day", "2021-04-31", false}, {"x", "day", "2020-13-01", false}, {"x", "day", "soon", false},
		{"x", "at", "2020-01-01T23:59:59.5+01:00", true}, {"x", "at", "2020-01-01T23:60:00", false},
		{"x", "n", "12345678901234567", true}, {"x", "n", "12345678901234568", true}, {"x", "n", "2.5", true},
		{"u", "p", "v", true}, {"w", "p", "v", false},
	}
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		o := ontodb.Options{Ontologies: []string{ontology}, Schema: ontodb.Schema{Layout: layout}}
		must(ontodb.Load(t.Context(), db.Target, o))(t)
		client := db.Open(t)
		for _, c := range cases {
			datatype := map[string]string{"day": "date", "at": "dateTime", "n": "decimal", "p": "string"}[c.predicate]
			o.Data = []string{writeFile(t, "d.ttl", prefixes+":"+c.subject+" :"+c.predicate+` "`+c.object+`"^^xsd:`+datatype+" .")}
			violations := must(ontodb.Check(t.Context(), o))(t).Violations
			_, err := client.ExecContext(t.Context(), tellSQL, c.subject, c.predicate, c.object, 0)
			if (len(violations) == 0) != c.valid || (err == nil) != c.valid || err != nil && !strings.Contains(err.Error(), "ontodb 3000") {
				t.Errorf("%v has %d violations, and SQL gives %v", c, len(violations), err)
			}
		}
	})
}

func TestLongDecimalsKeepEveryDigit(t *testing.T) {
	db := dbtest.New(t, dbtest.SQLite)
	data := writeFile(t, "d.ttl", prefixes+":x :q 1234567890123456.78, 1234567890123456.79, 9007199254740993 .")
	r := must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Data: []string{data}, Declare: true}))(t)
	if len(r.Warnings) > 0 {
		t.Errorf("the warnings are %q", r.Warnings)
	}
	var got []string
	must(0, open(t, db.Target).Facts(t.Context(), false, func(f proof.Fact, _ bool) error {
		got = append(got, f.Object.Text)
		return nil
	}))(t)
	slices.Sort(got)
	if want := []string{"1234567890123456.78", "1234567890123456.79", "9007199254740993"}; !slices.Equal(got, want) {
		t.Errorf("the values are %q, want %q", got, want)
	}
}

func TestPackedSQLiteFindsAnObjectByIndex(t *testing.T) {
	db := dbtest.New(t, dbtest.SQLite)
	must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{"../ontologies/sisters.ttl"}, Schema: ontodb.Schema{Layout: "packed"}}))(t)
	plan := slices.Concat(rowsOf(t, db.Open(t), "EXPLAIN QUERY PLAN SELECT subject FROM related WHERE property = 'sisters' AND object = 'jane'")...)
	if !strings.Contains(strings.Join(plan, " "), "(relation=? AND object=?)") {
		t.Errorf("the plan is %q", plan)
	}
}
