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
	"github.com/ontodb/ontodb/proof"
)

// said is a statement of a source.
type said struct {
	source string
	fact
}

// lifetime is a trial whose database goes through random changes.
type lifetime struct {
	*trial
	// meant holds what the sources state, as far as the test's own actions go.
	meant map[said]bool
	// facts and conflicts are those after the last change, and pasts both for each change by its number.
	facts     []string
	conflicts map[string]bool
	pasts     map[int64]string
}

var sources = []string{"a", "b"}

func typed(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "=x", `"x"`), "=", "")
}

func exported(tb testing.TB, db *ontodb.DB) (all []string) {
	err := db.Facts(tb.Context(), false, func(f proof.Fact, asserted bool) error {
		all = append(all, fmt.Sprint(fromProof(f), asserted))
		return nil
	})
	slices.Sort(all)
	return must(all, err)(tb)
}

func conflictsOf(tb testing.TB, db *ontodb.DB) map[string]bool {
	ids := map[string]bool{}
	for _, c := range must(db.Conflicts(tb.Context(), ontodb.AnnotationOptions{}))(tb).Conflicts {
		ids[c.ID] = true
	}
	return ids
}

// standing reads the statements that are not the ontology's, as a client does.
func (l *lifetime) standing() map[said]bool {
	all := map[said]bool{}
	for _, row := range rowsOf(l, l.client, "SELECT source, negated, predicate, subject, coalesce(object, ''), datatype FROM ontodb_statement WHERE removed IS NULL AND source <> 'ontology.ttl'") {
		s := said{row[0], fact{row[1] == "1", row[2], row[3], objectOf(row[4], row[5])}}
		if all[s] {
			l.Fatalf("%v stands twice", s)
		}
		all[s] = true
	}
	return all
}

// someStated picks a standing fact that the ontology does not state too.
func (l *lifetime) someStated() (fact, bool) {
	var choices []fact
	for s := range l.meant {
		if !l.statements()[s.fact] {
			choices = append(choices, s.fact)
		}
	}
	slices.SortFunc(choices, func(a, b fact) int { return strings.Compare(a.String(), b.String()) })
	if len(choices) == 0 {
		return fact{}, false
	}
	return choices[l.random.IntN(len(choices))], true
}

func (l *lifetime) bySQL(table string, f fact) error {
	object, datatype := "NULL", "NULL"
	if forms := spellings[f.object]; forms != nil {
		form := pick(l.random, forms)[0]
		object, datatype = "'"+form[0]+"'", "'xsd:"+form[1]+"'"
	} else if f.object != "" {
		object = "'" + f.object + "'"
	}
	_, err := l.client.ExecContext(l.Context(), fmt.Sprintf("INSERT INTO %s (subject, predicate, object, negated, datatype) VALUES ('%s', '%s', %s, %d, %s)", table, f.subject, f.predicate, object, flagOf(f.not), datatype))
	l.Log(table, f, "→", err)
	return err
}

func (l *lifetime) forget(gone func(said) bool) {
	maps.DeleteFunc(l.meant, func(s said, _ bool) bool { return gone(s) })
}

// release draws a source's next statements, most of which it has now.
func (l *lifetime) release(source string, keep bool) ontodb.Options {
	var statements []fact
	for _, s := range slices.SortedFunc(maps.Keys(l.meant), func(a, b said) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) }) {
		if s.source == source && (keep || l.random.IntN(3) > 0) {
			statements = append(statements, s.fact)
		}
	}
	for range 5 {
		statements = append(statements, l.randomFact())
	}
	l.forget(func(s said) bool { return s.source == source })
	for _, f := range statements {
		l.meant[said{source, f}] = true
	}
	l.Log(source, "is to have", statements)
	return ontodb.Options{Data: []string{l.dataFile(statements)}, Source: source, SkipInvalid: true}
}

// nextOntology keeps most axioms, and sometimes changes a choice. It skips ontologies that no database can have.
func (l *lifetime) nextOntology() ontodb.Options {
	for {
		next := &oracle{inferTypes: l.inferTypes, axioms: slices.DeleteFunc(slices.Clone(l.axioms), func(axiom) bool { return l.random.IntN(5) == 0 })}
		for range l.random.IntN(3) {
			next.axioms = append(next.axioms, pick(l.random, axiomForms(l.random, l.inferTypes))[0])
		}
		if !next.closure(true, next.statements()).broken && len(next.closure(true, next.statements()).clashes) == 0 {
			l.oracle = next
			break
		}
	}
	l.options.Ontologies = []string{writeFile(l, "ontology.ttl", l.turtle())}
	if l.random.IntN(5) == 0 {
		l.options.Schema.Layout = map[string]string{"tables": "packed", "packed": "tables"}[l.options.Schema.Layout]
	}
	l.Log("migrate to", l.options.Schema.Layout, l.turtle())
	return l.options
}

// step makes one change, and returns what the library said of it, if it was the library's.
func (l *lifetime) step() (d *ontodb.Difference, err error) {
	source := pick(l.random, sources)[0]
	f, some := l.someStated()
	switch action := l.random.IntN(12); {
	case action < 2 || !some:
		r, err := ontodb.Load(l.Context(), l.target, l.release(source, true))
		l.excuse(must(r, err)(l).Violations)
	case action < 3:
		for range 4 {
			if f := l.randomFact(); l.bySQL("ontodb_tell", f) == nil {
				l.meant[said{"sql", f}] = true
			}
		}
	case action < 6:
		l.forget(func(s said) bool { return s.fact == f })
		err = l.bySQL("ontodb_untell", f)
	case action < 8:
		l.Log("retract", f)
		l.forget(func(s said) bool { return s.fact == f })
		d, err = ontodb.Retract(l.Context(), l.target, ontodb.RetractOptions{Facts: []string{typed(f.String())}})
	case action < 10:
		o := l.release(source, false)
		if l.random.IntN(4) == 0 {
			next := l.nextOntology()
			o.Ontologies, o.Schema = next.Ontologies, next.Schema
		}
		d, err = ontodb.Sync(l.Context(), l.target, ontodb.SyncOptions{Options: o, Force: true})
	case action < 11 && slices.ContainsFunc(slices.Collect(maps.Keys(l.meant)), func(s said) bool { return s.source == source }):
		l.Log("retract", source)
		l.forget(func(s said) bool { return s.source == source })
		d, err = ontodb.Retract(l.Context(), l.target, ontodb.RetractOptions{Source: source})
	default:
		next := l.nextOntology()
		d, err = ontodb.Migrate(l.Context(), l.target, ontodb.MigrateOptions{Ontologies: next.Ontologies, Schema: next.Schema, SkipInvalid: true})
	}
	if d != nil {
		l.excuse(d.Violations)
	}
	return d, err
}

// excuse forgets the statements that are gone and that a violation names.
func (l *lifetime) excuse(violations []proof.Violation) {
	standing := l.standing()
	for _, v := range violations {
		for _, s := range v.Statements {
			l.Log("skipped", s.Fact, v.Cause)
			l.forget(func(other said) bool { return other.fact == fromProof(s.Fact) && !standing[other] })
		}
	}
}

// check holds the database against the statements that were meant, and against a fresh load of those that stand.
func (l *lifetime) check(db *ontodb.DB, d *ontodb.Difference) {
	standing, want, meant := l.standing(), maps.Clone(l.meant), facts{}
	for s := range l.meant {
		meant[s.fact] = true
	}
	held := must(db.Info(l.Context()))(l).Held
	for _, h := range held {
		l.Log("held", h)
		want[said{h.Statement.Places[0].Source, fromProof(h.Statement.Fact)}] = true
	}
	if !maps.Equal(standing, want) {
		l.Fatalf("the statements are\n%v, want\n%v", standing, want)
	}
	if without := l.closure(false, l.closure(true, l.statements()).known, meant); d != nil && len(held) > 0 && !without.broken && len(without.clashes) == 0 {
		l.Fatalf("nothing needs the held statements")
	}

	fresh, remaining := *l.trial, facts{}
	for s := range standing {
		remaining[s.fact] = true
	}
	scratch := dbtest.New(l, dbtest.SQLite)
	fresh.options.Data, fresh.options.Schema.Layout = []string{l.dataFile(slices.Collect(maps.Keys(remaining)))}, "packed"
	if r, err := ontodb.Load(l.Context(), scratch.Target, fresh.options); err != nil {
		l.Fatalf("what remains cannot be loaded: %v, %+v", err, r)
	}
	fresh.client = scratch.Open(l)
	all, asserted, nulls := fresh.stored()
	l.expected, l.asserted = &effects{known: all, nulls: nulls}, asserted
	l.compare("the change")
	facts, conflicts := exported(l, db), conflictsOf(l, db)
	if want := conflictsOf(l, open(l, scratch.Target)); !maps.Equal(conflicts, want) {
		l.Fatalf("the conflicts are %v, want %v", conflicts, want)
	}
	for _, f := range pick(l.random, visible(all))[:min(3, len(all))] {
		if p := must(db.ExplainLogged(l.Context(), typed(f)))(l); p.Unsupported() {
			l.Fatalf("the log does not prove %s", f)
		}
	}
	if d != nil {
		for _, c := range d.Cleared {
			delete(l.conflicts, c.ID)
		}
		for _, c := range d.Conflicts {
			l.conflicts[c.ID] = true
		}
		if len(l.facts)+d.FactsAdded-d.FactsRemoved != len(facts) || !maps.Equal(l.conflicts, conflicts) {
			l.Fatalf("%d facts became %d, and the conflicts are %v, against the report %+v", len(l.facts), len(facts), conflicts, d)
		}
	}
	changes := must(db.History(l.Context()))(l)
	l.facts, l.conflicts, l.pasts[changes[len(changes)-1].Number] = facts, conflicts, fmt.Sprint(facts, conflicts)
}

func (l *lifetime) live(steps int) {
	if _, err := ontodb.Load(l.Context(), l.target, l.options); errors.Is(err, ontodb.ErrRefused) && l.closure(true, l.statements()).broken {
		return
	} else if err != nil {
		l.Fatal(err)
	}
	db := open(l, l.target)
	l.check(db, nil)
	for range steps {
		d, err := l.step()
		if err != nil {
			l.Fatalf("%v: %+v", err, d)
		}
		l.check(db, d)
	}
	for _, change := range pick(l.random, slices.Sorted(maps.Keys(l.pasts)))[:min(len(l.pasts), map[bool]int{true: steps, false: 4}[*full])] {
		then := must(db.AsOf(l.Context(), strconv.FormatInt(change, 10)))(l)
		if got := fmt.Sprint(exported(l, then), conflictsOf(l, then)); got != l.pasts[change] {
			l.Errorf("as of change %d\n got %s\nwant %s", change, got, l.pasts[change])
		}
		must(0, then.Close())(l)
	}
}

// After any sequence of changes the facts and conflicts are those of a fresh load of what remains, and the past is as it was.
func TestRevisionsEqualAFreshLoad(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		first, count := 0, *seeds/2
		if testing.Short() {
			count = min(count, 2)
		}
		if e != dbtest.SQLite {
			// Each server and layout takes seeds of its own.
			first, count = *seeds*len(e)+len(layout), max(1, *seeds/10)
			first += map[string]int{"packed": count}[layout]
		}
		for seed := first; seed < first+count; seed++ {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				random := rand.New(rand.NewPCG(uint64(seed), uint64(len(layout))+uint64(layout[0])))
				o, db := newOracle(random, seed+map[string]int{"packed": count}[layout]), dbtest.New(t, e)
				schema := ontodb.Schema{Layout: layout, DomainRange: map[bool]string{true: "infer", false: "check"}[o.inferTypes]}
				t.Log(schema.DomainRange, o.turtle())
				options := ontodb.Options{Ontologies: []string{writeFile(t, "ontology.ttl", o.turtle())}, Schema: schema}
				l := &lifetime{trial: &trial{T: t, oracle: o, random: random, engine: e, options: options, target: db.Target, client: db.Open(t)}, meant: map[said]bool{}, pasts: map[int64]string{}}
				l.client.SetMaxOpenConns(1)
				if e == dbtest.SQLite {
					must(l.client.ExecContext(t.Context(), fmt.Sprintf("PRAGMA foreign_keys = %d; PRAGMA recursive_triggers = %d", seed&1, seed>>1&1)))(t)
				}
				l.live(12)
			})
		}
	})
}
