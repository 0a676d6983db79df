package ontodb

import (
	"context"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
)

// Advice is the way forward from a refusal: the choices under which every statement is taken as it is.
//
// The functions that give it take the arguments of the refused call, and its violations. They read the files again,
// rehearse the call with those choices, and write nothing. They return nil if some violation stays whatever is chosen.
type Advice struct {
	// Relaxations are the choices.
	Relaxations []proof.Relaxation
	// Obstacle says why they are not known to be enough. It is empty if the rehearsal succeeded.
	Obstacle string
	// Conflicts counts the contradictions that would come with the statements.
	Conflicts int

	// Migration, unless it is empty, holds the arguments of an ontodb migrate that must come first.
	Migration []string
	// Add holds the words to add to the refused command line, and Drop the flags to take out of it.
	Add, Drop []string
}

// AdviseCheck returns the way to a [Check] that finds nothing.
func AdviseCheck(ctx context.Context, o Options, violations []proof.Violation) *Advice {
	return (*Advice)(app.AdviseCheck(ctx, o.forApp(), violations))
}

// AdviseScript returns the way forward from a refused [Script].
func AdviseScript(ctx context.Context, dialect sqlgen.Dialect, o Options, violations []proof.Violation) *Advice {
	return (*Advice)(app.AdviseScript(ctx, dialect, o.forApp(), violations))
}

// AdviseLoad returns the way forward from a refused [Load].
func AdviseLoad(ctx context.Context, target string, o Options, violations []proof.Violation) *Advice {
	return (*Advice)(app.AdviseLoad(ctx, target, o.forApp(), violations))
}

// AdviseSync returns the way forward from a refused [Sync].
func AdviseSync(ctx context.Context, target string, o SyncOptions, violations []proof.Violation) *Advice {
	return (*Advice)(app.AdviseSync(ctx, target, o.forApp(), violations))
}

// AdviseMigrate returns the way forward from a refused [Migrate].
func AdviseMigrate(ctx context.Context, target string, o MigrateOptions, violations []proof.Violation) *Advice {
	return (*Advice)(app.AdviseMigrate(ctx, target, o.forApp(), violations))
}
