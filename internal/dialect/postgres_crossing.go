package dialect

import (
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

var _ Crossing = postgres{}

func (postgres) Declare(variable, value string) plan.Action {
	return plan.Verbatim("DECLARE " + variable + " bigint := " + value)
}

// cutDeclaration parts a function's statements from the [postgres.Declare] that they may begin with.
func cutDeclaration(body string) (declaration, statements string) {
	first, rest, _ := strings.Cut(body, "\n")
	if !strings.HasPrefix(first, "  DECLARE ") || !strings.Contains(first, " bigint := ") {
		return "", body
	}
	return strings.TrimSpace(first) + "\n", rest
}

// isInOtherSchema reports whether a routine's name begins with that of a schema. Such a routine starts with variables of its own.
func isInOtherSchema(routine string) bool { return strings.HasPrefix(routine, `"`) }

func (d postgres) ShortenName(names *compiler.Names, iri string) string {
	curie := func(local string) string {
		return "regexp_replace(" + local + ", '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', " + d.Text(`\1:`) + ")"
	}
	return shortenName(d, names, iri, curie, " ~ ", " !~ ")
}
