package app

import (
	"context"
	"errors"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/store"
)

// upgrade brings a database of an earlier format to the current one, and reports whether it had to.
func upgrade(ctx context.Context, s *store.Store) (bool, error) {
	outdated, err := s.Predates(ctx, store.RemovalFormat)
	if !outdated || err != nil {
		return false, err
	}
	d, err := migrate(ctx, s, MigrateOptions{})
	if errors.Is(err, ErrRefused) {
		return false, diag.New(diag.Schema, "%s cannot be upgraded to format %s as it is: %s", s, store.Format, d.Violations[0].Cause).Fix("see ontodb migrate --dry-run")
	}
	return true, err
}

// upgradeForLoad upgrades a database of an earlier format, unless the load is so plain that it can take it as it is.
func upgradeForLoad(ctx context.Context, s *store.Store, in *inputs) error {
	o := in.options
	documents := slices.Concat(in.data.triples, in.data.documents)
	namesSameAs := func(f *ingest.TableFile) bool { return f.MayNameSameAs(ingest.Mapping(o.Tables)) }
	mayDeclare := o.Declare || slices.ContainsFunc(documents, (*ingest.Document).NamesRareBuiltin) || slices.ContainsFunc(in.data.tables, namesSameAs)
	if !mayDeclare && !o.Derived && o.Release == "" {
		return nil
	}
	upgraded, err := upgrade(ctx, s)
	if upgraded {
		in.ontology.warnings = append(in.ontology.warnings, s.String()+" was first upgraded to format "+store.Format)
	}
	return err
}

// restoreProcedures makes the procedures that a dump has left out, and says so in the result.
func restoreProcedures(ctx context.Context, s *store.Store, result *Result) error {
	made, err := s.Repair(ctx, result.Program)
	if errors.Is(err, store.ErrNeedsUpgrade) {
		made = 1
		_, err = upgrade(ctx, s)
	}
	if made > 0 && err == nil {
		result.warn("the database had lost its procedures, as in a dump without --routines; they are restored")
	}
	return err
}
