package justify

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// Claim says that every member of one class is in another, or with Equivalent, that both have the same members.
// The classes are IRIs. That owl:Thing is below owl:Nothing says that the ontology is inconsistent.
type Claim struct {
	Sub, Super string
	Equivalent bool
}

func (c Claim) axiom() *owl.Axiom {
	a := &owl.Axiom{Kind: owl.SubClassOf, Classes: []owl.Expression{named(c.Sub), named(c.Super)}}
	if c.Equivalent {
		a.Kind = owl.EquivalentClasses
	}
	return a
}

// Spell puts a claim into the ontology's words.
func (f *Finder) Spell(c Claim) string {
	f.prepare()
	return c.axiom().Format(f.name)
}

// Prove returns a proof of a claim, or nil if it finds none.
func (f *Finder) Prove(ctx context.Context, c Claim) (*proof.Entailment, error) {
	set, found, err := f.searchClaim(ctx, c)
	if !found {
		return nil, err
	}
	return &proof.Entailment{Claim: f.Spell(c), Terms: f.labelled(c.axiom()), Axioms: f.describe(set)}, nil
}

func (f *Finder) searchClaim(ctx context.Context, c Claim) (set []int, found bool, err error) {
	terms := []string{c.Sub}
	if c.Equivalent {
		terms = append(terms, c.Super)
	}
	set, found, err = f.search(terms, entailing(ctx, c))
	if found || err != nil || c.Super != owl.Nothing || c.Sub == owl.Thing {
		return set, found, err
	}
	// The rules know of some things that the classifier does not, such as SWRL rules and negative facts.
	return f.search(terms, func(axioms []owl.Axiom) (bool, error) {
		p, _ := f.compile(ctx, axioms, terms)
		if p == nil {
			return false, ctx.Err()
		}
		empty, err := reason.EmptyClassesContext(ctx, p)
		return slices.ContainsFunc(empty, func(e reason.EmptyClass) bool { return p.Predicate(e.Relation).IRI == c.Sub }), err
	})
}

func entailing(ctx context.Context, c Claim) oracle {
	return func(axioms []owl.Axiom) (bool, error) {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		holds, err := classify.Entails(ctx, axioms, named(c.Sub), named(c.Super))
		if !holds || !c.Equivalent {
			return holds, err
		}
		return classify.Entails(ctx, axioms, named(c.Super), named(c.Sub))
	}
}
