package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

// nodeTable is the dictionary. It has a row for each individual, and for each spelling of a literal.
const nodeTable = "ontodb_node"

// Two nodes are in every dictionary.
const (
	// noNode is the object of a class fact. Its text is empty.
	noNode = "0"
	// nullNode is the object of a NULL row. Its text is NULL.
	nullNode = "-1"
)

// respellable lists the datatypes of which one value can have several spellings.
var respellable = expr.QuoteAll(literal.Respellable())

func (s *Schema) planDictionary() {
	t := plan.Table{
		Name: nodeTable, Stem: nodeTable, Primary: []string{"id"},
		Comment: "The individuals, which have no datatype, and the literals. All spellings of one value have the same value_id.",
		Columns: slices.Concat(plan.Columns(plan.RowColumn, "id"), plan.Optional(plan.TextColumn, "text"), plan.Columns(plan.TextColumn, "datatype", "lang"),
			plan.Columns(plan.IntColumn, "value_id"), plan.Optional(plan.RealColumn, "number")),
		Indexes: []plan.Index{{Columns: []string{"text"}, Late: true}},
	}
	byValue := plan.Index{
		Columns: []string{s.dialect.Key(dialect.Literal{Text: "text", Datatype: "datatype", Lang: "lang"})},
		Where:   "datatype IN (" + respellable + ")",
	}
	if s.dialect.StoresKeys() {
		t.Columns = append(t.Columns, plan.Column{Name: "object_key", Kind: plan.KeyColumn})
		byValue = plan.Index{Columns: []string{"object_key"}, Late: true}
	}
	t.Indexes = append(t.Indexes, byValue)
	s.addTable(t)
	s.systemTables = append(s.systemTables, nodeTable)
}
