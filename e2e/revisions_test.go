package e2e

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
)

func TestSyncingSwissProt(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		if (e != dbtest.SQLite || layout == "tables") && !*full {
			t.Skip("slow; run with -full")
		}
		target := dbtest.New(t, e).Target
		o := ontodb.Options{Ontologies: []string{proteinsOntology}, Schema: ontodb.Schema{Layout: layout}, Source: "sprot"}
		var lineage []string
		for _, want := range corpus.Table(t, "links/expected/releases.tsv") {
			o.Data, o.Release = []string{corpus.Path(t, "links/uniprot/"+want["file"])}, want["file"]
			must(ontodb.Sync(t.Context(), target, ontodb.SyncOptions{Options: o}))(t)
			db := open(t, target)
			wantRows(t, solutions(t, db, "SELECT (COUNT(*) AS ?n) { ?e a :Entry }"), want["entries"])
			wantRows(t, solutions(t, db, "SELECT (COUNT(*) AS ?n) { ?s a :Sequence }"), want["distinct_sequences"])
			for id := range strings.FieldsFuncSeq(want["sequence_changed_since_row_above"], func(r rune) bool { return r == ',' }) {
				lineage = append(lineage, "UniProtKB:"+id)
			}
			wantRows(t, solutions(t, db, "SELECT DISTINCT ?e { ?e :describes ?new . ?new :wasOnce ?old }"), lineage...)
			wantRows(t, solutions(t, db, "SELECT ?old { ?new :wasOnce ?old . ?old ?property ?value }"))
		}
		fresh := dbtest.New(t, dbtest.SQLite).Target
		must(ontodb.Load(t.Context(), fresh, o))(t)
		synced := slices.DeleteFunc(exported(t, open(t, target)), func(f string) bool { return strings.HasPrefix(f, "wasOnce(") })
		if !slices.Equal(synced, exported(t, open(t, fresh))) {
			t.Error("the facts are not those of the last release")
		}
	})
}

func TestAStockClientChangesAPizzasBase(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		if layout == "tables" && !*full {
			t.Skip("slow; run with -full")
		}
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{corpus.Path(t, "ontologies/pizza.owl")}, Schema: ontodb.Schema{Layout: layout}}))(t)
		client := db.Client(t)
		client.Stdin = strings.NewReader(`
INSERT INTO ontodb_tell (subject, predicate, object) VALUES ('mine', 'Margherita', NULL), ('thin', 'ThinAndCrispyBase', NULL), ('deep', 'DeepPanBase', NULL), ('mine', 'hasBase', 'thin');
BEGIN;
INSERT INTO ontodb_untell (subject, predicate, object) VALUES ('mine', 'hasBase', 'thin');
INSERT INTO ontodb_tell (subject, predicate, object) VALUES ('mine', 'hasBase', 'deep');
COMMIT;
`)
		if output, err := client.CombinedOutput(); err != nil || len(output) > 0 {
			t.Fatalf("%v\n%s", err, output)
		}
		stored := open(t, db.Target)
		wantRows(t, solutions(t, stored, "SELECT ?b { { :mine :hasBase ?b } UNION { ?b :isBaseOf :mine } UNION { ?b :isIngredientOf :mine } }"), "deep", "deep", "deep")
	})
}

// requireFreshLoad fails unless a database has the facts and conflicts of a fresh load, and returns the ids of the conflicts.
func requireFreshLoad(t *testing.T, target string, o ontodb.Options) (ids []string) {
	t.Helper()
	fresh := dbtest.New(t, dbtest.SQLite).Target
	must(ontodb.Load(t.Context(), fresh, o))(t)
	requireSameFacts(t, factSet(t, target), factSet(t, fresh))
	var lists [2][]string
	for i, name := range []string{target, fresh} {
		for _, c := range must(open(t, name).Conflicts(t.Context(), ontodb.AnnotationOptions{}))(t).Annotations.Conflicts {
			lists[i], ids = append(lists[i], fmt.Sprint(c.ID, c.Verdict, c.Reasons)), append(ids, c.ID)
		}
		slices.Sort(lists[i])
	}
	if !slices.Equal(lists[0], lists[1]) {
		t.Errorf("%d conflicts, which are not the %d of a fresh load", len(lists[0]), len(lists[1]))
	}
	return slices.Compact(slices.Sorted(slices.Values(ids)))
}

// requireReported fails unless a difference accounts for the conflicts before and after.
func requireReported(t *testing.T, d *ontodb.Difference, before, after []string) {
	t.Helper()
	ids := slices.Clone(before)
	for _, c := range d.ClearedAnnotations {
		ids = slices.DeleteFunc(ids, func(id string) bool { return id == c.ID })
	}
	for _, c := range d.Annotations.Conflicts {
		ids = append(ids, c.ID)
	}
	ids = slices.Compact(slices.Sorted(slices.Values(ids)))
	if !slices.Equal(ids, after) {
		t.Errorf("the report leads to %d conflicts, and there are %d", len(ids), len(after))
	}
}

func TestReleasesOfTheGeneOntology(t *testing.T) {
	if !*full {
		t.Skip("slow; run with -full")
	}
	ontology := func(name string) []string { return []string{corpus.Path(t, "go/ontology/"+name+".obo.gz")} }
	gaf := func(name string) []string { return []string{corpus.Path(t, "go/gaf/"+name+".gaf.gz")} }
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		t.Run("sync", func(t *testing.T) {
			target := dbtest.New(t, e).Target
			o := ontodb.Options{Ontologies: ontology("go-basic.2022-07.derived"), Data: gaf("goa_zebrafish.2014-10"), Source: "zebrafish"}
			must(ontodb.Load(t.Context(), target, o))(t)
			before := requireFreshLoad(t, target, o)
			o.Data = gaf("goa_zebrafish.2019-01")
			if _, err := ontodb.Sync(t.Context(), target, ontodb.SyncOptions{Options: o}); !errors.Is(err, ontodb.ErrShrinks) {
				t.Fatalf("without force: %v", err)
			}
			d := must(ontodb.Sync(t.Context(), target, ontodb.SyncOptions{Options: o, Force: true}))(t)
			requireReported(t, d, before, requireFreshLoad(t, target, o))
		})
		t.Run("migrate", func(t *testing.T) {
			target := dbtest.New(t, e).Target
			o := ontodb.Options{Ontologies: ontology("go.2012-01"), Data: gaf("sgd.2011-12")}
			must(ontodb.Load(t.Context(), target, o))(t)
			before := requireFreshLoad(t, target, o)
			for _, name := range []string{"go.2015-07", "go-basic.2022-07.derived"} {
				o.Ontologies = ontology(name)
				d := must(ontodb.Migrate(t.Context(), target, ontodb.MigrateOptions{Ontologies: o.Ontologies}))(t)
				after := requireFreshLoad(t, target, o)
				requireReported(t, d, before, after)
				before = after
			}
		})
	})
}

// In packed, the catalog says which statement serves each premise, so it must change with the layout.
func TestTriggersWorkAfterAChangeOfLayout(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		o := ontodb.Options{Schema: ontodb.Schema{Layout: "tables"}, Ontologies: []string{writeFile(t, "two.ttl", `@prefix : <http://example.org/two#> .
			@prefix owl: <http://www.w3.org/2002/07/owl#> . :A a owl:Class . :B a owl:Class .`)}}
		must(ontodb.Load(t.Context(), db.Target, o))(t)
		must(ontodb.Migrate(t.Context(), db.Target, ontodb.MigrateOptions{Schema: ontodb.Schema{Layout: "packed"}}))(t)
		pool := db.Open(t)
		must(pool.ExecContext(t.Context(), tellSQL, "x", "A", nil, 0))(t)
		must(pool.ExecContext(t.Context(), tellSQL, "y", "A", nil, 1))(t)
		if _, err := pool.ExecContext(t.Context(), tellSQL, "x", "A", nil, 1); err == nil || !strings.Contains(err.Error(), "ontodb 30001") {
			t.Errorf("a contradiction gave %v", err)
		}
	})
}
