package store

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/sqlgen"
)

// ErrExists says that another command made the database first.
var ErrExists = errors.New("the database exists")

// builder takes the steps that make a database: a connection runs them, and a script spells them.
type builder interface {
	Exec(statements ...string)
	Install(objects []sqlgen.Object)
	Bulk(func(sqlgen.Rows))
}

// build makes a database. Rows go in before the triggers exist. Where DDL is
// not transactional, the database counts as half made until the last step, and
// without the lock row it refuses every client's write.
func (w *writer) build(b builder, can engine.Capabilities) {
	d := w.schema.Dialect
	// The engine keeps only one core busy with the rows.
	digests := make(chan []string, 1)
	go func() { digests <- digestsOf(w.schema) }()
	writeTermRows := w.firstTermRows()
	var begin, commit []string
	if !can.TransactionalDDL {
		begin, commit = []string{"START TRANSACTION"}, []string{"COMMIT"}
	}
	if can.SessionGate {
		b.Exec(d.Gate(true))
	}
	b.Install(w.schema.Tables)
	b.Exec(begin...)
	b.Bulk(func(rows sqlgen.Rows) {
		w.writeProgram(rows, nil)
		w.writeFiles(rows, 0, Clients)
		w.number(emptyDictionary(d, w.Terms))
		w.writeContent(rows)
		writeTermRows(rows)
	})
	b.Exec(commit...)
	b.Install(w.schema.Logic)
	b.Exec(w.schema.Statistics()...)
	b.Exec(begin...)
	recordObjects(b, w.schema, <-digests, nil, nil)
	b.Exec(w.firstTotals()...)
	b.Exec(d.Change(w.change, "create", w.version),
		fmt.Sprintf("INSERT INTO ontodb_lock (id, change_no, step, program, mode, told) VALUES (1, %d, %d, %d, 0, -1)", w.change, w.step, w.version),
		"INSERT INTO ontodb_meta (name, value) VALUES ('format', '"+Format+"'), ('state', 'whole'), ('bulk_from', '0'), ('bulk_to', '"+itoa(w.step)+"')",
		"COMMIT")
	if can.SessionGate {
		b.Exec(d.Gate(false))
	}
}

func firstWriter(delta *Delta, d sqlgen.Dialect) (*writer, error) {
	w := newWriter(delta, nil, ledger{change: 1, version: 1, files: 1})
	var encoding sync.WaitGroup
	var err error
	encoding.Go(func() { w.program, err = encodeProgram(delta.Program) })
	w.schema = sqlgen.Plan(delta.Program, d)
	encoding.Wait()
	return w, cmp.Or(err, w.checkNames())
}

type script struct {
	out     *bufio.Writer
	dialect sqlgen.Dialect
	err     error
}

// print ends the script at a NUL, which a dialect has left only if it cannot spell one. A client would
// drop the rest of that line, and read the user's text as commands. A bufio.Writer keeps its first error for Flush.
func (s *script) print(text string) {
	if at := strings.IndexByte(text, 0); at >= 0 && s.err == nil {
		s.err = diag.New(diag.Unsupported, "the dialect %s cannot store the character NUL, as after %q", s.dialect, text[max(at-30, 0):at]).
			Fix("remove it from the text, or use another engine")
	}
	if s.err == nil {
		_, _ = s.out.WriteString(text)
	}
}

func (s *script) Exec(statements ...string) {
	for _, statement := range statements {
		s.print(statement + ";\n\n")
	}
}

func (s *script) Install(objects []sqlgen.Object) { s.print(s.dialect.Script(objects)) }

func (s *script) Bulk(fill func(sqlgen.Rows)) {
	rows := s.dialect.Inserts(func(statement string) { s.Exec(statement) })
	fill(rows)
	rows.Flush()
}

// Script writes the SQL that makes a database with the given content, for the engine's own client.
func Script(out io.Writer, d sqlgen.Dialect, delta *Delta) error {
	driver, err := registry.ForDialect(d)
	if err != nil {
		return err
	}
	w, err := firstWriter(delta, d)
	if err != nil {
		return err
	}
	if driver.Capabilities.SessionGate || len(delta.Facts)+len(delta.NewNulls) == 0 {
		w.schema = inReadingOrder(w.schema)
	}
	s := &script{out: bufio.NewWriter(out), dialect: d}
	s.print(sqlgen.Comment("An ontodb database, format "+Format+". Run this on an empty one: "+driver.Client) + "\n")
	for _, document := range w.schema.Program.Documents {
		s.print(sqlgen.Comment("Ontology: "+document.File) + "\n")
	}
	s.print("\n")
	s.Exec(d.ForClient(d.Session())...)
	s.Exec(driver.ScriptStart...)
	w.build(s, driver.Capabilities)
	return cmp.Or(s.err, s.out.Flush())
}

// inReadingOrder returns a plan in which each of the ontology's own tables is followed by its indexes and triggers.
// The triggers then exist before the routines that they call, so they must be off for any rows that the script writes there.
func inReadingOrder(plan *sqlgen.Schema) *sqlgen.Schema {
	belonging := map[string][]sqlgen.Object{}
	for _, o := range plan.Logic {
		if o.Kind != "CONSTRAINT" {
			belonging[o.Table] = append(belonging[o.Table], o)
		}
	}
	ordered, moved := *plan, map[string]bool{}
	ordered.Tables = nil
	for _, o := range plan.Tables {
		ordered.Tables = append(ordered.Tables, o)
		if !strings.HasPrefix(o.Name, "ontodb_") {
			ordered.Tables, moved[o.Name] = append(ordered.Tables, belonging[o.Name]...), true
		}
	}
	ordered.Logic = slices.DeleteFunc(slices.Clone(plan.Logic), func(o sqlgen.Object) bool { return moved[o.Table] && o.Kind != "CONSTRAINT" })
	return &ordered
}

// Create makes the database, with the given content. If it fails, it leaves nothing behind.
func (s *Store) Create(ctx context.Context, delta *Delta, alongside bool) error {
	return s.engine.Persist(ctx, func() error { return s.create(ctx, delta, alongside) })
}

func (s *Store) create(ctx context.Context, delta *Delta, alongside bool) error {
	w, err := firstWriter(delta, s.dialect)
	if err != nil {
		return err
	}
	created, err := s.engine.Create(ctx)
	if err != nil {
		return s.engine.Explain(err)
	}
	if s.can.TransactionalDDL {
		err = s.createAtomically(ctx, w, alongside, created)
	} else {
		err = s.createInSteps(ctx, w, alongside, created)
	}
	if errors.Is(err, ErrExists) {
		return err
	}
	return s.engine.Explain(err)
}

// createAtomically makes everything in one transaction. Created says that the file or schema is this command's own.
func (s *Store) createAtomically(ctx context.Context, w *writer, alongside, created bool) error {
	c := s.connect(ctx)
	unlock := c.LockCommands()
	c.Exec(s.dialect.Begin(true)...)
	if s.state(c) == Whole && c.Err == nil {
		c.Err = ErrExists
	}
	if c.Err == nil {
		c.Err = errors.Join(s.checkRoomForNew(c.inventory(), w.schema, alongside), c.Err)
	}
	w.build(c, s.can)
	c.Undo("ROLLBACK")
	if c.Err != nil && created {
		c.DropIfEmpty()
	}
	unlock()
	c.Close()
	return c.Err
}

// createInSteps is [Store.createAtomically] where DDL commits. It finishes a half-made database, and clears up after a failure.
func (s *Store) createInSteps(ctx context.Context, w *writer, alongside, created bool) error {
	c := s.connect(ctx)
	unlock := c.LockCommands()
	state, present := s.state(c), c.inventory()
	if state == HalfMade {
		present = slices.DeleteFunc(present, func(o engine.Object) bool { return o.Ours })
	}
	if c.Err == nil && state == Whole {
		c.Err = ErrExists
	} else if c.Err == nil {
		c.Err = s.checkRoomForNew(present, w.schema, alongside)
	}
	started := c.Err == nil
	s.dropOurs(c, present)
	w.build(c, s.can)
	c.Undo("ROLLBACK", s.dialect.Gate(false))
	unlock()
	c.Close()
	if c.Err == nil || !started {
		return c.Err
	}
	// A cancelled statement takes its connection with it, so the clearing up needs another.
	cleanup := s.connect(context.WithoutCancel(ctx))
	defer cleanup.Close()
	defer cleanup.LockCommands()()
	if s.state(cleanup) != Whole {
		s.dropOurs(cleanup, present)
		if created {
			cleanup.DropIfEmpty()
		}
	}
	var d *diag.Diagnostic
	if err := s.engine.Explain(c.Err); cleanup.Err != nil && errors.As(err, &d) {
		d.Remedy = strings.TrimPrefix(d.Remedy+"; what was made could not be dropped, and the same command will finish it", "; ")
		return d
	}
	return c.Err
}

// dropOurs removes what ontodb made, but for the objects to keep. The mark of a half-made database goes last.
func (s *Store) dropOurs(c *session, keep []engine.Object) {
	kept := map[string]bool{}
	for _, o := range keep {
		kept[o.Kind+o.Name] = true
	}
	var last []string
	c.Exec(s.dialect.Gate(true))
	for _, o := range c.inventory() {
		switch {
		case !o.Ours || kept[o.Kind+o.Name] || o.Kind == "TRIGGER":
		case o.Name == "ontodb_meta":
			last = append(last, s.dialect.Drop(o.Object))
		default:
			c.Exec(s.dialect.Drop(o.Object))
		}
	}
	c.Exec(append(last, s.dialect.Gate(false))...)
}

// checkRoomForNew is checkRoom for a whole schema. One with a prefix is meant to stand beside other tables.
func (s *Store) checkRoomForNew(present []engine.Object, schema *sqlgen.Schema, alongside bool) error {
	return s.checkRoom(present, objectsOf(schema), alongside || schema.Program.Options.TablePrefix != "")
}

// checkRoom fails if an object's name is taken, or without alongside, if anything is there.
func (s *Store) checkRoom(present []engine.Object, wanted []sqlgen.Object, alongside bool) error {
	taken := map[string]bool{}
	var others, clashes []string
	for _, o := range present {
		taken[strings.ToLower(o.Name)] = true
		if o.Kind != "INDEX" && o.Kind != "TRIGGER" {
			others = append(others, o.Name)
		}
	}
	for _, o := range wanted {
		if taken[strings.ToLower(o.Name)] && !slices.Contains(clashes, o.Name) {
			clashes = append(clashes, o.Name)
		}
	}
	switch {
	case slices.ContainsFunc(clashes, func(name string) bool { return !strings.HasPrefix(name, "ontodb_") }):
		return diag.New(diag.Schema, "%s already has %s, which ontodb needs to create", s, someOf(clashes)).
			Fix("use an empty database, or rename what is in the way; or give ontodb's tables other names with --table-prefix, as in --table-prefix kb_")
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
