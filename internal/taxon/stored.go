package taxon

import (
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/owl"
)

// AddDescriptions takes the constraints and the taxa of an ontology that cannot be read
// again. Descriptions have no lines, so all that they state is cited by one name.
func (c *Catalog) AddDescriptions(name string, descriptions []owl.Description) {
	r := c.newAxiomReader(name)
	for i := range descriptions {
		d := &descriptions[i]
		r.take(tripleOf(d.Subject, d.Property, d.Value.Text, d.Value.Datatype))
	}
	r.finish()
}

// AddStored takes the constraints and the taxa that a database keeps, and cites them by a name.
// The Program must be whole. Without a glossary, which may be nil, there are only taxa.
func (c *Catalog) AddStored(name string, p *compiler.Program, g *glossary.Glossary) {
	c.addTaxaOf(p)
	if g == nil {
		return
	}
	iris := make([]string, len(g.Entries))
	for i := range g.Entries {
		iris[i] = p.Names.Expand(g.Entries[i].Term)
	}
	properties := make([]string, len(g.Forms))
	for i := range g.Forms {
		properties[i] = p.Names.Expand(g.Forms[i].Term)
	}
	r := c.newAxiomReader(name)
	for i := range g.Entries {
		for _, link := range g.Entries[i].Links {
			r.take(tripleOf(iris[i], properties[link.Form], iris[link.Object], ""))
		}
		for _, note := range g.Entries[i].Notes {
			r.take(tripleOf(iris[i], properties[note.Form], note.Value, g.Forms[note.Form].Datatype))
		}
	}
	r.finish()
}

// addTaxaOf takes the names and the parents, which a glossary does not repeat.
func (c *Catalog) addTaxaOf(p *compiler.Program) {
	taxa := map[compiler.Relation]ID{}
	for i := range p.Predicates {
		if id, isTaxon := ParseID(p.Predicates[i].IRI); isTaxon && !p.Predicates[i].Hidden {
			taxa[compiler.Positive(i)] = id
			c.Taxonomy.SetName(id, p.Predicates[i].Label)
		}
	}
	for i := range p.Rules {
		r := &p.Rules[i]
		if r.Head == nil || len(r.Body) != 1 || r.Via != "" && r.Via != compiler.IsA {
			continue
		}
		if child, parent := taxa[r.Body[0].Relation], taxa[r.Head.Relation]; child != 0 && parent != 0 {
			origin := p.Origin(r.Origin)
			c.Taxonomy.AddParent(child, parent, origin.File, origin.Line)
		}
	}
}

// tripleOf takes nodes as descriptions spell them. The datatype is empty unless the object is a literal.
func tripleOf(subject, property, object, datatype string) rdf.Triple {
	t := rdf.Triple{Subject: nodeOf(subject), Predicate: property, Object: nodeOf(object)}
	if datatype != "" {
		t.Object = rdf.Term{Kind: rdf.Literal, Value: object, Datatype: datatype}
	}
	return t
}

func nodeOf(text string) rdf.Term {
	if label, isBlank := strings.CutPrefix(text, "_:"); isBlank {
		return rdf.NewBlank(label)
	}
	return rdf.Term{Kind: rdf.IRI, Value: text}
}
