package owl2

// batchSize is the number of entries that the parser hands over at a time.
const batchSize = 512

type entryKind uint8

const (
	axiomEntry entryKind = iota
	// A headerEntry has the ontology's IRIs as its arguments.
	headerEntry
	// A prefixEntry has the prefix as its Op, and the namespace as its Term.
	prefixEntry
)

// entry is one top-level part of a document.
type entry struct {
	kind entryKind
	Node
}

// batch is a run of entries. Its memory is used again once they are mapped.
type batch struct {
	entries []entry
	// arguments holds those of all the entries' constructs.
	arguments []Node
}

// keep returns a copy of args that lasts as long as the batch's entries do.
func (b *batch) keep(args []Node) []Node {
	start := len(b.arguments)
	b.arguments = append(b.arguments, args...)
	return b.arguments[start:len(b.arguments):len(b.arguments)]
}

// handover takes batches from the goroutine that parses to the one that maps, and back.
type handover struct {
	filling     *batch
	full, empty chan *batch
	// stopped is closed when the mapper wants no more.
	stopped chan struct{}
}

func newHandover() *handover {
	const spare = 3
	h := &handover{filling: &batch{}, full: make(chan *batch, spare+1), empty: make(chan *batch, spare+1), stopped: make(chan struct{})}
	for range spare {
		h.empty <- &batch{}
	}
	return h
}

func (h *handover) add(kind entryKind, n Node) {
	h.filling.entries = append(h.filling.entries, entry{kind, n})
}

// sendIfFull is called between entries. It reports whether more are wanted.
func (h *handover) sendIfFull() bool {
	if len(h.filling.entries) < batchSize {
		return true
	}
	h.full <- h.filling
	select {
	case h.filling = <-h.empty:
		h.filling.entries, h.filling.arguments = h.filling.entries[:0], h.filling.arguments[:0]
		return true
	case <-h.stopped:
		h.filling = &batch{}
		return false
	}
}

// finish sends the last batch.
func (h *handover) finish() {
	h.full <- h.filling
	close(h.full)
}

// receive gives take each entry in order, until it fails. It returns only when the parser has finished.
func (h *handover) receive(take func(*entry) error) (err error) {
	for b := range h.full {
		if err != nil {
			continue
		}
		for i := 0; i < len(b.entries) && err == nil; i++ {
			err = take(&b.entries[i])
		}
		if err == nil {
			h.empty <- b
		} else {
			close(h.stopped)
		}
	}
	return err
}
