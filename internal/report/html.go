package report

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"html/template"
	"slices"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

var (
	//go:embed page/page.html
	pageSource string
	//go:embed page/page.css
	pageStyle template.CSS
	//go:embed page/page.js
	pageScript template.JS
)

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"visible": Visible,
		"grouped": grouped,
		"style":   func() template.CSS { return pageStyle },
		"script":  func() template.JS { return pageScript },
		"policy": func() string {
			return "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hashSource(string(pageStyle)) + "; script-src " + hashSource(string(pageScript))
		},
	}).Parse(pageSource))
})

// hashSource lets a Content Security Policy allow exactly one inline style or script.
func hashSource(content string) string {
	sum := sha256.Sum256([]byte(content))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

const findingsTitle = "ontodb report"

// page is one HTML file. Its summary is markup, and its findings are Data, of
// which the script draws only those in view. That keeps thousands of them quick.
type page struct {
	Title    string
	Tiles    []tile
	Notes    []string
	Warnings []string
	Tables   []grid
	// Open unfolds the tables.
	Open bool
	// Listing adds search, filters and pages.
	Listing bool
	Data    pageData
}

type tile struct {
	Count       int
	Label, Tone string
}

// pageData has each annotation and link once. Pairs refer to them by index.
type pageData struct {
	Cards []card             `json:"cards,omitempty"`
	Pairs []pair             `json:"pairs,omitempty"`
	Lines []proof.Annotation `json:"lines,omitempty"`
	Links []proof.Link       `json:"links,omitempty"`
}

// JSON is safe inside a script element, since Marshal escapes every angle bracket.
func (d pageData) JSON() (template.JS, error) {
	encoded, err := json.Marshal(d)
	return template.JS(quietJSON(string(encoded))), err
}

type pair struct {
	ID            string         `json:"id"`
	Verdict       proof.Verdict  `json:"verdict"`
	Category      proof.Category `json:"category"`
	Reasons       []string       `json:"reasons,omitempty"`
	SameReference bool           `json:"sameReference,omitempty"`
	New           bool           `json:"new,omitempty"`
	Positive      int            `json:"positive"`
	Negative      int            `json:"negative"`
	Chain         []int          `json:"chain,omitempty"`
}

// card is a logical conflict, a violation, or with no Verdict, a single proof.
type card struct {
	ID         string   `json:"id,omitempty"`
	Verdict    string   `json:"verdict,omitempty"`
	Title      string   `json:"title,omitempty"`
	Statements []string `json:"statements,omitempty"`
	Axioms     []string `json:"axioms,omitempty"`
	Remedy     string   `json:"remedy,omitempty"`
	Trees      []tree   `json:"trees,omitempty"`
}

type tree struct {
	Chain []box  `json:"chain"`
	Forks []tree `json:"forks,omitempty"`
}

type box struct {
	Fact   string   `json:"fact"`
	Labels string   `json:"labels,omitempty"`
	Kind   stepKind `json:"kind"`
	Ground string   `json:"ground,omitempty"`
	Axioms []string `json:"axioms,omitempty"`
	Mark   int      `json:"mark,omitempty"`
	// Elsewhere makes the box a reference to the one with its Mark.
	Elsewhere bool `json:"elsewhere,omitempty"`
}

func (p *printer) page(content page) {
	if p.err == nil {
		p.err = pageTemplate().Execute(p.out, content)
	}
}

func proofPage(root *proof.Proof) page {
	return page{Title: "Proof of " + root.Fact.String(), Data: pageData{Cards: []card{{Trees: treesOf([]*proof.Proof{root})}}}}
}

func findingsPage(f Findings) page {
	content := page{Title: findingsTitle, Listing: true, Data: pairData(f.pairs())}
	for _, c := range f.Conflicts {
		title := join(c.Statements, " and ", func(s proof.Statement) string { return s.Fact.String() })
		if title == "" {
			title = "The axioms contradict each other"
		}
		content.Data.Cards = append(content.Data.Cards, card{ID: c.ID, Verdict: string(proof.Contradiction), Title: title}.showing(c.Statements, c.Axioms, c.Sides))
	}
	for _, v := range f.Violations {
		content.Data.Cards = append(content.Data.Cards, card{Verdict: "violation", Title: string(v.Kind) + ": " + v.Cause, Remedy: v.Remedy}.showing(v.Statements, v.Axioms, v.Sides))
	}
	contradictions := len(f.Conflicts)
	if f.Annotations != nil {
		contradictions += f.Annotations.Count(proof.Contradiction)
	}
	content.Tiles = []tile{{contradictions, plural(contradictions, "contradiction"), "contradiction"}}
	if f.Annotations == nil || len(f.Violations) > 0 {
		content.Tiles = append(content.Tiles, tile{len(f.Violations), plural(len(f.Violations), "violation"), "violation"})
	}
	if r := f.Annotations; r != nil {
		content.Tiles = append(content.Tiles, tile{r.Count(proof.Review), "to review", "review"}, tile{Count: r.NotLines, Label: plural(r.NotLines, "NOT line") + " checked"})
		if r.Orthologs != nil {
			content.Tiles = append(content.Tiles, tile{Count: r.Orthologs.Matched, Label: "of " + count(r.Orthologs.Given, "ortholog pair") + " matched"})
		}
		if b := r.Baseline; b != nil {
			content.Tiles = append(content.Tiles, tile{len(b.New), "new since " + b.File, "contradiction"}, tile{Count: len(b.Gone), Label: "gone since then"})
		}
		checked := around("Annotations: ", join(r.Files, ", ", func(f proof.LineCounts) string { return f.File }), "")
		content.Notes = slices.Concat([]string{checked}, ontologyLines(r))
		content.Warnings, content.Tables = r.Warnings, summaryGrids(r)
	}
	return content
}

func (c card) showing(statements []proof.Statement, axioms []compiler.Origin, sides []*proof.Proof) card {
	c.Statements = each(statements, func(s proof.Statement) string { return labelled(s.Fact) + " " + standing(s) })
	c.Axioms, c.Trees = each(axioms, originText), treesOf(sides)
	return c
}

func treesOf(roots []*proof.Proof) []tree { return each(outline(roots), treeOf) }

func treeOf(b branch) tree {
	chain := each(b.chain, func(l link) box {
		shown := box{Fact: l.Fact.String(), Labels: Labels(l.Fact), Kind: kindOf(l.Proof), Ground: l.ground(), Mark: l.mark, Elsewhere: l.see != ""}
		if !shown.Elsewhere {
			shown.Axioms = each(l.Axioms, originText)
		}
		return shown
	})
	return tree{chain, each(b.forks, treeOf)}
}

func pairData(conflicts []proof.AnnotationConflict) pageData {
	var data pageData
	line, link := interner(&data.Lines), interner(&data.Links)
	data.Pairs = each(conflicts, func(c proof.AnnotationConflict) pair {
		return pair{c.ID, c.Verdict, c.Category, c.Reasons, c.SameReference, c.New, line(c.Positive), line(c.Negative), each(c.Chain, link)}
	})
	return data
}

// interner returns a function that gives an item's index in items, adding it if need be.
func interner[T comparable](items *[]T) func(T) int {
	index := map[T]int{}
	return func(item T) int {
		if _, seen := index[item]; !seen {
			index[item], *items = len(*items), append(*items, item)
		}
		return index[item]
	}
}
