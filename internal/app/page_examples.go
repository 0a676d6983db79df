package app

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Examples are things to try, made from a database's own terms and individuals.
type Examples struct {
	Names   []*Mention `json:"names,omitempty"`
	Queries []Example  `json:"queries,omitempty"`
	Facts   []Example  `json:"facts,omitempty"`
}

// Example is a query, or facts with one on each line.
type Example struct {
	Title string `json:"title"`
	Text  string `json:"text"`
}

// plainLocalName matches the names that SPARQL takes after a prefix without an escape.
var plainLocalName = regexp.MustCompile(`^([A-Za-z][A-Za-z0-9_-]*:)?[A-Za-z0-9_]([A-Za-z0-9_.:-]*[A-Za-z0-9_-])?$`)

// sparqlName spells an IRI as shortly as a query without declarations may. It is empty for a blank node, which no query can name.
func sparqlName(names *compiler.Names, iri string) string {
	name := names.Shorten(iri)
	prefix, local, hasPrefix := strings.Cut(name, ":")
	switch {
	case prefix == "_" && hasPrefix:
		return ""
	case !plainLocalName.MatchString(name):
	case !hasPrefix:
		return ":" + name
	case slices.Contains(names.Prefixes, compiler.Prefix{Name: prefix, IRI: strings.TrimSuffix(iri, local)}):
		return name
	case prefix != strings.ToLower(prefix) && strings.HasPrefix(iri, rdf.OBO):
		return name
	}
	return "<" + iri + ">"
}

// exampleCandidates bounds the terms that are tried for facts.
const exampleCandidates = 200

// exampleFact finds an asserted fact at or below some roots. It prefers one whose term has a parent and children, and so shows inference.
func (v visit) exampleFact(roots []termEdge) (row reason.Row, found bool) {
	var candidates []compiler.Relation
	for _, root := range roots {
		if len(candidates) < exampleCandidates {
			below, _ := reachFrom(root.to, v.index.children)
			candidates = append(candidates, below...)
		}
	}
	candidates = candidates[:min(exampleCandidates, len(candidates))]
	kin := func(r compiler.Relation) int {
		return 2*min(1, len(v.index.parents[r/2])) + min(1, len(v.index.children[r/2]))
	}
	slices.SortStableFunc(candidates, func(a, b compiler.Relation) int { return kin(b) - kin(a) })
	for _, r := range candidates {
		rows, _ := v.FactsFrom(r, store.Cursor{}, true, 1)
		if len(rows) > 0 && !strings.HasPrefix(v.Terms.Value(rows[0].Subject).Text, "_:") {
			return rows[0], true
		}
	}
	return reason.Row{}, false
}

// Examples returns things to try.
func (p *Pages) Examples(ctx context.Context) (examples Examples, err error) {
	err = p.read(ctx, func(v visit) error {
		examples = v.examples()
		return nil
	})
	return examples, err
}

func (v visit) examples() Examples {
	// An error fails the snapshot.
	examples, _ := v.pages.examples.get(v.revision, func() (Examples, error) {
		examples := v.makeExamples()
		return examples, v.Browser.Err()
	})
	return examples
}

func (v visit) makeExamples() (e Examples) {
	member, hasMember := v.exampleFact(v.index.topClasses)
	switch {
	case hasMember:
		v.addClassExamples(&e, member.Relation)
		v.addMemberExamples(&e, member)
	case len(v.index.topClasses) > 0:
		v.addClassExamples(&e, v.index.topClasses[0].to)
	}
	pair, hasPair := v.exampleFact(v.index.topProperties)
	if hasPair {
		property := v.Program.Predicate(pair.Relation)
		e.Names = append(e.Names, mentionOfPredicate(property))
		e.addQuery("Pairs of "+mentionOfPredicate(property).Title(), "SELECT ?subject ?object {\n  ?subject %s ?object\n}\nLIMIT 100", sparqlName(&v.Program.Names, property.IRI))
	}
	return e
}

func (e *Examples) addQuery(title, layout, name string) {
	e.Queries = append(e.Queries, Example{title, fmt.Sprintf(layout, name)})
}

func (v visit) addClassExamples(e *Examples, r compiler.Relation) {
	class := mentionOfPredicate(v.Program.Predicate(r))
	e.Names = append(e.Names, class)
	e.Facts = append(e.Facts, Example{"A new member of " + class.Title(), proof.Fact{Predicate: class.Name, Subject: "newcomer"}.String()})
	name := sparqlName(&v.Program.Names, v.Program.Predicate(r).IRI)
	e.addQuery("Members of "+class.Title(), "SELECT ?member {\n  ?member a %s\n}\nLIMIT 100", name)
	if v.Program.Predicate(r).Negatable {
		e.addQuery("Known not to be in "+class.Title(), "SELECT ?outsider {\n  ?outsider a [ owl:complementOf %s ]\n}\nLIMIT 100", name)
	}
	if len(v.index.children[r/2]) == 0 && len(v.index.parents[r/2]) > 0 {
		r = v.index.parents[r/2][0].to
	}
	whole := v.Program.Predicate(r)
	title, name := mentionOfPredicate(whole).Title(), sparqlName(&v.Program.Names, whole.IRI)
	e.addQuery("Classes below "+title, "SELECT ?class {\n  ?class rdfs:subClassOf+ %s\n}\nLIMIT 100", name)
	e.addQuery("Size of each subclass of "+title,
		"SELECT ?class (COUNT(?member) AS ?members) {\n  ?class rdfs:subClassOf %s .\n  ?member a ?class\n}\nGROUP BY ?class\nORDER BY DESC(?members)", name)
}

func (v visit) addMemberExamples(e *Examples, row reason.Row) {
	f := v.labelledFacts([]reason.Row{row})[0]
	e.Names = append(e.Names, f.Subject)
	e.addQuery("All about "+f.Subject.Title(), "SELECT ?property ?value {\n  %s ?property ?value\n}", sparqlName(&v.Program.Names, v.Program.Names.Expand(f.Subject.Name)))
	statement := sparqlName(&v.Program.Names, v.Program.Names.Expand(f.Subject.Name)) + " a " + sparqlName(&v.Program.Names, v.Program.Predicate(row.Relation).IRI)
	e.Facts = append(e.Facts, Example{"Take " + f.Subject.Title() + " out of " + f.Predicate.Title(), "DELETE DATA { " + statement + " }"})
	denied := row.Relation
	if len(v.index.parents[denied/2]) > 0 {
		denied = v.index.parents[denied/2][0].to
	}
	if q := v.Program.Predicate(denied); q.Negatable {
		title := f.Subject.Title() + " is not in " + mentionOfPredicate(q).Title()
		e.Facts = append(e.Facts, Example{title, proof.Fact{Predicate: q.Name, Negated: true, Subject: f.Subject.Name}.String()})
	}
}

// builtinName spells an IRI of RDF, RDFS, OWL or XSD with its usual prefix, and is empty for any other.
func builtinName(iri string) string {
	for prefix, namespace := range map[string]string{"rdf:": rdf.RDF, "rdfs:": rdf.RDFS, "owl:": rdf.OWL, "xsd:": rdf.XSD} {
		if local, found := strings.CutPrefix(iri, namespace); found {
			return prefix + local
		}
	}
	return ""
}
