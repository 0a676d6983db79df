package app

import (
	"errors"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
)

// ErrRefused says that the input was understood, and that nothing was written
// because of what it says. The [Result] that comes with it lists why.
var ErrRefused = errors.New("the input was refused")

// ErrMalformed says that an annotation file has malformed lines, which the [Result] lists.
var ErrMalformed = errors.New("some lines are malformed")

// The errors with which the user's own objects refuse a change. Each comes wrapped in one that names them.
var (
	ErrReferenced = store.ErrReferenced
	ErrBreaks     = store.ErrBreaks
)

// isRefusal reports whether an error comes with a result that explains it.
func isRefusal(err error) bool { return errors.Is(err, ErrRefused) || errors.Is(err, ErrMalformed) }

func needsMigration(database, what string) error {
	return diag.New(diag.Schema, "%s was made with a different %s, and only ontodb migrate may change that", database, what).
		Fix("leave the choice out to keep what ontodb info shows, or run ontodb migrate with it first")
}

func errNoBaseline() error {
	return diag.New(diag.Usage, "--baseline compares conflicts among annotations, and there are no annotations")
}
