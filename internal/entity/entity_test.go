package entity_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/entity"
)

const header = `@prefix : <http://example.org/e#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
:Agent a owl:Class . :Person rdfs:subClassOf :Agent . :Student rdfs:subClassOf :Person .
:Firm rdfs:subClassOf :Agent ; owl:disjointWith :Person . :Place a owl:Class .
:p a owl:ObjectProperty . :q a owl:ObjectProperty . :d a owl:DatatypeProperty .
`

func compile(t *testing.T, axioms string, schema ontodb.Schema) (*compiler.Program, error) {
	path := filepath.Join(t.TempDir(), "e.ttl")
	if err := os.WriteFile(path, []byte(header+axioms), 0o600); err != nil {
		t.Fatal(err)
	}
	result, err := ontodb.Check(t.Context(), ontodb.Options{Ontologies: []string{path}, Schema: schema})
	if err != nil {
		return nil, err
	}
	return result.Program, nil
}

func restricted(class, restriction string) string {
	return class + " rdfs:subClassOf [ a owl:Restriction ; owl:onProperty " + restriction + " ] . "
}

func TestColumnsOfPerson(t *testing.T) {
	const functional = ":p a owl:FunctionalProperty . "
	const onePlace = ":p ; owl:qualifiedCardinality 1 ; owl:onClass :Place"
	const oneString = ":d ; owl:maxQualifiedCardinality 1 ; owl:onDataRange xsd:string"
	for _, c := range []struct{ name, axioms, want string }{
		{"nothing is functional", "", ""},
		{"no domain", functional + ":d a owl:FunctionalProperty .", "d p"},
		{"its own domain", functional + ":p rdfs:domain :Person .", "p"},
		{"an ancestor's domain", functional + ":p rdfs:domain :Agent .", "p"},
		{"a subclass's domain", functional + ":p rdfs:domain :Student .", "p"},
		{"a disjoint domain", functional + ":p rdfs:domain :Firm .", ""},
		{"an unrelated domain", functional + ":p rdfs:domain :Place .", ""},
		{"one of two domains unrelated", functional + ":p rdfs:domain :Agent , :Place .", ""},
		{"its complement as domain", functional + ":p rdfs:domain [ owl:complementOf :Person ] .", ""},
		{"a common subclass", functional + ":p rdfs:domain :Place . :Student rdfs:subClassOf :Place .", "p"},
		{"an empty common subclass", functional + ":p rdfs:domain :Firm . :Student rdfs:subClassOf :Firm .", ""},
		{"a union with it as domain", functional + ":p rdfs:domain [ owl:unionOf (:Person :Place) ] .", "p"},
		{"the domain of a superproperty", functional + ":p rdfs:subPropertyOf :q . :q rdfs:domain :Firm .", ""},
		{"the range of an inverse", functional + ":p owl:inverseOf :q . :q rdfs:range :Firm .", ""},
		{"a functional superproperty", functional + ":q rdfs:subPropertyOf :p .", "p q"},
		{"a functional subproperty", functional + ":p rdfs:subPropertyOf :q .", "p"},
		{"inverse functional", ":p a owl:InverseFunctionalProperty ; owl:inverseOf :q .", "q"},
		{"a key", ":Person owl:hasKey (:d) .", ""},
		{"max 1", restricted(":Person", ":p ; owl:maxCardinality 1"), "p"},
		{"max 2", restricted(":Person", ":p ; owl:maxCardinality 2"), ""},
		{"exactly 1 on an ancestor", restricted(":Agent", ":d ; owl:cardinality 1"), "d"},
		{"exactly 1 on a subclass", restricted(":Student", ":d ; owl:cardinality 1"), ""},
		{"exactly 1 of some values", restricted(":Person", onePlace), ""},
		{"exactly 1 of its range", restricted(":Person", onePlace) + ":p rdfs:range :Place .", "p"},
		{"max 1 of some literals", restricted(":Person", oneString), ""},
		{"max 1 of its datatype", restricted(":Person", oneString) + ":d rdfs:range xsd:string .", "d"},
		{"a property named id", ":id a owl:DatatypeProperty , owl:FunctionalProperty .", "id__property"},
	} {
		for _, schema := range []ontodb.Schema{{}, {DomainRange: "infer"}, {Equality: true}} {
			schema.Entities = []string{"Person"}
			p, err := compile(t, c.axioms, schema)
			if err != nil {
				t.Fatalf("%s: %v", c.name, err)
			}
			var columns []string
			for _, property := range p.Entities[0].Properties {
				columns = append(columns, entity.ColumnName(p.Predicate(property)))
			}
			if got := strings.Join(columns, " "); got != c.want {
				t.Errorf("%s, with %q and equality %v: got %q, want %q", c.name, schema.DomainRange, schema.Equality, got, c.want)
			}
		}
	}
}

func TestLongNamesFitAndDiffer(t *testing.T) {
	long := strings.Repeat("é", 28)
	p, err := compile(t, ":"+long+"a a owl:Class . :"+long+"b a owl:Class .", ontodb.Schema{Entities: []string{long + "a", long + "b", long + "a"}})
	if err != nil {
		t.Fatal(err)
	}
	if views := p.Entities; len(views) != 2 || views[0].Name == views[1].Name || len(views[0].Name) > 64 {
		t.Errorf("the views are %+v", views)
	}
}

func TestTooManyColumnsAreRefused(t *testing.T) {
	var axioms strings.Builder
	for i := range entity.MaxColumns + 1 {
		fmt.Fprintf(&axioms, ":d%d a owl:DatatypeProperty , owl:FunctionalProperty .\n", i)
	}
	_, err := compile(t, axioms.String(), ontodb.Schema{Entities: []string{"Person"}})
	if err == nil || !strings.Contains(err.Error(), "at most 1000 functional properties, and Person has 1001") {
		t.Errorf("got %v", err)
	}
}
