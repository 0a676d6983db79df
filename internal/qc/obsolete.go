package qc

import (
	"context"
	"regexp"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

// The rules about terms that are not current. They hold for any ontology.
func init() {
	register(Check{
		Rule: "GORULE:0000020", Title: "No term is obsolete or merged, in any column", Severity: proof.SeverityError,
		Unplaced: true, Start: startObsolete,
	})
	register(Check{
		Rule: "unknown-term", Title: "The ontology has each line's term", Severity: proof.SeverityError,
		Unplaced: true, Start: startUnknown,
	})
}

type obsoleteTerms struct {
	terms    *annotation.Index
	ontology *annotation.Hierarchy
	obsolete map[string]*annotation.ObsoleteTerm
}

func startObsolete(_ context.Context, s *Setting) (Pass, error) {
	c := obsoleteTerms{terms: s.NewIndex(), ontology: s.Ontology.Hierarchy, obsolete: s.remarks().Obsolete}
	return Pass{Line: c.check}, nil
}

func (c obsoleteTerms) check(l *Line, out *Findings) {
	switch {
	case l.WrittenTerm != "":
		c.checkID(l, out, "", l.termColumn(), l.WrittenTerm)
	case l.Index == annotation.NoTerm:
		c.checkID(l, out, "", 0, l.Term)
	}
	// Only ids of the term's own ontology are looked up.
	prefix := l.Term[:strings.IndexByte(l.Term, ':')+1]
	if strings.Contains(l.With, prefix) {
		for id := range items(l.With) {
			c.checkID(l, out, "with/from", l.layout().with, id)
		}
	}
	if strings.Contains(l.Extension, prefix) {
		for item := range items(l.Extension) {
			_, id, _ := splitExtension(item)
			c.checkID(l, out, "the extension", l.layout().extension, id)
		}
	}
}

// checkID looks at an id in a place, which is empty for the line's own term.
func (c obsoleteTerms) checkID(l *Line, out *Findings, place string, column int, id string) {
	t := c.terms.Find(id)
	if t != annotation.NoTerm && c.terms.Term(t).ID == id || c.ontology.IsUnknown(id) || c.ontology.IsLogical(id) {
		return
	}
	retired, subject := c.obsolete[id], id
	if retired != nil {
		subject = named(proof.Term{ID: id, Label: strings.TrimPrefix(retired.Label, "obsolete ")})
	}
	if place != "" {
		subject += ", in " + place + ","
	}
	if t == annotation.NoTerm {
		message, remedy := c.withoutReplacement(retired)
		out.AddAbout(l, place+id, subject+message, remedy)
		return
	}
	current := c.terms.Term(t)
	message := subject + " was merged into " + named(current)
	if retired != nil {
		message = subject + " is obsolete, and replaced by " + named(current)
	}
	f := out.AddAbout(l, place+id, message, "write "+current.ID)
	atMost(f, proof.SeverityWarning)
	switch isOwnReplacement := retired != nil && place == ""; {
	case isOwnReplacement && l.Negated:
		f.Remedy = "write " + current.ID + " if the NOT holds for all of it: a replacement may be broader"
	case isOwnReplacement && changesAspect(l, c.terms.Aspect(t)):
		f.Remedy = "write " + current.ID + ", and change the relation and the aspect to fit it"
	default:
		f.Repair = repair(column, strings.Clone(id), current.ID)
	}
}

func (c obsoleteTerms) withoutReplacement(retired *annotation.ObsoleteTerm) (message, remedy string) {
	const choose = "choose the term that the evidence shows, or remove the line"
	switch {
	case retired != nil && len(retired.ReplacedBy) > 0:
		return " is obsolete, and replaced by " + c.list(retired.ReplacedBy) + c.considering(retired), choose
	case retired != nil && len(retired.Consider) > 0:
		return " is obsolete" + c.considering(retired), choose
	default:
		return " is obsolete, and has no replacement", "annotate a current term, or remove the line"
	}
}

func (c obsoleteTerms) considering(retired *annotation.ObsoleteTerm) string {
	if len(retired.Consider) == 0 {
		return ""
	}
	return "; consider " + c.list(retired.Consider)
}

func (c obsoleteTerms) list(ids []string) string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = id
		if t := c.terms.Find(id); t != annotation.NoTerm {
			names[i] = named(c.terms.Term(t))
		}
	}
	return strings.Join(names, " or ")
}

// changesAspect tells whether the line was written for a term of another aspect.
func changesAspect(l *Line, aspect string) bool {
	written := aspectOfRelation(l.Relation)
	if written == "" {
		written = l.Aspect
	}
	return aspect != "" && written != "" && written != aspect
}

var releaseDay = regexp.MustCompile(`\d{4}-\d\d-\d\d`)

// startUnknown only warns if the ontology is older than the file, since the term may then be a new one.
func startUnknown(_ context.Context, s *Setting) (Pass, error) {
	release := ""
	for _, file := range s.NewIndex().Files() {
		release = max(release, releaseDay.FindString(file.Version))
	}
	// newer is the latest file in which a date is after the release.
	newer, isNewer := "", map[string]bool{}
	return Pass{
		Line: func(l *Line, out *Findings) {
			if latest := max(l.Generated, l.Date); l.File != newer && release != "" && latest > release && yearsBefore(latest, 0) != "" {
				newer, isNewer[l.File] = l.File, true
			}
			switch {
			case l.Index != annotation.NoTerm:
			case s.Ontology.IsLogical(l.Term):
				out.Add(l, l.Term+" is a class of a file with the profile owl, and no term to annotate to", "give the ontology of the terms alone")
			case s.Ontology.IsUnknown(l.Term):
				out.Add(l, l.Term+" is not in the ontology", "correct the id, or give the whole and current ontology; the rules about terms passed over this line")
			}
		},
		Finish: func(out *Findings) {
			older := ", whose release " + release + " is older than the annotations"
			for i := range out.List {
				if f := &out.List[i]; isNewer[f.File] && s.Ontology.IsUnknown(f.Term) {
					f.Message, f.Suspect = f.Message+older, "terms are not in the ontology"+older
					atMost(f, proof.SeverityWarning)
				}
			}
		},
	}, nil
}
