package paths

import (
	"slices"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/diag"
)

// expressionText is an expression as it was written.
type expressionText []rune

// fault returns a diagnostic that points at an offset.
func (t expressionText) fault(at int, code diag.Code, format string, args ...any) *diag.Diagnostic {
	return t.point(at, diag.New(code, format, args...))
}

func (t expressionText) point(at int, d *diag.Diagnostic) *diag.Diagnostic {
	const margin = 60
	start := at
	for start > 0 && t[start-1] != '\n' {
		start--
	}
	d.Pos = diag.Pos{File: "expression", Line: 1 + strings.Count(string(t[:at]), "\n"), Column: at - start + 1}
	start = max(start, at-margin)
	line, _, _ := strings.Cut(string(t[start:min(len(t), at+margin)]), "\n")
	d.Cause += "\n    " + strings.ReplaceAll(strings.TrimRight(line, "\r"), "\t", " ") + "\n    " + strings.Repeat(" ", at-start) + "^"
	return d
}

type tokenKind int

const (
	end tokenKind = iota
	word
	quoted
	symbol
)

type token struct {
	kind tokenKind
	text string
	// at and after are offsets in runes.
	at, after int
}

func (t token) is(s string) bool { return t.kind == symbol && t.text == s }

func (t token) isWord(s string) bool { return t.kind == word && strings.EqualFold(t.text, s) }

func (t token) String() string {
	if t.kind == end {
		return "the end"
	}
	return `"` + t.text + `"`
}

// closers holds the end of each kind of quotation, those of a word processor included.
var closers = map[rune]rune{'"': '"', '\'': '\'', '“': '”', '‘': '’'}

// synonyms holds the other spellings of comparisons.
var synonyms = map[string]string{"≠": "!=", "<>": "!=", "≤": "<=", "≥": ">=", "==": "=", "<=": "<=", ">=": ">=", "!=": "!="}

func inWord(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || strings.ContainsRune("_-:./#", r)
}

func (t expressionText) tokens() ([]token, error) {
	var tokens []token
	for i := 0; i < len(t); {
		if unicode.IsSpace(t[i]) {
			i++
			continue
		}
		next, err := t.token(i)
		if err != nil {
			return nil, err
		}
		tokens, i = append(tokens, next), next.after
	}
	return append(tokens, token{at: len(t), after: len(t)}), nil
}

func (t expressionText) token(at int) (token, error) {
	rest := t[at:]
	made := func(kind tokenKind, text string, length int) (token, error) {
		return token{kind, text, at, at + length}, nil
	}
	if closer, ok := closers[rest[0]]; ok {
		var content []rune
		for i := 1; i < len(rest); i++ {
			if rest[i] == closer {
				return made(quoted, string(content), i+1)
			}
			if rest[i] == '\\' && i+1 < len(rest) && (rest[i+1] == closer || rest[i+1] == '\\') {
				i++
			}
			content = append(content, rest[i])
		}
		return token{}, t.fault(at, diag.Syntax, "this quotation has no end").Fix("close it with %c", closer)
	}
	if n := slices.Index(rest, '>'); rest[0] == '<' && n > 0 && unicode.IsLetter(rest[1]) {
		if iri := string(rest[1:n]); strings.Contains(iri, ":") && !strings.ContainsAny(iri, " \t\n]") {
			return made(quoted, iri, n+1)
		}
	}
	if inWord(rest[0]) {
		n := slices.IndexFunc(rest, func(r rune) bool { return !inWord(r) })
		if n < 0 {
			n = len(rest)
		}
		return made(word, string(rest[:n]), n)
	}
	for n := min(2, len(rest)); n > 0; n-- {
		if s, ok := synonyms[string(rest[:n])]; ok {
			return made(symbol, s, n)
		}
	}
	if strings.ContainsRune("()[]|*+?~^=<>", rest[0]) {
		return made(symbol, string(rest[0]), 1)
	}
	return token{}, t.fault(at, diag.Syntax, "%q has no meaning in an expression", rest[0]).Fix("put a name or a value that holds it in quotes")
}
