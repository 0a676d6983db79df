package mysql

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"net"
	"strings"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb/internal/engine"
)

// In a Galera cluster a lock holds on its own node only, and of two transactions
// that wrote one row the later fails as it commits. That keeps SQL clients right,
// since each writes the row of ontodb_lock. A command needs more: a stream of
// small writes must not undo its long transaction again and again, and no other
// command may run DDL beside its own. Streaming replication gives both. It sends
// a transaction to all nodes in fragments, whose row locks then hold everywhere,
// and which commit or vanish together. It also lifts wsrep_max_ws_size.
const (
	// In a table with triggers each fragment repeats its statement's text. Were
	// fragments counted in bytes, a long statement would send one for every row.
	streamRows   = "SET SESSION wsrep_trx_fragment_unit = 'rows'"
	streamAtOnce = "SET SESSION wsrep_trx_fragment_size = 1"
	streamInBulk = "SET SESSION wsrep_trx_fragment_size = LEAST(@@wsrep_max_ws_size DIV 1024, 30000)"

	// turnTable stays empty: a command inserts its one row, and never commits.
	turnTable = "ontodb_turn"
)

// errTurnLost says that the cluster let another command in.
var errTurnLost = errors.New("the cluster ended this command's turn to write")

// LockCluster takes the turn to write. DDL would end the transaction that holds it, so that has a connection of its own, to the same node.
func (c *conn) LockCluster() {
	if c.Err != nil || !c.clustered {
		return
	}
	c.turn = takeTurn(c.Ctx, c.pool)
	if c.turn != nil {
		c.Err = c.turn.Err
	}
	c.Exec(streamRows, streamInBulk)
}

// takeTurn waits until no other command writes on any node. It returns nil for an account that cannot
// make the table of turns: one that runs no DDL is safe with the row of ontodb_lock alone.
func takeTurn(ctx context.Context, pool *sql.DB) *engine.Session {
	turn := engine.NewSession(ctx, classify)
	turn.SQL, turn.Err = pool.Conn(ctx)
	turn.Exec(streamRows, streamAtOnce, "SET SESSION wait_timeout = 604800")
	insert := func() {
		turn.Exec(dialect.Begin(true)...)
		turn.Exec("INSERT INTO " + turnTable + " VALUES (1)")
	}
	turn.Contend(insert)
	if !turn.Failed(engine.NoTable) {
		return turn
	}
	turn.Err = nil
	turn.Exec("CREATE TABLE IF NOT EXISTS " + turnTable + " (id INT PRIMARY KEY) ENGINE=InnoDB COMMENT='ontodb'")
	if serverError(turn.Err, errTableDenied) {
		leaveTurn(turn)
		return nil
	}
	turn.Contend(insert)
	return turn
}

func leaveTurn(turn *engine.Session) {
	turn.Undo("ROLLBACK", streamInBulk)
	turn.Release()
}

// checkTurn fails a connection whose turn has been taken from it.
func (c *conn) checkTurn() {
	if c.Err != nil || c.turn == nil {
		return
	}
	c.turn.Exec("DO 0")
	if c.turn.Err != nil {
		c.Err = errors.Join(errTurnLost, c.Ctx.Err())
	}
}

// beginInCluster sends the lock to all nodes at once, and what follows it in large fragments.
func (c *conn) beginInCluster(lock string) {
	c.checkTurn()
	c.Contend(func() {
		c.Exec(streamRows, streamAtOnce)
		c.Exec(dialect.Begin(true)...)
		c.Exec(lock, streamInBulk)
	})
}

// isLost reports whether a node has gone, or has stopped taking work, so that another might do better.
func isLost(err error) bool {
	var (
		server  *mysql.MySQLError
		network *net.OpError
	)
	if errors.As(err, &server) {
		// The last is a commit that the cluster neither confirmed nor found in conflict.
		return server.Number == errNotReady || server.Number == errShutdown || server.Number == errKilled ||
			server.Number == errInCommit && strings.Contains(server.Message, "COMMIT")
	}
	return errors.Is(err, mysql.ErrInvalidConn) || errors.Is(err, driver.ErrBadConn) || errors.Is(err, sql.ErrConnDone) || errors.As(err, &network)
}

func (db *database) FailsOver(err error) bool {
	var none *noNodeError
	return errors.Is(err, errTurnLost) || len(db.nodes.all) > 1 && isLost(err) && !errors.As(err, &none)
}

func (db *database) Persist(ctx context.Context, work func() error) error {
	for attempt := 1; ; attempt++ {
		err := work()
		if !db.FailsOver(err) || attempt == engine.MaxAttempts {
			return err
		}
		db.nodes.forget()
		db.readers.forget()
		if err := engine.Pause(ctx, attempt); err != nil {
			return err
		}
	}
}
