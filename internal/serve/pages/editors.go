package pages

import (
	"net/http"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
)

// editor is a page with a text to edit, and what came of it: an answer, a problem, or while the text is blank, neither.
type editor[T any] struct {
	Text     string        `json:"text"`
	Examples []app.Example `json:"examples,omitempty"`
	Answer   *T            `json:"answer,omitempty"`
	Problem  *problem      `json:"problem,omitempty"`
}

// showEditor runs the text of a request. An error is shown beside the text, which would otherwise be lost.
func showEditor[T any](r *request, template, title string, examples []app.Example, run func(text string) (*T, error)) error {
	page, status := editor[T]{Text: r.Asked("q"), Examples: examples}, http.StatusOK
	if strings.TrimSpace(page.Text) == "" {
		return show(r, template, title, page)
	}
	answer, err := run(page.Text)
	if err == nil {
		page.Answer = answer
	} else {
		page.Problem = r.problemOf(err, page.Text)
		status = page.Problem.Status
	}
	return showWithStatus(r, status, template, title, page)
}

func (s *site) query(r *request) error {
	examples, err := s.pages.Examples(r.Context())
	if err != nil {
		return err
	}
	return showEditor(r, "query", "Query", examples.Queries, func(text string) (*app.QueryPage, error) {
		return s.pages.Query(r.Context(), app.Question{Text: text, Asserted: r.Asked("asserted") == "true"})
	})
}

func (s *site) whatIf(r *request) error {
	examples, err := s.pages.Examples(r.Context())
	if err != nil {
		return err
	}
	return showEditor(r, "what-if", "What if", examples.Facts, func(text string) (*app.WhatIfPage, error) {
		return s.pages.WhatIf(r.Context(), text, r.turn)
	})
}
