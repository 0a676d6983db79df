package store

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// A change is written with the engine's foreign keys off, and deletes and inserts again a row whose
// bookkeeping changes. So the user's keys are followed here, from the values that a table really loses.
// An engine that cannot turn its keys off needs a [bindingPlan] too.

// tuplesPerQuery bounds the queries and statements that name a key's values one by one.
const tuplesPerQuery = 400

// loss is a value of a key that its parent table will no longer have. If the row stays with another value, that is next.
type loss struct{ old, next usersql.Tuple }

func oldTuples(losses []loss) []usersql.Tuple {
	tuples := make([]usersql.Tuple, len(losses))
	for i, l := range losses {
		tuples[i] = l.old
	}
	return tuples
}

// lossesOf returns the values of a key that a change takes from one of ontodb's tables.
func (u *userPlan) lossesOf(change *Delta, k *usersql.Key) []loss {
	nodes := u.nodesOf(change, k)
	in := func(s *sqlgen.Schema) projection {
		return projection{s, k, change.Terms, nodes, map[compiler.Relation]func(sqlgen.Row) usersql.Tuple{}}
	}
	before, after := in(u.snapshot.schema), in(cmp.Or(u.snapshot.next.schema, u.snapshot.schema))
	// erased holds the rows that are deleted, by their values.
	erased := map[string][]reason.Triple{}
	for _, rows := range [][]reason.Triple{change.Deleted, change.StaleNulls, change.EmptiedNulls} {
		for _, t := range rows {
			if values := before.of(t, nil); values != nil && !values.HasNull() {
				erased[values.String()] = append(erased[values.String()], t)
			}
		}
	}
	if len(erased) == 0 {
		return nil
	}
	written := map[string]bool{}
	note := func(t reason.Triple) {
		if values := after.of(t, nil); values != nil {
			written[values.String()] = true
		}
	}
	for _, f := range change.Facts {
		note(f.Triple)
	}
	for _, t := range change.NewNulls {
		note(t)
	}

	respell := func(name string) string {
		return after.schema.Program.Names.Shorten(u.snapshot.Program.Names.Expand(name))
	}
	var losses []loss
	var relation compiler.Relation
	for _, values := range slices.Sorted(maps.Keys(erased)) {
		t := erased[values][0]
		if u.snapshot.Empties(t.Relation) {
			u.binding.loosen(k)
		}
		if written[values] {
			u.binding.handOver(k, values, t)
			continue
		}
		l := loss{old: before.of(t, nil)}
		if next := after.of(t, respell); next != nil && written[next.String()] {
			l.next = next
			u.binding.loosen(k)
		}
		losses, relation = append(losses, l), t.Relation
	}
	if len(losses) == 0 || u.snapshot.Empties(relation) && nodes == nil || u.isUnique(k, relation) {
		return losses
	}
	return u.withoutSurvivors(k, losses, erased)
}

// withoutSurvivors leaves out the values that more rows have than are erased.
func (u *userPlan) withoutSurvivors(k *usersql.Key, losses []loss, erased map[string][]reason.Triple) (lost []loss) {
	for chunk := range slices.Chunk(losses, rowsPerUpdate) {
		stored := make([]int, len(chunk))
		u.snapshot.each(usersql.RowCounts(u.snapshot.schema.Dialect, k, oldTuples(chunk)), nil, engine.Destinations(stored)...)
		for i, l := range chunk {
			if stored[i] <= len(erased[l.old.String()]) {
				lost = append(lost, l)
			}
		}
	}
	return lost
}

// referrer is a row of the user's that refers to a lost value.
type referrer struct {
	// id tells it from the rows of any table that may fare otherwise, and name is how the user knows it.
	id, name string
	key      *usersql.Key
	loss     loss
	// cells holds, by column, the literals of its primary key and of all that foreign keys join.
	cells map[string]string
}

func (r referrer) values(columns []string) usersql.Tuple {
	values := make(usersql.Tuple, len(columns))
	for i, c := range columns {
		values[i] = r.cells[c]
	}
	return values
}

// action returns what the key does to the row, and the clause that says so.
func (r referrer) action() (usersql.KeyAction, string) {
	if r.loss.next != nil {
		return r.key.OnUpdate, "ON UPDATE " + string(r.key.OnUpdate)
	}
	return r.key.OnDelete, "ON DELETE " + string(r.key.OnDelete)
}

// cascade follows lost values through the user's keys, from table to table.
type cascade struct {
	plan    *userPlan
	catalog engine.UserCatalog
	// pending holds the losses to follow, and followed each key's values that were ever there.
	pending  map[*usersql.Key][]loss
	followed map[*usersql.Key]map[string]bool
	// Each referrer is in one of these lists, and goes if any key removes it.
	removed, changed, refusing []referrer
	deletes, updates           []string
}

// planRows finds the statements that the user's keys ask of a change, and lists the rows that those touch. It fails if a key refuses.
func (u *userPlan) planRows(change *Delta) ([]Effect, error) {
	c := &cascade{plan: u, catalog: u.snapshot.session.UserCatalog(), pending: map[*usersql.Key][]loss{}, followed: map[*usersql.Key]map[string]bool{}}
	for _, k := range u.keys {
		c.followed[k] = map[string]bool{}
		if k.Parent.Schema == "" {
			c.lose(k, u.lossesOf(change, k)...)
		}
	}
	for len(c.pending) > 0 && u.snapshot.session.Err == nil {
		for _, k := range u.keys {
			losses := c.pending[k]
			delete(c.pending, k)
			c.follow(k, losses)
		}
	}
	// An update may overwrite the columns by which a delete finds its rows.
	u.statements = slices.Concat(c.deletes, c.updates)
	u.planUnseen(c.catalog, change)
	return c.outcome()
}

func (c *cascade) lose(k *usersql.Key, losses ...loss) {
	for _, l := range losses {
		id := l.old.String() + l.next.String()
		if !c.followed[k][id] && !l.old.HasNull() {
			c.followed[k][id], c.pending[k] = true, append(c.pending[k], l)
		}
	}
}

// follow applies a key's actions to the rows that refer to some lost values.
func (c *cascade) follow(k *usersql.Key, losses []loss) {
	if len(losses) == 0 || k.LeftToEngine {
		return
	}
	rows := usersql.Referrers{Dialect: c.plan.snapshot.schema.Dialect, Key: k, Collations: c.catalog.Collations(k)}
	primary, fallback := c.catalog.PrimaryKey(k.Child), c.fallback(k)
	for chunk := range slices.Chunk(losses, tuplesPerQuery) {
		var deleted []usersql.Tuple
		// updated holds the old values by the new, and replacements the new by their text.
		updated, replacements := map[string][]usersql.Tuple{}, map[string]usersql.Tuple{}
		for _, group := range c.referrers(rows, chunk, primary) {
			l := group[0].loss
			action, _ := group[0].action()
			values := map[usersql.KeyAction]usersql.Tuple{usersql.Cascade: l.next, usersql.SetNull: usersql.NullTuple(len(k.Columns)), usersql.SetDefault: fallback}[action]
			switch {
			case action == usersql.Cascade && l.next == nil:
				c.removed, deleted = append(c.removed, group...), append(deleted, l.old)
			case values != nil:
				c.changed = append(c.changed, group...)
				updated[values.String()], replacements[values.String()] = append(updated[values.String()], l.old), values
			default:
				c.refusing = append(c.refusing, group...)
				continue
			}
			c.passOn(group, values)
		}
		if len(deleted) > 0 {
			c.deletes = append(c.deletes, rows.Delete(deleted))
		}
		for _, text := range slices.Sorted(maps.Keys(updated)) {
			c.updates = append(c.updates, rows.Update(updated[text], replacements[text]))
		}
	}
}

// fallback returns the values that SET DEFAULT gives a key, or nil if they would refer to no row.
func (c *cascade) fallback(k *usersql.Key) usersql.Tuple {
	if k.OnDelete != usersql.SetDefault && k.OnUpdate != usersql.SetDefault {
		return nil
	}
	values := make(usersql.Tuple, len(k.Defaults))
	c.plan.snapshot.each(usersql.Literals(c.plan.snapshot.schema.Dialect, k.Defaults), nil, engine.Destinations(values)...)
	if values.HasNull() {
		return values
	}
	stored := 0
	c.plan.snapshot.each(usersql.RowCounts(c.plan.snapshot.schema.Dialect, k, []usersql.Tuple{values}), nil, &stored)
	if deleted := c.followed[k][values.String()+usersql.Tuple(nil).String()]; stored == 0 || deleted {
		return nil
	}
	return values
}

// quotedInteger matches an integer as a server quotes it.
var quotedInteger = regexp.MustCompile(`^'(0|-?[1-9][0-9]*)'$`)

// referrers reads the rows that refer to some lost values, in a group for each value that has any.
func (c *cascade) referrers(rows usersql.Referrers, losses []loss, primary []string) [][]referrer {
	k, columns := rows.Key, slices.Clone(primary)
	for _, other := range c.plan.keys {
		if other.Child == k.Child {
			columns = append(columns, other.Columns...)
		}
		if other.Parent == k.Child {
			columns = append(columns, other.References...)
		}
	}
	if len(primary) == 0 {
		primary = k.Columns
	}
	groups, which, cells := make([][]referrer, len(losses)), 0, make(usersql.Tuple, len(columns))
	c.plan.snapshot.each(rows.Select(oldTuples(losses), columns, !c.plan.snapshot.dryRun), func() {
		r := referrer{id: k.Child.String() + cells.String(), key: k, loss: losses[which], cells: map[string]string{}}
		for i, name := range columns {
			r.cells[name] = cells[i]
		}
		named := r.values(primary)
		for i, name := range primary {
			named[i] = name + " = " + quotedInteger.ReplaceAllString(strings.ToValidUTF8(named[i], "?"), "$1")
		}
		r.name = k.Child.String() + " " + named.String()
		groups[which] = append(groups[which], r)
	}, append([]any{&which}, engine.Destinations(cells)...)...)
	return slices.DeleteFunc(groups, func(group []referrer) bool { return len(group) == 0 })
}

// passOn notes what the keys into a user's table lose when some of its rows get other values in their key, or with nil, go.
func (c *cascade) passOn(rows []referrer, values usersql.Tuple) {
	k := rows[0].key
	for _, onward := range c.plan.keys {
		if onward.Parent != k.Child {
			continue
		}
		for _, r := range rows {
			l := loss{old: r.values(onward.References)}
			if values != nil {
				l.next = slices.Clone(l.old)
				for i, name := range onward.References {
					if place := slices.Index(k.Columns, name); place >= 0 {
						l.next[i] = values[place]
					}
				}
			}
			if !slices.Equal(l.old, l.next) {
				c.lose(onward, l)
			}
		}
	}
}

// outcome lists the rows that go or change. It fails if one that stays refuses.
func (c *cascade) outcome() (effects []Effect, err error) {
	// Rows that are alike in all their keys share an id, so each is listed under the first key that reaches it.
	reached := map[string]*usersql.Key{}
	list := func(change string, rows []referrer) {
		for _, r := range rows {
			if reached[r.id] == nil || reached[r.id] == r.key {
				_, clause := r.action()
				reached[r.id] = r.key
				effects = append(effects, Effect{change, "user row", r.name, "by " + r.key.String() + " " + clause})
			}
		}
	}
	list("removed", c.removed)
	refusing := slices.DeleteFunc(c.refusing, func(r referrer) bool { return reached[r.id] != nil })
	if len(refusing) > 0 {
		return nil, errReferenced(refusing)
	}
	list("changed", c.changed)
	return effects, nil
}

// errReferenced names each key that refuses, with its first row.
func errReferenced(rows []referrer) error {
	counts := map[*usersql.Key]int{}
	for _, r := range rows {
		counts[r.key]++
	}
	var lines []string
	for _, r := range rows {
		count := counts[r.key]
		if count == 0 {
			continue
		}
		delete(counts, r.key)
		fate := "go"
		if r.loss.next != nil {
			fate = "become " + r.loss.next.String()
		}
		line := fmt.Sprintf("your foreign key %s forbids the change: the row %s refers to %s %s, which would %s", r.key, r.name, r.key.Parent, r.loss.old, fate)
		if count > 1 {
			line += fmt.Sprintf("; %d rows in all are in the way", count)
		}
		lines = append(lines, line)
	}
	return diag.New(diag.Database, "%s", strings.Join(lines, "\n")).Wrap(ErrReferenced).
		Fix("delete or change those rows first, or give the key the action CASCADE or SET NULL")
}
