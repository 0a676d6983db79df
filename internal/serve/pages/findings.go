package pages

import (
	"errors"
	"io"
	"net/http"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
)

// This file has the pages that package report draws. Their JSON is that of the commands explain and qc.

func (s *site) proof(r *request) error {
	fact, err := r.required("fact")
	if err != nil {
		return err
	}
	if app.IsClaim(fact) {
		return s.claim(r, fact)
	}
	page, err := s.pages.Proof(r.Context(), fact)
	switch {
	case errors.Is(err, app.ErrNotProvable):
		return showWithStatus(r, http.StatusNotFound, "unproved", "Not provable", r.problemOf(err, ""))
	case err != nil:
		return err
	case r.wantsJSON():
		return r.sendJSON(http.StatusOK, func(w io.Writer) error { return report.Proof(w, report.JSON, page.Proof) })
	}
	return show(r, "proof", "Why "+page.Fact.Text, page)
}

func (s *site) claim(r *request, claim string) error {
	entailment, err := s.pages.Claim(r.Context(), claim)
	if err != nil {
		return err
	}
	return show(r, "claim", "Why "+entailment.Claim, entailment)
}

func (r *request) findingsRequest() app.FindingsRequest {
	return app.FindingsRequest{About: r.Asked("about"), Rule: r.Asked("rule"), From: r.turn.From}
}

func (s *site) conflicts(r *request) error {
	asked := r.findingsRequest()
	asked.All = r.wantsJSON()
	page, err := s.pages.Conflicts(r.Context(), asked)
	switch {
	case err != nil:
		return err
	case r.wantsJSON():
		return r.sendJSON(http.StatusOK, func(w io.Writer) error { return report.Write(w, report.JSON, page.Findings) })
	}
	return show(r, "conflicts", "Conflicts", page)
}

func (s *site) qc(r *request) error {
	asked := r.findingsRequest()
	asked.All = r.wantsJSON()
	page, err := s.pages.QC(r.Context(), asked)
	switch {
	case errors.Is(err, app.ErrNoAnnotations) && !r.wantsJSON():
		return show(r, "qc", "Quality control", page)
	case errors.Is(err, app.ErrNoAnnotations):
		return diag.New(diag.UnknownName, "%v", app.ErrNoAnnotations)
	case err != nil:
		return err
	case r.wantsJSON():
		return r.sendJSON(http.StatusOK, func(w io.Writer) error { return report.QC(w, report.JSON, page.Report) })
	}
	return show(r, "qc", "Quality control", page)
}
