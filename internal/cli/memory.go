package cli

import (
	"os"
	"runtime/debug"
)

// ballast is never touched, so it takes no memory. The collector counts it, and so leaves small heaps alone.
// It is in pieces, since the runtime clears the whole of an allocation that overlaps a page that was used before.
var ballast [][]byte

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
	debug.SetGCPercent(50)
}
