package report

import (
	"encoding/xml"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// junitSuites is a run as pipelines know it. Each rule is a test, which fails if a finding of it fails the run.
type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suite junitSuite `xml:"testsuite"`
}

type junitCounts struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Skipped  int    `xml:"skipped,attr"`
}

type junitSuite struct {
	junitCounts
	Cases  []junitCase `xml:"testcase"`
	Output junitText   `xml:"system-out"`
}

type junitCase struct {
	Name    string     `xml:"name,attr"`
	Class   string     `xml:"classname,attr"`
	Failure *junitText `xml:"failure"`
	Skipped *junitText `xml:"skipped"`
	Output  *junitText `xml:"system-out"`
}

type junitText struct {
	Message string `xml:"message,attr,omitempty"`
	Text    string `xml:",cdata"`
}

// junitLines joins lines without the characters that XML forbids.
func junitLines(lines []string) string {
	return strings.NewReplacer("\uFFFE", `\ufffe`, "\uFFFF", `\uffff`).Replace(join(lines, "\n", Visible))
}

func (p *printer) qcJUnit(r *proof.QCReport) {
	rules := byRule(r)
	suite := junitSuite{
		junitCounts: junitCounts{Name: "ontodb qc", Tests: len(rules)},
		Output:      junitText{Text: junitLines(append(qcInputLines(r), qcVerdictLines(r, rules)...))},
	}
	for _, rule := range rules {
		test := junitCaseOf(r, rule)
		if test.Failure != nil {
			suite.Failures++
		}
		if test.Skipped != nil {
			suite.Skipped++
		}
		suite.Cases = append(suite.Cases, test)
	}
	document, err := xml.MarshalIndent(junitSuites{junitCounts: suite.junitCounts, Suite: suite}, "", "  ")
	p.raw(xml.Header, string(document), "\n")
	if err != nil {
		p.err = err
	}
}

func junitCaseOf(r *proof.QCReport, rule ruleFindings) junitCase {
	test := junitCase{Name: rule.Rule + " " + rule.Title, Class: "qc"}
	if rule.NotRun != "" {
		test.Skipped = &junitText{Message: Visible(rule.resultText())}
		return test
	}
	var failing []string
	others := append([]string(nil), rule.Notes...)
	for _, c := range rule.causes {
		lines := []string{string(c[0].Severity) + ": " + c.title()}
		c.outline(func(depth int, item string) { lines = append(lines, strings.Repeat("  ", depth+1)+item) })
		if r.Counts(c[0]) {
			failing = append(failing, lines...)
		} else {
			others = append(others, lines...)
		}
	}
	if rule.hidden > 0 {
		others = append(others, rule.hiddenText())
	}
	if len(failing) > 0 {
		test.Failure = &junitText{Message: rule.resultText(), Text: junitLines(failing)}
	}
	if len(others) > 0 {
		test.Output = &junitText{Text: junitLines(others)}
	}
	return test
}
