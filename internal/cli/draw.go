package cli

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/draw"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/proof"
)

type drawRequest struct {
	ontodb.Options
	subject string
	syntax  draw.Syntax
	depth   int
}

func (a *app) draw() *cobra.Command {
	r := drawRequest{syntax: draw.DOT}
	cmd := &cobra.Command{
		Use:   "draw [CLASS | FACT | CONFLICT-ID]",
		Short: "Draw a class's neighbourhood, a proof, or a small schema",
		Long: `Draw prints a graph as DOT or Mermaid. With no argument it draws the schema, with
its triggers and not-gadgets. With --ontology it needs no database, and draws
the schema or a class.`,
		Example: `  ontodb draw --ontology sisters.ttl | dot -Tsvg > schema.svg
  ontodb draw GO:0005634 --depth 2 --format mermaid
  ontodb draw 'Male(paul)'`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			r.subject = strings.Join(args, "")
			return a.runDraw(cmd.Context(), r)
		},
	}
	a.databaseFlag(cmd)
	cmd.Flags().StringArrayVar(&r.Ontologies, "ontology", nil, "draw from this ontology `FILE` instead of a database; repeat the flag for several")
	cmd.Flags().IntVar(&r.depth, "depth", 0, "how many `STEPS` of a class's ancestors to draw (default all)")
	choiceFlag(cmd, &r.syntax, "format", "the graph's language", draw.DOT, draw.Mermaid)
	schemaFlags(cmd, &r.Schema)
	cmd.MarkFlagsMutuallyExclusive("db", "ontology")
	return cmd
}

func (a *app) runDraw(ctx context.Context, r drawRequest) error {
	_, parseErr := notation.Parse(r.subject)
	isFact, isConflict := parseErr == nil, conflictID.MatchString(r.subject)
	if len(r.Ontologies) > 0 {
		if isFact {
			return diag.New(diag.Usage, "a proof needs a database").Fix("give --db instead of --ontology")
		}
		r.Stdin = a.In
		result, err := ontodb.Check(ctx, r.Options)
		if err != nil {
			return err
		}
		return a.drawProgram(result.Program, r)
	}
	return a.withDB(ctx, func(db *ontodb.DB) error {
		p, err := db.Program(ctx)
		if err != nil {
			return err
		}
		// A label may look like a fact, as "cellular response to iron(III)" does.
		_, unknown := notation.Predicate(p, notation.Name(r.subject), 0)
		switch {
		case unknown != nil && isConflict:
			return a.drawConflict(ctx, db, r)
		case unknown != nil && isFact:
			proved, err := db.Explain(ctx, r.subject)
			if err != nil {
				return err
			}
			return draw.Proof(a.Out, r.syntax, proved)
		}
		return a.drawProgram(p, r)
	})
}

func (a *app) drawProgram(p *compiler.Program, r drawRequest) error {
	if r.subject == "" {
		return draw.Schema(a.Out, r.syntax, p)
	}
	centre, err := notation.Predicate(p, notation.Name(r.subject), 0)
	if err != nil {
		return err
	}
	return draw.Neighbourhood(a.Out, r.syntax, p, centre, r.depth)
}

func (a *app) drawConflict(ctx context.Context, db *ontodb.DB, r drawRequest) error {
	result, err := db.Conflicts(ctx, ontodb.AnnotationOptions{})
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(result.Conflicts, func(c proof.Conflict) bool { return c.ID == r.subject }); i >= 0 {
		return draw.Conflict(a.Out, r.syntax, result.Conflicts[i])
	}
	among := cmp.Or(result.Annotations, &proof.AnnotationReport{}).Conflicts
	if i := slices.IndexFunc(among, func(c proof.AnnotationConflict) bool { return c.ID == r.subject }); i >= 0 {
		return draw.AnnotationConflict(a.Out, r.syntax, among[i])
	}
	return a.noSuchConflict(db, r.subject)
}
