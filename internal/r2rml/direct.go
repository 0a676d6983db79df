package r2rml

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/relational"
)

// CheckBase fails unless a base is empty or an absolute IRI.
func CheckBase(base string) error {
	if err := checkIRI(base); base != "" && err != nil {
		return diag.New(diag.Usage, "--base %q is no IRI: %v", base, err).Fix("give one such as http://example.com/shop/")
	}
	return nil
}

// Direct returns the Direct Mapping of a database's tables and views, but for those that ontodb has made. A base gets a final slash if it lacks one.
func Direct(db *relational.Snapshot, base string) (*Mapping, error) {
	if err := CheckBase(base); err != nil {
		return nil, err
	}
	if base == "" || strings.Contains(base, "#") {
		return nil, diag.New(diag.Usage, "the Direct Mapping needs a base without a #, which its properties have after the table's name").
			Fix("give --base one such as http://example.com/shop/")
	}
	if !strings.HasSuffix(base, "/") && !strings.HasSuffix(base, ":") {
		base += "/"
	}
	tables, err := db.Tables()
	if err != nil {
		return nil, err
	}
	tables = slices.DeleteFunc(slices.Clone(tables), func(t relational.Table) bool { return t.Ours })
	m := &Mapping{Base: base}
	if len(tables) == 0 {
		m.Warnings = append(m.Warnings, fmt.Sprintf("%s shows no table to this account", db))
	}
	byName := map[string]*triplesMap{}
	for _, t := range tables {
		byName[t.Name] = directTable(t, base+IRISafe(t.Name))
		m.maps = append(m.maps, byName[t.Name])
	}
	for _, t := range tables {
		for _, key := range t.ForeignKeys {
			if !IsJoinable(key, tables) {
				m.Warnings = append(m.Warnings, Unjoinable(t.Name, key))
				continue
			}
			child := byName[t.Name]
			child.properties = append(child.properties, directReference(base+IRISafe(t.Name), key, byName[key.Parent]))
		}
	}
	return m, nil
}

// IsJoinable reports whether the columns that a foreign key refers to are among some tables.
func IsJoinable(key relational.ForeignKey, tables []relational.Table) bool {
	parent := slices.IndexFunc(tables, func(t relational.Table) bool { return t.Name == key.Parent })
	if parent < 0 || key.ParentSchema != "" {
		return false
	}
	return !slices.ContainsFunc(key.References, func(name string) bool { return relational.ColumnIndex(tables[parent].Columns, name) < 0 })
}

// Unjoinable is the warning about a foreign key that is not [IsJoinable].
func Unjoinable(table string, key relational.ForeignKey) string {
	parent := strings.TrimPrefix(key.ParentSchema+"."+key.Parent, ".")
	return fmt.Sprintf("%s(%s) refers to %s(%s), which this schema lacks, so it gives values and no links",
		table, strings.Join(key.Columns, ", "), parent, strings.Join(key.References, ", "))
}

func exactly(name string) identifier { return identifier{text: name, quoted: true} }

// directTable maps a table's rows and columns. The IRI is that of its class.
func directTable(t relational.Table, iri string) *triplesMap {
	m := &triplesMap{table: logicalTable{name: []identifier{exactly(t.Name)}}, subject: directSubject(t, iri)}
	add := func(predicate string, object termMap) {
		m.properties = append(m.properties, predicateObjectMap{predicates: []termMap{constantIRI(predicate, 0)}, objects: []termMap{object}})
	}
	add(rdfType, constantIRI(iri, 0))
	for _, column := range t.Columns {
		add(iri+"#"+IRISafe(column.Name), termMap{source: fromColumn, kind: rdf.Literal, template: columnTemplate(exactly(column.Name))})
	}
	return m
}

func directSubject(t relational.Table, iri string) termMap {
	var row template
	if len(t.PrimaryKey) == 0 {
		row.texts = []string{iri}
		for _, column := range t.Columns {
			row.texts, row.columns = append(row.texts, ""), append(row.columns, exactly(column.Name))
		}
		return termMap{source: fromRow, kind: rdf.Blank, template: row}
	}
	before := iri + "/"
	for _, column := range t.PrimaryKey {
		row.texts, row.columns = append(row.texts, before+IRISafe(column)+"="), append(row.columns, exactly(column))
		before = ";"
	}
	row.texts = append(row.texts, "")
	return termMap{source: fromTemplate, kind: rdf.IRI, template: row}
}

func directReference(iri string, key relational.ForeignKey, parent *triplesMap) predicateObjectMap {
	ref := reference{parent: parent}
	var names []string
	for i, column := range key.Columns {
		names = append(names, IRISafe(column))
		ref.conditions = append(ref.conditions, joinCondition{child: exactly(column), parent: exactly(key.References[i])})
	}
	predicate := constantIRI(iri+"#ref-"+strings.Join(names, ";"), 0)
	return predicateObjectMap{predicates: []termMap{predicate}, references: []reference{ref}}
}
