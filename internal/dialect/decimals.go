package dialect

import (
	"fmt"
	"strconv"

	"github.com/ontodb/ontodb/internal/literal"
)

// Decimal is an exact number in a query, as SQL. No operation repeats an operand, so a long sum has short SQL.
type Decimal struct {
	// Value is in the engine's own form. It is NULL for an error.
	Value string
	// Places bounds the digits after the point, for an engine that would round them silently.
	Places string
}

// decimalFunctions compute as [literal.Exact] does, in queries.
type decimalFunctions interface {
	// ReadDecimal reads a text, and ConstantDecimal spells a constant.
	ReadDecimal(text string) Decimal
	ConstantDecimal(x literal.Exact) Decimal
	// WholeDecimal converts an integer.
	WholeDecimal(number string) Decimal
	// ComputeDecimal applies +, - or *.
	ComputeDecimal(x Decimal, operator string, y Decimal) Decimal
	// DivideDecimals is [literal.Exact.Over] for two checked values.
	DivideDecimals(x, y string) Decimal
	ApplyDecimal(function DecimalFunction, x Decimal) Decimal
	// CutProduct multiplies two numbers, and cuts the result off as a quotient is.
	CutProduct(x, y Decimal) Decimal
	// CutDecimal is [literal.Exact.Cut], and RoundedDecimal is [literal.Exact.Round].
	CutDecimal(x Decimal, places int) Decimal
	RoundedDecimal(x Decimal, places int) Decimal
	// CheckedDecimal is the value of a result, or NULL if it has lost a digit. Rough is the result as a double.
	CheckedDecimal(x Decimal, rough string) string
	// SumDecimals is the aggregate that adds checked values.
	SumDecimals(value string) Decimal
	// DecimalText spells a checked result, and DecimalNumber makes it a number like that of any literal.
	DecimalText(value string) string
	DecimalNumber(value string) string
	// DigitKeys are the sort keys that order exact numbers which are one double. Either can be NULL.
	// Sortable is [Dialect.SortableDigits] of the text.
	DigitKeys(text, sortable string) (ascending, descending string)
}

// DecimalFunction is a function of one exact number.
type DecimalFunction string

// The functions of [literal.Exact] that have these names.
const (
	DecimalAbs     DecimalFunction = "abs"
	DecimalFloor   DecimalFunction = "floor"
	DecimalCeiling DecimalFunction = "ceiling"
)

// SQLite holds a decimal as text, for functions that package engine/sqlite registers.

var sqliteDecimalFunctions = map[string]string{"+": "ontodb_add", "-": "ontodb_subtract", "*": "ontodb_multiply"}

func (sqlite) ReadDecimal(text string) Decimal { return Decimal{text, "0"} }

func (sqlite) ConstantDecimal(x literal.Exact) Decimal { return Decimal{"'" + x.String() + "'", "0"} }

func (sqlite) WholeDecimal(n string) Decimal { return Decimal{n, "0"} }

func (sqlite) ComputeDecimal(x Decimal, operator string, y Decimal) Decimal {
	return Decimal{sqliteDecimalFunctions[operator] + "(" + x.Value + ", " + y.Value + ")", "0"}
}

func (sqlite) DivideDecimals(x, y string) Decimal {
	return Decimal{"ontodb_divide(" + x + ", " + y + ")", "0"}
}

func (sqlite) ApplyDecimal(function DecimalFunction, x Decimal) Decimal {
	return Decimal{"ontodb_" + string(function) + "(" + x.Value + ")", "0"}
}

func (sqlite) CutDecimal(x Decimal, places int) Decimal {
	return Decimal{fmt.Sprintf("ontodb_cut(%s, %d)", x.Value, places), "0"}
}

func (sqlite) RoundedDecimal(x Decimal, places int) Decimal {
	return Decimal{fmt.Sprintf("ontodb_round(%s, %d)", x.Value, places), "0"}
}

func (d sqlite) CutProduct(x, y Decimal) Decimal {
	return d.CutDecimal(d.ComputeDecimal(x, "*", y), literal.QuotientPlaces)
}

func (sqlite) DigitKeys(text, sortable string) (ascending, descending string) {
	isNegative := "substr(" + text + ", 1, 1) = '-'"
	return If(isNegative, "NULL", sortable), If(isNegative, sortable, "NULL")
}

func (sqlite) CheckedDecimal(x Decimal, _ string) string { return x.Value }

func (sqlite) SumDecimals(value string) Decimal {
	return Decimal{"COALESCE(ontodb_sum(" + value + "), CASE COUNT(*) WHEN 0 THEN '0' END)", "0"}
}

func (sqlite) DecimalText(value string) string   { return value }
func (sqlite) DecimalNumber(value string) string { return "CAST(" + value + " AS NUMERIC)" }

// A server's DECIMAL rounds past these limits, with no error.
const (
	mysqlWholeDigits = 27
	mysqlPlaces      = 30
	// mysqlFactorPlaces lists the places that a factor may have. A product works with 81 digits, and drops later ones.
	mysqlFactorPlaces = "0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18"
)

func (mysql) ReadDecimal(text string) Decimal {
	return Decimal{
		Value: fmt.Sprintf("CAST(IF(%[1]s REGEXP '^[+-]?[0-9]{0,%[2]d}([.][0-9]{0,%[3]d}0*)?$', %[1]s, NULL) AS DECIMAL(65, %[3]d))",
			text, mysqlWholeDigits, mysqlPlaces),
		Places: fmt.Sprintf("LENGTH(TRIM(TRAILING '0' FROM SUBSTR(%[1]s, INSTR(CONCAT(%[1]s, '.'), '.') + 1)))", text),
	}
}

func (mysql) ConstantDecimal(x literal.Exact) Decimal {
	switch {
	case len(x.Whole) > mysqlWholeDigits || len(x.Fraction) > mysqlPlaces:
		return Decimal{"NULL", "0"}
	case x.Fraction == "":
		return Decimal{x.String() + ".0", "0"}
	}
	return Decimal{x.String(), strconv.Itoa(len(x.Fraction))}
}

func (mysql) WholeDecimal(n string) Decimal { return Decimal{"CAST(" + n + " AS DECIMAL(65))", "0"} }

func (d mysql) ComputeDecimal(x Decimal, operator string, y Decimal) Decimal {
	result := Decimal{Value: "(" + x.Value + " " + operator + " " + y.Value + ")"}
	switch {
	case operator == "*":
		result.Places = "(" + factorPlaces(x) + " + " + factorPlaces(y) + ")"
	case y.Places == "0" || x.Places == y.Places:
		result.Places = x.Places
	default:
		result.Places = d.Greatest(x.Places, y.Places)
	}
	return result
}

func (mysql) DivideDecimals(x, y string) Decimal {
	return Decimal{fmt.Sprintf("TRUNCATE(%s / %s, %d)", x, y, literal.QuotientPlaces), strconv.Itoa(literal.QuotientPlaces)}
}

func (mysql) ApplyDecimal(function DecimalFunction, x Decimal) Decimal {
	value := string(function) + "(" + x.Value + ")"
	if function == DecimalAbs {
		return Decimal{value, x.Places}
	}
	// The operand must have lost no digit. Without the cast, the result could be a BIGINT.
	return Decimal{"CAST(" + value + " AS DECIMAL(65))", fmt.Sprintf("IF(%s <= %d, 0, NULL)", x.Places, mysqlPlaces)}
}

func (d mysql) CutDecimal(x Decimal, places int) Decimal {
	return Decimal{fmt.Sprintf("TRUNCATE(%s, %d)", x.Value, places), d.Least(x.Places, strconv.Itoa(places))}
}

func (mysql) RoundedDecimal(x Decimal, places int) Decimal {
	return Decimal{fmt.Sprintf("ROUND(%s, %d)", x.Value, places), x.Places}
}

func (d mysql) CutProduct(x, y Decimal) Decimal {
	return d.CutDecimal(Decimal{"(" + x.Value + " * " + y.Value + ")", "(" + x.Places + " + " + y.Places + ")"}, literal.QuotientPlaces)
}

func (d mysql) DigitKeys(text, _ string) (ascending, descending string) {
	return d.ReadDecimal(text).Value, "NULL"
}

// factorPlaces is x.Places, or NULL if a factor cannot have so many.
func factorPlaces(x Decimal) string {
	if len(x.Places) == 1 {
		return x.Places
	}
	return "ELT(" + x.Places + " + 1, " + mysqlFactorPlaces + ")"
}

func (mysql) CheckedDecimal(x Decimal, rough string) string {
	return fmt.Sprintf("CAST(IF(%s <= %d AND ABS(%s) < 1e%d, %s, NULL) AS DECIMAL(65, %[2]d))", x.Places, mysqlPlaces, rough, mysqlWholeDigits, x.Value)
}

func (mysql) SumDecimals(value string) Decimal {
	return Decimal{"COALESCE(SUM(" + value + "), 0)", "0"}
}

func (d mysql) DecimalText(value string) string { return d.PlainText(value) }
func (mysql) DecimalNumber(value string) string { return "(" + value + " + 0e0)" }
