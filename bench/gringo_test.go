package bench

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/reason"
)

// datalog is generated universities as interned facts, and as files for gringo with the same integers and rules.
type datalog struct {
	program      *compiler.Program
	terms        *reason.Terms
	told         []reason.Triple
	facts, rules string
}

func spell(t reason.Triple) string {
	if t.Object == reason.None {
		return fmt.Sprintf("r%d(%d).", t.Relation, t.Subject)
	}
	return fmt.Sprintf("r%d(%d,%d).", t.Relation, t.Subject, t.Object)
}

func newDatalog(tb testing.TB, u Universities) *datalog {
	if _, err := exec.LookPath("gringo"); err != nil && os.Getenv("ONTODB_TEST_REQUIRE") == "" {
		tb.Skip("install gringo")
	}
	dir := tb.TempDir()
	check(tb, u.Write(tb.Context(), dir))
	o := universityLoad(dir, "")
	p, err := compile(tb.Context(), o)
	check(tb, err)
	d := &datalog{program: p, terms: reason.NewTerms(), facts: filepath.Join(dir, "facts.lp"), rules: filepath.Join(dir, "rules.lp")}
	relations := map[*compiler.Predicate]compiler.Relation{}
	for i := range p.Predicates {
		relations[&p.Predicates[i]] = compiler.Positive(i)
	}
	check(tb, writeFile(dir, "facts.lp", func(w *bufio.Writer) {
		check(tb, readStatements(tb.Context(), p, o.Data, func(s statement, _ rdf.Triple) bool {
			t := reason.Triple{Relation: relations[s.predicate], Subject: d.terms.Individual(s.subject)}
			if !s.predicate.IsClass() {
				t.Object = d.terms.Intern(s.object)
			}
			d.told = append(d.told, t)
			printf(w, "%s\n", spell(t))
			return true
		}))
	}))
	atom := func(a compiler.Atom) string {
		var args []string
		for _, t := range a.Args {
			args = append(args, fmt.Sprint("X", t.Var))
		}
		return fmt.Sprintf("r%d(%s)", a.Relation, strings.Join(args, ","))
	}
	check(tb, writeFile(dir, "rules.lp", func(w *bufio.Writer) {
		for _, r := range p.Rules {
			var body []string
			for _, a := range r.Body {
				body = append(body, atom(a))
			}
			if r.Kind == compiler.Infer {
				printf(w, "%s :- %s.\n", atom(*r.Head), strings.Join(body, ", "))
			}
		}
	}))
	return d
}

// close reasons as a load does.
func (d *datalog) close() *reason.Engine {
	e := reason.New(d.program, d.terms, nil)
	for i, t := range d.told {
		e.Tell(t)
		if i+1 == len(d.told) || d.told[i+1].Subject != t.Subject {
			e.Run()
		}
	}
	return e
}

func TestGringoFindsTheSameFacts(t *testing.T) {
	d := newDatalog(t, Universities{Count: 1, Departments: 1})
	output, err := exec.CommandContext(t.Context(), "gringo", "--text", "--warn=none", d.facts, d.rules).Output()
	check(t, err)
	var ours []string
	e := d.close()
	for _, id := range e.Fresh() {
		ours = append(ours, spell(e.Fact(id).Triple))
	}
	slices.Sort(ours)
	if theirs := slices.Sorted(strings.FieldsSeq(string(output))); !slices.Equal(ours, theirs) || len(ours) <= len(d.told) {
		t.Errorf("%d statements give %d facts, and in gringo %d", len(d.told), len(ours), len(theirs))
	}
}

// BenchmarkGringo closes LUBM(10). Gringo cannot be timed apart from its parser, so it also runs without the rules.
// The difference is stricter than the truth: it spares gringo the storing of the statements, which is in our time.
func BenchmarkGringo(b *testing.B) {
	d := newDatalog(b, Universities{Seed: 1, Count: 10, Departments: 20})
	f := figures{}
	sample := func(name string, work func() error) {
		seconds, err := timed(work)
		check(b, err)
		f.add(name, seconds)
	}
	for b.Loop() {
		sample("ours", func() error { return d.close().Err() })
		sample("whole", exec.CommandContext(b.Context(), "gringo", "--text", "--warn=none", d.facts, d.rules).Run)
		sample("facts", exec.CommandContext(b.Context(), "gringo", "--text", "--warn=none", d.facts).Run)
	}
	ours, whole, facts := f.measured("ours").Median(), f.measured("whole").Median(), f.measured("facts").Median()
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ours, "s")
	b.ReportMetric(whole, "gringo-s")
	b.ReportMetric(whole/ours, "gringo/ours")
	b.ReportMetric((whole-facts)/ours, "gringo-rules/ours")
}
