package store

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// linesWithSymbols stands for a table of each line's negation, removal, gene, symbol and other names. Node is the gene's id.
const linesWithSymbols = "(SELECT e.negated, e.removed, e.gene AS node, n.text AS gene, p.symbol, p.gene_name, p.synonyms FROM ontodb_evidence e " +
	"JOIN ontodb_node n ON n.id = e.gene JOIN ontodb_product p ON p.id = e.product) annotated"

// isOneOfGenes is the condition that a row of [linesWithSymbols] is about one of some genes. Given their names alone, an engine may read every line.
func isOneOfGenes(quoted []string) string {
	return "node IN (SELECT id FROM ontodb_node WHERE text IN (" + expr.List(quoted) + "))"
}

// GenesWithSymbol returns the genes that a standing line gives a symbol, sorted.
// Other cases of its letters count only if no gene has it exactly. In formats 1 and 2 it reads every line.
func (a AnnotationLines) GenesWithSymbol(symbol string) []string {
	var exact, alike []string
	var gene, written string
	d := a.snapshot.schema.Dialect
	hasSymbol := "(" + d.In("LOWER(symbol)", []string{strings.ToLower(symbol)}) + " OR " + d.In("symbol", []string{symbol}) + ")"
	lines := "ontodb_evidence WHERE "
	if !a.snapshot.spelled {
		listed := "SELECT n.id FROM ontodb_node n WHERE n.text IN (SELECT gene FROM " + geneTable + " WHERE " + hasSymbol + ")"
		lines = linesWithSymbols + " WHERE negated IN (0, 1) AND node IN (" + listed + ") AND "
	}
	a.snapshot.each("SELECT DISTINCT gene, symbol FROM "+lines+standing+" AND "+hasSymbol, func() {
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
