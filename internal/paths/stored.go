package paths

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/sqlgen"
)

// Stored is the three graphs of a database. It is valid while its snapshot is.
type Stored struct {
	Graph

	snapshot *store.Snapshot
	ontology *ontology
	names    []string
	objects  map[string]Object
	// sourcesOf is by object, and members by a source's index, in order of name.
	sourcesOf [][]*Source
	members   [][]Object
	pairs     map[*Link][]pair

	narrowed  map[*Source][]*View
	meeting   map[*Condition]map[Object]bool
	adjacency map[stepKey]map[Object][]Object
	labelOf   map[Object]string
}

type pair struct{ from, to Object }

// fact is a link between two objects, with the index of its label.
type fact struct {
	pair
	label int32
}

// manyTerms is the number of relations past which it is quicker to learn first which have rows.
const manyTerms = 200

// Read finds the sources and the links of a database, in one pass over its classes and object properties.
func Read(v *store.Snapshot) (*Stored, error) {
	o := readOntology(v.Program)
	s := &Stored{
		snapshot: v, ontology: o, objects: map[string]Object{}, pairs: map[*Link][]pair{},
		narrowed: map[*Source][]*View{}, meeting: map[*Condition]map[Object]bool{}, adjacency: map[stepKey]map[Object][]Object{},
	}
	s.Graph = Graph{classes: o.termsOf(o.classes), labels: o.termsOf(o.links), declared: o.linkTypes(), data: s}
	if len(o.classes)+len(o.links) > manyTerms {
		v.Counts()
	}
	var classesOf [][]*Term
	object := func(name string) Object {
		id, known := s.objects[name]
		if !known {
			id, s.names, classesOf = Object(len(s.names)), append(s.names, name), append(classesOf, nil)
			s.objects[name] = id
		}
		return id
	}
	for _, r := range o.classes {
		err := s.scan(r, func(row sqlgen.Row) {
			id := object(row.Subject)
			classesOf[id] = append(classesOf[id], o.terms[r])
		})
		if err != nil {
			return nil, err
		}
	}
	var facts []fact
	for i, r := range o.links {
		err := s.scan(r, func(row sqlgen.Row) {
			if row.Object != nil && row.Object.Datatype == "" {
				facts = append(facts, fact{pair{object(row.Subject), object(row.Object.Text)}, int32(i)})
			}
		})
		if err != nil {
			return nil, err
		}
	}
	s.findSources(s.sortObjects(classesOf, facts))
	s.findLinks(facts)
	return s, s.describeLinks()
}

func (s *Stored) scan(r compiler.Relation, yield func(sqlgen.Row)) error {
	return s.snapshot.Rows(r, func(_ compiler.Relation, row sqlgen.Row) { yield(row) })
}

// sortObjects numbers the objects in order of name, so that every engine gives the same output. It returns their classes anew.
func (s *Stored) sortObjects(classesOf [][]*Term, facts []fact) [][]*Term {
	slices.Sort(s.names)
	renumbered, sorted := make([]Object, len(s.names)), make([][]*Term, len(s.names))
	for i, name := range s.names {
		old := s.objects[name]
		s.objects[name], renumbered[old], sorted[i] = Object(i), Object(i), classesOf[old]
	}
	for i, f := range facts {
		facts[i].pair = pair{renumbered[f.from], renumbered[f.to]}
	}
	return sorted
}

var curie = regexp.MustCompile(`^([A-Za-z][\w.+-]*):(?:[^/]|/[^/])`)

func prefixOf(name string) string {
	if m := curie.FindStringSubmatch(name); m != nil {
		return m[1]
	}
	return ""
}

func (s *Stored) findSources(classesOf [][]*Term) {
	type key struct {
		class  *Term
		prefix string
	}
	thing := &Term{Name: "Thing", spellings: []string{"owl:Thing"}}
	sources, members := map[key]*Source{}, map[*Source][]Object{}
	s.sourcesOf = make([][]*Source, len(s.names))
	for id, classes := range classesOf {
		classes = mostSpecific(classes)
		if len(classes) == 0 {
			classes = []*Term{thing}
		}
		prefix := prefixOf(s.names[id])
		for _, class := range classes {
			source := sources[key{class, prefix}]
			if source == nil {
				source = &Source{Prefix: prefix, Class: class}
				sources[key{class, prefix}], s.Sources = source, append(s.Sources, source)
			}
			source.Objects++
			s.sourcesOf[id], members[source] = append(s.sourcesOf[id], source), append(members[source], Object(id))
		}
	}
	// A prefix alone names the source whose class comes first in the ontology, whatever the data.
	order := map[*Term]int{thing: len(s.classes)}
	for i, class := range s.classes {
		order[class] = i
	}
	slices.SortFunc(s.Sources, func(a, b *Source) int { return cmp.Or(order[a.Class]-order[b.Class], cmp.Compare(b.Prefix, a.Prefix)) })
	taken := map[string]bool{}
	for i, source := range s.Sources {
		source.Name = cmp.Or(source.Prefix, source.Class.Name)
		if taken[source.Name] {
			source.Name = source.Prefix + "/" + source.Class.Name
		}
		taken[source.Name], source.index, s.members = true, i, append(s.members, members[source])
	}
}

func (s *Stored) findLinks(facts []fact) {
	slices.SortFunc(facts, func(a, b fact) int { return int(cmp.Or(a.from-b.from, a.to-b.to, Object(a.label-b.label))) })
	links := map[linkKey]*Link{}
	var labels []*Term
	for i, f := range facts {
		labels = append(labels, s.labels[f.label])
		if i+1 < len(facts) && facts[i+1].pair == f.pair {
			continue
		}
		for _, label := range mostSpecific(labels) {
			for _, from := range s.sourcesOf[f.from] {
				for _, to := range s.sourcesOf[f.to] {
					l := links[linkKey{from, to, label}]
					if l == nil {
						// A database has an index on each end.
						l = &Link{From: from, To: to, Label: label, Symmetric: true}
						links[linkKey{from, to, label}], s.Links = l, append(s.Links, l)
					}
					s.pairs[l] = append(s.pairs[l], f.pair)
				}
			}
		}
		labels = labels[:0]
	}
	for _, l := range s.Links {
		l.Stats = s.measure(l, &View{}, &View{})
	}
	slices.SortFunc(s.Links, func(a, b *Link) int {
		return cmp.Or(a.From.index-b.From.index, a.To.index-b.To.index, strings.Compare(a.Label.Name, b.Label.Name))
	})
}

// describeLinks reads what the database says of its properties.
func (s *Stored) describeLinks() error {
	byName := map[string]*Term{}
	for _, label := range s.labels {
		byName[label.Name] = label
	}
	for property, r := range s.ontology.meta {
		err := s.scan(r, func(row sqlgen.Row) {
			label := byName[row.Subject]
			if label == nil || row.Object == nil {
				return
			}
			switch before := cmp.Or(byName[row.Object.Text], &Term{}); property {
			case "origin":
				label.Origin = max(label.Origin, row.Object.Text)
			case "target":
				label.Target = max(label.Target, row.Object.Text)
			case "mayFollow":
				label.mayFollow = append(label.mayFollow, before)
			case "neverFollows":
				label.neverFollows = append(label.neverFollows, before)
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (v *View) has(o Object) bool {
	if v.Condition == nil {
		return true
	}
	_, found := slices.BinarySearch(v.members, o)
	return found
}

// between yields the instances of a link that join two views.
func (s *Stored) between(l *Link, from, to *View, yield func(pair)) {
	for _, p := range s.pairs[cmp.Or(l.forwards, l)] {
		if l.Backwards {
			p = pair{p.to, p.from}
		}
		if from.has(p.from) && to.has(p.to) {
			yield(p)
		}
	}
}

func (s *Stored) measure(l *Link, from, to *View) Stats {
	var starts, ends []Object
	s.between(l, from, to, func(p pair) { starts, ends = append(starts, p.from), append(ends, p.to) })
	distinct := func(objects []Object) float64 {
		slices.Sort(objects)
		return float64(len(slices.Compact(objects)))
	}
	return Stats{float64(len(starts)), distinct(starts), distinct(ends)}
}

// Members implements [ObjectGraph].
func (s *Stored) Members(_ context.Context, v *View) ([]Object, error) {
	if v.Condition != nil {
		return v.members, nil
	}
	return s.members[v.index], nil
}

// Follow implements [ObjectGraph].
func (s *Stored) Follow(_ context.Context, step *Step, _ []Object) (map[Object][]Object, error) {
	key := stepKey{step.Link, step.From, step.To}
	if s.adjacency[key] == nil {
		links := map[Object][]Object{}
		s.between(step.Link, step.From, step.To, func(p pair) { links[p.from] = append(links[p.from], p.to) })
		s.adjacency[key] = links
	}
	return s.adjacency[key], nil
}

// Labels implements [ObjectGraph]. Of several labels it gives the first in order.
func (s *Stored) Labels(context.Context, *Source, []Object) (map[Object]string, error) {
	if s.labelOf != nil {
		return s.labelOf, nil
	}
	s.labelOf = map[Object]string{}
	return s.labelOf, s.scan(s.ontology.label(), func(row sqlgen.Row) {
		if o, known := s.objects[row.Subject]; known && row.Object != nil && (s.labelOf[o] == "" || row.Object.Text < s.labelOf[o]) {
			s.labelOf[o] = row.Object.Text
		}
	})
}

// Name implements [ObjectGraph].
func (s *Stored) Name(o Object) string { return s.names[o] }
