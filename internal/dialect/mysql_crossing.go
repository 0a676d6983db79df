package dialect

import (
	"fmt"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

func (mysql) Declare(variable, value string) plan.Action {
	return plan.Verbatim("DECLARE " + variable + " BIGINT DEFAULT " + value)
}

func (d mysql) ShortenName(names *compiler.Names, iri string) string {
	curie := func(local string) string {
		// ++ stays greedy whatever a MariaDB client's default_regex_flags say.
		prefix := fmt.Sprintf("REGEXP_SUBSTR(LEFT(%[1]s, CHAR_LENGTH(%[1]s) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')", local)
		return "INSERT(" + local + ", CHAR_LENGTH(" + prefix + "), 1, ':')"
	}
	return shortenName(d, names, iri, curie, " REGEXP ", " NOT REGEXP ")
}
