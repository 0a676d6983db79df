package reason

// Stopper is a [Source] that can ask the engines over it to stop.
type Stopper interface {
	// Stopped reports whether nobody waits for the results any more. The source must then fail the work itself.
	Stopped() bool
}

// StopWhen has the engine cut its searches short once stopped says so. All
// results are then incomplete, and the caller must discard them.
func (e *Engine) StopWhen(stopped func() bool) { e.stopped = stopped }

// Stopped reports whether the engine has been asked to stop.
func (e *Engine) Stopped() bool { return e.stopped != nil && e.stopped() }

// stopOf returns the test of a source that is a [Stopper], and else nil.
func stopOf(source Source) func() bool {
	switch s := source.(type) {
	case Stopper:
		return s.Stopped
	case *Memo:
		return stopOf(s.Source)
	}
	return nil
}
