// Package fasta reads FASTA files as statements of ontologies/proteins.ttl: each
// record is an Entry that describes a Sequence. It holds one record at a time.
package fasta

import (
	"bytes"
	"io"
	"regexp"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/formats/protein"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

var opening = regexp.MustCompile(`^(?:[;#][^\r\n]*\s+)*>`)

// Detect reports whether a text begins as FASTA does.
func Detect(head []byte) bool { return opening.Match(head) }

// Read sends the statements of each record to sink. A prefix, if given, makes CURIEs of bare ids.
func Read(r io.Reader, o rdf.Options, prefix string, sink rdf.Sink) error {
	f := reader{Lines: protein.NewLines(r, o.File), out: protein.NewRecord(sink), prefix: prefix}
	f.Repairs = o.Repairs
	if prefix != "" && !strings.Contains(prefix, ":") {
		f.prefix += ":"
	}
	sawProse := false
	for f.Next() {
		var err error
		switch text := strings.TrimSpace(f.Text); {
		case text[0] == ';' || text[0] == '#':
		case text[0] == '>':
			err = f.flush()
			f.header, f.headerLine = strings.TrimSpace(text[1:]), f.Number
		case f.headerLine == 0 && isProse(text) && f.Allow(rdf.StrayLine):
			sawProse = true
		case f.headerLine == 0:
			err = f.Fault(f.Number, "this line comes before any header").Fix("begin each record with a line such as >ID description")
		default:
			f.residues, err = f.AppendResidues(f.residues)
		}
		if err != nil {
			return err
		}
	}
	if err := f.Err(); err != nil {
		return err
	}
	if f.headerLine == 0 && sawProse {
		return f.Fault(1, "the file has no header").Fix("begin each record with a line such as >ID description")
	}
	return f.flush()
}

// residueLine matches a line of a sequence: one word, or blocks of one case.
var residueLine = regexp.MustCompile(`^(?:[A-Za-z*-]+|[A-Z*\d\s-]*[A-Z]{10}[A-Z*\d\s-]*|[\d\s]*(?:[a-z]{10}\s*)+[a-z]*[\d\s]*)$`)

// isProse reports whether a line is no part of a record that has lost its header or its '>'.
func isProse(text string) bool { return !residueLine.MatchString(text) && !strings.Contains(text, ">") }

type reader struct {
	*protein.Lines
	out    *protein.Record
	prefix string

	header     string
	headerLine int
	residues   []byte
}

func (f *reader) flush() error {
	if f.headerLine == 0 {
		return nil
	}
	// A final stop is no residue.
	residues := bytes.TrimRight(f.residues, "*")
	f.residues, f.out.Line = f.residues[:0], f.headerLine
	// NCBI joins the headers of identical sequences with ^A.
	for header := range strings.SplitSeq(f.header, "\x01") {
		h := parseHeader(header, f.prefix)
		switch {
		case h.name == "":
			return f.Fault(f.headerLine, "the header has no id").Fix("write one straight after the >")
		case len(residues) == 0:
			return f.Fault(f.headerLine, "%s has no sequence", h.name).Fix("add its residues or remove the header; a file that ends here was cut short")
		}
		f.out.Is(h.name, "Entry")
		f.out.Text(h.name, "mnemonic", h.mnemonic)
		f.describe(h)
		f.out.Describes(h.name, residues)
	}
	return f.out.End()
}

var uniProtField = regexp.MustCompile(` (OS|OX|GN|PE|SV)=`)

// describe states the description, and the fields that UniProt appends to it.
func (f *reader) describe(h header) {
	if !strings.HasPrefix(h.name, "UniProtKB:") {
		f.out.Label(h.name, h.description)
		return
	}
	text := " " + h.description
	values, fields := uniProtField.Split(text, -1), map[string]string{}
	for i, key := range uniProtField.FindAllStringSubmatch(text, -1) {
		fields[key[1]] = strings.TrimSpace(values[i+1])
	}
	f.out.Label(h.name, values[0])
	f.out.Text(h.name, "geneName", fields["GN"])
	if taxon := fields["OX"]; taxon != "" {
		f.out.Link(h.name, "fromOrganism", "NCBITaxon:"+taxon, "Organism")
		f.out.Label("NCBITaxon:"+taxon, fields["OS"])
	}
}

type header struct{ name, mnemonic, description string }

// databases holds the prefix for each tag of NCBI's ids, as in gb|AAA24053.1|.
var databases = map[string]string{
	"sp": "UniProtKB:", "tr": "UniProtKB:", "ref": "RefSeq:", "pdb": "PDB:", "gi": "GI:", "pir": "PIR:", "prf": "PRF:",
	"gb": "GenBank:", "emb": "GenBank:", "dbj": "GenBank:", "tpg": "GenBank:", "tpe": "GenBank:", "tpd": "GenBank:",
}

var (
	curie = regexp.MustCompile(`^[A-Za-z][\w.]*:.`)
	// region is a name with coordinates, which is no CURIE.
	region = regexp.MustCompile(`:c?\d+-\d+`)
	// pdbEntity starts a header of the Protein Data Bank, as in 4HHB_1|Chains A, C|Hemoglobin.
	pdbEntity = regexp.MustCompile(`^(\w+)\|(Chains? .*)`)
)

func parseHeader(text, prefix string) (h header) {
	id := text
	if m := pdbEntity.FindStringSubmatch(text); m != nil {
		id, h.description = m[1], m[2]
	} else if i := strings.IndexFunc(text, unicode.IsSpace); i >= 0 {
		id, h.description = text[:i], strings.TrimSpace(text[i:])
	}
	parts := strings.Split(id, "|")
	if len(parts) > 3 && parts[0] == "gi" && databases[parts[2]] != "" {
		parts = parts[2:]
	}
	parts = append(parts, "", "")
	switch tag, accession, extra := parts[0], parts[1], parts[2]; {
	case id == "":
	case tag == "lcl" && accession != "":
		h.name = prefix + accession
	case tag == "gnl" && accession != "" && extra != "":
		h.name = accession + ":" + extra
	case databases[tag] == "" || accession+extra == "":
		h.name = id
		if !curie.MatchString(id) || region.MatchString(id) {
			h.name = prefix + id
		}
	case accession == "":
		h.name = databases[tag] + extra
	case tag == "pdb" && extra != "":
		h.name = "PDB:" + accession + "_" + extra
	case tag == "sp" || tag == "tr":
		// NCBI adds a version, which is no part of the accession.
		accession, _, _ = strings.Cut(accession, ".")
		h.name, h.mnemonic = databases[tag]+accession, extra
	default:
		h.name = databases[tag] + accession
	}
	return h
}
