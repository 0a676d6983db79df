package serve

import (
	"bytes"
	"fmt"
	"io"
	"sync/atomic"
	"time"
)

// queuedLines is how far the log may fall behind.
const queuedLines = 4096

// logQueue passes lines on in the background, so that a log which no one reads holds up no request.
// Lines that find it full are left out, and the log then says how many.
type logQueue struct {
	out     io.Writer
	lines   chan []byte
	dropped atomic.Int64
}

func newLogQueue(out io.Writer) *logQueue {
	return &logQueue{out: out, lines: make(chan []byte, queuedLines)}
}

// Write takes one line.
func (q *logQueue) Write(line []byte) (int, error) {
	select {
	case q.lines <- bytes.Clone(line):
	default:
		q.dropped.Add(1)
	}
	return len(line), nil
}

// start passes lines on until stop is called, which gives the last ones a second.
func (q *logQueue) start() (stop func()) {
	stopping, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		for {
			select {
			case line := <-q.lines:
				q.pass(line)
			case <-stopping:
				for range len(q.lines) {
					q.pass(<-q.lines)
				}
				return
			}
		}
	}()
	return func() {
		close(stopping)
		select {
		case <-stopped:
		case <-time.After(time.Second):
		}
	}
}

func (q *logQueue) pass(line []byte) {
	if dropped := q.dropped.Swap(0); dropped > 0 {
		line = fmt.Appendf(line, "time=%s level=WARN msg=\"the log fell behind\" lost=%d\n", time.Now().Format(time.RFC3339), dropped)
	}
	_, _ = q.out.Write(line) // There is nowhere else to say that this failed.
}
