package qc

import (
	"cmp"
	"context"
	"io"
	"regexp"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// Lines yields the lines of a run in order, with their terms as written, and accounts for their files.
// It may reuse the line, and stops at the first error of yield.
type Lines func(ctx context.Context, yield func(*Line) error) ([]proof.QCFile, error)

// versionHeader matches the comment that states a file's version.
var versionHeader = regexp.MustCompile(`(?i)^\W*!\s*(?:gaf|gpad?)-version:\s*([\d.]+)`)

// FileLines returns the lines of annotation files. GPI files among them describe the genes of the GPAD lines.
// Codes has the evidence codes of the ECO ids that have none built in, and may be nil.
func FileLines(inputs []*formats.Input, codes gaf.ECO) Lines {
	return func(_ context.Context, yield func(*Line) error) ([]proof.QCFile, error) {
		describe, err := annotation.ProductDescriber(inputs)
		if err != nil {
			return nil, err
		}
		var files []proof.QCFile
		for i, name := range annotation.InputNames(inputs) {
			in := inputs[i]
			if in.Format() == formats.GPI {
				continue
			}
			file := fileReader{QCFile: proof.QCFile{File: name, Format: string(in.Format())}, codes: codes, describe: describe, yield: yield}
			in.SkipDigest()
			_, err := in.Text(func(r io.Reader) error { return gaf.Read(r, gaf.Format(in.Format()), file.take) })
			if err != nil {
				return nil, err
			}
			files = append(files, file.QCFile)
		}
		return files, nil
	}
}

// fileReader turns the records of one file into lines.
type fileReader struct {
	proof.QCFile
	codes    gaf.ECO
	describe func(*gaf.Record)
	yield    func(*Line) error
	version  string
	line     Line
}

func (f *fileReader) take(l *gaf.Line) error {
	if l.Comment {
		if match := versionHeader.FindStringSubmatch(l.Text); match != nil {
			f.version = strings.Clone(match[1])
		}
		return nil
	}
	f.Lines++
	format := gaf.Format(f.Format)
	if format == gaf.GPAD {
		f.describe(&l.Record)
	}
	if l.UnmappedECO {
		l.Evidence = cmp.Or(f.codes[l.Evidence], l.Evidence)
	}
	f.line = Line{
		Annotation: proof.Annotation{
			Gene: l.Gene, Symbol: l.Symbol, Name: l.Name, Negated: l.Negated, Relation: l.Relation, Term: l.Term,
			Evidence: l.Evidence, Reference: l.Reference, With: l.With, Taxon: l.Taxon, Date: l.Date,
			AssignedBy: l.AssignedBy, Extension: l.Extension, Form: l.Form, File: f.File, Line: l.Number,
		},
		Type: l.Type, Aspect: l.Aspect, Format: format, Version: f.version, Cells: l.Cells, Text: l.Text, Fault: l.Fault,
	}
	return f.yield(&f.line)
}

const (
	batchSize = 256
	// batchCount is how many batches there are, and so how far reading may run ahead of checking.
	batchCount = 8
	// mostCells is the width of GAF, the widest of the formats.
	mostCells = 17
)

// batch is lines on their way from one goroutine to the other.
type batch struct {
	lines []Line
	cells [batchSize][mostCells]string
}

// relay reads the lines in a goroutine of its own, gives each its current term, and calls visit with them in this one.
func relay(ctx context.Context, lines Lines, terms *annotation.Index, visit func(*Line)) (files []proof.QCFile, err error) {
	full, empty := make(chan *batch, batchCount), make(chan *batch, batchCount)
	for range batchCount {
		empty <- &batch{lines: make([]Line, 0, batchSize)}
	}
	go func() {
		defer close(full)
		b := <-empty
		files, err = lines(ctx, func(l *Line) error {
			n := len(b.lines)
			b.lines = append(b.lines, *l)
			b.lines[n].Cells = append(b.cells[n][:0], l.Cells...)
			b.lines[n].place(terms)
			if len(b.lines) < batchSize {
				return nil
			}
			full <- b
			b = <-empty
			return ctx.Err()
		})
		full <- b
	}()
	for b := range full {
		for i := range b.lines {
			visit(&b.lines[i])
		}
		b.lines = b.lines[:0]
		empty <- b
	}
	return files, err
}
