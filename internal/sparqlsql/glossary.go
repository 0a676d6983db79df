package sparqlsql

import (
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/glossary"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// What the ontology says of its terms is in the glossary. Only a pattern that names its property reads that.

func owlNames(names string) map[string]bool {
	iris := map[string]bool{}
	for name := range strings.FieldsSeq(names) {
		iris[rdf.OWL+name] = true
	}
	return iris
}

var (
	// expressionWords are the classes and properties in which class expressions are written.
	expressionWords = owlNames(`Restriction onProperty onProperties onClass onDataRange someValuesFrom allValuesFrom hasValue hasSelf cardinality
		minCardinality maxCardinality qualifiedCardinality minQualifiedCardinality maxQualifiedCardinality intersectionOf unionOf complementOf oneOf`)
	// axiomWords are the others of OWL that the glossary keeps.
	axiomWords = owlNames(`equivalentClass equivalentProperty disjointWith disjointUnionOf propertyDisjointWith inverseOf propertyChainAxiom hasKey members
		onDatatype withRestrictions datatypeComplementOf imports versionIRI priorVersion backwardCompatibleWith incompatibleWith
		Ontology AnnotationProperty OntologyProperty FunctionalProperty InverseFunctionalProperty TransitiveProperty SymmetricProperty AsymmetricProperty
		ReflexiveProperty IrreflexiveProperty DeprecatedClass DeprecatedProperty AllDisjointClasses AllDisjointProperties DataRange`)
	schemaWords = map[string]bool{rdf.RDFS + "domain": true, rdf.RDFS + "range": true, rdf.RDFS + "Datatype": true, rdf.RDF + "first": true, rdf.RDF + "rest": true}
)

func isAxiomWord(iri string) bool { return expressionWords[iri] || axiomWords[iri] || schemaWords[iri] }

// isAnnotationWord recognises the properties with which published ontologies describe their terms.
func isAnnotationWord(iri string) bool {
	name, builtin := strings.CutPrefix(iri, rdf.RDFS)
	return builtin && builtinTerms["rdfs:"+name] || iri == rdf.OWL+"deprecated" || iri == rdf.OWL+"versionInfo" ||
		strings.HasPrefix(iri, obo.InOwl) || iri == obo.Definition || iri == obo.ReplacedBy
}

// asksForExpressions reports whether a query looks into class expressions. Any other sees only named classes.
func asksForExpressions(q *sparql.Query) bool {
	return q.TestsBlanks || slices.ContainsFunc(slices.Collect(maps.Keys(q.Mentions)), func(iri string) bool { return expressionWords[iri] })
}

func (c *catalog) hasGlossary() bool {
	return len(c.rows("SELECT 1 FROM ontodb_meta WHERE name = '"+glossary.Setting+"'")) > 0
}

// warnOfNoGlossary says, once, that the database cannot answer for its terms.
func (c *catalog) warnOfNoGlossary(pos diag.Pos) {
	if !c.hasGlossary() && !c.warned[glossary.Setting] {
		c.warned[glossary.Setting] = true
		c.warnings = append(c.warnings, diag.At(pos, diag.Schema, "%s", glossary.Lacking).Fix("%s", glossary.Remedy))
	}
}

// isDescriptive reports whether a class or a property that has no predicate is one that the
// glossary would hold, so that matching nothing is an answer. It warns if there is no glossary.
func (c *catalog) isDescriptive(iri string, pos diag.Pos) bool {
	if !isAxiomWord(iri) && !isAnnotationWord(iri) {
		return false
	}
	c.warnOfNoGlossary(pos)
	return true
}

// form is a row of the glossary's table of forms.
type form struct {
	id, datatype, lang string
	links              bool
}

func (c *catalog) formsOf(iri string) (forms []form) {
	if !c.hasGlossary() {
		return nil
	}
	for _, row := range c.rows("SELECT id, datatype, lang, links FROM " + glossary.FormTable + " WHERE term = " + c.quote(c.names.Shorten(iri)) + " ORDER BY id") {
		forms = append(forms, form{row[0], row[1], row[2], row[3] == "1"})
	}
	return forms
}

// property matches a triple whose predicate is an IRI, with the facts of individuals and the descriptions of terms.
func (g *translator) property(t *sparql.Triple) *block {
	iri := t.Predicate.Term.Value
	branches, found := g.descriptions(t), g.named(iri, propertyRows)
	switch {
	case len(found) == 0:
		if !g.isDescriptive(iri, t.Pos) && len(g.formsOf(iri)) == 0 {
			g.missing(iri, propertyRows, t.Pos)
		}
	case len(branches) == 0:
		return g.facts(found[0], t)
	case g.hasSolution(g.facts(found[0], &sparql.Triple{Subject: g.freshNode(), Object: g.freshNode()})):
		// A term that is an individual too has its labels in both.
		return g.united(append([]*block{g.facts(found[0], t)}, branches...), true)
	}
	// Without the facts there is no union, which an engine would have to make whole before it joins.
	return g.united(branches, false)
}

func (g *translator) hasSolution(b *block) bool {
	return !slices.Contains(b.where, expr.Never) && len(g.rows(g.render(b, nil)+" LIMIT 1")) > 0
}

// descriptions returns the ways in which the glossary can match a triple. No two give the same solution.
func (g *translator) descriptions(t *sparql.Triple) []*block {
	var branches []*block
	var notes []form
	for _, f := range g.formsOf(t.Predicate.Term.Value) {
		if f.links {
			branches = append(branches, g.links(t, f, ""))
		} else {
			notes = append(notes, f)
		}
	}
	if t.Object.Var == "" {
		v := StoredValue(&g.names, t.Object.Term)
		notes = slices.DeleteFunc(notes, func(f form) bool { return f.datatype != v.Datatype || f.lang != v.Lang })
	}
	if len(notes) > 0 {
		branches = append(branches, g.notes(t, notes))
	}
	return slices.DeleteFunc(branches, func(b *block) bool { return slices.Contains(b.where, expr.Never) })
}

// notes matches a triple with the notes of some forms.
func (g *translator) notes(t *sparql.Triple, forms []form) *block {
	subject := g.entryKey(t.Subject)
	b, row := g.scan(glossary.NoteTable, subject)
	b.sources[0].ofCatalog = true
	var ids []string
	var all sorts
	datatype, lang := "CASE "+row+"form", "CASE "+row+"form"
	for _, f := range forms {
		ids, all = append(ids, f.id), all|sortOf(f.datatype)
		datatype += " WHEN " + f.id + " THEN " + g.d.Text(f.datatype)
		lang += " WHEN " + f.id + " THEN " + g.d.Text(f.lang)
	}
	datatype, lang = datatype+" END", lang+" END"
	if len(forms) == 1 {
		datatype, lang = g.d.Text(forms[0].datatype), g.d.Text(forms[0].lang)
	}
	b.require(row + "form IN (" + expr.List(ids) + ")")
	g.match(b, t.Object, g.spelled(all, row+"value", datatype, lang))
	return g.joinEntry(b, t.Subject, row+"entry", subject, "")
}

// links matches a triple with the links of a form. A condition on the subject's entry may follow its alias.
func (g *translator) links(t *sparql.Triple, f form, condition string) *block {
	subject, object := g.entryKey(t.Subject), g.entryKey(t.Object)
	b, row := g.scan(glossary.LinkTable, subject, object)
	b.sources[0].ofCatalog = true
	b.require(row + "form = " + f.id)
	b = g.joinEntry(b, t.Subject, row+"entry", subject, condition)
	return g.joinEntry(b, t.Object, row+"object", object, "")
}

// entryKey names the id of a variable's entry when a join is ordered.
func (g *translator) entryKey(n sparql.Node) string {
	if n.Var == "" {
		return ""
	}
	return g.alias(n.Var + " entry ")
}

// joinEntry has a node take the entry whose id is in a column of b's first source.
func (g *translator) joinEntry(b *block, n sparql.Node, column, key, condition string) *block {
	if n.Var == "" {
		if n.Term.Kind == rdf.Literal {
			return b.require(expr.Never)
		}
		found := g.rows("SELECT id FROM " + glossary.EntryTable + " WHERE term = " + g.quote(g.names.Shorten(n.Term.Value)))
		if len(found) == 0 {
			return b.require(expr.Never)
		}
		b.sources[0].anchored = true
		return b.require(column + " = " + found[0][0])
	}
	entry, row := g.scan(glossary.EntryTable, key, n.Var)
	entry.sources[0].ofCatalog = true
	g.bind(entry, n.Var, g.plain(nodeSort, row+"term"))
	if condition != "" {
		entry.require(row + condition)
	}
	return g.merge(b, entry).require(row + "id = " + column)
}

// namedTerms is the condition that an entry is no class expression.
const namedTerms = "kind <> ''"

// linksIfAny matches a triple with the glossary's links, and returns no branch if none can match.
func (g *translator) linksIfAny(t *sparql.Triple, condition string) (branches []*block) {
	for _, f := range g.formsOf(t.Predicate.Term.Value) {
		if !f.links {
			continue
		}
		b := g.links(t, f, condition)
		if g.hasSolution(b) {
			branches = append(branches, b)
		}
	}
	return branches
}

// builtinMembers matches ?x a C for a class of RDFS or OWL. Predicates holds the members that are predicates, or is nil.
func (g *translator) builtinMembers(t *sparql.Triple, predicates *block) *block {
	if predicates == nil {
		return g.united(g.linksIfAny(t, ""), false)
	}
	condition := namedTerms
	if g.seesExpressions {
		condition = ""
	}
	return g.united(append(g.linksIfAny(t, condition), predicates), false)
}

// superTerms matches rdfs:subClassOf or rdfs:subPropertyOf. The glossary has the edges that do not join two predicates.
func (g *translator) superTerms(t *sparql.Triple, kind string, context *block) *block {
	isOutside := func(n sparql.Node) bool {
		return n.Var == "" && n.Term.Kind == rdf.IRI && len(g.named(n.Term.Value, kind)) == 0 && g.hasEntry(n.Term.Value)
	}
	if isOutside(t.Subject) || isOutside(t.Object) || t.ToRestriction && g.hasOnlyBlankRestrictions() {
		return g.united(g.linksIfAny(t, ""), false)
	}
	var others []*block
	if kind == propertyRows || g.seesExpressions {
		others = g.linksIfAny(t, "")
	}
	if len(others) == 0 {
		return g.parents(t, kind, context)
	}
	// A branch of a union cannot read the ids that its context has.
	return g.united(append(others, g.parents(t, kind, nil)), false)
}

// hasOnlyBlankRestrictions reports whether no named class is a restriction itself.
func (g *translator) hasOnlyBlankRestrictions() bool {
	onProperty := &sparql.Triple{Subject: g.freshNode(), Predicate: sparql.IRI(rdf.OWL + "onProperty"), Object: g.freshNode()}
	return len(g.linksIfAny(onProperty, namedTerms)) == 0
}

func (c *catalog) hasEntry(iri string) bool {
	return c.hasGlossary() && len(c.rows("SELECT id FROM "+glossary.EntryTable+" WHERE term = "+c.quote(c.names.Shorten(iri)))) > 0
}

// isSchemaTerm reports whether an IRI is one of RDFS or OWL, or another in which ontologies are written.
func isSchemaTerm(iri string) bool {
	return strings.HasPrefix(iri, rdf.RDFS) || strings.HasPrefix(iri, rdf.OWL) || isAxiomWord(iri) || declarations[iri] != ""
}
