package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// ballast is never touched, so it takes no memory. The collector counts it, and so leaves small heaps alone.
// It is in pieces, since the runtime clears the whole of an allocation that overlaps a page that was used before.
var ballast [][]byte

// The heap may grow by smallHeapPercent between collections, and once largeHeap bytes are live, by largeHeapPercent.
const (
	smallHeapPercent = 50
	largeHeapPercent = 15
	largeHeap        = 256 << 20
)

// TuneCollector makes the process collect garbage less often than Go's default
// while its heap is small, and more often once it is large, where the default
// would double a load's memory. It yields to $GOGC.
func TuneCollector() {
	if os.Getenv("GOGC") != "" || ballast != nil {
		return
	}
	debug.SetGCPercent(-1)
	for range 48 {
		ballast = append(ballast, make([]byte, 2<<20))
	}
	debug.SetGCPercent(smallHeapPercent)
	tightenOnceLarge()
}

// tightenOnceLarge looks at the heap after each collection, which it learns of by losing an object to it.
func tightenOnceLarge() {
	runtime.AddCleanup(new(*byte), func(struct{}) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		if live[0].Value.Uint64() < largeHeap {
			tightenOnceLarge()
		} else {
			debug.SetGCPercent(largeHeapPercent)
		}
	}, struct{}{})
}

// spareThreads is how many slow queries a server can run before they share threads with the quick ones.
const spareThreads = 14

// tuneForServing trades a little speed for steady memory and steady times. It yields to $GOGC and $GOMAXPROCS.
//
// SQLite computes on Go's threads, of which there is one for each processor, and Go lets a busy one run for 10 ms at each
// of a request's steps. With spare threads the system decides, which prefers one that has just woken.
func tuneForServing() {
	if ballast != nil {
		debug.SetGCPercent(largeHeapPercent)
	}
	if os.Getenv("GOMAXPROCS") == "" {
		runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + spareThreads)
	}
}
