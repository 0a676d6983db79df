package classify

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// union is a helper that holds of whatever is like one of some sources.
type union struct {
	atom Atom
	// general are the most general of its sources, and size counts them all.
	general []elementID
	size    int
}

type unions struct {
	all []union
	// byMembers finds a union by its most general sources.
	byMembers map[string]Atom
}

// unionOf returns an atom for the individuals that are like one of some sources. There must be at least one.
func (d *derivation) unionOf(members []elementID, description *owl.Expression) Atom {
	general := d.mostGeneral(members)
	if len(general) == 1 {
		return d.sourceAtom(general[0])
	}
	key := keyOf(general)
	atom, known := d.byMembers[key]
	if !known {
		atom = d.helper(description)
		d.byMembers[key] = atom
		d.all = append(d.all, union{atom, general, len(members)})
	}
	return atom
}

// A union looks for a part of itself among so many of the unions of each of its sources.
const maxUnionsTried = 4

// defineUnions gives the unions their rules. One that holds another takes it whole,
// so that the rules follow a hierarchy of parts and wholes, and not its closure.
func (d *derivation) defineUnions() {
	// The helper of a source with conditions may ask for further unions.
	for len(d.all) > 0 {
		pending := d.all
		d.all = nil
		slices.SortStableFunc(pending, func(a, b union) int { return cmp.Compare(a.size, b.size) })
		smaller := map[elementID][]*union{}
		for i := range pending {
			d.defineUnion(&pending[i], smaller)
			for _, id := range pending[i].general {
				smaller[id] = append(smaller[id], &pending[i])
			}
		}
	}
}

func (d *derivation) defineUnion(u *union, smaller map[elementID][]*union) {
	within := map[elementID]bool{}
	for _, id := range u.general {
		within[id] = true
	}
	var isWithin func(elementID) bool
	isWithin = func(id elementID) bool {
		if _, known := within[id]; !known {
			within[id] = false
			within[id] = slices.ContainsFunc(d.sources[id].above, isWithin)
		}
		return within[id]
	}
	isPart := func(other *union) bool {
		return !slices.ContainsFunc(other.general, func(id elementID) bool { return !isWithin(id) })
	}

	var covered set[elementID]
	for _, id := range u.general {
		if covered.has(id) {
			continue
		}
		tried := slices.Clone(smaller[id][max(0, len(smaller[id])-maxUnionsTried):])
		slices.Reverse(tried)
		largest := slices.IndexFunc(tried, isPart)
		if largest < 0 {
			d.rule(u.atom, d.sourceAtom(id))
			continue
		}
		d.rule(u.atom, tried[largest].atom)
		for _, other := range tried[largest].general {
			covered.add(other)
		}
	}
}
