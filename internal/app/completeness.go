package app

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/owl"
)

// Completeness says whether all that an ontology entails is inferred. Its zero value says that it is.
type Completeness struct {
	// Limits are the reasons against it that concern a whole file or database.
	Limits []string
	Gaps   []Gap
}

// Gap is an axiom from which more may follow than is inferred. It has no File if it is the classifier's limit.
type Gap struct {
	compiler.Origin
	Reason string
}

func (g Gap) String() string {
	const longest = 160
	if g.File == "" {
		return g.Reason
	}
	text := g.Text
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return fmt.Sprintf("%s:%d: %s: %s", g.File, g.Line, text, g.Reason)
}

const (
	importSkipped  = "the import was skipped, so its axioms are missing"
	earlierRelease = "an earlier release compiled the ontology, without classifying it; ontodb migrate with the ontology's files does that"
)

// CompletenessOf judges a compiled ontology.
func CompletenessOf(p *compiler.Program) Completeness {
	var c Completeness
	var hierarchies []string
	for _, d := range p.Documents {
		if d.Profile == compiler.Annotations {
			hierarchies = append(hierarchies, d.File)
		}
	}
	if !p.Classified && hasLogic(p) {
		c.Limits = append(c.Limits, earlierRelease)
	}
	if len(hierarchies) > 0 {
		c.Limits = append(c.Limits, annotationsLimit(p.Options.Classify))
	}
	for _, o := range catalog.Gaps(p) {
		origin := p.Origin(o.Origin)
		// The profile is the one reason for all that it leaves out.
		if o.Reason == importSkipped || !slices.Contains(hierarchies, origin.File) {
			c.Gaps = append(c.Gaps, Gap{origin, o.Reason})
		}
	}
	return c
}

func annotationsLimit(classified bool) string {
	if classified {
		return "the profile annotations keeps only the class hierarchy, with its inferred parents, and the stated edges of the followed relations"
	}
	return "the profile annotations keeps only the stated parents and the followed relations; --classify adds the inferred parents"
}

// CompletenessOfCheck judges the ontology of a [Check], which makes no Program for annotations alone.
func CompletenessOfCheck(r *Result, s Schema) Completeness {
	if r.Program == nil {
		return Completeness{Limits: []string{annotationsLimit(s.Classify)}}
	}
	return CompletenessOf(r.Program)
}

// IsComplete reports whether there is no reason against it.
func (c Completeness) IsComplete() bool { return len(c.Limits)+len(c.Gaps) == 0 }

// Reasons spells the limits and the first few gaps, and counts the other gaps. The command lister lists them all.
func (c Completeness) Reasons(lister string) []string {
	const shown = 3
	reasons := slices.Clone(c.Limits)
	for _, gap := range c.Gaps[:min(shown, len(c.Gaps))] {
		reasons = append(reasons, gap.String())
	}
	if len(c.Gaps) > shown {
		reasons = append(reasons, fmt.Sprintf("and %d more; %s lists them", len(c.Gaps)-shown, lister))
	}
	return reasons
}

// CompileReport is the command that lists the gaps of a compiled ontology.
const CompileReport = "ontodb compile --report"

// Summary says that inference is complete, or why it may not be.
func (c Completeness) Summary(lister string) string {
	if c.IsComplete() {
		return "Inference is complete for this ontology."
	}
	return "Inference may be incomplete:\n  " + strings.Join(c.Reasons(lister), "\n  ")
}

// Warning is what to add to the claim that something does not follow. It is empty, or begins a new line.
func (c Completeness) Warning() string {
	if c.IsComplete() {
		return ""
	}
	return "\n" + c.Summary(CompileReport)
}

// missingImports lists the imports that were skipped.
func missingImports(ontology *owl.Ontology) []compiler.Origin {
	var missing []compiler.Origin
	for _, d := range ontology.Documents {
		for _, imported := range d.Imports {
			if imported.Missing {
				missing = append(missing, compiler.Origin{Text: "Import <" + imported.IRI + ">", File: d.File, Line: imported.Line})
			}
		}
	}
	return missing
}

// addImportGaps makes a Program remember the imports that its ontology lacks.
func addImportGaps(p *compiler.Program, ontology *owl.Ontology) {
	for _, origin := range missingImports(ontology) {
		p.Gaps = append(p.Gaps, compiler.Omission{Origin: len(p.Origins), Reason: importSkipped})
		p.Origins = append(p.Origins, origin)
	}
}
