package app

import (
	"cmp"
	"context"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/query"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Dataset chooses the graphs that patterns read, by their IRIs, as FROM and FROM NAMED do.
type Dataset struct {
	// Default are merged into the default graph, and Named are those that GRAPH sees.
	Default, Named []string
}

// forQuery returns nil for a dataset that names no graph.
func (d *Dataset) forQuery() *query.Dataset {
	if d == nil || len(d.Default)+len(d.Named) == 0 {
		return nil
	}
	return &query.Dataset{Default: d.Default, Named: d.Named}
}

// UpdateRequest is a request of SPARQL 1.1 Update. The ontology's prefixes need no declaration.
type UpdateRequest struct {
	Text string
	// File names the text in diagnostics, and in the places of its statements.
	File string
	// Using holds the protocol's using-graph-uri and using-named-graph-uri. If it names a graph, the text may have no USING or WITH.
	Using *Dataset
	// Declare adds the classes and properties that the insertions use and the ontology lacks.
	Declare bool
	DryRun  bool
	// Release labels the change.
	Release string
	// ListFacts asks for the result's Gained and Lost.
	ListFacts bool
}

// UpdateResult says what an update did, or in a dry run would do.
type UpdateResult struct {
	// Difference has the Violations and the Conflicts for which an update is refused, each with its statements and proofs.
	Difference
	// Gained and Lost are the facts that come and go, the asserted ones first.
	Gained, Lost []UpdatedFact
	// Remaining are the facts that were deleted from the default graph, and hold still. The Warnings tell of them too.
	Remaining []RemainingFact
}

// UpdatedFact is a fact that an update brings or takes away.
type UpdatedFact struct {
	Fact proof.Fact
	// Asserted says that a statement makes it, or made it.
	Asserted bool
}

// RemainingFact is a fact that a deletion could not take away.
type RemainingFact struct {
	Fact proof.Fact
	// Graph is the stored name of a graph that states it. It is empty for a fact that is only inferred.
	Graph string
}

// Update carries out a request as one change, with all that follows from it. Each operation sees what those before it
// did, and only the end result is judged. One that has a violation, or adds a contradiction, is refused with
// [ErrRefused] and the result that explains it. Any other error comes with no result.
func (db *DB) Update(ctx context.Context, r UpdateRequest) (*UpdateResult, error) {
	if db.scratch != "" {
		return nil, db.errPast()
	}
	return r.run(ctx, db.store)
}

// UpdateTarget is [DB.Update] for a database that is not open. It also finishes an interrupted declaration of terms.
func UpdateTarget(ctx context.Context, target string, r UpdateRequest) (*UpdateResult, error) {
	return withStore(target, func(s *store.Store) (*UpdateResult, error) { return r.run(ctx, s) })
}

func (r UpdateRequest) run(ctx context.Context, s *store.Store) (*UpdateResult, error) {
	r.File = cmp.Or(r.File, store.UpdateSource)
	in, err := openInputs(ctx, Options{Source: store.UpdateSource, Release: r.Release, Declare: r.Declare})
	if err != nil {
		return nil, err
	}
	defer in.close()
	var last *updating
	propose := func(ctx context.Context, d *draft) error {
		last = &updating{UpdateRequest: r, draft: d}
		return last.propose(ctx)
	}
	change := request{inputs: in, kind: store.Update, dryRun: r.DryRun, detail: partialProgram, propose: propose}
	difference, err := afterUpgrade(ctx, s, r.DryRun, func() (*Difference, error) { return change.commit(ctx, s) })
	if difference == nil {
		return nil, err
	}
	// A partial Program can be read only within its transaction.
	difference.Program = nil
	last.outcome.Difference = *difference
	return &last.outcome, err
}

// updating is one try at an update, on one state of the database.
type updating struct {
	UpdateRequest
	*draft
	edits   *edits
	outcome UpdateResult
}

func (u *updating) propose(ctx context.Context) (err error) {
	operations, err := query.ParseUpdate(u.Text, u.File, &u.stored.Program.Names)
	if err != nil {
		return err
	}
	if err := u.prepare(operations); err != nil {
		return err
	}
	steps, err := u.evaluate(ctx, operations)
	if err != nil {
		return err
	}
	u.edits, err = proposeSteps(ctx, u.in.data, u.stored, steps, &u.result.Result)
	if err != nil {
		return err
	}
	u.Proposal, u.fromMemory, u.judge = u.edits.Proposal, true, u.conclude
	return nil
}

// prepare refuses what no state of the database would allow, and gives the operations the request's dataset.
func (u *updating) prepare(operations []*query.Operation) error {
	using := u.Using.forQuery()
	for _, o := range operations {
		switch {
		case o.Verb == query.Load:
			return query.Unsupported(o.Pos, "LOAD").Fix("ontodb fetches nothing; save the file, and give it to ontodb load")
		case using == nil || o.Where == nil:
		case o.Where.Dataset != nil:
			return diag.At(o.Pos, diag.Usage, "the graphs to use are given twice: by USING or WITH, and with the request").Fix("leave out one of them")
		default:
			o.Where.Dataset = using
		}
	}
	return nil
}
