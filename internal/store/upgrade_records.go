package store

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// spelledRecords are the rows of the tables that an upgrade converts, with terms in place of their texts.
type spelledRecords struct {
	nodes  *dictionary
	tables []*factRecords
	// lines have a term as their gene until they are written.
	lines []endedLine
	parts *lineParts
}

// factRecords are the rows of a table in which each names a fact.
type factRecords struct {
	table string
	// columns are the other columns. An individual is a term, and a removed of 0 is NULL.
	columns []string
	facts   []reason.Triple
	cells   []int64
}

// endedLine is a line, and the change that removed it or 0.
type endedLine struct {
	lineRow
	removed int64
}

// readSpelledRecords reads them all, the removed ones too, and numbers their nodes.
func (v *Snapshot) readSpelledRecords() *spelledRecords {
	r := &spelledRecords{nodes: emptyDictionary(v.store.dialect, v.Terms), parts: newLineParts()}
	r.tables = []*factRecords{{table: "ontodb_assertion", columns: []string{"change_no", "seq", "file", "line", "removed"}}}
	if !v.Predates(RemovalFormat) {
		r.tables = append(r.tables,
			&factRecords{table: "ontodb_held", columns: []string{"change_no", "seq", "individual", "companion", "retry"}},
			&factRecords{table: "ontodb_queue", columns: []string{"bridge", "step", "change_no", "holds"}})
	}
	var individuals []reason.Term
	for _, t := range r.tables {
		individuals = append(individuals, t.read(v)...)
	}
	v.AnnotationLines().spelledEvidence("1 = 1", func(e *Evidence, removed int64) {
		gene := v.Terms.Individual(e.Gene)
		row := lineRow{negated: e.Negated, gene: nodeID(gene), change: e.Change, seq: e.Seq, term: int32(e.Class), file: e.FileID, line: int32(e.Line), parts: r.parts.add(e)}
		r.lines, individuals = append(r.lines, endedLine{row, removed}), append(individuals, gene)
	})
	used := newTermSet(v.Terms)
	for _, t := range individuals {
		used.add(t)
	}
	for _, t := range r.tables {
		for _, fact := range t.facts {
			used.addEnds(fact)
		}
	}
	r.nodes.add(used.list)
	r.parts.number(nil)
	return r
}

// read returns the individuals that the rows name besides their facts.
func (t *factRecords) read(v *Snapshot) (individuals []reason.Term) {
	columns := slices.Concat([]string{"relation", "subject", "spelling"}, t.columns)
	if i := slices.Index(columns, "removed"); i >= 0 {
		columns[i] = "coalesce(removed, 0)"
	}
	individual := slices.Index(columns, "individual")
	v.spelledRows(columns, t.table, func(row []int64) {
		t.facts = append(t.facts, tripleOf(row))
		t.cells = append(t.cells, row[3:]...)
		if individual >= 0 {
			individuals = append(individuals, reason.Term(row[individual]))
		}
	})
	return individuals
}

func (r *spelledRecords) write(rows sqlgen.Rows) {
	r.nodes.write(rows)
	for _, t := range r.tables {
		t.write(rows, r.nodes)
	}
	r.parts.write(rows)
	rows.Begin("ontodb_evidence", append(lineColumns(), "removed")...)
	for _, line := range r.lines {
		line.gene = r.nodes.id(reason.Term(line.gene))
		r.parts.writeLine(rows, line.lineRow)
		writeRemoved(rows, line.removed)
	}
}

func (t *factRecords) write(rows sqlgen.Rows, nodes *dictionary) {
	order := make([]int, len(t.facts))
	for i := range order {
		order[i] = i
	}
	keyOf := func(i int) factKey {
		return factKey{t.facts[i].Relation, nodes.id(t.facts[i].Subject), nodes.value(t.facts[i].Object)}
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(compareKeys(keyOf(i), keyOf(j)), cmp.Compare(i, j)) })
	rows.Begin(t.table, slices.Concat([]string{"relation", "subject", "object", "spelling"}, t.columns)...)
	for _, i := range order {
		nodes.writeTriple(rows, t.facts[i])
		for place, column := range t.columns {
			switch cell := t.cells[i*len(t.columns)+place]; column {
			case "individual":
				rows.Int(int64(nodes.id(reason.Term(cell))))
			case "removed":
				writeRemoved(rows, cell)
			default:
				rows.Int(cell)
			}
		}
	}
}

func writeRemoved(rows sqlgen.Rows, change int64) {
	if change == 0 {
		rows.Null()
	} else {
		rows.Int(change)
	}
}
