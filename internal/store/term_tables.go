package store

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/ancestry"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/sqlgen"
)

const (
	chainTable = "ontodb_chain"
	reachTable = "ontodb_reach"
	geneTable  = "ontodb_gene"
)

// HasGlossary reports whether the database has what its ontology says of terms.
func (v *Snapshot) HasGlossary() bool {
	return !v.Predates(glossaryFormat) && v.meta[glossary.Setting] != ""
}

// firstTermRows returns what writes a new database's tables of terms. Their rows are worked out meanwhile.
func (w *writer) firstTermRows() func(sqlgen.Rows) {
	hierarchy := sync.OnceValue(func() []ancestry.Term { return ancestry.Of(w.Program) })
	go hierarchy()
	described := sync.OnceValue(func() *glossaryRevision {
		if w.Glossary == nil {
			return nil
		}
		revision := compareGlossary(w.Glossary(), storedGlossary{})
		revision.compareWords(nil)
		return revision
	})
	go described()
	return func(rows sqlgen.Rows) {
		writeAncestry(rows, nil, hierarchy())
		w.writeGenes(rows, nil)
		if revision := described(); revision != nil {
			revision.write(rows)
		}
	}
}

// reviseTermRows deletes what a change outdates in the tables of terms, and returns what writes the new rows.
func (v *Snapshot) reviseTermRows(w *writer) func(sqlgen.Rows) {
	var before, now []ancestry.Term
	var genes []namedGene
	switch {
	case v.Predates(glossaryFormat):
		now, genes = ancestry.Of(w.Program), readGenes(v.session, "")
	case w.program != nil:
		var earlier sync.WaitGroup
		earlier.Go(func() { before = ancestry.Of(v.Program) })
		now = ancestry.Of(w.Program)
		earlier.Wait()
		v.exec(outdatedAncestry(before, now)...)
	}
	var revision *glossaryRevision
	if w.Glossary != nil {
		stored := v.storedGlossary()
		revision = compareGlossary(w.Glossary(), stored)
		if revision.changesEntries() {
			var indexing sync.WaitGroup
			indexing.Go(func() { revision.Words() })
			words := v.storedWords()
			indexing.Wait()
			revision.compareWords(words)
		}
		v.exec(revision.deletes(v.store.dialect)...)
	}
	return func(rows sqlgen.Rows) {
		writeAncestry(rows, before, now)
		w.writeGenes(rows, genes)
		if revision != nil {
			revision.write(rows)
		}
	}
}

// keysPerStatement bounds the statements that name stored rows by their keys.
const keysPerStatement = 500

func deleteIn(table, column string, keys []string) (statements []string) {
	for chunk := range slices.Chunk(keys, keysPerStatement) {
		statements = append(statements, "DELETE FROM "+table+" WHERE "+column+" IN ("+strings.Join(chunk, ", ")+")")
	}
	return statements
}

// hasSameRows reports whether a predicate stands where it did. One that a list lacks has no rows there.
func hasSameRows(before, now []ancestry.Term, i int) bool {
	return i < min(len(before), len(now)) && before[i].Position == now[i].Position && slices.Equal(before[i].Reach, now[i].Reach)
}

func outdatedAncestry(before, now []ancestry.Term) []string {
	var moved []string
	for i := range before {
		if !hasSameRows(before, now, i) {
			moved = append(moved, itoa(compiler.Positive(i)))
		}
	}
	return append(deleteIn(chainTable, "predicate", moved), deleteIn(reachTable, "predicate", moved)...)
}

func writeAncestry(rows sqlgen.Rows, before, now []ancestry.Term) {
	for _, table := range []string{chainTable, reachTable} {
		rows.Begin(table, "predicate", "chain", "place")
		for i, term := range now {
			if len(term.Reach) == 0 || hasSameRows(before, now, i) {
				continue
			}
			positions := term.Reach
			if table == chainTable {
				positions = []ancestry.Position{term.Position}
			}
			for _, p := range positions {
				rows.Int(int64(compiler.Positive(i)))
				rows.Int(int64(p.Chain))
				rows.Int(int64(p.Place))
			}
		}
	}
}

// namedGene is a gene, and what one of its lines calls it. Synonyms are parted by bars.
type namedGene struct{ gene, symbol, name, synonyms string }

// texts returns what a search reads of it, beside its id.
func (g namedGene) texts() []glossary.Text {
	texts := []glossary.Text{{Field: glossary.BySymbol, Value: g.symbol}, {Field: glossary.ByFullName, Value: g.name}}
	for synonym := range strings.SplitSeq(g.synonyms, "|") {
		texts = append(texts, glossary.Text{Field: glossary.BySynonym, Value: synonym})
	}
	return slices.DeleteFunc(texts, func(t glossary.Text) bool { return t.Value == "" })
}

// readGenes returns those of the standing lines that meet a further condition, which begins with AND.
func readGenes(c *session, condition string) (all []namedGene) {
	var g namedGene
	c.Each("SELECT DISTINCT gene, symbol, gene_name, synonyms FROM "+linesWithSymbols+" WHERE negated IN (0, 1) AND removed IS NULL"+condition,
		func() { all = append(all, g) }, &g.gene, &g.symbol, &g.name, &g.synonyms)
	return all
}

// writeGenes lists some genes and those of the delta's lines, a row for each symbol. A row outlives its lines, so a search checks what it finds.
func (w *writer) writeGenes(rows sqlgen.Rows, genes []namedGene) {
	genes = append(genes, w.lines.namedGenes()...)
	slices.SortFunc(genes, func(a, b namedGene) int {
		return cmp.Or(cmp.Compare(a.gene, b.gene), cmp.Compare(a.symbol, b.symbol), cmp.Compare(a.name, b.name), cmp.Compare(a.synonyms, b.synonyms))
	})
	rows.Begin(geneTable, "change_no", "seq", "words", "gene", "symbol")
	for seq := 0; len(genes) > 0; seq++ {
		first := genes[0]
		texts := []string{first.gene, first.symbol}
		for len(genes) > 0 && genes[0].gene == first.gene && genes[0].symbol == first.symbol {
			texts, genes = append(texts, genes[0].name, genes[0].synonyms), genes[1:]
		}
		rows.Int(w.change)
		rows.Int(int64(seq))
		rows.Text(distinctWords(texts))
		rows.Text(first.gene)
		rows.Text(first.symbol)
	}
}

// distinctWords spells the folded words of some texts, each after a space.
func distinctWords(texts []string) string {
	var words []string
	for word := range glossary.WordsOf(strings.Join(texts, " ")) {
		if !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	return " " + strings.Join(words, " ")
}
