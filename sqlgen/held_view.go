package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// planHeldView adds the view that tells a client why a withdrawn statement stays.
func (s retraction) planHeldView() {
	s.addView("ontodb_held_statement", "The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.",
		"SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object,\n"+
			"  h.relation % 2 AS negated, o.datatype, o.lang, f.source,\n  "+s.neededBy()+" AS needed_by\n"+
			"FROM "+heldTable+" h JOIN ontodb_assertion a USING ("+expr.List(statementKey)+")\n"+
			"  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2\n"+
			"  JOIN "+nodeTable+" s ON s.id = h.subject JOIN "+nodeTable+" o ON o.id = h.spelling")
}

// neededBy spells a link whose foreign key wants a class of the individual that a row h is held for.
// A hold does not say which class, so one above the statement's own is preferred, and a link that is not held itself.
func (s retraction) neededBy() string {
	isAbove := "EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place\n" +
		"      WHERE x.predicate = h.relation AND c.predicate = r.conclusion)"
	isLeaving := "EXISTS (SELECT 1 FROM " + heldTable + " k\n" +
		"      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))"
	var best, good, others []string
	for _, r := range s.shapes.examples {
		if r.Kind != compiler.Require || len(r.Body) != 1 || len(r.Body[0].Args) != 2 {
			continue
		}
		end := "l.object"
		if r.Head.Args[0] == r.Body[0].Args[0] {
			end = "l.subject"
		}
		link := "(SELECT " + s.dialect.Concat("n.name", "'('", "ls.text", "', '", "lo.text", "')'") + " FROM ontodb_premise u\n" +
			"    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation\n" +
			"    JOIN " + linkTable + " l ON l.relation = u.relation AND l.object <> " + nullNode + "\n" +
			"    JOIN " + nodeTable + " ls ON ls.id = l.subject JOIN " + nodeTable + " lo ON lo.id = l.spelling\n" +
			"    WHERE u.shape = " + expr.Int(s.shapes.number(r, 0)) + " AND " + end + " = h.individual"
		const first = " ORDER BY l.asserted DESC LIMIT 1)"
		standing := link + "\n    AND NOT " + isLeaving
		best, good, others = append(best, standing+"\n    AND "+isAbove+first), append(good, standing+first), append(others, link+first)
	}
	if len(others) == 0 {
		return "NULLIF(s.text, s.text)"
	}
	return "coalesce(" + expr.List(slices.Concat(best, good, others)) + ")"
}
