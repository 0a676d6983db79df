package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/ontodb/ontodb/internal/diag"
)

const (
	// separators are in the order in which they win a tie: the rarer in running text, the earlier.
	separators = "\t;,|"
	sampleSize = 32 << 10
)

// scanner splits text into rows as RFC 4180 does, with any separator and any line ending.
type scanner struct {
	text      string
	separator byte
	// verbatim says that quotes are ordinary characters.
	verbatim bool
	line     int
	// space backs the cells of many rows, which spares the collector.
	space []string
}

// next returns a row, or why the text has none here.
func (s *scanner) next() (Row, *diag.Diagnostic) {
	s.line++
	row := Row{Line: s.line}
	if cap(s.space)-len(s.space) < 64 {
		s.space = make([]string, 0, 4096)
	}
	start, remark := len(s.space), strings.HasPrefix(s.text, "#")
	for {
		cell, failure := s.cell(remark)
		if failure != nil {
			return row, failure
		}
		s.space = append(s.space, cell)
		if s.text == "" || s.text[0] != s.separator {
			break
		}
		s.text = s.text[1:]
	}
	s.text = strings.TrimPrefix(strings.TrimPrefix(s.text, "\r"), "\n")
	row.Cells = slices.Clip(s.space[start:])
	return row, nil
}

func (s *scanner) ends(text string) bool {
	return text == "" || text[0] == s.separator || text[0] == '\n' || text[0] == '\r'
}

// cell reads up to a separator or a line's end. Where quoting is broken in a
// remark or between tabs, the quotes are text: most writers of those quote nothing.
func (s *scanner) cell(remark bool) (string, *diag.Diagnostic) {
	if body, quoted := strings.CutPrefix(strings.TrimLeft(s.text, " "), `"`); quoted && !s.verbatim {
		end := closingQuote(body)
		inside, rest := body[:max(end, 0)], strings.TrimLeft(body[end+1:], " ")
		breaks := strings.Count(inside, "\n") + strings.Count(inside, "\r") - strings.Count(inside, "\r\n")
		// Two stray quotes must not swallow the rows between them.
		swallows := s.separator == '\t' && breaks > 0 && strings.Contains(inside, "\t")
		switch at := (diag.Pos{Line: s.line}); {
		case end >= 0 && s.ends(rest) && !swallows:
			s.text, s.line = rest, s.line+breaks
			return strings.ReplaceAll(inside, `""`, `"`), nil
		case remark || s.separator == '\t':
		case end < 0:
			return "", diag.At(at, diag.Syntax, "a quoted cell begins here and never ends").Fix(`close it with ", or check that the file is whole`)
		default:
			return "", diag.At(at, diag.Syntax, "text follows the closing quote of the cell %.40q", inside).Fix(`write a quote inside a quoted cell as ""`)
		}
	}
	end := 0
	for !s.ends(s.text[end:]) {
		end++
	}
	cell := s.text[:end]
	s.text = s.text[end:]
	return cell, nil
}

// closingQuote returns the index of the first quote that is not doubled, or -1.
func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] == '"' {
			i++
			if i == len(text) || text[i] != '"' {
				return i - 1
			}
		}
	}
	return -1
}

// sample returns the first rows that are not blank, as far as a separator can split them.
func sample(text string, separator byte) []Row {
	s := scanner{text: text[:min(len(text), sampleSize)], separator: separator}
	var rows []Row
	for s.text != "" && len(rows) < 1000 {
		row, failure := s.next()
		if failure != nil {
			break
		}
		if !isBlank(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// separatorHint is the line by which Excel is told a file's separator.
var separatorHint = regexp.MustCompile(`^"?sep=([\t;,|])"?(?:\r\n?|\n)`)

// separatorOf returns the separator that splits the header and the most rows under it, or 0 if none splits the header.
func separatorOf(text string) (best byte) {
	if hint := separatorHint.FindStringSubmatch(text); hint != nil {
		return hint[1][0]
	}
	most := 0
	for _, separator := range []byte(separators) {
		rows := sample(text, separator)
		at := headerIndex(rows)
		if at < 0 || len(rows[at].Cells) < 2 {
			continue
		}
		score := 0
		for _, r := range rows[at:] {
			if len(r.Cells) > 1 {
				score += 2
			}
			if len(r.Cells) == len(rows[at].Cells) {
				score++
			}
		}
		if score > most {
			best, most = separator, score
		}
	}
	return best
}

// Detect looks at the start of a text. It returns the likeliest separator, or
// 0, and whether the rows are regular enough to be a table whatever the file is called.
func Detect(head []byte) (separator byte, regular bool) {
	text := string(head)
	separator = separatorOf(text)
	if separator == 0 || separatorHint.MatchString(text) {
		return separator, separator != 0
	}
	rows := sample(text, separator)
	rows = rows[headerIndex(rows):]
	header, even := rows[0].Cells, 0
	for _, r := range rows[1:] {
		if len(r.Cells) == len(header) {
			even++
		}
	}
	_, named := span(rows[0])
	sentence := strings.HasSuffix(trim(header[len(header)-1]), ".")
	return separator, !sentence && (named > 1 || trim(header[0]) == "") && (even > 0 && 2*even >= len(rows)-1 || isExport(header))
}

// isExport recognises the header of ontodb export, with or without its last column.
func isExport(header []string) bool {
	columns := []string{"subject", "predicate", "object", "negated", "datatype", "lang", "asserted"}
	return slices.Equal(header, columns) || slices.Equal(header, columns[:len(columns)-1])
}

// ReadText reads CSV or TSV. With tabs, the separator is a tab; otherwise the text shows which it is.
func ReadText(name, text string, tabs bool) (*Table, error) {
	t := &Table{Name: name}
	if !utf8.ValidString(text) {
		var err error
		if text, err = t.recode(text); err != nil {
			return nil, err
		}
	}
	// Old programs end a file with Ctrl-Z.
	s := scanner{text: strings.TrimSuffix(text, "\x1a"), separator: '\t'}
	if !tabs {
		s.separator = separatorOf(text)
		if s.separator == 0 {
			s.separator = ','
		}
	}
	t.Separator = s.separator
	if hint := separatorHint.FindString(s.text); hint != "" {
		s.text, s.line = s.text[len(hint):], 1
	}
	rows := make([]Row, 0, strings.Count(text, "\n")+1)
	for s.text != "" {
		row, failure := s.next()
		if failure != nil {
			failure.Pos.File = name
			return nil, failure
		}
		if len(rows) == 0 && isExport(row.Cells) {
			t.Exported, s.verbatim = true, s.separator == '\t'
		}
		for i, cell := range row.Cells {
			switch {
			case s.verbatim:
				row.Cells[i] = unescape(cell)
			case t.Exported:
				row.Cells[i] = unguard(cell)
			default:
				row.Cells[i] = strings.ReplaceAll(strings.ReplaceAll(cell, "\r\n", "\n"), "\r", "\n")
			}
		}
		// A table that was copied from Markdown may still have its fences.
		if len(row.Cells) > 1 || !strings.HasPrefix(row.Cells[0], "```") {
			rows = append(rows, row)
		}
	}
	switch found, err := t.arrange(rows); {
	case err != nil:
		return nil, err
	case !found:
		return nil, diag.At(diag.Pos{File: name}, diag.Input, "the table has no header").Fix("name the columns in its first row")
	}
	var short []int
	for _, r := range t.Rows {
		if !isBlank(Row{Cells: t.Header.Cells[len(r.Cells):]}) {
			short = append(short, r.Line)
		}
	}
	t.noteLines(short, "is shorter than the header, so its last cells are taken as empty")
	return t, nil
}

// recode reads text that is not UTF-8 as Excel on Windows writes it. A mix of the two has no right reading.
func (t *Table) recode(text string) (string, error) {
	bad, mixed := -1, false
	for i, r := range text {
		switch {
		case r == utf8.RuneError && bad < 0 && !strings.HasPrefix(text[i:], string(utf8.RuneError)):
			bad = i
		case r != utf8.RuneError && r >= utf8.RuneSelf:
			mixed = true
		}
	}
	line := 1 + strings.Count(text[:bad], "\n")
	decoded, err := charmap.Windows1252.NewDecoder().String(text)
	if mixed || err != nil || strings.ContainsRune(decoded, utf8.RuneError) {
		return "", diag.At(diag.Pos{File: t.Name, Line: line}, diag.Input, "the byte 0x%02x is not UTF-8", text[bad]).Fix("save the file as UTF-8")
	}
	t.note(line, "this is not UTF-8, so the file is read as Windows-1252; if it is not that, save it as UTF-8")
	return decoded, nil
}

// unescape undoes the backslash escapes of ontodb's TSV.
func unescape(cell string) string {
	if !strings.Contains(cell, `\`) {
		return cell
	}
	var text []byte
	for cell != "" {
		r, multibyte, rest, err := strconv.UnquoteChar(cell, 0)
		switch {
		case cell[0] != '\\' || err != nil:
			text, rest = append(text, cell[0]), cell[1:]
		case multibyte:
			text = utf8.AppendRune(text, r)
		default:
			text = append(text, byte(r))
		}
		cell = rest
	}
	return string(text)
}

// unguard drops the apostrophe by which ontodb's CSV keeps a spreadsheet from running a cell.
func unguard(cell string) string {
	rest, guarded := strings.CutPrefix(cell, "'")
	if first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(rest, unicode.IsSpace)); guarded && strings.ContainsRune("=+-@＝＋－＠", first) {
		return rest
	}
	return cell
}
