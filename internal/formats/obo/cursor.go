package obo

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
)

// cursor reads the tokens of one clause's value (section 2). Each method leaves
// it at the start of the next token. The first fault is kept and empties the
// input, so that a caller checks once.
type cursor struct {
	rest string
	err  *diag.Diagnostic
}

func (c *cursor) advance(n int) {
	for n < len(c.rest) && isSpace(c.rest[n]) {
		n++
	}
	c.rest = c.rest[n:]
}

func (c *cursor) at(b byte) bool { return c.rest != "" && c.rest[0] == b }

func (c *cursor) take(b byte) bool {
	if !c.at(b) {
		return false
	}
	c.advance(1)
	return true
}

func (c *cursor) atEnd() bool { return c.rest == "" || c.rest[0] == '!' }

func (c *cursor) atWord() bool { return !c.atEnd() && !c.at('{') && !c.at('"') && !c.at('[') }

func (c *cursor) fail(cause string) {
	if c.err == nil {
		c.err = &diag.Diagnostic{Code: diag.Syntax, Cause: cause}
	}
	c.rest = ""
}

func (c *cursor) expected(what string) {
	found := "the end of the line"
	if !c.atEnd() {
		found = excerpt(c.rest)
	}
	c.fail("expected " + what + ", found " + found)
}

// until returns the text before the first unescaped byte of stops.
func (c *cursor) until(stops string) string {
	return c.cut(c.index(0, stops))
}

func (c *cursor) index(from int, stops string) int {
	for from < len(c.rest) {
		i := strings.IndexAny(c.rest[from:], stops)
		if i < 0 {
			break
		}
		from += i
		if !escaped(c.rest, from) {
			return from
		}
		from++
	}
	return len(c.rest)
}

func (c *cursor) cut(n int) string {
	s := unescape(trimSpace(c.rest[:n]))
	c.advance(n)
	return s
}

func (c *cursor) word(what string) string {
	if !c.atWord() {
		c.expected(what)
		return ""
	}
	for i := 0; i < len(c.rest); i++ {
		switch b := c.rest[i]; {
		case b == '\\':
			i++
		case isSpace(b):
			return c.cut(i)
		case b < ' ' || b > '~':
			// Pasted into an id, a no-break space would quietly name another term.
			if r, _ := utf8.DecodeRuneInString(c.rest[i:]); isInvisible(r) {
				c.fail(fmt.Sprintf("expected %s, found the invisible character %U", what, r))
			}
		case (b == '!' || b == '{') && !strings.Contains(c.rest[:i], "://"):
			return c.cut(i)
		}
	}
	return c.cut(len(c.rest))
}

func (c *cursor) quoted() string {
	if !c.at('"') {
		c.expected("text in double quotes")
		return ""
	}
	end := c.index(1, `"`)
	if end == len(c.rest) {
		c.fail("the quoted text is not closed")
		return ""
	}
	s := unescape(c.rest[1:end])
	c.advance(end + 1)
	return s
}

// Whether a quoted string ends an unquoted text.
const (
	untilQuote = true
	pastQuotes = false
)

// text reads free text up to a comment or the trailing modifiers, or with
// beforeQuote up to quoted text. People leave these marks unescaped in names,
// formulas and URLs, so each counts only at the start of a word, and a brace
// only if it opens well-formed modifiers that end the line. Those may also follow
// a word directly, if their first value is quoted.
func (c *cursor) text(beforeQuote bool) string {
	for i := 0; i < len(c.rest); i++ {
		b := c.rest[i]
		if b != '!' && b != '{' && (b != '"' || !beforeQuote) {
			continue
		}
		if i > 0 && (!isSpace(c.rest[i-1]) || escaped(c.rest, i-1)) && !c.atModifiers(i) {
			continue
		}
		if b == '{' {
			trial := cursor{rest: c.rest[i:]}
			if len(trial.qualifiers()) == 0 || trial.err != nil || !trial.atEnd() {
				continue
			}
		}
		return c.cut(i)
	}
	return c.cut(len(c.rest))
}

// atModifiers reports whether an unescaped brace, a name, = and a quote stand at offset i.
func (c *cursor) atModifiers(i int) bool {
	if c.rest[i] != '{' || escaped(c.rest, i) {
		return false
	}
	end := strings.IndexAny(c.rest[i+1:], "={}\" \t")
	return end > 0 && strings.HasPrefix(c.rest[i+1+end:], `="`)
}

// qualifiers reads trailing modifiers, if there are any. OBO 1.2 leaves their
// values unquoted.
func (c *cursor) qualifiers() []qualifier {
	if !c.take('{') {
		return nil
	}
	var list []qualifier
	for c.err == nil && !c.take('}') {
		q := qualifier{name: c.until("=,{} \t")}
		if q.name == "" || !c.take('=') {
			c.expected(`a modifier such as name="value", or }`)
		}
		if c.at('"') {
			q.value = c.quoted()
		} else {
			q.value = c.until(",{}")
		}
		list = append(list, q)
		c.take(',')
	}
	return list
}

// xrefs reads a list in square brackets, if there is one. An id may hold
// spaces, as published files have "PMID: 118436".
func (c *cursor) xrefs() []xref {
	if !c.take('[') {
		return nil
	}
	var list []xref
	for c.err == nil && !c.take(']') {
		if c.take(',') {
			continue
		}
		x := xref{id: c.xrefID()}
		if x.id == "" {
			c.expected("an xref or ]")
		}
		if c.at('"') {
			x.description = c.quoted()
		}
		x.qualifiers = c.qualifiers()
		list = append(list, x)
		if !c.at(']') && !c.at(',') {
			c.expected("a comma or ] after the xref")
		}
	}
	return list
}

func (c *cursor) xrefID() string {
	// Chemical names and URLs have brackets of their own.
	open := 0
	for i := 0; i < len(c.rest); i++ {
		switch b := c.rest[i]; {
		case b == '\\':
			i++
		case b == '[':
			open++
		case b == ']' && open > 0 && strings.Contains(c.rest[i+1:], "]"):
			open--
		case b == ']', b == '"', b == ',', b == '{' && i > 0 && isSpace(c.rest[i-1]), c.atModifiers(i):
			return c.cut(i)
		}
	}
	return c.cut(len(c.rest))
}

func isInvisible(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }

func escaped(s string, i int) bool {
	start := i
	for start > 0 && s[start-1] == '\\' {
		start--
	}
	return (i-start)%2 == 1
}

func unescape(s string) string {
	if strings.IndexByte(s, '\\') < 0 {
		return s
	}
	var out strings.Builder
	out.Grow(len(s))
	for i := 0; i < len(s); i++ {
		b := s[i]
		if b == '\\' && i+1 < len(s) {
			i++
			switch b = s[i]; b {
			case 'n':
				b = '\n'
			case 't':
				b = '\t'
			case 'W':
				b = ' '
			}
		}
		out.WriteByte(b)
	}
	return out.String()
}

// excerpt quotes the start of s for a diagnostic.
func excerpt(s string) string {
	const limit = 40
	runes := 0
	for i := range s {
		runes++
		if runes > limit {
			return strconv.Quote(s[:i] + "…")
		}
	}
	return strconv.Quote(s)
}
