package sparqlsql

import (
	"fmt"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/glossary"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// aboutTerms returns the ways in which the triple of a DESCRIBE matches what the ontology says of a class or a property:
// its kind, its parents, its annotations, and the axioms that relate it to a name. A class expression is left out.
func (g *translator) aboutTerms(t *sparql.Triple) (branches []*block) {
	if !t.Describes || g.active != nil {
		return nil
	}
	add := func(property string, b *block) {
		g.match(b, t.Predicate, g.constant(StoredValue(&g.names, rdf.Term{Value: property})))
		branches = append(branches, b)
	}
	for _, kind := range []string{rdf.OWL + "Class", rdf.OWL + "ObjectProperty", rdf.OWL + "DatatypeProperty"} {
		b, row := g.predicates(t.Subject)
		g.match(b, t.Object, g.constant(StoredValue(&g.names, rdf.Term{Value: kind})))
		add(sparql.Type, b.require(fmt.Sprintf(declarations[kind], row)))
	}
	add(rdf.RDFS+"subClassOf", g.parents(t, classRows, nil))
	add(rdf.RDFS+"subPropertyOf", g.parents(t, propertyRows, nil))
	if !g.hasGlossary() {
		return branches
	}

	for _, row := range g.rows("SELECT DISTINCT term FROM " + glossary.FormTable + " ORDER BY term") {
		property := g.names.Expand(row[0])
		if expressionWords[property] || property == rdf.RDF+"first" || property == rdf.RDF+"rest" {
			continue
		}
		named := *t
		named.Predicate = sparql.IRI(property)
		for _, b := range g.descriptions(&named) {
			object := b.term(t.Object.Var)
			add(property, b.require(expr.Not(expr.And(object.is(nodeSort), "substr("+object.text+", 1, 2) = '_:'"))))
		}
	}
	return branches
}
