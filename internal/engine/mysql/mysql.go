// Package mysql is the engine of a schema on a MySQL or MariaDB server, or on the nodes of a Galera cluster.
//
// Its DDL is not transactional, so commands also queue for a lock that outlasts a transaction.
// Given several hosts, it starts work again on another when its own is lost. No error and no name
// of a database holds a password.
package mysql

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"net/url"
	"regexp"
	"strings"
	"time"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

const dialect = sqlgen.MySQL

var capabilities = engine.Capabilities{
	SessionGate:      true,
	StoredProcedures: true,
	MarksOwnObjects:  true,
	CachesTriggers:   true,
	ShortKeys:        true,
}

// Driver opens mysql://user:password@host:port/name.
var Driver = &engine.Driver{
	Dialect:         dialect,
	Schemes:         []string{"mysql", "mariadb"},
	Capabilities:    capabilities,
	Client:          "mysql NAME < FILE, or mariadb NAME < FILE",
	ScriptStart:     []string{"SET SESSION TRANSACTION READ WRITE", "SET SESSION sql_big_selects = 1"},
	TablesTime:      func(terms int) time.Duration { return time.Duration(terms) * 25 * time.Millisecond },
	RecordRewritten: recordViews,
	Open:            open,
	NewScratch:      newScratch,
	OpenSnapshot:    openSnapshot,
}

// database is the [engine.Engine].
type database struct {
	*target
	// The connections of readers serve BeginQueries alone.
	nodes, readers *nodes
}

func open(text string) (engine.Engine, error) {
	t, err := parseTarget(text)
	if err != nil {
		return nil, err
	}
	if t.schema == "" {
		return nil, errMalformedURL()
	}
	n, err := t.openNodes()
	if err != nil {
		return nil, t.Explain(err)
	}
	readers, err := t.openNodes(append(dialect.QuerySession(), dialect.ReadOnly())...)
	if err != nil {
		return nil, errors.Join(t.Explain(err), n.Close())
	}
	return &database{t, n, readers}, nil
}

func (*database) Dialect() sqlgen.Dialect         { return dialect }
func (*database) Classify(err error) engine.Fault { return classify(err) }
func (db *database) Close() error                 { return errors.Join(db.nodes.Close(), db.readers.Close()) }

func (db *database) Capabilities() engine.Capabilities {
	can := capabilities
	can.Failover = len(db.hosts) > 1
	return can
}

func (db *database) Connect(ctx context.Context) *engine.Conn {
	c := db.nodes.connect(ctx)
	c.Exec(dialect.Session()...)
	return db.offer(c)
}

func (db *database) ConnectReadOnly(ctx context.Context) *engine.Conn {
	readers, err := db.openNodes()
	if err != nil {
		return db.offer(failedConn(ctx, err))
	}
	c := readers.connect(ctx)
	c.ownNodes = readers
	c.Exec(dialect.ReadOnly())
	return db.offer(c)
}

func (db *database) Share(callers int) {
	db.nodes.keep(callers)
	db.readers.keep(callers)
}

// FreeReaders has nothing to do: on a server, readers never wait.
func (*database) FreeReaders(context.Context) error { return nil }

// offer completes a connection for use outside this package.
func (db *database) offer(c *conn) *engine.Conn {
	c.schema = db.schema
	return &engine.Conn{Session: c.Session, Operations: c}
}

// reading matches the start of a statement that only reads. Others can lift a
// server's ban on writing for themselves, as MariaDB's SET STATEMENT does, and
// so can what stands in a comment that begins with ! or M!.
var reading = regexp.MustCompile(`(?i)^(?:[\s(]|(?:--[ \t]|#)[^\n]*\n|--\n|/\*(?:[^!M*](?:[^*]|\*+[^*/])*)?\*+/)*(?:SELECT|WITH|VALUES|TABLE|SHOW|EXPLAIN|DESC|DESCRIBE)\b`)

func (*database) CheckReadOnly(query string) error {
	if !reading.MatchString(query) {
		return diag.New(diag.Usage, "the statement does not begin with SELECT, WITH, VALUES, TABLE, SHOW, EXPLAIN or DESCRIBE").Fix("%s", readOnlyRemedy)
	}
	return nil
}

// Create looks first, since an account that may not create the schema may still use it.
func (db *database) Create(ctx context.Context) (created bool, err error) {
	c := db.nodes.connect(ctx)
	c.Close()
	if !c.Failed(engine.NoDatabase) {
		return false, c.Err
	}
	err = db.execOutside(ctx, "CREATE DATABASE IF NOT EXISTS "+dialect.Name(db.schema))
	return err == nil, err
}

// CheckCreate finds nothing: only trying shows whether the account may create a schema.
func (*database) CheckCreate() error { return nil }

func (*database) Upsert(table string, columns []string, values ...string) string {
	return "REPLACE INTO " + dialect.Name(table) + " (" + strings.Join(columns, ", ") + ") VALUES (" + strings.Join(values, ", ") + ")"
}

// execOutside runs a statement outside any schema.
func (t *target) execOutside(ctx context.Context, statement string) error {
	n, err := t.inSchema("").openNodes()
	if err != nil {
		return err
	}
	c := n.connect(ctx)
	c.Exec(statement)
	c.Close()
	return errors.Join(c.Err, n.Close())
}

// newScratch makes a schema on the same server. The URL need not name one.
func newScratch(ctx context.Context, near string) (*engine.Scratch, error) {
	t, err := parseTarget(near)
	if err != nil {
		return nil, err
	}
	// A schema's name holds 64 characters.
	stem := []rune(cmp.Or(t.schema, "ontodb"))
	prefix := string(stem[:min(len(stem), 48)]) + "_bench_"
	fresh := t.inSchema(prefix + strings.ToLower(rand.Text()[:8]))
	name := dialect.Name(fresh.schema)

	// A statement that is cancelled may still succeed, and leave a schema that no one removes.
	ctx = context.WithoutCancel(ctx)
	err = fresh.execOutside(ctx, "CREATE DATABASE "+name)
	if classify(err) == engine.Forbidden {
		return nil, diag.New(diag.Database, "%s: this account cannot create scratch databases: %v", t, err).
			Fix("have an administrator run GRANT ALL ON %s.* TO the account", dialect.Name(strings.ReplaceAll(prefix, "_", `\_`)+"%"))
	}
	if err != nil {
		return nil, t.Explain(err)
	}
	return &engine.Scratch{
		Target: fresh.url(url.UserPassword(fresh.user, fresh.password)),
		Remove: func() error { return fresh.Explain(fresh.execOutside(ctx, "DROP DATABASE IF EXISTS "+name)) },
	}, nil
}
