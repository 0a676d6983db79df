package sqlgen

import (
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/entity"
)

// planEntityViews adds the views of --entity. They read the numbered facts, so they are the same in both layouts.
func (s *Schema) planEntityViews() {
	for _, view := range s.Program.Entities {
		columns := []string{"s.text AS id"}
		for _, property := range view.Properties {
			name := s.dialect.Name(entity.ColumnName(s.Program.Predicate(property)))
			columns = append(columns, s.singleValue(property)+" AS "+name)
		}
		query := "SELECT " + strings.Join(columns, ",\n  ") + "\n" +
			"FROM " + memberTable + " m JOIN " + nodeTable + " s ON s.id = m.subject\n" +
			"WHERE m.relation = " + expr.Int(view.Class)
		s.addView(view.Name, "Each "+s.Program.Name(view.Class)+", with the value of each functional property.", query)
	}
}

// singleValue returns the value that the member m has for a property. It is a subquery, since an engine joins only about 60 tables.
func (s *Schema) singleValue(property compiler.Relation) string {
	column := "o.text"
	switch storedAs(s.Program, property) {
	case compiler.Numbers:
		column = "o.number"
	case compiler.Integers:
		column = s.dialect.Whole(value{}.inRow("o").literal())
	}
	query := "SELECT " + column + " FROM " + linkTable + " f JOIN " + nodeTable + " o ON o.id = f.spelling\n" +
		"    WHERE f.relation = " + expr.Int(property) + " AND f.subject = m.subject AND f.object <> " + nullNode
	if s.Program.Options.Equality {
		// The one value may have several names.
		query += " ORDER BY o.text"
	}
	return "(" + query + " LIMIT 1)"
}
