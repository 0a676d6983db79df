package sqlgen

import (
	"fmt"
	"strings"
	"time"

	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// phrases are the formats of what a translated query spells differently in each dialect.
// An empty one has no spelling.
type phrases struct {
	session []string

	// numberIn takes a text and its datatype, and is NULL unless they make a number.
	numberIn func(text, datatype string) string
	// exactInteger takes the number and the text of a packed row.
	exactInteger string
	// wholeText spells a number with no fraction, and plainText any number without an exponent.
	wholeText, plainText string
	truncate             string
	greatest, least      string
	// days counts the days up to a date.
	days string
	// onlyOf takes a text and the inside of a character class.
	onlyOf string

	matches, upper, lower, encode string
	// replace takes a text, a pattern and a replacement.
	replace string
	hashes  map[string]string
	// concatAll takes a text and a constant separator.
	concatAll    string
	random, uuid string
	// unlimited is a LIMIT that leaves out nothing.
	unlimited string
	// existsHint follows the SELECT of an EXISTS.
	existsHint string
	// ordersJoins says that the planner knows how large each relation is.
	ordersJoins bool
}

func (d Dialect) phrases() *phrases {
	if d == SQLite {
		return &sqlitePhrases
	}
	return &mysqlPhrases
}

// The functions named ontodb_… are those that package store registers.
var sqlitePhrases = phrases{
	session: []string{"PRAGMA cache_size = -65536"},
	numberIn: func(text, datatype string) string {
		v := value{text: text, datatype: datatype}
		return onlyIf(sqlite{}.isNumber(v), sqlite{}.whole(v))
	},
	exactInteger: "CAST(%[2]s AS NUMERIC)",
	wholeText:    "CAST(CAST(%s AS INTEGER) AS TEXT)",
	plainText:    "rtrim(rtrim(printf('%%.30f', %s), '0'), '.')",
	truncate:     "trunc(%s)",
	greatest:     "max(%s, %s)", least: "min(%s, %s)",
	days:    "(unixepoch(%s) / 86400)",
	onlyOf:  "%s NOT GLOB '*[^%s]*'",
	matches: "ontodb_matches(%s, %s)", replace: "ontodb_replace(%s, %s, %s)",
	upper: "ontodb_upper(%s)", lower: "ontodb_lower(%s)", encode: "ontodb_encode(%s)",
	hashes: map[string]string{
		"MD5": "ontodb_md5(%s)", "SHA1": "ontodb_sha1(%s)", "SHA256": "ontodb_sha256(%s)", "SHA384": "ontodb_sha384(%s)", "SHA512": "ontodb_sha512(%s)",
	},
	concatAll: "group_concat(%s, %s)",
	random:    "((random() & 9007199254740991) / 9007199254740992.0)",
	uuid: "lower(hex(randomblob(4)) || '-' || hex(randomblob(2)) || '-4' || substr(hex(randomblob(2)), 2) || '-8' || " +
		"substr(hex(randomblob(2)), 2) || '-' || hex(randomblob(6)))",
	unlimited: "-1",
}

var mysqlPhrases = phrases{
	// Constants must compare as the columns do. The defaults of the limits cut a result short, some without an error.
	session: []string{
		"SET NAMES utf8mb4 /*M! COLLATE utf8mb4_nopad_bin */ /*!80017 COLLATE utf8mb4_0900_bin */",
		"SET SESSION sql_mode = '', group_concat_max_len = 1073741824, max_sort_length = 8192, sort_buffer_size = 8388608" +
			" /*M! , max_recursive_iterations = 4294967295 */ /*!80017 , cte_max_recursion_depth = 4294967295 */",
	},
	numberIn: func(text, datatype string) string {
		return fmt.Sprintf("CASE WHEN %[2]s IN (%[3]s) AND %[1]s REGEXP '%[4]s' THEN %[1]s + 0e0 END", text, datatype, numericDatatypes, literal.NumberPattern)
	},
	exactInteger: "IF(ABS(%[1]s) < 9e15, CAST(%[1]s AS SIGNED), CAST(CAST(%[2]s AS DECIMAL(65)) AS SIGNED))",
	wholeText:    "CONCAT(CAST(%s AS DECIMAL(65)))",
	plainText:    "TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM CONCAT(CAST(%s AS DECIMAL(65, 30)))))",
	truncate:     "TRUNCATE(%s, 0)",
	greatest:     "GREATEST(%s, %s)", least: "LEAST(%s, %s)",
	days:    "TO_DAYS(%s)",
	onlyOf:  "%s NOT REGEXP '[^%s]'",
	matches: "%s REGEXP %s", replace: "REGEXP_REPLACE(%s, %s, %s)",
	upper: "UPPER(%s)", lower: "LOWER(%s)",
	hashes: map[string]string{
		"MD5": "MD5(%s)", "SHA1": "SHA1(%s)", "SHA256": "SHA2(%s, 256)", "SHA384": "SHA2(%s, 384)", "SHA512": "SHA2(%s, 512)",
	},
	concatAll: "GROUP_CONCAT(%s SEPARATOR %s)",
	random:    "RAND()", uuid: "CONVERT(CONCAT(UUID()) USING utf8mb4) /*M! COLLATE utf8mb4_nopad_bin */ /*!80017 COLLATE utf8mb4_0900_bin */",
	unlimited:   "18446744073709551615",
	ordersJoins: true,
	// As a semijoin beside an outer join, an EXISTS has made MySQL 9.6 repeat rows.
	existsHint: " /*+ NO_SEMIJOIN() */",
}

// QuerySession returns the statements that prepare a connection for a [Translation].
func (d Dialect) QuerySession() []string { return append([]string(nil), d.phrases().session...) }

// Deadline returns the statement that has a server end this connection's
// queries after some time, or with 0, never. SQLite has none.
func (d Dialect) Deadline(limit time.Duration) string {
	if d == SQLite {
		return ""
	}
	return fmt.Sprintf("SET SESSION /*M! max_statement_time = %.3f */ /*!80017 max_execution_time = %d */", limit.Seconds(), min(limit.Milliseconds(), 1<<32-1))
}

// Interrupt returns a query for the statement with which another connection stops this one's query. SQLite has none.
func (d Dialect) Interrupt() string {
	if d == SQLite {
		return ""
	}
	return "SELECT CONCAT('KILL QUERY ', CONNECTION_ID())"
}

// replacement spells the last argument of the phrase replace, for which each engine has a syntax of its own.
func (g *translator) replacement(pieces []sparql.Piece) string {
	group, escapes := "${%d}", strings.NewReplacer("$", "$$")
	switch {
	case g.phrases == &sqlitePhrases:
	case strings.Contains(g.rows("SELECT VERSION()")[0][0], "MariaDB"):
		group, escapes = `\%d`, strings.NewReplacer(`\`, `\\`)
	default:
		group, escapes = "$%d", strings.NewReplacer(`\`, `\\`, "$", `\$`)
	}
	var b strings.Builder
	for _, piece := range pieces {
		if piece.Group >= 0 {
			fmt.Fprintf(&b, group, piece.Group)
		} else {
			b.WriteString(escapes.Replace(piece.Text))
		}
	}
	return g.d.text(b.String())
}
