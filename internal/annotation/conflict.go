package annotation

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// Conflicts returns every pair of a NOT line and a positive line at or below
// its term, on one gene or on two that orthologs pairs; that may be nil.
// Contradictions come first, then the order is by negated gene and term.
//
// Each line's Term, Label and EffectiveRelation are brought up to date from h,
// so they need not be stored. A line whose term h cannot use is passed over.
func Conflicts(h *Hierarchy, annotations []proof.Annotation, orthologs *Orthologs) []proof.AnnotationConflict {
	nots := map[string][]conflictSide{}
	for i := range annotations {
		if a := &annotations[i]; a.Negated {
			if t := h.ids[a.Term]; t.usable() {
				for _, gene := range orthologs.Reach(a.Gene) {
					nots[gene] = append(nots[gene], conflictSide{a, t.term})
				}
			}
		}
	}
	j := newConflictFinder(h)
	var pairs [][2]conflictSide
	for i := range annotations {
		a := &annotations[i]
		if t := h.ids[a.Term]; !a.Negated && t.usable() {
			for _, not := range nots[a.Gene] {
				if j.atOrBelow(t.term, not.term) {
					pairs = append(pairs, [2]conflictSide{{a, t.term}, not})
				}
			}
		}
	}
	conflicts := make([]proof.AnnotationConflict, len(pairs))
	for i, pair := range pairs {
		conflicts[i] = j.conflict(pair[0], pair[1])
	}
	slices.SortFunc(conflicts, func(a, b proof.AnnotationConflict) int { return compareConflicts(&a, &b) })
	return conflicts
}

func compareConflicts(a, b *proof.AnnotationConflict) int {
	// The verdicts' names happen to sort as wanted.
	if order := cmp.Or(cmp.Compare(a.Verdict, b.Verdict), strings.Compare(a.Negative.Gene, b.Negative.Gene)); order != 0 {
		return order
	}
	return cmp.Or(
		strings.Compare(a.Negative.Term, b.Negative.Term),
		strings.Compare(a.Positive.Gene, b.Positive.Gene), strings.Compare(a.Positive.Term, b.Positive.Term),
		strings.Compare(a.ID, b.ID),
		strings.Compare(a.Negative.File, b.Negative.File), a.Negative.Line-b.Negative.Line,
		strings.Compare(a.Positive.File, b.Positive.File), a.Positive.Line-b.Positive.Line)
}

// conflictSide is a line and its current term.
type conflictSide struct {
	*proof.Annotation
	term termID
}

// conflictFinder remembers its searches, since many lines share their terms.
type conflictFinder struct {
	*walker
	above  [][]termID
	chains map[[2]termID][]proof.Link
}

func newConflictFinder(h *Hierarchy) *conflictFinder {
	return &conflictFinder{walker: h.walker(), above: make([][]termID, len(h.terms)), chains: map[[2]termID][]proof.Link{}}
}

func (j *conflictFinder) atOrBelow(low, high termID) bool {
	if j.above[low] == nil {
		j.above[low] = slices.Clone(j.up(always, low))
	}
	return slices.Contains(j.above[low], high)
}

func (j *conflictFinder) links(low, high termID) []proof.Link {
	links, known := j.chains[[2]termID{low, high}]
	if !known {
		for _, e := range j.chain(low, high) {
			links = append(links, j.link(e))
		}
		j.chains[[2]termID{low, high}] = links
	}
	return links
}

func (j *conflictFinder) refreshed(s conflictSide) proof.Annotation {
	a, t := *s.Annotation, &j.terms[s.term]
	if a.Term != t.id {
		a.WrittenTerm = cmp.Or(a.WrittenTerm, a.Term)
	}
	a.Term, a.Label, a.EffectiveRelation = t.id, t.label, cmp.Or(a.Relation, t.relation)
	return a
}

func (j *conflictFinder) conflict(positive, negative conflictSide) proof.AnnotationConflict {
	c := proof.AnnotationConflict{
		Verdict: proof.Contradiction, Category: proof.Manual,
		Positive: j.refreshed(positive), Negative: j.refreshed(negative), Chain: j.links(positive.term, negative.term),
	}
	p, n := &c.Positive, &c.Negative
	c.ID = ConflictID(p, n)
	c.Reasons = reasons(p, n, c.Chain)
	if len(c.Reasons) > 0 {
		c.Verdict = proof.Review
	}
	if c.Verdict == proof.Review && p.Gene == n.Gene {
		// A rule sees only the gene and the term, so no reason for review applies to what it concludes.
		if chain := j.ruleChain(positive.term, negative.term); chain != nil {
			c.Verdict, c.Reasons, c.Chain = proof.Contradiction, nil, chain
		}
	}
	switch {
	case p.Evidence == electronic || n.Evidence == electronic:
		c.Category = proof.Electronic
	case p.Gene != n.Gene:
		c.Category = proof.CrossSpecies
	}
	c.SameReference = shareStudy(p.Reference, n.Reference)
	c.Dispute = disputeOf(&c)
	return c
}

// shareStudy tells whether two lines cite the same study. A line may give its reference under several ids.
func shareStudy(a, b string) bool {
	these, those := parts(a, "|"), parts(b, "|")
	return isStudy(these) && isStudy(those) &&
		slices.ContainsFunc(these, func(id string) bool { return !isMethod(id) && slices.Contains(those, id) })
}

// isStudy tells whether the ids of one reference name a study, and not a method.
func isStudy(ids []string) bool {
	isPaper := func(id string) bool { return strings.HasPrefix(id, "PMID:") && !isMethod(id) }
	return slices.ContainsFunc(ids, isPaper) || len(ids) > 0 && !slices.ContainsFunc(ids, isMethod)
}

// isMethod recognises the references that unrelated lines share: a GO_REF, and those of PAINT.
func isMethod(id string) bool {
	return strings.HasPrefix(id, "GO_REF:") || strings.HasPrefix(id, "PAINT_REF:") || id == "PMID:21873635"
}

func reasons(p, n *proof.Annotation, chain []proof.Link) []string {
	var list []string
	if !extensionCovers(n.Extension, p.Extension) {
		list = append(list, proof.ReasonExtension)
	}
	if p.Form != n.Form {
		list = append(list, proof.ReasonIsoform)
	}
	if p.Gene != n.Gene {
		list = append(list, proof.ReasonOrtholog)
	}
	if (p.Relation != "" || n.Relation != "") && !entails(p.EffectiveRelation, n.EffectiveRelation) {
		list = append(list, proof.ReasonRelation)
	}
	for _, link := range chain {
		if link.Relation != compiler.IsA && (link.Relation != partOf || !carriesOverParts(p.EffectiveRelation)) {
			list = append(list, link.Relation)
		}
	}
	slices.Sort(list)
	return slices.Compact(list)
}

// extensionCovers tells whether a NOT with the first extension denies a line
// with the second. Each "|" group is a statement of its own, and each item in a group narrows it.
func extensionCovers(negated, positive string) bool {
	denials := parts(negated, "|")
	for _, denial := range denials {
		for _, group := range parts(positive, "|") {
			granted := parts(group, ",")
			if !slices.ContainsFunc(parts(denial, ","), func(item string) bool { return !slices.Contains(granted, item) }) {
				return true
			}
		}
	}
	return len(denials) == 0
}

// parts returns the items of a list as a sorted set.
func parts(list, separator string) []string {
	var set []string
	for item := range strings.SplitSeq(list, separator) {
		item = strings.TrimSpace(item)
		if item != "" {
			set = append(set, item)
		}
	}
	slices.Sort(set)
	return slices.Compact(set)
}

// Identity returns a text that two lines share exactly if they are the same
// annotation. It leaves out what changes from release to release while the
// claim stands: line, date, symbol, assigner, the order within lists, and an IEA
// line's with/from. A blank relation is the same as its default spelt out.
func Identity(a *proof.Annotation) string {
	negation, with := "", ""
	if a.Negated {
		negation = "NOT"
	}
	if a.Evidence != electronic {
		with = canonical(a.With)
	}
	return strings.Join([]string{
		a.Gene, negation, cmp.Or(a.Relation, a.EffectiveRelation), a.Term, a.Evidence,
		canonical(a.Reference), canonical(a.Extension), a.Form, a.Taxon, with,
	}, "\t")
}

func canonical(list string) string {
	if !strings.ContainsAny(list, "|,") {
		return list
	}
	groups := parts(list, "|")
	for i, group := range groups {
		groups[i] = strings.Join(parts(group, ","), ",")
	}
	slices.Sort(groups)
	return strings.Join(slices.Compact(groups), "|")
}

// ConflictID returns the id of the conflict between two annotations. It begins
// with a letter, so that no spreadsheet takes it for a number.
func ConflictID(positive, negative *proof.Annotation) string {
	sum := sha256.Sum256([]byte(Identity(positive) + "\n" + Identity(negative)))
	return "a" + hex.EncodeToString(sum[:6])
}
