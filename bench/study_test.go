package bench

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
)

var full = flag.Bool("full", false, "also run every study on the servers, and LUBM on its published data")

func column(tb testing.TB, r *Report, table, name string) (cells []Cell) {
	tb.Helper()
	t := r.Tables[slices.IndexFunc(r.Tables, func(t Table) bool { return t.Name == table })]
	for _, row := range t.Rows {
		cells = append(cells, row[slices.Index(t.Columns, name)])
	}
	return cells
}

// leftovers lists the scratch databases near a target.
func leftovers(t *testing.T, db *dbtest.DB) []string {
	if db.Engine == dbtest.SQLite {
		found, err := filepath.Glob(filepath.Join(filepath.Dir(db.Target), "*"))
		check(t, err)
		return found
	}
	query := "SELECT coalesce(group_concat(schema_name SEPARATOR ' '), '') FROM information_schema.schemata WHERE schema_name LIKE '" + db.Name + "_bench%'"
	if db.Engine == dbtest.Postgres {
		query = "SELECT coalesce(string_agg(nspname, ' '), '') FROM pg_namespace WHERE nspname LIKE '%_bench_%'"
	}
	var names string
	check(t, db.Open(t).QueryRowContext(t.Context(), query).Scan(&names))
	return strings.Fields(names)
}

// Each study checks its own answers, so these only see that all of it ran. No time is asserted.
func TestStudies(t *testing.T) {
	type runner func(context.Context) (*Report, error)
	for name, study := range map[string]func(Options) runner{
		"load-cost": func(o Options) runner {
			return LoadCost{Options: o, Classes: []int{6}, Depths: []int{4}, Individuals: 200, Rows: 20, FirstLoad: true}.Run
		},
		"lubm": func(o Options) runner { return LUBM{Options: o, Departments: 1, Rows: 40}.Run },
		"scale": func(o Options) runner {
			o.Layout = "packed"
			return Scale{Options: o, Universities: []int{1}, Departments: 1}.Run
		},
		"annotations": func(o Options) runner { return Annotations{Options: o, Terms: 60, Lines: 500}.Run },
		"exchange":    func(o Options) runner { return Exchange{Options: o, Facts: []int{30}}.Run },
	} {
		t.Run(name, func(t *testing.T) {
			dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
				if e != dbtest.SQLite && !*full {
					t.Skip("slow; run with -full")
				}
				db := dbtest.New(t, e)
				r, err := study(Options{Target: db.Target, Repeats: 1, Limit: time.Hour})(t.Context())
				check(t, err)
				for _, table := range r.Tables {
					for _, row := range table.Rows {
						if i := slices.IndexFunc(row, func(c Cell) bool { return c.Measured && !(c.Median() > 0) }); i >= 0 {
							t.Errorf("%s has no %s", table.Name, table.Columns[i])
						}
					}
				}
				if !strings.HasPrefix(strings.ToLower(r.Machine.Engine), string(e)) || len(column(t, r, "floors", "x_write_floor")) == 0 || len(r.Plots) == 0 {
					t.Errorf("the report lacks its engine, floors or plots: %+v", r)
				}
				if left := leftovers(t, db); len(left) > 0 {
					t.Errorf("left behind: %v", left)
				}
			})
		})
	}
}

func TestViewsGiveThePublishedAnswers(t *testing.T) {
	if !*full {
		t.Skip("slow; run with -full")
	}
	data, err := filepath.Glob(filepath.Join(corpus.Path(t, "lubm/data"), "*.owl"))
	check(t, err)
	for _, s := range []LUBM{{}, {Ontologies: []string{corpus.Path(t, "lubm/univ-bench.owl")}, Queries: corpus.Path(t, "lubm/queries")}} {
		s.Data, s.Rows, s.Repeats = data, 100, 1
		r, err := s.Run(t.Context())
		check(t, err)
		for i, row := range corpus.Table(t, "lubm/expected-counts.tsv") {
			if got := fmt.Sprint(column(t, r, "queries", "answers")[i].Median()); got != row["answers"] {
				t.Errorf("query %d has %s answers, and should have %s", i+1, got, row["answers"])
			}
		}
	}
}

func TestOwnOntologyLeavesOutWhatItRefuses(t *testing.T) {
	path := filepath.Join(t.TempDir(), "own.ttl")
	check(t, os.WriteFile(path, []byte(`@prefix : <http://example.org/own#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:A a owl:Class ; owl:disjointWith :B . :B a owl:Class ; owl:equivalentClass :C . :C a owl:Class .
:Empty rdfs:subClassOf :A , :B . :resident a :B .`), 0o600))
	r, err := LoadCost{Options: Options{Repeats: 1, Layout: "packed"}, Ontologies: []string{path}, Individuals: 30}.Run(t.Context())
	check(t, err)
	if derived := column(t, r, "cost", "derived"); !strings.HasPrefix(r.Notes[0], "1 of the 4 classes got no individuals") || derived[0].Median() != derived[1].Median() || derived[0].Median() < 1 {
		t.Errorf("notes %q, derived facts %v", r.Notes, derived)
	}
}

func TestWhatTakesTooLongIsNotRun(t *testing.T) {
	db := dbtest.New(t, dbtest.SQLite)
	r, err := LoadCost{Options: Options{Target: db.Target, Limit: time.Nanosecond}, Classes: []int{6}, Depths: []int{3}, Individuals: 10, FirstLoad: true}.Run(t.Context())
	check(t, err)
	for i, c := range column(t, r, "cost", "ms_per_assertion") {
		if note := column(t, r, "cost", "note")[i].Text; !math.IsNaN(c.Median()) || !strings.HasPrefix(note, "not run") {
			t.Errorf("row %d has %v and the note %q", i, c, note)
		}
	}
	for i, note := range column(t, r, "floors", "note") {
		if !strings.HasPrefix(note.Text, "not run") {
			t.Errorf("row %d of the floors has the note %q", i, note.Text)
		}
	}
	if notes := strings.Join(r.Notes, "\n"); strings.Contains(notes, "Checked") {
		t.Errorf("nothing ran, and the notes are\n%s", notes)
	}
	if left := leftovers(t, db); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestLateRepeatKeepsTheFinishedOnes(t *testing.T) {
	s, runs := &study{Options: Options{Repeats: 3, Limit: time.Millisecond}}, 0.0
	f, note, err := s.repeat(t.Context(), "", func(ctx context.Context, f figures) error {
		runs++
		f.add("load", runs)
		if runs < 3 {
			return nil
		}
		<-ctx.Done()
		return ctx.Err()
	})
	check(t, err)
	if !slices.Equal(f["load"], []float64{1, 2}) || !strings.HasPrefix(note.Text, "2 of 3 runs") {
		t.Errorf("got %v and the note %q", f, note.Text)
	}
}

func TestTriggersAreTimedColdAndWarm(t *testing.T) {
	r, err := LoadCost{Options: Options{Repeats: 1, Layout: "packed"}, Classes: []int{3}, Individuals: 10}.Run(t.Context())
	check(t, err)
	cold, each := column(t, r, "cost", "cold_ms_per_assertion"), column(t, r, "cost", "ms_per_assertion")
	if len(cold[0].Samples) != 1 || cold[1].Measured || column(t, r, "floors", "triggers_x_bulk")[0].Median() != each[0].Median()/each[1].Median() {
		t.Errorf("the tables are %v", r.Tables)
	}
	if depths := column(t, r, "floors", "depth"); len(depths) != 1 || depths[0].Median() != 3 {
		t.Errorf("3 classes got the depths %v", depths)
	}
}

func TestInterruptedTreeLeavesNoFile(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	dir := t.TempDir()
	err := Tree{Classes: 5, Depth: 3, Individuals: 10}.Write(ctx, dir)
	if left, _ := os.ReadDir(dir); !errors.Is(err, context.Canceled) || len(left) > 0 {
		t.Errorf("got %v, and the files %v", err, left)
	}
}

func TestWrongAnswerGivesNoReport(t *testing.T) {
	tree := Tree{Classes: 5, Depth: 3, Individuals: 10}
	r, err := conduct(t.Context(), "wrong", Options{Repeats: 1}, func(s *study) error {
		x, err := LoadCost{Individuals: 10, Rows: 10}.generated(t.Context(), s, "", tree)
		check(t, err)
		// The database will lack the last individual.
		check(t, os.WriteFile(x.data, []byte(strings.Join(strings.SplitAfter(textOf(t, x.data), "\n")[:9], "")), 0o600))
		return LoadCost{Individuals: 10}.measure(t.Context(), s, &costs{specimen: x, layout: "packed"}, "")
	})
	if r != nil || !errors.Is(err, errWrong) || !strings.Contains(err.Error(), "C0 has 9 facts, and should have 10") {
		t.Errorf("got %v and %v", r, err)
	}
}

func TestReportFormats(t *testing.T) {
	times := []Cell{Measured([]float64{3, 1, 2}), Measured(nil)}
	r := &Report{Study: "s", Machine: Machine{Engine: "E 1", Cores: 2}, Repeats: 3,
		Tables: []Table{
			{"a", []string{"name", "ms"}, [][]Cell{{Text("=x"), times[0]}, {Text("y"), times[1]}}},
			{"b", []string{"name", "facts"}, [][]Cell{{Text("z"), Number(1234567)}}},
		},
		Plots: []Plot{{Name: "bars", Categories: []string{"x", "y"}, Bars: true, LogY: true, Series: []Series{{Name: "s", Y: times}}}, {Name: "empty"}},
	}
	written := func(format string) *bytes.Buffer {
		var out bytes.Buffer
		check(t, r.Write(&out, format))
		return &out
	}
	if text := written("table").String(); !strings.Contains(text, "=x     2 ±50%\ny     not run\n") || !strings.Contains(text, "E 1; 2 × CPU") {
		t.Errorf("the table is\n%s", text)
	}
	rows, err := csv.NewReader(written("csv")).ReadAll()
	check(t, err)
	if got := fmt.Sprint(rows[0], rows[1][2:4], rows[2][2:4], rows[3][:5]); got != "[table name ms ms_spread facts repeats machine] [2 50] [ ] [b z   1234567]" {
		t.Errorf("the CSV is %s", got)
	}
	var parsed struct {
		Tables struct {
			A []struct{ Ms *float64 }
		}
	}
	check(t, json.Unmarshal(written("json").Bytes(), &parsed))
	if *parsed.Tables.A[0].Ms != 2 || parsed.Tables.A[1].Ms != nil {
		t.Errorf("the JSON is %s", written("json"))
	}
	paths, err := r.WritePlots(t.TempDir())
	check(t, err)
	if len(paths) != 2 || !strings.Contains(textOf(t, paths[0]), "<svg") || !strings.Contains(textOf(t, paths[0]), "E 1; 2") {
		t.Fatalf("the plots are %v", paths)
	}
	_, err = png.Decode(strings.NewReader(textOf(t, paths[1])))
	check(t, err)
}
