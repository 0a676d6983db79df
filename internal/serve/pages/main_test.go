package pages

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/serve"
)

const examples = "../../../ontologies/"

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func written(t testing.TB, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	check(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// served loads a SQLite database, and returns the address of a read-only server for it.
func served(t testing.TB, ontology string, data ...string) string {
	t.Helper()
	target := filepath.Join(t.TempDir(), "test.db")
	_, err := app.Load(t.Context(), target, app.Options{Ontologies: []string{ontology}, Data: data})
	check(t, err)
	db, err := app.Open(t.Context(), target)
	check(t, err)
	t.Cleanup(func() { check(t, db.Close()) })
	content, err := app.NewPages(t.Context(), db, app.QCOptions{})
	check(t, err)
	handler, err := serve.New(db, serve.Options{Pages: New(content)})
	check(t, err)
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func family(t testing.TB) string {
	return served(t, examples+"sisters.ttl", examples+"sisters-data.ttl")
}

// get returns a response whose body is read and closed.
func get(t testing.TB, address, accept string) (*http.Response, string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, address, nil)
	check(t, err)
	request.Header.Set("Accept", accept)
	response, err := http.DefaultClient.Do(request)
	check(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	check(t, err)
	return response, string(body)
}

// markup is a label that must stay text. Awkward has it everywhere, with names that are no plain words.
const (
	markup  = `</textarea></script><img src=x onerror="window.ran=1">`
	awkward = `@prefix : <http://example.org/a#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
<http://example.org/a> a owl:Ontology .
:Top a owl:Class ; rdfs:label '''top ` + markup + `''' ; rdfs:comment "turned \u202e around" ; rdfs:seeAlso <javascript:window.ran=1> .
<javascript:window.ran=2> a owl:Class ; rdfs:subClassOf :Top .
:Same owl:equivalentClass :Top .
:Both a owl:Class , owl:ObjectProperty ; rdfs:subClassOf :Top .
:near a owl:ObjectProperty , owl:SymmetricProperty .
<javascript:window.ran=3> a <javascript:window.ran=2> ; rdfs:label '''one ` + markup + `''' ; :near <http://example.org/b/../a?b=c&d#e> , :o%27neil , <http://example.org/a#x(1),y> , [ a :Both ] .
:z a :Both ; :Both :z .
`
)
