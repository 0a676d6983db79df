package e2e

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// The triggers have shortcuts for an individual's first class and for its last. These cases stand just inside and just outside them.

const loneTerms = prefixes + `
:likes a owl:ObjectProperty . :dislikes a owl:ObjectProperty . :feeds a owl:ObjectProperty . :guards a owl:ObjectProperty .
:name a owl:DatatypeProperty .
:Pet a owl:Class . :Fed a owl:Class . :Liked a owl:Class . :Lonely a owl:Class . :Storm a owl:Class . :Wet a owl:Class .
:Busy a owl:Class . :Alarm a owl:Class . :Awake a owl:Class . :Guarded a owl:Class . :Shunned a owl:Class . :Hen a owl:Class . :Egg a owl:Class .
:Cat rdfs:subClassOf :Furry, :Tame . :Dog rdfs:subClassOf :Furry .
:Pet owl:equivalentClass [ owl:intersectionOf (:Furry :Tame) ] ; rdfs:subClassOf [ owl:onProperty :name ; owl:minCardinality 1 ] .
:adopts a owl:ObjectProperty ; rdfs:range [ owl:onProperty :name ; owl:minCardinality 1 ] .
:Wolf rdfs:subClassOf :Wild . :Wild owl:disjointWith :Tame . :Chimera rdfs:subClassOf :Cat, :Wolf .
`

const loneRules = `
fed: feeds(?y, ?x) -> Fed(?x)
liked: Liked(?x) ^ likes(?y, ?x) -> Busy(?y)
shunned: not dislikes(?y, ?x) ^ Shunned(?x) -> Busy(?y)
rain: Storm(?x) ^ Lonely(?y) -> Wet(?y)
alarm: Alarm(?x) -> Awake(owner)
named: Dog(rex) -> Awake(postman)
guard: Guarded(?x) -> guards(rex, ?x)
`

// loneCase tells some statements, and then untells them in the same order. Each is a predicate, a subject and any object.
type loneCase struct {
	name string
	told []string
	// whole lists the facts once all are told, and left those once the first is untold. Both are sorted.
	whole, left string
	// nullRows counts those at the same two times.
	nullRows [2]int
}

var loneCases = []loneCase{
	{"an intersection and a NULL row", []string{"Cat a"}, "Cat(a) Furry(a) Pet(a) Tame(a)", "", [2]int{1, 0}},
	{"a second class", []string{"Dog b", "Tame b"}, "Dog(b) Furry(b) Pet(b) Tame(b)", "Tame(b)", [2]int{1, 0}},
	{"an asserted parent", []string{"Dog c", "Furry c"}, "Dog(c) Furry(c)", "Furry(c)", [2]int{}},
	{"a link of its own", []string{"Dog d", "likes d e"}, "Dog(d) Furry(d) likes(d, e)", "likes(d, e)", [2]int{}},
	{"a link that no rule joins", []string{"Dog f", "likes g f"}, "Dog(f) Furry(f) likes(g, f)", "likes(g, f)", [2]int{}},
	{"a link that gives the class", []string{"Fed h", "feeds i h"}, "Fed(h) feeds(i, h)", "Fed(h) feeds(i, h)", [2]int{}},
	{"a link that wants a value", []string{"Dog v", "adopts w v"}, "Dog(v) Furry(v) adopts(w, v)", "adopts(w, v)", [2]int{1, 1}},
	{"a link that the class crosses", []string{"Liked j", "likes k j"}, "Busy(k) Liked(j) likes(k, j)", "likes(k, j)", [2]int{}},
	{"a negative link", []string{"Shunned l", "!dislikes m l"}, "Busy(m) Shunned(l) not dislikes(m, l)", "not dislikes(m, l)", [2]int{}},
	{"a rule about another individual", []string{"Storm n", "Lonely o"}, "Lonely(o) Storm(n) Wet(o)", "Lonely(o)", [2]int{}},
	{"that rule from its other end", []string{"Lonely p", "Storm q"}, "Lonely(p) Storm(q) Wet(p)", "Storm(q)", [2]int{}},
	{"an individual that a rule concludes about", []string{"Awake owner", "Alarm r"}, "Alarm(r) Awake(owner)", "Alarm(r) Awake(owner)", [2]int{}},
	{"an individual that a rule asks about", []string{"Dog rex"}, "Awake(postman) Dog(rex) Furry(rex)", "", [2]int{}},
	{"a link that the class gives another", []string{"Guarded s"}, "Guarded(s) guards(rex, s)", "", [2]int{}},
}

func (c loneCase) run(t *testing.T, db *dbtest.DB) {
	client, reader := db.Open(t), open(t, db.Target)
	write := func(insert string, statements ...string) {
		for _, statement := range statements {
			words := strings.Fields(statement)
			predicate, negated := strings.CutPrefix(words[0], "!")
			var object *string
			if len(words) > 2 {
				object = &words[2]
			}
			must(client.ExecContext(t.Context(), insert, words[1], predicate, object, flagOf(negated)))(t)
		}
	}
	expect := func(when, facts string, nullRows int) {
		got, _ := spelled(t, reader, false)
		got = slices.DeleteFunc(got, func(fact string) bool { return strings.HasPrefix(fact, "not ") && !strings.Contains(fact, ",") })
		if strings.Join(got, " ") != facts {
			t.Fatalf("%s, %s:\n got %s\nwant %s", c.name, when, got, facts)
		}
		if got := valueOf(t, client, "SELECT count(*) FROM ontodb_link WHERE object = -1"); got != strconv.Itoa(nullRows) {
			t.Fatalf("%s, %s: %s NULL rows, want %d", c.name, when, got, nullRows)
		}
	}
	write(tellSQL, c.told...)
	expect("once told", c.whole, c.nullRows[0])
	write(untellSQL, c.told[0])
	expect("without the first", c.left, c.nullRows[1])
	write(untellSQL, c.told[1:]...)
	expect("at the end", "", 0)
	if got := valueOf(t, client, "SELECT count(*) FROM ontodb_member"); got != "0" {
		t.Fatalf("%s leaves %s hidden or negative facts", c.name, got)
	}
}

func loneDatabase(t *testing.T, e dbtest.Engine, layout, rules string) *dbtest.DB {
	db := dbtest.New(t, e)
	schema := ontodb.Schema{Layout: layout, Rules: []string{writeFile(t, "r.swrl", rules)}}
	must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{writeFile(t, "terms.ttl", loneTerms)}, Schema: schema}))(t)
	return db
}

func TestFirstAndLastClasses(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := loneDatabase(t, e, layout, loneRules)
		for _, c := range loneCases {
			c.run(t, db)
		}
		if _, err := db.Open(t).ExecContext(t.Context(), tellSQL, "t", "Chimera", nil, 0); err == nil || !strings.Contains(err.Error(), "ontodb 30001") {
			t.Errorf("the first member of an empty class gave %v", err)
		}
	})
}

// PostgreSQL judges the rows of one statement together, and the other engines in turn.
func TestFirstClassesInOneStatement(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := loneDatabase(t, e, layout, loneRules)
		client := db.Open(t)
		for _, c := range []struct{ name, rows, pets string }{
			{"each of a new individual", "('a', 'Cat'), ('b', 'Dog'), ('c', 'Cat'), ('d', 'Tame')", "2"},
			{"two of one individual", "('e', 'Furry'), ('e', 'Tame')", "3"},
			{"one of a known individual", "('f', 'Cat'), ('d', 'Furry')", "5"},
		} {
			must(client.ExecContext(t.Context(), "INSERT INTO ontodb_tell (subject, predicate) VALUES "+c.rows))(t)
			pets := valueOf(t, client, "SELECT count(*) FROM ontodb_member f JOIN ontodb_predicate p ON p.id = f.relation WHERE p.name = 'Pet'")
			if nullRows := valueOf(t, client, "SELECT count(*) FROM ontodb_link WHERE object = -1"); pets != c.pets || nullRows != c.pets {
				t.Fatalf("%s: %s pets and %s NULL rows, want %s", c.name, pets, nullRows, c.pets)
			}
		}
		if _, err := client.ExecContext(t.Context(), "INSERT INTO ontodb_tell (subject, predicate) VALUES ('g', 'Cat'), ('h', 'Chimera')"); err == nil || !strings.Contains(err.Error(), "ontodb 30001") {
			t.Errorf("the first member of an empty class gave %v", err)
		}
	})
}

func TestLastClassOfAMadeIndividual(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		made := loneCase{"an individual that a rule makes", []string{"Egg thing/u", "Hen u"}, "Egg(thing/u) Hen(u)", "Egg(thing/u) Hen(u)", [2]int{}}
		made.run(t, loneDatabase(t, e, layout, "lays: Hen(?x) ^ swrlx:makeOWLThing(?y, ?x) -> Egg(?y)"))
	})
}
