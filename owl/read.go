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
	// Format names the syntax of every file: "turtle", "ntriples", "rdfxml" or
	// "obo". If it is empty, each file's is told from its content.
	Format string
	// Stdin is what the path "-" reads. The default is os.Stdin.
	Stdin io.Reader
}

// Read returns what the files say together. They may be gzipped. Imports are
// listed and not followed.
//
// It takes OWL 2, OWL 1 and plain RDFS. A term may be declared in any of the
// files, or in none, and then its use tells what it is. Only a file that cannot
// be read or parsed is an error: a malformed expression is [Unreadable], and a
// statement without a form in this model is an axiom of kind [Other].
//
// The same files in the same order give the same result. Axioms may share the
// slices inside their expressions, so treat those as read-only.
func Read(ctx context.Context, paths []string, o Options) (*Ontology, error) {
	format, err := formats.ParseFormat(o.Format)
	if err != nil {
		return nil, err
	}
	g := newGraph()
	for _, path := range paths {
		if err := g.load(ctx, path, formats.Options{Format: format, Stdin: o.Stdin}); err != nil {
			return nil, err
		}
	}
	g.index()

	r := &reader{graph: g, built: map[nodeID]built{}, stated: map[statement]bool{}}
	// Each pass relies on what those before it have found the nodes to be.
	passes := []func(triple){r.declaration, r.axiom, r.annotationValue, r.assertion, r.description}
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
	return &Ontology{Documents: r.documents(), Entities: r.entities(), Axioms: r.sortedAxioms()}, nil
}

// reader maps a graph to the model, after "OWL 2 Mapping to RDF Graphs",
// section 3, but without its demand that every term be declared.
type reader struct {
	*graph
	// current is the triple that new axioms and entities take their position from.
	current triple

	mentions []mention
	heirs    []inheritance
	built    map[nodeID]built
	depth    int
	stated   map[statement]bool
	axioms   []placedAxiom
}

type placedAxiom struct {
	file, line, order int32
	axiom             *Axiom
}

// statement identifies a triple by value, which literal nodes are not.
type statement struct {
	subject, predicate, object nodeID
	text                       string
	form                       int32
}

// add records the axiom of the current triple, unless the same triple has
// already given one.
func (r *reader) add(a Axiom) {
	t := r.current
	key := statement{subject: t.subject, predicate: t.predicate, object: t.object}
	if n := &r.nodes[t.object]; n.is(literal) {
		key.object, key.text, key.form = none, n.text, n.form
	}
	if !r.stated[key] {
		r.stated[key] = true
		r.append(a)
	}
}

func (r *reader) append(a Axiom) {
	if reason := objection(&a); reason != "" {
		a = Axiom{Kind: Other, Text: shorten(a.Format(shortName)), Reason: reason}
	}
	t := r.current
	a.At = r.position(t)
	r.axioms = append(r.axioms, placedAxiom{t.file, t.line, int32(len(r.axioms)), &a})
}

func (r *reader) sortedAxioms() []Axiom {
	slices.SortFunc(r.axioms, func(a, b placedAxiom) int {
		return cmp.Or(cmp.Compare(a.file, b.file), cmp.Compare(a.line, b.line), cmp.Compare(a.order, b.order))
	})
	axioms := make([]Axiom, len(r.axioms))
	for i, placed := range r.axioms {
		axioms[i] = *placed.axiom
	}
	return axioms
}
