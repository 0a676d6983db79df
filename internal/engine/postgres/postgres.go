// Package postgres is the engine of a schema in a PostgreSQL database.
//
// Its DDL is transactional, and it writes in bulk by COPY. It needs no superuser and no extension.
// Given several hosts, it looks for the primary, and starts work again when that is lost.
// No error and no name of a database holds a password.
package postgres

import (
	"context"
	"strings"
	"sync/atomic"
	"time"

	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

const dialect = sqlgen.Postgres

var capabilities = engine.Capabilities{
	TransactionalDDL: true,
	CachesTriggers:   true,
	ShortKeys:        true,
}

// Driver opens postgres://user:password@host:port/database?schema=name.
var Driver = &engine.Driver{
	Dialect:         dialect,
	Schemes:         []string{"postgres", "postgresql"},
	Capabilities:    capabilities,
	Client:          "psql -v ON_ERROR_STOP=1 -d NAME -f FILE",
	ScriptStart:     scriptStart,
	RecordRewritten: recordRewritten,
	TablesTime:      func(terms int) time.Duration { return time.Duration(terms) * 10 * time.Millisecond },
	Open:            open,
	NewScratch:      newScratch,
	OpenSnapshot:    openSnapshot,
}

// database is the [engine.Engine].
type database struct {
	*target
	// The connections of readers serve BeginQueries alone.
	writers, readers *pool
	// madeDatabase says that Create has made the database, and not only the schema in it.
	madeDatabase atomic.Bool
}

func open(text string) (engine.Engine, error) {
	t, err := parseTarget(text)
	if err != nil {
		return nil, err
	}
	readers := t.openPool(func() []string { return append(dialect.QuerySession(), dialect.ReadOnly()) })
	return &database{target: t, writers: t.openPool(dialect.Session), readers: readers}, nil
}

func (*database) Dialect() sqlgen.Dialect         { return dialect }
func (*database) Classify(err error) engine.Fault { return classify(err) }

func (db *database) Close() error {
	db.writers.close()
	db.readers.close()
	return nil
}

func (db *database) Capabilities() engine.Capabilities {
	can := capabilities
	can.Failover = len(db.hosts) > 1
	return can
}

func (db *database) Connect(ctx context.Context) *engine.Conn {
	return db.take(ctx, db.writers).offer()
}

func (db *database) ConnectReadOnly(ctx context.Context) *engine.Conn {
	own := db.openPool(func() []string { return []string{dialect.ReadOnly()} })
	c := db.take(ctx, own)
	c.afterClose = own.close
	return c.offer()
}

func (db *database) BeginQueries(ctx context.Context) *engine.Conn {
	c := db.take(ctx, db.readers)
	c.Exec(strings.Join(dialect.Begin(false), "; "))
	return c.offer()
}

func (db *database) Share(callers int) {
	db.writers.keep(callers)
	db.readers.keep(callers)
}

// FreeReaders has nothing to do: on a server, readers never wait.
func (*database) FreeReaders(context.Context) error { return nil }

func (*database) Upsert(table string, columns []string, values ...string) string {
	var changes []string
	for _, column := range columns[1:] {
		changes = append(changes, column+" = excluded."+column)
	}
	return "INSERT INTO " + dialect.Name(table) + " (" + strings.Join(columns, ", ") + ") VALUES (" + strings.Join(values, ", ") + ")" +
		" ON CONFLICT (" + columns[0] + ") DO UPDATE SET " + strings.Join(changes, ", ")
}

func (db *database) FailsOver(err error) bool {
	return len(db.hosts) > 1 && !isUnreachable(err) && (isLost(err) || isStandbyRefusal(err))
}

// Persist also waits some seconds for a standby to be promoted.
func (db *database) Persist(ctx context.Context, work func() error) error {
	for attempt := 1; ; attempt++ {
		err := work()
		if !db.FailsOver(err) || attempt == engine.MaxAttempts {
			return err
		}
		db.writers.forget()
		db.readers.forget()
		if err := engine.Pause(ctx, attempt); err != nil {
			return err
		}
	}
}
