package change_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// TestDecide plays each file of testdata on a SQLite database, in both layouts. Its sections are steps:
//
//	-- ontology --        Turtle, which makes the database or migrates it
//	-- load SOURCE --     statements to add, one a line
//	-- sync SOURCE --     all that the source is to say
//	-- retract SOURCE --  statements to withdraw
//	-- want --            what the step before it decided, in any order
//
// A step's name may end in skip-invalid or from-scratch.
func TestDecide(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, path := range paths {
		for _, layout := range []compiler.Layout{compiler.Tables, compiler.Packed} {
			t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar")+"/"+string(layout), func(t *testing.T) {
				archive, err := txtar.ParseFile(path)
				check(t, err)
				db := newDatabase(t, layout)
				var got []string
				for i, section := range archive.Files {
					if section.Name != "want" {
						got = db.step(strings.Fields(section.Name), string(section.Data))
						continue
					}
					want := slices.Sorted(slices.Values(linesOf(string(section.Data))))
					if !slices.Equal(got, want) {
						t.Fatalf("section %d, %s: got\n%s\nwant\n%s", i, archive.Files[i-1].Name, strings.Join(got, "\n"), strings.Join(want, "\n"))
					}
				}
			})
		}
	}
}

func TestLoadCannotRemove(t *testing.T) {
	program, _, err := compiler.Compile(&owl.Ontology{}, compiler.Options{})
	check(t, err)
	p, err := change.Propose(store.Load, nil, program)
	check(t, err)
	p.Withdrawn = []store.Record{{}}
	if _, err := p.Decide(t.Context(), change.Options{}); err == nil {
		t.Error("the withdrawal was ignored")
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func linesOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' })
}

type database struct {
	t      *testing.T
	store  *store.Store
	layout compiler.Layout
	made   bool
}

func newDatabase(t *testing.T, layout compiler.Layout) *database {
	s, err := store.Open(filepath.Join(t.TempDir(), "test.db"))
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	return &database{t: t, store: s, layout: layout}
}

var kinds = map[string]store.Kind{"ontology": store.Migrate, "load": store.Load, "sync": store.Sync, "retract": store.Retract}

// step decides one change, writes it, and describes the decision.
func (db *database) step(words []string, text string) (described []string) {
	t, kind := db.t, kinds[words[0]]
	if !db.made {
		kind = store.Load
	}
	decide := func(stored *store.Snapshot) (*store.Delta, error) {
		var p *change.Proposal
		if words[0] == "ontology" {
			p = db.proposeOntology(kind, stored, text)
		} else {
			p = db.proposeStatements(kind, stored, words[1], text)
		}
		p.FromScratch = slices.Contains(words, "from-scratch")
		d, err := p.Decide(t.Context(), change.Options{SkipInvalid: slices.Contains(words, "skip-invalid")})
		check(t, err)
		described = describe(d)
		return d.Delta, nil
	}
	switch {
	case !db.made:
		delta, _ := decide(nil)
		check(t, db.store.Create(t.Context(), delta, false))
		db.made = true
	case kind == store.Load:
		check(t, db.store.Update(t.Context(), decide))
	default:
		check(t, db.store.Revise(t.Context(), false, decide))
	}
	return described
}

const prefixes = `@prefix : <http://example.org/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
`

func (db *database) proposeOntology(kind store.Kind, stored *store.Snapshot, turtle string) *change.Proposal {
	t := db.t
	ontology, err := owl.Read(t.Context(), []string{"-"}, owl.Options{Stdin: strings.NewReader(prefixes + turtle)})
	check(t, err)
	program, statements, err := compiler.Compile(ontology, compiler.Options{Layout: db.layout})
	check(t, err)
	if stored != nil {
		check(t, program.Succeed(stored.Program, statements, func(compiler.Relation) bool { return false }))
	}
	p, err := change.Propose(kind, stored, program)
	check(t, err)
	if stored == nil {
		p.AddOntology(statements)
	} else {
		p.ReplaceOntology(statements)
	}
	return p
}

func (db *database) proposeStatements(kind store.Kind, stored *store.Snapshot, source, text string) *change.Proposal {
	p, err := change.Propose(kind, stored, stored.Program)
	check(db.t, err)
	file := p.AddFile(store.File{Source: source, Name: source, Kind: store.Data})
	given := p.Gather(func(p *change.Proposal) {
		for i, line := range linesOf(text) {
			p.Add(store.Statement{Triple: db.parse(p, line), File: file, Line: int32(i + 1)})
		}
	})
	have := stored.RecordsIn(store.From(source))
	switch kind {
	case store.Load:
		p.Statements = given
	case store.Sync:
		_, withdrawn := p.Replace(have, given)
		p.NoteDepartures(withdrawn, given)
	default:
		p.Withdrawn = slices.DeleteFunc(have, func(r store.Record) bool {
			return !slices.ContainsFunc(given, func(s store.Statement) bool { return s.Triple == r.Triple })
		})
	}
	return p
}

// parse reads a fact about individuals, such as not knows(a, b).
func (db *database) parse(p *change.Proposal, line string) reason.Triple {
	line, negated := strings.CutPrefix(line, "not ")
	words := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune("(, )", r) })
	relation, err := notation.Predicate(p.Program, notation.Name(words[0]), len(words)-1)
	check(db.t, err)
	if negated {
		relation = relation.Opposite()
	}
	t := reason.Triple{Relation: relation, Subject: p.Terms.Individual(words[1])}
	if len(words) > 2 {
		t.Object = p.Terms.Individual(words[2])
	}
	return t
}

// describe lists a decision as sorted lines. It leaves out the facts of hidden predicates.
func describe(d *change.Decision) (lines []string) {
	for _, v := range d.Violations {
		lines = append(lines, "violation: "+string(v.Kind))
	}
	if d.Skipped > 0 {
		lines = append(lines, fmt.Sprint("skipped: ", d.Skipped))
	}
	if d.Delta == nil {
		lines = append(lines, "refused")
	} else {
		came, gone := d.Conflicts()
		lines = slices.Concat(lines, describeDelta(d.Delta), describeConflicts("conflict", came), describeConflicts("cleared", gone))
	}
	slices.Sort(lines)
	return lines
}

func describeConflicts(what string, conflicts []proof.Conflict) (lines []string) {
	for _, c := range conflicts {
		var facts []string
		for _, s := range c.Statements {
			facts = append(facts, s.Fact.String())
		}
		slices.Sort(facts)
		lines = append(lines, what+": "+strings.Join(facts, ", "))
	}
	return lines
}

func describeDelta(d *store.Delta) (lines []string) {
	list := func(what string, triples ...reason.Triple) {
		for _, t := range triples {
			p := d.Program.Predicate(t.Relation)
			f := proof.Fact{Predicate: p.Name, Negated: t.Relation.Negated(), Subject: d.Terms.Value(t.Subject).Text}
			if t.Object != reason.None {
				f.Object = new(d.Terms.Value(t.Object))
			}
			if !p.Hidden {
				lines = append(lines, what+" "+f.String())
			}
		}
	}
	for _, f := range d.Facts {
		if f.Asserted() {
			list("write asserted", f.Triple)
		} else {
			list("write inferred", f.Triple)
		}
	}
	list("delete", d.Deleted...)
	list("now asserted", d.NowAsserted...)
	list("write null", d.NewNulls...)
	list("delete null", d.StaleNulls...)
	for _, s := range d.Statements {
		list("state", s.Triple)
	}
	for _, r := range d.Withdrawn {
		list("withdraw", r.Triple)
	}
	for _, h := range d.Held {
		if h.Companion {
			list("hold companion", h.Triple)
		} else {
			list("hold", h.Triple)
		}
	}
	for _, h := range d.Unheld {
		list("end hold", h.Triple)
	}
	return lines
}
