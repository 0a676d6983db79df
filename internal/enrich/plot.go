package enrich

import (
	"cmp"
	"fmt"
	"image/color"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"

	"github.com/ontodb/ontodb/internal/diag"
)

const (
	// plottedTerms is the most bars of a plot, and labelLength the most letters of a label beside one.
	plottedTerms = 20
	labelLength  = 60
	pngDPI       = 150
)

// The colours are Okabe and Ito's, which people with any colour blindness can tell apart.
var (
	moreColour   = color.RGBA{213, 94, 0, 255}
	fewerColour  = color.RGBA{0, 114, 178, 255}
	stripeColour = color.Gray{Y: 243}
	chanceColour = color.Gray{Y: 180}
)

// PlotFormat returns the format that a file's name asks for.
func PlotFormat(path string) (string, error) {
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	if !slices.Contains([]string{"svg", "png", "pdf"}, format) {
		return "", diag.New(diag.Usage, "the name %s does not say which kind of plot to draw", path).
			Fix("end it in .svg, .png or .pdf; the table goes to standard output")
	}
	return format, nil
}

// Plot draws a bar for each of the most significant terms. If none is significant, it draws those that come nearest, in grey.
func (r *Result) Plot(w io.Writer, format string) error {
	shown := r.Tests[:min(plottedTerms, cmp.Or(r.Significant, len(r.Tests)))]
	width, height := 28*vg.Centimeter, (4.5+0.6*vg.Length(max(len(shown), 2)))*vg.Centimeter
	canvas, err := newCanvas(width, height, format)
	if err != nil {
		return err
	}
	page := draw.New(canvas)
	page.FillPolygon(color.White, []vg.Point{{}, {X: width}, {X: width, Y: height}, {Y: height}})

	chart, rows := r.chart(shown)
	const margin, titleHeight = 4 * vg.Millimeter, 13 * vg.Millimeter
	title := rows.text
	title.Font.Size, title.YAlign = vg.Points(12), draw.YTop
	page.FillText(title, vg.Point{X: margin, Y: height - margin}, r.title(len(shown)))
	rows.left = margin
	chart.Draw(draw.Crop(page, margin+rows.namesWidth(), -margin, margin, -margin-titleHeight))
	if format != "svg" {
		_, err = canvas.WriteTo(w)
		return err
	}
	// An SVG file names its font and does not hold it. These others have the same widths.
	var svg strings.Builder
	if _, err := canvas.WriteTo(&svg); err != nil {
		return err
	}
	_, err = strings.NewReplacer("font-family:Liberation Sans", "font-family:Liberation Sans,Arial,Helvetica,sans-serif").WriteString(w, svg.String())
	return err
}

func newCanvas(width, height vg.Length, format string) (vg.CanvasWriterTo, error) {
	switch format {
	case "pdf":
		return pdfCanvas{vgpdf.New(width, height)}, nil
	case "png":
		return vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(pngDPI))}, nil
	}
	return draw.NewFormattedCanvas(width, height, format)
}

func (r *Result) chart(shown []Test) (*plot.Plot, *barRows) {
	chart := plot.New()
	chart.HideY()
	chart.X.Label.Text = fmt.Sprintf("-log10 q (dashed: q = %v)\nBeside a bar: study genes of population genes, and the fold", r.Alpha)
	sans := font.Font{Typeface: "Liberation", Variant: "Sans", Size: vg.Points(10)}
	chart.X.Label.TextStyle.Font, chart.X.Tick.Label.Font, chart.Legend.TextStyle.Font = sans, sans, sans
	chart.Legend.Left, chart.Legend.Padding = true, vg.Points(2)

	rows := &barRows{threshold: -math.Log10(r.Alpha), text: draw.TextStyle{Color: color.Black, Font: sans, YAlign: -0.45, Handler: chart.TextHandler}}
	longest := max(rows.threshold, 1)
	var inLegend []string
	for i := range shown {
		test := &shown[i]
		colour, meaning := r.colourOf(test)
		counts := fmt.Sprintf("%d of %d, ×%.1f", len(test.Genes), test.PopulationCount, test.Fold)
		rows.bars = append(rows.bars, bar{name: barName(test), counts: counts, length: -test.Q.Log10(), colour: colour})
		longest = max(longest, -test.Q.Log10())
		if !slices.Contains(inLegend, meaning) {
			inLegend = append(inLegend, meaning)
			chart.Legend.Add(meaning, &plotter.BarChart{Color: colour})
		}
	}
	chart.Add(rows)
	// There is room for the counts on the right, and for the legend below the bars.
	chart.X.Min, chart.X.Max = 0, longest*1.35
	chart.Y.Min, chart.Y.Max = -float64(len(shown))-0.9*float64(len(inLegend)), 0.5
	return chart, rows
}

// barRows draws bars from the top down, each between its name and its counts. Every
// text begins at a fixed place, so that a viewer's wider font cannot push it into a bar.
type barRows struct {
	bars []bar
	// threshold is the length from which a term is significant.
	threshold float64
	text      draw.TextStyle
	// left is where the names begin, outside the axes.
	left vg.Length
}

type bar struct {
	name, counts string
	length       float64
	colour       color.Color
}

// namesWidth leaves room for a wider font.
func (b *barRows) namesWidth() (width vg.Length) {
	for _, bar := range b.bars {
		width = max(width, b.text.Width(bar.name))
	}
	return width * 1.17
}

// Plot implements [plot.Plotter].
func (b *barRows) Plot(c draw.Canvas, chart *plot.Plot) {
	x, y := chart.Transforms(&c)
	small := b.text
	small.Font.Size = vg.Points(8.5)
	box := func(left, right, middle vg.Length) []vg.Point {
		const half = 2.1 * vg.Millimeter
		return []vg.Point{{X: left, Y: middle - half}, {X: right, Y: middle - half}, {X: right, Y: middle + half}, {X: left, Y: middle + half}}
	}
	for i, bar := range b.bars {
		middle, end := y(-float64(i)), x(bar.length)
		c.FillPolygon(bar.colour, box(x(0), end, middle))
		if i%2 == 0 {
			c.FillPolygon(stripeColour, box(b.left, x(0), middle))
		}
		c.FillText(b.text, vg.Point{X: b.left, Y: middle}, bar.name)
		c.FillText(small, vg.Point{X: max(end, x(b.threshold)) + vg.Points(4), Y: middle}, bar.counts)
	}
	dashed := draw.LineStyle{Color: color.Gray{Y: 60}, Width: vg.Points(1), Dashes: []vg.Length{vg.Points(3), vg.Points(3)}}
	c.StrokeLine2(dashed, x(b.threshold), y(0.5), x(b.threshold), y(0.5-float64(len(b.bars))))
}

func (r *Result) title(shown int) string {
	what := fmt.Sprintf("Significant terms: %d of %d tested", r.Significant, len(r.Tests))
	if shown < r.Significant {
		what += fmt.Sprintf(", the best %d shown", shown)
	}
	return fmt.Sprintf("%s\nA study of %d genes in a population of %d; %s", what, r.StudySize, r.PopulationSize, r.Method())
}

// Method names the test and the correction.
func (o Options) Method() string {
	test, correction := "two-sided", "Benjamini-Hochberg"
	if o.Over {
		test = "one-sided"
	}
	if o.Correction == Bonferroni {
		correction = "Bonferroni"
	}
	return test + " Fisher's exact test, with " + correction
}

func (r *Result) colourOf(test *Test) (colour color.Color, meaning string) {
	switch {
	case r.Significant == 0:
		return chanceColour, "not significant"
	case test.Fold < 1:
		return fewerColour, "fewer genes than expected"
	}
	return moreColour, "more genes than expected"
}

// barName is a term's id, and its label on one line and not too long.
func barName(test *Test) string {
	letters := []rune(strings.Join(strings.FieldsFunc(test.Term.Label, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " "))
	if len(letters) > labelLength {
		letters = append(letters[:labelLength-1], '…')
	}
	return test.Term.ID + "  " + string(letters)
}
