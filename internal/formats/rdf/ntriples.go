package rdf

import (
	"errors"
	"io"
)

// ReadNTriples sends the triples of a document to a sink.
func ReadNTriples(io.Reader, Options, Sink) error { return errors.ErrUnsupported }
