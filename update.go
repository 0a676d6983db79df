package ontodb

import (
	"context"

	"github.com/ontodb/ontodb/internal/app"
)

// UpdateRequest is a request of SPARQL 1.1 Update. The ontology's prefixes need no declaration.
type UpdateRequest struct {
	Text string
	// File names the text in diagnostics, and in the places of its statements.
	File string
	// Declare adds the classes and properties that the insertions use and the ontology lacks.
	Declare bool
	DryRun  bool
	// Release labels the change.
	Release string
}

// Update carries out a request as one change, with all that follows from it. Each operation sees what those before it did,
// and only the end result is judged. One that has a violation, or adds a contradiction, is refused with [ErrRefused]
// and the Difference that explains it.
//
// The Difference has no Program. Its Records list each fact that comes or goes, with the Kind "fact" and the Detail
// "asserted" or "inferred". Its Warnings tell of deleted facts that still hold.
func (db *DB) Update(ctx context.Context, r UpdateRequest) (*Difference, error) {
	result, err := db.app.Update(ctx, app.UpdateRequest{Text: r.Text, File: r.File, Declare: r.Declare, DryRun: r.DryRun, Release: r.Release, ListFacts: true})
	if result == nil {
		return nil, err
	}
	result.ListFactsAsRecords()
	return differenceOf(&result.Difference, err)
}
