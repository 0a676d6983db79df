package app

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/store"
)

// Object is a part of a database's schema that is not known to be as this ontodb would install it.
type Object struct {
	// Kind is "table", "index", "view", "procedure" or "trigger".
	Kind, Name string
	// State is "out of date", "altered", "missing" or "not checked".
	State string
	// Reason says more, unless it is missing.
	Reason string
}

func objectsOf(findings []drift.Finding) (objects []Object) {
	for _, f := range findings {
		objects = append(objects, Object{strings.ToLower(f.Kind), f.Name, string(f.State), f.Reason})
	}
	return objects
}

// noteMending lists the objects that a change mends, and warns of those that it leaves.
func (d *Difference) noteMending(stored *store.Snapshot) {
	var records []Record
	for _, f := range stored.Mended() {
		record := Record{Change: "changed", Kind: "schema object", Key: strings.ToLower(f.Kind) + " " + f.Name, Detail: string(f.State)}
		if f.State == drift.Missing {
			record.Change = "added"
		} else if f.SQL == "" {
			record.Change = "removed"
		}
		records = append(records, record)
	}
	slices.SortStableFunc(records, func(a, b Record) int { return strings.Compare(a.Change, b.Change) })
	d.Records = append(d.Records, records...)

	for _, f := range stored.Unmended() {
		warning := "some " + strings.ToLower(f.Kind) + " definitions were not checked: " + f.Reason
		if f.State != drift.Unchecked {
			warning = "the table " + f.Name + " is altered, and stays so, to keep its rows: " + f.Reason
		}
		if !slices.Contains(d.Warnings, warning) {
			d.Warnings = append(d.Warnings, warning)
		}
	}
}
