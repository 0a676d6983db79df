package dialect

import "strings"

// lineWidth is the length past which a line of a trigger or a routine is broken.
const lineWidth = 120

// clauses are the words before which a line is best broken.
var clauses = []string{"FROM ", "WHERE ", "CROSS JOIN ", "STRAIGHT_JOIN ", "LEFT JOIN ", "ORDER BY ", "VALUES ", "AND ", "OR ", "WHEN ", "ELSE "}

// wrapped breaks the long lines of some SQL at spaces outside its texts, quoted names and comments.
// A backslash escapes within a text only where the dialect's own texts say so.
func wrapped(d Syntax, sql string) string {
	escapes := d.Text(`\`) != `'\'`
	var out strings.Builder
	out.Grow(len(sql) + len(sql)/16)
	// The line in hand begins at start and is shifted by an indent. Best is the space to break it at.
	start, indent, shift := 0, indentOf(sql), 0
	best, bestCost, bestDepth := -1, 0, 0
	depth := 0
	for i := 0; i < len(sql); i++ {
		switch c := sql[i]; {
		case c == '\'' || c == '"' || c == '`':
			i = endOfQuote(sql, i, escapes && c == '\'')
		case c == '-' && strings.HasPrefix(sql[i:], "-- "):
			comment, _, _ := strings.Cut(sql[i:], "\n")
			i += len(comment) - 1
			best = -1
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == '\n':
			out.WriteString(sql[start : i+1])
			start, indent, shift, best = i+1, indentOf(sql[i+1:]), 0, -1
		case c == ' ' && i-start > lineWidth/4 && sql[i-1] != ' ':
			cost := breakCost(sql, i, depth)
			if best < 0 || cost <= bestCost {
				best, bestCost, bestDepth = i, cost, depth
			}
		}
		if best >= 0 && i-start+shift > lineWidth {
			shift = indent + 4
			out.WriteString(sql[start:best] + "\n" + strings.Repeat(" ", shift))
			start, i, depth, best = best+1, best, bestDepth, -1
		}
	}
	out.WriteString(sql[start:])
	return out.String()
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// breakCost is least for a space before a clause, outside all parentheses.
func breakCost(sql string, space, depth int) int {
	for _, clause := range clauses {
		if strings.HasPrefix(sql[space+1:], clause) {
			return 2 * depth
		}
	}
	if sql[space-1] == ',' {
		return 2*depth + 3
	}
	return 2*depth + 100
}

// endOfQuote returns the place of the quote that closes the one at a place. A doubled quote reads as two texts.
func endOfQuote(sql string, open int, escapes bool) int {
	for i := open + 1; i < len(sql); i++ {
		if sql[i] == sql[open] {
			return i
		}
		if escapes && sql[i] == '\\' {
			i++
		}
	}
	return len(sql) - 1
}
