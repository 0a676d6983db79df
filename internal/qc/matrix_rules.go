package qc

import (
	"context"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/limit"
)

// matrixRow is a rule of the annotation matrix, as it is written: no gene is under
// both terms, unless it is an excepted gene or is under an excepted term.
type matrixRow struct {
	at                           diag.Pos
	terms                        [2]string
	exceptedTerms, exceptedGenes []string
}

const matrixRemedy = "write two term ids, any excepted terms and any excepted genes, with tabs between the columns and | within them"

// matrixID matches the id of a term or a gene.
var matrixID = regexp.MustCompile(`^[A-Za-z][\w.-]*:\S+$`)

// readMatrix reads a file such as rules.txt of GO's shared-annotation-check. It may have a header and comments.
func readMatrix(ctx context.Context, path string, stdin io.Reader) (rows []matrixRow, err error) {
	var content []byte
	err = formats.ReadText(ctx, path, stdin, func(r io.Reader) (err error) {
		content, err = limit.ReadAll(r, path)
		return err
	})
	if err != nil {
		return nil, err
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "").Replace(string(content))
	for i, line := range strings.Split(text, "\n") {
		cells := matrixCells(line)
		joined := strings.Join(cells, "")
		isHeader := len(rows) == 0 && !strings.Contains(joined, ":")
		if joined == "" || joined[0] == '#' || joined[0] == '!' || isHeader {
			continue
		}
		row, err := parseMatrixRow(cells, diag.Pos{File: path, Line: i + 1})
		if err != nil {
			return nil, err
		}
		// Proofs cite it, and go to people who have the file elsewhere.
		row.at.File = filepath.Base(path)
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		return nil, diag.At(diag.Pos{File: path}, diag.Input, "the annotation matrix has no rules").Fix(matrixRemedy)
	}
	return rows, nil
}

// matrixCells splits a line at its tabs, or as a spreadsheet would have saved it without them.
func matrixCells(line string) []string {
	cells := strings.Fields(line)
	for _, separator := range []string{"\t", ";", ","} {
		if strings.Contains(line, separator) {
			cells = strings.Split(line, separator)
			break
		}
	}
	for i := range cells {
		cells[i] = strings.Trim(strings.TrimSpace(cells[i]), `"`)
	}
	return cells
}

func parseMatrixRow(cells []string, at diag.Pos) (matrixRow, error) {
	const columns = 4
	var lists [columns][]string
	// Any further column is a remark.
	for i, cell := range cells[:min(columns, len(cells))] {
		ids := strings.FieldsFunc(cell, func(r rune) bool { return r == '|' || r == ',' || unicode.IsSpace(r) })
		if bad := slices.IndexFunc(ids, func(id string) bool { return !matrixID.MatchString(id) }); bad >= 0 {
			return matrixRow{}, diag.At(at, diag.Input, "%.60q in column %d is not an id", ids[bad], i+1).Fix(matrixRemedy)
		}
		lists[i] = ids
	}
	if len(lists[0]) != 1 || len(lists[1]) != 1 {
		return matrixRow{}, diag.At(at, diag.Input, "the rule does not begin with two terms").Fix(matrixRemedy)
	}
	return matrixRow{at: at, terms: [2]string{lists[0][0], lists[1][0]}, exceptedTerms: lists[2], exceptedGenes: lists[3]}, nil
}

// excepts reports whether the row names a gene. MGI's ids are written with the prefix once or twice.
func (r *matrixRow) excepts(gene string) bool {
	return slices.ContainsFunc(r.exceptedGenes, func(id string) bool { return withOnePrefix(id) == withOnePrefix(gene) })
}

func withOnePrefix(id string) string {
	if prefix, local, _ := strings.Cut(id, ":"); strings.HasPrefix(local, prefix+":") {
		return local
	}
	return id
}
