package rdf

import (
	"cmp"
	"io"
	"regexp"
	"slices"
	"strings"
)

// turtleWriter joins the triples of one subject that come together. The prefixes that
// its first piece of text uses are declared at the top, and any other where it is first needed.
type turtleWriter struct {
	pending
	// prefixes has the longest namespace first.
	prefixes []Prefix
	declared map[string]bool
	// undeclared are in use, and are still to be written.
	undeclared []Prefix
	// flushed says that the top has gone out, and open that the last statement has no full stop yet.
	flushed, open bool
	last          Triple
	spelled       [3][]byte
}

var usualPrefixes = []Prefix{{"rdf", RDF}, {"rdfs", RDFS}, {"owl", OWL}, {"xsd", XSD}, {"obo", OBO}}

func newTurtleWriter(w io.Writer, prefixes []Prefix) *turtleWriter {
	var usable []Prefix
	for _, p := range slices.Concat(prefixes, usualPrefixes) {
		taken := slices.ContainsFunc(usable, func(other Prefix) bool { return other.Name == p.Name || other.IRI == p.IRI })
		if !taken && p.IRI != "" && isPrefixName(p.Name) {
			usable = append(usable, p)
		}
	}
	slices.SortStableFunc(usable, func(a, b Prefix) int { return cmp.Compare(len(b.IRI), len(a.IRI)) })
	return &turtleWriter{pending: pending{out: w}, prefixes: usable, declared: map[string]bool{}}
}

// isLocalName is Turtle's PN_LOCAL, less the names that have a colon or need an escape. It may be empty.
func isLocalName(s string) bool {
	for i, r := range s {
		starts := isNameLetter(r) || r == '_' || '0' <= r && r <= '9'
		if !starts && (i == 0 || !isNameChar(r) && r != '.') {
			return false
		}
	}
	return !strings.HasSuffix(s, ".")
}

func isPrefixName(s string) bool { return s == "" || isNCName(s) && isLocalName(s) && s[0] != '_' }

func (w *turtleWriter) appendIRI(dst []byte, iri string) []byte {
	for _, p := range w.prefixes {
		local, found := strings.CutPrefix(iri, p.IRI)
		if !found || !isLocalName(local) {
			continue
		}
		if !w.declared[p.Name] {
			w.declared[p.Name] = true
			w.undeclared = append(w.undeclared, p)
		}
		return append(append(append(dst, p.Name...), ':'), local...)
	}
	return appendIRI(dst, iri)
}

// bareForms match the literals that need no quotes, and that every reader gives back as they are spelled.
var bareForms = map[string]*regexp.Regexp{
	XSD + "integer": regexp.MustCompile(`^(?:0|-?[1-9][0-9]*)$`),
	XSD + "decimal": regexp.MustCompile(`^-?(?:0|[1-9][0-9]*)\.[0-9]+$`),
	XSD + "boolean": regexp.MustCompile(`^(?:true|false)$`),
}

func (w *turtleWriter) appendTerm(dst []byte, t Term) []byte {
	switch {
	case t.Kind == IRI:
		return w.appendIRI(dst, t.Value)
	case t.Kind == Blank:
		return append(append(dst, "_:"...), safeLabel(t.Value)...)
	case !isTyped(t):
		return AppendTerm(dst, t)
	case bareForms[t.Datatype] != nil && bareForms[t.Datatype].MatchString(t.Value):
		return append(dst, t.Value...)
	}
	return w.appendIRI(append(appendQuoted(dst, t.Value), "^^"...), t.Datatype)
}

func (w *turtleWriter) Write(t Triple) error {
	subject := w.appendTerm(w.spelled[0][:0], t.Subject)
	predicate := append(w.spelled[1][:0], 'a')
	if t.Predicate != RDF+"type" {
		predicate = w.appendIRI(predicate[:0], t.Predicate)
	}
	object := w.appendTerm(w.spelled[2][:0], t.Object)
	w.spelled = [3][]byte{subject, predicate, object}
	if w.flushed && len(w.undeclared) > 0 {
		w.endStatement()
		w.declare()
	}

	switch {
	case !w.open || t.Subject != w.last.Subject:
		w.endStatement()
		w.add(string(subject), " ", string(predicate), " ")
	case t.Predicate != w.last.Predicate:
		w.add(" ;\n    ", string(predicate), " ")
	default:
		w.add(" ,\n        ")
	}
	w.add(string(object))
	w.open, w.last = true, t
	if !w.isFull() {
		return nil
	}
	return w.send()
}

func (w *turtleWriter) endStatement() {
	if w.open {
		w.add(" .\n")
	}
	w.open = false
}

func (w *turtleWriter) declare() {
	slices.SortFunc(w.undeclared, func(a, b Prefix) int { return cmp.Compare(a.Name, b.Name) })
	for _, p := range w.undeclared {
		w.add("@prefix ", p.Name, ": ", string(appendIRI(nil, p.IRI)), " .\n")
	}
	w.undeclared = nil
}

func (w *turtleWriter) send() error {
	if !w.flushed && len(w.undeclared) > 0 {
		statements := string(w.text)
		w.text = w.text[:0]
		w.declare()
		w.add("\n", statements)
	}
	w.flushed = true
	return w.flush()
}

func (w *turtleWriter) Close() error {
	w.endStatement()
	return w.send()
}
