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

// These match the comments that state a file's version, and the day on which it was made.
var (
	versionHeader = regexp.MustCompile(`(?i)^\W*!\s*(?:gaf|gpad?)-version:\s*([\d.]+)`)
	dateHeader    = regexp.MustCompile(`(?i)^\W*!\s*(?:date[ -]generated|generated|date)[^:]*:\s*(\d{4})[-/]?(\d\d)[-/]?(\d\d)`)
)

// FileLines returns the lines of annotation files. GPI files among them describe the genes of the GPAD lines.
// Codes has the evidence codes of the ECO ids that have none built in, and may be nil.
func FileLines(inputs []*formats.Input, codes gaf.ECO) Lines {
	return fileLines(inputs, codes, func(in *formats.Input, read func(io.Reader) error) error {
		in.SkipDigest()
		_, err := in.Text(read)
		return err
	})
}

// PreviewLines is [FileLines], but leaves the inputs to be read again.
func PreviewLines(inputs []*formats.Input, codes gaf.ECO) Lines {
	return fileLines(inputs, codes, (*formats.Input).Preview)
}

func fileLines(inputs []*formats.Input, codes gaf.ECO, open func(*formats.Input, func(io.Reader) error) error) Lines {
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
			err := open(in, func(r io.Reader) error { return gaf.Read(r, gaf.Format(in.Format()), file.take) })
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
	line     Line
	// version and generated are from the header.
	version, generated string
}

// comment reads the header. A row of empty cells is a malformed line, though other commands pass over it.
func (f *fileReader) comment(l *gaf.Line) error {
	if match := versionHeader.FindStringSubmatch(l.Text); match != nil {
		f.version = strings.Clone(match[1])
	}
	// A file that was merged from others repeats their headers after its own.
	if match := dateHeader.FindStringSubmatch(l.Text); match != nil && f.generated == "" {
		f.generated = strings.Join(match[1:], "-")
	}
	if !strings.Contains(l.Text, "\t") || strings.TrimSpace(l.Text) != "" {
		return nil
	}
	f.line = Line{Annotation: proof.Annotation{File: f.File, Line: l.Number}, Format: gaf.Format(f.Format), Text: l.Text, Fault: emptyRow}
	return f.yield(&f.line)
}

func (f *fileReader) take(l *gaf.Line) error {
	if l.Comment {
		return f.comment(l)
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
		Type: l.Type, Aspect: l.Aspect, Format: format, Version: f.version, Generated: f.generated,
		Cells: l.Cells, Text: l.Text, Fault: l.Fault,
	}
	return f.yield(&f.line)
}
