package app

import (
	"context"
	"errors"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
)

type upgradeListener struct{}

// OnUpgrade returns a context under which a function hears of each database that a command upgrades before it
// writes. It is for the commands whose results do not say so: those of bridges, and [Prune].
func OnUpgrade(ctx context.Context, hear func(database string)) context.Context {
	return context.WithValue(ctx, upgradeListener{}, hear)
}

// upgrade brings a database of an earlier format to the current one, and reports whether it had to.
// Every command that writes calls it first. It also finishes an upgrade that was interrupted.
func upgrade(ctx context.Context, s *store.Store) (bool, error) {
	outdated, err := s.IsOutdated(ctx)
	if !outdated || err != nil {
		return false, err
	}
	d, err := migrate(ctx, s, MigrateOptions{})
	switch {
	case errors.Is(err, ErrRefused):
		return false, diag.New(diag.Schema, "%s cannot be upgraded to format %s as it is: %s", s, store.Format, d.Violations[0].Cause).Fix("see ontodb migrate --dry-run")
	case errors.Is(err, store.ErrBreaks):
		return false, upgradeFailure(s, err).Fix("change or drop each of these first, or run ontodb migrate --force")
	case s.IsDenied(err):
		return false, upgradeFailure(s, err).Fix("have an administrator run ontodb migrate once; until then the database can be read as it is")
	case err != nil:
		return false, err
	}
	if hear, listens := ctx.Value(upgradeListener{}).(func(string)); listens && d.Upgraded {
		hear(s.String())
	}
	return d.Upgraded, nil
}

// upgradeFailure explains an error of an upgrade that the user has not asked for.
func upgradeFailure(s *store.Store, err error) *diag.Diagnostic {
	cause := err.Error()
	var known *diag.Diagnostic
	if errors.As(err, &known) {
		cause = known.Cause
	}
	return diag.New(diag.Schema, "%s must be upgraded to format %s before it can change, and that failed: %s", s, store.Format, cause).Wrap(err)
}

// afterUpgrade runs a change, once the database has the current format. A dry run takes it as it is.
func afterUpgrade(ctx context.Context, s *store.Store, dryRun bool, commit func() (*Difference, error)) (*Difference, error) {
	if dryRun {
		return commit()
	}
	upgraded, err := upgrade(ctx, s)
	if err != nil {
		return nil, err
	}
	result, err := commit()
	if result != nil && upgraded {
		result.Upgraded = true
	}
	return result, err
}

// upgradeForLoad is [upgrade] for a load, which says so in a warning.
func upgradeForLoad(ctx context.Context, s *store.Store, in *inputs) error {
	upgraded, err := upgrade(ctx, s)
	if upgraded {
		in.ontology.warnings = append(in.ontology.warnings, s.String()+" was first upgraded to format "+store.Format)
	}
	return err
}

// restoreProcedures makes the procedures that a dump has left out, and says so in the result.
func restoreProcedures(ctx context.Context, s *store.Store, result *Result) error {
	made, err := s.Repair(ctx, result.Program)
	if made > 0 && err == nil {
		result.warn("the database had lost its procedures, as in a dump without --routines; they are restored")
	}
	return err
}
