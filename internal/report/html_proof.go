package report

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// card is the proof of a logical conflict or of a violation.
type card struct {
	Statements []string `json:"statements,omitempty"`
	Axioms     []string `json:"axioms,omitempty"`
	Trees      []tree   `json:"trees,omitempty"`
}

type tree struct {
	Chain []box  `json:"chain"`
	Forks []tree `json:"forks,omitempty"`
}

type box struct {
	Fact   string   `json:"fact"`
	Labels string   `json:"labels,omitempty"`
	Kind   stepKind `json:"kind"`
	Ground string   `json:"ground,omitempty"`
	Axioms []string `json:"axioms,omitempty"`
	Mark   int      `json:"mark,omitempty"`
	// Parts are the fact's, for a page that links them.
	Parts *proof.Fact `json:"parts,omitempty"`
	// Elsewhere makes the box a reference to the one with its Mark.
	Elsewhere bool `json:"elsewhere,omitempty"`
}

func proofPage(root *proof.Proof) page {
	return page{Title: "Proof of " + root.Fact.String(), Data: pageData{Trees: treesOf([]*proof.Proof{root})}}
}

func entailmentPage(e *proof.Entailment) page {
	axioms := each(e.Axioms, func(a proof.Axiom) string {
		a.File = baseName(a.File)
		return labelledAxiom(a)
	})
	claim := box{Fact: e.Claim, Labels: termLabels(e.Terms), Kind: inferred, Ground: entailmentGround(e), Axioms: axioms}
	return page{Title: "Proof of " + e.Claim, Data: pageData{Trees: []tree{{Chain: []box{claim}}}}}
}

func cardOf(statements []proof.Statement, axioms []compiler.Origin, sides []*proof.Proof) *card {
	c := &card{
		Statements: each(statements, func(s proof.Statement) string { return labelled(s.Fact) + " " + standing(s) }),
		Axioms:     each(axioms, pageOrigin),
	}
	if anyInferred(sides) {
		c.Trees = treesOf(sides)
	}
	return c
}

func treesOf(roots []*proof.Proof) []tree { return each(outline(roots), treeOf) }

func treeOf(b branch) tree {
	chain := each(b.chain, func(l link) box {
		shown := box{Fact: l.Fact.String(), Labels: Labels(l.Fact), Kind: kindOf(l.Proof), Ground: l.ground(), Mark: l.mark, Elsewhere: l.see != ""}
		if !shown.Elsewhere {
			shown.Axioms, shown.Parts = each(l.Axioms, pageOrigin), &l.Fact
		}
		return shown
	})
	return tree{chain, each(b.forks, treeOf)}
}
