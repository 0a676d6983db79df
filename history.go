package ontodb

import (
	"context"
	"time"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/proof"
)

// Change is one command's work on a database, or one row of a SQL client's.
type Change struct {
	// Number counts up, with gaps.
	Number int64
	// Kind is create, load, sync, retract, migrate or derive, or for a SQL client insert, replace, delete or untell.
	Kind     string
	Time     time.Time
	Releases []string
	// Sources are those whose statements it added or removed.
	Sources []string
	// Added and Removed count statements, and LinesAdded and LinesRemoved annotation lines.
	Added, Removed, LinesAdded, LinesRemoved int64
}

// History lists the changes in order, from the earliest that can be looked back to.
func (db *DB) History(ctx context.Context) ([]Change, error) {
	changes, err := db.app.History(ctx)
	return convertAll(changes, func(c app.Change) Change { return Change(c) }), err
}

// Event is the coming or going of one statement.
type Event struct {
	// Change has no counts and no sources.
	Change  Change
	Removed bool
	Fact    proof.Fact
	Place   proof.Place
}

// HistoryOf lists in order what has been stated and withdrawn about an individual, as subject or as object.
func (db *DB) HistoryOf(ctx context.Context, individual string) ([]Event, error) {
	events, err := db.app.HistoryOf(ctx, individual)
	return convertAll(events, func(e app.Event) Event { return Event{Change(e.Change), e.Removed, e.Fact, e.Place} }), err
}

// Prune frees the space of what had been removed by some moment, which is as [DB.AsOf] takes it. Earlier moments
// can then no longer be looked back to. It returns how many statements and annotation lines it forgot.
func Prune(ctx context.Context, target, before string) (int64, error) {
	return app.Prune(ctx, target, before)
}

// AsOf returns the database as it was at a release's label, a time or a change's number. A time is as in
// 2024-01-31T12:00:00Z, and in UTC if it has no zone; a date alone means its end. The inferences are worked out
// again, into a temporary SQLite file that Close removes. So [DB.Query] speaks SQLite's SQL there.
func (db *DB) AsOf(ctx context.Context, when string) (*DB, error) {
	return dbOf(db.app.AsOf(ctx, when))
}

// Since returns a view of db whose [DB.Facts], [DB.Export] and [DB.ExportGAF] give only what it
// did not have at some moment, which is as [DB.AsOf] takes it. Closing either closes both.
func (db *DB) Since(when string) *DB { return &DB{db.app.Since(when)} }
