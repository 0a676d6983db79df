package dialect

import (
	"fmt"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

// timeFields give the place and the width of each field.
var timeFields = map[string]string{"YEAR": "1, 7", "MONTH": "6, 2", "DAY": "9, 2", "HOURS": "12, 2", "MINUTES": "15, 2", "SECONDS": "18"}

// TimeField is a field of a date or a time whose year has four digits. The field has its name in SPARQL.
func (d Dialect) TimeField(name, text string) string {
	return "(" + d.NumberIn("substr("+text+", "+timeFields[name]+")") + " + 0)"
}

// Zone returns the time zone that ends a date or a time, or the empty text.
func (d Dialect) Zone(text string) string {
	return fmt.Sprintf("CASE WHEN %s = 'Z' THEN 'Z' WHEN %s IN ('+', '-') AND %s = ':' THEN %s ELSE '' END",
		d.Last(text, 1), d.FromEnd(text, 6, 1), d.FromEnd(text, 3, 1), d.Last(text, 6))
}

// hasOffset holds for a date or a time that ends as in +01:00.
func (d Dialect) hasOffset(text string) string {
	return d.FromEnd(text, 3, 1) + " = ':' AND " + d.FromEnd(text, 6, 1) + " IN ('+', '-')"
}

// CompareInZone holds if two dates or times have one zone, and are in the order that an operator
// such as "<" names. One without a zone counts as UTC.
func (d Dialect) CompareInZone(a, operator, b string) string {
	zone := func(text string) string {
		return d.Exact(If(expr.And(d.hasOffset(text), d.Last(text, 5)+" <> '00:00'"), d.Last(text, 6), "''"))
	}
	local := func(text string) string {
		return d.Exact("replace(replace(replace(" + text + ", 'Z', ''), '+00:00', ''), '-00:00', '')")
	}
	return expr.And(zone(a)+" = "+zone(b), local(a)+" "+operator+" "+local(b))
}

// InCalendar returns the condition that the fields of a date or a time are possible.
func (d Dialect) InCalendar(text, datatype string) string {
	part := func(offset, length int) string {
		return fmt.Sprintf("substr(%s, %d + %s, %d)", text, offset+1, d.Flag("substr("+text+", 1, 1) = '-'"), length)
	}
	var conditions, fourths []string
	for _, f := range literal.Fields(datatype) {
		conditions = append(conditions, fmt.Sprintf("%s BETWEEN '%s' AND '%s'", part(f.Offset, 2), f.Min, f.Max))
	}
	if len(conditions) == 0 {
		return ""
	}
	for n := 0; n < 100; n += 4 {
		fourths = append(fourths, fmt.Sprintf("%02d", n))
	}
	leap := fmt.Sprintf("coalesce(nullif(%s, '00'), %s) IN (%s)", part(2, 2), part(0, 2), expr.QuoteAll(fourths))
	return expr.And(expr.And(conditions...), part(5, 5)+" NOT IN ("+expr.QuoteAll(literal.MissingDays)+")", expr.Or(part(5, 5)+" <> '02-29'", leap))
}
