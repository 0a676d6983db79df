package dialect

import (
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
)

// postgresMaxRepeat is the greatest count in the braces of a regular expression.
const postgresMaxRepeat = 255

// Pattern spells every class and every case of a letter by its code points, so that no locale has a say.
// It takes only a pattern that Go reads.
func (postgres) Pattern(pattern string, replaces bool) string {
	parsed, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil {
		panic("dialect: " + err.Error())
	}
	// With this option ^ and $ match at each line, and nothing else changes.
	options := ""
	if strings.Contains(pattern, "(?m)") {
		options = "(?w)"
	}
	return options + patternWriter{prefersFirst: replaces}.spell(parsed, "")
}

// patternWriter spells a regular expression for PostgreSQL, which takes the longest match where XPath takes the first.
type patternWriter struct {
	// prefersFirst has each later choice look ahead, so that it is taken only if the earlier ones lead to no match.
	prefersFirst bool
}

// spell is given the pattern of all that must match after e.
func (w patternWriter) spell(e *syntax.Regexp, rest string) string {
	switch e.Op {
	case syntax.OpLiteral:
		return spellLetters(e)
	case syntax.OpCharClass:
		return spellClass(e.Rune)
	case syntax.OpCapture:
		return "(" + w.spell(e.Sub[0], rest) + ")"
	case syntax.OpConcat:
		parts := make([]string, len(e.Sub))
		for i, part := range slices.Backward(e.Sub) {
			parts[i] = w.spell(part, rest)
			rest = w.ahead(part) + rest
		}
		return strings.Join(parts, "")
	case syntax.OpAlternate:
		choices, earlier := make([]string, len(e.Sub)), ""
		for i, choice := range e.Sub {
			choices[i] = earlier + w.spell(choice, rest)
			earlier += w.unless(w.ahead(choice) + rest)
		}
		return "(?:" + strings.Join(choices, "|") + ")"
	case syntax.OpStar:
		return w.repeat(e, 0, -1, rest)
	case syntax.OpPlus:
		return w.repeat(e, 1, -1, rest)
	case syntax.OpQuest:
		return w.repeat(e, 0, 1, rest)
	case syntax.OpRepeat:
		return w.repeat(e, e.Min, e.Max, rest)
	default:
		return postgresAtoms[e.Op]
	}
}

var postgresAtoms = map[syntax.Op]string{
	syntax.OpNoMatch: "(?!)", syntax.OpEmptyMatch: "(?:)", syntax.OpAnyChar: ".", syntax.OpAnyCharNotNL: `[^\n]`,
	syntax.OpBeginLine: "^", syntax.OpEndLine: "$", syntax.OpBeginText: `\A`, syntax.OpEndText: `\Z`,
}

// ahead spells e for a lookahead, inside which parentheses capture nothing.
func (w patternWriter) ahead(e *syntax.Regexp) string {
	if !w.prefersFirst {
		return ""
	}
	return patternWriter{}.spell(e, "")
}

func (w patternWriter) unless(pattern string) string {
	if !w.prefersFirst {
		return ""
	}
	return "(?!" + pattern + ")"
}

// repeat spells e's operand from least to most times, or with no end if most is negative.
func (w patternWriter) repeat(e *syntax.Regexp, least, most int, rest string) string {
	operand := e.Sub[0]
	var once string
	switch {
	case most == 1:
		once = w.spell(operand, rest)
	case most < 0 && least <= 1:
		once = w.spell(operand, "(?:"+w.ahead(operand)+")*"+rest)
	default:
		// What follows depends on the count so far.
		once = patternWriter{}.spell(operand, "")
	}
	isGreedy := e.Flags&syntax.NonGreedy == 0
	switch {
	case !w.prefersFirst || isGreedy && rest == "":
		return counted(once, least, most)
	case isGreedy && most < 0 && !mayBeEmpty(operand):
		// It stops only where going on leads to no match.
		return counted(once, least, most) + w.unless(counted(w.ahead(operand), 1, -1)+rest)
	case isGreedy && least == 0 && most == 1:
		return "(?:" + once + "|" + w.unless(w.ahead(operand)+rest) + ")"
	case isGreedy:
		return counted(once, least, most)
	}
	// A reluctant repetition goes on only while the rest does not match.
	if least == 0 {
		return counted(w.unless(rest)+once, 0, most)
	}
	if most > 0 {
		most -= least
	}
	return counted(once, least, least) + counted(w.unless(rest)+uncaptured(operand), 0, most)
}

func mayBeEmpty(e *syntax.Regexp) bool {
	switch e.Op {
	case syntax.OpLiteral, syntax.OpCharClass, syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		return false
	case syntax.OpCapture, syntax.OpPlus, syntax.OpAlternate:
		return slices.ContainsFunc(e.Sub, mayBeEmpty)
	case syntax.OpConcat:
		return !slices.ContainsFunc(e.Sub, func(part *syntax.Regexp) bool { return !mayBeEmpty(part) })
	case syntax.OpRepeat:
		return e.Min == 0 || mayBeEmpty(e.Sub[0])
	default:
		return true
	}
}

// uncaptured spells a copy of e that adds no groups.
func uncaptured(e *syntax.Regexp) string {
	return withoutGroups(patternWriter{}.spell(e, ""))
}

// withoutGroups makes the groups of a spelled pattern capture nothing. There a plain parenthesis is always escaped by its number.
func withoutGroups(pattern string) string {
	return strings.NewReplacer("(?", "(?", "(", "(?:").Replace(pattern)
}

func counted(pattern string, least, most int) string {
	group := "(?:" + pattern + ")"
	switch {
	case least > postgresMaxRepeat:
		if most > 0 {
			most -= postgresMaxRepeat
		}
		return counted(withoutGroups(pattern), postgresMaxRepeat, postgresMaxRepeat) + counted(pattern, least-postgresMaxRepeat, most)
	case most > postgresMaxRepeat:
		return counted(pattern, least, postgresMaxRepeat) + counted(withoutGroups(pattern), 0, most-postgresMaxRepeat)
	case most < 0 && least <= 1:
		return group + []string{"*", "+"}[least]
	case most < 0:
		return fmt.Sprintf("%s{%d,}", group, least)
	}
	return fmt.Sprintf("%s{%d,%d}", group, least, most)
}

func spellLetters(e *syntax.Regexp) string {
	var b strings.Builder
	for _, letter := range e.Rune {
		if e.Flags&syntax.FoldCase == 0 || unicode.SimpleFold(letter) == letter {
			b.WriteString(spellLetter(letter))
			continue
		}
		b.WriteString("[" + spellLetter(letter))
		for other := unicode.SimpleFold(letter); other != letter; other = unicode.SimpleFold(other) {
			b.WriteString(spellLetter(other))
		}
		b.WriteString("]")
	}
	return b.String()
}

// spellClass is given the first and the last character of each range.
func spellClass(ranges []rune) string {
	if len(ranges) == 0 {
		return postgresAtoms[syntax.OpNoMatch]
	}
	var b strings.Builder
	for bounds := range slices.Chunk(ranges, 2) {
		b.WriteString(spellLetter(bounds[0]))
		if bounds[1] > bounds[0] {
			b.WriteString("-" + spellLetter(bounds[1]))
		}
	}
	return "[" + b.String() + "]"
}

// spellLetter spells a character so that it stands for itself, in a class or outside one.
func spellLetter(letter rune) string {
	switch {
	case unicode.IsLetter(letter) || unicode.IsDigit(letter) || strings.ContainsRune(" _/,;@#%&", letter):
		return string(letter)
	case letter > 0xFFFF:
		return fmt.Sprintf(`\U%08X`, letter)
	}
	return fmt.Sprintf(`\u%04X`, letter)
}
