package ingest

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/width"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/reason"
)

// habits are what a column's unambiguous cells show of how it was written.
// They settle the cells that could be read in two ways, such as 1,234 and 01/02/2024.
type habits struct {
	decimalPoint, decimalComma bool
	dayFirst, monthFirst       bool
	// doubtful is the first number that could be read in two ways.
	doubtful string
	// order and mark are what the user has said, which overrules the cells.
	order, mark string
	// inSheet says that a number with a point may be the workbook's own, and not something typed.
	inSheet bool
}

var (
	// A number with a decimal point may have commas between its thousands, and the other way round.
	withPoint = regexp.MustCompile(`^[+-]?(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?(?:[eE][+-]?\d+)?$`)
	withComma = regexp.MustCompile(`^[+-]?(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?(?:[eE][+-]?\d+)?$`)
	spaced    = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}(?:[ '’\x{a0}\x{202f}\x{2009}]\d{3})+(?:[.,]\d+)?$`)
	yearLast  = regexp.MustCompile(`^(\d\d?)([/.-])(\d\d?)[/.-](\d{4})\b`)
	yearFirst = regexp.MustCompile(`^(\d{4})[/.-](\d\d?)[/.-](\d\d?)`)
	serialDay = regexp.MustCompile(`^\d{5}(?:[.,]\d+)?$`)
	shortYear = regexp.MustCompile(`^\d\d?[/.-](?:\d\d?|\pL{3})[/.-]\d\d(?: |$)`)
	// namedMonthTime finds the time of day after a date that spells its month.
	namedMonthTime = regexp.MustCompile(`\d{4}(,? \d\d?:.*)$`)
	timeOfDay      = regexp.MustCompile(`^(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?(?i: ?([ap])m)? ?(Z|UTC|[+-]\d\d:?\d\d)?$`)
	zone           = regexp.MustCompile(`^(?:Z|[+-]\d\d:\d\d)$`)
)

// tidyNumber drops the typography that can mean only one thing.
func tidyNumber(cell string) string {
	cell = width.Fold.String(cell)
	if rest, negative := strings.CutPrefix(cell, "−"); negative {
		cell = "-" + rest
	}
	if !strings.ContainsAny(cell, " '’\u00a0\u202f\u2009") || !spaced.MatchString(cell) {
		return cell
	}
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("0123456789+-.,", r) {
			return r
		}
		return -1
	}, cell)
}

func (h *habits) observe(cell string) {
	if m := yearLast.FindStringSubmatch(cell); m != nil {
		first, _ := strconv.Atoi(m[1])
		second, _ := strconv.Atoi(m[3])
		h.dayFirst, h.monthFirst = h.dayFirst || first > 12, h.monthFirst || second > 12
		return
	}
	point, comma := readings(tidyNumber(cell))
	h.decimalPoint, h.decimalComma = h.decimalPoint || point && !comma, h.decimalComma || comma && !point
	if point && comma && h.doubtful == "" {
		h.doubtful = cell
	}
}

// readings says with which decimal marks a text that has a point or a comma is a number.
func readings(text string) (point, comma bool) {
	if !strings.ContainsAny(text, ".,") {
		return false, false
	}
	return withPoint.MatchString(text), withComma.MatchString(text)
}

// borrow takes from the other columns what this one does not show.
func (h *habits) borrow(others []habits) {
	own := *h
	for _, other := range others {
		if !own.decimalPoint && !own.decimalComma {
			h.decimalPoint, h.decimalComma = h.decimalPoint || other.decimalPoint, h.decimalComma || other.decimalComma
		}
		if !own.dayFirst && !own.monthFirst {
			h.dayFirst, h.monthFirst = h.dayFirst || other.dayFirst, h.monthFirst || other.monthFirst
		}
	}
}

const (
	fixCell     = "correct the cell, or empty it if the value is not known"
	fixNumber   = "the table does not show which mark is the decimal one; add --decimal-mark point or --decimal-mark comma"
	fixDate     = "the table does not show whether the day or the month comes first; add --date-order dmy or --date-order mdy"
	fixSerial   = "this may be a spreadsheet's count of days, whose start is not known; format the column as dates, and save it again"
	fixYear     = "write the year with four digits, since two do not show the century"
	fixFormula  = "correct the formula, and save the workbook from a spreadsheet program, which stores the results"
	fixLanguage = "use a table of statements, which has a column for the language"
)

// spell returns a cell as XML Schema writes a value of the datatype. Where it cannot, it returns a remedy.
func (h habits) spell(cell, datatype string) (text, remedy string) {
	switch {
	case literal.IsNumeric(datatype):
		return h.number(cell, datatype)
	case datatype == literal.Boolean:
		switch strings.ToLower(cell) {
		case "true", "yes", "t", "y", "1":
			return "true", ""
		case "false", "no", "f", "n", "0":
			return "false", ""
		}
		return "", fixCell
	case datatype == literal.Date, datatype == literal.DateTime, datatype == "xsd:dateTimeStamp":
		return h.moment(cell, datatype)
	case datatype == "xsd:time":
		return clock(cell)
	}
	return cell, ""
}

func (h habits) number(cell, datatype string) (text, remedy string) {
	text = tidyNumber(cell)
	point, comma := readings(text)
	if point && comma {
		switch {
		case h.mark != "" && (!h.inSheet || strings.Contains(text, ",")):
			comma = h.mark == decimalComma
		case h.decimalPoint != h.decimalComma:
			comma = h.decimalComma
		case strings.Contains(text, ",") || literal.IsInteger(datatype):
			return "", fixNumber
		default:
			comma = false
		}
	}
	if comma {
		text = strings.ReplaceAll(strings.ReplaceAll(text, ".", ""), ",", ".")
	} else if point {
		text = strings.ReplaceAll(text, ",", "")
	}
	n, ok := literal.Parse(text, datatype)
	switch {
	case !ok:
		return "", fixCell
	case literal.IsInteger(datatype) && strings.ContainsAny(text, ".eE"):
		// Past 2^53 a double has lost digits of what was written.
		whole, fraction, _ := strings.Cut(text, ".")
		if strings.Trim(fraction, "0") == "" && strings.Trim(whole, "+-") != "" && !strings.ContainsAny(whole, "eE") {
			return h.number(whole, datatype)
		}
		if !n.Whole || max(n.Int, -n.Int) > 1<<53 {
			return "", fixCell
		}
		text = n.String()
	case datatype == literal.Decimal && strings.ContainsAny(text, "eE"):
		text = strconv.FormatFloat(n.Float, 'f', -1, 64)
		if !n.Whole && !strings.Contains(text, ".") {
			// Without a point it would be an integer past 64 bits, which has no value.
			text += ".0"
		}
	}
	return text, ""
}

var monthLayouts = []string{"2 Jan 2006", "2 January 2006", "2-Jan-2006", "Jan 2, 2006", "January 2, 2006", "Jan 2 2006", "January 2 2006", "20060102",
	"2-January-2006", "2/Jan/2006", "2Jan2006", "2006-Jan-2", "2. January 2006", "Jan. 2, 2006", "Monday, January 2, 2006", "Monday, 2 January 2006", "Mon, 2 Jan 2006"}

// day reads the date with which a cell begins.
func (h habits) day(cell string) (day time.Time, rest, remedy string) {
	var parts []string
	if m := yearFirst.FindStringSubmatch(cell); m != nil {
		parts, rest = m[1:], cell[len(m[0]):]
	} else if m := yearLast.FindStringSubmatch(cell); m != nil {
		parts, rest = []string{m[4], m[3], m[1]}, cell[len(m[0]):]
		switch {
		case h.order == dayFirst:
		case h.order == monthFirst, h.monthFirst && !h.dayFirst:
			parts[1], parts[2] = parts[2], parts[1]
		case h.dayFirst != h.monthFirst, m[2] == "." && !h.monthFirst, strings.TrimLeft(m[1], "0") == strings.TrimLeft(m[3], "0"):
		default:
			return day, "", fixDate
		}
	}
	layouts := monthLayouts
	switch {
	case parts != nil:
		cell, layouts = strings.Join(parts, "-"), []string{"2006-1-2"}
	case shortYear.MatchString(cell):
		return day, "", fixYear
	case serialDay.MatchString(cell):
		return day, "", fixSerial
	default:
		if at := namedMonthTime.FindStringSubmatchIndex(cell); at != nil {
			cell, rest = cell[:at[2]], cell[at[2]:]
		}
	}
	for _, layout := range layouts {
		if day, err := time.Parse(layout, cell); err == nil {
			return day, rest, ""
		}
	}
	return day, "", fixCell
}

func (h habits) moment(cell, datatype string) (text, remedy string) {
	if strings.HasPrefix(cell, "-") && literal.WellFormed(cell, datatype) {
		return cell, ""
	}
	day, rest, remedy := h.day(cell)
	text = day.Format(time.DateOnly)
	if remedy != "" || datatype == literal.Date && (rest == "" || zone.MatchString(rest)) {
		return text + rest, remedy
	}
	at := "00:00:00"
	if rest != "" {
		at, remedy = clock(strings.TrimLeft(rest, "T, "))
		if remedy != "" || !strings.ContainsAny(rest[:1], "T, ") {
			return "", fixCell
		}
	}
	switch {
	case datatype != literal.Date:
		return text + "T" + at, ""
	case strings.Trim(at, "0:.") == "":
		return text, ""
	}
	return "", "drop the time of day, or give the property the range xsd:dateTime"
}

func clock(cell string) (text, remedy string) {
	m := timeOfDay.FindStringSubmatch(cell)
	if m == nil {
		return "", fixCell
	}
	hour, _ := strconv.Atoi(m[1])
	seconds, half, offset := m[3], strings.ToLower(m[4]), strings.Replace(m[5], "UTC", "Z", 1)
	if seconds == "" {
		seconds = ":00"
	}
	if hour > 23 || half != "" && hour > 12 || m[2] > "59" || seconds[1] > '5' {
		return "", fixCell
	}
	if half != "" {
		hour %= 12
		if half == "p" {
			hour += 12
		}
	}
	if len(offset) == len("+0100") {
		offset = offset[:3] + ":" + offset[3:]
	}
	return strconv.Itoa(100 + hour)[1:] + ":" + m[2] + seconds + offset, ""
}

// padded matches the numbers that are likelier to be codes: those with a leading zero or a plus sign.
var padded = regexp.MustCompile(`^(?:\+|-?0\d)`)

// looks returns the datatype that a cell has beyond doubt, which is else xsd:string.
func looks(cell string) string {
	switch n, isNumber := literal.Parse(cell, literal.Decimal); {
	case isNumber && padded.MatchString(cell):
	case isNumber && n.Whole && !strings.ContainsAny(cell, ".eE"):
		return literal.Integer
	case isNumber && !strings.ContainsAny(cell, "eE"):
		return literal.Decimal
	case isNumber && strings.ContainsAny(cell[1:], ".+-"):
		// Without a point or a sign, as in 2310009E13, it may be a name.
		return literal.Double
	case strings.EqualFold(cell, "true") || strings.EqualFold(cell, "false"):
		return literal.Boolean
	default:
		for _, datatype := range []string{literal.Date, literal.DateTime} {
			if !literal.WellFormed(cell, datatype) {
				continue
			}
			if _, remedy := (habits{}).moment(cell, datatype); remedy == "" {
				return datatype
			}
		}
	}
	return literal.String
}

// wider returns the datatype that holds the values of two. The empty one has none.
func wider(a, b string) string {
	for _, ladder := range [][]string{{literal.Integer, literal.Decimal, literal.Double}, {literal.Date, literal.DateTime}} {
		if i, j := slices.Index(ladder, a), slices.Index(ladder, b); i >= 0 && j >= 0 {
			return ladder[max(i, j)]
		}
	}
	if a == "" || a == b {
		return b
	}
	return literal.String
}

// outside returns the first of a property's ranges that a value is not in, or nil.
func outside(v compiler.Value, ranges []compiler.Test) *compiler.Test {
	for i, t := range ranges {
		if !slices.ContainsFunc(t.Ranges, func(r compiler.Range) bool { return reason.InRange(v, r) }) {
			return &ranges[i]
		}
	}
	return nil
}

// fit returns a cell as a literal of the datatype, or of another that the ranges name. Otherwise it says what was wanted, and a remedy.
func (h habits) fit(cell, datatype string, ranges []compiler.Test) (v compiler.Value, wanted, remedy string) {
	v.Datatype, wanted = datatype, datatype
	v.Text, remedy = h.spell(cell, datatype)
	if remedy == "" {
		missed := outside(v, ranges)
		if missed == nil && (!literal.IsInteger(datatype) || reason.InRange(v, compiler.Range{Datatype: datatype})) {
			return v, "", ""
		}
		remedy = fixCell
		if missed != nil {
			wanted = missed.RangeText()
		}
	}
	for _, t := range ranges {
		for _, r := range t.Ranges {
			v.Datatype = r.Datatype
			if r.Value != nil {
				v.Datatype = r.Value.Datatype
			}
			if v.Datatype == literal.LangString {
				remedy = fixLanguage
				continue
			}
			var failed string
			v.Text, failed = h.spell(cell, v.Datatype)
			if failed == "" && outside(v, ranges) == nil {
				return v, "", ""
			}
		}
	}
	return compiler.Value{}, wanted, remedy
}
