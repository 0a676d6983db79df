package e2e

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// owlSkips lists the W3C cases that ontodb does not meet in full. Each must still
// be free of false conflicts and false conclusions, and must leave the list once it is met.
var owlSkips = map[string]string{
	"WebOnt-I4.6-003":                   "concludes only that two classes are equivalent, which is no fact",
	"WebOnt-sameAs-001":                 "concludes only an annotation of a class, which is no fact",
	"WebOnt-I4.6-005-Direct":            "concludes only an annotation of a class, which is no fact",
	"WebOnt-equivalentClass-008-Direct": "concludes only an annotation of a class, which is no fact",
	"WebOnt-I5.26-010":                  "concludes only that a class expression exists, which is no fact",
	"WebOnt-I5.5-005":                   "concludes only that a class expression exists, which is no fact",
	"WebOnt-I5.8-011":                   "concludes only that built-in datatypes are declared, which is no fact",
	"Plus_and_Minus_Zero_are_Distinct":  "numbers compare by value, as in SQL, where +0 and -0 are equal",
	"WebOnt-imports-011":                "needs an imported ontology that is not among the files of the case",
}

// needEquality lists the cases that are met only with equality, since two names share a key.
var needEquality = []string{"New-Feature-Keys-003", "New-Feature-Keys-004"}

func TestW3COWL2RL(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	skips := maps.Clone(owlSkips)
	for _, name := range needEquality {
		skips[name] = "two names share a key, which is a violation without equality"
	}
	runOWLCases(t, ontodb.Schema{SkipImports: true}, skips)
}

func TestW3COWL2RLWithEquality(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	runOWLCases(t, ontodb.Schema{SkipImports: true, Equality: true}, owlSkips)
}

func runOWLCases(t *testing.T, schema ontodb.Schema, skips map[string]string) {
	ran := map[string]bool{}
	for _, row := range corpus.Table(t, "w3c/owl2/index.tsv") {
		name, files := row["test"], strings.Split(row["files_in_rl"], ",")
		for _, syntax := range []string{".rdf", ".ofn"} {
			if !slices.Contains(files, "premise"+syntax) {
				continue
			}
			ran[name] = true
			t.Run(name+syntax, func(t *testing.T) {
				if syntax == ".ofn" && slices.Contains(files, "premise.rdf") && !*full {
					t.Skip("TestPublishedEditionsGiveOneProgram compares it with its RDF; run with -full")
				}
				miss := runOWLCase(t, schema, corpus.Path(t, "w3c/owl2/rl/"+name), syntax, strings.Split(row["types"], ","), files)
				switch reason, listed := skips[name]; {
				case miss != "" && listed:
					t.Skip(reason)
				case miss != "":
					t.Error(miss)
				case listed:
					t.Error("the case is met, so it must leave the skip list")
				}
			})
		}
	}
	for name := range skips {
		if !ran[name] {
			t.Errorf("the skip list has %s, which is no case", name)
		}
	}
}

func inconsistent(r *ontodb.Result) bool {
	return len(r.Conflicts) > 0 || slices.ContainsFunc(r.Violations, func(v proof.Violation) bool { return v.Kind == proof.Key })
}

// runOWLCase fails on what is unsound, and returns what is incomplete.
func runOWLCase(t *testing.T, schema ontodb.Schema, dir, syntax string, types, files []string) (miss string) {
	p := owlPremise{t: t, schema: schema, path: filepath.Join(dir, "premise"+syntax), target: filepath.Join(t.TempDir(), "case.db")}
	options := ontodb.Options{Ontologies: []string{p.path}, Schema: schema}
	p.checked = must(ontodb.Check(t.Context(), options))(t)
	loaded, err := ontodb.Load(t.Context(), p.target, options)
	if err != nil && !errors.Is(err, ontodb.ErrRefused) {
		t.Fatal(err)
	}
	if len(loaded.Conflicts) != len(p.checked.Conflicts) || len(loaded.Violations) != len(p.checked.Violations) {
		t.Fatalf("load found %v and %v, and check %v and %v", loaded.Conflicts, loaded.Violations, p.checked.Conflicts, p.checked.Violations)
	}
	if slices.Contains(types, "InconsistencyTest") {
		// In OWL a literal outside its property's range is a contradiction too.
		if !inconsistent(p.checked) && !slices.ContainsFunc(p.checked.Violations, func(v proof.Violation) bool { return v.Kind == proof.Datatype }) {
			return "the inconsistency is not found"
		}
		return ""
	}
	if len(p.checked.Conflicts) > 0 || slices.ContainsFunc(p.checked.Violations, func(v proof.Violation) bool { return v.Kind != proof.Key }) {
		t.Fatalf("a consistent case gives %v and %v", p.checked.Conflicts, p.checked.Violations)
	}
	if slices.Contains(files, "nonconclusion"+syntax) && p.entails(filepath.Join(dir, "nonconclusion"+syntax)) {
		t.Fatal("the non-entailment is derived")
	}
	switch {
	case len(p.checked.Violations) > 0:
		return "a consistent case breaks a key"
	case slices.Contains(files, "conclusion"+syntax) && !p.entails(filepath.Join(dir, "conclusion"+syntax)):
		return "the entailment is not found"
	}
	return ""
}

// owlPremise answers what follows from a case's premise.
type owlPremise struct {
	t            *testing.T
	schema       ontodb.Schema
	path, target string
	checked      *ontodb.Result
}

// entails reports whether each axiom of a file follows. A file with none is asked for as stored facts.
func (p owlPremise) entails(path string) bool {
	axioms := must(owl.Read(p.t.Context(), []string{path}, owl.Options{}))(p.t).Axioms
	if len(axioms) == 0 {
		return p.storesALiteralOf(path)
	}
	return !slices.ContainsFunc(axioms, func(a owl.Axiom) bool { return !p.follows(a) })
}

func (p owlPremise) storesALiteralOf(path string) (stored bool) {
	var export strings.Builder
	if err := open(p.t, p.target).Export(p.t.Context(), &export, false); err != nil {
		p.t.Fatal(err)
	}
	must(formats.Read(p.t.Context(), path, formats.Options{}, func(t rdf.Triple) error {
		stored = stored || t.Object.Kind == rdf.Literal && strings.Contains(export.String(), fmt.Sprintf("<%s> <%s> %q", t.Subject.Value, t.Predicate, t.Object.Value))
		return nil
	}))(p.t)
	return stored
}

// with checks the premise together with some Turtle.
func (p owlPremise) with(format string, args ...any) *ontodb.Result {
	text := "@prefix owl: <" + rdf.OWL + "> . @prefix : <http://example.org/probe#> .\n" + fmt.Sprintf(format, args...)
	return must(ontodb.Check(p.t.Context(), ontodb.Options{Ontologies: []string{p.path, writeFile(p.t, "probe.ttl", text)}, Schema: p.schema}))(p.t)
}

const (
	notInClass = " a [ owl:complementOf <%s> ] ."
	notRelated = "[] a owl:NegativePropertyAssertion ; owl:sourceIndividual %s ; owl:assertionProperty <%s> ; owl:targetIndividual %s ."
)

// refutesEachPair reports whether the premise contradicts a link between any two of the individuals.
func (p owlPremise) refutesEachPair(individuals []owl.Value, link string) bool {
	for i, first := range individuals {
		for _, second := range individuals[i+1:] {
			if !inconsistent(p.with("<%s> %s <%s> .", first.Text, link, second.Text)) {
				return false
			}
		}
	}
	return true
}

// follows proves an axiom by refutation: the premise must contradict a counterexample.
func (p owlPremise) follows(a owl.Axiom) bool {
	subclass := func(below, above owl.Expression) bool {
		return inconsistent(p.with(":x a <%s> . :x"+notInClass, below.IRI, above.IRI))
	}
	subproperty := func(below, above owl.Property) bool {
		return inconsistent(p.with(":x <%s> :y . "+notRelated, below.IRI, ":x", above.IRI, ":y"))
	}
	switch a.Kind {
	case owl.ClassAssertion:
		if class := a.Classes[0]; class.Op == owl.Not {
			return inconsistent(p.with("<%s> a <%s> .", a.Values[0].Text, class.Operands[0].IRI))
		}
		return inconsistent(p.with("<%s>"+notInClass, a.Values[0].Text, a.Classes[0].IRI))
	case owl.PropertyAssertion:
		return inconsistent(p.with(notRelated, "<"+a.Values[0].Text+">", a.Properties[0].IRI, "<"+a.Values[1].Text+">"))
	case owl.SubClassOf:
		return subclass(a.Classes[0], a.Classes[1])
	case owl.EquivalentClasses:
		return subclass(a.Classes[0], a.Classes[1]) && subclass(a.Classes[1], a.Classes[0])
	case owl.SubPropertyOf:
		return subproperty(a.Properties[0], a.Properties[1])
	case owl.EquivalentProperties:
		return subproperty(a.Properties[0], a.Properties[1]) && subproperty(a.Properties[1], a.Properties[0])
	case owl.PropertyChain:
		q := a.Properties
		return len(q) == 3 && inconsistent(p.with(":x <%s> :y . :y <%s> :z . "+notRelated, q[0].IRI, q[1].IRI, ":x", q[2].IRI, ":z"))
	case owl.DisjointProperties:
		return len(a.Properties) == 2 && inconsistent(p.with(":x <%s> :y ; <%s> :y .", a.Properties[0].IRI, a.Properties[1].IRI))
	case owl.Transitive:
		iri := a.Properties[0].IRI
		return inconsistent(p.with(":x <%s> :y . :y <%s> :z . "+notRelated, iri, iri, ":x", iri, ":z"))
	case owl.Range:
		// The ranges of these cases are intervals that hold 0, so the two nearest outsiders stand for all.
		limits, known := literal.Integers[literal.Shorten(a.Classes[0].IRI)]
		refused := func(n int64) bool { return len(p.with(":x <%s> %d .", a.Properties[0].IRI, n).Violations) > 0 }
		return known && !refused(0) && refused(limits.Min-1) && refused(limits.Max+1)
	case owl.DifferentIndividuals:
		// Without equality, different names are different things.
		return !p.schema.Equality || p.refutesEachPair(a.Values, "owl:sameAs")
	case owl.SameIndividual:
		if p.schema.Equality {
			return p.refutesEachPair(a.Values, "owl:differentFrom")
		}
		// The nearest that ontodb comes to it is a key that both break.
		return slices.ContainsFunc(p.checked.Violations, func(v proof.Violation) bool {
			return !slices.ContainsFunc(a.Values, func(who owl.Value) bool {
				return !slices.ContainsFunc(v.Statements, func(s proof.Statement) bool { return s.Fact.Subject == p.checked.Program.Names.Shorten(who.Text) })
			})
		})
	}
	p.t.Fatalf("the test cannot ask for an axiom of kind %s", a.Kind)
	return false
}
