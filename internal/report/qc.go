package report

import (
	"io"

	"github.com/ontodb/ontodb/proof"
)

// JUnit is the XML in which pipelines take the results of tests. Only [QC] writes it.
const JUnit Format = "junit"

// QC writes the findings of quality control.
func QC(w io.Writer, format Format, r *proof.QCReport) error {
	p := newPrinter(w)
	switch format {
	case Table, TSV, CSV, JSON, Markdown:
		p.qcRows(format, r)
	case HTML:
		p.page(qcPage(r))
	default:
		return badFormat(format, []Format{Table, TSV, CSV, JSON, Markdown, HTML})
	}
	return p.flush()
}

var qcColumns = []string{"id", "rule", "severity", "file", "line", "gene", "term", "message", "remedy"}

func qcRow(f *proof.Finding) []Cell {
	return []Cell{text(f.ID), text(f.Rule), text(string(f.Severity)), text(f.File), number(f.Line), text(f.Gene), text(f.Term), text(f.Message), text(f.Remedy)}
}

func (p *printer) qcRows(format Format, r *proof.QCReport) {
	rows := newRows(p, format, qcColumns)
	for i := range r.Findings {
		rows.add(qcRow(&r.Findings[i]))
	}
	rows.finish()
}

// QCRules writes a row for each rule.
func QCRules(w io.Writer, format Format, rules []proof.QCCheck) error {
	rows := NewRows(w, format, []string{"rule", "severity", "title"})
	for _, c := range rules {
		rows.add([]Cell{text(c.Rule), text(string(c.Severity)), text(c.Title)})
	}
	return rows.Close()
}

// QCSummary says what each check found, and which were not run.
func QCSummary(w io.Writer, r *proof.QCReport) error {
	p := newPrinter(w)
	for _, c := range r.Checks {
		if c.NotRun != "" {
			p.line(c.Rule, " was not run: ", c.NotRun)
			continue
		}
		p.line(c.Rule, ": ", count(c.Findings, "finding"))
		for _, note := range c.Notes {
			p.line("  ", note)
		}
	}
	return p.flush()
}
