package taxon

import (
	"cmp"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/table"
	"github.com/ontodb/ontodb/internal/limit"
)

// readTables takes the rows of tables such as GO's only_in_taxon.tsv. The kind may be empty.
func (c *Catalog) readTables(in *formats.Input, kind Kind) (tally, error) {
	tables, err := tablesOf(in)
	if err != nil {
		return tally{}, err
	}
	found := tally{warnings: in.Warnings()}
	for _, t := range tables {
		if t.Err != nil {
			return tally{}, t.Err
		}
		found.warnings = append(found.warnings, t.Notes...)
		rows := t.Rows
		if slices.ContainsFunc(t.Header.Cells, isTaxonID) {
			rows = append([]table.Row{t.Header}, rows...)
		}
		l := layoutOf(t, rows, kind)
		for _, row := range rows {
			if err := c.readRow(l, row); err != nil {
				return tally{}, err
			}
		}
		found.constraints += len(rows)
	}
	return found, nil
}

func tablesOf(in *formats.Input) ([]*table.Table, error) {
	if in.Format().IsTable() {
		tables, _, err := in.Tables()
		return tables, err
	}
	// Two columns of ids without a header look like genes with their terms.
	var t *table.Table
	_, err := in.Text(func(r io.Reader) error {
		content, err := limit.ReadAll(r, in.Name())
		if err == nil {
			t, err = table.ReadText(in.Name(), string(content), true)
		}
		return err
	})
	return []*table.Table{t}, err
}

// layout holds a table's columns, with -1 for one that it lacks.
type layout struct {
	file                         string
	term, taxon, label, relation int
	// kind is that of all rows, if there is no column for the relation.
	kind Kind
}

// layoutOf finds the columns by GO's names for them, or else by what the first row holds.
func layoutOf(t *table.Table, rows []table.Row, kind Kind) layout {
	column := func(name string, holds func(cell string) bool) int {
		i := slices.IndexFunc(t.Header.Cells, func(title string) bool { return strings.EqualFold(title, name) })
		if i < 0 && len(rows) > 0 {
			return slices.IndexFunc(rows[0].Cells, holds)
		}
		return i
	}
	l := layout{
		file:     t.Name,
		term:     column("defined_class", isTermID),
		taxon:    column("taxon", isTaxonID),
		label:    column("taxon_label", func(string) bool { return false }),
		relation: column("relation", relationName.MatchString),
	}
	l.kind = cmp.Or(kind, kindNamed(t.Header.Cell(l.taxon)), kindNamed(t.Sheet), kindNamed(filepath.Base(t.Name)))
	return l
}

func (c *Catalog) readRow(l layout, row table.Row) error {
	at := diag.Pos{File: l.file, Line: row.Line}
	term, kind := termID(row.Cell(l.term)), l.kind
	if l.relation >= 0 {
		kind = kindNamed(row.Cell(l.relation))
	}
	id, isTaxon := ParseID(row.Cell(l.taxon))
	switch {
	case !isTermID(term):
		return diag.At(at, diag.Input, "the constraint's term is %q", term).Fix("write an id such as GO:0005634 in the column defined_class")
	case !isTaxon:
		return diag.At(at, diag.Input, "the constraint's taxon is %q", row.Cell(l.taxon)).Fix("write an id such as NCBITaxon:2759 in the column taxon")
	case kind == "" && l.relation >= 0:
		return diag.At(at, diag.Input, "the constraint's relation is %q", row.Cell(l.relation)).Fix("write %s or %s", Only, Never)
	case kind == "":
		return diag.At(diag.Pos{File: l.file}, diag.Usage, "nothing tells whether the table is of %s or of %s", Only, Never).
			Fix("put one of those in the file's name, or write only=%s or never=%[1]s", l.file)
	}
	c.Add(Constraint{Term: term, Kind: kind, Taxa: []ID{id}, File: l.file, Line: row.Line})
	if c.labels == nil {
		c.labels = map[ID]string{}
	}
	c.labels[id] = cmp.Or(c.labels[id], row.Cell(l.label))
	return nil
}

var (
	relationName = regexp.MustCompile(`^(?i:(?:only|never)(?:[ _]in(?:[ _]taxon)?)?)$`)
	prefixedID   = regexp.MustCompile(`^[A-Za-z]\w*:[^\s|,;]+$`)
)

func isTermID(cell string) bool { return prefixedID.MatchString(cell) && !isTaxonID(cell) }

func isTaxonID(cell string) bool {
	_, ok := ParseID(cell)
	return ok
}

// kindNamed returns the kind that a name mentions, if it mentions just one.
func kindNamed(name string) Kind {
	name = strings.ToLower(name)
	switch only, never := strings.Contains(name, "only"), strings.Contains(name, "never"); {
	case only == never:
		return ""
	case only:
		return Only
	}
	return Never
}
