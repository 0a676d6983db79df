package report

import (
	"io"
	"strconv"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// Proof writes one proof: as a tree in Table and HTML, and in the other
// formats as numbered steps, each after its premises.
func Proof(w io.Writer, format Format, root *proof.Proof) error {
	p, roots := newPrinter(w), []*proof.Proof{root}
	switch format {
	case Table:
		p.trees("", roots)
	case TSV, CSV:
		p.stepRows(format, roots)
	case JSON:
		steps, conclusions := numberSteps(roots)
		writeJSON(p, proofJSON{spelled(root.Fact), conclusions[0], steps})
	case Markdown:
		p.heading("#", "Proof of "+root.Fact.String())
		p.stepList(roots)
	case HTML:
		p.page(proofPage(root))
	default:
		return badFormat(format, formats)
	}
	return p.flush()
}

type stepKind string

const (
	asserted    stepKind = "asserted"
	inferred    stepKind = "inferred"
	unsupported stepKind = "unsupported"
)

func kindOf(p *proof.Proof) stepKind {
	switch {
	case len(p.Places) > 0:
		return asserted
	case p.Unsupported():
		return unsupported
	}
	return inferred
}

// step is a node of a proof that names its premises by number, which keeps a list of them flat and linear.
type step struct {
	Step     int               `json:"step"`
	Kind     stepKind          `json:"kind"`
	Fact     spelledFact       `json:"fact"`
	Places   []proof.Place     `json:"places,omitempty"`
	Axioms   []compiler.Origin `json:"axioms,omitempty"`
	Premises []int             `json:"premises,omitempty"`
}

// numberSteps lists each step once, after its premises and counting from 1, and returns the numbers of the roots.
func numberSteps(roots []*proof.Proof) (steps []step, conclusions []int) {
	numbers := map[*proof.Proof]int{}
	var visit func(*proof.Proof) int
	visit = func(p *proof.Proof) int {
		if numbers[p] == 0 {
			premises := each(p.Premises, visit)
			numbers[p] = len(steps) + 1
			steps = append(steps, step{numbers[p], kindOf(p), spelled(p.Fact), p.Places, p.Axioms, premises})
		}
		return numbers[p]
	}
	conclusions = each(roots, visit)
	return steps, conclusions
}

func (p *printer) stepRows(format Format, roots []*proof.Proof) {
	rows := newRows(p, format, []string{"step", "fact", "labels", "kind", "premises", "axioms", "asserted_at"})
	steps, _ := numberSteps(roots)
	for _, s := range steps {
		rows.add([]Cell{
			number(s.Step), text(s.Fact.Text), text(Labels(s.Fact.Fact)), text(string(s.Kind)),
			text(join(s.Premises, " ", strconv.Itoa)), text(join(s.Axioms, "; ", originText)), text(join(s.Places, ",", proof.Place.String)),
		})
	}
	rows.finish()
}
