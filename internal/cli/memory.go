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

// tuneForServing has the collector keep the heap close to what is live, since a server holds its memory for long. It yields to $GOGC.
func tuneForServing() {
	if ballast != nil {
		// The room for garbage grows with the ballast too.
		clear(ballast[len(ballast)/3:])
		debug.SetGCPercent(largeHeapPercent)
	}
}
