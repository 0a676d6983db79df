// Package glossary holds what an ontology says of its terms, in the shape in which a database stores it, and finds terms by their words.
//
// No rule reads any of it, so it stays out of the Program. A triple is a [Link] if it is a part of an axiom and leads to
// another node, and otherwise a [Note]. What the catalog's predicates and parents already say is not repeated.
package glossary

import (
	"cmp"
	"encoding/binary"
	"hash/fnv"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

// The tables that hold a glossary.
const (
	EntryTable = "ontodb_entry"
	FormTable  = "ontodb_form"
	NoteTable  = "ontodb_entry_note"
	LinkTable  = "ontodb_entry_link"
	WordTable  = "ontodb_word"
)

// Setting is the row of ontodb_meta that a database has if it has a glossary. Its value is [Glossary.Predicates].
const Setting = "glossary"

// Lacking says what a database without a glossary lacks, and Remedy how it gets that.
const (
	Lacking = "of what its ontology says of terms, this database has only their names, their parents and one label each"
	Remedy  = "run ontodb migrate with the ontology's files"
)

// Kind says what an entry is.
type Kind string

// The kinds of entry. Other is a blank node, or a node that is only mentioned. An Individual is found by a search, and has no entry.
const (
	Other      Kind = ""
	Class      Kind = "class"
	Property   Kind = "property"
	Ontology   Kind = "ontology"
	Individual Kind = "individual"
)

// Glossary is the entries of an ontology.
type Glossary struct {
	Entries []Entry
	Forms   []Form
	// words is nil until [Glossary.Words] has made them.
	words []Word
	// Predicates counts those of the Program. Any later one was declared by data, and has no entry.
	Predicates int
	// HasIndividuals says that the ontology's files state facts.
	HasIndividuals bool
}

// Entry is a node, and all that is said of it.
type Entry struct {
	// Term is its IRI, stored as an individual's is. Name is as in ontodb_term, and empty for the kind Other.
	Term, Name string
	Kind       Kind
	Notes      []Note
	Links      []Link
	// Digest changes with anything else in the entry.
	Digest int64
}

// Form is a property, with the datatype and the language of its values. The datatype is empty for a node.
type Form struct {
	Term, Name, Datatype, Lang string
	// Links says that it is the form of links, and not of notes.
	Links bool
}

// Note is an annotation, or a literal in an axiom. Form indexes [Glossary.Forms].
type Note struct {
	Form  int32
	Value string
}

// Link is a triple of an axiom. Object indexes [Glossary.Entries].
type Link struct{ Form, Object int32 }

// IsStructural reports whether a property is one of those in which RDF, RDFS and OWL write axioms.
func IsStructural(iri string) bool {
	builtin := strings.HasPrefix(iri, rdf.OWL) || strings.HasPrefix(iri, rdf.RDFS) || strings.HasPrefix(iri, rdf.RDF)
	return builtin && !owl.IsBuiltinAnnotation(iri) && iri != rdf.OWL+"versionIRI" && iri != rdf.OWL+"imports"
}

// formKey is a form as a description spells it.
type formKey struct{ property, datatype, lang string }

type builder struct {
	Glossary
	program *compiler.Program
	// entries finds an entry by its IRI. The first ones are those of predicates, whose indexes are in predicates.
	entries    map[string]int32
	predicates []int
	forms      map[formKey]int32
	// shortNames holds the property that has each name.
	shortNames map[string]string
}

// Build makes the glossary of a Program, from the entities and the descriptions of its ontology.
func Build(p *compiler.Program, entities []owl.Entity, descriptions []owl.Description) *Glossary {
	b := &builder{program: p, entries: make(map[string]int32, len(entities)), forms: map[formKey]int32{}, shortNames: map[string]string{}}
	b.Predicates = len(p.Predicates)
	b.addTerms(entities)
	var subject string
	var entry int32
	for i := range descriptions {
		d := &descriptions[i]
		if d.Subject != subject {
			subject, entry = d.Subject, b.entry(d.Subject)
		}
		b.add(entry, d)
	}
	for i := range b.Entries {
		b.finish(&b.Entries[i])
	}
	return &b.Glossary
}

// addTerms makes the entries of the predicates, and of the terms that the Program has left out, such as obsolete ones.
func (b *builder) addTerms(entities []owl.Entity) {
	for i := range b.program.Predicates {
		q := &b.program.Predicates[i]
		if _, punned := b.entries[q.IRI]; !q.Hidden && !punned {
			n := b.entry(q.IRI)
			b.Entries[n].Name, b.Entries[n].Kind = q.Name, Kind(q.Kind())
			b.predicates = append(b.predicates, i)
		}
	}
	for i := range entities {
		n := b.entry(entities[i].IRI)
		if e := &b.Entries[n]; e.Kind == Other {
			e.Name, e.Kind = e.Term, Property
			if entities[i].Kind == owl.Class {
				e.Kind = Class
			}
		}
	}
}

func (b *builder) entry(iri string) int32 {
	n, known := b.entries[iri]
	if !known {
		n = int32(len(b.Entries))
		b.entries[iri], b.Entries = n, append(b.Entries, Entry{Term: b.program.Names.Shorten(iri)})
	}
	return n
}

func (b *builder) isPredicate(entry int32) bool { return int(entry) < len(b.predicates) }

func (b *builder) add(subject int32, d *owl.Description) {
	form := b.form(formKey{d.Property, d.Value.Datatype, d.Value.Lang})
	if !b.Forms[form].Links {
		text := d.Value.Text
		switch b.Forms[form].Datatype {
		case "":
			text = b.program.Names.Shorten(text)
		case literal.String:
		default:
			text, _, _ = literal.Stored(text, d.Value.Datatype, d.Value.Lang)
		}
		b.Entries[subject].Notes = append(b.Entries[subject].Notes, Note{form, text})
		return
	}
	object := b.entry(d.Value.Text)
	e := &b.Entries[subject]
	switch d.Property {
	case rdf.RDFS + "subClassOf", rdf.RDFS + "subPropertyOf":
		if b.isPredicate(subject) && b.isPredicate(object) {
			return
		}
	case rdf.RDF + "type":
		if b.isPredicate(subject) && isDeclaration(d.Value.Text, &b.program.Predicates[b.predicates[subject]]) {
			return
		}
		if d.Value.Text == rdf.OWL+"Ontology" && e.Kind == Other {
			e.Name, e.Kind = d.Subject, Ontology
		}
	}
	e.Links = append(e.Links, Link{form, object})
}

// isDeclaration reports whether a predicate's row says that it is in a built-in class.
func isDeclaration(class string, q *compiler.Predicate) bool {
	switch class {
	case rdf.OWL + "Class", rdf.RDFS + "Class":
		return q.IsClass()
	case rdf.RDF + "Property":
		return !q.IsClass()
	case rdf.OWL + "ObjectProperty":
		return q.Objects == compiler.Individuals
	case rdf.OWL + "DatatypeProperty":
		return q.Objects == compiler.Literals || q.Objects == compiler.Integers || q.Objects == compiler.Numbers
	}
	return false
}

func (b *builder) form(key formKey) int32 {
	n, known := b.forms[key]
	if known {
		return n
	}
	f := Form{Term: b.program.Names.Shorten(key.property), Name: b.propertyName(key.property)}
	if key.datatype == "" {
		f.Links = IsStructural(key.property)
	} else {
		_, f.Datatype, f.Lang = literal.Stored("", key.datatype, key.lang)
	}
	// Two spellings of a language are one form.
	n = -1
	if key.lang != "" {
		n = int32(slices.Index(b.Forms, f))
	}
	if n < 0 {
		n, b.Forms = int32(len(b.Forms)), append(b.Forms, f)
	}
	b.forms[key] = n
	return n
}

// propertyName is the name of a predicate, an OBO id, or else the IRI's last part unless another property has that.
func (b *builder) propertyName(iri string) string {
	if n, known := b.entries[iri]; known && b.isPredicate(n) {
		b.shortNames[b.Entries[n].Name] = iri
		return b.Entries[n].Name
	}
	local := iri[strings.LastIndexAny(iri, "#/:")+1:]
	if strings.HasPrefix(iri, rdf.OBO) && !strings.Contains(iri, "#") || local == "" || cmp.Or(b.shortNames[local], iri) != iri {
		return b.program.Names.Shorten(iri)
	}
	b.shortNames[local] = iri
	return local
}

// finish drops what is said twice, and takes a digest that does not depend on the order of the file.
func (b *builder) finish(e *Entry) {
	slices.SortFunc(e.Notes, func(x, y Note) int { return cmp.Or(cmp.Compare(x.Form, y.Form), cmp.Compare(x.Value, y.Value)) })
	slices.SortFunc(e.Links, func(x, y Link) int { return cmp.Or(cmp.Compare(x.Form, y.Form), cmp.Compare(x.Object, y.Object)) })
	e.Notes, e.Links = slices.Compact(e.Notes), slices.Compact(e.Links)
	var text []byte
	add := func(parts ...string) {
		text = text[:0]
		for _, part := range parts {
			text = append(binary.AppendUvarint(text, uint64(len(part))), part...)
		}
		h := fnv.New64a()
		_, _ = h.Write(text) // A hash takes all that it is given.
		// Without the shift, the changes of two last letters could cancel out in the sum.
		sum := h.Sum64()
		e.Digest += int64((sum ^ sum>>32) * 0x9e3779b97f4a7c15 >> 16)
	}
	add(e.Name, string(e.Kind))
	for _, n := range e.Notes {
		f := &b.Forms[n.Form]
		add(f.Term, f.Name, f.Datatype, f.Lang, n.Value)
	}
	for _, l := range e.Links {
		add(b.Forms[l.Form].Term, b.Forms[l.Form].Name, b.Entries[l.Object].Term)
	}
}
