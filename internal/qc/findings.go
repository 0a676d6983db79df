package qc

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

// Findings collects what one check finds.
type Findings struct {
	List  []proof.Finding
	check *proof.QCCheck
}

// Add records a finding against a line, and returns it so that the caller can add a proof, a second line or a repair.
// The pointer is valid until the next call. The message says what is wrong, and the remedy what to do.
func (f *Findings) Add(l *Line, message, remedy string) *proof.Finding {
	return f.AddAbout(l, "", message, remedy)
}

// AddAbout is [Findings.Add] for a rule that a line can break in several ways. The subject tells those apart,
// as a column's name or a constraint's terms do, and becomes part of the id.
func (f *Findings) AddAbout(l *Line, subject, message, remedy string) *proof.Finding {
	a := l.Keep()
	if l.Fault != "" {
		subject += "\n" + l.Text
	}
	f.List = append(f.List, proof.Finding{
		ID: findingID(f.check.Rule, a, subject), Rule: f.check.Rule, Severity: f.check.Severity,
		File: a.File, Line: a.Line, Gene: a.Gene, Term: cmp.Or(a.WrittenTerm, a.Term),
		Message: message, Remedy: remedy, Annotation: a,
	})
	return &f.List[len(f.List)-1]
}

// Note says what the check could not look at, such as a taxon that the taxonomy lacks. A repeated note is kept once.
func (f *Findings) Note(format string, args ...any) {
	note := fmt.Sprintf(format, args...)
	if !slices.Contains(f.check.Notes, note) {
		f.check.Notes = append(f.check.Notes, note)
	}
}

// NotRun is for a check that learns only from the lines that it could judge none of them.
func (f *Findings) NotRun(format string, args ...any) { f.check.NotRun = fmt.Sprintf(format, args...) }

// findingID begins with a letter, so that no spreadsheet takes it for a number.
func findingID(rule string, a *proof.Annotation, subject string) string {
	claim := *a
	if claim.Evidence == "IBA" {
		// Its with/from names the annotated relatives, which change with each release.
		claim.With = ""
	}
	sum := sha256.Sum256([]byte(rule + "\n" + annotation.Identity(&claim) + "\n" + subject))
	return "q" + hex.EncodeToString(sum[:6])
}
