package change

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Migration counts what a new Program does to the stored annotation lines and statements.
type Migration struct {
	// Moved lines get another term, Skipped ones lose theirs, and Restored ones, which were skipped, get one.
	Moved, Skipped, Restored int
	// Of all Lines, Unknown have a term that the ontology does not even list as obsolete. Logical is one whose term has the profile owl.
	Lines, Unknown int
	Logical        *store.Evidence
	// SkippedNots are the NOT lines among the skipped.
	SkippedNots []*store.Evidence
	// Heirs gives the term to which each merged or renamed one goes, with its statements.
	Heirs map[compiler.Relation]Heir
	// Unfollowed says why some statements do not go to the replacement of their term.
	Unfollowed []string
	// Renamed counts the statements whose individuals are spelled anew.
	Renamed int
}

// Heir is the class or the property that takes the statements of another.
type Heir struct {
	Relation compiler.Relation
	// ByRename says that it comes from [Renames], and not from the ids of an OBO ontology.
	ByRename bool
}

// ReplaceOntology makes the proposal turn the statements of the stored ontology files into those of the new ones.
func (p *Proposal) ReplaceOntology(statements []compiler.Statement) {
	have := p.Stored.RecordsIn(isOntologyFile)
	want := p.Gather(func(p *Proposal) { p.AddOntology(statements) })
	p.supplant(have, want)
}

// RereadOntology is [Proposal.ReplaceOntology] for files that have not changed: what was retracted from them stays so.
func (p *Proposal) RereadOntology(statements []compiler.Statement) {
	have := p.Stored.RecordsIn(isOntologyFile)
	want := p.Gather(func(p *Proposal) { p.AddOntology(statements) })
	retracted := map[reason.Triple]bool{}
	for _, s := range p.Stored.Retracted(isOntologyFile) {
		retracted[p.Terms.Key(s.Triple)] = true
	}
	for _, s := range have {
		delete(retracted, p.Terms.Key(s.Triple))
	}
	want = slices.DeleteFunc(want, func(s store.Statement) bool { return retracted[p.Terms.Key(s.Triple)] })
	p.supplant(have, want)
}

func isOntologyFile(f store.File) bool { return f.Kind == store.Ontology }

// supplant is [Proposal.Replace] where no source has spoken: what was held stays held, and what goes cannot be.
func (p *Proposal) supplant(have []store.Record, want []store.Statement) {
	kept, withdrawn := len(p.Kept), len(p.Withdrawn)
	p.Replace(have, want)
	p.replaced, p.Withdrawn, p.Kept = append(p.replaced, p.Withdrawn[withdrawn:]...), p.Withdrawn[:withdrawn], p.Kept[:kept]
}

// Migrate makes the proposal carry the other stored statements over to its Program.
// It leaves alone the sources that are being replaced anyway.
func (p *Proposal) Migrate(hierarchy func() *annotation.Hierarchy, renames Renames, replaced func(source string) bool) (m Migration) {
	if p.sameVocabulary() && len(renames.Chosen)+len(renames.Stated)+len(renames.Unfollowed) == 0 {
		return m
	}
	chosen := func(kinds ...store.FileKind) func(store.File) bool {
		return func(f store.File) bool {
			return slices.Contains(kinds, f.Kind) && (f.Kind == store.Lineage || !replaced(f.Source))
		}
	}
	h := hierarchy()
	records := p.Stored.RecordsIn(chosen(store.SQL, store.Data, store.Lineage, store.Annotations))
	used := map[compiler.Relation]bool{}
	for _, r := range records {
		used[r.Relation&^1] = used[r.Relation&^1] || p.Files[r.File].Kind != store.Annotations
	}
	m.Heirs = p.heirs(h, renames, used)
	for _, old := range slices.Sorted(maps.Keys(renames.Unfollowed)) {
		if _, found := m.Heirs[old]; used[old] && !found {
			m.Unfollowed = append(m.Unfollowed, renames.Unfollowed[old])
		}
	}
	lines := p.migrateLines(&m, h, chosen(store.Annotations))
	p.migrateRecords(&m, records, lines)
	return m
}

// sameVocabulary reports whether each stored statement and line means under the new Program what it did.
func (p *Proposal) sameVocabulary() bool {
	old, next := p.Stored.Program, p.Program
	sameTerm := func(a, b compiler.Predicate) bool {
		return a.Retired == b.Retired && a.Objects == b.Objects && a.Negatable == b.Negatable && a.Term == b.Term && slices.Equal(a.AltIDs, b.AltIDs)
	}
	sameObsolete := func(a, b compiler.Obsolete) bool {
		return a.Name == b.Name && slices.Equal(a.ReplacedBy, b.ReplacedBy) && slices.Equal(a.AltIDs, b.AltIDs)
	}
	return p.sameNames() && old.Options.Layout == next.Options.Layout &&
		slices.EqualFunc(old.Predicates, next.Predicates, sameTerm) && slices.EqualFunc(old.Obsolete, next.Obsolete, sameObsolete)
}

func (p *Proposal) sameNames() bool {
	old, next := p.Stored.Program.Names, p.Program.Names
	return old.Namespace == next.Namespace && slices.Equal(old.Prefixes, next.Prefixes)
}

// migrateLines judges each annotation line again, by the term that it was written with. It returns the statements of all, by source.
func (p *Proposal) migrateLines(m *Migration, h *annotation.Hierarchy, chosen func(store.File) bool) map[string][]store.Statement {
	statements := map[string][]store.Statement{}
	p.Stored.AnnotationLines().EvidenceIn(chosen, func(old *store.Evidence) {
		line, source := p.placed(h, old), p.Files[old.FileID].Source
		statements[source] = append(statements[source], p.StatementsOf([]*store.Evidence{line})...)
		m.Lines++
		if line.Class == store.NoClass && h.IsUnknown(line.Term) {
			m.Unknown++
		} else if line.Class == store.NoClass && old.Class != store.NoClass && h.IsLogical(line.Term) {
			m.Logical = line
		}
		switch {
		case line.Class == old.Class && line.WrittenTerm == old.WrittenTerm:
			return
		case line.Class == old.Class:
		case old.Class == store.NoClass:
			m.Restored++
		case line.Class != store.NoClass:
			m.Moved++
		case line.Negated:
			m.SkippedNots = append(m.SkippedNots, line)
			fallthrough
		default:
			m.Skipped++
		}
		p.Drop(old)
		p.AddLine(line)
	})
	return statements
}

// migrateRecords replaces each source's statements by what they become.
func (p *Proposal) migrateRecords(m *Migration, records []store.Record, want map[string][]store.Statement) {
	have, lost := map[string][]store.Record{}, map[compiler.Relation]int{}
	holds := map[store.Record]store.Hold{}
	for _, h := range p.Stored.Holds() {
		holds[h.Record] = h
	}
	for _, old := range records {
		source := p.Files[old.File].Source
		// An annotation's statement comes from its lines, but a held one has none left.
		hold, held := holds[old]
		have[source] = append(have[source], old)
		if p.Files[old.File].Kind == store.Annotations && !held {
			continue
		}
		s := old.Statement
		s.Subject, s.Object, s.Graph = p.rename(s.Subject), p.rename(s.Object), p.rename(s.Graph)
		if s != old.Statement {
			m.Renamed++
		}
		if heir, found := m.Heirs[s.Relation&^1]; found {
			s.Relation = heir.Relation | s.Relation&1
		} else if p.Program.Predicate(s.Relation).Retired {
			p.lose(old, lost)
			continue
		}
		want[source] = append(want[source], p.Gather(func(p *Proposal) { p.Add(s) })...)
		if held && s != old.Statement {
			p.carried = append(p.carried, store.Hold{Record: store.Record{Statement: s}, Individual: p.rename(hold.Individual), Companion: hold.Companion})
		}
	}
	sources := map[string]bool{}
	for _, f := range p.Stored.Files {
		if sources[f.Source] {
			continue
		}
		sources[f.Source] = true
		// The first line of each fact makes its statement.
		slices.SortStableFunc(want[f.Source], func(a, b store.Statement) int {
			return store.CompareRecords(store.Record{Statement: a}, store.Record{Statement: b})
		})
		p.supplant(have[f.Source], want[f.Source])
	}
}

// Heirs returns a function that finds the class of a new Program into which one of an old Program has been merged.
func Heirs(old, next *compiler.Program, h *annotation.Hierarchy) func(compiler.Relation) (compiler.Relation, bool) {
	merged := map[string]compiler.Relation{}
	for i := range next.Predicates {
		for _, id := range next.Predicates[i].AltIDs {
			merged[id] = compiler.Positive(i)
		}
	}
	return func(r compiler.Relation) (compiler.Relation, bool) {
		id := annotation.TermName(old, r)
		heir, found := h.Class(id)
		if !found {
			heir, found = merged[id]
		}
		return heir, found && next.Predicate(heir).IsClass() == old.Predicate(r).IsClass()
	}
}

// heirs finds where the statements of each term go. The user's choice comes first, then a merged id, then a replacement.
// A replaced term that the ontology still declares has an heir only while statements use it.
func (p *Proposal) heirs(h *annotation.Hierarchy, renames Renames, used map[compiler.Relation]bool) map[compiler.Relation]Heir {
	heirs, find := map[compiler.Relation]Heir{}, Heirs(p.Stored.Program, p.Program, h)
	for old, heir := range renames.Stated {
		if q := p.Program.Predicate(old); q.Retired || used[old] && !q.Term {
			heirs[old] = Heir{Relation: heir, ByRename: true}
		}
	}
	for i := range p.Stored.Program.Predicates {
		if old := compiler.Positive(i); p.Program.Predicate(old).Retired && !p.Stored.Program.Predicate(old).Hidden {
			if heir, found := find(old); found {
				heirs[old] = Heir{Relation: heir}
			}
		}
	}
	for old, heir := range renames.Chosen {
		heirs[old] = Heir{Relation: heir, ByRename: true}
	}
	// To rename a term as itself keeps its statements from following a replacement.
	maps.DeleteFunc(heirs, func(old compiler.Relation, heir Heir) bool { return heir.Relation == old })
	return heirs
}

// rename spells an individual as the new Program does its IRI.
func (p *Proposal) rename(t reason.Term) reason.Term {
	v, old, next := p.Terms.Value(t), &p.Stored.Program.Names, &p.Program.Names
	if t == reason.None || v.Datatype != "" || p.sameNames() {
		return t
	}
	prefix, _, _ := strings.Cut(v.Text, ":")
	declares := func(n *compiler.Names) bool {
		return slices.ContainsFunc(n.Prefixes, func(known compiler.Prefix) bool { return known.Name == prefix })
	}
	if prefix != v.Text && !declares(old) && declares(next) {
		// It was written as a CURIE, and only now is its prefix known.
		return p.Terms.Individual(next.Shorten(next.Expand(v.Text)))
	}
	return p.Terms.Individual(next.Shorten(old.Expand(v.Text)))
}

// lose notes that a statement's term is gone. Lost holds the index of each term's violation.
func (p *Proposal) lose(old store.Record, lost map[compiler.Relation]int) {
	q := p.Stored.Program.Predicate(old.Relation)
	if _, known := lost[old.Relation&^1]; !known {
		lost[old.Relation&^1], p.Invalid = len(p.Invalid), append(p.Invalid, proof.Violation{
			Kind:       proof.UnknownTerm,
			Cause:      fmt.Sprintf("the new ontology has no %s %s", q.Kind(), q.Name),
			Remedy:     "keep it in the ontology, keep it as a bare term with --declare, or retract these statements; if it has a new name, add --rename " + q.Name + "=NEW",
			Relaxation: proof.DeclareTerms,
		})
	}
	f := proof.Fact{Predicate: q.Name, PredicateLabel: q.Label, Negated: old.Relation.Negated(), Subject: p.Terms.Value(old.Subject).Text}
	if object := p.Terms.Value(old.Object); !q.IsClass() {
		f.Object = &object
	}
	v := &p.Invalid[lost[old.Relation&^1]]
	v.Statements = append(v.Statements, proof.Statement{Fact: f, Places: []proof.Place{p.Stored.Place(old)}})
}
