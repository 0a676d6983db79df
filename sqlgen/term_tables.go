package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/glossary"
)

// planTermTables adds the tables of the glossary, of the hierarchy's closure and of genes' symbols, and their views. No trigger reads them.
func (s *Schema) planTermTables() {
	add := func(name, comment string, primary []string, indexes []plan.Index, columns ...[]plan.Column) {
		s.addTable(plan.Table{Name: name, Stem: name, Comment: comment, Primary: primary, Indexes: indexes, Columns: slices.Concat(columns...)})
		s.systemTables = append(s.systemTables, name)
	}
	late := func(columns ...string) []plan.Index { return []plan.Index{{Columns: columns, Late: true}} }
	id := []string{"id"}
	add(glossary.EntryTable, "The terms, obsolete ones included, and the other nodes that the ontology describes them with. The digest is of all that is said of one.", id,
		[]plan.Index{{Columns: []string{"term"}}, {Columns: []string{"name"}}},
		plan.Columns(plan.IntColumn, "id"), plan.Columns(plan.TextColumn, "term", "name"), plan.Columns(plan.NameColumn, "kind"), plan.Columns(plan.BigColumn, "digest"))
	add(glossary.FormTable, "The properties that describe entries, once for each datatype and language of their values.", id, nil,
		plan.Columns(plan.IntColumn, "id"), plan.Columns(plan.TextColumn, "term", "name", "datatype", "lang"), plan.Columns(plan.FlagColumn, "links"))
	add(glossary.NoteTable, "The annotations of entries, and the literals in axioms.", []string{"entry", "form", "seq"}, nil,
		plan.Columns(plan.IntColumn, "entry", "form", "seq"), plan.Columns(plan.TextColumn, "value"))
	add(glossary.LinkTable, "The triples of axioms, but for those that ontodb_predicate and ontodb_parent hold.", []string{"entry", "form", "object"}, late("form", "object"),
		plan.Columns(plan.IntColumn, "entry", "form", "object"))
	add(glossary.WordTable, "The index that ontodb search reads: each word, and the entries that have it, encoded.", []string{"word"}, nil,
		plan.Columns(plan.NameColumn, "word"), plan.Columns(plan.TextColumn, "entries"))
	add("ontodb_gene", "The genes and symbols that each change's annotation lines have, and their words, for ontodb search.", []string{"change_no", "seq"}, nil,
		plan.Columns(plan.BigColumn, "change_no"), plan.Columns(plan.IntColumn, "seq"), plan.Columns(plan.TextColumn, "words", "gene", "symbol"))
	add("ontodb_chain", "The hierarchy, cut into chains: each predicate is below those at earlier places of its chain.", []string{"predicate"}, late("chain", "place"),
		plan.Columns(plan.IntColumn, "predicate", "chain", "place"))
	add("ontodb_reach", "For each chain that has an ancestor of a predicate, the last place that has one.", []string{"predicate", "chain"}, late("chain", "place"),
		plan.Columns(plan.IntColumn, "predicate", "chain", "place"))

	s.addView("ontodb_term_annotation", "The labels, definitions, synonyms and other annotations of the terms and of the ontology.",
		"SELECT e.name AS term, f.name AS property, n.value, f.lang\n"+
			"FROM "+glossary.EntryTable+" e JOIN "+glossary.NoteTable+" n ON n.entry = e.id JOIN "+glossary.FormTable+" f ON f.id = n.form\nWHERE e.kind <> ''")
	s.addView("ontodb_ancestor", "Each term with all those that its facts pass to, itself included.",
		"SELECT t.name AS term, a.name AS ancestor\n"+
			"FROM ontodb_predicate t JOIN ontodb_reach r ON r.predicate = t.id\n"+
			"  JOIN ontodb_chain c ON c.chain = r.chain AND c.place <= r.place JOIN ontodb_predicate a ON a.id = c.predicate")
}
