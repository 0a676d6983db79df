package annotation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/proof"
)

// Query says what a report is to hold. The zero value gives all conflicts within genes.
type Query struct {
	Orthologs *Orthologs
	// Baseline is compared with the selected genes and terms only.
	Baseline  *Baseline
	Selection Selection
	// Edges asks for the suspect edges of the selected conflicts.
	Edges bool
	// FailOn is [proof.AnnotationReport.FailOn].
	FailOn proof.Verdict
}

// Evidence is what a report is made from.
type Evidence struct {
	// Account may be nil, for lines that were read at another time.
	Account *Account
	// Annotations must hold every NOT line, and every positive line that conflicts with one.
	// All lines of the genes that have a NOT line, and of their orthologs, will do.
	Annotations []proof.Annotation
	// Annotated tells whether a gene has any line. The default looks in Annotations.
	Annotated func(gene string) bool
	// Memberships must hold all positive lines, if edges are asked for. The default is those in Annotations.
	Memberships *Memberships
	// Logical holds the conflicts that a reasoner found, as [Hierarchy.Unpaired] leaves them. It is nil if none looked.
	Logical *Logical
}

// Report finds the conflicts and answers the query. It fails only for a selection that names nothing.
func Report(h *Hierarchy, e Evidence, q Query) (*proof.AnnotationReport, error) {
	selection, err := q.Selection.resolve(h)
	if err != nil {
		return nil, err
	}
	r := h.Summary(e.Account)
	r.FailOn = q.FailOn
	genes := map[string]bool{}
	for i := range e.Annotations {
		a := &e.Annotations[i]
		genes[a.Gene] = true
		if a.Negated && h.ids[a.Term].usable() {
			r.NotLines++
		}
	}
	if r.NotLines == 0 && e.Logical == nil {
		r.Warnings = append(r.Warnings, "no NOT line was checked, so no conflict could be found")
	}
	if q.Orthologs != nil {
		if e.Annotated == nil {
			e.Annotated = func(gene string) bool { return genes[gene] }
		}
		r.Orthologs = q.Orthologs.count(e.Annotated)
		if r.Orthologs.Matched == 0 {
			r.Warnings = append(r.Warnings, "no pair of orthologs has annotations on both sides; write each gene as DB:ID, as in MGI:MGI:95626")
		}
	}
	r.Warnings = append(r.Warnings, selection.unmatched(slices.Concat(e.Annotations, e.Logical.lines()))...)

	// The baseline sees every conflict, so that one which the selection leaves out is not called gone.
	comparison := q.Baseline.compare(q.FailOn)
	r.Conflicts = Conflicts(h, e.Annotations, q.Orthologs)
	for i := range r.Conflicts {
		comparison.addPair(&r.Conflicts[i], selection.admits(&r.Conflicts[i]))
	}
	r.Conflicts = slices.DeleteFunc(r.Conflicts, func(c proof.AnnotationConflict) bool { return !selection.admits(&c) })
	if e.Logical != nil {
		e.Logical.narrow(selection, h, comparison)
		r.LogicalConflicts = len(e.Logical.Conflicts)
	}
	r.Baseline = comparison.finish(selection)
	if q.Edges {
		if e.Memberships == nil {
			e.Memberships = membershipsOf(h, e.Annotations)
		}
		r.Edges = SuspectEdges(h, r.Conflicts, e.Memberships)
	}
	return r, nil
}

// Selection narrows conflicts. An empty part admits all.
type Selection struct {
	// Genes are those of either side: by id, by id without its database, or by symbol in any case.
	Genes []string
	// Terms are ids or labels. A conflict is admitted if one is on its chain, ends included.
	Terms   []string
	Verdict proof.Verdict
	// Taxa and AssignedBy are as in [Filter]. Each admits a conflict if either line passes.
	Taxa, AssignedBy []string

	// parties is Taxa and AssignedBy, once they are resolved.
	parties *resolvedFilter
}

// resolve returns s with current term ids.
func (s Selection) resolve(h *Hierarchy) (Selection, error) {
	out := Selection{Genes: items(s.Genes), Verdict: proof.Verdict(strings.ToLower(string(s.Verdict)))}
	if out.Verdict != "" && out.Verdict != proof.Contradiction && out.Verdict != proof.Review {
		return out, diag.New(diag.Usage, "%q is not a verdict", s.Verdict).Fix("give %s or %s", proof.Contradiction, proof.Review)
	}
	var err error
	out.parties, err = Filter{Taxa: s.Taxa, AssignedBy: s.AssignedBy}.resolve()
	if err != nil {
		return out, err
	}
	for _, name := range s.Terms {
		// A label may hold commas.
		if i := slices.IndexFunc(h.terms, func(t hierarchyTerm) bool { return name != "" && strings.EqualFold(t.label, name) }); i >= 0 {
			out.Terms = append(out.Terms, h.terms[i].id)
			continue
		}
		for _, id := range items([]string{name}) {
			t, ok := h.Term(id)
			if !ok {
				return out, diag.New(diag.UnknownName, "the ontology has no current term %q", id).
					Fix("give an id such as GO:0005634, or a whole label")
			}
			out.Terms = append(out.Terms, t.ID)
		}
	}
	return out, nil
}

func namesGene(name, id, symbol string) bool {
	_, local, _ := strings.Cut(id, ":")
	return name == id || name == local || strings.EqualFold(name, symbol)
}

func (s Selection) admitsGene(id, symbol string) bool {
	return len(s.Genes) == 0 || slices.ContainsFunc(s.Genes, func(name string) bool { return namesGene(name, id, symbol) })
}

func (s Selection) admitsTerm(id string) bool {
	return len(s.Terms) == 0 || slices.Contains(s.Terms, id)
}

// admitsParties tells whether some side of a conflict has a chosen taxon, and some side a chosen assigner.
func (s Selection) admitsParties(sides ...*proof.Annotation) bool {
	return slices.ContainsFunc(sides, func(a *proof.Annotation) bool { return s.parties.admitsTaxon(a.Taxon) }) &&
		slices.ContainsFunc(sides, func(a *proof.Annotation) bool { return s.parties.admitsAssigner(a.AssignedBy) })
}

func (s Selection) admits(c *proof.AnnotationConflict) bool {
	return cmp.Or(s.Verdict, c.Verdict) == c.Verdict && s.admitsParties(&c.Positive, &c.Negative) &&
		(s.admitsGene(c.Negative.Gene, c.Negative.Symbol) || s.admitsGene(c.Positive.Gene, c.Positive.Symbol)) &&
		(s.admitsTerm(c.Positive.Term) || slices.ContainsFunc(c.Chain, func(l proof.Link) bool { return s.admitsTerm(l.Parent.ID) }))
}

// unmatched warns of the genes that could have no conflict, lest a misspelt one pass for a clean one.
func (s Selection) unmatched(annotations []proof.Annotation) []string {
	var warnings []string
	for _, name := range s.Genes {
		if !slices.ContainsFunc(annotations, func(a proof.Annotation) bool { return namesGene(name, a.Gene, a.Symbol) }) {
			warnings = append(warnings, fmt.Sprintf("no gene with the id or symbol %q has a NOT line, or an ortholog with one", name))
		}
	}
	return warnings
}

// Summary returns a report that says only what the hierarchy is, and what became of the lines of a read, if there was one.
func (h *Hierarchy) Summary(a *Account) *proof.AnnotationReport {
	r := &proof.AnnotationReport{Ontologies: h.files, Followed: h.followed, Terms: len(h.terms) + h.absent}
	if a != nil {
		r.Files, r.Malformed, r.Warnings = a.Files, a.Malformed, slices.Clone(a.Warnings)
	}
	r.Warnings = append(r.Warnings, h.warnings...)
	return r
}
