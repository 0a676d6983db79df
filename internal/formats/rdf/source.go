package rdf

import (
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/limit"
)

const (
	windowSize    = 64 << 10
	byteOrderMark = "\xef\xbb\xbf"
)

var (
	errNotUTF8 = errors.New("not UTF-8")
	errTooLong = errors.New("a token is too long")
)

// source is a sliding window on the input. Scanners look ahead by offsets from
// the cursor, which stay right when the window slides; a slice of the window
// lasts only until the next look ahead.
//
// The window holds whole, valid characters. Invalid UTF-8 and a failed read
// both look like the end of the input, and faults then report the real cause.
type source struct {
	r    io.Reader
	file string
	buf  []byte
	pos  int
	// held counts the bytes read beyond len(buf): part of a character, or a CR
	// that may yet be followed by LF.
	held int
	err  error
	// passed counts the bytes that have left the window.
	passed int64

	// Lines are counted on demand: lineNumber is the line of buf[counted].
	lineNumber, counted int
	// columns counts the characters of buf[0]'s line that have left the window.
	columns int
	// bareCR is set once a CR alone has ended a line.
	bareCR bool
}

func newSource(r io.Reader, file string) source {
	return source{r: r, file: file, buf: make([]byte, 0, windowSize), lineNumber: 1}
}

// more extends the window, and reports whether it could.
func (s *source) more() bool {
	for s.err == nil {
		if len(s.buf)-s.pos > limit.Line {
			s.err = errTooLong
			break
		}
		s.makeRoom()
		start := len(s.buf)
		n, err := io.ReadAtLeast(s.r, s.buf[start+s.held:cap(s.buf)], 1)
		s.err = err
		fresh := s.buf[start : start+s.held+n]
		usable := len(fresh)
		if err == nil {
			usable -= unfinished(fresh)
		}
		if !utf8.Valid(fresh[:usable]) && (err == nil || errors.Is(err, io.EOF)) {
			usable, s.err = validPrefix(fresh), errNotUTF8
		}
		s.bareCR = s.bareCR || countBareCR(fresh[:usable], usable) > 0
		s.buf, s.held = s.buf[:start+usable], len(fresh)-usable
		if usable > 0 {
			return true
		}
	}
	return false
}

// makeRoom drops what lies before the cursor, and grows the window if one token
// fills most of it.
func (s *source) makeRoom() {
	if cap(s.buf)-len(s.buf)-s.held >= windowSize/4 {
		return
	}
	s.line()
	s.columns = s.column(s.pos) - 1
	kept := s.buf[s.pos : len(s.buf)+s.held]
	next := s.buf[:0]
	if len(kept) > cap(s.buf)/2 {
		next = make([]byte, 0, min(2*cap(s.buf), limit.Line+windowSize))
	}
	s.buf = append(next, kept...)[:len(kept)-s.held]
	s.passed += int64(s.pos)
	s.pos, s.counted = 0, 0
}

// unfinished counts the bytes at the end of b that later input may complete.
func unfinished(b []byte) int {
	if b[len(b)-1] == '\r' {
		return 1
	}
	for n := 1; n < utf8.UTFMax && n <= len(b); n++ {
		if tail := b[len(b)-n:]; utf8.RuneStart(tail[0]) {
			if !utf8.FullRune(tail) {
				return n
			}
			break
		}
	}
	return 0
}

func validPrefix(b []byte) int {
	i := 0
	for i < len(b) {
		r, size := utf8.DecodeRune(b[i:])
		if r == utf8.RuneError && size == 1 {
			break
		}
		i += size
	}
	return i
}

// countBareCR counts the CRs in b[:end] that no LF follows in b.
func countBareCR(b []byte, end int) int {
	count := 0
	for i := 0; ; {
		j := bytes.IndexByte(b[i:end], '\r')
		if j < 0 {
			return count
		}
		i += j + 1
		if i == len(b) || b[i] != '\n' {
			count++
		}
	}
}

// ended reports whether the input stops before offset i.
func (s *source) ended(i int) bool {
	for s.pos+i >= len(s.buf) {
		if !s.more() {
			return true
		}
	}
	return false
}

// at returns the byte at offset i, or 0 past the end.
func (s *source) at(i int) byte {
	i += s.pos
	if i < len(s.buf) {
		return s.buf[i]
	}
	return s.beyond(i)
}

// beyond is kept out of at, so that at can be inlined.
//
//go:noinline
func (s *source) beyond(index int) byte {
	i := index - s.pos
	if s.ended(i) {
		return 0
	}
	return s.buf[s.pos+i]
}

// runeAt returns the character at offset i and its size, or zeros past the end.
func (s *source) runeAt(i int) (rune, int) {
	if s.ended(i) {
		return 0, 0
	}
	return utf8.DecodeRune(s.buf[s.pos+i:])
}

// until returns the offset of the first byte in stop, from offset i on, or that
// of the end.
func (s *source) until(i int, stop *[256]bool) int {
	for {
		for j, c := range s.buf[s.pos+i:] {
			if stop[c] {
				return i + j
			}
		}
		i = len(s.buf) - s.pos
		if !s.more() {
			return i
		}
	}
}

// find returns the offset of text, from offset i on, or -1.
func (s *source) find(i int, text string) int {
	for {
		if j := bytes.Index(s.buf[s.pos+i:], []byte(text)); j >= 0 {
			return i + j
		}
		i = max(i, len(s.buf)-s.pos-len(text))
		if !s.more() {
			return -1
		}
	}
}

// view returns the bytes between two offsets that have been looked at.
func (s *source) view(from, to int) []byte { return s.buf[s.pos+from : s.pos+to] }

// sees reports whether text comes next.
func (s *source) sees(text string) bool {
	return !s.ended(len(text)-1) && string(s.view(0, len(text))) == text
}

// accept passes text if it comes next.
func (s *source) accept(text string) bool {
	if !s.sees(text) {
		return false
	}
	s.pos += len(text)
	return true
}

// skipSpace passes white space, and returns the byte after it.
func (s *source) skipSpace() byte {
	for {
		for i, c := range s.buf[s.pos:] {
			if !isSpace(c) {
				s.pos += i
				return c
			}
		}
		s.pos = len(s.buf)
		if !s.more() {
			return 0
		}
	}
}

// line returns the cursor's line.
func (s *source) line() int {
	s.lineNumber += s.breaks(s.counted, s.pos)
	s.counted = s.pos
	return s.lineNumber
}

func (s *source) breaks(from, to int) int {
	n := bytes.Count(s.buf[from:to], []byte{'\n'})
	if s.bareCR {
		n += countBareCR(s.buf[from:], to-from)
	}
	return n
}

func (s *source) column(index int) int {
	start := bytes.LastIndexAny(s.buf[:index], "\r\n") + 1
	n := utf8.RuneCount(s.buf[start:index]) + 1
	if start == 0 {
		n += s.columns
	}
	return n
}

// position returns the place of offset i.
func (s *source) position(i int) diag.Pos {
	index := min(s.pos+i, len(s.buf))
	return diag.Pos{File: s.file, Line: s.line() + s.breaks(s.pos, index), Column: s.column(index)}
}

// onLine returns a place that the cursor has left behind.
func (s *source) onLine(line int) diag.Pos { return diag.Pos{File: s.file, Line: line} }

// fault returns a syntax error at offset i.
func (s *source) fault(i int, cause string) *diag.Diagnostic {
	return diag.At(s.position(i), diag.Syntax, "%s", cause)
}

// cutShort returns the error for input that ends inside what began at start.
func (s *source) cutShort(start diag.Pos, what string) error {
	if err := s.failure(); err != nil {
		return err
	}
	return diag.At(start, diag.Syntax, "the file ends inside %s", what).
		Fix("close it, or if the file is truncated, fetch it again")
}

// expected returns the error for finding something else than want at offset i.
func (s *source) expected(i int, want, remedy string) error {
	if s.ended(i) {
		if err := s.failure(); err != nil {
			return err
		}
		return s.fault(i, "expected "+want+", but the file ends").
			Fix("complete it, or if the file is truncated, fetch it again")
	}
	return s.fault(i, "expected "+want+", but found "+s.quoteAt(i)).Fix("%s", remedy)
}

// quoteAt names the word or the character at offset i.
func (s *source) quoteAt(i int) string {
	end := i
	for end-i < 40 && (isLetter(s.at(end)) || isDigit(s.at(end)) || end > i && s.at(end) == ':') {
		end++
	}
	if end-i > 1 {
		return excerpt(string(s.view(i, end)))
	}
	r, _ := s.runeAt(i)
	return describe(r)
}

// failure returns why the input stopped early, or nil at its true end. It is
// for callers that have reached the end of the window.
func (s *source) failure() error {
	at := s.position(len(s.buf) - s.pos)
	switch {
	case s.err == nil, errors.Is(s.err, io.EOF):
		return nil
	case errors.Is(s.err, errTooLong):
		return limit.TooLong(s.onLine(s.line()), "a name, value or comment")
	case errors.Is(s.err, errNotUTF8):
		return diag.At(at, diag.Syntax, "the text is not valid UTF-8 (byte 0x%02X)", s.buf[:len(s.buf)+1][len(s.buf)]).
			Fix("save the file as UTF-8; from a Western European encoding: iconv -f windows-1252 -t utf-8")
	}
	if d, ok := errors.AsType[*diag.Diagnostic](s.err); ok {
		return diag.At(at, d.Code, "%s", d.Cause).Fix("%s", d.Remedy)
	}
	return diag.At(at, diag.Input, "cannot read further: %v", s.err).Wrap(s.err)
}

// noBase is the error for a relative IRI that nothing resolves.
func noBase(at diag.Pos, ref string) error {
	return diag.At(at, diag.Syntax, "the IRI %s is relative, and there is no base", excerpt(ref)).
		Fix("write it in full, or give a base IRI")
}
