package e2e

import (
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/sqlgen"
)

const raceOntology = prefixes + `
:Sub rdfs:subClassOf :A .
:A owl:disjointWith :Other .
[ owl:intersectionOf (:A :B) ] rdfs:subClassOf :Both .
:p a owl:ObjectProperty, owl:TransitiveProperty .
:one a owl:ObjectProperty, owl:FunctionalProperty .
`

// claim is a statement about the individual of one race. An object makes it a property's.
type claim struct {
	predicate, object string
	negated           bool
}

// race is a database for which two writers compete. Each race has an individual of its own.
type race struct {
	*testing.T
	db     *dbtest.DB
	pool   *sql.DB
	direct bool
	who    string
}

func (r race) write(tx *sql.Tx, c claim) (err error) {
	if table := strings.ToLower(c.predicate); r.direct && c.object == "" {
		if c.negated {
			table = "_" + table
		}
		_, err = tx.ExecContext(r.Context(), "INSERT INTO "+table+" (id) VALUES (?)", r.who)
	} else {
		_, err = tx.ExecContext(r.Context(), tellSQL, r.who, c.predicate, sql.NullString{String: c.object, Valid: c.object != ""}, flagOf(c.negated))
	}
	return err
}

func (r race) begin() *sql.Tx {
	tx := must(r.pool.BeginTx(r.Context(), nil))(r)
	r.Cleanup(func() { _ = tx.Rollback() })
	return tx
}

// commit writes a claim and ends the transaction.
func (r race) commit(tx *sql.Tx, c claim) error {
	defer tx.Rollback()
	if err := r.write(tx, c); err != nil {
		return err
	}
	return tx.Commit()
}

// behind starts a second writer, and returns once it waits for a lock or has ended.
// SQLite shows no waiters, so there a pause stands in; either order must give the same outcome.
func (r race) behind(write func() error) <-chan error {
	done := make(chan error, 1)
	go func() { done <- write() }()
	for {
		time.Sleep(10 * time.Millisecond)
		if r.db.Engine == dbtest.SQLite || len(done) > 0 || r.hasWaiter() {
			return done
		}
	}
}

func (r race) hasWaiter() bool {
	if r.db.Engine == dbtest.Postgres {
		return len(rowsOf(r, r.pool, "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'")) > 0
	}
	return slices.ContainsFunc(rowsOf(r, r.pool, "SHOW PROCESSLIST"), func(process []string) bool {
		database, statement := process[3], process[7]
		return database == r.db.Name && strings.HasPrefix(statement, "UPDATE ontodb_lock")
	})
}

// overlapping writes the second claim while the first is not yet committed.
func (r race) overlapping(first, second claim) error {
	early, late := r.begin(), r.begin()
	if err := r.write(early, first); err != nil {
		r.Fatal(err)
	}
	done := r.behind(func() error { return r.commit(late, second) })
	if err := early.Commit(); err != nil {
		r.Fatal(err)
	}
	return <-done
}

// olderSnapshot writes the second claim in a transaction that began reading before the first.
func (r race) olderSnapshot(first, second claim) error {
	if r.db.Engine == dbtest.SQLite {
		r.Skip("SQLite lets no transaction write on an older snapshot")
	}
	late := r.begin()
	var n int
	if err := errors.Join(late.QueryRowContext(r.Context(), "SELECT count(*) FROM ontodb_lock").Scan(&n), r.commit(r.begin(), first)); err != nil {
		r.Fatal(err)
	}
	return r.commit(late, second)
}

func (r race) load(c claim, progress func(string, int64, int64)) error {
	predicate, object := "a", ":"+c.predicate
	if c.object != "" {
		predicate, object = object, ":"+c.object
	} else if c.negated {
		object = "[ owl:complementOf " + object + " ]"
	}
	_, err := ontodb.Load(r.Context(), r.db.Target, ontodb.Options{
		Data: []string{"-"}, Stdin: strings.NewReader(prefixes + ":" + r.who + " " + predicate + " " + object + " ."),
		Source: r.who, Strict: true, Progress: progress,
	})
	return err
}

// duringLoad writes the second claim while a load of the first is reasoning.
func (r race) duringLoad(first, second claim) error {
	late := r.begin()
	reasoning, resume, loaded := make(chan struct{}), make(chan struct{}), make(chan error, 1)
	pause := sync.OnceFunc(func() {
		close(reasoning)
		<-resume
	})
	go func() {
		loaded <- r.load(first, func(stage string, _, _ int64) {
			if stage == "reasoning" {
				pause()
			}
		})
	}()
	select {
	case <-reasoning:
	case err := <-loaded:
		r.Fatalf("the load ended before it reasoned: %v", err)
	}
	done := r.behind(func() error { return r.commit(late, second) })
	close(resume)
	if err := <-loaded; err != nil {
		r.Fatal(err)
	}
	return <-done
}

// loadBehind loads the second claim while the first is not yet committed.
func (r race) loadBehind(first, second claim) error {
	early := r.begin()
	if err := r.write(early, first); err != nil {
		r.Fatal(err)
	}
	done := r.behind(func() error { return r.load(second, nil) })
	if err := early.Commit(); err != nil {
		r.Fatal(err)
	}
	return <-done
}

func TestRaces(t *testing.T) {
	t.Parallel()
	schedules := map[string]func(race, claim, claim) error{
		"overlapping": race.overlapping, "olderSnapshot": race.olderSnapshot, "duringLoad": race.duringLoad, "loadBehind": race.loadBehind,
	}
	cases := []struct {
		name          string
		first, second claim
		// refusal is what the second writer meets. If it is zero, both commit.
		refusal sqlgen.Refusal
		// class holds of the individual afterwards, and lost does not.
		class, lost string
	}{
		{"negation", claim{predicate: "A"}, claim{predicate: "A", negated: true}, sqlgen.Conflict, "A", "not A"},
		{"negationFirst", claim{predicate: "A", negated: true}, claim{predicate: "Sub"}, sqlgen.Conflict, "not Sub", "A"},
		{"disjoint", claim{predicate: "Sub"}, claim{predicate: "Other"}, sqlgen.Conflict, "A", "Other"},
		{"key", claim{predicate: "one", object: "y"}, claim{predicate: "one", object: "z"}, sqlgen.Key, "", ""},
		{"premises", claim{predicate: "Sub"}, claim{predicate: "B"}, 0, "Both", ""},
	}
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{writeFile(t, "race.ttl", raceOntology)}, Schema: ontodb.Schema{Layout: layout}}))(t)
		pool := db.Open(t)
		for name, schedule := range schedules {
			for _, c := range cases {
				t.Run(name+"/"+c.name, func(t *testing.T) {
					r := race{t, db, pool, layout == "tables", name + "_" + c.name}
					switch err := schedule(r, c.first, c.second); {
					case c.refusal == 0 && err != nil:
						t.Fatal(err)
					case c.refusal != 0 && !errors.Is(err, ontodb.ErrRefused):
						requireRefusal(t, err, c.refusal)
					}
					got := factSet(t, db.Target)
					if _, holds := got[c.class+"("+r.who+")"]; c.class != "" && !holds {
						t.Errorf("%s does not hold", c.class)
					}
					if _, holds := got[c.lost+"("+r.who+")"]; holds {
						t.Errorf("%s holds", c.lost)
					}
				})
			}
		}
	})
}

// Writers that nothing orders each add one link of a path, so its closure needs every pair of them to meet.
func TestConcurrentWritersReachTheFixpoint(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		o := ontodb.Options{Ontologies: []string{writeFile(t, "race.ttl", raceOntology)}, Schema: ontodb.Schema{Layout: layout}}
		// The first two even compete to create the database.
		var group sync.WaitGroup
		for range 2 {
			group.Go(func() {
				if _, err := ontodb.Load(t.Context(), db.Target, o); err != nil {
					t.Error(err)
				}
			})
		}
		group.Wait()
		pool := db.Open(t)
		const nodes = "abcdefghi"
		for i := range len(nodes) - 1 {
			r, link := race{T: t, db: db, pool: pool, who: nodes[i : i+1]}, claim{predicate: "p", object: nodes[i+1 : i+2]}
			write := func() error { return r.load(link, nil) }
			if i%3 != 0 {
				tx := r.begin()
				write = func() error { return r.commit(tx, link) }
			}
			group.Go(func() {
				if err := write(); err != nil {
					t.Error(err)
				}
			})
		}
		group.Wait()
		if got, want := len(factSet(t, db.Target)), len(nodes)*(len(nodes)-1)/2; got != want {
			t.Errorf("%d facts, want %d", got, want)
		}
	})
}

// A load that finds its database made meanwhile adds to that, though it had freed or packed what it read.
func TestALoadThatLosesTheCreationAddsItsData(t *testing.T) {
	t.Parallel()
	for ontology, data := range map[string]string{"sisters.ttl": "sisters-data.ttl", "serotonin.obo": "serotonin.gaf"} {
		alone, raced := dbtest.New(t, dbtest.SQLite), dbtest.New(t, dbtest.SQLite)
		o := ontodb.Options{Ontologies: []string{"../ontologies/" + ontology}, Data: []string{"../ontologies/" + data}}
		must(ontodb.Load(t.Context(), alone.Target, o))(t)
		empty := ontodb.Options{Ontologies: o.Ontologies}
		o.Progress = func(stage string, _, _ int64) {
			if stage == "reasoning" && empty.Ontologies != nil {
				must(ontodb.Load(t.Context(), raced.Target, empty))(t)
				empty.Ontologies = nil
			}
		}
		if r := must(ontodb.Load(t.Context(), raced.Target, o))(t); r.Created || r.Statements == 0 {
			t.Errorf("%s: the later load gives %+v", data, r)
		}
		for _, query := range []string{"SELECT subject, predicate, negated, line FROM ontodb_statement ORDER BY 1, 2, 3", "SELECT * FROM ontodb_annotation ORDER BY line"} {
			if got, want := fmt.Sprint(rowsOf(t, raced.Open(t), query)), fmt.Sprint(rowsOf(t, alone.Open(t), query)); got != want {
				t.Errorf("%s: got %s, want %s", data, got, want)
			}
		}
	}
}

// A migration of the packed layout may change only rows, and then does not wait for a client's open transaction.
func TestOlderSnapshotMeetsMigratedRules(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		if e == dbtest.SQLite {
			t.Skip("SQLite lets no transaction write on an older snapshot")
		}
		const classes = prefixes + ":A a owl:Class . :B a owl:Class . :Other a owl:Class . :ann a :A . "
		before := writeFile(t, "before.ttl", classes+":B owl:disjointWith :Other .")
		after := writeFile(t, "after.ttl", classes+":A owl:disjointWith :Other .")
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{before}, Schema: ontodb.Schema{Layout: "packed"}}))(t)

		r := race{T: t, db: db, pool: db.Open(t), who: "ann"}
		late := r.begin()
		must(late.ExecContext(t.Context(), "SELECT count(*) FROM ontodb_term"))(t)
		must(ontodb.Migrate(t.Context(), db.Target, ontodb.MigrateOptions{Ontologies: []string{after}}))(t)
		requireRefusal(t, r.commit(late, claim{predicate: "Other"}), sqlgen.Conflict)
	})
}
