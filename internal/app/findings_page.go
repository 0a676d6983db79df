package app

import (
	"cmp"
	"context"
	"errors"
	"runtime/debug"
	"slices"

	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// findingsShown is the most that a page of findings holds.
const findingsShown = 1000

// FindingsRequest chooses among conflicts, or among the findings of quality control.
type FindingsRequest struct {
	// About keeps those of one individual or gene, and Rule those of one rule of quality control.
	About, Rule string
	From        int
	// All asks for no stretch, but the whole list.
	All bool
}

func (r FindingsRequest) stretch(list string, total int) Stretch {
	if r.All {
		return stretchOf(list, 0, total, total)
	}
	return stretchOf(list, r.From, findingsShown, total)
}

// ConflictsPage is a stretch of a database's conflicts.
type ConflictsPage struct {
	report.Findings
	Stretch  Stretch
	Warnings []string
	// Incomplete says why there may be conflicts that were not found.
	Incomplete []string
}

// allConflicts looks for them once in each revision of the database.
func (p *Pages) allConflicts(ctx context.Context) (*ConflictsPage, error) {
	revision, err := p.db.Revision(ctx)
	if err != nil {
		return nil, err
	}
	return p.conflicts.get(revision, func() (*ConflictsPage, error) {
		result, err := p.db.Conflicts(ctx, AnnotationOptions{})
		if err != nil {
			return nil, err
		}
		all := &ConflictsPage{Findings: report.Findings{Conflicts: result.Conflicts, Annotations: result.Annotations}, Warnings: result.Warnings}
		report.DropFoldersOfFindings(all.Findings)
		return all, p.read(ctx, func(v visit) error {
			all.Incomplete = v.incomplete()
			return nil
		})
	})
}

// Conflicts lists those that the request chooses.
func (p *Pages) Conflicts(ctx context.Context, request FindingsRequest) (*ConflictsPage, error) {
	p.conflictsView.note()
	all, err := p.allConflicts(ctx)
	if err != nil {
		return nil, err
	}

	page := *all
	page.Conflicts = keep(all.Conflicts, func(c *proof.Conflict) bool {
		return request.About == "" || slices.ContainsFunc(c.Statements, func(s proof.Statement) bool { return speaksOf(s.Fact, request.About) }) ||
			slices.ContainsFunc(c.Sides, func(side *proof.Proof) bool { return speaksOf(side.Fact, request.About) })
	})
	var pairs []proof.AnnotationConflict
	if all.Annotations != nil {
		pairs = keep(all.Annotations.Conflicts, func(c *proof.AnnotationConflict) bool {
			return request.About == "" || c.Positive.Gene == request.About || c.Negative.Gene == request.About
		})
	}
	// The pairs are numbered after the logical conflicts.
	logical := len(page.Conflicts)
	page.Stretch = request.stretch("conflicts", logical+len(pairs))
	from, to := page.Stretch.From, page.Stretch.End()
	page.Conflicts = page.Conflicts[min(from, logical):min(to, logical)]
	if all.Annotations != nil {
		page.Annotations = new(*all.Annotations)
		page.Annotations.Conflicts = pairs[max(from-logical, 0):max(to-logical, 0)]
	}
	return &page, nil
}

func speaksOf(f proof.Fact, individual string) bool {
	return f.Subject == individual || f.Object != nil && f.Object.Datatype == "" && f.Object.Text == individual
}

// keep returns a copy of the items that are wanted.
func keep[T any](items []T, isWanted func(*T) bool) (kept []T) {
	for i := range items {
		if isWanted(&items[i]) {
			kept = append(kept, items[i])
		}
	}
	return kept
}

// ErrNoAnnotations is behind the error of quality control on a database that has none.
var ErrNoAnnotations = errors.New("the database has no annotations to check")

// QCPage is a stretch of the findings of quality control, the worst first.
type QCPage struct {
	// Report has only that stretch as its findings. Its checks count them all.
	Report  *proof.QCReport
	Stretch Stretch
}

// allFindings checks the stored annotations, once in each revision of the database. That is also when it reads the files of its options.
func (p *Pages) allFindings(ctx context.Context) (*proof.QCReport, error) {
	revision, err := p.db.Revision(ctx)
	if err != nil {
		return nil, err
	}
	return p.qc.get(revision, func() (*proof.QCReport, error) {
		all, err := p.db.QC(ctx, p.qcOptions)
		if err != nil {
			return nil, err
		}
		// A check holds all lines and the whole glossary for a moment. An idle server would keep that memory for minutes.
		defer debug.FreeOSMemory()
		report.DropFoldersOfQC(all)
		severities := proof.Severities()
		slices.SortStableFunc(all.Findings, func(a, b proof.Finding) int {
			return cmp.Or(slices.Index(severities, a.Severity)-slices.Index(severities, b.Severity), cmp.Compare(a.Rule, b.Rule))
		})
		return all, nil
	})
}

// QC lists the findings of quality control that the request chooses.
func (p *Pages) QC(ctx context.Context, request FindingsRequest) (*QCPage, error) {
	p.qcView.note()
	all, err := p.allFindings(ctx)
	if err != nil {
		return nil, err
	}

	var chosen []*proof.Finding
	for i := range all.Findings {
		if f := &all.Findings[i]; cmp.Or(request.Rule, f.Rule) == f.Rule && cmp.Or(request.About, f.Gene) == f.Gene {
			chosen = append(chosen, f)
		}
	}
	page := &QCPage{Report: new(*all), Stretch: request.stretch("findings", len(chosen))}
	page.Report.Findings = convertAll(chosen[page.Stretch.From:page.Stretch.End()], func(f *proof.Finding) proof.Finding { return *f })
	return page, nil
}
