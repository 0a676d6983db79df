package compiler

import "github.com/ontodb/ontodb/internal/literal"

// The functions that the arithmetic of dates and durations is made of.
const (
	// OpInstant gives the seconds of a date or a dateTime, OpClock those of a time, and OpSeconds those of a duration without months.
	OpInstant Op = "instant"
	OpClock   Op = "clock"
	OpSeconds Op = "seconds"
	// OpMonths gives the months of a duration that has nothing else.
	OpMonths Op = "months"
	// OpTimeAt spells seconds like a date or a dateTime, and OpDuration as a duration.
	OpTimeAt   Op = "timeAt"
	OpDuration Op = "duration"
	// OpAddMonths keeps the day of the month, or takes the last. OpMonthsBetween gives the whole
	// months from its second input to its first, as a duration. Both take a dateTime in UTC.
	OpAddMonths     Op = "addMonths"
	OpMonthsBetween Op = "subtractDateTimesYieldingYearMonthDuration"
)

// application adds a call, and returns its result.
type application func(op Op, inputs ...Term) Term

// timeBuiltin says which function, with which inputs, gives the result of a built-in of two inputs.
type timeBuiltin func(apply application, a, b Term) (Op, []Term)

var timeBuiltins = map[Op]timeBuiltin{
	"addDayTimeDurationToDateTime": shifted(OpAdd), "subtractDayTimeDurationFromDateTime": shifted(OpSubtract),
	"addDayTimeDurationToDate": shifted(OpAdd), "subtractDayTimeDurationFromDate": shifted(OpSubtract),
	"addYearMonthDurationToDateTime": shiftedMonths(OpAdd), "subtractYearMonthDurationFromDateTime": shiftedMonths(OpSubtract),
	"addYearMonthDurationToDate": shiftedMonths(OpAdd), "subtractYearMonthDurationFromDate": shiftedMonths(OpSubtract),
	"subtractDates": lasting(OpSubtract, OpInstant), "subtractDateTimesYieldingDayTimeDuration": lasting(OpSubtract, OpInstant),
	"subtractTimes":       lasting(OpSubtract, OpClock),
	"addDayTimeDurations": lasting(OpAdd, OpSeconds), "subtractDayTimeDurations": lasting(OpSubtract, OpSeconds),
	OpMonthsBetween: func(_ application, a, b Term) (Op, []Term) { return OpMonthsBetween, []Term{a, b} },
}

func shifted(op Op) timeBuiltin {
	return func(apply application, time, duration Term) (Op, []Term) {
		return OpTimeAt, []Term{apply(op, apply(OpInstant, time), apply(OpSeconds, duration)), time}
	}
}

func shiftedMonths(op Op) timeBuiltin {
	return func(apply application, time, duration Term) (Op, []Term) {
		zero := Term{Value: &Value{Text: "0", Datatype: literal.Integer}}
		return OpAddMonths, []Term{time, apply(op, zero, apply(OpMonths, duration))}
	}
}

func lasting(op, measure Op) timeBuiltin {
	return func(apply application, a, b Term) (Op, []Term) {
		return OpDuration, []Term{apply(op, apply(measure, a), apply(measure, b))}
	}
}

// durationMeasure returns the function that makes numbers of the terms of a comparison, if one is known to be a duration.
func durationMeasure(terms []Term, calls []Call) (Op, bool) {
	for _, t := range terms {
		if t.Value != nil {
			d, isDuration := literal.ParseDuration(t.Value.Text, t.Value.Datatype)
			if isDuration && (d.Months > 0 || t.Value.Datatype == literal.YearMonthDuration) {
				return OpMonths, true
			} else if isDuration {
				return OpSeconds, true
			}
		}
		for _, call := range calls {
			if measure, known := durationMeasures[call.Op]; known && call.Args[0] == t {
				return measure, true
			}
		}
	}
	return "", false
}

var durationMeasures = map[Op]Op{OpDuration: OpSeconds, OpMonthsBetween: OpMonths}

// measureDurations makes the comparisons of ordered calls compare durations by their length.
func (c *compilation) measureDurations(b *body) {
	bound := map[Term]bool{}
	for _, a := range b.atoms {
		for _, t := range a.Args {
			bound[t] = true
		}
	}
	var calls []Call
	for _, call := range b.calls {
		switch call.Op {
		case OpEqual, OpNotEqual, OpLess, OpLessOrEqual, OpGreater, OpGreaterOrEqual:
			measure, isDuration := durationMeasure(call.Args, calls)
			if isDuration && (bound[call.Args[0]] || call.Args[0].Value != nil) {
				x, y := c.variable(), c.variable()
				calls = append(calls, Call{measure, []Term{x, call.Args[0]}}, Call{measure, []Term{y, call.Args[1]}})
				call.Args = []Term{x, y}
			}
		default:
		}
		bound[call.Args[0]], calls = true, append(calls, call)
	}
	b.calls = calls
}
