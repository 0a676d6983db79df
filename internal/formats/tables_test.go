package formats_test

import (
	"testing"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
)

func TestTablesAreToldFromOtherText(t *testing.T) {
	for _, c := range []struct {
		name, text string
		want       formats.Format
	}{
		{"a", "id,age\nmary,3\n", formats.CSV},
		{"a", "\ufeffid;age\nmary;3,5\n", formats.CSV},
		{"a.csv", "id\tage\nmary\t3\n", formats.TSV},
		{"a", "\tage\nmary\t3\n", formats.TSV},
		{"a", "#id\tpart of\nGO:1\tGO:2\n", formats.TSV},
		{"a", "#id\tknows\n<urn:a>\t<urn:b>\n", formats.TSV},
		{"a", "base\theight\n1\t2\n", formats.TSV},
		{"a", "id\ta\tb\tc\tterm\nx\t1\t2\t3\tGO:0005634\n", formats.TSV},
		{"a", "id,a,b,c,term\nx,1,2,3,GO:0005634\n", formats.CSV},
		{"a.csv", "id\nmary\n", formats.CSV},
		{"a.csv", "#id,age\n", formats.CSV},
		{"a.csv", turtle, formats.Turtle},
		{"a", "# one,two\n<s> <p> <o>,<o2> .\n", formats.Turtle},
		{"a", "# one,two\n# three,four\n", formats.Turtle},
		{"a", "<s>\t<p>\t<o>\t.\n<s>\t<p>\t<q>\t.\n", formats.Turtle},
		{"a.tsv", "<urn:s>\t<urn:p>\t<urn:o>\t.\n", formats.NTriples},
	} {
		in, err := formats.Open(t.Context(), writeFile(t, c.name, c.text), formats.Options{})
		if err != nil {
			t.Errorf("%s holding %q: %v", c.name, c.text, err)
			continue
		}
		in.Close()
		if in.Format() != c.want {
			t.Errorf("%s holding %q: got %s, want %s", c.name, c.text, in.Format(), c.want)
		}
	}
}

func TestWhatIsNoTable(t *testing.T) {
	for name, c := range map[string]struct{ text, cause string }{
		"letter.txt": {"Dear reader,\nwell met, I say.\n", "cannot tell"},
		"old.xls":    {"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "xls workbook"},
		"sheet.ods":  {"PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "OpenDocument"},
		"text.docx":  {"PK\x03\x04[Content_Types].xml word/document.xml", "zip"},
		"page.csv":   {"<!DOCTYPE html>\n<html>", "HTML"},
		"image.csv":  {"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary"},
		"empty.csv":  {"", "empty"},
	} {
		requireDiagnostic(t, writeFile(t, name, c.text), diag.Input, c.cause)
	}
	requireDiagnostic(t, writeFile(t, "a.csv", "id,age\nmary,3\n"), diag.Unsupported, "a table")
}
