package e2e

import (
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// The first link comes from a table, and the next from a client.
func TestReleasedDatabasesTakeSameAs(t *testing.T) {
	t.Parallel()
	eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		for _, format := range []string{"1", "2"} {
			db := fromFixture(t, e, layout, format)
			links := writeFile(t, "links.csv", "id,owl:sameAs\nmary,marie\n")
			must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Data: []string{links}}))(t)
			must(db.Open(t).ExecContext(t.Context(), tellSQL, "maria", "owl:sameAs", "marie", 0))(t)
			if p := must(open(t, db.Target).Explain(t.Context(), "sameAs(mary, maria)"))(t); len(p.Premises) == 0 {
				t.Errorf("in format %s the link is proved by %+v", format, p)
			}
		}
	})
}
