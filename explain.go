package ontodb

import (
	"context"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/proof"
)

// Explain returns a shortest proof of a fact such as "Person(mary)",
// "sisters(mary, jane)" or "not Female(bob)". If a SQL DELETE has removed what
// the fact followed from, the proof is [proof.Proof.Unsupported]. It goes
// on into the source of a bridge, if that can be read.
func (db *DB) Explain(ctx context.Context, fact string) (*proof.Proof, error) {
	return db.app.Explain(ctx, fact)
}

// ExplainLogged is [DB.Explain] by the derivation that the inference log holds.
func (db *DB) ExplainLogged(ctx context.Context, fact string) (*proof.Proof, error) {
	return db.app.ExplainLogged(ctx, fact)
}

// ExplainClaim proves a claim about classes from a minimal set of the ontology's axioms: "A SubClassOf B",
// "A EquivalentTo B", or "A SubClassOf Nothing" for a class that can have no member. If it
// finds no proof, the error is [ErrNotProvable], and says whether inference may be incomplete.
func (db *DB) ExplainClaim(ctx context.Context, claim string) (*proof.Entailment, error) {
	return db.app.ExplainClaim(ctx, claim)
}

// ExplainClaim is [DB.ExplainClaim] with no database. It uses every axiom of the
// files in o.Ontologies, and only those options that say how to read them.
func ExplainClaim(ctx context.Context, claim string, o Options) (*proof.Entailment, error) {
	entailment, _, err := app.ExplainClaim(ctx, claim, o.forApp())
	return entailment, err
}

// IfAdded returns what asserting a fact would do, and changes nothing. A SQL
// client's statement is refused if the result has conflicts or violations.
func (db *DB) IfAdded(ctx context.Context, fact string) (*Result, error) {
	return resultOf(db.app.IfAdded(ctx, fact))
}

// Conflicts lists every conflict among the current facts. Of the options, only
// those that narrow or compare annotation conflicts apply.
func (db *DB) Conflicts(ctx context.Context, o AnnotationOptions) (*Result, error) {
	return resultOf(db.app.Conflicts(ctx, app.AnnotationOptions(o)))
}
