package annotation

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/proof"
)

const (
	go2012    = "ontology/go.2012-01.obo.gz"
	go2015    = "ontology/go.2015-07.obo.gz"
	go2022    = "ontology/go-basic.2022-07.derived.obo.gz"
	zebrafish = "gaf/goa_zebrafish.2019-01.gaf.gz"
	mouse     = "gaf/mgi.2024-01.gaf.gz"
)

func published(tb testing.TB, names ...string) []string {
	tb.Helper()
	paths := make([]string, len(names))
	for i, name := range names {
		paths[i] = corpus.Path(tb, "go/"+name)
	}
	return paths
}

func open(tb testing.TB, paths ...string) []*formats.Input {
	tb.Helper()
	var inputs []*formats.Input
	for _, path := range paths {
		in, err := formats.Open(tb.Context(), path, formats.Options{})
		if err != nil {
			tb.Fatal(err)
		}
		tb.Cleanup(in.Close)
		inputs = append(inputs, in)
	}
	return inputs
}

// check runs Check, and holds it to the promise that the counts add up.
func check(tb testing.TB, ontologies, files []string, o CheckOptions) *proof.AnnotationReport {
	tb.Helper()
	r, err := Check(tb.Context(), ontologies, open(tb, files...), o)
	if err != nil {
		tb.Fatal(err)
	}
	nots := 0
	for _, c := range r.Files {
		nots += c.Not
		if c.Lines != c.Comments+c.Loaded+c.Moved+c.Filtered+c.Obsolete+c.Unknown+c.Malformed {
			tb.Errorf("the counts do not add up: %+v", c)
		}
	}
	// A NOT line of another taxon or group counts as filtered, and is checked all the same.
	if choosesParties := o.Filter.Taxa != nil || o.Filter.AssignedBy != nil; nots > r.NotLines || nots < r.NotLines && !choosesParties {
		tb.Errorf("%d NOT lines were accepted, and %d checked", nots, r.NotLines)
	}
	return r
}

func publishedOrthologs(tb testing.TB) *Orthologs {
	tb.Helper()
	o, err := ReadOrthologs(tb.Context(), published(tb, "zebrafish-mouse.orthologs.tsv")[0], nil)
	if err != nil {
		tb.Fatal(err)
	}
	return o
}

func sameRows(t *testing.T, got, want []string) {
	t.Helper()
	surplus := map[string]int{}
	for _, row := range got {
		surplus[row]++
	}
	for _, row := range want {
		surplus[row]--
	}
	for _, row := range slices.Sorted(maps.Keys(surplus)) {
		if n := surplus[row]; n != 0 {
			t.Errorf("%+d of the row %s", n, row)
		}
	}
}

func TestExpectedConflicts(t *testing.T) {
	for _, c := range []struct {
		expected, ontology string
		files              []string
	}{
		{"goa_zebrafish.2014-10", go2022, []string{"gaf/goa_zebrafish.2014-10.gaf.gz"}},
		{"goa_zebrafish.2019-01", go2022, []string{zebrafish}},
		{"mgi.2024-01", go2022, []string{mouse}},
		{"sgd.2011-12", go2012, []string{"gaf/sgd.2011-12.gaf.gz"}},
		{"zebrafish-and-mouse", go2022, []string{zebrafish, mouse}},
	} {
		t.Run(c.expected, func(t *testing.T) {
			var o CheckOptions
			if len(c.files) > 1 {
				o.Orthologs = publishedOrthologs(t)
			}
			var got, want []string
			for _, k := range check(t, published(t, c.ontology), published(t, c.files...), o).Conflicts {
				got = append(got, strings.Join([]string{string(k.Verdict), strings.Join(k.Reasons, ","), k.Negative.Gene,
					k.Positive.Term, k.Negative.Term, k.Positive.At(), k.Negative.At()}, " "))
			}
			for _, row := range corpus.Table(t, "curation/conflicts/"+c.expected+".tsv") {
				want = append(want, strings.Join([]string{row["verdict"], row["reasons"], row["individual"],
					row["positive"], row["negative"], row["positive_at"], row["negative_at"]}, " "))
			}
			sameRows(t, got, want)
		})
	}
}

func TestExpectedTermsOfZFIN(t *testing.T) {
	var got, want []string
	for _, c := range check(t, published(t, go2022), published(t, "gpad/zfin.2021-01.gpad.gz"), CheckOptions{}).Conflicts {
		via := "is_a"
		if len(c.Chain) == 0 {
			via = "same"
		} else if slices.Contains(c.Reasons, "part_of") {
			via = "part_of"
		}
		got = append(got, strings.Join([]string{c.Negative.Gene, c.Negative.Term, c.Positive.Term, via}, " "))
	}
	for _, row := range corpus.Table(t, "curation/conflicts/zfin.2021-01.terms.tsv") {
		want = append(want, strings.Join([]string{row["gene"], row["not_term"], row["positive_term"], row["via"]}, " "))
	}
	slices.Sort(got)
	sameRows(t, slices.Compact(got), want)
}

func TestPublishedExcerpts(t *testing.T) {
	for _, c := range []struct {
		file, ontology, format string
		lines, malformed       int
	}{
		{"small/gorules_test_errors.gaf", go2022, "gaf", 341, 6},
		{"small/gorules_test_errors.gpad", go2022, "gpad", 259, 1},
		{"small/mgi-2011.gaf", "small/mgi-2011.go-subset.obo", "gaf", 976, 0},
		{"small/no-version.gaf", go2015, "gaf", 29, 0},
		{"small/test-qualifiers-2.2.gaf", go2022, "gaf", 11, 0},
		{"gpad/goa_yeast.gpa", go2022, "gpad", 330, 0},
		{"gpad/mgi.test.gpad", go2022, "gpad", 250, 0},
		{"gpad/truncated-pombase.gpad", go2022, "gpad", 1985, 0},
		{"gpad/truncated-pombase.gpi", "small/mgi-2011.go-subset.obo", "gpi", 200, 0},
		{"gpad/mgi.truncated.gpi2", "small/mgi-2011.go-subset.obo", "gpi", 1038, 0},
	} {
		t.Run(c.file, func(t *testing.T) {
			r := check(t, published(t, c.ontology), published(t, c.file), CheckOptions{})
			if got := r.Files[0]; got.Format != c.format || got.Lines != c.lines || got.Malformed != c.malformed || got.Loaded == 0 {
				t.Errorf("got %+v\n%+v", got, r.Malformed)
			}
		})
	}
}

// TestSeparateLoads does what a database does: it compiles the ontology, reads
// each file apart, and later judges lines of which it stored only what was written.
func TestSeparateLoads(t *testing.T) {
	if testing.Short() {
		t.Skip("slow; make test-all runs it")
	}
	ontology, query := published(t, go2022), Query{Orthologs: publishedOrthologs(t), Edges: true}
	want := check(t, ontology, published(t, zebrafish, mouse), CheckOptions{Query: query})

	h, err := compileHierarchy(t.Context(), ontology, CheckOptions{}, compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var stored []proof.Annotation
	for _, in := range open(t, published(t, mouse, zebrafish)...) {
		if _, err := Read(t.Context(), h, []*formats.Input{in}, ReadOptions{}, func(l *Line) error {
			if class, _ := h.Class(l.Term); l.Class.Negated() != l.Negated || l.Class/2 != class/2 {
				t.Fatalf("the wrong class: %+v", l)
			}
			l.Label, l.EffectiveRelation = "", ""
			stored = append(stored, l.Annotation)
			return nil
		}); err != nil {
			t.Fatal(err)
		}
	}
	slices.Reverse(stored)
	got, err := Report(h, Evidence{Annotations: stored}, query)
	if err != nil {
		t.Fatal(err)
	}
	got.Files, got.Warnings = want.Files, want.Warnings
	if !reflect.DeepEqual(got, want) || len(want.Edges) == 0 || want.Orthologs.Matched == 0 {
		t.Errorf("the reports differ: %d and %d conflicts, %d and %d edges, %+v and %+v",
			len(got.Conflicts), len(want.Conflicts), len(got.Edges), len(want.Edges), got.Orthologs, want.Orthologs)
	}
}

func TestOutlineOfPublishedOntologies(t *testing.T) {
	if testing.Short() {
		t.Skip("slow; make test-all runs it")
	}
	for _, c := range []struct {
		file   string
		follow []string
	}{
		{go2012, nil}, {go2015, []string{"BFO:0000050", "regulates", "has_part"}}, {go2022, nil},
	} {
		t.Run(c.file, func(t *testing.T) {
			if !bothWays(t, published(t, c.file), compiler.Options{Follow: c.follow}) {
				t.Error("the shortcut was not taken")
			}
		})
	}
	for _, file := range []string{"go/ontology/go-nucleus.obo", "go/small/mgi-2011.go-subset.obo", "ontologies/doid-cancer-slim.obo", "ontologies/ro.obo"} {
		t.Run(file, func(t *testing.T) { bothWays(t, []string{corpus.Path(t, file)}, compiler.Options{}) })
	}
}

// bothWays compares the shortcut with the compiler, and tells whether the shortcut applied.
func bothWays(t *testing.T, paths []string, o compiler.Options) bool {
	t.Helper()
	o.Profile = compiler.Annotations
	full, err := compileHierarchy(t.Context(), paths, CheckOptions{}, o)
	if err != nil {
		t.Fatal(err)
	}
	short := outlineHierarchy(t.Context(), paths, o)
	if short != nil {
		sameRows(t, short.dump(), full.dump())
	}
	return short != nil
}
