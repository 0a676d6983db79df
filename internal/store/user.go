package store

import (
	"errors"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// The reasons for which the user's own objects refuse a change.
var (
	ErrReferenced = errors.New("a row of the user's refers to a row that would go")
	ErrBreaks     = errors.New("the migration would break a key, view or trigger of the user's")
)

// Effect is something that a change does to a row or an object of the user's own.
type Effect struct {
	// Change is "removed", "changed" or "broken".
	Change string
	// Kind is "user row", "user key", "user column", "user view", "user index" or "user trigger".
	Kind, Name, Reason string
}

// userObject is an index, a trigger or a view that ontodb did not make. A server's migration stores it as JSON.
type userObject struct {
	Kind string `json:"kind"`
	// Schema is empty for ontodb's own.
	Schema string `json:"schema,omitempty"`
	Name   string `json:"name"`
	// Table is what an index or a trigger is on.
	Table string `json:"table"`
	// SQL is empty if the account may not read it. Mode is the sql_mode of a server's trigger.
	SQL  string `json:"sql"`
	Mode string `json:"mode,omitempty"`
}

func (o userObject) fullName() sqlgen.TableName {
	return sqlgen.TableName{Schema: o.Schema, Name: o.Name}
}

func (o userObject) effect(change, reason string) Effect {
	return Effect{change, "user " + strings.ToLower(o.Kind), o.fullName().String(), reason}
}

// userCatalog is how one engine finds the user's own objects, and carries them through a migration.
type userCatalog interface {
	// keys returns the user's foreign keys, those between their own tables too.
	keys() []*sqlgen.UserKey
	primaryKey(sqlgen.TableName) []string
	// collations are those to compare a key's columns by, if they may not be their own.
	collations(*sqlgen.UserKey) []string
	// planUnseen adds to the plan what honours the keys that the account cannot see.
	planUnseen(*Change)

	// columns returns those of one of ontodb's tables.
	columns(table string) []string
	// attached returns the triggers, and the indexes of at least the tables that the migration drops.
	attached(*sqlgen.Losses) []userObject
	// views returns the views that may read ontodb's schema, which may include ontodb's own.
	views() []userObject
	// resolve says which table a name stands for in an object's SQL.
	resolve(name sqlgen.TableName, in userObject) sqlgen.TableName
	// detach comes before a migration's first DDL, and reattach after its last.
	detach()
	reattach()
}

func (v *Snapshot) userCatalog() userCatalog {
	if v.schema.Dialect == sqlgen.SQLite {
		return sqliteCatalog{Snapshot: v}
	}
	return &mysqlCatalog{Snapshot: v, definitions: map[sqlgen.TableName]string{}}
}

// userPlan is what a change must do for the user's own objects. Its zero value does nothing.
type userPlan struct {
	// keys stand after the change, and brokenKeys do not.
	keys, brokenKeys []*sqlgen.UserKey
	// kept are the indexes and triggers to put back on what is made anew.
	kept []userObject
	// brokenTriggers are on ontodb's tables that stay, where they would fail every write.
	brokenTriggers []userObject
	// statements carry out the actions of the keys.
	statements []string
	// erased holds the facts that those statements delete too.
	erased map[reason.Triple]bool
}

// protect plans what a change does to the user's own objects, and lists that in its Effects. It only reads, and fails if they refuse the change.
func (v *Snapshot) protect(change *Change) error {
	v.user = userPlan{}
	reshapes := v.next.ddl != nil && !v.next.ddl.IsEmpty()
	if !reshapes && len(change.Deleted)+len(change.StaleNulls) == 0 {
		return nil
	}
	catalog := v.userCatalog()
	v.user.keys = catalog.keys()
	if reshapes {
		change.Effects = v.planObjects(catalog)
	}
	if err := v.errBroken(change.Effects); err != nil && !change.Force {
		return err
	}
	rows, err := v.planRows(change)
	change.Effects = append(change.Effects, rows...)
	return err
}

// followKeys runs the statements that the user's keys ask of a change. The engine itself may refuse one, for a key that the plan could not see.
func (v *Snapshot) followKeys() {
	v.exec(v.user.statements...)
	if v.session.Failed(engine.Referenced) {
		v.session.Err = diag.New(diag.Database, "a foreign key in a table that this account cannot see forbids the change: %v", v.session.Err).
			Wrap(ErrReferenced).Fix("run the command as an account that can read that table, and it names the row")
	}
}

// factTables returns the names of the stored tables of facts.
func (v *Snapshot) factTables() map[string]bool {
	names := map[string]bool{}
	for _, r := range v.Program.Relations() {
		names[v.schema.FactTable(r)] = true
	}
	return names
}
