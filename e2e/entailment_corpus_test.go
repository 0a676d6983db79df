package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// populated is a database in which each class gets a member of its own.
type populated struct {
	*testing.T
	db      *dbtest.DB
	program *compiler.Program
	want    corpus.Taxonomy
	// members maps an individual's stored name to the IRI of the class that it was put in.
	members map[string]string
}

// classes returns the classes that can have a member, and those that cannot.
func (p *populated) classes() (possible, empty []compiler.Predicate) {
	for _, q := range p.program.Predicates {
		switch {
		case !q.IsClass() || q.Hidden || q.IRI == owl.Thing || q.IRI == owl.Nothing:
		case p.want.Above(q.IRI)[0] == owl.Nothing:
			empty = append(empty, q)
		default:
			possible = append(possible, q)
		}
	}
	return possible, empty
}

func (p *populated) load(classes []compiler.Predicate) {
	var text strings.Builder
	for i, class := range classes {
		member := fmt.Sprintf("urn:loaded:%d", i)
		p.members[member] = class.IRI
		fmt.Fprintf(&text, "<%s> a <%s> .\n", member, class.IRI)
	}
	result := must(ontodb.Load(p.Context(), p.db.Target, ontodb.Options{Data: []string{writeFile(p, "members.ttl", prefixes+text.String())}}))(p)
	if len(result.Conflicts) > 0 {
		p.Errorf("the members give %d conflicts", len(result.Conflicts))
	}
}

// tell gives a member by SQL to classes at even steps, and to each empty class, where it must be refused.
func (p *populated) tell(possible, empty []compiler.Predicate, sample int) {
	client := p.db.Open(p)
	for i := 0; i < len(possible); i += 1 + len(possible)/sample {
		member := fmt.Sprintf("told%d", i)
		p.members[member] = possible[i].IRI
		must(client.ExecContext(p.Context(), tellSQL, member, possible[i].Name, nil, 0))(p)
	}
	for _, class := range empty {
		_, err := client.ExecContext(p.Context(), tellSQL, "impossible", class.Name, nil, 0)
		if len(p.program.Incomplete()) == 0 && (err == nil || !strings.Contains(err.Error(), "ontodb 30001")) {
			p.Errorf("a member of the empty class %s gives the error %v", class.Name, err)
		}
	}
}

func (p *populated) compare() {
	iris, got := map[string]string{}, map[string][]string{}
	for _, q := range p.program.Predicates {
		iris[q.Name] = q.IRI
	}
	must(0, open(p, p.db.Target).Facts(p.Context(), false, func(f proof.Fact, _ bool) error {
		if f.Object == nil && !f.Negated {
			got[f.Subject] = append(got[f.Subject], iris[f.Predicate])
		}
		return nil
	}))(p)
	wrong, complete := 0, len(p.program.Incomplete()) == 0
	for member, class := range p.members {
		want := p.want.Above(class)
		extra := slices.DeleteFunc(slices.Clone(got[member]), func(c string) bool { return slices.Contains(want, c) })
		missing := slices.DeleteFunc(want, func(c string) bool { return c == owl.Thing || slices.Contains(got[member], c) })
		if len(extra) > 0 || len(missing) > 0 && complete {
			p.Errorf("%s, a member of %s, is wrongly in %v, and not in %v", member, class, extra, missing)
			wrong++
		}
		if wrong == 5 {
			p.FailNow()
		}
	}
}

// A member of a class, loaded or told by SQL, has exactly the classes above that one in the published hierarchy.
func TestMembersHaveThePublishedClasses(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	for _, row := range corpus.Table(t, "el/index.tsv") {
		t.Run(row["name"], func(t *testing.T) {
			t.Parallel()
			p := &populated{T: t, db: dbtest.New(t, dbtest.SQLite), want: corpus.ReadTaxonomy(t, "el/"+row["expected"]), members: map[string]string{}}
			result := must(ontodb.Load(t.Context(), p.db.Target, ontodb.Options{
				Ontologies: []string{corpus.Path(t, "el/"+row["ontology"])},
				Schema:     ontodb.Schema{Profile: "owl", Equality: strings.Contains(row["name"], "SameIndividual")},
			}))(t)
			p.program = result.Program
			for _, gap := range p.program.Incomplete() {
				if !corpus.BeyondEL(row["name"]) {
					t.Fatalf("it is said to be incomplete: %s: %s", p.program.Origins[gap.Origin].Text, gap.Reason)
				}
			}
			inconsistent := p.want.Above(owl.Thing)[0] == owl.Nothing
			if len(result.Conflicts) > 0 {
				if !inconsistent {
					t.Errorf("the ontology has %d conflicts", len(result.Conflicts))
				}
				return
			}
			possible, empty := p.classes()
			if len(possible) > 0 {
				p.load(possible)
			}
			p.tell(possible, empty, 40)
			if row["name"] == "elk/TopObjectProperty" {
				// The ontology puts everything in D if anything is in C, and now something is.
				p.want.Subsume(owl.Thing, "http://example.org/D")
			}
			p.compare()
		})
	}
}

// Neither pizza is said to have a topping: each has some by its class.
func TestPizzasAreClassifiedByTheirUnnamedToppings(t *testing.T) {
	t.Parallel()
	const data = `@prefix p: <https://raw.githubusercontent.com/owlcs/pizza-ontology/refs/heads/master/pizza.owl#> .
		<urn:pizza:m> a p:Margherita . <urn:pizza:a> a p:AmericanHot .`
	db := dbtest.New(t, dbtest.SQLite)
	must(ontodb.Load(t.Context(), db.Target, ontodb.Options{
		Ontologies: []string{corpus.Path(t, "ontologies/pizza.owl")}, Data: []string{writeFile(t, "pizzas.ttl", data)},
		Schema: ontodb.Schema{Layout: "packed"},
	}))(t)
	got := fmt.Sprint(rowsOf(t, db.Open(t), "SELECT class, id FROM instance_of WHERE class IN ('CheeseyPizza', 'MeatyPizza') ORDER BY class, id"))
	if want := "[[CheeseyPizza urn:pizza:a] [CheeseyPizza urn:pizza:m] [MeatyPizza urn:pizza:a]]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
