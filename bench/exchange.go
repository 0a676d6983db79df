package bench

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/scratch"
)

// Exchange is the OntoDB paper's Figure 10: the time that ever more data takes from the
// source of the Teacher-Student example into its target. Its layout is tables by default.
type Exchange struct {
	Options
	// Facts are how many are to cross: by default 1,000 to 100,000, or with Full to a million.
	Facts []int
}

const (
	faculty = "http://example.org/faculty#"
	school  = "http://example.org/school#"
	// Each member of the faculty crosses as a person, a teacher and a full name.
	factsPerTeacher = 3
)

// Run conducts the study.
func (o Exchange) Run(ctx context.Context) (*Report, error) {
	if len(o.Facts) == 0 {
		o.Facts = sized(o.Options, []int{1_000, 10_000, 100_000}, []int{1_000, 10_000, 100_000, 1_000_000})
	}
	if least := slices.Min(o.Facts); least < 1 {
		return nil, diag.New(diag.Usage, "there cannot be %d facts", least).Fix("give 1 or more")
	}
	return conduct(ctx, "exchange", o.Options, func(s *study) error {
		for _, name := range []string{"faculty.ttl", "school.ttl", "faculty-school.swrl"} {
			if _, err := s.copyExample(name); err != nil {
				return err
			}
		}
		table := newTable("exchange", "facts source_seconds run_seconds direct_seconds run_to_direct us_per_fact peak_mb note")
		floors := newTable("floors", "facts"+floorColumns)
		plot := Plot{Name: "exchange", Title: "Teacher-Student exchange", XLabel: "facts that cross", YLabel: "seconds", LogY: true,
			Series: []Series{{Name: "load the source"}, {Name: "exchange run"}, {Name: "load the target directly"}}}
		var cells []figures
		for _, n := range o.Facts {
			teachers := (n + factsPerTeacher - 1) / factsPerTeacher
			if err := writeTeachers(s.dir, teachers); err != nil {
				return err
			}
			f, note, err := s.repeat(ctx, fmt.Sprintf("%d facts", n), func(ctx context.Context, f figures) error { return s.cross(ctx, teachers, f) })
			if err != nil {
				return err
			}
			table.add(map[string]Cell{
				"facts": Number(factsPerTeacher * teachers), "source_seconds": f.measured("source"), "run_seconds": f.measured("run"), "direct_seconds": f.measured("direct"),
				"run_to_direct": ratio(f.measured("run"), f.measured("direct")), "us_per_fact": f.scaled("run", 1e6/float64(factsPerTeacher*teachers)), "peak_mb": f.exact("memory"), "note": note,
			})
			cells = append(cells, f)
			if f.ran() {
				f["load"] = f["run"]
			}
			floors.add(withFloors(f, map[string]Cell{"facts": Number(factsPerTeacher * teachers)}))
			plot.Categories = append(plot.Categories, fmt.Sprint(n))
			for i, name := range []string{"source", "run", "direct"} {
				plot.Series[i].Y = append(plot.Series[i].Y, f.measured(name))
			}
		}
		s.report.Tables, s.report.Plots = []Table{table, floors}, []Plot{plot}
		s.note("Loading the source includes its inferences and its queue. The time a fact and the memory are those of the run.")
		s.note("The floors are those of the direct load's rows, and the load beside them is the run.")
		s.checked("the target has the facts of the direct load, which are as many as were generated", cells...)
		return nil
	})
}

// writeTeachers writes the same people in the source's terms and in the target's.
func writeTeachers(dir string, n int) error {
	return errors.Join(writeFile(dir, "source.nt", func(w *bufio.Writer) {
		for i := range n {
			fmt.Fprintf(w, "<%[1]sp%[2]d> <%[3]s> <%[1]sProfessor> .\n<%[1]sp%[2]d> <%[1]sfirstname> \"F%[2]d\" .\n<%[1]sp%[2]d> <%[1]slastname> \"L%[2]d\" .\n", faculty, i, rdfType)
		}
	}), writeFile(dir, "direct.nt", func(w *bufio.Writer) {
		for i := range n {
			fmt.Fprintf(w, "<%[1]sp%[2]d> <%[3]s> <%[4]sPerson> .\n<%[1]sp%[2]d> <%[3]s> <%[4]sTeacher> .\n<%[1]sp%[2]d> <%[4]sfullname> \"F%[2]d L%[2]d\" .\n", faculty, i, rdfType, school)
		}
	}))
}

// compiled runs a function on a new database of an ontology in the study's directory.
func (s *study) compiled(ctx context.Context, ontology string, use func(*scratch.DB) error) error {
	return s.scratch(ctx, func(db *scratch.DB) error {
		if _, err := ontodb.Load(ctx, db.Target, ontodb.Options{Ontologies: []string{filepath.Join(s.dir, ontology)}, Schema: ontodb.Schema{Layout: s.Layout}}); err != nil {
			return err
		}
		return use(db)
	})
}

func (s *study) cross(ctx context.Context, teachers int, f figures) error {
	load := func(db *scratch.DB, name string) error {
		_, seconds, err := timedLoad(ctx, db, ontodb.Options{Data: []string{filepath.Join(s.dir, name+".nt")}})
		f.add(name, seconds)
		return err
	}
	want := census{school + "Person": int64(teachers), school + "Teacher": int64(teachers), school + "fullname": int64(teachers)}
	err := s.compiled(ctx, "faculty.ttl", func(source *scratch.DB) error {
		return s.compiled(ctx, "school.ttl", func(target *scratch.DB) error {
			if _, err := ontodb.AddBridge(ctx, source.Target, ontodb.BridgeOptions{Name: "staff", Target: target.Target, Rules: filepath.Join(s.dir, "faculty-school.swrl")}); err != nil {
				return err
			}
			if err := load(source, "source"); err != nil {
				return err
			}
			peak := watchMemory()
			seconds, err := timed(func() error {
				deliveries, err := ontodb.Exchange(ctx, source.Target, ontodb.ExchangeOptions{})
				for _, d := range deliveries {
					err = errors.Join(err, d.Err)
				}
				return err
			})
			if megabytes := peak(); megabytes > 0 {
				f.add("memory", megabytes)
			}
			f.add("run", seconds)
			if err != nil {
				return err
			}
			counts, err := takeCensus(ctx, target)
			if err != nil {
				return err
			}
			return counts.equals(want)
		})
	})
	if err != nil {
		return err
	}
	return s.compiled(ctx, "school.ttl", func(direct *scratch.DB) error {
		before, err := direct.Content(ctx)
		if err != nil {
			return err
		}
		if err := load(direct, "direct"); err != nil {
			return err
		}
		counts, err := weigh(ctx, direct, f)
		if err != nil {
			return err
		}
		after, err := direct.Content(ctx)
		if err = errors.Join(err, counts.equals(want)); err != nil {
			return err
		}
		return s.floors(ctx, after.Since(before), f)
	})
}
