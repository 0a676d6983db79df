package store

import (
	"slices"
	"strings"
)

// linesWithSymbols stands for a table of each line's negation, removal, gene and symbol.
const linesWithSymbols = "(SELECT e.negated, e.removed, n.text AS gene, p.symbol FROM ontodb_evidence e " +
	"JOIN ontodb_node n ON n.id = e.gene JOIN ontodb_product p ON p.id = e.product) annotated"

// GenesWithSymbol returns the genes that a standing line gives a symbol, sorted.
// Other cases of its letters count only if no gene has it exactly. It reads every line.
func (a AnnotationLines) GenesWithSymbol(symbol string) []string {
	var exact, alike []string
	var gene, written string
	condition := a.snapshot.schema.Dialect.In("LOWER(symbol)", []string{strings.ToLower(symbol)})
	lines := linesWithSymbols
	if a.snapshot.spelled {
		lines = "ontodb_evidence"
	}
	a.snapshot.each("SELECT DISTINCT gene, symbol FROM "+lines+" WHERE "+standing+" AND ("+condition+" OR "+a.snapshot.schema.Dialect.In("symbol", []string{symbol})+")", func() {
		alike = append(alike, gene)
		if written == symbol {
			exact = append(exact, gene)
		}
	}, &gene, &written)
	if len(exact) > 0 {
		alike = exact
	}
	slices.Sort(alike)
	return slices.Compact(alike)
}
