// Package entity works out the view of an entity: a class, with a column for each property of which a member has at most one value.
//
// It reads only the rules of a Program. So a property is a column where the database enforces that single value,
// and never because an axiom says so that has no rule.
package entity

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
)

// MaxColumns is the most properties in a view. A server may copy a view into an InnoDB table, which has at most 1,017 columns.
const MaxColumns = 1000

// Views returns the view of each class, in the order of their names. The Program must be whole.
func Views(p *compiler.Program, classes []compiler.Relation) ([]compiler.EntityView, error) {
	if len(classes) == 0 {
		return nil, nil
	}
	rules := readRules(p)
	var views []compiler.EntityView
	for _, class := range slices.Compact(slices.Sorted(slices.Values(classes))) {
		columns := rules.columnsOf(class)
		if len(columns) > MaxColumns {
			return nil, diag.New(diag.Usage, "--entity takes a class with at most %d functional properties, and %s has %d", MaxColumns, p.Name(class), len(columns)).
				Fix("name a subclass, or write a view of the properties that you need")
		}
		views = append(views, compiler.EntityView{Name: viewName(p.Predicate(class).Table), Class: class, Properties: columns})
	}
	slices.SortFunc(views, func(a, b compiler.EntityView) int { return strings.Compare(a.Name, b.Name) })
	return views, nil
}

// viewName cannot give the name of a term's table, since none starts with ontodb_ or has two underscores in a row.
func viewName(table string) string {
	const maxName, digestBytes = 64, 4
	name := "ontodb_entity_" + table
	if len(name) <= maxName {
		return name
	}
	sum := sha256.Sum256([]byte(table))
	suffix := "__" + hex.EncodeToString(sum[:digestBytes])
	return strings.ToValidUTF8(name[:maxName-len(suffix)], "") + suffix
}

// ColumnName is the name of a property's table, unless that is id, which names the member.
func ColumnName(property *compiler.Predicate) string {
	if property.Table == "id" {
		return "id__property"
	}
	return property.Table
}

// columnsOf lists the properties that have one value at most in a class, and whose domains some of its members are sure to have.
func (r *rules) columnsOf(class compiler.Relation) []compiler.Relation {
	p := r.program
	own, kinds := r.ancestors(class), r.kindsOf(class)
	var columns []compiler.Relation
	for i := range p.Predicates {
		property := compiler.Positive(i)
		if q := &p.Predicates[i]; q.Hidden || q.IsClass() {
			continue
		}
		roles := reachable(r.superRoles, role{property: property})
		if !r.hasSingleValue(own, roles) {
			continue
		}
		domains := r.domainsOf(roles)
		if slices.ContainsFunc(kinds, func(kind classSet) bool { return kind.admits(domains) }) {
			columns = append(columns, property)
		}
	}
	slices.SortFunc(columns, func(a, b compiler.Relation) int { return strings.Compare(p.Predicate(a).Table, p.Predicate(b).Table) })
	return columns
}

// kindsOf returns the ancestors of a class, and those of each subclass that can have members.
func (r *rules) kindsOf(class compiler.Relation) []classSet {
	var kinds []classSet
	for subclass := range reachable(r.subclasses, class) {
		if subclass.Negated() || r.program.Predicate(subclass).Hidden {
			continue
		}
		ancestors := r.ancestors(subclass)
		if subclass == class || !r.isContradictory(ancestors) {
			kinds = append(kinds, ancestors)
		}
	}
	return kinds
}

// hasSingleValue reports whether a key allows a member of some classes only one value of a property, given the roles that its links have.
func (r *rules) hasSingleValue(classes classSet, roles map[role]bool) bool {
	var ranges []compiler.Relation
	var datatypes [][]compiler.Range
	var keys []key
	for super := range roles {
		ranges = append(ranges, r.domains[super.inverse()]...)
		datatypes = append(datatypes, r.datatypes[super]...)
		keys = append(keys, r.keys[super]...)
	}
	if len(keys) == 0 {
		return false
	}
	valueClasses := r.ancestors(ranges...)
	return slices.ContainsFunc(keys, func(k key) bool {
		return classes.hasAll(k.subjectClasses) && valueClasses.hasAll(k.valueClasses) && k.countsAllOf(datatypes)
	})
}

func (r *rules) domainsOf(roles map[role]bool) []compiler.Relation {
	var domains []compiler.Relation
	for super := range roles {
		domains = append(domains, r.domains[super]...)
	}
	return domains
}
