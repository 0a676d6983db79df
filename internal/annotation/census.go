package annotation

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
)

// filterCounts is what a filter has met, so that one which fits nothing can say what would fit.
type filterCounts struct {
	taxa, assigners, evidence, relations valueCounts
	lines, keptNots, keptPositives       int
}

func (c *filterCounts) note(r *gaf.Record) {
	c.lines++
	c.taxa.add(ownTaxon(r.Taxon))
	c.assigners.add(r.AssignedBy)
	c.evidence.add(r.Evidence)
	c.relations.add(r.Relation)
}

// valueCounts counts the lines that have each value of a column.
type valueCounts map[string]*int

func (t valueCounts) add(value string) {
	count := t[value]
	if count == nil {
		count = new(int)
		t[strings.Clone(value)] = count
	}
	*count++
}

// String lists the commonest values.
func (t valueCounts) String() string {
	const most = 12
	values := slices.SortedFunc(maps.Keys(t), func(a, b string) int { return cmp.Or(*t[b]-*t[a], strings.Compare(a, b)) })
	var listed []string
	for _, value := range values[:min(most, len(values))] {
		listed = append(listed, fmt.Sprintf("%s (%d)", cmp.Or(value, "none"), *t[value]))
	}
	if len(values) > most {
		listed = append(listed, fmt.Sprintf("and %d more", len(values)-most))
	}
	return strings.Join(listed, ", ")
}

// review fails if the filter has left no line, and else warns of what could make its result look clean.
func (s *resolvedFilter) review(a *Account, counterparts bool) error {
	if s.met == nil || s.met.lines == 0 {
		return nil
	}
	kept := s.met.keptNots + s.met.keptPositives
	if kept == 0 {
		return s.errNothingLeft(a)
	}
	if s.met.keptPositives == 0 && (s.evidence != nil || s.excluded != nil) {
		a.Warnings = append(a.Warnings, "the filters leave no positive line; the lines have the evidence "+s.met.evidence.String())
	}
	for _, taxon := range s.taxa {
		if s.met.taxa[taxon] == nil {
			a.Warnings = append(a.Warnings, fmt.Sprintf("no line has %s; the taxa are %s", taxon, s.met.taxa))
		}
	}
	met := slices.Collect(maps.Keys(s.met.assigners))
	for _, group := range s.assigners {
		if !slices.ContainsFunc(met, func(other string) bool { return strings.EqualFold(group, other) }) {
			a.Warnings = append(a.Warnings, fmt.Sprintf("no line is assigned by %s; the groups are %s", group, s.met.assigners))
		}
	}
	if !counterparts && kept < s.met.lines && (s.taxa != nil || s.assigners != nil) {
		a.Warnings = append(a.Warnings,
			"the lines that the filters leave out are not stored, so conflicts with them are not found; ontodb check with the same filters lists those")
	}
	return nil
}

func (s *resolvedFilter) errNothingLeft(a *Account) error {
	var has, remedies []string
	if s.taxa != nil {
		has = append(has, "the taxa "+s.met.taxa.String())
		remedies = append(remedies, "give --taxon one of those")
		if s.met.taxa[""] != nil {
			remedies = append(remedies, "a GPAD file takes its taxa from its GPI file")
		}
	}
	if s.assigners != nil {
		has = append(has, "the groups "+s.met.assigners.String())
		remedies = append(remedies, "give --assigned-by one of those")
	}
	if s.evidence != nil || s.excluded != nil || s.notEvidence != nil {
		has = append(has, "the evidence "+s.met.evidence.String())
		remedies = append(remedies, "admit some of that evidence")
	}
	if s.relations != nil || s.excludedRelations != nil {
		has = append(has, "the relations "+s.met.relations.String())
		remedies = append(remedies, "admit some of those relations")
	}
	var files []string
	for _, f := range a.Files {
		if f.Filtered > 0 {
			files = append(files, f.File)
		}
	}
	return diag.New(diag.Usage, "the filters leave no line of %s, whose lines have %s", strings.Join(files, " and "), strings.Join(has, "; and ")).
		Fix("%s", strings.Join(remedies, "; "))
}
