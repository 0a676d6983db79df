package annotation

import (
	"context"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// compileHierarchy is the way to a hierarchy that takes every ontology.
func compileHierarchy(ctx context.Context, paths []string, reading CheckOptions, o compiler.Options) (*Hierarchy, error) {
	ontology, err := owl.Read(ctx, paths, owl.Options{Stdin: reading.Stdin, Imports: reading.Imports, Contexts: reading.Contexts})
	if err != nil {
		return nil, err
	}
	// A hierarchy needs no negative rules, but another file's axioms may be all about negations.
	o.NoNegation = o.NoNegation || len(ontology.Documents) == 1
	program, statements, err := compiler.CompileContext(ctx, ontology, o)
	if err != nil {
		return nil, err
	}
	if needsReasoner(program, statements) {
		return nil, &LogicError{Ontology: ontology, Annotated: o.Annotated}
	}
	if reading.Warn != nil {
		reading.Warn(slices.Concat(ontology.Warnings, ProfileWarnings(ontology, program))...)
	}
	return FromProgram(program), nil
}

// outlineHierarchy is a shortcut past the OWL model and the rules, for a single
// plain OBO file, as the Gene Ontology is published. It gives what
// compileHierarchy would under the profile annotations, but for the terms'
// classes. Whatever it cannot do, reporting errors included, it leaves to that
// function, by returning nil.
func outlineHierarchy(ctx context.Context, paths []string, o compiler.Options) *Hierarchy {
	if len(paths) != 1 || paths[0] == "-" || o.Profile == compiler.OWL || o.Classify {
		return nil
	}
	// Only a regular file can be opened again if this fails.
	if stat, err := os.Stat(paths[0]); err != nil || !stat.Mode().IsRegular() {
		return nil
	}
	in, err := formats.Open(ctx, paths[0], formats.Options{})
	if err != nil {
		return nil
	}
	defer in.Close()
	if in.Format() != formats.OBO {
		return nil
	}
	in.SkipDigest()
	var outline *obo.Outline
	if _, err := in.Text(func(r io.Reader) (err error) {
		outline, err = obo.ReadOutline(r)
		return err
	}); err != nil || len(in.Warnings()) > 0 {
		return nil
	}
	followed, ok := followedIn(ctx, outline, paths[0], o.Follow)
	if !ok {
		return nil
	}
	return fromOutline(outline, paths[0], followed)
}

// followedIn lets the compiler choose among the relations, so that the ways to name one are known in one place.
func followedIn(ctx context.Context, outline *obo.Outline, file string, follow []string) ([]string, bool) {
	ontology := &owl.Ontology{Documents: []owl.Document{{File: file}}}
	for _, r := range outline.Relations {
		if r.IRI == obo.IRI("BFO:0000050") && r.ID != "part_of" || r.ID == compiler.IsA {
			// Its edges would go by another name than the compiler's.
			return nil, false
		}
		ontology.Entities = append(ontology.Entities,
			owl.Entity{IRI: r.IRI, Kind: owl.ObjectProperty, Label: r.Name, Shorthand: r.ID, At: owl.Position{File: file}})
	}
	program, _, err := compiler.CompileContext(ctx, ontology, compiler.Options{Profile: compiler.Annotations, Follow: follow})
	if err != nil {
		return nil, false
	}
	return program.Followed, true
}

func fromOutline(outline *obo.Outline, file string, followed []string) *Hierarchy {
	b := newBuilder(followed, len(outline.Terms))
	b.outline = outline
	b.files = []proof.OntologyFile{{File: file, Profile: string(compiler.Annotations), Version: outline.Version}}
	b.outlinedTaxa = outline.MentionsTaxa
	index := make([]termID, len(outline.Terms))
	for i := range outline.Terms {
		if t := &outline.Terms[i]; t.Obsolete {
			b.retired = append(b.retired, compiler.Obsolete{Name: t.ID, ReplacedBy: t.ReplacedBy, AltIDs: t.AltIDs})
		} else {
			index[i] = b.add(hierarchyTerm{id: t.ID, label: t.Name, namespace: t.Namespace}, t.AltIDs)
		}
	}
	b.edges = make([]edge, 0, len(outline.Edges))
	for _, e := range outline.Edges {
		relation := compiler.IsA
		if e.Relation != "" {
			i := slices.Index(followed, e.Relation)
			if i < 0 {
				continue
			}
			relation = followed[i]
		}
		if e.Child != e.Parent && !outline.Terms[e.Child].Obsolete && !outline.Terms[e.Parent].Obsolete {
			b.edges = append(b.edges, edge{index[e.Child], index[e.Parent], relation, file, e.Line})
		}
	}
	return b.finish()
}

// earnsProfile tells whether the compiler would surely give h's file the profile annotations.
func (h *Hierarchy) earnsProfile(o compiler.Options) bool {
	for id := range o.Annotated {
		if h.ids[id].status != unknown {
			return true
		}
	}
	return o.Profile == compiler.Annotations ||
		len(h.terms) > 0 && !slices.ContainsFunc(h.terms, func(t hierarchyTerm) bool { return !strings.HasPrefix(t.id, "GO:") })
}
