package app

import (
	"context"
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/swrl"
	"github.com/ontodb/ontodb/internal/store"
)

// recompiler makes the Program that a migration puts in the place of the stored one.
type recompiler struct {
	*ontologyFiles
	stored *store.Snapshot
	// result names the database, and takes the warnings.
	result *Result
}

// successor returns the Program that is to follow the stored one, or that itself if nothing differs.
func (r recompiler) successor(ctx context.Context, o MigrateOptions) (*compiler.Program, error) {
	if r.program != nil {
		// An earlier try of the transaction has made it.
		return r.program, nil
	}
	old, schema := r.stored.Program, r.options.Schema
	choices := old.Options
	choices.NoNegation = choices.NoNegation && !o.Negation
	choices.NoLog = choices.NoLog && !o.Log
	choices.Equality = choices.Equality && !o.NoEquality
	choices = schema.over(choices)
	next, err := r.recompile(ctx, choices, o.Renames)
	if err != nil {
		return nil, err
	}
	next.Options.Layout, next.Options.NoLog, next.Options.TablePrefix = choices.Layout, choices.NoLog, choices.TablePrefix
	if schema.Layout == "auto" {
		next.Options.Layout = next.FittingLayout()
	}
	if err := schema.choose(next, old.Options.Defer); err != nil {
		return nil, err
	}
	if err := r.carryEntities(next); err != nil {
		return nil, err
	}
	renames, err := r.findRenames(old, next, o.Renames)
	if err != nil {
		return nil, err
	}
	if err := listAsObsolete(old, next, renames); err != nil {
		return nil, err
	}
	// A Program of an earlier format has no versions, and gets them with the upgrade.
	sameVersions := slices.EqualFunc(old.Documents, next.Documents, func(d, e compiler.Document) bool { return d.Version == e.Version })
	if sameProgram(old, next) && sameVersions {
		next = old
	}
	r.program = next
	return next, nil
}

// recompile returns a Program that can take the stored one's place, and that the caller may change.
func (r recompiler) recompile(ctx context.Context, choices compiler.Options, pairs []string) (*compiler.Program, error) {
	old := r.stored.Program
	sameLogic := len(r.options.Schema.Rules) == 0 && choices.Profile == old.Options.Profile && slices.Equal(choices.Follow, old.Options.Follow) &&
		choices.Classify == old.Options.Classify && choices.InferTypes == old.Options.InferTypes && choices.NoNegation == old.Options.NoNegation && choices.Equality == old.Options.Equality
	if r.parsed == nil && sameLogic {
		next := *old
		next.Predicates, next.Rules = slices.Clone(old.Predicates), slices.Clone(old.Rules)
		return &next, nil
	}
	if r.parsed == nil {
		if err := r.rereadOntology(ctx); err != nil {
			return nil, err
		}
	}
	if len(r.options.Schema.Rules) == 0 {
		if err := r.recallRules(ctx); err != nil {
			return nil, err
		}
	}
	// A file stays an ontology of annotations while it has the terms of one.
	choices.Annotated = make(map[string]bool, len(old.Predicates))
	for i := range old.Predicates {
		if old.Predicates[i].Term {
			choices.Annotated[annotation.TermName(old, compiler.Positive(i))] = true
		}
	}
	if err := r.compile(ctx, choices); err != nil {
		return nil, err
	}
	used := map[compiler.Relation]bool{}
	if r.options.Declare {
		for _, s := range r.stored.RecordsIn(func(f store.File) bool { return f.Kind != store.Annotations && f.Kind != store.Ontology }) {
			used[s.Relation&^1] = true
		}
		heirOf := change.Heirs(old, r.program, annotation.FromProgram(r.program))
		// A wrong pair is reported later, when the terms have their final names.
		renames, _ := r.findRenames(old, r.program, pairs)
		maps.DeleteFunc(used, func(relation compiler.Relation, _ bool) bool {
			_, merged := heirOf(relation)
			return merged || renames.Has(relation)
		})
	}
	return r.program, r.program.Succeed(old, r.statements, func(relation compiler.Relation) bool { return used[relation] })
}

// rereadOntology reads the files that the stored Program came from, if they are still where and as they were.
func (r recompiler) rereadOntology(ctx context.Context) error {
	moved := diag.New(diag.Usage, "this choice needs the ontology, whose files have moved or changed since %s was made", r.result.Database).
		Fix("give the ontology's files too; ontodb info names them")
	var paths, digests []string
	for _, d := range r.stored.Program.Documents {
		if !d.Rules {
			paths = append(paths, d.File)
		}
	}
	if slices.Contains(paths, "-") {
		return moved
	}
	if err := r.parse(ctx, paths); err != nil {
		return moved
	}
	for _, d := range r.parsed.Documents {
		digests = append(digests, d.Digest)
	}
	if !slices.Equal(sortedSet(digests), ontologyDigests(r.stored.Program)) {
		return moved
	}
	return nil
}

// recallRules parses the rule files of the stored Program again. Format 1 kept only their paths.
func (r recompiler) recallRules(ctx context.Context) error {
	for _, d := range r.stored.Program.Documents {
		if !d.Rules {
			continue
		}
		file, err := swrl.Parse(d.File, d.Digest, d.Text)
		var now *swrl.File
		if d.File != formats.StdinName {
			// A file that has gone matters only if its text was not kept.
			now, _ = swrl.Read(ctx, d.File, nil)
		}
		switch same := now != nil && now.Digest == d.Digest; {
		case same:
			file = now
		case d.Text == "":
			return diag.New(diag.Usage, "the rules in %s have moved or changed since %s was made", d.File, r.result.Database).Fix("give them with --rules, or drop them with --rules none")
		case err != nil:
			return err
		case now != nil:
			r.result.warn("%s has changed, and the database keeps its rules as they were; give it with --rules to take the new ones", d.File)
		}
		r.rules = append(r.rules, file)
	}
	return nil
}

// sameProgram reports whether two programs come from the same files and choices.
func sameProgram(a, b *compiler.Program) bool {
	x, y := a.Options, b.Options
	return x.Layout == y.Layout && x.Profile == y.Profile && x.InferTypes == y.InferTypes && x.NoNegation == y.NoNegation && x.NoLog == y.NoLog && x.Equality == y.Equality &&
		x.TablePrefix == y.TablePrefix && x.Classify == y.Classify && (a.Classified == b.Classified || !hasLogic(a)) &&
		slices.Equal(a.Followed, b.Followed) && countEdges(a) == countEdges(b) && slices.Equal(x.Defer, y.Defer) &&
		slices.EqualFunc(a.Documents, b.Documents, func(d, e compiler.Document) bool { return d.Digest == e.Digest && d.Profile == e.Profile }) &&
		slices.EqualFunc(a.Entities, b.Entities, sameEntity) &&
		slices.EqualFunc(a.Predicates, b.Predicates, func(p, q compiler.Predicate) bool { return p.Viewed == q.Viewed })
}

// countEdges counts the rules that pass annotations up. A stored program may have fewer than its files give, if it took no parents from definitions.
func countEdges(p *compiler.Program) int {
	n := 0
	for i := range p.Rules {
		if p.Rules[i].Via != "" {
			n++
		}
	}
	return n
}
