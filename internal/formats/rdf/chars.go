package rdf

import (
	"fmt"
	"strconv"
	"unicode"
	"unicode/utf8"
)

func isLetter(c byte) bool { return c|0x20-'a' < 26 }
func isDigit(c byte) bool  { return c-'0' < 10 }
func isHex(c byte) bool    { return isDigit(c) || c|0x20-'a' < 6 }
func isSpace(c byte) bool  { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

// isNameLetter is Turtle's PN_CHARS_BASE, which is XML's NameStartChar without
// the colon and the underscore.
func isNameLetter(r rune) bool {
	switch {
	case r < utf8.RuneSelf:
		return r > 0 && isLetter(byte(r))
	case r < 0x300:
		return r >= 0xC0 && r != 0xD7 && r != 0xF7
	case r < 0x2000:
		return r >= 0x370 && r != 0x37E
	}
	return r == 0x200C || r == 0x200D ||
		0x2070 <= r && r <= 0x218F || 0x2C00 <= r && r <= 0x2FEF ||
		0x3001 <= r && r <= 0xD7FF || 0xF900 <= r && r <= 0xFDCF ||
		0xFDF0 <= r && r <= 0xFFFD || 0x10000 <= r && r <= 0xEFFFF
}

// isNameChar is Turtle's PN_CHARS, which is XML's NameChar without the colon
// and the full stop.
func isNameChar(r rune) bool {
	return isNameLetter(r) || r == '_' || r == '-' || '0' <= r && r <= '9' ||
		r == 0xB7 || 0x300 <= r && r <= 0x36F || r == 0x203F || r == 0x2040
}

// isNCName reports whether s is an XML name without a colon.
func isNCName(s string) bool {
	for i, r := range s {
		if !isNameLetter(r) && r != '_' && (i == 0 || !isNameChar(r) && r != '.') {
			return false
		}
	}
	return s != ""
}

// isLanguageTag is Turtle's LANGTAG without the "@".
func isLanguageTag(s string) bool {
	run, first := 0, true
	for i := range len(s) {
		switch c := s[i]; {
		case c == '-' && run > 0:
			run, first = 0, false
		case isLetter(c), isDigit(c) && !first:
			run++
		default:
			return false
		}
	}
	return run > 0
}

// describe names a character in a diagnostic, so that an invisible one shows.
func describe(r rune) string {
	switch {
	case r == ' ':
		return "a space"
	case r == '\t':
		return "a tab"
	case r == '\n', r == '\r':
		return "a line break"
	case r == 0xA0:
		return "a no-break space (U+00A0)"
	case !unicode.IsPrint(r):
		return fmt.Sprintf("the character U+%04X", r)
	}
	return "'" + string(r) + "'"
}

// excerpt quotes the start of s in a diagnostic.
func excerpt(s string) string {
	const limit = 60
	if len(s) <= limit {
		return strconv.Quote(s)
	}
	end := limit
	for end > 0 && !utf8.RuneStart(s[end]) {
		end--
	}
	return strconv.Quote(s[:end] + "…")
}

// byteSet returns a table that holds the given bytes.
func byteSet(members string) (t [256]bool) {
	for i := range len(members) {
		t[members[i]] = true
	}
	return t
}
