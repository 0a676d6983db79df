package e2e

import (
	"compress/gzip"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// fromFixture makes a database with the script that an earlier format wrote.
func fromFixture(t *testing.T, e dbtest.Engine, layout, format string) *dbtest.DB {
	t.Helper()
	dialect := "mysql"
	if e == dbtest.SQLite {
		dialect = "sqlite"
	}
	file := must(os.Open("../testdata/format" + format + "/" + layout + "." + dialect + ".sql.gz"))(t)
	defer func() { _ = file.Close() }()
	db := dbtest.New(t, e)
	client := db.Client(t)
	client.Stdin = must(gzip.NewReader(file))(t)
	if output, err := client.CombinedOutput(); err != nil || len(output) > 0 {
		t.Fatalf("%v\n%s", err, output)
	}
	return db
}

func latestProgram(t *testing.T, db *dbtest.DB) (text string) {
	t.Helper()
	if err := db.Open(t).QueryRowContext(t.Context(), "SELECT content FROM ontodb_program WHERE part = 0 ORDER BY version DESC LIMIT 1").Scan(&text); err != nil {
		t.Fatal(err)
	}
	return text
}

// An upgrade of each format ends in the objects of a new database, and keep the facts.
func TestUpgradeSteps(t *testing.T) {
	t.Parallel()
	eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		for _, format := range []string{"1", "2"} {
			db := fromFixture(t, e, layout, format)
			stored := open(t, db.Target)
			before := exported(t, stored)
			for _, o := range must(stored.Info(t.Context()))(t).Objects {
				if o.State == "altered" || o.State == "missing" {
					t.Errorf("format %s raises a false alarm: %+v", format, o)
				}
			}
			if d := must(ontodb.Migrate(t.Context(), db.Target, ontodb.MigrateOptions{}))(t); !d.Upgraded {
				t.Errorf("format %s was not upgraded", format)
			}
			if info := must(stored.Info(t.Context()))(t); info.Format != "3" || len(info.Objects) > 0 {
				t.Errorf("format %s became %s, with %+v", format, info.Format, info.Objects)
			}
			if after := exported(t, stored); !slices.Equal(after, before) {
				t.Errorf("the facts of format %s were %q, and are %q", format, before, after)
			}
		}
	})
}

// A declaration upgrades format 2, and leaves the objects of one version of ontodb.
func TestDeclaringInFormat2(t *testing.T) {
	t.Parallel()
	eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := fromFixture(t, e, layout, "2")
		must(db.Open(t).ExecContext(t.Context(), "CREATE TRIGGER ontodb_former AFTER DELETE ON ontodb_ortholog FOR EACH ROW BEGIN DELETE FROM ontodb_work; END"))(t)
		stored := open(t, db.Target)
		outOfDate := func(o ontodb.Object) bool { return o.State != "not checked" }
		if objects := must(stored.Info(t.Context()))(t).Objects; !slices.ContainsFunc(objects, outOfDate) {
			t.Errorf("an earlier trigger is not named among %+v", objects)
		}
		for _, class := range []string{"Doctor", "Surgeon"} {
			data := writeFile(t, class+".ttl", "@prefix : <http://example.org/sisters#> . :jane a :"+class+" .")
			must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Data: []string{data}, Declare: true}))(t)
			if info := must(stored.Info(t.Context()))(t); info.Format != "3" || slices.ContainsFunc(info.Objects, outOfDate) {
				t.Errorf("the format is %s, with %+v", info.Format, info.Objects)
			}
			must(db.Open(t).ExecContext(t.Context(), tellSQL, "ann", class, nil, 0))(t)
		}
		if text := latestProgram(t, db); !strings.HasPrefix(text, "ontodb-program") {
			t.Errorf("the stored program begins with %.20s", text)
		}
	})
}
