package engine

import (
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/sqlgen"
)

// Conn is one connection: a session that runs SQL, and the operations that each engine does in its own way.
// Those too do nothing after an error, and leave their own in the session's Err.
type Conn struct {
	*Session
	Operations
}

// Operations are an engine's half of a [Conn].
type Operations interface {
	Locks
	Reader
	Writer
	Catalog

	// Watch has the engine stop the running query when the session's context ends, until release is called.
	Watch() (release func())
	// Close gives the connection back.
	Close()
}

// Locks keep writers apart.
type Locks interface {
	// BeginWrite starts a transaction with a statement that locks a row, and waits until it has that lock.
	BeginWrite(lock string)
	// LockCommands keeps ontodb's other commands from writing, even between transactions, until unlock is
	// called and the connection is closed. Where a transaction locks the whole database, this does nothing.
	LockCommands() (unlock func())
	// LockCluster keeps out the commands on all nodes of a cluster until the connection is closed. On a lone node it does nothing.
	LockCluster()

	// KeepSchema must come first in a transaction that reads, and KeepOutReaders before one that writes replaces tables
	// or views. They wait for each other, by way of a table that both name, so that no reader sees new tables at an old moment.
	// Where a snapshot covers the schema too, or DDL is not transactional, they do nothing.
	KeepSchema(table string)
	KeepOutReaders(table string)
}

// Reader reads rows, as quickly as the engine can.
type Reader interface {
	// Integers yields the rows of a query that has so many columns, all of them integers and none NULL.
	// A row is valid only during the call, which must not use the connection.
	Integers(query string, width int, visit func(row []int64))
}

// Writer makes objects and rows, as quickly as the engine can.
type Writer interface {
	// Install creates objects. Where DDL is transactional, it must be called in a transaction.
	Install(objects []sqlgen.Object)
	// Bulk writes the rows that fill gives. Fill runs on another goroutine, which a failure ends.
	Bulk(fill func(sqlgen.Rows))
	// SkipTriggers spares this connection's statements the cost of triggers that are gated off, until restore is called.
	SkipTriggers() (restore func())
	// TryDDL fails if the account lacks a right that replacing a whole schema needs. No transaction may be open.
	// Where DDL is transactional, a failure costs nothing, and this does nothing.
	TryDDL()
	// Shrink hands the space of dropped tables back to the system, unless dropping has done that. No transaction may be open.
	// It is only an attempt, and leaves no error.
	Shrink()
	// DropIfEmpty takes back [Engine.Create], unless something has been stored since. No transaction may be open.
	DropIfEmpty()
}

// Catalog lists what is installed.
type Catalog interface {
	// Inventory lists the objects by kind and name. It may leave out indexes.
	Inventory() []Object
	// Definitions returns what the engine shows of some objects. It has no entry for one that is known to be missing.
	Definitions(objects []sqlgen.Object) map[drift.Key]drift.Definition
	// Repairs returns the statements that mend an altered table in place, or that drop
	// an index that [sqlgen.Reshape] does not. It returns none if the engine has no such way.
	Repairs(drift.Finding) []string
	// UserCatalog finds what the user has added.
	UserCatalog() UserCatalog
	// Server returns what tells the server from others, and the database's name there. Both are empty for a file.
	Server() (server, schema string)
	// Size returns the bytes in use. It first brings any statistics that it needs up to date.
	Size() int64
}

// Object is something that a database holds.
type Object struct {
	sqlgen.Object
	// Ours says that ontodb made it. See [Capabilities.MarksOwnObjects].
	Ours bool
}
