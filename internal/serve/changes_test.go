package serve_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/serve"
)

func TestOtherWritersAreNoticed(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		load(t, db.Target, app.Options{Ontologies: []string{sistersOntology}, Data: []string{sistersData}, Schema: app.Schema{Layout: "packed"}})
		s := start(t, db.Target, serve.Options{})
		// Each query is first asked while a name in it is unknown, which a stale catalog would remember.
		const ofAnne, ofBeth, women = "SELECT ?y { :anne :siblings ?y }", "SELECT ?c { :beth a ?c } ORDER BY ?c", "SELECT ?x { ?x a :Woman } ORDER BY ?x"

		s.expectColumn(ofAnne, "", "")
		load(t, db.Target, app.Options{Data: []string{turtleFile(t, "anne.ttl", ":anne a :Female ; :sisters :jane .")}})
		s.expectColumn(ofAnne, "", "jane")

		s.expectColumn(ofBeth, "", "")
		_, err := db.Open(t).ExecContext(t.Context(), "INSERT INTO ontodb_tell (subject, predicate) VALUES ('beth', 'Female')")
		check(t, err)
		s.expectColumn(ofBeth, "", "Female Person")

		s.expectColumn(women, "", "")
		more := turtleFile(t, "women.ttl", ":Female <http://www.w3.org/2000/01/rdf-schema#subClassOf> :Woman .")
		_, err = app.Migrate(t.Context(), db.Target, app.MigrateOptions{Ontologies: []string{sistersOntology, more}, Schema: app.Schema{Layout: "tables"}})
		check(t, err)
		s.expectColumn(women, "", "anne beth jane mary")
	})
}

func TestAMigrationUnderWayIsUnavailable(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := loadSisters(t, dbtest.New(t, e))
		s, pool := start(t, db.Target, serve.Options{}), db.Open(t)
		_, err := pool.ExecContext(t.Context(), "INSERT INTO ontodb_meta VALUES ('migration', '2')")
		check(t, err)
		s.expect(s.get(queryPath(males)), http.StatusServiceUnavailable, "cannot be read just now")
		s.expect(s.get("/healthz"), http.StatusServiceUnavailable, "")
		_, err = pool.ExecContext(t.Context(), "DELETE FROM ontodb_meta WHERE name = 'migration'")
		check(t, err)
		s.expectColumn(males, "", "paul")
	})
}

func TestARestartIsNoticed(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	server := dbtest.NewMortal(t)
	s := start(t, loadSisters(t, server.New()).Target, serve.Options{})
	lost, _ := s.begin(queryPath(endless))
	s.awaitMetric("ontodb_requests_running 1")
	s.expectColumn(males, "", "paul")
	server.Restart()
	if a := <-lost; a.status < http.StatusInternalServerError {
		t.Errorf("the query that was running got %d %s", a.status, a.body)
	}
	s.expectColumn(males, "", "paul")
	s.expect(s.get("/healthz"), http.StatusOK, "ok")
}

func TestAnAccountThatOnlyReadsIsEnough(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		if e == dbtest.SQLite {
			t.Skip("there are no accounts")
		}
		s := start(t, loadSisters(t, dbtest.New(t, e)).Account(t, "SELECT").Target, serve.Options{})
		s.expectColumn(males, "", "paul")
		s.expect(s.get(queryPath(endless)+"&timeout=50ms"), http.StatusGatewayTimeout, "")
	})
}

func TestAFileThatIsMadeAgainIsNoticed(t *testing.T) {
	t.Parallel()
	db := loadSisters(t, dbtest.New(t, dbtest.SQLite))
	s := start(t, db.Target, serve.Options{})
	s.expectColumn(males, "&as-of=2999-01-01", "paul")
	check(t, os.Remove(db.Target))
	s.expect(s.get(queryPath(males)), http.StatusServiceUnavailable, "")

	load(t, db.Target, app.Options{Ontologies: []string{sistersOntology}, Data: []string{turtleFile(t, "peter.ttl", ":peter a :Male .")}, Schema: app.Schema{Layout: "packed"}})
	s.expectColumn(males, "", "peter")
	s.expectColumn(males, "&as-of=2999-01-01", "peter")
}

// isInWALMode reads the file's header.
func isInWALMode(t *testing.T, path string) bool {
	content, err := os.ReadFile(path)
	check(t, err)
	return content[18] == 2
}

func TestReadersGoOnDuringAWrite(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := loadSisters(t, dbtest.New(t, e))
		s, pool := start(t, db.Target, serve.Options{}), db.Open(t)
		writer, err := pool.Conn(t.Context())
		check(t, err)
		begin := map[bool]string{true: "BEGIN EXCLUSIVE", false: "BEGIN"}[e == dbtest.SQLite]
		_, err = writer.ExecContext(t.Context(), begin+"; INSERT INTO male (id) VALUES ('peter')")
		check(t, err)
		s.expectColumn(males, "", "paul")
		_, err = writer.ExecContext(t.Context(), "COMMIT")
		check(t, errors.Join(err, writer.Close(), pool.Close()))
		s.expectColumn(males, "", "paul peter")

		s.stop()
		if e == dbtest.SQLite && isInWALMode(t, db.Target) {
			t.Error("the file was left in WAL mode")
		}
	})
}

func TestAnEarlierFormatIsServedUnchangedUntilItIsUpgraded(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	db := dbtest.New(t, dbtest.SQLite)
	fixture, err := os.Open("../../testdata/format2/packed.sqlite.sql.gz")
	check(t, err)
	defer fixture.Close()
	unzipper, err := gzip.NewReader(fixture)
	check(t, err)
	dump, err := io.ReadAll(unzipper)
	check(t, err)
	pool := db.Open(t)
	_, err = pool.ExecContext(t.Context(), string(dump))
	check(t, errors.Join(err, pool.Close()))
	before, err := os.ReadFile(db.Target)
	check(t, err)

	s := start(t, db.Target, serve.Options{})
	const members = "SELECT DISTINCT ?x { ?x a ?c } ORDER BY ?x"
	want := s.column(members, "")
	during, err := os.ReadFile(db.Target)
	check(t, err)
	if want == "" || !bytes.Equal(before, during) {
		t.Fatalf("got %q, the file changed: %t", want, !bytes.Equal(before, during))
	}
	await(t, "a warning", func() bool { return strings.Contains(s.log.String(), "readers will wait") })

	_, err = app.Migrate(t.Context(), db.Target, app.MigrateOptions{})
	check(t, err)
	s.expectColumn(members, "", want)
	await(t, "WAL mode", func() bool {
		_, err := os.Stat(db.Target + "-wal")
		return err == nil
	})
}
