// Package bench generates ontologies and data, and measures what they cost on a database.
//
// A generator gives the same bytes for the same parameters. A study works in
// scratch databases that it removes, and checks a database's answers before it
// reports a time for it. A wrong answer fails the whole study.
//
// Each load is timed beside two yardsticks. The write floor is a sorted write of
// its final rows into their tables and indexes, with nothing to compute. The bare
// floor writes only the facts, as integers, with one primary key and one reverse index.
package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"runtime"
	"slices"
	"time"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/internal/scratch"
	"github.com/ontodb/ontodb/sqlgen"
)

// Options are common to all studies. The zero value runs a small one on SQLite.
type Options struct {
	// Target says where the scratch databases go: on the server of a postgres:// or mysql:// URL,
	// beside a file, in a directory, or if it is empty, in the temporary one. It is never opened itself.
	Target string
	// Full makes the defaults the sizes of the published studies.
	Full bool
	// Repeats is 3 by default.
	Repeats int
	// Limit bounds one repeat of one cell, with its checks and floors. The cell keeps the repeats before a late one.
	// It is 1 minute by default, and 15 with Full.
	Limit time.Duration
	// Layout is "tables" or "packed". Each study has its own default.
	Layout string
	Seed   uint64
	// Progress, if set, hears which cell is being measured, and how many of its repeats are done.
	Progress func(stage string, done, total int64)
}

// study is what the cells of one run share.
type study struct {
	Options
	report  *Report
	dialect sqlgen.Dialect
	driver  *engine.Driver
	// dir holds generated files.
	dir string
}

// conduct runs a study in a temporary directory.
func conduct(ctx context.Context, name string, o Options, run func(*study) error) (*Report, error) {
	if err := notNegative(map[string]int{"repeats": o.Repeats, "limit": cmp.Compare(o.Limit, 0)}); err != nil {
		return nil, err
	}
	if o.Layout != "" && !slices.Contains(layouts, o.Layout) {
		return nil, diag.New(diag.Usage, "--layout cannot be %q", o.Layout).Fix("choose tables or packed")
	}
	o.Repeats, o.Limit = cmp.Or(o.Repeats, 3), cmp.Or(o.Limit, sized(o, time.Minute, 15*time.Minute))
	s := &study{Options: o, report: &Report{Study: name, Machine: ThisMachine(), Repeats: o.Repeats}}
	err := s.scratch(ctx, func(db *scratch.DB) (err error) {
		s.dialect = db.Dialect()
		s.report.Machine.Engine, err = db.Version(ctx)
		return err
	})
	if err != nil {
		return nil, err
	}
	s.driver, err = registry.ForDialect(s.dialect)
	if err != nil {
		return nil, err
	}
	if s.dir, err = os.MkdirTemp("", "ontodb-bench-"); err != nil {
		return nil, err
	}
	if err := errors.Join(run(s), os.RemoveAll(s.dir)); err != nil {
		return nil, err
	}
	return s.report, nil
}

var layouts = []string{string(compiler.Tables), string(compiler.Packed)}

func sized[T any](o Options, small, full T) T {
	if o.Full {
		return full
	}
	return small
}

func notNegative(flags map[string]int) error {
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		if flags[name] < 0 {
			return diag.New(diag.Usage, "--%s cannot be negative", name).Fix("give a positive value, or leave it out")
		}
	}
	return nil
}

func (s *study) note(format string, args ...any) {
	s.report.Notes = append(s.report.Notes, fmt.Sprintf(format, args...))
}

// checked notes a check, unless none of the cells that make it has run.
func (s *study) checked(claim string, cells ...figures) {
	if slices.ContainsFunc(cells, figures.ran) {
		s.note("Checked: %s.", claim)
	}
}

func (s *study) show(stage string, done, total int) {
	if s.Progress != nil {
		s.Progress(stage, int64(done), int64(total))
	}
}

func (s *study) scratch(ctx context.Context, use func(*scratch.DB) error) error {
	db, err := scratch.New(ctx, s.Target)
	if err != nil {
		return err
	}
	err = use(db)
	return errors.Join(err, remove(db))
}

// errLeft is no consequence of a limit, so it ends a study even after one has passed.
var errLeft = errors.New("a scratch database is left behind")

func remove(db *scratch.DB) error {
	if err := db.Remove(); err != nil {
		return fmt.Errorf("%w: %w", errLeft, err)
	}
	return nil
}

// figures holds a cell's samples, by what they are of.
type figures map[string][]float64

func (f figures) add(name string, sample float64) { f[name] = append(f[name], sample) }

func (f figures) ran() bool { return len(f) > 0 }

// scaled returns a measurement in another unit.
func (f figures) scaled(name string, factor float64) Cell {
	var samples []float64
	for _, sample := range f[name] {
		samples = append(samples, sample*factor)
	}
	return Measured(samples)
}

func (f figures) measured(name string) Cell { return f.scaled(name, 1) }

// exact returns a figure that does not vary, such as a count.
func (f figures) exact(name string) Cell {
	if len(f[name]) == 0 {
		return Cell{}
	}
	return Number(f.measured(name).Median())
}

// ratio divides repeat by repeat, so that each yardstick is that of the same moment.
func ratio(above, below Cell) Cell {
	var samples []float64
	for i := range min(len(above.Samples), len(below.Samples)) {
		samples = append(samples, above.Samples[i]/below.Samples[i])
	}
	return Measured(samples)
}

// repeat measures a cell. If a repeat passes the limit, the figures are of those before it, and the note says so.
func (s *study) repeat(ctx context.Context, stage string, once func(context.Context, figures) error) (f figures, note Cell, err error) {
	f = figures{}
	for i := range s.Repeats {
		s.show(stage, i, s.Repeats)
		finished := maps.Clone(f)
		limited, cancel := context.WithTimeout(ctx, s.Limit)
		err := once(limited, f)
		late := limited.Err() != nil
		cancel()
		switch {
		case ctx.Err() != nil:
			return nil, Cell{}, errors.Join(ctx.Err(), err)
		case err != nil && late && !errors.Is(err, errWrong) && !errors.Is(err, errLeft):
			return finished, s.overLimit(i), nil
		case err != nil:
			return nil, Cell{}, fmt.Errorf("%s: %w", stage, err)
		}
	}
	return f, Cell{}, nil
}

func (s *study) overLimit(finished int) Cell {
	if finished == 0 {
		return Text("not run: over --limit " + s.Limit.String())
	}
	return Text(fmt.Sprintf("%d of %d runs: the next was over --limit %s", finished, s.Repeats, s.Limit))
}

// timed returns the seconds that work takes. It starts with no garbage from earlier work.
func timed(work func() error) (float64, error) {
	runtime.GC()
	start := time.Now()
	err := work()
	return time.Since(start).Seconds(), err
}

func timedLoad(ctx context.Context, db *scratch.DB, o ontodb.Options) (result *ontodb.Result, seconds float64, err error) {
	seconds, err = timed(func() (err error) {
		result, err = ontodb.Load(ctx, db.Target, o)
		return err
	})
	if errors.Is(err, ontodb.ErrRefused) && len(result.Violations) > 0 {
		err = diag.New(diag.Input, "the load was refused: %s", result.Violations[0].Cause).Fix("ontodb check lists every violation")
	}
	return result, seconds, err
}

// floors adds a sample of each.
func (s *study) floors(ctx context.Context, content *scratch.Content, f figures) error {
	for name, floor := range map[string]func(*scratch.DB, context.Context, *scratch.Content) (time.Duration, error){
		"write": (*scratch.DB).WriteFloor, "bare": (*scratch.DB).BareFloor,
	} {
		err := s.scratch(ctx, func(db *scratch.DB) error {
			runtime.GC()
			elapsed, err := floor(db, ctx, content)
			f.add(name, elapsed.Seconds())
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

const floorColumns = " load_s write_floor_s bare_floor_s x_write_floor x_bare_floor bytes_per_fact "

// withFloors adds the [floorColumns] to a row, from the figures load, write, bare, bytes and facts.
func withFloors(f figures, row map[string]Cell) map[string]Cell {
	load, write, bare := f.measured("load"), f.measured("write"), f.measured("bare")
	row["load_s"], row["write_floor_s"], row["bare_floor_s"] = load, write, bare
	row["x_write_floor"], row["x_bare_floor"] = ratio(load, write), ratio(load, bare)
	if facts := f.exact("facts").Median(); facts > 0 {
		row["bytes_per_fact"] = Number(int(f.exact("bytes").Median() / facts))
	}
	return row
}

// megabytes returns a size that was sampled in bytes.
func (f figures) megabytes(name string) Cell {
	if len(f[name]) == 0 {
		return Cell{}
	}
	return Number(f.exact(name).Median() / 1e6)
}

// kept is a scratch database that outlasts the repeat that made it.
type kept struct {
	*scratch.DB
	noFloors bool
}

func (k *kept) remove() error {
	db := k.DB
	k.DB = nil
	if db == nil {
		return nil
	}
	return remove(db)
}

func (k *kept) renew(ctx context.Context, near string) (err error) {
	if err = k.remove(); err == nil {
		k.DB, err = scratch.New(ctx, near)
	}
	return err
}

// noteMemory qualifies the figure memory of [study.firstLoad].
func (s *study) noteMemory() {
	if s.Repeats > 1 {
		s.note("The peak_mb of a load is of its first run alone, since later ones hold the rows for the floors.")
	}
}

// firstLoad returns a repeat that times a load into a new database, checks it, and times its floors.
// The memory is that of the first, before the rows for the floors are held.
func (s *study) firstLoad(db *kept, o ontodb.Options, check func(*ontodb.Result, census) error) func(context.Context, figures) error {
	var content *scratch.Content
	return func(ctx context.Context, f figures) error {
		if err := db.renew(ctx, s.Target); err != nil {
			return err
		}
		peak := watchMemory()
		result, seconds, err := timedLoad(ctx, db.DB, o)
		if megabytes := peak(); content == nil && megabytes > 0 {
			f.add("memory", megabytes)
		}
		if err != nil {
			return err
		}
		f.add("load", seconds)
		f.add("statements", float64(result.Statements))
		f.add("derived", float64(result.Inferred))
		counts, err := weigh(ctx, db.DB, f)
		if err == nil {
			err = check(result, counts)
		}
		if err == nil && content == nil && !db.noFloors {
			content, err = db.Content(ctx)
		}
		if err != nil || db.noFloors {
			return err
		}
		return s.floors(ctx, content, f)
	}
}
