package change

import (
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// Drop drops a stored annotation line. It keeps a copy.
func (p *Proposal) Drop(e *store.Evidence) {
	line := *e
	p.Dropped = append(p.Dropped, &line)
}

// DropLinesOf drops the annotation lines behind some statements.
func (p *Proposal) DropLinesOf(records []store.Record) {
	sources := map[reason.Triple][]string{}
	for _, record := range records {
		if f := p.Files[record.File]; f.Kind == store.Annotations {
			sources[record.Triple] = append(sources[record.Triple], f.Source)
		}
	}
	p.DropLines(slices.Collect(maps.Keys(sources)), func(t reason.Triple, source string) bool { return slices.Contains(sources[t], source) })
}

// DropLines drops the annotation lines that say one of some facts, in the chosen sources.
func (p *Proposal) DropLines(facts []reason.Triple, chosen func(t reason.Triple, source string) bool) {
	dropped := map[store.LineID]bool{}
	for i := 0; len(facts) > 0 && i < len(p.Dropped); i++ {
		dropped[p.Dropped[i].ID()] = true
	}
	for _, negated := range []bool{false, true} {
		wanted, genes := map[reason.Triple]bool{}, map[string]bool{}
		for _, t := range facts {
			if t.Relation.Negated() == negated && t.Object == reason.None {
				wanted[t], genes[p.Terms.Value(t.Subject).Text] = true, true
			}
		}
		p.Stored.AnnotationLines().EvidenceFor(slices.Sorted(maps.Keys(genes)), negated, func(e *store.Evidence) {
			if t := e.Triple(p.Terms); wanted[t] && chosen(t, p.Files[e.FileID].Source) && !dropped[e.ID()] {
				p.Drop(e)
			}
		})
	}
}

// LineChanges is how a source's annotation lines differ between two releases.
type LineChanges struct {
	// Added and Removed have keys that the other release lacks.
	Added, Removed []*store.Evidence
	Changed        []LineRevision
	// Before counts the earlier release's lines.
	Before int
	// Touched holds the facts that may gain their first line, or lose their last.
	Touched []reason.Triple
}

// LineRevision is a stored line, and the new one with the same key that takes its place.
type LineRevision struct{ Old, New *store.Evidence }

// ReplaceLines makes the proposal turn some stored lines into the wanted ones. A line is known
// by [annotation.Identity]. One that stays keeps its place, even if something else in it changes.
func (p *Proposal) ReplaceLines(have []store.Outline, want []*store.Evidence, hierarchyFor func(stale []*store.Evidence) *annotation.Hierarchy) LineChanges {
	changes := LineChanges{Before: len(have)}
	unmatched, fresh := matchLines(have, want)
	stale := p.Stored.AnnotationLines().Lines(unmatched)
	p.Dropped = append(p.Dropped, stale...)

	h := hierarchyFor(stale)
	byKey := map[string][]*store.Evidence{}
	for _, old := range stale {
		now := p.placed(h, old)
		key := annotation.Identity(&now.Annotation)
		byKey[key] = append(byKey[key], old)
	}
	succeeded := map[*store.Evidence]bool{}
	for _, e := range fresh {
		key, line := annotation.Identity(&e.Annotation), *e
		if earlier := byKey[key]; len(earlier) > 0 {
			line.FileID, line.File, line.Line = earlier[0].FileID, earlier[0].File, earlier[0].Line
			succeeded[earlier[0]], byKey[key] = true, earlier[1:]
			changes.Changed = append(changes.Changed, LineRevision{Old: earlier[0], New: &line})
		} else {
			changes.Added = append(changes.Added, &line)
		}
		p.AddLine(&line)
	}
	changes.Removed = slices.DeleteFunc(slices.Clone(stale), func(old *store.Evidence) bool { return succeeded[old] })
	for _, e := range slices.Concat(stale, fresh) {
		if e.Class != store.NoClass {
			changes.Touched = append(changes.Touched, e.Triple(p.Terms))
		}
	}
	return changes
}

// matchLines pairs stored lines with equal new ones, and returns the rest of each. Of repeated lines, the later ones are left.
func matchLines(have []store.Outline, want []*store.Evidence) (unmatched []store.Outline, fresh []*store.Evidence) {
	// A digest is a hash already, so it picks its bucket. Each bucket is a list in order, of indexes plus one.
	first, next := make([]int32, len(have)+1), make([]int32, len(have))
	bucket := func(d store.Digest) *int32 { return &first[d[0]%uint64(len(first))] }
	for i, o := range slices.Backward(have) {
		head := bucket(o.Digest)
		next[i], *head = *head, int32(i+1)
	}
	matched := make([]bool, len(have))
	buffer := make([]byte, 0, 4096)
	for _, e := range want {
		digest := e.Digest(buffer)
		link := bucket(digest)
		for *link != 0 && have[*link-1].Digest != digest {
			link = &next[*link-1]
		}
		if *link == 0 {
			fresh = append(fresh, e)
			continue
		}
		matched[*link-1] = true
		*link = next[*link-1]
	}
	for i, o := range have {
		if !matched[i] {
			unmatched = append(unmatched, o)
		}
	}
	return unmatched, fresh
}

// AddLine takes an annotation line as evidence. Its statement is not implied.
func (p *Proposal) AddLine(e *store.Evidence) {
	p.Terms.Individual(e.Gene)
	p.Evidence = append(p.Evidence, e)
}

// StatementsOf returns the statements that some annotation lines make.
func (p *Proposal) StatementsOf(lines []*store.Evidence) (statements []store.Statement) {
	for _, e := range lines {
		if p.states(e) {
			statements = append(statements, store.Statement{Triple: e.Triple(p.Terms), File: e.FileID, Line: int32(e.Line)})
		}
	}
	return statements
}

// placed returns a stored line as the new Program reads it.
func (p *Proposal) placed(h *annotation.Hierarchy, old *store.Evidence) *store.Evidence {
	line, written := *old, old.WrittenTerm
	if written == "" {
		written = annotation.TermName(p.Stored.Program, old.Class)
	}
	var found bool
	if line.Class, found = h.Place(&line.Annotation, written); !found {
		line.Class = store.NoClass
	}
	return &line
}

// RecordKey names an annotation line by what identifies it.
func RecordKey(e *store.Evidence) string {
	return strings.Join(strings.Fields(annotation.Identity(&e.Annotation)), " ")
}

// keptEvidence returns the annotations whose statements were not left out.
func (p *Proposal) keptEvidence(d *Decision) []*store.Evidence {
	if d.Skipped == 0 {
		return p.Evidence
	}
	engine := d.after.engine
	return slices.DeleteFunc(slices.Clone(p.Evidence), func(e *store.Evidence) bool {
		if !p.states(e) {
			return false
		}
		id, found := engine.Find(e.Triple(p.Terms))
		return !found || !engine.Fact(id).Told && !engine.Fact(id).Asserted
	})
}

// states reports whether an annotation line makes a statement.
func (p *Proposal) states(e *store.Evidence) bool {
	return e.Class != store.NoClass && (!e.Negated || !p.Program.Options.NoNegation)
}
