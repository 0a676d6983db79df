package reason

import (
	"strconv"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
)

// timeFunction computes one of the functions that the arithmetic of dates and durations is made of.
func timeFunction(op compiler.Op, args []compiler.Value) (result compiler.Value, defined bool) {
	first, last := args[0], args[len(args)-1]
	switch op {
	case compiler.OpInstant, compiler.OpClock:
		at, ok := literal.ParseInstant(first.Text, first.Datatype)
		return decimal(false, at.Seconds, at.Fraction), ok && (first.Datatype == literal.Time) == (op == compiler.OpClock)
	case compiler.OpSeconds:
		d, ok := literal.ParseDuration(first.Text, first.Datatype)
		return decimal(d.Negative, d.Seconds, d.Fraction), ok && d.Months == 0
	case compiler.OpMonths:
		d, ok := literal.ParseDuration(first.Text, first.Datatype)
		return decimal(d.Negative, d.Months, ""), ok && d.Seconds == 0 && d.Fraction == ""
	case compiler.OpDuration:
		d, ok := asDuration(first)
		return compiler.Value{Text: d.Spell(literal.DayTimeDuration), Datatype: literal.DayTimeDuration}, ok
	case compiler.OpTimeAt:
		d, isNumber := asDuration(first)
		at, isTime := literal.ParseInstant(last.Text, last.Datatype)
		at.Seconds, at.Fraction = d.Seconds, d.Fraction
		result, defined = spellLike(at, last)
		return result, defined && isNumber && isTime && !d.Negative
	case compiler.OpAddMonths:
		return addMonths(first, last)
	default:
		return monthsBetween(first, last)
	}
}

func decimal(negative bool, whole int64, fraction string) compiler.Value {
	text := strconv.FormatInt(whole, 10) + fraction
	if negative {
		text = "-" + text
	}
	return compiler.Value{Text: text, Datatype: literal.Decimal}
}

// asDuration takes an exact number for so many seconds.
func asDuration(v compiler.Value) (literal.Duration, bool) {
	x, isExact := literal.ParseExact(v.Text, v.Datatype)
	seconds, err := strconv.ParseInt("0"+x.Whole, 10, 64)
	return literal.Duration{Negative: x.Negative, Seconds: seconds, Fraction: strings.TrimSuffix("."+x.Fraction, ".")}, isExact && err == nil
}

func spellLike(at literal.Instant, like compiler.Value) (compiler.Value, bool) {
	timeline := literal.Timeline(like.Datatype)
	text, ok := at.Spell(timeline)
	return compiler.Value{Text: text, Datatype: timeline}, ok
}

// onCalendar returns a date in its own zone, or a dateTime in UTC, so that its month does not depend on its spelling.
func onCalendar(v compiler.Value) (literal.Instant, bool) {
	at, ok := literal.ParseInstant(v.Text, v.Datatype)
	if v.Datatype != literal.Date && at.Zone != "" {
		at.Zone = "Z"
	}
	_, inRange := spellLike(at, v)
	return at, ok && inRange && v.Datatype != literal.Time
}

func addMonths(start, count compiler.Value) (compiler.Value, bool) {
	at, isTime := onCalendar(start)
	months, err := strconv.Atoi(count.Text)
	if !isTime || err != nil || max(months, -months) > 12*9999 {
		return compiler.Value{}, false
	}
	from := at.Local()
	monthEnd := time.Date(from.Year(), from.Month()+time.Month(months)+1, 0, from.Hour(), from.Minute(), from.Second(), 0, time.UTC)
	to := monthEnd.AddDate(0, 0, min(0, from.Day()-monthEnd.Day()))
	at.Seconds += to.Unix() - from.Unix()
	return spellLike(at, start)
}

func monthsBetween(end, start compiler.Value) (compiler.Value, bool) {
	to, isEnd := onCalendar(end)
	from, isStart := onCalendar(start)
	month := func(at literal.Instant) int64 { return int64(at.Local().Year()*12 + int(at.Local().Month())) }
	inMonth := func(at literal.Instant) string { return at.Local().Format("02T15:04:05") + at.Fraction }
	months := month(to) - month(from)
	if months > 0 && inMonth(to) < inMonth(from) {
		months--
	} else if months < 0 && inMonth(to) > inMonth(from) {
		months++
	}
	d := literal.Duration{Negative: months < 0, Months: max(months, -months)}
	return compiler.Value{Text: d.Spell(literal.YearMonthDuration), Datatype: literal.YearMonthDuration}, isEnd && isStart
}
