package formats

import (
	"bytes"
	"io"
	"regexp"

	"github.com/ontodb/ontodb/internal/formats/table"
	"github.com/ontodb/ontodb/internal/limit"
)

// The formats of tables. CSV stands for any separator that the text shows.
const (
	CSV  Format = "csv"
	TSV  Format = "tsv"
	XLSX Format = "xlsx"
)

// IsTable reports whether f is CSV, TSV or XLSX.
func (f Format) IsTable() bool { return f == CSV || f == TSV || f == XLSX }

// Tables reads a file whose format is that of a table. A workbook has one for each sheet that is not empty.
func (in *Input) Tables() ([]*table.Table, Info, error) {
	var content []byte
	info, err := in.Text(func(r io.Reader) (err error) {
		content, err = limit.ReadAll(r, in.Name())
		return err
	})
	if err != nil {
		return nil, info, err
	}
	if info.Format == XLSX {
		tables, err := table.ReadWorkbook(in.file.ctx, in.Name(), content)
		return tables, info, err
	}
	// A name that ends in .tsv is only a hint, which the content overrules.
	t, err := table.ReadText(in.Name(), string(content), in.options.Format == TSV)
	if err != nil {
		return nil, info, err
	}
	return []*table.Table{t}, info, nil
}

const saveAsTable = "save it as xlsx or CSV"

// sniffSpreadsheet recognises the binary files of spreadsheet programs.
func sniffSpreadsheet(head []byte, byName Format) (detection, bool) {
	zipped := bytes.HasPrefix(head, []byte(zipMagic))
	switch {
	case zipped && bytes.Contains(head, []byte("opendocument.spreadsheet")):
		return notText("a binary file: an OpenDocument spreadsheet", saveAsTable), true
	case zipped && bytes.Contains(head, []byte("xl/workbook.bin")):
		return notText("a binary file: an xlsb workbook", saveAsTable), true
	case zipped && (byName == XLSX || workbookPart.Match(head)):
		return detection{format: XLSX}, true
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return notText("a binary file: an xls workbook, one with a password, or another old office document", saveAsTable+", without a password"), true
	}
	return detection{}, false
}

var (
	workbookPart = regexp.MustCompile(`xl/(?:workbook\.xml|worksheets/|_rels/|styles\.xml|sharedStrings\.xml|theme/)`)
	// plainTurtle matches the starts of Turtle that no table has.
	plainTurtle = regexp.MustCompile(`^(?:@(?:prefix|base)\s|(?i:prefix\s+\S*:|base)\s*<)`)
)

// hasNarrowHeader tells a table with CURIEs in the right places from annotations:
// its first line is no comment and no annotation, and has too few columns to head them.
func hasNarrowHeader(head []byte) bool {
	const fewestColumns = 11
	line, _, _ := bytes.Cut(bytes.TrimSpace(head), []byte("\n"))
	separator, regular := table.Detect(head)
	columns := bytes.Count(line, []byte{separator}) + 1
	return regular && !bytes.ContainsAny(line, "!:") && 1 < columns && columns < fewestColumns
}

// sniffTable has the last word on a text that is of no other format, or that
// only looks like Turtle: a header may begin with "#", and a row with CURIEs.
func sniffTable(head []byte, found detection, byName Format) detection {
	if (found.format.IsAnnotation() || found == commaSeparated) && found.format != Association && !byName.IsAnnotation() && hasNarrowHeader(head) {
		found = unknown
	}
	body := skipComments(bytes.TrimSpace(head))
	doubtful := found.format == Turtle && !plainTurtle.Match(body) && !turtleDirective.Match(body)
	if found != unknown && !doubtful || byName != "" && !byName.IsTable() {
		return found
	}
	separator, regular := table.Detect(head)
	if doubtful && byName == "" {
		line, _, _ := bytes.Cut(body, []byte("\n"))
		line = bytes.TrimSpace(line)
		regular = regular && len(line) > 0 && !bytes.ContainsAny(line[len(line)-1:], ".;,[(")
	}
	switch {
	case byName == XLSX && !regular, byName == "" && !regular:
		return found
	case separator == '\t':
		return detection{format: TSV}
	}
	return detection{format: CSV}
}
