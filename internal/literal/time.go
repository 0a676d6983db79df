package literal

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// More datatypes of times, and those of durations.
const (
	DateTimeStamp     = "xsd:dateTimeStamp"
	Time              = "xsd:time"
	AnyDuration       = "xsd:duration"
	DayTimeDuration   = "xsd:dayTimeDuration"
	YearMonthDuration = "xsd:yearMonthDuration"
)

// An instant counts seconds from the start of the year 0. Only the years 1 to 9999 have instants.
const (
	UnixEpoch   = 62167219200
	FirstSecond = 31622400
	LastSecond  = 315569519999
)

// ReferenceDay is the day of an xsd:time.
const ReferenceDay = "2000-01-01"

// Patterns for the parts of a time, which any engine's regular expressions take.
const (
	DayPattern = `(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)` +
		`|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)`
	ClockPattern = `(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)`
	ZonePattern  = `(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?`
)

var instantPattern = regexp.MustCompile(`^(` + DayPattern + `)T(` + ClockPattern + `)(` + ZonePattern + `)$`)

// Timeline returns the datatype whose literals compare with those of a date or a time, and else "".
func Timeline(datatype string) string {
	switch datatype {
	case DateTime, DateTimeStamp:
		return DateTime
	case Date, Time:
		return datatype
	}
	return ""
}

// Instant is a point in time. That of a date is its start, and one without a zone counts as UTC.
type Instant struct {
	Seconds int64
	// Fraction is the point and the digits after it, without final zeros. It is empty for a whole second.
	Fraction string
	// Zone is as it was spelled.
	Zone string
}

// ParseInstant returns the value of a date or a time.
func ParseInstant(text, datatype string) (Instant, bool) {
	switch timeline := Timeline(datatype); {
	case timeline == Time:
		text = ReferenceDay + "T" + text
	case timeline == Date && len(text) >= 10 && !strings.Contains(text, "."):
		text = text[:10] + "T00:00:00" + text[10:]
	case timeline != DateTime:
		return Instant{}, false
	}
	parts := instantPattern.FindStringSubmatch(text)
	if parts == nil || strings.HasPrefix(text, "0000") {
		return Instant{}, false
	}
	day, _ := time.Parse(time.DateOnly, parts[1])
	clock := parts[2]
	at := Instant{Fraction: strings.TrimRight(clock[8:], "0."), Zone: parts[3]}
	at.Seconds = day.Unix() + UnixEpoch + integer(clock[:2])*3600 + integer(clock[3:5])*60 + integer(clock[6:8]) - at.Offset()
	return at, true
}

// integer reads digits that a pattern has matched. No digits are zero.
func integer(digits string) int64 {
	n, _ := strconv.ParseInt(digits, 10, 64)
	return n
}

// Offset counts the seconds by which the zone is ahead of UTC.
func (at Instant) Offset() int64 {
	if len(at.Zone) < 6 {
		return 0
	}
	return integer(at.Zone[:3])*3600 + integer(at.Zone[:1]+at.Zone[4:])*60
}

// Local returns the whole second that the zone's clocks show.
func (at Instant) Local() time.Time { return time.Unix(at.Seconds+at.Offset()-UnixEpoch, 0).UTC() }

// Compare orders two instants.
func (at Instant) Compare(other Instant) int {
	return cmp.Or(cmp.Compare(at.Seconds, other.Seconds), cmp.Compare(at.Fraction, other.Fraction))
}

// Sortable returns a text that orders as the instant does.
func (at Instant) Sortable() string { return fmt.Sprintf("%012d", at.Seconds) + at.Fraction }

// Spell writes the instant in its zone, as a literal of a [Timeline]. It fails outside the years, or the day, that those have.
func (at Instant) Spell(timeline string) (string, bool) {
	local := at.Local()
	day, clock := local.Format(time.DateOnly), local.Format(time.TimeOnly)+at.Fraction
	inRange := local.Year() >= 1 && local.Year() <= 9999
	switch timeline {
	case Date:
		return day + at.Zone, inRange
	case Time:
		return clock + at.Zone, day == ReferenceDay
	}
	return day + "T" + clock + at.Zone, inRange
}

// canonicalTime spells a time in UTC, or where that leaves the range of its datatype, in one of the outermost zones.
func canonicalTime(at Instant, timeline string) (string, bool) {
	zones := []string{"Z", "+14:00", "-14:00"}
	if at.Zone == "" {
		zones = []string{""}
	}
	for _, at.Zone = range zones {
		if text, ok := at.Spell(timeline); ok {
			return text, true
		}
	}
	return "", false
}

// Duration is a length of time. Months and seconds do not convert into each other.
type Duration struct {
	Negative        bool
	Months, Seconds int64
	// Fraction is as in [Instant].
	Fraction string
}

// MaxDurationField is the most digits in a field of a duration, so that its seconds fit 64 bits.
const MaxDurationField = 12

var durationPattern = regexp.MustCompile(strings.ReplaceAll(
	`^(-?)P(?:(#)Y)?(?:(#)M)?(?:(#)D)?(?:T(?:(#)H)?(?:(#)M)?(?:(#)([.][0-9]+)?S)?)?$`, "#", fmt.Sprintf("[0-9]{1,%d}", MaxDurationField)))

// IsDuration reports whether a datatype is that of durations, or of some of them.
func IsDuration(datatype string) bool {
	return datatype == AnyDuration || datatype == DayTimeDuration || datatype == YearMonthDuration
}

// ParseDuration returns the value of a duration.
func ParseDuration(text, datatype string) (Duration, bool) {
	parts := durationPattern.FindStringSubmatch(text)
	if !IsDuration(datatype) || parts == nil || strings.HasSuffix(text, "P") || strings.HasSuffix(text, "T") {
		return Duration{}, false
	}
	return Duration{
		Negative: parts[1] != "",
		Months:   integer(parts[2])*12 + integer(parts[3]),
		Seconds:  integer(parts[4])*86400 + integer(parts[5])*3600 + integer(parts[6])*60 + integer(parts[7]),
		Fraction: strings.TrimRight(parts[8], "0."),
	}, true
}

// Spell writes the months of a [YearMonthDuration], or else the seconds, as XML Schema's canonical form does.
func (d Duration) Spell(datatype string) string {
	field := func(n int64, fraction, unit string) string {
		if n == 0 && fraction == "" {
			return ""
		}
		return strconv.FormatInt(n, 10) + fraction + unit
	}
	fields, zero := field(d.Months/12, "", "Y")+field(d.Months%12, "", "M"), "P0M"
	if datatype != YearMonthDuration {
		clock := field(d.Seconds/3600%24, "", "H") + field(d.Seconds/60%60, "", "M") + field(d.Seconds%60, d.Fraction, "S")
		fields, zero = strings.TrimSuffix(field(d.Seconds/86400, "", "D")+"T"+clock, "T"), "PT0S"
	}
	switch {
	case fields == "":
		return zero
	case d.Negative:
		return "-P" + fields
	}
	return "P" + fields
}
