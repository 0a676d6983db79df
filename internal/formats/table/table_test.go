package table_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/ontodb/ontodb/internal/formats/table"
)

// spell writes a table as "line:cell|cell" for each row, the header first.
func spell(t *table.Table) string {
	var rows []string
	for _, r := range append([]table.Row{t.Header}, t.Rows...) {
		rows = append(rows, fmt.Sprintf("%d:%s", r.Line, strings.Join(r.Cells, "|")))
	}
	return strings.Join(rows, " ")
}

const exportHeader = "subject,predicate,object,negated,datatype,lang"

func TestText(t *testing.T) {
	for _, c := range []struct{ name, text, want, note string }{
		{"commas", "id,a\nx,1", "1:id|a 2:x|1", ""},
		{"semicolons and decimal commas", "id;a;b\r\nx;1,5;2,5\r\n", "1:id|a|b 2:x|1,5|2,5", ""},
		{"semicolons inside cells", "id,a\nx,b;c;d\ny,e;f;g\n", "1:id|a 2:x|b;c;d 3:y|e;f;g", ""},
		{"Excel's hint", "sep=|\nid|a,b\nx|1,2\n", "2:id|a,b 3:x|1,2", ""},
		{"carriage returns", "id,a\rx,1\r", "1:id|a 2:x|1", ""},
		{"quotes", "id,a\nx, \"b,\r\n\"\"c\"\"\"\ny,5\" disk\n", "1:id|a 2:x|b,\n\"c\" 4:y|5\" disk", ""},
		{"stray quotes between tabs", "id\ta\nx\t\"b\ny\t5\"\nz\t\"c\" d\n", "1:id|a 2:x|\"b 3:y|5\" 4:z|\"c\" d", ""},
		{"backslashes", "id\ta\nx\tC:\\new\n", `1:id|a 2:x|C:\new`, ""},
		{"blank rows and columns", "\n,,\n,id,a\n\n,007, 1\u00a0\n,,\n", "3:id|a 5:007|1", ""},
		{"unnamed index", ",a\n0,x\n", "1:|a 2:0|x", ""},
		{"one column", "id\nx\ny\n", "1:id 2:x 3:y", ""},
		{"marked header", "#tax_id\tgene\n1\t2\n", "1:tax_id|gene 2:1|2", ""},
		{"marked header among comments", "# Fields:\n# id,a\n#\nx,1\n", "2:id|a 4:x|1", ""},
		{"comment with a comma", "# made by me, today\nid,a\nx,1\n", "2:id|a 3:x|1", ""},
		{"marked id", "id,a\n#5,1\n", "1:id|a 2:#5|1", ""},
		{"fences", "```csv\nid,a\nx,1\n```\n", "2:id|a 3:x|1", ""},
		{"trailing separators", "id,a\nx,1,,\n", "1:id|a 2:x|1", ""},
		{"title", "Results,,\n\nid,a,b\nx,1,2\n", "3:id|a|b 4:x|1|2", "t:1: \"Results\" is taken for a title"},
		{"late comment", "id,a\nx,1\n# end\n", "1:id|a 2:x|1", "t:3: this row is taken for a comment"},
		{"joined files", "id,a\nx,1\nid,a\ny,2\n", "1:id|a 2:x|1 4:y|2", "t:3: this row repeats the header"},
		{"short row", "id,a,b\nx,1\n", "1:id|a|b 2:x|1", "t:2: this row is shorter"},
		{"no rows", "id,a\n", "1:id|a", "no rows"},
		{"Windows-1252", "id,a\nx,caf\xe9\n", "1:id|a 2:x|café", "t:2: this is not UTF-8"},
		{"exported CSV", exportHeader + "\nx,p,'=1 ,0,'a,\n", "1:subject|predicate|object|negated|datatype|lang 2:x|p|=1 |0|'a|", ""},
		{"exported TSV", strings.ReplaceAll(exportHeader+"\n"+`x,p,"a\t\\n\x1b\u202e",0,,`, ",", "\t"),
			"1:subject|predicate|object|negated|datatype|lang 2:x|p|\"a\t\\n\x1b\u202e\"|0||", ""},
	} {
		got, err := table.ReadText("t", c.text, false)
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if notes := strings.Join(got.Notes, "\n"); spell(got) != c.want || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s: got %q with the notes %q", c.name, spell(got), notes)
		}
	}
}

func TestBadText(t *testing.T) {
	for text, want := range map[string]string{
		"id,a\nx,\"1\ny,2\n":      "t:2: a quoted cell begins here and never ends",
		"id,a\nx,\"1\"2\n":        "t:2: text follows the closing quote",
		"id,a\nx,1\ny,Smith, J\n": `t:3: column C holds "J"`,
		"id,a\nx,é\ny,caf\xe9\n":  "t:3: the byte 0xe9 is not UTF-8",
		"# only a remark\n":       "no header",
	} {
		if _, err := table.ReadText("t", text, false); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v", text, err)
		}
	}
}

func FuzzText(f *testing.F) {
	for _, seed := range []string{"id,a\nx,\"1\"\n", "#a\tb\n#\n\"\t", "sep=;\n;;a\n;b", ",\"", "sep=,\n", "\xff,\ufffd"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		table.Detect([]byte(text))
		got, err := table.ReadText("t", text, false)
		if err != nil {
			return
		}
		for _, r := range got.Rows {
			if len(r.Cells) > len(got.Header.Cells) {
				t.Errorf("row %d is wider than the header", r.Line)
			}
		}
	})
}

func check(t *testing.T, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func readBack(t *testing.T, f *excelize.File) []*table.Table {
	t.Helper()
	var content bytes.Buffer
	check(t, f.Write(&content))
	tables, err := table.ReadWorkbook(t.Context(), "b", content.Bytes())
	check(t, err)
	return tables
}

func TestWorkbookCells(t *testing.T) {
	cases := []struct {
		value  any
		format int
		code   string
		want   string
	}{
		{value: 1234.5678, format: 4, want: "1234.5678"},
		{value: 0.1 + 0.2, want: "0.3"},
		{value: 0.155, format: 9, want: "0.155"},
		{value: -12.5, code: `0.0" days";[Red](0.0)`, want: "-12.5"},
		{value: 123456789012345, format: 11, want: "123456789012345"},
		{value: 42, code: "00000", want: "00042"},
		{value: 1.5, code: "00", want: "1.5"},
		{value: -3, code: "000", want: "-3"},
		{value: "007", format: 49, want: "007"},
		{value: "12", format: 14, want: "12"},
		{value: true, want: "TRUE"},
		{value: 45322, format: 14, want: "2024-01-31"},
		{value: 45322, code: `[$-407]d\.\ mmmm\ yyyy;@`, want: "2024-01-31"},
		{value: 45322.75, format: 14, want: "2024-01-31T18:00:00"},
		{value: 59, format: 14, want: "1900-02-28"},
		{value: time.Date(2024, 1, 31, 23, 59, 59, 0, time.UTC), format: 22, want: "2024-01-31T23:59:59"},
		{value: 0.5625, code: "h:mm AM/PM", want: "13:30:00"},
		{value: 1.25, format: 46, want: "30:00:00"},
	}
	f := excelize.NewFile()
	check(t, f.SetSheetRow("Sheet1", "A1", &[]string{"id", "value"}))
	for i, c := range cases {
		style := excelize.Style{NumFmt: c.format}
		if c.code != "" {
			style.CustomNumFmt = &c.code
		}
		id, err := f.NewStyle(&style)
		cell := fmt.Sprint("B", i+2)
		check(t, err, f.SetCellValue("Sheet1", fmt.Sprint("A", i+2), i), f.SetCellValue("Sheet1", cell, c.value), f.SetCellStyle("Sheet1", cell, cell, id))
	}
	rows := readBack(t, f)[0].Rows
	for i, c := range cases {
		if got := rows[i].Cell(1); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
	from1904 := true
	check(t, f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
	if got := readBack(t, f)[0].Rows[11].Cell(1); got != "2028-02-01" {
		t.Errorf("counting from 1904 gave %q", got)
	}
}

func TestWorkbookShape(t *testing.T) {
	f := excelize.NewFile()
	for _, name := range []string{"empty", "secret"} {
		_, err := f.NewSheet(name)
		check(t, err)
	}
	check(t,
		f.SetCellValue("Sheet1", "B1", "Title"), f.MergeCell("Sheet1", "B1", "D1"),
		f.SetSheetRow("Sheet1", "B3", &[]string{"id", "a", "b"}),
		f.SetSheetRow("Sheet1", "B4", &[]string{"x", "shared", "1"}),
		f.SetSheetRow("Sheet1", "B5", &[]string{"y"}), f.MergeCell("Sheet1", "C4", "C5"),
		f.SetSheetRow("Sheet1", "B7", &[]any{"z", nil, "3"}), f.SetCellFormula("Sheet1", "C7", "1+1"),
		f.SetSheetRow("secret", "A1", &[]string{"id", "a"}), f.SetSheetRow("secret", "A2", &[]string{"x", "1", "beyond"}),
		f.SetSheetVisible("secret", false))
	tables := readBack(t, f)
	if len(tables) != 2 || !tables[1].Hidden || tables[1].Err == nil {
		t.Fatalf("got %+v", tables)
	}
	first := tables[0]
	if got := spell(first); got != "3:id|a|b 4:x|shared|1 5:y|shared 7:z|"+table.Uncalculated+"|3" || first.Name != "b[Sheet1]" || first.Letter(0) != "B" || first.Letter(25) != "AA" {
		t.Errorf("got %q from %+v", got, first)
	}
	if _, err := table.ReadWorkbook(t.Context(), "b", []byte("PK\x03\x04xl/")); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("a damaged workbook gave %v", err)
	}
}
