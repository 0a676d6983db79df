package query

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
)

type tokenKind int

const (
	endToken tokenKind = iota
	iriToken
	varToken
	blankToken
	nameToken // a prefixed name
	stringToken
	langToken
	numberToken
	wordToken // a keyword or a mark
)

type token struct {
	kind tokenKind
	text string
	pos  diag.Pos
}

// The terminals of section 19.8.
const (
	baseChars = `A-Za-z\x{C0}-\x{D6}\x{D8}-\x{F6}\x{F8}-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}\x{2070}-\x{218F}` +
		`\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}`
	varChars    = baseChars + `_0-9\x{B7}\x{300}-\x{36F}\x{203F}\x{2040}`
	nameChars   = varChars + `\-`
	localEscape = `%[0-9A-Fa-f]{2}|\\[_~.!$&'()*+,;=/?#@%-]`
	nameTail    = `(?:[` + nameChars + `.]*[` + nameChars + `])?`
	localName   = `(?:[` + baseChars + `_:0-9]|` + localEscape + `)(?:(?:[` + nameChars + `.:]|` + localEscape + `)*(?:[` + nameChars + `:]|` + localEscape + `))?`
)

type terminal struct {
	kind tokenKind
	// first lists the bytes that it can begin with, unless there are too many.
	first   string
	pattern *regexp.Regexp
}

func terminals() []terminal {
	of := func(kind tokenKind, first, pattern string) terminal {
		return terminal{kind, first, regexp.MustCompile(`^(?:` + pattern + `)`)}
	}
	return []terminal{
		of(iriToken, "<", "<(?:[^<>\"{}|^`\\\\\\x00-\\x20]|\\\\[uU])*>"),
		of(varToken, "?$", `[?$][`+varChars+`]+`),
		of(blankToken, "_", `_:[`+baseChars+`_0-9]`+nameTail),
		of(stringToken, `"'`, `(?s)"""(?:"{0,2}(?:[^"\\]|\\.))*"""|'''(?:'{0,2}(?:[^'\\]|\\.))*'''|"(?:[^"\\\n\r]|\\.)*"|'(?:[^'\\\n\r]|\\.)*'`),
		of(langToken, "@", `@[A-Za-z]+(?:-[A-Za-z0-9]+)*`),
		of(numberToken, "+-.0123456789", `[+-]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)[eE][+-]?[0-9]+|[0-9]*\.[0-9]+|[0-9]+)`),
		of(nameToken, "", `(?:[`+baseChars+`]`+nameTail+`)?:(?:`+localName+`)?`),
		of(wordToken, "", `[A-Za-z][A-Za-z0-9_]*|\^\^|&&|\|\||[<>!]=|[-+*/|^?!=<>(){}\[\].,;]`),
	}
}

// next moves to the following token.
func (p *parser) next() {
	for p.rest != "" && strings.IndexByte(" \t\r\n#", p.rest[0]) >= 0 {
		n := 1
		if p.rest[0] == '#' {
			n = strings.IndexAny(p.rest, "\r\n")
			if n < 0 {
				n = len(p.rest)
			}
		}
		p.skip(n)
	}
	p.token = (token{pos: p.at})
	if p.rest == "" {
		return
	}
	for _, t := range compiledTerminals() {
		if t.first != "" && strings.IndexByte(t.first, p.rest[0]) < 0 {
			continue
		}
		if text := t.pattern.FindString(p.rest); text != "" {
			p.kind, p.text = t.kind, text
			if !utf8.ValidString(text) {
				p.fail(p.pos, "the text is not UTF-8")
			}
			p.skip(len(text))
			return
		}
	}
	r, _ := utf8.DecodeRuneInString(p.rest)
	if r == '"' || r == '\'' {
		p.fail(p.pos, "this string is not closed")
	}
	p.fail(p.pos, "unexpected character %q", r)
}

func (p *parser) skip(bytes int) {
	for _, r := range p.rest[:bytes] {
		p.at.Column++
		if r == '\n' {
			p.at.Line, p.at.Column = p.at.Line+1, 1
		}
	}
	p.rest = p.rest[bytes:]
}

// unescape reads the escapes of a string or an IRI (sections 19.2 and 19.7).
func (p *parser) unescape(text string, pos diag.Pos) string {
	var b strings.Builder
	for {
		before, after, found := strings.Cut(text, `\`)
		b.WriteString(before)
		if !found {
			return b.String()
		}
		if i := strings.IndexByte(`tbnrf"'\`, after[0]); i >= 0 {
			b.WriteByte("\t\b\n\r\f\"'\\"[i])
			text = after[1:]
			continue
		}
		r, _, rest, err := strconv.UnquoteChar(`\`+after, 0)
		if err != nil || after[0]|0x20 != 'u' {
			p.fail(pos, `\%c begins no valid escape`, []rune(after)[0])
		}
		b.WriteRune(r)
		text = rest
	}
}
