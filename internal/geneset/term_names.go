package geneset

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/glossary"
)

// Note is something that an ontology says of a term. Property is an IRI, or a stored name.
type Note struct{ Term, Property, Value string }

// oboID matches an OBO id as people paste it: in any case, with an underscore, or as its IRI.
var oboID = regexp.MustCompile(`^<?(?:https?://\S*[/#]|obo:)?([A-Za-z]+)[:_](\d+)>?$`)

// TermIDs returns the ids that a name may be, the likeliest first.
func TermIDs(name string) []string {
	parts := oboID.FindStringSubmatch(name)
	if parts == nil {
		return []string{name}
	}
	return slices.Compact([]string{name, parts[1] + ":" + parts[2], strings.ToUpper(parts[1]) + ":" + parts[2]})
}

// TermFinder finds terms by id, label or synonym.
type TermFinder struct {
	Hierarchy *annotation.Hierarchy
	Index     *annotation.Index
	// Notes returns at least the labels and synonyms that differ from a name only in case and accents. It is called only if no id or label fits.
	Notes func(name string) ([]Note, error)

	// byLabel finds terms by their folded labels. It is made when it is first needed.
	byLabel map[string][]annotation.TermIndex
}

// Find returns the one term that a name stands for. It tries ids, then labels, then exact
// synonyms, and then other synonyms. Among each, other letter cases count only if nothing has the name exactly.
func (f *TermFinder) Find(name string) (annotation.TermIndex, error) {
	for _, id := range TermIDs(name) {
		if t := f.Index.Find(id); t != annotation.NoTerm {
			return t, nil
		}
		if f.Hierarchy.IsObsolete(id) {
			return 0, diag.New(diag.UnknownName, "%s is obsolete, and has no single replacement", id).Fix("give a current term")
		}
	}
	found := f.labelled(name)
	if len(found) == 0 && !oboID.MatchString(name) {
		notes, err := f.Notes(name)
		if err != nil {
			return 0, err
		}
		found = f.withSynonym(name, notes)
	}
	switch len(found) {
	case 0:
		return 0, diag.New(diag.UnknownName, "no current term has the id, label or synonym %q", name).
			Fix("give an id such as GO:0005634, or a whole label; ontodb search finds terms by some of their words")
	case 1:
		return found[0], nil
	}
	var choices []string
	for _, t := range found {
		term := f.Index.Term(t)
		choices = append(choices, term.ID+" ("+term.Label+")")
	}
	return 0, diag.New(diag.UnknownName, "%q names several terms: %s", name, someOf(choices)).Fix("give the id")
}

func (f *TermFinder) labelled(name string) []annotation.TermIndex {
	if f.byLabel == nil {
		f.byLabel = make(map[string][]annotation.TermIndex, f.Index.Len())
		for t := range annotation.TermIndex(f.Index.Len()) {
			if label := glossary.Fold(f.Index.Term(t).Label); label != "" {
				f.byLabel[label] = append(f.byLabel[label], t)
			}
		}
	}
	alike := f.byLabel[glossary.Fold(name)]
	exact := slices.DeleteFunc(slices.Clone(alike), func(t annotation.TermIndex) bool { return f.Index.Term(t).Label != name })
	if len(exact) > 0 {
		return exact
	}
	return alike
}

func (f *TermFinder) withSynonym(name string, notes []Note) []annotation.TermIndex {
	// The ranks are: an exact synonym, the same in other cases, another synonym, and the same in other cases.
	var ranked [4][]annotation.TermIndex
	folded := glossary.Fold(name)
	for _, note := range notes {
		// What an obsolete term was called does not name its replacement.
		if !f.isCurrent(note.Term) || !IsNaming(note.Property) || glossary.Fold(note.Value) != folded {
			continue
		}
		rank := 0
		if isLooseSynonym(note.Property) {
			rank += 2
		}
		if note.Value != name {
			rank++
		}
		if t := f.Index.Find(note.Term); !slices.Contains(ranked[rank], t) {
			ranked[rank] = append(ranked[rank], t)
		}
	}
	for _, terms := range ranked {
		if len(terms) > 0 {
			return terms
		}
	}
	return nil
}

// isCurrent reports whether an id is a term's own, and not a merged or replaced one.
func (f *TermFinder) isCurrent(id string) bool {
	t := f.Index.Find(id)
	return t != annotation.NoTerm && f.Index.Term(t).ID == id
}

// IsNaming reports whether a property gives labels or synonyms.
func IsNaming(property string) bool {
	field, searched := glossary.FieldOf(property)
	return searched && (field == glossary.ByLabel || field == glossary.BySynonym)
}

func isLooseSynonym(property string) bool {
	return strings.HasSuffix(property, "Synonym") && !strings.HasSuffix(property, "ExactSynonym")
}
