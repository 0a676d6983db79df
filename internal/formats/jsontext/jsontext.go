// Package jsontext is what the readers of JSON syntaxes share: a decoder that
// knows its line, over a text that is valid JSON within the limits on size and nesting.
package jsontext

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/limit"
)

// Decoder gives numbers as [json.Number].
type Decoder struct {
	*json.Decoder
	text []byte
	// line is that of text[counted].
	line, counted int
	lineEnd       []byte
}

// Read takes all of r. A fault in it is a *diag.Diagnostic.
func Read(r io.Reader, file string) (*Decoder, error) {
	text, err := limit.ReadAll(r, file)
	if err != nil {
		return nil, err
	}
	text = bytes.TrimPrefix(text, []byte("\uFEFF"))
	d := &Decoder{Decoder: json.NewDecoder(bytes.NewReader(text)), text: text, line: 1, lineEnd: []byte("\n")}
	d.UseNumber()
	if !bytes.Contains(text, d.lineEnd) {
		d.lineEnd = []byte("\r")
	}
	if !utf8.Valid(text) {
		return nil, diag.At(diag.Pos{File: file, Line: d.lineAt(bytes.IndexRune(text, utf8.RuneError))}, diag.Syntax, "the text is not valid UTF-8").
			Fix("save the file as UTF-8")
	}
	if json.Valid(text) {
		return d, nil
	}
	// Only a decoding says what is wrong. It has the same limit on nesting as the other readers.
	err = json.Unmarshal(text, new(struct{}))
	at := diag.Pos{File: file, Line: 1}
	if fault, ok := errors.AsType[*json.SyntaxError](err); ok {
		at.Line = d.lineAt(int(max(fault.Offset-1, 0)))
	}
	if strings.HasSuffix(err.Error(), "max depth") {
		return nil, limit.TooDeep(at)
	}
	return nil, diag.At(at, diag.Syntax, "this is not valid JSON: %v", err).Fix("correct it, or if the file is truncated, fetch it again")
}

// Line returns the line of the next token.
func (d *Decoder) Line() int { return d.lineAt(len(d.text) - len(d.rest())) }

// Peek returns the first byte of the next token, or 0 at the end.
func (d *Decoder) Peek() byte {
	if rest := d.rest(); len(rest) > 0 {
		return rest[0]
	}
	return 0
}

func (d *Decoder) rest() []byte { return bytes.TrimLeft(d.text[d.InputOffset():], " \t\r\n,:") }

func (d *Decoder) lineAt(offset int) int {
	d.line += bytes.Count(d.text[d.counted:offset], d.lineEnd)
	d.counted = offset
	return d.line
}

// Each reads the object or the array that comes next. It calls member, which
// must read one value, with each key, or for an array with "".
func (d *Decoder) Each(member func(key string) error) error {
	opening, err := d.Token()
	for err == nil && d.More() {
		var key json.Token
		if opening == json.Delim('{') {
			key, err = d.Token()
		}
		if name, _ := key.(string); err == nil {
			err = member(name)
		}
	}
	if err == nil {
		_, err = d.Token()
	}
	return err
}
