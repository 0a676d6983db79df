package store

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dictsql"
)

// nodeUses lists, by table, the columns that hold the id of a node.
var nodeUses = [][]string{
	{memberTable, "subject"},
	{linkTable, "subject", "object", "spelling"},
	{"ontodb_assertion", "subject", "object", "spelling"},
	{"ontodb_held", "subject", "object", "spelling", "individual"},
	{"ontodb_queue", "subject", "object", "spelling"},
	{dictsql.QuadTable, "graph"},
	{"ontodb_implied", "subject"},
	{"ontodb_evidence", "gene"},
}

// freeUnused deletes the rows of the dictionaries that nothing refers to.
func (v *Snapshot) freeUnused() {
	v.pruneQuads()
	v.pruneRowNames()
	v.exec("DELETE FROM " + geneTable + " WHERE NOT EXISTS (SELECT 1 FROM " + dictsql.NodeTable + " n JOIN ontodb_evidence e ON e.negated IN (0, 1) AND e.gene = n.id " +
		"WHERE n.text = " + geneTable + ".gene)")
	v.deleteUnused(dictsql.NodeTable, nodeUses)
	for _, part := range dictsql.Parts {
		v.deleteUnused(part.Table, [][]string{{"ontodb_evidence", part.Column}})
	}
}

// deleteUnused deletes the rows of a dictionary whose ids are in none of some columns. Each use is a table and its columns.
func (v *Snapshot) deleteUnused(table string, uses [][]string) {
	var used []int32
	for _, use := range uses {
		v.session.Integers("SELECT "+strings.Join(use[1:], ", ")+" FROM "+use[0], len(use)-1, func(ids []int64) {
			for _, id := range ids {
				if id > 0 {
					put(&used, int32(id), 1)
				}
			}
		})
	}
	var unused []int32
	v.session.Integers("SELECT id FROM "+table+" WHERE id > 0", 1, func(ids []int64) {
		if id := int32(ids[0]); at(used, id) == 0 {
			unused = append(unused, id)
		}
	})
	for chunk := range slices.Chunk(unused, namesPerQuery) {
		v.exec(deleteFrom(table) + " WHERE " + among("id", chunk))
	}
}
