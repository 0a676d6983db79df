package store

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// planUnseen has the server check the rows that go for good, if a schema that the account cannot see may have a key into them.
func (v *Snapshot) planUnseen(catalog engine.UserCatalog, change *Delta) {
	v.user.erased = nil
	if len(change.Deleted) == 0 || v.dryRun || catalog.SeesAllKeys() {
		return
	}
	// The server acts on a key at any delete, though the value stays in another row, or comes back.
	rewritten := map[reason.Triple]bool{}
	for _, f := range change.Facts {
		rewritten[v.Terms.Key(f.Triple)], rewritten[reason.Triple{Relation: f.Relation, Subject: f.Subject}] = true, true
	}
	for _, t := range change.NewNulls {
		rewritten[t] = true
	}
	rows, treatments := map[compiler.Relation][]sqlgen.Row{}, map[compiler.Relation]treatment{}
	v.user.erased = map[reason.Triple]bool{}
	for _, t := range change.Deleted {
		how, known := treatments[t.Relation]
		if !known {
			how = v.treatmentOf(t.Relation)
			treatments[t.Relation] = how
		}
		if how.unchecked || rewritten[v.Terms.Key(t)] || how.bySubject && rewritten[reason.Triple{Relation: t.Relation, Subject: t.Subject}] {
			continue
		}
		rows[t.Relation], v.user.erased[t] = append(rows[t.Relation], rowOf(v.Terms, t)), true
	}
	if len(rows) > 0 {
		v.user.statements = append(v.user.statements, catalog.DeleteChecked(v.next.schema, rows)...)
	}
}

// treatment says which of a relation's deleted rows the server must not check.
type treatment struct {
	// unchecked is for all of them, and bySubject for those whose subject, which is a key, gets another row.
	unchecked, bySubject bool
}

func (v *Snapshot) treatmentOf(r compiler.Relation) treatment {
	if v.Empties(r) {
		return treatment{unchecked: true}
	}
	table := usersql.TableName{Name: v.schema.FactTable(r)}
	isLoose := func(k *usersql.Key) bool {
		return k.Parent == table && !v.schema.FactTableDefinition(r).IsUnique(k.References)
	}
	return treatment{unchecked: slices.ContainsFunc(v.user.keys, isLoose), bySubject: v.schema.FactTableDefinition(r).IsUnique([]string{"subject"})}
}
