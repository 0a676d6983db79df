package taxon

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Kind tells whether a constraint keeps a term to its taxa, or from them.
type Kind string

// The kinds of constraint, under the names of their relations.
const (
	Only  Kind = "only_in_taxon"
	Never Kind = "never_in_taxon"
)

// Constraint says in which taxa a term, and all below it, can occur.
type Constraint struct {
	// Term is an id as annotations write it.
	Term string
	Kind Kind
	// Taxa has several only for a union that has no id.
	Taxa []ID
	File string
	Line int
}

// Catalog is the constraints and the taxonomy that some files state together. The zero value is empty.
type Catalog struct {
	// Constraints has each once, at its first place, however many forms state it.
	Constraints []Constraint
	Taxonomy    Taxonomy
	// Warnings say what reading has left out or guessed at, each with its position.
	Warnings []string

	stated map[constraintKey]bool
	// labels holds the names that tables give to taxa.
	labels map[ID]string
}

type constraintKey struct {
	term string
	kind Kind
	taxa string
}

// Add takes a constraint, unless it is known.
func (c *Catalog) Add(constraint Constraint) {
	constraint.Taxa = slices.Compact(slices.Sorted(slices.Values(constraint.Taxa)))
	key := constraintKey{constraint.Term, constraint.Kind, fmt.Sprint(constraint.Taxa)}
	if c.stated[key] {
		return
	}
	if c.stated == nil {
		c.stated = map[constraintKey]bool{}
	}
	c.stated[key] = true
	c.Constraints = append(c.Constraints, constraint)
}

// Name words some taxa for a message, as in "Bacteria (NCBITaxon:2) or Archaea (NCBITaxon:2157)".
func (c *Catalog) Name(taxa ...ID) string {
	names := make([]string, len(taxa))
	for i, id := range taxa {
		names[i] = id.String()
		if label := cmp.Or(c.Taxonomy.Describe(id).Label, c.labels[id]); label != "" {
			names[i] = label + " (" + names[i] + ")"
		}
	}
	return strings.Join(names, " or ")
}
