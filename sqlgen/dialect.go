package sqlgen

import (
	"fmt"
	"strings"
	"time"

	"github.com/ontodb/ontodb/internal/dialect"
)

// Dialect is a family of SQL engines. The functions of this package panic if they are given one that has no constant here.
type Dialect string

// The dialects. MySQL serves MariaDB too.
const (
	MySQL    Dialect = "mysql"
	SQLite   Dialect = "sqlite"
	Postgres Dialect = "postgres"
)

func (d Dialect) implementation() dialect.Dialect {
	found, err := dialect.ByName(string(d))
	if err != nil {
		panic("sqlgen: " + err.Error())
	}
	return found
}

// Name quotes the name of a table.
func (d Dialect) Name(name string) string { return d.implementation().Name(name) }

// Text quotes a string.
func (d Dialect) Text(text string) string { return d.implementation().Text(text) }

// Session returns the statements that prepare a connection for creating a schema or writing rows in bulk.
func (d Dialect) Session() []string { return d.implementation().Session() }

// Begin returns the statements that start a transaction which sees one state of the database.
func (d Dialect) Begin(write bool) []string { return d.implementation().Begin(write) }

// ReadOnly returns the statement that keeps a connection from writing.
func (d Dialect) ReadOnly() string { return d.implementation().ReadOnly() }

// Gate returns the statement that turns the triggers off for this connection's
// transaction, or on again. Other connections keep theirs.
func (d Dialect) Gate(off bool) string { return d.implementation().Gate(off) }

// Inventory returns a query for the kind and name of each object in the
// database, and whether an interrupted command may have left it.
func (d Dialect) Inventory() string { return d.implementation().Inventory() }

// Drop returns the statement that removes an object.
func (d Dialect) Drop(o Object) string { return d.implementation().Drop(dialect.Object(o)) }

// Script returns objects as the engine's own client takes them.
func (d Dialect) Script(objects []Object) string {
	var b strings.Builder
	delimiter := ";"
	for _, o := range objects {
		wanted := d.implementation().Delimiter(o.Kind)
		if wanted != delimiter {
			delimiter = wanted
			fmt.Fprintf(&b, "DELIMITER %s\n\n", delimiter)
		}
		for line := range strings.Lines(o.Comment) {
			b.WriteString(Comment(strings.TrimSuffix(line, "\n")) + "\n")
		}
		b.WriteString(o.SQL + delimiter + "\n\n")
	}
	if delimiter != ";" {
		b.WriteString("DELIMITER ;\n\n")
	}
	return b.String()
}

// Comment returns text as a comment of one line. A dump tool wraps triggers in
// /* */, and a client reads backslashes, so neither survives.
func Comment(text string) string { return dialect.Comment(text) }

// Install returns the statements that create objects. There is nothing to undo.
//
// Deprecated: run the SQL of each object.
func (d Dialect) Install(objects []Object) (statements, undo []string) {
	for _, o := range objects {
		statements = append(statements, o.SQL)
	}
	return statements, nil
}

// ForClient adapts the statements that prepare a session to the engine's own client.
func (d Dialect) ForClient(session []string) []string { return d.implementation().ForClient(session) }

// QuerySession returns the statements that prepare a connection for a [Translation].
func (d Dialect) QuerySession() []string { return d.implementation().QuerySession() }

// Deadline returns the statement that has a server end this connection's
// queries after some time, or with 0, never. SQLite has none.
func (d Dialect) Deadline(limit time.Duration) string { return d.implementation().Deadline(limit) }

// Interrupt returns a query for the statement with which another connection stops this one's query. SQLite has none.
func (d Dialect) Interrupt() string { return d.implementation().Interrupt() }

// Reclaim returns the statement that hands the space of deleted history back to the system, outside any transaction.
func (d Dialect) Reclaim() string { return d.implementation().Reclaim() }

// Scattered returns the statements that prepare a transaction for reading and changing rows all over the database.
func (d Dialect) Scattered() []string { return d.implementation().Scattered() }

// OtherTriggers asks SQLite whether it has a trigger that ontodb did not make.
//
// Deprecated: it is plumbing that ontodb no longer takes from here.
const OtherTriggers = `SELECT EXISTS (SELECT 1 FROM sqlite_master WHERE type = 'trigger' AND name NOT LIKE 'ontodb\_%' ESCAPE '\')`
