package obo

import (
	"bufio"
	"bytes"
	"io"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
)

// lineReader yields logical lines: trimmed, valid UTF-8, and joined where OBO
// 1.2 continues one with a final backslash.
type lineReader struct {
	scanner *bufio.Scanner
	file    string
	read    int
	// skip, if set, picks the lines to give as blank ones.
	skip func(line []byte) bool

	text string
	// number is where text begins.
	number int
	err    error
}

func newLineReader(r io.Reader, file string) *lineReader {
	scanner := bufio.NewScanner(r)
	// An owl-axioms header can be one line of many megabytes.
	scanner.Buffer(make([]byte, 64<<10), math.MaxInt)
	scanner.Split(splitLines)
	return &lineReader{scanner: scanner, file: file}
}

func (l *lineReader) next() bool {
	text, ok := l.physical(l.skip)
	if !ok {
		return false
	}
	l.number = l.read
	if continues(text) {
		var joined strings.Builder
		for continues(text) {
			joined.WriteString(text[:len(text)-1])
			text, _ = l.physical(nil)
		}
		text = joined.String() + text
	}
	l.text = trimSpace(text)
	return l.err == nil
}

func (l *lineReader) physical(skip func([]byte) bool) (string, bool) {
	more := l.scanner.Scan()
	// After a failed read the scanner still hands out its last, partial line,
	// which would be blamed for a syntax error.
	l.err = l.scanner.Err()
	if l.err != nil || !more {
		return "", false
	}
	l.read++
	line := l.scanner.Bytes()
	pos := diag.Pos{File: l.file, Line: l.read}
	if !utf8.Valid(line) {
		l.err = diag.At(pos, diag.Syntax, "the text is not UTF-8").Fix("save the file as UTF-8, or convert it with iconv")
		return "", false
	}
	if bytes.IndexByte(line, 0) >= 0 {
		l.err = diag.At(pos, diag.Syntax, "the line holds a NUL byte").Fix("remove it, or get an undamaged copy of the file")
		return "", false
	}
	if skip != nil && skip(line) {
		return "", true
	}
	// Concatenated files have byte order marks on later lines too.
	return string(bytes.TrimPrefix(line, []byte("\uFEFF"))), true
}

// continues tells whether the line ends in an escaping backslash. One in a
// comment does not count, or it would swallow the next clause.
func continues(line string) bool {
	if !strings.HasSuffix(line, `\`) {
		return false
	}
	quoted := false
	for i := 0; i < len(line); i++ {
		switch line[i] {
		case '\\':
			i++
			if i == len(line) {
				return true
			}
		case '"':
			quoted = !quoted
		case '!':
			if !quoted && (i == 0 || isSpace(line[i-1])) {
				return false
			}
		}
	}
	return false
}

// splitLines ends a line at LF, CR LF or a lone CR (section 2.2.1).
func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	end := bytes.IndexByte(data, '\n')
	line = data
	if end >= 0 {
		line = data[:end]
	}
	if cr := bytes.IndexByte(line, '\r'); cr >= 0 && cr < len(line)-1 {
		return cr + 1, line[:cr], nil
	}
	switch {
	case end >= 0:
		advance = end + 1
	case atEOF && len(data) > 0:
		advance = len(data)
	default:
		return 0, nil, nil
	}
	return advance, bytes.TrimSuffix(line, []byte("\r")), nil
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\f' }

func trimSpace(s string) string {
	for s != "" && isSpace(s[0]) {
		s = s[1:]
	}
	for s != "" && isSpace(s[len(s)-1]) {
		s = s[:len(s)-1]
	}
	return s
}
