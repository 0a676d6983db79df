package sqlgen

import (
	"github.com/ontodb/ontodb/compiler"
)

// rowsOf returns a relation's rows, narrowed to a subject and an individual as object where those are not empty.
func (s *Schema) rowsOf(r compiler.Relation, subject, object string) query {
	h := s.layout.home(r)
	q := query{from: s.dialect.name(h.table)}
	if h.relation != "" {
		q = q.and("relation = " + h.relation)
	}
	if subject != "" {
		q = q.and(h.subject() + " = " + s.dialect.text(subject))
	}
	if object != "" {
		q = q.and("object = " + s.dialect.text(object))
	}
	return q
}

// Scan returns a query for the relation, subject, object, datatype, lang and asserted
// of a relation's rows. The subject and the object narrow it unless they are empty.
func (s *Schema) Scan(r compiler.Relation, subject, object string) string {
	return s.rowsOf(r, subject, object).selecting(scanColumns(s.layout.home(r), number(r)))
}

// ScanPacked is Scan for all the relations of the packed layout.
func (s *Schema) ScanPacked(subject string) string {
	var parts []string
	for _, class := range []bool{true, false} {
		h := packedHome(class, "relation")
		q := query{from: h.table}
		if subject != "" {
			q = q.and("subject = " + s.dialect.text(subject))
		}
		parts = append(parts, q.selecting(scanColumns(h, "relation")))
	}
	return parts[0] + " UNION ALL " + parts[1]
}

func scanColumns(h home, relation string) string {
	object := "object, datatype, lang"
	switch h.objects {
	case compiler.None:
		object = "NULL, '', ''"
	case compiler.Individuals:
		object = "object, '', ''"
	default:
	}
	return list([]string{relation, h.subject(), object, "asserted"})
}

// Logged returns a query for the object, datatype, lang and rule of a subject's log entries in a relation.
func (s *Schema) Logged(r compiler.Relation, subject string) string {
	h := s.layout.home(r)
	if h.relation == "" {
		return "SELECT object, datatype, lang, rule FROM ontodb_derivation WHERE relation = " + number(r) + " AND subject = " + s.dialect.text(subject)
	}
	columns := "object, datatype, lang, rule"
	if h.objects == compiler.None {
		columns = "'', '', '', rule"
	}
	return s.rowsOf(r, subject, "").and("asserted = 0", "rule IS NOT NULL").selecting(columns)
}

// Count returns a query for the relation and the numbers of rows, asserted rows and NULL rows. Packed relations share one.
func (s *Schema) Count(r compiler.Relation) string {
	h := s.layout.home(r)
	nulls := "0"
	if h.nullable {
		nulls = "count(*) - count(object)"
	}
	counts := ", count(*), coalesce(sum(asserted), 0), " + nulls + " FROM " + s.dialect.name(h.table)
	if h.relation != "" {
		return "SELECT relation" + counts + " GROUP BY relation"
	}
	return "SELECT " + number(r) + counts
}

// Assert returns the statements that mark stored facts of one relation as asserted, with the triggers off.
func (s *Schema) Assert(r compiler.Relation, rows []Row) []string {
	h := s.layout.home(r)
	table := s.dialect.name(h.table)
	var facts, logged []string
	for _, row := range rows {
		f := fact{individual(s.dialect.text(row.Subject)), noValue}
		entry := noValue
		if row.Object != nil {
			f[1], entry = s.constant(*row.Object), value{objects: compiler.Either, text: "object", datatype: "datatype", lang: "lang"}
		}
		facts = append(facts, and(s.find(h, f).where...))
		logged = append(logged, and("relation = "+number(r), "subject = "+f[0].text, s.same(entry, f[1])))
	}
	statements := []string{"UPDATE " + table + " SET asserted = 1 WHERE " + or(facts...)}
	if h.relation == "" {
		statements = append(statements, "DELETE FROM ontodb_derivation WHERE "+or(logged...))
	}
	return statements
}

// DropNulls returns the statement that removes some subjects' NULL rows, with the triggers off.
func (s *Schema) DropNulls(r compiler.Relation, subjects []string) string {
	quoted := make([]string, len(subjects))
	for i, subject := range subjects {
		quoted[i] = s.dialect.text(subject)
	}
	q := s.rowsOf(r, "", "").and("subject IN ("+list(quoted)+")", "object IS NULL")
	return "DELETE FROM " + q.from + whereClause(q.where)
}

// Change returns the statement that records a change, made now.
func (d Dialect) Change(change int64, kind string, program int) string {
	return "INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (" + list([]string{number(change), d.Text(kind), d.implementation().now(), number(program)}) + ")"
}
