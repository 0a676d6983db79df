package reason

import (
	"iter"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// ruleSet finds rules by relation, and prepares each when it is first needed.
// It indexes a whole Program at once, and a partial one a relation at a time.
type ruleSet struct {
	program  *compiler.Program
	terms    *Terms
	prepared sparse[*rule]
	bodies   sparse[bodyUses]
	heads    sparse[headUses]
	// indexed says that bodies and heads have every rule.
	indexed bool
}

// bodyUses are the places of one relation in the bodies of rules.
type bodyUses struct {
	// inferring are those in Infer and Require rules, and checking those in all but Infer rules.
	inferring, checking []use
	// transitivity is a rule that makes the relation transitive, if one does. Such rules are not among the inferring.
	transitivity int32
	transitive   bool
	fetched      bool
}

// headUses are the rules that have one relation as their head.
type headUses struct {
	// concluding are the Infer and Require rules, and wanting the Exist rules.
	concluding []catalog.Conclusion
	wanting    []int32
	fetched    bool
}

func newRuleSet(p *compiler.Program, terms *Terms) *ruleSet {
	return &ruleSet{program: p, terms: terms}
}

func (rs *ruleSet) inBodies(relation compiler.Relation) *bodyUses {
	uses := rs.bodies.at(int(relation))
	if rs.indexed || uses.fetched {
		return uses
	}
	rules, partial := fetch(rs, catalog.Reader.Using, relation)
	if !partial {
		return rs.bodies.at(int(relation))
	}
	for _, index := range rules {
		r := rs.program.Rule(index)
		for position, a := range r.Body {
			if a.Relation == relation {
				uses.add(r, index, position)
			}
		}
	}
	uses.fetched = true
	return uses
}

// transitivity returns the rule that makes a relation transitive, or [noRule].
func (rs *ruleSet) transitivity(relation compiler.Relation) int32 {
	if uses := rs.inBodies(relation); uses.transitive {
		return uses.transitivity
	}
	return noRule
}

func (rs *ruleSet) inHeads(relation compiler.Relation) *headUses {
	uses := rs.heads.at(int(relation))
	if rs.indexed || uses.fetched {
		return uses
	}
	rules, partial := fetch(rs, catalog.Reader.Concluding, relation)
	if !partial {
		return rs.heads.at(int(relation))
	}
	for _, c := range rules {
		if c.Subclass == catalog.NoSubclass {
			uses.add(rs.program.Rule(c.Rule), c.Rule)
		} else {
			uses.concluding = append(uses.concluding, c)
		}
	}
	uses.fetched = true
	return uses
}

// fetch asks a partial Program for the rules of a relation. If the Program is whole, or becomes so, it indexes all rules instead.
func fetch[T any](rs *ruleSet, lookUp func(catalog.Reader, compiler.Relation) []T, relation compiler.Relation) (rules []T, partial bool) {
	if reader := catalog.ReaderOf(rs.program); reader != nil {
		rules = lookUp(reader, relation)
	}
	if catalog.ReaderOf(rs.program) != nil {
		return rules, true
	}
	rs.indexAll()
	return nil, false
}

func (rs *ruleSet) indexAll() {
	rs.bodies, rs.heads, rs.indexed = nil, nil, true
	for index := range rs.program.Rules {
		r := &rs.program.Rules[index]
		if r.Head != nil {
			rs.heads.at(int(r.Head.Relation)).add(r, index)
		}
		for position, a := range r.Body {
			rs.bodies.at(int(a.Relation)).add(r, index, position)
		}
	}
}

// Concluding yields the Infer and Require rules that may conclude a fact.
func (e *Engine) Concluding(t Triple) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for _, c := range e.rules.inHeads(t.Relation).concluding {
			mayApply := c.Subclass == catalog.NoSubclass
			if !mayApply {
				_, mayApply = e.Find(Triple{c.Subclass, t.Subject, None})
			}
			if mayApply && !yield(int32(c.Rule)) {
				return
			}
		}
	}
}

// RulesFor lists all the Infer and Require rules that have a relation as their head.
func (e *Engine) RulesFor(relation compiler.Relation) (rules []int) {
	for _, c := range e.rules.inHeads(relation).concluding {
		rules = append(rules, c.Rule)
	}
	return rules
}

// hasHead reports whether an index is that of an Infer or Require rule with a given head.
func (rs *ruleSet) hasHead(rule int32, relation compiler.Relation) bool {
	_, found := slices.BinarySearchFunc(rs.inHeads(relation).concluding, int(rule), func(c catalog.Conclusion, rule int) int { return c.Rule - rule })
	return found
}

func concludes(r *compiler.Rule) bool { return r.Kind == compiler.Infer || r.Kind == compiler.Require }

func (h *headUses) add(r *compiler.Rule, index int) {
	switch {
	case r.Kind == compiler.Exist:
		h.wanting = append(h.wanting, int32(index))
	case !concludes(r):
	case len(r.Body) == 1 && len(r.Body[0].Args) == 1 && r.Head.Args[0].Value == nil && r.Body[0].Args[0] == r.Head.Args[0]:
		h.concluding = append(h.concluding, catalog.Conclusion{Rule: index, Subclass: r.Body[0].Relation})
	default:
		h.concluding = append(h.concluding, catalog.Conclusion{Rule: index, Subclass: catalog.NoSubclass})
	}
}

func (b *bodyUses) add(r *compiler.Rule, index, position int) {
	if catalog.IsTransitivity(r) {
		if !b.transitive {
			b.transitive, b.transitivity = true, int32(index)
		}
		return
	}
	u := use{int32(index), int32(position), -1, [2]uint8{2, 2}, needed(r, position), position == leader(r), r.Deferred}
	if r.Kind == compiler.Infer && r.Renames() && r.Distinct == nil && !r.Deferred {
		u.parent = r.Head.Relation
		for i, t := range r.Head.Args {
			u.copies[i] = uint8(slices.Index(r.Body[position].Args, t))
		}
	}
	if concludes(r) {
		b.inferring = append(b.inferring, u)
	}
	if r.Kind != compiler.Infer {
		b.checking = append(b.checking, u)
	}
}

// sparse is an endless list of zero values, which takes memory only near the indexes that are used.
type sparse[T any] []*[sparseChunk]T

const sparseChunk = 32

func (s *sparse[T]) at(index int) *T {
	chunk := index / sparseChunk
	if chunk >= len(*s) {
		*s = append(*s, make(sparse[T], chunk+1-len(*s))...)
	}
	if (*s)[chunk] == nil {
		(*s)[chunk] = new([sparseChunk]T)
	}
	return &(*s)[chunk][index%sparseChunk]
}
