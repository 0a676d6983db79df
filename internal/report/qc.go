package report

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// JUnit is the XML in which pipelines take the results of tests. Only [QC] writes it.
const JUnit Format = "junit"

// QC writes the findings of quality control. TSV, CSV, JSON and HTML have every one.
// The formats that are read from top to bottom show findings with one cause together, and count those that they leave out.
func QC(w io.Writer, format Format, r *proof.QCReport) error {
	p := newPrinter(w)
	switch format {
	case Table:
		p.qcTable(r)
	case TSV, CSV:
		p.qcRows(format, r)
	case JSON:
		p.qcJSON(r)
	case Markdown:
		p.qcMarkdown(r)
	case JUnit:
		p.qcJUnit(r)
	case HTML:
		p.page(qcPage(r))
	default:
		return badFormat(format, []Format{Table, TSV, CSV, JSON, Markdown, HTML, JUnit})
	}
	return p.flush()
}

var qcColumns = []string{
	"id", "rule", "severity", "file", "line", "gene", "term", "message", "remedy",
	"symbol", "negated", "relation", "label", "evidence", "reference", "with", "taxon", "assigned_by",
	"other", "proof", "suspect", "repair", "status", "note", "positive_with", "negative_with", "dispute",
}

func qcRow(f *proof.Finding) []Cell { return appendQCRow(nil, f) }

func appendQCRow(row []Cell, f *proof.Finding) []Cell {
	a, other := f.Annotation, ""
	if f.Other != nil {
		other = f.Other.At()
	}
	// A baseline needs these to know a NOT conflict again once PAINT has changed a with/from.
	var positiveWith, negativeWith string
	var dispute proof.Dispute
	if f.Conflict != nil {
		positiveWith, negativeWith = f.Conflict.Positive.With, f.Conflict.Negative.With
		dispute = f.Conflict.Dispute
	}
	return append(row,
		text(f.ID), text(f.Rule), text(string(f.Severity)), text(f.File), number(f.Line), text(f.Gene), text(f.Term), text(f.Message), text(f.Remedy),
		text(a.Symbol), text(strconv.FormatBool(a.Negated)), text(a.Relation), text(a.Label), text(a.Evidence), text(a.Reference), text(a.With), text(a.Taxon), text(a.AssignedBy),
		text(other), text(proofInBrief(f)), text(f.Suspect), text(repairText(f.Repair)), text(statusOf(f)), text(f.Note),
		text(positiveWith), text(negativeWith), text(string(dispute)),
	)
}

// proofInBrief spells a finding's chain by ids alone, and then its steps.
func proofInBrief(f *proof.Finding) string {
	if len(f.Chain) == 0 {
		return strings.Join(f.Steps, "; ")
	}
	var brief strings.Builder
	brief.WriteString(f.Chain[0].Child.ID)
	for _, l := range f.Chain {
		brief.WriteString(" " + l.Relation + " " + l.Parent.ID)
	}
	for _, step := range f.Steps {
		brief.WriteString("; " + step)
	}
	return brief.String()
}

func repairText(r *proof.Repair) string {
	if r == nil {
		return ""
	}
	return phrase(" ", "column "+strconv.Itoa(r.Column)+":", r.From, "→", r.To)
}

func statusOf(f *proof.Finding) string {
	switch {
	case f.Accepted:
		return "accepted"
	case f.New:
		return "new"
	}
	return ""
}

func (p *printer) qcRows(format Format, r *proof.QCReport) {
	rows := newRows(p, format, qcColumns)
	var row []Cell
	for i := range r.Findings {
		row = appendQCRow(row[:0], &r.Findings[i])
		rows.add(row)
	}
	rows.finish()
}

// qcJSON writes the findings one by one, so that the document is never in memory whole.
func (p *printer) qcJSON(r *proof.QCReport) {
	head := *r
	head.Ontologies, head.Files, head.Checks, head.Findings = list(r.Ontologies), list(r.Files), list(r.Checks), []proof.Finding{}
	var document strings.Builder
	inner := newPrinter(&document)
	writeJSON(inner, &head)
	if err := inner.flush(); err != nil {
		p.err = err
		return
	}
	// A line break in a string is escaped, so only the field itself can match.
	const field = "\n  \"findings\": ["
	before, after, _ := strings.Cut(document.String(), field)
	p.raw(before, field)
	for i := range r.Findings {
		if i > 0 {
			p.raw(",")
		}
		p.raw("\n    ")
		p.compactJSON(&r.Findings[i])
	}
	if len(r.Findings) > 0 {
		p.raw("\n  ")
	}
	p.raw(after)
}

func (p *printer) compactJSON(f *proof.Finding) {
	var line strings.Builder
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	if p.err == nil {
		p.err = encoder.Encode(f)
	}
	p.raw(quietJSON(strings.TrimSuffix(line.String(), "\n")))
}

// QCRules writes a row for each rule.
func QCRules(w io.Writer, format Format, rules []proof.QCCheck) error {
	if format == Table {
		// The titles are too long for a table's cells.
		p := newPrinter(w)
		for _, c := range rules {
			p.line(fmt.Sprintf("%-14s  %-7s  %s", c.Rule, c.Severity, c.Title))
		}
		return p.flush()
	}
	rows := NewRows(w, format, []string{"rule", "severity", "title"})
	for _, c := range rules {
		rows.add([]Cell{text(c.Rule), text(string(c.Severity)), text(c.Title)})
	}
	return rows.Close()
}
