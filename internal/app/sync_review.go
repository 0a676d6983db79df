package app

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// syncReview lists the records that a sync changes, once it is known which statements are skipped, and refuses a source that shrinks too much.
type syncReview struct {
	*draft
	source string
	// force lets the source shrink. So does dryRun, with a warning.
	force, dryRun bool
	// have are the source's statements that were compared with its new files, and withdrawn those of them that go.
	have, withdrawn []store.Record
	lines           change.LineChanges
}

func (r syncReview) run(delta *store.Delta) error {
	// What was withdrawn before, and is only held, is no longer the source's.
	held := map[store.Record]bool{}
	for _, h := range r.stored.Holds() {
		held[h.Record] = true
	}
	counts := func(s store.Statement) bool {
		return r.Files[s.File].Source == r.source && r.Files[s.File].Kind == store.Data
	}
	own := func(records []store.Record) []store.Record {
		return slices.DeleteFunc(slices.Clone(records), func(s store.Record) bool { return held[s] || !counts(s.Statement) })
	}
	have, withdrawn, lines := own(r.have), own(r.withdrawn), r.lines
	added := slices.DeleteFunc(slices.Clone(delta.Statements), func(s store.Statement) bool { return !counts(s) })
	for _, s := range r.Kept {
		if held[s] && counts(s.Statement) {
			added = append(added, s.Statement)
		}
	}
	if r.result.Skipped > 0 {
		written := map[*store.Evidence]bool{}
		for _, e := range delta.Evidence {
			written[e] = true
		}
		lines.Added = slices.DeleteFunc(lines.Added, func(e *store.Evidence) bool { return !written[e] })
	}
	before, removed := r.listIndividuals(have, added, withdrawn)
	r.result.list(lineRecords(lines))
	before, removed = before+lines.Before, removed+len(lines.Removed)
	var shrinks error
	switch {
	case r.force:
	case 2*removed > before:
		shrinks = fmt.Errorf("the sync would remove %d of the %d records of %s, and %w", removed, before, r.source, ErrShrinks)
	case 2*(len(withdrawn)-len(added)) > len(have):
		shrinks = fmt.Errorf("the sync would remove %d of the %d statements of %s, and %w", len(withdrawn), len(have), r.source, ErrShrinks)
	}
	if shrinks != nil && r.dryRun {
		r.result.warn("%v; without --dry-run it needs --force", shrinks)
		return nil
	}
	return shrinks
}

// listIndividuals lists the subjects that a sync adds, changes and removes. It counts those there were, and those that go.
// A blank node is named anew with each release, and is no record.
func (r syncReview) listIndividuals(have []store.Record, added []store.Statement, withdrawn []store.Record) (before, removed int) {
	type record struct {
		before, after int
		class         string
		// columns has an item for each statement that comes or goes.
		columns []string
	}
	records := map[reason.Term]*record{}
	of := func(s store.Statement) *record {
		if records[s.Subject] == nil {
			records[s.Subject] = &record{}
		}
		if s.Object == reason.None && !s.Relation.Negated() && records[s.Subject].class == "" {
			records[s.Subject].class = r.Program.Name(s.Relation)
		}
		return records[s.Subject]
	}
	for _, s := range added {
		of(s).after++
		of(s).columns = append(of(s).columns, r.columnOf(s))
	}
	for _, s := range have {
		of(s.Statement).before++
		of(s.Statement).after++
	}
	for _, s := range withdrawn {
		of(s.Statement).after--
		of(s.Statement).columns = append(of(s.Statement).columns, r.columnOf(s.Statement))
	}
	var listed []Record
	for subject, state := range records {
		name, how := r.Terms.Value(subject).Text, "changed"
		switch {
		case strings.HasPrefix(name, "_:"):
			continue
		case state.before == 0:
			how = "added"
		case state.after == 0:
			how = "removed"
			removed++
		}
		if state.before > 0 {
			before++
		}
		if len(state.columns) == 0 {
			continue
		}
		record := Record{Change: how, Kind: cmp.Or(state.class, "individual"), Key: name}
		if how == "changed" {
			record.Columns = strings.Join(sortedSet(state.columns), ",")
		}
		listed = append(listed, record)
	}
	r.result.list(listed)
	return before, removed
}

// columnOf names the part of an individual's record that a statement is in.
func (r syncReview) columnOf(s store.Statement) string {
	switch {
	case s.Object == reason.None:
		return "class"
	case s.Relation.Negated():
		return r.Program.Name(s.Relation.Opposite())
	}
	return r.Program.Name(s.Relation)
}
