package sqlgen

import (
	"fmt"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

const (
	dateType = "'" + literal.Date + "'"
	timeType = "'" + literal.Time + "'"
)

// timeFunction spells one of the functions that the arithmetic of dates and durations is made of.
// A step is computed even where the call is undefined, so each takes care to be given what it can convert.
func (b *builtins) timeFunction(op compiler.Op, args []value) value {
	first, last := args[0], args[len(args)-1]
	switch op {
	case compiler.OpInstant, compiler.OpClock:
		at := b.instant(first, op == compiler.OpClock)
		return namedLiteral(b.dialect.Concat(at.seconds, at.fraction), decimalType)
	case compiler.OpSeconds, compiler.OpMonths:
		return b.measure(first, op)
	case compiler.OpDuration:
		return b.duration(first)
	case compiler.OpTimeAt:
		at, length := b.instant(last, false), b.split(first)
		b.conditions = append(b.conditions, length.minus+" = ''")
		return b.spellLike(b.civil(length.whole+" + "+at.offset), length.fraction, at.zone, last)
	case compiler.OpAddMonths:
		return b.addMonths(first, last)
	default:
		return b.monthsBetween(first, last)
	}
}

// namedInstant is the names of a [literal.Instant].
type namedInstant struct{ seconds, fraction, zone, offset string }

// instant names a date or a dateTime, or else a time.
func (b *builtins) instant(v value, isClock bool) namedInstant {
	d := b.dialect
	b.next()
	text := b.text(d.BindText("", v.text).Value)
	b.next()
	sortable := b.text("coalesce(" + d.AnyInstant(dialect.Literal{Text: text, Datatype: v.datatype}) + ", '')")
	b.conditions = append(b.conditions, sortable+" <> ''", v.datatype+map[bool]string{true: " = ", false: " <> "}[isClock]+timeType)
	b.next()
	return namedInstant{
		seconds: b.integer(b.natural("substr(" + sortable + ", 1, 12)")), fraction: b.text("substr(" + sortable + ", 13)"),
		zone: b.text(d.Zone(text)), offset: b.integer(dialect.If(sortable+" <> ''", d.AsInteger(d.Offset(text)), "0")),
	}
}

// natural reads digits, of which there may be none.
func (b *builtins) natural(digits string) string {
	return b.dialect.AsInteger(b.dialect.NumberIn(b.dialect.Concat("'0'", digits)))
}

// splitNumber is the names of an exact number's parts. The fraction has its point, and minus is the sign or empty.
type splitNumber struct{ minus, whole, fraction string }

// split names the parts of a result of exact arithmetic.
func (b *builtins) split(v value) splitNumber {
	d := b.dialect
	isExact := d.OnlyOf(v.text, "0-9.-")
	b.conditions = append(b.conditions, isExact)
	b.next()
	digits := b.text(dialect.If(isExact, d.Digits(v.text), "'.'"))
	b.next()
	return splitNumber{
		minus: b.text(dialect.If("substr("+v.text+", 1, 1) = '-'", "'-'", "''")), whole: b.integer(b.natural(d.Before(digits, "'.'"))),
		fraction: b.text(d.TrimEnd("substr("+digits+", "+d.Position(digits, "'.'")+")", ".")),
	}
}

// civil names the day and the time of some seconds, which must be in the years that have instants.
func (b *builtins) civil(seconds string) string {
	inRange := fmt.Sprintf("%s BETWEEN %d AND %d", seconds, literal.FirstSecond, literal.LastSecond)
	b.conditions = append(b.conditions, inRange)
	b.next()
	return b.text(b.dialect.Civil(dialect.If(inRange, seconds, expr.Int(literal.UnixEpoch))))
}

// spellLike names a date or a dateTime, whichever another value is.
func (b *builtins) spellLike(civil, fraction, zone string, like value) value {
	d, isDate := b.dialect, like.datatype+" = "+dateType
	b.next()
	text := b.text(d.Concat(dialect.If(isDate, "substr("+civil+", 1, 10)", d.Concat(civil, fraction)), zone))
	return namedLiteral(text, b.text(dialect.If(isDate, dateType, "'"+literal.DateTime+"'")))
}

// onCalendar names a date in its own zone, or a dateTime in UTC, and counts the months before it.
func (b *builtins) onCalendar(v value) (at namedInstant, civil, months string) {
	at = b.instant(v, false)
	isDate := v.datatype + " = " + dateType
	civil = b.civil(at.seconds + " + " + dialect.If(isDate, at.offset, "0"))
	at.zone = dialect.If(expr.Or(isDate, at.zone+" = ''"), at.zone, "'Z'")
	return at, civil, "(" + b.natural("substr("+civil+", 1, 4)") + " * 12 + " + b.natural("substr("+civil+", 6, 2)") + " - 1)"
}

func (b *builtins) addMonths(start, count value) value {
	d := b.dialect
	at, civil, before := b.onCalendar(start)
	length := b.split(count)
	b.next()
	months := b.integer(before + " + " + length.whole + " * " + dialect.If(length.minus+" = ''", "1", "-1"))
	b.conditions = append(b.conditions, months+" BETWEEN 12 AND 119999")
	b.next()
	year, month := b.integer(d.Quotient(months, "12")), b.integer(months+" % 12 + 1")
	lastDay := fmt.Sprintf("CASE WHEN %[2]s IN (4, 6, 9, 11) THEN '30' WHEN %[2]s <> 2 THEN '31' "+
		"WHEN %[1]s %% 4 = 0 AND (%[1]s %% 100 <> 0 OR %[1]s %% 400 = 0) THEN '29' ELSE '28' END", year, month)
	b.next()
	moved := b.text(d.Concat(d.Last(d.Concat("'000'", year), 4), "'-'", d.Last(d.Concat("'0'", month), 2), "'-'",
		d.Least("substr("+civil+", 9, 2)", lastDay), "substr("+civil+", 11)"))
	return b.spellLike(moved, at.fraction, at.zone, start)
}

func (b *builtins) monthsBetween(end, start value) value {
	d := b.dialect
	to, civilTo, monthsTo := b.onCalendar(end)
	from, civilFrom, monthsFrom := b.onCalendar(start)
	b.next()
	begun := b.integer(monthsTo + " - " + monthsFrom)
	restTo, restFrom := d.Exact(d.Concat("substr("+civilTo+", 9)", to.fraction)), d.Exact(d.Concat("substr("+civilFrom+", 9)", from.fraction))
	b.next()
	months := b.integer("abs(" + begun + ") - " + d.Flag(fmt.Sprintf("%[1]s > 0 AND %[2]s < %[3]s OR %[1]s < 0 AND %[2]s > %[3]s", begun, restTo, restFrom)))
	fields := d.Concat(dialect.If(begun+" < 0", "'-P'", "'P'"), b.field(d.Quotient(months, "12"), "Y"), b.field("("+months+" % 12)", "M"))
	b.next()
	return namedLiteral(b.text(dialect.If(months+" = 0", "'P0M'", fields)), "'"+literal.YearMonthDuration+"'")
}

// field spells a field of a duration, unless it is zero.
func (b *builtins) field(count, unit string) string {
	return dialect.If(count+" = 0", "''", b.dialect.Concat(count, "'"+unit+"'"))
}

func (b *builtins) duration(seconds value) value {
	d, length := b.dialect, b.split(seconds)
	second := "(" + length.whole + " % 60)"
	fields := d.Concat(b.field(d.Quotient(length.whole, "86400"), "D"), "'T'",
		b.field("("+d.Quotient(length.whole, "3600")+" % 24)", "H"), b.field("("+d.Quotient(length.whole, "60")+" % 60)", "M"),
		dialect.If(expr.And(second+" = 0", length.fraction+" = ''"), "''", d.Concat(second, length.fraction, "'S'")))
	b.next()
	text := dialect.If(expr.And(length.whole+" = 0", length.fraction+" = ''"), "'PT0S'", d.Concat(length.minus, "'P'", d.TrimEnd(fields, "T")))
	return namedLiteral(b.text(text), "'"+literal.DayTimeDuration+"'")
}

// measure gives the seconds or the months of a duration. It takes the text apart, and that is well formed if the parts spell it again.
func (b *builtins) measure(v value, op compiler.Op) value {
	d := b.dialect
	if v.fixed != nil {
		return b.fixedMeasure(*v.fixed, op)
	}
	before := func(text, unit string) string { return b.text(d.Before(text, "'"+unit+"'")) }
	after := func(text, unit string) string { return b.text(d.After(text, "'"+unit+"'")) }
	b.next()
	text := b.text(d.BindText("", v.text).Value)
	b.next()
	minus, fields := b.text(dialect.If("substr("+text+", 1, 1) = '-'", "'-'", "''")), after(text, "P")
	b.next()
	date, clock := before(d.Concat(fields, "'T'"), "T"), after(d.Concat(fields, dialect.If(d.NonZero(d.Position(fields, "'T'")), "''", "'T'")), "T")
	b.next()
	years, afterYears, hours, afterHours := before(date, "Y"), after(date, "Y"), before(clock, "H"), after(clock, "H")
	b.next()
	months, afterMonths, minutes, afterMinutes := before(afterYears, "M"), after(afterYears, "M"), before(afterHours, "M"), after(afterHours, "M")
	b.next()
	days, decimal := before(afterMonths, "D"), before(afterMinutes, "S")
	b.next()
	seconds := before(d.Concat(decimal, "'.'"), ".")
	fraction := b.text("substr(" + decimal + ", " + d.Position(d.Concat(decimal, "'.'"), "'.'") + " + 1)")

	spelled := func(count, unit string) string { return dialect.If(count+" = ''", "''", d.Concat(count, unit)) }
	again := d.Concat(minus, "'P'", spelled(years, "'Y'"), spelled(months, "'M'"), spelled(days, "'D'"), dialect.If(clock+" = ''", "''", "'T'"),
		spelled(hours, "'H'"), spelled(minutes, "'M'"), spelled(seconds, d.Concat(dialect.If(fraction+" = ''", "''", "'.'"), fraction, "'S'")))
	conditions := []string{
		v.datatype + " IN (" + expr.QuoteAll([]string{literal.AnyDuration, literal.DayTimeDuration, literal.YearMonthDuration}) + ")",
		d.Exact(again) + " = " + d.Exact(text), fields + " <> ''", d.OnlyOf(d.Concat(years, months, days, hours, minutes, seconds, fraction), "0-9"),
	}
	for _, count := range []string{years, months, days, hours, minutes, seconds} {
		conditions = append(conditions, d.Length(count)+" <= "+expr.Int(literal.MaxDurationField))
	}
	b.next()
	isDuration := b.flag(expr.And(conditions...)) + " = 1"
	b.next()
	allMonths := b.integer(dialect.If(isDuration, b.natural(years)+" * 12 + "+b.natural(months), "0"))
	allSeconds := b.integer(dialect.If(isDuration, b.natural(days)+" * 86400 + "+b.natural(hours)+" * 3600 + "+b.natural(minutes)+" * 60 + "+b.natural(seconds), "0"))
	if op == compiler.OpMonths {
		b.conditions = append(b.conditions, isDuration, allSeconds+" = 0", d.TrimEnd(fraction, "0")+" = ''")
		return namedLiteral(d.Concat(minus, allMonths), decimalType)
	}
	b.conditions = append(b.conditions, isDuration, allMonths+" = 0")
	return namedLiteral(d.Concat(minus, allSeconds, "'.'", fraction), decimalType)
}

func (b *builtins) fixedMeasure(v compiler.Value, op compiler.Op) value {
	length, defined := literal.ParseDuration(v.Text, v.Datatype)
	text, rest := expr.Int(length.Seconds)+length.Fraction, expr.Int(length.Months)
	if op == compiler.OpMonths {
		text, rest = rest, text
	}
	if !defined || rest != "0" {
		b.conditions = append(b.conditions, expr.Never)
	}
	if length.Negative {
		text = "-" + text
	}
	return b.constant(compiler.Value{Text: text, Datatype: literal.Decimal})
}
