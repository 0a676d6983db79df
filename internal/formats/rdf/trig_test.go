package rdf

import (
	"strings"
	"testing"
)

func asNTriples(read reader, text string) (string, error) {
	var b strings.Builder
	w := NewWriter(&b)
	if err := read(strings.NewReader(text), Options{Base: "e:"}, w.Write); err != nil {
		return "", err
	}
	err := w.Flush()
	return b.String(), err
}

func TestTriplesKeepTheirGraphs(t *testing.T) {
	for _, c := range []struct {
		strict     reader
		text, want string
	}{
		{ReadTriG, `<s> <p> 1 . <g> { <s> <p> (2) } { <s> <p> 3 } GRAPH _:h { [ <p> 4 ] } <s> <p> 5 .`, ",e:g,e:g,e:g,,_:h,"},
		{ReadNQuads, "<e:s> <e:p> <e:o> <e:g> .\n<e:s> <e:p> <e:o> .\n<e:s> <e:p> \"1\"@en _:h .\n<e:s> <e:p> _:o <e:g> .", "e:g,,_:h,e:g"},
	} {
		for _, read := range []reader{c.strict, ReadTurtleFamily} {
			triples, err := collect(read, strings.NewReader(c.text), "e:")
			var graphs []string
			for _, triple := range triples {
				graphs = append(graphs, triple.Graph)
			}
			if got := strings.Join(graphs, ","); got != c.want || err != nil {
				t.Errorf("%s has the graphs %s, %v", c.text, got, err)
			}
		}
	}
}

func TestGraphsAreMergedInNTriples(t *testing.T) {
	const want = "<e:s> <e:p> _:x .\n_:x <e:p> \"1\" .\n"
	for text, strict := range map[string]reader{
		`{ <s> <p> _:x } <g> { _:x <p> "1" . }`:                              ReadTriG,
		`PREFIX : <e:> :s :p _:x . graph :g{_:x :p "1";} [] {} _:g {}`:       ReadTriG,
		`@prefix graph: <e:> . graph:s graph:p _:x . GRAPH [] {_:x <p> "1"}`: ReadTriG,
		"<e:s> <e:p> _:x <e:g> .\n_:x <e:p> \"1\" _:g .":                     ReadNQuads,
		"<e:s> <e:p> _:x .\n_:x <e:p> \"1\"<e:g>. # remark":                  ReadNQuads,
	} {
		for _, read := range []reader{strict, ReadTurtleFamily} {
			if got, err := asNTriples(read, text); got != want {
				t.Errorf("%s gives %q, %v", text, got, err)
			}
		}
		if _, err := asNTriples(ReadTurtle, text); err == nil {
			t.Errorf("%s passes as Turtle", text)
		}
	}
}

func TestFaultyGraphs(t *testing.T) {
	for _, text := range []string{
		`{ <s> <p> <o>`, `{ { <s> <p> <o> } }`, `<g> { <h> { } }`, `GRAPH { }`, `GRAPH <g> <s> <p> <o> .`, `() { }`, `[ <p> <o> ] { }`, `{ } .`, `<s> <p> <o> }`,
		`{ @prefix a: <a:> . }`, `{ <s> <p> <o> <g> . }`, `<s> <p> <o> "g" .`, `<s> <p> <o> <g> <h> .`,
		// These lack a comma.
		`PREFIX : <e:> :s :p :o <e:other> .`, `<s> <p> <o>, <a> <b> .`,
	} {
		for _, read := range []reader{ReadTriG, ReadTurtleFamily} {
			if got, err := asNTriples(read, text); err == nil {
				t.Errorf("%s gives %q", text, got)
			}
		}
	}
}
