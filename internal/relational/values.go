package relational

import (
	"encoding/hex"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
)

// Type is a family of SQL types that have one RDF datatype.
type Type uint8

// The types. Any that R2RML does not list, such as an interval, a UUID or JSON, is Text as the engine spells it.
const (
	// Null is the type of a NULL, and of a SQLite column whose values each have their own.
	Null Type = iota
	Text
	// Char is text that is padded with spaces to its column's length.
	Char
	Binary
	Integer
	Decimal
	Double
	Boolean
	Date
	Time
	DateTime
)

var datatypes = [...]string{
	Text: rdf.XSD + "string", Char: rdf.XSD + "string", Binary: rdf.XSD + "hexBinary",
	Integer: rdf.XSD + "integer", Decimal: rdf.XSD + "decimal", Double: rdf.XSD + "double", Boolean: rdf.XSD + "boolean",
	Date: rdf.XSD + "date", Time: rdf.XSD + "time", DateTime: rdf.XSD + "dateTime",
}

// Datatype returns the IRI of the natural datatype, which Null lacks.
func (t Type) Datatype() string { return datatypes[t] }

// IsText reports whether t is Text or Char.
func (t Type) IsText() bool { return t == Text || t == Char }

// Value is a cell in its canonical lexical form. The zero Value is NULL.
//
// It has its column's type, unless it is no value of that datatype. MySQL's date 0000-00-00 and
// PostgreSQL's infinity are Text, and SQLite can hold anything in any column.
type Value struct {
	Text string
	Type Type
}

// IsNull reports whether v is SQL's NULL.
func (v Value) IsNull() bool { return v.Type == Null }

// Literal returns the natural RDF literal of a value that is not NULL.
func (v Value) Literal() rdf.Term {
	return rdf.Term{Kind: rdf.Literal, Value: v.Text, Datatype: v.Type.Datatype()}
}

// String spells a value for people, much as SQL does, and on one line. It shortens a long one.
func (v Value) String() string {
	switch v.Type {
	case Null:
		return "NULL"
	case Integer, Decimal, Double, Boolean:
		return v.Text
	}
	text := v.Unpadded()
	if utf8.RuneCountInString(text) > longestKeyPart {
		text = string([]rune(text)[:longestKeyPart]) + "…"
	}
	if strings.ContainsFunc(text, unicode.IsControl) || !utf8.ValidString(text) {
		return strconv.Quote(text)
	}
	return "'" + strings.ReplaceAll(text, "'", "''") + "'"
}

// Unpadded returns the text without the spaces that fill a CHAR column.
func (v Value) Unpadded() string {
	if v.Type == Char {
		return strings.TrimRight(v.Text, " ")
	}
	return v.Text
}

// FromChar returns the value of a CHAR column of some length, on an engine that leaves the padding out.
func FromChar(text string, length int) Value {
	return Value{text + strings.Repeat(" ", max(0, length-utf8.RuneCountInString(text))), Char}
}

// FromBytes returns a binary string.
func FromBytes(data []byte) Value { return Value{strings.ToUpper(hex.EncodeToString(data)), Binary} }

// FromInteger returns a whole number as a value of a column of some type.
func FromInteger(n int64, t Type) Value {
	switch {
	case t == Boolean && (n == 0 || n == 1):
		return Value{strconv.FormatBool(n == 1), Boolean}
	case t == Double:
		return FromFloat(float64(n), 64)
	case t == Decimal:
		return Value{strconv.FormatInt(n, 10), Decimal}
	}
	return Value{strconv.FormatInt(n, 10), Integer}
}

// FromFloat returns a number of 32 or 64 bits, by the fewest digits that tell it from its neighbours.
func FromFloat(f float64, bits int) Value {
	switch {
	case math.IsNaN(f):
		return Value{"NaN", Double}
	case math.IsInf(f, 1):
		return Value{"INF", Double}
	case math.IsInf(f, -1):
		return Value{"-INF", Double}
	}
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(f, 'E', -1, bits), "E")
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	exponent, _ := strconv.Atoi(power)
	return Value{mantissa + "E" + strconv.Itoa(exponent), Double}
}

// FromText reads what an engine prints for a value of some type. What is no such value stays Text.
func FromText(text string, t Type) Value {
	v, ok := Value{text, t}, true
	switch t {
	case Integer:
		v.Text, ok = canonicalDecimal(text)
		ok = ok && !strings.Contains(text, ".")
	case Decimal:
		v.Text, ok = canonicalDecimal(text)
	case Double:
		f, err := strconv.ParseFloat(text, 64)
		v, ok = FromFloat(f, 64), err == nil
	case Boolean:
		v.Text, ok = truths[strings.ToLower(text)]
	case Date, DateTime:
		v, ok = fromDate(text, t)
	case Time:
		v.Text, ok = canonicalTime(text)
	case Null, Binary:
		ok = false
	}
	if !ok {
		return Value{text, Text}
	}
	return v
}

var truths = map[string]string{"t": "true", "true": "true", "1": "true", "f": "false", "false": "false", "0": "false"}

func isDigits(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// canonicalDecimal keeps every digit that counts.
func canonicalDecimal(text string) (string, bool) {
	digits, negative := strings.CutPrefix(text, "-")
	whole, fraction, _ := strings.Cut(digits, ".")
	if len(whole)+len(fraction) == 0 || !isDigits(whole) || !isDigits(fraction) {
		return "", false
	}
	number := strings.TrimLeft(whole, "0")
	if number == "" {
		number = "0"
	}
	fraction = strings.TrimRight(fraction, "0")
	if fraction != "" {
		number += "." + fraction
	}
	if negative && number != "0" {
		number = "-" + number
	}
	return number, true
}

var timeOfDay = regexp.MustCompile(`^(\d\d:\d\d)(?:(:\d\d)(\.\d+)?)? ?(?:(Z)|([+-]\d\d):?(\d\d)?)?$`)

func canonicalTime(text string) (string, bool) {
	const plain = len("00:00:00")
	if len(text) == plain && text[2] == ':' && text[5] == ':' && isDigits(text[:2]) && isDigits(text[3:5]) && isDigits(text[6:]) {
		return text, text[:2] < "24" && text[3] < '6' && text[6] < '6' || text == "24:00:00"
	}
	m := timeOfDay.FindStringSubmatch(text)
	if m == nil {
		return "", false
	}
	minutes, seconds, fraction, zone := m[1], m[2], strings.TrimRight(strings.TrimRight(m[3], "0"), "."), m[4]
	if seconds == "" {
		seconds = ":00"
	}
	if m[5] != "" {
		zone = m[5] + ":" + (m[6] + "00")[:2]
	}
	if strings.HasSuffix(zone, "00:00") {
		zone = "Z"
	}
	text = minutes + seconds + fraction + zone
	return text, literal.WellFormed(text, literal.Time)
}

// fromDate reads a day, which a time may follow. It keeps a time other than midnight, even in a column of dates.
func fromDate(text string, t Type) (Value, bool) {
	text, isBC := strings.CutSuffix(text, " BC")
	day, clock := text, "00:00:00"
	if at := strings.IndexAny(text, " T"); at >= 0 {
		day, clock = text[:at], text[at+1:]
	}
	clock, ok := canonicalTime(clock)
	year, rest, _ := strings.Cut(day, "-")
	number, err := strconv.Atoi(year)
	if !ok || err != nil || len(rest) != len("01-01") {
		return Value{}, false
	}
	if isBC {
		// XML Schema has a year 0, which is 1 BC.
		year = strconv.Itoa(number - 1)
		day = strings.Repeat("0", max(0, 4-len(year))) + year + "-" + rest
		if number > 1 {
			day = "-" + day
		}
	}
	if t == Date && clock == "00:00:00" {
		return Value{day, Date}, literal.WellFormed(day, literal.Date)
	}
	return Value{day + "T" + clock, DateTime}, literal.WellFormed(day, literal.Date)
}
