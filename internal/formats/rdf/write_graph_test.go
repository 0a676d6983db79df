package rdf_test

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/formats/jsonld"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

const home = "http://example.org/home#"

var homePrefixes = []rdf.Prefix{{"", home}, {"late", "http://example.org/late/"}, {"no good", "http://example.org/"}, {"rdf", "http://example.org/rdf/"}}

// awkwardTriples fill more than one piece of text, and then use a new prefix.
func awkwardTriples() (all []rdf.Triple) {
	add := func(subject string, object rdf.Term) {
		all = append(all, rdf.Triple{Subject: rdf.Term{Value: subject}, Predicate: home + "p", Object: object})
	}
	for _, local := range []string{"", "a", "1", "a.", "a.b", "-a", "a/b", "a:b", "a%20b", "é", "a(b)", "a&b", "true"} {
		add(home+local, rdf.Term{Value: "http://example.org/" + local})
	}
	for _, text := range []string{"", " ", `"`, `\`, "a\nb\r\tc", "<b>&amp;", "]]>", "😀"} {
		add(home+"text", rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.XSD + "string"})
		add(home+"text", rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.RDF + "langString", Lang: "en-gb"})
	}
	for _, datatype := range []string{"integer", "decimal", "double", "boolean"} {
		for _, text := range []string{"1", "01", "+1", "-0", "1.", "1.50", "1e3", "true", "x"} {
			add(home+"number", rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.XSD + datatype})
		}
	}
	for i := range 700 {
		add(home+"many", rdf.Term{Value: fmt.Sprintf("%s%0100d", home, i)})
	}
	add(home+"many", rdf.Term{Value: "http://example.org/late/comer"})
	return append(all, rdf.Triple{Subject: rdf.Term{Value: home + "many"}, Predicate: rdf.RDF + "type", Object: rdf.Term{Value: rdf.RDF + "Bag"}})
}

func writeGraph(syntax rdf.Syntax, triples ...rdf.Triple) (string, error) {
	var text strings.Builder
	out := rdf.NewGraphWriter(&text, syntax, homePrefixes)
	for _, t := range triples {
		if err := out.Write(t); err != nil {
			return "", err
		}
	}
	err := out.Close()
	return text.String(), err
}

func TestWrittenGraphsReadBack(t *testing.T) {
	for syntax, read := range map[rdf.Syntax]func(io.Reader, rdf.Options, rdf.Sink) error{
		rdf.AsNTriples: rdf.ReadNTriples, rdf.AsTurtle: rdf.ReadTurtle, rdf.AsRDFXML: rdf.ReadXML, rdf.AsJSONLD: jsonld.Read,
	} {
		readBack := func(triples ...rdf.Triple) (all []rdf.Triple) {
			text, err := writeGraph(syntax, triples...)
			if err == nil {
				err = read(bytes.NewBufferString(text), rdf.Options{}, func(t rdf.Triple) error {
					all = append(all, rdf.Triple{Subject: t.Subject, Predicate: t.Predicate, Object: t.Object})
					return nil
				})
			}
			if err != nil {
				t.Fatalf("%s: %v", syntax, err)
			}
			return all
		}
		want := awkwardTriples()
		got := readBack(want...)
		for _, triple := range want {
			if !slices.Contains(got, triple) {
				t.Errorf("%s lost %v", syntax, triple)
			}
		}
		if len(got) != len(want) || len(readBack()) != 0 {
			t.Errorf("%s gave %d triples of %d, or some of none", syntax, len(got), len(want))
		}

		if syntax != rdf.AsNTriples {
			odd := rdf.Triple{Subject: rdf.Term{Kind: rdf.Blank, Value: "1 <a>"}, Predicate: home + "p", Object: rdf.Term{Kind: rdf.Blank, Value: "1"}}
			if got := readBack(odd); len(got) != 1 || got[0].Subject.Kind != rdf.Blank || got[0].Subject == got[0].Object {
				t.Errorf("%s gave %v for two blank nodes", syntax, got)
			}
		}
	}
}

func TestRDFXMLRefusesWhatItCannotHold(t *testing.T) {
	subject := rdf.Term{Value: home + "s"}
	for _, triple := range []rdf.Triple{
		{Subject: subject, Predicate: home + "1", Object: subject},
		{Subject: subject, Predicate: rdf.RDF + "li", Object: subject},
		{Subject: subject, Predicate: home + "p", Object: rdf.Term{Kind: rdf.Literal, Value: "\x01"}},
	} {
		if _, err := writeGraph(rdf.AsRDFXML, triple); err == nil || !strings.Contains(err.Error(), "ask for Turtle") {
			t.Errorf("%v: got %v", triple, err)
		}
	}
}
