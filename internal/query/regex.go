package query

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// The escapes of XML Schema, part 2, appendix F, that mean something else in other syntaxes.
var (
	classMembers = map[rune]string{'d': `\p{Nd}`, 'D': `\P{Nd}`, 's': `\x20\t\n\r`, 'w': `\p{L}\p{M}\p{N}\p{S}`, 'W': `\p{P}\p{Z}\p{C}`}
	category     = regexp.MustCompile(`^\{[A-Z][a-z]?\}`)
)

// Regex rewrites a regular expression of XPath, and its flags, so that Go,
// PCRE and ICU all read it alike. The error names what has no such spelling.
func Regex(pattern, flags string) (string, error) {
	has := func(flag string) bool { return strings.Contains(flags, flag) }
	if strings.Trim(flags, "smixq") != "" {
		return "", fmt.Errorf("the flags %q", flags)
	}
	var b strings.Builder
	if has("i") {
		b.WriteString("(?i)")
	}
	if has("q") {
		return b.String() + regexp.QuoteMeta(pattern), nil
	}
	if has("m") {
		b.WriteString("(?m)")
	}
	var inClass, escaped bool
	for i, r := range pattern {
		text := string(r)
		switch {
		case escaped:
			var ok bool
			if text, ok = regexEscape(r, pattern[i+len(text):], inClass); !ok {
				return "", fmt.Errorf(`the escape \%c`, r)
			}
			escaped = false
		case r == '\\' && i+1 < len(pattern):
			text, escaped = "", true
		case inClass && r == '[':
			return "", errors.New("a class inside a class")
		case inClass && r == '&':
			text = `\&`
		case inClass || r == '[':
			inClass = r != ']'
		case has("x") && strings.ContainsRune(" \t\n\r", r):
			text = ""
		case r == '.' && has("s"):
			text = "(?s:.)"
		case r == '.':
			text = `[^\n\r]`
		case r == '$' && !has("m"):
			text = `\z`
		}
		b.WriteString(text)
	}
	if _, err := regexp.Compile(b.String()); err != nil {
		return "", fmt.Errorf("an error (%w)", err)
	}
	return b.String(), nil
}

func regexEscape(r rune, after string, inClass bool) (string, bool) {
	members, isClass := classMembers[r]
	switch {
	case isClass && inClass:
		return members, true
	case isClass:
		return "[" + members + "]", true
	case r == 'S':
		return "[^" + classMembers['s'] + "]", !inClass
	case r == 'p' || r == 'P':
		return `\` + string(r), category.MatchString(after)
	}
	return `\` + string(r), strings.ContainsRune(`nrt\|.?*+(){}-[]^$/`, r)
}

// Piece is a part of a replacement: the match of a group, or where Group is negative, Text.
type Piece struct {
	Text  string
	Group int
}

// Replacement reads the third argument of fn:replace, for a pattern that [Regex] returned.
func Replacement(text, pattern, flags string) ([]Piece, error) {
	compiled, err := regexp.Compile(pattern)
	switch {
	case err != nil:
		return nil, err
	case compiled.MatchString(""):
		return nil, errors.New("a pattern that matches the empty string")
	case strings.Contains(flags, "q"):
		return []Piece{{text, -1}}, nil
	case compiled.NumSubexp() > 9:
		return nil, errors.New("more than nine groups")
	}
	var pieces []Piece
	for {
		i := strings.IndexAny(text, `\$`)
		if i < 0 {
			return append(pieces, Piece{text, -1}), nil
		}
		pieces = append(pieces, Piece{text[:i], -1})
		switch pair := text[i:min(i+2, len(text))]; {
		case pair == `\\` || pair == `\$`:
			pieces = append(pieces, Piece{pair[1:], -1})
		case pair < "$0" || pair > "$9":
			return nil, fmt.Errorf("%q in the replacement", pair)
		case int(pair[1]-'0') <= compiled.NumSubexp():
			pieces = append(pieces, Piece{Group: int(pair[1] - '0')})
		}
		text = text[i+2:]
	}
}
