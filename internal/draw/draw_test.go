package draw

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

func drawn(t *testing.T, draw func(io.Writer) error) string {
	t.Helper()
	var b strings.Builder
	if err := draw(&b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

var (
	dotNode = regexp.MustCompile(`(?m)^  (n\d+) \[label="(.*?)(?:\\n.*)?", fill`)
	dotEdge = regexp.MustCompile(`(?m)^  (n\d+) -> (n\d+) \[label="(.*?)"`)
)

// edgesOf reads a drawing in DOT back as sorted "from -label-> to", naming each node by its first line.
func edgesOf(t *testing.T, draw func(io.Writer) error) []string {
	t.Helper()
	dot, names := drawn(t, draw), map[string]string{}
	for _, m := range dotNode.FindAllStringSubmatch(dot, -1) {
		names[m[1]] = m[2]
	}
	var edges []string
	for _, m := range dotEdge.FindAllStringSubmatch(dot, -1) {
		edges = append(edges, names[m[1]]+" -"+strings.TrimSpace(strings.ReplaceAll(m[3], ` \n`, ""))+"-> "+names[m[2]])
	}
	slices.Sort(edges)
	return edges
}

func expect(t *testing.T, got []string, want ...string) {
	t.Helper()
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("got:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func compiled(t *testing.T, format, text string, options compiler.Options) *compiler.Program {
	t.Helper()
	o, err := owl.Read(t.Context(), []string{"-"}, owl.Options{Format: format, Stdin: strings.NewReader(text)})
	if err != nil {
		t.Fatal(err)
	}
	p, _, err := compiler.Compile(o, options)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

const prefixes = `@prefix : <http://example.org/o#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . <http://example.org/o> a owl:Ontology .
`

func around(t *testing.T, p *compiler.Program, name string, depth int) []string {
	t.Helper()
	centre := slices.IndexFunc(p.Predicates, func(p compiler.Predicate) bool { return p.Name == name })
	return edgesOf(t, func(w io.Writer) error { return Neighbourhood(w, DOT, p, compiler.Positive(centre), depth) })
}

func manySubclasses(t *testing.T, n int) *compiler.Program {
	t.Helper()
	text := prefixes + ":Top a owl:Class .\n"
	for i := range n {
		text += fmt.Sprintf(":C%d a owl:Class ; rdfs:subClassOf :Top .\n", i)
	}
	return compiled(t, "turtle", text, compiler.Options{})
}

func TestNeighbourhood(t *testing.T) {
	p := compiled(t, "obo", `format-version: 1.2

[Term]
id: GO:1
name: cell

[Term]
id: GO:2
name: nucleus
relationship: part_of GO:1

[Term]
id: GO:3
name: lumen
is_a: GO:2

[Term]
id: GO:4
name: spot
is_a: GO:3
is_a: GO:1

[Typedef]
id: part_of
xref: BFO:0000050
`, compiler.Options{Profile: compiler.Annotations})
	expect(t, around(t, p, "GO:3", 1), "spot -is_a-> lumen", "lumen -is_a-> nucleus")
	expect(t, around(t, p, "GO:3", 0), "spot -is_a-> lumen", "lumen -is_a-> nucleus", "nucleus -part_of-> cell")
}

func TestNeighbourhoodOfACycleAndOfACrowd(t *testing.T) {
	p := compiled(t, "turtle", prefixes+":B a owl:Class . :A a owl:Class ; owl:equivalentClass :B .", compiler.Options{})
	expect(t, around(t, p, "A", 0), "A --> B", "B --> A")
	if edges := around(t, manySubclasses(t, maxChildren+6), "Top", 0); len(edges) != maxChildren+1 || !slices.Contains(edges, "and 6 more --> Top") {
		t.Errorf("got %q", edges)
	}
}

func TestSchema(t *testing.T) {
	p := compiled(t, "turtle", prefixes+`:Person a owl:Class . :Female a owl:Class ; rdfs:subClassOf :Person .
:knows a owl:ObjectProperty ; rdfs:range :Person .`, compiler.Options{})
	expect(t, edgesOf(t, func(w io.Writer) error { return Schema(w, DOT, p) }),
		"female(id) -trigger, foreign key-> person(id)", "_person(id) -trigger-> _female(id)",
		"knows(subject, object) -foreign key (object)-> person(id)",
		"_female(id) -not-gadget-> female(id)", "_person(id) -not-gadget-> person(id)",
		"_knows(subject, object) -not-gadget-> knows(subject, object)")

	p = compiled(t, "turtle", prefixes+":B a owl:Class . :C a owl:Class . :A a owl:Class ; owl:equivalentClass :B ; owl:disjointWith :C .", compiler.Options{NoNegation: true})
	expect(t, edgesOf(t, func(w io.Writer) error { return Schema(w, DOT, p) }), "a(id) -trigger-> b(id)", "b(id) -trigger-> a(id)", "a(id) -A DisjointWith C-> c(id)")
}

func TestSchemaTooLarge(t *testing.T) {
	if err := Schema(io.Discard, DOT, manySubclasses(t, maxPredicates-1)); err != nil {
		t.Error(err)
	}
	var b strings.Builder
	err := Schema(&b, DOT, manySubclasses(t, maxPredicates))
	if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || !strings.Contains(d.Cause, "41 classes") || d.Remedy == "" || b.Len() > 0 {
		t.Errorf("got %v, and %d bytes", err, b.Len())
	}
}

func step(class string, premises ...*proof.Proof) *proof.Proof {
	p := &proof.Proof{Fact: proof.Fact{Predicate: class, Subject: "x"}, Premises: premises}
	if len(premises) == 0 {
		p.Places = []proof.Place{{File: "data/d.ttl", Line: 1}}
	} else {
		p.Axioms = []compiler.Origin{{Text: "to " + class}}
	}
	return p
}

func TestProofInMermaid(t *testing.T) {
	got := drawn(t, func(w io.Writer) error { return Proof(w, Mermaid, step("GO:2", step("is_a"))) })
	expect(t, []string{got}, `flowchart BT
  n0("GO:2(x)"):::focus
  n1("is_a(x)<br>asserted<br>d.ttl:1"):::asserted
  n1 -->|"to GO:2"| n0
  classDef focus fill:#dceaff,stroke:#0b57b5,color:#1b2028
  classDef asserted fill:#e6f5ec,stroke:#17683a,color:#1b2028
`)
}

func TestSharedStepsAreOneNode(t *testing.T) {
	p := step("A")
	for range 100 {
		p = step("D", step("L", p), step("R", p))
	}
	if edges := edgesOf(t, func(w io.Writer) error { return Proof(w, DOT, p, p) }); len(edges) != 500 {
		t.Errorf("%d edges, want five for each diamond", len(edges))
	}
}

func TestConflicts(t *testing.T) {
	c := proof.Conflict{ID: "c1", Sides: []*proof.Proof{step("B", step("A")), step("C")}}
	expect(t, edgesOf(t, func(w io.Writer) error { return Conflict(w, DOT, c) }), "A(x) -to B-> B(x)", "B(x) --> conflict c1", "C(x) --> conflict c1")

	pair := proof.AnnotationConflict{
		ID: "a1", Verdict: proof.Review,
		Positive: proof.Annotation{Gene: "M:1", Symbol: "Bad", Relation: "enables", Term: "GO:2", Evidence: "IEA", With: "X:1", File: "m.gaf", Line: 2},
		Negative: proof.Annotation{Gene: "Z:1", Symbol: "bad", EffectiveRelation: "enables", Term: "GO:1", Evidence: "IDA", Reference: "PMID:1", File: "z.gaf", Line: 3},
		Chain:    []proof.Link{{Relation: "is_a", Parent: proof.Term{ID: "GO:1", Label: "binding"}, File: "go.obo", Line: 4}},
	}
	expect(t, edgesOf(t, func(w io.Writer) error { return AnnotationConflict(w, DOT, pair) }),
		"bad -ortholog-> Bad", "Bad -enables IEA with X:1 m.gaf:2-> GO:2", "GO:2 -is_a go.obo:4-> binding",
		"bad -NOT enables IDA PMID:1 z.gaf:3-> binding", "binding --> review a1")
}

func TestTextStaysInItsLabel(t *testing.T) {
	p := step("\"]; \\N &lt;\n<b>`%%{fa:fa-x\x1b")
	for syntax, want := range map[Syntax]string{
		DOT:     `[label="\"]; \\N &amp;lt;\\n<b>` + "`" + `%%{fa:fa-x\\x1b(x)\n`,
		Mermaid: `("#34;#93;#59; #92;N #38;lt#59;#92;n#60;b#62;#96;#37;#37;#123;fa#58;#8288;fa-x#92;x1b(x)<br>`,
	} {
		if got := drawn(t, func(w io.Writer) error { return Proof(w, syntax, p) }); !strings.Contains(got, want) {
			t.Errorf("no %s in:\n%s", want, got)
		}
	}
	if got := mermaidText("1. style $$"); got != "1#46; #115;tyle #36;#8288;#36;#8288;" {
		t.Errorf("got %s", got)
	}
	if got := drawn(t, func(w io.Writer) error { return Proof(w, DOT, step(strings.Repeat("x", 50_000))) }); len(got) > 1000 {
		t.Errorf("a long name gives %d bytes", len(got))
	}
}

func TestErrors(t *testing.T) {
	if s, err := ParseSyntax("Mermaid"); s != Mermaid || err != nil {
		t.Errorf("got %q, %v", s, err)
	}
	if _, err := ParseSyntax("svg"); err == nil || !strings.Contains(err.Error(), "dot, mermaid") {
		t.Errorf("got %v", err)
	}
	r, w := io.Pipe()
	_ = r.Close()
	if err := Proof(w, DOT, step("A")); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
