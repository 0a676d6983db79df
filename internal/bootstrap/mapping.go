package bootstrap

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/r2rml"
	"github.com/ontodb/ontodb/internal/relational"
)

func (m *model) mapping() string {
	var d document
	d.comment("Drafted by ontodb bootstrap. It is R2RML, and its terms are those of ontology.ttl.")
	d.line("\n@prefix :   <%s> .\n@prefix rr: <%s> .", m.namespace, r2rml.Namespace)
	for _, t := range m.tables {
		d.line("")
		switch {
		case t.link != nil:
			p := t.linkProperty()
			d.describe("<#"+p.name+">", "a rr:TriplesMap", m.logicalTable(t), "rr:subjectMap [ "+m.iri(t.link.identity())+" ]", m.predicateObject(p))
		case len(t.key) == 0:
			d.comment("%s has no key, so its rows are numbered. With a key, a row would keep its name when others come and go.", t.Name)
			node := "rr:template " + quote(t.class.words.snake()+"-"+m.placeholder(t.numberColumn())) + " ; rr:termType rr:BlankNode"
			m.classMap(&d, t, numberedRows(t), node)
		default:
			m.classMap(&d, t, m.logicalTable(t), m.iri(t.identity()))
		}
	}
	return d.String()
}

func (m *model) classMap(d *document, t *table, logicalTable, subject string) {
	said := []string{"a rr:TriplesMap", logicalTable, "rr:subjectMap [ " + subject + " ; rr:class :" + t.class.name + " ]"}
	for _, p := range t.properties {
		if p.source == t {
			said = append(said, m.predicateObject(p))
		}
	}
	d.describe("<#"+t.class.name+">", said...)
}

func (m *model) logicalTable(t *table) string {
	return "rr:logicalTable [ rr:tableName " + quote(m.identifier(t.Name)) + " ]"
}

func (m *model) predicateObject(p *property) string {
	start := "rr:predicateObjectMap [ rr:predicate :" + p.name + " ; rr:objectMap ["
	if p.target == nil {
		return start + " rr:column " + quote(m.identifier(p.source.Columns[p.column].Name)) + " ] ]"
	}
	text := start + "\n        rr:parentTriplesMap <#" + p.target.parent.class.name + ">"
	for i, column := range p.target.Columns {
		text += " ;\n        rr:joinCondition [ rr:child " + quote(m.identifier(column)) + " ; rr:parent " + quote(m.identifier(p.target.References[i])) + " ]"
	}
	return text + " ] ]"
}

// iri writes the template of an individual. A slash parts the values, since one within a value is percent-encoded.
func (m *model) iri(id identity) string {
	text := m.namespace + id.root.class.words.snake()
	for _, column := range id.columns {
		text += "/" + m.placeholder(column)
	}
	return "rr:template " + quote(text)
}

var templateEscapes = strings.NewReplacer(`\`, `\\`, "{", `\{`, "}", `\}`)

func (m *model) placeholder(column string) string {
	return "{" + templateEscapes.Replace(m.identifier(column)) + "}"
}

var plainName = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)

// identifier quotes a name only where the engine needs that.
func (m *model) identifier(name string) string {
	if plainName.MatchString(name) && (!m.foldsCase || name == strings.ToLower(name)) {
		return name
	}
	return r2rml.Quote(name)
}

// numberColumn returns a name for the row's number that no column has.
func (t *table) numberColumn() string {
	name := "row_no"
	for slices.ContainsFunc(t.Columns, func(c relational.Column) bool { return strings.EqualFold(c.Name, name) }) {
		name += "_"
	}
	return name
}

// unordered matches the SQL types that some engine cannot sort.
var unordered = regexp.MustCompile(`(?i)json|xml|point|line|lseg|box|path|polygon|circle|geom|vector|xid|cid|aclitem|snapshot`)

// numberedRows writes a logical table that numbers the rows. A template of all columns would lose the rows with a NULL, and merge equal ones.
//
// A join runs the query again, and must find the same numbers. So the order takes in every column that can be sorted.
func numberedRows(t *table) string {
	var order []string
	for _, column := range t.Columns {
		if !unordered.MatchString(column.SQLType) {
			order = append(order, r2rml.Quote(column.Name))
		}
	}
	window := ""
	if len(order) > 0 {
		window = "ORDER BY " + strings.Join(order, ", ")
	}
	query := "SELECT t.*, ROW_NUMBER() OVER (" + window + ") AS " + t.numberColumn() + " FROM " + r2rml.Quote(t.Name) + " t"
	return "rr:logicalTable [ rr:sqlQuery\n        " + quote(query) + " ]"
}
