package sparqlsql

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// tripleTables is the most tables that a triple without a path joins.
const tripleTables = 3

// basic translates a basic graph pattern whose paths are unfolded. Triples that read one table go
// first, and then each wide one in its turn, so that what it binds can narrow the next.
func (g *translator) basic(triples []*sparql.Triple) *block {
	b := newBlock()
	var wide []*sparql.Triple
	for _, t := range triples {
		if isWide(t) {
			wide = append(wide, t)
		} else {
			b = g.withRoom(b, tripleTables)
			g.merge(b, g.triple(t, b))
		}
	}
	for len(wide) > 0 {
		i := g.narrowest(wide)
		t := wide[i]
		wide = slices.Delete(wide, i, i+1)
		b = g.withRoom(b, tripleTables)
		next := g.triple(t, b)
		g.noteWide(t, next)
		if next.tables() > tripleTables {
			// Only a union or a path is this large, and that reads none of b's tables.
			b = g.joined(b, next)
		} else {
			g.merge(b, next)
		}
	}
	return b
}

// narrowest picks the wide triple that is likely to have the fewest solutions.
func (g *translator) narrowest(wide []*sparql.Triple) int {
	best, least := 0, 0
	for i, t := range wide {
		rows := 0
		if !hasConstantEnd(t) && len(wide) > 1 {
			rows = g.startOf(t).rows()
		}
		// A hierarchy often narrows the class of another triple, and negative facts are few.
		switch {
		case t.Path != nil && len(t.Path.Parts) == 1 && hierarchyOf(t.Path.Parts[0]) != "":
			rows = min(rows, probeLimit-2)
		case t.Negated:
			rows = min(rows, probeLimit-1)
		case t.Path == nil && rows > 0:
			rows++
		}
		if i == 0 || rows < least {
			best, least = i, rows
		}
	}
	return best
}

// noteWide makes a binder of a wide triple that has started from seeds. One with a constant is a binder already.
func (g *translator) noteWide(t *sparql.Triple, solutions *block) {
	ends := []string{t.Subject.Var, t.Object.Var}
	switch {
	case hasConstantEnd(t):
	case solutions.seeded > 0:
		added := translated(solutions)
		added.nodes = ends
		g.binders = append(g.binders, added)
	case g.startOf(t) == nil:
		g.misfits++
	default:
		// It reads the tables of the block that it is joined to, so seeds need a translation of their own.
		s := g.startOf(t)
		added := g.addBinder(func() *block { return g.narrowed(g.classBranches(t), s.variable, s) })
		added.nodes, added.isSeeded = ends, true
	}
}

// triple translates one pattern. Its result will be joined with context, if that is set.
func (g *translator) triple(t *sparql.Triple, context *block) *block {
	switch {
	case t.Path != nil:
		return g.path(t)
	case g.active.isEmpty():
		return emptyBlock()
	case t.Predicate.Var != "":
		return g.fromSeeds(t, append(g.anyProperty(t, nil), g.aboutTerms(t)...))
	case g.active != nil && !isWide(t):
		return g.statements(t)
	}
	switch t.Predicate.Term.Value {
	case sparql.Type:
		if t.Object.Var != "" {
			return g.anyClass(t, context)
		}
		return g.member(t)
	case rdf.RDFS + "subClassOf":
		return g.superTerms(t, classRows, context)
	case rdf.RDFS + "subPropertyOf":
		return g.superTerms(t, propertyRows, context)
	case rdf.RDFS + "label":
		return g.labels(t)
	default:
		return g.property(t)
	}
}

// scan returns a block of one table, and the prefix of its columns.
func (g *translator) scan(table string, vars ...string) (*block, string) {
	b, alias := newBlock(), g.alias("t")
	b.sources = []source{{sql: table + " AS " + alias, vars: vars}}
	return b, alias + "."
}

// match has a place of a triple take a term of b's first source.
func (g *translator) match(b *block, n sparql.Node, t sqlTerm) {
	if n.Var != "" {
		g.bind(b, n.Var, t)
		return
	}
	b.require(g.sameTerm(t, g.constant(StoredValue(&g.names, n.Term))))
	if len(b.sources) > 0 {
		b.sources[0].anchored = true
	}
}

// The tables of the packed layout.
const (
	memberTable = "ontodb_member"
	linkTable   = "ontodb_link"
)

// byObjectHint has the links of the packed layout read by relation and object.
func (g *translator) byObjectHint() string {
	if g.isEarlier {
		return g.d.IndexHint(linkTable, linkTable+"_index_2")
	}
	return g.d.IndexHint(linkTable, linkTable+"_index_1")
}

// tableOf returns the table that holds a predicate's facts or their negations, and the column of their subjects.
func (g *translator) tableOf(e entry, negated bool) (table, subject string) {
	isClass := e.objects == compiler.None
	switch {
	case g.isPacked && isClass:
		return memberTable, "subject"
	case g.isPacked:
		return linkTable, "subject"
	}
	table, subject = e.table, "subject"
	if negated {
		table = "_" + table
	}
	if isClass {
		subject = "id"
	}
	return g.d.Name(table), subject
}

// facts matches a triple with the rows of a predicate. In the packed layout, an entry with no term stands for all.
func (g *translator) facts(e entry, t *sparql.Triple) *block {
	table, subject := g.tableOf(e, t.Negated)
	vars := []string{t.Subject.Var}
	if e.objects != compiler.None {
		vars = append(vars, t.Object.Var)
	}
	if g.active != nil {
		table = dictsql.QuadTable
	}
	b, row := g.scan(table, vars...)
	b.sources[0].isOpen = e.term == ""
	if g.isPacked && e.term != "" {
		b.require(row + "relation = " + expr.Int(e.id+int(expr.Flag(t.Negated))))
	}
	// The index is not in order of value, and so no help in finding a number.
	if g.isPacked && g.active == nil && !g.d.OrdersJoins() && e.term != "" && e.objects != compiler.None && e.objects != compiler.Integers && e.objects != compiler.Numbers {
		// The planner would rather read the whole relation from the key, which covers the row.
		b.sources[0].reverse = g.byObjectHint()
	}
	g.match(b, t.Subject, g.individual(row+subject))
	if e.objects != compiler.None {
		g.match(b, t.Object, g.object(e, row))
		if e.nullable && t.Object.Var != "" {
			b.require(g.hasObject(row))
		}
	}
	if g.active != nil && e.term == "" && e.objects != compiler.None {
		// The statements of classes are in the same table.
		b.require(row + "spelling <> " + noNode)
	}
	if g.active != nil {
		g.restrictToGraph(b, row)
	} else if g.asserted {
		b.require(row + "asserted = 1")
	}
	b.sources[0].own = slices.Clone(b.where)
	return b
}

// declarations are the classes whose members are the predicates themselves.
var declarations = map[string]string{
	rdf.OWL + "Class": "%s" + classRows, rdf.RDFS + "Class": "%s" + classRows, rdf.RDF + "Property": "%s" + propertyRows,
	rdf.OWL + "ObjectProperty": "%sobjects = 'individuals'", rdf.OWL + "DatatypeProperty": "%sobjects IN ('literals', 'integers', 'numbers')",
}

func (g *translator) member(t *sparql.Triple) *block {
	if t.Object.Term.Kind == rdf.Literal {
		return emptyBlock()
	}
	iri := t.Object.Term.Value
	found := g.named(iri, classRows)
	switch condition := declarations[iri]; {
	case len(found) == 0 && condition != "" && !t.Negated:
		b, row := g.predicates(t.Subject)
		return g.builtinMembers(t, b.require(fmt.Sprintf(condition, row)))
	case len(found) == 0 && !t.Negated && g.isDescriptive(iri, t.Pos):
		return g.builtinMembers(t, nil)
	case len(found) == 0:
		g.missing(iri, classRows, t.Pos)
		return emptyBlock()
	case t.Negated && !found[0].negatable:
		return emptyBlock()
	}
	return g.facts(found[0], t)
}

// idOf names the variable that stands for the id of a class or a property when a join is ordered.
func idOf(n sparql.Node) string {
	if n.Var == "" {
		return ""
	}
	return n.Var + " id"
}

// predicates matches a node with the rows of ontodb_predicate, and returns the prefix of their columns.
func (g *translator) predicates(n sparql.Node) (*block, string) {
	b, row := g.scan("ontodb_predicate", idOf(n), n.Var)
	b.sources[0].ofCatalog = true
	g.match(b, n, g.plain(nodeSort, row+"term"))
	return b.require(row + "hidden = 0"), row
}

// identified returns the id of the class or the property that a node names, and what must be joined to have it.
func (g *translator) identified(n sparql.Node, kind string, context *block, pos diag.Pos) (*block, string) {
	if n.Var == "" {
		if n.Term.Kind == rdf.Literal {
			return emptyBlock(), sqlNull
		}
		if found := g.named(n.Term.Value, kind); len(found) > 0 {
			return newBlock(), expr.Int(found[0].id)
		}
		g.missing(n.Term.Value, kind, pos)
		return emptyBlock(), sqlNull
	}
	if context != nil && context.ids[kind+n.Var] != "" {
		return newBlock(), context.ids[kind+n.Var]
	}
	b, row := g.predicates(n)
	b.ids = map[string]string{kind + n.Var: row + "id"}
	return b.require(row + kind), row + "id"
}

// hasInferredParents asks for the format first, since formats 1 and 2 lack the table.
func (g *translator) hasInferredParents() bool {
	return !g.isEarlier && len(g.rows("SELECT 1 FROM ontodb_entailed LIMIT 1")) > 0
}

func (g *translator) parents(t *sparql.Triple, kind string, context *block) *block {
	b, edge := g.scan("ontodb_parent", idOf(t.Subject), idOf(t.Object))
	b.sources[0].ofCatalog, b.sources[0].anchored = true, t.Subject.Var == "" || t.Object.Var == ""
	if g.asserted && g.hasInferredParents() {
		b.require("NOT EXISTS (SELECT 1 FROM ontodb_entailed AS entailed WHERE entailed.child = " + edge + "child AND entailed.parent = " + edge + "parent)")
	}
	below, child := g.identified(t.Subject, kind, context, t.Pos)
	above, parent := g.identified(t.Object, kind, context, t.Pos)
	return g.merge(g.merge(b, below), above).require(edge+"child = "+child, edge+"parent = "+parent)
}

// labels matches the labels of individuals and of terms. Without a glossary, a term has one, with no language.
func (g *translator) labels(t *sparql.Triple) *block {
	if g.hasGlossary() {
		return g.property(t)
	}
	var branches []*block
	for _, e := range g.named(rdf.RDFS+"label", propertyRows) {
		branches = append(branches, g.facts(e, t))
	}
	if len(g.rows("SELECT 1 FROM ontodb_predicate WHERE label IS NOT NULL LIMIT 1")) == 0 {
		return g.united(branches, false)
	}
	g.warnOfNoGlossary(t.Pos)
	b, row := g.predicates(t.Subject)
	g.match(b, t.Object, g.plain(stringSort, row+"label"))
	return g.united(append(branches, b.require(row+"label IS NOT NULL")), true)
}

// packedFacts matches a triple with all the classes or all the properties of the packed layout, given the id of the variable that takes them.
func (g *translator) packedFacts(t *sparql.Triple, objects compiler.Objects, name sparql.Node, id string) *block {
	b := g.facts(entry{objects: objects, nullable: true}, t)
	table := &b.sources[0]
	table.vars = append(table.vars, idOf(name))
	relation := table.alias() + ".relation"
	if t.Negated {
		return b.require(relation+" = "+id+" + 1", id+" = "+relation+" - 1")
	}
	return b.require(relation + " = " + id)
}

// fromSeeds unites the branches of a wide triple, and starts them from its seeds if it has any.
func (g *translator) fromSeeds(t *sparql.Triple, branches []*block) *block {
	if s := g.startOf(t); s != nil {
		return g.narrowed(branches, s.variable, s)
	}
	return g.united(branches, false)
}

// anyClass matches a triple whose class is a variable.
func (g *translator) anyClass(t *sparql.Triple, context *block) *block {
	hasSubject := context != nil && context.term(t.Subject.Var).sorts != 0
	hasClass := context != nil && context.term(t.Object.Var).sorts != 0
	if g.isPacked && (hasSubject || hasClass) {
		return g.packedMembers(t, context)
	}
	// A subject that comes from another wide triple repeats, and its seeds do not.
	if hasSubject && (hasClass || context.isAnchored() && !slices.ContainsFunc(context.sources, func(s source) bool { return s.isSeeded })) {
		if classes := g.classesFor(t); len(classes) > 0 {
			named, id := g.identified(t.Object, classRows, context, t.Pos)
			return named.require(g.isMember(t, context.vars[t.Subject.Var], classes, id))
		}
	}
	return g.fromSeeds(t, g.classBranches(t))
}

func (g *translator) classesFor(t *sparql.Triple) []entry {
	return slices.DeleteFunc(g.entries(classRows), func(e entry) bool { return t.Negated && !e.negatable })
}

func (g *translator) packedMembers(t *sparql.Triple, context *block) *block {
	named, id := g.identified(t.Object, classRows, context, t.Pos)
	// Where nothing else decides, a join starts at its first source. Negative facts are found quickest by their class.
	facts := g.packedFacts(t, compiler.None, t.Object, id)
	if t.Negated {
		return g.merge(named, facts)
	}
	return g.merge(facts, named)
}

// classBranches matches a triple whose class is a variable with each table of members.
func (g *translator) classBranches(t *sparql.Triple) []*block {
	if g.isPacked {
		return []*block{g.packedMembers(t, nil)}
	}
	var branches []*block
	for _, e := range g.classesFor(t) {
		b := g.facts(e, t)
		g.bind(b, t.Object.Var, g.constant(compiler.Value{Text: e.term}))
		branches = append(branches, b)
	}
	return branches
}

// isMember looks a known subject up in the table of the class with some id, which spares reading them all.
func (g *translator) isMember(t *sparql.Triple, subject sqlTerm, classes []entry, id string) string {
	tests := "CASE " + id
	for _, e := range classes {
		rows := g.facts(e, t)
		rows.require(g.sameTerm(rows.vars[t.Subject.Var], subject))
		tests += "\n    WHEN " + expr.Int(e.id) + " THEN EXISTS (SELECT 1 FROM " + rows.sources[0].sql + expr.Where(rows.where) + ")"
	}
	return tests + " END"
}

// anyProperty matches a triple with the facts of every predicate but some. It returns the branches of a union.
func (g *translator) anyProperty(t *sparql.Triple, except []*sparql.Path) []*block {
	if g.active.isEmpty() {
		return nil
	}
	var branches []*block
	var excluded []string
	withTypes := true
	for _, link := range except {
		excluded, withTypes = append(excluded, g.d.Text(g.names.Shorten(link.IRI))), withTypes && link.IRI != sparql.Type
	}
	allowed := func(row string) string {
		if len(excluded) == 0 {
			return ""
		}
		return row + "term NOT IN (" + expr.List(excluded) + ")"
	}
	add := func(b *block, name string) {
		g.bind(b, t.Predicate.Var, g.constant(compiler.Value{Text: name}))
		branches = append(branches, b)
	}
	if g.isPacked {
		branch := func(objects compiler.Objects, condition string) {
			named, row := g.predicates(t.Predicate)
			if condition != "" {
				named.require(row + condition)
			}
			links := g.packedFacts(t, objects, t.Predicate, row+"id")
			if objects == compiler.Either {
				links.sources[0].byObject = g.amongProperties(row + "id")
			}
			branches = append(branches, g.merge(links, named).require(allowed(row)))
		}
		if t.Object.Var == "" && literal.IsNumeric(literal.Shorten(t.Object.Term.Datatype)) {
			// A property with a numeric range matches by value, as its column does in the other layout.
			branch(compiler.Either, "objects NOT IN ('integers', 'numbers')")
			branch(compiler.Integers, "objects = 'integers'")
			branch(compiler.Numbers, "objects = 'numbers'")
		} else {
			branch(compiler.Either, "")
		}
	} else {
		for _, e := range g.entries(propertyRows, allowed("")) {
			add(g.facts(e, t), e.term)
		}
	}
	switch {
	case !withTypes:
	case t.Object.Var != "":
		for _, b := range g.classBranches(t) {
			add(b, g.names.Shorten(sparql.Type))
		}
	case t.Object.Term.Kind == rdf.IRI:
		for _, e := range g.named(t.Object.Term.Value, classRows) {
			add(g.facts(e, t), g.names.Shorten(sparql.Type))
		}
	}
	return branches
}

// amongProperties returns the condition that an id is a property's, which spares reading the classes of the catalog.
func (g *translator) amongProperties(id string) string {
	ids := []string{"-1"}
	for _, e := range g.entries(propertyRows) {
		ids = append(ids, expr.Int(e.id))
	}
	return id + " IN (" + expr.List(ids) + ")"
}

// stringOf returns a constant xsd:string.
func (g *translator) stringOf(text string) sqlTerm {
	return g.constant(compiler.Value{Text: text, Datatype: literal.String})
}
