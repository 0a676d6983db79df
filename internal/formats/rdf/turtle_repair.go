package rdf

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// The faults that Turtle and its relatives may have.
const (
	unencodedIRI   Repair = "the IRI %s holds a character that an IRI cannot, which is percent-encoded"
	loneBackslash  Repair = "%s is no escape, so its backslash is read as text"
	surrogatePair  Repair = "%s is a pair of surrogates, and is read as one character"
	localeTag      Repair = "the language tag %s is read with '-' for '_'"
	directiveCase  Repair = "%s is read as if it were in lower case"
	unendedPrefix  Repair = "the directive %s lacks its '.', and ends with its IRI"
	strayFullStop  Repair = "%s ends no statement, and is left out"
	unescapedSlash Repair = "the name that begins %s holds a '/', which is read as part of it"
)

// endsLooseIRI marks what shows that an IRI was not closed, if it comes before the '>'.
var endsLooseIRI = byteSet("<>\"\\\r\n")

// looseIRI is iriRef for an IRI that is closed on its line, and holds spaces or other characters that want encoding.
func (l *lexer) looseIRI() (text []byte, size int, ok bool) {
	end := l.until(1, &endsLooseIRI)
	if l.at(end) != '>' {
		return nil, 0, false
	}
	written := string(l.view(1, end))
	if !l.repairs.Allow(unencodedIRI, l.line(), written) {
		return nil, 0, false
	}
	return appendEncodedIRI(nil, strings.TrimSpace(written)), end + 1, true
}

// looseEscape reads the backslash at offset i of a string, which begins no valid escape.
func (l *lexer) looseEscape(i int) (r rune, size int, ok bool) {
	if l.ended(i + 1) {
		return 0, 0, false
	}
	first, isNumeric := l.codeUnit(i)
	if !isNumeric {
		next, _ := l.runeAt(i + 1)
		isLongEscape := next == 'U' && l.at(i+2) == '0'
		return '\\', 1, !isLongEscape && l.repairs.Allow(loneBackslash, l.line(), `\`+string(next))
	}
	const escapeSize = len(`\uD83D`)
	second, _ := l.codeUnit(i + escapeSize)
	r = utf16.DecodeRune(first, second)
	if r == utf8.RuneError {
		return 0, 0, false
	}
	return r, 2 * escapeSize, l.repairs.Allow(surrogatePair, l.line(), string(l.view(i, i+2*escapeSize)))
}

// codeUnit decodes a \u escape at offset i, if there is one.
func (l *lexer) codeUnit(i int) (rune, bool) {
	if l.ended(i+5) || !bytes.HasPrefix(l.view(i, i+6), []byte(`\u`)) {
		return 0, false
	}
	n, err := strconv.ParseUint(string(l.view(i+2, i+6)), 16, 16)
	return rune(n), err == nil
}

// assumePrefix declares a well-known prefix that the document uses and has not declared.
func (p *turtleParser) assumePrefix(name string) (string, bool) {
	namespace, ok := p.repairs.AssumePrefix(name, p.line())
	if ok {
		p.assumed = append(p.assumed, name)
		p.declare(name, namespace)
	}
	return namespace, ok
}
