package app

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/sqlgen"
)

// LineChoice says which annotation lines an export is made of. Taxa and AssignedBy judge its NOT lines too.
type LineChoice struct {
	LineFilter
	// DropContradicted leaves out the lines that a NOT line of their gene contradicts.
	DropContradicted bool
	// Stdin is what the path "-" reads. Warn, if set, hears of each value of the filter that no line has.
	Stdin io.Reader
	Warn  func(warning string)
}

type lineView struct {
	choice annotation.Choice
	warn   func(string)
}

// Choosing returns a view of db whose exports have only some annotation lines, and what follows from those along the hierarchy.
func (db *DB) Choosing(ctx context.Context, c LineChoice) (*DB, error) {
	choice, err := c.choice(ctx, c.Stdin)
	if err != nil || choice.Filter.AdmitsAll() && !c.DropContradicted {
		return db, err
	}
	choice.KeepContradicted = !c.DropContradicted
	view := *db
	view.chosen = &lineView{choice, c.Warn}
	return &view, nil
}

// lineKeeper returns what tells whether an export has a line. It reads the lines beforehand, so that a faulty filter fails before any output.
func (db *DB) lineKeeper(v *store.Snapshot, h *annotation.Hierarchy) (keeps func(*store.Evidence) bool, err error) {
	if db.chosen == nil {
		return func(*store.Evidence) bool { return true }, nil
	}
	q := &asking{choice: db.chosen.choice}
	if q.choice.ECO == nil {
		q.choice.ECO = v.AnnotationLines().ECO()
	}
	if _, err := q.about(h, nil); err != nil {
		return nil, err
	}
	passes := func(e *store.Evidence) bool { return placeStored(h, v.Program, e) && q.chooser.Passes(&e.Annotation) }
	withStatements(v, v.AnnotationLines().Evidence, nil, func(e *store.Evidence) {
		passes(e)
		if e.Negated {
			q.chooser.Deny(&e.Annotation)
		}
	})
	if err := q.reviewFilter(); err != nil {
		return nil, err
	}
	for _, warning := range q.warnings {
		if db.chosen.warn != nil {
			db.chosen.warn(warning)
		}
	}
	return func(e *store.Evidence) bool { return passes(e) && (e.Negated || q.chooser.Stands(&e.Annotation)) }, nil
}

// eachKeptLine yields the lines of an export, and as lines without evidence, its other statements about terms.
func (db *DB) eachKeptLine(v *store.Snapshot, h *annotation.Hierarchy, yield func(*store.Evidence)) error {
	keeps, err := db.lineKeeper(v, h)
	if err != nil {
		return err
	}
	withStatements(v, v.AnnotationLines().Evidence, nil, func(e *store.Evidence) {
		if keeps(e) {
			yield(e)
		}
	})
	return nil
}

// factYield takes the facts of an export.
type factYield = func(compiler.Relation, sqlgen.Row) error

// narrowFacts returns yield, less the facts about terms that the view's lines do not give.
func (db *DB) narrowFacts(v *store.Snapshot, onlyAsserted bool, yield factYield) (factYield, error) {
	if db.chosen == nil {
		return yield, nil
	}
	if !hasAnnotationProfile(v.Program) {
		return nil, diag.New(diag.Usage, "the filters choose annotations, and %s has no ontology with the profile annotations", db).Fix("leave them out")
	}
	h := annotation.FromProgram(v.Program)
	facts := &keptFacts{program: v.Program, hierarchy: h, index: annotation.NewIndex(h), stated: map[compiler.Relation][]string{}}
	if err := db.eachKeptLine(v, h, facts.add); err != nil {
		return nil, err
	}
	return func(r compiler.Relation, row sqlgen.Row) error {
		if !v.Program.Predicate(r).Term {
			return yield(r, row)
		}
		asserted, holds := facts.genesOf(r)[row.Subject]
		if !holds || onlyAsserted && !asserted {
			return nil
		}
		row.Asserted = asserted
		return yield(r, row)
	}, nil
}

// keptFacts is what follows from some lines along the hierarchy.
type keptFacts struct {
	program   *compiler.Program
	hierarchy *annotation.Hierarchy
	index     *annotation.Index
	// stated lists the genes of each relation's lines.
	stated map[compiler.Relation][]string
	// genes are those of the latest relation that was asked for. The rows of a relation come together.
	latest compiler.Relation
	genes  map[string]bool
}

func (k *keptFacts) add(e *store.Evidence) {
	r := e.Class
	if e.Negated {
		r = r.Opposite()
	}
	k.stated[r] = append(k.stated[r], e.Gene)
}

// genesOf returns the genes in a term's relation, and for each whether a line states that.
func (k *keptFacts) genesOf(r compiler.Relation) map[string]bool {
	if k.genes != nil && r == k.latest {
		return k.genes
	}
	k.latest, k.genes = r, map[string]bool{}
	// A term passes up, and its negation down.
	sources := k.index.Below
	if r.Negated() {
		sources = k.index.Above
	}
	for _, t := range sources(k.index.Find(annotation.TermName(k.program, r))) {
		source, _ := k.hierarchy.Class(k.index.Term(t).ID)
		if r.Negated() {
			source = source.Opposite()
		}
		for _, gene := range k.stated[source] {
			k.genes[gene] = k.genes[gene] || source == r
		}
	}
	return k.genes
}
