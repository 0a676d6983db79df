package obo_test

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

var abbreviate = strings.NewReplacer(
	rdf.OBO+"t#", ":", rdf.OBO, "", obo.InOwl, "oio:",
	rdf.RDF+"type", "a", rdf.RDF, "", rdf.RDFS, "", rdf.OWL, "", rdf.XSD, "",
).Replace

func triples(r io.Reader) ([]rdf.Triple, error) {
	var all []rdf.Triple
	err := obo.Read(r, rdf.Options{File: "t.obo", Base: "file:///dir/t.obo"}, func(t rdf.Triple) error {
		all = append(all, t)
		return nil
	})
	return all, err
}

// statements writes triples compactly, with each blank node in place.
func statements(all []rdf.Triple) []string {
	about := map[string][]rdf.Triple{}
	for _, t := range all {
		if t.Subject.Kind == rdf.Blank {
			about[t.Subject.Value] = append(about[t.Subject.Value], t)
		}
	}
	var show func(rdf.Term) string
	show = func(t rdf.Term) string {
		switch t.Kind {
		case rdf.Literal:
			return strings.TrimSuffix(strconv.Quote(t.Value)+"^"+abbreviate(t.Datatype), "^string")
		case rdf.IRI:
			return abbreviate(t.Value)
		default:
		}
		var parts []string
		for _, p := range about[t.Value] {
			switch predicate := abbreviate(p.Predicate); {
			case predicate == "first":
				rest := strings.TrimPrefix(show(about[t.Value][1].Object), "(")
				return strings.Replace("("+show(p.Object)+" "+rest, " nil", ")", 1)
			case predicate == "a", strings.HasPrefix(predicate, "annotated"), predicate == "subClassOf":
			default:
				parts = append(parts, predicate+" "+show(p.Object))
			}
		}
		return "[" + strings.Join(parts, "; ") + "]"
	}
	var lines []string
	for _, t := range all {
		switch predicate := abbreviate(t.Predicate); {
		case predicate == "annotatedTarget":
			lines = append(lines, "on "+show(t.Object)+" "+show(t.Subject))
		case t.Subject.Kind == rdf.IRI || predicate == "subClassOf":
			lines = append(lines, show(t.Subject)+" "+predicate+" "+show(t.Object))
		}
	}
	return lines
}

// TestClauses gives each input the header "ontology: t". Beside what it wants,
// an input may only give ids and the declarations of ontology, terms and relations.
func TestClauses(t *testing.T) {
	const term, typedef = "[Term]\nid: X:1\n", "[Typedef]\nid: r\n"
	tests := []struct{ name, input, want string }{
		{"header", "format-version: 1.4\ndata-version: v1/\nremark: hello\nimport: go\nimport: a.obo\nimport: http://e.org/o", `
			t.owl oio:hasOBOFormatVersion "1.4"
			t.owl versionIRI t/v1/t.owl
			t.owl comment "hello"
			t.owl imports go.owl
			t.owl imports file:///dir/a.obo
			t.owl imports http://e.org/o`},
		{"owl-axioms", `owl-axioms: A("a ! b")\nB({x=y})`, `t.owl oio:owl-axioms "A(\"a ! b\")\nB({x=y})"`},
		{"subsets", "subsetdef: slim \"Slim\"\n" + term + "subset: slim", `
			:slim a AnnotationProperty
			:slim subPropertyOf oio:SubsetProperty
			:slim comment "Slim"
			X_1 oio:inSubset :slim`},
		{"default namespace", "default-namespace: d\n" + term + "[Term]\nid: X:2\nnamespace: own", `
			t.owl oio:default-namespace "d"
			X_1 oio:hasOBONamespace "d"
			X_2 oio:hasOBONamespace "own"`},
		{"ids", "idspace: E http://e.org/ \"E\"\n" + term + "is_a: E:a_b\nis_a: A:b_c\nis_a: plain\nis_a: http://e.org/#!x\nis_a: owl:Thing\nis_a: A:x\\Wy|z\nis_a: X:2!c\nis_a: X:é", `
			X_1 subClassOf http://e.org/a_b
			X_1 subClassOf A#_b_c
			X_1 subClassOf :plain
			X_1 subClassOf http://e.org/#!x
			X_1 subClassOf Thing
			X_1 subClassOf A_x%20y%7Cz
			X_1 subClassOf X_2
			X_1 subClassOf X_é`},
		{"text", term + `name: a\tb\nc \! \{x=y} wow! {(1->4)} ! comment` + "\ncomment: one \\\ntwo {by=me, at=\"a, b\"} ! c\\\nmine: x", `
			X_1 label "a\tb\nc ! {x=y} wow! {(1->4)}"
			X_1 comment "one two"
			on "one two" [oio:by "me"; oio:at "a, b"]
			X_1 oio:mine "x"`},
		{"definition", term + `def: "say \"a\" ! {b}" [PMID: 1, u:h\:x\,y, M:[A\]-B "about"] {comment="c"}`, `
			X_1 IAO_0000115 "say \"a\" ! {b}"
			on "say \"a\" ! {b}" [oio:hasDbXref "PMID: 1"; oio:hasDbXref "u:h:x,y"; oio:hasDbXref "M:[A]-B"; comment "c"]
			on "M:[A]-B" [label "about"]`},
		{"synonyms", "synonymtypedef: uk \"UK\" EXACT\n" + term + "synonym: \"a\" BROAD[]\nsynonym: \"b\"\nsynonym: \"c\" uk [P:1]\nnarrow_synonym: \"d\" []", `
			:uk a AnnotationProperty
			:uk subPropertyOf oio:SynonymTypeProperty
			:uk label "UK"
			:uk oio:hasScope oio:hasExactSynonym
			X_1 oio:hasBroadSynonym "a"
			X_1 oio:hasRelatedSynonym "b"
			X_1 oio:hasExactSynonym "c"
			on "c" [oio:hasSynonymType :uk; oio:hasDbXref "P:1"]
			X_1 oio:hasNarrowSynonym "d"`},
		{"obsolete", term + "is_obsolete: true\nreplaced_by: X:2\nconsider: X:3\nalt_id: X:4\nxref: R:1 \"p{q}\"", `
			X_1 deprecated "true"^boolean
			X_1 IAO_0100001 X_2
			X_1 oio:consider X_3
			X_1 oio:hasAlternativeId "X:4"
			X_1 oio:hasDbXref "R:1"
			on "R:1" [label "p{q}"]`},
		{"property values", term + "property_value: P:1 X:2\nproperty_value: P:1 \"7\" xsd:int\nproperty_value: P:1 \"s\"\nproperty_value: r http://e.org/ xsd:anyURI\n" + typedef + "xref: P:2", `
			X_1 P_1 X_2
			X_1 P_1 "7"^int
			X_1 P_1 "s"
			X_1 P_2 "http://e.org/"^anyURI
			P_2 oio:shorthand "r"
			P_2 oio:hasDbXref "P:2"`},
		{"late typedef", term + "relationship: part_of X:2 ! two\n[Typedef]\nid: part_of\nxref: OBO_REL:part_of\nxref: BFO:0000050", `
			X_1 subClassOf [onProperty BFO_0000050; someValuesFrom X_2]
			BFO_0000050 oio:shorthand "part_of"
			BFO_0000050 oio:hasDbXref "OBO_REL:part_of"
			BFO_0000050 oio:hasDbXref "BFO:0000050"`},
		{"qualifiers", term + `relationship: r X:2 {cardinality="2"}
			relationship: r X:2 {maxCardinality=0}
			relationship: r X:2 {minCardinality="1", maxCardinality="3"}
			relationship: r X:2 {all_only="true"}
			is_a: X:3 {gci_relation="r", gci_filler="X:4"}`, `
			X_1 subClassOf [onProperty :r; qualifiedCardinality "2"^nonNegativeInteger; onClass X_2]
			X_1 subClassOf [onProperty :r; allValuesFrom [complementOf X_2]]
			X_1 subClassOf [intersectionOf ([onProperty :r; minQualifiedCardinality "1"^nonNegativeInteger; onClass X_2] [onProperty :r; maxQualifiedCardinality "3"^nonNegativeInteger; onClass X_2])]
			X_1 subClassOf [onProperty :r; allValuesFrom X_2]
			[intersectionOf (X_1 [onProperty :r; someValuesFrom X_4])] subClassOf X_3`},
		{"metadata and class level", term + "relationship: R:1 X:2\nrelationship: R:2 X:2\n[Typedef]\nid: R:1\nis_metadata_tag: true\n[Typedef]\nid: R:2\nis_class_level: true", `
			X_1 R_1 X_2
			X_1 subClassOf [onProperty R_2; hasValue X_2]
			R_1 a AnnotationProperty
			R_1 oio:is_metadata_tag "true"^boolean
			R_2 oio:is_class_level "true"^boolean`},
		{"definitions across frames", term + "intersection_of: X:2\nunion_of: X:5\nunion_of: X:6\ndisjoint_from: X:7\nequivalent_to: X:8\n" + term + "intersection_of: r X:3", `
			X_1 disjointWith X_7
			X_1 equivalentClass X_8
			X_1 equivalentClass [intersectionOf (X_2 [onProperty :r; someValuesFrom X_3])]
			X_1 equivalentClass [unionOf (X_5 X_6)]`},
		{"relations", typedef + `is_a: s
			inverse_of: s
			disjoint_from: s
			equivalent_to: s
			domain: X:1
			range: X:2
			transitive_over: s
			holds_over_chain: s u v
			equivalent_to_chain: s u
			union_of: u
			intersection_of: v
			is_transitive: true
			is_symmetric: false
			is_anti_symmetric: true`, `
			:r subPropertyOf :s
			:r inverseOf :s
			:r propertyDisjointWith :s
			:r equivalentProperty :s
			:r domain X_1
			:r range X_2
			:r propertyChainAxiom (:r :s)
			:r propertyChainAxiom (:s :u :v)
			:r propertyChainAxiom (:s :u)
			:r oio:equivalent_to_chain "s u"
			:u subPropertyOf :r
			:r oio:union_of :u
			:r subPropertyOf :v
			:r oio:intersection_of :v
			:r a TransitiveProperty
			:r oio:is_symmetric "false"^boolean
			:r IAO_0000427 "true"^boolean`},
		{"instance", "[Instance]\nid: john\ninstance_of: X:1\nrelationship: knows mary\nproperty_value: r \"8\" xsd:int\n" + typedef + "range: xsd:int", `
			:john a NamedIndividual
			:john a X_1
			:john :knows :mary
			:john :r "8"^int
			:r a DatatypeProperty
			:r range int`},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			all, err := triples(strings.NewReader("ontology: t\n" + test.input))
			if err != nil {
				t.Fatal(err)
			}
			got := slices.DeleteFunc(statements(all), func(s string) bool {
				_, class, _ := strings.Cut(s, " a ")
				return class == "Class" || class == "ObjectProperty" || class == "Ontology" || strings.Contains(s, " oio:id ")
			})
			want := strings.TrimSpace(strings.ReplaceAll(test.want, "\t", ""))
			if strings.Join(got, "\n") != want {
				t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), want)
			}
		})
	}
}

const sample = `format-version: 1.2
idspace: E http://e.org/
ontology: t

[Term]
id: X:1
relationship: part_of X:2 {source="a"}
def: "d" [P:1 "x"]
is_a: X:3 ! three

[Typedef]
id: part_of
is_transitive: true
`

func TestLinesUnderEveryLineEnding(t *testing.T) {
	want := map[string]int{"subClassOf X_3": 9, "someValuesFrom X_2": 7, "a Class": 6, "a TransitiveProperty": 13}
	for _, ending := range []string{"\n", "\r\n", "\r", " \t\n"} {
		input := "\uFEFF" + strings.ReplaceAll(sample, "\n", ending)
		all, err := triples(iotest.OneByteReader(strings.NewReader(input)))
		if err != nil {
			t.Fatal(err)
		}
		got := map[string]int{}
		for _, triple := range all {
			if key := abbreviate(triple.Predicate + " " + triple.Object.Value); want[key] != 0 {
				got[key] = triple.Line
			}
		}
		if !maps.Equal(got, want) {
			t.Errorf("ending %q: got %v, want %v", ending, got, want)
		}
	}
}

func TestPrefixes(t *testing.T) {
	got := map[string]string{}
	o := rdf.Options{Prefix: func(name, iri string) { got[name] = iri }}
	if err := obo.Read(strings.NewReader(sample), o, func(rdf.Triple) error { return nil }); err != nil {
		t.Fatal(err)
	}
	if want := map[string]string{"E": "http://e.org/", "": rdf.OBO + "t#"}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFaults(t *testing.T) {
	const term = "[Term]\nid: X:1\n"
	tests := []struct {
		input string
		line  int
		cause string
	}{
		{term + "just words", 3, `expected "tag: value"`},
		{term + `def: "open [X:1]`, 3, "not closed"},
		{term + "def: bare", 3, "double quotes"},
		{term + `def: "d" [X:1`, 3, "comma or ]"},
		{term + "is_a:", 3, "expected an id"},
		{term + "is_a: X:2 X:3", 3, `expected the end of the line, found "X:3"`},
		{term + "is-a: X:2", 3, "unknown tag is-a"},
		{term + "relationship: X:2", 3, "after the relation"},
		{term + "relationship: r X:2 {cardinality=many}", 3, "whole number"},
		{term + "relationship: r X:2 {a=b", 3, "modifier"},
		{term + "is_a: X:2 {gci_relation=r}", 3, "together"},
		{term + "is_obsolete: yes", 3, "true or false"},
		{term + "intersection_of: X:2\n\n[Term]\nid: X:3", 3, "at least two"},
		{term + "is_transitive: true", 3, "not allowed in a [Term]"},
		{term + "\nid: X:2", 4, "second id"},
		{term + "name: caf\xe9", 3, "not UTF-8"},
		{term + "name: a\x00", 3, "NUL"},
		{term + "is_a:\u00a0X:2", 3, "U+00A0"},
		{term + "\u00a0is_a: X:2", 3, `expected "tag: value"`},
		{"id: X:1", 1, "not allowed in the header"},
		{"idspace: E nowhere", 1, "absolute IRI"},
		{"\n[Term]\nname: n", 2, "has no id"},
		{"[Term", 1, "expected [Term]"},
		{"[Formula]", 1, "unknown kind of frame"},
	}
	for _, test := range tests {
		_, err := triples(strings.NewReader(test.input))
		var d *diag.Diagnostic
		if !errors.As(err, &d) || d.Pos != (diag.Pos{File: "t.obo", Line: test.line}) || !strings.Contains(d.Cause, test.cause) {
			t.Errorf("%q: got %v, want %q on line %d", test.input, err, test.cause, test.line)
		}
	}
}

func TestSinkErrorEndsTheRead(t *testing.T) {
	all, _ := triples(strings.NewReader(sample))
	for limit := 1; limit <= len(all); limit++ {
		stop, calls := fmt.Errorf("stop at %d", limit), 0
		err := obo.Read(strings.NewReader(sample), rdf.Options{}, func(rdf.Triple) error {
			calls++
			if calls == limit {
				return stop
			}
			return nil
		})
		if !errors.Is(err, stop) || calls != limit {
			t.Errorf("got %v after %d calls, want %v", err, calls, stop)
		}
	}
}

func TestReadErrorIsNoSyntaxError(t *testing.T) {
	broken := errors.New("broken")
	_, err := triples(io.MultiReader(strings.NewReader("[Term]\ndef: \"cut"), iotest.ErrReader(broken)))
	if !errors.Is(err, broken) {
		t.Errorf("got %v", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sample)
	f.Add("import: a b\n[Instance]\nid: i\nproperty_value: p \"1\" xsd:int {a=b}\nsynonym: \"s\" EXACT t [a {b=c}]\\")
	f.Fuzz(func(t *testing.T, input string) {
		all, err := triples(strings.NewReader(input))
		if d := (*diag.Diagnostic)(nil); err != nil && (!errors.As(err, &d) || d.Pos.Line < 1) {
			t.Errorf("no diagnostic with a line: %v", err)
		}
		for _, triple := range all {
			for _, term := range []rdf.Term{triple.Subject, {Value: triple.Predicate}, triple.Object} {
				if term.Kind == rdf.IRI && rdf.CheckIRI(term.Value) != nil {
					t.Errorf("bad IRI %q", term.Value)
				}
			}
		}
	})
}
