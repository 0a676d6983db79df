package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

var networks = flag.Int("networks", 3, "how many random networks of databases to try; three give a ring, a diamond and a chain")

// claim is a statement in the terms of one database. A class has no object.
type claim struct {
	db                         int
	predicate, subject, object string
}

// network is some databases with bridges between them, and all that makes one merged database of them.
type network struct {
	*testing.T
	random     *rand.Rand
	server     *dbtest.Mortal
	dir        string
	databases  []*dbtest.DB
	ontologies []string
	rules      string
	stated     map[claim]bool
}

func (n *network) check(err error) {
	n.Helper()
	if err != nil {
		n.Fatal(err)
	}
}

func (n *network) file(text string) string {
	file, err := os.CreateTemp(n.dir, "")
	n.check(err)
	_, err = file.WriteString(text)
	n.check(errors.Join(err, file.Close()))
	return file.Name()
}

func namespace(db int) string { return "http://example.org/" + strconv.Itoa(db) + "#" }

func (n *network) oneOf(words string) string {
	choices := strings.Fields(words)
	return choices[n.random.IntN(len(choices))]
}

// add makes a database, on an engine or on the server that may be restarted.
// The individuals are in the first one's namespace, so the others spell them differently.
func (n *network) add(e dbtest.Engine, onServer bool) {
	text := fmt.Sprintf("@prefix : <%s> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n", namespace(len(n.databases))) +
		":A a owl:Class . :B a owl:Class ; rdfs:subClassOf :C . :C a owl:Class .\n" +
		":p a owl:ObjectProperty, owl:" + n.oneOf("SymmetricProperty TransitiveProperty ObjectProperty") + " ; rdfs:range :" + n.oneOf("A B C") + " .\n"
	db := dbtest.New(n, e)
	if onServer {
		db = n.server.New()
	}
	n.databases, n.ontologies = append(n.databases, db), append(n.ontologies, n.file(text))
	_, err := ontodb.Load(n.Context(), db.Target, ontodb.Options{Ontologies: n.ontologies[len(n.ontologies)-1:], Schema: ontodb.Schema{Layout: n.oneOf("tables packed"), DomainRange: "infer"}})
	n.check(err)
}

func (n *network) bridge(from, to int) {
	rules := "<S:A>(?x) -> <T:A>(?x)\n"
	for range 2 {
		rules += strings.ReplaceAll(n.oneOf("<S:p>(?x,?y)-><T:p>(?x,?y) <S:p>(?x,?y)-><T:p>(?y,?x) <S:C>(?x)-><T:B>(?x) <S:p>(?x,?y)^<S:A>(?x)-><T:A>(?y) <S:C>(?x)-><T:A>(?x)"), "->", " -> ") + "\n"
	}
	rules = strings.NewReplacer("S:", namespace(from), "T:", namespace(to)).Replace(rules)
	n.rules += rules
	added, err := ontodb.AddBridge(n.Context(), n.databases[from].Target, ontodb.BridgeOptions{Name: fmt.Sprint("to", to), Target: n.databases[to].Target, Rules: n.file(rules)})
	n.check(err)
	n.check(added.Delivery.Err)
}

func (c claim) triple() string {
	if c.object == "" {
		return fmt.Sprintf("<%s%s> a <%s%s> .\n", namespace(0), c.subject, namespace(c.db), c.predicate)
	}
	return fmt.Sprintf("<%[1]s%[2]s> <%[3]s%[4]s> <%[1]s%[5]s> .\n", namespace(0), c.subject, namespace(c.db), c.predicate, c.object)
}

// change states or withdraws something, by SQL or in bulk. Only its own statement goes, and not a bridge's of the same fact.
func (n *network) change() {
	c := claim{n.random.IntN(len(n.databases)), n.oneOf("A A B p p"), n.oneOf("x y z"), ""}
	if c.predicate == "p" {
		c.object = n.oneOf("x y z")
	}
	if all := slices.SortedFunc(maps.Keys(n.stated), func(a, b claim) int { return strings.Compare(a.triple(), b.triple()) }); n.random.IntN(5) < min(len(all), 2) {
		c = all[n.random.IntN(len(all))]
	}
	db, own := n.databases[c.db], map[bool]string{false: namespace(0)}[c.db == 0]
	source, object := "sql", "NULL"
	if c.predicate == "B" {
		source = "file"
	} else if c.object != "" {
		object = "'" + own + c.object + "'"
	}
	var err error
	switch n.Log(c, n.stated[c]); {
	case n.stated[c]:
		fact := c.predicate + "(<" + namespace(0) + c.subject + ">" + map[bool]string{true: ", <" + namespace(0) + c.object + ">"}[c.object != ""] + ")"
		_, err = ontodb.Retract(n.Context(), db.Target, ontodb.RetractOptions{Facts: []string{fact}, Source: source})
		delete(n.stated, c)
	case source == "file":
		_, err = ontodb.Load(n.Context(), db.Target, ontodb.Options{Data: []string{n.file(c.triple())}, Source: source})
		n.stated[c] = true
	default:
		pool := db.Open(n)
		_, err = pool.ExecContext(n.Context(), fmt.Sprintf("INSERT INTO ontodb_tell (subject, predicate, object) VALUES ('%s', '%s', %s)", own+c.subject, c.predicate, object))
		n.stated[c], err = true, errors.Join(err, pool.Close())
	}
	n.check(err)
}

// disturb starts some runs side by side, and kills them, or the server under them, at a random moment.
func (n *network) disturb() {
	var runs []*exec.Cmd
	for range 3 {
		cmd := exec.CommandContext(n.Context(), "ontodb", "exchange", "run", "--db", n.databases[n.random.IntN(len(n.databases))].Target)
		n.check(cmd.Start())
		runs = append(runs, cmd)
	}
	time.Sleep(time.Duration(n.random.IntN(250)) * time.Millisecond)
	if n.random.IntN(6) == 0 {
		n.server.Restart()
	}
	for _, cmd := range runs {
		// It may have finished, or have failed with the server.
		_, _ = cmd.Process.Kill(), cmd.Wait()
	}
}

func (n *network) drain() {
	for round, quiet := 0, false; !quiet; round++ {
		quiet = true
		if round > 30 {
			n.Fatal("the queues never drain")
		}
		for _, db := range n.databases {
			bridges, err := ontodb.Bridges(n.Context(), db.Target)
			n.check(err)
			deliveries, err := ontodb.Exchange(n.Context(), db.Target, ontodb.ExchangeOptions{})
			n.check(err)
			for _, d := range deliveries {
				n.check(d.Err)
				quiet = quiet && d.Added+d.Removed+d.SetAside == 0
			}
			quiet = quiet && !slices.ContainsFunc(bridges, func(b ontodb.Bridge) bool { return b.Queued > 0 })
		}
	}
}

func (n *network) triples(target string) []string {
	db, err := ontodb.Open(n.Context(), target)
	n.check(err)
	var text bytes.Buffer
	n.check(errors.Join(db.Export(n.Context(), &text, false), db.Close()))
	return slices.Collect(strings.Lines(text.String()))
}

func (n *network) compare() {
	data := "# All statements.\n"
	for c := range n.stated {
		data += c.triple()
	}
	merged := filepath.Join(n.TempDir(), "merged.db")
	_, err := ontodb.Load(n.Context(), merged, ontodb.Options{
		Ontologies: n.ontologies, Data: []string{n.file(data)}, Format: "turtle", Schema: ontodb.Schema{Layout: "packed", DomainRange: "infer", Rules: []string{n.file(n.rules)}},
	})
	n.check(err)
	var got []string
	for _, db := range n.databases {
		got = append(got, n.triples(db.Target)...)
	}
	if want := slices.Sorted(slices.Values(n.triples(merged))); !slices.Equal(slices.Sorted(slices.Values(got)), want) {
		n.Fatalf("the databases hold\n%s\nand a merged one\n%s\nunder\n%s", slices.Sorted(slices.Values(got)), want, n.rules)
	}
}

// Once the queues drain, each database holds its share of what one merged database would.
func TestNetworksEqualAMergedDatabase(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	server := dbtest.NewMortal(t)
	for seed := range *networks {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			n := &network{T: t, random: rand.New(rand.NewPCG(uint64(seed), 7)), server: server, dir: t.TempDir(), stated: map[claim]bool{}}
			size := max(2+(seed+1)%4, 4*(seed%3%2))
			for i := range size {
				if i == (seed+1)%size {
					n.add(dbtest.Postgres, false)
				} else {
					n.add(dbtest.SQLite, i == seed%size || n.random.IntN(5) == 0)
				}
			}
			n.change()
			edges := [][2]int{{0, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 4}}[:size]
			if seed%3 != 1 {
				edges = nil
				for i := range size - seed%3/2 {
					edges = append(edges, [2]int{i, (i + 1) % size})
				}
			}
			for _, edge := range edges {
				n.bridge(edge[0], edge[1])
			}
			for range 2 {
				for range 3 {
					n.change()
					n.change()
					n.change()
					n.disturb()
				}
				n.drain()
				n.compare()
			}
		})
	}
}
