package bench

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/scratch"
)

// Scale measures how time and memory grow with LUBM's universities: for a first
// load, and for a small one into the result. Its layout is tables by default.
type Scale struct {
	Options
	// Universities are the sizes to compare: by default 1 and 3, or with Full 1, 10 and 100.
	Universities []int
	Departments  int
	// FloorsUpTo is the most universities whose floors are timed, by default 20. The rows are held in memory for that.
	FloorsUpTo int
}

// smallLoad is the number of statements that are added to a full database.
const smallLoad = 1000

// Run conducts the study.
func (o Scale) Run(ctx context.Context) (*Report, error) {
	if len(o.Universities) == 0 {
		o.Universities = sized(o.Options, []int{1, 3}, []int{1, 10, 100})
	}
	if least := slices.Min(o.Universities); least < 1 {
		return nil, diag.New(diag.Usage, "there cannot be %d universities", least).Fix("give 1 or more")
	}
	if err := notNegative(map[string]int{"departments": o.Departments, "floors-up-to": o.FloorsUpTo}); err != nil {
		return nil, err
	}
	return conduct(ctx, "scale", o.Options, func(s *study) error {
		sizes := newTable("scale", "universities statements derived seconds us_per_statement peak_mb disk_mb small_load_ms note")
		floors := newTable("floors", "universities"+floorColumns)
		first := Plot{Name: "scale-load", Title: "LUBM: first load", XLabel: "universities", YLabel: "µs a statement", Bars: true, Series: []Series{{Name: "ontodb load"}, {Name: "write floor"}}}
		small := Plot{Name: "scale-small-load", Title: "LUBM: 1,000 more statements", XLabel: "universities", YLabel: "ms", Bars: true, Series: []Series{{Name: "ontodb load"}}}
		var cells []figures
		for _, n := range o.Universities {
			f, note, err := o.measure(ctx, s, n)
			if err != nil {
				return err
			}
			cells = append(cells, f)
			each := 1e6 / f.exact("statements").Median()
			sizes.add(map[string]Cell{
				"universities": Number(n), "statements": f.exact("statements"), "derived": f.exact("derived"), "seconds": f.measured("load"), "us_per_statement": f.scaled("load", each),
				"peak_mb": f.exact("memory"), "disk_mb": f.megabytes("bytes"), "small_load_ms": f.scaled("small", 1e3), "note": note,
			})
			floors.add(withFloors(f, map[string]Cell{"universities": Number(n)}))
			first.Categories = append(first.Categories, fmt.Sprint(n))
			first.Series[0].Y, first.Series[1].Y = append(first.Series[0].Y, f.scaled("load", each)), append(first.Series[1].Y, f.scaled("write", each))
			small.Categories, small.Series[0].Y = first.Categories, append(small.Series[0].Y, f.scaled("small", 1e3))
		}
		s.report.Tables, s.report.Plots = []Table{sizes, floors}, []Plot{first, small}
		s.note("A small load is %d statements of a new department of the first university. Each repeat has %d of them.", smallLoad, smallLoads)
		s.noteMemory()
		s.checked("seven inferred classes and properties have as many facts as the generator counted, and after the last small load as many more as the small loads give an empty database", cells...)
		return nil
	})
}

// smallLoads is how many follow each first load.
const smallLoads = 5

func (o Scale) measure(ctx context.Context, s *study, n int) (f figures, note Cell, err error) {
	stage := fmt.Sprintf("LUBM(%d)", n)
	s.show("generating "+stage, 0, 0)
	want, err := Universities{o.Seed, n, o.Departments}.write(ctx, s.dir)
	if err != nil {
		return nil, note, err
	}
	load := universityLoad(s.dir, o.Layout)
	additions := load
	if additions.Data, err = o.additions(s.dir); err != nil {
		return nil, note, err
	}
	added, err := s.reference(ctx, additions)
	if err != nil {
		return nil, note, err
	}
	grown := census{}
	for iri, facts := range want {
		grown[iri] = facts + added[iri]
	}
	db := kept{noFloors: n > cmp.Or(o.FloorsUpTo, 20)}
	defer func() { err = errors.Join(err, db.remove()) }()
	first := s.firstLoad(&db, load, func(_ *ontodb.Result, c census) error { return c.includes(want) })
	return s.repeat(ctx, stage, func(ctx context.Context, f figures) error {
		if err := first(ctx, f); err != nil {
			return err
		}
		return addSmall(ctx, db.DB, additions.Data, grown, f)
	})
}

func addSmall(ctx context.Context, db *scratch.DB, files []string, want census, f figures) error {
	for _, file := range files {
		_, seconds, err := timedLoad(ctx, db, ontodb.Options{Data: []string{file}})
		if err != nil {
			return err
		}
		f.add("small", seconds)
	}
	counts, err := takeCensus(ctx, db)
	if err != nil {
		return err
	}
	return counts.includes(want)
}

// additions writes the start of some departments that no generated university has.
func (o Scale) additions(dir string) (files []string, err error) {
	for i := range smallLoads {
		var text bytes.Buffer
		c := newCampus()
		c.out, c.random = bufio.NewWriter(&text), rand.New(rand.NewPCG(o.Seed, uint64(1<<32+i)))
		c.department(0, max(o.Departments, 25)+i)
		_ = c.out.Flush() // A buffer takes everything.
		files = append(files, filepath.Join(dir, fmt.Sprintf("addition%d.nt", i)))
		lines := slices.Collect(bytes.Lines(text.Bytes()))
		if err := os.WriteFile(files[i], bytes.Join(lines[:smallLoad], nil), 0o666); err != nil {
			return nil, err
		}
	}
	return files, nil
}
