package r2rml

import (
	"errors"
	"strings"
	"unicode/utf8"
)

// identifier is a name in SQL, as a mapping writes it.
type identifier struct {
	text   string
	quoted bool
	line   int
}

func (id identifier) String() string {
	if id.quoted {
		return Quote(id.text)
	}
	return id.text
}

// Quote spells a name as a delimited identifier of standard SQL.
func Quote(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// closers are the ends of a delimited identifier, by its first character. Mappings written for MySQL and SQLite use the last two.
var closers = map[byte]byte{'"': '"', '`': '`', '[': ']'}

// parseName splits a name such as shop."Order Line" at its dots.
func parseName(text string, line int) ([]identifier, error) {
	var parts []identifier
	rest := strings.TrimSpace(text)
	for {
		part, after, err := cutIdentifier(rest)
		if err != nil {
			return nil, err
		}
		part.line = line
		parts = append(parts, part)
		if after == "" {
			return parts, nil
		}
		if after[0] != '.' {
			return nil, errors.New("text follows its closing quote")
		}
		rest = after[1:]
	}
}

func cutIdentifier(text string) (id identifier, rest string, err error) {
	if text == "" || text[0] == '.' {
		return id, "", errors.New("a name is missing")
	}
	closer, quoted := closers[text[0]]
	if !quoted {
		name, _, _ := strings.Cut(text, ".")
		return identifier{text: name}, text[len(name):], nil
	}
	var name []byte
	for i := 1; i < len(text); i++ {
		switch {
		case text[i] != closer:
			name = append(name, text[i])
		case i+1 < len(text) && text[i+1] == closer:
			name = append(name, closer)
			i++
		default:
			return identifier{text: string(name), quoted: true}, text[i+1:], nil
		}
	}
	return id, "", errors.New("a quote is not closed")
}

// parseColumn reads the name of a column. A logical table's columns have no qualifier, so a dot is part of the name.
func parseColumn(text string, line int) (identifier, error) {
	parts, err := parseName(text, line)
	if err != nil {
		return identifier{}, err
	}
	if len(parts) > 1 {
		return identifier{text: strings.TrimSpace(text), line: line}, nil
	}
	return parts[0], nil
}

// template is text with the values of columns in it. It has one more text than columns, and they alternate.
type template struct {
	texts   []string
	columns []identifier
}

func columnTemplate(column identifier) template {
	return template{texts: []string{"", ""}, columns: []identifier{column}}
}

// parseTemplate follows R2RML, section 7.3.
func parseTemplate(text string, line int) (template, error) {
	var t template
	var piece []byte
	inBraces := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && i+1 < len(text) && strings.IndexByte(`{}\`, text[i+1]) >= 0:
			i++
			piece = append(piece, text[i])
		case c == '\\':
			return t, errors.New(`a backslash stands before neither a brace nor a backslash`)
		case c == '{' && inBraces:
			return t, errors.New("a { stands within braces")
		case c == '}' && !inBraces:
			return t, errors.New("a } has no { before it")
		case c == '{':
			t.texts = append(t.texts, string(piece))
			piece, inBraces = piece[:0], true
		case c == '}':
			column, err := parseColumn(string(piece), line)
			if err != nil {
				return t, err
			}
			t.columns = append(t.columns, column)
			piece, inBraces = piece[:0], false
		default:
			piece = append(piece, c)
		}
	}
	if inBraces {
		return t, errors.New("a { is not closed")
	}
	t.texts = append(t.texts, string(piece))
	return t, nil
}

// IRISafe percent-encodes all of a text but what RFC 3987 calls iunreserved.
func IRISafe(text string) string { return string(appendIRISafe(nil, text)) }

func appendIRISafe(dst []byte, text string) []byte {
	const digits = "0123456789ABCDEF"
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		if isUnreserved(r) {
			dst = append(dst, text[i:i+size]...)
		} else {
			for _, b := range []byte(text[i : i+size]) {
				dst = append(dst, '%', digits[b>>4], digits[b&15])
			}
		}
		i += size
	}
	return dst
}

func isUnreserved(r rune) bool {
	switch {
	case r < utf8.RuneSelf:
		return 'a' <= r && r <= 'z' || '0' <= r && r <= '9' || 'A' <= r && r <= 'Z' || r == '-' || r == '.' || r == '_' || r == '~'
	case r < 0x10000:
		return 0xA0 <= r && r <= 0xD7FF || 0xF900 <= r && r <= 0xFDCF || 0xFDF0 <= r && r <= 0xFFEF
	}
	return r&0xFFFF <= 0xFFFD && (r < 0xE0000 || 0xE1000 <= r && r < 0xF0000)
}
