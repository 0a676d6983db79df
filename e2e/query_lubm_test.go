package e2e

import (
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/erp"
)

func textOf(tb testing.TB, path string) string {
	tb.Helper()
	return string(must(os.ReadFile(path))(tb))
}

func lubmQuery(tb testing.TB, n int) string {
	tb.Helper()
	return textOf(tb, corpus.Path(tb, fmt.Sprintf("lubm/queries/q%02d.rq", n)))
}

// loadUniversities loads LUBM(1), and copies of it under the names of other universities.
func loadUniversities(tb testing.TB, e dbtest.Engine, layout string, universities int) *dbtest.DB {
	tb.Helper()
	files := must(filepath.Glob(filepath.Join(corpus.Path(tb, "lubm/data"), "*.owl")))(tb)
	for _, file := range slices.Clone(files) {
		for n := 1; n < universities; n++ {
			name := fmt.Sprint("University", 1000+n)
			files = append(files, writeFile(tb, name+filepath.Base(file), strings.ReplaceAll(textOf(tb, file), "University0.edu", name+".edu")))
		}
	}
	db := dbtest.New(tb, e)
	must(ontodb.Load(tb.Context(), db.Target, lubmOptions(tb, layout, files...)))(tb)
	return db
}

func TestLUBMAnswers(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		if e != dbtest.SQLite && !*full {
			t.Skip("slow; run with -full")
		}
		db := open(t, loadUniversities(t, e, layout, 1).Target)
		for n := 1; n <= 14; n++ {
			// The first line names the variables, or says that there are no answers.
			published := textOf(t, corpus.Path(t, fmt.Sprintf("lubm/answers/answers_query%d.txt", n)))
			lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(published, "\r", "")), "\n")
			solutions, _, err := solutionsOf(t, db, ontodb.Question{Text: lubmQuery(t, n)})
			var got []string
			for _, s := range solutions {
				var cells []string
				for name := range strings.FieldsSeq(lines[0]) {
					cells = append(cells, s[name].Value)
				}
				got = append(got, strings.Join(cells, "\t"))
			}
			slices.Sort(got)
			if want := slices.Sorted(slices.Values(lines[1:])); err != nil || !slices.Equal(got, want) {
				t.Errorf("query %d: %d answers, which are not the %d published; error %v", n, len(got), len(want), err)
			}
		}
	})
}

// contest times queries on one database.
type contest struct {
	db *ontodb.DB
	// ordered is a connection on which [joinInOrder] does as it says.
	conn, ordered *sql.Conn
	engine        dbtest.Engine
	// byHand maps each query's name to its SQL.
	byHand map[string]string
}

var joinInOrder = map[dbtest.Engine]string{
	dbtest.SQLite: " CROSS JOIN ", dbtest.Postgres: " JOIN ", dbtest.MariaDB: " STRAIGHT_JOIN ", dbtest.MySQL: " STRAIGHT_JOIN ",
}

func newContest(b *testing.B, db *dbtest.DB, layout string) *contest {
	pool := db.Open(b)
	conn := must(pool.Conn(b.Context()))(b)
	b.Cleanup(func() { _ = conn.Close() })
	c := &contest{db: open(b, db.Target), conn: conn, ordered: conn, engine: db.Engine, byHand: map[string]string{}}
	if db.Engine == dbtest.Postgres {
		c.ordered = must(pool.Conn(b.Context()))(b)
		b.Cleanup(func() { _ = c.ordered.Close() })
		must(c.ordered.ExecContext(b.Context(), "SELECT set_config('join_collapse_limit', '1', false), set_config('jit', 'off', false)"))(b)
	}
	ids := []string{"{by object}", ""}
	if db.Engine == dbtest.SQLite {
		ids[1] = "INDEXED BY ontodb_link_index_1"
	}
	for _, row := range rowsOf(b, pool, "SELECT name, id FROM ontodb_predicate") {
		ids = append(ids, "{"+row[0]+"}", row[1])
	}
	text := textOf(b, "testdata/handwritten/"+layout+".sql")
	for _, match := range regexp.MustCompile(`\{<(.*?)>\}`).FindAllStringSubmatch(text, -1) {
		// The file has the queries of all the data sets, so some of its individuals are absent.
		ids = append(ids, match[0], valueOf(b, pool, "SELECT max(id) FROM ontodb_node WHERE datatype = '' AND text = '"+match[1]+"'"))
	}
	text = strings.NewReplacer(ids...).Replace(text)
	for _, match := range regexp.MustCompile(`-- query (\S+)\n([^;]*)`).FindAllStringSubmatch(text, -1) {
		c.byHand[match[1]] = match[2]
	}
	settle(b, db)
	return c
}

// settle has a server gather its statistics now. Left alone it does so some time after a load, and its plans change.
func settle(tb testing.TB, db *dbtest.DB) {
	tb.Helper()
	switch db.Engine {
	case dbtest.SQLite:
	case dbtest.Postgres:
		rowsOf(tb, db.Open(tb), "VACUUM ANALYZE")
	default:
		pool := db.Open(tb)
		for _, row := range rowsOf(tb, pool, "SHOW FULL TABLES WHERE table_type = 'BASE TABLE'") {
			rowsOf(tb, pool, "ANALYZE TABLE `"+row[0]+"`")
		}
	}
}

func (*contest) countRows(b *testing.B, conn *sql.Conn, statement string) (n int) {
	rows, err := conn.QueryContext(b.Context(), statement)
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		n++
	}
	if err := rows.Err(); err != nil {
		b.Fatal(err)
	}
	return n
}

// run reports the least time of the compiled statement, of the best one by
// hand, and of the whole call, which parses, compiles and decodes too. They take
// turns, so that other work on the machine slows them alike.
func (c *contest) run(b *testing.B, name, text string) {
	var statement string
	var solutions int
	whole := func() int {
		solutions = 0
		err := c.db.SPARQL(b.Context(), ontodb.Question{Text: text}, func(a *ontodb.Answer) error {
			if statement == "" {
				for _, setting := range a.Session {
					must(c.conn.ExecContext(b.Context(), setting))(b)
				}
			}
			statement = a.SQL
			return a.Rows(func([]ontodb.Term) error { solutions++; return nil })
		})
		return must(solutions, err)(b)
	}
	whole()
	runners := []func() int{
		whole,
		func() int { return c.countRows(b, c.conn, statement) },
		func() int {
			return c.countRows(b, c.ordered, strings.ReplaceAll(c.byHand[name], " JOIN ", joinInOrder[c.engine]))
		},
		func() int { return c.countRows(b, c.conn, c.byHand[name]) },
	}
	least := slices.Repeat([]time.Duration{time.Hour}, len(runners))
	for b.Loop() {
		for i, run := range runners {
			if i == 3 && least[i] < time.Hour && least[i] > 5*least[2] {
				continue
			}
			// The second run has the caches to itself.
			for range 2 {
				start := time.Now()
				if n := run(); n != solutions {
					b.Fatalf("statement %d gives %d rows, and SPARQL %d", i, n, solutions)
				}
				least[i] = min(least[i], time.Since(start))
			}
		}
	}
	byHand := min(least[2], least[3])
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(least[0].Seconds()*1e3, "whole-ms")
	b.ReportMetric(least[1].Seconds()*1e3, "compiled-ms")
	b.ReportMetric(byHand.Seconds()*1e3, "hand-ms")
	b.ReportMetric(float64(least[1])/float64(byHand), "ratio")
	if c.engine == dbtest.Postgres {
		// There the written order holds only under a setting of the session, which also saves the time to plan.
		b.ReportMetric(float64(least[1])/float64(least[3]), "ratio-to-planned")
	}
}

func eachContest(b *testing.B, load func(*testing.B, dbtest.Engine, string) *dbtest.DB, run func(*testing.B, *contest)) {
	for _, e := range dbtest.Engines {
		for _, layout := range []string{"tables", "packed"} {
			b.Run(string(e)+"/"+layout, func(b *testing.B) { run(b, newContest(b, load(b, e, layout), layout)) })
		}
	}
}

func benchmarkLUBM(b *testing.B, universities int, numbers ...int) {
	load := func(b *testing.B, e dbtest.Engine, layout string) *dbtest.DB {
		return loadUniversities(b, e, layout, universities)
	}
	eachContest(b, load, func(b *testing.B, c *contest) {
		for _, n := range numbers {
			name := fmt.Sprintf("q%02d", n)
			b.Run(name, func(b *testing.B) { c.run(b, name, lubmQuery(b, n)) })
		}
	})
}

func BenchmarkQueryLUBM(b *testing.B) {
	benchmarkLUBM(b, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)
}

// The selective queries should take as long as they do on one university.
func BenchmarkQueryTenUniversities(b *testing.B) { benchmarkLUBM(b, 10, 1, 3, 4, 10) }

func BenchmarkQueryERP(b *testing.B) {
	load := func(b *testing.B, e dbtest.Engine, layout string) *dbtest.DB {
		db := dbtest.New(b, e)
		must(ontodb.Load(b.Context(), db.Target, ontodb.Options{
			Ontologies: []string{"../ontologies/erp.ttl"}, Data: []string{writeFile(b, "erp.csv", string(erp.CSV(100_000)))},
			Schema: ontodb.Schema{Layout: layout, Rules: []string{"../ontologies/erp.rules"}}, Tables: ontodb.TableOptions{Classes: []string{"Component"}},
		}))(b)
		return db
	}
	eachContest(b, load, func(b *testing.B, c *contest) {
		for _, name := range []string{"erp-frontal-positivity", "erp-left-occipital", "erp-n100-range"} {
			b.Run(name, func(b *testing.B) { c.run(b, name, textOf(b, "../ontologies/"+name+".rq")) })
		}
	})
}
