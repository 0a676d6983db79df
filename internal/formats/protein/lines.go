package protein

import (
	"bufio"
	"bytes"
	"io"
	"math"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Lines reads lines of any length, which end in LF, CRLF or CR.
type Lines struct {
	// Text is the current line, without white space at its end.
	Text string
	// Number counts from 1.
	Number int
	// Repairs, if set, lets the faults pass that have one meaning.
	Repairs *rdf.Repairs

	file    string
	scanner *bufio.Scanner
}

// NewLines reads from r. The file's name is for diagnostics.
func NewLines(r io.Reader, file string) *Lines {
	s := bufio.NewScanner(r)
	s.Buffer(make([]byte, 64<<10), math.MaxInt)
	s.Split(splitLines)
	return &Lines{file: file, scanner: s}
}

func splitLines(data []byte, atEOF bool) (int, []byte, error) {
	end := bytes.IndexAny(data, "\r\n")
	switch {
	case end < 0 && atEOF && len(data) > 0:
		return len(data), data, nil
	case end < 0, data[end] == '\r' && end+1 == len(data) && !atEOF:
		return 0, nil, nil
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	}
	return end + 1, data[:end], nil
}

// Next moves to the next line that is not blank.
func (l *Lines) Next() bool {
	for l.scanner.Scan() {
		l.Number++
		l.Text = l.scanner.Text()
		if !utf8.ValidString(l.Text) {
			// Every byte has a meaning in this encoding.
			l.Text, _ = charmap.Windows1252.NewDecoder().String(l.Text)
		}
		// Files that were joined keep their byte order marks, DOS ends one with ^Z, and some exports pad with NUL.
		l.Text = strings.TrimRightFunc(strings.TrimPrefix(l.Text, "\ufeff"), func(r rune) bool { return unicode.IsSpace(r) || r == 0x1a || r == 0 })
		if l.Text != "" {
			return true
		}
	}
	return false
}

// Err is the reader's failure, if it had one.
func (l *Lines) Err() error { return l.scanner.Err() }

// Fault returns a syntax error at a line.
func (l *Lines) Fault(line int, format string, args ...any) *diag.Diagnostic {
	return diag.At(diag.Pos{File: l.file, Line: line}, diag.Syntax, format, args...)
}

// Allow reports whether a fault of the current line may pass, and if so counts it.
func (l *Lines) Allow(kind rdf.Repair) bool { return l.Repairs.Allow(kind, l.Number, l.Text) }

// IsRemark reports whether the current line is a comment, or has no letter or digit.
func (l *Lines) IsRemark() bool {
	text := strings.TrimSpace(l.Text)
	if text == "" || strings.ContainsAny(text[:1], "#;!") {
		return true
	}
	return !strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

const numberedResidues rdf.Repair = "the position in the line %s is no part of the sequence"

// numbered matches residues with their position before or after them, as GenBank and EMBL print them.
var numbered = regexp.MustCompile(`^\s*(?:\d+\s+([A-Za-z*.\s-]+?)(?:\s+\d+)?|([A-Za-z*.\s-]+?)\s+\d+)$`)

// AppendResidues adds the current line's residues in upper case, without spaces and the gaps of an alignment.
func (l *Lines) AppendResidues(residues []byte) ([]byte, error) {
	longer, err := l.appendLetters(residues, l.Text)
	if err == nil {
		return longer, nil
	}
	if l.IsRemark() && l.Allow(rdf.StrayLine) {
		return residues, nil
	}
	if m := numbered.FindStringSubmatch(l.Text); m != nil && l.Allow(numberedResidues) {
		return l.appendLetters(residues, m[1]+m[2])
	}
	return nil, err
}

func (l *Lines) appendLetters(residues []byte, text string) ([]byte, error) {
	column := 0
	for _, c := range text {
		switch column++; {
		case 'A' <= c && c <= 'Z', c == '*':
			residues = append(residues, byte(c))
		case 'a' <= c && c <= 'z':
			residues = append(residues, byte(c-'a'+'A'))
		case c != '-' && c != '.' && !unicode.IsSpace(c):
			d := l.Fault(l.Number, "%q is no residue", c).Fix("write a sequence in letters alone")
			d.Pos.Column = column
			return nil, d
		}
	}
	return residues, nil
}
