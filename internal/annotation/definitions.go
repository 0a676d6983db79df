package annotation

import (
	"fmt"
	"regexp"

	"github.com/ontodb/ontodb/compiler"
)

// namedParent matches an axiom that puts a class in an intersection which begins with another class.
var namedParent = regexp.MustCompile(`^(\S+) (?:SubClassOf|EquivalentTo):? (\S+) and `)

// unreadDefinitions warns of a stored program that took no parents from intersections, as those
// of formats 1 and 2 did not. It has wholly left out axioms of which a compilation now enforces a part.
func (h *Hierarchy) unreadDefinitions(p *compiler.Program) []string {
	isHierarchy := map[string]bool{}
	for _, d := range p.Documents {
		isHierarchy[d.File] = d.Profile == compiler.Annotations
	}
	for _, omission := range p.Omissions {
		origin := &p.Origins[omission.Origin]
		if omission.Partly || !isHierarchy[origin.File] {
			continue
		}
		names := namedParent.FindStringSubmatch(origin.Text)
		if names != nil && h.classNamed(names[1]).status == current && h.classNamed(names[2]).status == current {
			return []string{fmt.Sprintf("the database lacks the parents inside definitions, as at %s:%d, so conflicts through them are not found; "+
				"add them with ontodb migrate and the ontology's files", origin.File, origin.Line)}
		}
	}
	return nil
}
