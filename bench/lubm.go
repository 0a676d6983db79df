package bench

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/scratch"
)

// LUBM is the study behind Figure 5 of LePendu and Dou (2010): stored inferences
// against unfolded views, in load time, disk space and query time. Its layout is tables by default.
type LUBM struct {
	Options
	// Universities are generated unless there is Data: by default 1, or with Full the paper's 10 of 20 Departments.
	Universities, Departments int
	// Ontologies, Data and Queries, a directory of .rq files, each replace what is generated.
	Ontologies, Data []string
	Queries          string
	// Rows is how many statements also go in one by one: by default 2,000, or 20,000 with Full.
	Rows int
}

// lubmRun is the state of a LUBM study.
type lubmRun struct {
	*study
	load ontodb.Options
	// want is empty unless the data was generated.
	want        census
	views       *views
	queries     []lubmQuery
	sample      []statement
	afterSample census
}

type lubmQuery struct{ name, text, overViews string }

// Run conducts the study.
func (o LUBM) Run(ctx context.Context) (*Report, error) {
	if err := cmp.Or(notNegative(map[string]int{"universities": o.Universities, "departments": o.Departments, "rows": o.Rows}), rereadable(slices.Concat(o.Ontologies, o.Data))); err != nil {
		return nil, err
	}
	if len(o.Data) > 0 && o.Universities+o.Departments > 0 {
		return nil, diag.New(diag.Usage, "data files have their own universities").Fix("leave out the files, or --universities and --departments")
	}
	return conduct(ctx, "lubm", o.Options, func(s *study) error {
		r := &lubmRun{study: s}
		if err := r.prepare(ctx, o); err != nil {
			return err
		}
		return r.run(ctx)
	})
}

func universityLoad(dir, layout string) ontodb.Options {
	return ontodb.Options{
		Ontologies: []string{filepath.Join(dir, ontologyFile)}, Data: []string{filepath.Join(dir, dataFile)},
		Schema: ontodb.Schema{Layout: cmp.Or(layout, string(compiler.Tables)), DomainRange: "infer"},
	}
}

func (r *lubmRun) prepare(ctx context.Context, o LUBM) (err error) {
	r.show("generating", 0, 0)
	u := Universities{o.Seed, cmp.Or(o.Universities, sized(o.Options, 1, 10)), cmp.Or(o.Departments, sized(o.Options, 0, 20))}
	if len(o.Data) > 0 {
		u.Count, u.Departments = 1, 1
	}
	if r.want, err = u.write(ctx, r.dir); err != nil {
		return err
	}
	r.load = universityLoad(r.dir, o.Layout)
	if len(o.Ontologies) > 0 {
		r.load.Ontologies = o.Ontologies
	}
	if len(o.Data) > 0 {
		r.load.Data, r.want = o.Data, nil
	}
	program, err := compile(ctx, r.load)
	if err != nil {
		return err
	}
	if r.views, err = newViews(program, r.dialect); err != nil {
		return err
	}
	if err := r.readQueries(cmp.Or(o.Queries, filepath.Join(r.dir, "queries"))); err != nil {
		// The study's own queries are sound, and their files are about to go.
		if _, refused := errors.AsType[*diag.Diagnostic](err); refused && o.Queries == "" && len(o.Ontologies) > 0 {
			return diag.At(diag.Pos{File: o.Ontologies[0]}, diag.Input, "this ontology lacks terms that LUBM's queries ask for").
				Fix("give LUBM's ontology, or add --queries and data files in this one's terms, or measure it with bench load-cost")
		}
		return err
	}
	if r.sample, err = r.firstStatements(ctx, program, r.load.Data, cmp.Or(o.Rows, sized(o.Options, 2000, 20_000)), sampleFile); err != nil {
		return err
	}
	sample := r.load
	sample.Data = []string{filepath.Join(r.dir, sampleFile)}
	r.afterSample, err = r.reference(ctx, sample)
	return err
}

func (r *lubmRun) readQueries(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return diag.New(diag.Input, "cannot read the queries: %v", err).Fix("give --queries a directory of .rq files")
	}
	for _, entry := range entries {
		name, isQuery := strings.CutSuffix(entry.Name(), ".rq")
		if !isQuery {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		overViews, err := r.views.translate(string(text), path)
		if err != nil {
			return err
		}
		r.queries = append(r.queries, lubmQuery{name, string(text), overViews})
	}
	if len(r.queries) == 0 {
		return diag.At(diag.Pos{File: dir}, diag.Input, "this directory has no .rq files").Fix("give --queries the directory of LUBM's queries")
	}
	return nil
}

// checkpoints is how many points the curve of a load has.
const checkpoints = 10

func (r *lubmRun) checkpoint(i int) int { return max(1, len(r.sample)*i/checkpoints) }

// oneByOne measures a way to load the sample.
func (r *lubmRun) oneByOne(ctx context.Context, stage string, load func(context.Context, *scratch.DB, figures) ([]float64, error)) (figures, Cell, error) {
	return r.repeat(ctx, stage, func(ctx context.Context, f figures) error {
		return r.scratch(ctx, func(db *scratch.DB) error {
			elapsed, err := load(ctx, db, f)
			if err != nil {
				return err
			}
			for i := 1; i <= checkpoints; i++ {
				f.add(fmt.Sprint("after ", i), elapsed[r.checkpoint(i)-1])
			}
			f.add("load", elapsed[len(elapsed)-1])
			f.add("statements", float64(len(elapsed)))
			return nil
		})
	})
}

func weighViews(ctx context.Context, db *scratch.DB, f figures) error {
	size, err := db.Size(ctx)
	f.add("bytes", float64(size))
	f.add("derived", 0)
	return err
}

func (r *lubmRun) triggers(ctx context.Context, db *scratch.DB, f figures) ([]float64, error) {
	if _, _, err := timedLoad(ctx, db, ontodb.Options{Ontologies: r.load.Ontologies, Schema: r.load.Schema}); err != nil {
		return nil, err
	}
	passes, err := throughTriggers(ctx, db, r.sample, commit)
	if err != nil {
		return nil, err
	}
	counts, err := weigh(ctx, db, f)
	if err != nil {
		return nil, err
	}
	f.add("derived", float64(counts.total())-float64(len(r.sample)))
	return passes[0], counts.equals(r.afterSample)
}

func (r *lubmRun) viewsInBulk(ctx context.Context, db *scratch.DB, f figures) error {
	statements := 0
	seconds, err := timed(func() (err error) {
		statements, err = r.views.load(ctx, db, r.load.Data)
		return err
	})
	if err != nil {
		return err
	}
	if _, err := r.views.analyze(ctx, db); err != nil {
		return err
	}
	f.add("load", seconds)
	f.add("statements", float64(statements))
	return weighViews(ctx, db, f)
}

// way is how one system took its data.
type way struct {
	system, method string
	figures
	note Cell
}

func (r *lubmRun) run(ctx context.Context) (err error) {
	ways := []way{{system: "stored", method: "triggers"}, {system: "views", method: "row by row"}, {system: "stored", method: "bulk"}, {system: "views", method: "bulk"}}
	if ways[0].figures, ways[0].note, err = r.oneByOne(ctx, "triggers", r.triggers); err != nil {
		return err
	}
	ways[1].figures, ways[1].note, err = r.oneByOne(ctx, "views, row by row", func(ctx context.Context, db *scratch.DB, f figures) ([]float64, error) {
		elapsed, err := r.views.rowByRow(ctx, db, r.sample)
		if err != nil {
			return nil, err
		}
		return elapsed, weighViews(ctx, db, f)
	})
	if err != nil {
		return err
	}
	// The last database of each bulk load is kept for the queries.
	var stored, viewed kept
	defer func() { err = errors.Join(err, stored.remove(), viewed.remove()) }()
	check := func(_ *ontodb.Result, c census) error { return c.includes(r.want) }
	if ways[2].figures, ways[2].note, err = r.repeat(ctx, "bulk load", r.firstLoad(&stored, r.load, check)); err != nil {
		return err
	}
	ways[3].figures, ways[3].note, err = r.repeat(ctx, "views, in bulk", func(ctx context.Context, f figures) error {
		if err := viewed.renew(ctx, r.Target); err != nil {
			return err
		}
		return r.viewsInBulk(ctx, viewed.DB, f)
	})
	if err != nil {
		return err
	}
	contests := make([]contest, len(r.queries))
	for i, q := range r.queries {
		// A late repeat leaves its database unfinished.
		if cmp.Or(ways[2].note.Text, ways[3].note.Text) != "" {
			contests[i].note = "not run: a bulk load was over --limit " + r.Limit.String()
			continue
		}
		if contests[i], err = r.ask(ctx, q, stored.DB, viewed.DB); err != nil {
			return err
		}
	}
	r.tabulate(ways, contests)
	return nil
}

// contest is one query's figures on both systems.
type contest struct {
	figures
	note string
}

// ask checks that both systems give the same answers, which also warms their caches, and then times their SQL in turns.
func (r *lubmRun) ask(ctx context.Context, q lubmQuery, stored, viewed *scratch.DB) (contest, error) {
	var statement string
	var session, want []string
	f, note, err := r.repeat(ctx, "query "+q.name, func(ctx context.Context, f figures) (err error) {
		if statement == "" {
			if statement, session, want, err = storedAnswers(ctx, stored, q); err != nil {
				return err
			}
			var got []string
			if _, err = fetch(ctx, viewed, nil, q.overViews, func(row []string) { got = append(got, strings.Join(row, "\t")) }); err != nil {
				return err
			}
			slices.Sort(got)
			if !slices.Equal(got, want) {
				return fmt.Errorf("%w: the %d answers of the views are not the %d from stored inferences", errWrong, len(got), len(want))
			}
			if _, err := fetch(ctx, stored, session, statement, nil); err != nil {
				return err
			}
		}
		ours, err := fetch(ctx, stored, session, statement, nil)
		if err != nil {
			return err
		}
		theirs, err := fetch(ctx, viewed, nil, q.overViews, nil)
		f.add("stored", ours)
		f.add("views", theirs)
		f.add("answers", float64(len(want)))
		return err
	})
	return contest{f, note.Text}, err
}

// storedAnswers returns a query's SQL, what must run before it, and its answers in order.
func storedAnswers(ctx context.Context, stored *scratch.DB, q lubmQuery) (statement string, session, answers []string, err error) {
	db, err := ontodb.Open(ctx, stored.Target)
	if err != nil {
		return "", nil, nil, err
	}
	err = db.SPARQL(ctx, ontodb.Question{Text: q.text, File: q.name}, func(a *ontodb.Answer) error {
		statement, session = a.SQL, a.Session
		return a.Rows(func(terms []ontodb.Term) error {
			row := make([]string, len(terms))
			for i, t := range terms {
				row[i] = cmp.Or(t.Name, t.Value)
			}
			answers = append(answers, strings.Join(row, "\t"))
			return nil
		})
	})
	slices.Sort(answers)
	return statement, session, answers, errors.Join(err, db.Close())
}

// shortRun is the least time over which a query is measured. A quicker one runs several times, and gets their mean.
const shortRun = 20 * time.Millisecond

// fetch returns the seconds that a statement takes to give all its rows. With visit, it runs once, and hands each over.
func fetch(ctx context.Context, db *scratch.DB, session []string, statement string, visit func([]string)) (seconds float64, err error) {
	err = db.Client(ctx, func(conn *sql.Conn) error {
		for _, setting := range session {
			if _, err := conn.ExecContext(ctx, setting); err != nil {
				return err
			}
		}
		for start, runs := time.Now(), 1; ; runs++ {
			if err := readRows(ctx, conn, statement, visit); err != nil {
				return err
			}
			if elapsed := time.Since(start); visit != nil || elapsed >= shortRun {
				seconds = elapsed.Seconds() / float64(runs)
				return nil
			}
		}
	})
	return seconds, err
}

func readRows(ctx context.Context, conn *sql.Conn, statement string, visit func([]string)) error {
	rows, err := conn.QueryContext(ctx, statement)
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }()
	columns, err := rows.Columns()
	cells, row, destinations := make([]sql.NullString, len(columns)), make([]string, len(columns)), make([]any, len(columns))
	for i := range cells {
		destinations[i] = &cells[i]
	}
	for err == nil && rows.Next() {
		if visit != nil {
			err = rows.Scan(destinations...)
			for i, cell := range cells {
				row[i] = cell.String
			}
			visit(row)
		}
	}
	return errors.Join(err, rows.Err())
}

func (r *lubmRun) tabulate(ways []way, contests []contest) {
	loads := newTable("load", "system method statements derived seconds ms_per_statement disk_mb note")
	curve := Plot{Name: "lubm-load", Title: "LUBM: load time, row by row", XLabel: "statements", YLabel: "seconds"}
	disk := Plot{Name: "lubm-disk", Title: "LUBM: disk space", YLabel: "MB", Categories: []string{"all the data"}, Bars: true}
	for _, w := range ways {
		statements := w.exact("statements")
		loads.add(map[string]Cell{
			"system": Text(w.system), "method": Text(w.method), "statements": statements, "derived": w.exact("derived"), "seconds": w.measured("load"),
			"ms_per_statement": w.scaled("load", 1e3/statements.Median()), "disk_mb": w.megabytes("bytes"), "note": w.note,
		})
		if w.method == "bulk" {
			disk.Series = append(disk.Series, Series{Name: w.system, Y: []Cell{w.megabytes("bytes")}})
			continue
		}
		line := Series{Name: w.system + ", " + w.method}
		if w.ran() {
			line.X, line.Y = []float64{0}, []Cell{Number(0)}
		}
		for i := 1; i <= checkpoints; i++ {
			line.X, line.Y = append(line.X, float64(r.checkpoint(i))), append(line.Y, w.measured(fmt.Sprint("after ", i)))
		}
		curve.Series = append(curve.Series, line)
	}
	floors := newTable("floors", "layout"+floorColumns+"peak_mb")
	floors.add(withFloors(ways[2].figures, map[string]Cell{"layout": Text(r.load.Schema.Layout), "peak_mb": ways[2].exact("memory")}))

	queries := newTable("queries", "query answers stored_ms views_ms views_x_stored note")
	bars := Plot{Name: "lubm-queries", Title: "LUBM: query time", XLabel: "query", YLabel: "ms", Bars: true, LogY: true, Series: []Series{{Name: "stored inferences"}, {Name: "unfolded views"}}}
	var asked []figures
	for i, c := range contests {
		asked = append(asked, c.figures)
		stored, views := c.scaled("stored", 1e3), c.scaled("views", 1e3)
		queries.add(map[string]Cell{
			"query": Text(r.queries[i].name), "answers": c.exact("answers"), "stored_ms": stored, "views_ms": views, "views_x_stored": ratio(views, stored), "note": Text(c.note),
		})
		bars.Categories, bars.Series[0].Y, bars.Series[1].Y = append(bars.Categories, r.queries[i].name), append(bars.Series[0].Y, stored), append(bars.Series[1].Y, views)
	}
	r.report.Tables, r.report.Plots = []Table{loads, floors, queries}, []Plot{curve, disk, bars}
	r.note("Stored is ontodb, which also keeps a log and a record of each statement. Views store only what is asserted, and unfold the rules in each query.")
	r.note("A view over a hierarchy is a UNION, which the engine materialises for a join. The ratios include that, even where a query has few answers.")
	r.note("Row by row, the first statements fill an empty schema in one transaction, which includes compiling each statement and its triggers once. A bulk load reads all the data, and makes its schema too.")
	r.noteMemory()
	r.checked("both systems give the same answers to each query that has a time", asked...)
	r.checked("the triggers give as many facts of each term as a bulk load", ways[0].figures)
}
