package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/justify"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/owl"
)

func compileFile(tb testing.TB, path string) (*compiler.Program, []compiler.Statement) {
	tb.Helper()
	p, statements, err := compiler.Compile(must(owl.Read(tb.Context(), []string{path}, owl.Options{}))(tb), compiler.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return p, statements
}

// programLines spells what a file compiles to, without the order and the
// positions, in which syntaxes differ. With axioms, each is given as the user sees it.
func programLines(tb testing.TB, path string, axioms bool) []string {
	tb.Helper()
	p, statements := compileFile(tb, path)
	name := func(r compiler.Relation) string {
		if q := p.Predicate(r); q.Hidden {
			return "hidden"
		}
		return fmt.Sprintf("%s/%t", p.Predicate(r).IRI, r.Negated())
	}
	var lines []string
	for _, q := range p.Predicates {
		if !q.Hidden && (axioms || !q.Annotation) {
			lines = append(lines, fmt.Sprintf("term %s %s %q %s %s", q.IRI, q.Table, q.Label, q.Objects, q.Datatype))
		}
	}
	for _, r := range p.Rules {
		var body []string
		for _, a := range r.Body {
			body = append(body, name(a.Relation))
		}
		slices.Sort(body)
		line := fmt.Sprint(r.Kind, body, len(r.Calls), len(r.Tests))
		if r.Head != nil {
			line += " -> " + name(r.Head.Relation)
		}
		if axioms {
			line += " by " + p.Origins[r.Origin].Text
		}
		lines = append(lines, line)
	}
	for _, s := range statements {
		if !strings.HasPrefix(s.Subject, "_:") && !strings.HasPrefix(s.Object.Text, "_:") {
			lines = append(lines, fmt.Sprint("fact ", name(s.Relation), " ", p.Names.Expand(s.Subject), " ", p.Names.Expand(s.Object.Text), s.Object.Datatype, s.Object.Lang))
		}
	}
	for _, o := range p.Omissions {
		if axioms {
			lines = append(lines, "omitted "+p.Origins[o.Origin].Text)
		}
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

func requireSameLines(tb testing.TB, got, want []string) {
	tb.Helper()
	for what, pair := range map[string][2][]string{"not wanted": {got, want}, "missing": {want, got}} {
		for _, line := range pair[0] {
			if _, found := slices.BinarySearch(pair[1], line); !found {
				tb.Errorf("%s: %s", what, line)
			}
		}
	}
}

// The files under testdata/syntaxes use each kind of axiom that the model has.
func TestEverySyntaxGivesOneProgram(t *testing.T) {
	t.Parallel()
	want := programLines(t, "../testdata/syntaxes/zoo.ttl", true)
	if len(want) < 100 {
		t.Fatalf("only %d lines to compare", len(want))
	}
	texts := graphSyntaxes(t, "../testdata/syntaxes/zoo.ttl")
	for _, extension := range []string{"ofn", "owx", "omn"} {
		texts[extension] = string(must(os.ReadFile("../testdata/syntaxes/zoo." + extension))(t))
	}
	for extension, text := range texts {
		t.Run(extension, func(t *testing.T) {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				requireSameLines(t, programLines(t, writeFile(t, "zoo.owl", strings.ReplaceAll(text, "\n", lineEnd)), true), want)
			}
		})
	}
}

// graphSyntaxes spells the triples of a file in the syntaxes that have graphs, with each second one in another graph.
func graphSyntaxes(t *testing.T, path string) map[string]string {
	var quads, trig strings.Builder
	var nodes []string
	quote := func(text string) string { return string(must(json.Marshal(text))(t)) }
	id := func(term rdf.Term) string {
		return `"@id": ` + quote(strings.Trim(string(rdf.AppendTerm(nil, term)), "<>"))
	}
	must(formats.Read(t.Context(), path, formats.Options{}, func(s rdf.Triple) error {
		triple, graph := fmt.Sprintf("%s <%s> %s", rdf.AppendTerm(nil, s.Subject), s.Predicate, rdf.AppendTerm(nil, s.Object)), []string{"", "<urn:g>"}[len(nodes)%2]
		fmt.Fprintf(&quads, "%s %s .\n", triple, graph)
		fmt.Fprintf(&trig, "%s { %s }\n", graph, triple)
		object := id(s.Object)
		if s.Object.Lang != "" {
			object = `"@value": ` + quote(s.Object.Value) + `, "@language": ` + quote(s.Object.Lang)
		} else if s.Object.Kind == rdf.Literal {
			object = `"@value": ` + quote(s.Object.Value) + `, "@type": ` + quote(s.Object.Datatype)
		}
		nodes = append(nodes, fmt.Sprintf(`{"@id": "urn:g%d", "@graph": {%s, %s: {%s}}}`, len(nodes)%2, id(s.Subject), quote(s.Predicate), object))
		return nil
	}))(t)
	return map[string]string{"nq": quads.String(), "trig": trig.String(), "jsonld": "[" + strings.Join(nodes, ",\n") + "]"}
}

func TestPublishedEditionsGiveOneProgram(t *testing.T) {
	t.Parallel()
	pairs := [][2]string{
		{"ontologies/bfo-core.ofn", "ontologies/bfo-core.ttl"},
		{"ontologies/doid-cancer-slim.json", "ontologies/doid-cancer-slim.owl"},
		{"go/ontology/go-nucleus.obo", "go/ontology/go-nucleus.owl"},
	}
	for _, row := range corpus.Table(t, "w3c/owl2/index.tsv") {
		if strings.Contains(row["files_in_rl"], "premise.ofn,premise.rdf") {
			pairs = append(pairs, [2]string{"w3c/owl2/rl/" + row["test"] + "/premise.ofn", "w3c/owl2/rl/" + row["test"] + "/premise.rdf"})
		}
	}
	for _, pair := range pairs {
		t.Run(pair[0], func(t *testing.T) {
			requireSameLines(t, programLines(t, corpus.Path(t, pair[0]), false), programLines(t, corpus.Path(t, pair[1]), false))
		})
	}
}

// konclude returns the classes that a complete reasoner finds empty, and whether it puts one class within another.
func konclude(t *testing.T, file string) (empty []string, within func(sub, super string) bool) {
	parents := map[string][]string{}
	for _, row := range corpus.Table(t, "ontologies/expected/"+file+".konclude.tsv") {
		switch class, other := row["class"], row["other"]; row["kind"] {
		case "unsatisfiable":
			empty = append(empty, class)
		case "equivalent":
			parents[class], parents[other] = append(parents[class], other), append(parents[other], class)
		default:
			parents[class] = append(parents[class], other)
		}
	}
	return empty, func(sub, super string) bool {
		reached := []string{sub}
		for i := 0; i < len(reached); i++ {
			for _, parent := range parents[reached[i]] {
				if !slices.Contains(reached, parent) {
					reached = append(reached, parent)
				}
			}
		}
		return slices.Contains(empty, sub) || slices.Contains(reached, super)
	}
}

func TestNothingGoesBeyondKonclude(t *testing.T) {
	t.Parallel()
	for _, file := range []string{"pizza.ofn", "uvula.ofn", "uvula_unsat.ofn"} {
		t.Run(file, func(t *testing.T) {
			p, _ := compileFile(t, corpus.Path(t, "ontologies/"+file))
			wantEmpty, within := konclude(t, file)
			inferred := 0
			for i, q := range p.Predicates {
				if !q.IsClass() || q.Hidden {
					continue
				}
				e := reason.New(p, reason.NewTerms(), nil)
				member := e.Terms.Individual("member")
				e.Tell(reason.Triple{Relation: compiler.Positive(i), Subject: member})
				e.RunOntology()
				for _, id := range e.Fresh()[1:] {
					f := e.Fact(id)
					if super := p.Predicate(f.Relation); f.Subject == member && super.IsClass() && !super.Hidden && !f.Relation.Negated() {
						inferred++
						if !within(q.IRI, super.IRI) {
							t.Errorf("a %s is inferred to be a %s", q.Name, super.Name)
						}
					}
				}
			}
			if inferred < len(p.Predicates)/2 {
				t.Errorf("only %d memberships are inferred", inferred)
			}
			var empty []string
			for _, class := range reason.EmptyClasses(p) {
				empty = append(empty, p.Predicate(class.Relation).IRI)
			}
			if !slices.Equal(empty, wantEmpty) {
				t.Errorf("the empty classes are %v, want %v", empty, wantEmpty)
			}
		})
	}
}

func TestEmptyClasses(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"SubClassOf(:A :B) SubClassOf(:A :C) DisjointClasses(:B :C) SubClassOf(:D :A) SubClassOf(:B :E)": "A:3 D:4",
		"SubClassOf(:A owl:Nothing)":                              "A:1",
		"SubClassOf(:A :B) SubClassOf(:A ObjectComplementOf(:B))": "A:2",
		"SubClassOf(:A DataSomeValuesFrom(:p xsd:integer)) DataPropertyDomain(:p :B) DisjointClasses(:A :B)": "A:3",
		"SubClassOf(:A ObjectMinCardinality(1 :p)) SubClassOf(:A ObjectMaxCardinality(0 :p))":                "A:2",
		// Each has members, though not both at once.
		"SubClassOf(:A ObjectHasValue(:p :c)) SubClassOf(:B ObjectHasValue(:p :c)) SubClassOf(:A ObjectAllValuesFrom(:p :D)) SubClassOf(:B ObjectAllValuesFrom(:p ObjectComplementOf(:D)))": "",
		// Its member may be c itself.
		"SubClassOf(:A ObjectHasValue(:p :c)) DLSafeRule(Body(ObjectPropertyAtom(:p Variable(:x) Variable(:y)) DifferentIndividualsAtom(Variable(:x) Variable(:y))) Head()) DisjointClasses(:B :C)": "",
	} {
		p, _ := compileFile(t, writeFile(t, "a.ofn", "Prefix(:=<http://e/>) Ontology("+text+")"))
		var got []string
		finder := must(justify.New(p))(t)
		for _, class := range must(finder.EmptyClasses(t.Context()))(t) {
			axioms := must(finder.WhyEmpty(t.Context(), []string{p.Predicate(class).IRI}))(t)[0]
			got = append(got, fmt.Sprintf("%s:%d", p.Name(class), len(axioms)))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s\ngives the classes and numbers of axioms %q, want %q", text, got, want)
		}
	}
}

func TestInconsistentUvulaHasAProof(t *testing.T) {
	t.Parallel()
	result := must(ontodb.Check(t.Context(), ontodb.Options{Ontologies: []string{corpus.Path(t, "ontologies/uvula_inconsistent.ofn")}}))(t)
	if len(result.Conflicts) != 1 || !strings.Contains(fmt.Sprintf("%+v", result.Conflicts[0]), "UBERON:0003682 DisjointWith UBERON:0010235") {
		t.Errorf("got %+v", result.Conflicts)
	}
}

func TestAwkwardNamesGetTablesOfTheirOwn(t *testing.T) {
	t.Parallel()
	long := strings.Repeat("VeryLong", 10)
	names := []string{
		":Course", ":course", ":COURSE", "o:Course", ":Select", ":order", ":Table", ":group", ":index", ":_private", ":private", ":__", ":ontodb_term", ":OntodbTell", ":ontodb",
		":sqlite_master", ":instance_of", ":related", ":Студент", ":студент", ":学生", ":Élève", ":Eleve", ":𝒜", ":1st", ":123", ":" + long + "A", ":" + long + "B",
		":" + strings.Repeat("生", 70) + "甲", ":" + strings.Repeat("生", 70) + "乙",
	}
	ontology := "@prefix : <http://e/own#> . @prefix o: <http://e/other#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n<http://e/own> a owl:Ontology .\n"
	for i, name := range names {
		ontology += fmt.Sprintf("%s a owl:Class ; <http://www.w3.org/2000/01/rdf-schema#subClassOf> :Top . :m%d a %s .\n", name, i, name)
	}
	ontology += `:𝒜 <http://www.w3.org/2000/01/rdf-schema#subClassOf> [ owl:onProperty :mood ; owl:hasValue "it's 😀\\" ] .`
	path := writeFile(t, "mes données é.ttl", ontology)
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		if e != dbtest.SQLite && !*full {
			t.Skip("slow; run with -full")
		}
		db := dbtest.New(t, e)
		p := must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{path}}))(t).Program
		pool := db.Open(t)
		for i, name := range names {
			iri := p.Names.Expand(strings.TrimPrefix(name, ":"))
			table := valueOf(t, pool, "SELECT table_name FROM ontodb_term WHERE iri = '"+iri+"'")
			must(pool.ExecContext(t.Context(), fmt.Sprintf("INSERT INTO `%s` (id) VALUES ('n%d')", table, i)))(t)
			if got, want := fmt.Sprint(rowsOf(t, pool, "SELECT id FROM "+dialectOf(e).Name(table)+" ORDER BY id")), fmt.Sprintf("[[m%d] [n%d]]", i, i); got != want {
				t.Errorf("the table %s of %s holds %s", table, name, got)
			}
		}
		if got := fmt.Sprint(rowsOf(t, pool, "SELECT object FROM mood")); got != `[[it's 😀\] [it's 😀\]]` {
			t.Errorf("the moods are %s", got)
		}
		if got := valueOf(t, pool, "SELECT count(*) FROM top"); got != fmt.Sprint(2*len(names)) {
			t.Errorf("Top has %s members", got)
		}
	})
}
