package report

import (
	"fmt"
	"hash/crc32"
	"net/url"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// card is the proof of a logical conflict or of a violation.
type card struct {
	Statements []string `json:"statements,omitempty"`
	Axioms     []string `json:"axioms,omitempty"`
	// Trees are written as markup, which the script copies when the finding is opened.
	Trees []tree `json:"-"`
}

// tree is a chain of steps that have one premise each, and the proofs of the last one's premises.
type tree struct {
	Chain []box
	Forks []tree
}

// box is a step of a drawn proof.
type box struct {
	Fact, Labels string
	Kind         stepKind
	Ground       string
	Axioms       []string
	// Mark numbers a step that is used twice, and Anchor is its id in the page.
	Mark   int
	Anchor string
	// Parts are the fact's, for a page that links them.
	Parts *proof.Fact
	// Elsewhere makes the box a reference to the one with its Mark.
	Elsewhere bool
}

// ownPage is a link to the page that ontodb serve has for a term or an individual.
type ownPage struct{ Href, Text string }

func linkTo(kind, name, label string) ownPage {
	if label == "" {
		label = name
	}
	name = strings.ReplaceAll(url.QueryEscape(name), "%3A", ":")
	switch kind {
	case "individual":
		return ownPage{"/individual?name=" + name, label}
	case "property":
		return ownPage{"/term?name=" + name + "&kind=property", label}
	}
	return ownPage{"/term?name=" + name, label}
}

func proofPage(root *proof.Proof) page {
	return page{Title: "Proof of " + root.Fact.String(), Trees: treesOf([]*proof.Proof{root})}
}

func entailmentPage(e *proof.Entailment) page {
	axioms := each(e.Axioms, func(a proof.Axiom) string {
		a.File = BaseName(a.File)
		return labelledAxiom(a)
	})
	claim := box{Fact: e.Claim, Labels: termLabels(e.Terms), Kind: inferred, Ground: entailmentGround(e), Axioms: axioms}
	return page{Title: "Proof of " + e.Claim, Trees: []tree{{Chain: []box{claim}}}}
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

func treesOf(roots []*proof.Proof) []tree {
	// The conclusions keep these anchors apart from those of the page's other proofs.
	conclusions := join(roots, "\n", func(root *proof.Proof) string { return root.Fact.String() })
	anchors := fmt.Sprintf("step-%08x-", crc32.ChecksumIEEE([]byte(conclusions)))
	return each(outline(roots), func(b branch) tree { return treeOf(b, anchors) })
}

// treeOf takes the beginning of the anchors of its marked steps.
func treeOf(b branch, anchors string) tree {
	chain := each(b.chain, func(l link) box {
		shown := box{Fact: l.Fact.String(), Labels: Labels(l.Fact), Kind: kindOf(l.Proof), Ground: l.ground(), Mark: l.mark, Elsewhere: l.see != ""}
		if l.mark != 0 {
			shown.Anchor = anchors + strconv.Itoa(l.mark)
		}
		if !shown.Elsewhere {
			shown.Axioms, shown.Parts = each(l.Axioms, pageOrigin), &l.Fact
		}
		return shown
	})
	return tree{chain, each(b.forks, func(fork branch) tree { return treeOf(fork, anchors) })}
}
