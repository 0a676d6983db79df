package usersql

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/sqlgen"
)

// token is a word, a quoted name or a sign of SQL. Keyword is the upper case of one that is not quoted.
type token struct {
	text, keyword string
	isName        bool
}

func tokenize(d sqlgen.Dialect, text string) (all []token) {
	for _, match := range syntax(d).Lexer().FindAllStringSubmatch(text, -1) {
		switch quoted := match[2]; {
		case match[1] != "":
		case quoted != "":
			quote := quoted[len(quoted)-1:]
			all = append(all, token{text: strings.ReplaceAll(quoted[1:len(quoted)-1], quote+quote, quote), isName: true})
		default:
			all = append(all, token{text: match[0], keyword: strings.ToUpper(match[0]), isName: match[3] != ""})
		}
	}
	return all
}

// TablesIn returns the tables and views that the SQL of a view or a trigger reads or writes, with their schemas as it spells them.
func TablesIn(d sqlgen.Dialect, text string) (tables []TableName) {
	tokens := tokenize(d, text)
	// inFrom says, for each open bracket, whether a comma there comes before a table.
	inFrom, expected := []bool{false}, false
	for i, t := range tokens {
		wasExpected, depth := expected, len(inFrom)-1
		expected = false
		switch t.keyword {
		case "FROM", "JOIN", "STRAIGHT_JOIN":
			// IS DISTINCT FROM compares two values.
			expected = i == 0 || tokens[i-1].keyword != "DISTINCT"
			inFrom[depth] = inFrom[depth] || expected
		case "IN":
			// SQLite takes a table's name in place of a list.
			expected = syntax(d).TakesTableAfterIn() && i+1 < len(tokens) && tokens[i+1].isName
		case "INTO":
			expected = true
		case "INSERT", "UPDATE":
			// These words also name a trigger's event, and follow ON DUPLICATE KEY and FOR.
			expected = i == 0 || !slices.Contains([]string{"BEFORE", "AFTER", "OF", "KEY", "FOR"}, tokens[i-1].keyword)
		case "OR", "IGNORE", "FAIL", "ABORT", "ROLLBACK", "REPLACE", "LOW_PRIORITY":
			expected = wasExpected
		case ",":
			expected = inFrom[depth]
		case "(":
			inFrom, expected = append(inFrom, wasExpected), wasExpected
		case ")":
			inFrom = inFrom[:max(depth, 1)]
		case "SELECT", "VALUES", "WITH", "WHERE", "GROUP", "ORDER", "WINDOW", "LIMIT", "SET", ";":
			inFrom[depth] = false
		default:
			if wasExpected && i+2 < len(tokens) && tokens[i+1].keyword == "." {
				tables = append(tables, TableName{t.text, tokens[i+2].text})
			} else if wasExpected && t.isName {
				tables = append(tables, TableName{Name: t.text})
			}
		}
	}
	return tables
}
