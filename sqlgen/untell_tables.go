package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// A factTable is a table of facts with the rules that read and write it. It holds one relation in the
// layout tables, and all classes or all properties in packed. ontodb_untell is planned in terms of
// fact tables and rule forms, and so once for both layouts.
type factTable struct {
	location
	// key is what [layout.tableKey] gives for its relations.
	key int
	// depth is greater than that of any table that a foreign key of this one points at.
	depth            int
	uses, concluding []ruleForm
}

// A ruleForm is one rule, or in the packed layout all the rules of one shape, as seen from a fact in the row d_.
type ruleForm struct {
	*compiler.Rule
	// position is the premise that the fact is, unless it is the head.
	position int
	// id and head are expressions for the rule's number and its head's relation, and premises for those of its body.
	id, head  string
	premises  []string
	locations []location
	// catalog holds the tables that those expressions read.
	catalog []string
	where   []string
}

// fixedForm is the form of one rule.
func (s *Schema) fixedForm(index, position int) ruleForm {
	r := s.Program.Rule(index)
	f := ruleForm{Rule: r, position: position, id: expr.Int(index), head: expr.Int(r.Head.Relation)}
	for _, a := range r.Body {
		f.premises, f.locations = append(f.premises, expr.Int(a.Relation)), append(f.locations, s.layout.location(a.Relation))
	}
	return f
}

func (t *tables) tableKey(relation string) string { return relation }

func (t *tables) factTables() []factTable {
	depths := map[compiler.Relation]int{}
	var depth func(r compiler.Relation) int
	depth = func(r compiler.Relation) int {
		if _, known := depths[r]; !known {
			depths[r] = 0
			for _, u := range t.flow().uses[r] {
				if _, keyed := t.foreignKey(u.rule); keyed {
					depths[r] = max(depths[r], 1+depth(t.flow().head(u.rule)))
				}
			}
		}
		return depths[r]
	}
	byRelation := map[compiler.Relation]*factTable{}
	all := make([]factTable, 0, 2*len(t.Program.Predicates))
	for _, r := range t.Program.Relations() {
		all = append(all, factTable{location: t.location(r), key: int(r), depth: depth(r)})
		byRelation[r] = &all[len(all)-1]
	}
	for i := range t.Program.Rules {
		if r := &t.Program.Rules[i]; r.Head != nil {
			to := byRelation[r.Head.Relation]
			to.concluding = append(to.concluding, t.fixedForm(i, -1))
			for position, a := range r.Body {
				from := byRelation[a.Relation]
				from.uses = append(from.uses, t.fixedForm(i, position))
			}
		}
	}
	return all
}

func (p *packed) tableKey(relation string) string {
	return "CASE WHEN " + p.predicateIs(relation, "objects = ''") + " THEN 0 ELSE 1 END"
}

func (p *packed) factTables() []factTable {
	all := []factTable{{location: packedLocation(true, p.dialect.Param("relation"))}, {location: packedLocation(false, p.dialect.Param("relation")), key: 1}}
	of := func(a compiler.Atom) *factTable { return &all[1-expr.Flag(p.Program.Predicate(a.Relation).IsClass())] }
	for _, r := range p.examples {
		if r.Head == nil || len(r.Body) == 0 {
			continue
		}
		shaped := func(position int, catalog []string, where ...string) ruleForm {
			f := ruleForm{Rule: r, position: position, id: "r.id", head: "r.conclusion", premises: premiseRelations(r, max(position, 0)), catalog: catalog}
			f.where = slices.Concat(where, []string{"r.id = u.rule", "u.shape = " + expr.Int(p.shape(r, max(position, 0)))})
			for i, a := range r.Body {
				f.locations = append(f.locations, packedLocation(len(a.Args) == 1, f.premises[i]))
			}
			return f
		}
		to := of(*r.Head)
		to.concluding = append(to.concluding, shaped(-1, []string{"ontodb_rule r", "ontodb_premise u"}, "r.conclusion = d_.relation"))
		for position, a := range r.Body {
			from := of(a)
			from.uses = append(from.uses, shaped(position, []string{"ontodb_premise u", "ontodb_rule r"}, "u.relation = d_.relation"))
		}
	}
	// A rule without premises has no shape in the catalog.
	for _, i := range catalog.Examples(p.Program) {
		if r := p.Program.Rule(i); r.Head != nil && len(r.Body) == 0 {
			f, to := p.fixedForm(i, -1), of(*r.Head)
			f.where = []string{"d_.relation = " + f.head}
			to.concluding = append(to.concluding, f)
		}
	}
	return all
}

// premiseRelations returns the relations of a shape's premises, given the row u of one of them.
func premiseRelations(r *compiler.Rule, position int) []string {
	relations := make([]string, len(r.Body))
	for other := range r.Body {
		relations[other] = "u.relation"
		if other != position {
			relations[other] = "(SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = " + expr.Int(other) + ")"
		}
	}
	return relations
}
