package sqlgen

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// In both layouts every fact is a row of numbers in one of two tables, and that is where rules run.
// The layout packed shows those through views. The layout tables repeats each in a table of its relation.
const (
	memberTable = "ontodb_member"
	linkTable   = "ontodb_link"
	// linksByObject is the index that finds a relation's links by their object.
	linksByObject = linkTable + "_index_1"
)

// factColumns hold a fact of any relation, by the numbers of its nodes. The object is
// the node that stands for the value, and the spelling the one that the fact was first given.
var factColumns = plan.Columns(plan.IntColumn, "relation", "subject", "object", "spelling")

// factTable returns the definition of [memberTable] or [linkTable].
func (s *Schema) factTable(name string) plan.Table {
	t := plan.Table{
		Name: name, Stem: name, Columns: factColumns[:2:2], Primary: []string{"relation", "subject"},
		Comment: "Who is in which class, or with an odd relation, is not. Step and rule are the log.",
	}
	if name == linkTable {
		t.Comment = "Who has which value, or with an odd relation, has not. Step and rule are the log."
		t.Columns, t.Primary = factColumns, append(t.Primary, "object")
		t.Indexes = []plan.Index{{Columns: []string{"relation", "object"}, Late: true}}
	}
	if name == linkTable && s.takesSets() {
		// That planner takes no hint. It may look a whole link up by its object, which many can share.
		t.Indexes[0].Columns = append(t.Indexes[0].Columns, "subject")
	}
	if s.Program.Options.Layout == compiler.Packed {
		t.Indexes = append(t.Indexes, plan.Index{Columns: []string{"subject"}, Late: true})
	}
	t.Columns = slices.Concat(t.Columns, plan.Columns(plan.FlagColumn, "asserted"), plan.Optional(plan.BigColumn, "step"), plan.Optional(plan.IntColumn, "rule"))
	return t
}

// relationName spells a relation, given the row of its predicate.
func (s speller) relationName(relation, predicate string) string {
	return s.dialect.Concat("CASE "+relation+" % 2 WHEN 1 THEN 'not ' ELSE '' END", predicate+".name")
}

// logQuery reads the log from a table of facts.
func (s speller) logQuery(table string) string {
	return "SELECT d.step, " + s.axiomText("d.relation", "a", "p", "c") + " AS rule,\n  " + s.relationName("b.relation", "p") + " AS premise,\n" +
		"  s.text AS instance, " + s.relationName("d.relation", "c") + " AS conclusion\n" +
		"FROM " + table + " d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom\n" +
		"  JOIN ontodb_node s ON s.id = d.subject JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2\n" +
		"  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2\n" +
		"WHERE d.asserted = 0 AND d.step IS NOT NULL"
}

const useUntell = "; use ontodb_untell"

// internalRefusal refuses a client's write to a table of numbered facts, or to a view of one.
func (s *Schema) internalRefusal(event string) plan.Refuse {
	reason := "this database is packed"
	if s.hasTables() {
		reason = "only rules write this table"
	}
	if event == "INSERT" {
		return plan.Refuse{Code: plan.NotDirect, Message: "insert into ontodb_tell instead: " + reason}
	}
	return plan.Refuse{Code: plan.StillNeeded, Message: reason + useUntell + " and ontodb_tell"}
}

// addGuards adds the triggers that keep clients from writing a table, and what runs for a routine's own inserts.
func (s *Schema) addGuards(table string, onOwnInsert []plan.Action) {
	for _, event := range []string{"INSERT", "UPDATE", "DELETE"} {
		guard := plan.Trigger{Name: table + "_before_" + strings.ToLower(event), Event: "BEFORE " + event, Table: table, Body: plan.Do(s.internalRefusal(event))}
		guard.PerStatement = s.takesSets()
		if event == "INSERT" {
			guard.Own = onOwnInsert
		}
		s.addTrigger(guard)
	}
	if s.takesSets() {
		s.addTrigger(plan.Trigger{Name: table + "_before_truncate", Event: "BEFORE TRUNCATE", Table: table, PerStatement: true, Body: plan.Do(refuseTruncate)})
	}
}

// tableFor names the table for facts of so many places.
func tableFor(places int) string {
	if places == 1 {
		return memberTable
	}
	return linkTable
}

// factIn returns the fact in a row with [factColumns], or with those of a class fact if it has one place.
func factIn(alias string, places int) fact {
	f := fact{numbered(compiler.Individuals, alias+".subject", alias+".subject"), noValue}
	if places == 2 {
		f[1] = numbered(compiler.Either, alias+".object", alias+".spelling")
	}
	return f
}

// keyOf returns the conditions that a row is that of a fact of so many places.
func keyOf(alias, relation string, f fact, places int) []string {
	key := []string{alias + ".relation = " + relation, alias + ".subject = " + f[0].node, alias + ".object = " + f[1].node}
	return key[: places+1 : places+1]
}

// stored returns the row, under the name f, that holds a fact of so many places.
func (s speller) stored(relation string, f fact, places int) expr.Query {
	return expr.Query{From: tableFor(places) + " f" + s.dialect.RoutineHint(""), Where: keyOf("f", relation, f, places)}
}

// isStored returns the condition that the database has a fact of any relation.
func (s speller) isStored(relation string, f fact) string {
	return dialect.If(f[1].node+" = "+noNode, s.exists(s.stored(relation, f, 1)), s.exists(s.stored(relation, f, 2)))
}

// updateFact returns the statements that change the row of a fact of any relation.
func updateFact(relation string, f fact, assignments string) []plan.Action {
	update := func(places int) plan.Action {
		return plan.Update{Table: tableFor(places), Set: assignments, Where: keyOf(tableFor(places), relation, f, places)}
	}
	return slices.Concat(plan.When(f[1].node+" = "+noNode, update(1)), plan.When(f[1].node+" <> "+noNode, update(2)))
}

// planFactTables adds the two tables and their log.
func (s *Schema) planFactTables() {
	var logging []plan.Action
	if s.logsByTrigger() {
		logging = plan.When("NEW.rule IS NOT NULL AND NEW.step IS NULL", s.countStep(), plan.Rewrite("NEW.step = "+s.get(lastStep)))
	}
	for _, name := range []string{memberTable, linkTable} {
		s.addTable(s.factTable(name))
		s.addGuards(name, logging)
	}
	if !s.dialect.GuardsViews() {
		// A write through a view would rename a node.
		s.addGuards(nodeTable, nil)
	}
	s.addView("ontodb_log", "One derivation of each inferred fact, a row for each premise. The instance is the conclusion's subject.",
		s.logQuery(memberTable)+"\nUNION ALL\n"+s.logQuery(linkTable))
}

// Statistics returns the statements to run once the indexes are made, for a planner that would otherwise misjudge them.
func (s *Schema) Statistics() []string { return s.dialect.PackedStatistics() }

// Rebuildable returns the indexes of facts that can be dropped and made again within a transaction.
func (s *Schema) Rebuildable() []Object {
	if !s.dialect.TransactionalDDL() {
		return nil
	}
	var all []Object
	for _, name := range []string{memberTable, linkTable} {
		_, indexes := s.dialect.Table(s.factTable(name))
		all = appendObjects(all, indexes...)
	}
	return all
}
