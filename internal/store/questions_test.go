package store_test

import (
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/sqlgen"
)

// loadTree loads a binary tree of terms, and genes with a line on a leaf, every tenth also with a NOT line on another.
func loadTree(t *testing.T, db *dbtest.DB) {
	const terms, genes = 512, 3000
	var ontology, lines strings.Builder
	ontology.WriteString("format-version: 1.2\n\n[Term]\nid: GO:1\n")
	for n := 2; n < terms; n++ {
		fmt.Fprintf(&ontology, "\n[Term]\nid: GO:%d\nis_a: GO:%d\n", n, n/2)
	}
	const line = "X\t%d\ts\t%s\tGO:%d\tPMID:1\tIDA\t\tP\t\t\tgene\ttaxon:1\t20200101\tX\n"
	for gene := range genes {
		fmt.Fprintf(&lines, line, gene, "", terms/2+gene%(terms/2))
		if gene%10 == 0 {
			fmt.Fprintf(&lines, line, gene, "NOT", terms/2+(gene+1)%(terms/2))
		}
	}
	o := app.Options{Ontologies: []string{filepath.Join(t.TempDir(), "tree.obo")}, Data: []string{"-"}, Stdin: strings.NewReader(lines.String()), Schema: app.Schema{Layout: "packed"}}
	if err := os.WriteFile(o.Ontologies[0], []byte(ontology.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := app.Load(t.Context(), db.Target, o); err != nil {
		t.Fatal(err)
	}
}

// planOf returns each step of a query's plan, as the names and values of its columns.
func planOf(t *testing.T, pool *sql.DB, explain string) (steps []string) {
	rows, err := pool.QueryContext(t.Context(), explain)
	if err != nil {
		t.Fatal(err)
	}
	defer rows.Close()
	columns, _ := rows.Columns()
	for rows.Next() {
		cells := make([]any, len(columns))
		for i := range cells {
			cells[i] = new(sql.NullString)
		}
		if err := rows.Scan(cells...); err != nil {
			t.Fatal(err)
		}
		step := ""
		for i, cell := range cells {
			step += " " + columns[i] + "=" + cell.(*sql.NullString).String
		}
		steps = append(steps, step+" ")
	}
	if err := rows.Err(); err != nil {
		t.Fatal(err)
	}
	return steps
}

func TestLinesUnderATermAreLookedUp(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		loadTree(t, db)
		pool := db.Open(t)
		var class compiler.Relation
		if err := pool.QueryRowContext(t.Context(), "SELECT id FROM ontodb_predicate WHERE name = 'GO:100'").Scan(&class); err != nil {
			t.Fatal(err)
		}
		d, explain, byGene := sqlgen.MySQL, "EXPLAIN FORMAT=TRADITIONAL", ".ontodb_member.subject "
		switch e {
		case dbtest.SQLite:
			d, explain, byGene = sqlgen.SQLite, "EXPLAIN QUERY PLAN", "ontodb_evidence USING PRIMARY KEY (negated=? AND gene=?)"
		case dbtest.Postgres:
			d, explain, byGene = sqlgen.Postgres, "EXPLAIN", ") AND (gene = ANY ("
		}
		for _, condition := range store.ConditionsUnder(d, class) {
			plan := strings.Join(planOf(t, pool, explain+" SELECT * FROM ontodb_evidence WHERE "+condition+" ORDER BY negated, gene, change_no, seq"), "\n")
			scans := strings.Contains(plan, "=SCAN ") || strings.Contains(plan, " type=ALL ") || strings.Contains(plan, " type=index ") || strings.Contains(plan, "Seq Scan on ontodb_evidence")
			if scans || !strings.Contains(plan, byGene) {
				t.Errorf("%s\nis not a lookup by gene:\n%s", condition, plan)
			}
		}
	})
}
