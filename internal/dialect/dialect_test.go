package dialect_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

func named(t *testing.T, name string) dialect.Dialect {
	t.Helper()
	d, err := dialect.ByName(name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestAnUnknownDialectIsAnError(t *testing.T) {
	for _, name := range []string{"", "oracle", "MySQL"} {
		_, err := dialect.ByName(name)
		if err == nil || !strings.Contains(err.Error(), "use mysql or postgres or sqlite") {
			t.Errorf("%q gave %v", name, err)
		}
	}
}

func TestQuoting(t *testing.T) {
	mysql, sqlite := named(t, "mysql"), named(t, "sqlite")
	for _, c := range []struct{ got, want string }{
		{mysql.Name("a`b"), "`a``b`"},
		{sqlite.Name(`a"b`), `"a""b"`},
		{mysql.Text("it's \\\n"), `'it''s \\\n'`},
		{sqlite.Text(`it's \`), `'it''s \'`},
		{sqlite.Text("a\x00"), "CAST(x'6100' AS TEXT)"},
		{dialect.Comment("a\n*/ b"), "-- a * / b"},
	} {
		if c.got != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

func TestTriggersAndIndexesKnowTheirTable(t *testing.T) {
	const table = "odd \"`name"
	for _, name := range dialect.Names() {
		d := named(t, name)
		_, objects := d.Table(plan.Table{
			Name: table, Stem: "t", Columns: plan.Columns(plan.IntColumn, "a", "b"), Primary: []string{"a"},
			Indexes: []plan.Index{{Columns: []string{"b"}, Late: true}},
		})
		objects = append(objects, d.Trigger(plan.Trigger{Name: "g", Event: "AFTER INSERT", Table: table}))
		got := ""
		for _, o := range objects {
			got += fmt.Sprintf("%s on %s; ", o.Kind, o.Table)
		}
		if want := "INDEX on " + table + "; TRIGGER on " + table + "; "; got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
