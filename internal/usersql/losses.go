package usersql

import (
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/sqlgen"
)

// Losses is what one planned schema offers to a user's keys, views and triggers, and the next does not.
type Losses struct {
	earlier, next *sqlgen.Schema
	// gone holds the tables and views whose names go out of use, and columns what each of the others loses. Names are in lower case.
	gone    map[string]bool
	columns map[string][]string
	planned map[string][]sqlgen.Object
	// documented says that more is lost than the [spelledTables].
	documented bool
}

// Compare finds the losses between two planned schemas.
func Compare(earlier, next *sqlgen.Schema) *Losses {
	l := &Losses{earlier: earlier, next: next, gone: readable(earlier), columns: map[string][]string{}, planned: map[string][]sqlgen.Object{}}
	for _, o := range slices.Concat(earlier.Tables, next.Tables) {
		if o.Kind == "TABLE" {
			l.planned[o.Name] = append(l.planned[o.Name], o)
		}
	}
	for name := range readable(next) {
		delete(l.gone, name)
	}
	after := next.TermColumns()
	for name, columns := range earlier.TermColumns() {
		lost := slices.DeleteFunc(columns, func(c string) bool { return slices.Contains(after[name], c) })
		if len(lost) > 0 && after[name] != nil {
			l.columns[name] = lost
		}
	}
	l.documented = !l.IsEmpty()
	if earlier.Program.RoughValues {
		l.upgrade()
	}
	return l
}

// spelledTables are those of ontodb's own tables in which formats 1 and 2 have texts, and format 3 has the ids of dictionaries.
var spelledTables = []string{
	memberTable, linkTable, "ontodb_derivation", "ontodb_assertion", "ontodb_evidence", "ontodb_held", "ontodb_implied", "ontodb_queue",
}

const (
	memberTable = "ontodb_member"
	linkTable   = "ontodb_link"
)

// upgrade notes the losses of a database of format 1 or 2. No plan describes the tables that such a format keeps for itself.
func (l *Losses) upgrade() {
	for _, name := range spelledTables {
		l.gone[name] = true
	}
	maps.DeleteFunc(l.planned, func(name string, _ []sqlgen.Object) bool { return strings.HasPrefix(name, "ontodb_") })
}

// readable returns the names of the tables and views.
func readable(s *sqlgen.Schema) map[string]bool {
	names := map[string]bool{}
	for _, o := range slices.Concat(s.Tables, s.Logic) {
		if o.Kind == "TABLE" || o.Kind == "VIEW" {
			names[strings.ToLower(o.Name)] = true
		}
	}
	return names
}

// AddedColumns returns those of a dropped table's columns that neither schema gives it, and counts them as lost.
func (l *Losses) AddedColumns(name string, columns []string) []string {
	planned := l.Planned(name)
	if len(planned) == 0 {
		return nil
	}
	added := slices.DeleteFunc(columns, func(c string) bool {
		return slices.ContainsFunc(planned, func(t sqlgen.Object) bool { return strings.Contains(t.SQL, "\n  "+c+" ") })
	})
	if len(added) > 0 {
		l.columns[strings.ToLower(name)] = append(l.columns[strings.ToLower(name)], added...)
		l.documented = true
	}
	return added
}

// Planned returns the versions of a table that the two schemas have.
func (l *Losses) Planned(name string) []sqlgen.Object { return l.planned[name] }

// IsEmpty reports whether every table, view and column stays.
func (l *Losses) IsEmpty() bool { return len(l.gone)+len(l.columns) == 0 }

// MayBreakAnyView reports whether a view must be taken to break if its SQL cannot be read. That an upgrade changes ontodb's private tables is no reason.
func (l *Losses) MayBreakAnyView() bool { return l.documented }

// Removes reports whether no table or view will have a name that one has now.
func (l *Losses) Removes(name string) bool { return l.gone[strings.ToLower(name)] }

// OfKey says why a key into one of ontodb's tables could not stand, or returns "".
func (l *Losses) OfKey(k *Key) string {
	name := k.Parent.Name
	isParent := func(o sqlgen.Object) bool { return o.Kind == "TABLE" && o.Name == name }
	if k.Parent.Schema != "" || !slices.ContainsFunc(l.earlier.Tables, isParent) {
		return ""
	}
	if !slices.ContainsFunc(l.next.Tables, isParent) || l.Removes(name) {
		return "the table " + name + " goes"
	}
	if name == memberTable || name == linkTable {
		// Both layouts have these, and only the index on the subject differs.
		losesIndex := l.earlier.Program.Options.Layout == compiler.Packed && l.next.Program.Options.Layout != compiler.Packed
		if losesIndex && strings.EqualFold(k.References[0], "subject") {
			return name + " loses its key on " + expr.List(k.References)
		}
		return ""
	}
	if reason := l.OfColumns(name, expr.List(quoted(l.next.Dialect, k.References))); reason != "" {
		return reason
	}
	before, after := factTableNamed(l.earlier, name), factTableNamed(l.next, name)
	for _, c := range before.Columns {
		stays := slices.ContainsFunc(after.Columns, func(d plan.Column) bool { return d.Name == c.Name && d.Kind == c.Kind })
		if !stays && plan.FindColumn(k.References, c.Name) >= 0 {
			return "the column " + name + "." + c.Name + " goes, or gets another type"
		}
	}
	if before.IsUnique(k.References) && !after.IsUnique(k.References) || before.IsIndexed(k.References) && !after.IsIndexed(k.References) {
		return name + " loses its key on " + expr.List(k.References)
	}
	return ""
}

// factTableNamed returns the zero table if the name is not that of a table of facts.
func factTableNamed(s *sqlgen.Schema, name string) plan.Table {
	for _, r := range s.Program.Relations() {
		if s.FactTable(r) == name {
			return s.FactTableDefinition(r)
		}
	}
	return plan.Table{}
}

// OfColumns says which lost column of a table some SQL names, or returns "".
func (l *Losses) OfColumns(table, text string) string {
	for _, c := range l.columns[strings.ToLower(table)] {
		if slices.ContainsFunc(tokenize(l.next.Dialect, text), func(t token) bool { return t.isName && strings.EqualFold(t.text, c) }) {
			return "the column " + table + "." + c + " goes"
		}
	}
	return ""
}

// Dropped lists the tables and views that a reshaping drops, whether or not it makes them anew.
func Dropped(r *sqlgen.Reshaping) []string {
	names := map[string]bool{}
	for _, o := range r.Drop {
		if o.Kind == "TABLE" || o.Kind == "VIEW" {
			names[o.Name] = true
		}
	}
	return slices.Sorted(maps.Keys(names))
}
