package relational

import (
	"regexp"
	"strings"
	"testing"
)

var (
	sqliteSyntax   = Syntax{Quotes: "'\"`["}
	mysqlSyntax    = Syntax{Quotes: "'\"`", Escaping: `'"`, MySQLComments: true}
	postgresSyntax = Syntax{Quotes: `'"`, PostgresTexts: true, Outlasting: regexp.MustCompile(`^lo_export$`)}
)

func TestOneQueryPasses(t *testing.T) {
	for _, c := range []struct {
		syntax     Syntax
		query, end string
	}{
		{sqliteSyntax, "-- all\n/* of it */ (SELECT 1)", " ; ; -- done"},
		{sqliteSyntax, `select [a;b], "into", 'it''s; \', t.into FROM t`, ";"},
		{mysqlSyntax, `SELECT 'a\'; into', 1--1`, " # ; DROP"},
		{postgresSyntax, `WITH a AS (SELECT $x$; into $$ $x$, E'\';', a$b$) TABLE a`, " /* /* ; */ ; */"},
		{postgresSyntax, `SELECT lo_export FROM t`, ""},
	} {
		got, err := c.syntax.Check(c.query + c.end)
		if got != c.query || err != nil {
			t.Errorf("%s: got %q, %v", c.query, got, err)
		}
	}
}

func TestAllElseIsRefused(t *testing.T) {
	for _, c := range []struct {
		syntax       Syntax
		query, cause string
	}{
		{sqliteSyntax, " ; -- nothing", "is empty"},
		{sqliteSyntax, "ATTACH 'x' AS y", "begins with ATTACH"},
		{sqliteSyntax, "/* SELECT */ PRAGMA query_only = 0", "begins with PRAGMA"},
		{sqliteSyntax, `SELECT '\'; DELETE FROM t --'`, "several statements"},
		{sqliteSyntax, "SELECT 1\x00", "NUL"},
		{mysqlSyntax, "SELECT 1--1 INTO OUTFILE 'x'", "INTO"},
		{mysqlSyntax, "SELECT 1.5INTO OUTFILE 'x'", "INTO"},
		{mysqlSyntax, "SELECT 1. INTO OUTFILE 'x'", "INTO"},
		{mysqlSyntax, `SELECT \NINTO OUTFILE 'x'`, "INTO"},
		{mysqlSyntax, "SELECT 1 /*! INTO OUTFILE 'x' */", "would run"},
		{mysqlSyntax, "SELECT 1 /*M! INTO OUTFILE 'x' */", "would run"},
		{postgresSyntax, "SELECT 1 --\r; COMMIT", "several statements"},
		{postgresSyntax, `SELECT pg_catalog."lo_export" /* */ (1, 'x')`, "calls lo_export"},
		{postgresSyntax, `SELECT U&"lo\005fexport"(1, 'x')`, "U&"},
	} {
		if _, err := c.syntax.Check(c.query); err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s: got %v, want %q", c.query, err, c.cause)
		}
	}
}

func FuzzCheck(f *testing.F) {
	f.Add("SELECT $a$ /* 'x' */ E'\\' [y]; -- z")
	f.Fuzz(func(t *testing.T, query string) {
		for _, syntax := range []Syntax{sqliteSyntax, mysqlSyntax, postgresSyntax} {
			if got, _ := syntax.Check(query); !strings.HasPrefix(query, got) {
				t.Errorf("%q is no part of %q", got, query)
			}
		}
	})
}
