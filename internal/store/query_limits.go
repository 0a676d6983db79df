package store

import (
	"errors"
	"slices"
	"strings"

	"github.com/go-sql-driver/mysql"
	"modernc.org/sqlite"

	"github.com/ontodb/ontodb/internal/diag"
)

// engineLimits are the bounds on one statement that the SQL of a SPARQL query can still pass.
var engineLimits = []struct {
	// form names the query in SPARQL's words.
	form string
	// numbers are the errors of a server, and messages parts of an error's text.
	numbers  []uint16
	messages []string
}{
	{"joins this many patterns in one place", []uint16{1116}, []string{"tables in a join", "too many FROM clause terms", "too many references to"}},
	{"has this many variables, keys or aggregates", []uint16{1117, 1118, 1070}, []string{"too many columns", "too many terms in", "aggregate terms"}},
	{"nests this many subqueries, or steps that build on each other,", []uint16{1473}, nil},
	{"is nested this deep", []uint16{1436}, []string{"Expression tree is too large", "parser stack overflow", "Recursion limit", "nested too deep", "memory exhausted near"}},
	{"has this many arguments in one call", nil, []string{"too many arguments on function"}},
}

// nameLimit turns an engine's complaint about the size of a translated query into a refusal of that query.
func nameLimit(err error) error {
	var server *mysql.MySQLError
	var file *sqlite.Error
	if !errors.As(err, &server) && !errors.As(err, &file) {
		return err
	}
	for _, limit := range engineLimits {
		reached := server != nil && slices.Contains(limit.numbers, server.Number) ||
			slices.ContainsFunc(limit.messages, func(part string) bool { return strings.Contains(err.Error(), part) })
		if reached {
			return diag.New(diag.Unsupported, "a query that %s is not supported on this engine", limit.form).
				Fix("split it into several queries; docs/sparql.md gives the limits").Wrap(err)
		}
	}
	return err
}
