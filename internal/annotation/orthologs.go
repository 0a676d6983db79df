package annotation

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// Orthologs pairs genes. A pair holds both ways, and two pairs imply no third.
// A nil *Orthologs has no pairs.
type Orthologs struct {
	file string
	// pairs are sorted, each with its lesser gene first. bySecond orders them by the other.
	pairs    [][2]string
	bySecond []int32
}

// NewOrthologs returns the given pairs, less repeats and those of a gene with itself.
func NewOrthologs(file string, pairs [][2]string) *Orthologs {
	o := &Orthologs{file: file, pairs: make([][2]string, 0, len(pairs))}
	for _, p := range pairs {
		if p[0] != p[1] {
			o.pairs = append(o.pairs, [2]string{min(p[0], p[1]), max(p[0], p[1])})
		}
	}
	slices.SortFunc(o.pairs, func(a, b [2]string) int { return cmp.Or(strings.Compare(a[0], b[0]), strings.Compare(a[1], b[1])) })
	o.pairs = slices.Compact(o.pairs)
	o.bySecond = make([]int32, len(o.pairs))
	for i := range o.bySecond {
		o.bySecond[i] = int32(i)
	}
	slices.SortFunc(o.bySecond, func(a, b int32) int { return cmp.Or(strings.Compare(o.pairs[a][1], o.pairs[b][1]), int(a-b)) })
	return o
}

// ReadOrthologs reads two gene ids a row, parted by a tab, comma, semicolon or
// space. It passes over comments, titles above the first pair, and cells that are no ids.
func ReadOrthologs(ctx context.Context, path string, stdin io.Reader) (*Orthologs, error) {
	lines, name, err := readLines(ctx, path, stdin)
	if err != nil {
		return nil, err
	}
	const remedy = "write two genes a row, each as DB:ID, as in: UniProtKB:A0A0A0MPE6 MGI:MGI:95626"
	var pairs [][2]string
	for i, line := range lines {
		if isRemark(line) {
			continue
		}
		cells := strings.FieldsFunc(line, func(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == ';' || r == '"' })
		switch ids := slices.DeleteFunc(cells, func(cell string) bool { return !gaf.IsID(cell) }); {
		case len(ids) == 2:
			pairs = append(pairs, [2]string(ids))
		case len(ids) > 0 || len(pairs) > 0:
			return nil, diag.At(diag.Pos{File: name, Line: i + 1}, diag.Syntax, "expected two gene ids, found %d", len(ids)).Fix(remedy)
		}
	}
	if len(pairs) == 0 {
		return nil, diag.At(diag.Pos{File: name}, diag.Input, "this file has no pair of gene ids").Fix(remedy)
	}
	return NewOrthologs(name, pairs), nil
}

// Pairs returns each pair once, sorted. The caller must not change them.
func (o *Orthologs) Pairs() [][2]string {
	if o == nil {
		return nil
	}
	return o.pairs
}

// Reach returns the genes whose positive lines a NOT line of some gene can conflict with: its orthologs, and itself.
func (o *Orthologs) Reach(gene string) []string { return append(o.Of(gene), gene) }

// Of returns the genes that are paired with one, sorted.
func (o *Orthologs) Of(gene string) []string {
	if o == nil {
		return nil
	}
	var others []string
	i, _ := slices.BinarySearchFunc(o.bySecond, gene, func(p int32, gene string) int { return strings.Compare(o.pairs[p][1], gene) })
	for ; i < len(o.pairs) && o.pairs[o.bySecond[i]][1] == gene; i++ {
		others = append(others, o.pairs[o.bySecond[i]][0])
	}
	i, _ = slices.BinarySearchFunc(o.pairs, gene, func(p [2]string, gene string) int { return strings.Compare(p[0], gene) })
	for ; i < len(o.pairs) && o.pairs[i][0] == gene; i++ {
		others = append(others, o.pairs[i][1])
	}
	return others
}

func (o *Orthologs) count(annotated func(gene string) bool) *proof.OrthologCounts {
	counts := &proof.OrthologCounts{File: o.file, Given: len(o.pairs)}
	for _, p := range o.pairs {
		if annotated(p[0]) && annotated(p[1]) {
			counts.Matched++
		}
	}
	return counts
}
