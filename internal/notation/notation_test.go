package notation_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/owl"
)

type word = notation.Word

func TestParse(t *testing.T) {
	fact := func(negated bool, predicate word, args ...word) notation.Fact {
		return notation.Fact{Negated: negated, Predicate: predicate, Args: args}
	}
	p, a := word{Text: "p"}, word{Text: "a"}
	for text, want := range map[string]notation.Fact{
		"p(a)":                   fact(false, p, a),
		"  p ( a , two words ) ": fact(false, p, a, word{Text: "two words"}),
		"not p(a)":               fact(true, p, a),
		"NOT\tp(a)":              fact(true, p, a),
		"not (a)":                fact(false, word{Text: "not"}, a),
		"notable(a)":             fact(false, word{Text: "notable"}, a),
		"GO:1(<x:a,(b)>)":        fact(false, word{Text: "GO:1"}, word{Text: "x:a,(b)", Quote: '<'}),
		`'5\' end (x)'(a)`:       fact(false, word{Text: "5' end (x)", Quote: '\''}, a),
		`p(a, "")`:               fact(false, p, a, word{Quote: '"'}),
		`p(a, "\"é\n\u0000\d")`:  fact(false, p, a, word{Text: "\"é\n\x00\\d", Quote: '"'}),
		`p(a, "it\'s")`:          fact(false, p, a, word{Text: "it's", Quote: '"'}),
		`p(a, "x"@en-GB)`:        fact(false, p, a, word{Text: "x", Quote: '"', Lang: "en-GB"}),
		`p(a, "1"^^xsd:int)`:     fact(false, p, a, word{Text: "1", Quote: '"', Datatype: "xsd:int"}),
		`p(a, "1"^^<x:y>)`:       fact(false, p, a, word{Text: "1", Quote: '"', Datatype: "x:y"}),
	} {
		if got, err := notation.Parse(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, %v; want %+v", text, got, err, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for _, text := range []string{"", "p", "not ", "p(", "p()", "(a)", "p(a", "p(a,)", "p(,a)", "p(a, b, c)", "p(a) q(b)", `p("a)`, "p(<a)", "p(<>)", "p('')", `p(a, "x"y)`, `p(a, "x"@)`, `p(a, "x\`} {
		if got, err := notation.Parse(text); err == nil || !strings.Contains(err.Error(), "is not a fact") {
			t.Errorf("%s: got %+v, %v", text, got, err)
		}
	}
}

func TestName(t *testing.T) {
	for text, want := range map[string]word{
		"Person":  {Text: "Person"},
		"'a b'":   {Text: "a b", Quote: '\''},
		"<x:y>":   {Text: "x:y", Quote: '<'},
		"'a' b":   {Text: "'a' b"},
		"f(a), b": {Text: "f(a), b"},
	} {
		if got := notation.Name(text); got != want {
			t.Errorf("%s: got %+v, want %+v", text, got, want)
		}
	}
}

const ontology = `
@prefix : <http://example.org/t#> . @prefix ex: <http://example.org/other#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
<http://example.org/t> a owl:Ontology .
:Person a owl:Class ; rdfs:label "human being" .
ex:Person a owl:Class .
:Bank a owl:Class ; rdfs:label "shore" .
:Lender a owl:Class ; rdfs:label "Bank" .
:Left a owl:Class ; rdfs:label "side" .
:Right a owl:Class ; rdfs:label "side" .
:hasSSN a owl:DatatypeProperty .
`

func program(t *testing.T) *compiler.Program {
	t.Helper()
	o, err := owl.Read(t.Context(), []string{"-"}, owl.Options{Stdin: strings.NewReader(ontology)})
	if err != nil {
		t.Fatal(err)
	}
	p, _, err := compiler.Compile(o, compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestPredicate(t *testing.T) {
	p := program(t)
	for _, c := range []struct {
		text            string
		places          int
		name, complaint string
	}{
		{text: "Person", places: 1, name: "Person"},
		{text: "ex:Person", name: "ex:Person"},
		{text: "<http://example.org/other#Person>", name: "ex:Person"},
		{text: "http://example.org/t#Person", name: "Person"},
		{text: "has_ssn", places: 2, name: "hasSSN"},
		{text: "human being", name: "Person"},
		{text: "Bank", name: "Bank"},
		{text: "'Bank'", name: "Lender"},
		{text: "'side'", complaint: "one of Left, Right"},
		{text: "Person", places: 2, complaint: "Person(individual)"},
		{text: "hasSSN", places: 1, complaint: "hasSSN(subject, object)"},
		{text: "Preson", complaint: "did you mean Person?"},
		{text: "Zebra", complaint: "ontodb_term"},
		{text: "", complaint: "no class or property"},
	} {
		r, err := notation.Predicate(p, notation.Name(c.text), c.places)
		switch {
		case err == nil && p.Predicate(r).Name != c.name:
			t.Errorf("%s: got %s, want %s%s", c.text, p.Predicate(r).Name, c.name, c.complaint)
		case err != nil && (c.complaint == "" || !strings.Contains(err.Error(), c.complaint)):
			t.Errorf("%s: got %v, want %s%s", c.text, err, c.name, c.complaint)
		}
	}
}

func TestIndividual(t *testing.T) {
	p := program(t)
	for text, want := range map[string]string{
		"mary":                                  "mary",
		"<http://example.org/t#mary>":           "mary",
		"http://example.org/other#bob":          "ex:bob",
		"<http://purl.obolibrary.org/obo/GO_1>": "GO:1",
		"<http://elsewhere.org/al>":             "http://elsewhere.org/al",
	} {
		if got := notation.Individual(p, notation.Name(text)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestLiteral(t *testing.T) {
	for _, c := range []struct{ text, usual, datatype, lang string }{
		{"42", "", literal.Integer, ""},
		{"4.5", "", literal.Decimal, ""},
		{"true", "", literal.Boolean, ""},
		{"word", "", literal.String, ""},
		{`"42"`, "", literal.String, ""},
		{"42", literal.Decimal, literal.Decimal, ""},
		{`"x"@EN`, literal.String, literal.LangString, "en"},
		{`"1"^^<http://www.w3.org/2001/XMLSchema#integer>`, literal.String, literal.Integer, ""},
	} {
		if got := notation.Literal(&compiler.Predicate{Datatype: c.usual}, notation.Name(c.text)); got.Datatype != c.datatype || got.Lang != c.lang {
			t.Errorf("%s: got %+v, want %s@%s", c.text, got, c.datatype, c.lang)
		}
	}
}

func TestSuggester(t *testing.T) {
	for text, want := range map[string]string{
		"FEMALE": "did you mean Female or Male?",
		"Fmeale": "did you mean Female or Male?",
		"größe":  "did you mean Grösse?",
		"cat":    "did you mean bat or car or cart?",
		"x":      "",
		"Zebra":  "",
	} {
		s := notation.NewSuggester(text)
		for _, name := range []string{"Male", "Female", "Grösse", "hat", "cart", "car", "bat", "y", ""} {
			s.Offer(name, name)
		}
		if got := s.Question(); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
