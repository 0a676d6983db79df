package qc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/proof"
)

// List describes the checks that the options choose.
func List(ctx context.Context, o Options) ([]proof.QCCheck, error) {
	chosen, err := o.choose(ctx)
	var list []proof.QCCheck
	for _, c := range chosen {
		if !namesRule(o.Skip, c.Rule) {
			list = append(list, proof.QCCheck{Rule: c.Rule, Title: c.Title, Severity: c.Severity})
		}
	}
	return list, err
}

// Run applies the chosen checks to the lines.
func Run(ctx context.Context, s *Setting, lines Lines) (*proof.QCReport, error) {
	chosen, err := s.choose(ctx)
	if err != nil {
		return nil, err
	}
	s.remarks = sync.OnceValue(func() *annotation.Remarks {
		if s.Glossary == nil {
			return s.Ontology.Remarks(nil)
		}
		return s.Ontology.Remarks(s.Glossary())
	})
	terms := s.NewIndex()
	report := &proof.QCReport{
		Ontologies: terms.Files(), Checks: make([]proof.QCCheck, len(chosen)), FailOn: cmp.Or(s.FailOn, proof.SeverityError),
		Warnings:  slices.Concat(s.Ontology.Warnings, terms.Warnings()),
		RuleFiles: slices.Concat([]string{s.Metadata.Path, s.Matrix}, s.TaxonConstraints, s.Taxonomy),
	}
	d := driver{terms: terms, stored: s.Glossary != nil}
	if err := d.start(ctx, s, chosen, report.Checks); err != nil {
		return nil, err
	}
	report.Files, err = d.checkLines(ctx, lines)
	if err != nil {
		return nil, err
	}
	if err := d.checkGenes(ctx); err != nil {
		return nil, err
	}
	report.Findings = d.finish(report.Files)
	report.Warnings = append(report.Warnings, d.warnings(report.Files)...)
	s.Baseline.Mark(report)
	return report, nil
}

// running is a check that has started.
type running struct {
	Check
	Pass
	out Findings
}

// driver shows lines to the checks that have started.
type driver struct {
	terms *annotation.Index
	all   []*running
	// ofLines and ofGenes are the checks that look at those. Genes is nil if none looks at genes.
	ofLines, ofGenes []*running
	genes            *geneLines
	// stored says that the lines are those of a database.
	stored bool
	// uncoded counts the lines whose evidence is an ECO id without a code.
	uncoded int
	// toGO and toOthers count the lines by the ontology of their term.
	toGO, toOthers int
}

// warnings say what kept several checks from looking.
func (d *driver) warnings(files []proof.QCFile) (warnings []string) {
	for _, f := range files {
		if f.Lines == 0 {
			warnings = append(warnings, f.File+" has only comments and blank lines")
		}
	}
	if len(files) == 0 {
		warnings = append(warnings, "there are no lines of annotation, so nothing was checked")
	}
	if d.toGO > 0 && d.toOthers > 0 {
		warnings = append(warnings, fmt.Sprintf("GO's own rules passed over the lines whose terms are of another ontology (%d)", d.toOthers))
	}
	if d.uncoded > 0 && d.toGO > 0 {
		warnings = append(warnings, fmt.Sprintf(
			"the rules about evidence passed over the lines whose ECO id has no known code (%d); give ECO's derived mapping with --eco", d.uncoded))
	}
	return warnings
}

// start starts the checks side by side, and records each in its entry of the report.
func (d *driver) start(ctx context.Context, s *Setting, chosen []Check, entries []proof.QCCheck) error {
	started, failures := make([]running, len(chosen)), make([]error, len(chosen))
	hasGO := hasGOTerms(d.terms)
	var group sync.WaitGroup
	for i, c := range chosen {
		entries[i] = proof.QCCheck{Rule: c.Rule, Title: c.Title, Severity: c.Severity}
		started[i] = running{Check: c, out: Findings{check: &entries[i]}}
		switch {
		case namesRule(s.Skip, c.Rule):
			failures[i] = NotRun("--skip leaves it out")
		case c.OnlyGO && !hasGO:
			failures[i] = NotRun(otherOntology)
		case c.AsWritten && d.stored:
			failures[i] = NotRun("it reads the columns as they were written, which a database does not keep; give the files")
		default:
			group.Go(func() { started[i].Pass, failures[i] = c.Start(ctx, s) })
		}
	}
	group.Wait()
	for i, failure := range failures {
		_, declined := errors.AsType[notRunError](failure)
		_, lacksMetadata := errors.AsType[*gometa.MissingError](failure)
		switch {
		case declined || lacksMetadata:
			entries[i].NotRun = failure.Error()
		case failure != nil:
			return failure
		default:
			d.add(&started[i])
		}
	}
	return nil
}

const otherOntology = "it is a rule of the Gene Ontology, and the annotations are to another"

// hasGOTerms cannot tell GO from an ontology that imports some of it, as GO imports others. Each line's term tells that.
func hasGOTerms(terms *annotation.Index) bool {
	for t := range annotation.TermIndex(terms.Len()) {
		if isOfGO(terms.Term(t).ID) {
			return true
		}
	}
	return false
}

func isOfGO(id string) bool { return strings.HasPrefix(id, "GO:") }

func (d *driver) add(r *running) {
	d.all = append(d.all, r)
	if r.Pass.Line != nil {
		d.ofLines = append(d.ofLines, r)
	}
	if r.Gene != nil {
		d.ofGenes = append(d.ofGenes, r)
		d.genes = &geneLines{numbers: map[string]int32{}}
	}
}

// finish lets the checks finish, and returns their findings in order of file, line and rule.
func (d *driver) finish(files []proof.QCFile) []proof.Finding {
	type placed struct {
		file, line, order int
		finding           *proof.Finding
	}
	var all []placed
	for _, r := range d.all {
		if r.Finish != nil {
			r.Finish(&r.out)
		}
		if r.OnlyGO && d.toGO == 0 && d.toOthers > 0 && len(r.out.List) == 0 {
			r.out.check.NotRun, r.out.check.Notes = otherOntology, nil
		}
		r.out.check.Findings = len(r.out.List)
		for i := range r.out.List {
			f := &r.out.List[i]
			file := slices.IndexFunc(files, func(file proof.QCFile) bool { return file.File == f.File })
			all = append(all, placed{file, f.Line, len(all), f})
		}
	}
	slices.SortFunc(all, func(a, b placed) int { return cmp.Or(a.file-b.file, a.line-b.line, a.order-b.order) })
	findings := make([]proof.Finding, len(all))
	for i, p := range all {
		findings[i] = *p.finding
	}
	return findings
}
