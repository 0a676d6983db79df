package sqlgen

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// In the layout tables, what has changed among the numbered facts is copied to the tables of their
// relations, a row at a time. A parent comes before the child whose foreign key points at it, and goes after it.

// depthTable lists the relations that have a table, with what [tables.measureDepths] gives.
const depthTable = "ontodb_depth"

// What is done to a copy.
const (
	copyInsert = "1"
	copyUpdate = "2"
	copyDelete = "3"
)

var (
	copyColumns = plan.Columns(plan.IntColumn, "relation", "action", "subject", "spelling", "asserted")
	rowColumns  = slices.Concat(copyColumns[:2], spelledColumns[1:], plan.Columns(plan.TextColumn, "object_key"), copyColumns[4:])
)

// copying returns the statement, if the layout needs one, that does something to a fact's row in its own table.
func (s *Schema) copying(action, relation string, f fact, asserted string) []plan.Action {
	if !s.hasTables() {
		return nil
	}
	return plan.Do(plan.Invoke("copy", relation, action, f[0].node, f[1].spelling, asserted))
}

// copyingAll is [Schema.copying] for some rows called w, in an order of the row d of their depth.
func (s *Schema) copyingAll(action string, rows expr.Query, asserted, order string) []plan.Action {
	if !s.hasTables() {
		return nil
	}
	return plan.Do(plan.ForEach{
		Routine: "ontodb_copy", Params: copyColumns, Values: []string{"w.relation", action, "w.subject", "w.spelling", asserted},
		Rows: s.joined(rows, depthTable+" d", "d.relation = w.relation"), Order: order,
	})
}

// copyingWork inserts the new facts that meet some conditions, which are about their relation and its depth.
func (s *Schema) copyingWork(conditions ...string) []plan.Action {
	if s.hasTables() && s.takesSets() {
		return plan.Do(s.copyingSets(conditions))
	}
	return s.copyingAll(copyInsert, s.work(conditions...), s.workAsserted(), "d.depth, w.round")
}

// workAsserted is the column asserted for the copy of a new fact called w.
func (s *Schema) workAsserted() string {
	asserted := s.dialect.Flag("w.rule IS NULL")
	if s.shapes.hasTransitivity {
		// Of two links that are told together, one may first have been inferred from the other.
		asserted = "coalesce((" + s.dialect.Locking(s.stored("w.relation", factIn("w", 2), 2).Select("f.asserted")) + "), " + asserted + ")"
	}
	return asserted
}

// copyingLosses deletes the facts that are gone, but for the row that a client's DELETE or UPDATE has in hand, and those that it still points at.
func (s *Schema) copyingLosses(gone expr.Query) []plan.Action {
	other := "w.stated = 0"
	if !s.dialect.ChecksKeysLast() {
		other = expr.And(other, expr.Not(s.outlastsUpdate()))
	}
	return s.copyingAll(copyDelete, gone.And(expr.Or(s.get(scope)+" = "+wholeScope, other)), "0", "d.depth DESC")
}

// keyIn returns the key by which a table finds the object whose node goes by an alias.
func (t *tables) keyIn(alias string) string {
	d, v := t.dialect, value{}.inRow(alias)
	if !d.StoresKeys() {
		return "CASE WHEN " + alias + ".number IS NOT NULL THEN " + d.NumberKey(v.literal()) + " END"
	}
	plain := d.KeyOfText(d.Concat(v.datatype, "'@'", v.lang, "':'", v.text))
	return "coalesce(" + dialect.If(alias+".object_key = ''", plain, alias+".object_key") + ", '')"
}

func (t *tables) planCopying() {
	p := t.dialect.Param
	rows := []plan.Switch{
		{Name: "ontodb_insert_row", Comment: "Inserts a fact into the table of its relation."},
		{Name: "ontodb_update_row", Comment: "Says whether a fact in the table of its relation is asserted."},
		{Name: "ontodb_delete_row", Comment: "Deletes a fact from the table of its relation."},
	}
	actions := []string{copyInsert, copyUpdate, copyDelete}
	// A server opens a table once for each procedure that names it, so there all three are one.
	whole := plan.Switch{Name: "ontodb_write_row", Comment: "Inserts, updates or deletes a fact in the table of its relation.", Params: rowColumns}
	for _, r := range slices.Sorted(maps.Keys(t.depths())) {
		var all []plan.Action
		for i, body := range t.rowStatements(r) {
			rows[i].Cases = append(rows[i].Cases, plan.Case{Key: int(r), Body: body})
			all = append(all, plan.When(p("action")+" = "+actions[i], body...)...)
		}
		whole.Cases = append(whole.Cases, plan.Case{Key: int(r), Comment: t.Program.Name(r), Body: all})
	}
	nodes := t.joined(expr.Query{From: nodeTable + " s", Where: []string{"s.id = " + p("subject")}}, nodeTable+" o", "o.id = "+p("spelling"))
	write := func(routine string) plan.Action {
		values := []string{p("relation"), p("action"), "s.text", "o.text", "o.datatype", "o.lang", t.keyIn("o"), p("asserted")}
		return plan.ForEach{Routine: routine, Params: rowColumns, Values: values, Rows: nodes, FirstOnly: true}
	}
	spell := plan.Routine{Name: "ontodb_copy", Comment: "Spells a fact for the table of its relation.", Params: copyColumns}
	if t.dialect.OpensTables() {
		t.addSwitch(whole)
		spell.Body = plan.Do(write(whole.Name))
	} else {
		for i, one := range rows {
			one.Params, one.Short = rowColumns, true
			t.addSwitch(one)
			spell.Body = append(spell.Body, plan.When(p("action")+" = "+actions[i], write(one.Name))...)
		}
	}
	t.addRoutine(spell)
}

// rowStatements returns what inserts, updates and deletes a routine's fact in a relation's table.
func (t *tables) rowStatements(r compiler.Relation) [3][]plan.Action {
	d, h := t.dialect, t.location(r)
	table, asserted := d.Name(h.table), d.Param("asserted")
	_, f := t.givenSpelled()
	f[1].key = d.Param("object_key")
	row := []string{h.subject() + " = " + f[0].text}
	switch {
	case h.objects == compiler.None:
	case t.keyed(h):
		row = append(row, "object_key = "+f[1].key)
	case isNumeric(h.objects):
		row = append(row, expr.Not(d.Differ(t.row(h, "")[1].key, f[1].key)))
	case hasLiterals(h.objects):
		row = append(row, expr.Or("object IS NULL AND "+f[1].text+" IS NULL", expr.And("object = "+f[1].text, "datatype = "+f[1].datatype, "lang = "+f[1].lang)))
	case h.nullable:
		row = append(row, expr.Not(d.Differ("object", f[1].text)))
	default:
		row = append(row, "object = "+f[1].text)
	}
	return [3][]plan.Action{
		append(t.checkingColumn(r, f[1], expr.Query{}), t.insertion(h, f, asserted)),
		plan.Do(plan.Update{Table: table, Set: "asserted = " + asserted, Where: row}),
		plan.Do(plan.Delete{Table: table, Where: row}),
	}
}

// checkingColumn refuses an object, of some rows if there are any, that the numeric column of a relation cannot hold.
func (t *tables) checkingColumn(r compiler.Relation, object value, rows expr.Query) []plan.Action {
	if !isNumeric(t.location(r).objects) {
		return nil
	}
	column := compiler.Range{Datatype: t.Program.Predicate(r).Datatype}
	return plan.When(t.exists(rows.And(object.text+" IS NOT NULL", expr.Not(t.inRange(object, column)))),
		plan.Refuse{Code: plan.Datatype, Message: clipName(t.Program.Name(r)) + "(x, y) is outside " + column.Datatype})
}

// tableDepths compares the rows of [depthTable].
func (c *catalogChange) tableDepths() {
	depthsOf := func(s *Schema) map[compiler.Relation]int {
		if t, separate := s.layout.(*tables); separate {
			return t.depths()
		}
		return nil
	}
	before, now := depthsOf(c.earlier), depthsOf(c.Schema)
	var gone []string
	for _, r := range slices.Sorted(maps.Keys(before)) {
		if depth, stays := now[r]; !stays || depth != before[r] {
			gone = append(gone, "relation = "+expr.Int(r))
		}
	}
	c.delete(depthTable, gone)
	c.writes = append(c.writes, func(w Rows) {
		w.Begin(depthTable, "relation", "depth")
		for _, r := range slices.Sorted(maps.Keys(now)) {
			if depth, was := before[r]; !was || depth != now[r] {
				w.Int(int64(r))
				w.Int(int64(now[r]))
			}
		}
	})
}
