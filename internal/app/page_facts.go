package app

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/proof"
)

// PageFact is a fact as a page shows it.
type PageFact struct {
	// Text spells it as [DB.Explain] takes it. It is empty for a NULL row, which says only that there is some value.
	Text      string   `json:"fact,omitempty"`
	Predicate *Mention `json:"predicate"`
	Negated   bool     `json:"negated,omitempty"`
	Subject   *Mention `json:"subject"`
	Object    *Mention `json:"object,omitempty"`
	Asserted  bool     `json:"asserted"`
	// Namespace is that of a term to which genes are annotated.
	Namespace string `json:"namespace,omitempty"`
	// Contradicted says that the opposite holds too. It and Places are set only on the page of the subject.
	Contradicted bool          `json:"contradicted,omitempty"`
	Places       []proof.Place `json:"places,omitempty"`
}

// pageFact leaves the labels of individuals to [visit.labelFacts].
func (v visit) pageFact(row reason.Row) PageFact {
	q := v.Program.Predicate(row.Relation)
	f := PageFact{
		Predicate: mentionOfPredicate(q), Negated: row.Relation.Negated(), Subject: mentionOfValue(v.Terms.Value(row.Subject)),
		Asserted: row.Asserted, Namespace: q.Namespace,
	}
	spelled := proof.Fact{Predicate: q.Name, Negated: f.Negated, Subject: f.Subject.Name}
	if row.Object != reason.None {
		spelled.Object = new(v.Terms.Value(row.Object))
		f.Object = mentionOfValue(*spelled.Object)
	}
	if q.IsClass() || f.Object != nil {
		f.Text = spelled.String()
	}
	return f
}

// visibleFacts leaves out the rows of hidden predicates.
func (v visit) visibleFacts(rows []reason.Row) []PageFact {
	facts := make([]PageFact, 0, len(rows))
	for _, row := range rows {
		if !v.Program.Predicate(row.Relation).Hidden {
			facts = append(facts, v.pageFact(row))
		}
	}
	return facts
}

func (v visit) labelledFacts(rows []reason.Row) []PageFact {
	facts := v.visibleFacts(rows)
	v.labelFacts(facts)
	return facts
}

func (v visit) labelFacts(lists ...[]PageFact) {
	var mentions []*Mention
	for _, facts := range lists {
		for _, f := range facts {
			mentions = append(mentions, f.Subject, f.Object)
		}
	}
	v.label(mentions...)
}

// sortFacts puts classes before properties, and each in order of namespace and title.
func sortFacts(facts []PageFact) {
	keys := make(map[*Mention]string, len(facts))
	for _, f := range facts {
		keys[f.Predicate] = string(f.Predicate.Kind) + "\x00" + f.Namespace + "\x00" + strings.ToLower(f.Predicate.Title())
	}
	slices.SortFunc(facts, func(a, b PageFact) int {
		return cmp.Or(cmp.Compare(keys[a.Predicate], keys[b.Predicate]), cmp.Compare(a.Text, b.Text))
	})
}

// textFilter holds words in lower case. A filter without any passes everything.
type textFilter []string

func newTextFilter(text string) textFilter { return strings.Fields(strings.ToLower(text)) }

// passes reports whether each word is in one of the texts.
func (f textFilter) passes(texts ...string) bool {
	if len(f) == 0 {
		return true
	}
	all := strings.ToLower(strings.Join(texts, "\n"))
	return !slices.ContainsFunc(f, func(word string) bool { return !strings.Contains(all, word) })
}

// facts keeps those that pass by their names, their namespace, or a label other than that of the page's own individual.
func (f textFilter) facts(facts []PageFact, own string) []PageFact {
	return slices.DeleteFunc(facts, func(fact PageFact) bool {
		texts := []string{fact.Predicate.Name, fact.Predicate.Label, fact.Namespace}
		for _, end := range []*Mention{fact.Subject, fact.Object} {
			if end != nil && end.Name != own {
				texts = append(texts, end.Name, end.Label)
			}
		}
		return !f.passes(texts...)
	})
}
