package store

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/reason"
)

// nodeColumns are the columns that name an individual or a literal, in any table of facts or of records.
var nodeColumns = []string{"subject", "spelling", "individual", "graph"}

// termRows yields some columns of integers, none of them NULL, from the rows that follow FROM in a query.
// A cell of one of the [nodeColumns] holds a term. The row is valid only during the call.
func (v *Snapshot) termRows(columns []string, from string, visit func(row []int64)) {
	if v.spelled {
		v.spelledRows(columns, from, visit)
		return
	}
	v.resolveRows("SELECT "+strings.Join(columns, ", ")+" FROM "+from, columns, visit)
}

// tripleOf reads a row that begins with relation, subject and spelling.
func tripleOf(row []int64) reason.Triple {
	return reason.Triple{Relation: compiler.Relation(row[0]), Subject: reason.Term(row[1]), Object: reason.Term(row[2])}
}

// resolveRows is [Snapshot.termRows] for a whole query on tables of ids.
func (v *Snapshot) resolveRows(query string, columns []string, visit func(row []int64)) {
	var places []int
	for i, column := range columns {
		if slices.Contains(nodeColumns, column) {
			places = append(places, i)
		}
	}
	// A server takes no second query while one is being read, so the rows wait for their nodes.
	nodes := v.nodes()
	var waiting []byte
	var unknown []nodeID
	isListed := map[nodeID]bool{}
	v.session.Integers(query, len(columns), func(row []int64) {
		for _, cell := range row {
			waiting = binary.AppendVarint(waiting, cell)
		}
		for _, i := range places {
			if id := nodeID(row[i]); id > dictsql.NoObject && nodes.term(id) == reason.None && !isListed[id] {
				isListed[id] = true
				unknown = append(unknown, id)
			}
		}
	})
	nodes.readIDs(unknown)
	row := make([]int64, len(columns))
	for len(waiting) > 0 && v.session.Err == nil {
		for i := range row {
			cell, size := binary.Varint(waiting)
			row[i], waiting = cell, waiting[size:]
		}
		for _, i := range places {
			row[i] = int64(nodes.term(nodeID(row[i])))
		}
		visit(row)
	}
}

// naming returns the condition that a column names one of some individuals, of which there must be at least one.
func (v *Snapshot) naming(column string, individuals ...reason.Term) string {
	if v.spelled {
		return v.store.dialect.In(column, v.names(individuals))
	}
	nodes := v.nodes()
	nodes.lookUp(individuals...)
	ids := make([]nodeID, len(individuals))
	for i, t := range individuals {
		ids[i] = nodes.value(t)
	}
	return among(column, ids)
}

// stored returns some individuals once each, in the order of their rows. It may leave out those that the database does not know.
func (v *Snapshot) stored(individuals []reason.Term) []reason.Term {
	individuals = slices.Clone(individuals)
	if v.spelled {
		sortByName(v.Terms, individuals)
		return slices.Compact(individuals)
	}
	nodes := v.nodes()
	nodes.lookUp(individuals...)
	individuals = slices.DeleteFunc(individuals, func(t reason.Term) bool { return nodes.id(t) == absent })
	slices.SortFunc(individuals, func(a, b reason.Term) int { return int(nodes.id(a) - nodes.id(b)) })
	return slices.Compact(individuals)
}
