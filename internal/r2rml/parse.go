package r2rml

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Read reads a mapping from a file in any syntax of RDF. The base may be empty, and is then the file's own @base, if it has one.
func Read(ctx context.Context, path, base string) (*Mapping, error) {
	if err := CheckBase(base); err != nil {
		return nil, err
	}
	const fromOntop = "a mapping is R2RML in Turtle; Ontop's command `mapping to-r2rml` converts an .obda file"
	if strings.HasSuffix(path, ".obda") {
		return nil, diag.At(diag.Pos{File: path}, diag.Unsupported, "this is Ontop's own mapping language").Fix(fromOntop)
	}
	p := parser{graph: graph{file: path, nodes: map[rdf.Term]*node{}}, maps: map[*node]*triplesMap{}}
	m := &Mapping{File: path, Base: base}
	options := formats.Options{Base: base, Remedy: fromOntop, DeclaredBase: func(iri string) { m.Base = cmp.Or(m.Base, iri) }}
	info, err := formats.Read(ctx, path, options, p.add)
	if err != nil {
		return nil, err
	}
	m.Warnings = info.Warnings
	m.maps, err = p.triplesMaps()
	if err != nil {
		return nil, err
	}
	return m, nil
}

// parser finds the triples maps in a graph, and refuses what R2RML does.
type parser struct {
	graph
	maps map[*node]*triplesMap
}

var triplesMapWords = []string{"logicalTable", "subjectMap", "subject", "predicateObjectMap"}

func (p *parser) triplesMaps() ([]*triplesMap, error) {
	nodes := slices.DeleteFunc(slices.Clone(p.order), func(n *node) bool {
		return !n.isTriplesMap && !slices.ContainsFunc(triplesMapWords, n.has)
	})
	if len(nodes) == 0 {
		return nil, p.invalid(0, "the mapping has no triples map").
			Fix("give one an rr:logicalTable and an rr:subjectMap, where rr: is <%s>; ontodb bootstrap writes a mapping to start from", Namespace)
	}
	// A reference may name a map that comes later, so all exist before any is filled in.
	maps := make([]*triplesMap, len(nodes))
	for i, n := range nodes {
		maps[i] = &triplesMap{name: n.name}
		p.maps[n] = maps[i]
	}
	for i, n := range nodes {
		if err := p.fill(maps[i], n); err != nil {
			return nil, err
		}
	}
	return maps, nil
}

func (p *parser) fill(m *triplesMap, n *node) error {
	const role = "a triples map"
	if err := p.allow(n, role, triplesMapWords...); err != nil {
		return err
	}
	_, table, err := p.required(n, role, "logicalTable")
	if err != nil {
		return err
	}
	m.table, err = p.logicalTable(p.node(table))
	if err != nil {
		return err
	}
	word, subject, err := p.required(n, role, "subjectMap", "subject")
	if err != nil {
		return err
	}
	if word == "subject" {
		m.subject, err = p.constant(subjects, subject)
	} else {
		err = p.subjectMap(m, p.node(subject))
	}
	if err != nil {
		return err
	}
	for _, v := range n.values["predicateObjectMap"] {
		property, err := p.predicateObjectMap(p.node(v))
		if err != nil {
			return err
		}
		m.properties = append(m.properties, property)
	}
	return nil
}

// sqlVersions are rr:SQL2008, and the names that the W3C's list of SQL version IRIs gives to products.
var sqlVersions = strings.Fields("SQL2008 Oracle MySQL MSSQLServer HSQLDB PostgreSQL DB2 Informix Ingres Progress SybaseASE SybaseSQLAnywhere Virtuoso Firebird")

func (p *parser) logicalTable(n *node) (logicalTable, error) {
	const role = "a logical table"
	var table logicalTable
	if err := p.allow(n, role, "tableName", "sqlQuery", "sqlVersion"); err != nil {
		return table, err
	}
	for _, version := range n.values["sqlVersion"] {
		iri, err := p.iri("sqlVersion", version)
		if err != nil {
			return table, err
		}
		name, inR2RML := strings.CutPrefix(iri, Namespace)
		if inR2RML && !slices.Contains(sqlVersions, name) {
			return table, p.invalid(version.line, "rr:%s is no version of SQL", name).Fix("write rr:SQL2008, or leave rr:sqlVersion out")
		}
	}
	word, v, err := p.required(n, role, "tableName", "sqlQuery")
	if err != nil {
		return table, err
	}
	text, err := p.text(word, v)
	if err != nil {
		return table, err
	}
	table.line = v.line
	if word == "sqlQuery" {
		table.query = strings.TrimSpace(text)
		if table.query == "" {
			return table, p.invalid(v.line, "rr:sqlQuery is empty").Fix("write a SELECT")
		}
		return table, nil
	}
	table.name, err = parseName(text, v.line)
	if err != nil {
		return table, p.invalid(v.line, "%q is no name of a table: %v", text, err).Fix(quotingRemedy)
	}
	return table, nil
}

const quotingRemedy = `write a plain name, or a quoted one as in "\"Order Line\""`

func (p *parser) subjectMap(m *triplesMap, n *node) (err error) {
	m.subject, err = p.termMap(subjects, n)
	if err != nil {
		return err
	}
	m.graphs, err = p.termMaps(graphs, n)
	if err != nil || !n.has("class") {
		return err
	}
	typing := predicateObjectMap{predicates: []termMap{constantIRI(rdfType, n.line)}}
	for _, v := range n.values["class"] {
		class, err := p.iri("class", v)
		if err != nil {
			return err
		}
		typing.objects = append(typing.objects, constantIRI(class, v.line))
	}
	m.properties = append(m.properties, typing)
	return nil
}

func (p *parser) predicateObjectMap(n *node) (property predicateObjectMap, err error) {
	const role = "a predicate-object map"
	if err := p.allow(n, role, "predicate", "predicateMap", "object", "objectMap", "graph", "graphMap"); err != nil {
		return property, err
	}
	for _, word := range []string{"predicate", "object"} {
		if !n.has(word) && !n.has(word+"Map") {
			return property, p.invalid(n.line, "%s has no rr:%s or rr:%[2]sMap", role, word).Fix("give it one")
		}
	}
	property.predicates, err = p.termMaps(predicates, n)
	if err != nil {
		return property, err
	}
	property.graphs, err = p.termMaps(graphs, n)
	if err != nil {
		return property, err
	}
	property.objects, err = p.termMaps(objects, n)
	if err != nil {
		return property, err
	}
	for _, v := range n.values["objectMap"] {
		if !isReference(p.node(v)) {
			continue
		}
		ref, err := p.reference(p.node(v))
		if err != nil {
			return property, err
		}
		property.references = append(property.references, ref)
	}
	return property, nil
}

func isReference(n *node) bool { return n.has("parentTriplesMap") || n.has("joinCondition") }

func (p *parser) reference(n *node) (reference, error) {
	const role = "a referencing object map"
	// Some editors write a term type here. The parent's subject map decides it all the same.
	if err := p.allow(n, role, "parentTriplesMap", "joinCondition", "termType"); err != nil {
		return reference{}, err
	}
	_, parent, err := p.required(n, role, "parentTriplesMap")
	if err != nil {
		return reference{}, err
	}
	ref := reference{parent: p.maps[p.node(parent)], line: parent.line}
	if ref.parent == nil {
		return ref, p.invalid(parent.line, "%s is no triples map of this file", spell(parent.Term)).Fix("name one that has an rr:logicalTable")
	}
	for _, v := range n.values["joinCondition"] {
		condition, err := p.joinCondition(p.node(v))
		if err != nil {
			return ref, err
		}
		ref.conditions = append(ref.conditions, condition)
	}
	return ref, nil
}

func (p *parser) joinCondition(n *node) (joinCondition, error) {
	const role = "a join condition"
	if err := p.allow(n, role, "child", "parent"); err != nil {
		return joinCondition{}, err
	}
	var sides [2]identifier
	for i, word := range []string{"child", "parent"} {
		_, v, err := p.required(n, role, word)
		if err != nil {
			return joinCondition{}, err
		}
		sides[i], err = p.column(word, v)
		if err != nil {
			return joinCondition{}, err
		}
	}
	return joinCondition{child: sides[0], parent: sides[1]}, nil
}

func (p *parser) column(word string, v value) (identifier, error) {
	text, err := p.text(word, v)
	if err != nil {
		return identifier{}, err
	}
	column, err := parseColumn(text, v.line)
	if err != nil {
		return column, p.invalid(v.line, "%q is no name of a column: %v", text, err).Fix(quotingRemedy)
	}
	return column, nil
}
