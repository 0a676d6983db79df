package engine

import (
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// UserCatalog finds the objects that ontodb did not make, and carries them through a migration.
// It may remember what it has read, so each step of a migration takes a new one. It leaves its errors in the session.
type UserCatalog interface {
	// Keys returns the user's foreign keys, those between their own tables too. A key on one of ontodb's
	// fact tables matters only if that is among the dropped. Naming those tables is put off until it is needed.
	Keys(factTables func() map[string]bool, dropped []string) []*usersql.Key
	// SeesAllKeys reports whether Keys can have missed none for lack of a right.
	SeesAllKeys() bool
	// Checked returns the statements that run some others while the engine itself enforces every key.
	// It is needed only where SeesAllKeys can be false.
	Checked(statements []string) []string
	// PrimaryKey returns the columns of a table's primary key.
	PrimaryKey(table usersql.TableName) []string
	// Collations are those to compare a key's columns by, if they may not be their own.
	Collations(key *usersql.Key) []string

	// Columns returns those that one of ontodb's tables has now.
	Columns(table string) []string
	// Attached returns the triggers, and the indexes of at least the tables that a migration drops.
	Attached(dropped []string, losses *usersql.Losses) []UserObject
	// Views returns the views that may read ontodb's schema, which may include ontodb's own.
	Views() []UserObject
	// Resolve says which table a name stands for in an object's SQL.
	Resolve(name usersql.TableName, in UserObject) usersql.TableName

	// DropKey removes a key, if the engine can.
	DropKey(key *usersql.Key)
	// PrepareRestore comes before a migration's first DDL. It fails if the object could not be put back,
	// and may write it into the definition of one of the tables that are to be made.
	PrepareRestore(o UserObject, tables []sqlgen.Object)
	// Restore comes after the last DDL, and makes the object again unless its table has brought it along.
	Restore(o UserObject)
}

// Binding is the [UserCatalog] of an engine that binds objects to what they use. Such an engine drops nothing that
// another object depends on, keeps no broken view, forgets the grants on what it drops, and never lets its foreign keys be turned off.
// Its DDL is transactional, and these methods are called within the migration's transaction.
type Binding interface {
	// Dependents lists the objects of ontodb's schema that depend on some others, and would not go along with those.
	Dependents(dropped []sqlgen.Object) []drift.Key
	// Obstacles describes what depends on some objects, and could not be put back after they are dropped.
	Obstacles(dropped []sqlgen.Object) []string
	// SetAside drops some keys, and all that depends on the objects which are about to be dropped. PutBack comes
	// after the last DDL. It makes those again, but for the broken views, and gives what was made anew its former grants.
	SetAside(dropped []sqlgen.Object, keys []*usersql.Key, broken []UserObject) (putBack func())
	// AsOwner runs DDL in the name of the account that owns ontodb's tables.
	AsOwner(ddl func())
	// CheckKeys makes the checks that wait for the commit. No table that has one pending can be altered.
	CheckKeys()
}

// UserObject is an index, a trigger, a view or the like that ontodb did not make. A migration may store it as JSON.
type UserObject struct {
	Kind string `json:"kind"`
	// Schema is empty for ontodb's own.
	Schema string `json:"schema,omitempty"`
	Name   string `json:"name"`
	// Table is what an index or a trigger is on.
	Table string `json:"table"`
	// SQL is empty if the account may not read it.
	SQL string `json:"sql"`
	// Body is that of the function which a trigger calls, where the trigger has none of its own.
	Body string `json:"body,omitempty"`
	// Mode holds any settings that a trigger keeps from its making, as MySQL's do their sql_mode.
	Mode string `json:"mode,omitempty"`
}

// FullName is the object's name with its schema.
func (o UserObject) FullName() usersql.TableName {
	return usersql.TableName{Schema: o.Schema, Name: o.Name}
}

// Text is all the SQL that may name what the object uses.
func (o UserObject) Text() string { return o.SQL + ";\n" + o.Body }
