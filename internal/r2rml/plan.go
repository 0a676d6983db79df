package r2rml

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/relational"
)

// scan is one query, and what each of its rows gives.
type scan struct {
	query string
	// line is that of the logical table, or of the reference if the query is a join.
	line int
	// table, columns and key name a row. The key holds places in it, and may be empty.
	table   string
	columns []relational.Column
	key     []int
	// hasKey says that the key is the table's own.
	hasKey bool

	subject boundTerm
	outputs []output
	isJoin  bool
}

// output is the triples of each predicate with each object, in each graph.
type output struct{ predicates, objects, graphs []boundTerm }

// boundTerm is a term map with the places of its columns in a row.
type boundTerm struct {
	*termMap
	places []int
}

// plan returns a scan for each triples map, and one for each reference that needs a join. It reports a fault of each map.
func (m *Mapping) plan(db *relational.Snapshot) ([]*scan, error) {
	catalog, err := db.Tables()
	if err != nil {
		return nil, err
	}
	b := &binder{Mapping: m, db: db, catalog: catalog, tables: map[*triplesMap]*boundTable{}}
	var faults []error
	for _, t := range m.maps {
		b.tables[t], err = b.bindTable(t)
		faults = appendNew(faults, err)
	}
	if len(faults) > 0 {
		return nil, errors.Join(faults...)
	}
	var scans []*scan
	for _, t := range m.maps {
		own, err := b.scans(t)
		scans, faults = append(scans, own...), appendNew(faults, err)
	}
	return scans, errors.Join(faults...)
}

func appendNew(faults []error, err error) []error {
	if err == nil || slices.ContainsFunc(faults, func(known error) bool { return known.Error() == err.Error() }) {
		return faults
	}
	return append(faults, err)
}

func (b *binder) scans(m *triplesMap) ([]*scan, error) {
	table := b.tables[m]
	q := &selection{binder: b}
	child := side{"child", table}
	if table.query != "" {
		// The user's query runs as it is written, so its columns come first and in order.
		for _, column := range table.columns {
			q.selected, q.columns = append(q.selected, q.spell(child, column.Name)), append(q.columns, column)
		}
	}
	rows := q.newScan(m, child)
	var joins []*scan
	for _, property := range m.properties {
		out := q.output(m, property, child)
		out.objects = q.terms(child, property.objects)
		for _, ref := range property.references {
			if len(ref.conditions) == 0 {
				out.objects = append(out.objects, q.sameRow(child, ref))
				continue
			}
			join, err := b.join(m, property, ref)
			joins, q.err = append(joins, join), cmp.Or(q.err, err)
		}
		if len(out.objects) > 0 {
			rows.outputs = append(rows.outputs, out)
		}
	}
	rows.query, rows.columns = cmp.Or(table.query, q.sql(table.from+" child")), q.columns
	if len(rows.outputs) == 0 {
		return joins, q.err
	}
	return append([]*scan{rows}, joins...), q.err
}

// join makes what R2RML calls the joint SQL query of a reference.
func (b *binder) join(m *triplesMap, property predicateObjectMap, ref reference) (*scan, error) {
	q := &selection{binder: b}
	child, parent := side{"child", b.tables[m]}, side{"parent", b.tables[ref.parent]}
	s := q.newScan(m, child)
	out := q.output(m, property, child)
	out.objects = []boundTerm{q.term(parent, &ref.parent.subject)}
	var conditions []string
	for _, c := range ref.conditions {
		conditions = append(conditions, q.spell(child, q.find(child, c.child))+" = "+q.spell(parent, q.find(parent, c.parent)))
	}
	s.query = q.sql(child.from + " child JOIN " + parent.from + " parent ON " + strings.Join(conditions, " AND "))
	s.line, s.columns, s.outputs, s.isJoin = ref.line, q.columns, []output{out}, true
	return s, q.err
}

// side is a table under its alias in a query.
type side struct {
	alias string
	*boundTable
}

// selection gathers the columns that a query must return. After a fault it goes on, and err holds the first.
type selection struct {
	binder   *binder
	selected []string
	columns  []relational.Column
	err      error
}

func (q *selection) sql(from string) string {
	return "SELECT " + cmp.Or(strings.Join(q.selected, ", "), "1") + " FROM " + from
}

func (q *selection) spell(s side, column string) string {
	return s.alias + "." + q.binder.db.Quote(column)
}

func (q *selection) find(s side, id identifier) string {
	name, err := q.binder.column(s.boundTable, id)
	q.err = cmp.Or(q.err, err)
	return name
}

// place returns where a row has a column, which is selected from now on.
func (q *selection) place(s side, column string) int {
	spelled := q.spell(s, column)
	if !slices.Contains(q.selected, spelled) {
		q.selected, q.columns = append(q.selected, spelled), append(q.columns, relational.Column{Name: column})
	}
	return slices.Index(q.selected, spelled)
}

func (q *selection) term(s side, m *termMap) boundTerm {
	bound := boundTerm{termMap: m}
	for _, id := range m.template.columns {
		bound.places = append(bound.places, q.place(s, q.find(s, id)))
	}
	return bound
}

func (q *selection) terms(s side, maps []termMap) (bound []boundTerm) {
	for i := range maps {
		bound = append(bound, q.term(s, &maps[i]))
	}
	return bound
}

// newScan selects the subject and the key. A row without a key is named by the columns of its subject.
func (q *selection) newScan(m *triplesMap, child side) *scan {
	const longestKey = 6
	s := &scan{line: child.line, table: child.label, hasKey: len(child.key) > 0, subject: q.term(child, &m.subject)}
	for _, column := range child.key {
		s.key = append(s.key, q.place(child, column))
	}
	if len(s.key) == 0 {
		s.key = slices.Compact(slices.Clone(s.subject.places[:min(len(s.subject.places), longestKey)]))
	}
	return s
}

// output selects all of a predicate-object map but its objects.
func (q *selection) output(m *triplesMap, property predicateObjectMap, child side) output {
	return output{predicates: q.terms(child, property.predicates), graphs: q.terms(child, slices.Concat(m.graphs, property.graphs))}
}

// sameRow selects the object of a reference that has no join condition.
func (q *selection) sameRow(child side, ref reference) boundTerm {
	parent := q.binder.tables[ref.parent]
	if !slices.Equal(strings.Fields(parent.from), strings.Fields(child.from)) && q.err == nil {
		q.err = diag.At(q.binder.at(ref.line), diag.Input, "the parent triples map has another logical table, and nothing joins the two").
			Fix(`add rr:joinCondition [ rr:child "COLUMN" ; rr:parent "COLUMN" ]`)
	}
	return q.term(child, &ref.parent.subject)
}
