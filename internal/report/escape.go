package report

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// acts reports whether a terminal or an editor would obey r instead of showing it.
func acts(r rune) bool {
	if r < utf8.RuneSelf {
		return r < ' ' || r == 0x7f
	}
	return unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// Visible spells the control characters, direction overrides and invalid bytes of s as Go does.
func Visible(s string) string { return spellOut(s, acts) }

// VisibleLines is [Visible] for a text whose tabs and ends of lines are to stay.
func VisibleLines(s string) string {
	return spellOut(s, func(r rune) bool { return acts(r) && r != '\t' && r != '\n' && r != '\r' })
}

func spellOut(s string, unsafe func(rune) bool) string {
	if !strings.ContainsFunc(s, unsafe) && utf8.ValidString(s) {
		return s
	}
	var b []byte
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case r == utf8.RuneError && size == 1:
			b = fmt.Appendf(b, `\x%02x`, s[0])
		case !unsafe(r):
			b = append(b, s[:size]...)
		case r == '\t':
			b = append(b, `\t`...)
		case r == '\n':
			b = append(b, `\n`...)
		case r == '\r':
			b = append(b, `\r`...)
		case r < utf8.RuneSelf:
			b = fmt.Appendf(b, `\x%02x`, r)
		default:
			b = fmt.Appendf(b, `\u%04x`, r)
		}
		s = s[size:]
	}
	return string(b)
}

func tsvField(s string) string {
	// Nearly every field is plain ASCII, and is passed after one look at each byte.
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' || s[i] == '\\' {
			return Visible(strings.ReplaceAll(s, `\`, `\\`))
		}
	}
	return s
}

var decimal = regexp.MustCompile(`^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$`)

// NoFormula puts an apostrophe before a cell that a spreadsheet would run.
func NoFormula(s string) string {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(s, unicode.IsSpace))
	if strings.ContainsRune("=+-@＝＋－＠", first) && !decimal.MatchString(s) {
		return "'" + s
	}
	return s
}

// csvField quotes s as RFC 4180 does.
func csvField(s string) string {
	s = NoFormula(VisibleLines(s))
	// Some locales split on semicolons or tabs, which would start a new cell inside s.
	if strings.ContainsAny(s, "\",;\t\r\n") {
		return `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
	}
	return s
}

// markdownText escapes s for use after the start of a line.
func markdownText(s string) string {
	s = Visible(s)
	var b strings.Builder
	for i, r := range s {
		switch {
		case r == '_' && i > 0 && i+1 < len(s) && alphanumeric(s[i-1]) && alphanumeric(s[i+1]):
			// An underscore inside a word is never emphasis, and most relations have one.
		case strings.ContainsRune("\\`*_[]<>|~&#$@", r),
			// GitHub makes links of bare addresses.
			r == ':' && strings.HasPrefix(s[i:], "://"), r == '.' && strings.HasSuffix(s[:i], "www"):
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

func alphanumeric(c byte) bool {
	return '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}

// displayWidth returns how many cells of a terminal s takes.
func displayWidth(s string) int {
	n := 0
	for _, r := range s {
		switch {
		case r < utf8.RuneSelf:
			n++
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case wide(r):
			n += 2
		default:
			n++
		}
	}
	return n
}

func wide(r rune) bool {
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth
}
