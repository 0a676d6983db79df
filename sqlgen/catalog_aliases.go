package sqlgen

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// A large ontology is made of classes such as GO:0005634, each of which has five spellings that follow from its name.
// Those have no rows in ontodb_alias, but in a database from an earlier format, which keeps them until they change.

// findingPredicate returns the statements that set [found] to the predicate that a text stands for, or to NULL.
// Of a class and a property with one spelling, it takes the class if the object is NULL.
func (s speller) findingPredicate(text, object string) []plan.Action {
	listed, preferred, regular := s.predicateLookups(text, object)
	return append(
		plan.Do(read(listed, "", to(found, preferred))),
		plan.When(s.get(found)+" IS NULL", read(regular, "", to(found, "n.id")))...)
}

// predicateFor is [speller.findingPredicate] as one expression. Its arguments must not read a table called n.
func (s speller) predicateFor(text, object string) string {
	listed, preferred, regular := s.predicateLookups(text, object)
	return "coalesce((" + listed.Select(preferred) + "), (" + regular.Select("n.id") + " LIMIT 1))"
}

// predicateLookups returns a text's rows of ontodb_alias, the aggregate that picks their predicate, and the class n whose name gives the text.
func (s speller) predicateLookups(text, object string) (listed expr.Query, preferred string, regular expr.Query) {
	d := s.dialect
	listed = expr.Query{From: "ontodb_alias", Where: []string{"alias = " + text}}
	name := text
	for _, replaced := range [][2]string{{"<", ""}, {">", ""}, {rdf.OBO, ""}, {"_", ":"}} {
		name = "replace(" + name + ", " + d.Text(replaced[0]) + ", " + d.Text(replaced[1]) + ")"
	}
	local := "replace(n.name, ':', '_')"
	spellings := []string{"n.name", "n.iri", d.Concat("'<'", "n.iri", "'>'"), local, "lower(" + local + ")"}
	// A class has no objects. Given that as an equality, SQLite would read all classes by its index.
	regular = expr.Query{From: "ontodb_predicate n", Where: []string{
		"n.name = upper(" + name + ")", "n.objects <= ''", "n.hidden = 0", "n.iri = " + d.Concat(d.Text(rdf.OBO), local), text + " IN (" + expr.List(spellings) + ")",
	}}
	return listed, "coalesce(max(CASE class WHEN " + d.Flag(object+" IS NULL") + " THEN predicate END), max(predicate))", regular
}

// followsFromName reports whether [speller.findingPredicate] finds a predicate by a text that ontodb_alias lacks.
func followsFromName(q *compiler.Predicate, text string) bool {
	prefix, id, _ := strings.Cut(q.Name, ":")
	isRun := func(s string, first, last rune) bool {
		return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r < first || r > last })
	}
	local, inOBO := strings.CutPrefix(q.IRI, rdf.OBO)
	if !q.IsClass() || !inOBO || !isRun(prefix, 'A', 'Z') || !isRun(id, '0', '9') || local != prefix+"_"+id {
		return false
	}
	return text == q.Name || text == q.IRI || text == local || text == "<"+q.IRI+">" || text == strings.ToLower(local)
}

// aliasRow is what an alias stands for, and whether ontodb_alias must have it.
type aliasRow struct {
	predicate int
	listed    bool
}

// aliasRows returns a function that looks up the aliases of a Program.
func aliasRows(p *compiler.Program, aliases map[compiler.Alias]int) func(compiler.Alias) (aliasRow, bool) {
	return func(a compiler.Alias) (aliasRow, bool) {
		predicate, known := aliases[a]
		if !known {
			return aliasRow{}, false
		}
		// The row of a property would hide a class that has none.
		_, ofProperty := aliases[compiler.Alias{Text: a.Text}]
		return aliasRow{predicate, ofProperty || !followsFromName(&p.Predicates[predicate], a.Text)}, true
	}
}

func (c *catalogChange) aliases() {
	before, now := c.earlier.Program.Aliases(), c.Program.Aliases()
	rowBefore, rowNow := aliasRows(c.earlier.Program, before), aliasRows(c.Program, now)
	var gone []string
	for a := range before {
		old, _ := rowBefore(a)
		if row, known := rowNow(a); !known || row != old {
			gone = append(gone, "alias = "+c.dialect.Text(a.Text)+" AND class = "+expr.Int(expr.Flag(a.Class)))
		}
	}
	c.delete("ontodb_alias", gone)
	fresh := map[compiler.Alias]int{}
	for a := range now {
		row, _ := rowNow(a)
		if !row.listed || len(a.Text) > plan.MaxAlias {
			continue
		}
		if old, known := rowBefore(a); !known || row != old {
			fresh[a] = row.predicate
		}
	}
	c.writes = append(c.writes, func(w Rows) {
		w.Begin("ontodb_alias", "alias", "class", "predicate")
		for _, a := range slices.SortedFunc(maps.Keys(fresh), compareAliases) {
			w.Text(a.Text)
			w.Int(expr.Flag(a.Class))
			w.Int(int64(compiler.Positive(fresh[a])))
		}
	})
}

func compareAliases(a, b compiler.Alias) int {
	return cmp.Or(cmp.Compare(a.Text, b.Text), cmp.Compare(expr.Flag(a.Class), expr.Flag(b.Class)))
}
