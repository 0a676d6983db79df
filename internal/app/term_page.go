package app

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/store"
)

// TermRequest names a class or a property, in any spelling that a fact takes, and says which stretch of its lists to show.
type TermRequest struct {
	Name string
	// Property chooses between a class and a property that share their name.
	Property bool
	Turn     Turn
	Members  MemberRequest
}

// TermPage is all that a database knows of a class or a property.
type TermPage struct {
	*Mention
	IRI string `json:"iri"`
	// SPARQL is how a query spells it.
	SPARQL    string `json:"sparql"`
	Namespace string `json:"namespace,omitempty"`
	Obsolete  bool   `json:"obsolete,omitempty"`
	// ReplacedBy is set only for an obsolete term.
	ReplacedBy  []*Mention `json:"replaced_by,omitempty"`
	Definitions []TermNote `json:"definitions,omitempty"`
	Synonyms    []TermNote `json:"synonyms,omitempty"`
	Notes       []TermNote `json:"notes,omitempty"`
	// Lineage is one path down to the term, which ends it. It starts at a root unless LineageIsCut.
	// Each step has its edge to the one before, and that of the last is the first of Parents.
	Lineage      []Relative     `json:"lineage,omitempty"`
	LineageIsCut bool           `json:"lineage_is_cut,omitempty"`
	Parents      []Relative     `json:"parents,omitempty"`
	Children     Part[Relative] `json:"children"`
	Ancestors    Part[*Mention] `json:"ancestors"`
	// Axioms begin with the term, and Uses have it elsewhere.
	Axioms Part[TermAxiom] `json:"axioms"`
	Uses   Part[TermAxiom] `json:"uses"`
	// Members is nil for a term that the database has left out, such as an obsolete one.
	Members  *MemberList `json:"members,omitempty"`
	Warnings []string    `json:"warnings,omitempty"`
	// Incomplete says why it may have more members than are inferred.
	Incomplete []string `json:"incomplete,omitempty"`
}

// TermNote is an annotation of a term. Term is set if its value names one.
type TermNote struct {
	Property string   `json:"property"`
	Value    string   `json:"value"`
	Lang     string   `json:"lang,omitempty"`
	Term     *Mention `json:"term,omitempty"`
}

// Relative is a parent or a child.
type Relative struct {
	*Mention
	// Via is "is_a" or a followed relation, or empty for a plain subclass or subproperty. Inferred says that no axiom states the edge.
	Via      string `json:"via,omitempty"`
	Inferred bool   `json:"inferred,omitempty"`
	Children int    `json:"children"`
	// Facts is counted only for children and roots.
	Facts *int `json:"facts,omitempty"`
}

// IsEmpty reports whether its facts were counted, and there are none.
func (r Relative) IsEmpty() bool { return r.Facts != nil && *r.Facts == 0 }

// Enforcement says how much of an axiom a database holds to.
type Enforcement string

// The degrees of enforcement.
const (
	Enforced       Enforcement = "enforced"
	PartlyEnforced Enforcement = "partly enforced"
	NotEnforced    Enforcement = "not enforced"
)

// TermAxiom is an axiom, and whether it is enforced. Reason says why it is not.
type TermAxiom struct {
	LinkedAxiom
	Enforcement Enforcement `json:"enforcement"`
	Reason      string      `json:"reason,omitempty"`
}

// Term returns the page of a class or a property.
func (p *Pages) Term(ctx context.Context, request TermRequest) (page *TermPage, err error) {
	err = p.read(ctx, func(v visit) error {
		page = v.leftOutTerm(request.Name)
		if page != nil {
			return nil
		}
		r, err := v.findTerm(request)
		if err != nil {
			return err
		}
		q := v.Program.Predicate(r)
		page = &TermPage{Mention: mentionOfPredicate(q), IRI: q.IRI, SPARQL: sparqlName(&v.Program.Names, q.IRI), Namespace: q.Namespace, Incomplete: v.incomplete()}
		v.describe(page, v.Entry(v.Program.Names.Shorten(q.IRI)))
		v.placeInHierarchy(page, r, request.Turn)
		v.listAxioms(page, r, request.Turn)
		page.Members, err = v.members(r, request.Members)
		return err
	})
	return page, err
}

// Children returns a stretch of a term's children.
func (p *Pages) Children(ctx context.Context, request TermRequest) (children Part[Relative], err error) {
	err = p.read(ctx, func(v visit) error {
		r, err := v.findTerm(request)
		if err == nil {
			children = v.counted(partOf("children", v.index.sorted(v.index.children[r/2]), request.Turn))
		}
		return err
	})
	return children, err
}

func (v visit) findTerm(request TermRequest) (compiler.Relation, error) {
	r, isNamed := v.index.named[request.Name]
	switch {
	case isNamed && request.Property && v.Program.Predicate(r).IsClass():
		return notation.Predicate(v.Program, notation.Word{Text: request.Name}, 2)
	case isNamed:
		return r, nil
	}
	return notation.Predicate(v.Program, notation.Name(request.Name), 0)
}

// leftOutTerm returns the page of a term that has no predicate, and nil for any other name.
func (v visit) leftOutTerm(name string) *TermPage {
	names := &v.Program.Names
	stored := notation.Individual(v.Program, notation.Name(name))
	_, isNamed := v.index.named[name]
	_, hasIRI := v.index.byIRI[names.Expand(stored)]
	if isNamed || hasIRI {
		return nil
	}
	entry := v.Entry(stored)
	obsolete := slices.IndexFunc(v.Program.Obsolete, func(o compiler.Obsolete) bool { return o.Name == name || slices.Contains(o.AltIDs, name) })
	if obsolete >= 0 {
		// The name may be a former id.
		name = v.Program.Obsolete[obsolete].Name
		stored = notation.Individual(v.Program, notation.Name(name))
		entry = v.Entry(stored)
	}
	if entry.Kind != glossary.Class && entry.Kind != glossary.Property && obsolete < 0 {
		return nil
	}
	page := &TermPage{Mention: &Mention{Kind: cmp.Or(MentionKind(entry.Kind), ClassMention), Name: cmp.Or(entry.Name, name)}, IRI: names.Expand(stored)}
	page.SPARQL = sparqlName(names, page.IRI)
	v.describe(page, entry)
	if obsolete >= 0 {
		page.Obsolete = true
		for _, heir := range v.Program.Obsolete[obsolete].ReplacedBy {
			page.ReplacedBy = append(page.ReplacedBy, cmp.Or(v.index.mention(heir), &Mention{Kind: ClassMention, Name: heir}))
		}
	}
	return page
}

// describe sorts the annotations of a term into those that have a place of their own, and the rest.
func (v visit) describe(page *TermPage, entry store.Entry) {
	if !v.HasGlossary() {
		page.Warnings = append(page.Warnings, glossary.Lacking+"; for definitions and synonyms, "+glossary.Remedy)
	}
	for _, n := range entry.Notes {
		note := TermNote{Property: n.Name, Value: n.Value, Lang: n.Lang}
		field, isSearched := glossary.FieldOf(n.Term)
		isLabel := isSearched && field == glossary.ByLabel
		switch {
		case isLabel && cmp.Or(page.Label, n.Value) == n.Value:
			page.Label = n.Value
		case n.Name == "deprecated":
			page.Obsolete = n.Value == "true" || n.Value == "1"
		case n.Name == "hasOBONamespace":
			page.Namespace = n.Value
		case n.Name == "id" && n.Value == page.Name:
		case isSearched && field == glossary.ByDefinition && n.Name != "comment":
			page.Definitions = append(page.Definitions, note)
		case isLabel || isSearched && field == glossary.BySynonym:
			page.Synonyms = append(page.Synonyms, note)
		default:
			note.Term = v.index.mention(n.Value)
			page.Notes = append(page.Notes, note)
		}
	}
	// Many ontologies define their terms in comments.
	comment := slices.IndexFunc(page.Notes, func(n TermNote) bool { return n.Property == "comment" })
	if len(page.Definitions) == 0 && comment >= 0 {
		page.Definitions = []TermNote{page.Notes[comment]}
		page.Notes = slices.Delete(page.Notes, comment, comment+1)
	}
}

// longestLineage bounds the path that a page shows.
const longestLineage = 20

func (v visit) placeInHierarchy(page *TermPage, r compiler.Relation, turn Turn) {
	x := v.index
	page.Parents = convertAll(x.sorted(x.parents[r/2]), v.relative)
	page.Children = v.counted(partOf("children", x.sorted(x.children[r/2]), turn))
	above, _ := reachFrom(r, x.parents)
	page.Ancestors = convertPart(partOf("ancestors", above[1:], turn), func(r compiler.Relation) *Mention {
		return mentionOfPredicate(v.Program.Predicate(r))
	})
	isOnPath := map[compiler.Relation]bool{}
	for more := true; more && !page.LineageIsCut; {
		isOnPath[r] = true
		parents := x.sorted(x.parents[r/2])
		taken := slices.IndexFunc(parents, func(e termEdge) bool { return !isOnPath[e.to] })
		edge := termEdge{to: r}
		more = taken >= 0
		if more {
			edge.via, edge.inferred, r = parents[taken].via, parents[taken].inferred, parents[taken].to
		}
		page.Lineage = append(page.Lineage, v.relative(edge))
		page.LineageIsCut = more && len(page.Lineage) == longestLineage
	}
	slices.Reverse(page.Lineage)
}

func (v visit) relative(e termEdge) Relative {
	return Relative{Mention: mentionOfPredicate(v.Program.Predicate(e.to)), Via: e.via, Inferred: e.inferred, Children: len(v.index.children[e.to/2])}
}

// counted returns relatives with the numbers of their facts.
func (v visit) counted(edges Part[termEdge]) Part[Relative] {
	sizes := v.sizesOf(convertAll(edges.Items, func(e termEdge) compiler.Relation { return e.to })...)
	return convertPart(edges, func(e termEdge) Relative {
		relative := v.relative(e)
		relative.Facts = new(sizes[e.to].Facts)
		return relative
	})
}

func (v visit) listAxioms(page *TermPage, r compiler.Relation, turn Turn) {
	var own, uses []int32
	// A class and a property of one name share their axioms.
	for _, origin := range v.index.origins[v.index.named[page.Name]/2] {
		if strings.HasPrefix(v.index.axioms[origin].Text, page.Name+" ") {
			own = append(own, origin)
		} else {
			uses = append(uses, origin)
		}
	}
	slices.SortStableFunc(own, func(a, b int32) int {
		x, y := &v.index.axioms[a], &v.index.axioms[b]
		return cmp.Or(cmp.Compare(x.File, y.File), cmp.Compare(x.Line, y.Line))
	})
	page.Axioms = convertPart(partOf("axioms", own, turn), v.axiom)
	page.Uses = convertPart(partOf("uses", uses, turn), v.axiom)
}

func (v visit) axiom(origin int32) TermAxiom {
	a := TermAxiom{LinkedAxiom: v.index.linked(v.index.axioms[origin]), Enforcement: Enforced}
	omission, isOmitted := v.index.omissions[origin]
	switch {
	case isOmitted && omission.Partly:
		a.Enforcement, a.Reason = PartlyEnforced, omission.Reason
	case isOmitted:
		a.Enforcement, a.Reason = NotEnforced, omission.Reason
	}
	return a
}
