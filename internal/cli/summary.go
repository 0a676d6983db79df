package cli

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/catalog"
)

var english = message.NewPrinter(language.English)

// count spells a number with its noun, as in "1,024 classes".
func count[T int | int64](n T, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "y"):
		noun = noun[:len(noun)-1] + "ies"
	case strings.HasSuffix(noun, "s"):
		noun += "es"
	default:
		noun += "s"
	}
	return english.Sprintf("%d %s", n, noun)
}

// describeProgram says what an ontology became.
func describeProgram(p *compiler.Program) string {
	var files []string
	for _, d := range p.Documents {
		files = append(files, fmt.Sprintf("%s (profile %s)", d.File, d.Profile))
	}
	t := catalog.TallyOf(p)
	text := fmt.Sprintf("%s, %s, %s and %s, in the layout %s.", count(t.Classes, "class"), count(t.Properties, "property"), count(t.Rules, "rule"), count(t.Constraints, "constraint"), p.Options.Layout)
	if len(files) > 0 {
		text = "Compiled " + strings.Join(files, ", ") + ":\n  " + text
	}
	if len(p.Omissions) > 0 {
		text += english.Sprintf("\n  Of %s, %d not enforced and %d only in part; ontodb compile --report lists them.", count(p.Axioms, "axiom"), t.Omitted, t.Partly)
	}
	if t.Shapes > 0 {
		text += "\n  That includes " + count(t.Shapes, "SHACL shape") + ": shapes are not enforced, so no data is checked against them."
	}
	return text
}

// describeSchema says what an ontology became in a database.
func describeSchema(p *compiler.Program) string {
	lines := []string{describeProgram(p)}
	lines = append(lines, describeRenaming(p)...)
	for _, line := range describeChoices(p) {
		lines = append(lines, "  "+line)
	}
	return strings.Join(lines, "\n")
}

// describeChoices says what the schema flags led to.
func describeChoices(p *compiler.Program) []string {
	var lines []string
	for _, view := range p.Entities {
		lines = append(lines, fmt.Sprintf("The view %s has a row for each %s, with its id and %s.", view.Name, p.Name(view.Class), count(len(view.Properties), "functional property")))
	}
	return append(lines, describeSlowWrites(p)...)
}

// describeSlowWrites names the way out of a layout that is slow to write.
func describeSlowWrites(p *compiler.Program) []string {
	slow := app.SlowWritesOf(p)
	if slow == nil {
		return nil
	}
	return []string{fmt.Sprintf("On a server, SQL writes will be slow, since each opens all %s; %s makes them quick.", count(slow.Tables, "table"), slow.Remedy)}
}

func (a *application) noteLines(lines []string) {
	for _, line := range lines {
		a.note("%s", line)
	}
}

// noteCompleteness says whether all that the ontology entails is inferred.
func (a *application) noteCompleteness(p *compiler.Program) {
	a.note("%s", app.CompletenessOf(p).Summary(app.CompileReport))
}

// describeRenaming lists the tables that could not have their plain names.
func describeRenaming(p *compiler.Program) []string {
	var lines []string
	for i := range p.Predicates {
		if q := &p.Predicates[i]; q.Renamed && (p.Options.Layout == compiler.Tables || q.Viewed) {
			lines = append(lines, fmt.Sprintf("  The %s <%s> has the table %s.", q.Kind(), q.IRI, p.Options.TableName(q.Table)))
		}
	}
	return lines
}

// describeFacts says what a load adds.
func describeFacts(r *app.Result) string {
	parts := []string{count(r.Statements, "statement"), count(r.Inferred, "inferred fact")}
	if r.NullRows > 0 {
		parts = append(parts, count(r.NullRows, "NULL row"))
	}
	if r.Declared > 0 {
		parts = append(parts, count(r.Declared, "declared term"))
	}
	return strings.Join(parts, ", ")
}

// noteAsides reports what was read and not stored.
func (a *application) noteAsides(r *app.Result) {
	for _, warning := range r.Warnings {
		a.note("warning: %s", warning)
	}
	var parts []string
	for _, what := range slices.Sorted(maps.Keys(r.Ignored)) {
		parts = append(parts, english.Sprintf("%d of %s", r.Ignored[what], what))
	}
	if len(parts) > 0 {
		a.note("Triples that state no fact: %s.", strings.Join(parts, "; "))
	}
	if r.Skipped > 0 {
		a.note("Skipped %s, for %s.", count(r.Skipped, "statement"), count(len(r.Violations), "violation"))
	}
}
