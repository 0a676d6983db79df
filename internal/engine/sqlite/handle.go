package sqlite

import (
	"reflect"

	"modernc.org/libc"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/ontodb/ontodb/internal/diag"
)

// handle is a connection as SQLite's own interface takes it. Bulk work needs that.
// The driver allocates each text that it binds, which is a third of a bulk write,
// and it has no switch for the triggers.
type handle struct {
	tls *libc.TLS
	db  uintptr
}

// withHandle reports false, and does nothing, with a release of the driver that keeps its handle elsewhere.
func (c *conn) withHandle(use func(handle)) (found bool) {
	if c.SQL == nil {
		return false
	}
	// This fails only on a closed connection, which has no handle.
	_ = c.SQL.Raw(func(raw any) error {
		inner := reflect.Indirect(reflect.ValueOf(raw))
		if inner.Type().PkgPath() != "modernc.org/sqlite" || inner.Kind() != reflect.Struct || inner.FieldByName("db").Kind() != reflect.Uintptr {
			return nil
		}
		h := handle{libc.NewTLS(), uintptr(inner.FieldByName("db").Uint())}
		defer h.tls.Close()
		use(h)
		found = true
		return nil
	})
	return found
}

// interrupt ends the statements that run on a connection. Any goroutine may call it.
func interrupt(db uintptr) {
	tls := libc.NewTLS()
	defer tls.Close()
	sqlite3.Xsqlite3_interrupt(tls, db)
}

// otherTriggers asks whether there is a trigger that ontodb did not make.
const otherTriggers = `SELECT EXISTS (SELECT 1 FROM sqlite_master WHERE type = 'trigger' AND name NOT LIKE 'ontodb\_%' ESCAPE '\')`

// SkipTriggers keeps SQLite from compiling triggers into this connection's statements, until restore is called.
// They must be gated off too. That stops them running, but each statement would still compile all that it could reach.
// The switch is for all triggers, so it stays on in a database where someone has made their own.
func (c *conn) SkipTriggers() (restore func()) {
	var others bool
	c.Each(otherTriggers, nil, &others)
	if others {
		return func() {}
	}
	enable := func(on int32) {
		c.withHandle(func(h handle) {
			const size = 16
			args := h.tls.Alloc(size)
			defer h.tls.Free(size)
			sqlite3.Xsqlite3_db_config(h.tls, h.db, sqlite3.SQLITE_DBCONFIG_ENABLE_TRIGGER, libc.VaList(args, on, uintptr(0)))
		})
	}
	enable(0)
	return func() { enable(1) }
}

func (c *conn) hasHandle() bool { return c.withHandle(func(handle) {}) }

// prepare compiles a statement, which the caller must finalize.
func (h handle) prepare(statement string) (uintptr, error) {
	text, err := libc.CString(statement)
	if err != nil {
		return 0, err
	}
	defer libc.Xfree(h.tls, text)
	const size = 8
	out := h.tls.Alloc(size)
	defer h.tls.Free(size)
	if code := sqlite3.Xsqlite3_prepare_v2(h.tls, h.db, text, -1, out, 0); code != sqlite3.SQLITE_OK {
		return 0, h.failure(code)
	}
	return libc.AtomicLoadPUintptr(out), nil
}

// failure words an error as [file.Explain] does one of the driver's.
func (h handle) failure(code int32) error {
	path, message := sqlite3.Xsqlite3_db_filename(h.tls, h.db, 0), sqlite3.Xsqlite3_errmsg(h.tls, h.db)
	if code == sqlite3.SQLITE_NOMEM {
		message = sqlite3.Xsqlite3_errstr(h.tls, code)
	}
	return diag.New(diag.Database, "%s: %s (%d)", libc.GoString(path), libc.GoString(message), code).Fix("%s", remedyFor(int(code)))
}
