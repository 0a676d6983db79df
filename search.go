package ontodb

import (
	"context"

	"github.com/ontodb/ontodb/internal/app"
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
	found, err := db.app.Search(ctx, text, app.SearchOptions(o))
	if err != nil {
		return nil, err
	}
	result := &SearchResult{Total: found.Total, Warnings: found.Warnings}
	for _, m := range found.Matches {
		result.Matches = append(result.Matches, SearchMatch(m))
	}
	return result, nil
}
