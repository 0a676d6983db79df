package store

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// projection gives the values that the facts of one table have in the columns to which a key refers.
type projection struct {
	schema *sqlgen.Schema
	key    *usersql.Key
	terms  *reason.Terms
	// nodes is set if the table holds their ids.
	nodes *dictionary
	// byRelation holds nil for a relation of another table.
	byRelation map[compiler.Relation]func(sqlgen.Row) usersql.Tuple
}

// of returns nil for a fact of another table. Spell, if set, respells the individuals.
func (p projection) of(t reason.Triple, spell func(string) string) usersql.Tuple {
	project, known := p.byRelation[t.Relation]
	if !known {
		project = p.projector(t.Relation)
		p.byRelation[t.Relation] = project
	}
	if project == nil {
		return nil
	}
	row := rowOf(p.terms, t)
	if spell != nil {
		row.Subject = spell(row.Subject)
		if row.Object != nil && row.Object.Datatype == "" {
			row.Object.Text = spell(row.Object.Text)
		}
	}
	return project(row)
}

func (p projection) projector(r compiler.Relation) func(sqlgen.Row) usersql.Tuple {
	program := p.schema.Program
	switch {
	case !program.Has(r):
	case p.nodes != nil && sharedTable(program, r) == p.key.Parent.Name:
		return func(row sqlgen.Row) usersql.Tuple { return p.numbered(r, row) }
	case p.nodes == nil && p.schema.FactTable(r) == p.key.Parent.Name:
		return usersql.Projection(p.schema, r, p.key.References)
	}
	return nil
}

// numbered projects a row of [memberTable] or [linkTable].
func (p projection) numbered(r compiler.Relation, row sqlgen.Row) usersql.Tuple {
	cells := map[string]nodeID{"relation": nodeID(r), "subject": p.nodes.id(p.terms.Individual(row.Subject)), "object": dictsql.NullObject, "spelling": dictsql.NullObject}
	if row.Object != nil {
		object := p.terms.Intern(*row.Object)
		cells["object"], cells["spelling"] = p.nodes.value(object), p.nodes.id(object)
	}
	values := usersql.NullTuple(len(p.key.References))
	for i, column := range p.key.References {
		if cell, known := cells[strings.ToLower(column)]; known {
			values[i] = itoa(cell)
		}
	}
	return values
}

func isIntoShared(k *usersql.Key) bool {
	return k.Parent == usersql.TableName{Name: memberTable} || k.Parent == usersql.TableName{Name: linkTable}
}

// nodesOf returns the nodes of the facts that a change deletes and writes, if a key refers to rows by those.
func (u *userPlan) nodesOf(change *Delta, k *usersql.Key) *dictionary {
	if !isIntoShared(k) || u.snapshot.spelled {
		return nil
	}
	ends := newTermSet(change.Terms)
	for _, t := range slices.Concat(change.Deleted, change.StaleNulls, change.EmptiedNulls, change.NewNulls) {
		ends.addEnds(t)
	}
	for _, f := range change.Facts {
		ends.addEnds(f.Triple)
	}
	nodes := u.snapshot.nodesFor(change.Terms)
	nodes.add(ends.list)
	return nodes
}

// isUnique reports whether a key refers to at most one row, given a relation of its parent table.
func (u *userPlan) isUnique(k *usersql.Key, r compiler.Relation) bool {
	if !isIntoShared(k) {
		return u.snapshot.schema.FactTableDefinition(r).IsUnique(k.References)
	}
	has := func(column string) bool { return plan.FindColumn(k.References, column) >= 0 }
	return has("relation") && has("subject") && (k.Parent.Name == memberTable || has("object"))
}

func rowOf(terms *reason.Terms, t reason.Triple) sqlgen.Row {
	row := sqlgen.Row{Subject: terms.Value(t.Subject).Text}
	if t.Object != reason.None {
		object := terms.Value(t.Object)
		row.Object = &object
	}
	return row
}
