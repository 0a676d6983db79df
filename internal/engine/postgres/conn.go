package postgres

import (
	"context"
	"fmt"
	"hash/crc32"
	"strings"

	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// conn implements [engine.Operations].
type conn struct {
	*engine.Session
	db *database
	// link is nil, and schema empty, if connecting failed.
	link   *link
	schema string
	// afterClose, if set, runs once the connection has gone back.
	afterClose func()
}

// take borrows a connection from one of the pools.
func (db *database) take(ctx context.Context, from *pool) *conn {
	c := &conn{Session: engine.NewSession(ctx, classify), db: db}
	c.SQL, c.Err = from.Conn(ctx)
	c.withLink(func(l *link) error {
		c.link, c.schema = l, l.schema
		return nil
	})
	c.ErrorAborts = c.inTransaction
	return c
}

// offer completes a connection for use outside this package.
func (c *conn) offer() *engine.Conn { return &engine.Conn{Session: c.Session, Operations: c} }

// withLink runs something on the driver's own connection, unless there has been an error.
func (c *conn) withLink(use func(*link) error) {
	if c.Err == nil {
		c.Err = c.SQL.Raw(func(raw any) error { return use(raw.(*link)) })
	}
}

func (c *conn) inTransaction() (open bool) {
	if c.SQL != nil {
		// This fails if the connection has gone, and its transaction with it.
		_ = c.SQL.Raw(func(any) error {
			open = c.link.inTransaction()
			return nil
		})
	}
	return open
}

func (c *conn) Close() {
	if c.inTransaction() {
		c.Undo("ROLLBACK")
	}
	c.Release()
	if c.afterClose != nil {
		c.afterClose()
	}
}

// Watch has nothing to add: see [cancelOnServer] and [optionalSettings].
func (*conn) Watch() (release func()) { return func() {} }

func (c *conn) BeginWrite(lock string) {
	c.Contend(func() {
		c.Exec(dialect.Begin(true)...)
		c.Exec(lock)
	})
}

// lockClass is the first half of the key of ontodb's advisory locks. It spells "onto".
const lockClass = 0x6f6e746f

// LockCommands takes an advisory lock for the schema, which is there even before the table ontodb_lock is.
func (c *conn) LockCommands() (unlock func()) {
	key := fmt.Sprintf("(%d, %d)", lockClass, crc32.ChecksumIEEE([]byte(c.schema))>>1)
	c.Exec("SELECT pg_advisory_lock" + key)
	return func() {
		if c.inTransaction() {
			c.Undo("ROLLBACK")
		}
		c.Undo("SELECT pg_advisory_unlock" + key)
	}
}

// LockCluster has nothing to do: only the primary writes.
func (*conn) LockCluster() {}

// KeepSchema takes no snapshot, so the transaction's first query takes one after the wait.
func (c *conn) KeepSchema(table string) {
	c.Exec("LOCK TABLE " + dialect.Name(table) + " IN ACCESS SHARE MODE")
}

// keepOutReaders steps back now and then. New readers queue behind it, and one that it waits for may be waiting for them.
const keepOutReaders = `DO $$
DECLARE
  patience integer := 1000;
BEGIN
  LOOP
    BEGIN
      PERFORM set_config('lock_timeout', patience::text, true);
      LOCK TABLE %s IN ACCESS EXCLUSIVE MODE;
      EXIT;
    EXCEPTION WHEN lock_not_available THEN
      patience := least(2 * patience, 60000);
    END;
  END LOOP;
  SET LOCAL lock_timeout = 0;
END $$`

func (c *conn) KeepOutReaders(table string) { c.Exec(fmt.Sprintf(keepOutReaders, dialect.Name(table))) }

// installBytes is about how much DDL is sent at a time.
const installBytes = 64 << 10

func (c *conn) Install(objects []sqlgen.Object) {
	var batch strings.Builder
	for i, o := range objects {
		batch.WriteString(o.SQL + ";\n")
		if batch.Len() > installBytes || i == len(objects)-1 {
			c.Exec(batch.String())
			batch.Reset()
		}
	}
	c.withLink(func(l *link) error {
		l.noteFresh(objects)
		return nil
	})
}

func (c *conn) Integers(query string, width int, visit func(row []int64)) {
	c.ScanIntegers(query, width, visit)
}

// SkipTriggers has nothing to do: only a table's owner could turn its triggers off, and readers would wait for that.
func (*conn) SkipTriggers() (restore func()) { return func() {} }

func (*conn) TryDDL() {}
func (*conn) Shrink() {}
