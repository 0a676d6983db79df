package sqlgen

import (
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// FactTable names the table that holds a relation's rows: its own, if it has one.
func (s *Schema) FactTable(r compiler.Relation) string { return s.locationsOf(r)[0].table }

// tableName returns the name that a term's table or view has in the database.
func (s *Schema) tableName(table string) string {
	return s.dialect.Fit(s.Program.Options.TableName(table))
}

// PackedTables returns the names of the tables that hold all facts in the packed layout.
func (s *Schema) PackedTables() map[string]bool {
	return map[string]bool{memberTable: true, linkTable: true}
}

// FactTableDefinition returns the definition of [Schema.FactTable], in a form that is ontodb's own and may change.
func (s *Schema) FactTableDefinition(r compiler.Relation) plan.Table {
	if t, separate := s.layout.(*tables); separate && s.isSpelled(r) {
		return t.table(r)
	}
	return s.factTable(s.FactTable(r))
}

// TermColumns returns the columns that spell a fact in each table or view of a single relation, by its name in lower case.
func (s *Schema) TermColumns() map[string][]string {
	all := map[string][]string{}
	for _, r := range s.Program.Relations() {
		if s.Program.Options.Layout == compiler.Packed && !s.Program.Predicate(r).Viewed {
			continue
		}
		name, _ := s.layout.publicTable(r)
		if r.Negated() {
			name = s.dialect.Fit("_" + name)
		}
		name = strings.ToLower(name)
		switch objects := storedAs(s.Program, r); objects {
		case compiler.None:
			all[name] = []string{"id"}
		case compiler.Individuals:
			all[name] = []string{"subject", "object"}
		default:
			all[name] = []string{"subject", "object", "datatype", "lang"}
		}
	}
	return all
}

// DeleteChildrenFirst is [Schema.Erase] in an order that keeps ontodb's own foreign keys, so that the engine may check them.
func (s *Schema) DeleteChildrenFirst(rows map[compiler.Relation][]Row) (statements []string) {
	depths := map[compiler.Relation]int{}
	if t, separate := s.layout.(*tables); separate {
		depths = t.depths()
	}
	levels := map[int][][]Row{}
	for r := range rows {
		if levels[depths[r]] == nil {
			levels[depths[r]] = make([][]Row, 2*s.Program.PredicateCount())
		}
		levels[depths[r]][r] = rows[r]
	}
	for _, depth := range slices.Backward(slices.Sorted(maps.Keys(levels))) {
		statements = append(statements, s.Erase(levels[depth], func(compiler.Relation) bool { return false })...)
	}
	return statements
}
