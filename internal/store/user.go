package store

import (
	"errors"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/usersql"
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
	// PostgreSQL has more, such as "user grant" and "user policy".
	Kind, Name, Reason string
}

func effectOn(o engine.UserObject, change, reason string) Effect {
	return Effect{change, "user " + strings.ToLower(o.Kind), o.FullName().String(), reason}
}

// userPlan is what a change must do for the user's own objects. Until protect fills it in, it does nothing.
type userPlan struct {
	snapshot *Snapshot
	// keys stand after the change, and brokenKeys do not.
	keys, brokenKeys []*usersql.Key
	// kept are the indexes and triggers to put back on what is made anew.
	kept []engine.UserObject
	// brokenTriggers are on ontodb's tables that stay, where they would fail every write.
	brokenTriggers []engine.UserObject
	// brokenViews use what goes.
	brokenViews []engine.UserObject
	// statements carry out the actions of the keys.
	statements []string
	// erased holds the facts that those statements delete too.
	erased map[reason.Triple]bool
	// binding is nil unless the engine binds objects to what they use.
	binding *bindingPlan
}

// protect plans what a change does to the user's own objects, and lists that in its Effects. It only reads, and fails if they refuse the change.
func (u *userPlan) protect(change *Delta) error {
	*u = userPlan{snapshot: u.snapshot}
	reshapes := u.snapshot.next.ddl != nil && !u.snapshot.next.ddl.IsEmpty()
	if !reshapes && len(change.Deleted)+len(change.StaleNulls) == 0 {
		return nil
	}
	var dropped []string
	if reshapes {
		dropped = usersql.Dropped(u.snapshot.next.ddl)
	}
	catalog := u.snapshot.session.UserCatalog()
	u.keys = catalog.Keys(u.factTables, dropped)
	u.binding = newBindingPlan(catalog)
	if reshapes {
		change.Effects = u.planObjects(catalog)
		if err := u.errObstacles(); err != nil {
			return err
		}
	}
	if err := u.errBroken(change.Effects); err != nil && !change.Force {
		return err
	}
	rows, err := u.planRows(change)
	change.Effects = append(change.Effects, rows...)
	return err
}

// followKeys runs the statements that the user's keys ask of a change. The engine itself may refuse one, for a key that the plan could not see.
func (u *userPlan) followKeys() {
	if u.snapshot.session.Err == nil {
		u.snapshot.exec(u.statements...)
		u.explainUnseen()
	}
}

// explainUnseen gives a remedy to the engine's refusal, if it has made one.
func (u *userPlan) explainUnseen() {
	if u.snapshot.session.Failed(engine.Referenced) {
		u.snapshot.session.Err = diag.New(diag.Database, "a foreign key in a table that this account cannot see forbids the change: %v", u.snapshot.session.Err).
			Wrap(ErrReferenced).Fix("run the command as an account that can read that table, and it names the row")
	}
}

// factTables returns the names of the stored tables of facts.
func (u *userPlan) factTables() map[string]bool {
	names := u.snapshot.schema.PackedTables()
	if u.snapshot.Packed() {
		return names
	}
	for _, r := range u.snapshot.Program.Relations() {
		names[u.snapshot.schema.FactTable(r)] = true
	}
	return names
}
