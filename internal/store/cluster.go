package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"math/rand/v2"
	"net"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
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

// takeTurn waits until no other command writes on any node, and keeps them out until c is closed.
// DDL would end the transaction that does so, so that has a connection of its own, to the same node.
func (s *Store) takeTurn(c *session) {
	if c.err != nil || !c.clustered {
		return
	}
	t := &session{ctx: c.ctx}
	t.conn, t.err = c.node.Conn(c.ctx)
	t.exec(streamRows, streamAtOnce, "SET SESSION wait_timeout = 604800")
	take := func() {
		t.exec(s.dialect.Begin(true)...)
		t.exec("INSERT INTO " + turnTable + " VALUES (1)")
	}
	if t.contend(take); isMissingTable(t.err) {
		t.err = nil
		if t.exec("CREATE TABLE IF NOT EXISTS " + turnTable + " (id INT PRIMARY KEY) ENGINE=InnoDB COMMENT='ontodb'"); serverError(t.err, 1142) {
			// An account that runs no DDL is safe with the row of ontodb_lock alone.
			t.leaveTurn()
			t = nil
		} else {
			t.contend(take)
		}
	}
	if c.turn = t; t != nil {
		c.err = t.err
	}
	c.exec(streamRows, streamInBulk)
}

func (t *session) leaveTurn() {
	t.undo("ROLLBACK", streamInBulk)
	t.close()
}

// checkTurn fails a session whose turn has been taken from it.
func (c *session) checkTurn() {
	if c.err == nil && c.turn != nil {
		if c.turn.exec("DO 0"); c.turn.err != nil {
			c.err = errors.Join(errTurnLost, c.ctx.Err())
		}
	}
}

// maxContests bounds the tries at a row that other nodes keep winning. Each costs only a round trip.
const maxContests = 200

// contend runs the first statements of a transaction, and again while a write on another node beats them.
func (c *session) contend(begin func()) {
	if c.err != nil {
		return
	}
	begin()
	for attempt := 1; lostRace(c.err) && attempt < maxContests; attempt++ {
		c.undo("ROLLBACK")
		c.err = pause(c.ctx, min(attempt, 3))
		begin()
	}
}

// pause waits about twice as long with each attempt, from 10 ms up to 2 s. Chance keeps rivals from meeting again.
func pause(ctx context.Context, attempt int) error {
	limit := 10 * time.Millisecond << min(attempt, 8)
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(limit/4 + rand.N(limit/2)):
		return nil
	}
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

// failsOver reports whether work that ended in an error is to start again on a new connection.
func (s *Store) failsOver(err error) bool {
	var none *noNodeError
	return errors.Is(err, errTurnLost) || len(s.nodes.all) > 1 && isLost(err) && !errors.As(err, &none)
}

// persist runs work, and again if its node is lost. The work must be safe to repeat.
func (s *Store) persist(ctx context.Context, work func() error) error {
	for attempt := 1; ; attempt++ {
		err := work()
		if !s.failsOver(err) || attempt == maxAttempts {
			return err
		}
		s.nodes.forget()
		if err := pause(ctx, attempt); err != nil {
			return err
		}
	}
}

// writing is persist for work on one session, in which [Store.transact] finds
// out whether a lost node's last commit took effect.
func (s *Store) writing(ctx context.Context, work func(*session) error) error {
	sent := ""
	return s.persist(ctx, func() error {
		c := s.connect(ctx)
		defer c.close()
		c.sent = sent
		defer func() { sent = c.sent }()
		return work(c)
	})
}

// noteSent remembers a change that is about to commit. Another command may get its number, but not its microsecond too.
func (s *Store) noteSent(c *session, change int64) {
	if len(s.nodes.all) > 1 {
		var at string
		where := "change_no = " + itoa(change)
		c.each("SELECT made_at FROM ontodb_change WHERE "+where, func() { c.sent = where + " AND made_at = " + s.dialect.Text(at) }, &at)
	}
}

// arrived reports whether the change that was last sent is in the database. Under the lock, no commit is still on its way.
func (c *session) arrived() (found bool) {
	if c.sent != "" {
		c.each("SELECT count(*) FROM ontodb_change WHERE "+c.sent, nil, &found)
	}
	return found
}
