package drift

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/sqlgen"
)

// Part is a column or a key in the definition of a table.
type Part struct {
	SQL   string
	IsKey bool
	// signature is what an engine shows as it was given: a column's name and type, or a key's kind and columns.
	signature string
}

// lacking returns the parts of a planned table that the installed one does not have. What the user has added is no fault.
func lacking(d sqlgen.Dialect, planned, installed string) []Part {
	if planned == installed {
		return nil
	}
	present := parts(d, installed)
	return slices.DeleteFunc(parts(d, planned), func(wanted Part) bool {
		return slices.ContainsFunc(present, func(p Part) bool { return strings.HasPrefix(p.signature, wanted.signature) })
	})
}

// parts splits a CREATE TABLE at the commas between its outer parentheses.
func parts(d sqlgen.Dialect, sql string) []Part {
	var all []Part
	var current []token
	depth := 0
	for t := range tokens(d, sql) {
		if depth == 1 && (t.text == "," || t.text == ")") && len(current) > 0 {
			all = append(all, newPart(sql, current))
			current = nil
		} else if depth > 0 {
			current = append(current, t)
		}
		switch t.text {
		case "(":
			depth++
		case ")":
			depth--
			if depth == 0 {
				return all
			}
		}
	}
	return all
}

func newPart(sql string, spelled []token) Part {
	part := Part{SQL: sql[spelled[0].start:spelled[len(spelled)-1].end]}
	words := make([]string, len(spelled))
	for i, t := range spelled {
		words[i] = t.text
	}
	if words[0] == "constraint" && len(words) > 2 {
		words = words[2:]
	}
	columns := slices.Index(words, "(")
	part.IsKey = columns > 0 && slices.Contains([]string{"primary", "unique", "key", "foreign"}, words[0])
	if part.IsKey {
		// A server gives a name to a key that has none.
		words = slices.Delete(words, 1, columns)
	} else {
		words = words[:min(2, len(words))]
	}
	part.signature = strings.Join(words, " ") + " "
	return part
}
