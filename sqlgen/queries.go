package sqlgen

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
)

// The functions here name facts by their texts. Formats 1 and 2 store them so, and so do the
// tables that relations have to themselves. Format 3 also has each as numbers; see numbered.go.

// logTable is the log of the layout tables in formats 1 and 2.
const logTable = "ontodb_derivation"

func (s *Schema) isPacked() bool { return s.Program.Options.Layout == compiler.Packed }

func (s *Schema) hasLogTable() bool { return s.rough && !s.isPacked() }

// isNumbered reports whether the schema reads and writes the facts that are stored as numbers.
func (s *Schema) isNumbered() bool { return !s.rough && !s.ownTablesOnly }

// isSpelled reports whether some table holds a relation's facts as texts.
func (s *Schema) isSpelled(r compiler.Relation) bool { return s.rough || r >= 0 && s.HasTable(r) }

// spelledLocation returns that table.
func (s *Schema) spelledLocation(r compiler.Relation) location {
	if s.isPacked() {
		return sharedLocation(s.Program.Predicate(r).IsClass(), expr.Int(r))
	}
	return s.layout.location(r)
}

func sharedLocation(class bool, relation string) location {
	if class {
		return location{table: memberTable, relation: relation}
	}
	return location{table: linkTable, objects: compiler.Either, nullable: true, relation: relation}
}

// OwnTables returns a schema that writes, updates and deletes only the rows of relations for
// which [Schema.HasTable] holds, and only in their own tables. It must be given no other relation.
// Its caller keeps ontodb_member and ontodb_link in step.
func (s *Schema) OwnTables() *Schema {
	own := *s
	own.ownTablesOnly = true
	return &own
}

func (s *Schema) rowsIn(h location, object string, subjects []string) expr.Query {
	q := expr.Query{From: s.dialect.Name(h.table)}
	if h.relation != "" && h.relation != anyRelation {
		q = q.And("relation = " + h.relation)
	}
	if len(subjects) > 0 {
		q = q.And(s.Dialect.In(h.subject(), subjects))
	}
	if object != "" {
		q = q.And("object = " + s.dialect.Text(object))
	}
	return q
}

// In returns the condition that a column holds one of some texts, of which there must be at least one.
func (d Dialect) In(column string, texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = d.Text(text)
	}
	return column + " IN (" + expr.List(quoted) + ")"
}

// anyRelation stands in a packed location for all its relations.
const anyRelation = "relation"

// locationsOf returns a relation's location, or for a negative number, those of the packed layout.
func (s *Schema) locationsOf(r compiler.Relation) []location {
	if r < 0 {
		return []location{sharedLocation(true, anyRelation), sharedLocation(false, anyRelation)}
	}
	if s.isSpelled(r) {
		return []location{s.spelledLocation(r)}
	}
	return []location{sharedLocation(s.Program.Predicate(r).IsClass(), expr.Int(r))}
}

// Facts returns a query for the relation, subject, object, datatype, lang, asserted and logged rule of a relation's
// rows. The object narrows it unless it is empty, and so do the subjects. A relation of -1 is all those of the packed
// layout. The rule is -1 where there is none, and in a relation's own table, where [Schema.Derivations] has it.
func (s *Schema) Facts(r compiler.Relation, object string, subjects ...string) string {
	if r >= 0 && s.isSpelled(r) && !s.isPacked() {
		return s.scan(r, object, subjects, ", -1")
	}
	return s.scan(r, object, subjects, ", coalesce(rule, -1)")
}

func (s *Schema) scan(r compiler.Relation, object string, subjects []string, more string) string {
	subjects = slices.DeleteFunc(slices.Clone(subjects), func(name string) bool { return name == "" })
	var parts []string
	for _, h := range s.locationsOf(r) {
		if s.isSpelled(r) {
			parts = append(parts, s.rowsIn(h, object, subjects).Select(s.scanColumns(h, cmp.Or(h.relation, expr.Int(r)))+more))
		} else {
			parts = append(parts, s.numberedRows(h, object, subjects).Select("f.relation, s.text, "+numberedObject(h, "NULL")+", f.asserted"+more))
		}
	}
	return strings.Join(parts, " UNION ALL ")
}

// Scan is [Schema.Facts] for at most one subject, and without the rule.
//
// Deprecated: use [Schema.Facts].
func (s *Schema) Scan(r compiler.Relation, subject, object string) string {
	return s.scan(r, object, []string{subject}, "")
}

// ScanPacked is Scan for all the relations of the packed layout.
//
// Deprecated: use [Schema.Facts].
func (s *Schema) ScanPacked(subject string) string { return s.Scan(-1, subject, "") }

// Exceeds returns a query that gives a row if a relation, as [Schema.Facts] takes it, has more than so many.
func (s *Schema) Exceeds(r compiler.Relation, rows int) string {
	var parts []string
	for i, h := range s.locationsOf(r) {
		parts = append(parts, "SELECT 1 FROM ("+s.rowsIn(h, "", nil).Select("1 AS found")+" LIMIT 1 OFFSET "+expr.Int(rows)+") t"+expr.Int(i))
	}
	return strings.Join(parts, " UNION ALL ")
}

// Derivations returns a query for the subject, object, datatype, lang and rule of a relation's log entries in the layout tables.
func (s *Schema) Derivations(r compiler.Relation, subjects ...string) string {
	if !s.rough {
		h := sharedLocation(s.Program.Predicate(r).IsClass(), expr.Int(r))
		return s.numberedRows(h, "", subjects).And("f.asserted = 0", "f.rule IS NOT NULL").Select("s.text, " + numberedObject(h, "''") + ", f.rule")
	}
	return s.rowsIn(location{table: logTable, relation: expr.Int(r)}, "", subjects).Select("subject, object, datatype, lang, rule")
}

func (s speller) scanColumns(h location, relation string) string {
	object := "object, datatype, lang"
	if s.hasLongColumn(h) {
		object = s.row(h, "")[1].text + ", datatype, lang"
	}
	switch h.objects {
	case compiler.None:
		object = "NULL, '', ''"
	case compiler.Individuals:
		object = "object, '', ''"
	default:
	}
	return expr.List([]string{relation, h.subject(), object, "asserted"})
}

// Logged returns a query for the object, datatype, lang and rule of a subject's log entries in a relation.
func (s *Schema) Logged(r compiler.Relation, subject string) string {
	if !s.rough {
		h := sharedLocation(s.Program.Predicate(r).IsClass(), expr.Int(r))
		return s.numberedRows(h, "", []string{subject}).And("f.asserted = 0", "f.rule IS NOT NULL").Select(numberedObject(h, "''") + ", f.rule")
	}
	h := s.spelledLocation(r)
	if h.relation == "" {
		return "SELECT object, datatype, lang, rule FROM ontodb_derivation WHERE relation = " + expr.Int(r) + " AND subject = " + s.dialect.Text(subject)
	}
	columns := "object, datatype, lang, rule"
	if h.objects == compiler.None {
		columns = "'', '', '', rule"
	}
	return s.rowsIn(h, "", []string{subject}).And("asserted = 0", "rule IS NOT NULL").Select(columns)
}

// Count returns a query for the relation and the numbers of rows, asserted rows and NULL rows. Packed relations share one.
func (s *Schema) Count(r compiler.Relation) string {
	h := s.locationsOf(r)[0]
	nulls := "0"
	switch {
	case h.nullable && s.isSpelled(r):
		nulls = "count(*) - count(object)"
	case h.nullable:
		nulls = "count(CASE object WHEN " + expr.Int(dictsql.NullObject) + " THEN 1 END)"
	}
	counts := ", count(*), coalesce(sum(asserted), 0), " + nulls + " FROM " + s.dialect.Name(h.table)
	switch {
	case s.isPacked():
		return "SELECT relation" + counts + " GROUP BY relation"
	case h.relation != "":
		counts += " WHERE relation = " + h.relation
	}
	return "SELECT " + expr.Int(r) + counts
}

// naming returns the conditions for some stored facts of one relation: in their table, and in the log of the layout tables.
func (s *Schema) naming(r compiler.Relation, rows []Row) (facts, logged string) {
	h := s.spelledLocation(r)
	if h.objects == compiler.None {
		subjects := make([]string, len(rows))
		for i, row := range rows {
			subjects[i] = row.Subject
		}
		return expr.And(s.rowsIn(h, "", subjects).Where...), expr.And("relation = "+expr.Int(r), s.Dialect.In("subject", subjects))
	}
	var inTable, inLog []string
	entry := value{objects: compiler.Either, text: "object", datatype: "datatype", lang: "lang"}
	for _, row := range rows {
		f := fact{individual(s.dialect.Text(row.Subject)), s.constant(*row.Object)}
		inTable = append(inTable, expr.And(s.find(h, f).Where...))
		inLog = append(inLog, expr.And("relation = "+expr.Int(r), "subject = "+f[0].text, s.same(entry, f[1])))
	}
	return expr.Or(inTable...), expr.Or(inLog...)
}

// Assert returns the statements that mark stored facts of one relation as asserted, with the triggers off.
func (s *Schema) Assert(r compiler.Relation, rows []Row) (statements []string) {
	if s.isNumbered() {
		statements = append(statements, "UPDATE "+s.numberedTable(r)+" SET asserted = 1, step = NULL, rule = NULL WHERE "+s.numberedNaming(r, rows))
	}
	if !s.isSpelled(r) {
		return statements
	}
	facts, logged := s.naming(r, rows)
	statements = append(statements, "UPDATE "+s.dialect.Name(s.spelledLocation(r).table)+" SET asserted = 1 WHERE "+facts)
	if s.hasLogTable() {
		statements = append(statements, "DELETE FROM "+logTable+" WHERE "+logged)
	}
	return statements
}

// Erase returns the statements that delete stored facts and their log, with the triggers off.
// Rows are indexed by relation. Where emptied says so, a relation's table is new, and only its log is left.
func (s *Schema) Erase(rows [][]Row, emptied func(compiler.Relation) bool) []string {
	var statements []string
	// Packed relations share a table, and the others a log, so a statement serves several.
	pending, sizes := map[string][]string{}, map[string]int{}
	flush := func(table string) {
		if len(pending[table]) > 0 {
			statements = append(statements, "DELETE FROM "+s.dialect.Name(table)+" WHERE "+expr.Or(pending[table]...))
		}
		pending[table], sizes[table] = nil, 0
	}
	add := func(table, condition string, size int) {
		pending[table], sizes[table] = append(pending[table], condition), sizes[table]+size
		if sizes[table] >= keysPerStatement {
			flush(table)
		}
	}
	for r := range compiler.Relation(len(rows)) {
		if len(rows[r]) == 0 {
			continue
		}
		if emptied(r) {
			if s.hasLogTable() {
				add(logTable, "relation = "+expr.Int(r), 1)
			} else if s.isNumbered() {
				add(s.numberedTable(r), "relation = "+expr.Int(r), 1)
			}
			continue
		}
		for chunk := range slices.Chunk(rows[r], keysPerStatement) {
			if s.isNumbered() {
				add(s.numberedTable(r), s.numberedNaming(r, chunk), len(chunk))
			}
			if !s.isSpelled(r) {
				continue
			}
			facts, logged := s.naming(r, chunk)
			add(s.spelledLocation(r).table, facts, len(chunk))
			if s.hasLogTable() {
				add(logTable, logged, len(chunk))
			}
		}
	}
	for _, table := range slices.Sorted(maps.Keys(pending)) {
		flush(table)
	}
	return statements
}

// DropNulls returns the statement that removes some subjects' NULL rows, with the triggers off.
// In format 3 a relation with a table of its own has each twice, and the statement of [Schema.OwnTables] must run too.
func (s *Schema) DropNulls(r compiler.Relation, subjects []string) string {
	if s.isNumbered() {
		return "DELETE FROM " + linkTable + " WHERE relation = " + expr.Int(r) + " AND " + s.namedIn("subject", subjects) + " AND object = " + expr.Int(dictsql.NullObject)
	}
	q := s.rowsIn(s.spelledLocation(r), "", subjects).And("object IS NULL")
	return "DELETE FROM " + q.From + expr.Where(q.Where)
}

// Change returns the statement that records a change, made now.
func (d Dialect) Change(change int64, kind string, program int) string {
	return "INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (" + expr.List([]string{expr.Int(change), d.Text(kind), d.implementation().Now(), expr.Int(program)}) + ")"
}

// EvidenceText returns an expression for a row of ontodb_evidence as one text: gene, negated,
// term and the [EvidenceColumns] but for the date, with tabs between, which no cell of a line holds.
//
// Deprecated: only formats 1 and 2 have those columns there. In any format, ontodb_annotation has them, with the term by its name.
func EvidenceText() string {
	columns := slices.DeleteFunc(slices.Clone(EvidenceColumns), func(column string) bool { return column == "date" })
	return "concat_ws('\t', gene, negated, term, " + expr.List(columns) + ")"
}
