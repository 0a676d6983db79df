package annotation

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
)

// tiny has a diamond under 1 (3 is_a 2 is_a 1, and 3 part_of 1), a part 4, a regulator 5, and a complex.
const tiny = `format-version: 1.2
default-namespace: biological_process
ontology: go

[Term]
id: GO:1
name: one

[Term]
id: GO:2
name: two
alt_id: GO:20
is_a: GO:1

[Term]
id: GO:3
name: three, the third
is_a: GO:2
relationship: part_of GO:1

[Term]
id: GO:4
name: four
relationship: part_of GO:3

[Term]
id: GO:5
relationship: regulates GO:1

[Term]
id: GO:6
is_obsolete: true
alt_id: GO:60
replaced_by: GO:7

[Term]
id: GO:7
is_obsolete: true
replaced_by: GO:20

[Term]
id: GO:8
is_obsolete: true
replaced_by: GO:1
replaced_by: GO:2

[Term]
id: GO:9
is_obsolete: true
replaced_by: GO:9

[Term]
id: GO:0005575
namespace: cellular_component

[Term]
id: GO:0032991
namespace: cellular_component
is_a: GO:0005575

[Typedef]
id: part_of
name: part of
xref: BFO:0000050

[Typedef]
id: regulates
`

func (h *Hierarchy) dump() []string {
	rows := []string{fmt.Sprint(h.files, h.followed)}
	for id, t := range h.ids {
		row := fmt.Sprint(id, " ", t.status)
		if t.usable() {
			term := h.terms[t.term]
			row += strings.Join([]string{"", term.id, term.label, term.namespace, term.relation}, " ")
		}
		rows = append(rows, row)
	}
	for e := range h.edges {
		rows = append(rows, fmt.Sprint(int32(e)-h.starts[h.edges[e].child], h.link(int32(e))))
	}
	return rows
}

func write(tb testing.TB, name, text string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

func hierarchyOf(t *testing.T, text string) *Hierarchy {
	t.Helper()
	h, err := compileHierarchy(t.Context(), []string{write(t, "ontology", text)}, CheckOptions{}, compiler.Options{Profile: compiler.Annotations})
	if err != nil {
		t.Fatal(err)
	}
	return h
}

func TestOlderIDs(t *testing.T) {
	h := hierarchyOf(t, tiny)
	for id, want := range map[string]string{
		"GO:2": "GO:2", "GO:20": "GO:2", "GO:7": "GO:2", "GO:6": "GO:2", "GO:60": "GO:2", "GO:8": "", "GO:9": "", "GO:99": "",
	} {
		if got, _ := h.Term(id); got.ID != want {
			t.Errorf("%s leads to %q, want %q", id, got.ID, want)
		}
	}
}

func TestOlderIDsInOWL(t *testing.T) {
	h := hierarchyOf(t, `
		@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix obo: <http://purl.obolibrary.org/obo/> .
		@prefix in: <http://www.geneontology.org/formats/oboInOwl#> .
		obo:GO_1 a owl:Class ; in:hasOBONamespace "molecular_function" ; in:hasAlternativeId "GO:2" .
		obo:GO_2 a owl:Class ; owl:deprecated true ; obo:IAO_0100001 obo:GO_1 .
		obo:GO_3 a owl:Class ; owl:deprecated true ; obo:IAO_0100001 obo:GO_1 .
		obo:GO_4 a owl:Class ; owl:deprecated true ; obo:IAO_0100001 "GO:1" .`)
	for _, id := range []string{"GO:2", "GO:3", "GO:4"} {
		if got, _ := h.Term(id); got.ID != "GO:1" {
			t.Errorf("%s leads to %q", id, got.ID)
		}
	}
	if got := h.terms[0].relation; got != "enables" {
		t.Errorf("the default relation is %q", got)
	}
}

func TestOutlineAgreesOrDeclines(t *testing.T) {
	for _, c := range []struct {
		addition string
		plain    bool
	}{
		{"", true},
		{"[Term]\nid: GO:10\nis_a: GO:1 {source=\"x\"}\nis_a: GO:1\nis_a: GO:10\nis_a: GO:8", true},
		{"[Term]\nid: GO:10\ncomment: runs on \\\nis_a: GO:1", true},
		{"[Term]\nid: GO:10\nintersection_of: GO:1\nintersection_of: part_of GO:2", true},
		{"[Term]\nid: GO:10\nis_a: GO:404", false},
		{"[Term]\nid: GO:10\nequivalent_to: GO:1", false},
		{"[Term]\nid: GO:10\nrelationship: part_of GO:1 {cardinality=\"0\"}", false},
		{"[Term]\nid: GO:10\nis_a: GO:1 {gci_relation=\"part_of\", gci_filler=\"GO:2\"}", false},
		{"[Term]\nid: GO:10\nrelationship: BFO:0000050 GO:1", false},
		{"[Term]\nid: GO:4\nis_a: GO:5", false},
		{"[Typedef]\nid: within\nxref: BFO:0000050", false},
	} {
		for _, follow := range [][]string{nil, {"none"}, {"regulates", "part of"}} {
			if got := bothWays(t, []string{write(t, "go.obo", tiny+c.addition+"\n")}, compiler.Options{Follow: follow}); got != c.plain {
				t.Errorf("the shortcut applied: %v, with %q", got, c.addition)
			}
		}
	}
}
