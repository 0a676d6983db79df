package annotation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// noData is the evidence code of a line which says that nothing is known of a gene.
const noData = "ND"

// Choice says which lines count in an answer.
type Choice struct {
	Filter Filter
	// ECO gives codes to the ECO ids that have none yet.
	ECO gaf.ECO
	// KeepND keeps the lines with the evidence ND, as naming that code in Filter.Evidence does.
	KeepND bool
	// KeepContradicted keeps the lines that a NOT line of their gene contradicts.
	KeepContradicted bool
}

// Tally says what became of the positive lines that a question was about.
type Tally struct {
	// Counted, Filtered, ND and Contradicted add up to all of them. A line is left out for the first reason that applies.
	Counted, Filtered, ND, Contradicted int
	// ForReview are those of Counted that conflict with a NOT line, but only with the verdict review.
	ForReview int
}

// Chooser applies a [Choice] in two steps, since a NOT line may come after the lines that it contradicts.
// Every line goes to [Chooser.Admit] or [Chooser.Deny], and then each admitted one to [Chooser.Stands].
type Chooser struct {
	Tally
	choice Choice
	filter *resolvedFilter
	finder *conflictFinder
	// denials holds the NOT lines of each gene.
	denials map[string][]conflictSide
	// unjudged holds the ECO ids whose codes the filter lacked.
	unjudged []string
}

// NewChooser fails if the filter names something that no line could have.
func NewChooser(h *Hierarchy, choice Choice) (*Chooser, error) {
	filter, err := choice.Filter.withCodes(choice.ECO).resolve()
	if err != nil {
		return nil, err
	}
	asksForND := func(name string) bool { return gaf.Evidence(strings.ToUpper(name)) == noData }
	choice.KeepND = choice.KeepND || slices.ContainsFunc(items(choice.Filter.Evidence), asksForND)
	return &Chooser{choice: choice, filter: filter, finder: newConflictFinder(h), denials: map[string][]conflictSide{}}, nil
}

// InTaxa reports whether a line is about a gene of the chosen taxa.
func (c *Chooser) InTaxa(a *proof.Annotation) bool { return c.filter.admitsTaxon(a.Taxon) }

// Passes reports whether the filter admits a line, positive or not. It gives the line the code of its ECO id.
func (c *Chooser) Passes(a *proof.Annotation) bool {
	record := c.recordOf(a)
	return c.filter.objection(&record) == ""
}

// recordOf returns what the filter reads of a line.
func (c *Chooser) recordOf(a *proof.Annotation) gaf.Record {
	record := gaf.Record{Negated: a.Negated, Evidence: a.Evidence, Relation: cmp.Or(a.Relation, a.EffectiveRelation), Taxon: a.Taxon, AssignedBy: a.AssignedBy}
	if !strings.HasPrefix(a.Evidence, "ECO:") {
		return record
	}
	if code := c.choice.ECO[a.Evidence]; code != "" {
		a.Evidence, record.Evidence = code, code
	} else if c.filter.cannotJudge(&record) && !slices.Contains(c.unjudged, a.Evidence) {
		c.unjudged = append(c.unjudged, strings.Clone(a.Evidence))
	}
	return record
}

// Admit reports whether a positive line gets past the filter and the rule for ND.
func (c *Chooser) Admit(a *proof.Annotation) bool { return c.AdmitInto(&c.Tally, a) }

// AdmitInto is [Chooser.Admit] with another tally, for a line that the question may turn out not to be about.
func (c *Chooser) AdmitInto(tally *Tally, a *proof.Annotation) bool {
	switch {
	case !c.Passes(a):
		tally.Filtered++
		return false
	case a.Evidence == noData && !c.choice.KeepND:
		tally.ND++
		return false
	}
	return true
}

// Deny takes a NOT line, and reports whether it is heeded. Only Filter.NotEvidence can set one aside: whoever
// asks for one group's lines must still hear what another has denied.
func (c *Chooser) Deny(a *proof.Annotation) bool {
	record := c.recordOf(a)
	if c.filter.evidenceObjection(&record) != "" {
		return false
	}
	if t := c.finder.ids[a.Term]; t.usable() {
		line := (&Line{Annotation: *a}).Clone()
		c.denials[line.Gene] = append(c.denials[line.Gene], conflictSide{&line, t.term})
	}
	return true
}

// HasDenials reports whether a gene has a NOT line that is heeded. If not, all its admitted lines count.
func (c *Chooser) HasDenials(gene string) bool { return len(c.denials[gene]) > 0 }

// Stands reports whether an admitted line counts. It reads only the gene, the term, the relation, the extension and the form.
func (c *Chooser) Stands(a *proof.Annotation) bool {
	verdict := c.verdictOn(a)
	if verdict == proof.Contradiction && !c.choice.KeepContradicted {
		c.Contradicted++
		return false
	}
	if verdict == proof.Review {
		c.ForReview++
	}
	c.Counted++
	return true
}

// verdictOn returns the gravest verdict among a line's conflicts, or none.
func (c *Chooser) verdictOn(a *proof.Annotation) (gravest proof.Verdict) {
	for _, denial := range c.denials[a.Gene] {
		t := c.finder.ids[a.Term]
		if !t.usable() || !c.finder.atOrBelow(t.term, denial.term) {
			continue
		}
		line := *a
		gravest = c.finder.conflict(conflictSide{&line, t.term}, denial).Verdict
		if gravest == proof.Contradiction {
			break
		}
	}
	return gravest
}

// Unjudged fails if a filter by evidence has met ECO ids without a code. Given ECO's own codes, it only warns.
func (c *Chooser) Unjudged() (warnings []string, err error) {
	slices.Sort(c.unjudged)
	switch {
	case len(c.unjudged) == 0:
		return nil, nil
	case c.choice.ECO == nil:
		return nil, diag.New(diag.Usage, "the filter by evidence needs the codes of %s", someOf(c.unjudged)).Fix("add --eco FILE, with %s", giveECO)
	}
	return []string{fmt.Sprintf("--eco has no code for %s, so the filter took those lines to be in no group", someOf(c.unjudged))}, nil
}

// Review fails if the filter has left none of the lines, which are those of subject. Else it warns of each value that none has.
func (c *Chooser) Review(subject string) (warnings []string, err error) {
	if c.filter.met == nil {
		return nil, nil
	}
	account := &Account{Files: []proof.LineCounts{{File: subject, Filtered: c.filter.met.lines}}}
	const counterparts = true
	err = c.filter.review(account, counterparts)
	return account.Warnings, err
}
