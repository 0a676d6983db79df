package dbtest

import (
	"errors"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
)

func TestPostgresAccountHoldsOnlyItsGrants(t *testing.T) {
	Slow(t)
	const insufficientPrivilege = "42501"
	db := New(t, Postgres)
	owner := db.Open(t)
	wantValue(t, owner, "SELECT rolsuper OR rolcreatedb FROM pg_roles WHERE rolname = current_user", "false")
	mustExec(t, owner, "CREATE TABLE a (n INT)")
	pool := db.Account(t, "SELECT; INSERT ON a").Open(t)
	mustExec(t, owner, "CREATE TABLE b (n INT)")

	if _, err := pool.Exec("INSERT INTO a SELECT ? WHERE '?' <> ?", 1, "$1"); err != nil {
		t.Error(err)
	}
	wantValue(t, pool, "SELECT count(*) FROM a LEFT JOIN b USING (n)", "1")
	for _, statement := range []string{"INSERT INTO b VALUES (1)", "DELETE FROM a", "CREATE TABLE c (n INT)"} {
		var refusal *pgconn.PgError
		if _, err := pool.Exec(statement); !errors.As(err, &refusal) || refusal.Code != insufficientPrivilege {
			t.Errorf("%s: got %v, want error %s", statement, err, insufficientPrivilege)
		}
	}
	if err := db.Account(t, "").Client(t, "-c", "SELECT 1").Run(); err == nil {
		t.Error("an account with no grants entered the database")
	}
}

func TestPostgresReplicaFollows(t *testing.T) {
	Slow(t)
	pair := NewReplicated(t)
	mustExec(t, pair.Primary.Open(t), `CREATE SCHEMA "a B"; CREATE TABLE "a B".a AS SELECT 7 AS n`)
	pair.CatchUp()
	replica := pair.Replica.InSchema("a B").Open(t)
	wantValue(t, replica, "SELECT n FROM a WHERE pg_is_in_recovery()", "7")
}
