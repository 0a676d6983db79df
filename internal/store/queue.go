package store

import (
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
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
	rows.Begin("ontodb_queue", "relation", "subject", "object", "spelling", "bridge", "step", "change_no", "holds")
	for _, entry := range w.Queue {
		w.step++
		w.nodes.writeTriple(rows, entry.Triple)
		for _, n := range [...]int64{int64(w.Program.BridgeOf(entry.Relation).First), w.step, w.change, flag(entry.Holds)} {
			rows.Int(n)
		}
	}
}

func queueOf(b *compiler.Bridge) string { return " FROM ontodb_queue WHERE bridge = " + itoa(b.First) }

// Bridges is what a snapshot holds of the bridges that leave or reach its database: their queues, cursors and refusals.
type Bridges struct{ snapshot *Snapshot }

// Bridges is a view of the snapshot, and valid as long as that.
func (v *Snapshot) Bridges() Bridges { return Bridges{v} }

// Queue returns a bridge's earliest messages: so many, or fewer if their texts are long. They are spelled as the Program now would.
func (b Bridges) Queue(bridge *compiler.Bridge, limit int) (all []Message) {
	const bytesPerMessage, page = 256, 20_000
	terms := b.snapshot.Terms
	columns := []string{"relation", "subject", "spelling", "step", "change_no", "holds"}
	step := int64(0)
	for size, more := 0, true; more && len(all) < limit && size < limit*bytesPerMessage; {
		known := len(all)
		from := "ontodb_queue WHERE bridge = " + itoa(bridge.First) + " AND step > " + itoa(step) + " ORDER BY step LIMIT " + itoa(min(page, limit))
		b.snapshot.termRows(columns, from, func(row []int64) {
			t := tripleOf(row)
			m := Message{Step: row[3], Relation: t.Relation, Holds: row[5] != 0, Subject: terms.Value(t.Subject).Text, Object: terms.Value(t.Object), change: row[4]}
			all = append(all, m)
			step = m.Step
			size += len(m.Subject) + len(m.Object.Text)
		})
		more = len(all)-known == page
	}
	b.respell(all)
	return all
}

// respell brings up to date the messages that were queued under other prefixes, before or by a migration.
func (b Bridges) respell(messages []Message) {
	if len(messages) == 0 {
		return
	}
	type era struct {
		version int
		from    int64
	}
	var eras []era
	var e era
	b.snapshot.each("SELECT program, min(change_no) FROM ontodb_change WHERE change_no BETWEEN (SELECT coalesce(max(change_no), 0) FROM ontodb_change WHERE change_no < "+itoa(messages[0].change)+
		") AND "+itoa(messages[len(messages)-1].change)+" GROUP BY program ORDER BY program", func() { eras = append(eras, e) }, &e.version, &e.from)
	// A version maps to nil if there is nothing to respell.
	names := map[int]*compiler.Names{b.snapshot.version: nil}
	for i := range messages {
		m, version := &messages[i], b.snapshot.version
		for _, e := range eras {
			// What a migration removes is spelled as before it.
			if e.from < m.change || e.from == m.change && m.Holds {
				version = e.version
			}
		}
		old, known := names[version]
		if !known {
			old = b.namesOf(version)
			names[version] = old
		}
		if old != nil {
			m.Subject, m.Object = respelled(old, &b.snapshot.Program.Names, m.Subject, m.Object)
		}
	}
}

// namesOf returns those of an earlier Program, if that is still stored.
func (b Bridges) namesOf(version int) *compiler.Names {
	var parts int
	b.snapshot.each("SELECT count(*) FROM ontodb_program WHERE version = "+itoa(version), nil, &parts)
	if parts > 0 {
		if p := b.snapshot.store.readProgram(b.snapshot.session, version); p != nil {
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
func (b Bridges) Queued(bridge *compiler.Bridge, after int64) (n int64) {
	b.snapshot.each("SELECT count(*)"+queueOf(bridge)+" AND step > "+itoa(after), nil, &n)
	return n
}

// Acknowledge deletes a bridge's messages up to a step, which its target has taken.
func (s *Store) Acknowledge(ctx context.Context, b *compiler.Bridge, step int64) error {
	return s.aside(ctx, "DELETE"+queueOf(b)+" AND step <= "+itoa(step))
}

// Cursor is the step of the last message that this database has taken from a bridge.
func (b Bridges) Cursor(bridge string) int64 { return b.snapshot.counter("cursor " + bridge) }

// Advance returns the statements that move a bridge's cursor.
func (b Bridges) Advance(bridge string, step int64) []string {
	return b.snapshot.setting("cursor "+bridge, itoa(step))
}

// Unsettle returns the statements that ask for a sweep.
func (b Bridges) Unsettle() []string { return b.snapshot.setting("unswept", itoa(b.snapshot.change)) }

// Unsettled reports whether a sweep has ever been asked for by [Bridges.Unsettle].
func (b Bridges) Unsettled() bool { return b.snapshot.counter("unswept") > 0 }

// NeedsSweep reports whether a statement may have been withdrawn since the rings through this database were last found sound.
func (b Bridges) NeedsSweep() bool {
	needs := b.snapshot.counter("unswept") > b.snapshot.counter("swept")
	b.snapshot.each("SELECT 1 FROM ontodb_change WHERE change_no > "+itoa(b.snapshot.counter("swept"))+" AND kind NOT IN ('create', 'load', 'insert', 'derive', 'exchange') LIMIT 1", nil, &needs)
	return needs
}

// Swept notes that the rings through this database were sound as of a change.
func (s *Store) Swept(ctx context.Context, change int64) error {
	return s.aside(ctx, s.setMeta("swept", itoa(change)))
}

// DropQueue returns the statements that delete a bridge's messages.
func DropQueue(b *compiler.Bridge) []string { return []string{"DELETE" + queueOf(b)} }

// BridgeFile returns the id of the file that stands for a bridge in its target, or -1.
func (b Bridges) BridgeFile(bridge string) int32 {
	return int32(slices.IndexFunc(b.snapshot.Files, func(f File) bool { return f.Digest == sqlgen.BridgeDigest(bridge) }))
}

// Bridge returns the id of the bridge that a file stands for. Its Mapping is then the source's address.
func (f File) Bridge() (id string, is bool) {
	return strings.CutPrefix(f.Digest, sqlgen.BridgeDigest(""))
}
