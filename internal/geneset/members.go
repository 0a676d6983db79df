package geneset

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/proof"
)

// Gene is a gene's id, and its symbol if a line gives one.
type Gene struct{ ID, Symbol string }

// Term is a current term. Its Namespace, such as cellular_component, may be empty.
type Term struct{ ID, Label, Namespace string }

// TermAt describes a term of an index.
func TermAt(x *annotation.Index, t annotation.TermIndex) Term {
	term := x.Term(t)
	return Term{ID: term.ID, Label: term.Label, Namespace: x.Namespace(t)}
}

// Membership says that a gene has a term, and why.
type Membership struct {
	Gene Gene
	Term Term
	// Lines are those that count, at or below the term, in order of their own terms. Memberships share them.
	Lines []*proof.Annotation
}

// Direct reports whether some line is on the term itself.
func (m *Membership) Direct() bool {
	return slices.ContainsFunc(m.Lines, func(line *proof.Annotation) bool { return line.Term == m.Term.ID })
}

// Evidence lists the distinct evidence codes of the lines, sorted.
func (m *Membership) Evidence() []string {
	var codes []string
	for _, line := range m.Lines {
		if line.Evidence != "" && !slices.Contains(codes, line.Evidence) {
			codes = append(codes, line.Evidence)
		}
	}
	slices.Sort(codes)
	return codes
}

// Annotated lists the distinct terms of the lines, sorted.
func (m *Membership) Annotated() []proof.Term {
	terms := make([]proof.Term, len(m.Lines))
	for i, line := range m.Lines {
		terms[i] = proof.Term{ID: line.Term, Label: line.Label}
	}
	return slices.Compact(terms)
}

// Genes returns those that have a term, in order of id. With direct, only the lines on the term itself count.
// It is about the positive lines at or below the term, and needs the NOT lines of their genes.
func (a Annotations) Genes(id string, direct bool) ([]Membership, error) {
	wanted := a.Index.Find(id)
	inScope := make([]bool, a.Index.Len())
	inScope[wanted] = true
	if !direct {
		for _, t := range a.Index.Below(wanted) {
			inScope[t] = true
		}
	}
	var lines []*proof.Annotation
	err := a.Lines(func(line *annotation.Line) {
		switch {
		case line.Negated:
			a.Chooser.Deny(&line.Annotation)
		case inScope[a.Index.Find(line.Term)] && a.Chooser.Admit(&line.Annotation):
			lines = append(lines, new(line.Clone()))
		}
	})
	if err != nil {
		return nil, err
	}

	var genes []Membership
	term := TermAt(a.Index, wanted)
	for _, line := range a.standing(lines) {
		if len(genes) == 0 || genes[len(genes)-1].Gene.ID != line.Gene {
			genes = append(genes, Membership{Gene: Gene{ID: line.Gene}, Term: term})
		}
		last := &genes[len(genes)-1]
		last.Gene.Symbol = leastSymbol(last.Gene.Symbol, line.Symbol)
		last.Lines = append(last.Lines, line)
	}
	return genes, nil
}

// Profile is what is known of one gene.
type Profile struct {
	Gene Gene
	// BySynonym says that the name asked for is only a synonym of the gene.
	BySynonym bool
	// Terms are in order of id.
	Terms []Membership
	// Denials are the gene's NOT lines, in order of term.
	Denials []*proof.Annotation
}

// Terms returns those of the gene with an id, a symbol or a synonym. With direct, it leaves out what follows from the hierarchy.
// It is about that gene's lines, and needs all those of each gene that [MayName] or [HasSynonym] admits. It keeps every line that it is given.
func (a Annotations) Terms(name string, direct bool) (*Profile, error) {
	genes := newGeneNames()
	var candidates []*proof.Annotation
	err := a.Lines(func(line *annotation.Line) {
		genes.add(line, a.Chooser.InTaxa(&line.Annotation))
		candidates = append(candidates, new(line.Clone()))
	})
	if err != nil {
		return nil, err
	}
	gene, err := genes.only(name)
	if err != nil {
		return nil, err
	}

	profile := &Profile{Gene: gene, BySynonym: len(genes.find(name)) == 0}
	var lines []*proof.Annotation
	for _, line := range candidates {
		switch {
		case line.Gene != gene.ID:
		case line.Negated && a.Chooser.Deny(line):
			profile.Denials = append(profile.Denials, line)
		case !line.Negated && a.Chooser.Admit(line):
			lines = append(lines, line)
		}
	}
	slices.SortFunc(profile.Denials, compareLines)
	profile.Terms = a.termsOf(gene, a.standing(lines), direct)
	return profile, nil
}

func (a Annotations) termsOf(gene Gene, lines []*proof.Annotation, direct bool) []Membership {
	linesOf := map[annotation.TermIndex][]*proof.Annotation{}
	for _, line := range lines {
		terms := a.Index.Above(a.Index.Find(line.Term))
		if direct {
			terms = terms[:1]
		}
		for _, t := range terms {
			linesOf[t] = append(linesOf[t], line)
		}
	}
	terms := make([]Membership, 0, len(linesOf))
	for t, lines := range linesOf {
		terms = append(terms, Membership{Gene: gene, Term: TermAt(a.Index, t), Lines: lines})
	}
	slices.SortFunc(terms, func(a, b Membership) int { return strings.Compare(a.Term.ID, b.Term.ID) })
	return terms
}

// only returns the one gene that a name stands for.
func (n *geneNames) only(name string) (Gene, error) {
	found := n.find(name)
	if len(found) == 0 {
		found = n.findSynonym(name)
	}
	switch {
	case len(found) == 1:
		return n.genes[found[0]].Gene, nil
	case len(found) > 1:
		return Gene{}, diag.New(diag.UnknownName, "%q names several genes: %s", name, n.describe(found)).
			Fix("give the id, or choose a species with --taxon")
	case slices.ContainsFunc(n.genes, func(g namedGene) bool { return g.mayBeCalled(name) }):
		return Gene{}, diag.New(diag.UnknownName, "no gene of the chosen taxa has the id, symbol or synonym %q, but one of another does", name).
			Fix("correct --taxon, or leave it out")
	}
	return Gene{}, diag.New(diag.UnknownName, "no annotated gene has the id, symbol or synonym %q", name).
		Fix("give an id such as MGI:MGI:95626, or a symbol as the annotation file has it")
}
