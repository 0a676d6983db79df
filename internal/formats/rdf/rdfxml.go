package rdf

import (
	"errors"
	"io"
)

// ReadXML sends the triples of a document to a sink.
func ReadXML(io.Reader, Options, Sink) error { return errors.ErrUnsupported }
