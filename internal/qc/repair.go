package qc

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/outfile"
	"github.com/ontodb/ontodb/proof"
)

// Repairer writes an annotation file back with the repairs of a report made, and every other byte of its text kept.
type Repairer struct {
	in   *formats.Input
	path string
}

// NewRepairer finds what would keep the one annotation file among the inputs from being written to a path.
// For an empty path it returns nil.
func NewRepairer(inputs []*formats.Input, path string) (*Repairer, error) {
	if path == "" {
		return nil, nil
	}
	files := slices.DeleteFunc(slices.Clone(inputs), func(in *formats.Input) bool { return in.Format() == formats.GPI })
	switch {
	case len(files) != 1:
		return nil, diag.New(diag.Usage, "--repair writes one annotation file, and there are %d", len(files)).Fix("run qc on each by itself")
	case path == "-":
		return nil, diag.New(diag.Usage, "standard output has the findings").Fix("give --repair the name of a file")
	case formats.PlainName(path) != path && !isGzipName(path):
		return nil, diag.New(diag.Usage, "--repair writes plain text or gzip, and not %s", filepath.Ext(path)).Fix("end the name in .gz, or in no extension of compression")
	case files[0].IsWide():
		return nil, diag.At(diag.Pos{File: files[0].Name()}, diag.Unsupported, "--repair cannot keep the bytes of a file in UTF-16 or UTF-32").Fix("save it as UTF-8")
	}
	return &Repairer{files[0], path}, outfile.Check(path)
}

func isGzipName(path string) bool { return strings.EqualFold(filepath.Ext(path), ".gz") }

// Write writes the file, whole or not at all, and records that in the report. A finding whose repair finds nothing to change loses it.
func (r *Repairer) Write(report *proof.QCReport) error {
	err := outfile.Write(r.path, func(w io.Writer) error {
		if !isGzipName(r.path) {
			return r.copy(w, report.Findings)
		}
		packed := gzip.NewWriter(w)
		if err := r.copy(packed, report.Findings); err != nil {
			return err
		}
		return packed.Close()
	})
	if err == nil {
		report.Repaired = r.path
	}
	return err
}

func (r *Repairer) copy(w io.Writer, findings []proof.Finding) error {
	out := bufio.NewWriter(w)
	// The writer keeps its first error for Flush.
	_, _ = out.WriteString(r.in.ByteOrderMark())
	_, err := r.in.Text(func(text io.Reader) error {
		lines := bufio.NewScanner(text)
		// The input bounds the length of a line.
		lines.Buffer(make([]byte, 64<<10), 1<<30)
		lines.Split(lineWithEnd)
		for number := 1; lines.Scan(); number++ {
			line := lines.Bytes()
			for ; len(findings) > 0 && findings[0].Line <= number; findings = findings[1:] {
				line = mend(line, &findings[0])
			}
			_, _ = out.Write(line)
		}
		return lines.Err()
	})
	if err != nil {
		return err
	}
	if err := out.Flush(); err != nil {
		return fmt.Errorf("writing %s: %w", r.path, err)
	}
	return nil
}

// lineWithEnd splits a text into the lines that the reader of annotations counts, each with its LF, CR LF, CR CR LF or CR.
func lineWithEnd(text []byte, atEnd bool) (advance int, line []byte, err error) {
	end := bytes.IndexAny(text, "\r\n")
	switch {
	case end < 0 && atEnd && len(text) > 0:
		return len(text), text, nil
	case end < 0, !atEnd && len(text)-end < len("\r\r\n"):
		return 0, nil, nil
	}
	for _, ending := range []string{"\r\r\n", "\r\n"} {
		if bytes.HasPrefix(text[end:], []byte(ending)) {
			return end + len(ending), text[:end+len(ending)], nil
		}
	}
	return end + 1, text[:end+1], nil
}

// mend makes a finding's repair, if it has one.
func mend(line []byte, f *proof.Finding) []byte {
	if f.Repair == nil {
		return line
	}
	text := strings.TrimRight(string(line), "\r\n")
	cells := strings.Split(text, "\t")
	column := f.Repair.Column - 1
	if column >= len(cells) {
		f.Repair = nil
		return line
	}
	mended := replaceItem(cells[column], f.Repair.From, f.Repair.To)
	if !strings.Contains(mended, f.Repair.To) {
		f.Repair = nil
		return line
	}
	cells[column] = mended
	return append([]byte(strings.Join(cells, "\t")), line[len(text):]...)
}

// replaceItem replaces a text wherever it stands as a whole item of a cell. An empty text stands for a cell that has none.
func replaceItem(cell, from, to string) string {
	const separators = "|,;() \"\uFEFF"
	if from == "" {
		middle := strings.IndexByte(cell, '"') + 1
		return cell[:middle] + to + cell[middle:]
	}
	var mended strings.Builder
	for {
		before, after, found := strings.Cut(cell, from)
		mended.WriteString(before)
		if !found {
			return mended.String()
		}
		written := mended.String()
		beginsItem := written == "" || strings.TrimRight(written, separators) != written
		endsItem := after == "" || strings.TrimLeft(after, separators) != after
		if beginsItem && endsItem {
			mended.WriteString(to)
		} else {
			mended.WriteString(from)
		}
		cell = after
	}
}
