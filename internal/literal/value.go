package literal

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
)

var utcAsZ = strings.NewReplacer("+00:00", "Z", "-00:00", "Z")

// Canonical returns the one spelling that all literals of the same value share.
// A time with a zone and one without are never the same value.
func Canonical(text, datatype string) (string, string) {
	if x, isLong := ParseLong(text, datatype); isLong {
		if x.Fraction == "" {
			return x.String(), Integer
		}
		return x.String(), Decimal
	}
	if IsFloating(datatype) && Unbounded(text) && numberPattern.MatchString(text+"e0") {
		if _, isFinite := Nearest(text, datatype); isFinite {
			return RoughCanonical(text+"e0", datatype)
		}
	}
	if datatype == Date {
		return utcAsZ.Replace(text), Date
	}
	if at, isTime := ParseInstant(text, datatype); isTime {
		if spelled, ok := canonicalTime(at, Timeline(datatype)); ok {
			return spelled, Timeline(datatype)
		}
	}
	return RoughCanonical(text, datatype)
}

// Respellable lists the datatypes of which one value can have several spellings.
func Respellable() []string {
	return append(slices.Clone(Numeric()), Boolean, Date, Time, DateTime, DateTimeStamp)
}

// Key returns the text that stands for a value in SQL, and false for a number, whose key an engine computes.
func Key(text, datatype, lang string) (string, bool) {
	if _, isNumber := Nearest(text, datatype); isNumber {
		return "", false
	}
	if at, isTime := ParseInstant(text, datatype); isTime && datatype != Date {
		key := Timeline(datatype) + "#" + at.Sortable()
		if at.Zone != "" {
			key += "Z"
		}
		return key, true
	}
	text, _ = Canonical(text, datatype)
	return datatype + "@" + lang + ":" + text, true
}

// Compare orders two numbers, or two literals of one [Timeline]. Beside a double, a number counts as a double.
func Compare(text, datatype, otherText, otherDatatype string) (order int, comparable bool) {
	if Timeline(datatype) != "" {
		a, okA := ParseInstant(text, datatype)
		b, okB := ParseInstant(otherText, otherDatatype)
		return a.Compare(b), okA && okB && Timeline(datatype) == Timeline(otherDatatype)
	}
	x, isExact := ParseExact(text, datatype)
	y, otherIsExact := ParseExact(otherText, otherDatatype)
	if isExact && otherIsExact {
		return x.Compare(y), true
	}
	m, okM := Nearest(text, datatype)
	n, okN := Nearest(otherText, otherDatatype)
	return cmp.Compare(m, n), okM && okN
}

// The characters of names, by section 2.3 of XML 1.0, without the colon.
const (
	nameStart = `A-Z_a-z\x{C0}-\x{D6}\x{D8}-\x{F6}\x{F8}-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}-\x{200D}\x{2070}-\x{218F}` +
		`\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}`
	nameRest = nameStart + `0-9.\x{B7}\x{300}-\x{36F}\x{203F}-\x{2040}-`
)

const controlSpace = `[\x{9}\x{A}\x{D}]`

var flaws = map[string][]string{
	"xsd:normalizedString": {controlSpace},
	"xsd:token":            {controlSpace, "^ ", " $", "  "},
	"xsd:NMTOKEN":          {"^$", "[^:" + nameRest + "]"},
	"xsd:Name":             {"^$", "[^:" + nameRest + "]", "^[^:" + nameStart + "]"},
	"xsd:NCName":           {"^$", "[^" + nameRest + "]", "^[^" + nameStart + "]"},
	"xsd:language":         {"^$", "[^A-Za-z0-9-]", "^-", "-$", "--", strings.Repeat("[^-]", 9), "^[^-]*[0-9]"},
}

// Flaws lists what no string of a datatype contains, as regular expressions.
// They have only characters, classes and anchors, but for the last one of xsd:language.
func Flaws(datatype string) []string { return flaws[datatype] }

var flawPatterns = sync.OnceValue(func() map[string]*regexp.Regexp {
	patterns := map[string]*regexp.Regexp{}
	for datatype, all := range flaws {
		patterns[datatype] = regexp.MustCompile(strings.Join(all, "|"))
	}
	return patterns
})

// WellFormed reports whether text spells a value of a datatype that is not numeric.
func WellFormed(text, datatype string) bool {
	if flaws[datatype] != nil {
		return !flawPatterns()[datatype].MatchString(text)
	}
	if Timeline(datatype) == "" {
		return RoughlyWellFormed(text, datatype)
	}
	at, ok := ParseInstant(modern(text, datatype), datatype)
	return ok && (datatype != DateTimeStamp || at.Zone != "")
}

// modern moves a date from before the year 1 to a year that has an instant, and the same days.
func modern(text, datatype string) string {
	if datatype == Time {
		return text
	}
	text = strings.TrimPrefix(text, "-")
	if rest, isZero := strings.CutPrefix(text, "0000"); isZero {
		return "2000" + rest
	}
	return text
}
