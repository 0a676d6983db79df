package bench

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
)

func TestWritesAreTimedBesideAPlainInsert(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		r, err := Writes{Options: Options{Target: db.Target, Repeats: 2, Limit: time.Hour}, Individuals: []int{3}, Rows: 4}.Run(t.Context())
		check(t, err)
		var rows []string
		times, ratios := column(t, r, "writes", "ms_per_row"), column(t, r, "writes", "x_plain_insert")
		for i, write := range column(t, r, "writes", "write") {
			rows = append(rows, fmt.Sprint(column(t, r, "writes", "layout")[i].Text, " ", write.Text, column(t, r, "writes", "facts_per_row")[i].Samples))
			if len(times[i].Samples) != 2 || times[i].Median() <= 0 {
				t.Fatalf("row %d has the times %v", i, times[i])
			}
			if plain := times[i-i%3]; write.Text != plainInsert && ratios[i].Samples[1] != times[i].Samples[1]/plain.Samples[1] {
				t.Errorf("row %d has the ratios %v, for %v beside %v", i, ratios[i], times[i], plain)
			}
		}
		// A Female is a Person too. Her NULL row for hasSSN is no fact.
		want := "tables plain insert[], tables tell[2], tables untell[2], packed plain insert[], packed tell[2], packed untell[2]"
		if got := strings.Join(rows, ", "); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
		if left := leftovers(t, db); len(left) > 0 {
			t.Errorf("left behind: %v", left)
		}
	})
}

func TestWritesChooseAClass(t *testing.T) {
	const chain = `@prefix : <http://example.org/own#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:Top a owl:Class . :Middle rdfs:subClassOf :Top . :Low rdfs:subClassOf :Middle . :knows a owl:ObjectProperty .`
	for _, c := range []struct{ more, class, want string }{
		{"", "", "Middle"},
		{":Person rdfs:subClassOf :Low .", "", "Person"},
		{":Person rdfs:subClassOf owl:Nothing .", "", "Middle"},
		{"", "Low", "Low"},
		{"", "knows", "--class takes a class, and knows is a property"},
		{"", "Absent", `no class or property "Absent"`},
		{":Low rdfs:subClassOf owl:Nothing .", "Low", "refuses an individual that is only a member of Low"},
	} {
		path := filepath.Join(t.TempDir(), "own.ttl")
		check(t, os.WriteFile(path, []byte(chain+c.more), 0o600))
		class, err := Writes{Ontologies: []string{path}, Class: c.class}.chooseClass(t.Context(), &study{dir: t.TempDir()})
		if err == nil && class.Name != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %q and --class %q: got %v and %v, want %s", c.more, c.class, class.Predicate, err, c.want)
		}
	}
}

func TestWrongWritesGiveNoReport(t *testing.T) {
	_, err := conduct(t.Context(), "wrong", Options{Repeats: 1}, func(s *study) error {
		class, err := Writes{}.chooseClass(t.Context(), s)
		check(t, err)
		w := writeWork{class: class, rows: 2}
		_, w.afterTells, err = class.withMembers(t.Context(), s, 3)
		check(t, err)
		w.start, w.afterUntells, err = class.withMembers(t.Context(), s, 0)
		check(t, err)
		_, _, err = w.measure(t.Context(), s, "")
		return err
	})
	if !errors.Is(err, errWrong) || !strings.Contains(err.Error(), "Female has 2 facts, and should have 3") {
		t.Errorf("got %v", err)
	}
}
