package sqlgen

import "regexp"

var sqliteLexer = regexp.MustCompile(`(?s)(--[^\n]*|/\*.*?\*/|'[^']*')|("(?:[^"]|"")*"|` + "`(?:[^`]|``)*`" + `|\[[^\]]*\])` + wordOrSign)

func sqliteLiteral(e string) string { return "quote(" + e + ")" }
