package ingest

import (
	"slices"

	"github.com/ontodb/ontodb/internal/formats/table"
)

// usualNulls are what databases and statistics programs write for a missing value.
var usualNulls = []string{"NULL", "null", `\N`, "NA", "N/A"}

// withoutNulls returns a table in which the cells that hold one of the texts are empty. It leaves t as it is.
func withoutNulls(t *table.Table, nulls []string) *table.Table {
	if len(nulls) == 0 {
		return t
	}
	emptied := *t
	emptied.Rows = make([]table.Row, 0, len(t.Rows))
	for _, row := range t.Rows {
		row.Cells = slices.Clone(row.Cells)
		blank := true
		for i, cell := range row.Cells {
			if slices.Contains(nulls, cell) {
				row.Cells[i] = ""
			}
			blank = blank && row.Cells[i] == ""
		}
		if !blank {
			emptied.Rows = append(emptied.Rows, row)
		}
	}
	return &emptied
}

// warnOfNulls gives one warning for each of the usual texts for a missing value that is read as a value.
func (c *conversion) warnOfNulls() {
	if c.table.Exported || c.sql != nil {
		return
	}
	type sighting struct {
		row   table.Row
		col   *column
		count int
	}
	sightings := make([]sighting, len(usualNulls))
	for _, row := range c.table.Rows {
		for i, cell := range row.Cells {
			null := slices.Index(usualNulls, cell)
			if null < 0 || c.skipped(c.columns[i]) {
				continue
			}
			if sightings[null].count == 0 {
				sightings[null] = sighting{row: row, col: c.columns[i]}
			}
			sightings[null].count++
		}
	}
	for i, s := range sightings {
		if s.count > 0 {
			c.warn("%s: %s in column %s (%s) is read as a value, and the table has %d of it; if it stands for none, add --null '%s'",
				c.at(s.row), usualNulls[i], c.table.Letter(s.col.index), s.col.header, s.count, usualNulls[i])
		}
	}
}
