package sparqlsql

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// A term can read the dictionary through subqueries anywhere, but each of those finds the node anew.
// So where a result or an expression needs a variable's text, the block joins the dictionary once, if it has room.

// lookup says how a term is read from a row of the dictionary.
type lookup struct {
	id string
	// read returns the term, given the prefix of the row's columns.
	read func(row string) sqlTerm
}

// unspelled returns a term that reads the node with some id through subqueries.
func (g *translator) unspelled(id string, read func(row string) sqlTerm) sqlTerm {
	t := read("")
	for _, part := range []*string{&t.text, &t.datatype, &t.lang, &t.number, &t.rank} {
		if *part != sqlNull && !isQuoted(*part) && !isKnownRank(*part) {
			*part = fromNode(id, *part)
		}
	}
	t.lookup = &lookup{id: id, read: read}
	return t
}

// spelledFrom has a variable read from a new alias of the dictionary. It returns what to join, or nothing if that is no gain.
func (g *translator) spelledFrom(b *block, name string) (table, condition string) {
	t := b.term(name)
	if t.lookup == nil || b.tables() >= maxSearched {
		return "", ""
	}
	alias := g.alias("n")
	spelled := t.lookup.read(alias + ".")
	spelled.nodeRef, spelled.optional = t.nodeRef, t.optional
	spelled.text = t.textOr(spelled.text)
	b.vars[name] = spelled
	b.optionalTables++
	return nodeTable + " AS " + alias, alias + ".id = " + t.lookup.id
}

// spellLast joins the dictionary for some variables after all other tables, so that only solutions are looked up.
func (g *translator) spellLast(b *block, names ...string) {
	for _, name := range names {
		table, condition := g.spelledFrom(b, name)
		if table == "" {
			continue
		}
		if g.lateral != nil && slices.ContainsFunc(b.sources, func(s source) bool { return s.isDerived && s.anchored }) {
			// The planner takes a walk for large, and would read the whole dictionary.
			alias := source{sql: table}.alias()
			table, condition = g.lateral.Lateral("(SELECT * FROM "+table+" WHERE "+condition+" OFFSET 0) AS "+alias), expr.Always
		}
		b.optionals = append(slices.Clip(b.optionals), "\n  LEFT JOIN "+table+" ON "+condition)
	}
}

// maxPlannedWithSpellings is the most tables whose order an engine with lateral joins chooses together with the dictionary's aliases.
const maxPlannedWithSpellings = 2

// solvedFirst puts a longer join behind a fence before some variables are spelled.
// Trying each alias of the dictionary in each place would take longer than a selective query runs.
func (g *translator) solvedFirst(b *block, names []string) *block {
	isLookedUp := func(name string) bool { return b.term(name).lookup != nil }
	hasDerived := slices.ContainsFunc(b.sources, func(s source) bool { return s.isDerived })
	if g.lateral == nil || hasDerived || b.tables() <= maxPlannedWithSpellings || !slices.ContainsFunc(names, isLookedUp) {
		return b
	}
	return g.fenced(b.keeping(names...))
}

// spellEarly joins the dictionary right after the source that binds a variable, so that a filter can drop its rows at once.
func (g *translator) spellEarly(b *block, name string) {
	t := b.term(name)
	if t.lookup == nil {
		return
	}
	alias, _, _ := strings.Cut(t.lookup.id, ".")
	i := slices.IndexFunc(b.sources, func(s source) bool { return s.alias() == alias })
	if i < 0 || t.optional {
		g.spellLast(b, name)
		return
	}
	table, condition := g.spelledFrom(b, name)
	if table == "" {
		return
	}
	// A binder may share the sources.
	b.sources = slices.Clone(b.sources)
	b.sources[i].spellings = append(slices.Clip(b.sources[i].spellings), table)
	b.require(condition)
}

// spellArguments joins the dictionary for the variables whose text a call reads.
func (s *scope) spellArguments(call *sparql.Expr) {
	if !s.canStage() {
		return
	}
	for _, arg := range call.Args {
		switch name := arg.Node.Var; {
		case name == "" || !readsText(call, s.block.term(name)):
		case s.isFilter:
			s.spellEarly(s.block, name)
		default:
			s.spellLast(s.block, name)
		}
	}
}

// readsText reports whether a call needs more of an argument than its id.
func readsText(call *sparql.Expr, arg sqlTerm) bool {
	isIRI := func(e *sparql.Expr) bool { return e.Op == "" && e.Node == sparql.IRI(e.Node.Term.Value) }
	switch call.Op {
	case "BOUND", "SAMETERM", "COUNT", "&&", "||":
		return false
	case "=", "!=":
		return arg.sorts != nodeSort && !slices.ContainsFunc(call.Args, isIRI)
	case "COALESCE", "IF":
		return arg.sorts != nodeSort
	}
	return true
}

// keptSpelled drops the ids of the literals whose text is at hand, so that a choice among them need not be looked up again.
func keptSpelled(terms []sqlTerm) []sqlTerm {
	terms = slices.Clone(terms)
	for i, t := range terms {
		if t.lookup == nil && t.sorts != nodeSort {
			terms[i] = t.asText()
		}
	}
	return terms
}
