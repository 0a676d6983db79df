package store

import (
	"context"
	"database/sql"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
)

// Event is a row of ontodb_change, with what was written under it.
type Event struct {
	Change   int64
	Kind     Kind
	Time     time.Time
	Releases []string
	// Files are those whose statements or lines it added or removed.
	Files []int32
	// Statements and Lines count what was added, then what was removed.
	Statements, Lines [2]int64

	version int
}

const storedTime = "2006-01-02 15:04:05.999999"

// History is what a snapshot holds of its database's past: the changes, their labels, and the Programs that they left.
type History struct{ snapshot *Snapshot }

// History is a view of the snapshot, and valid as long as that.
func (v *Snapshot) History() History { return History{v} }

// Events lists the changes in order, without their counts.
func (h History) Events() []Event { return h.eventsWhere("1 = 1") }

func (h History) eventsWhere(condition string) []Event {
	var events []Event
	var e Event
	var made string
	h.snapshot.each("SELECT change_no, kind, made_at, program FROM ontodb_change WHERE "+condition+" ORDER BY change_no", func() {
		e.Time, _ = time.Parse(storedTime, made) // Both engines spell it so.
		events = append(events, e)
	}, &e.Change, &e.Kind, &made, &e.version)
	var label string
	if !h.snapshot.Predates(RemovalFormat) {
		h.snapshot.each("SELECT label, change_no FROM ontodb_release ORDER BY label", func() {
			if found := EventOf(events, e.Change); found != nil {
				found.Releases = append(found.Releases, label)
			}
		}, &label, &e.Change)
	}
	return events
}

// EventOf finds a change among events that are in order.
func EventOf(events []Event, change int64) *Event {
	if i, found := slices.BinarySearchFunc(events, change, func(e Event, change int64) int { return int(e.Change - change) }); found {
		return &events[i]
	}
	return nil
}

// CountEvents fills in what each change wrote.
func (h History) CountEvents(events []Event) {
	var change, n int64
	var file int32
	for _, table := range []string{"ontodb_assertion", "ontodb_evidence"} {
		for side, column := range []string{"change_no", "removed"} {
			h.snapshot.each("SELECT "+column+", file, count(*) FROM "+table+" WHERE "+column+" IS NOT NULL GROUP BY "+column+", file ORDER BY file", func() {
				e := EventOf(events, change)
				if e == nil {
					return
				}
				e.Files = append(e.Files, file)
				if table == "ontodb_assertion" {
					e.Statements[side] += n
				} else {
					e.Lines[side] += n
				}
			}, &change, &file, &n)
		}
	}
}

func (h History) labelled(release string) (change int64, found bool) {
	var latest sql.NullInt64
	if !h.snapshot.Predates(RemovalFormat) {
		h.snapshot.each("SELECT max(change_no) FROM ontodb_release WHERE label = "+h.snapshot.schema.Dialect.Text(release), nil, &latest)
	}
	return latest.Int64, latest.Valid
}

// parseTime reads an instant. One without a zone is in UTC, and a date alone means the end of that day.
func parseTime(text string) (time.Time, bool) {
	if day, err := time.Parse(time.DateOnly, text); err == nil {
		return day.Add(24*time.Hour - time.Microsecond), true
	}
	text = strings.TrimSuffix(strings.Replace(text, " ", "T", 1), " UTC")
	for _, clock := range []string{"15:04:05", "15:04"} {
		for _, zone := range []string{"", "Z07:00", "Z0700", " Z07:00", " Z0700"} {
			if t, err := time.Parse("2006-01-02T"+clock+zone, text); err == nil {
				return t.UTC(), true
			}
		}
	}
	return time.Time{}, false
}

// Moment finds the change that a release's label, a time or a change's number stands for, in that order.
// A label that several changes have means the last.
func (h History) Moment(when string) (int64, error) {
	change, found := h.labelled(when)
	latest := func(condition string) {
		var n sql.NullInt64
		h.snapshot.each("SELECT max(change_no) FROM ontodb_change WHERE "+condition, nil, &n)
		change, found = n.Int64, n.Valid
	}
	if t, isTime := parseTime(when); !found && isTime {
		latest("made_at <= '" + t.Format("2006-01-02 15:04:05.000000") + "'")
		if !found {
			return 0, diag.New(diag.Usage, "%s did not exist yet at %s", h.snapshot.store, t.Format(time.RFC3339)).Fix("ontodb history lists its changes, with their times in UTC")
		}
	}
	if n, err := strconv.ParseInt(when, 10, 64); !found && err == nil {
		latest("change_no = " + itoa(n))
	}
	if !found {
		labels := notation.NewSuggester(when)
		for _, e := range h.Events() {
			for _, label := range e.Releases {
				labels.Offer(label, label)
			}
		}
		return 0, diag.New(diag.UnknownName, "%q is no release, time or change of %s", when, h.snapshot.store).
			Fix("%s", strings.TrimSpace(labels.Question()+" ontodb history lists the releases; write a time as 2024-01-31 or 2024-01-31T12:00:00Z"))
	}
	if change < h.snapshot.pruned {
		return 0, diag.New(diag.Usage, "%s has pruned its history before change %d, and %s is change %d", h.snapshot.store, h.snapshot.pruned, when, change).Fix("name a later release, or restore a backup")
	}
	return change, nil
}

// ProgramAt returns the Program that an event left.
func (h History) ProgramAt(e *Event) (*compiler.Program, error) {
	if e.version == h.snapshot.version {
		return h.snapshot.Program, nil
	}
	if h.snapshot.earlier[e.version] == nil {
		h.snapshot.earlier = map[int]*compiler.Program{e.version: h.snapshot.store.readProgram(h.snapshot.session, e.version)}
	}
	return h.snapshot.earlier[e.version], h.snapshot.session.Err
}

// Pruned is the earliest change that the database can look back to, or 0.
func (h History) Pruned() int64 { return h.snapshot.pruned }

// Prune forgets what had been removed by some moment, and returns how many statements and lines that were.
// It keeps all from the change that needed gives on, from which that moment's facts are worked out.
func (s *Store) Prune(ctx context.Context, when string, needed func(v *Snapshot, moment int64) (int64, error)) (forgotten int64, err error) {
	err = s.Update(ctx, func(v *Snapshot) (*Delta, error) {
		moment, err := v.History().Moment(when)
		if err != nil {
			return nil, err
		}
		change, err := needed(v, moment)
		if err != nil {
			return nil, err
		}
		forgotten = 0
		for _, table := range []string{"ontodb_assertion", "ontodb_evidence"} {
			var n int64
			old := " FROM " + table + " WHERE removed <= " + itoa(change)
			v.each("SELECT count(*)"+old, func() { forgotten += n }, &n)
			v.exec("DELETE" + old)
		}
		v.freeUnused()
		v.exec("DELETE FROM ontodb_program WHERE version < (SELECT program FROM ontodb_change WHERE change_no = "+itoa(change)+")",
			"DELETE FROM ontodb_meta WHERE name = 'pruned'", "INSERT INTO ontodb_meta (name, value) VALUES ('pruned', '"+itoa(moment)+"')", "COMMIT")
		return nil, nil
	})
	if err != nil {
		return 0, err
	}
	c := s.connect(ctx)
	defer c.Close()
	c.Exec(s.dialect.Reclaim())
	return forgotten, s.engine.Explain(c.Err)
}

// CopyEvents replaces the changes of a scratch database with those of the past that it shows.
func (s *Store) CopyEvents(ctx context.Context, events []Event) error {
	c := s.connect(ctx)
	defer c.Close()
	c.Exec("BEGIN", "DELETE FROM ontodb_change")
	for _, e := range events {
		c.Exec("INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (" + itoa(e.Change) + ", " + s.dialect.Text(string(e.Kind)) + ", '" + e.Time.Format(storedTime) + "', 1)")
	}
	c.Exec("COMMIT")
	return s.engine.Explain(c.Err)
}
