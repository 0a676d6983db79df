package report

import (
	"encoding/json"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// spelledFact is a fact in parts, and as the command line takes it.
type spelledFact struct {
	Text string `json:"text"`
	proof.Fact
}

func spelled(f proof.Fact) spelledFact { return spelledFact{f.String(), f} }

type proofJSON struct {
	Fact       spelledFact `json:"fact"`
	Conclusion int         `json:"conclusion"`
	Steps      []step      `json:"steps"`
}

type statementJSON struct {
	Fact   spelledFact   `json:"fact"`
	Places []proof.Place `json:"places"`
}

// clashJSON is what conflicts and violations have in common. Sides are numbers of Steps.
type clashJSON struct {
	Statements []statementJSON   `json:"statements"`
	Axioms     []compiler.Origin `json:"axioms"`
	Sides      []int             `json:"sides"`
	Steps      []step            `json:"steps"`
}

type conflictJSON struct {
	ID      string        `json:"id"`
	Verdict proof.Verdict `json:"verdict"`
	clashJSON
}

type violationJSON struct {
	Kind   proof.ViolationKind `json:"kind"`
	Cause  string              `json:"cause"`
	Remedy string              `json:"remedy"`
	clashJSON
}

type findingsJSON struct {
	Conflicts   []conflictJSON          `json:"conflicts"`
	Violations  []violationJSON         `json:"violations"`
	Annotations *proof.AnnotationReport `json:"annotations,omitempty"`
}

func newFindingsJSON(f Findings) findingsJSON {
	out := findingsJSON{
		Conflicts: each(f.Conflicts, func(c proof.Conflict) conflictJSON {
			return conflictJSON{c.ID, proof.Contradiction, newClashJSON(c.Statements, c.Axioms, c.Sides)}
		}),
		Violations: each(f.Violations, func(v proof.Violation) violationJSON {
			return violationJSON{v.Kind, v.Cause, v.Remedy, newClashJSON(v.Statements, v.Axioms, v.Sides)}
		}),
	}
	if f.Annotations != nil {
		r := *f.Annotations
		r.Ontologies, r.Followed, r.Files, r.Conflicts = list(r.Ontologies), list(r.Followed), list(r.Files), list(r.Conflicts)
		if r.Baseline != nil {
			b := *r.Baseline
			b.New, b.Gone, r.Baseline = list(b.New), list(b.Gone), &b
		}
		out.Annotations = &r
	}
	return out
}

func newClashJSON(statements []proof.Statement, axioms []compiler.Origin, sides []*proof.Proof) clashJSON {
	steps, conclusions := numberSteps(sides)
	said := each(statements, func(s proof.Statement) statementJSON { return statementJSON{spelled(s.Fact), list(s.Places)} })
	return clashJSON{said, list(axioms), conclusions, list(steps)}
}

// list makes nil an empty array, which a reader can iterate over, and not null.
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

func writeJSON[T proofJSON | findingsJSON | []proof.SuspectEdge | *proof.Entailment | *proof.QCReport](p *printer, document T) {
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if p.err == nil {
		p.err = encoder.Encode(document)
	}
	p.raw(quietJSON(b.String()))
}

// quietJSON escapes what JSON allows in a string but a terminal would obey.
func quietJSON(s string) string {
	loud := func(r rune) bool { return r >= ' ' && acts(r) }
	if !strings.ContainsFunc(s, loud) {
		return s
	}
	var b []byte
	for _, r := range s {
		if loud(r) {
			b = fmt.Appendf(b, `\u%04x`, r)
		} else {
			b = utf8.AppendRune(b, r)
		}
	}
	return string(b)
}

func jsonString(s string) string {
	b := append(make([]byte, 0, len(s)+2), '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case r == '\n':
			b = append(b, `\n`...)
		case acts(r):
			b = fmt.Appendf(b, `\u%04x`, r)
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return string(append(b, '"'))
}
