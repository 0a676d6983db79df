package sqlite

import (
	"context"
	"errors"
	"strings"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
)

var errNoFile = errors.New("unable to open database file")

const directoryRemedy = "check that its directory exists, and the permissions"

// remedies are listed by SQLite's primary result code, which is the low byte of an extended one.
var remedies = map[int]string{
	sqlite3.SQLITE_PERM:     "check the file's permissions",
	sqlite3.SQLITE_BUSY:     engine.BusyRemedy,
	sqlite3.SQLITE_READONLY: "ontodb query only reads; other commands need to write the file and its directory",
	sqlite3.SQLITE_IOERR:    "check the disk space, the quota and any limit on a file's size",
	sqlite3.SQLITE_CORRUPT:  "restore the file from a backup",
	sqlite3.SQLITE_FULL:     "free some disk space",
	sqlite3.SQLITE_CANTOPEN: directoryRemedy,
	sqlite3.SQLITE_NOTADB:   "give --db another path",
}

func remedyFor(code int) string { return remedies[code&0xFF] }

// faults are told apart by a part of their message, since they share one result code.
var faults = []struct {
	message string
	fault   engine.Fault
}{
	{"no such table", engine.NoTable},
	{"readonly database", engine.Denied},
	{"tables in a join", engine.TooManyTables},
	{"too many FROM clause terms", engine.TooManyTables},
	{"too many references to", engine.TooManyTables},
	{"too many columns", engine.TooManyColumns},
	{"too many terms in", engine.TooManyColumns},
	{"aggregate terms", engine.TooManyColumns},
	{"Expression tree is too large", engine.TooDeep},
	{"parser stack overflow", engine.TooDeep},
	{"Recursion limit", engine.TooDeep},
	{"nested too deep", engine.TooDeep},
	{"too many arguments on function", engine.TooManyArguments},
}

func (*file) Classify(err error) engine.Fault {
	if errors.Is(err, errNoFile) {
		return engine.NoDatabase
	}
	var failure *sqlite.Error
	if !errors.As(err, &failure) {
		return engine.Unclassified
	}
	for _, known := range faults {
		if strings.Contains(failure.Error(), known.message) {
			return known.fault
		}
	}
	return engine.Unclassified
}

func (f *file) Explain(err error) error {
	var known *diag.Diagnostic
	if err == nil || errors.As(err, &known) || errors.Is(err, context.Canceled) {
		return err
	}
	d := diag.New(diag.Database, "%s: %v", f, err).Wrap(err)
	var failure *sqlite.Error
	switch fault := f.Classify(err); {
	case fault == engine.NoDatabase:
		d.Remedy = directoryRemedy
	case fault == engine.NoTable:
		d.Remedy = engine.NoTableRemedy
	case errors.As(err, &failure):
		d.Remedy = remedyFor(failure.Code())
	}
	return d
}
