package store

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// Under is [AnnotationLines.Evidence] for at least the positive lines at or below a class, and the NOT lines of their genes.
// It finds the genes among the facts of the class, and their lines by key, so it reads no line of another gene.
func (a AnnotationLines) Under(class compiler.Relation, yield func(*Evidence)) {
	if !a.snapshot.spelled {
		for _, condition := range conditionsUnder(a.snapshot.store.dialect, class) {
			a.evidence(condition, yield)
		}
		return
	}
	genes := a.snapshot.MembersOf(class)
	a.EvidenceFor(genes, false, yield)
	a.EvidenceFor(genes, true, yield)
}

// conditionsUnder chooses the positive lines for [AnnotationLines.Under], and then the NOT lines.
func conditionsUnder(d sqlgen.Dialect, class compiler.Relation) []string {
	ofMembers := " AND " + syntaxOf(d).LookUp("gene", "SELECT subject FROM "+memberTable+" WHERE relation = "+itoa(class))
	below := "SELECT r.predicate FROM " + chainTable + " c JOIN " + reachTable + " r ON r.chain = c.chain AND r.place >= c.place WHERE c.predicate = " + itoa(class)
	// As a plain conjunct, the list of terms would be joined, and a server might walk it once for each line.
	return []string{
		placed + " AND negated = 0" + ofMembers + " AND (term IN (" + below + ") OR term = " + itoa(class) + ")",
		placed + " AND negated = 1" + ofMembers,
	}
}

// MembersOf lists the individuals in a class, sorted.
func (v *Snapshot) MembersOf(class compiler.Relation) (members []string) {
	// An error stays with the snapshot, and fails its transaction.
	_ = v.Rows(class, func(_ compiler.Relation, row sqlgen.Row) { members = append(members, row.Subject) })
	return members
}

// AssertedClasses yields the asserted facts of classes that are about some individuals, or with nil, about all.
func (v *Snapshot) AssertedClasses(individuals []string, yield func(r compiler.Relation, individual string)) {
	relations := []compiler.Relation{reason.AnyRelation}
	if v.spelled && !v.Packed() {
		relations = v.Program.Relations()
	}
	subjects := make([]reason.Term, len(individuals))
	for i, name := range individuals {
		subjects[i] = v.Terms.Individual(name)
	}
	var stated []reason.Triple
	keep := func(row reason.Row) {
		if row.Asserted && row.Object == reason.None {
			stated = append(stated, row.Triple)
		}
	}
	for _, r := range relations {
		// An error stays with the snapshot.
		if individuals == nil {
			_ = v.Scan(reason.Triple{Relation: r}, keep)
		} else {
			_ = v.ScanSubjects(r, subjects, keep)
		}
	}
	for _, t := range stated {
		yield(t.Relation, v.Terms.Value(t.Subject).Text)
	}
}

// GenesLike yields at least the genes whose id and symbol have all the words of a text between them, once with each symbol.
// Some may have no line any more.
func (a AnnotationLines) GenesLike(text string, yield func(gene, symbol string)) {
	v := a.snapshot
	query := "SELECT DISTINCT gene, symbol FROM ontodb_evidence WHERE " + standing
	if !v.spelled {
		query = "SELECT gene, symbol FROM " + geneTable + " WHERE 1 = 1"
		for word := range glossary.WordsOf(text) {
			query += " AND " + syntaxOf(v.store.dialect).Contains("words", v.store.dialect.Text(" "+word))
		}
	}
	var gene, symbol string
	v.each(query, func() { yield(gene, symbol) }, &gene, &symbol)
}

// asciiWord matches what every engine puts in lower case alike.
var asciiWord = regexp.MustCompile(`[A-Za-z0-9]+`)

// GenesWithSynonyms returns at least the genes of the lines whose column of synonyms holds a text, in any case, and is wanted.
// It goes by way of their symbols, and so reads no line. Formats 1 and 2 keep no synonyms.
func (a AnnotationLines) GenesWithSynonyms(text string, wanted func(synonyms string) bool) (genes []string) {
	v := a.snapshot
	if v.spelled {
		return nil
	}
	query := "SELECT symbol, synonyms FROM ontodb_product WHERE synonyms <> ''"
	for _, word := range asciiWord.FindAllString(text, -1) {
		query += " AND " + syntaxOf(v.store.dialect).Contains("LOWER(synonyms)", v.store.dialect.Text(strings.ToLower(word)))
	}
	var symbols []string
	var gene, symbol, synonyms string
	v.each(query, func() {
		if wanted(synonyms) {
			symbols = append(symbols, symbol)
		}
	}, &symbol, &synonyms)
	for chunk := range slices.Chunk(symbols, keysPerStatement) {
		v.each("SELECT gene FROM "+geneTable+" WHERE "+v.schema.Dialect.In("symbol", chunk), func() { genes = append(genes, gene) }, &gene)
	}
	return genes
}

// Note is something that the glossary says of a class. Class is its name, and Property the stored name of an IRI.
type Note struct{ Class, Property, Value string }

// Notes returns those of some properties. If text has any word, it reads only the classes that have all its words, by the index of words.
// The database must have a glossary.
func (v *Snapshot) Notes(wanted func(property string) bool, text string) (notes []Note) {
	forms := readForms(v.session)
	var formIDs []int32
	for id, form := range forms {
		if wanted(form.Term) {
			formIDs = append(formIDs, id)
		}
	}
	if len(formIDs) == 0 {
		return nil
	}
	read := func(condition string) {
		var note Note
		var form int32
		v.each("SELECT e.name, n.form, n.value FROM "+glossary.NoteTable+" n JOIN "+glossary.EntryTable+" e ON e.id = n.entry WHERE e.kind = 'class' AND "+
			among("n.form", formIDs)+condition, func() {
			note.Property = forms[form].Term
			notes = append(notes, note)
		}, &note.Class, &form, &note.Value)
	}
	query := glossary.NewQuery(text)
	if len(query.Words) == 0 {
		read("")
		return notes
	}
	entries := query.Lookup(func(word string) (rows []glossary.Row) {
		row := glossary.Row{Word: word}
		v.each("SELECT entries FROM "+glossary.WordTable+" WHERE word = "+v.store.dialect.Text(word), func() { rows = append(rows, row) }, &row.Postings)
		return rows
	})
	for chunk := range slices.Chunk(entries, keysPerStatement) {
		read(" AND " + among("n.entry", chunk))
	}
	return notes
}
