package app

import (
	"context"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/glossary"
)

// SearchOptions narrow a search.
type SearchOptions struct {
	// Limit is the most matches to return. With 0, all are.
	Limit int
}

// SearchResult is what a search has found.
type SearchResult struct {
	// Matches are in order, the best first. Total counts those beyond the limit too.
	Matches []SearchMatch
	Total   int
	// Warnings say what could not be searched.
	Warnings []string
}

// SearchMatch is a term or an individual.
type SearchMatch struct {
	// Name is how facts spell it. Kind is "class", "property" or "individual". A gene's Label is its symbol.
	Name, Kind, Label, IRI string
	// Text is the text that matches best, and Field what that is: "name", "label", "symbol", "alternative id", "synonym",
	// "full name" or "definition".
	Field, Text string
	// Exact says that Text is the one searched for, but for case, accents and punctuation.
	Exact, Deprecated bool
}

// Search finds terms by id, label, synonym or definition, individuals by name, label or symbol, and genes by full name or synonym too.
// Each word of the text must begin a word of theirs, whatever its case and accents. A single word may also be inside a symbol.
func (db *DB) Search(ctx context.Context, text string, o SearchOptions) (*SearchResult, error) {
	switch {
	case len(glossary.NewQuery(text).Words) == 0:
		return nil, diag.New(diag.Usage, "%q has no letter or digit to search for", text).Fix("give an id, or a word or its beginning")
	case o.Limit < 0:
		return nil, diag.New(diag.Usage, "the limit cannot be %d", o.Limit).Fix("give a number of matches, or 0 for all")
	}
	found, err := db.store.Search(ctx, text, o.Limit)
	if err != nil {
		return nil, err
	}
	result := &SearchResult{Total: found.Total}
	for _, m := range found.Matches {
		if m.Text.Field == glossary.ByName && strings.ReplaceAll(m.Text.Value, " ", "") == m.Name {
			// It was read with its inner words apart.
			m.Text.Value = m.Name
		}
		result.Matches = append(result.Matches, SearchMatch{
			Name: m.Name, Kind: string(m.Kind), Label: m.Label(), IRI: found.Names.Expand(m.Term),
			Field: m.Text.Field.String(), Text: m.Text.Value, Exact: m.Exact(), Deprecated: m.Deprecated,
		})
	}
	if !found.HasGlossary {
		result.Warnings = []string{glossary.Lacking + ", so no synonym, definition or obsolete term was searched; " + db.glossaryRemedy()}
	}
	return result, nil
}

func (db *DB) glossaryRemedy() string {
	if db.scratch != "" {
		return "the rest is kept only for the present ontology"
	}
	return glossary.Remedy
}
