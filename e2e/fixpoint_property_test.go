package e2e

import (
	"database/sql"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/proof"
)

var seeds = flag.Int("seeds", 10, "random ontologies for each server and layout; SQLite gets four times as many, unless -short. Ten use every form of axiom")

// seedCount is -seeds, or under -short a third of it.
func seedCount() int {
	if testing.Short() {
		return (*seeds + 2) / 3
	}
	return *seeds
}

// spellings gives each literal's lexical forms and datatypes.
var spellings = map[string][][2]string{
	"=1":   {{"1", "integer"}, {"01", "int"}, {"1.0", "decimal"}, {"1e0", "double"}},
	"=2.5": {{"2.5", "decimal"}, {"25e-1", "double"}},
	"=7":   {{"7", "integer"}, {"+7", "long"}},
	"=x":   {{"x", "string"}},
}

func objectOf(text, datatype string) string {
	if n, err := strconv.ParseFloat(text, 64); err == nil {
		text = strconv.FormatFloat(n, 'g', -1, 64)
	}
	if datatype != "" && text != "NULL" {
		return "=" + text
	}
	return text
}

// trial is one random ontology, a database of it, and the facts that the oracle expects there.
type trial struct {
	*testing.T
	*oracle
	random   *rand.Rand
	engine   dbtest.Engine
	options  ontodb.Options
	target   string
	client   *sql.DB
	expected *effects
	asserted facts
}

func (t *trial) randomFact() fact {
	r := t.random
	f := fact{not: r.IntN(6) == 0, predicate: pick(r, classes)[0], subject: pick(r, individuals)[0]}
	switch r.IntN(5) {
	case 0, 1:
		f.predicate, f.object = pick(r, properties)[0], pick(r, individuals)[0]
	case 2:
		f.predicate, f.object = pick(r, attributes)[0], pick(r, objects[:4])[0]
	}
	return f
}

func (t *trial) dataFile(statements []fact) string {
	text := prefixes
	for _, f := range statements {
		text += t.turtleOf(f)
	}
	return writeFile(t, "data.ttl", text)
}

func (t *trial) turtleOf(f fact) string {
	object, target := ":"+f.object, "targetIndividual"
	if forms := spellings[f.object]; forms != nil {
		form := pick(t.random, forms)[0]
		object, target = fmt.Sprintf("%q^^xsd:%s", form[0], form[1]), "targetValue"
	}
	switch {
	case f.object == "" && f.not:
		return fmt.Sprintf(":%s a [ owl:complementOf :%s ] .\n", f.subject, f.predicate)
	case f.object == "":
		return fmt.Sprintf(":%s a :%s .\n", f.subject, f.predicate)
	case f.not:
		return fmt.Sprintf("[] a owl:NegativePropertyAssertion ; owl:sourceIndividual :%s ; owl:assertionProperty :%s ; owl:%s %s .\n", f.subject, f.predicate, target, object)
	default:
		return fmt.Sprintf(":%s :%s %s .\n", f.subject, f.predicate, object)
	}
}

func (t *trial) table(f fact) string {
	table := valueOf(t, t.client, "SELECT table_name FROM ontodb_term WHERE name = '"+f.predicate+"'")
	return map[bool]string{true: "_"}[f.not] + table
}

// stored reads the facts as a client does.
func (t *trial) stored() (all, asserted, nulls facts) {
	var parts []string
	for _, not := range []bool{false, true} {
		if t.options.Schema.Layout == "packed" {
			prefix := map[bool]string{true: "not_"}[not]
			parts = append(parts, fmt.Sprintf("SELECT %d, class, id, '', '', asserted FROM %sinstance_of", flagOf(not), prefix),
				fmt.Sprintf("SELECT %d, property, subject, object, datatype, asserted FROM %srelated", flagOf(not), prefix))
			continue
		}
		for i, names := range [][]string{classes, properties, attributes} {
			for _, name := range names {
				columns := []string{"id, '', ''", "subject, object, ''", "subject, object, datatype"}[i]
				parts = append(parts, fmt.Sprintf("SELECT %d, '%s', %s, asserted FROM %s", flagOf(not), name, columns, t.table(fact{not: not, predicate: name})))
			}
		}
	}
	all, asserted, nulls = facts{}, facts{}, facts{}
	for _, query := range parts {
		for _, row := range rowsOf(t, t.client, query) {
			f := fact{row[0] == "1", row[1], row[2], objectOf(row[3], row[4])}
			switch {
			case all[f]:
				t.Fatalf("%s is stored twice", f)
			case f.object == "NULL":
				nulls[f] = true
			case row[5] == "1":
				asserted[f], all[f] = true, true
			default:
				all[f] = true
			}
		}
	}
	return all, asserted, nulls
}

func (t *trial) compare(after string) {
	t.Helper()
	all, asserted, nulls := t.stored()
	if got, want := visible(all, nulls), visible(t.expected.known, t.expected.nulls); !slices.Equal(got, want) {
		t.Fatalf("after %s\n got %q\nwant %q", after, got, want)
	}
	if got, want := visible(asserted), visible(t.asserted); !slices.Equal(got, want) {
		t.Fatalf("asserted after %s\n got %q\nwant %q", after, got, want)
	}
	if got := valueOf(t, t.client, "SELECT count(DISTINCT step) FROM ontodb_log WHERE conclusion NOT LIKE '(%'"); got != strconv.Itoa(len(all)-len(asserted)) {
		t.Fatalf("after %s the log has %s steps for %d inferred facts", after, got, len(all)-len(asserted))
	}
}

// insert asserts a fact in one of the ways that a client can, and checks the verdict.
func (t *trial) insert(f fact) {
	object, datatype := "NULL", "NULL"
	if forms := spellings[f.object]; forms != nil {
		form := pick(t.random, forms)[0]
		object, datatype = "'"+form[0]+"'", "'xsd:"+form[1]+"'"
	} else if f.object != "" {
		object = "'" + f.object + "'"
	}
	forms := []string{"INSERT INTO %s", "INSERT IGNORE INTO %s", "REPLACE INTO %s"}
	switch t.engine {
	case dbtest.SQLite:
		forms = []string{"INSERT INTO %s", "INSERT OR IGNORE INTO %s", "REPLACE INTO %s", "INSERT OR FAIL INTO %s"}
	case dbtest.Postgres:
		forms = []string{"INSERT INTO %s", "INSERT INTO %s ON CONFLICT DO NOTHING", "SET CONSTRAINTS ALL IMMEDIATE; INSERT INTO %s", "SET CONSTRAINTS ALL DEFERRED; INSERT INTO %s"}
	default:
	}
	told := fmt.Sprintf("('%s', '%s', %s, %d, %s)", f.subject, f.predicate, object, flagOf(f.not), datatype)
	if t.engine == dbtest.Postgres && t.random.IntN(2) == 0 {
		// Several rows take another way than one.
		told += ", " + told
	}
	statement := fmt.Sprintf(pick(t.random, forms)[0], "ontodb_tell (subject, predicate, object, negated, datatype) VALUES "+told)
	// A numeric column on a server converts what it is given before any trigger sees it.
	converts := t.engine != dbtest.SQLite && (f.object == "=x" || f.object == "=2.5")
	if !t.expected.known[f] && !converts && t.options.Schema.Layout == "tables" {
		row := map[bool]string{true: "(id) VALUES ('" + f.subject + "')", false: "(subject, object) VALUES ('" + f.subject + "', " + object + ")"}[f.object == ""]
		if datatype != "NULL" {
			row = "(subject, object, datatype) VALUES ('" + f.subject + "', " + object + ", " + datatype + ")"
		}
		if f.not || valueOf(t, t.client, "SELECT direct FROM ontodb_term WHERE name = '"+f.predicate+"'") == "1" {
			direct := fmt.Sprintf(pick(t.random, forms)[0], t.table(f)+" "+row)
			if _, err := t.client.ExecContext(t.Context(), direct); err == nil || !f.not || !strings.Contains(err.Error(), "ontodb 30006") {
				t.judge(f, direct, err)
				return
			}
		}
	}
	_, err := t.client.ExecContext(t.Context(), statement)
	t.judge(f, statement, err)
}

func (t *trial) judge(f fact, statement string, err error) {
	t.Log(statement, "→", err)
	next := t.closure(false, t.expected.known, facts{f: true})
	clashes := len(next.clashes) > len(t.expected.clashes)
	switch {
	case err == nil && !clashes && !next.broken:
		t.expected, t.asserted[f] = next, true
	case err == nil:
		t.Fatalf("%s was accepted: clashes %v, broken %t", f, next.clashes, next.broken)
	case clashes && strings.Contains(err.Error(), "ontodb 30001"):
	case next.broken && slices.ContainsFunc([]string{"30002", "30003", "30004"}, func(code string) bool { return strings.Contains(err.Error(), "ontodb "+code) }):
	default:
		t.Fatalf("%s was refused: %v", f, err)
	}
}

// remove deletes a fact, which must succeed exactly if the rest is a valid fixpoint with no new NULL row.
func (t *trial) remove(f fact) {
	where := "id = '" + f.subject + "'"
	if f.object != "" {
		where = "subject = '" + f.subject + "' AND object = '" + f.object + "'"
	}
	_, err := t.client.ExecContext(t.Context(), "DELETE FROM "+t.table(f)+" WHERE "+where)
	t.Log("DELETE", f, "→", err)
	rest := maps.Clone(t.expected.known)
	maps.DeleteFunc(rest, func(other fact, _ bool) bool { return other == f || strings.HasPrefix(other.predicate, "in ") })
	// A union's hidden class keeps the members that an ontology's statement gave it.
	for member := range t.closure(true, t.statements()).known {
		if strings.HasPrefix(member.predicate, "in ") && t.apply(t.axioms, rest).required[member] && err == nil {
			rest[member] = true
		}
	}
	next := t.closure(false, rest)
	allowed := !next.known[f] && !next.broken && len(next.nulls) <= len(t.expected.nulls) && !next.nulls[fact{false, f.predicate, f.subject, "NULL"}]
	switch {
	case err == nil && allowed:
		t.expected = next
		delete(t.asserted, f)
	case err == nil || !strings.Contains(err.Error(), "ontodb_untell") || allowed && !t.hasUnion():
		t.Fatalf("deleting %s: allowed is %t, and the error %v", f, allowed, err)
	}
}

func (t *trial) hasUnion() bool {
	return slices.ContainsFunc(t.axioms, func(a axiom) bool { return a.union })
}

// load loads random statements, skipping the invalid ones, and checks that another order skips the same.
func (t *trial) load() {
	statements := make([]fact, 6)
	for i := range statements {
		statements[i] = t.randomFact()
	}
	skipped := func(r *ontodb.Result) facts {
		out := facts{}
		for _, v := range r.Violations {
			for _, s := range v.Statements {
				out[fromProof(s.Fact)] = true
			}
		}
		return out
	}
	o := t.options
	o.SkipInvalid = true
	var verdicts []string
	for range 2 {
		o.Data = []string{t.dataFile(pick(t.random, statements))}
		r := must(ontodb.Check(t.Context(), o))(t)
		verdict := fmt.Sprint(visible(skipped(r)))
		for _, c := range r.Conflicts {
			verdict += " " + c.ID
		}
		verdicts = append(verdicts, verdict)
	}
	if verdicts[0] != verdicts[1] {
		t.Fatalf("the order of %v matters: %q", statements, verdicts)
	}

	before := t.conflictIDs()
	r := must(ontodb.Load(t.Context(), t.target, o))(t)
	after := t.conflictIDs()
	for _, c := range r.Conflicts {
		if before[c.ID] || !after[c.ID] {
			t.Fatalf("the load reports %v, which is not new or not there", c.Statements)
		}
	}
	t.Log("load", statements, "skips", visible(skipped(r)))
	all, kept := facts{}, facts{}
	for _, f := range statements {
		all[f] = true
		if !skipped(r)[f] {
			kept[f], t.asserted[f] = true, true
		}
	}
	whole, next := t.closure(false, t.expected.known, all), t.closure(false, t.expected.known, kept)
	if len(whole.clashes) > 0 && t.hasUnion() {
		// In a contradiction the oracle infers more branches of a union than are of any use.
		if whole.broken || next.broken || len(next.clashes) > 0 {
			if !whole.broken && len(r.Conflicts) == 0 {
				t.Fatalf("no conflict is reported for %v", whole.clashes)
			}
			t.expected = nil
			return
		}
	}
	if next.broken || whole.broken != (len(r.Violations) > 0) || len(next.clashes) > len(t.expected.clashes) && len(r.Conflicts) == 0 || len(next.clashes) == 0 && len(after) > 0 {
		t.Fatalf("the load has %d violations and %d conflicts; broken is %t, then %t; the clashes are %v", len(r.Violations), len(r.Conflicts), whole.broken, next.broken, next.clashes)
	}
	t.expected = next
}

func (t *trial) conflictIDs() map[string]bool {
	ids := map[string]bool{}
	for _, c := range must(open(t, t.target).Conflicts(t.Context(), ontodb.AnnotationOptions{}))(t).Conflicts {
		ids[c.ID] = true
	}
	return ids
}

func fromProof(f proof.Fact) fact {
	out := fact{f.Negated, f.Predicate, f.Subject, ""}
	if f.Object != nil {
		out.object = objectOf(f.Object.Text, f.Object.Datatype)
	}
	return out
}

func (t *trial) axiomsOf(origins []compiler.Origin) []axiom {
	var axioms []axiom
	for _, origin := range origins {
		if origin.Line > 0 {
			axioms = append(axioms, t.axioms[origin.Line-firstAxiomLine])
		}
	}
	return axioms
}

func factsOf(proofs []*proof.Proof) facts {
	set := facts{}
	for _, p := range proofs {
		set[fromProof(p.Fact)] = true
	}
	return set
}

// checkProof checks each step by the oracle, from its own axioms and premises alone. It returns the leaves.
func (t *trial) checkProof(p *proof.Proof, depth int) facts {
	f := fromProof(p.Fact)
	if len(p.Axioms) == 0 {
		if !t.asserted[f] || len(p.Places) == 0 || p.Places[0].Change == 0 {
			t.Fatalf("a proof ends in %s, at %v", f, p.Places)
		}
		return facts{f: true}
	}
	leaves := facts{}
	for _, premise := range p.Premises {
		if depth > 100 {
			t.Fatalf("the proof of %s is circular", f)
		}
		maps.Copy(leaves, t.checkProof(premise, depth+1))
	}
	known := factsOf(p.Premises)
	first := t.apply(t.axiomsOf(p.Axioms), known)
	for g := range maps.Collect(maps.All(first.required)) {
		known[g] = known[g] || strings.HasPrefix(g.predicate, "in ")
	}
	maps.DeleteFunc(known, func(_ fact, holds bool) bool { return !holds })
	ontologyOnly := !slices.ContainsFunc(slices.Collect(maps.Keys(leaves)), func(leaf fact) bool { return !t.statements()[leaf] })
	follows := t.apply(t.axiomsOf(p.Axioms), known).inferred[f] || first.required[f] && ontologyOnly
	if !follows && t.hasLemmaFor(f) {
		follows = t.entails(t.axiomsOf(p.Axioms), known, f)
	}
	if !follows {
		t.Fatalf("%s does not follow from %q by %v", f, visible(known), p.Axioms)
	}
	return leaves
}

func (t *trial) checkProofs() {
	db := open(t, t.target)
	for _, text := range visible(t.expected.known) {
		text = typed(text)
		t.checkProof(must(db.Explain(t.Context(), text))(t), 0)
		t.checkProof(must(db.ExplainLogged(t.Context(), text))(t), 0)
	}
	conflicts := must(db.Conflicts(t.Context(), ontodb.AnnotationOptions{}))(t).Conflicts
	if len(conflicts) > 0 != (len(t.expected.clashes) > 0) {
		t.Fatalf("there are %d conflicts for the clashes %v", len(conflicts), t.expected.clashes)
	}
	for _, c := range conflicts {
		stated, leaves := facts{}, facts{}
		for _, s := range c.Statements {
			stated[fromProof(s.Fact)] = true
		}
		for _, side := range c.Sides {
			maps.Copy(leaves, t.checkProof(side, 0))
		}
		if !t.refutes(t.axiomsOf(c.Axioms), factsOf(c.Sides)) || slices.ContainsFunc(slices.Collect(maps.Keys(leaves)), func(f fact) bool { return !stated[f] }) {
			t.Fatalf("the conflict of %q has the sides %q, from %q", visible(stated), visible(factsOf(c.Sides)), visible(leaves))
		}
	}
}

func (t *trial) run(seed int) {
	t.expected, t.asserted = t.closure(true, t.statements()), t.statements()
	if len(t.expected.clashes) > 0 && t.hasUnion() {
		return
	}
	_, err := ontodb.Load(t.Context(), t.target, t.options)
	if errors.Is(err, ontodb.ErrRefused) && t.expected.broken {
		return
	} else if err != nil || t.expected.broken {
		t.Fatalf("creating the database: %v; broken is %t", err, t.expected.broken)
	}
	t.client.SetMaxOpenConns(1)
	if t.engine == dbtest.SQLite {
		must(t.client.ExecContext(t.Context(), fmt.Sprintf("PRAGMA synchronous = OFF; PRAGMA foreign_keys = %d; PRAGMA recursive_triggers = %d", seed&1, seed>>1&1)))(t)
	}
	t.compare("the ontology")
	for range 2 {
		for range 10 {
			t.insert(t.randomFact())
		}
		t.compare("SQL")
		t.checkProofs()
		t.load()
		if t.expected == nil {
			return
		}
		t.compare("a load")
		if len(t.expected.clashes) > 0 && t.hasUnion() {
			return
		}
	}
	t.checkProofs()
	if t.options.Schema.Layout == "packed" || len(t.expected.clashes) > 0 {
		return
	}
	for range 40 {
		if f := t.randomFact(); t.expected.known[f] && spellings[f.object] == nil {
			t.remove(f)
		} else if t.random.IntN(4) == 0 {
			t.insert(f)
		}
	}
	t.compare("DELETE")
}

// The facts are the least fixpoint of the accepted statements, however they came.
func TestFactsAreTheFixpoint(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		count := seedCount()
		if e == dbtest.SQLite && !testing.Short() {
			count *= 4
		}
		for seed := range count {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				random := rand.New(rand.NewPCG(uint64(seed), 1))
				o, db := newOracle(random, seed), dbtest.New(t, e)
				schema := ontodb.Schema{Layout: layout, DomainRange: map[bool]string{true: "infer", false: "check"}[o.inferTypes]}
				t.Log(schema.DomainRange, o.turtle())
				options := ontodb.Options{Ontologies: []string{writeFile(t, "ontology.ttl", o.turtle())}, Schema: schema}
				(&trial{T: t, oracle: o, random: random, engine: e, options: options, target: db.Target, client: db.Open(t)}).run(seed)
			})
		}
	})
}
