package formats

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/limit"
)

// tidy stacks on the text what its reader does not see to itself.
func (in *Input) tidy() io.Reader {
	format, head := in.info.Format, in.file.head
	var r io.Reader = in.file.text
	isXML, marked := format == RDFXML || format == OWLXML, bytes.HasPrefix(head, []byte(byteOrderMark))
	recode := !marked && !format.IsTable() && !format.IsAnnotation() && (!isXML || rdf.DeclaredEncoding(head) == "")
	// A Turtle string keeps its line breaks as written. Where no line ends in LF alone, they are the editor's and not the author's.
	unix := (format == Turtle || format == TriG) && bytes.Contains(head, []byte("\r")) && bytes.Count(head, []byte("\n")) == bytes.Count(head, []byte("\r\n"))
	if marked && !isXML {
		// XML needs the mark: it overrules the declared encoding. The bytes are buffered, so this cannot fail.
		_, _ = in.file.text.Discard(len(byteOrderMark))
	}
	if recode {
		r = &windows1252Reader{r: in.file.text, in: in, line: 1}
	}
	if unix {
		r = &unixLines{r: r}
	}
	if format != XLSX && (readers[format] == nil || format == OBO) {
		// The other syntaxes may be all on one line, and their readers bound a token instead.
		r = limit.Lines(r, in.Name())
	}
	return r
}

// windows1252Reader passes UTF-8 as it is, unless the first character beyond ASCII shows that the text is Windows-1252.
type windows1252Reader struct {
	r              *bufio.Reader
	in             *Input
	line           int
	isUTF8, is1252 bool
	// pending is what has not been given yet of one character.
	pending []byte
}

func (w *windows1252Reader) Read(p []byte) (int, error) {
	if w.isUTF8 {
		return w.r.Read(p)
	}
	if len(w.pending) > 0 {
		n := copy(p, w.pending)
		w.pending = w.pending[n:]
		return n, nil
	}
	if next, err := w.r.Peek(utf8.UTFMax); len(next) == 0 {
		return 0, err
	}
	// Peeking at what is buffered, and discarding that, cannot fail.
	text, _ := w.r.Peek(w.r.Buffered())
	if n := asciiPrefix(text[:min(len(text), len(p))]); n > 0 || len(p) == 0 {
		w.line += bytes.Count(text[:n], []byte("\n"))
		return w.r.Read(p[:n])
	}
	_, size := utf8.DecodeRune(text)
	switch r, at := charmap.Windows1252.DecodeByte(text[0]), (diag.Pos{File: w.in.Name(), Line: w.line}); {
	case size > 1 && !w.is1252:
		w.isUTF8 = true
	case size > 1 || r == utf8.RuneError:
		// A mix of the two has no right reading.
		return 0, diag.At(at, diag.Input, "the text is neither all UTF-8 nor all Windows-1252").Fix("save the file as UTF-8")
	default:
		if !w.is1252 {
			w.in.warn(diag.At(at, diag.Input, "this is not UTF-8, so the file is read as Windows-1252; if it is not that, save it as UTF-8"))
		}
		w.is1252, w.pending = true, utf8.AppendRune(nil, r)
		_, _ = w.r.Discard(1)
	}
	return w.Read(p)
}

func asciiPrefix(b []byte) int {
	i := 0
	for ; len(b)-i >= 8; i += 8 {
		if binary.LittleEndian.Uint64(b[i:])&0x8080808080808080 != 0 {
			break
		}
	}
	for i < len(b) && b[i] < utf8.RuneSelf {
		i++
	}
	return i
}

// unixLines turns CR LF and CR into LF.
type unixLines struct {
	r       io.Reader
	afterCR bool
}

func (u *unixLines) Read(p []byte) (int, error) {
	n, err := u.r.Read(p)
	kept := p[:0]
	for _, c := range p[:n] {
		if c == '\r' {
			kept = append(kept, '\n')
		} else if c != '\n' || !u.afterCR {
			kept = append(kept, c)
		}
		u.afterCR = c == '\r'
	}
	return len(kept), err
}
