package e2e

import (
	"database/sql"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/internal/casetest/chase"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/proof"
)

// chased is a database of a random EL or QL ontology, whose statements come and go. Its Data are those that stand.
type chased struct {
	*testing.T
	chase.Case
	random *chase.Generator
	target string
	client *sql.DB
	db     *ontodb.DB
}

func (c *chased) outcome() chase.Outcome {
	got := chase.Outcome{Inconsistent: len(conflictsOf(c, c.db)) > 0}
	err := c.db.Facts(c.Context(), false, func(f proof.Fact, _ bool) error {
		found := chase.Fact{Predicate: f.Predicate, Subject: f.Subject}
		if f.Object != nil {
			found.Object = f.Object.Text
		}
		if !f.Negated {
			got.Facts = append(got.Facts, found)
		}
		return nil
	})
	return must(got, err)(c)
}

// check compares the database with the chase of what stands, and reports whether that is consistent.
func (c *chased) check() bool {
	c.Helper()
	got := c.outcome()
	want := chase.Expect(casetest.Ontology(c, c.Whole()...).Axioms, got)
	const complete = true
	if fault := chase.Fault(got, want.About(got.Facts), complete); fault != "" {
		c.Fatalf("%s\n%s", fault, c.Case)
	}
	// An individual that nothing names any more keeps no fact, not even one that holds of everything.
	for _, f := range got.Facts {
		if !got.Inconsistent && !strings.Contains(strings.Join(c.Whole(), " ")+" ", ":"+f.Subject) {
			c.Fatalf("%s is left behind\n%s", f, c.Case)
		}
	}
	return !got.Inconsistent
}

func (c *chased) bySQL(table string, f chase.Fact) error {
	object := sql.NullString{String: f.Object, Valid: f.Object != ""}
	datatype := sql.NullString{String: "xsd:integer", Valid: f.IsValue()}
	_, err := c.client.ExecContext(c.Context(), "INSERT INTO "+table+" (subject, predicate, object, datatype) VALUES (?, ?, ?, ?)", f.Subject, f.Predicate, object, datatype)
	c.Log(table, f, "→", err)
	return err
}

// newFact draws a statement that neither the data nor the ontology has.
func (c *chased) newFact() chase.Fact {
	for {
		if f := c.random.Fact(); !slices.Contains(c.Whole(), f.Axiom()) {
			return f
		}
	}
}

// tell asserts a fact by SQL, which must be refused exactly if it is inconsistent with the rest.
func (c *chased) tell() {
	f := c.newFact()
	err := c.bySQL("ontodb_tell", f)
	if err == nil {
		c.Data = append(c.Data, f)
		if !c.check() {
			c.Fatalf("%s was accepted\n%s", f, c.Case)
		}
		return
	}
	want := chase.Expect(casetest.Ontology(c, append(c.Whole(), f.Axiom())...).Axioms, chase.Outcome{Inconsistent: true})
	if !want.Inconsistent || !strings.Contains(err.Error(), "ontodb 30001") {
		c.Fatalf("%s was refused: %v\n%s", f, err, c.Case)
	}
}

func (c *chased) load() {
	text := prefixes
	for range 2 {
		f := c.newFact()
		c.Log("load", f)
		c.Data = append(c.Data, f)
		switch {
		case f.Object == "":
			text += fmt.Sprintf(":%s a :%s .\n", f.Subject, f.Predicate)
		case f.IsValue():
			text += fmt.Sprintf(":%s :%s %s .\n", f.Subject, f.Predicate, f.Object)
		default:
			text += fmt.Sprintf(":%s :%s :%s .\n", f.Subject, f.Predicate, f.Object)
		}
	}
	source := fmt.Sprint("source", c.random.Uint32())
	must(ontodb.Load(c.Context(), c.target, ontodb.Options{Data: []string{writeFile(c, "data.ttl", text)}, Source: source}))(c)
}

// withdraw retracts a random statement, by SQL or by the library.
func (c *chased) withdraw() {
	i := c.random.IntN(len(c.Data))
	f := c.Data[i]
	c.Data = slices.Delete(c.Data, i, i+1)
	if c.random.IntN(2) == 0 {
		must(0, c.bySQL("ontodb_untell", f))(c)
		return
	}
	c.Log("retract", f)
	must(ontodb.Retract(c.Context(), c.target, ontodb.RetractOptions{Facts: []string{f.String()}}))(c)
}

func (c *chased) run() {
	if !c.check() {
		return
	}
	for range 2 {
		for range 3 {
			c.tell()
		}
		c.load()
		for !c.check() {
			c.withdraw()
		}
		for range min(2, len(c.Data)) {
			c.withdraw()
			c.check()
		}
	}
}

// A database of an EL or QL ontology holds exactly what is entailed, as statements come and go by SQL and in bulk.
func TestDatabasesEqualTheChase(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		count := seedCount() / 2
		if e == dbtest.SQLite && !testing.Short() {
			count *= 4
		}
		// Each engine and layout takes seeds of its own.
		first := 1000 * (10*slices.Index(dbtest.Engines, e) + int(layout[0]))
		for seed := first; seed < first+count; seed++ {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				random := chase.NewGenerator([]chase.Language{chase.EL, chase.QL, chase.DenseEL}[seed%3], seed)
				ontology, db := chase.Case{Axioms: random.Case().Axioms}, dbtest.New(t, e)
				must(ontodb.Load(t.Context(), db.Target, ontodb.Options{
					Ontologies: []string{writeFile(t, "ontology.ofn", chase.Document(ontology.Ontology()))},
					Schema:     ontodb.Schema{Layout: layout, DomainRange: "infer"},
				}))(t)
				(&chased{T: t, Case: ontology, random: random, target: db.Target, client: db.Open(t), db: open(t, db.Target)}).run()
			})
		}
	})
}
