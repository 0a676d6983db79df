package dialect

import "strings"

// postgres is the dialect of PostgreSQL 15 and later.
type postgres struct{ Syntax }

func (postgres) Name(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

var postgresEscapes = strings.NewReplacer(`\`, `\\`, `'`, `''`, "\n", `\n`, "\r", `\r`)

// Text means the same whatever a session's standard_conforming_strings says.
func (postgres) Text(text string) string {
	if strings.ContainsAny(text, "\\\n\r") {
		return "E'" + postgresEscapes.Replace(text) + "'"
	}
	return "'" + strings.ReplaceAll(text, "'", "''") + "'"
}
