package store

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/sqlgen"
)

// ErrExists says that another command made the database first.
var ErrExists = errors.New("the database exists")

// builder takes the steps that make a database: a connection runs them, and a script spells them.
type builder interface {
	exec(statements ...string)
	create(objects []sqlgen.Object)
	fill(func(sqlgen.Rows))
}

// build makes a database. Rows go in before the triggers exist. Where DDL is
// not transactional, the database counts as half made until the last step, and
// without the lock row it refuses every client's write.
func (w *writer) build(b builder) {
	d := w.schema.Dialect
	var begin, commit []string
	if d == sqlgen.MySQL {
		begin, commit = []string{"START TRANSACTION"}, []string{"COMMIT"}
		b.exec("SET SESSION TRANSACTION READ WRITE", d.Gate(true))
	}
	b.create(w.schema.Tables)
	b.exec(begin...)
	b.fill(func(rows sqlgen.Rows) {
		w.writeProgram(rows, nil)
		w.writeFiles(rows, 0, Clients)
		w.writeContent(rows)
	})
	b.exec(commit...)
	b.create(w.schema.Logic)
	b.exec(w.schema.Statistics()...)
	b.exec(begin...)
	b.exec(d.Change(w.change, "create", w.version),
		fmt.Sprintf("INSERT INTO ontodb_lock (id, change_no, step, program, mode, told) VALUES (1, %d, %d, %d, 0, -1)", w.change, w.step, w.version),
		"INSERT INTO ontodb_meta (name, value) VALUES ('format', '"+Format+"'), ('state', 'whole')",
		"COMMIT")
	if d == sqlgen.MySQL {
		b.exec(d.Gate(false))
	}
}

func firstWriter(change *Change, d sqlgen.Dialect) (*writer, error) {
	w := newWriter(change, nil, ledger{change: 1, version: 1, files: 1})
	var encoding sync.WaitGroup
	var err error
	encoding.Go(func() { w.program, err = encodeProgram(change.Program) })
	w.schema = sqlgen.Plan(change.Program, d)
	encoding.Wait()
	return w, cmp.Or(err, w.checkNames())
}

type script struct {
	out     *bufio.Writer
	dialect sqlgen.Dialect
}

// A bufio.Writer keeps its first error for Flush.
func (s script) print(text string) { _, _ = s.out.WriteString(text) }

func (s script) exec(statements ...string) {
	for _, statement := range statements {
		s.print(statement + ";\n\n")
	}
}

func (s script) create(objects []sqlgen.Object) { s.print(s.dialect.Script(objects)) }

func (s script) fill(fill func(sqlgen.Rows)) {
	rows := s.dialect.Inserts(func(statement string) { s.exec(statement) })
	fill(rows)
	rows.Flush()
}

// Script writes the SQL that makes a database with the given content, for the engine's own client.
func Script(out io.Writer, d sqlgen.Dialect, change *Change) error {
	w, err := firstWriter(change, d)
	if err != nil {
		return err
	}
	s := script{bufio.NewWriter(out), d}
	client := map[sqlgen.Dialect]string{sqlgen.MySQL: "mysql NAME < FILE, or mariadb NAME < FILE", sqlgen.SQLite: "sqlite3 -bail NAME.db < FILE"}[d]
	s.print(sqlgen.Comment("An ontodb database, format "+Format+". Run this on an empty one: "+client) + "\n")
	for _, document := range w.schema.Program.Documents {
		s.print(sqlgen.Comment("Ontology: "+document.File) + "\n")
	}
	s.print("\n")
	s.exec(d.ForClient(d.Session())...)
	if d == sqlgen.SQLite {
		s.exec("BEGIN")
	}
	w.build(s)
	return s.out.Flush()
}

// live is the builder that runs each step.
type live struct {
	*session
	dialect sqlgen.Dialect
}

func (l live) create(objects []sqlgen.Object) {
	statements, undo := l.dialect.Install(objects)
	if l.exec(statements...); l.err != nil {
		l.undo(undo...)
	}
}

func (l live) fill(fill func(sqlgen.Rows)) { l.bulk(l.dialect, fill) }

// Create makes the database, with the given content. If it fails, it leaves nothing behind.
func (s *Store) Create(ctx context.Context, change *Change, alongside bool) error {
	return s.persist(ctx, func() error { return s.create(ctx, change, alongside) })
}

func (s *Store) create(ctx context.Context, change *Change, alongside bool) error {
	w, err := firstWriter(change, s.dialect)
	if err != nil {
		return err
	}
	if s.target.server == nil {
		err = s.createFile(ctx, w, alongside)
	} else {
		err = s.createOnServer(ctx, w, alongside)
	}
	if errors.Is(err, ErrExists) {
		return err
	}
	return s.target.explain(err)
}

func (s *Store) createFile(ctx context.Context, w *writer, alongside bool) error {
	file, err := os.OpenFile(s.target.path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		err = file.Close()
	}
	isNew := err == nil
	if err != nil && !errors.Is(err, fs.ErrExist) {
		return diag.New(diag.Database, "cannot create the database: %v", err).Fix("check that its directory exists, and the permissions")
	}
	c := s.connect(ctx)
	c.exec(s.dialect.Begin(true)...)
	if s.state(c) == Whole && c.err == nil {
		c.err = ErrExists
	}
	if c.err == nil {
		c.err = errors.Join(s.checkRoom(s.inventory(c), slices.Concat(w.schema.Tables, w.schema.Logic), alongside), c.err)
	}
	w.build(live{c, s.dialect})
	c.undo("ROLLBACK")
	c.close()
	if info, err := os.Stat(s.target.path); c.err != nil && isNew && err == nil && info.Size() == 0 {
		return errors.Join(c.err, os.Remove(s.target.path))
	}
	return c.err
}

func (s *Store) createOnServer(ctx context.Context, w *writer, alongside bool) error {
	c := s.connect(ctx)
	newSchema := serverError(c.err, errUnknownSchema)
	if newSchema {
		if err := s.onServer(ctx, "CREATE DATABASE IF NOT EXISTS "+s.dialect.Name(s.target.server.DBName)); err != nil {
			return err
		}
		c = s.connect(ctx)
	}
	s.queue(c)
	state, present := s.state(c), s.inventory(c)
	if state == HalfMade {
		present = slices.DeleteFunc(present, func(o object) bool { return o.ours })
	}
	if c.err == nil && state == Whole {
		c.err = ErrExists
	} else if c.err == nil {
		c.err = s.checkRoom(present, slices.Concat(w.schema.Tables, w.schema.Logic), alongside)
	}
	started := c.err == nil
	s.dropOurs(c, present)
	w.build(live{c, s.dialect})
	c.undo("ROLLBACK", s.dialect.Gate(false), unqueue)
	c.close()
	if c.err == nil || !started {
		return c.err
	}
	// A cancelled statement takes its connection with it, so the clearing up needs another.
	cleanup := s.connect(context.WithoutCancel(ctx))
	defer cleanup.close()
	s.queue(cleanup)
	defer cleanup.undo(unqueue)
	if s.state(cleanup) != Whole {
		s.dropOurs(cleanup, present)
		if newSchema && len(s.inventory(cleanup)) == 0 {
			cleanup.exec("DROP DATABASE " + s.dialect.Name(s.target.server.DBName))
		}
	}
	var d *diag.Diagnostic
	if err := s.target.explain(c.err); cleanup.err != nil && errors.As(err, &d) {
		d.Remedy = strings.TrimPrefix(d.Remedy+"; what was made could not be dropped, and the same command will finish it", "; ")
		return d
	}
	return c.err
}

// onServer runs a statement outside any schema.
func (s *Store) onServer(ctx context.Context, statement string) error {
	n, err := s.target.inSchema("").open("")
	if err != nil {
		return err
	}
	c := n.session(ctx)
	c.exec(statement)
	c.close()
	return errors.Join(c.err, n.Close())
}

// On a server DDL ends a transaction, so ontodb's own writers also queue for a named lock.
const (
	lockName = "CONCAT('ontodb ', LEFT(SHA2(DATABASE(), 256), 40))"
	unqueue  = "DO RELEASE_LOCK(" + lockName + ")"
)

func (s *Store) queue(c *session) {
	if c.clustered {
		s.takeTurn(c)
	} else {
		c.exec("DO GET_LOCK(" + lockName + ", 86400)")
	}
}

// dropOurs removes what ontodb made, but for the objects to keep. The mark of a half-made database goes last.
func (s *Store) dropOurs(c *session, keep []object) {
	kept := map[string]bool{}
	for _, o := range keep {
		kept[o.Kind+o.Name] = true
	}
	var last []string
	c.exec(s.dialect.Gate(true))
	for _, o := range s.inventory(c) {
		switch {
		case !o.ours || kept[o.Kind+o.Name] || o.Kind == "TRIGGER":
		case o.Name == "ontodb_meta":
			last = append(last, s.dialect.Drop(o.Object))
		default:
			c.exec(s.dialect.Drop(o.Object))
		}
	}
	c.exec(append(last, s.dialect.Gate(false))...)
}

// checkRoom fails if an object's name is taken, or without alongside, if anything is there.
func (s *Store) checkRoom(present []object, wanted []sqlgen.Object, alongside bool) error {
	taken := map[string]bool{}
	var others, clashes []string
	for _, o := range present {
		if taken[strings.ToLower(o.Name)] = true; o.Kind != "INDEX" && o.Kind != "TRIGGER" {
			others = append(others, o.Name)
		}
	}
	for _, o := range wanted {
		if taken[strings.ToLower(o.Name)] && !slices.Contains(clashes, o.Name) {
			clashes = append(clashes, o.Name)
		}
	}
	switch {
	case len(clashes) > 0:
		return diag.New(diag.Schema, "%s already has %s, which ontodb needs to create", s, someOf(clashes)).Fix("use an empty database, or rename what is in the way")
	case len(others) > 0 && !alongside:
		return diag.New(diag.Schema, "%s is not empty: it has %s", s, someOf(others)).Fix("use an empty database, or add --alongside to install beside what is there")
	}
	return nil
}

func someOf(names []string) string {
	slices.Sort(names)
	if len(names) > 5 {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:5], ", "), len(names)-5)
	}
	return strings.Join(names, ", ")
}
