package store

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// damage finds which of the user's objects a migration breaks.
type damage struct {
	*usersql.Losses
	catalog engine.UserCatalog
	dialect sqlgen.Dialect
	// views holds the user's views that are known to break, by [folded] name.
	views map[usersql.TableName]bool
	// dropsViews says that the engine keeps no broken view.
	dropsViews bool
}

func folded(t usersql.TableName) usersql.TableName {
	t.Name = strings.ToLower(t.Name)
	return t
}

// planObjects decides the fate of the user's keys, views, indexes and triggers in a migration, and lists those that do not come through.
func (u *userPlan) planObjects(catalog engine.UserCatalog) []Effect {
	d := &damage{
		Losses: usersql.Compare(u.snapshot.next.earlier, u.snapshot.next.schema), catalog: catalog, dialect: u.snapshot.schema.Dialect,
		views: map[usersql.TableName]bool{}, dropsViews: u.binding != nil,
	}
	var columns []Effect
	for _, table := range u.snapshot.next.ddl.Drop {
		if table.Kind != "TABLE" {
			continue
		}
		for _, name := range d.AddedColumns(table.Name, catalog.Columns(table.Name)) {
			columns = append(columns, Effect{"broken", "user column", table.Name + "." + name, "it is dropped with its table, and its values with it"})
		}
	}
	keys := u.planKeys(d)
	var views []Effect
	if !d.IsEmpty() {
		ours := objectNames(u.snapshot.next.earlier.Logic, u.snapshot.next.schema.Logic)
		isOurs := func(o engine.UserObject) bool {
			return o.Schema == "" && (ours["VIEW"+strings.ToLower(o.Name)] || strings.HasPrefix(o.Name, graphPrefix))
		}
		u.brokenViews, views = d.ofViews(slices.DeleteFunc(catalog.Views(), isOurs))
	}
	return slices.Concat(columns, keys, views, u.planAttached(d))
}

// objectNames returns the set of each object's kind followed by its name in lower case.
func objectNames(lists ...[]sqlgen.Object) map[string]bool {
	names := map[string]bool{}
	for _, objects := range lists {
		for _, o := range objects {
			names[o.Kind+strings.ToLower(o.Name)] = true
		}
	}
	return names
}

// planKeys sets the keys that cannot stand apart from the others.
func (u *userPlan) planKeys(d *damage) (broken []Effect) {
	dropped := usersql.Dropped(u.snapshot.next.ddl)
	var standing []*usersql.Key
	for _, k := range u.keys {
		reason := d.OfKey(k)
		if k.Child.Schema == "" && slices.Contains(dropped, k.Child.Name) {
			reason = "the table " + k.Child.Name + " is dropped, and the key with it"
		}
		if reason == "" {
			standing = append(standing, k)
			continue
		}
		u.brokenKeys = append(u.brokenKeys, k)
		broken = append(broken, Effect{"broken", "user key", k.String(), reason})
	}
	u.keys = standing
	return broken
}

// ofViews lists the views that break, also by reading another that does.
func (d *damage) ofViews(views []engine.UserObject) (broken []engine.UserObject, effects []Effect) {
	for found := true; found; {
		found = false
		for _, o := range views {
			if d.views[folded(o.FullName())] {
				continue
			}
			reason := d.ofSQL(o)
			if o.SQL == "" && o.Schema == "" && d.MayBreakAnyView() {
				reason = "it may read what goes; this account needs SHOW VIEW to tell"
			}
			if reason == "" {
				continue
			}
			if d.dropsViews {
				reason += "; it was " + oneLine(o.SQL)
			}
			d.views[folded(o.FullName())], found = true, true
			broken, effects = append(broken, o), append(effects, effectOn(o, "broken", reason))
		}
	}
	return broken, effects
}

// ofSQL says what a view or a trigger uses that will be missing, or returns "".
func (d *damage) ofSQL(o engine.UserObject) string {
	for _, name := range usersql.TablesIn(d.dialect, o.Text()) {
		t := d.catalog.Resolve(name, o)
		switch {
		case d.views[folded(t)]:
			return "it uses " + t.String() + ", which breaks"
		case t.Schema != "":
			continue
		case d.Removes(t.Name):
			return "it uses " + t.Name + ", which goes"
		}
		if reason := d.OfColumns(t.Name, o.Text()); reason != "" {
			return reason
		}
	}
	return ""
}

// planAttached chooses the indexes and triggers to put back, and lists those that go or break.
func (u *userPlan) planAttached(d *damage) (effects []Effect) {
	ddl := u.snapshot.next.ddl
	dropped, made, ours := objectNames(ddl.Drop), objectNames(ddl.Tables, ddl.Logic), objectNames(u.snapshot.next.earlier.Tables, u.snapshot.next.earlier.Logic)
	for _, o := range u.attached(d) {
		table, view := "TABLE"+strings.ToLower(o.Table), "VIEW"+strings.ToLower(o.Table)
		// A table that becomes a view takes neither its indexes nor its triggers along, and so the other way round.
		remade := (made[table] && !dropped[view] || made[view] && dropped[view]) && !d.Removes(o.Table)
		reason := cmp.Or(d.OfColumns(o.Table, o.Text()), d.ofSQL(o))
		switch {
		case !remade && (dropped[table] || dropped[view] || d.Removes(o.Table)):
			effects = append(effects, effectOn(o, "removed", "it goes with "+o.Table+", and was "+oneLine(o.SQL)))
		case reason != "" && o.Kind == "INDEX":
			effects = append(effects, effectOn(o, "removed", reason+"; it was "+oneLine(o.SQL)))
		case reason != "" && o.Kind != "TRIGGER":
			effects = append(effects, effectOn(o, "broken", reason+"; it was "+oneLine(o.SQL)))
		case reason != "" && (ours[table] || ours[view]):
			u.brokenTriggers = append(u.brokenTriggers, o)
			effects = append(effects, effectOn(o, "broken", reason+"; it was "+oneLine(o.SQL)))
		case reason != "":
			effects = append(effects, effectOn(o, "broken", reason))
		case remade:
			u.kept = append(u.kept, o)
		}
	}
	slices.SortStableFunc(effects, func(a, b Effect) int { return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Change, b.Change)) })
	return effects
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// errBroken names all that a migration breaks. It is nil if nothing does.
func (u *userPlan) errBroken(effects []Effect) error {
	var lines string
	for _, e := range effects {
		if e.Change == "broken" {
			lines += "\n  the " + strings.TrimPrefix(e.Kind, "user ") + " " + e.Name + ": " + e.Reason
		}
	}
	if lines == "" {
		return nil
	}
	return diag.New(diag.Schema, "the migration would break what you have added to %s:%s", u.snapshot.store, lines).
		Wrap(ErrBreaks).Fix("change or drop each of these first, or add --force; your own tables keep their rows")
}
