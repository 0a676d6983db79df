package formats

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Input is an open file whose format is known. It can be read once, by
// [Input.Triples], [Input.Tables] or [Input.Text], after any number of calls to [Input.Preview].
// One goroutine may use it at a time.
type Input struct {
	// Records may be set before a file of protein records is read.
	Records RecordOptions

	file    *input
	options Options
	info    Info
	// previewed says that the file must be wound back before it is read.
	previewed, noDigest bool
	warnings            []string
}

// Open opens the file at path, or standard input for "-", and tells its format.
// The context holds for all reading. The caller must close the Input.
func Open(ctx context.Context, path string, o Options) (*Input, error) {
	info, err := settle(path, o)
	if err != nil {
		return nil, err
	}
	file, err := open(ctx, path, o)
	if err != nil {
		return nil, err
	}
	found := sniff(file.head, file.hint)
	if found.format == XLSX && info.Format != "" && info.Format != XLSX {
		found = notText("a binary file: an xlsx workbook", "leave out --input-format")
	}
	if o.Remedy != "" && !found.certain {
		found.remedy = o.Remedy
	}
	if err := found.refusal(file.name, info.Format); err != nil {
		defer file.close()
		return nil, file.blame(err)
	}
	if info.Format == "" {
		info.Format = found.format
	}
	return &Input{file: file, options: o, info: info}, nil
}

// ReadText is [ReadTextAndWarn] without its warnings, for a file of ids.
func ReadText(ctx context.Context, path string, stdin io.Reader, read func(io.Reader) error) error {
	_, err := ReadTextAndWarn(ctx, path, stdin, read)
	return err
}

// ReadTextAndWarn hands the text of a file of any content to read, as [Input.Text] does. It warns if it has guessed the encoding.
func ReadTextAndWarn(ctx context.Context, path string, stdin io.Reader, read func(io.Reader) error) (warnings []string, err error) {
	file, err := open(ctx, path, Options{Stdin: stdin})
	if err != nil {
		return nil, err
	}
	in := &Input{file: file, noDigest: true}
	defer in.Close()
	_, err = in.Text(read)
	return in.warnings, err
}

// Name is the path as given, or [StdinName].
func (in *Input) Name() string { return in.file.name }

// Format is the one that the options name, or else that the content shows.
func (in *Input) Format() Format { return in.info.Format }

// IsWide reports whether the file is in UTF-16 or UTF-32, which [Input.Text] turns into UTF-8.
func (in *Input) IsWide() bool { return in.file.wide }

// ByteOrderMark returns the mark of UTF-8 that [Input.Text] leaves out, or nothing if the file has none.
func (in *Input) ByteOrderMark() string {
	if in.file.marked {
		return byteOrderMark
	}
	return ""
}

// Warnings says what reading has guessed at or left out so far.
func (in *Input) Warnings() []string { return in.warnings }

func (in *Input) warn(d *diag.Diagnostic) {
	// A second pass finds the same again.
	if text := d.Error(); !slices.Contains(in.warnings, text) {
		in.warnings = append(in.warnings, text)
	}
}

// Close releases the file. It may be called again.
func (in *Input) Close() { in.file.close() }

// SkipDigest saves the work of hashing, for a caller that has no use for [Info.Digest].
func (in *Input) SkipDigest() { in.noDigest = true }

// Triples sends the file's triples to sink, in document order. An annotation file or a table is refused.
func (in *Input) Triples(sink rdf.Sink) (Info, error) {
	format := in.info.Format
	if format.IsAnnotation() {
		return in.info, diag.At(diag.Pos{File: in.Name()}, diag.Unsupported,
			"this is a %s annotation file, not an ontology or RDF", strings.ToUpper(string(format))).
			Fix("give it as data to check or load, and its ontology with --ontology")
	}
	if format.IsTable() {
		return in.info, diag.At(diag.Pos{File: in.Name()}, diag.Unsupported,
			"this is a table (%s), not an ontology or RDF", format).
			Fix("give it as data to check or load, and its ontology with --ontology")
	}
	read := readers[format]
	if format.IsRecords() {
		read = in.Records.reader(format)
	}
	switch {
	case in.options.Format != "":
	case format == NTriples && in.file.hint == NTriples:
		// Only the head was seen, and N-Quads may begin with plain triples.
		read = rdf.ReadNQuads
	case format == Turtle, format == TriG, format == NTriples, format == NQuads && in.file.hint != NQuads:
		read = rdf.ReadTurtleFamily
	}
	var sinkErr error
	repairs := &rdf.Repairs{Strict: in.options.Strict}
	options := rdf.Options{
		File: in.Name(), Base: in.info.Base, Prefix: in.options.Prefix, DeclaredBase: in.options.DeclaredBase,
		Warn: in.warn, Repairs: repairs, ContextFile: in.contextFile,
	}
	info, err := in.Text(func(r io.Reader) error {
		err := read(r, options, func(t rdf.Triple) error {
			sinkErr = sink(t)
			return sinkErr
		})
		for _, warning := range repairs.Warnings(in.Name()) {
			in.warn(warning)
		}
		return err
	})
	if sinkErr != nil {
		return in.info, sinkErr
	}
	if fault, ok := errors.AsType[*diag.Diagnostic](err); ok && repairs.Refused {
		fault.Remedy = strings.TrimPrefix(fault.Remedy+"; --lenient reads it as it is, with a warning", "; ")
	}
	return info, err
}

// Text hands the uncompressed UTF-8 text to read. An error from read is returned
// as it is, unless the file itself has failed.
func (in *Input) Text(read func(io.Reader) error) (Info, error) {
	info := in.info
	err := in.begin(!in.noDigest)
	if err != nil {
		return info, err
	}
	in.file.source.forget()
	if err := read(in.tidy()); err != nil {
		return info, in.file.blame(err)
	}
	info.Digest, err = in.file.digest()
	info.Warnings = in.warnings
	return info, err
}

// Preview is [Input.Text], but leaves the file to be read again. What comes from
// a pipe is copied to a temporary file for that, until Close.
func (in *Input) Preview(read func(io.Reader) error) error {
	const digest = false
	if err := in.begin(digest); err != nil {
		return err
	}
	if err := in.file.source.remember(); err != nil {
		return err
	}
	in.previewed = true
	if err := read(in.tidy()); err != nil {
		return in.file.blame(err)
	}
	return nil
}

// begin puts the text at its start.
func (in *Input) begin(digest bool) error {
	file := in.file
	if in.previewed {
		in.previewed = false
		err := file.source.rewind()
		if err == nil {
			err = file.decode()
		}
		if err != nil {
			return file.readError(err)
		}
	}
	if !digest {
		file.content.hash = nil
	}
	return nil
}
