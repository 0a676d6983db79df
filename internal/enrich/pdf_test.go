package enrich

import (
	"bytes"
	"compress/zlib"
	"io"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// pdfPageWith returns the operators of a page that has one text.
func pdfPageWith(t *testing.T, text string) []byte {
	t.Helper()
	canvas, err := newCanvas(200, 200, "pdf")
	if err != nil {
		t.Fatal(err)
	}
	canvas.FillString(font.DefaultCache.Lookup(font.Font{Typeface: "Liberation", Variant: "Sans"}, 10), vg.Point{X: 5, Y: 5}, text)
	var file bytes.Buffer
	if _, err := canvas.WriteTo(&file); err != nil {
		t.Fatal(err)
	}
	_, stream, _ := bytes.Cut(file.Bytes(), []byte("stream\n"))
	unpacked, err := zlib.NewReader(bytes.NewReader(stream))
	if err != nil {
		t.Fatal(err)
	}
	page, err := io.ReadAll(unpacked)
	if err != nil {
		t.Fatal(err)
	}
	return page
}

func TestPDFKeepsLettersBeyondASCII(t *testing.T) {
	if page := pdfPageWith(t, "×2 é…"); !bytes.Contains(page, []byte("(\xd72 \xe9\x85)")) {
		t.Errorf("the text is not in the font's encoding:\n%q", page)
	}
	if page := pdfPageWith(t, "β"); bytes.Contains(page, []byte("Tj")) || !bytes.Contains(page, []byte(" c\n")) {
		t.Errorf("the letter is not drawn with curves:\n%q", page)
	}
}
