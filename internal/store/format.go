package store

import (
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/sqlgen"
)

// Format is the version of the schema and of the stored Program that a new database gets. An earlier one can only be read, or upgraded.
const Format = "3"

// currentFormat is [Format] as a number.
const currentFormat = 3

// The first format that has each feature.
const (
	// RemovalFormat can take statements away, label changes and keep skipped annotation lines.
	RemovalFormat = 2
	// dictionaryFormat stores names, values and the texts of annotation lines once, and their ids elsewhere.
	dictionaryFormat = 3
	// digestFormat records a digest of each installed object.
	digestFormat = 3
	// glossaryFormat keeps what the ontology says of its terms, the closure of its hierarchy, and what a search reads.
	glossaryFormat = 3
	// totalsFormat carries the totals forward from one change to the next.
	totalsFormat = 3
	// sectionFormat stores the Program in named sections, and not as a gob.
	sectionFormat = 3
)

// checkFormat fails on a format that this ontodb does not know. A half-made database has none.
func (s *Store) checkFormat(text string) error {
	format, err := strconv.ParseInt(text, 10, 64)
	if text == "" || err == nil && format >= 1 && format <= currentFormat {
		return nil
	}
	return diag.New(diag.Schema, "%s has format %s, and this ontodb reads formats 1 to %s", s, text, Format).Fix("use a newer ontodb")
}

// Predates reports whether the database has a format before the given one.
func (v *Snapshot) Predates(format int64) bool { return v.format < format }

// Upgrade asks that a revision leave the database in the current format, with every
// object as this ontodb installs it. It must come before [Snapshot.Adopt].
func (v *Snapshot) Upgrade() { v.nextFormat, v.mendsAll = currentFormat, true }

// Upgrades reports whether the revision changes the database's format.
func (v *Snapshot) Upgrades() bool { return v.nextFormat > v.format }

// MustRederive reports whether a revision has to derive all facts anew, since it cannot trust the stored ones, or drops their tables.
func (v *Snapshot) MustRederive() bool { return v.Interrupted || v.Upgrades() }

// without returns a copy of a plan that lacks some objects.
func without(plan *sqlgen.Schema, lacks func(sqlgen.Object) bool) *sqlgen.Schema {
	smaller := *plan
	smaller.Tables = slices.DeleteFunc(slices.Clone(plan.Tables), lacks)
	smaller.Logic = slices.DeleteFunc(slices.Clone(plan.Logic), lacks)
	return &smaller
}

func objectsOf(plan *sqlgen.Schema) []sqlgen.Object { return slices.Concat(plan.Tables, plan.Logic) }
