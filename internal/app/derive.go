package app

import (
	"context"

	"github.com/ontodb/ontodb/internal/store"
)

// DeriveOptions adjust [Derive].
type DeriveOptions struct {
	// Release labels the change.
	Release string
	// Strict refuses a derivation that adds a contradiction.
	Strict, DryRun bool
}

// Derive adds the facts that the deferred rules have been holding back.
func Derive(ctx context.Context, target string, o DeriveOptions) (*Difference, error) {
	derivation := edit{kind: store.Derive, dryRun: o.DryRun, options: Options{Release: o.Release, Strict: o.Strict}, fill: func(d *draft) error {
		d.Derive = true
		return nil
	}}
	return withStore(target, func(s *store.Store) (*Difference, error) { return derivation.commit(ctx, s) })
}

// Waiting returns the names of the deferred rules if they may have facts to add, which [Derive] does.
func (db *DB) Waiting(ctx context.Context) ([]string, error) { return db.store.Waiting(ctx) }
