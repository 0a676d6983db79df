package bootstrap

import (
	"slices"
	"strings"
)

func sameSet(a, b []string) bool { return len(a) == len(b) && within(a, b) }

func within(some, all []string) bool {
	return !slices.ContainsFunc(some, func(name string) bool { return !slices.Contains(all, name) })
}

// isUnique reports whether no two rows agree in some columns.
func (t *table) isUnique(columns []string) bool {
	holds := func(key []string) bool { return len(key) > 0 && within(key, columns) }
	return holds(t.PrimaryKey) || slices.ContainsFunc(t.UniqueKeys, holds)
}

// spellsParent reports whether a row has all that it takes to spell its parent's IRI. A subject map cannot join.
func (k *foreignKey) spellsParent() bool {
	return sameSet(k.References, k.parent.key) && !k.dangles && !k.respelled
}

// findLinks finds the tables that only pair the rows of two others.
func (m *model) findLinks() {
	referenced := map[*table]bool{}
	for _, t := range m.tables {
		for _, key := range t.foreignKeys {
			referenced[key.parent] = true
		}
	}
	for _, t := range m.tables {
		if referenced[t] || !t.holdsOnlyPairs() {
			continue
		}
		// The name says which way it reads: playlist_track leads from a playlist.
		subject, object := t.foreignKeys[0], t.foreignKeys[1]
		if !subject.spellsParent() || object.spellsParent() && namesFirst(t, object.parent) && !namesFirst(t, subject.parent) {
			subject = object
		}
		if subject.spellsParent() {
			t.link = subject
		}
	}
}

// holdsOnlyPairs reports whether a table has two foreign keys, and no other column but perhaps a serial number for unique pairs.
func (t *table) holdsOnlyPairs() bool {
	if len(t.foreignKeys) != 2 {
		return false
	}
	first, second := t.foreignKeys[0], t.foreignKeys[1]
	if first.dangles || second.dangles || within(first.Columns, second.Columns) || within(second.Columns, first.Columns) ||
		len(t.key) > 0 && (within(t.key, first.Columns) || within(t.key, second.Columns)) {
		return false
	}
	pair := slices.Concat(first.Columns, second.Columns)
	var others []string
	for _, column := range t.Columns {
		if !slices.Contains(pair, column.Name) {
			others = append(others, column.Name)
		}
	}
	if len(others) != 1 {
		return len(others) == 0
	}
	return slices.Equal(others, t.PrimaryKey) && slices.Contains(keyWords, last(split(others[0]))) && t.isUnique(pair)
}

// namesFirst reports whether a table's name begins with another's, in the singular or the plural.
func namesFirst(t, other *table) bool {
	name, start := split(t.Name).singular(), split(other.Name).singular()
	return len(name) > len(start) && slices.Equal(name[:len(start)], start)
}

// partWords end the name of a table that holds more about each row of another, and not a kind of it.
var partWords = strings.Fields(`address addresse attribute config content credential data detail ext extension extra info meta metadata
	option password photo picture preference profile setting stat statistic status statu summary summarie text`)

// findSubclasses finds the tables whose key is a foreign key, so that each row is about one row of the parent.
//
// That makes a subclass, as manager is of employee. But employee_photo is no employee: a table that is named as a part
// of its parent keeps its own individuals, and gets a link.
func (m *model) findSubclasses() {
	for _, t := range m.tables {
		for _, key := range t.foreignKeys {
			isPart := namesFirst(t, key.parent) || slices.Contains(partWords, last(split(t.Name).singular()))
			if t.link == nil && sameSet(key.Columns, t.key) && key.spellsParent() && !isPart && !key.parent.isWithin(t) {
				t.supers = append(t.supers, key)
			}
		}
	}
	// An individual has one IRI, so all superclasses must spell it alike. A table that loses them changes the IRIs of its subclasses.
	for changed := true; changed; {
		changed = false
		for _, t := range m.tables {
			if slices.ContainsFunc(t.supers, func(k *foreignKey) bool { return !k.identity().equals(t.identity()) }) {
				t.supers, changed = nil, true
			}
		}
	}
}

func (t *table) isWithin(other *table) bool {
	return t == other || slices.ContainsFunc(t.supers, func(k *foreignKey) bool { return k.parent.isWithin(other) })
}

// identity is how a row spells an IRI: the name of its topmost class, and the values of some columns.
type identity struct {
	root    *table
	columns []string
}

func (a identity) equals(b identity) bool {
	return a.root == b.root && slices.Equal(a.columns, b.columns)
}

func (t *table) identity() identity {
	if len(t.supers) > 0 {
		return t.supers[0].identity()
	}
	return identity{t, t.key}
}

// identity returns that of the parent, in the child's columns.
func (k *foreignKey) identity() identity {
	parent := k.parent.identity()
	own := identity{root: parent.root}
	for _, column := range parent.columns {
		own.columns = append(own.columns, k.Columns[slices.Index(k.References, column)])
	}
	return own
}

// addProperties gives each class those of its columns, in their order, and then those of link tables.
func (m *model) addProperties() {
	for _, t := range m.tables {
		if t.link == nil {
			m.addColumns(t)
		}
	}
	for _, t := range m.tables {
		if t.link == nil {
			continue
		}
		target := t.foreignKeys[1-slices.Index(t.foreignKeys, t.link)]
		p := &property{term: linkTerm(t, target), source: t, target: target}
		t.link.parent.properties = append(t.link.parent.properties, p)
	}
}

func (m *model) addColumns(t *table) {
	for i, column := range t.Columns {
		for _, key := range t.foreignKeys {
			if key.Columns[0] != column.Name || slices.Contains(t.supers, key) {
				continue
			}
			t.properties = append(t.properties, &property{
				term: keyTerm(t, key), source: t, target: key,
				functional: key.parent.isUnique(key.References), inverseFunctional: t.isUnique(key.Columns),
			})
		}
		if t.isSaidByLink(column.Name) {
			continue
		}
		t.properties = append(t.properties, &property{term: columnTerm(t, column.Name), source: t, column: i, functional: true})
		if len(t.types[i]) > 0 && t.datatype(i) == "" {
			m.warn("%s.%s has values that no one datatype takes, so its property has no range", t.Name, column.Name)
		}
	}
}

// isSaidByLink reports whether a link or a superclass gives each value of a column. A key of several columns gives no link if one is NULL.
func (t *table) isSaidByLink(column string) bool {
	return slices.ContainsFunc(t.foreignKeys, func(k *foreignKey) bool {
		if k.dangles || !slices.Contains(k.Columns, column) {
			return false
		}
		for _, other := range t.Columns {
			if other.Name != column && !other.NotNull && slices.Contains(k.Columns, other.Name) {
				return false
			}
		}
		return k.parent != t || !slices.Contains(k.References, column)
	})
}

func (t *table) linkProperty() *property {
	properties := t.link.parent.properties
	return properties[slices.IndexFunc(properties, func(p *property) bool { return p.source == t })]
}
