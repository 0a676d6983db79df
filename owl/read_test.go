package owl_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/owl"
)

// prelude is one line, so that a test's own text begins on line 2.
const prelude = `@prefix : <http://e.org/> . @prefix owl: <http://www.w3.org/2002/07/owl#> . ` +
	`@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . ` +
	`@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix swrl: <http://www.w3.org/2003/11/swrl#> .` + "\n"

// read takes Turtle without its prefixes, or OBO.
func read(t *testing.T, texts ...string) *owl.Ontology {
	t.Helper()
	var paths []string
	dir := t.TempDir()
	for i, text := range texts {
		if !strings.HasPrefix(text, "format-version") {
			text = prelude + text
		}
		paths = append(paths, filepath.Join(dir, fmt.Sprint(i)))
		if err := os.WriteFile(paths[i], []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	o, err := owl.Read(t.Context(), paths, owl.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return o
}

func axiomLines(o *owl.Ontology) []string {
	var lines []string
	for _, a := range o.Axioms {
		text := a.Format(nil)
		if a.Kind == owl.Other {
			text = "other: " + text
		}
		lines = append(lines, text)
	}
	return lines
}

func TestAxioms(t *testing.T) {
	tests := []struct{ name, input, want string }{
		{"classes", `:A rdfs:subClassOf :B, :B ; owl:disjointWith :C ; owl:disjointUnionOf (:D :E) ; owl:hasKey (:p :q) .
			[] a owl:AllDisjointClasses ; owl:members (:A :B :C) .`,
			"A SubClassOf B | A DisjointWith C | A DisjointUnionOf D, E | A HasKey p, q | DisjointClasses: A, B, C"},
		{"definition", `:Chair owl:equivalentClass [ owl:intersectionOf (:Person [ owl:onProperty :headOf ; owl:someValuesFrom :Department ]) ] .`,
			"Chair EquivalentTo Person and (headOf some Department)"},
		{"restrictions", `:A rdfs:subClassOf [ owl:onProperty [ owl:inverseOf :p ] ; owl:allValuesFrom [ owl:complementOf :B ] ],
			[ owl:onProperty :p ; owl:hasValue :x ], [ owl:onProperty :p ; owl:hasSelf true ],
			[ owl:onProperty :p ; owl:qualifiedCardinality 2 ; owl:onClass [ owl:oneOf (:x :y) ] ] .`,
			"A SubClassOf inverse(p) only (not B) | A SubClassOf p value x | A SubClassOf p Self | A SubClassOf p exactly 2 {x, y}"},
		{"general inclusion", `[ owl:unionOf (:A :B) ] rdfs:subClassOf owl:Nothing .`, "A or B SubClassOf Nothing"},
		{"OWL 1", `:A owl:intersectionOf (:B :C) . :D owl:unionOf (:B) . :E owl:oneOf () .
			:F rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality " 1" ; owl:maxCardinality 2 ] .
			[] a owl:AllDifferent ; owl:distinctMembers (:x :y) .`,
			"A EquivalentTo B and C | D EquivalentTo B | E EquivalentTo Nothing | F SubClassOf (p min 1) and (p max 2) | x DifferentFrom y"},
		{"properties", `:p a owl:FunctionalProperty ; rdfs:domain :A ; rdfs:range rdfs:Resource ; owl:inverseOf :q ;
			rdfs:subPropertyOf :r, owl:topObjectProperty ; owl:equivalentProperty :s ; owl:propertyDisjointWith :t ;
			owl:propertyChainAxiom (:q [ owl:inverseOf :r ]) .`,
			"p is functional | p Domain A | p Range Thing | p InverseOf q | p SubPropertyOf r | p EquivalentTo s | p DisjointWith t | q o inverse(r) SubPropertyOf p"},
		{"defined datatype", `:age rdfs:range :Years . :Years a rdfs:Datatype ;
			owl:equivalentClass [ owl:onDatatype xsd:integer ; owl:withRestrictions ([ xsd:minInclusive 0 ]) ] .`,
			"age Range integer[>= 0]"},
		{"individuals", `:x a :A, owl:NamedIndividual ; :p :y, "a\nb"@en, 5, 5 ; rdfs:label "X" ; owl:sameAs :z .
			[] a owl:NegativePropertyAssertion ; owl:sourceIndividual :x ; owl:assertionProperty :p ; owl:targetValue 6 .`,
			`x Type A | x SameAs z | x p y | x p "a\nb"@en | x p 5 | x label "X" | not (x p 6)`},
		{"annotations", `<http://e.org/> a owl:Ontology ; rdfs:comment "c" ; :by [ :name "N" ; rdf:value "v" ] .
			:A a owl:Class ; rdfs:label "A" ; :note "n" ; rdfs:seeAlso :x ; rdfs:subClassOf :B . :B rdfs:comment "undeclared" .
			[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :B ; :by :me .`,
			"A SubClassOf B"},
		{"punning", `:Eagle a owl:Class ; :listedIn :RedList . :listedIn a owl:ObjectProperty .`, "Eagle listedIn RedList"},
		{"rule", `:v a swrl:Variable . [] a swrl:Imp ; rdfs:label "r" ;
			swrl:body ([ swrl:classPredicate :A ; swrl:argument1 :v ]) ;
			swrl:head ([ swrl:propertyPredicate :p ; swrl:argument1 :v ; swrl:argument2 1 ]) .`,
			"r: A(?v) -> p(?v, 1)"},
		{"no form", `:A owl:subClassOf :B ; rdfs:subClassOf rdfs:Class, xsd:int . :x owl:sameAs 1 ; a rdf:Bag .
			:x :p (1 2) .`,
			"other: A owl:subClassOf B | other: A SubClassOf rdfs:Class | other: A SubClassOf xsd:int | other: x SameAs 1 | other: x rdf:type rdf:Bag | other: x p (…)"},
		{"malformed", `:A rdfs:subClassOf "text", [], [ owl:someValuesFrom :B ], [ owl:onProperty :p, :q ; owl:hasValue 1 ],
			[ owl:onProperty :p ; owl:cardinality -1 ], [ owl:onProperty :p ; owl:maxQualifiedCardinality 1 ], [ owl:unionOf :B ] .`,
			strings.Repeat("A SubClassOf <unreadable> | ", 6) + "A SubClassOf <unreadable>"},
		{"cycles", `:A rdfs:subClassOf _:e, [ owl:unionOf _:l ] . _:e owl:intersectionOf (:B _:e) .
			_:l rdf:first :B ; rdf:rest [ rdf:first :C ; rdf:rest _:m ] . _:m rdf:first :D ; rdf:rest _:m .
			:p owl:propertyChainAxiom _:l ; rdfs:subPropertyOf _:i . _:i owl:inverseOf _:i .
			:T a rdfs:Datatype ; owl:equivalentClass :T . :q rdfs:range :T .`,
			"A SubClassOf B and <unreadable> | A SubClassOf <unreadable> | other: p owl:propertyChainAxiom (…) | other: p rdfs:subPropertyOf […] | q Range <unreadable>"},
		{"OBO", "format-version: 1.2\nowl-axioms: Prefix(a:=<b>)\\nOntology(\\nSubClassOf(:a :b)\\n)\nsubsetdef: s \"\"\n" +
			"[Instance]\nid: i\nname: I\ndef: \"d\" [X:1]\n[Typedef]\nid: r\nis_anti_symmetric: true\nequivalent_to_chain: p q",
			`other: owl-axioms: SubClassOf(:a :b) ) | i label "I" | other: r is antisymmetric | p o q SubPropertyOf r | other: r equivalent_to_chain "p q"`},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			o := read(t, test.input)
			if got := strings.Join(axiomLines(o), " | "); got != test.want {
				t.Errorf("\n got %s\nwant %s", got, test.want)
			}
			checkPromises(t, o)
		})
	}
}

func TestKindsAcrossFiles(t *testing.T) {
	o := read(t, `
		:declared rdfs:range :Code . :both a owl:ObjectProperty, owl:DatatypeProperty .
		:logical a owl:AnnotationProperty, owl:ObjectProperty . :note a owl:AnnotationProperty .
		:open a rdf:Property . :narrow rdfs:subPropertyOf :open ; rdfs:range xsd:int .
		:heir rdfs:subPropertyOf :middle . :middle rdfs:subPropertyOf :logical .
		:key a owl:InverseFunctionalProperty ; rdfs:range xsd:string .
		:x :open :y ; :used "v" . :pun a owl:Class, owl:SymmetricProperty .
		rdfs:label a owl:AnnotationProperty . owl:Thing a owl:Class .`,
		`:declared a owl:DatatypeProperty .`)
	var got []string
	for _, e := range o.Entities {
		got = append(got, strings.TrimPrefix(e.IRI, "http://e.org/")+": "+string(e.Kind))
	}
	want := []string{
		"both: property", "declared: data property", "heir: object property", "key: data property",
		"logical: object property", "middle: object property", "narrow: data property", "note: annotation property",
		"open: property", "pun: class", "pun: object property", "used: data property",
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("\n got %q\nwant %q", got, want)
	}
}

func TestEntityDetails(t *testing.T) {
	o := read(t, ":A rdfs:subClassOf owl:Thing .\n:A a owl:Class ; rdfs:label 'a'@pt, 'b'@en-GB, 'c'@en, 'd' ; owl:deprecated true .",
		"format-version: 1.2\nontology: t\n[Typedef]\nid: part_of\nxref: BFO:0000050\n[Typedef]\nid: regulates")
	first, second := o.Documents[0].File, o.Documents[1].File
	want := []owl.Entity{
		{IRI: "http://e.org/A", Kind: owl.Class, Label: "c", Deprecated: true, At: owl.Position{File: first, Line: 3}},
		{IRI: "http://purl.obolibrary.org/obo/BFO_0000050", Kind: owl.ObjectProperty, Shorthand: "part_of", At: owl.Position{File: second, Line: 4}},
		{IRI: "http://purl.obolibrary.org/obo/t#regulates", Kind: owl.ObjectProperty, Shorthand: "regulates", At: owl.Position{File: second, Line: 7}},
	}
	if !reflect.DeepEqual(o.Entities, want) {
		t.Errorf("\n got %+v\nwant %+v", o.Entities, want)
	}
}

func TestDocumentFromStandardInput(t *testing.T) {
	text := prelude + ":lib a owl:Ontology . :o a owl:Ontology ; owl:versionIRI :v ;\n owl:imports :lib . _:n a :A ."
	o, err := owl.Read(t.Context(), []string{"-"}, owl.Options{Format: "turtle", Stdin: strings.NewReader(text)})
	if err != nil {
		t.Fatal(err)
	}
	d, digest := o.Documents[0], fmt.Sprintf("%x", sha256.Sum256([]byte(text)))
	if d.Digest != digest || d.IRI != "http://e.org/o" || d.VersionIRI != "http://e.org/v" || d.Prefixes[""] != "http://e.org/" ||
		!reflect.DeepEqual(d.Imports, []owl.Import{{IRI: "http://e.org/lib", Line: 3}}) {
		t.Errorf("got %+v", d)
	}
	if name := o.Axioms[0].Values[0].Text; !strings.HasPrefix(name, "_:"+digest[:12]+"-") {
		t.Errorf("the anonymous individual is called %s", name)
	}
}

func TestBlankNodesBelongToTheirFile(t *testing.T) {
	first := ":A rdfs:subClassOf _:n . _:n owl:complementOf :B . :E owl:unionOf (:A :B) ."
	o := read(t, first, ":C rdfs:subClassOf _:n . _:n owl:complementOf :D .", first)
	if got, want := strings.Join(axiomLines(o), " | "), "A SubClassOf not B | E EquivalentTo A or B | C SubClassOf not D"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestHugeExpressionsAreCutOff(t *testing.T) {
	for name, step := range map[string]string{
		"deep":         "_:a%[1]d owl:complementOf _:a%[2]d .\n",
		"shared nodes": "_:a%[1]d owl:unionOf (_:a%[2]d _:a%[2]d) .\n",
		"shared lists": "_:a%[1]d owl:unionOf _:l%[1]d . _:b%[1]d owl:intersectionOf _:l%[1]d . _:l%[1]d rdf:first _:a%[2]d ; rdf:rest (_:b%[2]d) .\n",
	} {
		var text strings.Builder
		text.WriteString(":A rdfs:subClassOf _:a0 . _:a5000 owl:complementOf :B .\n")
		for i := range 5000 {
			fmt.Fprintf(&text, step, i, i+1)
		}
		if lines := axiomLines(read(t, text.String())); len(lines) != 1 || !strings.Contains(lines[0], "<unreadable>") {
			t.Errorf("%s: got %.100q", name, lines)
		}
	}
}

func TestErrors(t *testing.T) {
	from := func(text string) owl.Options { return owl.Options{Stdin: strings.NewReader(text)} }
	if _, err := owl.Read(t.Context(), []string{"-"}, from(prelude+":A :b .")); err == nil || !strings.Contains(err.Error(), ":2") {
		t.Errorf("a syntax error gave %v", err)
	}
	if _, err := owl.Read(t.Context(), nil, owl.Options{Format: "morse"}); err == nil {
		t.Error("an unknown format was accepted")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := owl.Read(ctx, []string{"-"}, from(prelude)); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled read gave %v", err)
	}
}

func TestFormatIsOneLine(t *testing.T) {
	a := owl.Axiom{Kind: owl.Transitive, Properties: []owl.Property{{IRI: "p"}}}
	if got := a.Format(func(string) string { return "a\nb\u2028c" }); got != "a b c is transitive" {
		t.Errorf("got %q", got)
	}
	for _, kind := range []owl.AxiomKind{owl.SubClassOf, owl.PropertyChain, owl.Range, owl.HasKey, owl.NegativeAssertion} {
		if got := (owl.Axiom{Kind: kind}).Format(nil); !strings.Contains(got, "?") {
			t.Errorf("an empty %s gives %q", kind, got)
		}
	}
}
