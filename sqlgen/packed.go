package sqlgen

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// packed is the layout in which clients read the two tables of numbered facts, through views.
type packed struct{ *Schema }

func packedLocation(class bool, relation string) location {
	if class {
		return location{table: memberTable, relation: relation}
	}
	return location{table: linkTable, objects: compiler.Either, nullable: true, relation: relation}
}

func (p packed) location(r compiler.Relation) location {
	return packedLocation(p.Program.Predicate(r).IsClass(), expr.Int(r))
}

func (p packed) publicTable(r compiler.Relation) (string, bool) {
	return p.tableName(plainViewOf(p.Program.Predicate(r))), false
}

// plainViewOf names the view that shows a predicate, without any prefix.
func plainViewOf(q *compiler.Predicate) string {
	switch {
	case q.Viewed && slices.Contains([]string{"instance_of", "related", "not_instance_of", "not_related"}, q.Table):
		return q.Table + "_view"
	case q.Viewed:
		return q.Table
	case q.IsClass():
		return "instance_of"
	}
	return "related"
}

// These spell the ends of a fact f. The object is joined by its value too, so that a search can start from its text.
const (
	withSubject = "\n  JOIN " + nodeTable + " s ON s.id = f.subject"
	withObject  = "\n  JOIN " + nodeTable + " o ON o.id = f.spelling AND o.value_id = f.object"
)

func (p packed) plan() {
	for negated, prefix := range []string{"", "not_"} {
		// The condition is spelled both ways, so that either table can be read first.
		named := " f JOIN ontodb_predicate p ON f.relation = p.id AND p.hidden = 0"
		if negated == 1 {
			named = " f JOIN ontodb_predicate p ON f.relation = p.id + 1 AND p.id = f.relation - 1"
		}
		p.addGuardedView(p.Program.Options.TableName(prefix+"instance_of"), "", "SELECT p.name AS class, s.text AS id, f.asserted\nFROM "+memberTable+named+withSubject)
		p.addGuardedView(p.Program.Options.TableName(prefix+"related"), "",
			"SELECT p.name AS property, s.text AS subject, o.text AS object, o.number, o.datatype, o.lang, f.asserted\nFROM "+linkTable+named+withSubject+withObject)
	}
	for _, r := range viewedRelations(p.Program) {
		name, _ := p.publicTable(r)
		if r.Negated() {
			name = "_" + name
		}
		p.addGuardedView(name, p.Program.Name(r), p.shapedAsTable(r))
	}
}

func viewedRelations(p *compiler.Program) []compiler.Relation {
	var relations []compiler.Relation
	for _, predicate := range catalog.Viewed(p) {
		relations = append(relations, compiler.Positive(predicate), compiler.Positive(predicate).Opposite())
	}
	return slices.DeleteFunc(relations, func(r compiler.Relation) bool { return !p.Has(r) })
}

// shapedAsTable returns the query for a relation's facts with the columns of the layout tables.
func (p packed) shapedAsTable(r compiler.Relation) string {
	own := "\nWHERE f.relation = " + expr.Int(r)
	var object string
	switch storedAs(p.Program, r) {
	case compiler.None:
		return "SELECT s.text AS id, f.asserted\nFROM " + memberTable + " f" + withSubject + own
	case compiler.Individuals:
		object = "o.text AS object"
	case compiler.Numbers:
		object = "o.number AS object, o.datatype, o.lang"
	case compiler.Integers:
		object = "CASE WHEN o.text IS NOT NULL THEN " + p.dialect.Whole(value{}.inRow("o").literal()) + " END AS object, o.datatype, o.lang"
	default:
		object = "o.text AS object, o.datatype, o.lang"
	}
	return "SELECT s.text AS subject, " + object + ", f.asserted\nFROM " + linkTable + " f" + withSubject + withObject + own
}

// addGuardedView adds a view that says where to write instead.
func (p packed) addGuardedView(name, comment, query string) {
	p.addView(name, comment, query)
	if !p.dialect.GuardsViews() {
		return
	}
	for _, event := range []string{"INSERT", "UPDATE", "DELETE"} {
		p.addTrigger(plan.Trigger{Name: "ontodb_" + name + "_" + strings.ToLower(event), Event: "INSTEAD OF " + event, Table: name, Body: plan.Do(p.internalRefusal(event))})
	}
}
