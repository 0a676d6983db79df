package classify

import (
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// role is a property or its inverse: twice the property's number, plus one for the inverse.
type role int32

// anyRole stands in a [pass] for every link. So does its inverse.
const anyRole role = -2

func (r role) inverse() role { return r ^ 1 }

func (r role) isInverse() bool { return r&1 == 1 }

const (
	owlNamespace      = "http://www.w3.org/2002/07/owl#"
	topObjectProperty = owlNamespace + "topObjectProperty"
)

func isUniversal(p owl.Property) bool { return p.IRI == topObjectProperty }

// chain says that a link along first and then one along second give one along result.
type chain struct {
	first, second, result role
	axiom                 int
}

func (c chain) isTransitivity() bool { return c.first == c.result && c.second == c.result }

// composition is a chain for the very roles that links have.
type composition struct {
	second, result role
	transitive     bool
}

// roles holds the hierarchy of the properties, and their chains.
type roles struct {
	byIRI map[string]role
	// paths holds each role as properties. A role that stands for the start of a long chain has several.
	paths  [][]owl.Property
	stated [][]role
	chains []chain

	// above holds each role itself and all that it implies.
	above []set[role]
	// linking holds the roles that links between elements can have, and existential those by which "some" makes one.
	linking, existential set[role]
	// compositions are by the role of the first link. Continues marks the roles of the second.
	compositions [][]composition
	continues    []bool
}

func (h *roles) of(p owl.Property) role {
	r, known := h.byIRI[p.IRI]
	if !known {
		r = h.add([]owl.Property{{IRI: p.IRI}})
		h.byIRI[p.IRI] = r
	}
	if p.Inverse {
		return r.inverse()
	}
	return r
}

func (h *roles) add(path []owl.Property) role {
	back := make([]owl.Property, len(path))
	for i, p := range path {
		back[len(path)-1-i] = owl.Property{IRI: p.IRI, Inverse: !p.Inverse}
	}
	h.paths = append(h.paths, path, back)
	h.stated = append(h.stated, nil, nil)
	return role(len(h.paths) - 2)
}

func (h *roles) include(sub, super role) {
	h.stated[sub] = append(h.stated[sub], super)
	h.stated[sub.inverse()] = append(h.stated[sub.inverse()], super.inverse())
}

// addChain cuts a chain into ones of two links.
func (h *roles) addChain(links []role, super role, axiom int) {
	if len(links) == 1 {
		h.include(links[0], super)
		return
	}
	first := links[0]
	for i, second := range links[1:] {
		result := super
		if i+2 < len(links) {
			result = h.add(slices.Concat(h.paths[first], h.paths[second]))
		}
		h.chains = append(h.chains,
			chain{first, second, result, axiom},
			chain{second.inverse(), first.inverse(), result.inverse(), axiom})
		first = result
	}
}

// implies reports whether a link along sub is one along super.
func (h *roles) implies(sub, super role) bool {
	return super == sub || super < 0 || h.above[sub].has(super)
}

// impliedBy reports whether one of some roles implies super.
func (h *roles) impliedBy(subs []role, super role) bool {
	return slices.ContainsFunc(subs, func(sub role) bool { return h.implies(sub, super) })
}

func (h *roles) closeHierarchy() {
	h.above = make([]set[role], len(h.paths))
	for r := range h.above {
		above := &h.above[r]
		above.add(role(r))
		for i := 0; i < len(above.items); i++ {
			for _, super := range h.stated[above.items[i]] {
				above.add(super)
			}
		}
	}
}

// compose finds the further roles that links can have, and how each two combine.
func (h *roles) compose() {
	for grown := true; grown; {
		grown = false
		for _, c := range h.chains {
			if h.impliedBy(h.linking.items, c.first) && h.impliedBy(h.linking.items, c.second) && h.linking.add(c.result) {
				grown = true
			}
		}
	}
	h.compositions, h.continues = make([][]composition, len(h.paths)), make([]bool, len(h.paths))
	for _, c := range h.chains {
		for _, first := range h.linking.items {
			if !h.implies(first, c.first) {
				continue
			}
			for _, second := range h.linking.items {
				next := composition{second, c.result, c.isTransitivity()}
				if h.implies(second, c.second) && !slices.Contains(h.compositions[first], next) {
					h.compositions[first] = append(h.compositions[first], next)
					h.continues[second] = true
				}
			}
		}
	}
}

// someAlong spells having a link along a role to a member of a class.
func (h *roles) someAlong(r role, class *owl.Expression) *owl.Expression {
	for _, p := range slices.Backward(h.paths[r]) {
		class = &owl.Expression{Op: owl.Some, Property: p, Operands: []owl.Expression{*class}}
	}
	return class
}

// transitiveBetween lists the transitive roles that sub implies, and that imply super.
func (h *roles) transitiveBetween(sub, super role) (found []role) {
	for _, c := range h.chains {
		if c.isTransitivity() && h.implies(sub, c.result) && h.implies(c.result, super) {
			found = append(found, c.result)
		}
	}
	return found
}

// inProperChain reports whether a link along r can be part of a chain other than a transitivity.
func (h *roles) inProperChain(r role) bool {
	return slices.ContainsFunc(h.chains, func(c chain) bool {
		return !c.isTransitivity() && (h.implies(r, c.first) || h.implies(r, c.second))
	})
}

// endedBy returns the roles of all the links that can end with one along r.
func (h *roles) endedBy(r role) *set[role] {
	ended := &set[role]{}
	for _, super := range h.above[r].items {
		ended.add(super)
	}
	for grown := true; grown; {
		grown = false
		for _, c := range h.chains {
			if ended.has(c.second) && !ended.has(c.result) {
				grown = true
				for _, super := range h.above[c.result].items {
					ended.add(super)
				}
			}
		}
	}
	return ended
}
