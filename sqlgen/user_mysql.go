package sqlgen

import "regexp"

const backquoted = "`(?:[^`]|``)*`"

var mysqlLexer = regexp.MustCompile(`(?s)((?:--\s|#)[^\n]*|/\*.*?\*/|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(` + backquoted + `)` + wordOrSign)

// mysqlLiteral spells bytes in hexadecimal, since they may be no text. CONCAT makes a number text, and leaves bytes as they are.
func mysqlLiteral(e string) string {
	return "CASE WHEN " + e + " IS NULL THEN 'NULL' WHEN CHARSET(CONCAT(" + e + ")) = 'binary' THEN CONCAT('x', QUOTE(HEX(CONCAT(" + e + ")))) ELSE QUOTE(CONVERT(" + e + " USING utf8mb4)) END"
}
