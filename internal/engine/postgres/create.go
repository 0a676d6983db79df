package postgres

import (
	"cmp"
	"context"
	"crypto/rand"
	"maps"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
)

const (
	oldestVersion = 15
	// maintenanceDatabase is the one from which others are made and dropped.
	maintenanceDatabase = "postgres"
)

// Create makes the schema, and first the database if that is missing too.
// It looks before it tries, since a role that may create neither may still use them.
func (db *database) Create(ctx context.Context) (created bool, err error) {
	l, err := db.dial(ctx)
	if hasCode(err, codeNoDatabase) {
		created, err = db.createDatabase(ctx)
		if err == nil {
			l, err = db.dial(ctx)
		}
	}
	if err != nil {
		return false, err
	}
	defer l.hangUp()
	if err := db.checkServer(l); err != nil {
		return false, err
	}
	name, exists, _, err := l.findSchema(ctx, db.schema)
	if err != nil || exists {
		return created, err
	}
	err = l.exec(ctx, "CREATE SCHEMA "+dialect.Name(name))
	if hasCode(err, codeDuplicateSchema, codeDuplicateKey) {
		// Another command has just made it.
		return false, nil
	}
	return err == nil, err
}

func (db *database) createDatabase(ctx context.Context) (created bool, err error) {
	statement := "CREATE DATABASE " + dialect.Name(db.database) + " ENCODING 'UTF8' TEMPLATE template0"
	err = db.inDatabase(maintenanceDatabase).execOutside(ctx, statement)
	switch {
	case err == nil:
		db.madeDatabase.Store(true)
		return true, nil
	case hasCode(err, codeDuplicateDatabase, codeDuplicateKey):
		return false, nil
	case ctx.Err() != nil:
		return false, ctx.Err()
	}
	return false, diag.New(diag.Database, "%s: the database does not exist, and this role cannot create it: %s", db, describe(err)).Wrap(err).
		Fix("check its name, or have an administrator run CREATE DATABASE %s OWNER %s", dialect.Name(db.database), dialect.Name(db.user))
}

// checkServer fails unless the server can hold an ontology's database.
func (t *target) checkServer(l *link) error {
	version := l.wire().ParameterStatus("server_version")
	digits := strings.IndexFunc(version+".", func(r rune) bool { return r < '0' || r > '9' })
	major, _ := strconv.Atoi(version[:digits]) // It is 0 for a server that does not say.
	if major < oldestVersion {
		return diag.New(diag.Database, "%s is on PostgreSQL %s", t, version).Fix("use PostgreSQL %d or later", oldestVersion)
	}
	if encoding := l.wire().ParameterStatus("server_encoding"); encoding != "UTF8" {
		return diag.New(diag.Database, "%s has the encoding %s, in which text would be lost or miscounted", t, encoding).
			Fix("use a database that was made with CREATE DATABASE NAME ENCODING 'UTF8' TEMPLATE template0")
	}
	return nil
}

// CheckCreate finds nothing: only trying shows whether the role may create a schema.
func (*database) CheckCreate() error { return nil }

// execOutside runs a statement on a connection of its own, which needs no schema.
func (t *target) execOutside(ctx context.Context, statement string) error {
	l, err := t.dial(ctx)
	if err != nil {
		return err
	}
	defer l.hangUp()
	return l.exec(ctx, statement)
}

// DropIfEmpty works after an error or a cancellation too, and leaves no error of its own.
func (c *conn) DropIfEmpty() {
	ctx := context.WithoutCancel(c.Ctx)
	// Without CASCADE, this fails if the schema holds anything.
	if c.schema == "" || c.db.execOutside(ctx, "DROP SCHEMA "+dialect.Name(c.schema)) != nil {
		return
	}
	c.afterClose = func() {
		c.db.writers.forget()
		if c.db.madeDatabase.Swap(false) {
			c.db.dropDatabaseIfEmpty(ctx)
		}
	}
}

// dropDatabaseIfEmpty is only an attempt, which fails if anyone else is connected.
func (t *target) dropDatabaseIfEmpty(ctx context.Context) {
	const firstUserObject = "16384"
	l, err := t.dial(ctx)
	if err != nil {
		return
	}
	empty := false
	err = l.Conn().QueryRow(ctx, "SELECT NOT EXISTS (SELECT FROM pg_catalog.pg_class WHERE oid >= "+firstUserObject+")").Scan(&empty)
	l.hangUp()
	if err == nil && empty {
		_ = t.inDatabase(maintenanceDatabase).execOutside(ctx, "DROP DATABASE "+dialect.Name(t.database))
	}
}

// newScratch makes a schema in the same database.
func newScratch(ctx context.Context, near string) (*engine.Scratch, error) {
	t, err := parseTarget(near)
	if err != nil {
		return nil, err
	}
	suffix := "_bench_" + strings.ToLower(rand.Text()[:8])
	stem := cmp.Or(t.schema, "ontodb")
	stem = strings.ToValidUTF8(stem[:min(len(stem), maxName-len(suffix))], "")
	fresh := t.inSchema(stem + suffix)
	name := dialect.Name(fresh.schema)

	// A statement that is cancelled may still succeed, and leave a schema that no one removes.
	ctx = context.WithoutCancel(ctx)
	err = fresh.execOutside(ctx, "CREATE SCHEMA "+name)
	if hasCode(err, codeDenied) && !isUnreachable(err) {
		return nil, diag.New(diag.Database, "%s: this account cannot create scratch databases: %s", t, describe(err)).
			Fix("have an administrator run GRANT CREATE ON DATABASE %s TO %s", dialect.Name(t.database), dialect.Name(t.user))
	}
	if err != nil {
		return nil, t.Explain(err)
	}
	parameters := maps.Clone(t.parameters)
	if password := t.ways[t.current.Load()].Password; password != "" {
		parameters["password"] = password
	}
	return &engine.Scratch{
		Target: fresh.url(parameters),
		Remove: func() error { return fresh.Explain(fresh.execOutside(ctx, "DROP SCHEMA IF EXISTS "+name+" CASCADE")) },
	}, nil
}
