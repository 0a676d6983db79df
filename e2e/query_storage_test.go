package e2e

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// answerCase is a SELECT and its rows, in order. A row has each term's stored name or text, and - where it is unbound.
type answerCase struct{ query, rows string }

func checkAnswers(t *testing.T, db *ontodb.DB, cases []answerCase) {
	t.Helper()
	for _, c := range cases {
		var rows []string
		err := db.SPARQL(t.Context(), ontodb.Question{Text: c.query}, func(a *ontodb.Answer) error {
			return a.Rows(func(terms []ontodb.Term) error {
				rows = append(rows, spellRow(terms))
				return nil
			})
		})
		if !strings.Contains(c.query, "ORDER BY") {
			slices.Sort(rows)
		}
		if got := strings.Join(rows, ", "); err != nil || got != c.rows {
			t.Errorf("%s\ngot  %s; error %v\nwant %s", c.query, got, err, c.rows)
		}
	}
}

func spellRow(terms []ontodb.Term) string {
	var cells []string
	for _, term := range terms {
		switch {
		case term.Name != "":
			cells = append(cells, term.Name)
		case term.Datatype != "":
			cells = append(cells, term.Value)
		default:
			cells = append(cells, "-")
		}
	}
	return strings.Join(cells, " ")
}

func TestQueriesReadEarlierFormatsAndChangeNothing(t *testing.T) {
	t.Parallel()
	cases := []answerCase{
		{"SELECT ?x ?ssn { ?x a :Person OPTIONAL { ?x :hasSSN ?ssn } } ORDER BY ?x", "jane -, mary 000-00-0001, paul 000-00-0002"},
		{"SELECT ?x { ?x a :Female ; :sisters :jane }", "mary"},
		{`SELECT ?x { ?x :hasSSN "000-00-0002" ; a [ owl:complementOf :Female ] }`, "paul"},
		{"SELECT ?p { ?s ?p :jane }", "siblings, sisters"},
		{`SELECT ?c { ?x ?p "000-00-0001" . ?x a ?c }`, "Female, Person"},
		{"SELECT ?y { VALUES ?x { :jane :nobody } ?x (^:sisters)* ?y }", "jane, mary"},
		{"SELECT ?c (COUNT(?x) AS ?n) { ?x a ?c } GROUP BY ?c", "Female 2, Male 1, Person 3"},
	}
	eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		for _, format := range []string{"1", "2"} {
			db := fromFixture(t, e, layout, format)
			if e != dbtest.SQLite {
				checkAnswers(t, open(t, db.Account(t, "SELECT").Target), cases)
				continue
			}
			before := db.Dump(t)
			checkAnswers(t, open(t, db.Target), cases)
			if !bytes.Equal(db.Dump(t), before) {
				t.Errorf("the queries changed a database of format %s", format)
			}
		}
	})
}

// Facts hold ids, while the catalog, the glossary and the query give text. A term is one term wherever it comes from.
func TestQueriesJoinFactsWithTermsFromElsewhere(t *testing.T) {
	t.Parallel()
	const axioms = `:Bird a owl:Class ; rdfs:label "bird" . :Eagle a owl:Class ; rdfs:subClassOf :Bird . :Species a owl:Class .
		:likes a owl:ObjectProperty . :v a owl:DatatypeProperty . :w a owl:DatatypeProperty . :note a owl:DatatypeProperty .
		:size a owl:DatatypeProperty ; rdfs:range xsd:decimal .`
	long := strings.Repeat("long", 100)
	// Eagle is an individual too, and Bird is not.
	data := `:sam a :Eagle ; :likes :Eagle ; :v 1 ; :size 1.5 ; :note "bird", "sam", "` + long + `a" .
		:Eagle a :Species ; :w 1.0 ; :note "bird"@en, "` + long + `b" . :tom :w 1 ; :v 1.50 .`
	cases := []answerCase{
		{"SELECT DISTINCT ?o { :sam ?p ?o FILTER(isIRI(?o)) }", "Bird, Eagle"},
		{"SELECT ?o (COUNT(*) AS ?n) { :sam ?p ?o FILTER(?o IN (:Eagle, :Bird, :nobody)) } GROUP BY ?o", "Bird 1, Eagle 2"},
		{"SELECT ?d { :sam a ?c . ?c a ?d }", "Species"},
		{"SELECT ?y { :sam (a|:likes)+ ?y }", "Bird, Eagle, Species"},
		{"SELECT ?y { :Bird (a|^a)* ?y }", "Bird, Eagle, Species, sam"},
		{"SELECT ?y { :nobody :likes* ?y }", "nobody"},
		{"SELECT ?d { :sam :likes ?c . ?c rdfs:subClassOf ?d }", "Bird"},
		{"SELECT ?x ?c { ?x :note ?n . ?c rdfs:label ?n }", "sam Bird"},
		{"SELECT ?o ?l { :sam ?p ?o . ?o rdfs:label ?l }", "Bird bird"},
		{"SELECT ?x ?y { VALUES ?x { :sam :nobody :Bird } OPTIONAL { ?x :likes ?y } }", "Bird -, nobody -, sam Eagle"},
		{"SELECT ?o { VALUES ?o { :Eagle :nobody :Bird } FILTER EXISTS { :sam ?p ?o } }", "Bird, Eagle"},
		{`SELECT ?x { BIND(CONCAT("s", "am") AS ?n) ?x :note ?n }`, "sam"},
		{`SELECT ?y { BIND(IRI(CONCAT(STR(:s), "am")) AS ?x) ?x :likes ?y }`, "Eagle"},
		{`SELECT ?x { ?x :note "` + long + `b" }`, "Eagle"},
		{`SELECT ?x { ?x :note "bird"@en }`, "Eagle"},
		// A pattern matches the spelling, and a filter or a numeric range the value.
		{"SELECT ?y { :sam :v ?n . ?y :w ?n }", "tom"},
		{"SELECT ?y { ?y :w 1.0 }", "Eagle"},
		{"SELECT ?y { VALUES ?n { 1.0 1.00 } ?y ?p ?n }", "Eagle"},
		{"SELECT ?y { :sam :v ?n . ?y :w ?m FILTER(?m = ?n) }", "Eagle, tom"},
		{"SELECT ?y { :sam (:v/^:w)+ ?y }", "tom"},
		{"SELECT (COUNT(DISTINCT ?n) AS ?count) { ?y :w ?n }", "2"},
		{"SELECT ?x { :tom :v ?n . ?x :size ?n }", "sam"},
		{"SELECT ?x { ?x :size 1.500 }", "sam"},
	}
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{
			Ontologies: []string{writeFile(t, "birds.ttl", prefixes+axioms)},
			Data:       []string{writeFile(t, "data.ttl", prefixes+data)},
			Schema:     ontodb.Schema{Layout: layout},
		}))(t)
		checkAnswers(t, open(t, db.Target), cases)
	})
}
