package exchange

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/proof"
)

// maxCrossings bounds the visits to other databases for one proof.
const maxCrossings = 200

// prover follows proofs into the sources of bridges.
type prover struct {
	*Network
	ctx context.Context
	// path holds the crossings that the fact in hand is needed for.
	path   []string
	visits int
}

// Prove returns a proof in which a statement that only a bridge makes is a step,
// from the facts in its source. Where that cannot be read, the statement stands as it is.
func (n *Network) Prove(ctx context.Context, v *store.Snapshot, x *why.Explainer, e *reason.Engine, prove func() *proof.Proof) *proof.Proof {
	if !slices.ContainsFunc(v.Files, isBridge) {
		return prove()
	}
	plain := prove()
	if p := (&prover{Network: n, ctx: ctx}).prove(v, x, e, prove); p != nil {
		return p
	}
	return plain
}

func isBridge(f store.File) bool {
	_, is := f.Bridge()
	return is
}

// prove returns nil if every proof leads round a ring.
func (r *prover) prove(v *store.Snapshot, x *why.Explainer, e *reason.Engine, prove func() *proof.Proof) *proof.Proof {
	for {
		p, founded := prove(), true
		if p.Unsupported() {
			return nil
		}
		for _, leaf := range x.Leaves(p) {
			if !r.cross(v, e.Fact(leaf.ID).Triple, leaf.Proof) {
				x.Distrust(leaf.ID)
				founded = false
			}
		}
		if founded {
			return p
		}
	}
}

// cross turns a statement that only bridges make into a step. It reports false if each of them leads round a ring.
func (r *prover) cross(v *store.Snapshot, t reason.Triple, leaf *proof.Proof) bool {
	records := v.RecordsOf([]reason.Triple{t})[v.Terms.Key(t)]
	if len(records) == 0 || slices.ContainsFunc(records, func(s store.Record) bool { return !isBridge(v.Files[s.File]) }) {
		return true
	}
	for _, s := range records {
		file := v.Files[s.File]
		id, _ := file.Bridge()
		crossing := id + " " + leaf.Fact.String()
		if slices.Contains(r.path, crossing) {
			continue
		}
		r.path = append(r.path, crossing)
		behind, readable := r.behind(v, t, id, file.Mapping)
		r.path = r.path[:len(r.path)-1]
		if !readable {
			return true
		}
		if behind != nil {
			behind.Axioms[0].Text = file.Source + ": " + behind.Axioms[0].Text
			leaf.Places, leaf.Axioms, leaf.Premises = nil, behind.Axioms, behind.Premises
			return true
		}
	}
	return false
}

// behind proves a target's fact as one of an outlet in the source, if that can be read and still has it.
func (r *prover) behind(target *store.Snapshot, t reason.Triple, bridge, address string) (p *proof.Proof, readable bool) {
	source, err := r.Open(address)
	r.visits++
	if err != nil || r.visits > maxCrossings {
		return nil, false
	}
	err = source.Read(r.ctx, func(v *store.Snapshot) error {
		back := func(term reason.Term) reason.Term {
			value := target.Terms.Value(term)
			if term == reason.None {
				return reason.None
			} else if value.Datatype == "" {
				value.Text = v.Program.Names.Shorten(target.Program.Names.Expand(value.Text))
			}
			return v.Terms.Intern(value)
		}
		for _, b := range v.Program.Bridges {
			i := slices.IndexFunc(b.Outlets, func(o compiler.Outlet) bool { return o.There == t.Relation })
			if b.ID != bridge || i < 0 {
				continue
			}
			e := reason.New(v.Program, v.Terms, v)
			x := why.New(e, func(id reason.ID) why.Assertion { return v.Assertion(e.Fact(id).Triple) })
			var id reason.ID
			id, readable = e.Find(reason.Triple{Relation: b.Relation(i), Subject: back(t.Subject), Object: back(t.Object)})
			if readable {
				p = r.prove(v, x, e, func() *proof.Proof { return x.Prove(id) })
			}
		}
		return nil
	})
	return p, readable && err == nil
}
