// Package taxon holds taxon constraints, and the taxonomy by which they are judged.
//
// A constraint keeps a term to some taxa, or from them. Constraints come from an
// ontology's axioms or from tables, and the taxonomy from any number of files,
// among them the whole of NCBI's. The package knows nothing of the hierarchy of
// terms: its caller finds the constraints that a term inherits.
//
// A constraint is broken only where the taxonomy shows it. Two taxa exclude each
// other if they have a common ancestor and neither is within the other. Where
// the taxonomy lacks a taxon, or does not join it to the other, the [Verdict] says so.
package taxon

import (
	"fmt"
	"strconv"
	"strings"
)

// ID is a taxon of NCBI by its number, or, below zero, one of GO's unions of taxa. Zero is none.
type ID int32

// unionPrefixes are the spellings in OBO files, in tables and in IRIs, and the IRI that OBO gives to that of the tables.
var unionPrefixes = []string{"NCBITaxon_Union:", "NCBITaxon:Union_", "NCBITaxon_Union_", "NCBITaxon#_Union_"}

var taxonPrefixes = []string{"NCBITaxon_", "NCBITaxon:", "taxon:"}

// ParseID reads an id such as taxon:10090, NCBITaxon:10090 or NCBITaxon_Union:0000004, or the IRI of one.
func ParseID(text string) (ID, bool) {
	text = text[strings.LastIndexByte(text, '/')+1:]
	if n, ok := numberAfter(text, taxonPrefixes); ok {
		return n, n > 0
	}
	if n, ok := numberAfter(text, unionPrefixes); ok {
		// Unions are numbered from zero.
		return -n - 1, true
	}
	return 0, false
}

func numberAfter(text string, prefixes []string) (ID, bool) {
	for _, prefix := range prefixes {
		if len(text) <= len(prefix) || !strings.EqualFold(text[:len(prefix)], prefix) {
			continue
		}
		if n, err := strconv.ParseUint(text[len(prefix):], 10, 31); err == nil {
			return ID(n), true
		}
	}
	return 0, false
}

// IsUnion tells a union of taxa from a taxon.
func (id ID) IsUnion() bool { return id < 0 }

// String spells the id as GO's OBO files do.
func (id ID) String() string {
	if id.IsUnion() {
		return fmt.Sprintf("NCBITaxon_Union:%07d", -(id + 1))
	}
	return "NCBITaxon:" + strconv.Itoa(int(id))
}
