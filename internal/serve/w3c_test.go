package serve_test

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"mime"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/serve"
)

const protocolCases = "w3c/sparql-update/sparql11/protocol/"

// manifest holds the objects of each subject, under the last word of their property.
type manifest map[rdf.Term]map[string][]rdf.Term

func lastWord(iri string) string { return iri[strings.LastIndexAny(iri, "#/")+1:] }

func readManifest(t *testing.T) manifest {
	file, err := os.Open(corpus.Path(t, protocolCases+"manifest.ttl"))
	check(t, err)
	defer file.Close()
	m := manifest{}
	check(t, rdf.ReadTurtle(file, rdf.Options{Base: "https://example.org/"}, func(triple rdf.Triple) error {
		if m[triple.Subject] == nil {
			m[triple.Subject] = map[string][]rdf.Term{}
		}
		property := lastWord(triple.Predicate)
		m[triple.Subject][property] = append(m[triple.Subject][property], triple.Object)
		return nil
	}))
	return m
}

// follow returns the end of a path of properties, or the zero Term.
func (m manifest) follow(from rdf.Term, properties ...string) rdf.Term {
	for _, property := range properties {
		if len(m[from][property]) == 0 {
			return rdf.Term{}
		}
		from = m[from][property][0]
	}
	return from
}

func (m manifest) list(head rdf.Term) (items []rdf.Term) {
	for ; m[head]["first"] != nil; head = m.follow(head, "rest") {
		items = append(items, m.follow(head, "first"))
	}
	return items
}

// The types that the manifest's three formats may have.
var expectedTypes = map[string][]string{
	"boolean": {"application/sparql-results+json", "application/sparql-results+xml"},
	"tabular": {"application/sparql-results+json", "application/sparql-results+xml", "text/csv", "text/tab-separated-values"},
	"RDF":     {"text/turtle", "application/n-triples", "application/rdf+xml"},
}

// TestW3CProtocol runs every case, and skips none.
func TestW3CProtocol(t *testing.T) {
	t.Parallel()
	m := readManifest(t)
	var names []string
	for _, row := range corpus.Table(t, "w3c/sparql-update/index.tsv") {
		if row["group"] == "protocol" {
			names = append(names, path.Base(row["name"]))
		}
	}
	if len(names) < 34 {
		t.Fatalf("the index has only %d cases", len(names))
	}
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		load(t, db.Target, app.Options{Ontologies: []string{sistersOntology}, Schema: app.Schema{Layout: "packed"}})
		s := start(t, db.Target, serve.Options{Write: true, Declare: true, Token: token})
		for _, name := range names {
			t.Run(name, func(t *testing.T) {
				client := &site{TB: t, url: s.url, client: s.client}
				m.run(client, rdf.Term{Value: "http://www.w3.org/2009/sparql/docs/tests/data-sparql11/protocol/manifest#" + name})
			})
		}
	})
}

func (m manifest) run(s *site, test rdf.Term) {
	setUp := "CLEAR ALL"
	for _, data := range m[test]["graphData"] {
		triples, err := os.ReadFile(corpus.Path(s, protocolCases+lastWord(m.follow(data, "graph").Value)))
		check(s, err)
		setUp += fmt.Sprintf("; INSERT DATA { GRAPH <%s> { %s } }", m.follow(data, "label").Value, triples)
	}
	s.expect(s.update("", setUp), 200, "")
	requests := m.list(m.follow(test, "action", "requests"))
	if len(requests) == 0 {
		s.Fatal("the case has no request")
	}
	for _, request := range requests {
		m.checkAnswer(s, m.send(s, request, lastWord(test.Value)), m.follow(request, "resp"))
	}
}

func (m manifest) send(s *site, request rdf.Term, name string) answer {
	headers := []string{asBearer}
	for _, header := range m.list(m.follow(request, "headers")) {
		headers = append(headers, m.follow(header, "fieldName").Value+": "+m.follow(header, "fieldValue").Value)
	}
	body := m.follow(request, "body", "chars").Value
	if m.follow(request, "body", "characterEncoding").Value == "UTF-16" {
		encoded, err := binary.Append(nil, binary.BigEndian, utf16.Encode([]rune("\uFEFF"+body)))
		check(s, err)
		body = string(encoded)
	}
	// The manifest leaves it to the runner to send updates to their own endpoint.
	endpoint := "/sparql"
	if strings.Contains(name, "update") && !slices.Contains(headers, "content-type: application/sparql-query") {
		endpoint = "/update"
	}
	target := endpoint + strings.TrimPrefix(m.follow(request, "absolutePath").Value, "/sparql/")
	return s.send(m.follow(request, "methodName").Value, target, body, headers...)
}

func (m manifest) checkAnswer(s *site, a answer, expected rdf.Term) {
	class := "StatusCode" + strconv.Itoa(a.status/100) + "xx"
	if !slices.ContainsFunc(m[expected]["expectedStatus"], func(status rdf.Term) bool { return lastWord(status.Value) == class }) {
		s.Fatalf("got %d %s", a.status, a.body)
	}
	mediaType, _, _ := mime.ParseMediaType(a.header.Get("Content-Type"))
	if format := m.follow(expected, "expectedFormat").Value; format != "" && !slices.Contains(expectedTypes[format], mediaType) {
		s.Errorf("%s is no type of %s results", mediaType, format)
	}
	if want := m.follow(expected, "expectedBoolean").Value; want != "" {
		var got struct{ Boolean bool }
		check(s, json.Unmarshal([]byte(a.body), &got))
		if strconv.FormatBool(got.Boolean) != want {
			s.Errorf("got %s", a.body)
		}
	}
}
