package app

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// lineSearch finds the annotation lines that can be a side of a conflict: the NOT lines,
// and the positive lines of the genes that those reach. It reads no others from the database.
type lineSearch struct {
	// stored is nil if there is no database yet. Fresh are the lines that a change brings.
	stored *store.Snapshot
	fresh  []*store.Evidence
	// orthologs are those before the change and after it. Any may be nil.
	orthologs []*annotation.Orthologs
	// around, unless it is nil, leaves out the stored NOT lines that reach none of these genes.
	around map[string]bool
}

// relevantLines are what a lineSearch finds.
type relevantLines struct{ stored, fresh []*store.Evidence }

func (s lineSearch) run() (found relevantLines) {
	keep := func(e *store.Evidence) { found.stored = append(found.stored, new(*e)) }
	switch {
	case s.stored == nil:
	case s.around == nil:
		s.stored.AnnotationLines().Denials(keep)
	default:
		s.stored.AnnotationLines().EvidenceFor(slices.Sorted(maps.Keys(s.reach(s.around))), true, keep)
	}
	denied := map[string]bool{}
	for _, e := range slices.Concat(found.stored, s.fresh) {
		if e.Negated {
			denied[e.Gene] = true
		}
	}
	reached := s.reach(denied)
	if s.stored != nil {
		s.stored.AnnotationLines().EvidenceFor(slices.Sorted(maps.Keys(reached)), false, keep)
	}
	for _, e := range s.fresh {
		if reached[e.Gene] && e.Class != store.NoClass {
			found.fresh = append(found.fresh, e)
		}
	}
	return found
}

// reach returns some genes together with their orthologs.
func (s lineSearch) reach(genes map[string]bool) map[string]bool {
	reached := make(map[string]bool, len(genes))
	for gene := range genes {
		for _, orthologs := range s.orthologs {
			for _, other := range orthologs.Reach(gene) {
				reached[other] = true
			}
		}
	}
	return reached
}

// linesInConflicts unpacks the lines of the genes that a NOT line reaches, or that a logical conflict names. It also returns all genes that have a line.
func linesInConflicts(packed *store.PackedLines, orthologs *annotation.Orthologs, logical []proof.Conflict) (lines []*store.Evidence, annotated map[string]bool) {
	annotated, denied := packed.Genes()
	wanted := lineSearch{orthologs: []*annotation.Orthologs{orthologs}}.reach(denied)
	for _, c := range logical {
		for _, s := range c.Statements {
			wanted[s.Fact.Subject] = true
		}
	}
	return packed.Unpack(func(gene string) bool { return wanted[gene] }), annotated
}

// annotationsOf copies what some lines say.
func annotationsOf(lists ...[]*store.Evidence) []proof.Annotation {
	lines := slices.Concat(lists...)
	annotations := make([]proof.Annotation, len(lines))
	for i, e := range lines {
		annotations[i] = e.Annotation
	}
	return annotations
}

// annotatedGenes returns a test for whether a gene has any line, stored or fresh.
func annotatedGenes(stored *store.Snapshot, fresh []*store.Evidence) func(gene string) bool {
	genes := map[string]bool{}
	if stored != nil {
		genes = stored.AnnotationLines().Genes()
	}
	for _, e := range fresh {
		genes[e.Gene] = true
	}
	return func(gene string) bool { return genes[gene] }
}

// storedOrthologs is nil if there is no database, or if it has none.
func storedOrthologs(stored *store.Snapshot) *annotation.Orthologs {
	if stored == nil {
		return nil
	}
	pairs := stored.AnnotationLines().Orthologs()
	if len(pairs) == 0 {
		return nil
	}
	return annotation.NewOrthologs("", pairs)
}
