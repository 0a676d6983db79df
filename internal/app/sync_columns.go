package app

import (
	"cmp"
	"strings"

	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// lineRecords lists the annotation lines that a sync adds, changes and removes.
func lineRecords(changes change.LineChanges) []Record {
	recordOf := func(how string, e *store.Evidence) Record {
		return Record{Change: how, Kind: "annotation", Key: change.RecordKey(e), Detail: e.At()}
	}
	var listed []Record
	for _, e := range changes.Added {
		listed = append(listed, recordOf("added", e))
	}
	for _, revision := range changes.Changed {
		record := recordOf("changed", revision.New)
		record.Columns, record.Values = changedColumns(&revision.Old.Annotation, &revision.New.Annotation)
		listed = append(listed, record)
	}
	for _, e := range changes.Removed {
		listed = append(listed, recordOf("removed", e))
	}
	return listed
}

// changedColumns returns a record's Columns and Values. The names are those of ontodb_annotation. A column
// that is part of a line's key can differ too: in the order of its list, or by spelling out a default.
func changedColumns(before, after *proof.Annotation) (columns, values string) {
	const blank = "(blank)"
	var names, edits []string
	for _, c := range [...]struct{ name, before, after string }{
		{"symbol", before.Symbol, after.Symbol},
		{"gene_name", before.Name, after.Name},
		{"relation", before.Relation, after.Relation},
		{"term", before.Term, after.Term},
		{"written_term", before.WrittenTerm, after.WrittenTerm},
		{"reference", before.Reference, after.Reference},
		{"with_from", before.With, after.With},
		{"extension", before.Extension, after.Extension},
		{"assigned_by", before.AssignedBy, after.AssignedBy},
		{"date", before.Date, after.Date},
	} {
		if c.before != c.after {
			names = append(names, c.name)
			edits = append(edits, c.name+": "+cmp.Or(c.before, blank)+" → "+cmp.Or(c.after, blank))
		}
	}
	return strings.Join(names, ","), strings.Join(edits, "; ")
}
