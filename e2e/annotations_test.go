package e2e

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/proof"
)

func conflictRows(conflicts []proof.AnnotationConflict) []string {
	var rows []string
	for _, c := range conflicts {
		rows = append(rows, fmt.Sprint(c.Verdict, strings.Join(c.Reasons, ","), c.Negative.Gene, c.Positive.Term, c.Negative.Term, c.Positive.At(), c.Negative.At()))
	}
	slices.Sort(rows)
	return rows
}

func TestWholeGeneOntology(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	db := dbtest.New(t, dbtest.SQLite)
	o := ontodb.Options{Ontologies: []string{corpus.Path(t, "go/ontology/go-basic.2022-07.derived.obo.gz")}}
	o.Annotations.Orthologs = corpus.Path(t, "go/zebrafish-mouse.orthologs.tsv")
	files := []string{corpus.Path(t, "go/gaf/goa_zebrafish.2019-01.gaf.gz"), corpus.Path(t, "go/gaf/mgi.2024-01.gaf.gz")}
	for _, file := range files {
		o.Data = []string{file}
		must(ontodb.Load(t.Context(), db.Target, o))(t)
	}
	o.Data = files
	checked := must(ontodb.Check(t.Context(), o))(t).Annotations
	stored := must(open(t, db.Target).Conflicts(t.Context(), ontodb.AnnotationOptions{}))(t).Annotations

	want := publishedRows(t, "zebrafish-and-mouse")
	if !slices.Equal(conflictRows(stored.Conflicts), want) {
		t.Errorf("two loads give %d conflicts, which are not the %d expected", len(stored.Conflicts), len(want))
	}
	if len(stored.Conflicts) != len(checked.Conflicts) || stored.NotLines != checked.NotLines || stored.Orthologs.Matched != checked.Orthologs.Matched {
		t.Fatalf("check has %d conflicts, %d NOT lines and %v; the database %d, %d and %v", len(checked.Conflicts), checked.NotLines, checked.Orthologs, len(stored.Conflicts), stored.NotLines, stored.Orthologs)
	}
	for i, c := range checked.Conflicts {
		if !reflect.DeepEqual(c, stored.Conflicts[i]) {
			t.Fatalf("check gives\n%+v\nand the database\n%+v", c, stored.Conflicts[i])
		}
	}

	client := db.Open(t)
	below, genes := map[string]bool{"GO:0005634": true}, map[string]bool{}
	edges := rowsOf(t, client, `SELECT child.name, parent.name FROM ontodb_rule r CROSS JOIN ontodb_premise b ON b.rule = r.id
		CROSS JOIN ontodb_predicate child ON child.id = b.relation CROSS JOIN ontodb_predicate parent ON parent.id = r.conclusion`)
	for before := 0; before < len(below); {
		before = len(below)
		for _, edge := range edges {
			if below[edge[1]] {
				below[edge[0]] = true
			}
		}
	}
	for _, line := range rowsOf(t, client, "SELECT gene, term FROM ontodb_annotation WHERE negated = 0") {
		if below[line[1]] {
			genes[line[0]] = true
		}
	}
	got := slices.Concat(rowsOf(t, client, "SELECT id FROM instance_of WHERE class = 'GO:0005634' ORDER BY id")...)
	if len(got) < 1000 || !slices.Equal(got, slices.Sorted(maps.Keys(genes))) {
		t.Errorf("nucleus has %d genes, and %d are annotated at or below it", len(got), len(genes))
	}
}

func TestGeneOntologyOnEveryEngine(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	o := ontodb.Options{Ontologies: []string{corpus.Path(t, "go/ontology/go.2015-07.obo.gz")}, Data: []string{corpus.Path(t, "go/small/mgi-2011.gaf")}}
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		r := must(ontodb.Load(t.Context(), db.Target, o))(t)
		if len(r.Conflicts)+len(r.Violations)+r.NullRows > 0 {
			t.Errorf("disjoint roots and logical definitions gave %d conflicts, %d violations and %d NULL rows", len(r.Conflicts), len(r.Violations), r.NullRows)
		}
		client := func(script string) string {
			cmd := db.Client(t)
			cmd.Stdin = strings.NewReader(script)
			output, _ := cmd.CombinedOutput()
			return string(output)
		}
		const tell = "INSERT INTO ontodb_tell (subject, predicate, object, negated) VALUES "
		// Nucleolus is part of the nucleus; the other two are in different roots.
		output := client(tell + "('g', 'GO:0005730', NULL, 0), ('g', 'GO:0003677', NULL, 0), ('g', 'GO:0006915', NULL, 0);\nSELECT class FROM instance_of WHERE id = 'g';")
		for _, class := range []string{"GO:0005634", "GO:0005575", "GO:0003674", "GO:0008150"} {
			if !strings.Contains(output, class) {
				t.Errorf("g is not in %s:\n%s", class, output)
			}
		}
		if output := client(tell + "('g', 'GO:0005634', NULL, 1);"); !strings.Contains(output, "ontodb 30001 conflict: GO:0005634(g) contradicts not GO:0005634(g)") {
			t.Errorf("denying the nucleus gave %q", output)
		}
	})
}

func gafLine(gene, qualifier, term, evidence string) string {
	return strings.Join([]string{"X", gene, "sym-" + gene, qualifier, term, "PMID:1", evidence, "", "P", "", "", "protein", "taxon:1", "20200101", "X", "", ""}, "\t") + "\n"
}

func TestLoadingAnnotations(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		load := func(name, text string, change func(*ontodb.Options)) (*ontodb.Result, error) {
			o := ontodb.Options{Ontologies: []string{"../ontologies/serotonin.obo"}, Data: []string{writeFile(t, name, "!gaf-version: 2.2\n"+text)}, Schema: ontodb.Schema{Layout: layout}}
			if change != nil {
				change(&o)
			}
			return ontodb.Load(t.Context(), db.Target, o)
		}
		strict := func(o *ontodb.Options) { o.Strict = true }
		positive, denial := gafLine("g", "involved_in", "GO:0001820", "IDA"), gafLine("g", "NOT|involved_in", "GO:0007269", "IMP")

		must(load("a.gaf", positive+positive, nil))(t)
		if must(load("a.gaf", positive+positive, nil))(t).Changed {
			t.Error("loading a file again changed the database")
		}
		if _, err := load("b.gaf", denial, strict); !errors.Is(err, ontodb.ErrRefused) {
			t.Errorf("--strict and a contradiction gave %v", err)
		}
		if r, err := load("b.gaf", denial+"X\tbroken\n", nil); !errors.Is(err, ontodb.ErrMalformed) || len(r.Annotations.Malformed) != 1 {
			t.Errorf("a malformed line gave %v", err)
		}
		client := db.Open(t)
		if got := valueOf(t, client, "SELECT count(*) FROM ontodb_annotation"); got != "2" {
			t.Errorf("after two refused loads there are %s annotations", got)
		}
		must(load("c.gaf", gafLine("g", "NOT|acts_upstream_of", "GO:0007269", "IMP"), strict))(t)
		r := must(load("b.gaf", denial+"X\tbroken\n", func(o *ontodb.Options) { o.SkipInvalid = true }))(t)
		if got := r.Annotations.Conflicts; len(got) != 2 || got[0].ID != got[1].ID || got[0].Verdict != proof.Contradiction || len(r.Conflicts) > 0 {
			t.Errorf("a repeated line must give two contradictions with one id, and no other conflict: %+v", r)
		}
		two := gafLine("m", "involved_in", "GO:0046903", "IDA")
		two += strings.Replace(two, "20200101\tX", "20200101\tY", 1)
		must(load("two.gaf", two, func(o *ontodb.Options) { o.Annotations.AssignedBy = []string{"Y"} }))(t)
		if r := must(load("two.gaf", two, nil))(t); r.Annotations.Known != 4 || valueOf(t, client, "SELECT count(*), count(DISTINCT line) FROM ontodb_annotation WHERE gene = 'X:m'") != "2 2" {
			t.Errorf("a wider filter must add just the missing line, beside 4 known conflicts and not %d", r.Annotations.Known)
		}
		must(load("d.gaf", gafLine("h", "involved_in", "GO:0001820", "IEA"), strict))(t)
		want := "X:g sym-g GO:0007269 1 involved_in IMP PMID:1 taxon:1 2020-01-01 X b.gaf 2"
		if got := valueOf(t, client, "SELECT gene, symbol, term, negated, relation, evidence, reference, taxon, date, assigned_by, source, line FROM ontodb_annotation WHERE source = 'b.gaf'"); got != want {
			t.Errorf("the NOT line is stored as %q", got)
		}

		// A NOT line against a client's statement is a conflict too.
		must(client.ExecContext(t.Context(), tellSQL, "X:k", "GO:0001820", nil, 0))(t)
		must(load("e.gaf", gafLine("k", "NOT|involved_in", "GO:0046903", "IMP"), nil))(t)
		all := must(open(t, db.Target).Conflicts(t.Context(), ontodb.AnnotationOptions{}))(t)
		if len(all.Conflicts) != 1 || len(all.Annotations.Conflicts) != 4 {
			t.Errorf("there are %d conflicts with statements and %d among annotations", len(all.Conflicts), len(all.Annotations.Conflicts))
		}
		var sets bytes.Buffer
		if err := open(t, db.Target).ExportGMT(t.Context(), &sets, false); err != nil || !strings.Contains(sets.String(), "GO:0046903\tsecretion\tX:g\tX:h\tX:k\tX:m\n") {
			t.Errorf("the gene sets are %q, with the error %v", &sets, err)
		}
	})
}

func TestAnnotationsNeedTheirProfile(t *testing.T) {
	target := dbtest.New(t, dbtest.SQLite).Target
	_, err := ontodb.Load(t.Context(), target, ontodb.Options{Ontologies: []string{"../ontologies/serotonin.obo"}, Data: []string{"../ontologies/serotonin.gaf"}, Schema: ontodb.Schema{Profile: "owl"}})
	if _, statErr := os.Stat(target); err == nil || !strings.Contains(err.Error(), "--profile annotations") || statErr == nil {
		t.Errorf("the error is %v, and that of looking for the file %v", err, statErr)
	}
}

// TestWholeGeneOntology and the tests of [ontodb.Check] have the other published answers.
func TestPublishedConflictsInADatabase(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	const go2022 = "go-basic.2022-07.derived.obo.gz"
	stored := func(t *testing.T, ontology, file string) []proof.AnnotationConflict {
		t.Helper()
		target := dbtest.New(t, dbtest.SQLite).Target
		o := ontodb.Options{Ontologies: []string{corpus.Path(t, "go/ontology/"+ontology)}, Data: []string{corpus.Path(t, "go/"+file)}}
		must(ontodb.Load(t.Context(), target, o))(t)
		return must(open(t, target).Conflicts(t.Context(), ontodb.AnnotationOptions{}))(t).Annotations.Conflicts
	}
	for name, ontology := range map[string]string{
		"sgd.2011-12": "go.2012-01.obo.gz", "goa_zebrafish.2014-10": go2022, "goa_zebrafish.2019-01": go2022, "mgi.2024-01": go2022,
	} {
		t.Run(name, func(t *testing.T) {
			if !*full && ontology == go2022 {
				t.Skip("slow; run with -full")
			}
			got, want := conflictRows(stored(t, ontology, "gaf/"+name+".gaf.gz")), publishedRows(t, name)
			if !slices.Equal(got, want) {
				t.Errorf("the conflicts are\n%s\nand not\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
			}
		})
	}
	t.Run("zfin.2021-01", func(t *testing.T) {
		got, want := map[string]bool{}, map[string]bool{}
		for _, c := range stored(t, go2022, "gpad/zfin.2021-01.gpad.gz") {
			got[c.Negative.Gene+" "+c.Negative.Term+" "+c.Positive.Term] = true
		}
		for _, row := range corpus.Table(t, "curation/conflicts/zfin.2021-01.terms.tsv") {
			want[row["gene"]+" "+row["not_term"]+" "+row["positive_term"]] = true
		}
		if !maps.Equal(got, want) {
			t.Errorf("the conflicts are %v, and not %v", got, want)
		}
	})
}

// publishedRows is [conflictRows] for a file of known answers.
func publishedRows(t *testing.T, name string) []string {
	t.Helper()
	var rows []string
	for _, row := range corpus.Table(t, "curation/conflicts/"+name+".tsv") {
		rows = append(rows, fmt.Sprint(proof.Verdict(row["verdict"]), row["reasons"], row["individual"], row["positive"], row["negative"], row["positive_at"], row["negative_at"]))
	}
	slices.Sort(rows)
	return rows
}
