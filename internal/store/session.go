package store

import (
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/engine"
)

// session is a connection, and what the store remembers between its transactions.
type session struct {
	*engine.Conn
	// meta holds ontodb_meta, as it was last read.
	meta map[string]string
	// sent picks out the row of ontodb_change whose commit a lost node may have made.
	sent string
}

func (s *Store) connect(ctx context.Context) *session { return &session{Conn: s.engine.Connect(ctx)} }

// beginRead starts a transaction that sees one state of the schema and of the rows.
func (s *Store) beginRead(c *session) {
	c.Exec(s.dialect.Begin(false)...)
	c.KeepSchema(metaTable)
}

const metaTable = "ontodb_meta"

// graphPrefix begins the names of the objects of free-form graphs.
const graphPrefix = "ontodb_graph"

// inventory lists what the database holds, but for the objects of free-form graphs, which no ontology's command may touch or mind.
func (c *session) inventory() []engine.Object {
	return slices.DeleteFunc(c.Inventory(), func(o engine.Object) bool { return strings.HasPrefix(o.Name, graphPrefix) })
}

// writing runs work on one session, and again on another if its node is lost.
// [Store.transact] then finds out whether that node's last commit took effect.
func (s *Store) writing(ctx context.Context, work func(*session) error) error {
	sent := ""
	return s.engine.Persist(ctx, func() error {
		c := s.connect(ctx)
		defer c.Close()
		c.sent = sent
		defer func() { sent = c.sent }()
		return work(c)
	})
}

// excludeCommands keeps ontodb's other commands out, and gates the triggers off where that outlasts a transaction, until release is called.
func (s *Store) excludeCommands(c *session) (release func()) {
	unlock := c.LockCommands()
	if !s.can.SessionGate {
		return unlock
	}
	c.Exec(s.dialect.Gate(true))
	return func() {
		c.Undo(s.dialect.Gate(false))
		unlock()
	}
}

// noteSent remembers a change that is about to commit. Another command may get its number, but not its microsecond too.
func (s *Store) noteSent(c *session, change int64) {
	if s.can.Failover {
		var at string
		where := "change_no = " + itoa(change)
		c.Each("SELECT made_at FROM ontodb_change WHERE "+where, func() { c.sent = where + " AND made_at = " + s.dialect.Text(at) }, &at)
	}
}

// arrived reports whether the change that was last sent is in the database. Under the lock, no commit is still on its way.
func (c *session) arrived() (found bool) {
	if c.sent != "" {
		c.Each("SELECT count(*) FROM ontodb_change WHERE "+c.sent, nil, &found)
	}
	return found
}
