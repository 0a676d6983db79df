package annotation

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/glossary"
)

// Remarks are what an ontology says of its terms for the sake of curators.
type Remarks struct {
	// Subsets has the ids of each subset's terms, by the subset's name.
	Subsets map[string][]string
	// Obsolete is by id. A merged id is not in it.
	Obsolete map[string]*ObsoleteTerm
}

// ObsoleteTerm is a term that may not be used any more.
type ObsoleteTerm struct {
	Label                string
	ReplacedBy, Consider []string
}

// Remarks returns those of the ontology. A database has them in its glossary, and with a nil one only the replacements are known.
func (s *Source) Remarks(stored *glossary.Glossary) *Remarks {
	r := &Remarks{Subsets: map[string][]string{}, Obsolete: map[string]*ObsoleteTerm{}}
	if s.outline != nil {
		r.addOutline(s.outline)
		return r
	}
	names := s.Program.Names
	for _, o := range s.Program.Obsolete {
		r.Obsolete[o.Name] = &ObsoleteTerm{ReplacedBy: o.ReplacedBy}
	}
	// An OWL file states a merged id as a deprecated class too.
	for i := range s.terms {
		for _, merged := range s.Program.Predicate(s.terms[i].class).AltIDs {
			delete(r.Obsolete, merged)
		}
	}
	if s.Parsed != nil {
		for _, e := range s.Parsed.Entities {
			if e.Deprecated {
				r.add(names.TermID(e.IRI), rdf.RDFS+"label", e.Label)
			}
		}
		for _, d := range s.Parsed.Descriptions {
			if strings.HasPrefix(d.Property, obo.InOwl) {
				r.add(names.TermID(d.Subject), d.Property, d.Value.Text)
			}
		}
	}
	if stored != nil {
		for _, e := range stored.Entries {
			for _, note := range e.Notes {
				r.add(e.Term, stored.Forms[note.Form].Term, note.Value)
			}
		}
	}
	return r
}

func (r *Remarks) addOutline(outline *obo.Outline) {
	for i := range outline.Terms {
		t := &outline.Terms[i]
		for _, subset := range t.Subsets {
			r.Subsets[subset] = append(r.Subsets[subset], t.ID)
		}
		if t.Obsolete {
			r.Obsolete[t.ID] = &ObsoleteTerm{Label: t.Name, ReplacedBy: t.ReplacedBy, Consider: t.Consider}
		}
	}
}

// add takes a triple whose property and value may be IRIs, whole or shortened.
func (r *Remarks) add(id, property, value string) {
	retired := r.Obsolete[id]
	switch name := localName(property); {
	case name == "inSubset":
		r.Subsets[localName(value)] = append(r.Subsets[localName(value)], id)
	case retired == nil:
	case name == "label":
		retired.Label = value
	case name == "consider":
		if local, isIRI := strings.CutPrefix(value, rdf.OBO); isIRI {
			value = strings.Replace(local, "_", ":", 1)
		}
		if !slices.Contains(retired.Consider, value) {
			retired.Consider = append(retired.Consider, value)
		}
	}
}

func localName(iri string) string { return iri[strings.LastIndexAny(iri, "#/:")+1:] }
