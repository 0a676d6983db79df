package engine

import (
	"context"
	"database/sql"
	"errors"
	"math/rand/v2"
	"time"
)

// Session runs SQL on one connection. After an error it does nothing, and Err keeps
// that error, so a caller can write a run of statements and check once at its end.
type Session struct {
	Ctx context.Context
	// SQL is nil if connecting failed.
	SQL *sql.Conn
	Err error
	// ErrorAborts, if set, reports whether an error would now undo a whole transaction, and not only its own statement.
	ErrorAborts func() bool

	classify func(error) Fault
	// openQueries counts the calls of Each that are under way.
	openQueries int
}

// NewSession returns one that is not connected yet.
func NewSession(ctx context.Context, classify func(error) Fault) *Session {
	return &Session{Ctx: ctx, classify: classify}
}

// Exec runs statements in order.
func (s *Session) Exec(statements ...string) {
	for _, statement := range statements {
		if s.Err == nil {
			_, s.Err = s.SQL.ExecContext(s.Ctx, statement)
		}
	}
}

// Each scans every row of a query into the same destinations, and calls visit, unless that is nil, after each.
func (s *Session) Each(query string, visit func(), destinations ...any) {
	if s.Err != nil {
		return
	}
	rows, err := s.SQL.QueryContext(s.Ctx, query)
	if err != nil {
		s.Err = err
		return
	}
	s.openQueries++
	defer func() { s.openQueries-- }()
	for s.Err == nil && rows.Next() {
		s.Err = rows.Scan(destinations...)
		if s.Err == nil && visit != nil {
			visit()
		}
	}
	s.Err = errors.Join(s.Err, s.RowsErr(rows), rows.Close())
}

// RowsErr is why some rows ended early. A query that [Operations.Watch] has stopped fails with the context's error.
func (s *Session) RowsErr(rows *sql.Rows) error {
	if rows.Err() != nil && s.Ctx.Err() != nil {
		return s.Ctx.Err()
	}
	return rows.Err()
}

// IsGivingRows reports whether the caller is within the visit of a [Session.Each].
func (s *Session) IsGivingRows() bool { return s.openQueries > 0 }

// ScanIntegers is the [Reader.Integers] that any engine can use.
func (s *Session) ScanIntegers(query string, width int, visit func(row []int64)) {
	row := make([]int64, width)
	s.Each(query, func() { visit(row) }, Destinations(row)...)
}

// Texts returns the only column of a query.
func (s *Session) Texts(query string) (all []string) {
	var text string
	s.Each(query, func() { all = append(all, text) }, &text)
	return all
}

// Destinations returns a pointer to each cell, for [Session.Each].
func Destinations[T any](cells []T) []any {
	pointers := make([]any, len(cells))
	for i := range cells {
		pointers[i] = &cells[i]
	}
	return pointers
}

// Undo runs statements even after an error or a cancellation. Their own errors
// would only hide the first one, and a connection that ends undoes as much.
func (s *Session) Undo(statements ...string) {
	for _, statement := range statements {
		if s.SQL != nil {
			_, _ = s.SQL.ExecContext(context.WithoutCancel(s.Ctx), statement)
		}
	}
}

// Release gives the connection back to its pool. It is for an engine's own Close.
func (s *Session) Release() {
	if s.SQL != nil {
		_ = s.SQL.Close()
	}
}

// Failed reports whether the session has an error of some kind.
func (s *Session) Failed(fault Fault) bool { return s.Err != nil && s.classify(s.Err) == fault }

// Try runs work, and reports whether it failed with some kind of error. After that kind, the session and its transaction go on.
func (s *Session) Try(fault Fault, work func()) (failed bool) {
	if s.Err != nil {
		return false
	}
	guarded := s.ErrorAborts != nil && s.ErrorAborts()
	if guarded {
		s.Exec("SAVEPOINT ontodb_try")
	}
	work()
	failed = s.Failed(fault)
	s.Forgive(fault)
	if guarded && failed {
		s.Exec("ROLLBACK TO SAVEPOINT ontodb_try")
	}
	if guarded {
		s.Exec("RELEASE SAVEPOINT ontodb_try")
	}
	return failed
}

// Forgive lets the session go on after an error of some kind. Within a transaction, use [Session.Try].
func (s *Session) Forgive(fault Fault) {
	if s.Failed(fault) {
		s.Err = nil
	}
}

const (
	// MaxAttempts bounds the tries at a transaction that keeps losing to others, and at work whose nodes keep failing.
	MaxAttempts = 10
	// maxContests bounds the tries at a row that other nodes keep winning. Each costs only a round trip.
	maxContests = 200
)

// Contend runs the first statements of a transaction, and again while a write on another node beats them.
func (s *Session) Contend(begin func()) {
	if s.Err != nil {
		return
	}
	begin()
	for attempt := 1; s.Failed(LostRace) && attempt < maxContests; attempt++ {
		s.Undo("ROLLBACK")
		s.Err = Pause(s.Ctx, min(attempt, 3))
		begin()
	}
}

// Pause waits about twice as long with each attempt, from 10 ms up to 2 s. Chance keeps rivals from meeting again.
func Pause(ctx context.Context, attempt int) error {
	limit := 10 * time.Millisecond << min(attempt, 8)
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(limit/4 + rand.N(limit/2)):
		return nil
	}
}
