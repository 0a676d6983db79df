// Package literal says what XML Schema datatypes mean to ontodb: how they are
// named in the database, and when two spellings are one value.
//
// All numeric datatypes share one value space, and times are instants. The SQL of package
// dialect computes the same identity, so the two must change together. What is called rough
// is how databases of formats 1 and 2 see values, and must never change.
package literal

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Datatypes as the database names them.
const (
	String     = "xsd:string"
	LangString = "rdf:langString"
	Plain      = "rdf:PlainLiteral"
	Boolean    = "xsd:boolean"
	Integer    = "xsd:integer"
	Decimal    = "xsd:decimal"
	Double     = "xsd:double"
	Date       = "xsd:date"
	DateTime   = "xsd:dateTime"
)

// Namespace pairs the prefix of a datatype's stored name with its IRI.
type Namespace struct{ Prefix, IRI string }

// Namespaces are those whose datatypes are stored as CURIEs.
var Namespaces = []Namespace{
	{"xsd:", "http://www.w3.org/2001/XMLSchema#"},
	{"rdf:", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
}

// Shorten returns the stored name of the datatype with the given IRI.
func Shorten(iri string) string {
	if iri == "http://www.w3.org/2001/XMLSchema#string" {
		return String
	}
	for _, ns := range Namespaces {
		if local, ok := strings.CutPrefix(iri, ns.IRI); ok {
			return ns.Prefix + local
		}
	}
	return iri
}

// Expand is the inverse of [Shorten].
func Expand(name string) string {
	for _, ns := range Namespaces {
		if local, ok := strings.CutPrefix(name, ns.Prefix); ok {
			return ns.IRI + local
		}
	}
	return name
}

// Limits are the least and the greatest value of an integer datatype.
type Limits struct{ Min, Max int64 }

// Integers lists the integer datatypes. A column holds 64 bits, so the
// unbounded ones end there.
var Integers = map[string]Limits{
	Integer:                  {math.MinInt64, math.MaxInt64},
	"xsd:long":               {math.MinInt64, math.MaxInt64},
	"xsd:int":                {math.MinInt32, math.MaxInt32},
	"xsd:short":              {math.MinInt16, math.MaxInt16},
	"xsd:byte":               {math.MinInt8, math.MaxInt8},
	"xsd:nonNegativeInteger": {0, math.MaxInt64},
	"xsd:positiveInteger":    {1, math.MaxInt64},
	"xsd:nonPositiveInteger": {math.MinInt64, 0},
	"xsd:negativeInteger":    {math.MinInt64, -1},
	"xsd:unsignedLong":       {0, math.MaxInt64},
	"xsd:unsignedInt":        {0, math.MaxUint32},
	"xsd:unsignedShort":      {0, math.MaxUint16},
	"xsd:unsignedByte":       {0, math.MaxUint8},
}

// IsInteger reports whether datatype is one of [Integers].
func IsInteger(datatype string) bool {
	_, ok := Integers[datatype]
	return ok
}

// IsNumeric reports whether datatype is one of [Numeric].
func IsNumeric(datatype string) bool {
	return datatype == Decimal || datatype == Double || datatype == "xsd:float" || IsInteger(datatype)
}

// Numeric lists the numeric datatypes in order of name.
func Numeric() []string {
	names := []string{Decimal, Double, "xsd:float"}
	for name := range Integers {
		names = append(names, name)
	}
	slices.Sort(names)
	return names
}

var stringTypes = []string{String, "xsd:normalizedString", "xsd:token", "xsd:language", "xsd:Name", "xsd:NCName", "xsd:NMTOKEN"}

// Accepted lists the datatypes whose literals belong to a range that is not numeric.
func Accepted(datatype string) []string {
	switch {
	case slices.Contains(stringTypes, datatype):
		return stringTypes
	case datatype == Plain:
		return append([]string{LangString, Plain}, stringTypes...)
	case datatype == DateTime || datatype == DateTimeStamp:
		return []string{DateTime, DateTimeStamp}
	}
	return []string{datatype}
}

// Shapes lists how a literal of the datatype may begin, with 9 for any digit
// and a final $ where nothing may follow. It is empty if any text will do.
func Shapes(datatype string) []string {
	switch datatype {
	case Boolean:
		return []string{"true$", "false$", "1$", "0$"}
	case Date:
		return []string{"9999-99-99$", "9999-99-99Z$", "9999-99-99+99:99$", "9999-99-99-99:99$", "-9999-99-99"}
	case DateTime, DateTimeStamp:
		return []string{"9999-99-99T99:99:99", "-9999-99-99T99:99:99"}
	}
	return nil
}

// RoughlyWellFormed reports whether text has one of the datatype's [Shapes], and its [Fields] are possible.
func RoughlyWellFormed(text, datatype string) bool {
	return hasShape(text, datatype) && (len(Fields(datatype)) == 0 || inCalendar(text, datatype))
}

// Field is two digits of a date or a time, by their offset from the year.
type Field struct {
	Offset   int
	Min, Max string
}

// Fields lists the month and the day of a datatype that has them, then any hour, minute and second.
func Fields(datatype string) []Field {
	fields := []Field{{5, "01", "12"}, {8, "01", "31"}, {11, "00", "24"}, {14, "00", "59"}, {17, "00", "59"}}
	switch datatype {
	case Date:
		return fields[:2]
	case DateTime, DateTimeStamp:
		return fields
	}
	return nil
}

// MissingDays are the months and days that no year has. Only a leap year has 02-29.
var MissingDays = []string{"02-30", "02-31", "04-31", "06-31", "09-31", "11-31"}

func inCalendar(text, datatype string) bool {
	text = strings.TrimPrefix(text, "-")
	year, _ := strconv.Atoi(text[:4])
	leap := year%4 == 0 && (year%100 != 0 || year%400 == 0)
	return !slices.Contains(MissingDays, text[5:10]) && (leap || text[5:10] != "02-29") && !slices.ContainsFunc(Fields(datatype), func(f Field) bool {
		return text[f.Offset:f.Offset+2] < f.Min || text[f.Offset:f.Offset+2] > f.Max
	})
}

func hasShape(text, datatype string) bool {
	shapes := Shapes(datatype)
	return len(shapes) == 0 || slices.ContainsFunc(shapes, func(shape string) bool {
		shape, whole := strings.CutSuffix(shape, "$")
		if len(text) < len(shape) || whole && len(text) > len(shape) {
			return false
		}
		for i := range len(shape) {
			if text[i] != shape[i] && (shape[i] != '9' || text[i] < '0' || text[i] > '9') {
				return false
			}
		}
		return true
	})
}

// NumberPattern matches the spellings that have a numeric value.
const NumberPattern = `^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$`

var numberPattern = regexp.MustCompile(NumberPattern)

// Number is a finite value: exact if it is whole and fits 64 bits.
type Number struct {
	Whole bool
	Int   int64
	Float float64
}

// Parse returns a numeric literal as 64 bits hold it. INF, NaN and longer integers have no such value; see [ParseExact].
func Parse(text, datatype string) (Number, bool) {
	if !IsNumeric(datatype) || !numberPattern.MatchString(text) {
		return Number{}, false
	}
	if !strings.ContainsAny(text, ".eE") {
		n, err := strconv.ParseInt(text, 10, 64)
		return Number{Whole: true, Int: n, Float: float64(n)}, err == nil
	}
	f, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return Number{}, false
	}
	if f == math.Trunc(f) && math.Abs(f) < 9e18 {
		return Number{Whole: true, Int: int64(f), Float: f}, true
	}
	return Number{Float: f}, true
}

// Compare orders two numbers.
func (n Number) Compare(m Number) int {
	switch {
	case n.Whole && m.Whole && n.Int != m.Int:
		if n.Int < m.Int {
			return -1
		}
		return 1
	case n.Float < m.Float:
		return -1
	case n.Float > m.Float:
		return 1
	}
	return 0
}

func (n Number) String() string {
	if n.Whole {
		return strconv.FormatInt(n.Int, 10)
	}
	return strconv.FormatFloat(n.Float, 'g', -1, 64)
}

// RoughCanonical is [Canonical] where a decimal is a double, and each spelling of a time is a value of its own.
func RoughCanonical(text, datatype string) (string, string) {
	if n, ok := Parse(text, datatype); ok {
		if n.Whole {
			return n.String(), Integer
		}
		return n.String(), Double
	}
	switch {
	case datatype == Boolean && text == "1":
		return "true", Boolean
	case datatype == Boolean && text == "0":
		return "false", Boolean
	}
	return text, datatype
}

// Stored returns a literal from a file as the database holds it: the datatype
// by its stored name, the language in lower case, and no white space around a
// number, truth value or date, which XML Schema ignores.
func Stored(text, datatypeIRI, lang string) (string, string, string) {
	datatype := Shorten(datatypeIRI)
	if datatype != String && (IsNumeric(datatype) || Shapes(datatype) != nil) {
		text = strings.Trim(text, " \t\r\n")
	}
	return text, datatype, strings.ToLower(lang)
}

// Rounded reports whether a decimal has more digits than the double that stands for it.
func Rounded(text, datatype string) bool {
	if datatype != Decimal || len(text) < 17 || !strings.Contains(text, ".") {
		return false
	}
	digits := func(s string) string { return strings.Trim(strings.ReplaceAll(s, ".", ""), "+-0") }
	n, ok := Parse(text, datatype)
	return ok && digits(strconv.FormatFloat(n.Float, 'f', -1, 64)) != digits(text)
}

// Unbounded reports whether text is a number to XML Schema, and yet has no [Number].
func Unbounded(text string) bool {
	_, ok := Parse(text, Double)
	return !ok && (numberPattern.MatchString(text) || slices.Contains([]string{"INF", "+INF", "-INF", "NaN"}, text))
}
