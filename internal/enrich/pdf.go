package enrich

import (
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/encoding/charmap"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgpdf"
)

// pdfCanvas takes UTF-8. The canvas that it wraps reads the bytes of a text as Windows-1252.
type pdfCanvas struct{ *vgpdf.Canvas }

// FillString writes a text, or draws its letters if it has one that Windows-1252 lacks, such as β.
func (c pdfCanvas) FillString(face font.Face, at vg.Point, text string) {
	encoded, err := charmap.Windows1252.NewEncoder().String(text)
	if err == nil {
		c.Canvas.FillString(face, at, encoded)
		return
	}
	for _, letter := range text {
		c.Fill(outline(face, at, letter))
		at.X += face.Width(string(letter))
	}
}

// outline returns the shape of a letter on a baseline, or of the font's sign for one that it lacks.
func outline(face font.Face, at vg.Point, letter rune) (path vg.Path) {
	const unitsPerEm = 1024
	// On an error the index is 0, which is that sign, and there are no segments.
	glyph, _ := face.Face.GlyphIndex(nil, letter)
	segments, _ := face.Face.LoadGlyph(nil, glyph, fixed.I(unitsPerEm), nil)
	scale := face.Font.Size / vg.Length(fixed.I(unitsPerEm))
	var pen vg.Point
	for _, segment := range segments {
		var p [3]vg.Point
		for i, arg := range segment.Args {
			p[i] = vg.Point{X: at.X + scale*vg.Length(arg.X), Y: at.Y - scale*vg.Length(arg.Y)}
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			path.Move(p[0])
			pen = p[0]
		case sfnt.SegmentOpLineTo:
			path.Line(p[0])
			pen = p[0]
		case sfnt.SegmentOpQuadTo:
			// PDF has only cubic curves.
			control := p[0].Scale(2.0 / 3)
			path.CubeTo(pen.Scale(1.0/3).Add(control), p[1].Scale(1.0/3).Add(control), p[1])
			pen = p[1]
		case sfnt.SegmentOpCubeTo:
			path.CubeTo(p[0], p[1], p[2])
			pen = p[2]
		}
	}
	return path
}
