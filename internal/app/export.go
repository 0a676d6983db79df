package app

import (
	"cmp"
	"context"
	"encoding/hex"
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
)

// Facts yields each fact, or each asserted one, and says whether it is
// asserted. A NULL row is no fact. The fact's Object is valid only during the call.
func (db *DB) Facts(ctx context.Context, onlyAsserted bool, yield func(f proof.Fact, asserted bool) error) error {
	return db.store.Read(ctx, func(v *store.Snapshot) error {
		return db.eachNewFact(ctx, v, onlyAsserted, func(r compiler.Relation, row sqlgen.Row) error {
			p := v.Program.Predicate(r)
			return yield(proof.Fact{Predicate: p.Name, PredicateLabel: p.Label, Negated: r.Negated(), Subject: row.Subject, Object: row.Object}, row.Asserted)
		})
	})
}

// eachNewFact is eachFact, less what a view of what is new had at its moment, and what a view of some lines leaves out.
func (db *DB) eachNewFact(ctx context.Context, v *store.Snapshot, onlyAsserted bool, yield func(compiler.Relation, sqlgen.Row) error) error {
	yield, err := db.narrowFacts(v, onlyAsserted, yield)
	if err != nil {
		return err
	}
	if db.since == "" {
		return eachFact(v, onlyAsserted, yield)
	}
	then, _, err := past(ctx, v, db.since)
	if err != nil {
		return err
	}
	return eachFact(v, onlyAsserted, func(r compiler.Relation, row sqlgen.Row) error {
		t := reason.Triple{Relation: r, Subject: v.Terms.Individual(row.Subject)}
		if row.Object != nil {
			t.Object = v.Terms.Intern(*row.Object)
		}
		if held, asserted := then.Lookup(t); held && (asserted || !onlyAsserted) {
			return nil
		}
		return yield(r, row)
	})
}

func eachFact(v *store.Snapshot, onlyAsserted bool, yield func(compiler.Relation, sqlgen.Row) error) (failure error) {
	relations := []compiler.Relation{reason.AnyRelation}
	if !v.Packed() {
		relations = v.Program.Relations()
	}
	for _, r := range relations {
		err := v.Rows(r, func(r compiler.Relation, row sqlgen.Row) {
			if p := v.Program.Predicate(r); failure == nil && !p.Hidden && (row.Asserted || !onlyAsserted) && (p.IsClass() || row.Object != nil) {
				failure = yield(r, row)
			}
		})
		if err != nil {
			return err
		}
	}
	return failure
}

// Export writes each fact, or each asserted one, as N-Triples that [Load] takes
// back. A negative fact is written as OWL does: as membership in a complement,
// or as a negative property assertion.
func (db *DB) Export(ctx context.Context, w io.Writer, onlyAsserted bool) error {
	return db.ExportTriples(ctx, w, rdf.AsNTriples, onlyAsserted)
}

// ExportTriples is [DB.Export] in any syntax.
func (db *DB) ExportTriples(ctx context.Context, w io.Writer, syntax rdf.Syntax, onlyAsserted bool) error {
	return db.store.Read(ctx, func(v *store.Snapshot) error {
		out := rdf.NewGraphWriter(w, syntax, prefixesOf(&v.Program.Names))
		e := exporter{out: out, program: v.Program, complements: map[compiler.Relation]bool{}}
		if err := db.eachNewFact(ctx, v, onlyAsserted, e.write); err != nil {
			return err
		}
		return out.Close()
	})
}

type exporter struct {
	out         rdf.GraphWriter
	program     *compiler.Program
	complements map[compiler.Relation]bool
	denials     int
	// graph is that of the triples in hand, as [rdf.Triple] has it.
	graph string
	err   error
}

// plainLabel matches the blank node names that N-Triples takes, and that are unlike those that an export makes up.
var plainLabel = regexp.MustCompile(`^[0-9A-Za-z][0-9A-Za-z_-]*$`)

func (e *exporter) term(v compiler.Value) rdf.Term {
	label, blank := strings.CutPrefix(v.Text, "_:")
	switch {
	case v.Datatype != "":
		return rdf.Term{Kind: rdf.Literal, Value: v.Text, Datatype: literal.Expand(v.Datatype), Lang: v.Lang}
	case blank && !plainLabel.MatchString(label):
		return rdf.Term{Kind: rdf.Blank, Value: "_x" + hex.EncodeToString([]byte(label))}
	case blank:
		return rdf.Term{Kind: rdf.Blank, Value: label}
	}
	return rdf.Term{Value: e.program.Names.Expand(v.Text)}
}

func (e *exporter) triple(subject rdf.Term, predicate string, object rdf.Term) {
	if e.err == nil {
		e.err = e.out.Write(rdf.Triple{Subject: subject, Predicate: predicate, Object: object, Graph: e.graph})
	}
}

func (e *exporter) write(r compiler.Relation, row sqlgen.Row) error {
	const isA = rdf.RDF + "type"
	predicate, subject := rdf.Term{Value: e.program.Predicate(r).IRI}, e.term(compiler.Value{Text: row.Subject})
	switch {
	case row.Object == nil && !r.Negated():
		e.triple(subject, isA, predicate)
	case !r.Negated():
		e.triple(subject, predicate.Value, e.term(*row.Object))
	case row.Object == nil:
		complement := rdf.Term{Kind: rdf.Blank, Value: "_not" + strconv.Itoa(int(r/2))}
		if !e.complements[r] {
			e.complements[r] = true
			e.triple(complement, isA, rdf.Term{Value: rdf.OWL + "Class"})
			e.triple(complement, rdf.OWL+"complementOf", predicate)
		}
		e.triple(subject, isA, complement)
	default:
		e.denials++
		denial, target := rdf.Term{Kind: rdf.Blank, Value: "_denial" + strconv.Itoa(e.denials)}, "targetIndividual"
		if row.Object.Datatype != "" {
			target = "targetValue"
		}
		e.triple(denial, isA, rdf.Term{Value: rdf.OWL + "NegativePropertyAssertion"})
		e.triple(denial, rdf.OWL+"sourceIndividual", subject)
		e.triple(denial, rdf.OWL+"assertionProperty", predicate)
		e.triple(denial, rdf.OWL+target, e.term(*row.Object))
	}
	return e.err
}

// ExportGAF writes each positive annotation as GAF 2.2, for its term and for
// all above it. With onlyAsserted it writes the loaded lines instead, NOT lines too.
// If the lines lack something that GAF requires, it writes them all, and then returns an error that says what.
func (db *DB) ExportGAF(ctx context.Context, w io.Writer, onlyAsserted bool) error {
	return db.readAnnotated(ctx, func(v *store.Snapshot, h *annotation.Hierarchy) (err error) {
		var moment int64
		if db.since != "" {
			if moment, err = v.History().Moment(db.since); err != nil {
				return err
			}
		}
		keeps, err := db.lineKeeper(v, h)
		if err != nil {
			return err
		}
		out := annotation.NewGAFWriter(w, h, !onlyAsserted, time.Now())
		v.AnnotationLines().Evidence(func(e *store.Evidence) {
			if err == nil && e.Change > moment && keeps(e) {
				err = out.Write(&e.Annotation, annotation.Product(e.Product))
			}
		})
		return cmp.Or(err, out.Flush(), out.Invalid())
	})
}

// ExportGMT writes the genes at or below each term as a gene set, by id or by symbol.
func (db *DB) ExportGMT(ctx context.Context, w io.Writer, symbols bool) error {
	if db.since != "" {
		return diag.New(diag.Usage, "a gene set cannot be given in part").Fix("leave out --since, or use --format gaf")
	}
	return db.readAnnotated(ctx, func(v *store.Snapshot, h *annotation.Hierarchy) error {
		sets := annotation.NewMemberships(h)
		if err := db.eachKeptLine(v, h, func(e *store.Evidence) { sets.Add(&e.Annotation) }); err != nil {
			return err
		}
		return sets.WriteGMT(w, symbols)
	})
}

func (db *DB) readAnnotated(ctx context.Context, read func(*store.Snapshot, *annotation.Hierarchy) error) error {
	return db.store.Read(ctx, func(v *store.Snapshot) error {
		if !hasAnnotationProfile(v.Program) {
			return diag.New(diag.Usage, "%s has no ontology with the profile annotations", db).Fix("export it as ntriples, tsv, csv or json")
		}
		return read(v, annotation.FromProgram(v.Program))
	})
}
