package app

import (
	"context"
	"fmt"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/justify"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// IsClaim reports whether a text is meant as a claim about classes, and not as a fact.
func IsClaim(text string) bool { return notation.IsClaim(text) }

// ExplainClaim proves "A SubClassOf B" or "A EquivalentTo B" from a minimal set of the database's axioms.
func (db *DB) ExplainClaim(ctx context.Context, text string) (*proof.Entailment, error) {
	written, err := notation.ParseClaim(text)
	if err != nil {
		return nil, err
	}
	var p *compiler.Program
	err = db.store.Read(ctx, func(v *store.Snapshot) error {
		p = v.Program
		return nil
	})
	if err != nil {
		return nil, err
	}
	claim, err := resolveClaim(p, written)
	if err != nil {
		return nil, err
	}
	finder, err := newFinder(p)
	if err != nil {
		return nil, err
	}
	entailment, err := finder.Prove(ctx, claim)
	if entailment != nil || err != nil {
		return entailment, err
	}
	return nil, fmt.Errorf("%s %w%s", finder.Spell(claim), ErrNotProvable, CompletenessOf(p).Warning())
}

// ExplainClaim is [DB.ExplainClaim] from all the axioms of an ontology's files, as [Classify] uses them.
// It also returns the warnings about the files.
func ExplainClaim(ctx context.Context, text string, o Options) (*proof.Entailment, []string, error) {
	written, err := notation.ParseClaim(text)
	if err != nil {
		return nil, nil, err
	}
	if len(o.Ontologies) == 0 {
		return nil, nil, diag.New(diag.Usage, "there is no ontology to prove it from").Fix("give its files")
	}
	if err := o.validate(); err != nil {
		return nil, nil, err
	}
	ontology, err := owl.Read(ctx, o.Ontologies, o.ontologyReading())
	if err != nil {
		return nil, nil, err
	}
	entailment, err := explainClaimIn(ctx, ontology, written)
	return entailment, ontology.Warnings, err
}

// inconsistency is the claim that nothing can exist.
var inconsistency = notation.Claim{Sub: notation.Word{Text: owl.Thing}, Super: notation.Word{Text: owl.Nothing}}

func explainClaimIn(ctx context.Context, ontology *owl.Ontology, written notation.Claim) (*proof.Entailment, error) {
	p, err := vocabularyOf(ctx, ontology)
	if err != nil {
		return nil, err
	}
	claim, err := resolveClaim(p, written)
	if err != nil {
		return nil, err
	}
	finder := justify.Over(p, ontology.Axioms)
	entailment, err := finder.Prove(ctx, claim)
	if entailment != nil || err != nil {
		return entailment, err
	}
	hierarchy, err := classify.Classify(ctx, ontology.Axioms, nil)
	if err != nil {
		return nil, err
	}
	completeness := (&Classification{names: p.Names}).completeness(ontology, hierarchy.Gaps)
	warning := ""
	if !completeness.IsComplete() {
		warning = "\n" + completeness.Summary("ontodb classify --report")
	}
	return nil, fmt.Errorf("%s %w%s", finder.Spell(claim), ErrNotProvable, warning)
}

// vocabularyOf returns a Program that names an ontology's terms, and has none of its axioms.
func vocabularyOf(ctx context.Context, ontology *owl.Ontology) (*compiler.Program, error) {
	terms := &owl.Ontology{Documents: ontology.Documents, Entities: ontology.Entities}
	p, _, err := compiler.CompileContext(ctx, terms, compiler.Options{Profile: compiler.OWL})
	return p, err
}

func resolveClaim(p *compiler.Program, written notation.Claim) (justify.Claim, error) {
	sub, err := notation.Class(p, written.Sub)
	if err != nil {
		return justify.Claim{}, err
	}
	super, err := notation.Class(p, written.Super)
	return justify.Claim{Sub: sub, Super: super, Equivalent: written.Equivalent}, err
}

func newFinder(p *compiler.Program) (*justify.Finder, error) {
	finder, err := justify.New(p)
	if err != nil {
		return nil, diag.New(diag.Schema, "%v", err).Fix("restore the table ontodb_program from a backup")
	}
	return finder, nil
}
