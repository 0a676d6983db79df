package taxon

import (
	"bufio"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/formats"
)

func write(tb testing.TB, name, text string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

func stated(c *Catalog) string {
	var all []string
	for _, x := range c.Constraints {
		all = append(all, fmt.Sprint(x.Term, " ", x.Kind, " ", x.Taxa))
	}
	slices.Sort(all)
	return strings.Join(all, "; ")
}

func TestParseID(t *testing.T) {
	for text, want := range map[string]string{
		"taxon:10090": "NCBITaxon:10090", "NCBITaxon:2": "NCBITaxon:2", "http://purl.obolibrary.org/obo/NCBITaxon_2": "NCBITaxon:2",
		"NCBITaxon:Union_0000004": "NCBITaxon_Union:0000004", "NCBITaxon_Union:0000000": "NCBITaxon_Union:0000000",
		"http://purl.obolibrary.org/obo/NCBITaxon_Union_0000004": "NCBITaxon_Union:0000004",
		"taxon:0": "", "taxon:12v!89": "", "taxon:-2": "", "taxon:99999999999": "", "NCBITaxon:species": "", "GO:1": "", "": "",
	} {
		if id, ok := ParseID(text); ok != (want != "") || ok && id.String() != want {
			t.Errorf("ParseID(%q) = %v, %v; want %q", text, id, ok, want)
		}
	}
}

func TestEveryFormOfAConstraint(t *testing.T) {
	const (
		only   = "GO:1 only_in_taxon [NCBITaxon:2]"
		never  = "GO:1 never_in_taxon [NCBITaxon:2]"
		either = "GO:1 only_in_taxon [NCBITaxon:2 NCBITaxon:3]"
		union  = "GO:1 only_in_taxon [NCBITaxon_Union:0000004]"
		inTwo  = "ObjectSomeValuesFrom(:RO_0002162 :NCBITaxon_2)"
		purl   = "http://purl.obolibrary.org/obo/"
	)
	frames := map[string]string{
		"obo":  "format-version: 1.2\nontology: go\n\n[Term]\nid: GO:1\nname: one\n%s\n",
		"ofn":  "Prefix(:=<" + purl + ">)\nOntology(\nDeclaration(Class(:GO_1))\n%s\n)\n",
		"omn":  "Prefix: : <" + purl + ">\nOntology:\nObjectProperty: RO_0002162\nClass: NCBITaxon_2\nClass: GO_1\n%s\n",
		"ttl":  "@prefix : <" + purl + "> .\n@prefix owl: <http://www.w3.org/2002/07/owl#> .\n%s\n",
		"json": `{"graphs": [{"id": "go", %s}]}`,
	}
	for _, c := range []struct{ syntax, text, want string }{
		{"obo", "relationship: only_in_taxon NCBITaxon:2 ! Bacteria", only},
		{"obo", "relationship: in_taxon NCBITaxon:2\nrelationship: RO:0002160 NCBITaxon:2", only},
		{"obo", "relationship: RO:0002162 NCBITaxon:Union_0000004", union},
		{"obo", "relationship: RO:0002162 NCBITaxon_Union:0000004", union},
		{"obo", `relationship: never_in_taxon NCBITaxon:2 {source="PMID:1"}`, never},
		{"obo", "relationship: lacked NCBITaxon:2\n\n[Typedef]\nid: lacked\nxref: RO:0002161\nis_class_level: true", never},
		{"obo", "property_value: RO:0002161 NCBITaxon:2", never},
		{"obo", "property_value: never_in_taxon NCBITaxon:2", never},
		{"obo", `property_value: RO:0002161 "NCBITaxon:2" xsd:string`, never},
		{"obo", "intersection_of: GO:2\nintersection_of: in_taxon NCBITaxon:2", only},
		{"obo", "relationship: present_in_taxon NCBITaxon:2\nrelationship: has_input NCBITaxon:2", ""},
		{"obo", `relationship: in_taxon NCBITaxon:2 {gci_relation="part_of", gci_filler="GO:2"}`, ""},
		{"obo", "\n[Term]\nid: NCBITaxon:2\nrelationship: RO:0002162 NCBITaxon:2", ""},
		{"ofn", "SubClassOf(:GO_1 " + inTwo + ")", only},
		{"ofn", "SubClassOf(:GO_1 ObjectAllValuesFrom(:RO_0002162 :NCBITaxon_2))", only},
		{"ofn", "SubClassOf(:GO_1 ObjectAllValuesFrom(:RO_0002162 ObjectUnionOf(:NCBITaxon_3 :NCBITaxon_2)))", either},
		{"ofn", "SubClassOf(:GO_1 ObjectUnionOf(" + inTwo + " ObjectSomeValuesFrom(:RO_0002162 :NCBITaxon_3)))", either},
		{"ofn", "SubClassOf(:GO_1 ObjectUnionOf(" + inTwo + " :GO_2))", ""},
		{"ofn", "EquivalentClasses(ObjectIntersectionOf(:GO_2 " + inTwo + ") :GO_1)", only},
		{"ofn", "DisjointClasses(:GO_1 " + inTwo + ")", never},
		{"ofn", "DisjointClasses(" + inTwo + " :GO_1 ObjectSomeValuesFrom(:p :GO_2))", never},
		{"ofn", "DisjointClasses(:GO_1 ObjectSomeValuesFrom(:RO_0002162 ObjectComplementOf(:NCBITaxon_2)))", only},
		{"ofn", "DisjointClasses(ObjectSomeValuesFrom(:RO_0002162 :NCBITaxon_3) " + inTwo + ")", ""},
		{"ofn", "SubClassOf(:GO_1 ObjectComplementOf(" + inTwo + "))", never},
		{"ofn", "SubClassOf(:GO_1 ObjectSomeValuesFrom(:RO_0002162 ObjectComplementOf(:NCBITaxon_2)))", never},
		{"ofn", "SubClassOf(:GO_1 ObjectAllValuesFrom(:RO_0002162 ObjectComplementOf(:NCBITaxon_2)))", never},
		{"ofn", "SubClassOf(:GO_1 ObjectHasValue(:RO_0002161 :NCBITaxon_2))", never},
		{"ofn", "EquivalentClasses(owl:Nothing ObjectIntersectionOf(:GO_1 " + inTwo + "))", never},
		{"ofn", "AnnotationAssertion(:RO_0002161 :GO_1 :NCBITaxon_2)", never},
		{"ofn", "SubClassOf(ObjectIntersectionOf(:GO_1 " + inTwo + ") :GO_2)", ""},
		{"omn", "DisjointWith: RO_0002162 some NCBITaxon_2", never},
		{"ttl", ":GO_1 owl:equivalentClass _:a . _:a owl:intersectionOf (_:a) .", ""},
		{"json", `"edges": [{"sub": "GO:1", "pred": "RO:0002160", "obj": "NCBITaxon:2"}]`, only},
		{"json", `"nodes": [{"id": "GO:1", "meta": {"basicPropertyValues": [{"pred": "RO:0002161", "val": "NCBITaxon:2"}]}}]`, never},
	} {
		var catalog Catalog
		err := catalog.ReadOntology(t.Context(), write(t, "go."+c.syntax, fmt.Sprintf(frames[c.syntax], c.text)), formats.Options{})
		if got := stated(&catalog); err != nil || got != c.want || len(catalog.Warnings) > 0 {
			t.Errorf("%s\ngives %q, %v, %v; want %q", c.text, got, err, catalog.Warnings, c.want)
		}
	}
}

func TestAConstraintThatCannotBeReadIsSaid(t *testing.T) {
	var c Catalog
	err := c.ReadOntology(t.Context(), write(t, "go.obo", "format-version: 1.2\n[Term]\nid: GO:1\nrelationship: only_in_taxon ITIS:5\n"), formats.Options{})
	if err != nil || len(c.Warnings) != 1 || !strings.Contains(c.Warnings[0], "go.obo:4: the taxon constraint on GO:1 is not checked") {
		t.Errorf("got %v, %v", c.Warnings, err)
	}
}

func TestEditionsOfGOAgree(t *testing.T) {
	var first string
	for _, syntax := range []string{"obo", "owl", "json"} {
		var c Catalog
		if err := c.ReadOntology(t.Context(), corpus.Path(t, "go/ontology/go-nucleus."+syntax), formats.Options{}); err != nil {
			t.Fatal(err)
		}
		if first == "" {
			first = stated(&c)
		}
		if got := stated(&c); got != first || !strings.Contains(got, "GO:0005634 never_in_taxon [NCBITaxon:2]") {
			t.Errorf("%s has %s\nwant %s", syntax, got, first)
		}
		if !c.Taxonomy.Lineage(2759).Judge(&Constraint{Kind: Only, Taxa: []ID{2}}).Broken {
			t.Errorf("%s does not part Eukaryota from Bacteria", syntax)
		}
	}
}

func TestTables(t *testing.T) {
	const header = "defined_class\tdefined_class_label\ttaxon\ttaxon_label\tsource\n"
	for _, c := range []struct{ prefix, name, text, want string }{
		{"", "only_in_taxon.tsv", header + "GO:1\tone\tNCBITaxon:Union_0000004\tProkaryota\t\n", "GO:1 only_in_taxon [NCBITaxon_Union:0000004]"},
		{"", "never_in_taxon.csv", "taxon,term\r\nNCBITaxon:2,GO:1\r\n", "GO:1 never_in_taxon [NCBITaxon:2]"},
		{"never=", "t.tsv", "GO:1\tNCBITaxon:2\n", "GO:1 never_in_taxon [NCBITaxon:2]"},
		{"", "t.tsv", "a\tb\tc\nGO:1\tonly_in_taxon\tNCBITaxon:2\nGO:2\tnever_in_taxon\tNCBITaxon:2\n", "GO:1 only_in_taxon [NCBITaxon:2]; GO:2 never_in_taxon [NCBITaxon:2]"},
		{"", "t.tsv", header + "GO:1\tone\tNCBITaxon:2\t\t\n", "t.tsv: nothing tells whether"},
		{"", "only.tsv", header + "GO:1\tone\tBacteria\t\t\n", `only.tsv:2: the constraint's taxon is "Bacteria"`},
		{"", "only.tsv", header + "\tone\tNCBITaxon:2\t\tPMID:1\n", `only.tsv:2: the constraint's term is ""`},
		{"", "only.tsv", header, "only.tsv: the file has no taxon constraints"},
	} {
		var catalog Catalog
		err := catalog.ReadConstraints(t.Context(), c.prefix+write(t, c.name, c.text), formats.Options{})
		if got := stated(&catalog); err == nil && got != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives %q, %v; want %q", c.text, got, err, c.want)
		}
	}
}

func TestJudge(t *testing.T) {
	var c Catalog
	for _, text := range []string{
		"[Term]\nid: NCBITaxon:2\nis_a: NCBITaxon:1\n[Term]\nid: NCBITaxon:3\nis_a: NCBITaxon:1\n[Term]\nid: NCBITaxon:4\nis_a: NCBITaxon:1\n" +
			"[Term]\nid: NCBITaxon:20\nalt_id: NCBITaxon:29\nis_a: NCBITaxon:2\n[Term]\nid: NCBITaxon:21\nis_a: NCBITaxon:2\n" +
			"[Term]\nid: NCBITaxon:7\nname: orphan\n[Term]\nid: NCBITaxon:8\nis_a: NCBITaxon:9\n[Term]\nid: NCBITaxon:9\nis_a: NCBITaxon:8\n",
		"[Term]\nid: NCBITaxon_Union:0\nunion_of: NCBITaxon:2\nunion_of: NCBITaxon:3\nis_a: NCBITaxon:Union_1\n" +
			"[Term]\nid: NCBITaxon_Union:2\nunion_of: NCBITaxon:3\nunion_of: NCBITaxon:7\n",
	} {
		if err := c.ReadTaxonomy(t.Context(), write(t, "t.obo", "format-version: 1.2\n"+text), formats.Options{}); err != nil {
			t.Fatal(err)
		}
	}
	union := func(n ID) ID { return -n - 1 }
	for _, x := range []struct {
		why      string
		taxon    ID
		kind     Kind
		of       ID
		broken   bool
		links    int
		unplaced ID
	}{
		{why: "within", taxon: 20, kind: Only, of: 2},
		{why: "within", taxon: 20, kind: Never, of: 2, broken: true, links: 1},
		{why: "itself", taxon: 99, kind: Never, of: 99, broken: true},
		{why: "a sibling", taxon: 20, kind: Only, of: 21, broken: true, links: 1},
		{why: "another branch", taxon: 20, kind: Only, of: 3, broken: true, links: 2},
		{why: "another branch", taxon: 20, kind: Never, of: 3},
		{why: "wider", taxon: 2, kind: Only, of: 20},
		{why: "wider", taxon: 2, kind: Never, of: 20},
		{why: "merged", taxon: 29, kind: Never, of: 2, broken: true, links: 1},
		{why: "merged", taxon: 20, kind: Only, of: 29},
		{why: "in a union", taxon: 20, kind: Only, of: union(0)},
		{why: "in a nested union", taxon: 20, kind: Never, of: union(1), broken: true, links: 3},
		{why: "outside a nested union", taxon: 4, kind: Only, of: union(1), broken: true, links: 1},
		{why: "a member is not placed", taxon: 4, kind: Only, of: union(2), unplaced: 7},
		{why: "an unknown union", taxon: 4, kind: Only, of: union(5), unplaced: union(5)},
		{why: "unknown", taxon: 99, kind: Only, of: 2, unplaced: 99},
		{why: "unknown", taxon: 20, kind: Never, of: 99, unplaced: 99},
		{why: "an orphan", taxon: 7, kind: Only, of: 2, unplaced: 7},
		{why: "an orphan beside a whole lineage", taxon: 20, kind: Never, of: 7},
		{why: "a cycle", taxon: 8, kind: Only, of: 2, unplaced: 8},
	} {
		v := c.Taxonomy.Lineage(x.taxon).Judge(&Constraint{Kind: x.kind, Taxa: []ID{x.of}})
		if v.Broken != x.broken || len(v.Lineage) != x.links || v.Unplaced != x.unplaced {
			t.Errorf("%+v: got %+v", x, v)
		}
	}
}

// BenchmarkReadTaxonomy reads one of the size and shape of NCBI's.
func BenchmarkReadTaxonomy(b *testing.B) {
	const taxa = 2_500_000
	file, err := os.Create(filepath.Join(b.TempDir(), "ncbitaxon.obo"))
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	w := bufio.NewWriter(file)
	fmt.Fprint(w, "format-version: 1.2\nontology: ncbitaxon\n")
	for i := 2; i < taxa; i++ {
		fmt.Fprintf(w, "\n[Term]\nid: NCBITaxon:%d\nname: Exemplum exemplare sp. %[1]d\nnamespace: ncbi_taxonomy\nxref: GC_ID:1\n"+
			"is_a: NCBITaxon:%d ! Exemplum\nproperty_value: has_rank NCBITaxon:species\n", i, i/2)
	}
	if err := w.Flush(); err != nil {
		b.Fatal(err)
	}
	var c Catalog
	for b.Loop() {
		c = Catalog{}
		if err := c.ReadTaxonomy(b.Context(), file.Name(), formats.Options{}); err != nil {
			b.Fatal(err)
		}
	}
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.HeapAlloc)/taxa, "bytes/taxon")
	runtime.KeepAlive(&c)
}
