package table

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// A workbook stores a date as a number, and only the cell's format says that
// it is one. Excelize streams either bare numbers or text as it is shown, which
// is rounded and in some locale. So each format is replaced before the reading:
// by none, or by one that shows the whole number after a mark and its meaning.

// mark is a noncharacter, which no text holds.
const mark = "\ufdd0"

// numberKind is what a number format says of a number: one of the constants, or the zeros to which an id is padded.
type numberKind string

const (
	plain    numberKind = ""
	day      numberKind = "day"
	moment   numberKind = "moment"
	clock    numberKind = "clock"
	duration numberKind = "duration"
)

var (
	elapsed = regexp.MustCompile(`\[(?:h+|m+|s+)\]`)
	// decoration is quoted and escaped text, padding, colours and locales.
	decoration = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|a/p`)
)

func meaningOfCode(code string) numberKind {
	code = strings.ToLower(code)
	if len(code) > 1 && strings.Trim(code, "0") == "" {
		return numberKind(code)
	}
	bare := decoration.ReplaceAllString(code, "")
	dated, timed := strings.ContainsAny(bare, "yd"), strings.ContainsAny(bare, "hs")
	switch {
	case elapsed.MatchString(code):
		return duration
	case dated && timed:
		return moment
	case timed:
		return clock
	case dated || strings.Contains(bare, "m"):
		return day
	}
	return plain
}

// meaningOfID knows the built-in formats (ECMA-376, part 1, 18.8.30), the East Asian and Thai ones included.
func meaningOfID(id int) numberKind {
	within := func(first, last int) bool { return first <= id && id <= last }
	switch {
	case id == 22 || id == 77:
		return moment
	case id == 46 || id == 79:
		return duration
	case within(18, 21) || within(32, 33) || within(45, 47) || within(75, 80):
		return clock
	case within(14, 17) || within(27, 36) || within(50, 58) || within(71, 81):
		return day
	}
	return plain
}

func (w *workbook) replaceFormats() error {
	styles := w.file.Styles
	if styles == nil || styles.CellXfs == nil {
		return nil
	}
	codes := map[int]string{}
	if styles.NumFmts != nil {
		for _, format := range styles.NumFmts.NumFmt {
			codes[format.NumFmtID] = format.FormatCode
		}
	}
	// Excelize leaves a number as it is if no format has the id.
	unformatted := math.MaxInt32
	replacements := map[numberKind]*int{plain: &unformatted}
	for i := range len(styles.CellXfs.Xf) {
		m := plain
		if id := styles.CellXfs.Xf[i].NumFmtID; id != nil {
			if code, custom := codes[*id]; custom {
				m = meaningOfCode(code)
			} else {
				m = meaningOfID(*id)
			}
		}
		if replacements[m] == nil {
			code := `"` + mark + string(m) + mark + `"0.0000000000`
			style, err := w.file.NewStyle(&excelize.Style{CustomNumFmt: &code})
			if err != nil {
				return err
			}
			replacements[m] = styles.CellXfs.Xf[style].NumFmtID
		}
		styles.CellXfs.Xf[i].NumFmtID = replacements[m]
	}
	return nil
}

// spell turns a marked number into what it means.
func (w *workbook) spell(cell string) string {
	sign, rest, marked := strings.Cut(cell, mark)
	if !marked {
		return cell
	}
	m, digits, _ := strings.Cut(rest, mark)
	n, err := strconv.ParseFloat(sign+digits, 64)
	if err != nil {
		return sign + digits
	}
	number := strconv.FormatFloat(n, 'f', -1, 64)
	const millisecondsADay, lastDay = 24 * 60 * 60 * 1000, 2958466
	switch {
	case n < 0:
		return number
	case strings.HasPrefix(m, "0"):
		if n == math.Trunc(n) {
			number = m[min(len(m), len(number)):] + number
		}
		return number
	case n >= lastDay:
		return number
	}
	// Day 60 is 29 February 1900, which never was, so the days before it count from one day later.
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if w.from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	} else if n < 61 {
		epoch = epoch.AddDate(0, 0, 1)
	}
	milliseconds := int64(math.Round(n * millisecondsADay))
	at := time.UnixMilli(epoch.UnixMilli() + milliseconds).UTC()
	switch m := numberKind(m); {
	case m == duration:
		return fmt.Sprintf("%02d", milliseconds/(60*60*1000)) + at.Format(":04:05.999")
	case m == clock && n < 1:
		return at.Format("15:04:05.999")
	case m == day && milliseconds%millisecondsADay == 0:
		return at.Format(time.DateOnly)
	}
	return at.Format("2006-01-02T15:04:05.999")
}
