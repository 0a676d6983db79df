package store

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// Browser reads what is stored of one term or one individual, at a cost that does not grow with the database.
// That takes the indexes of format 3. In an earlier format it reads the relations in question whole.
type Browser struct{ snapshot *Snapshot }

// Browser is a view of the snapshot, and valid as long as that.
func (v *Snapshot) Browser() Browser { return Browser{v} }

// Revision is that of the snapshot.
func (b Browser) Revision() (Revision, error) {
	return b.snapshot.store.readRevision(b.snapshot.session)
}

// Err is the error after which the snapshot has returned nothing, if there was one.
func (b Browser) Err() error { return b.snapshot.session.Err }

// Size counts the facts of a relation, and the asserted ones among them. A NULL row is no fact.
type Size struct{ Facts, Asserted int }

// Sizes counts some relations. The result may hold others too.
func (b Browser) Sizes(relations []compiler.Relation) map[compiler.Relation]Size {
	v, sizes := b.snapshot, map[compiler.Relation]Size{}
	byTable := map[string][]compiler.Relation{}
	for _, r := range relations {
		sizes[r] = Size{}
		table := sharedTable(v.Program, r)
		byTable[table] = append(byTable[table], r)
	}
	if v.spelled {
		counts := v.Counts()
		for _, r := range v.Program.Relations() {
			sizes[r] = Size{int(counts[r].Rows - counts[r].Nulls), int(counts[r].Asserted)}
		}
		return sizes
	}
	var r int32
	var size Size
	for table, wanted := range byTable {
		for chunk := range slices.Chunk(wanted, keysPerStatement) {
			conditions := append(withoutNulls(table), among("relation", chunk))
			v.each("SELECT relation, count(*), sum(asserted) FROM "+table+expr.Where(conditions)+" GROUP BY relation",
				func() { sizes[compiler.Relation(r)] = size }, &r, &size.Facts, &size.Asserted)
		}
	}
	return sizes
}

func withoutNulls(table string) []string {
	if table == linkTable {
		return []string{"object <> " + itoa(dictsql.NullObject)}
	}
	return nil
}

// Cursor is a place among the facts of a relation: at a subject, past Skip of its facts. Its zero value is the start.
type Cursor struct {
	Subject string
	Skip    int
}

// FactsFrom returns up to limit facts of a relation, in the order of their key. It reports false if the database does not know the cursor's subject.
func (b Browser) FactsFrom(r compiler.Relation, from Cursor, onlyAsserted bool, limit int) (rows []reason.Row, known bool) {
	v := b.snapshot
	if v.spelled {
		return b.spelledFactsFrom(r, from, onlyAsserted, limit), true
	}
	table := sharedTable(v.Program, r)
	conditions := append(withoutNulls(table), "relation = "+itoa(r))
	if onlyAsserted {
		conditions = append(conditions, "asserted = 1")
	}
	if from.Subject != "" {
		subject := v.stored([]reason.Term{v.Terms.Individual(from.Subject)})
		if len(subject) == 0 {
			return nil, false
		}
		conditions = append(conditions, "subject >= "+itoa(v.nodes().id(subject[0])))
	}
	key := "relation, subject"
	if table == linkTable {
		key += ", object"
	}
	return b.rows(table, expr.Where(conditions)+" ORDER BY "+key+" LIMIT "+itoa(limit)+" OFFSET "+itoa(from.Skip)), true
}

func (b Browser) spelledFactsFrom(r compiler.Relation, from Cursor, onlyAsserted bool, limit int) (rows []reason.Row) {
	v := b.snapshot
	var all []reason.Row
	v.scan(r, nil, reason.None, func(row reason.Row) {
		isNull := row.Object == reason.None && !v.Program.Predicate(r).IsClass()
		if !isNull && (row.Asserted || !onlyAsserted) && v.Terms.Value(row.Subject).Text >= from.Subject {
			all = append(all, row)
		}
	})
	// This sorts them in place.
	v.spellInOrder(all, func(compiler.Relation, sqlgen.Row) {})
	all = all[min(from.Skip, len(all)):]
	return all[:min(limit, len(all))]
}

// rows reads one of the two tables of facts, given the clauses that follow its name.
func (b Browser) rows(table, clauses string) (rows []reason.Row) {
	spelling := "spelling"
	if table == memberTable {
		spelling = itoa(dictsql.NoObject)
	}
	b.snapshot.resolveRows("SELECT relation, subject, "+spelling+", asserted FROM "+table+clauses, []string{"relation", "subject", "spelling", "asserted"}, func(row []int64) {
		rows = append(rows, reason.Row{Triple: tripleOf(row), Asserted: row[3] != 0})
	})
	return rows
}

// FactsAbout returns the rows that have an individual as their subject, NULL rows and those of hidden predicates included.
func (b Browser) FactsAbout(individual reason.Term) (rows []reason.Row) {
	v := b.snapshot
	relations := []compiler.Relation{reason.AnyRelation}
	if v.spelled && !v.Packed() {
		relations = v.Program.Relations()
	}
	for _, r := range relations {
		v.scan(r, []reason.Term{individual}, reason.None, func(row reason.Row) { rows = append(rows, row) })
	}
	return rows
}

// Knows reports whether the database has met an individual. In formats 1 and 2 that must be as a subject.
func (b Browser) Knows(individual reason.Term) bool {
	if b.snapshot.spelled {
		return len(b.FactsAbout(individual)) > 0
	}
	return len(b.snapshot.stored([]reason.Term{individual})) > 0
}

// FactsLeadingTo returns up to limit facts of some properties that have an individual as their object.
func (b Browser) FactsLeadingTo(individual reason.Term, properties []compiler.Relation, limit int) (rows []reason.Row) {
	v := b.snapshot
	if !v.spelled {
		for chunk := range slices.Chunk(properties, keysPerStatement) {
			conditions := []string{among("relation", chunk), v.naming("object", individual)}
			rows = append(rows, b.rows(linkTable, expr.Where(conditions)+" LIMIT "+itoa(limit-len(rows)))...)
		}
		return rows
	}
	for _, r := range properties {
		v.scan(r, nil, individual, func(row reason.Row) {
			// A literal may have the same text.
			if row.Object == individual && len(rows) < limit {
				rows = append(rows, row)
			}
		})
	}
	return rows
}

// RelationsWithRemovals lists the relations of the statements that no longer stand. It reads through all statements.
func (b Browser) RelationsWithRemovals() (relations []compiler.Relation) {
	var r int32
	b.snapshot.each("SELECT DISTINCT relation FROM ontodb_assertion WHERE removed IS NOT NULL", func() { relations = append(relations, compiler.Relation(r)) }, &r)
	return relations
}

// StatementsOf returns all that have been made with a subject in some relations, the removed ones too.
func (b Browser) StatementsOf(subject reason.Term, relations []compiler.Relation) (records []Record) {
	for chunk := range slices.Chunk(relations, keysPerStatement) {
		records = append(records, b.snapshot.collect(among("relation", chunk)+" AND "+b.snapshot.naming("subject", subject))...)
	}
	return records
}

// Events returns some changes, in order and without their counts.
func (b Browser) Events(changes []int64) (events []Event) {
	for chunk := range slices.Chunk(slices.Compact(slices.Sorted(slices.Values(changes))), keysPerStatement) {
		events = append(events, b.snapshot.History().eventsWhere(among("change_no", chunk))...)
	}
	return events
}

// Releases returns the changes that have a label, in order and without their counts.
func (b Browser) Releases() []Event {
	if b.snapshot.Predates(RemovalFormat) {
		return nil
	}
	return b.snapshot.History().eventsWhere("change_no IN (SELECT change_no FROM ontodb_release)")
}

// Symbols returns a symbol for each of some individuals that is a gene with a standing line.
func (b Browser) Symbols(genes []string) map[string]string {
	v, symbols := b.snapshot, map[string]string{}
	var gene, symbol string
	for chunk := range slices.Chunk(genes, namesPerQuery) {
		lines := "ontodb_evidence WHERE " + v.store.dialect.In("gene", chunk)
		if !v.spelled {
			quoted := make([]string, len(chunk))
			for i, name := range chunk {
				quoted[i] = v.store.dialect.Text(name)
			}
			lines = linesWithSymbols + " WHERE " + isOneOfGenes(quoted)
		}
		v.each("SELECT gene, max(symbol) FROM "+lines+" AND negated IN (0, 1) AND "+standing+" GROUP BY gene",
			func() { symbols[gene] = symbol }, &gene, &symbol)
	}
	return symbols
}

// Entry is what the glossary says of a term.
type Entry struct {
	Name  string
	Kind  glossary.Kind
	Notes []EntryNote
}

// EntryNote is an annotation of a term.
type EntryNote struct {
	glossary.Form
	Value string
}

// Entry returns that of a term, given its stored IRI. Its Kind is [glossary.Other] if the database has none.
func (b Browser) Entry(term string) (e Entry) {
	v := b.snapshot
	if !v.HasGlossary() {
		return e
	}
	id := -1
	v.each("SELECT id, name, kind FROM "+glossary.EntryTable+" WHERE term = "+v.store.dialect.Text(term), nil, &id, &e.Name, &e.Kind)
	var n EntryNote
	v.each("SELECT f.term, f.name, f.datatype, f.lang, n.value FROM "+glossary.NoteTable+" n JOIN "+glossary.FormTable+" f ON f.id = n.form WHERE n.entry = "+itoa(id)+" ORDER BY n.form, n.seq",
		func() { e.Notes = append(e.Notes, n) }, &n.Term, &n.Name, &n.Datatype, &n.Lang, &n.Value)
	return e
}
