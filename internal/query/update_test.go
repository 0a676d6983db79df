package query

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/diag"
)

func TestFaultyUpdates(t *testing.T) {
	for text, want := range map[string]string{
		"SELECT * {}":                                "u:1:1: this is a query",
		"INSERT DATA { :a :p :b":                     `u:1:23: expected "." or "}", but the update ends`,
		"INSERT DATA { :a :p :b } DELETE DATA {}":    `u:1:26: expected ";" or the end of the update`,
		"INSERT DATA { :a :p ?x }":                   "u:1:18: DATA holds no variables",
		"INSERT DATA { GRAPH ?g { :a :p :b } }":      "u:1:29: DATA holds no variables",
		"INSERT DATA { 1 :p :b }":                    "u:1:17: a literal cannot be a subject",
		"INSERT { :a :p :b }":                        "u:1:20: expected WHERE",
		"INSERT { :a :p+ :b } WHERE {}":              "u:1:8: what is inserted or deleted holds only plain triples",
		"DELETE WHERE { ?a :p ?b FILTER(?b) }":       "u:1:1: what is inserted or deleted holds only plain triples",
		"DELETE WHERE { GRAPH :g { FILTER(true) } }": "u:1:1: what is inserted or deleted holds only plain triples",
		"DELETE DATA { [] :p :b }":                   "u:1:18: a blank node cannot stand in what is deleted",
		"WITH :g INSERT DATA { :a :p :b }":           `u:1:16: expected "{"`,
		"CLEAR :g":                                   "u:1:7: expected GRAPH, DEFAULT, NAMED or ALL",
		"DELETE {} WHERE { SERVICE :s {} }":          "u:1:19: SERVICE is not supported",
	} {
		if _, err := ParseUpdate(text, "u", names); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestWithNamesTheGraphOfTemplatesAndOfTheWhere(t *testing.T) {
	for text, want := range map[string]*Dataset{
		"WITH <urn:w> DELETE { ?s :p ?o } INSERT { GRAPH ?g { ?s :q [] } } WHERE {}":                     {Default: []string{"urn:w"}, AllNamed: true},
		"WITH <urn:w> DELETE { ?s :p ?o } INSERT { GRAPH ?g { ?s :q [] } } USING NAMED <urn:n> WHERE {}": {Named: []string{"urn:n"}},
	} {
		operations, err := ParseUpdate(text, "u", names)
		if err != nil {
			t.Fatal(err)
		}
		o := operations[0]
		if o.Delete[0].Graph != IRI("urn:w") || o.Insert[0].Graph.Var != "g" || !reflect.DeepEqual(o.Where.Dataset, want) || len(o.Where.Select.Columns) != 3 {
			t.Errorf("%s gives %+v, where %+v", text, o, o.Where)
		}
	}
}

// FuzzParseUpdate holds that any text gives operations or a diagnostic.
func FuzzParseUpdate(f *testing.F) {
	f.Add("PREFIX e: <urn:e> WITH e:g DELETE { ?x a [ owl:complementOf :C ] } INSERT { GRAPH ?g { ?x :p (1 2) } } USING e:h WHERE { GRAPH ?g {} } ; MOVE SILENT DEFAULT TO e:g ;")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := ParseUpdate(text, "u", names); err != nil && !errors.As(err, new(*diag.Diagnostic)) {
			t.Errorf("not a diagnostic: %v", err)
		}
	})
}
