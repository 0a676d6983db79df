package table

import (
	"os"
	"slices"
	"testing"
)

// The two workbooks are the same, but that one has a prefix on each element.
func TestLongNumbersAndBareFormulas(t *testing.T) {
	for _, path := range []string{"testdata/long-numbers.xlsx", "testdata/prefixed.xlsx"} {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		tables, err := ReadWorkbook(t.Context(), path, content)
		if err != nil {
			t.Fatal(err)
		}
		sheet := tables[0]
		for header, want := range map[string]string{
			"big": "1234567890123456789", "big16": "1234567890123456", "flt": "0.3", "fstr": "007", "bare": Uncalculated, "zip": "00501",
		} {
			if got := sheet.Rows[0].Cell(slices.Index(sheet.Header.Cells, header)); got != want {
				t.Errorf("%s: %s is %q, want %q", path, header, got, want)
			}
		}
	}
}

func TestLongNumber(t *testing.T) {
	for stored, want := range map[string]string{
		"-1234567890123456": "-1234567890123456", "1234567890123456.0": "1234567890123456", "1.234567890123456E+15": "1234567890123456",
		"12345678901234.561": "12345678901234.56", "123456789012345": "", "6.02214076E+23": "", "1.1000000000000001": "",
	} {
		if got := longNumber(stored); got != want {
			t.Errorf("%s gives %q, want %q", stored, got, want)
		}
	}
}
