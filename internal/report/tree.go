package report

import (
	"strconv"

	"github.com/ontodb/ontodb/proof"
)

// maxNesting is how many forks deep a tree goes before a step moves to a tree of its own.
const maxNesting = 8

// branch is a run of steps, each the only premise of the one before, and the premises of the last.
type branch struct {
	chain []link
	forks []branch
}

// link is one mention of a proof in a tree.
type link struct {
	*proof.Proof
	// mark numbers a proof that is mentioned more than once.
	mark int
	// see is "above" or "below" if the proof is shown elsewhere.
	see string
}

// outline lays proofs out as trees that show each step once. It returns one
// for each root, and then one for each step that lay too deep to show in place.
func outline(roots []*proof.Proof) []branch {
	o := outliner{uses: map[*proof.Proof]int{}, marks: map[*proof.Proof]int{}, shown: map[*proof.Proof]bool{}}
	o.countUses(roots)
	trees := each(roots, func(root *proof.Proof) branch { return o.branch(root, 0) })
	for i := 0; i < len(o.postponed); i++ {
		if p := o.postponed[i]; !o.shown[p] {
			trees = append(trees, o.branch(p, 0))
		}
	}
	return trees
}

type outliner struct {
	uses, marks map[*proof.Proof]int
	shown       map[*proof.Proof]bool
	postponed   []*proof.Proof
}

func (o *outliner) countUses(proofs []*proof.Proof) {
	for _, p := range proofs {
		o.uses[p]++
		if o.uses[p] == 1 {
			o.countUses(p.Premises)
		}
	}
}

func (o *outliner) mark(p *proof.Proof) int {
	if o.marks[p] == 0 {
		o.marks[p] = len(o.marks) + 1
	}
	return o.marks[p]
}

func (o *outliner) branch(p *proof.Proof, depth int) branch {
	var b branch
	for {
		l := link{Proof: p, mark: o.marks[p]}
		switch {
		case len(p.Axioms) == 0 && len(p.Places) <= 1:
			// Such a leaf is as short as a reference to it, and easier to read.
		case o.shown[p]:
			l.see = "above"
		case depth >= maxNesting && len(p.Premises) > 1:
			l.mark, l.see, o.postponed = o.mark(p), "below", append(o.postponed, p)
		default:
			o.shown[p] = true
			if o.uses[p] > 1 {
				l.mark = o.mark(p)
			}
		}
		b.chain = append(b.chain, l)
		if l.see != "" {
			return b
		}
		if len(p.Premises) != 1 {
			b.forks = each(p.Premises, func(premise *proof.Proof) branch { return o.branch(premise, depth+1) })
			return b
		}
		p = p.Premises[0]
	}
}

// ground says why a link needs no steps under it, or is empty if it does.
func (l link) ground() string {
	switch {
	case l.see != "":
		return "see " + l.tag() + " " + l.see
	case len(l.Places) > 0:
		return "asserted" + around(" at ", placesText(l.Places), "")
	case l.Unsupported():
		return unsupportedText
	}
	return ""
}

func (l link) tag() string { return "[" + strconv.Itoa(l.mark) + "]" }

// trees prints proofs for a terminal.
func (p *printer) trees(indent string, roots []*proof.Proof) {
	for _, tree := range outline(roots) {
		p.paragraph()
		p.branch(tree, indent, indent)
	}
}

// branch starts its first line with first, and the others with indent.
func (p *printer) branch(b branch, first, indent string) {
	for _, l := range b.chain {
		if l.mark > 0 && l.see == "" {
			first += l.tag() + " "
		}
		p.line(first, labelled(l.Fact), "  ", l.ground())
		first = indent
		if l.see != "" {
			continue
		}
		rail, word := "│  ", "by "
		if len(l.Premises) == 0 {
			rail = "   "
		}
		for _, axiom := range l.Axioms {
			p.line(indent, rail, word, originText(axiom))
			word = "and "
		}
	}
	for i, fork := range b.forks {
		if i < len(b.forks)-1 {
			p.branch(fork, indent+"├─ ", indent+"│  ")
		} else {
			p.branch(fork, indent+"└─ ", indent+"   ")
		}
	}
}
