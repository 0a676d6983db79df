// Package uniprot reads UniProtKB flat files, old and new, as statements of
// ontologies/proteins.ttl. It holds one entry at a time.
//
// Go code reads what an entry says of itself. Which links leave it is decided by
// [Rules], which are data. Dates and version numbers are not read, so an entry
// that is otherwise unchanged gives the same statements in the next release.
package uniprot

import (
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/protein"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

var opening = regexp.MustCompile(`^(?:[#;!/*-][^\r\n]*\s+)*(?:ID\s+\S+\s[^\r\n]*\d\s+AA\.\s*(?:[\r\n]|$)|ID   \S[^\r\n]*[\r\n]+AC   )`)

// Detect reports whether a text begins as a flat file does, after any comments.
func Detect(head []byte) bool { return opening.Match(head) }

// element is a part of an entry with its lines joined: all of one code, or one
// comment, cross-reference or feature, whose kind is then as in "CC DISEASE", "DR MIM" or "FT VARIANT".
type element struct {
	kind, text string
	line       int
}

type reader struct {
	*protein.Lines
	out   *protein.Record
	rules Rules

	elements []element
	// open gathers the text of the last element, whose lines have the code openCode.
	open     []byte
	openCode string
	residues []byte

	sawStray, sawEntry bool
}

// Read sends the statements of each entry to sink. The extra rules apply after the built-in ones.
func Read(r io.Reader, o rdf.Options, extra Rules, sink rdf.Sink) error {
	u := reader{Lines: protein.NewLines(r, o.File), out: protein.NewRecord(sink), rules: builtin().With(extra)}
	u.Repairs = o.Repairs
	for u.Next() {
		if err := u.take(); err != nil {
			return err
		}
	}
	switch {
	case u.Err() != nil:
		return u.Err()
	case u.sawStray && !u.sawEntry:
		return u.Fault(1, "the file has no entry").Fix("give a UniProtKB flat file, as .dat or .txt")
	case len(u.elements) == 0:
		return nil
	case u.allowMissingEnd():
		return u.finish()
	}
	return u.Fault(u.Number, "the file ends inside the entry that begins on line %d", u.elements[0].line).
		Fix("download it again: every entry ends with a line //")
}

func isCode(line string) bool {
	upper := func(c byte) bool { return 'A' <= c && c <= 'Z' }
	return len(line) >= 2 && upper(line[0]) && upper(line[1]) && (len(line) == 2 || line[2] == ' ' || line[2] == '\t')
}

// isPartOfRecord reports whether a line outside any entry has a code, or residues, or is a header of FASTA.
func isPartOfRecord(line string) bool {
	return isCode(line) || strings.HasPrefix(line, "     ") || strings.HasPrefix(line, ">")
}

func (u *reader) take() (err error) {
	line := u.Text
	switch id := isCode(line) && line[:2] == "ID"; {
	case len(u.elements) == 0 && !isPartOfRecord(line) && u.Allow(rdf.StrayLine):
		u.sawStray = true
		return nil
	case len(u.elements) == 0 && !id:
		return u.Fault(u.Number, "an entry begins with an ID line, not with %.20q", line).Fix("give a UniProtKB flat file, as .dat or .txt")
	case len(u.elements) > 0 && id && u.allowMissingEnd():
		if err := u.finish(); err != nil {
			return err
		}
		return u.take()
	case len(u.elements) > 0 && id:
		return u.Fault(u.Number, "the entry that begins on line %d has no end", u.elements[0].line).Fix("end it with a line //, or download the file again")
	case id && strings.HasSuffix(line, " BP."):
		return u.Fault(u.Number, "this is an EMBL nucleotide entry, not a UniProtKB one").Fix("convert it to FASTA")
	case line == "//":
		return u.finish()
	case u.openCode == "SQ":
		u.residues, err = u.AppendResidues(u.residues)
		return err
	case strings.HasPrefix(line, "**"):
		// A curator's note.
		return nil
	case !isCode(line) && u.IsRemark() && u.Allow(rdf.StrayLine):
		return nil
	case !isCode(line):
		return u.Fault(u.Number, "the line does not begin with a code of two capitals: %.20q", line).Fix("undo any wrapping of lines, or download the file again")
	}
	u.gather(line[:2], line[2:])
	return nil
}

// featureIndent is less than the indent of any line that continues a feature.
const featureIndent = "      "

func (u *reader) gather(code, rest string) {
	text := strings.TrimSpace(rest)
	switch {
	case code == "CC" && strings.HasPrefix(text, "-!-"):
		topic, body, _ := strings.Cut(text[3:], ":")
		u.begin(code, topic, body)
	case code == "CC" && strings.HasPrefix(text, "-----"):
		u.begin(code, "", "")
	case code == "DR":
		database, body, _ := strings.Cut(text, ";")
		u.begin(code, database, body)
	case code == "FT" && !strings.HasPrefix(rest, featureIndent):
		key, body, _ := strings.Cut(text, " ")
		u.begin(code, key, body)
	case code != u.openCode:
		u.begin(code, "", text)
	default:
		// A line may break after the hyphen within a word.
		if n := len(u.open); n > 0 && (n < 2 || u.open[n-1] != '-' || u.open[n-2] == ' ' || u.open[n-2] == '.') {
			u.open = append(u.open, ' ')
		}
		u.open = append(u.open, text...)
	}
}

func (u *reader) begin(code, topic, text string) {
	u.closeElement()
	u.elements = append(u.elements, element{kind: strings.TrimSpace(code + " " + strings.TrimSpace(topic)), line: u.Number})
	u.open, u.openCode = append(u.open[:0], strings.TrimSpace(text)...), code
}

func (u *reader) closeElement() {
	if n := len(u.elements); n > 0 {
		u.elements[n-1].text = string(u.open)
	}
}

func (u *reader) first(kind string) element {
	for _, e := range u.elements {
		if e.kind == kind {
			return e
		}
	}
	return element{}
}

var statedLength = regexp.MustCompile(`(\d+) AA`)

const missingEnd rdf.Repair = "the entry %s is whole but for its line //, so check that no entry after it was lost"

// allowMissingEnd lets an entry pass without its last line, if its sequence has the stated length.
func (u *reader) allowMissingEnd() bool {
	u.closeElement()
	m := statedLength.FindStringSubmatch(u.first("SQ").text)
	mnemonic, _, _ := strings.Cut(u.elements[0].text, " ")
	return m != nil && m[1] == strconv.Itoa(len(u.residues)) && u.Repairs.Allow(missingEnd, u.elements[0].line, mnemonic)
}

func (u *reader) finish() error {
	u.sawEntry = true
	u.closeElement()
	start, sequence := u.elements[0].line, u.first("SQ")
	accessions := strings.Fields(strings.ReplaceAll(u.first("AC").text, ";", " "))
	if len(accessions) == 0 {
		return u.Fault(start, "the entry has no accession").Fix("give it an AC line")
	}
	if len(u.residues) == 0 {
		return u.Fault(start, "the entry %s has no sequence", accessions[0]).Fix("give it an SQ line, then its residues")
	}
	if m := statedLength.FindStringSubmatch(sequence.text); m != nil && m[1] != strconv.Itoa(len(u.residues)) {
		return u.Fault(sequence.line, "the sequence of %s has %d residues, and this line says %s", accessions[0], len(u.residues), m[1]).
			Fix("download the file again, or correct the length")
	}
	e := entry{Record: u.out, name: "UniProtKB:" + accessions[0], rules: u.rules}
	e.state(u.elements)
	e.Line = sequence.line
	e.Describes(e.name, u.residues)
	u.elements, u.residues, u.openCode = u.elements[:0], u.residues[:0], ""
	return e.End()
}
