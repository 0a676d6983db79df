package owl

import (
	"cmp"
	"context"
	"io"
	"slices"

	"github.com/ontodb/ontodb/internal/formats"
)

// Options adjust [Read]. The zero value is ready to use.
type Options struct {
	// Format names the syntax of every file that is given, such as "turtle",
	// "functional" or "obo". If it is empty, each file's is told from its content.
	Format string
	// Stdin is what the path "-" reads. The default is os.Stdin.
	Stdin   io.Reader
	Imports Imports
	// Contexts, if set, stand for the remote ones that JSON-LD files name.
	Contexts *Contexts
	// Describe asks for [Ontology.Descriptions], which are most of a large ontology.
	Describe bool
}

// Contexts are local copies of remote JSON-LD contexts.
type Contexts struct {
	// Files maps a context's IRI to the path of its copy.
	Files map[string]string
}

// Read returns what the files say together. They may be compressed. Imports are
// followed only if the options say so.
//
// It takes OWL 2, OWL 1 and plain RDFS. A term may be declared in any of the
// files, or in none, and then its use tells what it is. A fault of grammar that
// has one meaning gets a warning. Only a file that cannot otherwise be read or
// parsed is an error: a malformed expression is [Unreadable], and a statement
// without a form in this model is an axiom of kind [Other].
//
// The same files in the same order give the same result. Axioms may share the
// slices inside their expressions, so treat those as read-only.
func Read(ctx context.Context, paths []string, o Options) (*Ontology, error) {
	format, err := formats.ParseFormat(o.Format)
	if err != nil {
		return nil, err
	}
	var contexts map[string]string
	if o.Contexts != nil {
		contexts = o.Contexts.Files
	}
	g := newGraph()
	g.describes = o.Describe
	for _, path := range paths {
		if err := g.load(ctx, path, formats.Options{Format: format, Stdin: o.Stdin, Contexts: contexts}); err != nil {
			return nil, err
		}
	}
	if o.Imports != ListImports {
		if err := g.loadImports(ctx, o.Imports, contexts); err != nil {
			return nil, err
		}
	}
	g.index()

	r := newReader(g)
	// Each pass relies on what those before it have found the nodes to be.
	passes := []func(triple){r.declaration, r.shape, r.axiom, r.annotationValue, r.assertion, r.description}
	for _, pass := range passes {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, t := range g.triples {
			// A copy of a file would repeat each axiom that has a blank node.
			if !g.files[t.file].isCopy {
				r.current = t
				pass(t)
			}
		}
	}
	ontology := &Ontology{Entities: r.entities(), Axioms: r.sortedAxioms(), Individuals: r.declaredIndividuals(), Replacements: r.replacements(), Warnings: g.warnings}
	if o.Describe {
		ontology.Descriptions = r.descriptions()
	}
	for _, f := range g.files {
		ontology.Documents = append(ontology.Documents, f.Document)
	}
	return ontology, nil
}

// reader maps a graph to the model, after "OWL 2 Mapping to RDF Graphs",
// section 3, but without its demand that every term be declared.
type reader struct {
	*graph
	// current is the triple that new axioms and entities take their position from.
	current triple

	mentions []mention
	heirs    []inheritance
	built    map[nodeID]measuredExpression
	depth    int

	axioms []Axiom
	// places holds the position of each axiom, in a form that sorts quickly.
	places []place
	stated map[[3]nodeID]struct{}
	// literals picks one node for each value, so that stated can compare them.
	literals map[Value]nodeID
}

type place struct{ file, line, index int32 }

func newReader(g *graph) *reader {
	// A large ontology is mostly subclass axioms, and growing into it is slow.
	expected, subClassOf := 0, g.iris[rdfsSubClassOf]
	for _, t := range g.triples {
		if t.predicate == subClassOf {
			expected++
		}
	}
	expected += expected / 4
	return &reader{
		graph:    g,
		built:    map[nodeID]measuredExpression{},
		axioms:   make([]Axiom, 0, expected),
		places:   make([]place, 0, expected),
		stated:   make(map[[3]nodeID]struct{}, expected),
		literals: map[Value]nodeID{},
	}
}

// add records the axiom of the current triple, unless the same triple has
// already given one.
func (r *reader) add(a Axiom) {
	t := r.current
	if r.is(t.object, literal) {
		v := r.value(t.object)
		t.object = cmp.Or(r.literals[v], t.object)
		r.literals[v] = t.object
	}
	key := [3]nodeID{t.subject, t.predicate, t.object}
	if _, repeated := r.stated[key]; !repeated {
		r.stated[key] = struct{}{}
		r.record(a)
	}
}

func (r *reader) record(a Axiom) {
	if reason := objection(&a); reason != "" {
		a = Axiom{Kind: Other, Text: shorten(a.Format(shortName)), Reason: reason}
	}
	a.At = r.position(r.current)
	r.places = append(r.places, place{r.current.file, r.current.line, int32(len(r.axioms))})
	r.axioms = append(r.axioms, a)
}

// sortedAxioms orders the axioms in place, moving each of them once.
func (r *reader) sortedAxioms() []Axiom {
	slices.SortFunc(r.places, func(a, b place) int {
		return cmp.Or(cmp.Compare(a.file, b.file), cmp.Compare(a.line, b.line), cmp.Compare(a.index, b.index))
	})
	for start := range r.places {
		displaced, to := r.axioms[start], start
		for int(r.places[to].index) != start {
			from := int(r.places[to].index)
			r.axioms[to], r.places[to].index = r.axioms[from], int32(to)
			to = from
		}
		r.axioms[to], r.places[to].index = displaced, int32(to)
	}
	return r.axioms
}
