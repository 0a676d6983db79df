package formats

import (
	"io"

	"github.com/ontodb/ontodb/internal/formats/fasta"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/formats/uniprot"
)

// The formats of protein records, which are read as triples of ontologies/proteins.ttl.
const (
	UniProt Format = "uniprot"
	FASTA   Format = "fasta"
)

// IsRecords reports whether f is UniProt or FASTA.
func (f Format) IsRecords() bool { return f == UniProt || f == FASTA }

// RecordOptions adjust how protein records are read.
type RecordOptions struct {
	// Prefix makes CURIEs of bare FASTA ids.
	Prefix string
	// Rules add to those that find links in UniProt entries.
	Rules uniprot.Rules
}

func (o RecordOptions) reader(f Format) func(io.Reader, rdf.Options, rdf.Sink) error {
	return func(r io.Reader, common rdf.Options, sink rdf.Sink) error {
		if f == FASTA {
			return fasta.Read(r, common, o.Prefix, sink)
		}
		return uniprot.Read(r, common, o.Rules, sink)
	}
}

func sniffRecords(head []byte) Format {
	switch {
	case uniprot.Detect(head):
		return UniProt
	case fasta.Detect(head):
		return FASTA
	}
	return ""
}
