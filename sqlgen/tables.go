package sqlgen

import (
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// tables is the layout with a table for each relation: decomposition storage,
// as in LePendu and Dou, "Using ontology databases for scalable query
// answering, inconsistency detection, and data integration", section 3.
type tables struct {
	*Schema
	nullable map[compiler.Relation]bool
	// depths is what [tables.measureDepths] gives.
	depths func() map[compiler.Relation]int
	// directs holds the answers of [tables.direct].
	directs map[compiler.Relation]bool
	flow    func() *flow
}

func newTables(s *Schema) *tables {
	t := &tables{Schema: s, nullable: map[compiler.Relation]bool{}, flow: sync.OnceValue(func() *flow { return newFlow(s.Program) })}
	t.directs = map[compiler.Relation]bool{}
	t.depths = sync.OnceValue(t.measureDepths)
	for i := range s.Program.Rules {
		if r := &s.Program.Rules[i]; r.Kind == compiler.Exist {
			t.nullable[r.Head.Relation] = true
		}
	}
	return t
}

func (t *tables) location(r compiler.Relation) location {
	h := location{table: t.tableName(t.Program.Predicate(r).Table), objects: storedAs(t.Program, r), nullable: t.nullable[r]}
	if r.Negated() {
		h.table = t.dialect.Fit("_" + h.table)
	}
	return h
}

func (t *tables) publicTable(r compiler.Relation) (string, bool) {
	return t.tableName(t.Program.Predicate(r).Table), t.direct(r)
}

// direct reports whether a client may insert into r's table. MySQL lets no
// trigger write the table that the client's statement writes.
func (t *tables) direct(r compiler.Relation) bool {
	if _, known := t.directs[r]; !known {
		t.directs[r] = !t.nullable[r] && !t.Program.Predicate(r).Hidden && !t.flow().rewrites(r)
	}
	return t.directs[r]
}

// stem begins the names of a table's triggers and indexes.
func (t *tables) stem(r compiler.Relation) string {
	name := []rune(strings.TrimPrefix(t.Program.Predicate(r).Table, "ontodb_"))
	stem := "ontodb_" + expr.Int(r) + "_"
	if r.Negated() {
		stem += "not_"
	}
	return stem + string(name[:min(len(name), 28)])
}

func (t *tables) table(r compiler.Relation) plan.Table {
	h, p := t.location(r), t.Program.Predicate(r)
	out := plan.Table{Name: h.table, Stem: t.stem(r), Comment: t.Program.Name(r), Columns: plan.Columns(plan.NameColumn, h.subject()), Primary: []string{h.subject()}}
	if p.Label != "" && p.Label != p.Name {
		out.Comment += " '" + strings.ReplaceAll(p.Label, "\n", " ") + "'"
	}
	if h.objects != compiler.None {
		t.addObject(&out, h, p.Datatype)
	}
	out.Columns = append(out.Columns, plan.Column{Name: "asserted", Kind: plan.FlagColumn, Default: "1"})
	if t.hasLongColumn(h) {
		out.Columns = append(out.Columns, plan.Column{Name: longColumn, Kind: plan.TextColumn, Default: "('')"})
		if !t.keyed(h) {
			out.Primary = append(out.Primary, longColumn)
		}
	}
	if hasLiterals(h.objects) && (!isNumeric(h.objects) || t.hasLongColumn(h)) && t.joinsOnValue(r) {
		out.Indexes = append(out.Indexes, plan.Index{Columns: []string{t.key(t.row(h, "")[1])}})
	}
	var axioms []string
	listed := map[string]bool{}
	for _, u := range t.flow().uses[r] {
		rule := &t.Program.Rules[u.rule]
		if axiom := t.axiomOf(rule); rule.Origin != 0 && !rule.Entailed && !listed[axiom] {
			axioms, listed[axiom] = append(axioms, axiom), true
		}
		if place := uniquePlace(rule); u.position == 0 && (place == 0 || place == 1 && h.objects == compiler.Individuals) {
			out.Indexes = append(out.Indexes, plan.Index{Columns: []string{"subject", "object"}[place : place+1], Unique: true})
		}
		if key, ok := t.foreignKey(u.rule); ok {
			out.Foreign = append(out.Foreign, key)
		}
	}
	out.Comment += listAxioms(axioms)
	return out
}

// listAxioms words the axioms that bear on a table's rows, for its comment.
func listAxioms(axioms []string) (text string) {
	const most = 12
	for _, axiom := range axioms[:min(len(axioms), most)] {
		text += "\n  " + axiom
	}
	if len(axioms) > most {
		text += "\n  and " + expr.Int(len(axioms)-most) + " more"
	}
	return text
}

// addObject gives a property's table its object columns, its primary key and its reverse index.
func (s speller) addObject(out *plan.Table, h location, datatype string) {
	kinds := map[compiler.Objects]plan.ColumnType{
		compiler.Individuals: plan.NameColumn, compiler.Integers: plan.BigColumn, compiler.Numbers: plan.RealColumn,
		compiler.Literals: plan.TextColumn, compiler.Either: plan.TextColumn,
	}
	out.Columns = append(out.Columns, plan.Column{Name: "object", Kind: kinds[h.objects], Nullable: h.nullable})
	reverse := plan.Index{Columns: []string{"object"}}
	if h.relation != "" {
		reverse.Columns = []string{"relation", "object"}
	}
	if hasLiterals(h.objects) {
		out.Columns = append(out.Columns, plan.Column{Name: "datatype", Default: s.dialect.Text(datatype)}, plan.Column{Name: "lang", Default: "''"})
	}
	switch {
	case s.keyed(h):
		out.Columns, out.Primary = append(out.Columns, plan.Column{Name: "object_key", Kind: plan.KeyColumn}), append(out.Primary, "object_key")
		if h.objects == compiler.Individuals {
			// A subproperty's foreign key needs a unique index to point at.
			reverse = plan.Index{Columns: []string{"object", "subject"}, Unique: true}
		}
	case kinds[h.objects] == plan.TextColumn:
		out.Primary = append(out.Primary, "object", "datatype", "lang")
	default:
		out.Primary = append(out.Primary, "object")
	}
	out.Indexes = append(out.Indexes, reverse)
}

// joinsOnValue reports whether some rule looks r's rows up by their object.
func (t *tables) joinsOnValue(r compiler.Relation) bool {
	return slices.ContainsFunc(t.flow().uses[r], func(u use) bool {
		body := t.Program.Rules[u.rule].Body
		own := body[u.position].Args
		return slices.ContainsFunc(body, func(a compiler.Atom) bool { return len(a.Args) == 2 && a.Args[1] == own[1] && a.Args[0] != own[0] })
	})
}

// uniquePlace returns the place that a rule makes unique in all of one table, or -1.
func uniquePlace(r *compiler.Rule) int {
	if r.Kind != compiler.Key || len(r.Body) != 2 || len(r.Tests)+len(r.Calls) > 0 || r.Body[0].Relation != r.Body[1].Relation || len(r.Body[0].Args) != 2 {
		return -1
	}
	for place := range 2 {
		if shared := r.Body[0].Args[place]; shared == r.Body[1].Args[place] && shared.Value == nil {
			return place
		}
	}
	return -1
}

// foreignKey returns the constraint that a rule guarantees, where the engine
// can check it at each insert. The triggers enforce the rule in any case.
func (t *tables) foreignKey(rule int) (plan.Reference, bool) {
	r := &t.Program.Rules[rule]
	if !t.flow().eager[rule] && (r.Kind != compiler.Require || !t.flow().immediate(rule)) || r.Head.Relation.Negated() {
		return plan.Reference{}, false
	}
	if !t.HasTable(r.Body[0].Relation) || !t.HasTable(r.Head.Relation) {
		return plan.Reference{}, false
	}
	child, parent := t.location(r.Body[0].Relation), t.location(r.Head.Relation)
	key := plan.Reference{Name: "ontodb_rule_" + expr.Int(rule), Parent: parent.table, References: []string{"id"}}
	switch {
	case parent.objects != compiler.None:
		key.Columns = []string{"subject", "object"}
		if t.keyed(parent) {
			slices.Reverse(key.Columns)
		}
		key.References = key.Columns
		return key, child.objects == compiler.Individuals && parent.objects == compiler.Individuals
	case r.Head.Args[0] == r.Body[0].Args[0]:
		// A NULL row is exempt, and a key on the subject alone would bind it.
		key.Columns = []string{child.subject()}
		return key, !child.nullable
	}
	key.Columns = []string{"object"}
	return key, child.objects == compiler.Individuals
}

func (t *tables) plan() {
	for _, r := range t.Program.Relations() {
		if t.HasTable(r) {
			t.addTable(t.table(r))
			t.planTriggers(r)
		}
	}
	t.planCopying()
	if t.takesSets() {
		t.planSetCopying()
	}
	t.planDirectWrites()
}

// HasTable reports whether a relation has a table of its own. A hidden one has none.
func (s *Schema) HasTable(r compiler.Relation) bool {
	return s.Program.Options.Layout == compiler.Tables && s.Program.Has(r) && !s.Program.Predicate(r).Hidden
}

// measureDepths gives each table a number that is greater than that of any table at which one of its foreign keys points.
func (t *tables) measureDepths() map[compiler.Relation]int {
	depths := map[compiler.Relation]int{}
	var measure func(r compiler.Relation) int
	measure = func(r compiler.Relation) int {
		if _, known := depths[r]; !known {
			depths[r] = 0
			for _, u := range t.flow().uses[r] {
				if _, keyed := t.foreignKey(u.rule); keyed {
					depths[r] = max(depths[r], 1+measure(t.flow().head(u.rule)))
				}
			}
		}
		return depths[r]
	}
	for _, r := range t.Program.Relations() {
		if t.HasTable(r) {
			measure(r)
		}
	}
	return depths
}
