package table

import (
	"bytes"
	"context"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/ontodb/ontodb/internal/diag"
)

// maxUnpacked bounds the memory that a small archive can ask for.
const maxUnpacked = 1 << 30

// workbook is an open xlsx file.
type workbook struct {
	file     *excelize.File
	from1904 bool
	// merged says that some sheet has merged cells. Asking a sheet about those
	// makes excelize hold all of it as a tree, so that is done only if need be.
	merged bool
}

// ReadWorkbook returns each sheet that has a header, in order.
func ReadWorkbook(ctx context.Context, name string, content []byte) ([]*Table, error) {
	damaged := func(err error) error {
		return diag.At(diag.Pos{File: name}, diag.Input, "this is no xlsx workbook, or a damaged one (%v)", err).
			Fix("open it in a spreadsheet program, and save it as xlsx or CSV").Wrap(err)
	}
	file, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked})
	if err != nil {
		return nil, damaged(err)
	}
	defer func() { _ = file.Close() }()
	w := &workbook{file: file}
	if err := w.prepare(); err != nil {
		return nil, damaged(err)
	}
	var tables []*Table
	sheets := file.GetSheetList()
	if len(sheets) == 0 {
		return nil, damaged(excelize.ErrWorkbookFileFormat)
	}
	for _, sheet := range sheets {
		visible, err := file.GetSheetVisible(sheet)
		if err != nil {
			return nil, damaged(err)
		}
		t := &Table{Name: name, Sheet: sheet, Hidden: !visible}
		if len(sheets) > 1 {
			t.Name += "[" + sheet + "]"
		}
		rows, err := w.rows(ctx, sheet)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		} else if err != nil {
			return nil, damaged(err)
		}
		var found bool
		if found, t.Err = t.arrange(rows); found {
			tables = append(tables, t)
		}
	}
	return tables, nil
}

func (w *workbook) prepare() (err error) {
	w.file.Pkg.Range(func(path, part any) bool {
		name, _ := path.(string)
		text, _ := part.([]byte)
		if !strings.HasPrefix(name, "xl/worksheets/") || !strings.HasSuffix(name, ".xml") {
			return true
		}
		// Excelize takes the end of a sheet's text for the end of its rows.
		if !bytes.HasSuffix(bytes.TrimSpace(text), []byte("worksheet>")) && bytes.Contains(text, []byte("row>")) {
			err = fmt.Errorf("%s is cut short", name)
		}
		w.merged = w.merged || bytes.Contains(text, []byte("mergeCell "))
		w.file.Pkg.Store(name, keepCells(text))
		return err == nil
	})
	if err != nil {
		return err
	}
	properties, err := w.file.GetWorkbookProps()
	if err != nil {
		return err
	}
	w.from1904 = properties.Date1904 != nil && *properties.Date1904
	return w.replaceFormats()
}

// rows returns a row for each number from 1 on, the blank ones too.
func (w *workbook) rows(ctx context.Context, sheet string) ([]Row, error) {
	stream, err := w.file.Rows(sheet)
	if err != nil {
		return nil, err
	}
	var rows []Row
	for stream.Next() && ctx.Err() == nil {
		cells, err := stream.Columns()
		if err != nil {
			return nil, err
		}
		for i, cell := range cells {
			cells[i] = w.spell(cell)
		}
		rows = append(rows, Row{len(rows) + 1, cells})
	}
	if err := stream.Close(); err != nil {
		return nil, err
	}
	if !w.merged || len(rows) == 0 {
		return rows, nil
	}
	return rows, w.fillMerged(sheet, rows)
}

func (r *Row) set(column int, text string) {
	for len(r.Cells) <= column {
		r.Cells = append(r.Cells, "")
	}
	r.Cells[column] = text
}

// fillMerged gives each row that a merged cell spans the value, which the file has only in the first.
func (w *workbook) fillMerged(sheet string, rows []Row) error {
	ranges, err := w.file.GetMergeCells(sheet, true)
	if err != nil {
		return err
	}
	for _, r := range ranges {
		column, top, err := excelize.CellNameToCoordinates(r.GetStartAxis())
		if err != nil {
			return err
		}
		_, bottom, err := excelize.CellNameToCoordinates(r.GetEndAxis())
		if err != nil {
			return err
		}
		for row := top; row < min(bottom, len(rows)); row++ {
			if !isBlank(rows[row]) {
				rows[row].set(column-1, rows[top-1].Cell(column-1))
			}
		}
	}
	return nil
}
