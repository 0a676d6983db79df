package serve

import (
	"os"
	"runtime"
	"sync"
)

// spareThreads gives the process more threads than processors while any request is slow. It yields to $GOMAXPROCS.
//
// SQLite computes on Go's threads, and Go lets a busy one run for 10 ms at each step of another request. With threads
// to spare the system decides instead, and it prefers one that has just woken. At other times waking them only costs.
type spareThreads struct {
	mutex sync.Mutex
	slow  int
	// usual is the number of threads to go back to. It is 0 while there are no spare ones.
	usual int
}

// threads is one for the process, as its threads are.
var threads spareThreads

// countSlow notes that a request has become slow, or with -1, that such a one has ended.
func (t *spareThreads) countSlow(change int) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.slow += change
	switch {
	case t.slow > 0 && t.usual == 0 && os.Getenv("GOMAXPROCS") == "":
		t.usual = runtime.GOMAXPROCS(0)
		runtime.GOMAXPROCS(t.usual + DefaultMaxRequests/2)
	case t.slow <= 0 && t.usual > 0:
		runtime.GOMAXPROCS(t.usual)
		t.usual = 0
	}
}
