package reason_test

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
)

func link(r compiler.Relation, from, to int) compiler.Atom {
	return compiler.Atom{Relation: r, Args: []compiler.Term{{Var: from}, {Var: to}}}
}

func infer(head compiler.Atom, body ...compiler.Atom) compiler.Rule {
	return compiler.Rule{Kind: compiler.Infer, Head: &head, Body: body}
}

func (g generator) property() compiler.Relation {
	return compiler.Positive(classes + g.IntN(properties))
}

// propertyRule returns a rule of transitivity, symmetry, an inverse, a subproperty or a chain, or sometimes any rule.
func (g generator) propertyRule() compiler.Rule {
	p, q, r := g.property(), g.property(), g.property()
	switch g.IntN(8) {
	case 0, 1:
		return infer(link(p, 0, 2), link(p, 0, 1), link(p, 1, 2))
	case 2:
		return infer(link(p, 2, 1), link(p, 0, 1), link(p, 2, 0))
	case 3:
		return infer(link(p, 1, 0), link(p, 0, 1))
	case 4:
		return infer(link(q, 1, 0), link(p, 0, 1))
	case 5:
		return infer(link(q, 0, 1), link(p, 0, 1))
	case 6:
		return infer(link(r, 0, 2), link(p, 0, 1), link(q, 1, 2))
	}
	return g.rule()
}

func (g generator) links(count int) (all []groundAtom) {
	for range count {
		a := compiler.Atom{Relation: g.property(), Args: []compiler.Term{g.constant(), g.constant()}}
		all = append(all, substitute(a, nil))
	}
	return all
}

// database is stored facts that change as a command changes them.
type database struct {
	program *compiler.Program
	terms   *reason.Terms
	source  memorySource
	noLog   bool
}

// change withdraws and tells some statements, and returns what it overdeleted.
func (d *database) change(withdrawn, told []reason.Triple) (*reason.Engine, reason.Overdeleted) {
	stored := d.source
	memo := reason.NewMemo(&stored, d.terms)
	before := reason.New(d.program, d.terms, memo)
	var unasserted []reason.ID
	for _, t := range withdrawn {
		id, _ := before.Find(t)
		unasserted = append(unasserted, id)
	}
	overdeleted := before.Overdelete(unasserted, nil)
	var lost []reason.Triple
	for _, id := range overdeleted.Facts {
		lost = append(lost, before.Fact(id).Triple)
	}
	after := reason.New(d.program, d.terms, memo.Without(lost, overdeleted.Saved))
	after.Reclose(lost)
	tell(after, told)
	after.Rederive(lost)
	after.ReadAll()
	d.source.rows = nil
	for id := range reason.ID(after.Len()) {
		f := after.Fact(id)
		row := reason.Row{Triple: f.Triple, Rule: f.Rule, Asserted: f.Asserted || f.Told}
		if row.Asserted || d.noLog {
			row.Rule = -1
		}
		d.source.rows = append(d.source.rows, row)
	}
	return before, overdeleted
}

func (d *database) atomOf(t reason.Triple) groundAtom {
	return groundAtom{t.Relation, d.terms.Value(t.Subject).Text, d.terms.Value(t.Object).Text}
}

func (d *database) facts() map[groundAtom]bool {
	facts := map[groundAtom]bool{}
	for _, row := range d.source.rows {
		facts[d.atomOf(row.Triple)] = true
	}
	return facts
}

// byTheLog returns what follows from the asserted rows if each fact may use only its logged rule.
func (d *database) byTheLog(rules []groundRule) map[groundAtom]bool {
	var asserted []groundAtom
	logged := map[groundAtom]int{}
	for _, row := range d.source.rows {
		logged[d.atomOf(row.Triple)] = int(row.Rule)
		if row.Asserted {
			asserted = append(asserted, d.atomOf(row.Triple))
		}
	}
	return naiveFixpoint(slices.DeleteFunc(slices.Clone(rules), func(g groundRule) bool {
		return g.head == nil || logged[*g.head] != g.index
	}), asserted)
}

// naiveDependents returns the withdrawn facts, and the inferred ones that have a derivation from them.
func naiveDependents(rules []groundRule, statements, withdrawn []groundAtom) map[groundAtom]bool {
	facts, dependents := naiveFixpoint(rules, statements), naiveFixpoint(nil, withdrawn)
	for before := -1; before != len(dependents); {
		before = len(dependents)
		for _, g := range rules {
			depends := slices.ContainsFunc(g.body, func(a groundAtom) bool { return dependents[a] })
			if depends && g.head != nil && g.holdsIn(facts) && !slices.Contains(statements, *g.head) {
				dependents[*g.head] = true
			}
		}
	}
	return dependents
}

func TestRemovalsLeaveTheFixpointAndAWellFoundedLog(t *testing.T) {
	t.Parallel()
	kinds := slices.Sorted(maps.Keys(sourceKinds))
	overdeletions, saves := 0, 0
	for seed := range 300 {
		g := newGenerator(uint64(seed))
		g.program.Rules = nil
		for range 2 + g.IntN(6) {
			g.program.Rules = append(g.program.Rules, g.propertyRule())
		}
		rules := ground(g.program)
		d := &database{program: g.program, terms: reason.NewTerms(), source: sourceKinds[kinds[seed%len(kinds)]], noLog: seed%5 == 0}
		var statements []groundAtom
		for step := range 8 {
			g.Shuffle(len(statements), func(i, j int) { statements[i], statements[j] = statements[j], statements[i] })
			withdrawn := statements[:min(len(statements), g.IntN(4))]
			told := g.links(g.IntN(5))
			before, overdeleted := d.change(triplesOf(d.terms, withdrawn), triplesOf(d.terms, told))
			overdeletions += len(overdeleted.Facts)
			saves += len(overdeleted.Saved)

			where := fmt.Sprintf("seed %d, step %d", seed, step)
			dependents, _ := overdeleted.Dependents(math.MaxInt)
			listed := atomsOf(before, dependents)
			for fact := range naiveDependents(rules, statements, withdrawn) {
				if !slices.Contains(listed, fact) {
					t.Fatalf("%s: the dependents %v lack %v", where, listed, fact)
				}
			}
			statements = statements[len(withdrawn):]
			for _, s := range told {
				if !slices.Contains(statements, s) {
					statements = append(statements, s)
				}
			}
			want := naiveFixpoint(rules, statements)
			if !maps.Equal(d.facts(), want) {
				t.Fatalf("%s: got the facts\n%v\nwant\n%v", where, d.facts(), want)
			}
			if !d.noLog && !maps.Equal(d.byTheLog(rules), want) {
				t.Fatalf("%s: the log gives only\n%v\nof\n%v", where, d.byTheLog(rules), want)
			}
		}
	}
	if overdeletions < 5000 || saves < 50 {
		t.Errorf("%d overdeleted and %d saved facts are too few to show much", overdeletions, saves)
	}
}

// oneProperty returns an empty database with some rules about the relation 0.
func oneProperty(rules ...compiler.Rule) *database {
	predicates := []compiler.Predicate{{Name: "p", Objects: compiler.Individuals}, {Name: "q", Objects: compiler.Individuals}}
	return &database{program: &compiler.Program{Predicates: predicates, Rules: rules}, terms: reason.NewTerms()}
}

func (d *database) link(r compiler.Relation, from, to int) reason.Triple {
	return reason.Triple{Relation: r, Subject: d.terms.Individual(strconv.Itoa(from)), Object: d.terms.Individual(strconv.Itoa(to))}
}

// reachable closes some links by Warshall's algorithm, and counts the pairs.
func reachable(size int, links [][2]int, symmetric bool) (leads [][]bool, pairs int) {
	for range size {
		leads = append(leads, make([]bool, size))
	}
	for _, l := range links {
		leads[l[0]][l[1]] = true
		leads[l[1]][l[0]] = leads[l[1]][l[0]] || symmetric
	}
	for middle := range size {
		for from := range size {
			for to := range size {
				leads[from][to] = leads[from][to] || leads[from][middle] && leads[middle][to]
			}
		}
	}
	for _, holds := range slices.Concat(leads...) {
		if holds {
			pairs++
		}
	}
	return leads, pairs
}

// These graphs are large enough for the ways of reading and joining that only many candidates set off.
func TestCuttingALargeGraphLeavesItsClosure(t *testing.T) {
	t.Parallel()
	const size = 90
	kinds := slices.Sorted(maps.Keys(sourceKinds))
	for seed := range 8 {
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		symmetric := seed >= len(kinds)
		d := oneProperty(infer(link(0, 0, 2), link(0, 0, 1), link(0, 1, 2)))
		if symmetric {
			d.program.Rules = append(d.program.Rules, infer(link(0, 1, 0), link(0, 0, 1)))
		}
		d.source = sourceKinds[kinds[seed%len(kinds)]]
		var links [][2]int
		for to := 1; to < size; to++ {
			links = append(links, [2]int{max(0, to-1-random.IntN(3)), to})
		}
		links = append(links, [2]int{70, 60}, [2]int{10, 40})
		random.Shuffle(len(links), func(i, j int) { links[i], links[j] = links[j], links[i] })
		var triples []reason.Triple
		for _, l := range links {
			triples = append(triples, d.link(0, l[0], l[1]))
		}
		d.change(nil, triples[3:])
		d.change(triples[3:5], triples[:3])

		leads, pairs := reachable(size, slices.Concat(links[:3], links[5:]), symmetric)
		if len(d.source.rows) != pairs {
			t.Errorf("seed %d: got %d facts, want %d", seed, len(d.source.rows), pairs)
		}
		for fact := range d.facts() {
			from, _ := strconv.Atoi(fact.subject)
			to, _ := strconv.Atoi(fact.object)
			if !leads[from][to] {
				t.Fatalf("seed %d: %v does not follow", seed, fact)
			}
		}
	}
}

func TestWhatPlainlyStandsIsNotOverdeleted(t *testing.T) {
	t.Parallel()
	p, q := compiler.Positive(0), compiler.Positive(1)
	d := oneProperty(infer(link(p, 0, 2), link(p, 0, 1), link(p, 1, 2)), infer(link(p, 0, 1), link(q, 0, 1)))
	d.change(nil, []reason.Triple{d.link(p, 0, 1), d.link(p, 1, 2), d.link(q, 1, 2), d.link(p, 2, 3)})
	_, overdeleted := d.change([]reason.Triple{d.link(p, 1, 2)}, nil)
	want := []reason.Row{{Triple: d.link(p, 1, 2), Rule: 1}}
	if len(overdeleted.Facts) > 0 || !slices.Equal(overdeleted.Saved, want) {
		t.Errorf("overdeleted %v and saved %v, want only %v saved", overdeleted.Facts, overdeleted.Saved, want)
	}
}

func TestAFactWhoseLoggedInstanceIsGoneGoesWithItsOtherSupport(t *testing.T) {
	t.Parallel()
	p, q := compiler.Positive(0), compiler.Positive(1)
	d := oneProperty(infer(link(p, 0, 1), link(q, 0, 1)), infer(link(p, 1, 0), link(q, 0, 1)))
	// A client has deleted q(0, 1), by which the log gives p(0, 1).
	d.source.rows = []reason.Row{
		{Triple: d.link(q, 1, 0), Rule: -1, Asserted: true},
		{Triple: d.link(p, 1, 0), Rule: 0},
		{Triple: d.link(p, 0, 1), Rule: 0},
	}
	d.change([]reason.Triple{d.link(q, 1, 0)}, nil)
	if len(d.source.rows) > 0 {
		t.Errorf("%v stay", d.facts())
	}
}
