package compiler

import "github.com/ontodb/ontodb/owl"

const leftOut = "the profile annotations compiles only the class hierarchy and the followed relations"

// termEdge passes annotations from a term to its parent.
type termEdge struct {
	child, parent Relation
	via           string
}

// impliedEdge is an edge inside an intersection or a union. It waits until all axioms are
// read, since a published ontology states most such edges plainly too, and one rule will do.
type impliedEdge struct {
	termEdge
	axiom *owl.Axiom
}

// translateHierarchy is translate for the profile Annotations.
func (c *compilation) translateHierarchy(a *owl.Axiom) {
	switch a.Kind {
	case owl.SubClassOf:
		c.passUp(a.Classes[0], a.Classes[1], IsA, wholeAxiom)
	case owl.EquivalentClasses:
		c.passUp(a.Classes[0], a.Classes[1], IsA, wholeAxiom)
		c.passUp(a.Classes[1], a.Classes[0], IsA, wholeAxiom)
	case owl.DisjointUnion:
		for _, part := range a.Classes[1:] {
			c.passUp(part, a.Classes[0], IsA, partOfAxiom)
		}
		c.omit(leftOut)
	default:
		c.omit(leftOut)
	}
}

// An edge is implied if it is only a part of what its axiom says.
const (
	partOfAxiom = true
	wholeAxiom  = false
)

// passUp finds the edges in "sub is related to super by via". Implied says that it is inside a larger expression.
func (c *compilation) passUp(sub, super owl.Expression, via string, implied bool) {
	switch {
	case sub.Op == owl.Or:
		for _, operand := range sub.Operands {
			c.passUp(operand, super, via, partOfAxiom)
		}
	case super.Op == owl.And:
		for _, operand := range super.Operands {
			c.passUp(sub, operand, via, partOfAxiom)
		}
	case isExistential(super):
		// An edge has one relation, so only the same one may nest.
		inner := c.followed[super.Property.IRI]
		if inner == "" || via != IsA && via != inner {
			c.omit(leftOut)
			return
		}
		c.passUp(sub, super.Operands[0], inner, implied || via != IsA)
		if super.Op != owl.Some {
			c.omit(leftOut)
		}
	case via == IsA && isEverything(super):
	default:
		c.joinTerms(sub, super, via, implied)
	}
}

// isExistential recognises the expressions that promise a related thing in a class.
func isExistential(e owl.Expression) bool {
	counted := (e.Op == owl.AtLeast || e.Op == owl.Exactly) && e.Count > 0
	return (e.Op == owl.Some || counted) && len(e.Operands) > 0 && !e.Property.Inverse
}

func (c *compilation) joinTerms(sub, super owl.Expression, via string, implied bool) {
	child, okChild := c.classes[sub.IRI]
	parent, okParent := c.classes[super.IRI]
	if !okChild || !okParent || sub.Op != owl.Named || super.Op != owl.Named {
		c.omit(leftOut)
		return
	}
	c.enforced = true
	switch edge := (termEdge{child, parent, via}); {
	case child == parent:
	case implied:
		c.impliedEdges = append(c.impliedEdges, impliedEdge{edge, c.axiom})
	default:
		// Two edges between one pair of terms are both kept, since a conflict's verdict depends on which there are.
		c.addEdge(edge, c.axiom)
	}
}

// addImpliedEdges adds those that no axiom states plainly.
func (c *compilation) addImpliedEdges() {
	if len(c.impliedEdges) == 0 {
		return
	}
	known := c.termEdges()
	for _, e := range c.impliedEdges {
		if !known[e.termEdge] {
			known[e.termEdge] = true
			c.addEdge(e.termEdge, e.axiom)
		}
	}
}

// termEdges returns the edges that have a rule.
func (c *compilation) termEdges() map[termEdge]bool {
	edges := map[termEdge]bool{}
	for i := range c.Rules {
		if r := &c.Rules[i]; r.Via != "" {
			edges[termEdge{r.Body[0].Relation, r.Head.Relation, r.Via}] = true
		}
	}
	return edges
}

var onX = []Term{{}}

func (c *compilation) addEdge(e termEdge, axiom *owl.Axiom) {
	origin := c.originOf(axiom)
	c.Rules = append(c.Rules, Rule{Kind: Infer, Body: []Atom{{e.child, onX}}, Head: &Atom{e.parent, onX}, Origin: origin, Via: e.via})
	if !c.Options.NoNegation {
		c.Rules = append(c.Rules, Rule{Kind: Infer, Body: []Atom{{e.parent.Opposite(), onX}}, Head: &Atom{e.child.Opposite(), onX}, Origin: origin})
	}
}
