package app

import (
	"context"
	"errors"
	"fmt"

	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/exchange"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// ErrNotProvable says that the database does not hold a fact.
var ErrNotProvable = errors.New("is not provable")

// Explain returns a shortest proof of a fact such as "Person(mary)",
// "sisters(mary, jane)" or "not Female(bob)". If a SQL DELETE has removed what
// the fact followed from, the proof is [proof.Proof.Unsupported]. It goes
// on into the source of a bridge, if that can be read.
func (db *DB) Explain(ctx context.Context, fact string) (*proof.Proof, error) {
	return db.explain(ctx, fact, func(r reader, id reason.ID) (*proof.Proof, error) {
		if db.scratch != "" {
			// The sources have moved on.
			return r.Prove(id), nil
		}
		sources := exchange.NewNetwork(db.target)
		defer func() { _ = sources.Close() }()
		return sources.Prove(ctx, r.Snapshot, r.Explainer, r.engine, func() *proof.Proof { return r.Prove(id) }), nil
	})
}

// ExplainLogged is [DB.Explain] by the derivation that the inference log holds.
func (db *DB) ExplainLogged(ctx context.Context, fact string) (*proof.Proof, error) {
	return db.explain(ctx, fact, func(r reader, id reason.ID) (*proof.Proof, error) {
		if r.Program.Options.NoLog {
			return nil, diag.New(diag.Usage, "%s was made with --no-log", db).Fix("leave out --logged")
		}
		logged := map[reason.ID]int{}
		return r.ProveLogged(id, func(id reason.ID) int {
			if rule := r.engine.Fact(id).Rule; rule >= 0 {
				return int(rule)
			}
			if _, known := logged[id]; !known {
				logged[id] = r.Logged(r.engine.Fact(id).Triple)
			}
			return logged[id]
		}), nil
	})
}

func (db *DB) explain(ctx context.Context, fact string, prove func(reader, reason.ID) (*proof.Proof, error)) (p *proof.Proof, err error) {
	err = db.store.ReadInPart(ctx, func(v *store.Snapshot) error {
		r := newReader(v)
		t, err := r.resolve(fact)
		if err != nil {
			return err
		}
		id, holds := r.find(t)
		if !holds {
			return fmt.Errorf("%s %w%s%s", r.Fact(t), ErrNotProvable, r.hint(t), CompletenessOf(v.Program).Warning())
		}
		p, err = prove(r, id)
		return err
	})
	return p, err
}

// IfAdded returns what asserting a fact would do, and changes nothing. A SQL
// client's statement is refused if the result has conflicts or violations.
func (db *DB) IfAdded(ctx context.Context, fact string) (*Result, error) {
	result := &Result{Database: db.String()}
	return result, db.store.Read(ctx, func(v *store.Snapshot) error {
		t, err := newReader(v).resolve(fact)
		if err != nil {
			return err
		}
		decision, err := decideIfAdded(ctx, v, store.File{Source: "--if-added", Kind: store.Data}, []store.Statement{{Triple: t}})
		if err != nil {
			return err
		}
		result.Program, result.Conflicts, result.Violations = v.Program, decision.NewClashes(), decision.Violations
		if decision.Delta != nil {
			result.count(decision)
		}
		return nil
	})
}

// decideIfAdded works out what a file with some statements would do, in memory.
func decideIfAdded(ctx context.Context, v *store.Snapshot, file store.File, statements []store.Statement) (*change.Decision, error) {
	proposal, err := change.Propose(store.Load, v, v.Program)
	if err != nil {
		return nil, err
	}
	id := proposal.AddFile(file)
	for _, s := range statements {
		s.File = id
		proposal.Add(s)
	}
	return proposal.Decide(ctx, change.Options{})
}
