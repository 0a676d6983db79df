// Package swrl reads rules in the text form that Protégé shows:
//
//	@prefix ex: <http://example.org/> .
//	# A name is optional.
//	adult: Person(?x) ^ age(?x, ?a) ^ swrlb:greaterThan(?a, 17) -> Adult(?x)
//
// Reading needs no ontology. Names are resolved when the rules are added to one.
package swrl

import (
	"context"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/limit"
)

// File is a file of rules whose names are not yet resolved.
type File struct {
	Name, Digest, Text string
	prefixes           map[string]string
	rules              []rule
	warnings           []string
}

type rule struct {
	name       string
	body, head []atom
	at         diag.Pos
}

type atom struct {
	negated bool
	name    token
	args    []token
}

// token is a word (kind 'w'), a variable '?', an IRI '<', a label '\”, a
// string '"', an arrow '>', a conjunction '^', other punctuation, or the end 0.
type token struct {
	kind byte
	text string
	// suffix is a string's language, as a token of kind '@', or its datatype.
	suffix *token
	at     diag.Pos
}

// Read parses the file at path, which may be compressed, or "-" for stdin.
func Read(ctx context.Context, path string, stdin io.Reader) (*File, error) {
	// The format only keeps the content from being looked at.
	in, err := formats.Open(ctx, path, formats.Options{Format: formats.Turtle, Stdin: stdin})
	if err != nil {
		return nil, err
	}
	defer in.Close()
	var text []byte
	info, err := in.Text(func(r io.Reader) (err error) {
		text, err = limit.ReadAll(limit.Lines(r, in.Name()), in.Name())
		return err
	})
	if err != nil {
		return nil, err
	}
	f, err := Parse(in.Name(), info.Digest, string(text))
	f.warnings = info.Warnings
	return f, err
}

// Parse is [Read] for a file's text.
func Parse(name, digest, text string) (*File, error) {
	p := &parser{rest: strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), at: diag.Pos{File: name, Line: 1, Column: 1}}
	f := &File{Name: name, Digest: digest, Text: text, prefixes: map[string]string{}}
	for p.next(); p.token.kind != 0; {
		if p.token.kind == 'w' && (p.token.text == "@prefix" || p.token.text == "PREFIX") {
			p.prefix(f)
		} else {
			f.rules = append(f.rules, p.rule())
		}
		p.accept('.')
	}
	return f, p.err
}

// parser reads tokens. After an error it sees only the end.
type parser struct {
	rest  string
	at    diag.Pos
	token token
	err   error
}

func (p *parser) fail(at diag.Pos, format string, args ...any) {
	if p.err == nil {
		p.err = diag.At(at, diag.Syntax, format, args...).Fix("a rule reads like name: Person(?x) ^ age(?x, ?a) ^ swrlb:greaterThan(?a, 17) -> Adult(?x)")
	}
	p.rest, p.token = "", token{}
}

// take consumes n bytes.
func (p *parser) take(n int) string {
	taken := p.rest[:n]
	for i, r := range taken {
		if r == utf8.RuneError && !strings.HasPrefix(taken[i:], string(utf8.RuneError)) {
			p.fail(p.at, "the text is not UTF-8")
			return ""
		}
		p.at.Column++
		if r == '\n' {
			p.at.Line, p.at.Column = p.at.Line+1, 1
		}
	}
	p.rest = p.rest[n:]
	return taken
}

func (p *parser) takeUntil(stop func(rest string, r rune) bool) string {
	for i, r := range p.rest {
		if stop(p.rest[i:], r) {
			return p.take(i)
		}
	}
	return p.take(len(p.rest))
}

func (p *parser) word() string {
	return p.takeUntil(func(rest string, r rune) bool {
		return unicode.IsSpace(r) || !unicode.IsPrint(r) || strings.ContainsRune(`(),^<>"'?∧→`, r) || strings.HasPrefix(rest, "->")
	})
}

func (p *parser) next() {
	for p.takeUntil(func(_ string, r rune) bool { return !unicode.IsSpace(r) }); strings.HasPrefix(p.rest, "#"); {
		p.takeUntil(func(_ string, r rune) bool { return r == '\n' })
		p.takeUntil(func(_ string, r rune) bool { return !unicode.IsSpace(r) })
	}
	t := p.scan()
	if p.err == nil {
		p.token = t
	}
}

func (p *parser) scan() token {
	t := token{at: p.at}
	for text, kind := range map[string]byte{"->": '>', "→": '>', "^": '^', "∧": '^', "(": '(', ")": ')', ",": ','} {
		if strings.HasPrefix(p.rest, text) {
			t.kind, t.text = kind, p.take(len(text))
			return t
		}
	}
	if p.rest == "" {
		return t
	}
	switch t.kind = p.rest[0]; t.kind {
	case '<':
		p.take(1)
		t.text = p.takeUntil(func(_ string, r rune) bool { return r == '>' || unicode.IsSpace(r) })
		if strings.HasPrefix(p.rest, ">") {
			p.take(1)
		} else {
			p.fail(t.at, "an IRI is not closed")
		}
	case '\'', '"':
		p.quoted(&t)
	case '?':
		p.take(1)
		if p.rest != "" {
			t.text = p.word()
		}
		if t.text == "" {
			p.fail(t.at, "a variable has no name")
		}
	default:
		t.kind, t.text = 'w', p.word()
		if t.text == "." {
			t.kind = '.'
		} else if r, _ := utf8.DecodeRuneInString(p.rest); t.text == "" {
			p.fail(t.at, "%q cannot stand here", r)
		}
	}
	return t
}

func (p *parser) quoted(t *token) {
	var text strings.Builder
	for p.take(1); !strings.HasPrefix(p.rest, string(t.kind)); {
		r, _, tail, err := strconv.UnquoteChar(p.rest, t.kind)
		if err != nil || p.rest[0] == '\n' {
			p.fail(t.at, "the quoted text is not closed on its line, or has an unknown escape")
			return
		}
		text.WriteRune(r)
		p.take(len(p.rest) - len(tail))
	}
	t.text = text.String()
	switch p.take(1); {
	case strings.HasPrefix(p.rest, "@"):
		p.take(1)
		t.suffix = &token{kind: '@', text: p.word()}
	case strings.HasPrefix(p.rest, `^^"`), strings.HasPrefix(p.rest, "^^'"):
		p.fail(p.at, "expected a datatype after ^^")
	case strings.HasPrefix(p.rest, "^^"):
		p.take(2)
		datatype := p.scan()
		t.suffix = &datatype
		if datatype.kind != 'w' && datatype.kind != '<' {
			p.fail(datatype.at, "expected a datatype after ^^")
		}
	}
}

func (p *parser) accept(kind byte) bool {
	found := p.token.kind == kind
	if found {
		p.next()
	}
	return found
}

// expect returns the next token, which must be of one of some kinds.
func (p *parser) expect(kinds, what string) token {
	t := p.token
	switch {
	case t.kind == 0:
		p.fail(p.at, "expected %s, but the file ends", what)
	case strings.IndexByte(kinds, t.kind) < 0:
		p.fail(t.at, "expected %s, and found %q", what, t.text)
	default:
		p.next()
	}
	return t
}

func (p *parser) prefix(f *File) {
	p.next()
	name := p.expect("w", "a prefix")
	if !strings.HasSuffix(name.text, ":") {
		p.fail(name.at, "a prefix ends with a colon")
	}
	f.prefixes[strings.TrimSuffix(name.text, ":")] = p.expect("<", "an <IRI>").text
}

func (p *parser) rule() rule {
	r := rule{at: p.token.at}
	if after := strings.TrimLeft(p.rest, " \t"); p.token.kind == 'w' && strings.HasSuffix(p.token.text, ":") {
		r.name = strings.TrimSuffix(p.expect("w", "a name").text, ":")
	} else if strings.HasPrefix(after, ": ") || strings.HasPrefix(after, ":\n") {
		r.name = p.expect(`w'"`, "a name").text
		p.next()
	}
	if p.token.kind != '>' {
		r.body = p.atoms()
	}
	p.expect(">", "^ or ->")
	r.head = p.atoms()
	return r
}

func (p *parser) atoms() []atom {
	var atoms []atom
	for more := true; more; more = p.accept('^') || p.accept(',') {
		a := atom{name: p.expect("w<'", "a class, a property or a built-in")}
		if a.name.kind == 'w' && a.name.text == "not" && p.token.kind != '(' {
			a.negated, a.name = true, p.expect("w<'", "a class or a property")
		}
		p.expect("(", "(")
		for more := true; more; more = p.accept(',') {
			a.args = append(a.args, p.expect(`w<'"?`, "a variable, a name or a literal"))
		}
		p.expect(")", ", or )")
		atoms = append(atoms, a)
	}
	return atoms
}
