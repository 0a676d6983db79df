package e2e

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/proof"
)

// madeUpAnnotations are random lines to a random hierarchy, in memory and as files.
type madeUpAnnotations struct {
	files ontodb.AnnotatedFiles
	// isA and partOf list each term's parents.
	isA, partOf map[string][]string
	terms       []string
	lines       []proof.Annotation
}

func makeUpAnnotations(t *testing.T, seed uint64) *madeUpAnnotations {
	const terms, genes, lines = 12, 8, 70
	random := rand.New(rand.NewPCG(seed, 0))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	m := &madeUpAnnotations{isA: map[string][]string{}, partOf: map[string][]string{}}
	ontology := "format-version: 1.2\ndefault-namespace: cellular_component\n\n[Typedef]\nid: part_of\nxref: BFO:0000050\n"
	for n := range terms {
		id := fmt.Sprintf("GO:%07d", n+1)
		ontology += fmt.Sprintf("\n[Term]\nid: %s\nname: term %d\n", id, n)
		if n > 0 {
			m.isA[id] = []string{pick(m.terms...)}
			ontology += "is_a: " + m.isA[id][0] + "\n"
		}
		if n > 0 && random.IntN(2) == 0 {
			m.partOf[id] = []string{pick(m.terms...)}
			ontology += "relationship: part_of " + m.partOf[id][0] + "\n"
		}
		m.terms = append(m.terms, id)
	}
	text := ""
	for n := range lines {
		gene := random.IntN(genes)
		a := proof.Annotation{
			Gene: fmt.Sprint("X:", gene), Term: pick(m.terms...), Negated: random.IntN(8) == 0, Relation: pick("located_in", "located_in", "is_active_in"),
			Evidence: pick("IDA", "IEA", "ND"), AssignedBy: pick("A", "B"), Extension: pick("", "", "part_of(CL:1)"), Line: n + 1,
		}
		qualifier := a.Relation
		if a.Negated {
			qualifier = "NOT|" + qualifier
		}
		text += fmt.Sprintf("X\t%d\ts%d\t%s\t%s\tPMID:%d\t%s\t\tC\t\t\tgene\ttaxon:1\t20200101\t%s\t%s\t\n", gene, gene, qualifier, a.Term, n, a.Evidence, a.AssignedBy, a.Extension)
		m.lines = append(m.lines, a)
	}
	m.files = ontodb.AnnotatedFiles{Ontologies: []string{writeFile(t, "random.obo", ontology)}, Data: []string{writeFile(t, "random.gaf", text)}}
	return m
}

func (m *madeUpAnnotations) atOrBelow(low, high string, o ontodb.AskOptions) bool {
	parents := m.isA[low]
	if o.Follow == nil {
		parents = slices.Concat(parents, m.partOf[low])
	}
	return low == high || slices.ContainsFunc(parents, func(parent string) bool { return m.atOrBelow(parent, high, o) })
}

// memberships returns the numbers of the lines that give each term each gene, by the manual's rules and the verdicts of Check.
func (m *madeUpAnnotations) memberships(t *testing.T, o ontodb.AskOptions) map[[2]string][]int {
	checked := must(ontodb.Check(t.Context(), ontodb.Options{Ontologies: m.files.Ontologies, Data: m.files.Data, Schema: ontodb.Schema{Follow: o.Follow}}))(t)
	contradicted := map[int]bool{}
	for _, c := range checked.Annotations.Conflicts {
		contradicted[c.Positive.Line] = contradicted[c.Positive.Line] || c.Verdict == proof.Contradiction
	}
	all := map[[2]string][]int{}
	for _, a := range m.lines {
		filtered := slices.Contains(o.ExcludeEvidence, a.Evidence) || o.AssignedBy != nil && a.AssignedBy != o.AssignedBy[0] || o.Relations != nil && a.Relation != o.Relations[0]
		if a.Negated || filtered || a.Evidence == "ND" && !o.KeepND || contradicted[a.Line] && !o.KeepContradicted {
			continue
		}
		for _, term := range m.terms {
			if key := [2]string{term, a.Gene}; m.atOrBelow(a.Term, term, o) {
				all[key] = append(all[key], a.Line)
			}
		}
	}
	return all
}

// checkQuestions holds the four questions on a database against those on the files, and against the manual's rules.
func (m *madeUpAnnotations) checkQuestions(t *testing.T, db *ontodb.DB) {
	for _, o := range []ontodb.AskOptions{
		{}, {KeepND: true, Follow: []string{"none"}}, {KeepContradicted: true, ExcludeEvidence: []string{"IEA"}}, {AssignedBy: []string{"A"}, Relations: []string{"located_in"}},
	} {
		want := m.memberships(t, o)
		var names, genes []string
		for n := range m.terms {
			names = append(names, fmt.Sprint("term ", n))
		}
		for _, a := range m.lines {
			genes = append(genes, "s"+strings.TrimPrefix(a.Gene, "X:"))
		}
		genes = slices.Compact(slices.Sorted(slices.Values(genes)))
		byTerm := m.gather(t, names, db, func(from ontodb.Annotated, name string) (*ontodb.Memberships, error) {
			return ontodb.Genes(t.Context(), from, name, o)
		})
		byGene := m.gather(t, genes, db, func(from ontodb.Annotated, name string) (*ontodb.Memberships, error) {
			return ontodb.Terms(t.Context(), from, name, o)
		})
		if len(want) == 0 || !reflect.DeepEqual(byTerm, want) || !reflect.DeepEqual(byGene, want) {
			t.Fatalf("with %+v,\ngenes gives %v,\nterms gives %v,\nand both should give %v", o, byTerm, byGene, want)
		}
		m.checkCounts(t, db, o, genes, want)
	}
}

// gather asks about each name both ways, and returns the numbers of the lines of each term and gene.
func (m *madeUpAnnotations) gather(t *testing.T, names []string, db *ontodb.DB, ask func(ontodb.Annotated, string) (*ontodb.Memberships, error)) map[[2]string][]int {
	all := map[[2]string][]int{}
	for _, name := range names {
		stored, read := must(ask(db, name))(t), must(ask(m.files, name))(t)
		read.Files = nil
		if !reflect.DeepEqual(stored, read) {
			t.Fatalf("%s has %+v in the database, and %+v in the files", name, stored, read)
		}
		for _, membership := range stored.List {
			key := [2]string{membership.Term.ID, membership.Gene}
			for _, line := range membership.Lines {
				all[key] = append(all[key], line.Line)
			}
			slices.Sort(all[key])
		}
	}
	return all
}

func (m *madeUpAnnotations) checkCounts(t *testing.T, db *ontodb.DB, o ontodb.AskOptions, genes []string, memberships map[[2]string][]int) {
	want := map[string]int{}
	for key := range memberships {
		want[key[0]]++
	}
	slim := writeFile(t, "slim.txt", strings.Join(m.terms, "\n"))
	for _, from := range []ontodb.Annotated{db, m.files} {
		slimmed, tested := map[string]int{}, map[string]int{}
		for _, term := range must(ontodb.Slim(t.Context(), from, slim, o))(t).Terms {
			if term.Genes > 0 {
				slimmed[term.Term.ID] = term.Genes
			}
		}
		for _, term := range must(ontodb.Enrich(t.Context(), from, genes[:5], ontodb.EnrichOptions{AskOptions: o, TestAbsent: true}))(t).Terms {
			tested[term.Term.ID] = term.PopulationCount
		}
		if !maps.Equal(slimmed, want) || !maps.Equal(tested, want) {
			t.Fatalf("with %+v, slim counts %v and enrich %v, and both should count %v", o, slimmed, tested, want)
		}
	}
}

func TestQuestionsFollowTheRules(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		m := makeUpAnnotations(t, uint64(len(layout+string(e))+int(layout[0])))
		target := dbtest.New(t, e).Target
		must(ontodb.Load(t.Context(), target, ontodb.Options{Ontologies: m.files.Ontologies, Data: m.files.Data, Schema: ontodb.Schema{Layout: layout}}))(t)
		m.checkQuestions(t, open(t, target))
	})
}

func TestQuestionsOnADatabaseOfTheRelease(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	_, release := buildPrograms(t)
	eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		m := makeUpAnnotations(t, 1)
		target := dbtest.New(t, e).Target
		outputOf(t, "", release, "load", m.files.Data[0], "--ontology", m.files.Ontologies[0], "--layout", layout, "--db", target)
		db := open(t, target)
		m.checkQuestions(t, db)
		if format := must(db.Info(t.Context()))(t).Format; format != "2" {
			t.Errorf("the format has become %s", format)
		}
	})
}
