package annotation

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/proof"
)

// Hierarchy is the terms that annotations may use, and the edges along which
// membership passes. It may have cycles. Several goroutines may use it at once.
type Hierarchy struct {
	files    []proof.OntologyFile
	followed []string
	terms    []hierarchyTerm
	// absent counts the terms that [Above] has left out.
	absent int
	// ids holds every id that the ontology knows, current or not.
	ids map[string]idTarget
	// renamed holds the id of each term that has another name in the Program.
	renamed map[string]string
	// edges[starts[t]:starts[t+1]] lead up from term t.
	edges  []edge
	starts []int32
	// children lists the edges that lead up to each term.
	children func() [][]int32
	// rules join terms besides the edges.
	rules []termRule
	// outlinedTaxa is [obo.Outline.MentionsTaxa], if the hierarchy is from an outline.
	outlinedTaxa bool
	// warnings say what the hierarchy is known to lack.
	warnings []string
	// outline is what the hierarchy was made from, if no Program was.
	outline *obo.Outline
}

type termID int32

type hierarchyTerm struct {
	id, label, namespace string
	class                compiler.Relation
	// relation is what a blank one means for this term.
	relation string
}

type edge struct {
	child, parent termID
	relation      string
	file          string
	line          int
}

// idStatus is what has become of an id.
type idStatus uint8

const (
	unknown idStatus = iota
	current
	moved
	obsolete
	// logical is a class of a file with the profile owl.
	logical
)

type idTarget struct {
	term   termID
	status idStatus
}

func (t idTarget) usable() bool { return t.status == current || t.status == moved }

// FromProgram returns the hierarchy of the files that have the profile annotations.
func FromProgram(p *compiler.Program) *Hierarchy {
	p.ReadAll()
	return Above(p, nil)
}

// Above returns a hierarchy that has at least some classes and all that is above them. Of a partial Program
// it fetches no more, and then it knows those terms only by their current ids, and nothing that is below them.
func Above(p *compiler.Program, classes []compiler.Relation) *Hierarchy {
	if !p.Classified {
		// Only its omissions tell whether a Program of an earlier release lacks parents.
		p.ReadAll()
	}
	predicates, rules := catalog.Above(p, classes)
	b := newBuilder(p.Followed, len(predicates))
	for _, d := range p.Documents {
		b.files = append(b.files, proof.OntologyFile{File: d.File, Profile: string(d.Profile), Version: d.Version})
	}
	b.retired = p.Obsolete
	index := make([]termID, p.PredicateCount())
	for _, i := range predicates {
		switch q := p.Predicate(compiler.Positive(i)); {
		case q.Term:
			index[i] = b.add(hierarchyTerm{id: termName(p, q), label: q.Label, namespace: q.Namespace, class: compiler.Positive(i)}, q.AltIDs)
			if id := b.terms[index[i]].id; id != q.Name {
				b.renamed[q.Name] = id
			}
		case q.IsClass() && !q.Hidden:
			b.logical = append(b.logical, termName(p, q))
		}
	}
	for _, i := range rules {
		r := p.Rule(i)
		if r.Via == "" {
			continue
		}
		if child, parent := r.Body[0].Relation, r.Head.Relation; p.Predicate(child).Term && p.Predicate(parent).Term {
			origin := p.Origin(r.Origin)
			b.edges = append(b.edges, edge{index[child/2], index[parent/2], r.Via, origin.File, origin.Line})
		}
	}
	h := b.finish()
	h.rules, h.warnings = termRules(p, rules, index), h.unreadDefinitions(p)
	h.absent = catalog.TallyOf(p).Terms - len(h.terms)
	return h
}

// CurrentClasses returns the classes of some ids. It reports false unless each is the name of a current term.
func CurrentClasses(p *compiler.Program, ids []string) ([]compiler.Relation, bool) {
	classes := slices.DeleteFunc(catalog.Find(p, catalog.Name, ids...), func(class compiler.Relation) bool {
		q := p.Predicate(class)
		return !q.Term || termName(p, q) != q.Name
	})
	return classes, len(classes) == len(ids)
}

func termName(p *compiler.Program, q *compiler.Predicate) string {
	if strings.Contains(q.Name, ":") && !strings.Contains(q.Name, "/") {
		return q.Name
	}
	return p.Names.TermID(q.IRI)
}

// Term returns the current term for an id, which may be a merged or replaced one.
func (h *Hierarchy) Term(id string) (proof.Term, bool) {
	if t := h.ids[id]; t.usable() {
		return h.describe(t.term), true
	}
	return proof.Term{}, false
}

// Class returns the relation of the Program that holds a term's genes.
func (h *Hierarchy) Class(id string) (compiler.Relation, bool) {
	if t := h.ids[id]; t.usable() {
		return h.terms[t.term].class, true
	}
	return 0, false
}

// classNamed finds a term by the name of its class in the Program.
func (h *Hierarchy) classNamed(name string) idTarget { return h.ids[cmp.Or(h.renamed[name], name)] }

func (h *Hierarchy) describe(t termID) proof.Term {
	return proof.Term{ID: h.terms[t].id, Label: h.terms[t].label}
}

func (h *Hierarchy) link(e int32) proof.Link {
	x := &h.edges[e]
	return proof.Link{Child: h.describe(x.child), Relation: x.relation, Parent: h.describe(x.parent), File: x.file, Line: x.line}
}

// builder is a Hierarchy in the making.
type builder struct {
	*Hierarchy
	retired []compiler.Obsolete
	logical []string
	merged  []mergedID
}

type mergedID struct {
	id   string
	into termID
}

func newBuilder(followed []string, size int) *builder {
	return &builder{Hierarchy: &Hierarchy{followed: followed, renamed: map[string]string{}, terms: make([]hierarchyTerm, 0, size), ids: make(map[string]idTarget, size+size/8)}}
}

func (b *builder) add(t hierarchyTerm, altIDs []string) termID {
	id := termID(len(b.terms))
	b.terms, b.ids[t.id] = append(b.terms, t), idTarget{id, current}
	for _, alt := range altIDs {
		b.merged = append(b.merged, mergedID{alt, id})
	}
	return id
}

func (b *builder) finish() *Hierarchy {
	b.settleIDs()
	b.sortEdges()
	h := b.Hierarchy
	h.children = sync.OnceValue(func() [][]int32 {
		children := make([][]int32, len(h.terms))
		for i := range h.edges {
			parent := h.edges[i].parent
			children[parent] = append(children[parent], int32(i))
		}
		return children
	})
	h.setDefaultRelations()
	return h
}

// settleIDs lets a current id win over a merged one, and that over an obsolete
// one, since an OWL file states a merged id as a deprecated class too.
func (b *builder) settleIDs() {
	claim := func(id string, t idTarget) {
		if b.ids[id].status == unknown {
			b.ids[id] = t
		}
	}
	slices.SortFunc(b.merged, func(x, y mergedID) int { return strings.Compare(b.terms[x.into].id, b.terms[y.into].id) })
	for _, m := range b.merged {
		claim(m.id, idTarget{m.into, moved})
	}
	replacements := map[string][]string{}
	for _, o := range b.retired {
		for _, alt := range o.AltIDs {
			replacements[alt] = o.ReplacedBy
		}
	}
	for _, o := range b.retired {
		replacements[o.Name] = o.ReplacedBy
	}
	for id := range replacements {
		// A replacement may have been replaced in turn. The count ends a cycle.
		next, found := id, idTarget{status: obsolete}
		for steps := 0; steps <= len(replacements) && len(replacements[next]) == 1; steps++ {
			next = replacements[next][0]
			if b.ids[next].usable() {
				found = idTarget{b.ids[next].term, moved}
				break
			}
		}
		claim(id, found)
	}
	for _, id := range b.logical {
		claim(id, idTarget{status: logical})
	}
}

// sortEdges orders each term's edges by what they say, so that the choice among
// equally short chains does not depend on the order of the file.
func (b *builder) sortEdges() {
	slices.SortFunc(b.edges, func(x, y edge) int {
		if x.child != y.child {
			return int(x.child - y.child)
		}
		return cmp.Or(strings.Compare(b.terms[x.parent].id, b.terms[y.parent].id), strings.Compare(x.relation, y.relation),
			strings.Compare(x.file, y.file), x.line-y.line)
	})
	b.edges = slices.CompactFunc(b.edges, func(x, y edge) bool {
		return x.child == y.child && x.parent == y.parent && x.relation == y.relation
	})
	b.starts = make([]int32, len(b.terms)+1)
	for i := range b.edges {
		b.starts[b.edges[i].child+1]++
	}
	for t := range b.terms {
		b.starts[t+1] += b.starts[t]
	}
}

// Place gives a line the current term for an id, as reading it would, and returns its class. If there is none, the line keeps the id.
func (h *Hierarchy) Place(a *proof.Annotation, id string) (compiler.Relation, bool) {
	t := h.ids[id]
	a.Term, a.WrittenTerm, a.Label, a.EffectiveRelation = id, id, "", a.Relation
	if !t.usable() {
		return 0, false
	}
	term := &h.terms[t.term]
	a.Term, a.Label, a.EffectiveRelation = term.id, term.label, cmp.Or(a.Relation, term.relation)
	if t.status == current {
		a.WrittenTerm = ""
	}
	return term.class, true
}

// TermName returns the id by which annotations name a class.
func TermName(p *compiler.Program, r compiler.Relation) string { return termName(p, p.Predicate(r)) }

// IsUnknown reports whether the ontology has never had an id.
func (h *Hierarchy) IsUnknown(id string) bool { return h.ids[id].status == unknown }

// IsLogical reports whether an id is a class of a file with the profile owl.
func (h *Hierarchy) IsLogical(id string) bool { return h.ids[id].status == logical }
