package rdf

import (
	"errors"
	"io"
)

// ReadTurtle sends the triples of a document to a sink.
func ReadTurtle(io.Reader, Options, Sink) error { return errors.ErrUnsupported }
