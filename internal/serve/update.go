package serve

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
)

// update makes one change of a request.
func (s *Server) update(w *response, r *http.Request, p parameters) error {
	if err := allowMethods(w, r, http.MethodPost); err != nil {
		return err
	}
	if err := s.guard.checkWrite(w, r); err != nil {
		return err
	}
	request, err := s.updateRequest(p)
	if err != nil {
		return err
	}

	leave, err := s.writers.enter(r.Context())
	if err != nil {
		return err
	}
	defer leave()
	// This tells a database that is away from a write that fails.
	if _, err := s.db.Revision(r.Context()); err != nil {
		return err
	}
	result, err := s.db.Update(r.Context(), request)
	if result == nil || err != nil && !errors.Is(err, app.ErrRefused) {
		return err
	}

	w.Header().Set("Cache-Control", "no-store")
	w.Header().Add("Vary", "Accept")
	if err != nil {
		w.failure = err
		return writeRefusal(w, r, result)
	}
	return writeOutcome(w, r, outcomeOf(result, request.DryRun))
}

func (s *Server) updateRequest(p parameters) (r app.UpdateRequest, err error) {
	r = app.UpdateRequest{Text: p.Get("update"), Declare: s.options.Declare, ListFacts: true}
	// A client that means these to narrow an update must not have it reach further.
	for _, name := range []string{"as-of", "asserted", "default-graph-uri", "named-graph-uri"} {
		if p.Get(name) != "" {
			return r, badRequest("the parameter "+name+" goes with a query", "leave it out; an update takes using-graph-uri and using-named-graph-uri")
		}
	}
	if p.Has("declare") {
		r.Declare, err = p.flag("declare")
	}
	dryRun, dryRunErr := p.flag("dry-run")
	release, releaseErr := p.one("release")
	using, usingErr := p.dataset("using-graph-uri", "using-named-graph-uri")
	r.DryRun, r.Release, r.Using = dryRun, release, using
	return r, errors.Join(err, dryRunErr, releaseErr, usingErr)
}

// outcome is what an update did. Its JSON is that of the command, with the warnings.
type outcome struct {
	Changed    bool     `json:"changed"`
	DryRun     bool     `json:"dry_run"`
	Statements counts   `json:"statements"`
	Facts      counts   `json:"facts"`
	Changes    []change `json:"changes"`
	// Unlisted counts the changes past maxListed.
	Unlisted int      `json:"unlisted,omitempty"`
	Warnings []string `json:"warnings"`
}

type counts struct {
	Added   int `json:"added"`
	Removed int `json:"removed"`
}

type change struct {
	Change string `json:"change"`
	Kind   string `json:"kind"`
	Key    string `json:"key"`
	Detail string `json:"detail"`
}

const maxListed = 1000

func outcomeOf(result *app.UpdateResult, dryRun bool) outcome {
	o := outcome{
		Changed: result.Changed, DryRun: dryRun,
		Statements: counts{result.Statements, result.Removed}, Facts: counts{result.FactsAdded, result.FactsRemoved},
		Changes: []change{}, Warnings: append([]string{}, result.Warnings...),
	}
	for _, what := range slices.Sorted(maps.Keys(result.Ignored)) {
		o.Warnings = append(o.Warnings, fmt.Sprintf("triples that state no fact: %d of %s", result.Ignored[what], what))
	}
	for _, h := range result.Held {
		o.Changes = append(o.Changes, change{"held", "statement", h.Statement.Fact.String(), "it goes with the last statement that needs it"})
	}
	result.ListFactsAsRecords()
	for _, record := range result.Records[:min(len(result.Records), maxListed)] {
		o.Changes = append(o.Changes, change{record.Change, record.Kind, record.Key, record.Detail})
	}
	o.Unlisted = max(0, len(result.Records)-maxListed)
	return o
}

func (o outcome) text() string {
	var lines []string
	for _, warning := range o.Warnings {
		lines = append(lines, "warning: "+warning)
	}
	for _, c := range o.Changes {
		lines = append(lines, strings.TrimSpace(fmt.Sprintf("%-7s  %s  %s", c.Change, c.Key, c.Detail)))
	}
	if o.Unlisted > 0 {
		lines = append(lines, fmt.Sprintf("and %d more", o.Unlisted))
	}
	totals := fmt.Sprintf("Statements: %d added, %d removed. Facts: %d added, %d removed.", o.Statements.Added, o.Statements.Removed, o.Facts.Added, o.Facts.Removed)
	switch {
	case !o.Changed:
		lines = append(lines, "Nothing to update: no change.")
	case o.DryRun:
		lines = append(lines, "A dry run, which changed nothing. "+totals)
	default:
		lines = append(lines, "Updated. "+totals)
	}
	for i, line := range lines {
		lines[i] = report.Visible(line)
	}
	return strings.Join(lines, "\n") + "\n"
}

func writeOutcome(w *response, r *http.Request, o outcome) error {
	if wantsJSON(r) {
		w.Header().Set("Content-Type", plainJSON)
		return json.NewEncoder(w).Encode(o)
	}
	w.Header().Set("Content-Type", plainText)
	_, err := io.WriteString(w, o.text())
	return err
}

// writeRefusal answers with the conflicts and the violations, each with its proof.
func writeRefusal(w *response, r *http.Request, result *app.UpdateResult) error {
	findings := report.Findings{Conflicts: result.Conflicts, Violations: result.Violations, Proofs: true}
	report.DropFoldersOfFindings(findings)
	w.WriteHeader(http.StatusConflict)
	if wantsJSON(r) {
		w.Header().Set("Content-Type", plainJSON)
		return report.Write(w, report.JSON, findings)
	}
	found := "a new contradiction"
	if len(result.Violations) > 0 {
		found = "a violation"
	}
	w.Header().Set("Content-Type", plainText)
	_, err := io.WriteString(w, "Nothing was changed: the result would have "+found+".\n\n")
	return errors.Join(err, report.Write(w, report.Table, findings))
}
