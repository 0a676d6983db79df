package app

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/store"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func writeFile(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	check(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

func openDB(t *testing.T, target string) *DB {
	t.Helper()
	db, err := Open(t.Context(), target)
	check(t, err)
	t.Cleanup(func() { _ = db.Close() })
	return db
}

// tree is an ontology in which each term X:n is below X:n/2.
func tree(terms int) string {
	var text strings.Builder
	text.WriteString("format-version: 1.2\nontology: x\n")
	for n := 1; n <= terms; n++ {
		fmt.Fprintf(&text, "\n[Term]\nid: X:%04d\nname: term %d\n", n, n)
		if n > 1 {
			fmt.Fprintf(&text, "is_a: X:%04d\n", n/2)
		}
	}
	return text.String()
}

func gafLine(gene, qualifier, term string) string {
	return strings.Join([]string{"DB", gene, gene, qualifier, term, "PMID:1", "IDA", "", "P", "", "", "protein", "taxon:1", "20200101", "DB", "", ""}, "\t") + "\n"
}

func writeGAF(t *testing.T, name string, lines ...string) string {
	return writeFile(t, name, "!gaf-version: 2.2\n"+strings.Join(lines, ""))
}

// The last page of the stored Program is lost, so any command that reads the whole fails.
func TestSmallCommandsReadOnlyWhatTheyTouch(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		ctx, database := t.Context(), dbtest.New(t, e)
		first := writeGAF(t, "first.gaf", gafLine("a", "involved_in", "X:0200"), gafLine("a", "NOT|involved_in", "X:0050"), gafLine("b", "involved_in", "X:0130"))
		_, err := Load(ctx, database.Target, Options{Ontologies: []string{writeFile(t, "x.obo", tree(1200))}, Data: []string{first}})
		check(t, err)
		client := database.Open(t)
		var last int
		check(t, client.QueryRowContext(ctx, "SELECT max(part) FROM ontodb_program").Scan(&last))
		_, err = client.ExecContext(ctx, "DELETE FROM ontodb_program WHERE part = ?", last)
		check(t, err)
		db := openDB(t, database.Target)
		if _, err := db.Program(ctx); err == nil || !strings.Contains(err.Error(), "damaged") {
			t.Fatalf("reading the whole Program gave %v", err)
		}

		for _, fact := range []string{"X:0065(DB:b)", "'term 65'(DB:b)", "<http://purl.obolibrary.org/obo/X_0065>(DB:b)"} {
			proof, err := db.Explain(ctx, fact)
			check(t, err)
			if len(proof.Axioms) != 1 || proof.Axioms[0].Text != "X:0130 SubClassOf X:0065" {
				t.Errorf("%s rests on %+v", fact, proof.Axioms)
			}
		}
		triples := writeFile(t, "c.ttl", "<http://example.org/c> a <http://purl.obolibrary.org/obo/X_0016> .")
		loaded, err := LoadBriefly(ctx, database.Target, Options{Data: []string{triples}})
		check(t, err)
		if loaded.Inferred != 4 {
			t.Errorf("a member of a term with 4 ancestors gave %d facts", loaded.Inferred)
		}
		loaded, err = LoadBriefly(ctx, database.Target, Options{Data: []string{writeGAF(t, "second.gaf", gafLine("a", "involved_in", "X:0101"))}})
		check(t, err)
		if pairs := loaded.Annotations; len(pairs.Conflicts) != 1 || pairs.Known != 1 || pairs.Terms != 1200 {
			t.Errorf("a second line below the NOT line gave %+v", pairs)
		}
		retracted, err := RetractBriefly(ctx, database.Target, RetractOptions{Facts: []string{"X:0200(DB:a)"}})
		check(t, err)
		if retracted.FactsRemoved != 2 || len(retracted.ClearedAnnotations) != 1 {
			t.Errorf("the retraction removed %d facts, and cleared %+v", retracted.FactsRemoved, retracted.ClearedAnnotations)
		}
		moved := Options{Source: "second.gaf", Data: []string{writeGAF(t, "second.gaf", gafLine("a", "involved_in", "X:0100"))}}
		synced, err := SyncBriefly(ctx, database.Target, SyncOptions{Options: moved, Force: true})
		check(t, err)
		if synced.FactsAdded != 1 || synced.FactsRemoved != 1 {
			t.Errorf("moving a line to a sibling added %d facts and removed %d", synced.FactsAdded, synced.FactsRemoved)
		}
		updated, err := db.Update(ctx, UpdateRequest{Text: "INSERT DATA { :d a X:0009 } ; INSERT { :e a X:0002 } WHERE { :d a X:0004 } ; DELETE WHERE { :d a ?c }", ListFacts: true})
		check(t, err)
		if len(updated.Gained) != 2 || len(updated.Lost) != 0 {
			t.Errorf("the update gained %v and lost %v", updated.Gained, updated.Lost)
		}
		description, err := db.Describe(ctx)
		check(t, err)
		if description.Tally.Classes != 1200 || description.Facts != 8+5+7+2 {
			t.Errorf("the database has %+v and %d facts", description.Tally, description.Facts)
		}
	})
}

const staff = `Prefix: : <http://example.org/>
Ontology: <http://example.org/>
ObjectProperty: worksFor
  Domain: Employee
Class: Person
Class: Office
Class: Employee
  SubClassOf: Person, worksFor some Office
  DisjointWith: Office
`

func TestRecordedTotalsAreThoseCounted(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		ctx, database := t.Context(), dbtest.New(t, e)
		data := func(text string) Options {
			return Options{Source: "staff", Data: []string{writeFile(t, "staff.ttl", "@prefix : <http://example.org/> . "+text)}}
		}
		compare := func(_ any, err error) {
			t.Helper()
			check(t, err)
			check(t, openDB(t, database.Target).store.ReadInPart(ctx, func(v *store.Snapshot) error {
				tally, totals := catalog.TallyOf(v.Program), v.Totals()
				if counted := v.CountTotals(); !reflect.DeepEqual(totals, counted) {
					t.Errorf("the totals are %+v, and a count gives %+v", totals, counted)
				}
				v.Program.ReadAll()
				if counted := catalog.TallyOf(v.Program); tally != counted {
					t.Errorf("the tally is %+v, and a count gives %+v", tally, counted)
				}
				return nil
			}))
		}
		first := data(":ann a :Employee . :bob a :Employee .")
		first.Ontologies, first.Schema.Layout = []string{writeFile(t, "staff.omn", staff)}, "packed"
		compare(Load(ctx, database.Target, first))
		compare(Load(ctx, database.Target, data(":ann a :Person ; :worksFor :hq . :hq a :Office .")))
		compare(openDB(t, database.Target).Update(ctx, UpdateRequest{Text: "COPY DEFAULT TO :g ; INSERT { :eve a ?c } WHERE { :bob a ?c } ; DROP GRAPH :g"}))
		compare(Retract(ctx, database.Target, RetractOptions{Facts: []string{"Employee(ann)", "Person(ann)"}}))
		compare(Sync(ctx, database.Target, SyncOptions{Options: data(":bob a :Employee, :Person . :cy a :Office ."), Force: true}))
		compare(database.Open(t).ExecContext(ctx, "INSERT INTO ontodb_tell (subject, predicate) VALUES ('dee', 'Employee')"))
		compare(Retract(ctx, database.Target, RetractOptions{Facts: []string{"Person(bob)"}}))
		compare(Migrate(ctx, database.Target, MigrateOptions{Ontologies: []string{writeFile(t, "staff.omn", strings.Replace(staff, "Person, ", "", 1))}}))
		compare(database.Open(t).ExecContext(ctx, "INSERT INTO ontodb_untell (subject, predicate) VALUES ('dee', 'Employee')"))
	})
}
