package paths

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// Description is a source graph as a file gives it.
type Description struct {
	Comment string              `json:"comment,omitempty"`
	Sources []SourceDescription `json:"sources"`
	Links   []LinkDescription   `json:"links"`
	// Parents gives classes and labels those that they are kinds of.
	Parents map[string][]string `json:"parents,omitempty"`
	// MayFollow gives a label the only ones that may come before it, and NeverFollows those that may not.
	MayFollow    map[string][]string `json:"may_follow,omitempty"`
	NeverFollows map[string][]string `json:"never_follows,omitempty"`
}

// SourceDescription is a source in a file.
type SourceDescription struct {
	Name       string   `json:"name"`
	Class      string   `json:"class"`
	Objects    *float64 `json:"objects"`
	Attributes float64  `json:"attributes,omitempty"`
	Entrez     string   `json:"entrez,omitempty"`
}

// LinkDescription is a link in a file.
type LinkDescription struct {
	From          string     `json:"from"`
	To            string     `json:"to"`
	Label         string     `json:"label"`
	Links         *float64   `json:"links"`
	Participating *float64   `json:"participating"`
	Image         *float64   `json:"image"`
	Symmetric     bool       `json:"symmetric,omitempty"`
	Entrez        EntrezLink `json:"entrez,omitzero"`
}

const describeGraph = `give {"sources": [{name, class, objects}], "links": [{from, to, label, links, participating, image}]}`

// ReadGraph reads a [Description] in JSON. It warns of a field that it does not know.
func ReadGraph(text []byte, file string) (*Graph, []string, error) {
	var d Description
	if err := json.Unmarshal(text, &d); err != nil {
		at := diag.Pos{File: file}
		cause, offset := err.Error(), int64(0)
		if e, ok := errors.AsType[*json.SyntaxError](err); ok {
			offset = e.Offset
		} else if e, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			cause, offset = fmt.Sprintf("%s cannot be a JSON %s", cmp.Or(e.Field, "a source graph"), e.Value), e.Offset
		}
		if before := text[:min(int(offset), len(text))]; offset > 0 {
			at.Line, at.Column = 1+bytes.Count(before, []byte("\n")), max(1, len(before)-1-bytes.LastIndexByte(before, '\n'))
		}
		return nil, nil, diag.At(at, diag.Syntax, "%s", cause).Fix("%s", describeGraph)
	}
	g, err := d.Graph()
	if fault, ok := errors.AsType[*diag.Diagnostic](err); ok {
		fault.Pos.File = file
		return nil, nil, fault
	}
	var warnings []string
	strict := json.NewDecoder(bytes.NewReader(text))
	strict.DisallowUnknownFields()
	if err := strict.Decode(new(Description)); err != nil {
		warnings = append(warnings, fmt.Sprintf("%s: the %s is ignored", file, strings.TrimPrefix(err.Error(), "json: ")))
	}
	return g, warnings, nil
}

// vocabulary makes a term of each name, whatever its case.
type vocabulary struct {
	byName map[string]*Term
	terms  *[]*Term
}

func (v vocabulary) find(name string) *Term { return v.byName[strings.ToLower(name)] }

func (v vocabulary) term(name string) *Term {
	if v.find(name) == nil {
		t := &Term{Name: name}
		v.byName[strings.ToLower(name)], *v.terms = t, append(*v.terms, t)
	}
	return v.find(name)
}

// Graph checks a description, and returns its graph.
func (d *Description) Graph() (*Graph, error) {
	if len(d.Sources) == 0 {
		return nil, diag.New(diag.Input, "the graph has no sources").Fix("%s", describeGraph)
	}
	g := &Graph{data: &statisticsData{}}
	classes, labels := vocabulary{map[string]*Term{}, &g.classes}, vocabulary{map[string]*Term{}, &g.labels}
	sources := map[string]*Source{}
	for i, s := range d.Sources {
		switch {
		case s.Name == "" || s.Class == "" || s.Objects == nil:
			return nil, diag.New(diag.Input, "source %d lacks its name, class or objects", i+1).Fix("%s", describeGraph)
		case *s.Objects < 0 || s.Attributes < 0:
			return nil, diag.New(diag.Input, "the source %s has a negative count", s.Name).Fix("count its objects")
		case sources[strings.ToLower(s.Name)] != nil:
			return nil, diag.New(diag.Input, "two sources are named %s", s.Name).Fix("rename one; case does not tell names apart")
		}
		source := &Source{Name: s.Name, Class: classes.term(s.Class), Objects: *s.Objects, Attributes: int(s.Attributes), Entrez: s.Entrez, index: i}
		sources[strings.ToLower(s.Name)], g.Sources = source, append(g.Sources, source)
	}
	if err := d.addLinks(g, sources, labels); err != nil {
		return nil, err
	}
	if err := d.addParents(classes, labels); err != nil {
		return nil, err
	}
	return g, cmp.Or(
		eachPair(d.MayFollow, labels, func(t, before *Term) { t.mayFollow = append(t.mayFollow, before) }),
		eachPair(d.NeverFollows, labels, func(t, before *Term) { t.neverFollows = append(t.neverFollows, before) }))
}

// linkKey identifies a link.
type linkKey struct {
	from, to *Source
	label    *Term
}

func (d *Description) addLinks(g *Graph, sources map[string]*Source, labels vocabulary) error {
	known := map[linkKey]*Link{}
	for i, l := range d.Links {
		fault := func(format string, args ...any) *diag.Diagnostic {
			return diag.New(diag.Input, "link %d, from %q to %q, %s", i+1, l.From, l.To, fmt.Sprintf(format, args...))
		}
		for _, name := range []string{l.From, l.To} {
			if sources[strings.ToLower(name)] == nil {
				return fault("names %q, which is no source", name).Fix("%s", g.suggestSource(name))
			}
		}
		if l.Links == nil || l.Participating == nil || l.Image == nil {
			return fault("lacks links, participating or image").Fix("%s", describeGraph)
		}
		link := &Link{
			From: sources[strings.ToLower(l.From)], To: sources[strings.ToLower(l.To)], Label: labels.term(cmp.Or(l.Label, "links_to")),
			Stats: Stats{*l.Links, *l.Participating, *l.Image}, Symmetric: l.Symmetric, Entrez: l.Entrez,
		}
		if cause := link.impossible(); cause != "" {
			return fault("%s", cause).Fix("participating counts the objects that have such a link, and image those that receive one")
		}
		key := linkKey{link.From, link.To, link.Label}
		if known[key] != nil {
			return fault("is given twice with the label %s", link.Label.Name).Fix("add up the two, or give them different labels")
		}
		known[key], g.Links = link, append(g.Links, link)
	}
	for key, l := range known {
		if back := known[linkKey{key.to, key.from, key.label}]; back != nil && back != l && back.Stats == l.reversed().Stats {
			l.Symmetric = true
		}
	}
	return nil
}

// impossible says why no data could have a link's counts.
func (l *Link) impossible() string {
	switch least := min(l.Participating, l.Image); {
	case least < 0 || l.Links < 0:
		return "has a negative count"
	case l.Participating > l.From.Objects:
		return "has more participating objects than " + l.From.Name + " holds"
	case l.Image > l.To.Objects:
		return "has a larger image than " + l.To.Name + " holds"
	case l.Links < max(l.Participating, l.Image):
		return "has fewer links than participating objects, or than its image"
	case l.Links > 0 && least == 0:
		return "has links, and no participating objects or no image"
	}
	return ""
}

func (d *Description) addParents(classes, labels vocabulary) error {
	// A parent may itself have parents, so the names are taken up as they become known.
	waiting := slices.Sorted(maps.Keys(d.Parents))
	for len(waiting) > 0 {
		i := slices.IndexFunc(waiting, func(name string) bool { return classes.find(name) != nil || labels.find(name) != nil })
		if i < 0 {
			return diag.New(diag.Input, "%q has parents, and is no class or label", waiting[0]).Fix("spell it as a source or a link does")
		}
		name, kind := waiting[i], classes
		if classes.find(name) == nil {
			kind = labels
		}
		for _, parent := range d.Parents[name] {
			kind.find(name).parents = append(kind.find(name).parents, kind.term(parent))
		}
		waiting = slices.Delete(waiting, i, i+1)
	}
	return nil
}

func eachPair(pairs map[string][]string, labels vocabulary, add func(a, b *Term)) error {
	for _, name := range slices.Sorted(maps.Keys(pairs)) {
		for _, other := range pairs[name] {
			if labels.find(name) == nil || labels.find(other) == nil {
				return diag.New(diag.Input, "%q and %q are not both labels", name, other).Fix("spell them as the links do")
			}
			add(labels.find(name), labels.find(other))
		}
	}
	return nil
}

// statisticsData is the data of a graph that has only statistics.
type statisticsData struct {
	// remote, if set, checks the comparisons that a service will evaluate.
	remote func(comparison *Condition) *diag.Diagnostic
}

// Delegate lets a graph from a description take conditions on objects, which leave its statistics as they are.
// The function refuses those that the holder of the objects cannot evaluate.
func (g *Graph) Delegate(accept func(comparison *Condition) *diag.Diagnostic) {
	g.data = &statisticsData{accept}
}

func (d *statisticsData) accept(c *Condition) *diag.Diagnostic {
	if d.remote != nil {
		return d.remote(c)
	}
	return diag.New(diag.Usage, "a condition on %s needs objects, and --graph gives only statistics", c.Field).
		Fix("use the field source, or ask a database or --entrez")
}

func (d *statisticsData) narrow(whole *View, c *Condition) (*View, error) {
	return &View{Source: whole.Source, Condition: c, Count: whole.Count}, nil
}

func (d *statisticsData) measure(l *Link, _, _ *View) Stats { return l.Stats }
func (d *statisticsData) countAttributes() error            { return nil }
