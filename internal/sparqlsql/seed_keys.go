package sparqlsql

import "slices"

// seedKey is the part of a term by which a branch is looked up from its seeds.
type seedKey int

const (
	byText seedKey = iota
	// byValueID serves the tables of facts, and any numbered term that has one spelling.
	byValueID
	// byID serves a literal that comes from a subquery, which carries the id of its spelling alone.
	byID
	seedKeys
)

// keyOf returns the key for a branch's term, whose seeds have some of its sorts.
func keyOf(t sqlTerm, shared sorts) seedKey {
	switch {
	case !t.isNumbered():
		return byText
	case t.valueID != "" || shared&^spelledOneWay == 0:
		return byValueID
	}
	return byID
}

// of returns the key of a branch's term.
func (k seedKey) of(t sqlTerm) string {
	switch k {
	case byText:
		return t.text
	case byValueID:
		return t.indexed()
	default:
		return t.id
	}
}

// seedTable is a derived table of the distinct keys of some seeds.
type seedTable struct {
	*block
	key    seedKey
	column string
}

// tableOfSeeds returns the keys of the seeds that have some sorts, and perhaps of others.
func (g *translator) tableOfSeeds(s *seeds, key seedKey, wanted sorts) seedTable {
	t := s.vars[s.variable]
	rows := *s.block
	rows.where = slices.Clone(rows.where)
	if key == byText || !t.isNumbered() {
		rows.require(t.is(wanted))
	}
	// The key is carried as if it were a name, which takes one column.
	rows.vars = map[string]sqlTerm{s.variable: g.plain(nodeSort, g.seedKeyOf(t, key, wanted))}
	table := g.sealed(&rows, []string{s.variable}, true, "")
	return seedTable{block: table, key: key, column: table.vars[s.variable].text}
}

// seedKeyOf returns the key of a seed. One that the dictionary lacks has [noNode], as it has in a branch.
func (g *translator) seedKeyOf(t sqlTerm, key seedKey, wanted sorts) string {
	switch {
	case key == byText:
		return t.text
	case !t.isNumbered() && key == byID:
		return firstOf(fromText(t, "id"), noNode)
	case !t.isNumbered():
		return firstOf(fromText(t, "value_id"), noNode)
	case key == byID:
		return t.id
	case t.valueID != "" || wanted&^spelledOneWay == 0:
		return t.indexed()
	}
	return fromNode(t.id, "value_id")
}
