package store

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// A statement in a named graph has a row in [dictsql.QuadTable], under its key in ontodb_assertion. That row is written
// once and never changed: the statement alone says whether it still stands. Other statements have no such row.

// Quad is a fact in a graph, whatever its spelling.
type Quad struct {
	reason.Triple
	Graph reason.Term
}

// Quad returns what all statements share that make the same fact in the same graph.
func (s Statement) Quad(terms *reason.Terms) Quad { return Quad{terms.Key(s.Triple), s.Graph} }

// HasGraphs reports whether any statement is in a named graph, or once was.
func (v *Snapshot) HasGraphs() bool {
	if v.hasGraphs == nil {
		v.hasGraphs = new(false)
		if !v.spelled {
			v.each("SELECT 1 FROM "+dictsql.QuadTable+" LIMIT 1", nil, v.hasGraphs)
		}
	}
	return *v.hasGraphs
}

// recordColumns are those of ontodb_assertion that make a [Record].
var recordColumns = []string{"relation", "subject", "spelling", "file", "line", "change_no", "seq", "coalesce(removed, 0)"}

// recordOf reads a row of [recordColumns], which the graph may follow.
func recordOf(row []int64) Record {
	r := Record{Statement: Statement{Triple: tripleOf(row), File: int32(row[3]), Line: int32(row[4])}, Change: row[5], Seq: int32(row[6]), Removed: row[7]}
	if len(row) > len(recordColumns) {
		r.Graph = reason.Term(row[len(recordColumns)])
	}
	return r
}

// recordsWithGraphs is [Snapshot.records] for a database that has named graphs.
func (v *Snapshot) recordsWithGraphs(condition string, yield func(Record)) {
	graph := "coalesce((SELECT q.graph FROM " + dictsql.QuadTable + " q WHERE " + dictsql.SameStatement("q", "ontodb_assertion") + "), 0)"
	query := "SELECT " + strings.Join(recordColumns, ", ") + ", " + graph + " FROM ontodb_assertion WHERE " + condition
	v.resolveRows(query, append(slices.Clip(recordColumns), "graph"), func(row []int64) { yield(recordOf(row)) })
}

// RecordsInGraph returns the standing statements of a named graph, or for [reason.None] those that are in none.
func (v *Snapshot) RecordsInGraph(graph reason.Term) []Record {
	switch {
	case !v.HasGraphs() && graph == reason.None:
		return v.Records()
	case !v.HasGraphs():
		return nil
	case graph == reason.None:
		return v.collect(standing + " AND NOT EXISTS (SELECT 1 FROM " + dictsql.QuadTable + " q WHERE " + dictsql.SameStatement("q", "ontodb_assertion") + ")")
	}
	return v.namedRecords(v.naming("q.graph", graph))
}

// RecordsInNamedGraphs returns the standing statements of all named graphs.
func (v *Snapshot) RecordsInNamedGraphs() []Record {
	if !v.HasGraphs() {
		return nil
	}
	return v.namedRecords("1 = 1")
}

// namedRecords starts from the rows q of [dictsql.QuadTable] that meet a condition, and so reads no other statement.
func (v *Snapshot) namedRecords(condition string) (records []Record) {
	query := "SELECT a.relation, a.subject, a.spelling, a.file, a.line, a.change_no, a.seq, 0, q.graph FROM " + dictsql.QuadTable + " q " +
		syntaxOf(v.store.dialect).JoinInOrder() + "ontodb_assertion a WHERE " + dictsql.SameStatement("a", "q") + " AND a." + standing + " AND " + condition
	v.resolveRows(query, append(slices.Clip(recordColumns), "graph"), func(row []int64) { records = append(records, recordOf(row)) })
	return records
}

// quadRow is a statement of a named graph, by its index in the delta, with the seq that it was given.
type quadRow struct {
	statement int32
	seq       int64
}

// writeQuads writes the rows that put statements in their graphs. They come in the order of the statements' key.
func (w *writer) writeQuads(rows sqlgen.Rows, quads []quadRow) {
	if len(quads) == 0 {
		return
	}
	graphOf := func(q quadRow) nodeID { return w.nodes.id(w.Statements[q.statement].Graph) }
	slices.SortFunc(quads, func(a, b quadRow) int { return cmp.Or(cmp.Compare(graphOf(a), graphOf(b)), cmp.Compare(a.seq, b.seq)) })
	rows.Begin(dictsql.QuadTable, "graph", "relation", "subject", "object", "spelling", "change_no", "seq")
	for _, q := range quads {
		rows.Int(int64(graphOf(q)))
		w.nodes.writeTriple(rows, w.Statements[q.statement].Triple)
		rows.Int(w.changeOf(q.statement))
		rows.Int(q.seq)
	}
}

// pruneQuads deletes the rows whose statements have been forgotten.
func (v *Snapshot) pruneQuads() {
	v.exec(deleteFrom(dictsql.QuadTable) + " WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion a WHERE " + dictsql.SameStatement("a", dictsql.QuadTable) + ")")
}
