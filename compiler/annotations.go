package compiler

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/owl"
)

// Profile says how much of an ontology file is compiled.
type Profile string

const (
	// OWL compiles every axiom.
	OWL Profile = "owl"
	// Annotations compiles only the class hierarchy and the followed relations.
	// A gene annotated to a process is not an instance of it: the Gene Ontology
	// declares its three roots disjoint, and most genes are annotated to all three.
	Annotations Profile = "annotations"
)

// Obsolete is a deprecated class. Names are as in "GO:0005634".
type Obsolete struct {
	Name       string   `json:"name"`
	ReplacedBy []string `json:"replaced_by,omitempty"`
	AltIDs     []string `json:"alt_ids,omitempty"`
}

// IsA is the [Rule.Via] of a subclass axiom.
const IsA = "is_a"

const partOf = rdf.OBO + "BFO_0000050"

// chooseProfiles gives the profile Annotations to the Gene Ontology, and to each file whose terms annotations use.
func (c *compilation) chooseProfiles(o *owl.Ontology) {
	classes, fromGO, annotated := make([]int, len(o.Documents)), make([]int, len(o.Documents)), make([]bool, len(o.Documents))
	for _, e := range o.Entities {
		if e.Kind != owl.Class || len(o.Documents) == 0 {
			continue
		}
		d := c.documents[e.At.File]
		classes[d]++
		if strings.HasPrefix(e.IRI, rdf.OBO+"GO_") {
			fromGO[d]++
		}
		if len(c.Options.Annotated) > 0 && !annotated[d] {
			annotated[d] = c.Options.Annotated[c.Names.TermID(e.IRI)] || slices.ContainsFunc(e.AltIDs, func(id string) bool { return c.Options.Annotated[id] })
		}
	}
	for i, d := range o.Documents {
		profile := OWL
		if annotated[i] || 2*fromGO[i] > classes[i] || d.IRI == rdf.OBO+"go.owl" || strings.HasPrefix(d.IRI, rdf.OBO+"go/") {
			profile = Annotations
		}
		c.Documents[i].Profile = cmp.Or(c.Options.Profile, profile)
		if d.Rules {
			c.Documents[i].Profile = OWL
		}
	}
}

func (c *compilation) profileAt(at owl.Position) Profile {
	if len(c.Documents) == 0 {
		return OWL
	}
	return c.Documents[c.documents[at.File]].Profile
}

func (c *compilation) chooseFollowed(entities []owl.Entity) error {
	c.followed, c.shorthands = map[string]string{}, map[string]string{}
	if !slices.ContainsFunc(c.Documents, func(d Document) bool { return d.Profile == Annotations }) {
		if len(c.Options.Follow) > 0 {
			return diag.New(diag.Usage, "--follow applies only to the profile annotations").Fix("add --profile annotations")
		}
		return nil
	}
	wanted := c.Options.Follow
	if len(wanted) == 0 {
		wanted = []string{"part_of"}
	}
	found := map[string]bool{"none": true, IsA: true}
	var known []string
	for _, e := range entities {
		if e.Kind != owl.ObjectProperty {
			continue
		}
		_, local := split(e.IRI)
		name := cmp.Or(e.Shorthand, strings.ReplaceAll(e.Label, " ", "_"), local)
		if e.IRI == partOf {
			name = "part_of"
		}
		c.shorthands[e.IRI], known = name, append(known, name)
		for _, want := range wanted {
			if slices.Contains([]string{name, local, e.Label, e.IRI, c.Names.Shorten(e.IRI)}, want) {
				c.followed[e.IRI], found[want], c.Followed = name, true, append(c.Followed, name)
			}
		}
	}
	slices.Sort(c.Followed)
	c.Followed = slices.Compact(c.Followed)
	for _, want := range c.Options.Follow {
		if !found[want] && want != "part_of" {
			slices.Sort(known)
			return diag.New(diag.UnknownName, "the ontology has no relation %q to follow", want).Fix("name one of: %s", strings.Join(append(known, "none"), ", "))
		}
	}
	return nil
}

// describeTerm fills in what annotations need to know of an entity, and reports whether they can use it.
func (c *compilation) describeTerm(p *Predicate, e owl.Entity) bool {
	switch {
	case e.Kind != owl.Class:
	case e.Deprecated:
		gone := Obsolete{Name: c.Names.TermID(e.IRI), AltIDs: e.AltIDs}
		for _, iri := range e.ReplacedBy {
			gone.ReplacedBy = append(gone.ReplacedBy, c.Names.TermID(iri))
		}
		c.Obsolete = append(c.Obsolete, gone)
	default:
		p.Term, p.Namespace = true, e.Namespace
	}
	return p.Term
}
