package sqlgen

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// Losses is what one planned schema offers to a user's keys, views and triggers, and the next does not.
type Losses struct {
	earlier, next *Schema
	// gone holds the tables and views whose names go out of use, and columns what each of the others loses. Names are in lower case.
	gone    map[string]bool
	columns map[string][]string
	planned map[string][]Object
}

// Compare finds the losses between two planned schemas.
func Compare(earlier, next *Schema) *Losses {
	l := &Losses{earlier: earlier, next: next, gone: earlier.readable(), columns: map[string][]string{}, planned: map[string][]Object{}}
	for _, o := range slices.Concat(earlier.Tables, next.Tables) {
		if o.Kind == "TABLE" {
			l.planned[o.Name] = append(l.planned[o.Name], o)
		}
	}
	for name := range next.readable() {
		delete(l.gone, name)
	}
	after := next.termColumns()
	for name, columns := range earlier.termColumns() {
		lost := slices.DeleteFunc(columns, func(c string) bool { return slices.Contains(after[name], c) })
		if len(lost) > 0 && after[name] != nil {
			l.columns[name] = lost
		}
	}
	return l
}

// readable returns the names of the tables and views.
func (s *Schema) readable() map[string]bool {
	names := map[string]bool{}
	for _, o := range slices.Concat(s.Tables, s.Logic) {
		if o.Kind == "TABLE" || o.Kind == "VIEW" {
			names[strings.ToLower(o.Name)] = true
		}
	}
	return names
}

// termColumns returns the columns that spell a fact in each table or view of a single relation.
func (s *Schema) termColumns() map[string][]string {
	all := map[string][]string{}
	for _, r := range s.Program.Relations() {
		if s.Program.Options.Layout == compiler.Packed && !s.Program.Predicate(r).Viewed {
			continue
		}
		name, _ := s.layout.publicTable(r)
		if r.Negated() {
			name = "_" + name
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

// AddedColumns returns those of a dropped table's columns that neither schema gives it, and counts them as lost.
func (l *Losses) AddedColumns(name string, columns []string) []string {
	planned := l.Planned(name)
	if len(planned) == 0 {
		return nil
	}
	added := slices.DeleteFunc(columns, func(c string) bool {
		return slices.ContainsFunc(planned, func(t Object) bool { return strings.Contains(t.SQL, "\n  "+c+" ") })
	})
	if len(added) > 0 {
		l.columns[strings.ToLower(name)] = append(l.columns[strings.ToLower(name)], added...)
	}
	return added
}

// Planned returns the versions of a table that the two schemas have.
func (l *Losses) Planned(name string) []Object { return l.planned[name] }

// IsEmpty reports whether every table, view and column stays.
func (l *Losses) IsEmpty() bool { return len(l.gone)+len(l.columns) == 0 }

// Removes reports whether no table or view will have a name that one has now.
func (l *Losses) Removes(name string) bool { return l.gone[strings.ToLower(name)] }

// OfKey says why a key into one of ontodb's tables could not stand, or returns "".
func (l *Losses) OfKey(k *UserKey) string {
	name := k.Parent.Name
	isParent := func(o Object) bool { return o.Kind == "TABLE" && o.Name == name }
	if k.Parent.Schema != "" || !slices.ContainsFunc(l.earlier.Tables, isParent) {
		return ""
	}
	if !slices.ContainsFunc(l.next.Tables, isParent) {
		return "the table " + name + " goes"
	}
	if reason := l.OfColumns(name, expr.List(l.next.Dialect.names(k.References))); reason != "" {
		return reason
	}
	before, after := l.earlier.factTableNamed(name), l.next.factTableNamed(name)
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
func (s *Schema) factTableNamed(name string) plan.Table {
	for _, r := range s.Program.Relations() {
		if s.FactTable(r) == name {
			return s.definitionOf(r)
		}
	}
	return plan.Table{}
}

// OfColumns says which lost column of a table some SQL names, or returns "".
func (l *Losses) OfColumns(table, text string) string {
	for _, c := range l.columns[strings.ToLower(table)] {
		if slices.ContainsFunc(l.next.Dialect.tokens(text), func(t token) bool { return t.isName && strings.EqualFold(t.text, c) }) {
			return "the column " + table + "." + c + " goes"
		}
	}
	return ""
}

// Dropped lists the tables and views that a reshaping drops, whether or not it makes them anew.
func (r *Reshaping) Dropped() []string {
	names := map[string]bool{}
	for _, o := range r.Drop {
		if o.Kind == "TABLE" || o.Kind == "VIEW" {
			names[o.Name] = true
		}
	}
	return slices.Sorted(maps.Keys(names))
}

// token is a word, a quoted name or a sign of SQL. Keyword is the upper case of one that is not quoted.
type token struct {
	text, keyword string
	isName        bool
}

// The first group of a lexer matches comments and strings, the second quoted names, and the third words.
const wordOrSign = `|([\pL\pN_$]+)|\S`

func (d Dialect) tokens(text string) []token {
	lexer := mysqlLexer
	if d == SQLite {
		lexer = sqliteLexer
	}
	return tokenize(lexer, text)
}

func tokenize(lexer *regexp.Regexp, text string) (all []token) {
	for _, match := range lexer.FindAllStringSubmatch(text, -1) {
		switch quoted := match[2]; {
		case match[1] != "":
		case quoted != "":
			quote := quoted[len(quoted)-1:]
			all = append(all, token{text: strings.ReplaceAll(quoted[1:len(quoted)-1], quote+quote, quote), isName: true})
		default:
			all = append(all, token{text: match[0], keyword: strings.ToUpper(match[0]), isName: match[3] != ""})
		}
	}
	return all
}

// TablesIn returns the tables and views that the SQL of a view or a trigger reads or writes, with their schemas as it spells them.
func (d Dialect) TablesIn(text string) (tables []TableName) {
	tokens := d.tokens(text)
	// inFrom says, for each open bracket, whether a comma there comes before a table.
	inFrom, expected := []bool{false}, false
	for i, t := range tokens {
		wasExpected, depth := expected, len(inFrom)-1
		expected = false
		switch t.keyword {
		case "FROM", "JOIN", "STRAIGHT_JOIN":
			// IS DISTINCT FROM compares two values.
			expected = i == 0 || tokens[i-1].keyword != "DISTINCT"
			inFrom[depth] = inFrom[depth] || expected
		case "IN":
			// SQLite takes a table's name in place of a list.
			expected = d.implementation().TakesTableAfterIn() && i+1 < len(tokens) && tokens[i+1].isName
		case "INTO":
			expected = true
		case "INSERT", "UPDATE":
			// These words also name a trigger's event, and follow ON DUPLICATE KEY and FOR.
			expected = i == 0 || !slices.Contains([]string{"BEFORE", "AFTER", "OF", "KEY", "FOR"}, tokens[i-1].keyword)
		case "OR", "IGNORE", "FAIL", "ABORT", "ROLLBACK", "REPLACE", "LOW_PRIORITY":
			expected = wasExpected
		case ",":
			expected = inFrom[depth]
		case "(":
			inFrom, expected = append(inFrom, wasExpected), wasExpected
		case ")":
			inFrom = inFrom[:max(depth, 1)]
		case "SELECT", "VALUES", "WITH", "WHERE", "GROUP", "ORDER", "WINDOW", "LIMIT", "SET", ";":
			inFrom[depth] = false
		default:
			if wasExpected && i+2 < len(tokens) && tokens[i+1].keyword == "." {
				tables = append(tables, TableName{t.text, tokens[i+2].text})
			} else if wasExpected && t.isName {
				tables = append(tables, TableName{Name: t.text})
			}
		}
	}
	return tables
}
