package qc

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/proof"
)

func init() {
	register(Check{
		Rule: "GORULE:0000058", Title: "Each extension has a relation that fits the term and the id", Severity: proof.SeverityError,
		OnlyGO: true, Start: startExtensions,
	})
}

// extensions judges by GO's patterns. Those were drawn up for a few groups, so they say nothing of a database that none of them names.
type extensions struct {
	patterns  map[string][]gometa.Extension
	databases map[string]bool
	terms     *annotation.Index
	// kinds remembers the terms below each root.
	kinds map[string][]bool
	// unjudged holds the databases and the relations that were passed over.
	unjudged []string
}

func startExtensions(_ context.Context, s *Setting) (Pass, error) {
	patterns, err := s.Metadata.Extensions()
	c := &extensions{patterns: map[string][]gometa.Extension{}, databases: map[string]bool{}, terms: s.NewIndex(), kinds: map[string][]bool{}}
	for _, p := range patterns {
		c.patterns[p.Relation] = append(c.patterns[p.Relation], p)
		for _, name := range p.Namespaces {
			c.databases[name] = true
		}
	}
	return Pass{Line: c.check, Finish: c.finish}, err
}

func (c *extensions) check(l *Line, out *Findings) {
	if l.Extension == "" {
		return
	}
	for group := range strings.SplitSeq(l.Extension, "|") {
		for item := range items(group) {
			message, suspect := c.fault(l, group, item)
			if message != "" {
				out.AddAbout(l, "", message, "use a relation that extensions-constraints.yaml allows there, or remove this part of the extension").Suspect = suspect
				return
			}
		}
	}
}

// fault returns nothing if an item fits a pattern, or cannot be judged.
func (c *extensions) fault(l *Line, group, item string) (message, suspect string) {
	relation, id, ok := splitExtension(item)
	database := prefixOf(id)
	switch {
	case !ok:
		return "", ""
	case !c.databases[database]:
		c.passOver(database)
		return "", ""
	case c.patterns[relation] == nil && gaf.IsID(relation):
		c.passOver(relation)
		return "", ""
	case c.patterns[relation] == nil:
		return "GO's patterns for extensions lack the relation " + relation, ""
	}
	takesDatabase, most := false, 0
	for i := range c.patterns[relation] {
		p := &c.patterns[relation][i]
		if !slices.Contains(p.Namespaces, database) {
			continue
		}
		takesDatabase = true
		if !c.isUnder(l.Index, p.Roots) {
			continue
		}
		if p.Cardinality == 0 || countOf(group, relation, database) <= p.Cardinality {
			return "", ""
		}
		most = p.Cardinality
	}
	switch {
	case most > 0:
		return fmt.Sprintf("a group of an extension may have %s with %d id of %s, and this has more", relation, most, database), ""
	case takesDatabase:
		return fmt.Sprintf("%s does not go with %s", item, termText(l)), fmt.Sprintf("%s with an id of %s does not go with the term", relation, database)
	default:
		return fmt.Sprintf("%s does not take an id of %s", relation, database), ""
	}
}

func (c *extensions) isUnder(t annotation.TermIndex, roots []string) bool {
	for _, root := range roots {
		if c.kinds[root] == nil {
			c.kinds[root] = c.terms.Kinds(root)
		}
		if c.kinds[root][t] {
			return true
		}
	}
	return false
}

// countOf counts the items of a group that have a relation and a database.
func countOf(group, relation, database string) (count int) {
	for item := range items(group) {
		if other, id, _ := splitExtension(item); other == relation && prefixOf(id) == database {
			count++
		}
	}
	return count
}

func (c *extensions) passOver(name string) {
	if !slices.Contains(c.unjudged, name) {
		c.unjudged = append(c.unjudged, strings.Clone(name))
	}
}

func (c *extensions) finish(out *Findings) {
	if len(c.unjudged) > 0 {
		slices.Sort(c.unjudged)
		out.Note("GO's patterns say nothing of these, so the extensions with them were passed over: %s", strings.Join(c.unjudged, ", "))
	}
}
