package engine

import (
	"runtime"
	"sync/atomic"

	"github.com/ontodb/ontodb/sqlgen"
)

// statementsAhead is how many statements are made ahead, to keep the engine busy while a table is being sorted.
const statementsAhead = 8

// InsertRows is the [Writer.Bulk] that any engine can use: statements that insert many rows each.
func (s *Session) InsertRows(d sqlgen.Dialect, fill func(sqlgen.Rows)) {
	if s.Err != nil {
		return
	}
	produce := func(send func(string)) {
		rows := d.Inserts(send)
		fill(rows)
		rows.Flush()
	}
	s.Err = Pipeline(statementsAhead, produce, func(statement string) error {
		s.Exec(statement)
		return s.Err
	})
}

// Pipeline runs produce on a goroutine of its own, at most so many batches ahead of consume, which runs on this one.
// The first error of consume ends both.
func Pipeline[Batch any](ahead int, produce func(send func(Batch)), consume func(Batch) error) (err error) {
	batches := make(chan Batch, ahead)
	var failed atomic.Bool
	go func() {
		defer close(batches)
		produce(func(b Batch) {
			if failed.Load() {
				// Nothing more will be consumed, and produce has no other way to end early.
				runtime.Goexit()
			}
			batches <- b
		})
	}()
	for b := range batches {
		if err == nil {
			err = consume(b)
			failed.Store(err != nil)
		}
	}
	return err
}
