package geneset

import (
	"context"
	"errors"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// IsSubsetting reports whether a property puts a term in a subset.
func IsSubsetting(property string) bool { return lastPart(property) == "inSubset" }

// lastPart returns what an IRI or a stored name ends in, such as goslim_generic.
func lastPart(iri string) string { return iri[strings.LastIndexAny(iri, "#/:")+1:] }

// Subset returns the ids of the current terms in one of an ontology's subsets, given its notes on them all.
func (f *TermFinder) Subset(name string, notes []Note) (*List, error) {
	var ids, others []string
	for _, note := range notes {
		switch subset := lastPart(note.Value); {
		case !f.isCurrent(note.Term):
		case subset == name:
			ids = append(ids, note.Term)
		case !slices.Contains(others, subset):
			others = append(others, subset)
		}
	}
	slices.Sort(ids)
	slices.Sort(others)
	const giveFile = "give a slim's own file, or a file with a term on each line"
	switch {
	case len(ids) > 0:
		return NewList(ids), nil
	case len(others) == 0:
		return nil, diag.New(diag.UnknownName, "%q is not a file, and the ontology has no subsets", name).Fix(giveFile)
	}
	return nil, diag.New(diag.UnknownName, "%q is neither a file nor a subset of the ontology", name).Fix("name one of %s; or %s", strings.Join(others, ", "), giveFile)
}

// ReadSubset reads the terms of a slim from a file, or from stdin for "-". That is an ontology in any syntax, or a list as [ReadList] takes it.
func ReadSubset(ctx context.Context, path string, stdin io.Reader) (*List, error) {
	text, err := readText(ctx, path, stdin)
	if err != nil {
		return nil, err
	}
	list, err := parseList(path, text)
	if err != nil {
		return nil, err
	}
	// A list may give a label after each id, as in "GO:0005634 ! nucleus".
	allIDs := true
	for i, entry := range list.Entries {
		first, _, _ := strings.Cut(entry.Name, " ")
		if oboID.MatchString(first) && !strings.HasPrefix(first, "<") {
			list.Entries[i].Name = first
		} else {
			allIDs = false
		}
	}
	if allIDs {
		return list, nil
	}
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		// A pipe cannot be read again.
		path = "-"
	}
	in, err := formats.Open(ctx, path, formats.Options{Stdin: strings.NewReader(text)})
	if err != nil {
		// It is in no syntax of ontologies.
		return list, ctx.Err()
	}
	defer in.Close()
	if in.Format().IsTable() || in.Format().IsAnnotation() {
		return list, nil
	}
	return classesIn(in)
}

// classesIn lists the current classes that an ontology describes. If it labels any, those without a label are only mentioned.
func classesIn(in *formats.Input) (*List, error) {
	var classes []string
	labelled, deprecated := map[string]bool{}, map[string]bool{}
	_, err := in.Triples(func(t rdf.Triple) error {
		switch {
		case t.Subject.Kind != rdf.IRI:
		case t.Predicate == rdf.RDF+"type" && t.Object.Value == rdf.OWL+"Class":
			classes = append(classes, strings.Clone(t.Subject.Value))
		case t.Predicate == rdf.RDFS+"label":
			labelled[strings.Clone(t.Subject.Value)] = true
		case t.Predicate == rdf.OWL+"deprecated" && t.Object.Value == "true":
			deprecated[strings.Clone(t.Subject.Value)] = true
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	hasLabels := slices.ContainsFunc(classes, func(iri string) bool { return labelled[iri] })
	list := &List{File: in.Name()}
	for _, iri := range classes {
		if !deprecated[iri] && (labelled[iri] || !hasLabels) {
			list.Entries = append(list.Entries, Entry{Name: new(compiler.Names).TermID(iri)})
		}
	}
	return list, nil
}

// FindAll returns the terms of a list. It warns of each name that stands for no one current term, and fails if none does.
func (f *TermFinder) FindAll(list *List) (terms []annotation.TermIndex, warnings []string, err error) {
	for _, entry := range list.Entries {
		t, err := f.Find(entry.Name)
		problem, isDiagnostic := errors.AsType[*diag.Diagnostic](err)
		switch {
		case err == nil:
			terms = append(terms, t)
		case isDiagnostic && problem.Code == diag.UnknownName:
			warnings = append(warnings, diag.At(diag.Pos{File: list.File, Line: entry.Line}, problem.Code, "left out of the slim: %s", problem.Cause).Error())
		default:
			return nil, nil, err
		}
	}
	if len(terms) == 0 {
		return nil, nil, diag.At(diag.Pos{File: list.File}, diag.UnknownName, "the slim has no current term of the ontology").
			Fix("give a slim of this ontology, or a file with an id or a label on each line")
	}
	return terms, warnings, nil
}
