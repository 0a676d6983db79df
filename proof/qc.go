package proof

// Severity says how much a finding matters.
type Severity string

// An error keeps a line out of a release, a warning asks for a look at it, and advice never fails a run.
const (
	SeverityError   Severity = "error"
	SeverityWarning Severity = "warning"
	SeverityAdvice  Severity = "advice"
)

// Severities returns them all, the worst first.
func Severities() []Severity { return []Severity{SeverityError, SeverityWarning, SeverityAdvice} }

// AtLeast reports whether s is as bad as another severity, or worse.
func (s Severity) AtLeast(other Severity) bool {
	return s == other || s == SeverityError || s == SeverityWarning && other == SeverityAdvice
}

// Finding is what one rule has against one line of annotation.
type Finding struct {
	// ID depends on the rule and on what the line claims, and not on its place or date. Repeated lines share it.
	ID       string   `json:"id"`
	Rule     string   `json:"rule"`
	Severity Severity `json:"severity"`
	File     string   `json:"file"`
	Line     int      `json:"line"`
	Gene     string   `json:"gene"`
	// Term is as the line writes it.
	Term    string `json:"term"`
	Message string `json:"message"`
	Remedy  string `json:"remedy,omitempty"`
	// Annotation holds the line's own columns, and is never nil. The findings of one line may share it.
	Annotation *Annotation `json:"annotation"`
	// Other is the second line, if the finding is about a pair.
	Other *Annotation `json:"other,omitempty"`
	// Chain leads from the line's term up to the term that the rule is about.
	Chain []Link `json:"chain,omitempty"`
	// Steps are the rest of the proof, a sentence each.
	Steps []string `json:"steps,omitempty"`
	// Conflict is set for a NOT conflict. Annotation is then its positive line, and Other its NOT line.
	Conflict *AnnotationConflict `json:"-"`
	// Suspect names a cause that many findings share, such as a constraint that may itself be wrong.
	// A report for people shows the findings of one suspect once, under this text.
	Suspect string `json:"suspect,omitempty"`
	// Repair is set if the line can be mended without a curator's judgement.
	Repair *Repair `json:"repair,omitempty"`
	// With a baseline, New marks a finding that it lacks, and Accepted one that it lists. Note is the curator's reason.
	New      bool   `json:"new,omitempty"`
	Accepted bool   `json:"accepted,omitempty"`
	Note     string `json:"note,omitempty"`
}

// Repair is a change to one cell of a line: to all of it, or to one id in its list.
type Repair struct {
	// Column counts from 1.
	Column int    `json:"column"`
	From   string `json:"from"`
	To     string `json:"to"`
}

// QCCheck is a rule, and what became of it in a run.
type QCCheck struct {
	// Rule is GO's id, such as GORULE:0000016, or a word for a check that GO has no rule for.
	Rule     string   `json:"rule"`
	Title    string   `json:"title"`
	Severity Severity `json:"severity"`
	// NotRun says why the rule was not applied. Only if it is empty does the lack of findings mean anything.
	NotRun string `json:"not_run,omitempty"`
	// Notes say what the rule could not look at, though it ran.
	Notes    []string `json:"notes,omitempty"`
	Findings int      `json:"findings"`
}

// QCFile accounts for a file. Lines counts those that are no comments.
type QCFile struct {
	File   string `json:"file"`
	Format string `json:"format"`
	Lines  int    `json:"lines"`
}

// QCReport is the result of quality control.
type QCReport struct {
	// Ontologies have the release as their Version.
	Ontologies []OntologyFile `json:"ontologies"`
	Files      []QCFile       `json:"files"`
	// RuleFiles are the paths of the metadata, constraints, taxonomy and matrix, as messages may quote them.
	RuleFiles []string `json:"-"`
	// Checks are in order of rule, and include those that were not run.
	Checks []QCCheck `json:"checks"`
	// Findings are in order of file, line and rule.
	Findings []Finding `json:"findings"`
	// FailOn is the least severity that fails the run.
	FailOn Severity `json:"fail_on"`
	// Baseline is the name of the file that findings were compared with, if any.
	Baseline string `json:"baseline,omitempty"`
	// Decisions is as in [Baseline].
	Decisions []Decision `json:"-"`
	// Repaired is the file that the repairs were written to, if any.
	Repaired string   `json:"repaired,omitempty"`
	Warnings []string `json:"warnings,omitempty"`
}

// Counts reports whether a finding fails the run.
func (r *QCReport) Counts(f *Finding) bool { return !f.Accepted && f.Severity.AtLeast(r.FailOn) }

// Fails reports whether any finding fails the run.
func (r *QCReport) Fails() bool {
	for i := range r.Findings {
		if r.Counts(&r.Findings[i]) {
			return true
		}
	}
	return false
}
