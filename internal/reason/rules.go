package reason

import (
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
	fetched             bool
}

// headUses are the rules that have one relation as their head.
type headUses struct {
	// concluding are the Infer and Require rules, and wanting the Exist rules.
	concluding, wanting []int32
	fetched             bool
}

func newRuleSet(p *compiler.Program, terms *Terms) *ruleSet {
	return &ruleSet{program: p, terms: terms}
}

func (rs *ruleSet) inBodies(relation compiler.Relation) *bodyUses {
	uses := rs.bodies.at(int(relation))
	if rs.indexed || uses.fetched {
		return uses
	}
	rules, partial := rs.fetch(catalog.Reader.Using, relation)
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

func (rs *ruleSet) inHeads(relation compiler.Relation) *headUses {
	uses := rs.heads.at(int(relation))
	if rs.indexed || uses.fetched {
		return uses
	}
	rules, partial := rs.fetch(catalog.Reader.Concluding, relation)
	if !partial {
		return rs.heads.at(int(relation))
	}
	for _, index := range rules {
		uses.add(rs.program.Rule(index), index)
	}
	uses.fetched = true
	return uses
}

// fetch asks a partial Program for the rules of a relation. If the Program is whole, or becomes so, it indexes all rules instead.
func (rs *ruleSet) fetch(lookUp func(catalog.Reader, compiler.Relation) []int, relation compiler.Relation) (rules []int, partial bool) {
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

func concludes(r *compiler.Rule) bool { return r.Kind == compiler.Infer || r.Kind == compiler.Require }

func (h *headUses) add(r *compiler.Rule, index int) {
	if concludes(r) {
		h.concluding = append(h.concluding, int32(index))
	} else if r.Kind == compiler.Exist {
		h.wanting = append(h.wanting, int32(index))
	}
}

func (b *bodyUses) add(r *compiler.Rule, index, position int) {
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
