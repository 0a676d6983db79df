package sqlgen

import "github.com/ontodb/ontodb/internal/dialect/plan"

// Refusal is the fixed code of a reason to refuse a client's statement. It is
// in the message on every engine, and is the error number on MySQL. On PostgreSQL the SQLSTATE is of class 23.
type Refusal int

// The refusals.
const (
	Conflict         = Refusal(plan.Conflict)
	ForeignKey       = Refusal(plan.ForeignKey)
	Key              = Refusal(plan.Key)
	Datatype         = Refusal(plan.Datatype)
	UnknownPredicate = Refusal(plan.UnknownPredicate)
	// NotDirect is an INSERT that must go through ontodb_tell.
	NotDirect = Refusal(plan.NotDirect)
	// StillNeeded is a DELETE or UPDATE that would leave the inferences wrong, or the untelling of a fact that is only inferred.
	StillNeeded = Refusal(plan.StillNeeded)
	// BadRow is a row that states no fact.
	BadRow = Refusal(plan.BadRow)
	// Unfinished is a database that is half made or being migrated, or a fixpoint past SQLite's bound on rounds.
	Unfinished = Refusal(plan.Unfinished)
)

func (r Refusal) String() string { return plan.Refusal(r).String() }
