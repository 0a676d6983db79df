package sparqlsql

import (
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// withDigits gives the number in a row of a decimal property a spelling with every digit, which its double may lack.
func (g *translator) withDigits(t sqlTerm, e entry, row string) sqlTerm {
	d, stored := g.d, dialect.Literal{Text: row + "object", Datatype: row + "datatype"}
	switch {
	case g.isPacked:
		t.text = dialect.If(expr.And(d.IsExact(stored), t.number+" <> 0"), d.ExactText(stored.Text), t.text)
	case !g.hasDigits(e):
		return t
	default:
		short := dialect.If(d.IsWhole(t.number), d.WholeText(t.number), "replace("+d.ColumnText(t.number)+", 'e0', '')")
		t.text = dialect.If(row+"digits = ''", short, row+"digits")
	}
	t.pure = false
	return t
}

// hasDigits reports whether a property's table has rows, and the column digits, which earlier formats lack.
func (g *translator) hasDigits(e entry) bool {
	const earlierColumns = 5
	rows := g.rows("SELECT * FROM " + g.d.Name(e.table) + " LIMIT 1")
	return len(rows) > 0 && len(rows[0]) > earlierColumns
}
