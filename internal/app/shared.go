package app

import (
	"context"

	"github.com/ontodb/ontodb/internal/store"
)

// Revision tells the states of a database apart, and can be compared. What was read at one may be kept while it lasts.
type Revision = store.Revision

// ErrUnavailable is in the chain of an error which says that the database cannot be read just now.
var ErrUnavailable = store.ErrUnavailable

// Revision returns the present state, whichever process made it. It costs one small query.
func (db *DB) Revision(ctx context.Context) (Revision, error) { return db.store.Revision(ctx) }

// Share prepares for long use by so many callers at once: their connections stay open, and take little memory each.
func (db *DB) Share(callers int) { db.store.Share(callers) }

// FreeReaders lets readers go on during a write, until the database is closed, or says why they cannot.
// It is to be called every second or so.
func (db *DB) FreeReaders(ctx context.Context) error { return db.store.FreeReaders(ctx) }

// Moment returns the number of the last change at some moment, which is as [DB.AsOf] takes it.
func (db *DB) Moment(ctx context.Context, when string) (change int64, err error) {
	err = db.store.ReadInPart(ctx, func(v *store.Snapshot) (err error) {
		change, err = v.History().Moment(when)
		return err
	})
	return change, err
}
