package taxon

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// Lineage is a taxon with all the taxa and unions that it is within.
type Lineage struct {
	taxonomy *Taxonomy
	taxon    ID
	// ancestors begin with the taxon, and have the nearest first.
	ancestors []ID
	// reachedBy holds the last step of a shortest way up to each.
	reachedBy map[ID]step
}

type step struct {
	child ID
	edge
}

// Lineage returns that of a taxon, which the taxonomy may lack.
func (t *Taxonomy) Lineage(id ID) *Lineage {
	id = t.current(id)
	l := &Lineage{taxonomy: t, taxon: id, ancestors: []ID{id}, reachedBy: map[ID]step{id: {}}}
	// A way through taxa alone is the one that people know, so unions wait for a second round.
	l.climb(func(parent ID) bool { return !parent.IsUnion() })
	l.climb(func(ID) bool { return true })
	return l
}

func (l *Lineage) climb(passes func(parent ID) bool) {
	for i := 0; i < len(l.ancestors); i++ {
		child := l.ancestors[i]
		for _, e := range l.taxonomy.parents(child) {
			if parent := l.taxonomy.current(e.parent); passes(parent) && !l.isWithin(parent) {
				l.ancestors = append(l.ancestors, parent)
				l.reachedBy[parent] = step{child, e}
			}
		}
	}
}

func (l *Lineage) isWithin(id ID) bool {
	_, reached := l.reachedBy[id]
	return reached
}

// chain returns the links from the taxon up to an ancestor.
func (l *Lineage) chain(ancestor ID) []proof.Link {
	t := l.taxonomy
	var links []proof.Link
	for id := ancestor; id != l.taxon; id = l.reachedBy[id].child {
		s := l.reachedBy[id]
		links = append(links, proof.Link{
			Child: t.Describe(s.child), Relation: compiler.IsA, Parent: t.Describe(id), File: t.files[s.file], Line: int(s.line),
		})
	}
	slices.Reverse(links)
	return links
}

// fork returns the nearest taxon that has both lineages within it, or failing that the nearest union, or zero.
func (l *Lineage) fork(other *Lineage) ID {
	if i := slices.IndexFunc(l.ancestors, other.isWithin); i >= 0 {
		return l.ancestors[i]
	}
	return 0
}

// Verdict is what the taxonomy says of a constraint and a taxon.
type Verdict struct {
	Broken bool
	// Unplaced, unless it is zero, is the taxon or union whose place the taxonomy
	// does not give, so that the constraint is neither kept nor broken.
	Unplaced ID
	// Lineage proves a broken constraint. It leads from the taxon up to one that
	// is forbidden, or to the first that holds an allowed one in another branch.
	Lineage []proof.Link
}

// Judge tells whether genes of the lineage's taxon break a constraint.
func (l *Lineage) Judge(c *Constraint) Verdict {
	for _, id := range c.Taxa {
		id = l.taxonomy.current(id)
		if !l.isWithin(id) {
			continue
		}
		if c.Kind == Never {
			return Verdict{Broken: true, Lineage: l.chain(id)}
		}
		return Verdict{}
	}
	var unplaced, nearest ID
	for _, id := range c.Taxa {
		for _, leaf := range l.taxonomy.leaves(id) {
			other := l.taxonomy.Lineage(leaf)
			switch fork := l.fork(other); {
			case fork == l.taxon:
				// The line's taxon is the wider one, so its gene may be on either side.
				return Verdict{}
			case c.Kind == Never && l.isWithin(root) && !leaf.IsUnion() && l.taxonomy.Has(leaf):
				// A whole lineage would have passed through it, wherever it belongs.
			case fork == 0 || leaf.IsUnion():
				unplaced = l.worsePlaced(other)
			case nearest == 0 || slices.Index(l.ancestors, fork) < slices.Index(l.ancestors, nearest):
				nearest = fork
			}
		}
	}
	if unplaced != 0 || c.Kind == Never {
		return Verdict{Unplaced: unplaced}
	}
	return Verdict{Broken: true, Lineage: l.chain(nearest)}
}

// root is the top of NCBI's taxonomy.
const root ID = 1

// worsePlaced returns which of two taxa is to blame that their lineages do not meet.
func (l *Lineage) worsePlaced(other *Lineage) ID {
	isRooted := l.isWithin(root) || !other.isWithin(root) && len(l.ancestors) > len(other.ancestors)
	if isRooted || other.taxon.IsUnion() && l.taxonomy.Has(l.taxon) {
		return other.taxon
	}
	return l.taxon
}
