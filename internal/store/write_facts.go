package store

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// Every fact is a row of one of these tables. In the layout tables most are also in a table of their relation.
const (
	memberTable = "ontodb_member"
	linkTable   = "ontodb_link"
)

func sharedTable(p *compiler.Program, r compiler.Relation) string {
	if p.Predicate(r).IsClass() {
		return memberTable
	}
	return linkTable
}

// writeFacts writes the facts with their log, and moves the step counter on.
func (w *writer) writeFacts(rows sqlgen.Rows) {
	steps, logged := w.numberSteps()
	triple := func(i int32) reason.Triple { return w.factAt(i).Triple }
	groups := w.grouped(len(steps), triple)
	for _, table := range []string{memberTable, linkTable} {
		for r, group := range groups {
			if len(group) > 0 && sharedTable(w.schema.Program, compiler.Relation(r)) == table {
				w.sort(group, triple)
				w.writeShared(rows, table, group, steps)
				w.advance(len(group))
			}
		}
	}
	own := w.schema.OwnTables()
	for r, group := range groups {
		if len(group) > 0 && !w.sharedOnly && own.HasTable(compiler.Relation(r)) {
			w.writeOwn(own.FactWriter(rows, compiler.Relation(r)), group)
		}
	}
	w.step += int64(logged)
}

// factAt indexes the delta's facts, and after them its new NULL rows.
func (w *writer) factAt(i int32) Fact {
	if int(i) < len(w.Facts) {
		return w.Facts[i]
	}
	return Fact{Triple: w.NewNulls[int(i)-len(w.Facts)]}
}

// numberSteps counts the inferences from 1, by the indexes of [writer.factAt]. A row that is not logged has 0.
func (w *writer) numberSteps() (steps []int32, logged int32) {
	steps = make([]int32, len(w.Facts)+len(w.NewNulls))
	if w.schema.Program.Options.NoLog {
		return steps, 0
	}
	for i, f := range w.Facts {
		if !f.Asserted() {
			logged++
			steps[i] = logged
		}
	}
	return steps, logged
}

// factsPerFetch is how many facts are fetched at a time. A group's facts are
// all over memory, and in a short loop the processor fetches many at once.
const factsPerFetch = 64

// writeShared writes one relation's facts to [memberTable] or [linkTable].
func (w *writer) writeShared(rows sqlgen.Rows, table string, group []place, steps []int32) {
	columns := []string{"relation", "subject", "asserted", "step", "rule"}
	isLink := table == linkTable
	if isLink {
		columns = append(columns, "object", "spelling")
	}
	rows.Begin(table, columns...)
	var facts [factsPerFetch]Fact
	var stepOf [factsPerFetch]int32
	for chunk := range slices.Chunk(group, factsPerFetch) {
		for n, p := range chunk {
			facts[n], stepOf[n] = w.factAt(p.index()), steps[p.index()]
		}
		for n, p := range chunk {
			f := facts[n]
			rows.Int(int64(f.Relation))
			rows.Int(int64(p.subject()))
			rows.Int(flag(f.Asserted()))
			if stepOf[n] > 0 {
				rows.Int(w.step + int64(stepOf[n]))
				rows.Int(int64(f.Rule))
			} else {
				rows.Null()
				rows.Null()
			}
			switch {
			case !isLink:
			case f.Object == reason.None:
				rows.Int(dictsql.NullObject)
				rows.Int(dictsql.NullObject)
			default:
				rows.Int(int64(w.nodes.value(f.Object)))
				rows.Int(int64(w.nodes.id(f.Object)))
			}
		}
	}
}

// writeOwn spells one relation's facts for its own table.
func (w *writer) writeOwn(write func(sqlgen.Row), group []place) {
	var object compiler.Value
	var facts [factsPerFetch]Fact
	for chunk := range slices.Chunk(group, factsPerFetch) {
		for n, p := range chunk {
			facts[n] = w.factAt(p.index())
		}
		for _, f := range facts[:len(chunk)] {
			row := sqlgen.Row{Subject: w.Terms.Value(f.Subject).Text, Asserted: f.Asserted()}
			if f.Object != reason.None {
				object = w.Terms.Value(f.Object)
				row.Object = &object
			}
			write(row)
		}
	}
}

// rowsPerUpdate bounds the statements that name stored rows one by one.
const rowsPerUpdate = 100

// factKey is the key of a row of [memberTable] or [linkTable].
type factKey struct {
	relation        compiler.Relation
	subject, object nodeID
}

// sharedStatements returns the statements that do something to the rows of some facts or NULL rows in
// [memberTable] and [linkTable]. Verb gives the start of a statement on one of those.
func (d *dictionary) sharedStatements(p *compiler.Program, facts []reason.Triple, verb func(table string) string) (statements []string) {
	ends := newTermSet(d.terms)
	for _, t := range facts {
		ends.addEnds(t)
	}
	d.lookUp(ends.list...)
	keys := map[string][]factKey{}
	for _, t := range facts {
		table, key := sharedTable(p, t.Relation), factKey{t.Relation, d.id(t.Subject), d.value(t.Object)}
		if table == linkTable && t.Object == reason.None {
			key.object = dictsql.NullObject
		}
		keys[table] = append(keys[table], key)
	}
	for _, table := range []string{memberTable, linkTable} {
		slices.SortFunc(keys[table], compareKeys)
		for _, condition := range keyConditions(keys[table]) {
			statements = append(statements, verb(table)+" WHERE "+condition)
		}
	}
	return statements
}

// keyConditions names sorted rows in a few conditions. Rows that differ only in the last column of their key share a list.
func keyConditions(keys []factKey) (conditions []string) {
	var alternatives []string
	size := 0
	for len(keys) > 0 {
		first := keys[0]
		isClass := first.object == dictsql.NoObject
		var ids []nodeID
		for len(keys) > 0 && len(ids) < namesPerQuery && keys[0].relation == first.relation && (isClass || keys[0].subject == first.subject) {
			if isClass {
				ids = append(ids, keys[0].subject)
			} else {
				ids = append(ids, keys[0].object)
			}
			keys = keys[1:]
		}
		if isClass {
			alternatives = append(alternatives, "relation = "+itoa(first.relation)+" AND "+among("subject", ids))
		} else {
			alternatives = append(alternatives, "relation = "+itoa(first.relation)+" AND subject = "+itoa(first.subject)+" AND "+among("object", ids))
		}
		size += len(ids)
		if len(keys) == 0 || len(alternatives) == rowsPerUpdate || size >= namesPerQuery {
			conditions = append(conditions, strings.Join(alternatives, " OR "))
			alternatives, size = nil, 0
		}
	}
	return conditions
}

func deleteFrom(table string) string { return "DELETE FROM " + table }

// ownRows spells the facts of the relations that have tables of their own, by relation.
func (w *writer) ownRows(facts []reason.Triple) [][]sqlgen.Row {
	if len(facts) == 0 || w.sharedOnly || w.schema.Program.Options.Layout == compiler.Packed {
		return nil
	}
	rows := make([][]sqlgen.Row, 2*w.schema.Program.PredicateCount())
	for _, t := range facts {
		if w.schema.HasTable(t.Relation) {
			rows[t.Relation] = append(rows[t.Relation], rowOf(w.Terms, t))
		}
	}
	return rows
}

// deletions returns the statements that delete facts.
func (w *writer) deletions(v *Snapshot) []string {
	deleted := slices.DeleteFunc(slices.Clone(w.Deleted), func(t reason.Triple) bool { return v.user.erased[t] || v.Empties(t.Relation) })
	return slices.Concat(
		w.emptyings(v),
		w.schema.OwnTables().Erase(w.ownRows(v.user.leavingOwn(deleted)), v.Empties),
		w.nodes.sharedStatements(v.Program, v.user.leavingShared(deleted), deleteFrom))
}

// emptyings returns the statements that delete all facts of the relations whose own tables have been dropped.
func (w *writer) emptyings(v *Snapshot) (statements []string) {
	if v.next.ddl.IsEmpty() || w.schema.Program.Options.Layout == compiler.Packed {
		return nil
	}
	emptied := slices.DeleteFunc(slices.Clone(v.Program.Relations()), func(r compiler.Relation) bool { return !v.Empties(r) })
	for chunk := range slices.Chunk(emptied, namesPerQuery) {
		for _, table := range []string{memberTable, linkTable} {
			statements = append(statements, deleteFrom(table)+" WHERE "+among("relation", chunk))
		}
	}
	return statements
}

// updates returns the statements that change stored rows: inferred facts that are now asserted, and NULL rows that now have a value.
func (w *writer) updates(v *Snapshot) []string {
	assert := func(table string) string { return "UPDATE " + table + " SET asserted = 1, step = NULL, rule = NULL" }
	statements := slices.Concat(
		w.nodes.sharedStatements(w.schema.Program, w.NowAsserted, assert),
		w.nodes.sharedStatements(w.schema.Program, v.user.leavingShared(w.StaleNulls), deleteFrom))
	own := w.schema.OwnTables()
	for r, rows := range w.ownRows(w.NowAsserted) {
		for chunk := range slices.Chunk(rows, rowsPerUpdate) {
			statements = append(statements, own.Assert(compiler.Relation(r), chunk)...)
		}
	}
	for r, rows := range w.ownRows(v.user.leavingOwn(w.StaleNulls)) {
		for chunk := range slices.Chunk(rows, rowsPerUpdate) {
			subjects := make([]string, len(chunk))
			for i, row := range chunk {
				subjects[i] = row.Subject
			}
			statements = append(statements, own.DropNulls(compiler.Relation(r), subjects))
		}
	}
	return statements
}
