package e2e

import (
	"errors"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

func TestAMigrationClassifiesTheOntologyOfAnEarlierRelease(t *testing.T) {
	t.Parallel()
	eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := fromFixture(t, e, layout, "2")
		stored := open(t, db.Target)
		blamesRelease := func() bool {
			_, err := stored.Explain(t.Context(), "Male(mary)")
			if !errors.Is(err, ontodb.ErrNotProvable) {
				t.Fatalf("a fact that does not hold gave %v", err)
			}
			return strings.Contains(err.Error(), "an earlier release")
		}
		stated := ontodb.Question{Text: "SELECT * { ?c rdfs:subClassOf ?d }", Asserted: true}
		if err := stored.SPARQL(t.Context(), stated, func(*ontodb.Answer) error { return nil }); err != nil {
			t.Errorf("the stated parents gave %v", err)
		}
		if !blamesRelease() {
			t.Error("there is no warning")
		}
		must(ontodb.Migrate(t.Context(), db.Target, ontodb.MigrateOptions{Ontologies: []string{"../ontologies/sisters.ttl"}}))(t)
		if blamesRelease() {
			t.Error("the warning outlasts the migration")
		}
	})
}
