package dialect

import (
	"fmt"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// ExpandName is [compiler.Names.Expand] in SQL, without its percent-encoding. It is NULL for a blank node.
func (d Dialect) ExpandName(names *compiler.Names, name string) string {
	beginsWithLetter := func(text string) string { return expr.And(text+" <> ''", d.OnlyOf("substr("+text+", 1, 1)", "A-Za-z")) }
	prefix, local := d.Before(name, "':'"), "substr("+name+", "+d.Position(name, "':'")+" + 1)"
	bare := d.Concat(d.Text(names.Namespace), name)

	// An OBO prefix takes in every word before an underscore, so the local name must not begin with one.
	isOBO := expr.And(d.OnlyOf(prefix, "A-Za-z0-9_"), local+" <> ''", d.Position(local, "'/'")+" + "+d.Position(local, "'#'")+" = 0",
		expr.Not(expr.And(beginsWithLetter(local), d.Position(local, "'_'")+" BETWEEN 1 AND "+d.Length(local)+" - 1", d.OnlyOf(d.Before(local, "'_'"), "A-Za-z0-9"))))
	var b strings.Builder
	fmt.Fprintf(&b, "CASE WHEN %[5]s = 0 THEN %[2]s WHEN substr(%[1]s, 1, 1) = '<' AND %[6]s = '>' THEN substr(%[1]s, 2, %[3]s - 2) ELSE CASE %[4]s WHEN '_' THEN NULL",
		name, bare, d.Length(name), prefix, d.Position(name, "':'"), d.Last(name, 1))
	for _, p := range names.Prefixes {
		b.WriteString(" WHEN " + d.Text(p.Name) + " THEN " + d.Concat(d.Text(p.IRI), local))
	}
	fmt.Fprintf(&b, " ELSE CASE WHEN substr(%[1]s, 1, 7) IN ('http://', 'https:/') OR %[2]s IN (%[3]s) THEN %[1]s WHEN %[4]s THEN %[5]s WHEN %[6]s THEN %[7]s ELSE %[1]s END END END",
		name, prefix, expr.QuoteAll(compiler.OpaqueSchemes()), expr.Not(expr.And(beginsWithLetter(prefix), d.OnlyOf(prefix, "A-Za-z0-9+._-"))), bare,
		isOBO, d.Concat(d.Text(rdf.OBO), prefix, "'_'", local))
	return b.String()
}
