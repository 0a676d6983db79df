package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/ontodb/ontodb/internal/engine"
)

// A connection to a shared file keeps smallCache between its users, and one query at a time may have largeCache.
// That is less than a command's own query gets, since a server holds its memory for long.
const (
	smallCache = "PRAGMA cache_size = -1024"
	largeCache = "PRAGMA cache_size = -8192"
)

// take gets a connection from the pool, to the file that is at the path now.
func (f *file) take(ctx context.Context) *conn {
	c := f.newConn(ctx)
	info := c.stat()
	if c.Err == nil && info != nil {
		c.Err = f.follow(info)
	}
	f.mutex.RLock()
	defer f.mutex.RUnlock()
	c.connect(f.pool)
	if f.callers > 0 {
		c.atClose = append(c.atClose, func() { c.Undo(smallCache) })
	}
	return c
}

// follow starts a new pool if another file has replaced the one that the connections have open.
func (f *file) follow(info fs.FileInfo) error {
	f.mutex.RLock()
	same := f.opened != nil && os.SameFile(f.opened, info)
	f.mutex.RUnlock()
	if same {
		return nil
	}

	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.opened != nil && !os.SameFile(f.opened, info) {
		pool, err := f.openPool("rw", longWait)
		if err != nil {
			return err
		}
		// A connection that is in use ends when it comes back.
		_ = f.pool.Close()
		f.pool, f.inWAL = pool, false
		f.sizePool()
	}
	f.opened = info
	return nil
}

func (f *file) sizePool() {
	if f.callers > 0 {
		f.pool.SetMaxIdleConns(f.callers)
		f.pool.SetConnMaxIdleTime(engine.IdleTime)
	}
}

func (f *file) Share(callers int) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.callers = callers
	f.sizePool()
}

// BeginQueries takes an ordinary connection, since each further one would parse the schema again.
// Of the queries that run on a shared file, one at a time gets the large cache.
func (f *file) BeginQueries(ctx context.Context) *engine.Conn {
	c := f.take(ctx)
	shared := len(c.atClose) > 0
	switch {
	case !shared:
		c.Exec(dialect.QuerySession()...)
	case f.roomTaken.CompareAndSwap(false, true):
		c.Exec(largeCache)
		c.atClose = append(c.atClose, func() { f.roomTaken.Store(false) })
	}
	c.Exec(dialect.ReadOnly() + "; BEGIN")
	c.atClose = append(c.atClose, func() { c.Undo("ROLLBACK", "PRAGMA query_only = OFF") }, c.Watch())
	return &engine.Conn{Session: c.Session, Operations: c}
}

// FreeReaders puts the file in WAL mode. Once writes have paused it empties the log into the file,
// which then is whole by itself again, and may be copied.
func (f *file) FreeReaders(ctx context.Context) error {
	path, err := filepath.EvalSymlinks(f.path)
	if err != nil {
		return f.Explain(err)
	}
	c := f.take(ctx)
	defer c.Close()
	// A connection learns of the file's mode when it reads.
	c.Each("PRAGMA schema_version", nil, new(int64))
	var mode string
	c.Each("PRAGMA journal_mode", nil, &mode)
	if c.Err != nil {
		return f.Explain(c.Err)
	}

	if mode != "wal" {
		return f.enterWAL(ctx)
	}
	log, err := os.Stat(path + "-wal")
	if err == nil && log.Size() > 0 && time.Since(log.ModTime()) > time.Second {
		// The first does the work, and holds up no writer. If someone is in the way, the next call tries again.
		_, _ = f.tryPragma(ctx, "wal_checkpoint(PASSIVE)")
		_, _ = f.tryPragma(ctx, "wal_checkpoint(TRUNCATE)")
	}
	return nil
}

func (f *file) enterWAL(ctx context.Context) error {
	mode, err := f.tryPragma(ctx, "journal_mode = WAL")
	if err != nil {
		return f.Explain(err)
	}
	if !strings.EqualFold(mode, "wal") {
		return f.Explain(errors.New("its file system does not allow WAL mode"))
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.inWAL = true
	return nil
}

// tryPragma returns the first cell of a pragma's answer. It runs on a connection of its own, which waits for no lock.
func (f *file) tryPragma(ctx context.Context, pragma string) (answer string, err error) {
	pool, err := f.openPool("rw", 0)
	if err != nil {
		return "", err
	}
	defer func() { _ = pool.Close() }()
	rows, err := pool.QueryContext(ctx, "PRAGMA "+pragma)
	if err != nil {
		return "", err
	}
	defer func() { _ = rows.Close() }()
	names, err := rows.Columns()
	if err != nil || !rows.Next() {
		return "", errors.Join(err, rows.Err())
	}
	cells := make([]sql.NullString, len(names))
	err = rows.Scan(engine.Destinations(cells)...)
	return cells[0].String, err
}

// Close leaves the file in the mode in which it was found, unless someone else still has it open.
func (f *file) Close() error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	err := f.pool.Close()
	if f.inWAL {
		f.inWAL = false
		_, _ = f.tryPragma(context.Background(), "journal_mode = DELETE")
	}
	return err
}
