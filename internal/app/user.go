package app

import "github.com/ontodb/ontodb/internal/store"

// The errors with which the user's own objects refuse a change. Each comes wrapped in one that names them.
var (
	// ErrReferenced says that a foreign key of the user's forbids the removal of a row.
	ErrReferenced = store.ErrReferenced
	// ErrBreaks says that a migration would break a key, view or trigger of the user's.
	ErrBreaks = store.ErrBreaks
)
