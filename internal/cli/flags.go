package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/report"
)

// choice is a flag's value, which must be one of a few words.
type choice[T ~string] struct {
	value   *T
	allowed []T
}

func (c choice[T]) String() string { return string(*c.value) }
func (c choice[T]) Type() string   { return "WORD" }

func (c choice[T]) Set(text string) error {
	word := T(strings.ToLower(text))
	if !slices.Contains(c.allowed, word) {
		return fmt.Errorf("choose one of %s", strings.Join(c.words(), ", "))
	}
	*c.value = word
	return nil
}

func (c choice[T]) words() []string {
	words := make([]string, len(c.allowed))
	for i, word := range c.allowed {
		words[i] = string(word)
	}
	return words
}

func choiceFlag[T ~string](cmd *cobra.Command, value *T, name, usage string, allowed ...T) {
	c := choice[T]{value, allowed}
	cmd.Flags().Var(c, name, usage+": "+strings.Join(c.words(), ", "))
	complete(cmd, name, c.words())
}

func complete(cmd *cobra.Command, flag string, words []string) {
	// This fails only for a flag that does not exist.
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}

var (
	rowFormats   = []report.Format{report.Table, report.TSV, report.CSV, report.JSON}
	proofFormats = append(slices.Clone(rowFormats), report.Markdown, report.HTML)
)

// formatFlag adds --format, whose default is the first that is allowed.
func formatFlag(cmd *cobra.Command, allowed []report.Format) *report.Format {
	format := allowed[0]
	choiceFlag(cmd, &format, "format", "how to write the result", allowed...)
	return &format
}

func (a *application) databaseFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&a.database, "db", "", "the `TARGET`: a SQLite file, or postgres:// or mysql://user:password@host:port/name (default $ONTODB_DB, then ontodb.db)")
}

func inputFormatFlag(cmd *cobra.Command, format *string) {
	cmd.Flags().StringVar(format, "input-format", "", "the `SYNTAX`, where the content does not tell: "+strings.Join(formats.Names(), ", "))
	complete(cmd, "input-format", formats.Names())
}

func schemaFlags(cmd *cobra.Command, s *app.Schema) {
	choiceFlag(cmd, &s.Layout, "layout", "a table for each term, or a few for all (auto packs past 1,000 terms)", "auto", "tables", "packed")
	choiceFlag(cmd, &s.Profile, "profile", "compile every axiom, or only the hierarchy that annotations pass along", "owl", "annotations")
	choiceFlag(cmd, &s.DomainRange, "domain-range", "require a property's types (the default), or infer them", "check", "infer")
	cmd.Flags().BoolVar(&s.Equality, "equality", false, "let equal individuals share their facts, and let keys conclude owl:sameAs")
	cmd.Flags().StringArrayVar(&s.Follow, "follow", nil, "pass annotations along this `RELATION` besides is_a, or none (default part_of)")
	cmd.Flags().BoolVar(&s.Classify, "classify", false, "in the profile annotations, pass annotations to inferred parents too")
	cmd.Flags().StringArrayVar(&s.Rules, "rules", nil, "add the rules in this `FILE`, in SWRL's text form")
	cmd.Flags().StringArrayVar(&s.Views, "view", nil, "in the packed layout, give the term with this `NAME` a view of its own, or with all, every term")
	cmd.Flags().StringArrayVar(&s.Entities, "entity", nil, "add a view with a row for each member of this `CLASS`, and a column for each functional property")
	cmd.Flags().StringVar(&s.TablePrefix, "table-prefix", "", "begin the names of the terms' tables and views with this `TEXT`, to install beside other tables")
	cmd.Flags().BoolVar(&s.SkipImports, "skip-imports", false, "go on without the imports that are not found")
	contextFlag(cmd, &s.Contexts)
	cmd.Flags().StringArrayVar(&s.Defer, "defer", nil, "let the additions of the `RULE` with this name wait for ontodb derive")
	cmd.Flags().BoolVar(&s.NoNegation, "no-negation", false, "leave out the negative tables")
	cmd.Flags().BoolVar(&s.NoLog, "no-log", false, "keep no inference log")
}

// dataFlags adds what load and check share.
func dataFlags(cmd *cobra.Command, o *app.Options, rejects *string) {
	flags := cmd.Flags()
	flags.StringArrayVar(&o.Ontologies, "ontology", nil, "an ontology `FILE`; repeat the flag for several")
	flags.BoolVar(&o.SkipInvalid, "skip-invalid", false, "leave out and list what breaks a key, a type or a datatype, and malformed annotation lines")
	flags.BoolVar(&o.Declare, "declare", false, "add the classes and properties that the ontology lacks")
	inputFormatFlag(cmd, &o.Format)
	schemaFlags(cmd, &o.Schema)
	tableFlags(cmd, o)
	f := &o.Annotations
	flags.StringSliceVar(&f.Evidence, "evidence", nil, "keep only positive annotations with these evidence `CODES` or groups")
	flags.StringSliceVar(&f.ExcludeEvidence, "exclude-evidence", nil, "drop positive annotations with these evidence `CODES` or groups")
	flags.StringSliceVar(&f.NotEvidence, "not-evidence", nil, "keep only NOT annotations with these evidence `CODES` or groups")
	flags.StringSliceVar(&f.Taxa, "taxon", nil, "load only the annotations of these `TAXA`; check lists the conflicts with either line in them")
	flags.StringSliceVar(&f.AssignedBy, "assigned-by", nil, "load only the annotations by these `GROUPS`; check lists the conflicts with either line by them")
	flags.StringVar(&f.Orthologs, "orthologs", "", "also compare the genes that this `FILE` pairs, two ids a row")
	flags.StringVar(&f.ECO, "eco", "", "take the evidence codes of ECO ids from this `FILE`: ECO's derived mapping, or its ontology")
	flags.StringVar(rejects, "rejects", "", "write the skipped annotation lines to this `FILE`, with their reasons")
}

// conflictFlags adds what check and explain share.
func conflictFlags(cmd *cobra.Command, o *app.AnnotationOptions) {
	flags := cmd.Flags()
	flags.StringSliceVar(&o.Genes, "gene", nil, "list only the annotation conflicts of these `GENES`, by id or symbol")
	flags.StringArrayVar(&o.Terms, "term", nil, "list only the annotation conflicts that involve this `TERM`")
	choiceFlag(cmd, &o.Verdict, "verdict", "list only the conflicts with this verdict", "contradiction", "review")
	flags.StringVar(&o.Baseline, "baseline", "", "excuse the contradictions in this `FILE`, an earlier result as TSV")
	flags.BoolVar(&o.Edges, "edges", false, "rank the ontology's edges by the conflicts that would go with them")
}
