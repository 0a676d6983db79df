package app

import (
	"context"
	"errors"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// ProofPage is a shortest proof of a fact, and the evidence for the statements that it rests on.
type ProofPage struct {
	Fact  PageFact
	Proof *proof.Proof
	// Steps counts the inferences, and Statements the asserted facts.
	Steps, Statements int
	// Evidence has the annotation lines behind those statements.
	Evidence []AnnotationGroup
}

// Proof is [DB.Explain] for a page.
func (p *Pages) Proof(ctx context.Context, fact string) (*ProofPage, error) {
	root, err := p.db.Explain(ctx, fact)
	if err != nil {
		return nil, p.withoutFolders(ctx, err)
	}
	page := &ProofPage{Proof: root}
	return page, p.read(ctx, func(v visit) error {
		steps := stepsOf(root)
		v.dress(steps)
		page.Fact = v.factOfStep(root)
		lines := map[string][]proof.Annotation{}
		var stated []PageFact
		isRead := map[string]bool{}
		for _, step := range steps {
			if len(step.Axioms) > 0 {
				page.Steps++
			}
			if len(step.Places) == 0 {
				continue
			}
			stated = append(stated, v.factOfStep(step))
			if !isRead[step.Fact.Subject] {
				isRead[step.Fact.Subject] = true
				v.eachLineOf(step.Fact.Subject, func(fact string, e *store.Evidence) { lines[fact] = append(lines[fact], e.Annotation) })
			}
		}
		page.Statements, page.Evidence = len(stated), groupLines(stated, lines, nil)
		return nil
	})
}

// Claim is [DB.ExplainClaim] for a page.
func (p *Pages) Claim(ctx context.Context, claim string) (*proof.Entailment, error) {
	entailment, err := p.db.ExplainClaim(ctx, claim)
	if err != nil {
		return nil, p.withoutFolders(ctx, err)
	}
	report.DropFoldersOfEntailment(entailment)
	return entailment, nil
}

// stepsOf lists each step of some proofs once.
func stepsOf(roots ...*proof.Proof) (steps []*proof.Proof) {
	isListed := map[*proof.Proof]bool{}
	for open := append([]*proof.Proof{}, roots...); len(open) > 0; open = open[1:] {
		if step := open[0]; !isListed[step] {
			isListed[step] = true
			steps, open = append(steps, step), append(open, step.Premises...)
		}
	}
	return steps
}

// dress calls genes by their symbols, and files by their names alone: a reader has no use for the server's folders.
func (v visit) dress(steps []*proof.Proof) {
	subjects := make([]*Mention, len(steps))
	for i, step := range steps {
		subjects[i] = mentionOfValue(compiler.Value{Text: step.Fact.Subject})
	}
	v.label(subjects...)
	for i, step := range steps {
		if step.Fact.SubjectLabel == "" {
			step.Fact.SubjectLabel = subjects[i].Label
		}
	}
	report.DropFoldersOfProofs(steps...)
}

// withoutFolders cuts the ontology's files to their names in the reasons why something is not provable.
func (p *Pages) withoutFolders(ctx context.Context, err error) error {
	if !errors.Is(err, ErrNotProvable) {
		return err
	}
	program, failure := p.db.Program(ctx)
	if failure != nil {
		return failure
	}
	shorten := report.FolderCutter(convertAll(program.Documents, func(d compiler.Document) string { return d.File }))
	return diag.New(diag.UnknownName, "%s", shorten(err.Error())).Wrap(ErrNotProvable)
}

func (v visit) factOfStep(step *proof.Proof) PageFact {
	f := pageFactOf(step.Fact, len(step.Places) > 0)
	if r, isTerm := v.index.named[f.Predicate.Name]; isTerm {
		f.Namespace = v.Program.Predicate(r).Namespace
	}
	return f
}

func pageFactOf(f proof.Fact, asserted bool) PageFact {
	shown := PageFact{
		Text: f.String(), Negated: f.Negated, Asserted: asserted,
		Predicate: &Mention{Kind: ClassMention, Name: f.Predicate, Label: f.PredicateLabel},
		Subject:   &Mention{Kind: IndividualMention, Name: f.Subject, Label: f.SubjectLabel},
	}
	if f.Object != nil {
		shown.Predicate.Kind, shown.Object = PropertyMention, mentionOfValue(*f.Object)
		shown.Object.Label = f.ObjectLabel
	}
	return shown
}
