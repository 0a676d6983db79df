package app

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Change is one command's work on a database, or one row of a SQL client's.
type Change struct {
	// Number counts up, with gaps.
	Number int64
	// Kind is create, load, sync, retract, update, migrate or derive, or for a SQL client insert, replace, delete or untell.
	Kind     string
	Time     time.Time
	Releases []string
	// Sources are those whose statements it added or removed.
	Sources []string
	// Added and Removed count statements, and LinesAdded and LinesRemoved annotation lines.
	Added, Removed, LinesAdded, LinesRemoved int64
}

func changeOf(v *store.Snapshot, e *store.Event) Change {
	c := Change{e.Change, string(e.Kind), e.Time, e.Releases, nil, e.Statements[0], e.Statements[1], e.Lines[0], e.Lines[1]}
	for _, file := range e.Files {
		if source := v.Files[file].Source; !slices.Contains(c.Sources, source) {
			c.Sources = append(c.Sources, source)
		}
	}
	return c
}

// History lists the changes in order, from the earliest that can be looked back to.
func (db *DB) History(ctx context.Context) (changes []Change, err error) {
	err = db.store.Read(ctx, func(v *store.Snapshot) error {
		events := v.History().Events()
		v.History().CountEvents(events)
		for i := range events {
			if events[i].Change >= v.History().Pruned() {
				changes = append(changes, changeOf(v, &events[i]))
			}
		}
		return nil
	})
	return changes, err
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
func (db *DB) HistoryOf(ctx context.Context, individual string) (all []Event, err error) {
	err = db.store.Read(ctx, func(v *store.Snapshot) error {
		r, events := newReader(v), v.History().Events()
		for _, s := range v.RecordsAbout(r.individuals(notation.Name(individual)), store.Scope{AsObject: true, Removed: true}) {
			for i, number := range []int64{s.Change, s.Removed} {
				if e := store.EventOf(events, number); e != nil {
					all = append(all, Event{changeOf(v, e), i == 1, r.Fact(s.Triple), v.Place(s)})
				}
			}
		}
		return nil
	})
	// Within a change, what goes is listed before what comes.
	order := map[bool]int{false: 1}
	slices.SortStableFunc(all, func(a, b Event) int {
		return cmp.Or(cmp.Compare(a.Change.Number, b.Change.Number), order[a.Removed]-order[b.Removed], cmp.Compare(a.Fact.String(), b.Fact.String()))
	})
	return all, err
}

// Prune frees the space of what had been removed by some moment, which is as [DB.AsOf] takes it. Earlier moments
// can then no longer be looked back to. It returns how many statements and annotation lines it forgot.
func Prune(ctx context.Context, target, before string) (int64, error) {
	return withStore(target, func(s *store.Store) (int64, error) {
		if _, err := upgrade(ctx, s); err != nil {
			return 0, err
		}
		if err := s.Require(ctx); err != nil {
			return 0, err
		}
		return s.Prune(ctx, before, func(v *store.Snapshot, moment int64) (int64, error) {
			steps, err := change.Replayed(v, eventsUpTo(v, moment))
			if err != nil {
				return 0, err
			}
			return steps[0].Change, nil
		})
	})
}

func eventsUpTo(v *store.Snapshot, moment int64) []store.Event {
	return slices.DeleteFunc(v.History().Events(), func(e store.Event) bool { return e.Change > moment })
}

// past returns the content of a database at some moment, and the changes up to then.
func past(ctx context.Context, v *store.Snapshot, when string) (*change.Past, []store.Event, error) {
	moment, err := v.History().Moment(when)
	if err != nil {
		return nil, nil, err
	}
	events := eventsUpTo(v, moment)
	content, err := change.Replay(ctx, v, events)
	return content, events, err
}

// AsOf returns the database as it was at a release's label, a time or a change's number. A time is as in
// 2024-01-31T12:00:00Z, and in UTC if it has no zone; a date alone means its end. The inferences are worked out
// again, into a temporary SQLite file that Close removes. So [DB.Query] speaks SQLite's SQL there.
func (db *DB) AsOf(ctx context.Context, when string) (_ *DB, err error) {
	dir, err := os.MkdirTemp("", "ontodb-past-")
	if err != nil {
		return nil, err
	}
	then := &DB{name: db.String() + " as of " + when, scratch: dir}
	if then.store, err = store.Open(filepath.Join(dir, "past.db")); err != nil {
		return nil, errors.Join(err, os.RemoveAll(dir))
	}
	var content *change.Past
	var events []store.Event
	err = db.store.Read(ctx, func(v *store.Snapshot) (err error) {
		content, events, err = past(ctx, v, when)
		if err == nil {
			copyGlossary(v, content.Delta)
		}
		return err
	})
	if err == nil {
		// The copy is only read, and has nothing to derive.
		content.Delta.Kind = store.Derive
		err = then.store.Create(ctx, content.Delta, false)
	}
	if err == nil {
		err = then.store.CopyEvents(ctx, events)
	}
	if err != nil {
		return nil, errors.Join(err, then.Close())
	}
	return then, nil
}

// Since returns a view of db whose [DB.Facts], [DB.Export] and [DB.ExportGAF] give only what it
// did not have at some moment, which is as [DB.AsOf] takes it. Closing either closes both.
func (db *DB) Since(when string) *DB {
	view := *db
	view.since = when
	return &view
}
