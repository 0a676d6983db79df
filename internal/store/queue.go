package store

import (
	"context"
	"crypto/rand"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// Message says that a fact of an outlet has come, or gone.
type Message struct {
	Step     int64
	Relation compiler.Relation
	Holds    bool
	Subject  string
	// Object is empty for a class.
	Object compiler.Value

	change int64
}

func (w *writer) writeQueue(rows sqlgen.Rows) {
	if len(w.Queue) == 0 {
		return
	}
	rows.Begin("ontodb_queue", sqlgen.QueueColumns...)
	for _, entry := range w.Queue {
		w.step++
		bridge, object := w.Program.BridgeOf(entry.Relation), w.Terms.Value(entry.Object)
		for _, n := range [...]int64{int64(bridge.First), w.step, w.change, int64(entry.Relation)} {
			rows.Int(n)
		}
		for _, text := range [...]string{w.Terms.Value(entry.Subject).Text, object.Text, object.Datatype, object.Lang} {
			rows.Text(text)
		}
		if entry.Holds {
			rows.Int(1)
		} else {
			rows.Int(0)
		}
	}
}

func queueOf(b *compiler.Bridge) string { return " FROM ontodb_queue WHERE bridge = " + itoa(b.First) }

// Queue returns a bridge's earliest messages: so many, or fewer if their texts are long. They are spelled as the Program now would.
func (v *Snapshot) Queue(b *compiler.Bridge, limit int) (all []Message) {
	const bytesPerMessage, page = 256, 20_000
	var m Message
	var relation, holds int64
	datatypes := map[string]string{}
	for size, more := 0, true; more && len(all) < limit && size < limit*bytesPerMessage; {
		known := len(all)
		v.each("SELECT step, change_no, relation, holds, subject, object, datatype, lang"+queueOf(b)+" AND step > "+itoa(m.Step)+" ORDER BY step LIMIT "+itoa(min(page, limit)), func() {
			if datatypes[m.Object.Datatype] == "" {
				datatypes[m.Object.Datatype] = m.Object.Datatype
			}
			m.Relation, m.Holds, m.Object.Datatype = compiler.Relation(relation), holds != 0, datatypes[m.Object.Datatype]
			all, size = append(all, m), size+len(m.Subject)+len(m.Object.Text)
		}, &m.Step, &m.change, &relation, &holds, &m.Subject, &m.Object.Text, &m.Object.Datatype, &m.Object.Lang)
		more = len(all)-known == page
	}
	v.respell(all)
	return all
}

// respell brings up to date the messages that were queued under other prefixes, before or by a migration.
func (v *Snapshot) respell(messages []Message) {
	if len(messages) == 0 {
		return
	}
	type era struct {
		version int
		from    int64
	}
	var eras []era
	var e era
	v.each("SELECT program, min(change_no) FROM ontodb_change WHERE change_no BETWEEN (SELECT coalesce(max(change_no), 0) FROM ontodb_change WHERE change_no < "+itoa(messages[0].change)+
		") AND "+itoa(messages[len(messages)-1].change)+" GROUP BY program ORDER BY program", func() { eras = append(eras, e) }, &e.version, &e.from)
	// A version maps to nil if there is nothing to respell.
	names := map[int]*compiler.Names{v.version: nil}
	for i := range messages {
		m, version := &messages[i], v.version
		for _, e := range eras {
			// What a migration removes is spelled as before it.
			if e.from < m.change || e.from == m.change && m.Holds {
				version = e.version
			}
		}
		old, known := names[version]
		if !known {
			old = v.namesOf(version)
			names[version] = old
		}
		if old != nil {
			m.Subject, m.Object = respelled(old, &v.Program.Names, m.Subject, m.Object)
		}
	}
}

// namesOf returns those of an earlier Program, if that is still stored.
func (v *Snapshot) namesOf(version int) *compiler.Names {
	var parts int
	v.each("SELECT count(*) FROM ontodb_program WHERE version = "+itoa(version), nil, &parts)
	if parts > 0 {
		if p := v.store.readProgram(v.session, version); p != nil {
			return &p.Names
		}
	}
	return nil
}

// respelled returns the ends of a fact as other names spell their IRIs.
func respelled(from, to *compiler.Names, subject string, object compiler.Value) (string, compiler.Value) {
	if object.Datatype == "" && object.Text != "" {
		object.Text = to.Shorten(from.Expand(object.Text))
	}
	return to.Shorten(from.Expand(subject)), object
}

// Queued counts a bridge's messages after a step.
func (v *Snapshot) Queued(b *compiler.Bridge, after int64) (n int64) {
	v.each("SELECT count(*)"+queueOf(b)+" AND step > "+itoa(after), nil, &n)
	return n
}

// Step is the last that the database has counted.
func (v *Snapshot) Step() int64 { return v.step }

// Latest is the number of the last change, or of a later attempt at one.
func (v *Snapshot) Latest() int64 { return v.change }

// Acknowledge deletes a bridge's messages up to a step, which its target has taken.
func (s *Store) Acknowledge(ctx context.Context, b *compiler.Bridge, step int64) error {
	return s.aside(ctx, "DELETE"+queueOf(b)+" AND step <= "+itoa(step))
}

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

func (v *Snapshot) setting(name, value string) []string {
	return []string{"REPLACE INTO ontodb_meta (name, value) VALUES (" + v.schema.Dialect.Text(name) + ", " + v.schema.Dialect.Text(value) + ")"}
}

func (v *Snapshot) counter(name string) int64 {
	n, _ := strconv.ParseInt(v.meta[name], 10, 64) // It is 0 if there is none.
	return n
}

// Cursor is the step of the last message that this database has taken from a bridge.
func (v *Snapshot) Cursor(bridge string) int64 { return v.counter("cursor " + bridge) }

// Advance returns the statements that move a bridge's cursor.
func (v *Snapshot) Advance(bridge string, step int64) []string {
	return v.setting("cursor "+bridge, itoa(step))
}

// Unsettle returns the statements that ask for a sweep.
func (v *Snapshot) Unsettle() []string { return v.setting("unswept", itoa(v.change)) }

// Unsettled reports whether a sweep has ever been asked for by [Snapshot.Unsettle].
func (v *Snapshot) Unsettled() bool { return v.counter("unswept") > 0 }

// NeedsSweep reports whether a statement may have been withdrawn since the rings through this database were last found sound.
func (v *Snapshot) NeedsSweep() bool {
	needs := v.counter("unswept") > v.counter("swept")
	v.each("SELECT 1 FROM ontodb_change WHERE change_no > "+itoa(v.counter("swept"))+" AND kind NOT IN ('create', 'load', 'insert', 'derive', 'exchange') LIMIT 1", nil, &needs)
	return needs
}

// Swept notes that the rings through this database were sound as of a change.
func (s *Store) Swept(ctx context.Context, change int64) error {
	return s.aside(ctx, "REPLACE INTO ontodb_meta (name, value) VALUES ('swept', '"+itoa(change)+"')")
}

// DropQueue returns the statements that delete a bridge's messages.
func DropQueue(b *compiler.Bridge) []string { return []string{"DELETE" + queueOf(b)} }

// BridgeFile returns the id of the file that stands for a bridge in its target, or -1.
func (v *Snapshot) BridgeFile(bridge string) int32 {
	return int32(slices.IndexFunc(v.Files, func(f File) bool { return f.Digest == sqlgen.BridgeDigest(bridge) }))
}

// Bridge returns the id of the bridge that a file stands for. Its Mapping is then the source's address.
func (f File) Bridge() (id string, is bool) {
	return strings.CutPrefix(f.Digest, sqlgen.BridgeDigest(""))
}

// Refusal is a fact that a bridge brought and this database refused.
type Refusal struct {
	reason.Triple
	Reason string

	// seq is its stored place. An immediate bridge leaves gaps between those.
	seq int64
}

// unprefixed spells the individuals of ontodb_refusal, so that no migration changes what they mean. No IRI is in its namespace.
var unprefixed = &compiler.Names{Namespace: " "}

// Refusals returns what is set aside for a bridge's file, in order of arrival.
func (v *Snapshot) Refusals(file int32) (all []Refusal) {
	var r Refusal
	var subject string
	var object compiler.Value
	v.each("SELECT seq, relation, subject, object, datatype, lang, reason FROM ontodb_refusal WHERE file = "+itoa(file)+" ORDER BY seq", func() {
		subject, object := respelled(unprefixed, &v.Program.Names, subject, object)
		r.Subject, r.Object = v.Terms.Individual(subject), reason.None
		if object != (compiler.Value{}) {
			r.Object = v.Terms.Intern(object)
		}
		all = append(all, r)
	}, &r.seq, (*int32)(&r.Relation), &subject, &object.Text, &object.Datatype, &object.Lang, &r.Reason)
	return all
}

// SetAside returns the statements that turn a file's stored refusals into others.
func (v *Snapshot) SetAside(file int32, stored, all []Refusal) []string {
	kept, next := 0, int64(0)
	for kept < min(len(stored), len(all)) && stored[kept] == all[kept] {
		kept, next = kept+1, stored[kept].seq+1
	}
	var statements []string
	if kept < len(stored) {
		statements = []string{"DELETE FROM ontodb_refusal WHERE file = " + itoa(file) + " AND seq >= " + itoa(next)}
	}
	rows := v.schema.Dialect.Inserts(func(statement string) { statements = append(statements, statement) })
	rows.Begin("ontodb_refusal", "file", "seq", "relation", "subject", "object", "datatype", "lang", "reason")
	for i, r := range all[kept:] {
		subject, object := respelled(&v.Program.Names, unprefixed, v.Terms.Value(r.Subject).Text, v.Terms.Value(r.Object))
		for _, n := range [...]int64{int64(file), next + int64(i), int64(r.Relation)} {
			rows.Int(n)
		}
		for _, text := range [...]string{subject, object.Text, object.Datatype, object.Lang, r.Reason} {
			rows.Text(text)
		}
	}
	rows.Flush()
	return statements
}

// Server returns what tells a server from others, and the schema's name there. Both are empty for SQLite.
func (v *Snapshot) Server() (server, schema string) { return v.session.Server() }
