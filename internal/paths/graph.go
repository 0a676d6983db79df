// Package paths finds and ranks the routes between sources that match an
// expression, after the e-links and ESearch papers.
//
// An expression becomes an automaton. Its product with a [Graph] of sources is
// deterministic, so each source path is found once however many ways it
// matches. Every search walks that product, and all order their results alike:
// by rank, and then by name. A search is exact or it fails; none returns a part.
package paths

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// Term is a class or a link's label.
type Term struct {
	Name string
	// Origin and Target are the parts of two records that a link with this label joins.
	Origin, Target string

	// spellings are its other names.
	spellings []string
	parents   []*Term
	ancestors map[*Term]bool
	// mayFollow, unless it is empty, holds the only labels that may come before this one.
	mayFollow, neverFollows []*Term
}

// above returns t and all that it is a kind of.
func (t *Term) above() map[*Term]bool {
	if t.ancestors == nil {
		t.ancestors = map[*Term]bool{t: true}
		for work := []*Term{t}; len(work) > 0; work = work[1:] {
			for _, parent := range work[0].parents {
				if !t.ancestors[parent] {
					t.ancestors[parent], work = true, append(work, parent)
				}
			}
		}
	}
	return t.ancestors
}

func (t *Term) is(other *Term) bool { return t == other || len(t.parents) > 0 && t.above()[other] }

// Source is the objects of one class that share an id prefix.
type Source struct {
	// Name is unique in a graph. Prefix need not be, and may be empty.
	Name, Prefix string
	Class        *Term
	Objects      float64
	Attributes   int
	// Entrez is the source's database at NCBI, if its name does not tell.
	Entrez string

	index int
}

func (s *Source) isNamed(name string) bool {
	return strings.EqualFold(name, s.Name) || s.Prefix != "" && strings.EqualFold(name, s.Prefix)
}

// Stats count a link's instances, the objects that have one, and those that receive one.
type Stats struct{ Links, Participating, Image float64 }

// Link is all the links of one label from one source to another.
type Link struct {
	From, To *Source
	Label    *Term
	Stats
	// Backwards says that it walks a link against its direction.
	Backwards bool
	// Symmetric says that a join can navigate it from either end.
	Symmetric bool
	// Entrez says how NCBI knows it.
	Entrez EntrezLink

	// forwards is the link that a backward one walks.
	forwards *Link
	index    int
}

// EntrezLink is the decision rule for a link's label at NCBI.
type EntrezLink struct {
	// Name is the linkname. The default is the general link between the two databases, or else all that join them.
	Name string `json:"linkname"`
	// Field, if set, keeps only the links from records in whose summary that field contains the text Contains.
	Field    string `json:"field"`
	Contains string `json:"contains"`
}

// Name is the label, after ^ for a link that is walked backwards.
func (l *Link) Name() string {
	if l.Backwards {
		return "^" + l.Label.Name
	}
	return l.Label.Name
}

func (l *Link) reversed() *Link {
	return &Link{From: l.To, To: l.From, Label: l.Label, Stats: Stats{l.Links, l.Image, l.Participating}, Backwards: true, Symmetric: true, forwards: l}
}

// move is a label and a direction. The zero move stands before a path's first link.
type move struct {
	label     *Term
	backwards bool
}

// mayPrecede is the matrix LL. A path that is walked backwards obeys its mirror image, and one that turns round is free.
func (m move) mayPrecede(next move) bool {
	if m.label == nil || m.backwards != next.backwards {
		return true
	}
	first, second := m.label, next.label
	if m.backwards {
		first, second = second, first
	}
	for t := range second.above() {
		if slices.ContainsFunc(t.neverFollows, first.is) || len(t.mayFollow) > 0 && !slices.ContainsFunc(t.mayFollow, first.is) {
			return false
		}
	}
	return true
}

// linkType is an edge of the ontology graph. A nil class is any.
type linkType struct {
	from, label, to *Term
}

// Graph is a source graph with the ontology graph above it. One goroutine may use it at a time.
type Graph struct {
	Sources []*Source
	Links   []*Link

	classes, labels []*Term
	// declared are the link types that an ontology states. Those of Links hold too.
	declared []linkType
	data     objectData
}

// objectData is what a graph knows of the objects below it.
type objectData interface {
	// accept fails for a comparison that cannot be evaluated.
	accept(comparison *Condition) *diag.Diagnostic
	// narrow returns the objects of a source that meet a condition, or nil if none does. Equal sets should be one View.
	narrow(whole *View, c *Condition) (*View, error)
	// measure counts a link between two views, of which one at least is narrowed.
	measure(l *Link, from, to *View) Stats
	// countAttributes sets the Attributes of each source.
	countAttributes() error
}

// View is a source, or those of its objects that meet a condition.
type View struct {
	*Source
	// Condition is nil for a whole source.
	Condition *Condition
	Count     float64

	// members are sorted. Only a narrowed view of a database has them.
	members []Object
}

// Step is a link between two views, with the statistics that their conditions leave.
type Step struct {
	Link     *Link
	From, To *View
	Stats
}

// Path is a source path.
type Path struct {
	Start *View
	Steps []*Step
}

// Views lists what the path visits, in order.
func (p Path) Views() []*View {
	views := append(make([]*View, 0, len(p.Steps)+1), p.Start)
	for _, s := range p.Steps {
		views = append(views, s.To)
	}
	return views
}

// String spells a path with its labels and conditions, and so tells it from any other of its search.
func (p Path) String() string {
	var b strings.Builder
	for i, v := range p.Views() {
		if i > 0 {
			b.WriteString(" " + p.Steps[i-1].Link.Name() + " ")
		}
		b.WriteString(v.Name)
		if v.Condition != nil {
			b.WriteString("[" + v.Condition.Text + "]")
		}
	}
	return b.String()
}
