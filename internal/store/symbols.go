package store

import (
	"slices"
	"strings"
)

// GenesWithSymbol returns the genes that a standing line gives a symbol, sorted.
// Other cases of its letters count only if no gene has it exactly. It reads every line.
func (a AnnotationLines) GenesWithSymbol(symbol string) []string {
	var exact, alike []string
	var gene, written string
	condition := a.snapshot.schema.Dialect.In("LOWER(symbol)", []string{strings.ToLower(symbol)})
	a.snapshot.each("SELECT DISTINCT gene, symbol FROM ontodb_evidence WHERE "+standing+" AND ("+condition+" OR "+a.snapshot.schema.Dialect.In("symbol", []string{symbol})+")", func() {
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
