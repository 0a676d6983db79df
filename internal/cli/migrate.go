package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/proof"
)

func (a *application) migrate() *cobra.Command {
	var o app.MigrateOptions
	cmd := &cobra.Command{
		Use:   "migrate [ONTOLOGY...]",
		Short: "Bring a database to a new ontology, or to other schema flags",
		Long: `Migrate applies what differs in a new version of the ontology, which is all of the
files given. It reports the terms, facts and conflicts that come and go. A flag that
is left out keeps what the database has, and --rules, --view, --entity and --defer
take "none". With nothing to change, it brings a database to the current format, and
replaces the objects that info finds out of date, altered or missing.

It exits with 1 if a statement loses its term or breaks a constraint, or if a key,
view or trigger of your own would break.`,
		Example: `  ontodb migrate go.2024-02.obo.gz --release 2024-02 --dry-run
  ontodb migrate family.v2.ttl --rename Woman=Female
  ontodb migrate --layout packed`,
	}
	r := a.revising(cmd, "Migrated", "Nothing to migrate")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		// --no-log=false says what --log does.
		o.Log = o.Log || cmd.Flags().Changed("no-log") && !o.Schema.NoLog
		o.Negation = o.Negation || cmd.Flags().Changed("no-negation") && !o.Schema.NoNegation
		o.NoEquality = o.NoEquality || cmd.Flags().Changed("equality") && !o.Schema.Equality
		o.Schema.NoClassify = o.Schema.NoClassify || cmd.Flags().Changed("classify") && !o.Schema.Classify
		if cmd.Flags().Changed("table-prefix") && o.Schema.TablePrefix == "" {
			o.Schema.TablePrefix = "none"
		}
		o.Ontologies, o.Release, o.DryRun, o.Stdin = args, r.release, r.dryRun, a.In
		o.Strict = o.Strict || o.FailOn != ""
		return r.runMigrate(cmd.Context(), o)
	}
	flags := cmd.Flags()
	schemaFlags(cmd, &o.Schema)
	inputFormatFlag(cmd, &o.Format)
	flags.BoolVar(&o.Negation, "negation", false, "add the negative tables that --no-negation left out")
	flags.BoolVar(&o.Log, "log", false, "keep the inference log that --no-log left empty")
	flags.BoolVar(&o.NoEquality, "no-equality", false, "undo --equality: owl:sameAs stays a link, and keys refuse again")
	cmd.MarkFlagsMutuallyExclusive("equality", "no-equality")
	flags.BoolVar(&o.Schema.NoClassify, "no-classify", false, "undo --classify: annotations pass to stated parents only")
	cmd.MarkFlagsMutuallyExclusive("classify", "no-classify")
	flags.StringVar(&o.Orthologs, "orthologs", "", "compare the genes that this `FILE` pairs from now on")
	renameFlag(cmd, &o.Renames)
	flags.BoolVar(&o.Declare, "declare", false, "keep a term that the new ontology lacks, if a statement uses it")
	flags.BoolVar(&o.SkipInvalid, "skip-invalid", false, "keep in history only the statements that lose their term or break a constraint")
	flags.BoolVar(&o.Strict, "strict", false, "change nothing if that adds a contradiction")
	failOnFlag(cmd, &o.FailOn)
	flags.BoolVar(&o.Force, "force", false, "go on though a key, view or trigger of your own would break")
	cmd.MarkFlagsMutuallyExclusive("negation", "no-negation")
	cmd.MarkFlagsMutuallyExclusive("log", "no-log")
	return cmd
}

func renameFlag(cmd *cobra.Command, pairs *[]string) {
	cmd.Flags().StringArrayVar(pairs, "rename", nil, "move the statements of a class or a property to another, given as `OLD=NEW`; may be repeated")
}

func (r *revising) runMigrate(ctx context.Context, o app.MigrateOptions) error {
	var stop func()
	o.Progress, stop = r.startProgress()
	d, err := app.Migrate(ctx, r.target(), o)
	stop()
	if err == nil && d.Changed && len(o.Ontologies) > 0 {
		r.note("%s", describeSchema(d.Program))
	} else if err == nil && d.Changed && d.Program != nil {
		r.noteLines(describeChoices(d.Program))
	}
	if err == nil && d.Program != nil {
		r.noteCompleteness(d.Program)
	}
	r.advise = func(violations []proof.Violation) *app.Advice {
		o.Progress = nil
		return app.AdviseMigrate(ctx, r.target(), o, violations)
	}
	return r.conclude(d, err)
}
