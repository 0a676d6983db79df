package app

import (
	"cmp"
	"context"
	"io"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/sqlgen"
)

// ExportQuads is [DB.Export] as N-Quads, with each statement in its graph. An inferred fact is in none.
func (db *DB) ExportQuads(ctx context.Context, w io.Writer, onlyAsserted bool) error {
	return db.store.Read(ctx, func(v *store.Snapshot) error {
		out := rdf.NewQuadWriter(w)
		e := exporter{out: out, program: v.Program, complements: map[compiler.Relation]bool{}}
		hasGraphs := v.HasGraphs()
		// Where statements may have a graph, the row of a fact does not tell where to write it.
		writeFact := func(r compiler.Relation, row sqlgen.Row) error {
			if hasGraphs && row.Asserted {
				return nil
			}
			return e.write(r, row)
		}
		if !hasGraphs || !onlyAsserted {
			if err := db.eachNewFact(ctx, v, onlyAsserted, writeFact); err != nil {
				return err
			}
		}
		if hasGraphs {
			if err := db.exportStatements(v, &e); err != nil {
				return err
			}
		}
		return out.Flush()
	})
}

// exportStatements writes each quad that a statement makes, graph by graph, less those that a view of what is new had at its moment.
func (db *DB) exportStatements(v *store.Snapshot, e *exporter) error {
	known := map[store.Quad]bool{}
	if db.since != "" {
		moment, err := v.History().Moment(db.since)
		if err != nil {
			return err
		}
		for _, r := range v.RecordsAt(moment) {
			known[r.Quad(v.Terms)] = true
		}
	}
	const onlyAsserted = true
	write, err := db.narrowFacts(v, onlyAsserted, e.write)
	if err != nil {
		return err
	}
	records := v.Records()
	slices.SortFunc(records, func(a, b store.Record) int { return compareStatements(v.Terms, a, b) })
	graph := reason.None
	for _, r := range records {
		quad := r.Quad(v.Terms)
		if known[quad] || v.Program.Predicate(r.Relation).Hidden {
			continue
		}
		known[quad] = true
		if r.Graph != graph {
			graph, e.graph = r.Graph, e.term(v.Terms.Value(r.Graph)).Name()
			// Each graph defines the complements that it uses.
			clear(e.complements)
		}
		row := sqlgen.Row{Subject: v.Terms.Value(r.Subject).Text}
		if r.Object != reason.None {
			row.Object = new(v.Terms.Value(r.Object))
		}
		if err := write(r.Relation, row); err != nil {
			return err
		}
	}
	return nil
}

// compareStatements orders by graph, relation, subject and object, and then by age.
func compareStatements(terms *reason.Terms, a, b store.Record) int {
	byText := func(x, y reason.Term) int { return cmp.Compare(terms.Value(x).Text, terms.Value(y).Text) }
	switch {
	case a.Graph != b.Graph:
		return byText(a.Graph, b.Graph)
	case a.Relation != b.Relation:
		return cmp.Compare(a.Relation, b.Relation)
	case a.Subject != b.Subject:
		return byText(a.Subject, b.Subject)
	}
	return cmp.Or(byText(a.Object, b.Object), store.CompareRecords(a, b))
}
