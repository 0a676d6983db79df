package pages

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
)

// This file has the pages of what a database holds.

func (s *site) home(r *request) error {
	page, err := s.pages.Home(r.Context(), r.turn)
	if err != nil {
		return err
	}
	return show(r, "home", "", page)
}

// mostMatches is how many a search lists, unless it is asked for fewer.
const mostMatches = 50

func (s *site) search(r *request) error {
	limit, err := r.number("limit")
	if err != nil {
		return err
	}
	page, err := s.pages.Search(r.Context(), r.Asked("q"), min(cmp.Or(limit, mostMatches), mostMatches))
	if err != nil {
		return err
	}
	return show(r, "search", cmp.Or(page.Text, "Search"), page)
}

func (r *request) termRequest() (app.TermRequest, error) {
	name, err := r.required("name")
	if err != nil {
		return app.TermRequest{}, err
	}
	skip, err := r.number("skip")
	members := app.MemberRequest{Scope: app.MemberScope(r.Asked("members")), From: app.MemberCursor{Subject: r.Asked("at"), Skip: skip}}
	return app.TermRequest{Name: name, Property: r.Asked("kind") == string(app.PropertyMention), Turn: r.turn, Members: members}, err
}

func (s *site) term(r *request) error {
	asked, err := r.termRequest()
	if err != nil {
		return err
	}
	page, err := s.pages.Term(r.Context(), asked)
	if err != nil {
		return err
	}
	return show(r, "term", page.Title(), page)
}

func (s *site) children(r *request) error {
	asked, err := r.termRequest()
	if err != nil {
		return err
	}
	children, err := s.pages.Children(r.Context(), asked)
	if err != nil {
		return err
	}
	return show(r, "children", "", children)
}

func (s *site) members(r *request) error {
	asked, err := r.termRequest()
	if err != nil {
		return err
	}
	format, err := r.download(asked.Name + "_" + cmp.Or(string(asked.Members.Scope), "members"))
	if err != nil {
		return err
	}
	return s.pages.WriteMembers(r.Context(), r.out, format, asked)
}

func (s *site) genes(r *request) error {
	name, err := r.required("name")
	if err != nil {
		return err
	}
	format, err := r.download(name + "_genes")
	if err != nil {
		return err
	}
	// A form sends its empty fields too.
	given := func(parameter string) []string {
		return slices.DeleteFunc(slices.Clone(r.parameters[parameter]), func(value string) bool { return strings.TrimSpace(value) == "" })
	}
	return s.pages.WriteGenes(r.Context(), r.out, format, name, app.LineFilter{Evidence: given("evidence"), Taxa: given("taxon")})
}

func (s *site) individual(r *request) error {
	name, err := r.required("name")
	if err != nil {
		return err
	}
	page, err := s.pages.Individual(r.Context(), app.IndividualRequest{Name: name, Match: r.Asked("match"), Turn: r.turn})
	if err != nil {
		return err
	}
	return show(r, "individual", page.Title(), page)
}
