package e2e

import (
	"errors"
	"strings"
	"testing"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/sqlgen"
)

// On PostgreSQL a writer whose snapshot misses another's facts fails to serialize, and its next attempt is judged with them.
func TestIsolationLevels(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	for _, layout := range []string{"tables", "packed"} {
		db := dbtest.New(t, dbtest.Postgres)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{writeFile(t, "race.ttl", raceOntology)}, Schema: ontodb.Schema{Layout: layout}}))(t)
		for _, level := range []string{"read committed", "repeatable read", "serializable"} {
			must(db.Open(t).ExecContext(t.Context(), "ALTER DATABASE "+db.Name+" SET default_transaction_isolation = '"+level+"'"))(t)
			pool := db.Open(t)
			for name, schedule := range map[string]func(race, claim, claim) error{
				"overlapping": race.overlapping, "olderSnapshot": race.olderSnapshot, "duringLoad": race.duringLoad, "loadBehind": race.loadBehind,
			} {
				t.Run("postgres/"+layout+"/"+level+"/"+name, func(t *testing.T) {
					r := race{t, db, pool, layout == "tables", level[:4] + name}
					err := schedule(r, claim{predicate: "Sub"}, claim{predicate: "B"})
					// A command chooses its own level.
					if level != "read committed" && name != "loadBehind" {
						if err == nil || !strings.Contains(err.Error(), "SQLSTATE 40001") {
							t.Fatalf("got %v, want a failure to serialize", err)
						}
						err = r.commit(r.begin(), claim{predicate: "B"})
					}
					if err != nil {
						t.Fatal(err)
					}
					if got := valueOf(t, pool, "SELECT count(*) FROM ontodb_log WHERE conclusion = 'Both' AND instance = '"+r.who+"'"); got == "0" {
						t.Error("the writers did not see each other's facts")
					}
					requireRefusal(t, r.commit(r.begin(), claim{predicate: "Other"}), sqlgen.Conflict)
				})
			}
		}
	}
}

// From 11.6 on, MariaDB by default undoes a transaction that locks a row which has changed since its snapshot.
func TestSnapshotIsolation(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	t.Run(string(dbtest.MariaDB), func(t *testing.T) {
		db := dbtest.NewWith(t, dbtest.MariaDB, "--innodb-snapshot-isolation=ON")
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{writeFile(t, "race.ttl", raceOntology)}}))(t)
		pool := db.Open(t)
		sub, b := claim{predicate: "Sub"}, claim{predicate: "B"}

		for name, schedule := range map[string]func(race, claim, claim) error{
			"overlapping": race.overlapping, "duringLoad": race.duringLoad, "loadBehind": race.loadBehind,
		} {
			t.Run(name, func(t *testing.T) {
				if err := schedule(race{T: t, db: db, pool: pool, who: name}, sub, b); err != nil {
					t.Fatal(err)
				}
				if _, holds := factSet(t, db.Target)["Both("+name+")"]; !holds {
					t.Error("the writers did not see each other's facts")
				}
			})
		}

		t.Run("a client that read first must retry", func(t *testing.T) {
			r, other := race{T: t, db: db, pool: pool, who: "reader"}, claim{predicate: "Other"}
			err := r.olderSnapshot(sub, other)
			var stale *mysql.MySQLError
			if !errors.As(err, &stale) || stale.Number != 1020 {
				t.Fatalf("got %v, want error 1020", err)
			}
			requireRefusal(t, r.commit(r.begin(), other), sqlgen.Conflict)
		})

		t.Run("a command retries by itself", func(t *testing.T) {
			r := race{T: t, db: db, pool: pool, who: "retried"}
			if err := r.commit(r.begin(), sub); err != nil {
				t.Fatal(err)
			}
			// The row that the load will mark as asserted is rewritten after its snapshot, by a writer that skips the lock.
			const rewrite = `SET @ontodb_bulk = 1; UPDATE a SET asserted = 1 WHERE id = 'retried';
				UPDATE a SET asserted = 0 WHERE id = 'retried'; SET @ontodb_bulk = NULL`
			rewritten := false
			err := r.load(claim{predicate: "A"}, func(stage string, _, _ int64) {
				if stage == "reasoning" && !rewritten {
					rewritten = true
					must(pool.ExecContext(t.Context(), rewrite))(t)
				}
			})
			if err != nil || !rewritten {
				t.Fatalf("the load gave %v; the row was rewritten: %t", err, rewritten)
			}
			if got := valueOf(t, pool, "SELECT asserted FROM a WHERE id = 'retried'"); got != "1" {
				t.Errorf("asserted is %s", got)
			}
		})
	})
}
