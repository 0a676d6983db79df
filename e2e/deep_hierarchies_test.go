package e2e

import (
	"database/sql"
	"fmt"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/sqlgen"
)

// requireRefusal fails unless err is a trigger's refusal with the given code.
func requireRefusal(tb testing.TB, err error, code sqlgen.Refusal) {
	tb.Helper()
	if want := fmt.Sprintf("ontodb %d %s", code, code); err == nil || !strings.Contains(err.Error(), want) {
		tb.Fatalf("got %v, want %q", err, want)
	}
}

func TestChainOf200Subclasses(t *testing.T) {
	t.Parallel()
	var axioms strings.Builder
	for i := range 200 {
		fmt.Fprintf(&axioms, ":C%d rdfs:subClassOf :C%d .\n", i, i+1)
	}
	testTallHierarchy(t, axioms.String(), "C200", 201)
}

// There are 2^30 paths from the bottom to the top.
func TestThirtyStackedDiamonds(t *testing.T) {
	t.Parallel()
	var axioms strings.Builder
	for i := range 30 {
		fmt.Fprintf(&axioms, ":C%[1]d rdfs:subClassOf :L%[1]d, :R%[1]d . :L%[1]d rdfs:subClassOf :C%[2]d . :R%[1]d rdfs:subClassOf :C%[2]d .\n", i, i+1)
	}
	testTallHierarchy(t, axioms.String(), "C30", 91)
}

// testTallHierarchy passes facts from C0 up to top, and their negations down, by every way in.
func testTallHierarchy(t *testing.T, axioms, top string, classes int) {
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{
			Ontologies: []string{writeFile(t, "tall.ttl", prefixes+axioms)},
			Data:       []string{writeFile(t, "data.ttl", prefixes+":loaded a :C0 . :loadedOut a [ owl:complementOf :"+top+" ] .")},
			Schema:     ontodb.Schema{Layout: layout},
		}))(t)
		pool := db.Open(t)
		// A server parses the triggers once for each connection.
		pool.SetMaxOpenConns(1)
		members := []string{"loaded", "told"}
		must(pool.ExecContext(t.Context(), tellSQL+", (?, ?, ?, ?)", "told", "C0", nil, 0, "toldOut", top, nil, 1))(t)
		_, err := pool.ExecContext(t.Context(), tellSQL, "toldOut", "C0", nil, 0)
		requireRefusal(t, err, sqlgen.Conflict)
		if layout == "tables" {
			insertAtBothEnds(t, pool, "_"+strings.ToLower(top))
			members = append(members, "direct")
		}

		got := factSet(t, db.Target)
		if want := 2 * len(members) * classes; len(got) != want {
			t.Errorf("%d facts, want %d", len(got), want)
		}
		reader := open(t, db.Target)
		for _, who := range members {
			for _, f := range []string{top + "(" + who + ")", "not C0(" + who + "Out)"} {
				if must(reader.Explain(t.Context(), f))(t).Unsupported() || must(reader.ExplainLogged(t.Context(), f))(t).Unsupported() {
					t.Errorf("%s is unsupported", f)
				}
			}
		}
		if found := must(reader.IfAdded(t.Context(), "not "+top+"(told)"))(t); len(found.Conflicts) != 1 {
			t.Errorf("%d conflicts, want one for all the classes that it touches", len(found.Conflicts))
		}
	})
}

func insertAtBothEnds(t *testing.T, pool *sql.DB, negativeTop string) {
	must(pool.ExecContext(t.Context(), "INSERT INTO c0 (id) VALUES ('direct')"))(t)
	must(pool.ExecContext(t.Context(), "INSERT INTO "+negativeTop+" (id) VALUES ('directOut')"))(t)
	_, err := pool.ExecContext(t.Context(), "INSERT INTO "+negativeTop+" (id) VALUES ('direct')")
	requireRefusal(t, err, sqlgen.Conflict)
}
