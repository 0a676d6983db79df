package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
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
	return "SELECT d.step, a.text AS rule, " + s.relationName("b.relation", "p") + " AS premise,\n" +
		"  s.text AS instance, " + s.relationName("d.relation", "c") + " AS conclusion\n" +
		"FROM " + table + " d JOIN ontodb_rule r ON r.id = d.rule JOIN ontodb_axiom a ON a.id = r.axiom\n" +
		"  JOIN ontodb_node s ON s.id = d.subject JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2\n" +
		"  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2\n" +
		"WHERE d.asserted = 0 AND d.step IS NOT NULL"
}

// planFactTables adds the two tables and their log.
func (s *Schema) planFactTables() {
	s.addTable(s.factTable(memberTable))
	s.addTable(s.factTable(linkTable))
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
