package r2rml

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/relational"
)

// boundTable is a logical table as the database has it.
type boundTable struct {
	logicalTable
	// from spells it after FROM, and label for people.
	from, label string
	columns     []relational.Column
	// key is empty if none is known.
	key []string
	// quotedUses are the columns that the mapping has named in quotes, and plainUses the names that it has given without.
	quotedUses map[string]bool
	plainUses  map[string]identifier
}

// binder finds what a mapping names in a database.
type binder struct {
	*Mapping
	db      *relational.Snapshot
	catalog []relational.Table
	tables  map[*triplesMap]*boundTable
}

func (m *Mapping) at(line int) diag.Pos { return diag.Pos{File: m.File, Line: line} }

// locate gives a database's error the place in the mapping that led to it.
func (m *Mapping) locate(err error, line int, subject string) error {
	var d *diag.Diagnostic
	if !errors.As(err, &d) {
		return err
	}
	located := *d
	located.Pos, located.Cause = m.at(line), subject+": "+d.Cause
	return &located
}

func (b *binder) bindTable(m *triplesMap) (*boundTable, error) {
	t := &boundTable{logicalTable: m.table, quotedUses: map[string]bool{}, plainUses: map[string]identifier{}}
	if t.query != "" {
		t.label = cmp.Or(b.onlyTableOf(t.query), m.name, "query")
		return t, b.bindQuery(t)
	}
	var labels, spelled []string
	for _, part := range t.name {
		labels, spelled = append(labels, part.text), append(spelled, b.spell(part))
	}
	t.label, t.from = strings.Join(labels, "."), strings.Join(spelled, ".")
	listed := b.listed(t.name[len(t.name)-1])
	if listed != nil && len(t.name) == 1 && len(listed.Columns) > 0 {
		t.label, t.from, t.columns, t.key = listed.Name, b.db.Quote(listed.Name), listed.Columns, listed.Key()
		return t, nil
	}

	// The catalog has one schema, and does not know how the engine folds case. So the engine has the last word.
	var err error
	t.columns, err = b.db.Columns("SELECT * FROM " + t.from)
	if errors.Is(err, relational.ErrNoTable) {
		return nil, b.errNoTable(t)
	}
	if err != nil {
		return nil, b.locate(err, t.line, "the table "+t.label+" cannot be read")
	}
	sameName := func(a, b relational.Column) bool { return a.Name == b.Name }
	if listed != nil && slices.EqualFunc(listed.Columns, t.columns, sameName) {
		t.key = listed.Key()
	}
	return t, nil
}

func (b *binder) bindQuery(t *boundTable) (err error) {
	t.from, err = b.db.Subquery(t.query)
	if err == nil {
		t.columns, err = b.db.Columns(t.query)
	}
	if err != nil {
		return b.locate(err, t.line, "rr:sqlQuery fails")
	}
	for i, column := range t.columns {
		// PostgreSQL gives this name to every column that has none.
		if relational.ColumnIndex(t.columns, column.Name) < i && column.Name != "?column?" {
			return diag.At(b.at(t.line), diag.Input, "the query has two columns called %s", Quote(column.Name)).Fix("give one another name with AS")
		}
	}
	return nil
}

var plainName = regexp.MustCompile(`^[\pL_][\pL\pN_$]*$`)

// spell writes an identifier for the engine, which folds the case of one that has no quotes.
func (b *binder) spell(id identifier) string {
	if !id.quoted && plainName.MatchString(id.text) {
		return id.text
	}
	return b.db.Quote(id.text)
}

// listed returns the only table of the catalog that an identifier can mean, or nil.
func (b *binder) listed(id identifier) (found *relational.Table) {
	for i, t := range b.catalog {
		if t.Name != id.text && (id.quoted || !strings.EqualFold(t.Name, id.text)) {
			continue
		}
		if found != nil {
			return nil
		}
		found = &b.catalog[i]
	}
	return found
}

var (
	fromWord = regexp.MustCompile(`(?i)\bfrom\b`)
	// oneTable matches what follows FROM in a query that joins nothing.
	oneTable = regexp.MustCompile("(?is)^\\s+([\\pL\\pN_$]+|\"[^\"]+\"|`[^`]+`)(?:\\s+(?:as\\s+)?\\w+)??(?:\\s+(?:where|order|group|limit)\\b.*|[\\s;]*)$")
)

// onlyTableOf returns the name of the one table that a simple query reads, and else "".
func (b *binder) onlyTableOf(query string) string {
	parts := fromWord.Split(query, -1)
	if len(parts) != 2 {
		return ""
	}
	match := oneTable.FindStringSubmatch(parts[1])
	if match == nil {
		return ""
	}
	id, _, err := cutIdentifier(match[1])
	table := b.listed(id)
	if err != nil || table == nil {
		return ""
	}
	return table.Name
}

func (b *binder) errNoTable(t *boundTable) error {
	var names []string
	for _, table := range b.catalog {
		if !table.Ours {
			names = append(names, table.Name)
		}
	}
	return diag.At(b.at(t.line), diag.UnknownName, "%s has no table %s", b.db, t.label).
		Fix("%s", offer(t.name[len(t.name)-1], "tables", names))
}

// offer is the remedy for a name that is none of some.
func offer(id identifier, kind string, names []string) string {
	const most = 40
	alike := slices.IndexFunc(names, func(name string) bool { return name != id.text && strings.EqualFold(name, id.text) })
	suggester := notation.NewSuggester(id.text)
	for _, name := range names {
		suggester.Offer(name, name)
	}
	switch {
	case alike >= 0:
		return "write " + Quote(names[alike]) + "; case counts within quotes"
	case suggester.Question() != "":
		return suggester.Question()
	case len(names) == 0:
		return "it shows no " + kind + "; check the database in --from, and the account's privileges"
	case len(names) > most:
		names = append(names[:most:most], "…")
	}
	return "its " + kind + " are " + strings.Join(names, ", ")
}

// column returns the name that a table has for an identifier.
func (b *binder) column(t *boundTable, id identifier) (string, error) {
	var names, alike []string
	for _, column := range t.columns {
		names = append(names, column.Name)
		if strings.EqualFold(column.Name, id.text) {
			alike = append(alike, column.Name)
		}
	}
	var name string
	switch {
	case !id.quoted && slices.Contains(alike, strings.ToLower(id.text)):
		// Only PostgreSQL lets the columns of a table differ by case alone, and this is the one that it would take.
		name = strings.ToLower(id.text)
	case slices.Contains(alike, id.text):
		name = id.text
	case len(alike) == 1 && (!id.quoted || b.engineFinds(t, id)):
		name = alike[0]
	default:
		return "", diag.At(b.at(id.line), diag.UnknownName, "%s has no column %s", t.describe(), id).Fix("%s", offer(id, "columns", names))
	}
	return name, b.checkOneSpelling(t, id, name)
}

// engineFinds reports whether the engine takes a quoted name for a column in another case, as MySQL and SQLite do.
func (b *binder) engineFinds(t *boundTable, id identifier) bool {
	_, err := b.db.Columns("SELECT t." + b.spell(id) + " FROM " + t.from + " t")
	return err == nil
}

// checkOneSpelling refuses a triples map that quotes its table, and calls one column both "Name" and Name.
//
// In standard SQL those are two columns, so R2RML demands an error. A map that keeps to either spelling is let pass, because
// that is how mappings for MySQL and SQLite are written.
func (b *binder) checkOneSpelling(t *boundTable, id identifier, name string) error {
	isMixed := name != strings.ToLower(name) && name != strings.ToUpper(name)
	if t.query != "" || !t.name[len(t.name)-1].quoted || !isMixed {
		return nil
	}
	if id.quoted {
		t.quotedUses[name] = true
	} else {
		t.plainUses[name] = id
	}
	plain, isPlain := t.plainUses[name]
	if !isPlain || !t.quotedUses[name] {
		return nil
	}
	return diag.At(b.at(plain.line), diag.UnknownName, "this triples map has both %s and %s, which are different columns in standard SQL", plain, Quote(name)).
		Fix("write %s in both places", Quote(name))
}

func (t *boundTable) describe() string {
	if t.query != "" {
		return "the result of the query"
	}
	return "the table " + t.label
}
