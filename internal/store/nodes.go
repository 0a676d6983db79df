package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"sync/atomic"
	"time"

	"github.com/go-sql-driver/mysql"
	_ "modernc.org/sqlite" // registers the driver
)

// nodes holds the connections to each host of a target, or to its file.
type nodes struct {
	all []*node
	// current is the node that answered last. Staying with it spares each connection the wait for a dead one.
	current atomic.Int32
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

// open connects to nothing yet. For a file, mode is SQLite's: ro, rw or rwc.
func (t target) open(mode string) (*nodes, error) {
	if t.server == nil {
		// A writer queues behind another for up to a day.
		u := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute(t.path)), "/"), RawQuery: "mode=" + mode + "&_pragma=busy_timeout(86400000)"}
		pool, err := sql.Open("sqlite", u.String())
		file := &node{pool: pool}
		file.alone.Store(true)
		return &nodes{all: []*node{file}}, err
	}
	secure, optional, err := t.server.secure()
	if err != nil {
		return nil, err
	}
	n := &nodes{}
	for _, host := range t.server.hosts {
		c := mysql.NewConfig()
		c.DBName = t.server.DBName
		c.Net, c.Addr, c.Timeout, c.Logger = "tcp", host, connectTimeout, &mysql.NopLogger{}
		c.TLS, c.AllowFallbackToPlaintext, c.InterpolateParams = secure.Clone(), optional, true
		c.AllowCleartextPasswords = t.server.allowsCleartext()
		if socket := t.server.options["socket"]; socket != "" {
			if c.Net, c.Addr = "unix", socket; c.TLS != nil {
				c.TLS.ServerName = "localhost"
			}
		}
		inside, err := t.server.connector(c)
		c.DBName = ""
		outside, outsideErr := t.server.connector(c)
		if err := cmp.Or(err, outsideErr); err != nil {
			return nil, errors.Join(err, n.Close())
		}
		n.all = append(n.all, &node{host: host, pool: sql.OpenDB(configuring{inside}), outside: sql.OpenDB(configuring{outside})})
	}
	return n, nil
}

// Close ends the connections.
func (n *nodes) Close() (err error) {
	for _, node := range n.all {
		if err = errors.Join(err, node.pool.Close()); node.outside != nil {
			err = errors.Join(err, node.outside.Close())
		}
	}
	return err
}

// forget ends the idle connections, whose node or schema may have gone.
func (n *nodes) forget() {
	const idleByDefault = 2
	for _, node := range n.all {
		node.pool.SetMaxIdleConns(0)
		node.pool.SetMaxIdleConns(idleByDefault)
	}
}

// session connects to the first node that is ready. It waits for one only if some node says that it is not ready yet.
func (n *nodes) session(ctx context.Context) *session {
	deadline := time.Now().Add(readyTimeout)
	for attempt := 1; ; attempt++ {
		none, waits, first := &noNodeError{}, false, int(n.current.Load())
		for i := range n.all {
			at := (first + i) % len(n.all)
			c := n.all[at].session(ctx, len(n.all) > 1)
			if c.err == nil {
				n.current.Store(int32(at))
				return c
			}
			// A causal read times out on a node that is far behind.
			unready := serverError(c.err, errNotReady) || serverError(c.err, errLockTimeout) || serverError(c.err, errDeadlock)
			var answer *mysql.MySQLError
			refused := errors.As(c.err, &answer) && !isLost(c.err) && answer.Number != errTooManyClients
			if ctx.Err() != nil || !unready && (refused || len(n.all) == 1) {
				return c
			}
			c.close()
			waits, none.hosts, none.causes = waits || unready, append(none.hosts, n.all[at].host), append(none.causes, c.err)
		}
		if !waits || time.Now().After(deadline) {
			return &session{ctx: ctx, err: none}
		}
		if err := pause(ctx, attempt); err != nil {
			return &session{ctx: ctx, err: err}
		}
	}
}

// session connects. In a cluster, each transaction then sees all that any node had committed when it began.
func (n *node) session(ctx context.Context, hasOthers bool) *session {
	c := n.connect(ctx, n.pool, hasOthers)
	if serverError(c.err, errUnknownSchema) {
		// A login does not wait for what another node has just created.
		outside := n.connect(ctx, n.outside, hasOthers)
		if outside.close(); isLost(outside.err) {
			c.err = outside.err
		} else if outside.clustered {
			c = n.connect(ctx, n.pool, hasOthers)
		}
	}
	return c
}

func (n *node) connect(ctx context.Context, pool *sql.DB, hasOthers bool) *session {
	c := &session{ctx: ctx, node: pool}
	if hasOthers {
		// A node that hangs still accepts connections.
		var cancel context.CancelFunc
		c.ctx, cancel = context.WithTimeout(ctx, connectTimeout)
		defer cancel()
	}
	if c.conn, c.err = pool.Conn(c.ctx); !n.alone.Load() {
		if c.each("SELECT @@wsrep_on", nil, &c.clustered); serverError(c.err, errUnknownVariable) {
			c.err = nil
		}
		n.alone.Store(c.err == nil && !c.clustered)
	}
	if errors.Is(c.err, context.DeadlineExceeded) && ctx.Err() == nil {
		c.err = fmt.Errorf("no answer in %v", connectTimeout)
	}
	if c.ctx = ctx; c.clustered {
		// A node that is cut off from the majority, or still joining, refuses to begin. TOI has DDL reach every node.
		c.exec("SET SESSION wsrep_sync_wait = 15, wsrep_dirty_reads = 0, wsrep_osu_method = 'TOI'", "START TRANSACTION", "ROLLBACK")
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
