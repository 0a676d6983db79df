package literal_test

import (
	"encoding/csv"
	"fmt"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/ontodb/ontodb/internal/literal"
)

// eachRow compares the last cell of each row of a file with the answer to its other cells.
// Cells are parted by spaces, and quoted if they hold one or are empty.
func eachRow(t *testing.T, file string, answer func(cells []string) string) {
	t.Helper()
	f, err := os.Open(file)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	table := csv.NewReader(f)
	table.Comma, table.Comment, table.TrimLeadingSpace = ' ', '#', true
	rows, err := table.ReadAll()
	if err != nil || len(rows) == 0 {
		t.Fatalf("%s has %d rows: %v", file, len(rows), err)
	}
	for _, row := range rows {
		input, want := row[:len(row)-1], row[len(row)-1]
		if got := answer(input); got != want {
			t.Errorf("%s: %q gives %q, want %q", file, input, got, want)
		}
	}
}

func TestCanonical(t *testing.T) {
	t.Parallel()
	eachRow(t, "testdata/canonical.txt", func(cells []string) string {
		text, datatype := literal.Canonical(cells[0], cells[1])
		if again, _ := literal.Canonical(text, datatype); again != text {
			t.Errorf("the canonical %s becomes %s", text, again)
		}
		return text + "^^" + datatype
	})
}

func TestOrder(t *testing.T) {
	t.Parallel()
	eachRow(t, "testdata/order.txt", func(cells []string) string {
		a, okA := literal.Parse(cells[0], literal.Decimal)
		b, okB := literal.Parse(cells[1], literal.Decimal)
		if !okA || !okB || a.Compare(b) != -b.Compare(a) {
			return "no order"
		}
		return []string{"<", "=", ">"}[a.Compare(b)+1]
	})
}

func TestWellFormed(t *testing.T) {
	t.Parallel()
	eachRow(t, "testdata/wellformed.txt", func(cells []string) string {
		return strconv.FormatBool(literal.WellFormed(cells[0], cells[1]))
	})
}

func TestAccepted(t *testing.T) {
	t.Parallel()
	eachRow(t, "testdata/accepted.txt", func(cells []string) string {
		return strconv.FormatBool(slices.Contains(literal.Accepted(cells[0]), cells[1]))
	})
}

func TestPrecision(t *testing.T) {
	t.Parallel()
	eachRow(t, "testdata/precision.txt", func(cells []string) string {
		switch {
		case literal.Unbounded(cells[0]):
			return "unbounded"
		case literal.Rounded(cells[0], cells[1]):
			return "rounded"
		}
		return "kept"
	})
}

func TestStored(t *testing.T) {
	t.Parallel()
	eachRow(t, "testdata/stored.txt", func(cells []string) string {
		text, datatype, lang := literal.Stored(cells[0], cells[1], cells[2])
		if iri := literal.Expand(datatype); iri != cells[1] {
			t.Errorf("%s expands to %s, want %s", datatype, iri, cells[1])
		}
		return fmt.Sprintf("[%s]%s@%s", text, datatype, lang)
	})
}
