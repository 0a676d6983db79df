// Package qc is the quality control of annotations: GO's rules, NOT conflicts and advice, under one driver.
// It knows no SQL and prints nothing.
//
// A check is one file, which calls [register] with a [Check]. [Run] starts the chosen checks side by side, shows
// them each line in one pass, then the lines of each gene, and lets them finish.
//
// Three things always hold. A check that did not look is listed with the reason, and never as passed. A finding's
// id does not depend on where its line stands. A line that passes every check costs no allocation.
package qc

import (
	"context"
	"fmt"

	"github.com/ontodb/ontodb/proof"
)

// Check is a rule, and the way to apply it.
type Check struct {
	// Rule is GO's id, or a word if GO has no such rule. Title says what the rule asks, in a line.
	Rule, Title string
	// Severity holds unless GO's metadata gives the rule another. Advice stays advice.
	Severity proof.Severity
	// OnlyGO says that the rule means nothing for another ontology. [Pass.Line] is then shown only the lines to GO.
	OnlyGO bool
	// AsWritten says that the check reads [Line.Cells], which stored lines lack.
	AsWritten bool
	// Unplaced says that the check is also shown the lines whose Index is [annotation.NoTerm].
	// Malformed says so for the lines that have a Fault. Both concern only [Pass.Line].
	Unplaced, Malformed bool
	// Start prepares one run. If it lacks what it needs, it returns the error of [NotRun], or that of a missing
	// file of the metadata. Any other error ends the run. Checks start side by side.
	Start func(ctx context.Context, s *Setting) (Pass, error)
}

// Pass is a check during one run. Each function may be nil. They are called one at a time, so they may remember
// things without locks, though other checks run beside them. They must not keep or change a [Line].
type Pass struct {
	// Line is shown each line. Those of files come in order.
	Line func(l *Line, out *Findings)
	// Gene is shown all lines of a gene that have a current term, in order of file and line, wherever they stood.
	// They lack Cells.
	Gene func(lines []Line, out *Findings)
	// Finish is called last. It may add notes, and change [Findings.List].
	Finish func(out *Findings)
}

// checks holds every check, in no order.
var checks []Check

func register(c Check) { checks = append(checks, c) }

// eachLine is the Start of a check that needs nothing but the line.
func eachLine(check func(l *Line, out *Findings)) func(context.Context, *Setting) (Pass, error) {
	return func(context.Context, *Setting) (Pass, error) { return Pass{Line: check}, nil }
}

// notRunError is why a check cannot start.
type notRunError string

func (e notRunError) Error() string { return string(e) }

// NotRun is how [Check.Start] declines. The reason completes "not run: ", and names the flag that would help.
func NotRun(format string, args ...any) error { return notRunError(fmt.Sprintf(format, args...)) }
