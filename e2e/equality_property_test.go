package e2e

import (
	"database/sql"
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/proof"
)

var aliases = []string{"a", "b", "c", "m", "n"}

// quotient is the oracle of equality. It keeps a union-find of names, and states each fact once, of their representatives.
type quotient struct {
	merges bool
	parent map[string]string
	known  facts
	// linked holds the names that some sameAs mentions.
	linked map[string]bool
	// broken says that a key is broken, or that facts contradict each other.
	broken bool
}

func (q *quotient) find(name string) string {
	for q.parent[name] != "" {
		name = q.parent[name]
	}
	return name
}

func (q *quotient) union(x, y string) {
	q.linked[x], q.linked[y] = true, true
	if q.find(x) != q.find(y) {
		q.parent[q.find(x)] = q.find(y)
	}
}

// who returns the name under which the facts of an individual are kept.
func (q *quotient) who(name string) string {
	if q.merges {
		return q.find(name)
	}
	return name
}

// key is what a key does about two values.
func (q *quotient) key(x, y string) {
	switch {
	case x == y:
	case q.merges && x[0] != '=' && y[0] != '=':
		q.union(x, y)
	default:
		q.broken = true
	}
}

// equalityAxiom is a line of Turtle, and its meaning for any two facts.
type equalityAxiom struct {
	turtle  string
	meaning func(q *quotient, f, g fact)
}

func (f fact) of(predicate string) bool { return !f.not && f.predicate == predicate }

func oneValue(property string) func(q *quotient, f, g fact) {
	return func(q *quotient, f, g fact) {
		if f.of(property) && g.of(property) && f.subject == g.subject {
			q.key(f.object, g.object)
		}
	}
}

var equalityAxioms = []equalityAxiom{
	{":p a owl:FunctionalProperty", oneValue("p")},
	{":d a owl:FunctionalProperty", oneValue("d")},
	{":open a owl:FunctionalProperty", oneValue("open")},
	{":q a owl:InverseFunctionalProperty", func(q *quotient, f, g fact) {
		if f.of("q") && g.of("q") && f.object == g.object {
			q.key(f.subject, g.subject)
		}
	}},
	{":A owl:hasKey (:d)", func(q *quotient, f, g fact) {
		if f.of("d") && g.of("d") && f.object == g.object && q.known.is("A", f.subject) && q.known.is("A", g.subject) {
			q.key(f.subject, g.subject)
		}
	}},
	{":B rdfs:subClassOf " + restriction("q", "maxCardinality", "1"), func(q *quotient, f, g fact) {
		if q.known.is("B", f.subject) {
			oneValue("q")(q, f, g)
		}
	}},
	{":C rdfs:subClassOf [ owl:oneOf (:a) ]", func(q *quotient, f, _ fact) {
		if f.of("C") && q.merges {
			q.union(f.subject, "a")
		}
	}},
	{"[ owl:intersectionOf ([ owl:oneOf (:b :c) ] :B) ] rdfs:subClassOf :A", func(q *quotient, f, _ fact) {
		if f.of("B") && (f.subject == q.who("b") || f.subject == q.who("c")) {
			q.known.add("A", f.subject, "")
		}
	}},
	{restriction("p", "someValuesFrom", ":A") + " rdfs:subClassOf :B", func(q *quotient, f, _ fact) {
		if f.of("p") && q.known.is("A", f.object) {
			q.known.add("B", f.subject, "")
		}
	}},
	{restriction("q", "hasValue", ":m") + " rdfs:subClassOf " + restriction("p", "hasValue", ":n"), func(q *quotient, f, _ fact) {
		if f.of("q") && f.object == q.who("m") {
			q.known.add("p", f.subject, q.who("n"))
		}
	}},
	{":C rdfs:subClassOf :B", func(q *quotient, f, _ fact) {
		(&effects{known: q.known, inferred: q.known}).subsume("C", "B", f.subject)
	}},
	{":A owl:disjointWith :C", func(q *quotient, f, _ fact) {
		q.broken = q.broken || f.of("A") && q.known.is("C", f.subject)
	}},
}

// quotientOf closes some statements under the axioms.
func quotientOf(axioms []equalityAxiom, merges bool, statements facts) *quotient {
	q := &quotient{merges: merges, parent: map[string]string{}, known: facts{}, linked: map[string]bool{}}
	for f := range statements {
		if f.of("sameAs") {
			q.union(f.subject, f.object)
		} else {
			q.known[f] = true
		}
	}
	for settled := false; !settled; {
		merged := facts{}
		for f := range q.known {
			merged[fact{f.not, f.predicate, q.who(f.subject), q.who(f.object)}] = true
		}
		q.known = maps.Clone(merged)
		unions := len(q.parent)
		for f := range merged {
			if f.of("differentFrom") {
				q.known.add("differentFrom", f.object, f.subject)
			}
			q.broken = q.broken || f.of("differentFrom") && f.subject == f.object || f.not && merged.has(f.predicate, f.subject, f.object)
			for g := range merged {
				for _, a := range axioms {
					a.meaning(q, f, g)
				}
			}
		}
		settled = len(q.parent) == unions && len(q.known) == len(merged)
	}
	return q
}

// spelledOut returns the facts under every name.
func (q *quotient) spelledOut() facts {
	all := facts{}
	for _, x := range aliases {
		for _, y := range append([]string{"", "=1", "=7"}, aliases...) {
			if q.linked[x] && q.find(x) == q.find(y) {
				all.add("sameAs", x, y)
			}
			for f := range q.known {
				if f.subject == q.who(x) && f.object == q.who(y) {
					all[fact{f.not, f.predicate, x, y}] = true
				}
			}
		}
	}
	return all
}

// merger is one random ontology, a database of it, and the statements that stand there.
type merger struct {
	*testing.T
	random *rand.Rand
	axioms []equalityAxiom
	merges bool
	target string
	db     *ontodb.DB
	client *sql.DB
	stated facts
}

func (t *merger) turtle() string {
	text := prefixes + "<http://example.org/t> a owl:Ontology . :A a owl:Class . :B a owl:Class . :C a owl:Class .\n" +
		":p a owl:ObjectProperty . :q a owl:ObjectProperty . :d a owl:DatatypeProperty .\n" +
		":open a <http://www.w3.org/1999/02/22-rdf-syntax-ns#Property> . :m owl:sameAs :n .\n"
	for _, a := range t.axioms {
		text += a.turtle + " .\n"
	}
	return text
}

func (t *merger) randomFact() fact {
	predicates := strings.Fields("A B C p p q q d d open open sameAs")
	if t.merges {
		predicates = append(predicates, "differentFrom")
	}
	f := fact{predicate: pick(t.random, predicates)[0], subject: pick(t.random, aliases)[0], object: pick(t.random, aliases)[0]}
	f.not = t.random.IntN(8) == 0 && f.predicate != "sameAs" && f.predicate != "differentFrom"
	switch {
	case f.predicate <= "C":
		f.object = ""
	case f.predicate == "d", f.predicate == "open" && t.random.IntN(3) == 0:
		f.object = pick(t.random, []string{"=1", "=7"})[0]
	}
	return f
}

// bySQL inserts a fact into ontodb_tell or ontodb_untell, and reports whether that was accepted.
func (t *merger) bySQL(table string, f fact) bool {
	text, isLiteral := strings.CutPrefix(f.object, "=")
	object, datatype := sql.NullString{String: text, Valid: text != ""}, sql.NullString{String: "xsd:integer", Valid: isLiteral}
	_, err := t.client.ExecContext(t.Context(), "INSERT INTO "+table+" (subject, predicate, object, negated, datatype) VALUES (?, ?, ?, ?, ?)",
		f.subject, f.predicate, object, flagOf(f.not), datatype)
	if err != nil && !strings.Contains(err.Error(), "ontodb 30001") && !strings.Contains(err.Error(), "ontodb 30003") {
		t.Fatalf("%s: %v", f, err)
	}
	return err == nil
}

// add states a fact by SQL or in a file, and reports whether that was accepted.
func (t *merger) add(f fact) bool {
	if f.not || t.random.IntN(2) == 0 {
		return t.bySQL("ontodb_tell", f)
	}
	triple := ":" + f.subject + " :" + f.predicate + " :" + f.object + " ."
	if f.object == "" {
		triple = ":" + f.subject + " a :" + f.predicate + " ."
	}
	triple = strings.NewReplacer(":=", "", ":sameAs", "owl:sameAs", ":differentFrom", "owl:differentFrom").Replace(triple)
	_, err := ontodb.Load(t.Context(), t.target, ontodb.Options{Data: []string{writeFile(t, "data.ttl", prefixes+triple)}, Strict: true})
	if err != nil && !errors.Is(err, ontodb.ErrRefused) {
		t.Fatalf("%s: %v", f, err)
	}
	return err == nil
}

// withdraw takes a statement back by SQL or by a retraction, and reports whether that was accepted.
func (t *merger) withdraw(f fact) bool {
	if t.random.IntN(2) == 0 {
		return t.bySQL("ontodb_untell", f)
	}
	must(ontodb.Retract(t.Context(), t.target, ontodb.RetractOptions{Facts: []string{typed(f.String())}}))(t)
	return true
}

func (t *merger) step() {
	f, withdraws := t.randomFact(), len(t.stated) > 4 && t.random.IntN(3) == 0
	next, change := maps.Clone(t.stated), t.add
	if withdraws {
		f = pick(t.random, slices.SortedFunc(maps.Keys(next), func(f, g fact) int { return strings.Compare(f.String(), g.String()) }))[0]
		delete(next, f)
		change = t.withdraw
	} else {
		next[f] = true
	}
	accepted := change(f)
	t.Log(f, "withdrawn:", withdraws, "accepted:", accepted)
	if accepted == quotientOf(t.axioms, t.merges, next).broken {
		t.Fatal("the oracle gives the other verdict")
	}
	if accepted {
		t.stated = next
	}
}

// compare holds the stored facts against the oracle's, and returns them.
func (t *merger) compare() []string {
	stored := facts{}
	err := t.db.Facts(t.Context(), false, func(f proof.Fact, _ bool) error {
		stored[fromProof(f)] = true
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	got, want := visible(stored), visible(quotientOf(t.axioms, t.merges, t.stated).spelledOut())
	if !slices.Equal(got, want) {
		t.Fatalf("from %q\n got %q\nwant %q", visible(t.stated), got, want)
	}
	return got
}

// checkProof checks that the statements at the leaves of a proof are enough for its fact.
func (t *merger) checkProof(text string) {
	leaves := facts{}
	root := must(t.db.Explain(t.Context(), typed(text)))(t)
	for open := []*proof.Proof{root}; len(open) > 0; open = append(open[1:], open[0].Premises...) {
		if f := fromProof(open[0].Fact); len(open[0].Axioms) == 0 {
			leaves[f] = t.stated[f]
		}
	}
	if slices.Contains(slices.Collect(maps.Values(leaves)), false) || !quotientOf(t.axioms, t.merges, leaves).spelledOut()[fromProof(root.Fact)] {
		t.Fatalf("the proof of %s ends in %v", text, leaves)
	}
}

// With equality the facts are those of the merged individuals under each of their names, and without it sameAs is only a link.
func TestEqualityIsAUnionFind(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		for seed := range seedCount() {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				random, database := rand.New(rand.NewPCG(uint64(seed), 2)), dbtest.New(t, e)
				m := &merger{T: t, random: random, axioms: pick(random, equalityAxioms)[:6], merges: seed%5 != 4, stated: facts{{false, "sameAs", "m", "n"}: true}}
				t.Log("equality:", m.merges, m.turtle())
				options := ontodb.Options{Ontologies: []string{writeFile(t, "ontology.ttl", m.turtle())}, Schema: ontodb.Schema{Layout: layout, Equality: m.merges}}
				must(ontodb.Load(t.Context(), database.Target, options))(t)
				m.target, m.db, m.client = database.Target, open(t, database.Target), database.Open(t)
				for range 30 {
					m.step()
					m.compare()
				}
				for _, text := range m.compare() {
					m.checkProof(text)
				}
			})
		}
	})
}
