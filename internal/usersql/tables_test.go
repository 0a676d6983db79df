package usersql_test

import (
	"fmt"
	"testing"

	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

func TestTablesIn(t *testing.T) {
	for _, c := range []struct {
		dialect    sqlgen.Dialect
		text, want string
	}{
		{sqlgen.SQLite, `SELECT a, invoice, 'FROM x' FROM note -- JOIN y`, "[note]"},
		{sqlgen.SQLite, `SELECT 1 FROM a x JOIN [b c] ON f(x.p, q), main."d""e" ORDER BY p, q`, `[a b c main.d"e]`},
		{sqlgen.SQLite, `SELECT (SELECT p, q FROM a), r FROM (SELECT s, t FROM b) u, c WHERE p IS DISTINCT FROM q`, "[a b c]"},
		{sqlgen.SQLite, `CREATE TRIGGER t AFTER UPDATE OF p ON a BEGIN INSERT OR IGNORE INTO b (p, q) VALUES (1, 2); UPDATE OR FAIL c SET p = 1, q = 2; DELETE FROM d; END`, "[b c d]"},
		{sqlgen.SQLite, `SELECT 1 FROM a WHERE p IN b AND q NOT IN main.c AND r IN (s, t)`, "[a b main.c]"},
		{sqlgen.MySQL, "select `s`.`a`.`p` AS `p`,'it\\'s from x' AS `q` from ((`s`.`a` join `t`.`b` `c` on((1 = 1))) left join `s`.`d` on(0))", "[s.a t.b s.d]"},
		{sqlgen.MySQL, "CREATE TRIGGER t AFTER UPDATE ON a FOR EACH ROW INSERT b SET p = 1 ON DUPLICATE KEY UPDATE q = 2", "[b]"},
	} {
		if got := fmt.Sprint(usersql.TablesIn(c.dialect, c.text)); got != c.want {
			t.Errorf("%s\ngot %s, want %s", c.text, got, c.want)
		}
	}
}
