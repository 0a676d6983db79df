package store

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/glossary"
)

// SQL clients make individuals and label them, and no trigger keeps an index of words. So a search reads the standing
// statements, and has the engine pass over those that cannot match. Genes come only by ontodb, which lists them.

// individuals holds the labels and symbols of those that may match, by name.
type individuals map[string][]glossary.Text

func (all individuals) add(name string, texts ...glossary.Text) {
	if !strings.HasPrefix(name, "_:") || len(texts) > 0 {
		all[name] = append(all[name], texts...)
	}
}

func (f *searcher) searchIndividuals() {
	// Each word must match, so any will do to narrow the rows, and the longest is likely to be the rarest.
	word := slices.MaxFunc(f.query.Words, func(a, b string) int { return len(a) - len(b) })
	all := individuals{}
	format, _ := strconv.Atoi(f.meta["format"]) // It has been checked.
	hasRemovals := format >= RemovalFormat
	if format >= glossaryFormat {
		f.addListedGenes(all)
	} else {
		f.addGenes(all, word, hasRemovals)
	}
	if !f.hasOnlyGenes() {
		f.addStated(all, word, format < dictionaryFormat)
	}
	for name, texts := range all {
		if !strings.HasPrefix(name, "_:") {
			texts = append(glossary.NameTexts(name), texts...)
		}
		f.judge(glossary.Candidate{Name: name, Term: name, Kind: glossary.Individual, Texts: texts})
	}
}

// mayHold is a condition that is true of every text that has a folded word, and of few others. An engine folds only ASCII as a search does.
func (f *searcher) mayHold(column, word string) string {
	d := f.dialect
	return expr.Or(d.Contains("lower("+column+")", d.Text(word)), d.ByteLength(column)+" > "+d.Length(column))
}

func (f *searcher) addGenes(all individuals, word string, hasRemovals bool) {
	condition := "(" + f.mayHold("gene", word) + " OR " + f.mayHold("symbol", word) + ")"
	if hasRemovals {
		condition += " AND removed IS NULL"
	}
	var g namedGene
	f.Each("SELECT DISTINCT gene, symbol FROM ontodb_evidence WHERE "+condition, func() { all.add(g.gene, g.texts()...) }, &g.gene, &g.symbol)
}

// addListedGenes adds the genes that match and still have a line. Of many, it checks the best, and counts the rest.
func (f *searcher) addListedGenes(all individuals) {
	genes := f.listedGenes()
	checked := 0
	for chunk := range slices.Chunk(genes, spareCandidates) {
		if f.depth > 0 && len(all) >= f.depth-spareCandidates {
			break
		}
		quoted := make([]string, len(chunk))
		for i, gene := range chunk {
			quoted[i] = f.dialect.Text(gene)
		}
		for _, g := range readGenes(f.session, " AND "+isOneOfGenes(quoted)) {
			all.add(g.gene, g.texts()...)
		}
		checked += len(chunk)
	}
	f.Total += len(genes) - checked
}

// listedGenes returns the genes that the list has for the query, nearly in the order of their matches.
func (f *searcher) listedGenes() (genes []string) {
	var conditions []string
	for _, word := range f.query.Words {
		conditions = append(conditions, f.dialect.Contains("words", f.dialect.Text(" "+word)))
	}
	if f.query.MatchesInside() {
		conditions = []string{f.dialect.Position("words", f.dialect.Text(f.query.Words[0])) + " > 0"}
	}
	type listedGene struct {
		gene string
		cost int
	}
	var listed []listedGene
	var gene, symbol, words string
	f.Each("SELECT gene, symbol, words FROM "+geneTable+expr.Where(conditions), func() {
		if cost, matches := f.query.CostOfGene(gene, symbol, words); matches {
			listed = append(listed, listedGene{gene, cost})
		}
	}, &gene, &symbol, &words)
	slices.SortFunc(listed, func(a, b listedGene) int { return cmp.Or(a.cost-b.cost, strings.Compare(a.gene, b.gene)) })
	isSeen := make(map[string]bool, len(listed))
	for _, l := range listed {
		if !isSeen[l.gene] {
			isSeen[l.gene] = true
			genes = append(genes, l.gene)
		}
	}
	return genes
}

// hasOnlyGenes reports whether annotation files are known to have made every statement.
func (f *searcher) hasOnlyGenes() bool {
	if f.meta[ownFactsSetting] != "0" {
		return false
	}
	others := "SELECT 1 FROM ontodb_file WHERE kind NOT IN ('sql', 'ontology', 'annotations') UNION ALL " +
		"SELECT 1 FROM ontodb_change WHERE kind NOT IN ('create', 'load', 'sync', 'retract', 'migrate', 'derive') LIMIT 1"
	return len(f.Texts(others)) == 0
}

// statedNames returns the individuals of standing statements whose names may have a word.
func (f *searcher) statedNames(word string, spelled bool) []string {
	const from = " FROM ontodb_assertion WHERE removed IS NULL"
	if spelled {
		return slices.Concat(
			f.Texts("SELECT DISTINCT subject"+from+" AND "+f.mayHold("subject", word)),
			f.Texts("SELECT DISTINCT object"+from+" AND datatype = '' AND object <> '' AND "+f.mayHold("object", word)))
	}
	unseen := map[nodeID]string{}
	var id nodeID
	var name string
	f.Each("SELECT id, text FROM ontodb_node WHERE id > 0 AND datatype = '' AND "+f.mayHold("text", word), func() { unseen[id] = name }, &id, &name)
	if len(unseen) == 0 {
		return nil
	}
	query := "SELECT subject, object" + from
	if len(unseen) <= namesPerQuery {
		ids := slices.Collect(maps.Keys(unseen))
		query += " AND (" + among("subject", ids) + " OR " + among("object", ids) + ")"
	}
	var names []string
	f.Integers(query, 2, func(ends []int64) {
		for _, end := range ends {
			if name, wanted := unseen[nodeID(end)]; wanted {
				names = append(names, name)
				delete(unseen, nodeID(end))
			}
		}
	})
	return names
}

func (f *searcher) addStated(all individuals, word string, spelled bool) {
	values := "SELECT s.text, o.text, o.lang FROM ontodb_assertion a JOIN ontodb_node s ON s.id = a.subject JOIN ontodb_node o ON o.id = a.spelling WHERE o.datatype <> ''"
	if spelled {
		values = "SELECT subject, object, lang FROM ontodb_assertion WHERE datatype <> ''"
	}
	for _, name := range f.statedNames(word, spelled) {
		all.add(name)
	}
	labels := individuals{}
	var name string
	var text glossary.Text
	for relation, field := range f.namingProperties() {
		text.Field = field
		f.Each(values+" AND removed IS NULL AND relation = "+itoa(relation), func() { labels.add(name, text) }, &name, &text.Value, &text.Lang)
	}
	for name, texts := range labels {
		_, named := all[name]
		if named || slices.ContainsFunc(texts, func(t glossary.Text) bool { return strings.Contains(glossary.Fold(t.Value), word) }) {
			slices.SortFunc(texts, func(a, b glossary.Text) int { return strings.Compare(a.Value, b.Value) })
			all.add(name, texts...)
		}
	}
}

// namingProperties returns the relations whose values are the labels, symbols or synonyms of individuals.
func (f *searcher) namingProperties() map[int]glossary.Field {
	naming := map[int]glossary.Field{}
	var id int
	var term string
	f.Each("SELECT id, term FROM ontodb_predicate WHERE hidden = 0 AND objects IN ('literals', 'either')", func() {
		if field, searched := glossary.FieldOf(term); searched && field != glossary.ByDefinition {
			naming[id] = field
		}
	}, &id, &term)
	return naming
}
