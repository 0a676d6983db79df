// Package formats opens a file of statements and hands it to the reader of its
// syntax. It is the one place that knows about compression, encodings and
// standard input, so each reader sees only the text.
//
// The syntax is told from the content; a file's name only breaks ties. Every
// failure is a *diag.Diagnostic, except the sink's own error and the context's,
// which are returned as they are. The package keeps no state between calls.
package formats

import (
	"context"
	"io"
	"path/filepath"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/formats/jsonld"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/obographs"
	"github.com/ontodb/ontodb/internal/formats/owl2"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Format is a syntax, by the name that --input-format takes.
type Format string

// The syntaxes that Read understands.
const (
	Turtle     Format = "turtle"
	NTriples   Format = "ntriples"
	RDFXML     Format = "rdfxml"
	OBO        Format = "obo"
	NQuads     Format = "nquads"
	TriG       Format = "trig"
	JSONLD     Format = "jsonld"
	Functional Format = "functional"
	OWLXML     Format = "owlxml"
	Manchester Format = "manchester"
	OBOGraphs  Format = "obographs"
)

// The formats of annotation files, which hold lines for package gaf and no triples.
const (
	GAF  = Format(gaf.GAF)
	GPAD = Format(gaf.GPAD)
	GPI  = Format(gaf.GPI)

	HPOA        = Format(gaf.HPOA)
	Association = Format(gaf.Association)
)

// IsAnnotation reports whether f is one of those.
func (f Format) IsAnnotation() bool {
	return f == GAF || f == GPAD || f == GPI || f == HPOA || f == Association
}

// StdinName stands for standard input in diagnostics.
const StdinName = "<stdin>"

var readers = map[Format]func(io.Reader, rdf.Options, rdf.Sink) error{
	Turtle:     rdf.ReadTurtle,
	NTriples:   rdf.ReadNTriples,
	RDFXML:     rdf.ReadXML,
	OBO:        obo.Read,
	NQuads:     rdf.ReadNQuads,
	TriG:       rdf.ReadTriG,
	JSONLD:     jsonld.Read,
	Functional: owl2.ReadFunctional,
	OWLXML:     owl2.ReadXML,
	Manchester: owl2.ReadManchester,
	OBOGraphs:  obographs.Read,
}

// spellings holds the other names of each format, which are also its usual
// file extensions.
var spellings = map[string]Format{
	"turtle": Turtle, "ttl": Turtle,
	"ntriples": NTriples, "nt": NTriples,
	"rdfxml": RDFXML, "rdf": RDFXML, "xml": RDFXML,
	"nquads": NQuads, "nq": NQuads,
	"trig":       TriG,
	"jsonld":     JSONLD,
	"functional": Functional, "ofn": Functional, "owlfunctional": Functional,
	"owlxml": OWLXML, "owx": OWLXML,
	"manchester": Manchester, "omn": Manchester,
	"obo":       OBO,
	"obographs": OBOGraphs, "obograph": OBOGraphs, "obographsjson": OBOGraphs, "obojson": OBOGraphs,
	"uniprot": UniProt, "uniprotkb": UniProt, "swissprot": UniProt,
	"fasta": FASTA, "fa": FASTA, "faa": FASTA,
	"gaf": GAF, "gpad": GPAD, "gpa": GPAD, "gpi": GPI, "hpoa": HPOA, "association": Association,
	"csv": CSV, "tsv": TSV, "tab": TSV, "xlsx": XLSX, "xlsm": XLSX,
}

// Names lists the formats, for help texts and shell completion.
func Names() []string {
	var names []string
	for _, f := range []Format{Turtle, NTriples, RDFXML, TriG, NQuads, JSONLD, Functional, OWLXML, Manchester, OBO, OBOGraphs, GAF, GPAD, GPI, HPOA, Association, CSV, TSV, XLSX, UniProt, FASTA} {
		names = append(names, string(f))
	}
	return names
}

// ParseFormat accepts a format's name in any case, and common spellings such
// as "ttl" and "RDF/XML". The empty name gives the empty Format, which leaves
// the choice to the content.
func ParseFormat(name string) (Format, error) {
	if name == "" {
		return "", nil
	}
	key := strings.NewReplacer("-", "", "/", "", "_", "").Replace(strings.ToLower(name))
	if f, ok := spellings[key]; ok {
		return f, nil
	}
	return "", diag.New(diag.Usage, "unknown input format %q", name).
		Fix("use one of %s", strings.Join(Names(), ", "))
}

// Options adjust one Open or Read. The zero value is ready to use.
type Options struct {
	// Format, if set, is used instead of looking at the content.
	Format Format
	// Remedy, if set, is that for a file which is empty or in no known format. It is for the files that --input-format does not reach.
	Remedy string
	// Base resolves relative IRIs. The default is the file's own file: IRI, and
	// for standard input the same fixed IRI wherever the command runs.
	Base string
	// Strict refuses every fault of grammar. Otherwise one that has a single meaning gets a warning.
	Strict bool
	// Contexts maps the IRI of a remote JSON-LD context to the file that stands for it.
	Contexts map[string]string
	// Stdin is what the path "-" reads. The default is os.Stdin.
	Stdin io.Reader
	// Prefix, if set, hears of each namespace declaration.
	Prefix func(name, iri string)
	// DeclaredBase, if set, hears of each base that Turtle or TriG declares.
	DeclaredBase func(iri string)
	// Progress, if set, hears of each n bytes taken from the file, before
	// decompression and in every pass. Any goroutine may call it.
	Progress func(n int)
}

// Info describes a file that was read.
type Info struct {
	Format Format
	// Base is the IRI that the read began with, whatever the document set later.
	Base string
	// Digest is the SHA-256 of the uncompressed content, in hexadecimal. It is
	// empty after an error, and after [Input.SkipDigest].
	Digest string
	// Warnings are those of [Input.Warnings].
	Warnings []string
}

// Read sends the triples of the file at path to sink, in document order. The
// path "-" is standard input. Several reads may run at once.
func Read(ctx context.Context, path string, o Options, sink rdf.Sink) (Info, error) {
	in, err := Open(ctx, path, o)
	if err != nil {
		return Info{}, err
	}
	defer in.Close()
	return in.Triples(sink)
}

// settle checks the options and fills in the default base.
func settle(path string, o Options) (Info, error) {
	format, err := ParseFormat(string(o.Format))
	if err != nil {
		return Info{}, err
	}
	info := Info{Format: format, Base: o.Base}
	switch {
	case o.Base != "":
		if err := rdf.CheckIRI(o.Base); err != nil {
			return info, diag.New(diag.Usage, "the base %q cannot be used: %v", o.Base, err).
				Fix("give a full IRI, such as http://example.org/data")
		}
	case path == "-":
		info.Base = "file:///dev/stdin"
	default:
		if info.Base, err = rdf.FileIRI(path); err != nil {
			return info, openError(path, err)
		}
	}
	return info, nil
}

// extension returns the format that path's name suggests, if any.
func extension(path string) Format {
	name := strings.ToLower(PlainName(path))
	return spellings[strings.TrimPrefix(filepath.Ext(name), ".")]
}
