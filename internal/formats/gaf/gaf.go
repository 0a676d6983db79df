// Package gaf reads the annotation files of the Gene Ontology Consortium (GAF
// 1.0 to 2.2, GPAD 1.1, 1.2 and 2.0, GPI 1.0 to 2.0), and writes GAF 2.2. It also
// reads those of the Human Phenotype Ontology, and tables of genes with their terms.
//
// Published files misstate their version, so a line's columns decide how it is
// read, and the header only names a file whose lines say nothing. Every line is
// handed on, comments too, so that a caller can account for all of them. A line
// is malformed only if its gene, term or negation cannot be read, and that
// never ends the read. All versions give the same spellings: evidence codes,
// relation names, "taxon:7955" and "2019-01-12".
//
// A reader holds a few blocks of text, never the file. The strings that it
// gives are valid UTF-8 and stay valid, but each keeps its block in memory:
// clone those that are kept from a small part of a large file.
package gaf

import (
	"io"
	"strings"
)

// Format is a kind of annotation file.
type Format string

// GPI describes the genes of a GPAD file, and the others hold annotations.
// Association is a table of two columns: a gene, and a list of its terms.
const (
	GAF  Format = "gaf"
	GPAD Format = "gpad"
	GPI  Format = "gpi"

	HPOA        Format = "hpoa"
	Association Format = "association"
)

// Record is what a line says. A line of a GPI file sets only Gene, Symbol, Name,
// Synonyms, Type, Taxon, Parent and EncodedBy.
type Record struct {
	// Gene is "DB:ID", or in an Association whatever the table calls it.
	Gene, Symbol, Name, Synonyms, Type string
	// Parent is the entry of which this one is a form, and EncodedBy its gene. Either may be a list.
	Parent, EncodedBy string
	Negated           bool
	// Relation is the qualifier without NOT.
	Relation string
	Term     string
	// Evidence is a code, or with UnmappedECO an ECO id that has none.
	Evidence    string
	UnmappedECO bool

	Reference, With, Aspect string
	// Taxon has an interacting taxon after "|". GPAD gives only that part.
	Taxon                             string
	Date, AssignedBy, Extension, Form string
}

// Line is a line of a file. Record is meaningful unless it is a Comment or has
// a Fault; with a Fault, Negated still tells whether it seems to be a NOT.
type Line struct {
	Number int
	Text   string
	// Comment is set for header, comment and blank lines.
	Comment bool
	// Fault says why the line is malformed.
	Fault string
	// Cells are the first columns as written, without the spaces and quotes around them. The next line overwrites the slice.
	Cells []string
	Record
}

// Read hands each line to sink, which must not keep the pointer. The only
// errors are those of r and of sink. A line that lists several terms is handed on once for each.
func Read(r io.Reader, format Format, sink func(*Line) error) error {
	return (&parser{format: format}).read(r, sink)
}

// Skim is [Read] for a caller that needs only Term, Negated, and the Gene of
// NOT lines. It may leave the other fields empty, and miss a Fault.
func Skim(r io.Reader, format Format, sink func(*Line) error) error {
	return (&parser{format: format, skim: format == GAF || format == GPAD}).read(r, sink)
}

func (p *parser) read(r io.Reader, sink func(*Line) error) error {
	var line Line
	return readBlocks(r, func(block string) error {
		p.quoted, p.joined = strings.IndexByte(block, '"') >= 0, strings.IndexByte(block, '!') >= 0
		for block != "" {
			text := block
			if end := strings.IndexByte(block, '\n'); end >= 0 {
				text, block = block[:end], block[end+1:]
			} else {
				block = ""
			}
			line = Line{Number: line.Number + 1, Text: text}
			p.parse(&line)
			if err := sink(&line); err != nil {
				return err
			}
			for _, line.Term = range p.moreTerms {
				if err := sink(&line); err != nil {
					return err
				}
			}
			p.moreTerms = nil
		}
		return nil
	})
}
