package report

import (
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/proof"
)

// entry is a finding as a page lists it, whichever command found it.
type entry struct {
	// ID is empty for a finding that no baseline can list.
	ID string
	// Severity is what the table shows: a verdict, "violation", or a rule's severity.
	Severity string
	// Verdict is set for a conflict, and Dispute for one between two lines.
	Verdict proof.Verdict
	Dispute proof.Dispute
	// Rule is the id of a rule of qc, and Topic says in a few words what is wrong.
	Rule, Topic string
	// Suspect is a cause that many findings share. They have one row of the table between them.
	Suspect         string
	Gene, Symbol    string
	Term            proof.Term
	Message, Remedy string
	// New says that the baseline does not accept it, even if it lists it.
	New   bool
	Proof entryProof
	// Cells are its row of the command's CSV.
	Cells []string
}

// entryProof is what an entry opens into. With a Dispute, the lines are the positive one and the NOT line.
type entryProof struct {
	Lines []proof.Annotation
	Chain []proof.Link
	Steps []string
	Card  *card
}

// listing is the data of a table of findings. It holds each text, line and link once, and refers
// to it by its index. That keeps the file small, and lets a search look at each text only once.
type listing struct {
	Texts []string `json:"texts"`
	// Findings, Cells and Proofs run in parallel.
	Findings textTable      `json:"findings"`
	Cells    textTable      `json:"cells"`
	Proofs   []indexedProof `json:"proofs"`
	Lines    textTable      `json:"lines"`
	Links    textTable      `json:"links"`
	// Earlier has the baseline's rows that accept no finding of this page. Saving the decisions keeps them.
	Earlier textTable `json:"earlier"`
	// Decidable says that the command takes a baseline, as it does for annotations alone. So the table then speaks of genes and terms.
	Decidable bool `json:"decidable"`
	// SeverityTitle heads that column, and Empty is said if there are no findings.
	SeverityTitle string `json:"severityTitle"`
	Empty         string `json:"empty"`
	// NewCount counts the findings that a baseline does not accept.
	NewCount int `json:"-"`
}

// Drawings returns the drawn proofs of the findings that have one, by the finding's index.
func (l *listing) Drawings() map[int][]tree {
	drawings := map[int][]tree{}
	for i, p := range l.Proofs {
		if p.Card != nil && len(p.Card.Trees) > 0 {
			drawings[i] = p.Card.Trees
		}
	}
	return drawings
}

// Plain returns the findings as a table that needs no script.
func (l *listing) Plain() grid {
	g := grid{Title: "Findings", Columns: []string{l.SeverityTitle, "Of", "Term", "Finding"}}
	for i, row := range l.Findings.Rows {
		field := func(name string) string { return l.Texts[row[slices.Index(findingFields, name)]] }
		places := join(l.Proofs[i].Lines, ", ", func(line int32) string { return l.Texts[l.Lines.Rows[line][slices.Index(lineFields, "place")]] })
		g.Rows = append(g.Rows, []Cell{
			text(field("severity")),
			text(phrase(" ", field("symbol"), field("gene"))),
			text(phrase(" ", field("label"), field("term"))),
			text(phrase(": ", field("rule"), field("topic"), field("message")) + around(" (", places, ")")),
		})
	}
	return g
}

// textTable has rows of indexes into [listing.Texts].
type textTable struct {
	Columns []string  `json:"columns"`
	Rows    [][]int32 `json:"rows,omitempty"`
}

type indexedProof struct {
	Lines []int32 `json:"lines,omitempty"`
	Chain []int32 `json:"chain,omitempty"`
	Steps []int32 `json:"steps,omitempty"`
	Card  *card   `json:"card,omitempty"`
}

var (
	findingFields = []string{"id", "severity", "verdict", "dispute", "rule", "topic", "suspect", "gene", "symbol", "term", "label", "message", "remedy", "status", "note"}
	lineFields    = []string{"gene", "symbol", "negated", "relation", "term", "label", "writtenTerm", "evidence", "reference", "with", "extension", "form", "taxon", "assignedBy", "date", "place"}
	linkFields    = []string{"relation", "term", "label", "place"}
	// decisionColumns are those of a saved baseline. The script fills them in the same order.
	decisionColumns = []string{
		"id", "verdict", "rule", "severity", "gene", "symbol", "term", "negative",
		"positive_with", "negative_with", "positive_assigned_by", "negative_assigned_by", "note",
	}
)

// listingBuilder adds entries one at a time, so that they need not all be held.
type listingBuilder struct {
	*listing
	texts map[string]int32
	lines map[proof.Annotation]int32
	links map[proof.Link]int32
	// baseline is nil if none was given. notes has an item for each id that it lists.
	baseline *proof.Baseline
	notes    map[string]string
	accepted map[string]bool
}

// newListingBuilder takes the columns of the command's CSV.
func newListingBuilder(columns []string, baseline *proof.Baseline) *listingBuilder {
	b := &listingBuilder{
		listing: &listing{
			Texts: []string{""}, Proofs: []indexedProof{},
			Findings: textTable{Columns: findingFields}, Cells: textTable{Columns: columns},
			Lines: textTable{Columns: lineFields}, Links: textTable{Columns: linkFields}, Earlier: textTable{Columns: decisionColumns},
		},
		texts: map[string]int32{"": 0}, lines: map[proof.Annotation]int32{}, links: map[proof.Link]int32{},
		baseline: baseline, notes: map[string]string{}, accepted: map[string]bool{},
	}
	for _, d := range b.decisions() {
		if b.notes[d.ID] == "" {
			b.notes[d.ID] = d.Note
		}
	}
	return b
}

func (b *listingBuilder) decisions() []proof.Decision {
	if b.baseline == nil {
		return nil
	}
	return b.baseline.Decisions
}

func (b *listingBuilder) add(e entry) {
	note, listed := b.notes[e.ID]
	status := ""
	switch {
	case listed && !e.New:
		status, b.accepted[e.ID] = "accepted", true
	case b.baseline != nil && e.ID != "":
		status = "new"
		b.NewCount++
	}
	b.addRow(&b.Findings, e.ID, e.Severity, string(e.Verdict), string(e.Dispute), e.Rule, e.Topic, e.Suspect,
		e.Gene, e.Symbol, e.Term.ID, e.Term.Label, e.Message, e.Remedy, status, note)
	b.addRow(&b.Cells, e.Cells...)
	b.Proofs = append(b.Proofs, indexedProof{each(e.Proof.Lines, b.line), each(e.Proof.Chain, b.link), each(e.Proof.Steps, b.text), e.Proof.Card})
}

func (b *listingBuilder) finish() *listing {
	for _, d := range b.decisions() {
		if !b.accepted[d.ID] {
			b.addRow(&b.Earlier, d.ID, string(d.Verdict), d.Rule, d.Severity, d.Gene, d.Symbol, d.Term, d.Negative,
				d.With[0], d.With[1], d.AssignedBy[0], d.AssignedBy[1], d.Note)
		}
	}
	return b.listing
}

// addRow returns the index of the row.
func (b *listingBuilder) addRow(table *textTable, values ...string) int32 {
	table.Rows = append(table.Rows, each(values, b.text))
	return int32(len(table.Rows) - 1)
}

func (b *listingBuilder) text(s string) int32 {
	index, known := b.texts[s]
	if !known {
		index = int32(len(b.Texts))
		b.texts[s] = index
		b.Texts = append(b.Texts, s)
	}
	return index
}

func (b *listingBuilder) line(a proof.Annotation) int32 {
	index, known := b.lines[a]
	if known {
		return index
	}
	negated, relation := "", a.Relation
	if a.Negated {
		negated = "NOT"
	}
	if relation == "" {
		relation = a.EffectiveRelation
	}
	place := a.File
	if a.Line > 0 {
		place += ":" + strconv.Itoa(a.Line)
	}
	b.lines[a] = b.addRow(&b.Lines, a.Gene, a.Symbol, negated, relation, a.Term, a.Label, a.WrittenTerm,
		a.Evidence, a.Reference, a.With, a.Extension, a.Form, a.Taxon, a.AssignedBy, a.Date, place)
	return b.lines[a]
}

func (b *listingBuilder) link(l proof.Link) int32 {
	if _, known := b.links[l]; !known {
		b.links[l] = b.addRow(&b.Links, l.Relation, l.Parent.ID, l.Parent.Label, linkPlace(l))
	}
	return b.links[l]
}
