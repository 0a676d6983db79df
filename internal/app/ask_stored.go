package app

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

func (db *DB) withLines(ctx context.Context, o AskOptions, use func(lineSource) error) error {
	return db.store.ReadInPart(ctx, func(v *store.Snapshot) error {
		if !hasAnnotationProfile(v.Program) {
			return diag.New(diag.Usage, "%s has no ontology with the profile annotations", db).
				Fix("ask it with ontodb query, or give annotation files with --ontology")
		}
		followed, err := followedAmong(v.Program, o.Follow)
		if err != nil {
			return err
		}
		source := &databaseSource{db: db, snapshot: v, followed: followed}
		err = use(source)
		if problem, found := errors.AsType[*diag.Diagnostic](err); found && source.lackedGlossary && problem.Code == diag.UnknownName {
			return problem.Fix("%s; %s: to get synonyms, %s", problem.Remedy, glossary.Lacking, db.glossaryRemedy())
		}
		return err
	})
}

func hasAnnotationProfile(p *compiler.Program) bool {
	return slices.ContainsFunc(p.Documents, func(d compiler.Document) bool { return d.Profile == compiler.Annotations })
}

// followedAmong returns those of a Program's followed relations that some names stand for, or without a name, all.
func followedAmong(p *compiler.Program, lists []string) ([]string, error) {
	if len(lists) == 0 {
		return p.Followed, nil
	}
	var followed []string
	for name := range strings.SplitSeq(strings.Join(lists, ","), ",") {
		relation := gaf.Relation(name)
		if name == "none" || name == compiler.IsA {
			continue
		}
		if !slices.Contains(p.Followed, relation) {
			if property, err := notation.Predicate(p, notation.Name(name), 2); err == nil {
				q := p.Predicate(property)
				relation = cmp.Or(q.Shorthand, strings.ReplaceAll(q.Label, " ", "_"), q.Name)
			}
		}
		if !slices.Contains(p.Followed, relation) {
			return nil, diag.New(diag.Usage, "the database follows %s, and not %s", strings.Join(append([]string{compiler.IsA}, p.Followed...), ", "), name).
				Fix("ask the files with --ontology, or run ontodb migrate with --follow")
		}
		followed = append(followed, relation)
	}
	return sortedSet(followed), nil
}

// databaseSource reads the lines of a database, and no more of its Program than they need.
// A statement that has no line, as one from a SQL client, is given as a line without evidence.
type databaseSource struct {
	db       *DB
	snapshot *store.Snapshot
	followed []string
	whole    *annotation.Hierarchy
	// lackedGlossary says that synonyms were looked for, in a database that keeps none.
	lackedGlossary bool
}

// above returns a hierarchy that has at least some classes and all above them.
func (s *databaseSource) above(classes []compiler.Relation) *annotation.Hierarchy {
	p := s.snapshot.Program
	if s.whole != nil {
		return s.whole
	}
	h := annotation.Above(p, classes)
	if !slices.Equal(s.followed, p.Followed) {
		h = h.Following(s.followed)
	}
	if catalog.ReaderOf(p) == nil {
		s.whole = h
	}
	return h
}

func (s *databaseSource) wholeHierarchy() *annotation.Hierarchy {
	s.snapshot.Program.ReadAll()
	return s.above(nil)
}

func (s *databaseSource) termFinder(name string) *geneset.TermFinder {
	h := s.hierarchyNaming(name)
	return &geneset.TermFinder{Hierarchy: h, Index: annotation.NewIndex(h), Notes: func(name string) ([]geneset.Note, error) {
		s.lackedGlossary = !s.snapshot.HasGlossary()
		return s.notes(geneset.IsNaming, name), nil
	}}
}

// hierarchyNaming returns one that has the terms which a name may stand for. Only the whole one knows merged and obsolete ids.
func (s *databaseSource) hierarchyNaming(name string) *annotation.Hierarchy {
	p := s.snapshot.Program
	if classes, isCurrent := annotation.CurrentClasses(p, []string{name}); isCurrent {
		return s.above(classes)
	}
	ids := geneset.TermIDs(name)
	if len(glossary.NewQuery(name).Words) == 0 || gaf.IsID(ids[len(ids)-1]) || !s.snapshot.HasGlossary() {
		return s.wholeHierarchy()
	}
	var named []string
	for _, note := range s.snapshot.Notes(geneset.IsNaming, name) {
		if glossary.Fold(note.Value) == glossary.Fold(name) {
			named = append(named, note.Class)
		}
	}
	return s.above(catalog.Find(p, catalog.Name, named...))
}

func (s *databaseSource) subsets() ([]geneset.Note, error) {
	if !s.snapshot.HasGlossary() {
		return nil, diag.New(diag.Usage, "%s, and so no subsets", glossary.Lacking).Fix("give the slim as a file, or %s", s.db.glossaryRemedy())
	}
	return s.notes(geneset.IsSubsetting, ""), nil
}

// notes returns what the glossary says of current terms. With a text, it returns only that text, in any case.
func (s *databaseSource) notes(wanted func(property string) bool, text string) (notes []geneset.Note) {
	if !s.snapshot.HasGlossary() {
		return nil
	}
	stored := slices.DeleteFunc(s.snapshot.Notes(wanted, text), func(note store.Note) bool {
		return text != "" && glossary.Fold(note.Value) != glossary.Fold(text)
	})
	names := make([]string, len(stored))
	for i, note := range stored {
		names[i] = note.Class
	}
	p, ids := s.snapshot.Program, map[string]string{}
	for _, class := range catalog.Find(p, catalog.Name, names...) {
		ids[p.Predicate(class).Name] = annotation.TermName(p, class)
	}
	for _, note := range stored {
		if id, isCurrent := ids[note.Class]; isCurrent {
			notes = append(notes, geneset.Note{Term: id, Property: note.Property, Value: note.Value})
		}
	}
	return notes
}

func (s *databaseSource) linesUnder(term string) (*annotation.Hierarchy, geneset.Lines) {
	class, _ := s.hierarchyNaming(term).Class(term)
	var lines []*store.Evidence
	keep := func(e *store.Evidence) { lines = append(lines, new(*e)) }
	withStatements(s.snapshot, func(yield func(*store.Evidence)) { s.snapshot.AnnotationLines().Under(class, yield) },
		func() []string { return s.snapshot.MembersOf(class) }, keep)
	return s.placed(lines, class)
}

func (s *databaseSource) linesOf(name string) (*annotation.Hierarchy, geneset.Lines) {
	stored := s.snapshot.AnnotationLines()
	read := func(genes []string) (lines []*store.Evidence) {
		withStatements(s.snapshot, func(yield func(*store.Evidence)) {
			stored.EvidenceFor(genes, false, yield)
			stored.EvidenceFor(genes, true, yield)
		}, func() []string { return genes }, func(e *store.Evidence) { lines = append(lines, new(*e)) })
		return lines
	}
	if lines := read([]string{name}); len(lines) > 0 {
		return s.placed(lines)
	}
	var genes []string
	stored.GenesLike(name, func(gene, symbol string) {
		if geneset.MayName(name, gene, symbol) {
			genes = append(genes, gene)
		}
	})
	genes = append(genes, stored.GenesWithSynonyms(name, func(list string) bool { return geneset.HasSynonym(list, name) })...)
	return s.placed(read(sortedSet(genes)))
}

func (s *databaseSource) allLines() (*annotation.Hierarchy, geneset.Lines) {
	h := s.wholeHierarchy()
	return h, func(visit func(*annotation.Line)) error {
		withStatements(s.snapshot, s.snapshot.AnnotationLines().Evidence, nil, s.placing(h, visit))
		return nil
	}
}

// withStatements yields some lines, and then each statement about a term that none of them makes.
// Those are the statements about some genes, or if genes is nil, all.
func withStatements(v *store.Snapshot, lines func(yield func(*store.Evidence)), genes func() []string, yield func(*store.Evidence)) {
	if onlyAnnotations(v) {
		lines(yield)
		return
	}
	type statement struct {
		gene  string
		class compiler.Relation
		not   bool
	}
	hasLine := map[statement]bool{}
	lines(func(e *store.Evidence) {
		hasLine[statement{e.Gene, e.Class, e.Negated}] = true
		yield(e)
	})
	unlessLine := func(r compiler.Relation, gene string) {
		class := r &^ 1
		if q := v.Program.Predicate(class); q.Term && !hasLine[statement{gene, class, r.Negated()}] {
			yield(&store.Evidence{Annotation: proof.Annotation{Gene: gene, Term: q.Name, Negated: r.Negated()}, Class: class})
		}
	}
	if genes == nil {
		v.AssertedClasses(nil, unlessLine)
	} else if chosen := genes(); len(chosen) > 0 {
		v.AssertedClasses(chosen, unlessLine)
	}
}

// placed returns a hierarchy for some lines and further classes, and the lines.
func (s *databaseSource) placed(lines []*store.Evidence, classes ...compiler.Relation) (*annotation.Hierarchy, geneset.Lines) {
	for _, e := range lines {
		classes = append(classes, e.Class)
	}
	slices.Sort(classes)
	h := s.above(slices.Compact(classes))
	return h, func(visit func(*annotation.Line)) error {
		yield := s.placing(h, visit)
		for _, e := range lines {
			yield(e)
		}
		return nil
	}
}

// placing hands a stored line on as a file would give it.
func (s *databaseSource) placing(h *annotation.Hierarchy, visit func(*annotation.Line)) func(*store.Evidence) {
	var line annotation.Line
	return func(e *store.Evidence) {
		if placeStored(h, s.snapshot.Program, e) {
			line.Annotation, line.Product = e.Annotation, annotation.Product(e.Product)
			visit(&line)
		}
	}
}

// placeStored gives a stored line its term's id and its effective relation. It reports false if its class is no term.
func placeStored(h *annotation.Hierarchy, p *compiler.Program, e *store.Evidence) bool {
	written := e.WrittenTerm
	_, isTerm := h.Place(&e.Annotation, annotation.TermName(p, e.Class))
	e.WrittenTerm = written
	return isTerm
}

func (s *databaseSource) eco() gaf.ECO { return s.snapshot.AnnotationLines().ECO() }

func (s *databaseSource) account(h *annotation.Hierarchy) *proof.AnnotationReport {
	account := &proof.AnnotationReport{Warnings: h.Summary(nil).Warnings}
	p := s.snapshot.Program
	if hasLogic(p) || len(ruleDigests(p)) > 0 {
		account.Warnings = append(account.Warnings, onlyTheHierarchy)
	}
	return account
}
