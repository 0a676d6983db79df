package app

import (
	"context"
	"errors"
	"io"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/proof"
)

// Annotated is what [Genes], [Terms], [Slim] and [Enrich] are asked of: a [DB], or [AnnotatedFiles].
type Annotated interface {
	// withLines runs a function on one state of the annotations, which pass along the relations to follow.
	withLines(ctx context.Context, o AskOptions, use func(lineSource) error) error
}

// lineSource finds the lines that a question needs. Each method may give more, and a question calls one of the three that give lines.
type lineSource interface {
	// termFinder knows at least the terms that a name may stand for, or for the empty name, all.
	termFinder(name string) *geneset.TermFinder
	// subsets returns the ontology's notes on which terms are in which subset.
	subsets() ([]geneset.Note, error)
	// linesUnder gives the positive lines at or below a term, and the NOT lines of their genes.
	linesUnder(term string) (*annotation.Hierarchy, geneset.Lines)
	// linesOf gives all lines of the genes that a name may stand for.
	linesOf(gene string) (*annotation.Hierarchy, geneset.Lines)
	allLines() (*annotation.Hierarchy, geneset.Lines)
	// eco returns the evidence codes that the source has, or nil.
	eco() gaf.ECO
	// account says, once the lines are read, what they came from and what could not be looked at.
	account(h *annotation.Hierarchy) *proof.AnnotationReport
}

// LineFilter chooses annotation lines. An empty list admits all, and an item may itself be a list with commas.
type LineFilter struct {
	// Evidence and ExcludeEvidence judge positive lines, and NotEvidence the NOT lines, by codes or groups of them.
	Evidence, ExcludeEvidence, NotEvidence []string
	// Relations and ExcludeRelations judge positive lines. A blank relation is the default of its term.
	Relations, ExcludeRelations []string
	Taxa, AssignedBy            []string
	// ECO is a file that gives evidence codes to ECO ids: ECO's mapping, or its ontology.
	ECO string
}

func (f LineFilter) filter() annotation.Filter {
	return annotation.Filter{
		Evidence: f.Evidence, ExcludeEvidence: f.ExcludeEvidence, NotEvidence: f.NotEvidence,
		Relations: f.Relations, ExcludeRelations: f.ExcludeRelations, Taxa: f.Taxa, AssignedBy: f.AssignedBy,
	}
}

// choice checks the filter, and reads its file of evidence codes.
func (f LineFilter) choice(ctx context.Context, stdin io.Reader) (annotation.Choice, error) {
	choice := annotation.Choice{Filter: f.filter()}
	err := choice.Filter.Validate()
	if err == nil && f.ECO != "" {
		choice.ECO, err = annotation.ReadECO(ctx, f.ECO, stdin)
	}
	return choice, err
}

// AskOptions say which lines count in the answer to a question about annotations.
type AskOptions struct {
	LineFilter
	// KeepND keeps the lines with the evidence ND, and KeepContradicted those that a NOT line of their gene contradicts.
	KeepND, KeepContradicted bool
	// Follow names the relations along which annotations pass besides is_a, or "none". A database can follow only fewer than it was made with.
	Follow []string
	// Stdin is what the path "-" reads.
	Stdin io.Reader
}

// Basis is what an answer rests on.
type Basis struct {
	// Tally says what became of the positive lines that the question is about.
	Tally annotation.Tally
	// Account has the warnings, and for files, what became of their lines.
	Account *proof.AnnotationReport
}

// asking is a question in progress.
type asking struct {
	source    lineSource
	choice    annotation.Choice
	hierarchy *annotation.Hierarchy
	chooser   *annotation.Chooser
	warnings  []string
}

// ask runs a question, which must call [asking.about] once.
func ask(ctx context.Context, from Annotated, o AskOptions, question func(*asking) error) (basis Basis, err error) {
	choice, err := o.choice(ctx, o.Stdin)
	if err != nil {
		return basis, err
	}
	choice.KeepND, choice.KeepContradicted = o.KeepND, o.KeepContradicted
	err = from.withLines(ctx, o, func(source lineSource) error {
		q := &asking{source: source, choice: choice}
		if choice.ECO == nil {
			q.choice.ECO = source.eco()
		}
		if err := question(q); err != nil {
			return err
		}
		basis = Basis{Tally: q.chooser.Tally, Account: source.account(q.hierarchy)}
		basis.Account.Warnings = append(basis.Account.Warnings, q.warnings...)
		return nil
	})
	return basis, err
}

// about returns the annotations to put the question to.
func (q *asking) about(h *annotation.Hierarchy, lines geneset.Lines) (a geneset.Annotations, err error) {
	q.hierarchy = h
	q.chooser, err = annotation.NewChooser(h, q.choice)
	return geneset.Annotations{Index: annotation.NewIndex(h), Chooser: q.chooser, Lines: lines}, err
}

// reviewFilter fails if the filter could not judge some line, or has left none of all the annotations.
func (q *asking) reviewFilter() error {
	unjudged, err := q.chooser.Unjudged()
	if err != nil {
		return err
	}
	unmet, err := q.chooser.Review("the annotations")
	q.warnings = append(append(q.warnings, unjudged...), unmet...)
	return err
}

// reviewFilterOn is [asking.reviewFilter] for the lines of one term or gene. That none of those is left is an answer, which gets a warning.
func (q *asking) reviewFilterOn(subject string) error {
	unjudged, err := q.chooser.Unjudged()
	q.warnings = append(q.warnings, unjudged...)
	_, nothingLeft := q.chooser.Review(subject)
	if problem, found := errors.AsType[*diag.Diagnostic](nothingLeft); found {
		q.warnings = append(q.warnings, problem.Cause)
	}
	return err
}
