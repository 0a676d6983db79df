package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
)

// conn implements [engine.Operations].
type conn struct {
	*engine.Session
	path string
	// ownPool, if set, serves this connection alone, and is closed with it.
	ownPool *sql.DB
	// atClose makes the connection fit for its next user, from last to first.
	atClose []func()
}

func (f *file) newConn(ctx context.Context) *conn {
	return &conn{Session: engine.NewSession(ctx, f.Classify), path: f.path}
}

// stat fails unless there is a file at the path.
func (c *conn) stat() fs.FileInfo {
	info, err := os.Stat(c.path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		c.Err = errNoFile
	case err == nil && info.IsDir():
		c.Err = diag.New(diag.Database, "%s is a directory", c.path).Fix("give --db a file's path")
	}
	return info
}

func (c *conn) connect(pool *sql.DB) {
	if c.Err == nil {
		c.SQL, c.Err = pool.Conn(c.Ctx)
	}
}

func (c *conn) Close() {
	for _, undo := range slices.Backward(c.atClose) {
		undo()
	}
	c.atClose = nil
	c.Release()
	if c.ownPool != nil {
		_ = c.ownPool.Close()
	}
}

// Watch interrupts SQLite itself. The driver does that only until a query's first row.
func (c *conn) Watch() (release func()) {
	var db uintptr
	if c.Ctx.Done() == nil || !c.withHandle(func(h handle) { db = h.db }) {
		return func() {}
	}
	interrupted := make(chan struct{})
	stop := context.AfterFunc(c.Ctx, func() {
		interrupt(db)
		close(interrupted)
	})
	return func() {
		// The handle must not be used once the connection has gone back.
		if !stop() {
			<-interrupted
		}
	}
}

func (c *conn) BeginWrite(lock string) {
	c.Exec(dialect.Begin(true)...)
	c.Exec(lock)
}

func (*conn) LockCommands() (unlock func()) { return func() {} }
func (*conn) LockCluster()                  {}

func (*conn) KeepSchema(string)     {}
func (*conn) KeepOutReaders(string) {}

func (c *conn) DropIfEmpty() {
	if info, err := os.Stat(c.path); err == nil && info.Size() == 0 {
		c.Err = errors.Join(c.Err, os.Remove(c.path))
	}
}

func (c *conn) Inventory() (all []engine.Object) {
	var o engine.Object
	c.Each(dialect.Inventory(), func() { all = append(all, o) }, &o.Kind, &o.Name, &o.Ours)
	return all
}

func (*conn) Server() (server, schema string) { return "", "" }

func (c *conn) Size() (bytes int64) {
	c.Each(dialect.Survey().Size, nil, &bytes)
	return bytes
}

func (*conn) TryDDL() {}

func (c *conn) Shrink() {
	if c.Err == nil {
		c.Exec(dialect.Reclaim())
		c.Err = nil
	}
}
