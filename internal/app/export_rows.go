package app

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// ExportRows writes each fact, or each asserted one, as a row of a table.
func (db *DB) ExportRows(ctx context.Context, w io.Writer, format report.Format, onlyAsserted bool) error {
	flag := map[bool]report.Cell{true: {Text: "1", Number: true}, false: {Text: "0", Number: true}}
	rows := report.NewRows(w, format, []string{"subject", "predicate", "object", "negated", "datatype", "lang", "asserted"})
	err := db.Facts(ctx, onlyAsserted, func(f proof.Fact, asserted bool) error {
		cells := []report.Cell{{Text: f.Subject}, {Text: f.Predicate}, {Null: true}, flag[f.Negated], {}, {}, flag[asserted]}
		if o := f.Object; o != nil {
			cells[2], cells[4].Text, cells[5].Text = report.Cell{Text: o.Text}, o.Datatype, o.Lang
		}
		return rows.Write(cells)
	})
	if err != nil {
		return err
	}
	return rows.Close()
}
