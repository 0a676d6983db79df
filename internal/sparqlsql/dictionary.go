package sparqlsql

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// The packed layout holds facts as the ids of nodes in a dictionary. A term that comes from there is numbered:
// joins, unions, recursions and groups compare and carry its id alone. Its text, datatype and language are
// subqueries of the dictionary, which are in the statement only if something reads them.
//
// The catalog, the glossary and the query itself give terms as text, and the dictionary may lack those.
// Where such an IRI shares a column with numbered terms, it takes its id, or else [noNode] and a name.

const (
	nodeTable = "ontodb_node"
	// noNode is a row of the dictionary with no text and no datatype, which no fact has.
	noNode = "0"
	// nullNode is the object of a NULL row.
	nullNode = "-1"
	// spelledOneWay are the sorts in which a value has one spelling, so that the id of the value is that of the term.
	spelledOneWay = nodeSort | textSorts
	// maxLookedUp is the most constants that one question asks the dictionary for.
	maxLookedUp = 500
)

// nodeRef is the place of a term in the dictionary, as SQL. Two numbered terms are one if their ids and their names are.
type nodeRef struct {
	// id is empty for a term that is not numbered, and NULL where the term is unbound.
	id string
	// valueID, if set, is the id that all the spellings of the value share. Facts are indexed by that.
	valueID string
	// name is set if the id may be [noNode]. There it is the stored name of an IRI, and elsewhere the empty text.
	name string
}

func (n nodeRef) isNumbered() bool { return n.id != "" }

// indexed is the id by which an index finds a term that is [spelledOneWay].
func (n nodeRef) indexed() string { return cmp.Or(n.valueID, n.id) }

// findNodes asks the dictionary for some constants, a few hundred at a time.
func (c *catalog) findNodes(values []compiler.Value) {
	var texts []string
	for _, v := range values {
		if _, asked := c.nodes[v]; !asked {
			c.nodes[v] = nodeRef{}
			texts = append(texts, c.quote(v.Text))
		}
	}
	for chunk := range slices.Chunk(texts, maxLookedUp) {
		for _, row := range c.rows("SELECT id, value_id, text, datatype, lang FROM " + nodeTable + " WHERE text IN (" + expr.List(chunk) + ")") {
			c.nodes[compiler.Value{Text: row[2], Datatype: row[3], Lang: row[4]}] = nodeRef{id: row[0], valueID: row[1]}
		}
	}
}

// findIRIs asks for the IRIs among some terms together, which spares a question for each.
func (c *catalog) findIRIs(terms []rdf.Term) {
	if !c.hasDictionary {
		return
	}
	var values []compiler.Value
	for _, t := range terms {
		if t.Kind == rdf.IRI && t.Value != "" {
			values = append(values, StoredValue(&c.names, t))
		}
	}
	c.findNodes(values)
}

// nodeOf returns the ids of a constant, or none if the dictionary lacks it.
func (c *catalog) nodeOf(v compiler.Value) nodeRef {
	c.findNodes([]compiler.Value{v})
	return c.nodes[v]
}

// fromNode computes an expression over the columns of the node with some id.
func fromNode(id, expression string) string {
	return "(SELECT " + expression + " FROM " + nodeTable + " WHERE id = " + id + ")"
}

// fromText reads a column of the node that a term spells. It is NULL if the dictionary has none.
func fromText(t sqlTerm, column string) string {
	conditions := []string{"text = " + t.text, "datatype = " + t.datatype}
	if t.sorts&taggedSort != 0 {
		conditions = append(conditions, "lang = "+t.lang)
	}
	return "(SELECT " + column + " FROM " + nodeTable + expr.Where(conditions) + ")"
}

// numbered returns the term of a node.
func (g *translator) numbered(s sorts, node nodeRef) sqlTerm {
	t := g.unspelled(node.id, func(row string) sqlTerm { return g.spelled(s, row+"text", row+"datatype", row+"lang") })
	t.nodeRef = node
	t.text = node.textOr(t.text)
	return t
}

// textOr returns the name where there is one, and elsewhere the dictionary's text.
func (n nodeRef) textOr(text string) string {
	if n.name == "" {
		return text
	}
	return dialect.If(n.id+" = "+noNode, n.name, text)
}

// asText returns t without its ids, so that it is compared and carried by its text.
func (t sqlTerm) asText() sqlTerm {
	t.nodeRef, t.lookup = nodeRef{}, nil
	return t
}

// isStoredName reports whether t is always an IRI or a blank node, spelled as the database would.
func (t sqlTerm) isStoredName() bool { return t.sorts == nodeSort && !t.loose }

// isUnnumberedName reports whether t is a stored name that is read as text, such as a term of the catalog.
func (t sqlTerm) isUnnumberedName() bool {
	return t.isStoredName() && !t.isNumbered() && t.fixed == nil
}

// asNumbered returns a term that is numbered or a stored name, with its ids.
func (g *translator) asNumbered(t sqlTerm) sqlTerm {
	switch {
	case t.sorts == 0 || t.isNumbered():
	case t.fixed == nil:
		found := fromText(t, "id")
		t.id = onlyIf(t.bound(), firstOf(found, noNode))
		t.name = dialect.If(found+" IS NULL", t.text, emptyText)
	case g.nodeOf(*t.fixed).isNumbered():
		t.nodeRef = g.nodeOf(*t.fixed)
	default:
		t.nodeRef = nodeRef{id: noNode, name: t.text}
	}
	return t
}

// numberedAlike numbers all of some terms, if one is and the others can be, and else none. It returns an example of their ids.
func (g *translator) numberedAlike(terms []sqlTerm) (example nodeRef) {
	needsText := func(t sqlTerm) bool { return t.sorts != 0 && !t.isNumbered() && !t.isStoredName() }
	isPossible := slices.ContainsFunc(terms, sqlTerm.isNumbered) && !slices.ContainsFunc(terms, needsText)
	for i, t := range terms {
		if !isPossible {
			terms[i] = t.asText()
			continue
		}
		terms[i] = g.asNumbered(t)
		example.id = cmp.Or(example.id, terms[i].id)
		example.name = cmp.Or(example.name, terms[i].name)
	}
	return example
}

// firstID returns the id of the first of some terms that is bound. Unlike a CASE it holds each id once, so that a chain of OPTIONALs stays short.
func (g *translator) firstID(terms []sqlTerm) string {
	var ids []string
	for _, t := range terms {
		ids = append(ids, g.asNumbered(t).id)
		if !t.optional {
			break
		}
	}
	return firstOf(ids...)
}

// sameNode is [translator.sameTerm] for a numbered term, and one that is numbered or a constant.
func (g *translator) sameNode(a, b sqlTerm) string {
	if b.isStoredName() && a.name != "" {
		b = g.asNumbered(b)
	} else if !b.isNumbered() {
		b.nodeRef = g.nodeOf(*b.fixed)
	}
	sameName := ""
	if a.name != "" && b.name != "" {
		sameName = equalSQL(a.name, b.name)
	}
	switch {
	case !b.isNumbered():
		return expr.Never
	case a.sorts&^spelledOneWay == 0 || b.sorts&^spelledOneWay == 0:
		return allOf(a.indexed()+" = "+b.indexed(), sameName)
	case a.valueID != "" && b.valueID != "":
		return allOf(a.valueID+" = "+b.valueID, a.id+" = "+b.id)
	}
	return allOf(a.id+" = "+b.id, sameName)
}

// joinable is [translator.sameTerm], with what follows from it and lets an index find either term from the other.
func (g *translator) joinable(a, b sqlTerm) string {
	same := g.sameTerm(a, b)
	if same == expr.Never {
		return same
	}
	return allOf(same, g.accessFrom(a, b), g.accessFrom(b, a))
}

// accessFrom returns the condition by which an index finds a numbered term from another, if their equality is not that.
func (g *translator) accessFrom(known, sought sqlTerm) string {
	switch {
	case !sought.isNumbered() || sought.fixed != nil || known.fixed != nil || known.pure || known.ranged || known.loose:
		return ""
	case !known.isNumbered() && sought.valueID != "":
		return sought.valueID + " = " + fromText(known, "value_id")
	case !known.isNumbered() && sought.name != "":
		return sought.id + " = " + firstOf(fromText(known, "id"), noNode)
	case !known.isNumbered():
		return sought.id + " = " + fromText(known, "id")
	case sought.valueID != "" && known.valueID == "" && sought.sorts&known.sorts&^spelledOneWay != 0:
		return sought.valueID + " = " + fromNode(known.id, "value_id")
	}
	return ""
}

// withIDOf returns a stored name with the id of a numbered term that it equals. Further patterns can then join with either.
func (t sqlTerm) withIDOf(numbered sqlTerm) sqlTerm {
	t.nodeRef = nodeRef{id: numbered.indexed(), name: numbered.name}
	return t
}
