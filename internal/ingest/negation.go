package ingest

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/formats/table"
	"github.com/ontodb/ontodb/proof"
)

var (
	// saysNot matches NOT, alone or with a relation, as in NOT|enables.
	saysNot = regexp.MustCompile(`^(?:\w+\|)*NOT(?:$|\||[_ ](?:enables$|[a-z]+_[a-z]))`)
	// saysNotLoosely matches that in any case, with punctuation around it, and in a list with commas or semicolons.
	saysNotLoosely  = regexp.MustCompile(`(?i)` + saysNot.String() + `|^(?:\w+ ?[,;|] ?)*[[:punct:]]*NOT[[:punct:]]*$|^NOT ?[,;|] ?\w+$`)
	negationHeaders = []string{"qualifier", "qualifiers", "negation", "negated", "not"}
)

// negation is a column that turns some rows round, as the qualifier of an annotation does.
type negation struct {
	*column
	pattern *regexp.Regexp
}

// negations returns the columns that are headed as qualifiers, or that hold nothing but NOT and the relations of GAF.
// Skipped columns count too, since to skip one would make its NOT rows positive.
func (c *conversion) negations() (found []negation) {
	for _, col := range c.columns {
		saysElse := func(row table.Row) bool {
			cell := row.Cell(col.index)
			return cell != "" && !saysNot.MatchString(cell) && !strings.EqualFold(cell, "not") && !gaf.IsGeneRelation(cell)
		}
		qualifies := func(row table.Row) bool { return strings.HasPrefix(row.Cell(col.index), "NOT|") }
		switch {
		case slices.Contains(negationHeaders, col.key), !slices.ContainsFunc(c.table.Rows, saysElse):
			found = append(found, negation{col, saysNotLoosely})
		case slices.ContainsFunc(c.table.Rows, qualifies):
			found = append(found, negation{col, saysNot})
		}
	}
	return found
}

// warnOfOtherNots names each further column in which a NOT stands beside a class, and denies nothing.
func (c *conversion) warnOfOtherNots(negations []negation) {
	if !slices.ContainsFunc(c.columns, func(col *column) bool { return col.isType }) {
		return
	}
	for _, col := range c.columns {
		negates := slices.ContainsFunc(negations, func(n negation) bool { return n.column == col })
		first := slices.IndexFunc(c.table.Rows, func(row table.Row) bool { return row.Cell(col.index) == "NOT" })
		if !negates && first >= 0 {
			c.warn("%s: NOT in %s stands among other values, and does not deny the row's class; if it should, head the column \"qualifier\"",
				c.at(c.table.Rows[first]), c.describe(col))
		}
	}
}

// negating returns the column in which a row says NOT, or nil.
func negating(row table.Row, negations []negation) *column {
	for _, n := range negations {
		if cell := row.Cell(n.index); cell != "" && n.pattern.MatchString(cell) {
			return n.column
		}
	}
	return nil
}

// deniedColumn returns the column whose class a row that says NOT denies: its only column of classes.
// Without one it notes a violation, and returns nil.
func (c *conversion) deniedColumn(row table.Row, not *column, name string) *column {
	classes := slices.DeleteFunc(slices.Clone(c.columns), func(col *column) bool { return !col.isType || row.Cell(col.index) == "" })
	if len(classes) == 1 {
		return classes[0]
	}
	c.refuse(row, not, proof.Key, proof.Fact{Predicate: not.header, Subject: name}, "the row says NOT, and it is not clear of what",
		"name the one column of classes with --column HEADER=type, or use a table of statements; if NOT is only a value, map its column with --column")
	return nil
}

// isValue reports whether a NOT in a column is only a value: the user or the ontology
// has given the column a property, and the table has no column of classes to deny.
func (c *conversion) isValue(col *column) bool {
	_, mapped := c.flags.Columns[col.key]
	inOntology := func(q compiler.Predicate) bool { return q.IRI == col.property.IRI && !q.Declared }
	known := col.property != nil && (mapped || slices.ContainsFunc(c.words.program.Predicates, inOntology))
	return known && !slices.ContainsFunc(c.columns, func(other *column) bool { return other.isType })
}
