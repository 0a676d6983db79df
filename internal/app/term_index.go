package app

import (
	"cmp"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/ancestry"
	"github.com/ontodb/ontodb/internal/axiomcodec"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/owl"
)

// termIndex finds what a whole Program says of one term. Its lists are indexed by predicate, and never change.
type termIndex struct {
	program *compiler.Program
	// named finds a term by its name, and byIRI by its IRI. Where a class and a property share those, they have the class.
	named, byIRI      map[string]compiler.Relation
	parents, children [][]termEdge
	// topClasses and topProperties have no parent.
	topClasses, topProperties []termEdge
	// axioms are the Program's origins, and then the axioms that it has none for. Origins lists those that speak of each term.
	axioms    []compiler.Origin
	origins   [][]int32
	omissions map[int32]compiler.Omission
	// links are the properties, and their negations, whose objects may be individuals.
	links []compiler.Relation
	// incomplete says why more may follow than is inferred.
	incomplete []string
}

// termEdge leads to a parent or to a child.
type termEdge struct {
	to compiler.Relation
	// via is "is_a" or a followed relation. It is empty where the ontology's word is subclass or subproperty.
	via      string
	inferred bool
}

func (e termEdge) isSubsumption() bool { return e.via == "" || e.via == compiler.IsA }

func newTermIndex(p *compiler.Program) *termIndex {
	n := len(p.Predicates)
	x := &termIndex{
		program: p, named: make(map[string]compiler.Relation, n), byIRI: make(map[string]compiler.Relation, n),
		omissions: make(map[int32]compiler.Omission, len(p.Omissions)),
		parents:   make([][]termEdge, n), children: make([][]termEdge, n), origins: make([][]int32, n),
		axioms: slices.Clip(p.Origins),
	}
	for i := range p.Predicates {
		x.addTerm(compiler.Positive(i))
	}
	// A migration leaves gaps among the origins, so only those that something refers to count.
	isUsed := make([]bool, len(p.Origins))
	for i := range p.Rules {
		rule := &p.Rules[i]
		x.addEdge(rule)
		isUsed[rule.Origin] = true
		for _, origin := range rule.Also {
			isUsed[origin] = true
		}
	}
	for _, o := range p.Omissions {
		isUsed[o.Origin], x.omissions[int32(o.Origin)] = true, o
	}
	for i, origin := range p.Origins {
		if isUsed[i] && origin.File != "" {
			x.addAxiom(int32(i))
		}
	}
	x.addRedundantAxioms(isUsed)
	completeness := CompletenessOf(p)
	for i, gap := range completeness.Gaps {
		completeness.Gaps[i].Origin = report.OriginWithoutFolder(gap.Origin)
	}
	x.incomplete = completeness.Reasons(CompileReport)
	x.topClasses, x.topProperties = x.roots(true), x.roots(false)
	return x
}

// addRedundantAxioms adds those that are enforced and have no origin, since other axioms have given all their rules.
func (x *termIndex) addRedundantAxioms(isUsed []bool) {
	p := x.program
	// Damage here fails the proofs that need the axioms, with a remedy.
	logic, _ := axiomcodec.Decode(p.Logic)
	if len(logic) == 0 {
		return
	}
	isListed, isHierarchy := map[string]bool{}, map[string]bool{}
	for i, origin := range p.Origins {
		isListed[origin.Text] = isListed[origin.Text] || isUsed[i]
	}
	for _, d := range p.Documents {
		isHierarchy[d.File] = d.Profile == compiler.Annotations
	}
	name := p.AxiomNamer()
	for _, a := range logic {
		isFact := a.Kind == owl.PropertyAssertion || a.Kind == owl.NegativeAssertion || a.Kind == owl.ClassAssertion
		if isFact || isHierarchy[a.At.File] {
			continue
		}
		if text := a.Format(name); !isListed[text] {
			isListed[text] = true
			x.axioms = append(x.axioms, compiler.Origin{Text: text, File: a.At.File, Line: a.At.Line})
			x.addAxiom(int32(len(x.axioms) - 1))
		}
	}
}

func (x *termIndex) addTerm(r compiler.Relation) {
	q := x.program.Predicate(r)
	if q.Hidden {
		return
	}
	_, isTaken := x.named[q.Name]
	if !isTaken || q.IsClass() {
		x.named[q.Name], x.byIRI[q.IRI] = r, r
	}
	if q.Objects != compiler.Individuals && q.Objects != compiler.Either {
		return
	}
	x.links = append(x.links, r)
	if q.Negatable {
		x.links = append(x.links, r.Opposite())
	}
}

func (x *termIndex) addEdge(rule *compiler.Rule) {
	child, parent, isEdge := ancestry.Edge(rule)
	if !isEdge || child == parent || x.program.Predicate(child).Hidden || x.program.Predicate(parent).Hidden {
		return
	}
	up, down := termEdge{parent, rule.Via, rule.Entailed}, termEdge{child, rule.Via, rule.Entailed}
	same := slices.IndexFunc(x.parents[child/2], func(e termEdge) bool { return e.to == parent && e.via == rule.Via })
	switch {
	case same < 0:
		x.parents[child/2] = append(x.parents[child/2], up)
		x.children[parent/2] = append(x.children[parent/2], down)
	case x.parents[child/2][same].inferred && !rule.Entailed:
		x.parents[child/2][same] = up
		x.children[parent/2][slices.Index(x.children[parent/2], termEdge{child, rule.Via, true})] = down
	}
}

func (x *termIndex) addAxiom(origin int32) {
	for word := range axiomWords(x.axioms[origin].Text) {
		r, isTerm := x.named[word]
		if earlier := x.origins[r/2]; isTerm && (len(earlier) == 0 || earlier[len(earlier)-1] != origin) {
			x.origins[r/2] = append(earlier, origin)
		}
	}
}

// quotedText matches a literal at the start of a text.
var quotedText = regexp.MustCompile(`^"(?:[^"\\]|\\.)*"`)

// axiomWords cuts the text of an axiom into names, literals and the signs between them.
func axiomWords(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for text != "" {
			end := strings.IndexAny(text, ` (),{}[]"`)
			switch {
			case end < 0:
				end = len(text)
			case text[0] == '"':
				end = max(1, len(quotedText.FindString(text)))
			case end == 0:
				end = 1
			}
			if !yield(text[:end]) {
				return
			}
			text = text[end:]
		}
	}
}

// mention returns nil if no term has the name.
func (x *termIndex) mention(name string) *Mention {
	r, isTerm := x.named[name]
	if !isTerm {
		return nil
	}
	return mentionOfPredicate(x.program.Predicate(r))
}

// AxiomWord is a stretch of an axiom's text. Term is set if it names one.
type AxiomWord struct {
	Text string
	Term *Mention
}

// LinkedAxiom is an axiom whose text is cut at the names of terms.
type LinkedAxiom struct {
	compiler.Origin
	Words []AxiomWord `json:"-"`
}

func (x *termIndex) linked(axiom compiler.Origin) LinkedAxiom {
	var words []AxiomWord
	for word := range axiomWords(axiom.Text) {
		term, last := x.mention(word), len(words)-1
		if term == nil && last >= 0 && words[last].Term == nil {
			words[last].Text += word
		} else {
			words = append(words, AxiomWord{word, term})
		}
	}
	return LinkedAxiom{report.OriginWithoutFolder(axiom), words}
}

// sorted puts subsumptions first, and the rest in order of relation and title.
func (x *termIndex) sorted(edges []termEdge) []termEdge {
	type keyed struct {
		termEdge
		key string
	}
	all := make([]keyed, len(edges))
	for i, e := range edges {
		q := x.program.Predicate(e.to)
		all[i] = keyed{e, "\x00" + strings.ToLower(cmp.Or(q.Label, q.Name))}
		if !e.isSubsumption() {
			all[i].key = e.via + all[i].key
		}
	}
	slices.SortFunc(all, func(a, b keyed) int { return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.to, b.to)) })
	sorted := make([]termEdge, len(all))
	for i := range all {
		sorted[i] = all[i].termEdge
	}
	return sorted
}

// reachFrom lists a term and all to which its parents, or its children, lead, the nearest first. It also marks them by predicate.
func reachFrom(r compiler.Relation, edges [][]termEdge) (found []compiler.Relation, isFound []bool) {
	found, isFound = []compiler.Relation{r}, make([]bool, len(edges))
	isFound[r/2] = true
	for i := 0; i < len(found); i++ {
		for _, e := range edges[found[i]/2] {
			if !isFound[e.to/2] {
				isFound[e.to/2] = true
				found = append(found, e.to)
			}
		}
	}
	return found, isFound
}

// roots lists the classes, or the properties, that have no parent. Those with children come first.
func (x *termIndex) roots(classes bool) []termEdge {
	var inner, leaves []termEdge
	for i := range x.program.Predicates {
		q, e := &x.program.Predicates[i], termEdge{to: compiler.Positive(i)}
		switch {
		case q.Hidden || q.Annotation || q.IsClass() != classes || x.hasProperParent(e.to):
		case len(x.children[i]) > 0:
			inner = append(inner, e)
		default:
			leaves = append(leaves, e)
		}
	}
	return append(x.sorted(inner), x.sorted(leaves)...)
}

// hasProperParent reports whether a term has a parent that is not also its child, as an equivalent term is.
func (x *termIndex) hasProperParent(r compiler.Relation) bool {
	return slices.ContainsFunc(x.parents[r/2], func(up termEdge) bool {
		return !slices.ContainsFunc(x.parents[up.to/2], func(back termEdge) bool { return back.to == r })
	})
}
