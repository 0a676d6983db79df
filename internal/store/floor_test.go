package store

import (
	"database/sql"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/sqlgen"
)

// content is a table's rows in order of its primary key. A cell is an int64, a string or nil.
type content struct {
	table   string
	columns []string
	cells   []any
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// readContent returns a database's schema and all its rows.
func readContent(b *testing.B, target string) (schema *sqlgen.Schema, tables []content) {
	s, err := Open(target)
	check(b, err)
	defer func() { _ = s.Close() }()
	check(b, s.Read(b.Context(), func(v *Snapshot) error {
		schema = sqlgen.Plan(v.Program, s.dialect)
		for _, o := range schema.Tables {
			if o.Kind == "TABLE" {
				tables = append(tables, readTable(b, v.conn, o.Name))
			}
		}
		return nil
	}))
	return schema, tables
}

func readTable(b *testing.B, conn *sql.Conn, table string) content {
	// Without the order a server may read a smaller index instead.
	query := "SELECT * FROM " + table + map[string]string{"ontodb_member": " ORDER BY relation, subject", "ontodb_premise": " ORDER BY rule, place"}[table]
	rows, err := conn.QueryContext(b.Context(), query)
	check(b, err)
	defer func() { _ = rows.Close() }()
	types, err := rows.ColumnTypes()
	check(b, err)
	c := content{table: table}
	row, destinations := make([]any, len(types)), make([]any, len(types))
	for i, t := range types {
		c.columns, destinations[i] = append(c.columns, t.Name()), &row[i]
	}
	for rows.Next() {
		check(b, rows.Scan(destinations...))
		for i, cell := range row {
			if text, ok := cell.([]byte); ok {
				row[i] = string(text)
			}
		}
		c.cells = append(c.cells, row...)
	}
	check(b, rows.Err())
	return c
}

// timeWrite times the making of tables, a sorted write of their rows, and the making of their indexes.
func timeWrite(b *testing.B, e dbtest.Engine, tables []sqlgen.Object, contents []content, indexes []sqlgen.Object) time.Duration {
	db := dbtest.New(b, e)
	check(b, db.Open(b).PingContext(b.Context()))
	s, err := Open(db.Target)
	check(b, err)
	defer func() { _ = s.Close() }()
	start := time.Now()
	c := s.connect(b.Context())
	defer c.close()
	l := live{c, s.dialect}
	if e == dbtest.SQLite {
		c.exec(s.dialect.Begin(true)...)
	}
	if l.create(tables); e != dbtest.SQLite {
		c.exec(s.dialect.Begin(true)...)
	}
	l.fill(func(rows sqlgen.Rows) {
		for _, t := range contents {
			rows.Begin(t.table, t.columns...)
			for _, cell := range t.cells {
				switch cell := cell.(type) {
				case int64:
					rows.Int(cell)
				case string:
					rows.Text(cell)
				default:
					rows.Null()
				}
			}
		}
	})
	l.create(indexes)
	c.exec("COMMIT")
	check(b, c.err)
	return time.Since(start)
}

func only(kind string, objects []sqlgen.Object) []sqlgen.Object {
	return slices.DeleteFunc(slices.Clone(objects), func(o sqlgen.Object) bool { return o.Kind != kind })
}

// writeFloor is the time to write a packed database's final rows into its final indexes, with nothing to compute.
func writeFloor(b *testing.B, e dbtest.Engine, schema *sqlgen.Schema, contents []content) time.Duration {
	if schema.Program.Options.Layout != compiler.Packed {
		b.Fatal("the write floor is for the packed layout")
	}
	return timeWrite(b, e, only("TABLE", schema.Tables), contents, only("INDEX", schema.Logic))
}

// bareFloor is the time to write the class facts as integers, with one primary key and one reverse index. It also counts them.
func bareFloor(b *testing.B, e dbtest.Engine, contents []content) (time.Duration, int) {
	members := contents[slices.IndexFunc(contents, func(c content) bool { return c.table == "ontodb_member" })]
	ids := map[string]int64{}
	var pairs [][2]int64
	for row := range slices.Chunk(members.cells, len(members.columns)) {
		if name := row[1].(string); ids[name] == 0 {
			ids[name] = int64(len(ids) + 1)
		}
		pairs = append(pairs, [2]int64{row[0].(int64), ids[row[1].(string)]})
	}
	slices.SortFunc(pairs, func(p, q [2]int64) int { return slices.Compare(p[:], q[:]) })
	bare := content{table: "bare", columns: []string{"class", "id"}}
	for _, p := range pairs {
		bare.cells = append(bare.cells, p[0], p[1])
	}
	table, indexes := "CREATE TABLE bare (class INT, id INT, PRIMARY KEY (class, id), KEY (id))", []sqlgen.Object(nil)
	if e == dbtest.SQLite {
		table, indexes = "CREATE TABLE bare (class INT, id INT, PRIMARY KEY (class, id)) WITHOUT ROWID", []sqlgen.Object{{SQL: "CREATE INDEX reverse ON bare (id)"}}
	}
	return timeWrite(b, e, []sqlgen.Object{{SQL: table}}, []content{bare}, indexes), len(pairs)
}

// sizeOf returns the bytes that a database takes.
func sizeOf(b *testing.B, db *dbtest.DB) float64 {
	pool := db.Open(b)
	query := "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"
	if db.Engine != dbtest.SQLite {
		_, err := pool.ExecContext(b.Context(), "ANALYZE TABLE ontodb_member, ontodb_evidence, ontodb_assertion")
		check(b, err)
		query = "SELECT sum(data_length + index_length) FROM information_schema.tables WHERE table_schema = DATABASE()"
	}
	var text string
	check(b, pool.QueryRowContext(b.Context(), query).Scan(&text))
	size, err := strconv.ParseFloat(text, 64)
	check(b, err)
	return size
}
