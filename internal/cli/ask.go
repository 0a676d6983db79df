package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// askedOf ends the help of each question about annotations.
const askedOf = `

It asks the database, or with --ontology, the annotation FILEs. It leaves out lines
with the evidence ND and lines that a NOT contradicts, and says how many.`

// lineFilterFlags adds the filters that the questions and export share.
func lineFilterFlags(cmd *cobra.Command, f *app.LineFilter) {
	flags := cmd.Flags()
	flags.StringSliceVar(&f.Evidence, "evidence", nil, "keep only positive annotations with these evidence `CODES` or groups")
	flags.StringSliceVar(&f.ExcludeEvidence, "exclude-evidence", nil, "drop positive annotations with these evidence `CODES` or groups")
	flags.StringSliceVar(&f.NotEvidence, "not-evidence", nil, "heed only NOT annotations with these evidence `CODES` or groups")
	flags.StringSliceVar(&f.Relations, "relation", nil, "keep only positive annotations with these `RELATIONS`, such as enables")
	flags.StringSliceVar(&f.ExcludeRelations, "exclude-relation", nil, "drop positive annotations with these `RELATIONS`, such as colocalizes_with")
	flags.StringSliceVar(&f.Taxa, "taxon", nil, "keep only the annotations of these `TAXA`")
	flags.StringSliceVar(&f.AssignedBy, "assigned-by", nil, "keep only the annotations by these `GROUPS`")
	flags.StringVar(&f.ECO, "eco", "", "take the evidence codes of ECO ids from this `FILE`: ECO's derived mapping, or its ontology")
}

// askFlags adds what the questions about annotations share.
func (a *application) askFlags(cmd *cobra.Command, files *app.AnnotatedFiles, o *app.AskOptions) {
	flags := cmd.Flags()
	a.databaseFlag(cmd)
	a.asOfFlag(cmd)
	flags.StringArrayVar(&files.Ontologies, "ontology", nil, "ask the annotation files, with this ontology `FILE`, and no database")
	cmd.MarkFlagsMutuallyExclusive("ontology", "db")
	cmd.MarkFlagsMutuallyExclusive("ontology", "as-of")
	flags.BoolVar(&files.SkipInvalid, "skip-invalid", false, "leave out and list malformed annotation lines")
	flags.BoolVar(&files.SkipImports, "skip-imports", false, "go on without the imports that are not found")
	flags.BoolVar(&files.Classify, "classify", false, "with --ontology, pass annotations to inferred parents too")
	inputFormatFlag(cmd, &files.Format)
	contextFlag(cmd, &files.Contexts)
	flags.StringArrayVar(&o.Follow, "follow", nil, "pass annotations along this `RELATION` besides is_a, or none (default part_of, or the database's)")
	lineFilterFlags(cmd, &o.LineFilter)
	flags.BoolVar(&o.KeepND, "keep-nd", false, "keep the lines with the evidence ND")
	flags.BoolVar(&o.KeepContradicted, "keep-contradicted", false, "keep the lines that a NOT line of their gene contradicts")
	o.Stdin = a.In
}

// withAnnotated hands a function the files, if the command names any, and else the database.
func (a *application) withAnnotated(cmd *cobra.Command, files app.AnnotatedFiles, data []string, use func(app.Annotated) error) error {
	if len(files.Ontologies)+len(data) > 0 {
		files.Data = data
		return use(files)
	}
	if files.Classify {
		return diag.New(diag.Usage, "--classify applies to files, and a database has the parents that it was made with").Fix("leave it out, or run ontodb migrate --classify")
	}
	return a.withDB(cmd.Context(), func(db *app.DB) error { return use(db) })
}

// noteBasis says what an answer rests on, and what was left out of it.
func (a *application) noteBasis(b app.Basis, o app.AskOptions) {
	// If that fails there is nowhere left to say so.
	_ = report.Account(a.Err, b.Account)
	var reasons []string
	if b.Tally.Filtered > 0 {
		reasons = append(reasons, english.Sprintf("%d by the filters", b.Tally.Filtered))
	}
	if !o.KeepND {
		reasons = append(reasons, english.Sprintf("%d with ND (--keep-nd)", b.Tally.ND))
	}
	if !o.KeepContradicted {
		reasons = append(reasons, english.Sprintf("%d that a NOT contradicts (--keep-contradicted)", b.Tally.Contradicted))
	}
	if len(reasons) > 0 {
		a.note("Lines left out: %s.", strings.Join(reasons, ", "))
	}
	if b.Tally.ForReview > 0 {
		a.note("Kept %s whose conflict with a NOT is only for review.", count(b.Tally.ForReview, "line"))
	}
}

// noteStrays lists the names of a file that are not the id or symbol of one gene with lines that count.
// Of a population's unknown names and synonyms it gives the first few.
func (a *application) noteStrays(strays []geneset.Stray) {
	const most = 10
	type kind struct {
		file                  string
		trouble               geneset.Trouble
		counted, ofPopulation bool
	}
	var kinds []kind
	names := map[kind][]string{}
	for _, stray := range strays {
		k, name := kind{stray.File, stray.Trouble, stray.Counted, stray.OfPopulation}, stray.Name
		if names[k] == nil {
			kinds = append(kinds, k)
		}
		if stray.Trouble == geneset.Ambiguous {
			name = "\n  " + name + ": " + stray.Candidates
		}
		if stray.Trouble == geneset.Synonym {
			name += " (" + stray.Candidates + ")"
		}
		names[k] = append(names[k], name)
	}
	troubles := map[geneset.Trouble]string{
		geneset.Unknown: "unknown to the annotations", geneset.Ambiguous: "ambiguous", geneset.Outside: "not in the population",
		geneset.Synonym: "found only among the synonyms",
	}
	for _, k := range kinds {
		fate, shown := "left out", len(names[k])
		if k.counted {
			fate = "counted without terms"
		}
		if k.trouble == geneset.Synonym {
			fate = "counted"
		}
		if k.ofPopulation && k.trouble != geneset.Ambiguous {
			shown = most
		}
		list := " " + listed(names[k], report.Table, shown)
		if k.trouble == geneset.Ambiguous {
			list = strings.Join(names[k], "")
		}
		a.note("%s: %s %s, and %s:%s", k.file, count(len(names[k]), "name"), troubles[k.trouble], fate, list)
	}
}

// listed joins names with commas. For a terminal it gives the first few, and counts the rest.
func listed(names []string, format report.Format, most int) string {
	switch {
	case format != report.Table:
		return strings.Join(names, ",")
	case len(names) > most:
		return english.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}

// lineColumns are those of [lineCells].
var lineColumns = []string{"annotated_term", "annotated_label", "evidence", "relation", "reference", "with", "assigned_by", "taxon", "date", "extension", "form", "at"}

// lineCells gives a line's columns, after some others. A statement that came without a line has no place.
func lineCells(line *proof.Annotation, first ...string) []report.Cell {
	at := ""
	if line.File != "" {
		at = line.At()
	}
	return textCells(append(first, line.Term, line.Label, line.Evidence, line.EffectiveRelation, line.Reference,
		line.With, line.AssignedBy, line.Taxon, line.Date, line.Extension, line.Form, at)...)
}
