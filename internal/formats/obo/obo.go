// Package obo reads OBO 1.2 and 1.4 files as the triples of their OWL
// translation. Section numbers refer to "OBO Flat File Format 1.4 Syntax and
// Semantics"; where the OWL files that the OBO Foundry publishes differ from
// it, they are followed, so that both forms of an ontology use the same IRIs.
//
// No clause is passed over in silence: it is translated, or it is an error, or
// it states nothing and is counted among the options' Repairs. A tag that the
// translation does not know becomes an annotation in the oboInOwl namespace, and
// so does a logical one that OWL cannot express. That vocabulary is used but
// never declared.
//
// One frame is held at a time, with one exception. A Typedef decides the IRI
// and the meaning of its relation and usually comes last, so Typedefs and the
// clauses that name a relation are held until the end of the input. Their
// triples come after all others, with the lines they were written on.
package obo

import (
	"bytes"
	"cmp"
	"io"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Read sends the triples of the OBO document r to s, and stops at the first
// error. A fault in the document is a [*diag.Diagnostic].
//
// o.Prefix hears of each idspace, and of the namespace of unprefixed ids as the
// default one. o.Base resolves imports that are relative paths.
func Read(r io.Reader, o rdf.Options, s rdf.Sink) error { return ReadSome(r, o, nil, s) }

// ReadSome is [Read] for a caller that wants little of a large document. Of the
// Term frames it reads only the lines that wanted accepts, which must include
// their ids. It does not check the syntax of the others.
func ReadSome(r io.Reader, o rdf.Options, wanted func(line []byte) bool, s rdf.Sink) error {
	d := &document{
		options:     o,
		out:         emitter{sink: s},
		frame:       frame{kind: headerFrame},
		relations:   map[string]*relation{},
		definitions: map[definitionKey]*definition{},
	}
	d.onTerm = d.termOrInstance
	lines := newLineReader(r, o.File)
	if wanted != nil {
		lines.skip = func(line []byte) bool {
			line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte("\uFEFF")))
			return d.frame.kind == termFrame && len(line) > 0 && line[0] != '[' && !wanted(line) && line[len(line)-1] != '\\'
		}
	}
	for d.out.err == nil && lines.next() {
		if err := d.line(lines.text, lines.number); err != nil {
			return err
		}
	}
	if d.out.err != nil {
		return d.out.err
	}
	if lines.err != nil {
		return lines.err
	}
	return d.end()
}

// frameKind is a bit, so that a tag can list the frames that may hold it.
type frameKind uint8

const (
	headerFrame frameKind = 1 << iota
	termFrame
	typedefFrame
	instanceFrame

	entityFrames = termFrame | typedefFrame | instanceFrame
)

func (k frameKind) String() string {
	switch k {
	case termFrame:
		return "a [Term]"
	case typedefFrame:
		return "a [Typedef]"
	case instanceFrame:
		return "an [Instance]"
	default:
		return "the header"
	}
}

var frameKinds = map[string]frameKind{"Term": termFrame, "Typedef": typedefFrame, "Instance": instanceFrame}

// frame is the header or one stanza.
type frame struct {
	kind    frameKind
	line    int
	id      string
	clauses []clause
}

// document is the state of one read.
type document struct {
	options rdf.Options
	out     emitter
	frame   frame
	// onTerm takes each Term and Instance frame.
	onTerm func(*frame)
	// firstStray is the fault of the first line that was left out.
	firstStray *diag.Diagnostic

	ids              idSpaces
	defaultNamespace string
	// refersOut says that the header brings in axioms that no frame states.
	refersOut bool
	// synonymScopes holds the default scope of each synonym type.
	synonymScopes map[string]string

	relations   map[string]*relation
	definitions map[definitionKey]*definition
	// The held work, each in the order of the file.
	typedefs        []*relation
	definitionOrder []*definition
	held            []*heldClause
}

func (d *document) line(text string, number int) error {
	switch {
	case text == "" || text[0] == '!' || text[0] == '#':
		return nil
	case text[0] == '[':
		return d.openFrame(text, number)
	}
	f := &d.frame
	f.clauses = append(f.clauses, clause{line: number})
	c := &f.clauses[len(f.clauses)-1]
	if err := c.parse(text, f.kind); err != nil {
		err.Pos = d.pos(number)
		if !d.repair(c, text) {
			return err
		}
		if c.tag == nil {
			d.firstStray = cmp.Or(d.firstStray, err)
			f.clauses = f.clauses[:len(f.clauses)-1]
			return nil
		}
	}
	if c.tag.role == roleID {
		if f.id != "" && (f.id != c.value || !d.options.Repairs.Allow(repeatedID, number, f.id)) {
			return diag.At(d.pos(number), diag.Syntax, "a second id in the frame of %s", f.id).
				Fix("begin each frame with a line such as [Term]")
		}
		f.id = c.value
	}
	return nil
}

func (d *document) openFrame(text string, number int) error {
	if err := d.closeFrame(); err != nil {
		return err
	}
	name, rest, closed := strings.Cut(text[1:], "]")
	rest = trimSpace(rest)
	if !closed || rest != "" && rest[0] != '!' {
		return diag.At(d.pos(number), diag.Syntax, "expected [Term], [Typedef] or [Instance] alone on the line, found %s", excerpt(text))
	}
	kind, ok := frameKinds[trimSpace(name)]
	if !ok {
		kind, ok = d.frameInAnyCase(trimSpace(name), number)
	}
	if !ok {
		return diag.At(d.pos(number), diag.Unsupported, "unknown kind of frame %s", excerpt(text)).
			Fix("write [Term], [Typedef] or [Instance], or remove the frame")
	}
	d.frame = frame{kind: kind, line: number, clauses: d.frame.clauses[:0]}
	return nil
}

func (d *document) closeFrame() error {
	f := &d.frame
	switch {
	case f.kind == headerFrame:
		d.header(f.clauses)
	case f.id == "":
		return diag.At(d.pos(f.line), diag.Syntax, "%s frame has no id", f.kind).Fix("add an id: line below this one")
	case f.kind == typedefFrame:
		d.holdTypedef(f)
	default:
		d.onTerm(f)
	}
	return d.out.err
}

func (d *document) end() error {
	if d.firstStray != nil && d.frame.kind == headerFrame {
		// Prose and no stanza is some other kind of file.
		return d.firstStray
	}
	if err := d.closeFrame(); err != nil {
		return err
	}
	for _, r := range d.typedefs {
		d.resolve(r)
	}
	for _, h := range d.held {
		d.release(h)
	}
	for _, def := range d.definitionOrder {
		if d.out.err != nil {
			break
		}
		if err := d.define(def); err != nil {
			return err
		}
	}
	for _, r := range d.typedefs {
		d.typedef(r)
	}
	return d.out.err
}

func (d *document) pos(line int) diag.Pos {
	return diag.Pos{File: d.options.File, Line: line}
}
