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
func (u *userPlan) planUnseen(catalog engine.UserCatalog, change *Delta) {
	u.erased = nil
	if len(change.Deleted) == 0 || u.snapshot.dryRun || catalog.SeesAllKeys() {
		return
	}
	// The server acts on a key at any delete, though the value stays in another row, or comes back.
	rewritten := map[reason.Triple]bool{}
	for _, f := range change.Facts {
		rewritten[u.snapshot.Terms.Key(f.Triple)], rewritten[reason.Triple{Relation: f.Relation, Subject: f.Subject}] = true, true
	}
	for _, t := range change.NewNulls {
		rewritten[t] = true
	}
	rows, treatments := map[compiler.Relation][]sqlgen.Row{}, map[compiler.Relation]treatment{}
	u.erased = map[reason.Triple]bool{}
	var erased []reason.Triple
	for _, t := range change.Deleted {
		how, known := treatments[t.Relation]
		if !known {
			how = u.treatmentOf(t.Relation)
			treatments[t.Relation] = how
		}
		if how.unchecked || rewritten[u.snapshot.Terms.Key(t)] || how.bySubject && rewritten[reason.Triple{Relation: t.Relation, Subject: t.Subject}] {
			continue
		}
		u.erased[t] = true
		erased = append(erased, t)
		if u.snapshot.schema.HasTable(t.Relation) {
			rows[t.Relation] = append(rows[t.Relation], rowOf(u.snapshot.Terms, t))
		}
	}
	if len(erased) > 0 {
		own := u.snapshot.next.schema.OwnTables().DeleteChildrenFirst(rows)
		shared := u.snapshot.nodes().sharedStatements(u.snapshot.Program, erased, deleteFrom)
		u.statements = append(u.statements, catalog.Checked(slices.Concat(own, shared))...)
	}
}

// treatment says which of a relation's deleted rows the server must not check.
type treatment struct {
	// unchecked is for all of them, and bySubject for those whose subject, which is a key, gets another row.
	unchecked, bySubject bool
}

func (u *userPlan) treatmentOf(r compiler.Relation) treatment {
	if u.snapshot.Empties(r) {
		return treatment{unchecked: true}
	}
	table := usersql.TableName{Name: u.snapshot.schema.FactTable(r)}
	isLoose := func(k *usersql.Key) bool {
		return (k.Parent == table || isIntoShared(k)) && !u.isUnique(k, r)
	}
	return treatment{unchecked: slices.ContainsFunc(u.keys, isLoose), bySubject: u.snapshot.schema.FactTableDefinition(r).IsUnique([]string{"subject"})}
}
