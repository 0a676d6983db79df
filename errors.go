package ontodb

import "github.com/ontodb/ontodb/internal/app"

// ErrRefused says that the input was understood, and that nothing was written
// because of what it says. The [Result] that comes with it lists why.
var ErrRefused = app.ErrRefused

// ErrMalformed says that an annotation file has malformed lines, which the [Result] lists.
var ErrMalformed = app.ErrMalformed

// ErrNotProvable says that the database does not hold a fact.
var ErrNotProvable = app.ErrNotProvable

// ErrNotAsserted says that no statement makes a fact, so that there is none to retract.
var ErrNotAsserted = app.ErrNotAsserted

// ErrShrinks says that a sync would remove more than half of its source, as a broken download does.
var ErrShrinks = app.ErrShrinks

// The errors with which the user's own objects refuse a change. Each comes wrapped in one that names them.
var (
	// ErrReferenced says that a foreign key of the user's forbids the removal of a row.
	ErrReferenced = app.ErrReferenced
	// ErrBreaks says that a migration would break a key, view or trigger of the user's.
	ErrBreaks = app.ErrBreaks
)
