package obo

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Outline is the terms of a plain document and the edges between them.
type Outline struct {
	// Terms are in the order of the file, and so are Edges.
	Terms     []Term
	Edges     []Edge
	Relations []Relation
	// Index finds each of Terms by its id.
	Index map[string]int32
	// MentionsTaxa says that a taxon of NCBI is a term, or the value of a term's property.
	MentionsTaxa bool
	// Version is as [Version] words it.
	Version string
}

// Term is a Term frame.
type Term struct {
	ID, Name, Namespace string
	Obsolete            bool
	AltIDs, ReplacedBy  []string
	Subsets, Consider   []string
}

// Edge is an is_a clause, whose Relation is empty, or a relationship clause,
// or an intersection_of clause that says what none of those does.
// Child and Parent index [Outline.Terms].
type Edge struct {
	Child, Parent int32
	Relation      string
	Line          int
}

// Relation is a Typedef by which a term can be related to some instance of another.
type Relation struct{ ID, IRI, Name string }

// ErrNotPlain says that a document needs [Read].
var ErrNotPlain = errors.New("the OBO document needs the full translation")

// ReadOutline is several times as quick as [Read], for the documents whose
// hierarchy can be taken as written: each term has one frame and an id such as
// GO:0005634, each relation a Typedef with an unprefixed id, and no edge is
// qualified or implied by equivalent_to or union_of. Any other, and any with a fault, gives
// [ErrNotPlain]. The syntax of definitions, synonyms and xrefs is not checked.
func ReadOutline(r io.Reader) (*Outline, error) {
	o := &outliner{
		Outline: Outline{Index: map[string]int32{}},
		document: document{
			frame:     frame{kind: headerFrame},
			relations: map[string]*relation{},
		},
	}
	o.onTerm, o.out.sink = o.term, o.noteVersion
	lines := newLineReader(r, "")
	lines.skip = func(line []byte) bool { return o.frame.kind == termFrame && isProse(line) }
	for !o.unusual && !o.refersOut && lines.next() {
		o.unusual = o.line(lines.text, lines.number) != nil || o.unusual
	}
	if o.unusual || lines.err != nil || o.closeFrame() != nil {
		return nil, ErrNotPlain
	}
	o.finish()
	if o.unusual || o.refersOut {
		return nil, ErrNotPlain
	}
	outline := o.Outline
	outline.Version = Version(o.versionIRI, o.versionInfo)
	return &outline, nil
}

func isProse(line []byte) bool {
	name, _, _ := bytes.Cut(line, []byte(":"))
	switch string(name) {
	case "def", "synonym", "xref", "comment", "created_by", "creation_date":
		return line[len(line)-1] != '\\'
	}
	return false
}

type outliner struct {
	document
	Outline
	// parents holds the id of each edge's parent, and mentioned the other ids that must be terms.
	parents, mentioned []string
	unusual            bool

	versionIRI, versionInfo string
}

// noteVersion takes the triples of the header, which are the only ones made.
func (o *outliner) noteVersion(t rdf.Triple) error {
	switch t.Predicate {
	case rdf.OWL + "versionIRI":
		o.versionIRI = t.Object.Value
	case rdf.OWL + "versionInfo":
		o.versionInfo = cmp.Or(o.versionInfo, t.Object.Value)
	}
	return nil
}

func (o *outliner) term(f *frame) {
	index := int32(len(o.Terms))
	o.Index[f.id] = index
	if f.kind != termFrame || len(o.Index) == len(o.Terms) || !o.isPlainID(f.id) {
		o.unusual = true
		return
	}
	t := Term{ID: f.id}
	firstEdge := len(o.Edges)
	o.MentionsTaxa = o.MentionsTaxa || strings.HasPrefix(f.id, "NCBITaxon")
	var definition []*clause
	for i := range f.clauses {
		switch c := &f.clauses[i]; c.tag.role {
		case roleIsA, roleRelationship:
			o.edge(index, c)
		case roleIntersection:
			definition = append(definition, c)
		case roleDisjoint:
			o.mentioned = append(o.mentioned, c.value)
		case roleAnnotation, roleID:
			o.describe(&t, c)
		default:
			o.unusual = true
		}
	}
	o.unusual = o.unusual || len(definition) == 1
	for _, c := range definition {
		o.edge(index, c)
		// The definition is one axiom, at its first line.
		o.Edges[len(o.Edges)-1].Line = definition[0].line
		o.dropRepeatedEdge(firstEdge)
	}
	t.Namespace = cmp.Or(t.Namespace, o.defaultNamespace)
	o.Terms = append(grown(o.Terms), t)
}

func (o *outliner) edge(child int32, c *clause) {
	e := Edge{Child: child, Line: c.line}
	if len(c.relations) > 0 {
		e.Relation = c.relations[0]
	}
	c.restricts, c.general = true, true
	for _, q := range c.qualifiers {
		o.unusual = o.unusual || !c.annotates(q)
	}
	o.Edges, o.parents = append(grown(o.Edges), e), append(grown(o.parents), c.value)
}

// dropRepeatedEdge drops the last edge if one from index first on says the same.
func (o *outliner) dropRepeatedEdge(first int) {
	last := len(o.Edges) - 1
	for i := first; i < last; i++ {
		if o.Edges[i].Relation == o.Edges[last].Relation && o.parents[i] == o.parents[last] {
			o.Edges, o.parents = o.Edges[:last], o.parents[:last]
			return
		}
	}
}

func (o *outliner) describe(t *Term, c *clause) {
	switch c.tag.iri {
	case label:
		t.Name = cmp.Or(t.Name, c.value)
	case Namespace:
		t.Namespace = cmp.Or(t.Namespace, c.value)
	case AltID:
		t.AltIDs = append(t.AltIDs, c.value)
	case ReplacedBy:
		if !slices.Contains(t.ReplacedBy, c.value) {
			t.ReplacedBy = append(t.ReplacedBy, c.value)
		}
	case InOwl + "inSubset":
		t.Subsets = append(t.Subsets, c.value)
	case InOwl + "consider":
		t.Consider = append(t.Consider, c.value)
	case rdf.OWL + "deprecated":
		t.Obsolete = t.Obsolete || c.isTrue()
	case "":
		o.MentionsTaxa = o.MentionsTaxa || strings.Contains(c.value, "NCBITaxon")
		// A property_value can state anything that a tag can.
		switch iri := o.ids.iri(c.relations[0]); iri {
		case label, Namespace, AltID, ReplacedBy, subClassOf, rdfType:
			o.unusual = true
		default:
			o.unusual = o.unusual || strings.HasPrefix(iri, rdf.OWL)
		}
	}
}

// isPlainID tells whether an id comes back as it is from its IRI.
func (o *outliner) isPlainID(id string) bool {
	prefix, local, _ := strings.Cut(id, ":")
	within := func(s string, first, last rune) bool {
		return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r < first || r > last })
	}
	return within(local, '0', '9') && within(prefix[:min(1, len(prefix))], 'A', 'Z') &&
		within(strings.ToUpper(prefix), 'A', 'Z') && o.ids.declared[prefix] == ""
}

func (o *outliner) finish() {
	iris, usable := map[string]bool{}, map[string]bool{"": true}
	for _, r := range o.typedefs {
		o.resolve(r)
		o.unusual = o.unusual || iris[r.iri]
		iris[r.iri] = true
		if o.propertyClass(r) != rdf.OWL+"ObjectProperty" {
			continue
		}
		plain := Relation{ID: r.id, IRI: r.iri}
		for i := range r.clauses {
			if c := &r.clauses[i]; c.tag.role == roleDomainOrRange {
				o.mentioned = append(o.mentioned, c.value)
			} else if c.tag.iri == label {
				plain.Name = cmp.Or(plain.Name, c.value)
			}
		}
		o.unusual = o.unusual || !isUnprefixed(r.id)
		usable[r.id] = !r.has(isClassLevel)
		o.Relations = append(o.Relations, plain)
	}
	for i := range o.Edges {
		e := &o.Edges[i]
		parent, known := o.Index[o.parents[i]]
		e.Parent, o.unusual = parent, o.unusual || !known || !usable[e.Relation]
	}
	for _, id := range o.mentioned {
		if _, known := o.Index[id]; !known {
			o.unusual = true
		}
	}
}

// grown doubles a full slice, where append would copy a large one for each further quarter.
func grown[T Term | Edge | string](s []T) []T {
	if len(s) == cap(s) {
		return slices.Grow(s, len(s))
	}
	return s
}
