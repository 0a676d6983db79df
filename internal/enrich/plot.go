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
	chart, err := r.chart(shown)
	if err != nil {
		return err
	}
	width, height := 26*vg.Centimeter, (4.5+0.6*vg.Length(max(len(shown), 2)))*vg.Centimeter
	var canvas vg.CanvasWriterTo = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(pngDPI))}
	if format != "png" {
		if canvas, err = draw.NewFormattedCanvas(width, height, format); err != nil {
			return err
		}
	}
	page := draw.New(canvas)
	page.FillPolygon(color.White, []vg.Point{{}, {X: width}, {X: width, Y: height}, {Y: height}})
	const margin = 3 * vg.Millimeter
	chart.Draw(draw.Crop(page, margin, -margin, margin, -margin))
	_, err = canvas.WriteTo(w)
	return err
}

func (r *Result) chart(shown []Test) (*plot.Plot, error) {
	chart := plot.New()
	chart.Title.Text, chart.Title.Padding = r.title(len(shown)), vg.Points(8)
	chart.X.Label.Text = fmt.Sprintf("-log10 q (dashed: q = %v)\nBeside each bar: the study's genes among the population's, and the fold", r.Alpha)
	sans := font.Font{Typeface: "Liberation", Variant: "Sans", Size: vg.Points(10)}
	for _, style := range []*draw.TextStyle{&chart.Title.TextStyle, &chart.X.Label.TextStyle, &chart.X.Tick.Label, &chart.Y.Tick.Label, &chart.Legend.TextStyle} {
		style.Font = sans
	}
	chart.Title.TextStyle.Font.Size = vg.Points(12)
	chart.Legend.Padding = vg.Points(2)

	threshold := -math.Log10(r.Alpha)
	longest := max(threshold, 1)
	// The best term is at the top.
	names := make([]string, max(len(shown), 1))
	counts := plotter.XYLabels{}
	var inLegend []string
	for i := range shown {
		test, place := &shown[i], len(shown)-1-i
		length := -test.Q.Log10()
		bar, err := plotter.NewBarChart(plotter.Values{length}, 0.42*vg.Centimeter)
		if err != nil {
			return nil, err
		}
		var meaning string
		bar.Horizontal, bar.XMin, bar.LineStyle.Width = true, float64(place), 0
		bar.Color, meaning = r.colourOf(test)
		chart.Add(bar)
		if !slices.Contains(inLegend, meaning) {
			inLegend = append(inLegend, meaning)
			chart.Legend.Add(meaning, bar)
		}
		names[place] = barName(test)
		counts.XYs = append(counts.XYs, plotter.XY{X: max(length, threshold), Y: float64(place)})
		counts.Labels = append(counts.Labels, fmt.Sprintf("%d of %d, ×%.1f", len(test.Genes), test.PopulationCount, test.Fold))
		longest = max(longest, length)
	}
	if err := addMarks(chart, counts, threshold, sans); err != nil {
		return nil, err
	}
	chart.NominalY(names...)
	// There is room for the counts on the right, and for the legend below the bars.
	chart.X.Min, chart.X.Max = 0, longest*1.3
	chart.Y.Min, chart.Y.Max = -0.6-0.8*float64(len(inLegend)), float64(len(names))-0.4
	return chart, nil
}

// addMarks adds the texts beside the bars, and the line beyond which a term is significant.
func addMarks(chart *plot.Plot, counts plotter.XYLabels, threshold float64, face font.Font) error {
	labels, err := plotter.NewLabels(counts)
	if err != nil {
		return err
	}
	labels.Offset.X = vg.Points(4)
	face.Size = vg.Points(8.5)
	for i := range labels.TextStyle {
		labels.TextStyle[i].Font, labels.TextStyle[i].YAlign = face, -0.4
	}
	line, err := plotter.NewLine(plotter.XYs{{X: threshold, Y: -plottedTerms}, {X: threshold, Y: plottedTerms}})
	if err != nil {
		return err
	}
	line.Color, line.Dashes = color.Gray{Y: 60}, []vg.Length{vg.Points(3), vg.Points(3)}
	chart.Add(line, labels)
	return nil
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

// barName is a term's label, on one line and not too long, and its id.
func barName(test *Test) string {
	letters := []rune(strings.Join(strings.FieldsFunc(test.Term.Label, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " "))
	if len(letters) > labelLength {
		letters = append(letters[:labelLength-1], '…')
	}
	return string(letters) + "  " + test.Term.ID
}
