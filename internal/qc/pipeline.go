package qc

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

const (
	// batchSize is about how many lines a batch has, and batchCount how many batches are on their way at once.
	batchSize  = 256
	batchCount = 8
	// mostCells is the width of GAF, the widest of the formats.
	mostCells = 17
)

// batch is lines on their way from one goroutine to the next.
type batch struct {
	lines []Line
	// cells is the memory of the lines' Cells.
	cells [batchSize][mostCells]string
	// geneEnds, in a batch of whole genes, holds where the lines of each end.
	geneEnds []int
}

// pipeline passes batches through its stages in turn. Each stage has a goroutine, so that all processors have work,
// and sees the batches in order. No two stages have one batch at a time.
type pipeline struct {
	// filling is the batch that the caller adds to.
	filling     *batch
	first, free chan *batch
}

func startPipeline(stages ...func(*batch)) *pipeline {
	p := &pipeline{first: make(chan *batch, batchCount)}
	p.free = p.first
	for _, stage := range stages {
		in, out := p.free, make(chan *batch, batchCount)
		go func() {
			defer close(out)
			for b := range in {
				stage(b)
				out <- b
			}
		}()
		p.free = out
	}
	// Empty batches go round first.
	for range batchCount - 1 {
		p.first <- new(batch)
	}
	p.filling = new(batch)
	return p
}

// sendIfFull hands on the batch once it has enough lines, and waits for a free one.
func (p *pipeline) sendIfFull(ctx context.Context) error {
	if len(p.filling.lines) < batchSize {
		return nil
	}
	p.first <- p.filling
	p.filling = <-p.free
	p.filling.lines, p.filling.geneEnds = p.filling.lines[:0], p.filling.geneEnds[:0]
	return ctx.Err()
}

// finish hands on the last batch, and waits until every stage has ended.
func (p *pipeline) finish() {
	p.first <- p.filling
	close(p.first)
	for range p.free {
	}
}

// checkLines shows every line to the checks of lines, half of them in each of two stages, and keeps it for those of genes.
func (d *driver) checkLines(ctx context.Context, lines Lines) ([]proof.QCFile, error) {
	half := len(d.ofLines) / 2
	p := startPipeline(showLines(d.ofLines[:half]), showLines(d.ofLines[half:]))
	defer p.finish()
	placer := newPlacer(d.terms)
	return lines(ctx, func(read *Line) error {
		b, n := p.filling, len(p.filling.lines)
		b.lines = append(b.lines, *read)
		l := &b.lines[n]
		l.Cells = append(b.cells[n][:0], l.Cells...)
		placer.place(l)
		d.remember(l)
		return p.sendIfFull(ctx)
	})
}

func showLines(checks []*running) func(*batch) {
	return func(b *batch) {
		for i := range b.lines {
			l := &b.lines[i]
			isMalformed, isPlaced, isGO := l.Fault != "", l.Index != annotation.NoTerm, isOfGO(l.Term)
			for _, r := range checks {
				if r.OnlyGO && !isGO {
					continue
				}
				if isMalformed && r.Malformed || !isMalformed && (isPlaced || r.Unplaced) {
					r.Pass.Line(l, &r.out)
				}
			}
		}
	}
}

// remember keeps what is needed of a line after the pass.
func (d *driver) remember(l *Line) {
	if l.Fault != "" {
		return
	}
	if isOfGO(l.Term) {
		d.toGO++
	} else {
		d.toOthers++
	}
	if strings.HasPrefix(l.Evidence, "ECO:") {
		d.uncoded++
	}
	if d.genes != nil && l.Index != annotation.NoTerm {
		d.genes.add(l)
	}
}

// checkGenes shows the lines of each gene to the checks of genes, each of which is a stage.
func (d *driver) checkGenes(ctx context.Context) error {
	if d.genes == nil {
		return nil
	}
	var stages []func(*batch)
	for _, r := range d.ofGenes {
		stages = append(stages, func(b *batch) {
			start := 0
			for _, end := range b.geneEnds {
				r.Gene(b.lines[start:end], &r.out)
				start = end
			}
		})
	}
	p := startPipeline(stages...)
	defer p.finish()
	for gene := range d.genes.genes {
		b := p.filling
		start := len(b.lines)
		b.lines = d.genes.unpack(b.lines, gene, d.terms)
		if d.stored {
			// A database yields a gene's NOT lines apart from its others.
			slices.SortFunc(b.lines[start:], func(x, y Line) int { return cmp.Or(strings.Compare(x.File, y.File), x.Line-y.Line) })
		}
		b.geneEnds = append(b.geneEnds, len(b.lines))
		if err := p.sendIfFull(ctx); err != nil {
			return err
		}
	}
	return nil
}
