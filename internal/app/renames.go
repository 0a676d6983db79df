package app

import (
	"errors"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/owl"
)

// findRenames returns the terms of old that give way to others in next, by the user's OLD=NEW pairs and by the ontology's word.
func (f *ontologyFiles) findRenames(old, next *compiler.Program, pairs []string) (change.Renames, error) {
	chosen := map[compiler.Relation]compiler.Relation{}
	for _, pair := range pairs {
		from, to, err := resolveRename(old, next, pair)
		if err != nil {
			return change.Renames{}, err
		}
		if earlier, repeated := chosen[from]; repeated && earlier != to {
			return change.Renames{}, diag.New(diag.Usage, "--rename gives %s two new terms, %s and %s", old.Name(from), next.Name(earlier), next.Name(to)).Fix("give one of them")
		}
		chosen[from] = to
	}
	var replacements []owl.Replacement
	if f.parsed != nil {
		replacements = f.parsed.Replacements
	}
	return change.FindRenames(old, next, replacements, chosen), nil
}

// resolveRename reads OLD=NEW as a term of the stored Program and one of the next.
func resolveRename(old, next *compiler.Program, pair string) (from, to compiler.Relation, err error) {
	oldName, newName, _ := strings.Cut(pair, "=")
	if iri, rest, found := strings.Cut(pair, ">="); found && strings.HasPrefix(pair, "<") {
		oldName, newName = iri+">", rest
	}
	if oldName == "" || newName == "" {
		return 0, 0, diag.New(diag.Usage, "--rename %q does not name two terms", pair).Fix("write OLD=NEW, as in --rename Woman=Female")
	}
	from, err = notation.Predicate(old, notation.Name(oldName), 0)
	if err != nil {
		return 0, 0, renameFailure(pair, "before", err)
	}
	to, err = notation.Predicate(next, notation.Name(newName), 0)
	if err != nil {
		return 0, 0, renameFailure(pair, "after", err)
	}
	if was, is := old.Predicate(from), next.Predicate(to); was.IsClass() != is.IsClass() {
		return 0, 0, diag.New(diag.Usage, "--rename %s: %s is a %s, and %s is a %s", pair, was.Name, was.Kind(), is.Name, is.Kind()).
			Fix("rename a class to a class, and a property to a property")
	}
	return from, to, nil
}

// renameFailure says of an unknown name in which pair it stands, and in which version of the ontology it was sought.
func renameFailure(pair, when string, err error) error {
	unknown, ok := errors.AsType[*diag.Diagnostic](err)
	if !ok {
		return err
	}
	return diag.New(diag.UnknownName, "--rename %s: %s the migration, %s", pair, when, unknown.Cause).Fix("%s", unknown.Remedy)
}

// listAsObsolete notes each renamed term of annotations in the next Program, so that the lines written with it go to the new term.
func listAsObsolete(old, next *compiler.Program, renames change.Renames) error {
	listed := map[string]int{}
	for i, o := range next.Obsolete {
		listed[o.Name] = i
	}
	next.Obsolete = slices.Clone(next.Obsolete)
	for i := range old.Predicates {
		from := compiler.Positive(i)
		if !old.Predicate(from).Term || !renames.Has(from) {
			continue
		}
		name := annotation.TermName(old, from)
		to, isChosen := renames.Chosen[from]
		if !isChosen {
			to = renames.Stated[from]
		}
		successor := []string{annotation.TermName(next, to)}
		switch place, isListed := listed[name]; {
		case next.Predicate(from).Term && isChosen:
			return diag.New(diag.Usage, "--rename cannot move the annotations of %s, which is still a current term", name).Fix("make it obsolete in the ontology, or leave it out")
		case next.Predicate(from).Term:
		case !isListed:
			next.Obsolete = append(next.Obsolete, compiler.Obsolete{Name: name, ReplacedBy: successor})
		case isChosen:
			next.Obsolete[place].ReplacedBy = successor
		}
	}
	return nil
}
