// Package ontodb compiles an ontology into a PostgreSQL, MySQL, MariaDB or SQLite
// database that reasons by itself, loads data into it, and explains what it holds.
//
// A target is a SQLite file's path; or postgres://user:password@host:port/database,
// with ?schema=NAME for a schema; or mysql://user:password@host:port/name, with
// ?socket=PATH for a socket. Errors carry file, line, cause and remedy in
// their text, and never a password.
package ontodb

import (
	"context"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/app"
)

// DB is an existing database. It is safe for use by several goroutines, and each call sees one state of it.
type DB struct{ app *app.DB }

func dbOf(db *app.DB, err error) (*DB, error) {
	if err != nil {
		return nil, err
	}
	return &DB{db}, nil
}

// Open connects to a database that [Load] or a [Script] made.
func Open(ctx context.Context, target string) (*DB, error) { return dbOf(app.Open(ctx, target)) }

// Close ends the connections.
func (db *DB) Close() error { return db.app.Close() }

// String names the database, without any password.
func (db *DB) String() string { return db.app.String() }

// Program returns the compiled ontology that the database runs. The caller must not change it.
func (db *DB) Program(ctx context.Context) (*compiler.Program, error) { return db.app.Program(ctx) }

// Info describes a database.
type Info struct {
	// Format is the version of its schema.
	Format  string
	Program *compiler.Program
	// Facts counts positive and Negative negative facts; Asserted counts those of either kind that are not only inferred.
	Facts, Negative, Asserted int64
	NullRows                  int64
	Changes                   int64
	// Sources are in order of arrival. The first is that of SQL clients.
	Sources []Source
	// Held are the statements whose removal is put off.
	Held []Held
	// Waiting names the deferred rules, if they may have facts to add.
	Waiting []string
	// Objects are those that are out of date, altered or missing, which [Migrate] mends, and those that could not be checked.
	Objects []Object
}

// Object is a part of a database's schema that is not known to be as this ontodb would install it.
type Object struct {
	// Kind is "table", "index", "view", "procedure" or "trigger".
	Kind, Name string
	// State is "out of date", "altered", "missing" or "not checked".
	State string
	// Reason says more, unless it is missing.
	Reason string
}

// Source is a named origin of statements.
type Source struct {
	Name       string
	Files      []string
	Statements int64
	// Derived says that its statements hold nothing alive.
	Derived bool
}

// Info counts what the database holds.
func (db *DB) Info(ctx context.Context) (*Info, error) {
	info, err := db.app.Info(ctx)
	return infoOf(info), err
}

func infoOf(info *app.Info) *Info {
	return &Info{
		Format: info.Format, Program: info.Program, Facts: info.Facts, Negative: info.Negative, Asserted: info.Asserted,
		NullRows: info.NullRows, Changes: info.Changes, Waiting: info.Waiting,
		Sources: convertAll(info.Sources, func(s app.Source) Source { return Source(s) }),
		Held:    heldOf(info.Held),
		Objects: convertAll(info.Objects, func(o app.Object) Object { return Object(o) }),
	}
}

// convertAll converts each element of a list. A nil list stays nil.
func convertAll[From, To any](list []From, convert func(From) To) []To {
	if list == nil {
		return nil
	}
	converted := make([]To, len(list))
	for i, element := range list {
		converted[i] = convert(element)
	}
	return converted
}
