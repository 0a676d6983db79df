package bench

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/ontologies"
)

// toldClass is the class that the study [Writes] tells, with its ontology.
type toldClass struct {
	*compiler.Predicate
	program    *compiler.Program
	ontologies []string
}

// memberName is in the ontology's own namespace, as an application's names are.
func memberName(i int) string { return fmt.Sprintf("bench_member_%07d", i) }

// withMembers returns a load that gives the class so many members, and the facts that follow. It overwrites the data of the call before.
func (c toldClass) withMembers(ctx context.Context, s *study, members int) (ontodb.Options, census, error) {
	load := ontodb.Options{Ontologies: c.ontologies}
	if members > 0 {
		load.Data = []string{filepath.Join(s.dir, dataFile)}
	}
	individual := func(i int) string { return c.program.Names.Expand(memberName(i)) }
	if err := writeTypes(s.dir, members, individual, func(int) string { return c.IRI }); err != nil {
		return load, nil, err
	}
	facts, err := s.reference(ctx, load)
	return load, facts, err
}

// chooseClass compiles the ontology, and finds the class that was named or else the first that suits.
func (o Writes) chooseClass(ctx context.Context, s *study) (toldClass, error) {
	if len(o.Ontologies) == 0 {
		example, err := s.copyExample("sisters.ttl")
		if err != nil {
			return toldClass{}, err
		}
		o.Ontologies, o.Class = []string{example}, cmp.Or(o.Class, "Female")
	}
	s.show("reading "+filepath.Base(o.Ontologies[0]), 0, 0)
	p, err := compile(ctx, ontodb.Options{Ontologies: o.Ontologies})
	if err != nil {
		return toldClass{}, err
	}
	candidates, err := o.candidates(p)
	if err != nil {
		return toldClass{}, err
	}
	habitable, err := s.habitable(ctx, &specimen{ontologies: o.Ontologies, program: p, data: filepath.Join(s.dir, dataFile)}, candidates)
	switch {
	case err != nil:
		return toldClass{}, err
	case len(habitable) == 0 && o.Class != "":
		return toldClass{}, diag.New(diag.Input, "the ontology refuses an individual that is only a member of %s", o.Class).Fix("name another class with --class")
	case len(habitable) == 0:
		return toldClass{}, errNoClass(o.Ontologies[0])
	}
	class := vocabularyOf(p)[compiler.Declaration{IRI: habitable[0], Class: true}]
	return toldClass{class, p, o.Ontologies}, nil
}

// candidates returns the IRI of the class that was named. Without one it lists
// all classes: Person first, and then those that are nearest to the median depth.
func (o Writes) candidates(p *compiler.Program) ([]string, error) {
	if o.Class != "" {
		named, err := notation.ClassFlag(p, o.Class, "--class")
		if err != nil {
			return nil, err
		}
		return []string{p.Predicate(named).IRI}, nil
	}
	depths := depthsOf(p)
	var classes []compiler.Relation
	for i := range p.Predicates {
		if q := &p.Predicates[i]; q.IsClass() && !q.Hidden {
			classes = append(classes, compiler.Positive(i))
		}
	}
	if len(classes) == 0 {
		return nil, errNoClass(o.Ontologies[0])
	}
	slices.SortStableFunc(classes, func(a, b compiler.Relation) int { return depths[a] - depths[b] })
	median := depths[classes[len(classes)/2]]
	rank := func(class compiler.Relation) int {
		if p.Name(class) == "Person" {
			return -1
		}
		return max(depths[class]-median, median-depths[class])
	}
	slices.SortStableFunc(classes, func(a, b compiler.Relation) int { return rank(a) - rank(b) })
	iris := make([]string, len(classes))
	for i, class := range classes {
		iris[i] = p.Predicate(class).IRI
	}
	return iris, nil
}

// copyExample writes one of the examples into the study's directory, and returns its path.
func (s *study) copyExample(name string) (string, error) {
	text, err := ontologies.Files.ReadFile(name)
	if err != nil {
		return "", err
	}
	return filepath.Join(s.dir, name), writeFile(s.dir, name, func(w *bufio.Writer) { fmt.Fprintf(w, "%s", text) })
}
