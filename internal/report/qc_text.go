package report

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

const (
	// linesOfCause is how many lines a report for people shows of one cause, and causesOfRule
	// how many causes of one rule. A cause that fails the run is always shown.
	linesOfCause = 5
	causesOfRule = 20

	allFindingsHint = "--format tsv or html has them all"
)

// cause is findings of one rule and severity that have one suspect, or else one message.
type cause []*proof.Finding

func (c cause) title() string {
	if len(c) > 1 && c[0].Suspect != "" {
		return c[0].Suspect
	}
	return c[0].Message
}

// ruleFindings are a check's findings that no baseline accepts.
type ruleFindings struct {
	*proof.QCCheck
	open   []*proof.Finding
	causes []cause
	// hidden counts the findings whose causes are left out.
	hidden int
}

// byRule has an entry for each check. The worst causes come first, and of those the commonest.
func byRule(r *proof.QCReport) []ruleFindings {
	open := map[string][]*proof.Finding{}
	for i := range r.Findings {
		if f := &r.Findings[i]; !f.Accepted {
			open[f.Rule] = append(open[f.Rule], f)
		}
	}
	rules := make([]ruleFindings, len(r.Checks))
	for i := range r.Checks {
		rule := ruleFindings{QCCheck: &r.Checks[i], open: open[r.Checks[i].Rule]}
		causes := groupBy(rule.open, func(f *proof.Finding) [2]string { return [2]string{string(f.Severity), cmp.Or(f.Suspect, f.Message)} })
		slices.SortStableFunc(causes, func(a, b []*proof.Finding) int {
			return cmp.Or(slices.Index(proof.Severities(), a[0].Severity)-slices.Index(proof.Severities(), b[0].Severity), len(b)-len(a))
		})
		for _, findings := range causes {
			if len(rule.causes) < causesOfRule || r.Counts(findings[0]) {
				rule.causes = append(rule.causes, findings)
			} else {
				rule.hidden += len(findings)
			}
		}
		rules[i] = rule
	}
	return rules
}

// tallyText counts findings by severity, as in "2 errors, 1 warning".
func tallyText(findings []*proof.Finding) string {
	counts := map[proof.Severity]int{}
	for _, f := range findings {
		counts[f.Severity]++
	}
	var parts []string
	for _, severity := range proof.Severities() {
		switch n := counts[severity]; {
		case n == 0:
		case severity == proof.SeverityAdvice:
			parts = append(parts, count(n, "piece")+" of advice")
		default:
			parts = append(parts, count(n, string(severity)))
		}
	}
	return strings.Join(parts, ", ")
}

// findingPlace gives a finding's place, and enough of its line to know it by.
func findingPlace(f *proof.Finding) string {
	a, not := f.Annotation, ""
	if a.Negated {
		not = "NOT"
	}
	return phrase("  ", f.File+":"+strconv.Itoa(f.Line), geneText(a), phrase(" ", not, a.Relation, f.Term), a.Evidence, a.Reference, around("by ", a.AssignedBy, ""))
}

// proofSteps spells a finding's proof, a step an item.
func proofSteps(f *proof.Finding) (steps []string) {
	if f.Other != nil {
		steps = append(steps, "the other line, "+f.Other.At()+": "+lineText(f.Other))
	}
	for _, l := range f.Chain {
		steps = append(steps, termText(l.Child)+" "+linkText(l))
	}
	return append(steps, f.Steps...)
}

// outline visits the items under a cause, at depth 0 or 1. The proof is that of its first line.
func (c cause) outline(visit func(depth int, item string)) {
	for i, f := range c[:min(len(c), linesOfCause)] {
		visit(0, findingPlace(f))
		if f.Message != c.title() {
			visit(1, f.Message)
		}
		if i == 0 {
			for _, step := range proofSteps(f) {
				visit(1, step)
			}
		}
	}
	if len(c) > linesOfCause {
		visit(0, "and "+grouped(len(c)-linesOfCause)+" more; "+allFindingsHint)
	}
	if c[0].Remedy != "" {
		visit(0, "remedy: "+c[0].Remedy)
	}
}

func (r ruleFindings) hiddenText() string {
	return "and " + count(r.hidden, "finding") + " with other causes; " + allFindingsHint
}

func (p *printer) qcTable(r *proof.QCReport) {
	for _, rule := range byRule(r) {
		if len(rule.open) == 0 {
			continue
		}
		p.paragraph()
		p.line(rule.Rule, "  ", rule.Title)
		for _, c := range rule.causes {
			p.line("  ", string(c[0].Severity), ": ", c.title())
			c.outline(func(depth int, item string) { p.line("    ", strings.Repeat("  ", depth), item) })
		}
		if rule.hidden > 0 {
			p.line("  ", rule.hiddenText())
		}
	}
	repairs := repairsOf(r)
	if r.Repaired == "" || len(repairs) == 0 {
		return
	}
	p.paragraph()
	p.line("Repairs in ", r.Repaired)
	for _, f := range repairs {
		p.line("  line ", strconv.Itoa(f.Line), ", ", repairText(f.Repair), "  (", f.Rule, ")")
	}
}

// resultText says what became of a rule.
func (r ruleFindings) resultText() string {
	accepted := ""
	if n := r.Findings - len(r.open); n > 0 {
		accepted = grouped(n) + " accepted"
	}
	switch {
	case r.NotRun != "":
		return "not run: " + r.NotRun
	case r.Findings == 0 && len(r.Notes) > 0:
		return "found nothing"
	case r.Findings == 0:
		return "passed"
	}
	return phrase(", ", tallyText(r.open), accepted)
}

// qcInputLines say what was checked against what.
func qcInputLines(r *proof.QCReport) (lines []string) {
	for _, o := range r.Ontologies {
		lines = append(lines, filepath.Base(o.File)+": "+cmp.Or(around("version ", o.Version, ""), "no version stated"))
	}
	for _, f := range r.Files {
		lines = append(lines, f.File+": "+count(f.Lines, "line"))
	}
	for _, warning := range r.Warnings {
		lines = append(lines, "warning: "+warning)
	}
	return lines
}

// qcVerdictLines sum up the findings and the repairs.
func qcVerdictLines(r *proof.QCReport, rules []ruleFindings) []string {
	var open []*proof.Finding
	notRun := 0
	for _, rule := range rules {
		open = append(open, rule.open...)
		if rule.NotRun != "" {
			notRun++
		}
	}
	verdict := fmt.Sprintf("Found %s by %s", cmp.Or(tallyText(open), "nothing"), count(len(rules)-notRun, "rule"))
	if notRun == len(rules) {
		verdict = "Nothing was checked"
	}
	if notRun > 0 {
		verdict += "; " + grouped(notRun) + " not run"
	}
	if r.Baseline != "" {
		verdict += "; " + r.Baseline + " accepts " + grouped(len(r.Findings)-len(open)) + " more"
	}
	lines := []string{verdict + "."}
	switch repairs := len(repairsOf(r)); {
	case r.Repaired != "":
		lines = append(lines, "Wrote "+r.Repaired+", with "+count(repairs, "repair")+".")
	case repairs > 0:
		lines = append(lines, "--repair FILE would mend "+grouped(repairs)+" of them.")
	}
	return lines
}

func repairsOf(r *proof.QCReport) (repairs []*proof.Finding) {
	for i := range r.Findings {
		if r.Findings[i].Repair != nil {
			repairs = append(repairs, &r.Findings[i])
		}
	}
	return repairs
}

// QCSummary says what was read, what each check found or passed over, and which were not run.
func QCSummary(w io.Writer, r *proof.QCReport) error {
	p, rules := newPrinter(w), byRule(r)
	p.lines(qcInputLines(r))
	for _, rule := range rules {
		if rule.NotRun == "" && rule.Findings+len(rule.Notes) > 0 {
			p.line(rule.Rule, ": ", rule.resultText())
			p.lines(each(rule.Notes, func(note string) string { return "  " + note }))
		}
	}
	for _, rule := range rules {
		if rule.NotRun != "" {
			p.line(rule.Rule, " was not run: ", rule.NotRun)
		}
	}
	p.lines(qcVerdictLines(r, rules))
	return p.flush()
}

func (p *printer) qcMarkdown(r *proof.QCReport) {
	rules := byRule(r)
	p.heading("#", "Quality control")
	p.raw("\n", markdownText(strings.Join(qcVerdictLines(r, rules), " ")), "\n\n")
	for _, line := range qcInputLines(r) {
		p.listItem(0, line)
	}
	p.raw("\n")
	p.grid(Markdown, grid{
		Columns: []string{"rule", "asks", "result"},
		Rows: each(rules, func(rule ruleFindings) []Cell {
			return []Cell{text(rule.Rule), text(rule.Title), text(phrase("; ", rule.resultText(), strings.Join(rule.Notes, "; ")))}
		}),
	})
	for _, rule := range rules {
		if len(rule.open) == 0 {
			continue
		}
		p.heading("##", rule.Rule+": "+rule.Title)
		p.raw("\n")
		for _, c := range rule.causes {
			p.item("", "**"+string(c[0].Severity)+"**", c.title())
			c.outline(func(depth int, item string) { p.listItem(depth+1, item) })
		}
		if rule.hidden > 0 {
			p.listItem(0, rule.hiddenText())
		}
	}
}

// listMark finds the mark by which a user's "1." or "-" at the start of an item would begin a list.
var listMark = regexp.MustCompile(`^\s*(\d*)([.)+-])`)

func (p *printer) listItem(depth int, item string) {
	p.raw(strings.Repeat("  ", depth), "- ", listMark.ReplaceAllString(markdownText(item), `$1\$2`), "\n")
}
