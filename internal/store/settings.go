package store

import (
	"context"
	"crypto/rand"
	"strconv"
)

// Step is the last that the database has counted.
func (v *Snapshot) Step() int64 { return v.step }

// Latest is the number of the last change, or of a later attempt at one.
func (v *Snapshot) Latest() int64 { return v.change }

// aside runs statements that change no fact, and so need not wait for the lock. They must be safe to repeat.
func (s *Store) aside(ctx context.Context, statements ...string) error {
	return s.engine.Persist(ctx, func() error {
		c := s.connect(ctx)
		defer c.Close()
		c.Contend(func() { c.Exec(statements...) })
		return s.engine.Explain(c.Err)
	})
}

// ID tells this database from all others, once it has met a bridge.
func (v *Snapshot) ID() string { return v.meta["id"] }

// Identify gives a database its id, unless it has one.
func (s *Store) Identify(ctx context.Context) error {
	return s.Update(ctx, func(v *Snapshot) (*Delta, error) {
		if v.ID() == "" {
			v.exec(append(v.setting("id", rand.Text()), "COMMIT")...)
		}
		return nil, nil
	})
}

// setting returns the statements that write a row of ontodb_meta.
func (v *Snapshot) setting(name, value string) []string {
	return []string{v.store.setMeta(name, value)}
}

func (s *Store) setMeta(name, value string) string {
	return s.engine.Upsert("ontodb_meta", []string{"name", "value"}, s.dialect.Text(name), s.dialect.Text(value))
}

// counter reads a number from ontodb_meta.
func (v *Snapshot) counter(name string) int64 {
	n, _ := strconv.ParseInt(v.meta[name], 10, 64) // It is 0 if there is none.
	return n
}

// Server returns what tells a server from others, and the schema's name there. Both are empty for SQLite.
func (v *Snapshot) Server() (server, schema string) { return v.session.Server() }
