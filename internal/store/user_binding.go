package store

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// bindingPlan is what a change must do besides on an [engine.Binding], which acts on a foreign key at every delete.
// A row whose key's value stays is updated there, and not deleted and written again. Where a migration
// fills a table anew or spells its names anew, the keys into it are dropped meanwhile. A nil plan notes nothing.
type bindingPlan struct {
	engine.Binding
	// loose holds the keys to drop until the rows are written.
	loose map[*usersql.Key]bool
	// handed holds, for each key, the deleted facts whose rows hand their value on to a written fact, by that value.
	handed map[*usersql.Key]map[string]reason.Triple
	// putBack makes again what was set aside.
	putBack func()
}

func newBindingPlan(catalog engine.UserCatalog) *bindingPlan {
	binding, binds := catalog.(engine.Binding)
	if !binds {
		return nil
	}
	return &bindingPlan{Binding: binding, loose: map[*usersql.Key]bool{}, handed: map[*usersql.Key]map[string]reason.Triple{}, putBack: func() {}}
}

func (b *bindingPlan) loosen(k *usersql.Key) {
	if b != nil {
		b.loose[k] = true
	}
}

func (b *bindingPlan) handOver(k *usersql.Key, value string, deleted reason.Triple) {
	if b == nil {
		return
	}
	if b.handed[k] == nil {
		b.handed[k] = map[string]reason.Triple{}
	}
	b.handed[k][value] = deleted
}

// handovers returns the values whose rows are updated in place, by key, and the deleted facts that those rows hold
// now in the relations' own tables and in the shared ones. A row that two keys would keep is kept by the first.
func (u *userPlan) handovers() (kept []usersql.Kept, own, shared map[reason.Triple]bool) {
	if u.binding == nil {
		return nil, nil, nil
	}
	own, shared = map[reason.Triple]bool{}, map[reason.Triple]bool{}
	for _, k := range u.keys {
		if u.binding.loose[k] {
			continue
		}
		spared, values := own, map[string]bool{}
		if isIntoShared(k) {
			spared = shared
		}
		for value, t := range u.binding.handed[k] {
			values[value] = !spared[t]
			spared[t] = true
		}
		if len(values) > 0 {
			kept = append(kept, usersql.Kept{Key: k, Values: values})
		}
	}
	return kept, own, shared
}

// leavingOwn returns those of some deleted facts whose rows are deleted from their relations' own tables.
func (u *userPlan) leavingOwn(deleted []reason.Triple) []reason.Triple {
	_, own, _ := u.handovers()
	return outside(own, deleted)
}

// leavingShared is [userPlan.leavingOwn] for [memberTable] and [linkTable].
func (u *userPlan) leavingShared(deleted []reason.Triple) []reason.Triple {
	_, _, shared := u.handovers()
	return outside(shared, deleted)
}

func outside(set map[reason.Triple]bool, facts []reason.Triple) []reason.Triple {
	if len(set) == 0 {
		return facts
	}
	return slices.DeleteFunc(slices.Clone(facts), func(t reason.Triple) bool { return set[t] })
}

// bulk writes a change's rows. One that takes over a value of a key is written over the row that has it.
func (u *userPlan) bulk(fill func(sqlgen.Rows)) {
	kept, _, _ := u.handovers()
	if len(kept) == 0 {
		u.snapshot.session.Bulk(fill)
		return
	}
	var updates []string
	u.snapshot.session.Bulk(func(rows sqlgen.Rows) {
		fill(usersql.Overwriting(u.snapshot.schema.Dialect, rows, kept, func(update string) { updates = append(updates, update) }))
	})
	if u.snapshot.session.Err == nil {
		u.snapshot.exec(updates...)
	}
}

// setAside drops what would stand in the way of a migration, until [userPlan.restore].
func (u *userPlan) setAside() {
	if u.binding == nil {
		return
	}
	loose := slices.DeleteFunc(slices.Clone(u.keys), func(k *usersql.Key) bool { return !u.binding.loose[k] })
	u.binding.putBack = u.binding.SetAside(u.snapshot.next.ddl.Drop, loose, u.brokenViews)
}

// install makes a migration's objects. They belong to whoever owns the others, whichever account migrates.
func (u *userPlan) install(objects []sqlgen.Object) {
	install := func() { u.snapshot.session.Install(objects) }
	if u.binding == nil || len(objects) == 0 {
		install()
		return
	}
	u.binding.AsOwner(install)
}

// checkKeys comes between a migration's rows and the DDL that has waited for them.
func (u *userPlan) checkKeys() {
	if u.binding != nil {
		u.binding.CheckKeys()
	}
}

// errObstacles names what keeps the engine from dropping a migration's objects. It is nil if nothing does.
func (u *userPlan) errObstacles() error {
	if u.binding == nil {
		return nil
	}
	obstacles := u.binding.Obstacles(u.snapshot.next.ddl.Drop)
	if len(obstacles) == 0 {
		return nil
	}
	return diag.New(diag.Schema, "the migration must drop objects of %s on which these depend, and could not put them back:\n  %s", u.snapshot.store, strings.Join(obstacles, "\n  ")).
		Wrap(ErrBreaks).Fix("change or drop each of these first")
}

// explainUnreadable is [userPlan.explainUnseen] for the keys that the engine has applied during the whole change.
func (u *userPlan) explainUnreadable() {
	if slices.ContainsFunc(u.keys, func(k *usersql.Key) bool { return k.LeftToEngine }) {
		u.explainUnseen()
	}
}
