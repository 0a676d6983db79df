package e2e

import (
	"database/sql"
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

// link is a fact of one of the properties p0 to p4, between two individuals that are known by their numbers.
type link struct{ property, from, to int }

// linkRule gives head(x, z) from first(x, y) and second(y, z), or without a second, from first(x, z) or its inverse.
type linkRule struct {
	head, first, second int
	inverted            bool
}

const (
	linkProperties = 5
	noSecond       = -1
	// editedProperty is concluded by no rule, so its table is direct.
	editedProperty = 0
)

func (r linkRule) turtle() string {
	switch {
	case r.first == r.head && r.second == r.head:
		return fmt.Sprintf(":p%d a owl:TransitiveProperty .", r.head)
	case r.second != noSecond:
		return fmt.Sprintf(":p%d owl:propertyChainAxiom (:p%d :p%d) .", r.head, r.first, r.second)
	case r.inverted && r.first == r.head:
		return fmt.Sprintf(":p%d a owl:SymmetricProperty .", r.head)
	case r.inverted:
		return fmt.Sprintf("[ owl:inverseOf :p%d ] rdfs:subPropertyOf :p%d .", r.first, r.head)
	}
	return fmt.Sprintf(":p%d rdfs:subPropertyOf :p%d .", r.first, r.head)
}

func randomLinkRules(random *rand.Rand) []linkRule {
	rules := []linkRule{{head: 1, first: editedProperty, second: noSecond}, {head: 1, first: 1, second: 1}}
	for range 3 + random.IntN(4) {
		head, first := 1+random.IntN(linkProperties-1), random.IntN(linkProperties)
		rules = append(rules, [...]linkRule{
			{head: head, first: head, second: head},
			{head: head, first: head, second: noSecond, inverted: true},
			{head: head, first: first, second: noSecond, inverted: true},
			{head: head, first: first, second: noSecond},
			{head: head, first: first, second: random.IntN(linkProperties)},
		}[random.IntN(5)])
	}
	return rules
}

// closeLinks is the naive fixpoint. A link maps to whether it is stated.
func closeLinks(rules []linkRule, stated map[link]bool) map[link]bool {
	all := maps.Clone(stated)
	for size := -1; size != len(all); {
		size = len(all)
		known := slices.Collect(maps.Keys(all))
		add := func(l link) { all[l] = stated[l] }
		for _, r := range rules {
			for _, a := range known {
				switch {
				case a.property != r.first:
				case r.inverted:
					add(link{r.head, a.to, a.from})
				case r.second == noSecond:
					add(link{r.head, a.from, a.to})
				default:
					for _, b := range known {
						if b.property == r.second && b.from == a.to {
							add(link{r.head, a.from, b.to})
						}
					}
				}
			}
		}
	}
	return all
}

// network is a database of links that a client changes at random.
type network struct {
	*testing.T
	random         *rand.Rand
	target, layout string
	client         *sql.DB
	rules          []linkRule
	stated         map[link]bool
}

func (n *network) exec(format string, args ...any) {
	statement := fmt.Sprintf(format, args...)
	n.Log(statement)
	must(n.client.ExecContext(n.Context(), statement))(n)
}

func (n *network) randomLink() link {
	const individuals = 7
	return link{n.random.IntN(3) * n.random.IntN(3), n.random.IntN(individuals), n.random.IntN(individuals)}
}

func (l link) values() string { return fmt.Sprintf("'i%d', 'p%d', 'i%d'", l.from, l.property, l.to) }

func (n *network) change() {
	fresh := n.randomLink()
	standing := slices.SortedFunc(maps.Keys(n.stated), func(a, b link) int { return strings.Compare(a.values(), b.values()) })
	action, old := n.random.IntN(12), fresh
	if len(standing) < 6 {
		action %= 4
	} else {
		old = standing[n.random.IntN(len(standing))]
	}
	moved := link{old.property, old.from, fresh.to}
	switch {
	case action < 1:
		more := n.randomLink()
		data := fmt.Sprintf("%s :i%d :p%d :i%d . :i%d :p%d :i%d .", prefixes, fresh.from, fresh.property, fresh.to, more.from, more.property, more.to)
		n.Log("load", fresh, more)
		must(ontodb.Load(n.Context(), n.target, ontodb.Options{Data: []string{writeFile(n, "data.ttl", data)}}))(n)
		n.stated[fresh], n.stated[more] = true, true
	case action < 3:
		n.exec("INSERT INTO ontodb_tell (subject, predicate, object) VALUES (%s)", fresh.values())
		n.stated[fresh] = true
	case action < 4:
		for range 4 {
			l := n.randomLink()
			n.exec("INSERT INTO ontodb_batch (batch, subject, predicate, object) VALUES ('b', %s)", l.values())
			n.stated[l] = true
		}
		n.exec("INSERT INTO ontodb_close (batch) VALUES ('b')")
	case action < 5:
		n.exec("INSERT INTO ontodb_untell (subject) VALUES ('i%d')", old.from)
		maps.DeleteFunc(n.stated, func(l link, _ bool) bool { return l.from == old.from })
	case action < 6:
		fact := fmt.Sprintf("p%d(i%d, i%d)", old.property, old.from, old.to)
		n.Log("retract", fact)
		must(ontodb.Retract(n.Context(), n.target, ontodb.RetractOptions{Facts: []string{fact}}))(n)
		delete(n.stated, old)
	case action < 9 && n.layout == "tables" && old.property == editedProperty && !n.stated[moved]:
		n.exec("UPDATE p0 SET object = 'i%d' WHERE subject = 'i%d' AND object = 'i%d'", moved.to, old.from, old.to)
		delete(n.stated, old)
		n.stated[moved] = true
	default:
		n.exec("INSERT INTO ontodb_untell (subject, predicate, object) VALUES (%s)", old.values())
		delete(n.stated, old)
	}
}

func (n *network) compare() {
	got := map[link]bool{}
	for property := range linkProperties {
		for _, row := range rowsOf(n, n.client, "SELECT substr(subject, 2), substr(object, 2), asserted FROM p"+strconv.Itoa(property)) {
			got[link{property, must(strconv.Atoi(row[0]))(n), must(strconv.Atoi(row[1]))(n)}] = row[2] == "1"
		}
	}
	if want := closeLinks(n.rules, n.stated); !maps.Equal(got, want) {
		n.Fatalf("the links are\n%v, want\n%v", got, want)
	}
}

// Transitive properties have algorithms of their own, which must agree with the plain rule whatever else infers their links.
func TestTransitiveLinksAreTheFixpoint(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		first, count := 100*len(e)+1000*int(layout[0]), seedCount()
		if e != dbtest.SQLite {
			count = (count + 4) / 5
		}
		for seed := first; seed < first+count; seed++ {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				random, db := rand.New(rand.NewPCG(uint64(seed), 0)), dbtest.New(t, e)
				n := &network{T: t, random: random, target: db.Target, layout: layout, rules: randomLinkRules(random), stated: map[link]bool{}}
				ontology := prefixes
				for property := range linkProperties {
					ontology += fmt.Sprintf(":p%d a owl:ObjectProperty .\n", property)
				}
				for _, r := range n.rules {
					ontology += r.turtle() + "\n"
				}
				t.Log(ontology)
				schema := ontodb.Schema{Layout: layout, Views: []string{"all"}, NoLog: seed%4 == 3}
				must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{writeFile(t, "links.ttl", ontology)}, Schema: schema}))(t)
				n.client = db.Open(t)
				n.client.SetMaxOpenConns(1)
				if e == dbtest.SQLite {
					n.exec("PRAGMA foreign_keys = ON")
				}
				for range 25 {
					n.change()
					n.compare()
				}
			})
		}
	})
}
