package rdf

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// lexer scans the terminals that Turtle and N-Triples share. Each method starts
// with the cursor on its token's first byte, and leaves it after the last.
// Production numbers are those of RDF 1.1 Turtle, section 6.5.
type lexer struct {
	source
	scratch []byte
	repairs *Repairs
}

var (
	lineEnd        = byteSet("\r\n")
	stopDouble     = byteSet("\"\\\r\n")
	stopSingle     = byteSet("'\\\r\n")
	stopLongDouble = byteSet("\"\\")
	stopLongSingle = byteSet("'\\")

	// notPlainName marks all but the ASCII members of PN_CHARS.
	notPlainName = func() (t [256]bool) {
		for c := range t {
			t[c] = c >= utf8.RuneSelf || !isNameChar(rune(c))
		}
		return t
	}()

	unescaped = [256]byte{'t': '\t', 'b': '\b', 'n': '\n', 'r': '\r', 'f': '\f', '"': '"', '\'': '\'', '\\': '\\'}
)

func (l *lexer) skipComment() {
	// until may slide the window, so it must run before pos is read.
	n := l.until(0, &lineEnd)
	l.pos += n
}

// iriRef scans IRIREF [18], and returns its text, unresolved, and its length in
// the input. It leaves the cursor in place, for errors about the whole IRI.
func (l *lexer) iriRef() (text []byte, size int, err error) {
	i := l.until(1, &notInIRI)
	if l.at(i) == '>' {
		return l.view(1, i), i + 1, nil
	}
	l.scratch = append(l.scratch[:0], l.view(1, i)...)
	for l.at(i) == '\\' {
		r, n, err := l.numericEscape(i)
		if err != nil {
			return nil, 0, err
		}
		if r < utf8.RuneSelf && notInIRI[r] {
			return nil, 0, l.badIRIChar(i, byte(r))
		}
		end := l.until(i+n, &notInIRI)
		l.scratch = append(utf8.AppendRune(l.scratch, r), l.view(i+n, end)...)
		i = end
	}
	switch c := l.at(i); {
	case c == '>':
		return l.scratch, i + 1, nil
	case l.ended(i):
		return nil, 0, l.cutShort(l.position(0), "an IRI")
	case c == '<' && i == 1:
		return nil, 0, l.fault(0, "'<<' begins a quoted triple, which is not part of RDF 1.1").
			Fix("describe the statement with rdf:Statement or owl:Axiom")
	}
	if text, size, ok := l.looseIRI(); ok {
		return text, size, nil
	}
	return nil, 0, l.badIRIChar(i, l.at(i))
}

func (l *lexer) badIRIChar(i int, c byte) error {
	return l.fault(i, "an IRI cannot hold "+describe(rune(c))).
		Fix("close the IRI with '>', or write the character as %%%02X", c)
}

// numericEscape decodes the UCHAR [26] at offset i.
func (l *lexer) numericEscape(i int) (r rune, size int, err error) {
	switch l.at(i + 1) {
	case 'u':
		size = 6
	case 'U':
		size = 10
	default:
		if l.ended(i + 1) {
			return 0, 0, l.cutShort(l.position(i), "an escape")
		}
		c, _ := l.runeAt(i + 1)
		return 0, 0, l.fault(i, "a backslash cannot be followed by "+describe(c)+" here").
			Fix(`write a backslash as \\ in a string, and as %%5C in an IRI`)
	}
	for j := i + 2; j < i+size; j++ {
		if !isHex(l.at(j)) {
			return 0, 0, l.expected(j, "a hexadecimal digit", `\u takes four digits and \U eight; write a backslash as \\`)
		}
	}
	n, err := strconv.ParseInt(string(l.view(i+2, i+size)), 16, 32)
	if err != nil || !utf8.ValidRune(rune(n)) {
		return 0, 0, l.fault(i, string(l.view(i, i+size))+" is not a Unicode character").
			Fix(`write the character itself; in place of a surrogate pair, use one \U escape`)
	}
	return rune(n), size, nil
}

// stringEscape is numericEscape within a string, where some faults may pass.
func (l *lexer) stringEscape(i int) (r rune, size int, err error) {
	if unit, isNumeric := l.codeUnit(i); isNumeric && utf8.ValidRune(unit) {
		return unit, len(`\u0000`), nil
	}
	if r, size, ok := l.looseEscape(i); ok {
		return r, size, nil
	}
	return l.numericEscape(i)
}

// quoted scans a string [22–25] that opens and closes with width quotes.
func (l *lexer) quoted(width int, stop *[256]bool) (string, error) {
	quote := l.at(0)
	l.scratch = l.scratch[:0]
	for i, from := width, width; ; {
		i = l.until(i, stop)
		switch c := l.at(i); {
		case c == '\\':
			l.scratch = append(l.scratch, l.view(from, i)...)
			r, n := rune(unescaped[l.at(i+1)]), 2
			if r == 0 {
				var err error
				r, n, err = l.stringEscape(i)
				if err != nil {
					return "", err
				}
			}
			l.scratch = utf8.AppendRune(l.scratch, r)
			i += n
			from = i
		case c == quote && (width == 1 || l.at(i+1) == quote && l.at(i+2) == quote):
			text := l.view(from, i)
			if len(l.scratch) > 0 {
				l.scratch = append(l.scratch, text...)
				text = l.scratch
			}
			l.pos += i + width
			return string(text), nil
		case c == quote:
			i++
		case l.ended(i):
			return "", l.cutShort(l.position(0), "the string that begins here")
		default:
			return "", l.fault(0, "this string is not closed on its line").
				Fix(`add the closing quote, or write the line break as \n`)
		}
	}
}

// languageTag scans LANGTAG [144s].
func (l *lexer) languageTag() (string, error) {
	end := l.until(1, &notPlainName)
	tag := string(l.view(1, end))
	if tag == "" {
		return "", l.expected(1, "a language tag", "write one such as @en or @pt-BR, or drop the '@'")
	}
	if !isLanguageTag(tag) {
		hyphenated := strings.ReplaceAll(tag, "_", "-")
		if !isLanguageTag(hyphenated) || !l.repairs.Allow(localeTag, l.line(), tag) {
			return "", l.fault(0, excerpt(tag)+" is not a language tag").Fix("write one such as @en or @pt-BR")
		}
		tag = hyphenated
	}
	l.pos += end
	return tag, nil
}

// blankLabel scans BLANK_NODE_LABEL [141s].
func (l *lexer) blankLabel() (string, error) {
	const remedy = "write a blank node as _:name"
	if l.at(1) != ':' {
		return "", l.expected(1, "':' after '_'", remedy)
	}
	if r, _ := l.runeAt(2); !startsLabel(r) {
		return "", l.expected(2, "a blank node label", remedy)
	}
	end := l.nameEnd(2)
	label := string(l.view(2, end))
	l.pos += end
	return label, nil
}

func startsLabel(r rune) bool { return isNameLetter(r) || r == '_' || '0' <= r && r <= '9' }

// nameEnd returns the end of the run of PN_CHARS and full stops from offset i,
// less the full stops at its end.
func (l *lexer) nameEnd(i int) int {
	end := i
	for {
		if j := l.until(i, &notPlainName); j > i {
			i, end = j, j
		}
		c := l.at(i)
		if c == '.' {
			i++
			continue
		}
		if c < utf8.RuneSelf {
			return end
		}
		r, size := l.runeAt(i)
		if !isNameChar(r) {
			return end
		}
		i += size
		end = i
	}
}
