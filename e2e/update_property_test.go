package e2e

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// quad is a fact in a graph. The empty graph is the default one.
type quad struct {
	graph string
	fact
}

func (q quad) String() string { return q.fact.String() + "@" + q.graph }

type quads map[quad]bool

func (qs quads) sorted() []quad {
	return slices.SortedFunc(maps.Keys(qs), func(a, b quad) int { return strings.Compare(a.String(), b.String()) })
}

func (qs quads) in(graph string) facts {
	found := facts{}
	for q := range qs {
		if q.graph == graph {
			found[q.fact] = true
		}
	}
	return found
}

func (qs quads) merged() facts {
	all := facts{}
	for q := range qs {
		all[q.fact] = true
	}
	return all
}

var graphs = []string{"", "", "g", "h"}

// updater is a trial whose database takes random updates, while the test carries them out on sets.
type updater struct {
	*trial
	db *ontodb.DB
	// standing are the database's statements, and held those of them that only a foreign key keeps.
	standing, held quads
	// working and leaving are the same, as far as the request in hand has come.
	working, leaving quads
	pasts            map[int64]string
}

func inGraph(graph, triples string) string {
	if graph == "" {
		return triples
	}
	return "GRAPH :" + graph + " { " + triples + " } "
}

func (u *updater) graph() string { return pick(u.random, graphs)[0] }

func (u *updater) put(q quad) {
	u.working[q] = true
	delete(u.leaving, q)
}

func (u *updater) insertData() string {
	text := ""
	for range 1 + u.random.IntN(3) {
		q := quad{u.graph(), u.randomFact()}
		u.put(q)
		text += inGraph(q.graph, u.turtleOf(q.fact))
	}
	return "INSERT DATA { " + text + "}"
}

func (u *updater) deleteData() string {
	text := ""
	for _, q := range pick(u.random, append(u.working.sorted(), quad{u.graph(), u.randomFact()})) {
		// A negative property assertion needs a blank node, which cannot be deleted.
		if !q.not || q.object == "" {
			delete(u.working, q)
			text += inGraph(q.graph, u.turtleOf(q.fact))
		}
		if u.random.IntN(2) == 0 {
			break
		}
	}
	return "DELETE DATA { " + text + "}"
}

// modify reads the members of a class or the pairs of a property, and deletes and inserts them under others.
func (u *updater) modify() string {
	names, pattern := classes, "?x a :%s . "
	if u.random.IntN(2) == 0 {
		names, pattern = properties, "?x :%s ?y . "
	}
	draw := func() quad { return quad{u.graph(), fact{predicate: pick(u.random, names)[0]}} }
	spell := func(q quad) string { return inGraph(q.graph, fmt.Sprintf(pattern, q.predicate)) }
	where, deleted, inserted := draw(), draw(), draw()
	seen := u.working.in(where.graph)
	if where.graph == "" {
		seen = u.closure(false, u.closure(true).known, u.working.merged()).known
	}
	matches := quads{}
	for f := range seen {
		if !f.not && slices.Contains(names, f.predicate) && slices.Contains(individuals, f.subject) && (f.object == "" || slices.Contains(individuals, f.object)) {
			matches[quad{fact: f}] = true
		}
	}
	if len(matches) > 0 {
		where.predicate = pick(u.random, matches.sorted())[0].predicate
	}
	maps.DeleteFunc(matches, func(q quad, _ bool) bool { return q.predicate != where.predicate })
	if u.random.IntN(2) == 0 {
		deleted = where
	}
	text, form := "", u.random.IntN(3)
	if form != 0 {
		text += "DELETE { " + spell(deleted) + "} "
		for m := range matches {
			delete(u.working, quad{deleted.graph, fact{false, deleted.predicate, m.subject, m.object}})
		}
	}
	if form != 1 {
		text += "INSERT { " + spell(inserted) + "} "
		for m := range matches {
			u.put(quad{inserted.graph, fact{false, inserted.predicate, m.subject, m.object}})
		}
	}
	return text + "WHERE { " + spell(where) + "}"
}

func (u *updater) manageGraphs() string {
	name := func(graph string) string {
		if graph == "" {
			return "DEFAULT"
		}
		return "GRAPH :" + graph
	}
	empty := func(graph string) {
		maps.DeleteFunc(u.working, func(q quad, _ bool) bool { return q.graph == graph })
	}
	verb, from, to := pick(u.random, []string{"ADD", "COPY", "MOVE", "DROP"})[0], u.graph(), u.graph()
	moved := u.working.in(from)
	if verb == "DROP" || len(moved) == 0 {
		empty(from)
		return "DROP " + name(from)
	}
	if from != to {
		if verb != "ADD" {
			empty(to)
		}
		if verb == "MOVE" {
			empty(from)
		}
		for f := range moved {
			u.put(quad{to, f})
		}
	}
	return verb + " " + name(from) + " TO " + name(to)
}

func (u *updater) request() string {
	u.working, u.leaving = maps.Clone(u.standing), maps.Clone(u.held)
	kinds := []func() string{u.insertData, u.insertData, u.insertData, u.deleteData, u.modify, u.modify, u.modify, u.manageGraphs}
	operations := make([]string, 1+u.random.IntN(4))
	for i := range operations {
		operations[i] = pick(u.random, kinds)[0]()
	}
	maps.DeleteFunc(u.working, func(q quad, _ bool) bool { return u.leaving[q] })
	return strings.Join(operations, " ;\n")
}

// storedQuads reads the standing statements as a client does.
func (u *updater) storedQuads() quads {
	const query = `SELECT coalesce(g.text, ''), a.relation % 2, p.name, s.text, coalesce(o.text, ''), o.datatype
		FROM ontodb_assertion a JOIN ontodb_predicate p ON p.id = a.relation - a.relation % 2
		JOIN ontodb_node s ON s.id = a.subject JOIN ontodb_node o ON o.id = a.spelling
		LEFT JOIN ontodb_quad q ON q.relation = a.relation AND q.subject = a.subject AND q.object = a.object AND q.change_no = a.change_no AND q.seq = a.seq
		LEFT JOIN ontodb_node g ON g.id = q.graph WHERE a.removed IS NULL`
	all := quads{}
	for _, row := range rowsOf(u, u.client, query) {
		q := quad{row[0], fact{row[1] == "1", row[2], row[3], objectOf(row[4], row[5])}}
		if all[q] {
			u.Fatalf("%v stands twice", q)
		}
		all[q] = true
	}
	return all
}

// loadFresh loads some statements into a new database, unless they have a violation or a contradiction.
func (u *updater) loadFresh(statements quads) (fresh trial, accepted bool) {
	fresh, scratch := *u.trial, dbtest.New(u, dbtest.SQLite)
	fresh.options.Data = []string{u.dataFile(slices.Collect(maps.Keys(statements.merged())))}
	fresh.options.Schema.Layout, fresh.options.Strict = "packed", true
	_, err := ontodb.Load(u.Context(), scratch.Target, fresh.options)
	if errors.Is(err, ontodb.ErrRefused) {
		return fresh, false
	}
	must(0, err)(u)
	fresh.client = scratch.Open(u)
	return fresh, true
}

func (u *updater) lastChange() int64 {
	return must(strconv.ParseInt(valueOf(u, u.client, "SELECT max(change_no) FROM ontodb_change"), 10, 64))(u)
}

func nQuads(tb testing.TB, db *ontodb.DB) string {
	var text strings.Builder
	must(0, db.ExportQuads(tb.Context(), &text, true))(tb)
	return text.String()
}

// update makes one random request, after a dry run of it, and reports whether it was accepted.
func (u *updater) update() bool {
	text, before := u.request(), u.lastChange()
	u.Log(text)
	rehearsed, rehearsalErr := u.db.Update(u.Context(), ontodb.UpdateRequest{Text: text, DryRun: true})
	d, err := u.db.Update(u.Context(), ontodb.UpdateRequest{Text: text})
	if err != nil && !errors.Is(err, ontodb.ErrRefused) || !errors.Is(rehearsalErr, err) {
		u.Fatalf("%v, and in a dry run %v", err, rehearsalErr)
	}
	if !slices.Equal(rehearsed.Records, d.Records) {
		u.Fatalf("the dry run gave %v, and the update %v", rehearsed.Records, d.Records)
	}
	if err != nil {
		if _, accepted := u.loadFresh(u.working); accepted {
			u.Fatalf("it is refused, though a load takes %v: %+v", u.working.sorted(), d)
		}
	} else {
		u.standing, u.held = u.working, quads{}
		for _, h := range d.Held {
			q := quad{h.Statement.Places[0].Graph, fromProof(h.Statement.Fact)}
			u.standing[q], u.held[q] = true, true
		}
	}
	if made := u.lastChange() - before; made != map[bool]int64{true: 1}[d.Changed] {
		u.Fatalf("the history has moved on by %d, against the report %+v", made, d)
	}
	return err == nil
}

// check holds the database against the sets, and against a fresh load of them.
func (u *updater) check() {
	if got := u.storedQuads(); !maps.Equal(got, u.standing) {
		u.Fatalf("the statements are\n%v, want\n%v", got.sorted(), u.standing.sorted())
	}
	fresh, accepted := u.loadFresh(u.standing)
	if !accepted {
		u.Fatalf("what remains cannot be loaded: %v", u.standing.sorted())
	}
	all, asserted, nulls := fresh.stored()
	u.expected, u.asserted = &effects{known: all, nulls: nulls}, asserted
	u.compare("the update")

	named := slices.DeleteFunc(u.standing.sorted(), func(q quad) bool { return q.graph == "" || q.not })
	got, _, err := solutionsOf(u, u.db, ontodb.Question{Text: "SELECT * { GRAPH ?g { ?s ?p ?o } }"})
	if err != nil || len(got) != len(named) {
		u.Fatalf("GRAPH gives %v, %v; want %v", got, err, named)
	}
	u.pasts[u.lastChange()] = nQuads(u, u.db)
}

// After any requests, the statements are those that SPARQL says, and the facts those of a fresh load of them.
// A request is refused only if that load would be, and each past keeps its graphs.
func TestUpdatesEqualAFreshLoad(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		first, count := 0, max(1, *seeds/3)
		if e != dbtest.SQLite {
			first, count = *seeds*len(e), max(1, *seeds/10)
		}
		first += map[string]int{"packed": count}[layout]
		accepted, runs := 0, 0
		for seed := first; seed < first+count; seed++ {
			t.Run(strconv.Itoa(seed), func(t *testing.T) { accepted, runs = accepted+runUpdates(t, e, layout, seed), runs+1 })
		}
		if accepted < runs {
			t.Errorf("only %d requests were accepted", accepted)
		}
	})
}

// oracleWithoutFacts draws a consistent ontology that states no fact. A fresh load would state one again, though an update had deleted it.
func oracleWithoutFacts(random *rand.Rand, seed int) *oracle {
	for ; ; seed++ {
		o := newOracle(random, seed)
		o.axioms = slices.DeleteFunc(o.axioms, func(a axiom) bool { return len(a.asserts) > 0 })
		if alone := o.closure(true); !alone.broken && len(alone.clashes) == 0 {
			return o
		}
	}
}

func runUpdates(t *testing.T, e dbtest.Engine, layout string, seed int) (accepted int) {
	random := rand.New(rand.NewPCG(uint64(seed), 19))
	o, db := oracleWithoutFacts(random, seed), dbtest.New(t, e)
	schema := ontodb.Schema{Layout: layout, DomainRange: map[bool]string{true: "infer", false: "check"}[o.inferTypes]}
	t.Log(schema.DomainRange, o.turtle())
	options := ontodb.Options{Ontologies: []string{writeFile(t, "ontology.ttl", o.turtle())}, Schema: schema}
	must(ontodb.Load(t.Context(), db.Target, options))(t)
	u := &updater{
		trial: &trial{T: t, oracle: o, random: random, engine: e, options: options, target: db.Target, client: db.Open(t)},
		db:    open(t, db.Target), standing: quads{}, held: quads{}, pasts: map[int64]string{},
	}
	for range 15 {
		if u.update() {
			accepted++
		}
		u.check()
	}
	for _, change := range pick(random, slices.Sorted(maps.Keys(u.pasts)))[:min(2, len(u.pasts))] {
		then := must(u.db.AsOf(t.Context(), strconv.FormatInt(change, 10)))(t)
		if got := nQuads(t, then); got != u.pasts[change] {
			t.Errorf("as of change %d\n got %s\nwant %s", change, got, u.pasts[change])
		}
		must(0, then.Close())(t)
	}
	return accepted
}
