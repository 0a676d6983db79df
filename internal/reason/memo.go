package reason

import "github.com/ontodb/ontodb/compiler"

// Memo is a [Source] that reads each thing once, for several engines, and can hide or alter facts for one.
type Memo struct {
	Source
	terms  *Terms
	rows   map[Triple][]Row
	hidden map[Triple]bool
	// altered holds the rows that take the place of stored ones.
	altered map[Triple]Row
}

// NewMemo wraps a source.
func NewMemo(source Source, terms *Terms) *Memo {
	return &Memo{Source: source, terms: terms, rows: map[Triple][]Row{}}
}

// Without returns a view of m that lacks some facts, and has other rows for some that stay.
func (m *Memo) Without(facts []Triple, altered []Row) *Memo {
	view := *m
	view.altered = make(map[Triple]Row, len(altered))
	for _, row := range altered {
		view.altered[m.terms.Key(row.Triple)] = row
	}
	view.hidden = make(map[Triple]bool, len(facts))
	for _, t := range facts {
		view.hidden[m.terms.Key(t)] = true
	}
	return &view
}

// Scan implements [Source].
func (m *Memo) Scan(pattern Triple, yield func(Row)) error {
	if _, known := m.rows[pattern]; !known {
		var rows []Row
		if err := m.Source.Scan(pattern, func(row Row) { rows = append(rows, row) }); err != nil {
			return err
		}
		m.rows[pattern] = rows
	}
	m.replay(pattern, yield)
	return nil
}

// ScanSubjects implements [Source].
func (m *Memo) ScanSubjects(r compiler.Relation, subjects []Term, yield func(Row)) error {
	all := func(subject Term) Triple { return Triple{r, subject, None} }
	var missing []Term
	for _, s := range subjects {
		if _, known := m.rows[all(s)]; !known {
			m.rows[all(s)], missing = nil, append(missing, s)
		}
	}
	if err := m.Source.ScanSubjects(r, missing, func(row Row) { m.rows[all(row.Subject)] = append(m.rows[all(row.Subject)], row) }); err != nil {
		return err
	}
	for _, s := range subjects {
		m.replay(all(s), yield)
	}
	return nil
}

func (m *Memo) replay(pattern Triple, yield func(Row)) {
	for _, row := range m.rows[pattern] {
		key := m.terms.Key(row.Triple)
		if altered, found := m.altered[key]; found {
			yield(altered)
		} else if !m.hidden[key] {
			yield(row)
		}
	}
}
