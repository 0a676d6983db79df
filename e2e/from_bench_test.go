//go:build linux

package e2e

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
)

var fromRows = flag.Int("from-rows", 1_000_000, "how many rows BenchmarkLoadFromAServer loads")

// BenchmarkLoadFromAServer loads the same rows into SQLite from a table and from a CSV file. It reports their ratios of time and of peak memory.
func BenchmarkLoadFromAServer(b *testing.B) {
	program := buildCurrent(b)
	for _, e := range dbtest.Engines {
		if e == dbtest.SQLite {
			continue
		}
		b.Run(string(e), func(b *testing.B) {
			w, source := newWorkbench(b, program), dbtest.New(b, e)
			writeOrders(w, source, *fromRows)
			ontology := w.turtle("orders.ttl", `@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
:Order a owl:Class . :customer a owl:ObjectProperty .
:total a owl:DatatypeProperty ; rdfs:range xsd:decimal . :placed a owl:DatatypeProperty ; rdfs:range xsd:date .`)
			load := func(data ...string) (seconds, megabytes float64) {
				if err := os.RemoveAll(filepath.Join(w.dir, "bench.db")); err != nil {
					b.Fatal(err)
				}
				start := time.Now()
				cost := w.run("Loaded", append([]string{"load", "--ontology", ontology, "--class", "Order", "--prefix", "id=o", "--prefix", "customer=c"}, data...)...)
				return time.Since(start).Seconds(), cost.megabytes
			}
			for b.Loop() {
				csvTime, csvMemory := load("orders.csv")
				fromTime, fromMemory := load("--from", source.Target, "--table", "orders")
				b.ReportMetric(fromTime, "s-from")
				b.ReportMetric(fromMemory, "MB-from")
				b.ReportMetric(fromTime/csvTime, "x-csv-time")
				b.ReportMetric(fromMemory/csvMemory, "x-csv-memory")
			}
		})
	}
}

// writeOrders writes the same rows to the table orders and to orders.csv.
func writeOrders(w workbench, db *dbtest.DB, count int) {
	const rowsPerInsert = 10_000
	pool := db.Open(w.B)
	execute := func(statement string) {
		if _, err := pool.ExecContext(w.Context(), statement); err != nil {
			w.Fatal(err)
		}
	}
	execute("CREATE TABLE orders (id INTEGER PRIMARY KEY, customer INTEGER, total NUMERIC(9,2), placed DATE)")
	csv, rows := []byte("id,customer,total,placed\n"), []string(nil)
	for id := 1; id <= count; id++ {
		numbers := fmt.Sprintf("%d,%d,%d.%d5", id, id*7919%50_000, id*31%1000, id%10)
		day := time.Date(2020, 1, 1+id%1500, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
		csv, rows = fmt.Appendf(csv, "%s,%s\n", numbers, day), append(rows, "("+numbers+",'"+day+"')")
		if len(rows) == rowsPerInsert || id == count {
			execute("INSERT INTO orders VALUES " + strings.Join(rows, ","))
			rows = rows[:0]
		}
	}
	if err := os.WriteFile(filepath.Join(w.dir, "orders.csv"), csv, 0o600); err != nil {
		w.Fatal(err)
	}
}
