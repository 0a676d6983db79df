package relational

import (
	"crypto/sha256"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestPrintedValuesBecomeCanonical(t *testing.T) {
	for _, c := range []struct {
		printed string
		column  Type
		want    Value
	}{
		{"00042", Integer, Value{"42", Integer}},
		{"18446744073709551615", Integer, Value{"18446744073709551615", Integer}},
		{"-5.9000", Decimal, Value{"-5.9", Decimal}},
		{".224", Decimal, Value{"0.224", Decimal}},
		{"-0.00", Decimal, Value{"0", Decimal}},
		{"100.0", Decimal, Value{"100", Decimal}},
		{"123456789012345678901234567890.000000001", Decimal, Value{"123456789012345678901234567890.000000001", Decimal}},
		{"NaN", Decimal, Value{"NaN", Text}},
		{"", Decimal, Value{"", Text}},
		{"100", Double, Value{"1.0E2", Double}},
		{"0.00014770215", Double, Value{"1.4770215E-4", Double}},
		{"0", Double, Value{"0.0E0", Double}},
		{"-Infinity", Double, Value{"-INF", Double}},
		{"t", Boolean, Value{"true", Boolean}},
		{"maybe", Boolean, Value{"maybe", Text}},
		{"2020-02-29", Date, Value{"2020-02-29", Date}},
		{"2020-02-29 00:00:00", Date, Value{"2020-02-29", Date}},
		{"2020-02-29 08:00", Date, Value{"2020-02-29T08:00:00", DateTime}},
		{"2021-02-29", Date, Value{"2021-02-29", Text}},
		{"0000-00-00", Date, Value{"0000-00-00", Text}},
		{"0044-03-15 BC", Date, Value{"-0043-03-15", Date}},
		{"0001-03-15 BC", Date, Value{"0000-03-15", Date}},
		{"infinity", DateTime, Value{"infinity", Text}},
		{"2009-10-10", DateTime, Value{"2009-10-10T00:00:00", DateTime}},
		{"2009-10-10 12:12:22.500000+00", DateTime, Value{"2009-10-10T12:12:22.5Z", DateTime}},
		{"22:17:30.000", Time, Value{"22:17:30", Time}},
		{"22:17:34.1+05:30", Time, Value{"22:17:34.1+05:30", Time}},
		{"22:17:34-08", Time, Value{"22:17:34-08:00", Time}},
		{"25:00:00", Time, Value{"25:00:00", Text}},
		{"838:59:59", Time, Value{"838:59:59", Text}},
		{"12", Null, Value{"12", Text}},
	} {
		if got := FromText(c.printed, c.column); got != c.want {
			t.Errorf("%q as %s: got %#v, want %#v", c.printed, c.column.Datatype(), got, c.want)
		}
	}
}

func TestFloatsKeepOnlyTheirOwnDigits(t *testing.T) {
	got := []string{FromFloat(float64(float32(70.22)), 32).Text, FromFloat(math.MaxFloat64, 64).Text, FromInteger(3, Double).Text}
	if want := []string{"7.022E1", "1.7976931348623157E308", "3.0E0"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestKeysAreSpelledOnOneLine(t *testing.T) {
	columns := []Column{{Name: "a"}, {Name: "b"}, {Name: "c"}, {Name: "d"}}
	row := []Value{{"7", Integer}, FromChar("it's", 6), {}, {"x\ny", Text}}
	if got, want := SpellKey(columns, row, []int{1, 0, 2, 3}), `b='it''s', a=7, c=NULL, d="x\ny"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRowsGiveBackWhatTheyWereGiven(t *testing.T) {
	rowAt := func(i int) []Value {
		return []Value{{strconv.Itoa(i), Integer}, {}, {strings.Repeat("é", i), Text}, {"", Text}}
	}
	var rows Rows
	for i := range 2*rowsPerChunk + 1 {
		rows.Add(rowAt(i))
	}
	rows.Seal(sha256.New())
	got := make([]Value, 4)
	for i := range rows.Len() {
		rows.Read(i, got)
		if !slices.Equal(got, rowAt(i)) {
			t.Fatalf("row %d is %v", i, got)
		}
	}
}
