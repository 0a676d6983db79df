package r2rml

import (
	"crypto/sha256"
	"errors"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/relational"
)

// Run sends the mapping's triples to a sink, as R2RML's section 11 defines them. It is a [relational.Mapping], and needs a snapshot
// that reads standard SQL. The same triple may come more than once.
func (m *Mapping) Run(db *relational.Snapshot, sink relational.Sink, warn func(format string, args ...any)) error {
	for _, warning := range m.Warnings {
		warn("%s", warning)
	}
	scans, err := m.plan(db)
	if err != nil {
		return err
	}
	for _, s := range scans {
		r := &reader{scan: s, mapping: m, sink: sink, terms: termMaker{base: m.Base}}
		var stopped error
		err := db.Each(s.query, func(row []relational.Value) error {
			stopped = r.visit(row)
			return stopped
		})
		switch {
		case stopped != nil:
			return stopped
		case err != nil && s.isJoin:
			return m.locate(err, s.line, "joining "+s.table+" to its parent fails")
		case err != nil:
			return m.locate(err, s.line, "reading "+s.table+" fails")
		case r.keyless > 0:
			warn("%s: rows with a NULL in their primary key have no subject, and are left out: %d", s.table, r.keyless)
		}
	}
	return nil
}

// reader turns the rows of one scan into triples.
type reader struct {
	*scan
	mapping *Mapping
	sink    relational.Sink
	terms   termMaker

	// rows counts those that were read, and keyless those that SQLite has let in with a NULL in their primary key.
	rows, keyless int
	// repeats counts how often each row has come, if its subject is [fromRow].
	repeats map[[16]byte]int32
	// These are the terms of the output at hand.
	predicates, objects, graphs []rdf.Term
}

func (r *reader) visit(row []relational.Value) error {
	r.rows++
	name := relational.RowName{Table: r.table, Key: relational.SpellKey(r.columns, row, r.key)}
	if name.Key == "" {
		name.Key = "row " + strconv.Itoa(r.rows)
	}
	err := r.send(row, name)
	if err == nil {
		return nil
	}
	var bad *dataError
	if errors.As(err, &bad) {
		return diag.At(r.mapping.at(bad.line), diag.Input, "the row %s %s", name, bad.cause).Fix("%s", bad.remedy)
	}
	return err
}

func (r *reader) send(row []relational.Value, name relational.RowName) error {
	subject, found, err := r.terms.make(r.subject, row)
	if !found {
		if r.hasKey && !r.isJoin && slices.ContainsFunc(r.key, func(place int) bool { return row[place].IsNull() }) {
			r.keyless++
		}
		return err
	}
	if r.subject.source == fromRow {
		subject = r.tellApart(subject, row)
	}
	for i := range r.outputs {
		if err := r.evaluate(&r.outputs[i], row); err != nil {
			return err
		}
		for _, graph := range r.graphs {
			if err := r.sendTo(graph.Value, subject, name); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *reader) evaluate(out *output, row []relational.Value) (err error) {
	r.predicates, err = r.terms.appendAll(r.predicates[:0], out.predicates, row)
	if err != nil {
		return err
	}
	r.objects, err = r.terms.appendAll(r.objects[:0], out.objects, row)
	if err != nil {
		return err
	}
	r.graphs, err = r.terms.appendAll(r.graphs[:0], out.graphs, row)
	if len(out.graphs) == 0 {
		r.graphs = append(r.graphs, rdf.Term{Value: defaultGraph})
	}
	r.graphs = slices.Compact(r.graphs)
	return err
}

func (r *reader) sendTo(graph string, subject rdf.Term, name relational.RowName) error {
	if graph == defaultGraph {
		graph = ""
	}
	for _, predicate := range r.predicates {
		for _, object := range r.objects {
			t := rdf.Triple{Subject: scoped(subject, graph), Predicate: predicate.Value, Object: scoped(object, graph), Graph: graph}
			if err := r.sink(t, name); err != nil {
				return err
			}
		}
	}
	return nil
}

// scoped gives a blank node another label in each named graph, since R2RML lets no two graphs share one (section 9.1).
func scoped(t rdf.Term, graph string) rdf.Term {
	if t.Kind == rdf.Blank && graph != "" {
		t.Value += "-" + digest([]byte(graph))
	}
	return t
}

// tellApart numbers the blank nodes of equal rows. A join repeats a row as often as the table does, for each parent, so it gives the same nodes.
func (r *reader) tellApart(subject rdf.Term, row []relational.Value) rdf.Term {
	if r.repeats == nil {
		r.repeats = map[[16]byte]int32{}
	}
	sum := sha256.Sum256(appendCells(nil, row...))
	key := [16]byte(sum[:16])
	r.repeats[key]++
	if r.repeats[key] > 1 {
		subject.Value += "-" + strconv.Itoa(int(r.repeats[key]))
	}
	return subject
}
