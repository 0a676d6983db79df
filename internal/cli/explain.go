package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
)

type explainRequest struct {
	subject         string
	logged, ifAdded bool
	conflicts       app.AnnotationOptions
	// files, if it has Ontologies, takes the place of a database.
	files  app.Options
	format *report.Format
}

func (a *application) explain() *cobra.Command {
	var r explainRequest
	cmd := &cobra.Command{
		Use:   "explain [FACT | CLAIM | CONFLICT-ID]",
		Short: "Prove a fact or a claim about classes, or list the conflicts",
		Long: `Explain proves a fact down to the statements behind it. With no argument it
proves every conflict. A name is local, a CURIE, an <IRI> or a 'label'.

A claim is 'A SubClassOf B' or 'A EquivalentTo B'. Its proof is a minimal set of
the ontology's axioms, and with --ontology needs no database.

It exits with 1 if there is no proof, or with --if-added, if the fact would be refused.`,
		Example: `  ontodb explain 'siblings(mary, jane)'
  ontodb explain 'not Female(mary)' --if-added
  ontodb explain 'Margherita SubClassOf CheeseyPizza' --ontology pizza.owl
  ontodb explain --format tsv`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				r.subject = args[0]
			}
			if len(r.files.Ontologies) > 0 {
				return a.explainFromFiles(cmd.Context(), r)
			}
			return a.withDB(cmd.Context(), func(db *app.DB) error { return a.runExplain(cmd.Context(), db, r) })
		},
	}
	a.databaseFlag(cmd)
	a.asOfFlag(cmd)
	cmd.Flags().BoolVar(&r.logged, "logged", false, "follow the inference log, instead of searching for a shortest proof")
	cmd.Flags().BoolVar(&r.ifAdded, "if-added", false, "prove the conflict or violation that the fact would make, and change nothing")
	cmd.MarkFlagsMutuallyExclusive("logged", "if-added")
	cmd.Flags().StringArrayVar(&r.files.Ontologies, "ontology", nil, "prove a claim from this `FILE`, with no database; repeat the flag for several")
	cmd.Flags().BoolVar(&r.files.Schema.SkipImports, "skip-imports", false, "with --ontology, go on without the imports that are not found")
	inputFormatFlag(cmd, &r.files.Format)
	contextFlag(cmd, &r.files.Schema.Contexts)
	for _, needsDatabase := range []string{"db", "as-of", "logged", "if-added"} {
		cmd.MarkFlagsMutuallyExclusive("ontology", needsDatabase)
	}
	conflictFlags(cmd, &r.conflicts)
	cmd.Flags().StringSliceVar(&r.conflicts.Taxa, "taxon", nil, "list only the annotation conflicts with either line in these `TAXA`")
	cmd.Flags().StringSliceVar(&r.conflicts.AssignedBy, "assigned-by", nil, "list only the annotation conflicts with either line by these `GROUPS`")
	failOnFlag(cmd, &r.conflicts.FailOn)
	r.format = formatFlag(cmd, proofFormats)
	return cmd
}

func (a *application) runExplain(ctx context.Context, db *app.DB, r explainRequest) error {
	isClaim := app.IsClaim(r.subject)
	isFact := r.subject != "" && !isClaim && !app.IsConflictID(r.subject)
	switch {
	case !isFact && (r.ifAdded || r.logged):
		return diag.New(diag.Usage, "--if-added and --logged need a fact").Fix("give one, as in 'Person(mary)'")
	case isClaim:
		return a.explainClaim(ctx, db, r)
	case !isFact:
		return a.explainConflicts(ctx, db, r)
	case r.ifAdded:
		return a.explainAddition(ctx, db, r)
	}
	prove := db.Explain
	if r.logged {
		prove = db.ExplainLogged
	}
	p, err := prove(ctx, r.subject)
	if err != nil {
		return err
	}
	if err := report.Proof(a.Out, *r.format, p); err != nil || !p.Unsupported() {
		return err
	}
	return errNo
}

func (a *application) explainAddition(ctx context.Context, db *app.DB, r explainRequest) error {
	result, err := db.IfAdded(ctx, r.subject)
	if err != nil {
		return err
	}
	if err := a.writeConflicts(result, *r.format, false); err != nil {
		return err
	}
	if len(result.Conflicts)+len(result.Violations) > 0 {
		a.note("%s would be refused: it makes %s and %s.", r.subject, count(len(result.Conflicts), "conflict"), count(len(result.Violations), "violation"))
		return errNo
	}
	a.note("%s would be accepted, and add %s.", r.subject, count(result.Inferred, "inferred fact"))
	return nil
}

func (a *application) explainConflicts(ctx context.Context, db *app.DB, r explainRequest) error {
	result, err := db.ConflictsWithID(ctx, r.subject, r.conflicts)
	if err != nil {
		return err
	}
	if err := a.writeConflicts(result, *r.format, r.conflicts.Edges); err != nil {
		return err
	}
	if r.subject == "" && (result.Annotations == nil || len(result.Conflicts) > 0) {
		a.note("%s has %s%s.", db, count(len(result.Conflicts), "conflict"), besidesAnnotations(result))
	}
	if (r.conflicts.Baseline != "" || r.conflicts.FailOn != "") && result.Contradictory() {
		return errNo
	}
	return nil
}
