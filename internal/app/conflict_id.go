package app

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/ontodb/ontodb/proof"
)

// ErrNoConflict says that a database has no conflict with some id.
var ErrNoConflict = errors.New("has no conflict")

var conflictID = regexp.MustCompile(`^[0-9a-f]{8,}$`)

// IsConflictID reports whether a text looks like the id of a conflict.
func IsConflictID(text string) bool { return conflictID.MatchString(text) }

// ConflictsWithID is [DB.Conflicts] for the conflict that has an id, or for all if that is empty.
func (db *DB) ConflictsWithID(ctx context.Context, id string, o AnnotationOptions) (*Result, error) {
	result, err := db.Conflicts(ctx, o)
	if err != nil || id == "" {
		return result, err
	}
	result.Conflicts = slices.DeleteFunc(result.Conflicts, func(c proof.Conflict) bool { return c.ID != id })
	found := len(result.Conflicts)
	if among := result.Annotations; among != nil {
		among.Conflicts = slices.DeleteFunc(among.Conflicts, func(c proof.AnnotationConflict) bool { return c.ID != id })
		among.LogicalConflicts = len(result.Conflicts)
		found += len(among.Conflicts)
	}
	if found == 0 {
		return nil, fmt.Errorf("%s %w %s; ontodb explain lists those that it has", db, ErrNoConflict, id)
	}
	return result, nil
}
