package qc

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/taxon"
	"github.com/ontodb/ontodb/proof"
)

func init() {
	register(Check{
		Rule: "GORULE:0000013", Title: "The term can occur in the gene's taxon", Severity: proof.SeverityWarning,
		Start: startTaxonConstraints,
	})
}

// mostLineages bounds the memory for a file of very many species.
const mostLineages = 4096

// taxonCheck judges each line by the constraints that its term inherits. It finds
// those once for each term, and their verdicts once for each taxon.
type taxonCheck struct {
	terms   *annotation.Index
	catalog *taxon.Catalog
	// inherited holds the constraints of each term and of all above it.
	inherited [][]*taxon.Constraint
	// strays are the terms of constraints that the ontology lacks.
	strays []string
	// organisms are by the taxon as lines write it. The latest is mostly the next one too.
	organisms map[string]*organism
	latest    *organism

	// broken holds the findings of each constraint.
	broken map[*taxon.Constraint][]int
	// judged counts the lines whose taxon the taxonomy has, and withoutTaxon those that have none.
	judged, withoutTaxon int
	// lacked counts the lines of each taxon that the taxonomy lacks, and
	// unplaced those that each other taxon or union has left undecided.
	lacked, unplaced map[taxon.ID]int
}

// organism is a taxon of genes. Its id is zero if the line has none.
type organism struct {
	written  string
	id       taxon.ID
	isKnown  bool
	lineage  *taxon.Lineage
	verdicts map[*taxon.Constraint]*taxon.Verdict
}

func startTaxonConstraints(ctx context.Context, s *Setting) (Pass, error) {
	terms := s.NewIndex()
	catalog, err := readTaxa(ctx, s, terms)
	if err != nil {
		return Pass{}, err
	}
	c := &taxonCheck{
		terms: terms, catalog: catalog, organisms: map[string]*organism{}, latest: new(organism),
		inherited: make([][]*taxon.Constraint, terms.Len()),
		broken:    map[*taxon.Constraint][]int{}, lacked: map[taxon.ID]int{}, unplaced: map[taxon.ID]int{},
	}
	for i := range catalog.Constraints {
		c.passDown(&catalog.Constraints[i])
	}
	if len(c.strays) == len(catalog.Constraints) {
		return Pass{}, NotRun("no taxon constraint is on a current term of the ontology; give its own with --taxon-constraints")
	}
	return Pass{Line: c.line, Finish: c.finish}, nil
}

// passDown gives a constraint to its term and to all below it.
func (c *taxonCheck) passDown(constraint *taxon.Constraint) {
	t := c.terms.Find(constraint.Term)
	if t == annotation.NoTerm {
		c.strays = append(c.strays, constraint.Term)
		return
	}
	for _, below := range c.terms.Below(t) {
		c.inherited[below] = append(c.inherited[below], constraint)
	}
}

func (c *taxonCheck) line(l *Line, out *Findings) {
	if l.Negated {
		return
	}
	o := c.organismOf(l.OwnTaxon())
	switch {
	case o.id == 0:
		c.withoutTaxon++
		return
	case o.isKnown:
		c.judged++
	default:
		c.lacked[o.id]++
	}
	var unplaced taxon.ID
	for _, constraint := range c.inherited[l.Index] {
		verdict := o.verdict(constraint)
		if verdict.Broken {
			c.report(l, constraint, verdict, out)
		}
		unplaced = cmp.Or(unplaced, verdict.Unplaced)
	}
	if unplaced != 0 && o.isKnown {
		c.unplaced[unplaced]++
	}
}

func (c *taxonCheck) organismOf(written string) *organism {
	if c.latest.written == written {
		return c.latest
	}
	c.latest = c.organisms[written]
	if c.latest != nil {
		return c.latest
	}
	if len(c.organisms) == mostLineages {
		clear(c.organisms)
	}
	o := &organism{written: strings.Clone(written)}
	if id, isTaxon := taxon.ParseID(written); isTaxon {
		o.id, o.isKnown, o.lineage = id, c.catalog.Taxonomy.Has(id), c.catalog.Taxonomy.Lineage(id)
		o.verdicts = map[*taxon.Constraint]*taxon.Verdict{}
	}
	c.organisms[o.written], c.latest = o, o
	return o
}

func (o *organism) verdict(constraint *taxon.Constraint) *taxon.Verdict {
	if o.verdicts[constraint] == nil {
		o.verdicts[constraint] = new(o.lineage.Judge(constraint))
	}
	return o.verdicts[constraint]
}

func (c *taxonCheck) report(l *Line, constraint *taxon.Constraint, verdict *taxon.Verdict, out *Findings) {
	constrained := c.terms.Find(constraint.Term)
	chain := c.terms.Chain(l.Index, constrained)
	if !isOfKindsAndParts(chain) {
		// A gene may regulate a process of another organism, as a host does that of a virus.
		return
	}
	claim := c.claim(constraint)
	message := claim
	if constrained != l.Index {
		message = fmt.Sprintf("%s is under %s, which is %s", termAndLabel(c.terms.Term(l.Index)), termAsNamed(c.terms, constraint.Term), c.extent(constraint))
	}
	message += ", and the gene is from " + c.catalog.Name(c.latest.id)
	subject := fmt.Sprint(constraint.Term, " ", constraint.Kind, " ", constraint.Taxa)
	f := out.AddAbout(l, subject, message, "choose a term that fits the taxon, or remove the line; if the line is right, ask for the constraint to be changed")
	f.Chain = chain
	f.Steps = []string{fmt.Sprintf("%s (%s)", claim, placeOf(constraint)), c.lineageStep(constraint, verdict)}
	c.broken[constraint] = append(c.broken[constraint], len(out.List)-1)
}

func placeOf(constraint *taxon.Constraint) diag.Pos {
	return diag.Pos{File: filepath.Base(constraint.File), Line: constraint.Line}
}

// extent words what a constraint says of its term, as in "only in Bacteria (NCBITaxon:2)".
func (c *taxonCheck) extent(constraint *taxon.Constraint) string {
	if constraint.Kind == taxon.Never {
		return "never in " + c.catalog.Name(constraint.Taxa...)
	}
	return "only in " + c.catalog.Name(constraint.Taxa...)
}

func (c *taxonCheck) claim(constraint *taxon.Constraint) string {
	return termAsNamed(c.terms, constraint.Term) + " is " + c.extent(constraint)
}

// lineageStep words the taxonomy's part of a proof.
func (c *taxonCheck) lineageStep(constraint *taxon.Constraint, verdict *taxon.Verdict) string {
	own := c.catalog.Name(c.latest.id)
	if len(verdict.Lineage) == 0 {
		return "the gene is from " + own
	}
	var taxa []string
	for _, link := range verdict.Lineage {
		taxa = append(taxa, cmp.Or(link.Parent.Label, link.Parent.ID))
	}
	step := fmt.Sprintf("%s is within %s", own, strings.Join(taxa, " < "))
	if constraint.Kind == taxon.Only {
		step += ", where its lineage parts from that of " + c.catalog.Name(constraint.Taxa...)
	}
	return step
}

func (c *taxonCheck) finish(out *Findings) {
	for constraint, findings := range c.broken {
		markSuspect(out, findings, fmt.Sprintf("the constraint may itself be wrong: %s (%s)", c.claim(constraint), placeOf(constraint)))
	}
	lacked := "the taxonomy lacks " + c.countsByTaxon(c.lacked)
	const (
		addTaxa = "give one that has more with --taxonomy"
		addGPI  = "for GPAD, add a GPI file that lists the genes"
	)
	if c.judged == 0 && len(out.List) == 0 {
		if len(c.lacked) > 0 {
			out.NotRun("%s; %s", lacked, addTaxa)
			return
		}
		if c.withoutTaxon > 0 {
			out.NotRun("no line has a taxon; %s", addGPI)
			return
		}
	}
	if len(c.lacked) > 0 {
		out.Note("%s, so those lines were not checked; %s", lacked, addTaxa)
	}
	if c.withoutTaxon > 0 {
		out.Note("the lines without a taxon (%d) were not checked; %s", c.withoutTaxon, addGPI)
	}
	c.noteGaps(out)
}

// noteGaps says what the constraints and the taxonomy lack.
func (c *taxonCheck) noteGaps(out *Findings) {
	unions, taxa := maps.Clone(c.unplaced), maps.Clone(c.unplaced)
	maps.DeleteFunc(unions, func(id taxon.ID, _ int) bool { return !id.IsUnion() })
	maps.DeleteFunc(taxa, func(id taxon.ID, _ int) bool { return id.IsUnion() })
	if len(unions) > 0 {
		out.Note("some constraints were not applied, since the taxonomy lacks the members of %s; add GO's go-taxon-groupings.obo with --taxonomy", c.countsByTaxon(unions))
	}
	if len(taxa) > 0 {
		out.Note("some constraints were not applied, since the taxonomy lacks the lineage of %s; give one that has more with --taxonomy", c.countsByTaxon(taxa))
	}
	if len(c.strays) > 0 {
		out.Note("the constraints on terms that the ontology lacks or has made obsolete were not applied: %s", someNamed(distinctSorted(c.strays)))
	}
	for _, kind := range []taxon.Kind{taxon.Only, taxon.Never} {
		if !slices.ContainsFunc(c.catalog.Constraints, func(constraint taxon.Constraint) bool { return constraint.Kind == kind }) {
			out.Note("no constraint is of the kind %s; if there is a table of those, add it with --taxon-constraints", kind)
		}
	}
	for _, warning := range c.catalog.Warnings {
		out.Note("%s", warning)
	}
}

// countsByTaxon words taxa with their numbers of lines, the largest first.
func (c *taxonCheck) countsByTaxon(counts map[taxon.ID]int) string {
	var items []string
	for _, id := range slices.SortedFunc(maps.Keys(counts), func(a, b taxon.ID) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) }) {
		items = append(items, c.catalog.Name(id)+" on "+linesCounted(counts[id]))
	}
	return someNamed(items)
}
