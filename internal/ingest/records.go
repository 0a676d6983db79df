package ingest

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/protein"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/formats/uniprot"
	"github.com/ontodb/ontodb/internal/store"
)

// RecordMapping says how protein records are read. A database stores it by the
// names of its fields, so none of those may change.
type RecordMapping struct {
	Prefix string `json:"fasta_prefix,omitempty"`
	// LinkRules is the text of a file of rules.
	LinkRules string `json:"link_rules,omitempty"`
}

// ReadRecords reads a UniProt or FASTA file for a source, which remembers what the given mapping leaves out.
func ReadRecords(in *formats.Input, p *compiler.Program, given RecordMapping, source string, stored []store.File) (*Document, error) {
	var kept, m RecordMapping
	// A source may hold files of other formats, whose mappings say nothing of this one.
	field := map[formats.Format]string{formats.FASTA: `{"fasta_prefix"`, formats.UniProt: `{"link_rules"`}[in.Format()]
	alike := slices.DeleteFunc(slices.Clone(stored), func(f store.File) bool { return !strings.HasPrefix(f.Mapping, field) })
	earlier := remembered(alike, source, in.Name())
	if earlier != "" && json.Unmarshal([]byte(earlier), &kept) != nil {
		return nil, diag.New(diag.Schema, "the stored mapping of the source %s is damaged", source).Fix("load under another --source")
	}
	if in.Format() == formats.FASTA {
		m.Prefix = cmp.Or(given.Prefix, kept.Prefix)
	} else {
		m.LinkRules = cmp.Or(given.LinkRules, kept.LinkRules)
	}
	rules, err := uniprot.ParseRules(m.LinkRules, "the link rules of "+source)
	if err != nil {
		return nil, err
	}
	in.Records = formats.RecordOptions{Prefix: m.Prefix, Rules: rules}
	d, err := ReadDocument(in, false)
	if err != nil {
		return nil, err
	}
	if m != (RecordMapping{}) {
		// Strings always have an encoding.
		text, _ := json.Marshal(m)
		d.mapping, d.remapped = string(text), earlier != "" && earlier != string(text)
	}
	d.respell(&p.Names)
	return d, nil
}

// respell makes each individual's stored name the CURIE that its record gave it,
// as in a table or an annotation file, whatever IRI the ontology has for the prefix.
func (d *Document) respell(names *compiler.Names) {
	individual := make([]bool, len(d.terms))
	for _, t := range d.triples {
		individual[t.subject] = true
		if _, class := d.use(t); !class && d.terms[t.object].Kind == rdf.IRI {
			individual[t.object] = true
		}
	}
	for i, is := range individual {
		if !is {
			continue
		}
		if name, ok := protein.Name(d.terms[i].Value); ok {
			d.terms[i].Value = names.Expand(name)
		}
	}
}

// HasProteins reports whether p has the terms that protein records are read as.
func HasProteins(p *compiler.Program) bool {
	p.ReadAll()
	return slices.ContainsFunc(p.Predicates, func(q compiler.Predicate) bool { return q.IRI == protein.Term("Entry") })
}
