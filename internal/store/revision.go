package store

import (
	"context"
	"database/sql"
	"errors"
	"strconv"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
)

// Revision tells the states of a database apart. Whoever changes it, and however, the next one differs.
type Revision struct {
	// Change counts the writes, and Program the versions of the ontology.
	Change  int64
	Program int
	// Born is the time of the first change, and Changed that of the last. They tell a database from one that was made in its place.
	Born, Changed string
	Format        int
	// Waiting names the deferred rules that may have facts to add, as in "a and b".
	Waiting string
}

// ErrUnavailable is in the chain of an error which says that the database cannot be read just now:
// its server is away, or it is missing, half made or being migrated.
var ErrUnavailable = errors.New("the database is unavailable")

// unavailable adds [ErrUnavailable] to an error, and keeps its words.
type unavailable struct{ error }

func (e unavailable) Unwrap() []error { return []error{e.error, ErrUnavailable} }

const firstChangeTime = "SELECT made_at FROM ontodb_change ORDER BY change_no LIMIT 1"

func settingOf(name string) string {
	return "(SELECT value FROM ontodb_meta WHERE name = '" + name + "')"
}

// revisionQuery is one statement, since it comes before every query.
var revisionQuery = "SELECT " + strings.Join([]string{
	"change_no", "program", "(" + firstChangeTime + ")", "(SELECT made_at FROM ontodb_change ORDER BY change_no DESC LIMIT 1)",
	settingOf("format"), settingOf("state"), settingOf(markSetting), settingOf("waiting"), settingOf("deferred"),
}, ", ") + " FROM ontodb_lock"

// Revision looks at the database. It costs one small query.
func (s *Store) Revision(ctx context.Context) (Revision, error) {
	c, revision, err := s.beginQueries(ctx)
	if err == nil {
		c.Close()
	}
	return revision, err
}

// beginQueries returns a session that only reads, and the one state that it sees. Unless it fails, the session must be closed.
func (s *Store) beginQueries(ctx context.Context) (c *session, revision Revision, err error) {
	err = s.engine.Persist(ctx, func() (err error) {
		c = &session{Conn: s.engine.BeginQueries(ctx)}
		c.KeepSchema(metaTable)
		revision, err = s.readRevision(c)
		if err != nil {
			c.Close()
		}
		return err
	})
	switch {
	case err == nil:
		return c, revision, nil
	case ctx.Err() != nil:
		return nil, Revision{}, ctx.Err()
	case s.engine.Classify(err) == engine.NoDatabase || s.engine.Classify(err) == engine.NoTable:
		// A look says whether it is missing, half made or being migrated.
		if unmade := s.Require(ctx); unmade != nil {
			err = unmade
		}
	}
	return nil, Revision{}, unavailable{s.engine.Explain(err)}
}

func (s *Store) readRevision(c *session) (r Revision, err error) {
	var born, changed, format, state, mark, waiting, deferred sql.NullString
	c.Each(revisionQuery, nil, &r.Change, &r.Program, &born, &changed, &format, &state, &mark, &waiting, &deferred)
	switch {
	case c.Err != nil:
		return r, c.Err
	case r.Program == 0 && s.state(c) == Whole && c.Err == nil:
		return r, s.errLostLock()
	case s.checkFormat(format.String) != nil:
		return r, s.checkFormat(format.String)
	case mark.String != "":
		return r, s.ErrMigrating()
	case state.String != "whole":
		return r, s.errUnmade(HalfMade, nil)
	}
	r.Born, r.Changed = born.String, changed.String
	r.Format, _ = strconv.Atoi(format.String) // It has been checked.
	if waiting.String == "1" {
		r.Waiting = strings.ReplaceAll(deferred.String, "\n", " and ")
	}
	return r, nil
}

func (s *Store) errLostLock() error {
	return diag.New(diag.Schema, "%s has lost the row of ontodb_lock", s).Fix("restore it from a backup")
}

// Share prepares for long use by so many callers at once.
func (s *Store) Share(callers int) { s.engine.Share(callers) }

// FreeReaders is [engine.Engine.FreeReaders]. It leaves a database of an earlier format as it is, and says so.
func (s *Store) FreeReaders(ctx context.Context) error {
	if !s.can.ReadersWait {
		return nil
	}
	revision, err := s.Revision(ctx)
	if err != nil {
		return err
	}
	if revision.Format < currentFormat {
		return diag.New(diag.Schema, "%s has format %d, and is left as it is", s, revision.Format).Fix("upgrade it with ontodb migrate")
	}
	return s.engine.FreeReaders(ctx)
}

// lookupCache holds the answers to the short queries of translations, for one revision.
type lookupCache struct {
	mutex    sync.Mutex
	revision Revision
	answers  map[string][][]string
	bytes    int
}

// lookupBytes is about the most memory that a [lookupCache] takes. A full one starts again.
const lookupBytes = 16 << 20

func (l *lookupCache) get(revision Revision, query string) (rows [][]string, known bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	rows, known = l.answers[query]
	return rows, known && l.revision == revision
}

func (l *lookupCache) put(revision Revision, query string, rows [][]string) {
	const perEntry, perCell = 100, 32
	size := perEntry + len(query)
	for _, row := range rows {
		for _, cell := range row {
			size += perCell + len(cell)
		}
	}
	if size > lookupBytes/8 {
		return
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.answers == nil || l.revision != revision || l.bytes+size > lookupBytes {
		l.revision, l.answers, l.bytes = revision, map[string][][]string{}, 0
	}
	l.answers[query] = rows
	l.bytes += size
}

// lookups returns what answers a translation's short queries, on a session that sees some revision. Its rows must not be changed.
func (s *Store) lookups(c *session, revision Revision) func(query string) ([][]string, error) {
	return func(query string) (all [][]string, err error) {
		if all, known := s.looked.get(revision, query); known {
			return all, nil
		}
		all, err = s.ask(c, query)
		if err == nil {
			s.looked.put(revision, query, all)
		}
		return all, err
	}
}
