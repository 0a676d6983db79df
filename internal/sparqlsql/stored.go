package sparqlsql

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// This file reads the terms in a row of facts. A row is given as the prefix of its columns.

// individual returns the term in a column that holds nothing but individuals.
func (g *translator) individual(column string) sqlTerm {
	if g.hasDictionary {
		return g.numbered(nodeSort, nodeRef{id: column})
	}
	return g.plain(nodeSort, column)
}

// hasObject returns the condition that a property's row is not a NULL row.
func (g *translator) hasObject(row string) string {
	if g.hasDictionary {
		// A server would take a condition on the object for a range of its index.
		return row + "spelling <> " + nullNode
	}
	return row + "object IS NOT NULL"
}

// object returns the object of a property's row.
func (g *translator) object(e entry, row string) sqlTerm {
	isNumeric := e.objects == compiler.Integers || e.objects == compiler.Numbers
	s := anySort
	if e.objects == compiler.Literals {
		s = literalSorts
	}
	switch {
	case e.objects == compiler.Individuals:
		return g.individual(row + "object")
	case isNumeric && g.hasDictionary:
		// It matches by value, so it is compared and carried as a number, and not by its id.
		return g.unspelled(row+"spelling", func(node string) sqlTerm { return g.rangedNumber(e, node, node+"text") })
	case isNumeric:
		return g.rangedNumber(e, row, row+"object")
	case g.hasDictionary:
		return g.numbered(s, nodeRef{id: row + "spelling", valueID: row + "object"})
	}
	return g.spelled(s, row+"object", row+"datatype", row+"lang")
}

// rangedNumber returns the value of a property with a numeric range, which a column of a row holds.
func (g *translator) rangedNumber(e entry, row, column string) sqlTerm {
	rank, n := rankOfDatatype(e.datatype), column
	if e.objects == compiler.Numbers && rank == integerRank {
		rank = doubleRank
	}
	if g.isPacked && e.objects == compiler.Integers {
		n = g.d.ExactInteger(row+"number", column)
	} else if g.isPacked {
		n = row + "number"
	}
	t := g.numeric(n, rank)
	t.datatype, t.ranged, t.optional = row+"datatype", true, false
	if rank == decimalRank {
		return g.withDigits(t, e, row, column)
	}
	return t
}

// withDigits gives the number in a row of a decimal property a spelling with every digit, which its double may lack.
func (g *translator) withDigits(t sqlTerm, e entry, row, column string) sqlTerm {
	d, stored := g.d, dialect.Literal{Text: column, Datatype: row + "datatype"}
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
