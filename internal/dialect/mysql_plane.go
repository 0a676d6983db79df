package dialect

import (
	"fmt"
	"regexp"
	"strings"
)

var (
	beyondPlane = regexp.MustCompile(`[\x{10000}-\x{10FFFF}]+`)
	// prose matches a comment, a quoted name or a text, which is where a user's characters can be.
	prose = regexp.MustCompile("-- [^\n]*|`[^`]*`|'(?:[^'\\\\]|\\\\.|'')*'")
)

// withinPlane respells the characters past U+FFFF in a trigger or a procedure,
// such as emoji and rare Chinese ones. MySQL's dictionary cannot hold them (error 3507).
func withinPlane(sql string) string {
	if !strings.ContainsFunc(sql, func(r rune) bool { return r > 0xFFFF }) {
		return sql
	}
	return prose.ReplaceAllStringFunc(sql, func(part string) string {
		if part[0] != '\'' || !beyondPlane.MatchString(part) {
			return beyondPlane.ReplaceAllStringFunc(part, func(run string) string { return fmt.Sprintf("%U", []rune(run)) })
		}
		return "CONCAT(" + beyondPlane.ReplaceAllStringFunc(part, func(run string) string { return fmt.Sprintf("', _utf8mb4 X'%X', '", run) }) + ")"
	})
}
