package geneset

import (
	"context"
	"encoding/csv"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
)

// List is the names of some genes or terms.
type List struct {
	// File is empty if the names came from none.
	File    string
	Entries []Entry
}

// Entry is a name, and its line in the list's file.
type Entry struct {
	Name string
	Line int
}

// NewList returns a list that came from no file.
func NewList(names []string) *List {
	list := &List{}
	for _, name := range names {
		list.Entries = append(list.Entries, Entry{Name: strings.TrimSpace(name)})
	}
	return list
}

var (
	// columnTitle matches what tables call a column of genes or terms.
	columnTitle = regexp.MustCompile(`^(?i:x|genes?|terms?|(?:gene|term|go|hpo|db[ _]object)?[ _.-]?(?:ids?|symbols?|names?))$`)
	rowNumber   = regexp.MustCompile(`^"\d+"`)
	lineEnds    = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "")
)

// ReadList reads a name from each line of a file, or of stdin for "-". Of a table it reads the first column
// with a title such as "gene", or else the first. It passes over blank lines and comments, and fails if there is nothing else.
func ReadList(ctx context.Context, path string, stdin io.Reader) (*List, error) {
	text, err := readText(ctx, path, stdin)
	if err != nil {
		return nil, err
	}
	return parseList(path, text)
}

func readText(ctx context.Context, path string, stdin io.Reader) (string, error) {
	var text strings.Builder
	err := formats.ReadText(ctx, path, stdin, func(r io.Reader) error {
		_, err := io.Copy(&text, r)
		return err
	})
	return text.String(), err
}

func parseList(file, text string) (*List, error) {
	if file == "-" {
		file = formats.StdinName
	}
	list := &List{File: file}
	if strings.Contains(text, "\x00") {
		return nil, diag.At(diag.Pos{File: file}, diag.Input, "this is not a text file").Fix("save the list as text, with one name on each line")
	}
	var table *listTable
	for i, line := range strings.Split(lineEnds.Replace(text), "\n") {
		content := strings.TrimLeft(line, " \t,;\"")
		if content == "" || content[0] == '#' || content[0] == '!' {
			continue
		}
		if table == nil {
			table = tableBeginning(line, file)
			if table.titles > 0 {
				continue
			}
		}
		if name := table.nameIn(line); name != "" {
			list.Entries = append(list.Entries, Entry{Name: name, Line: i + 1})
		}
	}
	if len(list.Entries) == 0 {
		return nil, diag.At(diag.Pos{File: file}, diag.Input, "this list has no name").Fix("write one on each line, or in the first column")
	}
	return list, nil
}

// listTable says where the rows of a list have their names.
type listTable struct {
	separator rune
	column    int
	// titles counts those of the header. It is 0 if there is none.
	titles int
}

// tableBeginning tells a list's layout from its first row. Symbols such as ARG5,6 hold commas, so only a header or the file's name makes it CSV.
func tableBeginning(row, file string) *listTable {
	for _, separator := range "\t;," {
		cells := cellsOf(row, separator)
		if column := slices.IndexFunc(cells, columnTitle.MatchString); column >= 0 {
			return &listTable{separator: separator, column: column, titles: len(cells)}
		}
	}
	switch {
	case strings.Contains(row, "\t") || !strings.Contains(strings.ToLower(filepath.Base(file)), ".csv"):
		return &listTable{separator: '\t'}
	case strings.Contains(row, ";"):
		return &listTable{separator: ';'}
	}
	return &listTable{separator: ','}
}

func (t *listTable) nameIn(row string) string {
	cells, column := cellsOf(row, t.separator), t.column
	if t.titles > 0 && len(cells) == t.titles+1 && rowNumber.MatchString(row) {
		// R numbers the rows, in a column without a title.
		column++
	}
	if column >= len(cells) {
		return ""
	}
	return cells[column]
}

func cellsOf(row string, separator rune) []string {
	cells := strings.Split(row, string(separator))
	if strings.Contains(row, `"`) {
		reader := csv.NewReader(strings.NewReader(row))
		reader.Comma, reader.LazyQuotes = separator, true
		if unquoted, err := reader.Read(); err == nil {
			cells = unquoted
		}
	}
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	return cells
}
