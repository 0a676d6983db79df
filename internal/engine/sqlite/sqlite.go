// Package sqlite is the engine of a database in one file.
//
// Its DDL is transactional and it has one writer at a time, so it needs no locks of its own. For speed it
// reaches past the driver to SQLite's own interface, and writes triggers straight into sqlite_master.
// Nothing outside this package does either.
package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

const dialect = sqlgen.SQLite

var capabilities = engine.Capabilities{TransactionalDDL: true, NestsQueries: true, ReadersWait: true}

// Driver opens a file's path.
var Driver = &engine.Driver{
	Dialect:      dialect,
	Capabilities: capabilities,
	Client:       "sqlite3 -bail NAME.db < FILE",
	ScriptStart:  []string{"BEGIN"},
	TablesTime:   tablesTime,
	Open:         open,
	NewScratch:   newScratch,
	OpenSnapshot: openSnapshot,
}

// tablesTime grows with the square of the terms, since SQLite reads its whole catalog after each CREATE.
func tablesTime(terms int) time.Duration {
	seconds := 2e-6 * float64(terms) * float64(terms)
	return time.Duration(min(seconds, 1e9) * float64(time.Second))
}

// file is the [engine.Engine].
type file struct {
	path string
	// roomTaken says that a query of a shared file has the large cache.
	roomTaken atomic.Bool

	mutex sync.RWMutex
	pool  *sql.DB
	// opened is the file that the pool's connections have open, which another may have replaced at the path.
	opened fs.FileInfo
	// callers is what Share was given, or 0.
	callers int
	// inWAL says that FreeReaders has put the file in WAL mode, which Close undoes.
	inWAL bool
}

func open(path string) (engine.Engine, error) {
	f := &file{path: path}
	pool, err := f.openPool("rw", longWait)
	if err != nil {
		return nil, f.Explain(err)
	}
	f.pool = pool
	return f, nil
}

// longWait is how long a writer queues behind another.
const longWait = 24 * time.Hour

// openPool connects to nothing yet. The mode is SQLite's: ro or rw. A statement waits so long for a lock.
func (f *file) openPool(mode string, wait time.Duration) (*sql.DB, error) {
	options := "mode=" + mode + "&_pragma=busy_timeout(" + strconv.FormatInt(wait.Milliseconds(), 10) + ")"
	u := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(f.Address()), "/"), RawQuery: options}
	return sql.Open("sqlite", u.String())
}

func (f *file) String() string                  { return f.path }
func (f *file) Address() string                 { return engine.Absolute(f.path) }
func (*file) Dialect() sqlgen.Dialect           { return dialect }
func (*file) Capabilities() engine.Capabilities { return capabilities }

func (f *file) Connect(ctx context.Context) *engine.Conn {
	c := f.take(ctx)
	c.Exec(dialect.Session()...)
	return &engine.Conn{Session: c.Session, Operations: c}
}

func (f *file) ConnectReadOnly(ctx context.Context) *engine.Conn {
	c := f.newConn(ctx)
	c.ownPool, c.Err = f.openPool("ro", longWait)
	c.stat()
	c.connect(c.ownPool)
	c.Exec(dialect.ReadOnly())
	return &engine.Conn{Session: c.Session, Operations: c}
}

// CheckReadOnly refuses nothing: no statement can write to a file that was opened for reading.
func (*file) CheckReadOnly(string) error { return nil }

func (f *file) Create(context.Context) (created bool, err error) {
	empty, err := os.OpenFile(f.path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return false, nil
	}
	if err == nil {
		err = empty.Close()
	}
	if err != nil {
		return false, diag.New(diag.Database, "cannot create the database: %v", err).Fix("%s", directoryRemedy)
	}
	return true, nil
}

func (f *file) CheckCreate() error {
	if _, err := os.Stat(filepath.Dir(f.path)); err != nil {
		return diag.New(diag.Database, "cannot create the database: %v", err)
	}
	return nil
}

func (*file) Upsert(table string, columns []string, values ...string) string {
	return "REPLACE INTO " + dialect.Name(table) + " (" + strings.Join(columns, ", ") + ") VALUES (" + strings.Join(values, ", ") + ")"
}

// Persist runs work once, since a file has no other node.
func (*file) Persist(_ context.Context, work func() error) error { return work() }
func (*file) FailsOver(error) bool                               { return false }

// newScratch puts the file in a directory of its own, which holds its journal too.
func newScratch(_ context.Context, near string) (*engine.Scratch, error) {
	if info, err := os.Stat(near); err != nil || !info.IsDir() {
		near = filepath.Dir(near)
	}
	dir, err := os.MkdirTemp(near, "ontodb-bench-")
	if err != nil {
		return nil, diag.New(diag.Database, "cannot create a scratch database: %v", err).Fix("check that the directory of --db exists, and its permissions")
	}
	s := &engine.Scratch{Target: filepath.Join(dir, "scratch.db"), Remove: func() error { return os.RemoveAll(dir) }}
	if err := os.WriteFile(s.Target, nil, 0o666); err != nil {
		return nil, errors.Join(err, s.Remove())
	}
	return s, nil
}
