package sqlgen

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// rowsOf returns a relation's rows, narrowed to a subject and an individual as object where those are not empty.
func (s *Schema) rowsOf(r compiler.Relation, subject, object string) expr.Query {
	if subject == "" {
		return s.rowsIn(s.layout.location(r), object, nil)
	}
	return s.rowsIn(s.layout.location(r), object, []string{subject})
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
		return []location{packedLocation(true, anyRelation), packedLocation(false, anyRelation)}
	}
	return []location{s.layout.location(r)}
}

// Facts returns a query for the relation, subject, object, datatype, lang, asserted and logged rule of a relation's
// rows. The object narrows it unless it is empty, and so do the subjects. A relation of -1 is all those of the packed
// layout. The rule is -1 where there is none, and in the layout tables, where [Schema.Derivations] has it.
func (s *Schema) Facts(r compiler.Relation, object string, subjects ...string) string {
	rule := ", -1"
	if s.Program.Options.Layout == compiler.Packed {
		rule = ", coalesce(rule, -1)"
	}
	return s.scan(r, object, subjects, rule)
}

func (s *Schema) scan(r compiler.Relation, object string, subjects []string, more string) string {
	var parts []string
	for _, h := range s.locationsOf(r) {
		parts = append(parts,
			s.rowsIn(h, object, slices.DeleteFunc(slices.Clone(subjects), func(name string) bool { return name == "" })).Select(s.scanColumns(h, cmp.Or(h.relation, expr.Int(r)))+more))
	}
	return strings.Join(parts, " UNION ALL ")
}

// Scan is [Schema.Facts] for at most one subject, and without the rule.
func (s *Schema) Scan(r compiler.Relation, subject, object string) string {
	return s.scan(r, object, []string{subject}, "")
}

// ScanPacked is Scan for all the relations of the packed layout.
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
	return s.rowsIn(location{table: "ontodb_derivation", relation: expr.Int(r)}, "", subjects).Select("subject, object, datatype, lang, rule")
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
	h := s.layout.location(r)
	if h.relation == "" {
		return "SELECT object, datatype, lang, rule FROM ontodb_derivation WHERE relation = " + expr.Int(r) + " AND subject = " + s.dialect.Text(subject)
	}
	columns := "object, datatype, lang, rule"
	if h.objects == compiler.None {
		columns = "'', '', '', rule"
	}
	return s.rowsOf(r, subject, "").And("asserted = 0", "rule IS NOT NULL").Select(columns)
}

// Count returns a query for the relation and the numbers of rows, asserted rows and NULL rows. Packed relations share one.
func (s *Schema) Count(r compiler.Relation) string {
	h := s.layout.location(r)
	nulls := "0"
	if h.nullable {
		nulls = "count(*) - count(object)"
	}
	counts := ", count(*), coalesce(sum(asserted), 0), " + nulls + " FROM " + s.dialect.Name(h.table)
	if h.relation != "" {
		return "SELECT relation" + counts + " GROUP BY relation"
	}
	return "SELECT " + expr.Int(r) + counts
}

// naming returns the conditions for some stored facts of one relation: in their table, and in the log of the layout tables.
func (s *Schema) naming(r compiler.Relation, rows []Row) (facts, logged string) {
	h := s.layout.location(r)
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
func (s *Schema) Assert(r compiler.Relation, rows []Row) []string {
	h := s.layout.location(r)
	facts, logged := s.naming(r, rows)
	statements := []string{"UPDATE " + s.dialect.Name(h.table) + " SET asserted = 1 WHERE " + facts}
	if h.relation == "" {
		statements = append(statements, "DELETE FROM ontodb_derivation WHERE "+logged)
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
		h := s.layout.location(r)
		if emptied(r) {
			if h.relation == "" {
				add("ontodb_derivation", "relation = "+expr.Int(r), 1)
			}
			continue
		}
		for chunk := range slices.Chunk(rows[r], keysPerStatement) {
			facts, logged := s.naming(r, chunk)
			add(h.table, facts, len(chunk))
			if h.relation == "" {
				add("ontodb_derivation", logged, len(chunk))
			}
		}
	}
	for _, table := range slices.Sorted(maps.Keys(pending)) {
		flush(table)
	}
	return statements
}

// DropNulls returns the statement that removes some subjects' NULL rows, with the triggers off.
func (s *Schema) DropNulls(r compiler.Relation, subjects []string) string {
	q := s.rowsIn(s.layout.location(r), "", subjects).And("object IS NULL")
	return "DELETE FROM " + q.From + expr.Where(q.Where)
}

// Change returns the statement that records a change, made now.
func (d Dialect) Change(change int64, kind string, program int) string {
	return "INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (" + expr.List([]string{expr.Int(change), d.Text(kind), d.implementation().Now(), expr.Int(program)}) + ")"
}

// EvidenceText returns an expression for a row of ontodb_evidence as one text: gene, negated,
// term and the [EvidenceColumns] but for the date, with tabs between, which no cell of a line holds.
func EvidenceText() string {
	columns := slices.DeleteFunc(slices.Clone(EvidenceColumns), func(column string) bool { return column == "date" })
	return "concat_ws('\t', gene, negated, term, " + expr.List(columns) + ")"
}
