package annotation

import (
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// Filter chooses lines. An empty list admits all, and an item may itself be a
// list with commas. Evidence is named by code, by group or by an ECO id that has no code.
type Filter struct {
	// Evidence and ExcludeEvidence judge positive lines only. NOT lines are hardly
	// ever IEA, so to judge them alike would hide conflicts.
	Evidence, ExcludeEvidence []string
	// NotEvidence judges NOT lines only.
	NotEvidence []string
	// Taxa and AssignedBy judge all lines. A taxon is the gene's own, not an interacting one.
	Taxa, AssignedBy []string
	// Relations and ExcludeRelations judge positive lines only. A [Chooser] takes a blank relation for its default.
	Relations, ExcludeRelations []string
}

// evidenceGroups are those of the Gene Ontology's guide to evidence codes. As
// there, the high-throughput codes are experimental too.
var evidenceGroups = map[string][]string{
	"experimental":    {"EXP", "IDA", "IPI", "IMP", "IGI", "IEP", "HTP", "HDA", "HMP", "HGI", "HEP"},
	"high-throughput": {"HTP", "HDA", "HMP", "HGI", "HEP"},
	"phylogenetic":    {"IBA", "IBD", "IKR", "IRD"},
	"computational":   {"ISS", "ISO", "ISA", "ISM", "IGC", "RCA"},
	"author":          {"TAS", "NAS"},
	"curator":         {"IC", "ND"},
	"electronic":      {electronic},
}

const electronic = "IEA"

// retiredCodes are in older files, and in no group.
var retiredCodes = []string{"NR", "IMR"}

// phenotypeCodes are those of HPO annotations that the Gene Ontology lacks.
var phenotypeCodes = []string{"PCS", "ICE"}

// EvidenceGroups lists the names of the groups, for help texts and shell completion.
func EvidenceGroups() []string { return slices.Sorted(maps.Keys(evidenceGroups)) }

// EvidenceGroupOf returns the widest group of an evidence code, or "" if it is in none.
func EvidenceGroupOf(code string) (group string) {
	for name, codes := range evidenceGroups {
		if slices.Contains(codes, code) && len(codes) > len(evidenceGroups[group]) {
			group = name
		}
	}
	return group
}

// Validate returns the error that a read with f would give, before any work is done.
func (f Filter) Validate() error {
	_, err := f.resolve()
	return err
}

// AdmitsAll reports whether f names nothing.
func (f Filter) AdmitsAll() bool {
	return len(items(slices.Concat(f.Evidence, f.ExcludeEvidence, f.NotEvidence, f.Taxa, f.AssignedBy, f.Relations, f.ExcludeRelations))) == 0
}

// ReviewStored gives the error and the warnings that a read with f would, for the lines of a database.
// It calls each only if f could leave a line out.
func (f Filter) ReviewStored(each func(visit func(*proof.Annotation))) (warnings []string, err error) {
	s, err := f.resolve()
	if err != nil || s.met == nil {
		return nil, err
	}
	each(func(a *proof.Annotation) {
		s.objection(&gaf.Record{Negated: a.Negated, Evidence: a.Evidence, Taxon: a.Taxon, AssignedBy: a.AssignedBy})
	})
	account := &Account{Files: []proof.LineCounts{{File: "the database", Filtered: s.met.lines}}}
	const counterparts = true
	err = s.review(account, counterparts)
	return account.Warnings, err
}

// resolvedFilter is a Filter with its names resolved. The lists are short.
type resolvedFilter struct {
	evidence, excluded, notEvidence, taxa, assigners []string
	relations, excludedRelations                     []string
	// met is nil if the filter admits every line.
	met *filterCounts
}

func (f Filter) resolve() (*resolvedFilter, error) {
	s := &resolvedFilter{assigners: items(f.AssignedBy)}
	var err error
	if s.evidence, err = evidenceCodes(f.Evidence); err != nil {
		return nil, err
	}
	if s.excluded, err = evidenceCodes(f.ExcludeEvidence); err != nil {
		return nil, err
	}
	if s.notEvidence, err = evidenceCodes(f.NotEvidence); err != nil {
		return nil, err
	}
	if s.relations, err = relationNames(f.Relations); err != nil {
		return nil, err
	}
	if s.excludedRelations, err = relationNames(f.ExcludeRelations); err != nil {
		return nil, err
	}
	for _, name := range items(f.Taxa) {
		taxon, ok := gaf.Taxon(name)
		if !ok {
			return nil, diag.New(diag.Usage, "%q is not a taxon id", name).Fix("give NCBI's number, as in --taxon 7955")
		}
		s.taxa = append(s.taxa, taxon)
	}
	if len(slices.Concat(s.evidence, s.excluded, s.notEvidence, s.taxa, s.assigners, s.relations, s.excludedRelations)) > 0 {
		s.met = &filterCounts{taxa: valueCounts{}, assigners: valueCounts{}, evidence: valueCounts{}, relations: valueCounts{}}
	}
	return s, nil
}

func items(lists []string) []string {
	var all []string
	for _, list := range lists {
		for item := range strings.SplitSeq(list, ",") {
			item = strings.TrimSpace(item)
			if item != "" {
				all = append(all, item)
			}
		}
	}
	return all
}

func evidenceCodes(names []string) ([]string, error) {
	known := slices.Concat(append(slices.Collect(maps.Values(evidenceGroups)), retiredCodes, phenotypeCodes)...)
	var codes []string
	for _, name := range items(names) {
		group, code := evidenceGroups[strings.ReplaceAll(strings.ToLower(name), "_", "-")], strings.ToUpper(name)
		switch {
		case group != nil:
			codes = append(codes, group...)
		case slices.Contains(known, code), strings.HasPrefix(code, "ECO:"):
			codes = append(codes, gaf.Evidence(code))
		default:
			return nil, diag.New(diag.Usage, "%q is not an evidence code or a group of them", name).
				Fix("give a code such as IDA or IEA, or one of: %s", strings.Join(EvidenceGroups(), ", "))
		}
	}
	return codes, nil
}

// relationNames spells relations as lines do. One that GAF does not know must be given by its id.
func relationNames(given []string) ([]string, error) {
	var names []string
	for _, item := range items(given) {
		name := gaf.Relation(item)
		if !gaf.IsGeneRelation(name) && !gaf.IsID(item) {
			return nil, diag.New(diag.Usage, "%q is not a relation between a gene and a term", item).
				Fix("give one of: %s", strings.Join(gaf.GeneRelations(), ", "))
		}
		names = append(names, name)
	}
	return names, nil
}

// objection returns why a line is filtered out, or "". It notes what the line has, for [resolvedFilter.review].
func (s *resolvedFilter) objection(r *gaf.Record) string {
	if s.met == nil {
		return ""
	}
	s.met.note(r)
	why := s.evidenceObjection(r)
	switch {
	case !s.admitsTaxon(r.Taxon):
		why = "left out by --taxon"
	case !s.admitsAssigner(r.AssignedBy):
		why = "left out by --assigned-by"
	case !r.Negated && s.relations != nil && !hasRelation(r, s.relations):
		why = "left out by --relation"
	case !r.Negated && hasRelation(r, s.excludedRelations):
		why = "left out by --exclude-relation"
	case why == "" && r.Negated:
		s.met.keptNots++
	case why == "":
		s.met.keptPositives++
	}
	return why
}

func (s *resolvedFilter) evidenceObjection(r *gaf.Record) string {
	outside := func(list []string) bool { return list != nil && !slices.Contains(list, r.Evidence) }
	switch {
	case r.Negated && outside(s.notEvidence):
		return "left out by --not-evidence"
	case !r.Negated && outside(s.evidence):
		return "left out by --evidence"
	case !r.Negated && slices.Contains(s.excluded, r.Evidence):
		return "left out by --exclude-evidence"
	}
	return ""
}

// hasRelation tells whether a line has one of some relations. It may list several, as "contributes_to|enables" does.
func hasRelation(r *gaf.Record, names []string) bool {
	for relation := range strings.SplitSeq(r.Relation, "|") {
		if slices.Contains(names, relation) {
			return true
		}
	}
	return false
}

func (s *resolvedFilter) admitsTaxon(taxa string) bool {
	return s.taxa == nil || slices.Contains(s.taxa, ownTaxon(taxa))
}

func (s *resolvedFilter) admitsAssigner(group string) bool {
	return s.assigners == nil || slices.ContainsFunc(s.assigners, func(a string) bool { return strings.EqualFold(a, group) })
}

func ownTaxon(taxa string) string {
	own, _, _ := strings.Cut(taxa, "|")
	return own
}
