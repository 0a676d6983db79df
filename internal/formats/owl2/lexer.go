package owl2

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/limit"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	// wordToken is a keyword, a name or a number.
	wordToken
	iriToken
	stringToken
	markToken
)

type token struct {
	kind tokenKind
	text string
	line int
}

// lexer gives the tokens of the functional and the Manchester syntax, one
// ahead. After its first error it sees only the end, so that a parser checks once.
type lexer struct {
	token
	in      *bufio.Reader
	options rdf.Options
	err     error
	// stops are the characters that end a word: white space, and the marks of the syntax.
	stops   [256]bool
	reached int
	scratch []byte
	// inFacets says that '<' compares, and opens no IRI.
	inFacets bool
	depth    int
	prefixes map[string]string
}

func stopAt(members string) (t [256]bool) {
	for i := range len(members) {
		t[members[i]] = true
	}
	return t
}

var (
	lineEnd   = stopAt("\r\n")
	iriEnd    = stopAt(">\r\n")
	stringEnd = stopAt("\"\\\r\n")
)

func newLexer(r io.Reader, o rdf.Options, marks string) *lexer {
	l := &lexer{
		in: bufio.NewReaderSize(r, 64<<10), options: o, stops: stopAt(marks + " \t\r\n<\""), reached: 1,
		prefixes: map[string]string{"owl": rdf.OWL, "rdf": rdf.RDF, "rdfs": rdf.RDFS, "xsd": rdf.XSD},
	}
	l.next()
	return l
}

func (l *lexer) stop(err error) {
	if l.err == nil {
		l.err = err
	}
	l.kind, l.text = endToken, ""
}

func (l *lexer) pos() diag.Pos { return diag.Pos{File: l.options.File, Line: l.line} }

func (l *lexer) fail(cause, remedy string) {
	l.stop(diag.At(l.pos(), diag.Syntax, "%s", cause).Fix("%s", remedy))
}

const fetchAgain = "complete it, or if the file is truncated, fetch it again"

func (l *lexer) expected(what, remedy string) {
	if l.kind == endToken {
		l.fail("expected "+what+", but the file ends", fetchAgain)
	} else {
		l.stop(diag.At(l.pos(), diag.Syntax, "expected %s, but found %.60q", what, l.text).Fix("%s", remedy))
	}
}

// window returns some of the unread input, which is empty only at its end.
func (l *lexer) window() []byte {
	if l.in.Buffered() == 0 {
		_, err := l.in.Peek(1)
		if err != nil && !errors.Is(err, io.EOF) {
			l.stop(err)
		}
	}
	if l.err != nil {
		return nil
	}
	b, _ := l.in.Peek(l.in.Buffered())
	return b
}

// take passes text if it comes next.
func (l *lexer) take(text string) bool {
	b, err := l.in.Peek(len(text))
	if err != nil && !errors.Is(err, io.EOF) {
		l.stop(err)
	}
	if string(b) != text {
		return false
	}
	l.skip(len(text))
	return true
}

// skip passes bytes that are buffered, which cannot fail.
func (l *lexer) skip(n int) { _, _ = l.in.Discard(n) }

// gather adds to scratch what comes before the first of stops, which it returns and leaves unread. At the end it returns 0.
func (l *lexer) gather(stops *[256]bool) byte {
	for b := l.window(); len(b) > 0; b = l.window() {
		n := 0
		for n < len(b) && !stops[b[n]] {
			n++
		}
		l.scratch = append(l.scratch, b[:n]...)
		l.skip(n)
		if len(l.scratch) > limit.Line {
			l.stop(limit.TooLong(l.pos(), "a name, value or comment"))
		} else if n < len(b) {
			return b[n]
		}
	}
	return 0
}

func (l *lexer) takeLineEnd() {
	if !l.take("\r\n") {
		l.skip(1)
	}
	l.reached++
}

func (l *lexer) next() {
	for b := l.window(); len(b) > 0; b = l.window() {
		l.line, l.scratch = l.reached, l.scratch[:0]
		switch c := b[0]; {
		case c == ' ' || c == '\t':
			l.skip(len(b) - len(bytes.TrimLeft(b, " \t")))
		case lineEnd[c]:
			l.takeLineEnd()
		case c == '#':
			l.gather(&lineEnd)
		case c == 0xef && l.take("\uFEFF"):
		default:
			l.kind = l.scan(c)
			l.text = string(l.scratch)
			if !utf8.ValidString(l.text) {
				l.fail("the text is not valid UTF-8", "save the file as UTF-8")
			}
			if l.err != nil {
				l.stop(l.err)
			}
			return
		}
	}
	l.stop(nil)
}

// scan reads the token that begins with c into scratch.
func (l *lexer) scan(c byte) tokenKind {
	switch {
	case c == '"':
		l.skip(1)
		l.quoted()
		return stringToken
	case c == '<' && !l.inFacets:
		l.skip(1)
		if l.gather(&iriEnd) != '>' {
			l.fail("an IRI is not closed on its line", "end it with '>'")
		}
		l.skip(1)
		return iriToken
	case c == '^' && l.take("^^"):
		l.scratch = append(l.scratch, "^^"...)
	case c == '-' && l.take("->"):
		l.scratch = append(l.scratch, "->"...)
	case l.stops[c]:
		l.skip(1)
		l.scratch = append(l.scratch, c)
		if (c == '<' || c == '>') && l.take("=") {
			l.scratch = append(l.scratch, '=')
		}
		l.inFacets = c == '[' || l.inFacets && c != ']'
	default:
		l.gather(&l.stops)
		return wordToken
	}
	return markToken
}

// quoted reads the rest of a string. Only a quote and a backslash have escapes, and each line break counts as LF.
func (l *lexer) quoted() {
	for {
		switch l.gather(&stringEnd) {
		case 0:
			l.fail("the file ends inside the string that begins here", fetchAgain)
			return
		case '"':
			l.skip(1)
			return
		case '\\':
			l.skip(1)
			if l.take(`"`) {
				l.scratch = append(l.scratch, '"')
			} else {
				l.take(`\`)
				l.scratch = append(l.scratch, '\\')
			}
		default:
			l.takeLineEnd()
			l.scratch = append(l.scratch, '\n')
		}
	}
}

// is reports whether the token is the given word or mark.
func (l *lexer) is(text string) bool {
	return l.text == text && (l.kind == wordToken || l.kind == markToken)
}

func (l *lexer) accept(text string) bool {
	found := l.is(text)
	if found {
		l.next()
	}
	return found
}

func (l *lexer) expect(text, remedy string) {
	if !l.accept(text) {
		l.expected("'"+text+"'", remedy)
	}
}

// descend counts a level of nesting, until ascend.
func (l *lexer) descend() {
	l.depth++
	if l.depth > limit.Nesting {
		l.stop(limit.TooDeep(l.pos()))
	}
}

func (l *lexer) ascend() { l.depth-- }

// declare reads the IRI of a prefix, which is given with its colon.
func (l *lexer) declare(prefix, remedy string) {
	name, ok := strings.CutSuffix(prefix, ":")
	if !ok || l.kind != iriToken {
		l.expected("a prefix that ends in ':', and its IRI", remedy)
		return
	}
	l.prefixes[name] = l.name().Term.Value
	l.options.Declare(name, l.prefixes[name])
}

// name reads an IRI in either form, or a blank node.
func (l *lexer) name() Node {
	if l.kind == iriToken {
		return l.fullIRI()
	}
	n := Node{Line: l.line}
	prefix, local, prefixed := strings.Cut(l.text, ":")
	namespace, known := l.prefixes[prefix]
	if !known && prefixed && l.kind == wordToken {
		namespace, known = assumePrefix(l.options, l.prefixes, prefix, l.line)
	}
	switch {
	case l.kind != wordToken || !prefixed:
		l.expected("a name", `write a name as prefix:name or <IRI>, and text in "quotes"`)
	case prefix == "_":
		n.Term = rdf.NewBlank(local)
	case known:
		n.Term = rdf.NewIRI(namespace + strings.ReplaceAll(local, `\`, ""))
	default:
		l.stop(diag.At(l.pos(), diag.Syntax, "the prefix of %.60q is not declared", l.text).
			Fix("declare it at the top of the file, or write the IRI in full, in angle brackets"))
	}
	l.next()
	return n
}

func (l *lexer) fullIRI() Node {
	iri := strings.TrimSpace(l.text)
	// Resolving would leave most IRIs as they are, and take the base apart for each.
	if !strings.HasPrefix(iri, "http://") && !strings.HasPrefix(iri, "https://") {
		iri = rdf.Resolve(l.options.Base, iri)
	}
	n := Node{Term: rdf.NewIRI(iri), Line: l.line}
	if iri == "" {
		l.expected("a full IRI", "write it with its scheme, or give a base IRI")
	}
	l.next()
	return n
}

// assumePrefix adds to prefixes a well-known one that the document uses and has not declared, if that may pass.
func assumePrefix(o rdf.Options, prefixes map[string]string, prefix string, line int) (string, bool) {
	namespace, ok := o.Repairs.AssumePrefix(prefix, line)
	if ok {
		prefixes[prefix] = namespace
		o.Declare(prefix, namespace)
	}
	return namespace, ok
}

// literal reads a string with its language or datatype, for which it calls datatype.
func (l *lexer) literal(datatype func() Node) Node {
	n, lang := Node{Line: l.line}, ""
	value := l.text
	l.next()
	if l.kind == wordToken && l.text[0] == '@' {
		lang = l.text[1:]
		if lang == "" {
			lang = l.text
		}
		l.next()
	} else if l.accept("^^") {
		name := datatype()
		if name.Term.Kind != rdf.IRI {
			l.fail("a datatype cannot be a blank node", "write one such as xsd:integer")
		}
		if name.Term.Value != plainLiteral {
			n.Term = rdf.NewLiteral(value, name.Term.Value)
			return n
		}
		if at := strings.LastIndexByte(value, '@'); at >= 0 {
			if _, isTag := rdf.NewText("", value[at+1:]); isTag {
				value, lang = value[:at], value[at+1:]
			}
		}
	}
	var ok bool
	if n.Term, ok = rdf.NewText(value, lang); !ok {
		l.stop(badLanguage(l.options.File, n.Line, lang))
	}
	return n
}

const plainLiteral = rdf.RDF + "PlainLiteral"

func badLanguage(file string, line int, lang string) error {
	return diag.At(diag.Pos{File: file, Line: line}, diag.Syntax, "%.40q is not a language tag", lang).Fix("write one such as en or pt-BR")
}
