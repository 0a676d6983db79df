package dialect

import (
	"fmt"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

// timeFields give the place and the width of each field. Adding zero reads the number that a text begins with.
var timeFields = map[string]string{
	"YEAR": "(substr(%s, 1, 7) + 0)", "MONTH": "(substr(%s, 6, 2) + 0)", "DAY": "(substr(%s, 9, 2) + 0)",
	"HOURS": "(substr(%s, 12, 2) + 0)", "MINUTES": "(substr(%s, 15, 2) + 0)", "SECONDS": "(substr(%s, 18) + 0)",
}

// TimeField is a field of a date or a time whose year has four digits. The field has its name in SPARQL.
func (Dialect) TimeField(name, text string) string { return fmt.Sprintf(timeFields[name], text) }

// Zone returns the time zone that ends a date or a time, or the empty text.
func (Dialect) Zone(text string) string {
	return fmt.Sprintf(
		"CASE WHEN substr(%[1]s, -1) = 'Z' THEN 'Z' WHEN substr(%[1]s, -6, 1) IN ('+', '-') AND substr(%[1]s, -3, 1) = ':' THEN substr(%[1]s, -6) ELSE '' END",
		text)
}

// CompareInZone holds if two dates or times have one zone, and are in the order that an operator
// such as "<" names. One without a zone counts as UTC.
func (d Dialect) CompareInZone(a, operator, b string) string {
	zone := func(text string) string {
		return d.Exact(fmt.Sprintf(
			"CASE WHEN substr(%[1]s, -3, 1) = ':' AND substr(%[1]s, -6, 1) IN ('+', '-') AND substr(%[1]s, -5) <> '00:00' THEN substr(%[1]s, -6) ELSE '' END",
			text))
	}
	local := func(text string) string {
		return d.Exact("replace(replace(replace(" + text + ", 'Z', ''), '+00:00', ''), '-00:00', '')")
	}
	return expr.And(zone(a)+" = "+zone(b), local(a)+" "+operator+" "+local(b))
}

// InCalendar returns the condition that the fields of a date or a time are possible.
func (Dialect) InCalendar(text, datatype string) string {
	part := func(offset, length int) string {
		return fmt.Sprintf("substr(%[1]s, %[2]d + (substr(%[1]s, 1, 1) = '-'), %[3]d)", text, offset+1, length)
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
