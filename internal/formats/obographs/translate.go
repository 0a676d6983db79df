package obographs

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/owl2"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// The kinds of entity, as the functional syntax declares them.
const (
	class      = "Class"
	individual = "NamedIndividual"
	object     = "ObjectProperty"
	data       = "DataProperty"
	annotation = "AnnotationProperty"
)

var nodeKinds = map[string]string{"CLASS": class, "INDIVIDUAL": individual, "OBJECT": object, "DATA": data, "ANNOTATION": annotation}

// translation turns one graph into axioms. It keeps the first error.
type translation struct {
	mapper  *owl2.Mapper
	options rdf.Options
	// own is the namespace of ids without a prefix.
	own   string
	kinds map[string]string
	line  int
	err   error
}

func translate(g *graph, mapper *owl2.Mapper, o rdf.Options) error {
	t := &translation{mapper: mapper, options: o, kinds: map[string]string{}, own: rdf.OBO + "TEMP#", line: g.line}
	t.header(g)
	t.settleKinds(g)
	each(t, g.nodes, t.node)
	each(t, g.edges, t.edge)
	each(t, g.equivalents, func(e equivalentNodes) { t.add("EquivalentClasses", t.names(e.NodeIDs)...) })
	each(t, g.definitions, t.definition)
	each(t, g.domains, t.domainRange)
	each(t, g.chains, func(c chain) {
		t.add("SubObjectPropertyOf", owl2.New("ObjectPropertyChain", t.names(c.ChainPredicateIDs)...), t.name(c.PredicateID))
	})
	return cmp.Or(t.err, mapper.Close())
}

func each[T any](t *translation, list []placed[T], translate func(T)) {
	for i := 0; i < len(list) && t.err == nil; i++ {
		t.line = list[i].line
		translate(list[i].item)
	}
}

func (t *translation) add(op string, args ...owl2.Node) {
	if t.err == nil {
		t.err = t.mapper.Add(owl2.Node{Op: op, Args: args, Line: t.line})
	}
}

// iri takes an IRI, or an id as OBO writes it.
func (t *translation) iri(id string) string {
	if !strings.Contains(id, ":") {
		return t.own + id
	}
	return obo.IRI(id)
}

func (t *translation) name(id string) owl2.Node {
	if id == "" && t.err == nil {
		t.err = fault(t.options.File, t.line, "an id is missing here")
	}
	if label, isBlank := strings.CutPrefix(id, "_:"); isBlank {
		return owl2.Node{Term: rdf.NewBlank(label)}
	}
	return owl2.Name(t.iri(id))
}

func (t *translation) names(ids []string) []owl2.Node {
	nodes := make([]owl2.Node, len(ids))
	for i, id := range ids {
		nodes[i] = t.name(id)
	}
	return nodes
}

func (t *translation) header(g *graph) {
	var iris []owl2.Node
	if id := g.id; id != "" {
		if !strings.Contains(id, ":") {
			id = rdf.OBO + strings.TrimSuffix(id, ".owl") + ".owl"
		}
		// A release's JSON edition is the same ontology as its others, and must give the same names.
		if stem, ok := strings.CutSuffix(id, ".json"); ok && strings.HasPrefix(id, rdf.OBO) {
			id = stem + ".owl"
		}
		iris, t.own = t.names([]string{id}), strings.TrimSuffix(t.iri(id), ".owl")+"#"
		if rdf.CheckIRI(g.meta.Version) == nil {
			iris = append(iris, owl2.Name(g.meta.Version))
		}
	}
	t.options.Declare("", t.own)
	t.mapper.Header(g.line, iris...)
	for _, a := range t.annotations(&g.meta) {
		t.add(a.Op, a.Args...)
	}
}

// settleKinds also gives one to each property that older files call only PROPERTY.
// It is an annotation property if it is used as one and in no other way, or is below such a one.
// A node without a type is judged by its use too, and among OBO's ids is otherwise a class.
func (t *translation) settleKinds(g *graph) {
	annotates := map[string]bool{}
	for _, n := range g.nodes {
		if kind := cmp.Or(nodeKinds[n.item.PropertyType], nodeKinds[n.item.Type]); kind != "" {
			t.kinds[t.iri(n.item.ID)] = kind
		}
		for _, v := range n.item.Meta.BasicPropertyValues {
			annotates[v.Pred] = true
			if v.Pred == obo.InOwl+"hasScope" {
				// Only a type of synonym has one.
				annotates[n.item.ID] = true
			}
		}
		for _, v := range n.item.Meta.Synonyms {
			annotates[v.SynonymType] = true
		}
		for _, subset := range n.item.Meta.Subsets {
			annotates[subset] = true
		}
	}
	relates := map[string]bool{}
	for _, e := range g.edges {
		annotates[e.item.Pred], relates[e.item.Pred] = false, true
		if e.item.Pred == "subPropertyOf" || e.item.Pred == "inverseOf" {
			relates[e.item.Sub], relates[e.item.Obj] = true, true
		}
	}
	isAnnotation := func(id string) bool {
		return annotates[id] || strings.HasPrefix(id, obo.InOwl) || strings.HasPrefix(id, rdf.RDFS) || id == obo.Definition || id == obo.ReplacedBy
	}
	for _, e := range g.edges {
		if e.item.Pred == "subPropertyOf" && isAnnotation(e.item.Obj) {
			annotates[e.item.Sub] = true
		}
	}
	for _, n := range g.nodes {
		switch iri := t.iri(n.item.ID); {
		case t.kinds[iri] != "":
		case isAnnotation(n.item.ID):
			t.kinds[iri] = annotation
		case n.item.Type == "PROPERTY" || relates[n.item.ID]:
			t.kinds[iri] = object
		case strings.HasPrefix(iri, rdf.OBO):
			// Otherwise its label would make it an individual.
			t.kinds[iri] = class
		}
	}
}

func (t *translation) node(n node) {
	subject := t.name(n.ID)
	for _, word := range []string{n.Type, n.PropertyType} {
		if nodeKinds[word] == "" && word != "" && word != "PROPERTY" && t.err == nil {
			t.err = fault(t.options.File, t.line, fmt.Sprintf("%.40q is no type of node, such as CLASS", word))
		}
	}
	kind := cmp.Or(nodeKinds[n.PropertyType], nodeKinds[n.Type], t.kinds[t.iri(n.ID)])
	if kind != "" && subject.Term.Kind == rdf.IRI {
		t.add("Declaration", owl2.New(kind, subject))
	}
	if n.Lbl != "" {
		t.add("AnnotationAssertion", owl2.Name(rdf.RDFS+"label"), subject, text(n.Lbl))
	}
	for _, a := range t.annotations(&n.Meta) {
		t.add("AnnotationAssertion", slices.Insert(a.Args, len(a.Args)-1, subject)...)
	}
}

func text(s string) owl2.Node { return owl2.Literal(s, rdf.XSD+"string") }

func (t *translation) annotations(m *meta) (list []owl2.Node) {
	if m == nil {
		return nil
	}
	note := func(property string, value owl2.Node, inner ...owl2.Node) {
		list = append(list, owl2.New("Annotation", append(inner, owl2.Name(property), value)...))
	}
	if m.Definition != nil {
		note(obo.Definition, text(m.Definition.Val), t.details(m.Definition)...)
	}
	for _, comment := range m.Comments {
		note(rdf.RDFS+"comment", text(comment))
	}
	for _, subset := range m.Subsets {
		note(obo.InOwl+"inSubset", t.name(subset))
	}
	for _, v := range m.Xrefs {
		note(obo.InOwl+"hasDbXref", text(v.Val), t.details(&v)...)
	}
	for _, v := range m.Synonyms {
		note(obo.InOwl+strings.TrimPrefix(cmp.Or(v.Pred, "hasRelatedSynonym"), obo.InOwl), text(v.Val), t.details(&v)...)
	}
	for _, v := range m.BasicPropertyValues {
		value := text(v.Val)
		// The format does not tell an IRI from a text.
		if strings.HasPrefix(v.Val, "http") && rdf.CheckIRI(v.Val) == nil {
			value = owl2.Name(v.Val)
		}
		note(t.name(v.Pred).Term.Value, value, t.details(&v)...)
	}
	if m.Deprecated {
		note(rdf.OWL+"deprecated", owl2.Literal("true", rdf.XSD+"boolean"))
	}
	return list
}

// details returns the annotations of an annotation.
func (t *translation) details(v *propertyValue) []owl2.Node {
	list := t.annotations(v.Meta)
	for _, xref := range v.Xrefs {
		list = append(list, owl2.New("Annotation", owl2.Name(obo.InOwl+"hasDbXref"), text(xref)))
	}
	if v.SynonymType != "" {
		list = append(list, owl2.New("Annotation", owl2.Name(obo.InOwl+"hasSynonymType"), t.name(v.SynonymType)))
	}
	if v.Lbl != "" {
		list = append(list, owl2.New("Annotation", owl2.Name(rdf.RDFS+"label"), text(v.Lbl)))
	}
	return list
}

func (t *translation) edge(e edge) {
	sub, obj := t.name(cmp.Or(e.Sub, e.Subj)), t.name(e.Obj)
	add := func(op string, args ...owl2.Node) { t.add(op, append(t.annotations(e.Meta), args...)...) }
	kind := t.kinds[sub.Term.Value]
	isProperty := kind == object || kind == data || kind == annotation
	switch pred := t.name(e.Pred); {
	case e.Pred == "subPropertyOf", pred.Term.Value == rdf.RDFS+"subPropertyOf", e.Pred == "is_a" && isProperty:
		add("SubObjectPropertyOf", sub, obj)
	case e.Pred == "is_a", e.Pred == "subClassOf", pred.Term.Value == rdf.RDFS+"subClassOf":
		add("SubClassOf", t.narrowed(sub, e.Meta), obj)
	case e.Pred == "inverseOf", pred.Term.Value == rdf.OWL+"inverseOf":
		add("InverseObjectProperties", sub, obj)
	case e.Pred == "type", e.Pred == "instance_of", pred.Term.Value == rdf.RDF+"type":
		add("ClassAssertion", obj, sub)
	case isProperty || kind == individual || t.kinds[pred.Term.Value] == annotation || strings.HasPrefix(pred.Term.Value, rdf.OWL):
		add("ObjectPropertyAssertion", pred, sub, obj)
	default:
		add("SubClassOf", t.narrowed(sub, e.Meta), owl2.New("ObjectSomeValuesFrom", pred, obj))
	}
}

// narrowed applies OBO's gci qualifiers, which confine an edge to part of its class.
func (t *translation) narrowed(sub owl2.Node, m *meta) owl2.Node {
	if m == nil {
		return sub
	}
	qualifiers := map[string]string{}
	for _, v := range m.BasicPropertyValues {
		qualifiers[strings.TrimPrefix(v.Pred, obo.InOwl)] = v.Val
	}
	if qualifiers["gci_relation"] == "" || qualifiers["gci_filler"] == "" {
		return sub
	}
	return owl2.New("ObjectIntersectionOf", sub, owl2.New("ObjectSomeValuesFrom", t.name(qualifiers["gci_relation"]), t.name(qualifiers["gci_filler"])))
}

func (t *translation) definition(d logicalDefinition) {
	op, parts := "EquivalentClasses", t.names(d.GenusIDs)
	for _, r := range d.Restrictions {
		if r.PropertyID != "" && r.FillerID != "" {
			parts = append(parts, owl2.New("ObjectSomeValuesFrom", t.name(r.PropertyID), t.name(r.FillerID)))
		} else if op != "SubClassOf" {
			// Writers leave a null for what the format cannot say. The other parts are then necessary, but not enough.
			op = "SubClassOf"
			t.options.Note(t.line, "the definition of %s lacks a part, so it is read as giving only superclasses", d.DefinedClassID)
		}
	}
	if len(parts) > 0 {
		t.add(op, t.name(d.DefinedClassID), owl2.New("ObjectIntersectionOf", parts...))
	}
}

func (t *translation) domainRange(d domainRange) {
	property := t.name(d.PredicateID)
	for _, id := range d.DomainClassIDs {
		t.add("ObjectPropertyDomain", property, t.name(id))
	}
	for _, id := range d.RangeClassIDs {
		t.add("ObjectPropertyRange", property, t.name(id))
	}
	for _, e := range d.AllValuesFromEdges {
		t.add("SubClassOf", t.name(cmp.Or(e.Sub, e.Subj)), owl2.New("ObjectAllValuesFrom", property, t.name(e.Obj)))
	}
}
