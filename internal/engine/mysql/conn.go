package mysql

import (
	"context"
	"database/sql"
	"time"

	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// conn implements [engine.Operations].
type conn struct {
	*engine.Session
	schema string
	// pool is the one that the connection came from, and so reaches the same node.
	pool *sql.DB
	// clustered says that the node is one of a Galera cluster.
	clustered bool
	// turn, if set, holds the transaction that keeps other commands out of the cluster.
	turn *engine.Session
	// ownNodes, if set, serve this connection alone, and are closed with it.
	ownNodes *nodes
	// atClose, if set, makes the connection fit for its next user.
	atClose func()
}

func failedConn(ctx context.Context, err error) *conn {
	c := &conn{Session: engine.NewSession(ctx, classify)}
	c.Err = err
	return c
}

func (c *conn) Close() {
	if c.atClose != nil {
		c.atClose()
	}
	if c.turn != nil {
		leaveTurn(c.turn)
	}
	c.Release()
	if c.ownNodes != nil {
		_ = c.ownNodes.Close()
	}
}

// stopGrace is how long a server has to act on a request to stop a query.
const stopGrace = 2 * time.Second

// Watch kills the query from another connection, since the driver would only hang up and leave it running.
// The server hears of a deadline too, in case this process dies first.
func (c *conn) Watch() (release func()) {
	if c.Ctx.Done() == nil {
		return func() {}
	}
	limit := c.serverLimit()
	if limit > 0 {
		c.Exec(dialect.Deadline(limit))
	}
	var kill string
	c.Each(dialect.Interrupt(), nil, &kill)
	begun := c.Err == nil
	return func() {
		if begun {
			c.killIfCancelled(kill)
		}
		if limit > 0 {
			c.Undo(dialect.Deadline(0))
		}
	}
}

// serverLimit is the time that the server is to allow a statement, or 0 for any.
func (c *conn) serverLimit() time.Duration {
	deadline, limited := c.Ctx.Deadline()
	if !limited {
		return 0
	}
	return max(time.Until(deadline), 0) + stopGrace
}

func (c *conn) killIfCancelled(kill string) {
	if c.Ctx.Err() == nil {
		return
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(c.Ctx), stopGrace)
	defer cancel()
	// This fails if the query has ended by itself.
	_, _ = c.pool.ExecContext(ctx, kill)
}

func (c *conn) BeginWrite(lock string) {
	if c.clustered {
		c.beginInCluster(lock)
		return
	}
	c.Exec(dialect.Begin(true)...)
	c.Exec(lock)
}

// commandLock is the named lock for which the commands on one schema queue.
const commandLock = "CONCAT('ontodb ', LEFT(SHA2(DATABASE(), 256), 40))"

func (c *conn) LockCommands() (unlock func()) {
	if c.clustered {
		c.LockCluster()
		return func() {}
	}
	c.Exec("DO GET_LOCK(" + commandLock + ", 86400)")
	return func() { c.Undo("DO RELEASE_LOCK(" + commandLock + ")") }
}

func (c *conn) Install(objects []sqlgen.Object) {
	for _, o := range objects {
		c.Exec(o.SQL)
	}
}

func (c *conn) Bulk(fill func(sqlgen.Rows)) { c.InsertRows(dialect, fill) }

// SkipTriggers has nothing to do: a server keeps its triggers compiled.
func (*conn) SkipTriggers() (restore func()) { return func() {} }

func (*conn) KeepSchema(string)     {}
func (*conn) KeepOutReaders(string) {}

func (c *conn) DropIfEmpty() {
	if len(c.Inventory()) == 0 {
		c.Exec("DROP DATABASE " + dialect.Name(c.schema))
	}
}

func (c *conn) Integers(query string, width int, visit func(row []int64)) {
	c.ScanIntegers(query, width, visit)
}

// TryDDL first drops what is not there, so that it makes nothing that it could not drop.
func (c *conn) TryDDL() {
	drops := []string{"DROP PROCEDURE IF EXISTS ontodb_trial", "DROP VIEW IF EXISTS ontodb_trial_view", "DROP TABLE IF EXISTS ontodb_trial_child, ontodb_trial"}
	c.Exec(drops...)
	if c.Err != nil {
		return
	}
	c.Exec("CREATE TABLE ontodb_trial (id INT PRIMARY KEY, n INT) COMMENT='ontodb'",
		"CREATE TABLE ontodb_trial_child (id INT PRIMARY KEY, FOREIGN KEY (id) REFERENCES ontodb_trial (id)) COMMENT='ontodb'",
		"CREATE INDEX n ON ontodb_trial (n)",
		"ALTER TABLE ontodb_trial COMMENT='ontodb'",
		"CREATE TRIGGER ontodb_trial BEFORE INSERT ON ontodb_trial FOR EACH ROW SET NEW.n = 0",
		"CREATE VIEW ontodb_trial_view AS SELECT id FROM ontodb_trial",
		"CREATE PROCEDURE ontodb_trial() DO 0")
	c.Undo(drops...)
}

func (*conn) Shrink() {}
