package qc

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/ontodb/ontodb/proof"
)

// The rules about which evidence goes with which term, and with which negation or date.
func init() {
	register(Check{
		Rule: "GORULE:0000006", Title: "IEP and HEP support only processes", Severity: proof.SeverityError,
		OnlyGO: true, Start: startExpression,
	})
	register(Check{
		Rule: "GORULE:0000007", Title: "IPI does not support a catalytic activity", Severity: proof.SeverityWarning,
		OnlyGO: true, Start: startCatalysis,
	})
	register(Check{
		Rule: "GORULE:0000011", Title: "ND goes with the three roots, and they with ND alone", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkNoData),
	})
	register(Check{
		Rule: "GORULE:0000026", Title: "IBA lines come from PAINT, and so name a node of its trees", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkTreeNode),
	})
	register(Check{
		Rule: "GORULE:0000029", Title: "IEA lines are at most a year older than their file", Severity: proof.SeverityError,
		OnlyGO: true, AsWritten: true, Unplaced: true, Start: startAge,
	})
	register(Check{
		Rule: "GORULE:0000037", Title: "IBA lines are by GO_Central, and cite PAINT", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: startPaint,
	})
	register(Check{
		Rule: "GORULE:0000042", Title: "IKR lines are NOT lines", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkKeyResidues),
	})
}

func startExpression(_ context.Context, s *Setting) (Pass, error) {
	terms := s.NewIndex()
	return Pass{Line: func(l *Line, out *Findings) {
		if l.Evidence != "IEP" && l.Evidence != "HEP" {
			return
		}
		if aspect := terms.Aspect(l.Index); aspect == "F" || aspect == "C" {
			out.Add(l, fmt.Sprintf("a pattern of expression (%s) cannot show %s, which is no process", l.Evidence, termText(l)),
				"annotate a process; for where the product was seen, use IDA or HDA")
		}
	}}, nil
}

func startCatalysis(_ context.Context, s *Setting) (Pass, error) {
	isCatalytic := s.NewIndex().Kinds("GO:0003824")
	return Pass{Line: func(l *Line, out *Findings) {
		if l.Evidence == "IPI" && isCatalytic[l.Index] {
			out.Add(l, fmt.Sprintf("an interaction (IPI) does not show the catalytic activity %s", termText(l)), "cite an assay with IDA, or annotate the binding instead")
		}
	}}, nil
}

func isRoot(id string) bool { return id == "GO:0003674" || id == "GO:0008150" || id == "GO:0005575" }

func checkNoData(l *Line, out *Findings) {
	switch {
	case l.Evidence == "ND" && !isRoot(l.Term):
		out.Add(l, fmt.Sprintf("ND says that nothing is known, and the line claims %s", termText(l)), "give the evidence for the term, or annotate the root of its aspect")
	case l.Evidence != "ND" && isRoot(l.Term) && isCoded(l):
		out.Add(l, fmt.Sprintf("the root %s says that nothing is known, and the line has the evidence %s", termText(l), l.Evidence), "annotate the term that the evidence shows, or use ND")
	}
}

func checkTreeNode(l *Line, out *Findings) {
	if l.Evidence == "IBA" && !strings.Contains(l.With, "PANTHER:") {
		out.Add(l, "this IBA line names no PANTHER node in with/from, so it is not from PAINT", "remove it: GO adds PAINT's lines itself")
	}
}

const (
	paintReference = "GO_REF:0000033"
	// paintPaper describes the same method, and is what PAINT's lines cited for some years.
	paintPaper = "PMID:21873635"
)

func startPaint(context.Context, *Setting) (Pass, error) {
	citingPaper := 0
	return Pass{
		Line: func(l *Line, out *Findings) {
			if l.Evidence != "IBA" {
				return
			}
			const remedy = "remove the line: GO adds PAINT's lines itself"
			if l.AssignedBy != "GO_Central" {
				out.AddAbout(l, "assigner", fmt.Sprintf("this IBA line is by %s, and not by GO_Central", l.AssignedBy), remedy)
			}
			switch {
			case cites(l, paintReference):
			case cites(l, paintPaper):
				citingPaper++
			default:
				out.AddAbout(l, "reference", fmt.Sprintf("this IBA line cites %s, and not %s", l.Reference, paintReference), remedy)
			}
		},
		Finish: func(out *Findings) {
			if citingPaper > 0 {
				out.Note("PAINT's paper %s was taken for %s, which GO now asks for (lines: %d)", paintPaper, paintReference, citingPaper)
			}
		},
	}, nil
}

func checkKeyResidues(l *Line, out *Findings) {
	if l.Evidence == "IKR" && !l.Negated {
		out.Add(l, "IKR says that key residues are lost, and the line lacks NOT", "add NOT, or give other evidence")
	}
}

// startAge measures from the day in the file's header, so that a result does not change with the day of the run.
func startAge(context.Context, *Setting) (Pass, error) {
	var generated, yearBefore, threeYearsBefore string
	judged, undated := false, ""
	return Pass{
		Line: func(l *Line, out *Findings) {
			if l.Evidence != "IEA" {
				return
			}
			if l.Generated != generated {
				generated, yearBefore, threeYearsBefore = l.Generated, yearsBefore(l.Generated, 1), yearsBefore(l.Generated, 3)
			}
			if yearBefore == "" {
				if l.File != undated {
					undated = l.File
					out.Note("the IEA lines of %s were passed over, since its header has no !date-generated", l.File)
				}
				return
			}
			judged = true
			if l.Date >= yearBefore || yearsBefore(l.Date, 0) == "" {
				return
			}
			const remedy = "run the method again, and submit its new lines"
			if l.Date < threeYearsBefore {
				out.Add(l, "this IEA line is over three years older than its file, which is of "+generated, remedy)
			} else {
				atMost(out.Add(l, "this IEA line is over a year older than its file, which is of "+generated, remedy), proof.SeverityWarning)
			}
		},
		Finish: func(out *Findings) {
			if !judged && undated != "" {
				out.NotRun("no file with IEA lines has !date-generated in its header")
			}
		},
	}, nil
}

// yearsBefore returns nothing for what is no date.
func yearsBefore(date string, years int) string {
	day, err := time.Parse(time.DateOnly, date)
	if err != nil {
		return ""
	}
	return day.AddDate(-years, 0, 0).Format(time.DateOnly)
}
