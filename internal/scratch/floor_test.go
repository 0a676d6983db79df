package scratch

import (
	"slices"
	"testing"
)

func TestSinceKeepsOnlyNewRows(t *testing.T) {
	reading := func(cells ...any) *Content {
		table := &tableContent{name: "t", columns: []string{"id", "name"}}
		scanner := &cellScanner{Content: &Content{tables: []*tableContent{table}}, table: table, places: map[string]int64{}}
		for _, cell := range cells {
			if err := scanner.Scan(cell); err != nil {
				t.Fatal(err)
			}
		}
		return scanner.Content
	}
	// The old row's text has another index in the later reading.
	earlier, later := reading(int64(2), "old"), reading(int64(1), "new", int64(2), "old", int64(3), nil)
	if got, want := later.Since(earlier).tables[0], reading(int64(1), "new", int64(3), nil).tables[0]; !slices.Equal(got.kinds, want.kinds) || !slices.Equal(got.values, want.values) {
		t.Errorf("got %v, want %v", got, want)
	}
	if same := later.Since(later); len(same.tables) > 0 {
		t.Errorf("a table that has not grown is kept: %v", same.tables[0])
	}
}
