package store

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// keptSetting is the row of ontodb_meta that holds the user's indexes and triggers while a migration has dropped their tables.
// It is written only where DDL is not transactional, so that a migration may be cut short between any two statements.
const keptSetting = "user_objects"

// attached returns the user's triggers, the indexes of the tables that a migration drops, and what an interrupted one had yet to put back.
func (u *userPlan) attached(d *damage) []engine.UserObject {
	var dropped []string
	for _, o := range u.snapshot.next.ddl.Drop {
		if o.Kind == "TABLE" {
			dropped = append(dropped, o.Name)
		}
	}
	all := d.catalog.Attached(usersql.Dropped(u.snapshot.next.ddl), d.Losses)
	for _, o := range u.saved() {
		// A table is made with its indexes, so one that still stands has all that the user wants.
		present := slices.ContainsFunc(all, func(p engine.UserObject) bool { return p.Kind == o.Kind && p.Name == o.Name })
		if o.Kind == "INDEX" && !slices.Contains(dropped, o.Table) || o.Kind == "TRIGGER" && !present {
			all = append(all, o)
		}
	}
	return all
}

func (u *userPlan) saved() (objects []engine.UserObject) {
	if text := u.snapshot.meta[keptSetting]; text != "" && u.snapshot.Interrupted && u.snapshot.session.Err == nil {
		u.snapshot.session.Err = json.Unmarshal([]byte(text), &objects)
	}
	return objects
}

// detach comes before a migration's first DDL. It saves what is to be put back, and drops the
// keys that are broken and the triggers that would fail the migration's own writes.
func (u *userPlan) detach() {
	catalog := u.snapshot.session.UserCatalog()
	for _, o := range u.kept {
		catalog.PrepareRestore(o, u.snapshot.next.ddl.Tables)
	}
	if len(u.kept) > 0 && !u.snapshot.store.can.TransactionalDDL && u.snapshot.session.Err == nil {
		var text []byte
		text, u.snapshot.session.Err = json.Marshal(u.kept)
		u.snapshot.exec(u.snapshot.setting(keptSetting, string(text))...)
	}
	for _, k := range u.brokenKeys {
		catalog.DropKey(k)
	}
	for _, o := range u.brokenTriggers {
		u.snapshot.exec(u.snapshot.schema.Dialect.Drop(sqlgen.Object{Kind: o.Kind, Name: o.Name, Table: o.Table}))
	}
	u.setAside()
}

// restore comes after a migration's last DDL. If an object cannot be made again, the error names it.
func (u *userPlan) restore() {
	c := u.snapshot.session
	catalog := c.UserCatalog()
	for _, o := range u.kept {
		if c.Err != nil {
			return
		}
		catalog.Restore(o)
		if c.Err != nil && c.Ctx.Err() == nil {
			c.Err = diag.New(diag.Schema, "your %s %s cannot be put back on %s: %v", strings.ToLower(o.Kind), o.Name, o.Table, c.Err).Wrap(c.Err)
		}
	}
	if u.binding != nil {
		u.binding.putBack()
	}
}
