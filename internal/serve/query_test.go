package serve_test

import (
	"compress/gzip"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/serve"
)

const (
	males   = "SELECT ?x { ?x a :Male } ORDER BY ?x"
	females = "SELECT ?x { ?x a :Female } ORDER BY ?x"

	asForm  = "Content-Type: application/x-www-form-urlencoded"
	asQuery = "Content-Type: application/sparql-query"
)

func TestQueries(t *testing.T) {
	t.Parallel()
	s := startSisters(t, serve.Options{})
	const graph = "CONSTRUCT WHERE { ?x a :Male }"

	t.Run("negotiation", func(t *testing.T) {
		for _, c := range []struct{ query, accept, mediaType, part string }{
			{males, "", "application/sparql-results+json", `"value": "` + sisters + `paul"`},
			{males, "*/*", "application/sparql-results+json", `"bindings"`},
			{males, "text/*", "text/csv", "x\r\n" + sisters + "paul\r\n"},
			{males, "text/csv;q=0.5, TEXT/Tab-Separated-Values", "text/tab-separated-values", "?x\n<" + sisters + "paul>\n"},
			{males, "*/*, application/sparql-results+xml", "application/sparql-results+xml", "<uri>" + sisters + "paul</uri>"},
			{males, "application/sparql-results+json;q=0, application/*", "application/sparql-results+xml", "<results>"},
			{males, "application/json", "application/json", `"bindings"`},
			{"ASK { :paul a :Male }", "", "application/sparql-results+json", `"boolean": true`},
			{graph, "", "text/turtle", ":paul a :Male ."},
			{graph, "application/n-triples", "application/n-triples", "<" + sisters + "Male> .\n"},
			{graph, "application/sparql-results+xml, application/rdf+xml", "application/rdf+xml", `rdf:about="` + sisters + `paul"`},
			{graph, "application/ld+json", "application/ld+json", `{"@id": "` + sisters + `paul"`},
		} {
			a := s.get(queryPath(c.query), "Accept: "+c.accept)
			if a.status != http.StatusOK || !strings.HasPrefix(a.header.Get("Content-Type"), c.mediaType) || !strings.Contains(a.body, c.part) {
				t.Errorf("Accept: %s: got %d, %s:\n%s", c.accept, a.status, a.header.Get("Content-Type"), a.body)
			}
		}
	})

	t.Run("statuses", func(t *testing.T) {
		for _, c := range []struct {
			method, path, body, header string
			status                     int
			part                       string
		}{
			{"POST", "/sparql", "query=" + url.QueryEscape(males), asForm + "; charset=UTF-8", 200, "paul"},
			{"POST", "/sparql", "query=ASK { :mary a :Female ; :sisters :jane }", asForm, 200, "true"},
			{"POST", "/sparql?asserted=true", "ASK { :paul a :Male }", asQuery, 200, "false"},
			{"GET", queryPath(males) + "&format=csv", "", "Accept: text/html", 200, "x\r\n"},
			{"GET", queryPath(males) + "&format=n3&output=n3", "", "", 200, "bindings"},
			{"GET", "/sparql", "", "", 200, "sd:endpoint <" + s.url + "/sparql>"},
			{"GET", queryPath("SELECT ?x {\n?x a }"), "", "", 400, "query:2:6: expected"},
			{"GET", queryPath("ASK { SERVICE <http://example.org/> {} }"), "", "", 400, "SERVICE is not supported"},
			{"GET", queryPath("SELECT * FROM ontodb_meta"), "", "", 400, "query:1:"},
			{"GET", queryPath(`ASK { FILTER("` + "\xff" + `") }`), "", "", 400, "not UTF-8"},
			{"GET", "/sparql?query=%", "", "", 400, "percent-encode"},
			{"GET", queryPath(males) + "&asserted=perhaps", "", "", 400, "neither true nor false"},
			{"GET", queryPath(males) + "&timeout=soon", "", "", 400, "not a time"},
			{"GET", queryPath(males) + "&as-of=never", "", "", 400, `"never" is no release, time or change of the database`},
			{"POST", queryPath(males), males, asQuery, 400, "more than one"},
			{"POST", "/sparql", "", asForm, 400, "no query"},
			{"GET", queryPath(males), "", "Accept: text/turtle", 406, "text/csv"},
			{"DELETE", queryPath(males), "", "", 405, "GET, HEAD, POST"},
			{"POST", "/sparql", males, "Content-Type: text/plain", 415, "application/sparql-query"},
			{"GET", "/nowhere", "", "", 404, "/sparql"},
			{"GET", "/healthz", "", "", 200, "ok"},
		} {
			a := s.send(c.method, c.path, c.body, slices.DeleteFunc([]string{c.header}, func(h string) bool { return h == "" })...)
			if a.status != c.status || !strings.Contains(a.body, c.part) {
				t.Errorf("%s %s: got %d %s", c.method, c.path, a.status, a.body)
			}
		}
	})

	t.Run("an error as JSON", func(t *testing.T) {
		var got struct {
			Code         string
			Line, Column int
		}
		check(t, json.Unmarshal([]byte(s.get(queryPath("ASK {\n  ]"), "Accept: application/json").body), &got))
		if got.Code != "syntax" || got.Line != 2 || got.Column != 3 {
			t.Errorf("got %+v", got)
		}
	})

	t.Run("a warning", func(t *testing.T) {
		if got := s.get(queryPath("ASK { ?x a :Mal }")).header.Get("Ontodb-Warning"); !strings.Contains(got, "did you mean :Male?") {
			t.Errorf("got %q", got)
		}
	})

	t.Run("gzip", func(t *testing.T) {
		path := queryPath("SELECT ?x { ?x a :Person . " + strings.Repeat("[] a :Person . ", 7) + "}")
		plain, zipped := s.get(path, "Accept-Encoding: gzip;q=0"), s.get(path, "Accept-Encoding: br, gzip")
		unzipper, err := gzip.NewReader(strings.NewReader(zipped.body))
		check(t, err)
		unzipped, err := io.ReadAll(unzipper)
		check(t, err)
		if string(unzipped) != plain.body || strings.Count(plain.body, sisters) != 6561 || zipped.header.Get("Content-Encoding") != "gzip" {
			t.Errorf("got %d bytes in gzip, and %d without", len(unzipped), len(plain.body))
		}
	})

	t.Run("the log and the metrics", func(t *testing.T) {
		s.awaitMetric(`ontodb_requests_total{route="sparql",status="406"} 1`)
		s.awaitMetric(`ontodb_request_duration_seconds_bucket{route="healthz",le="+Inf"} 1`)
		s.stop()
		if log := s.log.String(); !strings.Contains(log, "method=DELETE path=/sparql status=405") || strings.Contains(log, "ORDER") {
			t.Errorf("the log is\n%s", log)
		}
	})
}

func TestDescribe(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		for _, layout := range []string{"tables", "packed"} {
			db := dbtest.New(t, e)
			load(t, db.Target, app.Options{Ontologies: []string{sistersOntology}, Data: []string{sistersData}, Schema: app.Schema{Layout: layout}})
			s := start(t, db.Target, serve.Options{})
			const paul, jane = `paul hasSSN "000-00-0002"; paul type Male; paul type Person`, "jane type Female; jane type Person"
			for query, want := range map[string]string{
				"DESCRIBE :paul":                                        paul,
				"DESCRIBE :nobody ?unbound":                             "",
				"DESCRIBE * {}":                                         "",
				"DESCRIBE ?y :paul { ?x :siblings ?y }":                 jane + "; " + paul,
				"DESCRIBE ?x { ?x a :Person } LIMIT 1":                  jane,
				"DESCRIBE * { ?x a :Person } ORDER BY DESC(?x) LIMIT 1": paul,
				"DESCRIBE ?n { :paul :hasSSN ?n }":                      "",
				"DESCRIBE :Male :Person":                                "Male disjointWith Female; Male subClassOf Person; Male type Class; Person type Class",
				"DESCRIBE ?p { ?p rdfs:range xsd:string }":              `hasSSN domain Person; hasSSN label "social security number"; hasSSN range string; hasSSN type DatatypeProperty`,
			} {
				a := s.get(queryPath(query) + "&format=ntriples")
				s.expect(a, http.StatusOK, "")
				lines := strings.Split(namespace.ReplaceAllString(a.body, ""), " .\n")
				slices.Sort(lines)
				if got := strings.Join(lines[1:], "; "); got != want {
					t.Errorf("%s, in %s: got %s", query, layout, got)
				}
			}
		}
	})
}

var namespace = regexp.MustCompile(`<[^>]*#|>`)

func TestWaitingFactsAreWarnedOf(t *testing.T) {
	t.Parallel()
	db := loadSisters(t, dbtest.New(t, dbtest.SQLite))
	s := start(t, db.Target, serve.Options{})
	_, err := db.Open(t).ExecContext(t.Context(), "REPLACE INTO ontodb_meta VALUES ('waiting', '1'), ('deferred', 'uncle')")
	check(t, err)
	if got := s.get(queryPath(males)).header.Get("Ontodb-Warning"); !strings.Contains(got, "waiting for the deferred rule uncle") {
		t.Errorf("got %q", got)
	}
}

func TestAsOf(t *testing.T) {
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	db := dbtest.New(t, dbtest.SQLite)
	load(t, db.Target, app.Options{Ontologies: []string{sistersOntology}, Data: []string{sistersData}, Release: "first"})
	s := start(t, db.Target, serve.Options{})
	copies := func() int {
		found, err := filepath.Glob(filepath.Join(temporary, "ontodb-past-*"))
		check(t, err)
		return len(found)
	}

	want := "jane mary"
	for _, name := range []string{"v", "w", "x", "y", "z"} {
		s.expectColumn(females, "&as-of=2999-01-01", want)
		load(t, db.Target, app.Options{Data: []string{turtleFile(t, name+".ttl", ":"+name+" a :Female .")}})
		want += " " + name
	}
	s.expectColumn(females, "&as-of=first", "jane mary")
	s.expectColumn(males, "&as-of=first&asserted=true", "")
	await(t, "the oldest copies to go", func() bool { return copies() == 4 })
	s.stop()
	if copies() != 0 {
		t.Errorf("%d copies are left", copies())
	}
}
