package sqlgen

import (
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
)

// tables is the layout with a table for each relation: decomposition storage,
// as in LePendu and Dou, "Using ontology databases for scalable query
// answering, inconsistency detection, and data integration", section 3.
type tables struct {
	*Schema
	nullable map[compiler.Relation]bool
	// pools holds the shared routines by name, and sweeps the calls of [tables.sweep] by part.
	pools  map[string]*pool
	sweeps map[int]func(fact) action
	flow   func() *flow
	// sweepHeights holds the results of [tables.sweepHeight], since many paths can lead to one hidden class.
	sweepHeights map[compiler.Relation]int
}

func newTables(s *Schema) *tables {
	t := &tables{s, map[compiler.Relation]bool{}, map[string]*pool{}, map[int]func(fact) action{}, sync.OnceValue(func() *flow { return newFlow(s.Program) }), map[compiler.Relation]int{}}
	for i := range s.Program.Rules {
		if r := &s.Program.Rules[i]; r.Kind == compiler.Exist {
			t.nullable[r.Head.Relation] = true
		}
	}
	return t
}

func (t *tables) home(r compiler.Relation) home {
	h := home{table: t.Program.Predicate(r).Table, objects: storedAs(t.Program, r), nullable: t.nullable[r]}
	if r.Negated() {
		h.table = "_" + h.table
	}
	return h
}

func (t *tables) homes(r *compiler.Rule) func(int) home {
	return func(position int) home { return t.home(r.Body[position].Relation) }
}

func (t *tables) term(r compiler.Relation) (string, bool) {
	return t.Program.Predicate(r).Table, t.direct(r)
}

func (t *tables) shape(*compiler.Rule, int) int { return 0 }

// direct reports whether a client may insert into r's table. MySQL lets no
// trigger write the table that the client's statement writes.
func (t *tables) direct(r compiler.Relation) bool {
	_, rewrites := t.flow().reach(r)
	return !rewrites && !t.nullable[r] && !t.Program.Predicate(r).Hidden
}

// stem begins the names of a table's triggers and indexes.
func (t *tables) stem(r compiler.Relation) string {
	name := []rune(strings.TrimPrefix(t.Program.Predicate(r).Table, "ontodb_"))
	stem := "ontodb_" + number(r) + "_"
	if r.Negated() {
		stem += "not_"
	}
	return stem + string(name[:min(len(name), 28)])
}

func (t *tables) plan() {
	t.planLog()
	t.planDispatch()
	for _, r := range t.Program.Relations() {
		t.addTable(t.table(r))
		t.planInsert(r)
		t.planUpdate(r)
		t.planDelete(r)
	}
	t.planPools()
}

func (t *tables) table(r compiler.Relation) table {
	h, p := t.home(r), t.Program.Predicate(r)
	out := table{name: h.table, stem: t.stem(r), comment: t.Program.Name(r), columns: columnsOf(nameColumn, h.subject()), primary: []string{h.subject()}}
	if p.Label != "" && p.Label != p.Name {
		out.comment += " '" + strings.ReplaceAll(p.Label, "\n", " ") + "'"
	}
	if h.objects != compiler.None {
		t.addObject(&out, h, p.Datatype)
	}
	out.columns = append(out.columns, column{name: "asserted", kind: flagColumn, initial: "1"})
	if hasLiterals(h.objects) && !isNumeric(h.objects) && t.joinsOnValue(r) {
		out.indexes = append(out.indexes, index{columns: []string{t.key(t.row(h, "")[1])}})
	}
	for _, u := range t.flow().uses[r] {
		rule := &t.Program.Rules[u.rule]
		if place := uniquePlace(rule); u.position == 0 && (place == 0 || place == 1 && h.objects == compiler.Individuals) {
			out.indexes = append(out.indexes, index{columns: []string{"subject", "object"}[place : place+1], unique: true})
			out.comment += "\nKey: " + t.axiomOf(rule)
		}
		if key, ok := t.foreignKey(u.rule); ok {
			out.foreign = append(out.foreign, key)
			out.comment += "\nForeign key: " + t.axiomOf(rule)
		}
	}
	return out
}

// addObject gives a property's table its object columns, its primary key and its reverse index.
func (s *Schema) addObject(out *table, h home, datatype string) {
	kinds := map[compiler.Objects]columnType{compiler.Individuals: nameColumn, compiler.Integers: bigColumn, compiler.Numbers: realColumn, compiler.Literals: textColumn, compiler.Either: textColumn}
	out.columns = append(out.columns, column{name: "object", kind: kinds[h.objects], nullable: h.nullable})
	reverse := index{columns: []string{"object"}}
	if h.relation != "" {
		reverse.columns = []string{"relation", "object"}
	}
	if hasLiterals(h.objects) {
		out.columns = append(out.columns, column{name: "datatype", initial: s.dialect.text(datatype)}, column{name: "lang", initial: "''"})
	}
	switch {
	case s.keyed(h):
		out.columns, out.primary = append(out.columns, column{name: "object_key", kind: keyColumn}), append(out.primary, "object_key")
		if h.objects == compiler.Individuals {
			// A subproperty's foreign key needs a unique index to point at.
			reverse = index{columns: []string{"object", "subject"}, unique: true}
		}
	case kinds[h.objects] == textColumn:
		out.primary = append(out.primary, "object", "datatype", "lang")
	default:
		out.primary = append(out.primary, "object")
	}
	out.indexes = append(out.indexes, reverse)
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
	if r.Kind != compiler.Key || len(r.Body) != 2 || len(r.Tests) > 0 || r.Body[0].Relation != r.Body[1].Relation || len(r.Body[0].Args) != 2 {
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
func (t *tables) foreignKey(rule int) (foreignKey, bool) {
	r := &t.Program.Rules[rule]
	if !t.flow().eager[rule] && (r.Kind != compiler.Require || !t.flow().immediate(rule)) || r.Head.Relation.Negated() {
		return foreignKey{}, false
	}
	child, parent := t.home(r.Body[0].Relation), t.home(r.Head.Relation)
	key := foreignKey{name: "ontodb_rule_" + number(rule), parent: parent.table, references: []string{"id"}}
	switch {
	case parent.objects != compiler.None:
		key.columns = []string{"subject", "object"}
		if t.keyed(parent) {
			slices.Reverse(key.columns)
		}
		key.references = key.columns
		return key, child.objects == compiler.Individuals && parent.objects == compiler.Individuals
	case r.Head.Args[0] == r.Body[0].Args[0]:
		// A NULL row is exempt, and a key on the subject alone would bind it.
		key.columns = []string{child.subject()}
		return key, !child.nullable
	}
	key.columns = []string{"object"}
	return key, child.objects == compiler.Individuals
}

func (t *tables) planLog() {
	d := t.dialect
	relation, f := t.given()
	t.addTable(table{
		name: "ontodb_derivation", comment: "The rule that gave each inferred fact.",
		columns: slices.Concat(factColumns, columnsOf(bigColumn, "step"), columnsOf(intColumn, "rule")), primary: []string{"relation", "subject", "step"},
	})
	t.addView("ontodb_log", logComment, t.logQuery("ontodb_derivation", ""))
	t.addRoutine(routine{
		name: "ontodb_note", comment: "Logs an inference.", params: putColumns,
		body: do(nextStep, insert{table: "ontodb_derivation", columns: derivationColumns, values: append(f.args(relation), t.step(), d.param("rule"))}),
	})
	t.addRoutine(routine{
		name: "ontodb_forget", comment: "Drops a fact from the log, since it is now asserted or gone.", params: factColumns,
		body: t.withRecords(func(recorded func(string) query) []action {
			return do(remove{"ontodb_derivation", recorded("ontodb_derivation").where})
		}),
	})
	t.addRoutine(routine{
		name: "ontodb_withdraw", comment: "Records a client's DELETE.", params: factColumns,
		body: do(t.recordChange("delete"), update{"ontodb_assertion", "removed = " + d.change(), t.recorded("ontodb_assertion").and("removed IS NULL").where},
			t.withdrawEvidence(""), remove{heldTable, t.recorded(heldTable).where}),
	})
}

var (
	derivationColumns = []string{"relation", "subject", "object", "datatype", "lang", "step", "rule"}
	nextStep          = count("step")
)

func (s *Schema) step() string { return "(" + s.dialect.locking("SELECT step FROM ontodb_lock") + ")" }
