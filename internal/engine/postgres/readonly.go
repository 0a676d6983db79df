package postgres

import (
	"regexp"

	"github.com/ontodb/ontodb/internal/diag"
)

// reading matches the start of a statement that only reads. Others can lift the ban on writing, as SET and
// DO can, or write a file, as COPY can. Comments nest, so one that holds the start of another does not match.
var reading = regexp.MustCompile(`(?i)^(?:[\s(]|--[^\n\r]*[\n\r]|/\*(?:[^*/]|\*+[^*/]|/+[^*/])*\*+/)*(?:SELECT|WITH|VALUES|TABLE|SHOW|EXPLAIN)\b`)

// CheckReadOnly looks at one statement, since the server takes no more in a query.
func (*database) CheckReadOnly(query string) error {
	if !reading.MatchString(query) {
		return diag.New(diag.Usage, "the statement does not begin with SELECT, WITH, VALUES, TABLE, SHOW or EXPLAIN").Fix("%s", readOnlyRemedy)
	}
	return nil
}
