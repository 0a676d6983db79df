package annotation

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/proof"
)

// gafText expands lines of the form "gene qualifier term [column=value]...",
// where "-" is a blank qualifier and columns count from 1.
func gafText(lines ...string) string {
	text := "!gaf-version: 2.2\n"
	for _, line := range lines {
		w := strings.Fields(line)
		cells := []string{"DB", w[0], "sym-" + w[0], strings.Trim(w[1], "-"), w[2], "PMID:1", "IDA", "", "P", "", "", "gene", "taxon:1", "20200101", "Us", "", ""}
		for _, setting := range w[3:] {
			var column int
			var value string
			if _, err := fmt.Sscanf(setting, "%d=%s", &column, &value); err != nil {
				panic(err)
			}
			cells[column-1] = value
		}
		text += strings.Join(cells, "\t") + "\n"
	}
	return text
}

func checkTiny(t *testing.T, o CheckOptions, lines ...string) *proof.AnnotationReport {
	t.Helper()
	return check(t, []string{write(t, "go.obo", tiny)}, []string{write(t, "a.gaf", gafText(lines...))}, o)
}

func requireError(t *testing.T, err error, code diag.Code, text string) {
	t.Helper()
	if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || d.Code != code || !strings.Contains(d.Error(), text) {
		t.Errorf("got %v, want a %s error with %q", err, code, text)
	}
}

func TestVerdicts(t *testing.T) {
	const up, within = upstream, upstreamOrWithin
	o := CheckOptions{
		Schema: compiler.Options{Follow: []string{"part_of", "regulates"}},
		Query:  Query{Orthologs: NewOrthologs("", [][2]string{{"DB:b", "DB:a"}, {"DB:b", "DB:c"}})},
	}
	for _, c := range []struct{ negative, positive, want string }{
		{"a NOT GO:1", "a - GO:3", "contradiction manual []"},
		{"a NOT GO:20", "a - GO:6 7=IEA", "contradiction electronic []"},
		{"a NOT GO:3", "a - GO:1", ""},
		{"a NOT GO:1", "c - GO:1", ""},
		{"a NOT GO:1", "b - GO:1", "review cross-species [ortholog]"},
		{"b NOT GO:1", "a - GO:4 7=IEA 17=DB:a-2", "review electronic [isoform ortholog part_of]"},
		{"a NOT GO:1", "a - GO:5", "review manual [regulates]"},
		{"a NOT GO:1 16=p(X:1)", "a - GO:1", "review manual [extension]"},
		{"a NOT GO:1 16=p(X:1),q(X:2)", "a - GO:1 16=p(X:1)|q(X:2)", "review manual [extension]"},
		{"a NOT GO:1 16=r(X:3)|p(X:1)", "a - GO:1 16=q(X:2),p(X:1)", "contradiction manual []"},
		{"a NOT GO:1", "a involved_in GO:1 16=p(X:1)", "contradiction manual []"},
		{"a NOT|involved_in GO:1", "a - GO:1", "review manual [relation]"},
		{"a NOT|" + up + " GO:1", "a " + up + "_negative_effect GO:1", "contradiction manual []"},
		{"a NOT|" + within + "_positive_effect GO:1", "a " + up + "_positive_effect GO:1", "contradiction manual []"},
		{"a NOT|" + within + "_positive_effect GO:1", "a " + up + "_negative_effect GO:1", "review manual [relation]"},
		{"a NOT|" + up + " GO:1", "a " + within + "_positive_effect GO:1", "review manual [relation]"},
		{"a NOT GO:0005575", "a - GO:0032991", "contradiction manual []"},
		{"a NOT|located_in GO:0005575", "a - GO:0032991", "review manual [relation]"},
	} {
		got := ""
		for _, k := range checkTiny(t, o, c.negative, c.positive).Conflicts {
			got += fmt.Sprintf("%s %s %v", k.Verdict, k.Category, k.Reasons)
		}
		if got != c.want {
			t.Errorf("%q against %q gives %q, want %q", c.positive, c.negative, got, c.want)
		}
	}
}

func TestChainPrefersIsA(t *testing.T) {
	for term, want := range map[string]string{"GO:3": "is_a two:18 is_a one:13 ", "GO:4": "part_of three, the third:24 part_of one:19 ", "GO:1": ""} {
		got := ""
		for _, l := range checkTiny(t, CheckOptions{}, "a NOT GO:1", "a - "+term).Conflicts[0].Chain {
			got += fmt.Sprintf("%s %s:%d ", l.Relation, l.Parent.Label, l.Line)
		}
		if got != want {
			t.Errorf("the chain from %s is %q, want %q", term, got, want)
		}
	}
}

func TestIDSurvivesARelease(t *testing.T) {
	id := func(positive string) string {
		return checkTiny(t, CheckOptions{}, "a NOT GO:1", positive).Conflicts[0].ID
	}
	for _, c := range []struct {
		before, after string
		same          bool
	}{
		{"a - GO:2", "a acts_upstream_of_or_within GO:20 3=new 14=20240101 15=Them 13=NCBITaxon:1", true},
		{"a - GO:2 7=IEA 8=X:1", "a - GO:2 7=IEA 8=X:2", true},
		{"a - GO:2 6=A:1|B:2", "a - GO:2 6=B:2|A:1", true},
		{"a - GO:2 8=X:1", "a - GO:2 8=X:2", false},
		{"a - GO:2", "a - GO:2 6=PMID:2", false},
		{"a - GO:2", "a involved_in GO:2", false},
		{"a - GO:2", "a - GO:2 13=taxon:2", false},
	} {
		if got := id(c.before) == id(c.after); got != c.same {
			t.Errorf("%q and %q share an id: %v", c.before, c.after, got)
		}
	}
}

func TestEveryLineIsAccountedFor(t *testing.T) {
	var rejects []string
	r := checkTiny(t, CheckOptions{ReadOptions: ReadOptions{
		Filter: Filter{ExcludeEvidence: []string{"electronic"}},
		ECO:    map[string]string{"ECO:8": "IEA"},
		Reject: func(r proof.Reject) error {
			rejects = append(rejects, fmt.Sprintf("%d %s %v %s", r.Line, r.Reason, r.Negated, r.Text[:4]))
			return nil
		},
	}}, "a - nonsense", "b NOT GO:1 7=IEA", "b - GO:20 7=ECO:9", "c - GO:1 7=IEA", "d NOT GO:8", "e NOT GO:404", "f NOTT GO:1")
	want := proof.LineCounts{File: "a.gaf", Format: "gaf", Lines: 8, Comments: 1, Loaded: 1, Moved: 1, Filtered: 1, Obsolete: 1, Unknown: 1, Malformed: 2, Not: 1, UnmappedECO: 1}
	if r.Files[0] != want || len(r.Conflicts) != 1 || r.Conflicts[0].Positive.WrittenTerm != "GO:20" || len(r.Malformed) != 2 || len(r.Warnings) != 4 {
		t.Errorf("got %+v", r)
	}
	sameRows(t, rejects, []string{"2 malformed false DB\ta", "5 filtered false DB\tc", "6 obsolete true DB\td", "7 unknown true DB\te", "8 malformed true DB\tf"})
}

func TestFiltersAndSelections(t *testing.T) {
	lines := []string{"a NOT GO:1 7=IKR", "a - GO:3", "a - GO:4 7=IEA 15=Them", "b NOT GO:3 13=taxon:2|taxon:1", "b - GO:3 7=ISO 13=taxon:2"}
	for _, c := range []struct {
		filter    Filter
		selection Selection
		want      string
	}{
		{want: "DB:a/GO:3 DB:b/GO:3 DB:a/GO:4 "},
		{filter: Filter{Evidence: []string{"iea"}}, want: "DB:a/GO:4 "},
		{filter: Filter{Evidence: []string{"experimental,ECO:0000266"}}, want: "DB:a/GO:3 DB:b/GO:3 "},
		{filter: Filter{NotEvidence: []string{"experimental"}}, want: "DB:b/GO:3 "},
		{filter: Filter{Taxa: []string{"1"}, AssignedBy: []string{"us"}}, want: "DB:a/GO:3 DB:a/GO:4 "},
		{filter: Filter{AssignedBy: []string{"them"}}, want: "DB:a/GO:4 "},
		{filter: Filter{AssignedBy: []string{"us"}, ExcludeEvidence: []string{"IEA"}}, want: "DB:a/GO:3 DB:b/GO:3 "},
		{selection: Selection{Genes: []string{"SYM-B"}}, want: "DB:b/GO:3 "},
		{selection: Selection{Genes: []string{"DB:a"}, Verdict: proof.Review}, want: "DB:a/GO:4 "},
		{selection: Selection{Terms: []string{"GO:20"}}, want: "DB:a/GO:3 "},
		{selection: Selection{Terms: []string{"three, the third"}}, want: "DB:a/GO:3 DB:b/GO:3 DB:a/GO:4 "},
	} {
		got := ""
		for _, k := range checkTiny(t, CheckOptions{ReadOptions: ReadOptions{Filter: c.filter}, Query: Query{Selection: c.selection}}, lines...).Conflicts {
			got += k.Negative.Gene + "/" + k.Positive.Term + " "
		}
		if got != c.want {
			t.Errorf("%+v gives %q", c, got)
		}
	}
}

func TestWarningsAtZero(t *testing.T) {
	r := checkTiny(t, CheckOptions{Query: Query{
		Orthologs: NewOrthologs("", [][2]string{{"DB:a", "DB:z"}}), Selection: Selection{Genes: []string{"typo"}},
	}}, "a - GO:1")
	for _, text := range []string{"no NOT line", "no pair of orthologs", "typo"} {
		if !strings.Contains(strings.Join(r.Warnings, "\n"), text) {
			t.Errorf("no warning of %q in %q", text, r.Warnings)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		term    string
		options CheckOptions
		code    diag.Code
		text    string
	}{
		{"HP:1", CheckOptions{}, diag.UnknownName, "such as HP:1"},
		{"GO:1", CheckOptions{Schema: compiler.Options{Profile: compiler.OWL}}, diag.Usage, "--profile annotations"},
		{"GO:1", CheckOptions{Schema: compiler.Options{Follow: []string{"eats"}}}, diag.UnknownName, "regulates"},
		{"GO:1", CheckOptions{ReadOptions: ReadOptions{Filter: Filter{Evidence: []string{"IAE"}}}}, diag.Usage, "experimental"},
		{"GO:1", CheckOptions{ReadOptions: ReadOptions{Filter: Filter{Taxa: []string{"mouse"}}}}, diag.Usage, "number"},
		{"GO:1", CheckOptions{Query: Query{Selection: Selection{Terms: []string{"GO:404"}}}}, diag.UnknownName, "GO:404"},
		{"GO:1", CheckOptions{Query: Query{Selection: Selection{Verdict: "bad"}}}, diag.Usage, "review"},
	} {
		_, err := Check(t.Context(), []string{write(t, "go.obo", tiny)}, open(t, write(t, "a.gaf", gafText("a - "+c.term))), c.options)
		requireError(t, err, c.code, c.text)
	}
}

func TestOtherOntologies(t *testing.T) {
	const terms = "[Term]\nid: EFO:1\n[Term]\nid: EFO:2\nis_a: EFO:1\n"
	for _, ontology := range []string{
		terms,
		"idspace: EFO http://example.org/efo/EFO_\n" + terms,
		"@prefix : <http://example.org/efo/> . :EFO_2 <http://www.w3.org/2000/01/rdf-schema#subClassOf> :EFO_1 .",
	} {
		r := check(t, []string{write(t, "efo", ontology)}, []string{write(t, "a.gaf", gafText("a NOT EFO:1", "a - EFO:2"))}, CheckOptions{})
		if r.Count(proof.Contradiction) != 1 || r.Ontologies[0].Profile != "annotations" {
			t.Errorf("%q gives %+v", ontology, r)
		}
	}
}

func TestPipedGPADWithGPI(t *testing.T) {
	const tail = "\tPMID:1\tECO:0000314\t\t\t2020-01-01\tUs\t\t\n"
	// The filler takes the input past what is buffered when its format is told.
	text := "DB:a\t\tRO:0002331\tGO:2" + tail + strings.Repeat("DB:z\t\tRO:0002331\tGO:2"+tail, 5000) + "DB:a\tNOT\tRO:0002331\tGO:1" + tail
	piped, err := formats.Open(t.Context(), "-", formats.Options{Stdin: strings.NewReader(text)})
	if err != nil {
		t.Fatal(err)
	}
	defer piped.Close()
	inputs := append([]*formats.Input{piped}, open(t, write(t, "genes", "DB:a\tabc\ta gene\t\tSO:1\tNCBITaxon:7\n"))...)
	r, err := Check(t.Context(), []string{write(t, "go.obo", tiny)}, inputs, CheckOptions{})
	if err != nil || len(r.Conflicts) != 1 {
		t.Fatal(r, err)
	}
	if c := r.Conflicts[0]; c.Negative.At() != "<stdin>:5002" || c.Positive.Symbol != "abc" || c.Positive.Taxon != "taxon:7" || !c.SameReference {
		t.Errorf("got %+v", c)
	}
}

func TestSuspectEdges(t *testing.T) {
	var got []string
	for _, e := range checkTiny(t, CheckOptions{Query: Query{Edges: true}},
		"a NOT GO:1", "a - GO:4", "a - GO:4 7=IMP", "b NOT GO:2", "b - GO:4", "c - GO:4", "d - GO:4", "d - GO:3", "d - GO:2").Edges {
		got = append(got, fmt.Sprint(e.Child.ID, ">", e.Parent.ID, " ", e.Genes, e.Conflicts, e.Losing))
	}
	// Either side of the diamond makes up for the other, so neither is blamed for a.
	if want := []string{"GO:4>GO:3 2 3 3", "GO:3>GO:2 1 1 3"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBaseline(t *testing.T) {
	lines := []string{"a NOT GO:1", "a - GO:1", "b NOT GO:1", "b - GO:1", "b - GO:1"}
	before := checkTiny(t, CheckOptions{}, lines...).Conflicts
	baseline, err := ReadBaseline(t.Context(), write(t, "old.tsv",
		"verdict\tid\tindividual\r\ncontradiction\t"+before[0].ID+"\tDB:a\r\nreview\t"+before[1].ID+"\tDB:b\r\ncontradiction\tfixed\tDB:c\r\n"), nil)
	if err != nil {
		t.Fatal(err)
	}
	r := checkTiny(t, CheckOptions{Query: Query{Baseline: baseline}}, lines...)
	if b := r.Baseline; !r.Fails() || b.Known != 1 || len(b.New) != 1 || b.New[0].Gene != "DB:b" || len(b.Gone) != 1 || r.Conflicts[0].New || !r.Conflicts[2].New {
		t.Errorf("got %+v", b)
	}
	r = checkTiny(t, CheckOptions{Query: Query{Baseline: baseline, Selection: Selection{Genes: []string{"a"}}}}, lines...)
	if r.Fails() || len(r.Baseline.Gone) != 0 {
		t.Errorf("for one gene, got %+v", r.Baseline)
	}
	_, err = ReadBaseline(t.Context(), write(t, "old.json", "{}"), nil)
	requireError(t, err, diag.Input, "--format tsv")
}

func TestReadOrthologs(t *testing.T) {
	o, err := ReadOrthologs(t.Context(), "-", strings.NewReader("fish,mouse\n\"A:1\",\"B:1\"\n\nB:1\tA:1\tbad\n# none\nA:2 B:1\n"))
	if err != nil || len(o.Pairs()) != 2 || !slices.Equal(o.Of("B:1"), []string{"A:1", "A:2"}) {
		t.Errorf("got %v, %v", o, err)
	}
	_, err = ReadOrthologs(t.Context(), "-", strings.NewReader("A:1\tB:1\nA:2\tbad\n"))
	requireError(t, err, diag.Syntax, "<stdin>:2")
}

func TestExports(t *testing.T) {
	h := hierarchyOf(t, tiny)
	var sets, lines bytes.Buffer
	m, w := NewMemberships(h), NewGAFWriter(&lines, h, true, time.Time{})
	inputs := open(t, write(t, "a.gaf", gafText("b involved_in GO:3", "b involved_in GO:2", "a NOT GO:4", "a part_of GO:0032991", "a - GO:1")))
	if _, err := Read(t.Context(), h, inputs, ReadOptions{}, func(l *Line) error {
		m.Add(&l.Annotation)
		return w.Write(&l.Annotation, l.Product)
	}); err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(w.Flush(), m.WriteGMT(&sets, false)); err != nil {
		t.Fatal(err)
	}
	if want := "GO:0005575\tGO:0005575\tDB:a\nGO:0032991\tGO:0032991\tDB:a\nGO:1\tone\tDB:a\tDB:b\nGO:2\ttwo\tDB:b\nGO:3\tthree, the third\tDB:b\n"; sets.String() != want {
		t.Errorf("the sets are\n%s", &sets)
	}
	var got []string
	if _, err := Read(t.Context(), h, open(t, write(t, "b.gaf", lines.String())), ReadOptions{}, func(l *Line) error {
		got = append(got, l.Gene+" "+l.Relation+" "+l.Term)
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	sameRows(t, got, []string{"DB:b involved_in GO:3", "DB:b involved_in GO:2", "DB:b involved_in GO:1",
		"DB:a part_of GO:0032991", "DB:a is_active_in GO:0005575", "DB:a acts_upstream_of_or_within GO:1"})
}
