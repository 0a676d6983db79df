package mysql

import (
	"context"
	"database/sql/driver"
	"time"

	"github.com/ontodb/ontodb/internal/engine"
)

// driverConn is all that the driver's connections can do.
type driverConn interface {
	driver.Conn
	driver.ConnBeginTx
	driver.ConnPrepareContext
	driver.ExecerContext
	driver.QueryerContext
	driver.NamedValueChecker
	driver.Pinger
	driver.SessionResetter
	driver.Validator
}

// readerConn is a connection for translated queries. It remembers what [conn.Watch] would ask and
// set for each of them, since those round trips would be much of a small query's time.
type readerConn struct {
	driverConn
	// kill is the statement that stops its query, or is empty until that is first needed.
	kill string
	// limit is the time that the server allows its statements, or 0 for any.
	limit time.Duration
}

func (db *database) BeginQueries(ctx context.Context) *engine.Conn {
	c := db.readers.connect(ctx)
	release := c.watchReader()
	c.Exec("START TRANSACTION")
	c.atClose = func() {
		c.Undo("ROLLBACK")
		release()
	}
	return db.offer(c)
}

// watchReader is [conn.Watch] for a [readerConn].
func (c *conn) watchReader() (release func()) {
	var reader *readerConn
	if c.Err == nil {
		c.Err = c.SQL.Raw(func(raw any) error {
			reader, _ = raw.(*readerConn)
			return nil
		})
	}
	if reader == nil {
		return c.Watch()
	}

	// Whole seconds are the same for one request after another.
	limit := c.serverLimit().Round(time.Second)
	if limit != reader.limit {
		c.Exec(dialect.Deadline(limit))
	}
	if c.Err == nil {
		reader.limit = limit
	}
	if reader.kill == "" && c.Ctx.Done() != nil {
		c.Each(dialect.Interrupt(), nil, &reader.kill)
	}
	kill, begun := reader.kill, c.Err == nil
	return func() {
		if begun {
			c.killIfCancelled(kill)
		}
	}
}
