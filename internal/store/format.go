package store

import (
	"context"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/sqlgen"
)

// Format is the version of the schema and of the stored Program that a new database gets. The last of [upgradeSteps] leads to it.
const Format = "3"

// The first format that has each feature.
const (
	// RemovalFormat can take statements away, label changes and keep skipped annotation lines.
	RemovalFormat = 2
	// dictionaryFormat stores names, values and the texts of annotation lines once, and their ids elsewhere.
	dictionaryFormat = 3
	// productFormat keeps the synonyms and types of annotation lines.
	productFormat = 3
	// digestFormat records a digest of each installed object.
	digestFormat = 3
	// glossaryFormat keeps what the ontology says of its terms, the closure of its hierarchy, and what a search reads.
	glossaryFormat = 3
	// totalsFormat carries the totals forward from one change to the next.
	totalsFormat = 3
	// sectionFormat stores the Program in named sections, and not as a gob.
	sectionFormat = 3
)

// upgradeStep leads from one format to the next. Every step also replaces the objects that are out of date.
type upgradeStep struct {
	to int64
	// adds names the tables that start empty.
	adds []string
	// required says that any revision takes the step. Otherwise only a migration does.
	required bool
	// rederives says that the earlier format may hold facts that nothing supports.
	rederives bool
}

// upgradeSteps are in order. An upgrade takes all that remain, in one migration.
// The fixture that each starts from is in testdata/formatN.
var upgradeSteps = []upgradeStep{
	{
		to: 2, required: true, rederives: true,
		adds: []string{"ontodb_release", "ontodb_derived", "ontodb_held", "ontodb_implied", "ontodb_queue", "ontodb_refusal", "ontodb_doubt", "ontodb_untell"},
	},
	{to: 3, adds: append([]string{sqlgen.EntailedTable, objectTable}, termObjects...)},
}

// stepsAfter returns the steps that a database of some format has not taken.
func stepsAfter(format int64) []upgradeStep {
	return slices.DeleteFunc(slices.Clone(upgradeSteps), func(step upgradeStep) bool { return step.to <= format })
}

func currentFormat() int64 { return upgradeSteps[len(upgradeSteps)-1].to }

// checkFormat fails on a format that this ontodb does not know. A half-made database has none.
func (s *Store) checkFormat(text string) error {
	format, err := strconv.ParseInt(text, 10, 64)
	if text == "" || err == nil && format >= 1 && format <= currentFormat() {
		return nil
	}
	return diag.New(diag.Schema, "%s has format %s, and this ontodb reads formats 1 to %s", s, text, Format).Fix("use a newer ontodb")
}

// Predates reports whether there is a whole database with a format before the given one.
func (s *Store) Predates(ctx context.Context, format int64) (bool, error) {
	_, meta, err := s.look(ctx)
	stored, absent := strconv.ParseInt(meta["format"], 10, 64)
	return absent == nil && stored < format, err
}

// Predates reports whether the database has a format before the given one.
func (v *Snapshot) Predates(format int64) bool { return v.format < format }

// Upgrade asks that a revision leave the database in the current format, with every
// object as this ontodb installs it. It must come before [Snapshot.Adopt].
func (v *Snapshot) Upgrade() { v.nextFormat, v.mendsAll = currentFormat(), true }

// Upgrades reports whether the revision changes the database's format.
func (v *Snapshot) Upgrades() bool { return v.nextFormat > v.format }

func (v *Snapshot) mustUpgrade() bool {
	return slices.ContainsFunc(stepsAfter(v.format), func(step upgradeStep) bool { return step.required })
}

// MustRederive reports whether a revision has to derive all facts anew, since it cannot trust the stored ones.
func (v *Snapshot) MustRederive() bool {
	return v.Interrupted || slices.ContainsFunc(stepsAfter(v.format), func(step upgradeStep) bool { return step.rederives })
}

// cameAfter reports whether an object is a table that a format does not have yet, or belongs to one.
func cameAfter(format int64, o sqlgen.Object) bool {
	return slices.ContainsFunc(upgradeSteps, func(step upgradeStep) bool {
		return step.to > format && (slices.Contains(step.adds, o.Name) || slices.Contains(step.adds, o.Table))
	})
}

// without returns a copy of a plan that lacks some objects.
func without(plan *sqlgen.Schema, lacks func(sqlgen.Object) bool) *sqlgen.Schema {
	smaller := *plan
	smaller.Tables = slices.DeleteFunc(slices.Clone(plan.Tables), lacks)
	smaller.Logic = slices.DeleteFunc(slices.Clone(plan.Logic), lacks)
	return &smaller
}

// inFormat returns a plan without the tables that a format does not have yet.
func inFormat(format int64, plan *sqlgen.Schema) *sqlgen.Schema {
	return without(plan, func(o sqlgen.Object) bool { return cameAfter(format, o) })
}

func objectsOf(plan *sqlgen.Schema) []sqlgen.Object { return slices.Concat(plan.Tables, plan.Logic) }
