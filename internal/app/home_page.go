package app

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/internal/store"
)

// HomePage says what a database holds.
type HomePage struct {
	Format string          `json:"format"`
	Layout compiler.Layout `json:"layout"`

	Classes    int `json:"classes"`
	Properties int `json:"properties"`
	Axioms     int `json:"axioms"`
	// NotEnforced counts the axioms that are enforced only in part, or not at all.
	NotEnforced int `json:"not_enforced"`
	// Facts counts positive and Negative negative facts. Asserted and Inferred count both kinds.
	Facts    int `json:"facts"`
	Negative int `json:"negative"`
	Asserted int `json:"asserted"`
	Inferred int `json:"inferred"`

	HasAnnotations bool                `json:"has_annotations"`
	Followed       []string            `json:"followed,omitempty"`
	Ontologies     []compiler.Document `json:"ontologies"`
	Sources        Part[HomeSource]    `json:"sources"`
	// Releases has the latest first.
	Releases Part[HomeRelease] `json:"releases"`
	// TopClasses and TopProperties have no parent.
	TopClasses    Part[Relative] `json:"top_classes"`
	TopProperties Part[Relative] `json:"top_properties"`
	// Incomplete says why more may follow from the ontology than is inferred.
	Incomplete []string `json:"incomplete,omitempty"`
	Examples   Examples `json:"examples"`
}

// HomeSource is a named origin of statements.
type HomeSource struct {
	Name       string   `json:"name"`
	Files      []string `json:"files,omitempty"`
	Statements int      `json:"statements"`
}

// HomeRelease is a change that has labels.
type HomeRelease struct {
	Labels []string  `json:"labels"`
	Change int64     `json:"change"`
	Kind   string    `json:"kind"`
	Time   time.Time `json:"time"`
}

// overview is a home page without its lists, and the whole of those.
type overview struct {
	page     HomePage
	sources  []HomeSource
	releases []HomeRelease
}

// Name is what pages call the database. It holds no password, and no folder.
func (p *Pages) Name() string {
	name := p.db.String()
	if strings.Contains(name, "://") {
		// A URL's parameters may hold the folder of a socket.
		name, _, _ = strings.Cut(name, "?")
	}
	return filepath.Base(name)
}

// Home returns the first page.
func (p *Pages) Home(ctx context.Context, turn Turn) (*HomePage, error) {
	p.homeView.note()
	return p.home(ctx, turn)
}

func (p *Pages) home(ctx context.Context, turn Turn) (page *HomePage, err error) {
	err = p.read(ctx, func(v visit) error {
		o, err := p.overview.get(v.revision, func() (*overview, error) {
			o := v.readOverview()
			return o, v.Browser.Err()
		})
		if err != nil {
			return err
		}
		page = new(o.page)
		page.Sources, page.Releases = partOf("sources", o.sources, turn), partOf("releases", o.releases, turn)
		page.TopClasses = v.counted(partOf("classes", v.index.topClasses, turn))
		page.TopProperties = v.counted(partOf("properties", v.index.topProperties, turn))
		return nil
	})
	return page, err
}

func (v visit) readOverview() *overview {
	p, totals, tally := v.Program, v.Totals(), catalog.TallyOf(v.Program)
	o := &overview{}
	o.page = HomePage{
		Format: v.Format(), Layout: p.Options.Layout, Classes: tally.Classes, Properties: tally.Properties, Axioms: p.Axioms, NotEnforced: tally.Omitted + tally.Partly,
		Facts: int(totals.Facts), Negative: int(totals.Negative), Asserted: int(totals.Asserted), Inferred: int(totals.Facts + totals.Negative - totals.Asserted),
		HasAnnotations: hasFile(v.Snapshot, store.Annotations), Followed: p.Followed,
		Incomplete: v.incomplete(), Examples: v.examples(),
	}
	for _, d := range p.Documents {
		d.File = report.BaseName(d.File)
		o.page.Ontologies = append(o.page.Ontologies, d)
	}
	for _, s := range sourcesOf(v.Snapshot, totals.Statements) {
		if s.Statements > 0 {
			o.sources = append(o.sources, HomeSource{s.Name, slices.Compact(convertAll(s.Files, report.BaseName)), int(s.Statements)})
		}
	}
	for _, e := range slices.Backward(v.Releases()) {
		o.releases = append(o.releases, HomeRelease{e.Releases, e.Change, string(e.Kind), e.Time})
	}
	return o
}

// SearchPage is the best matches of a text.
type SearchPage struct {
	Text     string      `json:"text"`
	Total    int         `json:"total"`
	Matches  []SearchHit `json:"matches"`
	Warnings []string    `json:"warnings,omitempty"`
}

// SearchHit is a term or an individual that matches. Text is the text that does, and Field is as in [SearchMatch].
type SearchHit struct {
	*Mention
	SPARQL   string `json:"sparql"`
	Field    string `json:"field"`
	Text     string `json:"text"`
	Obsolete bool   `json:"obsolete,omitempty"`
}

// Search returns up to limit matches. A text without a letter or a digit has none.
func (p *Pages) Search(ctx context.Context, text string, limit int) (*SearchPage, error) {
	page := &SearchPage{Text: text, Matches: []SearchHit{}}
	if len(glossary.NewQuery(text).Words) == 0 {
		return page, nil
	}
	found, err := p.db.Search(ctx, text, SearchOptions{Limit: limit})
	if err != nil {
		return nil, err
	}
	program, err := p.db.Program(ctx)
	if err != nil {
		return nil, err
	}
	page.Total, page.Warnings = found.Total, found.Warnings
	for _, m := range found.Matches {
		mention := &Mention{Kind: MentionKind(m.Kind), Name: m.Name, Label: m.Label}
		page.Matches = append(page.Matches, SearchHit{mention, sparqlName(&program.Names, m.IRI), m.Field, m.Text, m.Deprecated})
	}
	return page, nil
}
