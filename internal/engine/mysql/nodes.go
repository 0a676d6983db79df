package mysql

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb/internal/engine"
)

// nodes holds the connections to each host of a target.
type nodes struct {
	all []*node
	// current is the node that answered last. Staying with it spares each connection the wait for a dead one.
	current atomic.Int32
	// kept is how many idle connections a node keeps, or 0 for the default.
	kept atomic.Int32
}

type node struct {
	host string
	// The connections of outside are in no schema.
	pool, outside *sql.DB
	// alone says that it is known to be in no cluster.
	alone atomic.Bool
}

const (
	// connectTimeout is how long a host has to accept a connection.
	connectTimeout = 10 * time.Second
	// readyTimeout is how long a cluster has to agree on its members, which by default takes some 6 seconds after a crash.
	readyTimeout = 30 * time.Second
)

// openNodes connects to nothing yet. Given statements, each connection to the schema is a [readerConn] that has run them.
func (t *target) openNodes(session ...string) (*nodes, error) {
	secure, optional, err := t.secure()
	if err != nil {
		return nil, err
	}
	n := &nodes{}
	for _, host := range t.hosts {
		c := mysql.NewConfig()
		c.DBName = t.schema
		c.Net, c.Addr, c.Timeout, c.Logger = "tcp", host, connectTimeout, &mysql.NopLogger{}
		c.TLS, c.AllowFallbackToPlaintext, c.InterpolateParams = secure.Clone(), optional, true
		c.AllowCleartextPasswords = t.allowsCleartext()
		if socket := t.options["socket"]; socket != "" {
			c.Net, c.Addr = "unix", socket
			if c.TLS != nil {
				c.TLS.ServerName = "localhost"
			}
		}
		inside, err := t.connector(c)
		c.DBName = ""
		outside, outsideErr := t.connector(c)
		if err := cmp.Or(err, outsideErr); err != nil {
			return nil, errors.Join(err, n.Close())
		}
		n.all = append(n.all, &node{host: host, pool: sql.OpenDB(configuring{inside, session}), outside: sql.OpenDB(configuring{outside, nil})})
	}
	return n, nil
}

// Close ends the connections. One fails to close only if its server has gone, and has then ended too.
func (n *nodes) Close() error {
	for _, node := range n.all {
		_, _ = node.pool.Close(), node.outside.Close()
	}
	return nil
}

// keep has each node keep so many idle connections, for a while.
func (n *nodes) keep(idle int) {
	n.kept.Store(int32(idle))
	for _, node := range n.all {
		node.pool.SetMaxIdleConns(idle)
		node.pool.SetConnMaxIdleTime(engine.IdleTime)
	}
}

// forget ends the idle connections, whose node or schema may have gone.
func (n *nodes) forget() {
	const idleByDefault = 2
	for _, node := range n.all {
		node.pool.SetMaxIdleConns(0)
		node.pool.SetMaxIdleConns(max(idleByDefault, int(n.kept.Load())))
	}
}

// connect picks the first node that is ready. It waits for one only if some node says that it is not ready yet.
func (n *nodes) connect(ctx context.Context) *conn {
	deadline := time.Now().Add(readyTimeout)
	for attempt := 1; ; attempt++ {
		none, waits, first := &noNodeError{}, false, int(n.current.Load())
		for i := range n.all {
			at := (first + i) % len(n.all)
			c := n.all[at].connect(ctx, len(n.all) > 1)
			if c.Err == nil {
				n.current.Store(int32(at))
				return c
			}
			// A causal read times out on a node that is far behind.
			unready := serverError(c.Err, errNotReady) || serverError(c.Err, errLockTimeout) || serverError(c.Err, errDeadlock)
			var answer *mysql.MySQLError
			refused := errors.As(c.Err, &answer) && !isLost(c.Err) && answer.Number != errTooManyClients
			if ctx.Err() != nil || !unready && (refused || len(n.all) == 1) {
				return c
			}
			c.Close()
			waits = waits || unready
			none.hosts, none.causes = append(none.hosts, n.all[at].host), append(none.causes, c.Err)
		}
		if !waits || time.Now().After(deadline) {
			return failedConn(ctx, none)
		}
		if err := engine.Pause(ctx, attempt); err != nil {
			return failedConn(ctx, err)
		}
	}
}

// connect connects to this node. In a cluster, each transaction then sees all that any node had committed when it began.
func (n *node) connect(ctx context.Context, hasOthers bool) *conn {
	c := n.take(ctx, n.pool, hasOthers)
	if serverError(c.Err, errUnknownSchema) {
		// A login does not wait for what another node has just created.
		outside := n.take(ctx, n.outside, hasOthers)
		outside.Close()
		if isLost(outside.Err) {
			c.Err = outside.Err
		} else if outside.clustered {
			c = n.take(ctx, n.pool, hasOthers)
		}
	}
	return c
}

// take gets a connection from one of the node's pools, and finds out whether the node is in a cluster.
func (n *node) take(ctx context.Context, pool *sql.DB, hasOthers bool) *conn {
	c := &conn{Session: engine.NewSession(ctx, classify), pool: pool}
	if hasOthers {
		// A node that hangs still accepts connections.
		var cancel context.CancelFunc
		c.Ctx, cancel = context.WithTimeout(ctx, connectTimeout)
		defer cancel()
	}
	c.SQL, c.Err = pool.Conn(c.Ctx)
	if !n.alone.Load() {
		c.Each("SELECT @@wsrep_on", nil, &c.clustered)
		if serverError(c.Err, errUnknownVariable) {
			c.Err = nil
		}
		n.alone.Store(c.Err == nil && !c.clustered)
	}
	if errors.Is(c.Err, context.DeadlineExceeded) && ctx.Err() == nil {
		c.Err = fmt.Errorf("no answer in %v", connectTimeout)
	}
	c.Ctx = ctx
	if c.clustered {
		// A node that is cut off from the majority, or still joining, refuses to begin. TOI has DDL reach every node.
		c.Exec("SET SESSION wsrep_sync_wait = 15, wsrep_dirty_reads = 0, wsrep_osu_method = 'TOI'", "START TRANSACTION", "ROLLBACK")
	}
	return c
}

// noNodeError says why each host would not do.
type noNodeError struct {
	hosts  []string
	causes []error
}

func (e *noNodeError) Error() string {
	text := "no host is ready"
	for i, host := range e.hosts {
		text += fmt.Sprintf("\n  %s: %v", host, e.causes[i])
	}
	return text
}

func (e *noNodeError) Unwrap() []error { return e.causes }
