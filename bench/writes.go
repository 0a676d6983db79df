package bench

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/scratch"
)

// Writes measures what an application pays for one row: telling a class a new member, and
// untelling it, beside an insert into a table without triggers. It measures both layouts by default.
type Writes struct {
	Options
	// Ontologies are the files of one ontology. The default is the sisters example.
	Ontologies []string
	// Class names the class that is told. The default is Female in the example.
	// In another ontology it is Person, or without that a class of the median depth.
	Class string
	// Individuals are the numbers of members that the class has beforehand: by default 1,000, and with Full 100,000 too.
	Individuals []int
	// Rows is how many members each run tells and untells: by default 200, or 1,000 with Full.
	Rows int
}

// The kinds of write, which name their figures too.
const (
	plainInsert = "plain insert"
	tell        = "tell"
	untell      = "untell"
)

var writeKinds = []string{plainInsert, tell, untell}

// plainTable has a prefix that no term's table can have.
const plainTable = "ontodb_bench_plain"

// warmUpRows are written before the clock starts, so that the engine has opened its tables and compiled its triggers.
const warmUpRows = 5

// writeCosts is what was measured of one layout and size.
type writeCosts struct {
	layout      string
	individuals int
	// factsPerRow is how many facts a tell adds, with its own.
	factsPerRow float64
	figures     figures
	note        Cell
}

// Run conducts the study.
func (o Writes) Run(ctx context.Context) (*Report, error) {
	if len(o.Individuals) == 0 {
		o.Individuals = sized(o.Options, []int{1_000}, []int{1_000, 100_000})
	}
	o.Rows = cmp.Or(o.Rows, sized(o.Options, 200, 1_000))
	if err := notNegative(map[string]int{"individuals": slices.Min(o.Individuals), "rows": o.Rows}); err != nil {
		return nil, err
	}
	if err := rereadable(o.Ontologies); err != nil {
		return nil, err
	}
	return conduct(ctx, "writes", o.Options, func(s *study) error {
		class, err := o.chooseClass(ctx, s)
		if err != nil {
			return err
		}
		var all []writeCosts
		for _, individuals := range o.Individuals {
			costs, err := o.measureSize(ctx, s, class, individuals)
			if err != nil {
				return err
			}
			all = append(all, costs...)
		}
		o.tabulate(s, class, all)
		return nil
	})
}

// measureSize measures each layout, with so many members in the class.
func (o Writes) measureSize(ctx context.Context, s *study, class toldClass, individuals int) ([]writeCosts, error) {
	s.show(fmt.Sprintf("%d individuals: working out the answers", individuals), 0, 0)
	w := writeWork{class: class, rows: o.Rows, members: individuals}
	var err error
	_, w.afterTells, err = class.withMembers(ctx, s, individuals+o.Rows)
	if err != nil {
		return nil, err
	}
	w.start, w.afterUntells, err = class.withMembers(ctx, s, individuals)
	if err != nil {
		return nil, err
	}
	factsPerRow := float64(w.afterTells.total()-w.afterUntells.total()) / float64(o.Rows)

	var all []writeCosts
	for _, layout := range layouts {
		if o.Layout != "" && o.Layout != layout {
			continue
		}
		c := writeCosts{layout: layout, individuals: individuals, factsPerRow: factsPerRow}
		w.start.Schema.Layout = layout
		c.figures, c.note, err = w.measure(ctx, s, fmt.Sprintf("%d individuals, %s", individuals, layout))
		if err != nil {
			return nil, err
		}
		all = append(all, c)
	}
	return all, nil
}

// writeWork is the work of one cell.
type writeWork struct {
	class toldClass
	rows  int
	// start is the load that makes the database.
	start ontodb.Options
	// members counts the names that have been used, so that each tell is of a name that the database has never seen.
	members                  int
	afterTells, afterUntells census
}

// measure makes one database for all runs, since each untells what it has told.
func (w *writeWork) measure(ctx context.Context, s *study, stage string) (figures, Cell, error) {
	if note, tooMany := s.tooManyTables(w.class.program, w.start.Schema.Layout); tooMany {
		return nil, note, nil
	}
	var db kept
	f, note, err := s.repeat(ctx, stage, func(ctx context.Context, f figures) error {
		if db.DB == nil {
			if err := w.create(ctx, s, &db); err != nil {
				return err
			}
		}
		return w.run(ctx, db.DB, f)
	})
	return f, note, errors.Join(err, db.remove())
}

func (w *writeWork) create(ctx context.Context, s *study, db *kept) error {
	if err := db.renew(ctx, s.Target); err != nil {
		return err
	}
	if _, _, err := timedLoad(ctx, db.DB, w.start); err != nil {
		return err
	}
	return db.Client(ctx, func(conn *sql.Conn) error {
		_, err := conn.ExecContext(ctx, "CREATE TABLE "+plainTable+" (subject VARCHAR(190) NOT NULL PRIMARY KEY, predicate TEXT NOT NULL)")
		return err
	})
}

// newNames returns names that have not been used.
func (w *writeWork) newNames(n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = memberName(w.members + i)
	}
	w.members += n
	return names
}

// run adds a sample of each kind of write, in milliseconds a row.
func (w *writeWork) run(ctx context.Context, db *scratch.DB, f figures) error {
	tables := map[string]string{plainInsert: plainTable, tell: "ontodb_tell", untell: "ontodb_untell"}
	answers := map[string]census{tell: w.afterTells, untell: w.afterUntells}
	warmUp, measured := w.newNames(warmUpRows), w.newNames(w.rows)
	return db.Client(ctx, func(conn *sql.Conn) error {
		c := &client{ctx: ctx, conn: conn, survey: db.Dialect().Survey(), prepared: map[string]*sql.Stmt{}}
		defer c.close()
		for _, kind := range writeKinds {
			if err := w.send(c, tables[kind], warmUp); err != nil {
				return err
			}
		}
		for _, kind := range writeKinds {
			seconds, err := timed(func() error { return w.send(c, tables[kind], measured) })
			if err != nil {
				return err
			}
			if want, isChecked := answers[kind]; isChecked {
				if err := checkCensus(ctx, db, want); err != nil {
					return fmt.Errorf("after the %ss: %w", kind, err)
				}
			}
			f.add(kind, 1e3*seconds/float64(w.rows))
		}
		return nil
	})
}

// send inserts a row for each name. No transaction is open, so each is committed by itself.
func (w *writeWork) send(c *client, table string, names []string) error {
	insert := c.insertion(table, "subject", "predicate")
	for _, name := range names {
		if err := c.exec(insert, name, w.class.Name); err != nil {
			return err
		}
	}
	return nil
}

func (o Writes) tabulate(s *study, class toldClass, all []writeCosts) {
	table := newTable("writes", "class layout individuals write rows facts_per_row ms_per_row x_plain_insert note")
	plot := Plot{
		Name: "writes", Title: "Time to write one " + class.Name + ", a row to a transaction",
		XLabel: "layout, and the individuals that were there before", YLabel: "ms a row", Bars: true, LogY: true,
	}
	for _, kind := range writeKinds {
		plot.Series = append(plot.Series, Series{Name: kind})
	}
	var cells []figures
	for _, c := range all {
		cells = append(cells, c.figures)
		plot.Categories = append(plot.Categories, fmt.Sprintf("%s, %d", c.layout, c.individuals))
		for i, kind := range writeKinds {
			each := c.figures.measured(kind)
			row := map[string]Cell{
				"class": Text(class.Name), "layout": Text(c.layout), "individuals": Number(c.individuals),
				"write": Text(kind), "rows": Number(o.Rows), "ms_per_row": each, "note": c.note,
			}
			if kind != plainInsert {
				row["facts_per_row"] = Number(c.factsPerRow)
				row["x_plain_insert"] = ratio(each, c.figures.measured(plainInsert))
			}
			table.add(row)
			plot.Series[i].Y = append(plot.Series[i].Y, each)
		}
	}
	s.report.Tables, s.report.Plots = []Table{table}, []Plot{plot}
	s.note("Each row is a transaction of its own, sent by a prepared statement on a warm connection.")
	s.note("Every time includes a commit, so an engine that waits for the disk gives smaller ratios.")
	s.checked("after the tells and after the untells, each class and property has as many facts as in a bulk load into packed SQLite", cells...)
}
