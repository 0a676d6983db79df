package app

import (
	"context"
	"errors"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/query"
)

// QueryPage is the beginning of a query's answer.
type QueryPage struct {
	Form      string   `json:"form"`
	Variables []string `json:"variables,omitempty"`
	// Rows have nil where a variable is unbound. IsCut says that the answer has more.
	Rows  [][]*Mention `json:"rows"`
	IsCut bool         `json:"is_cut,omitempty"`
	// Boolean is the answer to an ASK.
	Boolean *bool `json:"boolean,omitempty"`
	// SQL is what another client would run.
	SQL      string   `json:"sql"`
	Warnings []string `json:"warnings,omitempty"`
	// Incomplete says why the answer may lack something that the ontology entails.
	Incomplete []string `json:"incomplete,omitempty"`
}

// rowsShown is the most that a page lists.
const rowsShown = 200

var errPageFull = errors.New("the page is full")

// Query runs a query until a page is full.
func (p *Pages) Query(ctx context.Context, q Question) (*QueryPage, error) {
	page := &QueryPage{Rows: [][]*Mention{}}
	// A server would otherwise send the rest of the answer.
	running, stop := context.WithCancel(ctx)
	defer stop()
	err := p.db.SPARQL(running, q, func(a *Answer) error {
		var sql strings.Builder
		if err := a.WriteSQL(&sql); err != nil {
			return err
		}
		page.Form, page.Variables, page.SQL = a.Form, a.Variables, sql.String()
		for _, warning := range a.Warnings {
			page.Warnings = append(page.Warnings, warning.Error())
		}
		return a.Rows(func(row []Term) error {
			if len(page.Rows) == rowsShown {
				page.IsCut = true
				stop()
				return errPageFull
			}
			page.Rows = append(page.Rows, mentionsOfRow(row))
			return nil
		})
	})
	if err != nil && !page.IsCut {
		return nil, err
	}
	if page.Form == string(query.AskForm) {
		page.Boolean, page.Rows = new(len(page.Rows) > 0), page.Rows[:0]
	}
	return page, p.read(ctx, func(v visit) error {
		v.identify(page.Rows)
		page.Incomplete = v.incomplete()
		return nil
	})
}

func mentionsOfRow(row []Term) []*Mention {
	mentions := make([]*Mention, len(row))
	for i, t := range row {
		switch {
		case t.Datatype != "":
			mentions[i] = mentionOfValue(compiler.Value{Text: t.Value, Datatype: literal.Shorten(t.Datatype), Lang: t.Lang})
		case t.Name != "":
			mentions[i] = mentionOfValue(compiler.Value{Text: t.Name})
		}
	}
	return mentions
}

// identify tells the terms among some results from the individuals, and labels both.
func (v visit) identify(rows [][]*Mention) {
	var individuals []*Mention
	for _, row := range rows {
		for _, m := range row {
			if m == nil || m.Kind != IndividualMention {
				continue
			}
			iri := v.Program.Names.Expand(m.Name)
			r, isTerm := v.index.byIRI[iri]
			switch builtin := builtinName(iri); {
			case isTerm:
				*m = *mentionOfPredicate(v.Program.Predicate(r))
			case builtin != "":
				*m = Mention{Kind: BuiltinMention, Name: builtin}
			default:
				individuals = append(individuals, m)
			}
		}
	}
	v.label(individuals...)
}
