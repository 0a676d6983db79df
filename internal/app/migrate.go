package app

import (
	"cmp"
	"context"
	"io"
	"maps"
	"slices"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/swrl"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// MigrateOptions say what a database's ontology and choices are to become.
type MigrateOptions struct {
	// Ontologies are all the new files. With none, only the choices change.
	Ontologies []string
	// Schema holds the choices to change. In Rules, Views and Defer, "none" stands for the empty list.
	Schema Schema
	// Negation and Log undo the NoNegation and NoLog that the database has.
	Negation, Log bool
	// Orthologs is a file of pairs, which replace those stored.
	Orthologs string
	// Declare keeps a term that the new ontology lacks, if a statement uses it.
	Declare bool
	// SkipInvalid leaves the statements behind violations in history only, instead of refusing all.
	SkipInvalid bool
	// Strict refuses a migration that adds a contradiction.
	Strict, DryRun bool
	// FailOn is as in [AnnotationOptions].
	FailOn proof.Verdict
	// Force allows a migration that [ErrBreaks] would refuse.
	Force bool
	// The rest are as in [Options].
	Release, Format string
	Stdin           io.Reader
	Progress        func(stage string, done, total int64)
}

// Migrate brings a database to a new ontology, to other choices, and to the current format, and writes only what changes.
// On a server, a migration that changes the schema marks the database while it runs, and a call after an interruption finishes it.
func Migrate(ctx context.Context, target string, o MigrateOptions) (*Difference, error) {
	return withStore(target, func(s *store.Store) (*Difference, error) { return migrate(ctx, s, o) })
}

func migrate(ctx context.Context, s *store.Store, o MigrateOptions) (*Difference, error) {
	j, err := openRevisingJob(ctx, s, Options{
		Ontologies: o.Ontologies, Schema: o.Schema, Annotations: AnnotationOptions{Orthologs: o.Orthologs, FailOn: o.FailOn}, Declare: o.Declare,
		SkipInvalid: o.SkipInvalid, Strict: o.Strict, Release: o.Release, Format: o.Format, Stdin: o.Stdin, Progress: o.Progress,
	})
	if err != nil {
		return nil, err
	}
	defer j.close()
	return j.revise(s, store.Migrate, o.DryRun, func(r *revision, v *store.Snapshot) error { return r.adoptSchema(v, o, true) })
}

// openRevisingJob reads a job's files while the database's Program is read. It leaves the ontology to be compiled with the choices that that has.
func openRevisingJob(ctx context.Context, s *store.Store, o Options) (*job, error) {
	j, err := openJob(ctx, o)
	if err != nil {
		return nil, err
	}
	var preloading sync.WaitGroup
	preloading.Go(func() { s.Preload(ctx) })
	defer preloading.Wait()
	err = j.readBeside(func() error {
		if err := j.readRules(); err != nil || len(j.Ontologies) == 0 {
			return err
		}
		return j.parseOntology()
	})
	if err != nil {
		j.close()
		return nil, err
	}
	return j, nil
}

// adoptSchema starts the revision under the Program that the job asks for. Unless it may migrate, that must be the stored one.
func (r *revision) adoptSchema(v *store.Snapshot, o MigrateOptions, mayMigrate bool) (err error) {
	r.force = o.Force
	if !mayMigrate {
		err = r.checkSchema(v.Program)
	} else if r.program == nil {
		err = r.succeed(v, o)
	}
	if err != nil {
		return err
	}
	next := cmp.Or(r.program, v.Program)
	if next, err = r.declaring(next, v); err != nil {
		return err
	}
	r.result.Program, r.result.Warnings = next, append(r.result.Warnings, r.ontologyWarnings...)
	if r.Proposal, err = change.Propose(r.kind, v, next); err != nil {
		return err
	}
	if given := r.annotations.query.Orthologs; given != nil && !slices.Equal(given.Pairs(), storedOrthologs(v).Pairs()) {
		if r.orthologs = given; !mayMigrate && storedOrthologs(v) != nil {
			return needsMigration(r.database, "--orthologs")
		}
	}
	if next == v.Program {
		return nil
	}
	if r.ontology != nil && r.program != v.Program {
		r.ReplaceOntology(r.statements, slices.Equal(digestsOf(next, false), digestsOf(v.Program, false)))
	}
	m := r.Migrate(r.hierarchy, func(source string) bool { return len(r.Data) > 0 && source == r.Source })
	switch {
	case m.Logical != nil:
		return diag.New(diag.Usage, "%s annotates %s, which would have the profile owl: there a gene would be an instance of its term", m.Logical.At(), m.Logical.Term).
			Fix("use --profile annotations, or retract the annotations first")
	case 2*m.Unknown > m.Lines && m.Skipped > 0 && !r.SkipInvalid:
		return diag.New(diag.UnknownName, "the new ontology lacks the terms of %d of the %d stored annotations", m.Unknown, m.Lines).
			Fix("give all of the ontology's files, or add --skip-invalid to skip those annotations")
	}
	r.difference.LinesMoved, r.difference.LinesSkipped, r.difference.LinesRestored = m.Moved, m.Skipped, m.Restored
	for _, e := range m.SkippedNots {
		r.warn("%s: a NOT line is no longer checked: the new ontology has no term for %s", e.At(), e.Term)
	}
	if m.Renamed > 0 {
		r.warn("the ontology's namespace or prefixes differ, so the individuals of %d statements are spelled anew; their IRIs are the same", m.Renamed)
	}
	r.listTerms(v.Program, next, m.Heirs)
	return nil
}

// succeed sets the job's program to the one that is to follow the stored one, or to that itself if nothing differs.
func (r *revision) succeed(v *store.Snapshot, o MigrateOptions) error {
	old := v.Program
	options := r.Schema.over(old.Options, o.Negation, o.Log)
	next, err := r.recompile(v, options)
	if err != nil {
		return err
	}
	if next.Options.Layout, next.Options.NoLog = options.Layout, options.NoLog; r.Schema.Layout == "auto" {
		next.Options.Layout = next.FittingLayout()
	}
	if err := r.Schema.choose(next, old.Options.Defer); err != nil {
		return err
	}
	if r.program = next; sameProgram(old, next) {
		r.program = old
	}
	return nil
}

// recompile returns a Program that can take the stored one's place, and that the caller may change.
func (r *revision) recompile(v *store.Snapshot, options compiler.Options) (*compiler.Program, error) {
	old := v.Program
	sameLogic := len(r.Schema.Rules) == 0 && options.Profile == old.Options.Profile && slices.Equal(options.Follow, old.Options.Follow) &&
		options.InferTypes == old.Options.InferTypes && options.NoNegation == old.Options.NoNegation
	if r.ontology == nil && sameLogic {
		next := *old
		next.Predicates, next.Rules = slices.Clone(old.Predicates), slices.Clone(old.Rules)
		return &next, nil
	}
	if r.ontology == nil {
		if err := r.rereadOntology(old); err != nil {
			return nil, err
		}
	}
	if len(r.Schema.Rules) == 0 {
		if err := r.recallRules(old); err != nil {
			return nil, err
		}
	}
	// A file stays an ontology of annotations while it has the terms of one.
	options.Annotated = make(map[string]bool, len(old.Predicates))
	for i := range old.Predicates {
		if old.Predicates[i].Term {
			options.Annotated[annotation.TermName(old, compiler.Positive(i))] = true
		}
	}
	if err := r.compile(options); err != nil {
		return nil, err
	}
	used := map[compiler.Relation]bool{}
	if r.Declare {
		for _, s := range v.RecordsIn(func(f store.File) bool { return f.Kind != store.Annotations && f.Kind != store.Ontology }) {
			used[s.Relation&^1] = true
		}
		heirOf := change.Heirs(old, r.program, annotation.FromProgram(r.program))
		maps.DeleteFunc(used, func(relation compiler.Relation, _ bool) bool {
			_, merged := heirOf(relation)
			return merged
		})
	}
	return r.program, r.program.Succeed(old, r.statements, func(relation compiler.Relation) bool { return used[relation] })
}

// rereadOntology reads the files that a Program came from, if they are still where and as they were.
func (j *job) rereadOntology(p *compiler.Program) error {
	var digests []string
	for _, d := range p.Documents {
		if !d.Rules {
			j.Ontologies = append(j.Ontologies, d.File)
		}
	}
	if !slices.Contains(j.Ontologies, "-") && j.parseOntology() == nil {
		for _, d := range j.ontology.Documents {
			digests = append(digests, d.Digest)
		}
		if slices.Equal(slices.Compact(slices.Sorted(slices.Values(digests))), digestsOf(p, false)) {
			return nil
		}
	}
	return diag.New(diag.Usage, "this choice needs the ontology, whose files have moved or changed since %s was made", j.database).Fix("give the ontology's files too; ontodb info names them")
}

// recallRules parses the rule files of a Program again. Format 1 kept only their paths.
func (j *job) recallRules(p *compiler.Program) error {
	for _, d := range p.Documents {
		if !d.Rules {
			continue
		}
		file, err := swrl.Parse(d.File, d.Digest, d.Text)
		var now *swrl.File
		if d.File != formats.StdinName {
			// A file that has gone matters only if its text was not kept.
			now, _ = swrl.Read(j.ctx, d.File, nil)
		}
		switch same := now != nil && now.Digest == d.Digest; {
		case same:
			file = now
		case d.Text == "":
			return diag.New(diag.Usage, "the rules in %s have moved or changed since %s was made", d.File, j.database).Fix("give them with --rules, or drop them with --rules none")
		case err != nil:
			return err
		case now != nil:
			j.warn("%s has changed, and the database keeps its rules as they were; give it with --rules to take the new ones", d.File)
		}
		j.rules = append(j.rules, file)
	}
	return nil
}

// sameProgram reports whether two programs come from the same files and choices.
func sameProgram(a, b *compiler.Program) bool {
	x, y := a.Options, b.Options
	return x.Layout == y.Layout && x.Profile == y.Profile && x.InferTypes == y.InferTypes && x.NoNegation == y.NoNegation && x.NoLog == y.NoLog &&
		slices.Equal(a.Followed, b.Followed) && countEdges(a) == countEdges(b) && slices.Equal(x.Defer, y.Defer) &&
		slices.EqualFunc(a.Documents, b.Documents, func(d, e compiler.Document) bool { return d.Digest == e.Digest && d.Profile == e.Profile }) &&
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

// listTerms lists the classes, properties and axioms that differ between two successive programs.
func (r *revision) listTerms(old, next *compiler.Program, heirs map[compiler.Relation]compiler.Relation) {
	var listed []Record
	visible := func(p *compiler.Program, relation compiler.Relation) bool {
		return p.Has(relation) && !p.Predicate(relation).Hidden
	}
	// Successive programs have most things in the same places, so only the others are compared.
	edges := func(p, other *compiler.Program) (found []compiler.Rule) {
		for i := range p.Rules {
			if rule := &p.Rules[i]; rule.Kind == compiler.Infer && (i >= len(other.Rules) || !rule.Same(&other.Rules[i]) || rule.Via != other.Rules[i].Via) &&
				rule.Renames() && len(rule.Body[0].Args) == 1 && !rule.Body[0].Relation.Negated() && !rule.Head.Relation.Negated() {
				found = append(found, *rule)
			}
		}
		return found
	}
	came, gone := change.Unshared(edges(next, old), edges(old, next), func(rule compiler.Rule) string {
		return next.Name(rule.Body[0].Relation) + " " + rule.Via + " " + next.Name(rule.Head.Relation)
	})
	moved := map[compiler.Relation]bool{}
	for _, rule := range slices.Concat(came, gone) {
		moved[rule.Body[0].Relation] = true
	}
	for i := range next.Predicates {
		relation, q := compiler.Positive(i), &next.Predicates[i]
		record := Record{Kind: q.Kind(), Key: q.Name, Detail: q.Label}
		switch heir, merged := heirs[relation]; {
		case merged:
			record.Change, record.Detail = "merged", next.Name(heir)
		case visible(old, relation) && !visible(next, relation):
			record.Change = "removed"
		case !visible(next, relation):
			continue
		case !visible(old, relation):
			record.Change = "added"
		case moved[relation]:
			record.Change = "moved"
		default:
			continue
		}
		listed = append(listed, record)
	}
	r.list(listed)

	axioms := func(p, other *compiler.Program) (texts []string) {
		for i, origin := range p.Origins {
			if i >= len(other.Origins) || origin.Text != other.Origins[i].Text {
				texts = append(texts, origin.Text)
			}
		}
		return texts
	}
	added, removed := change.Unshared(axioms(next, old), axioms(old, next), func(text string) string { return text })
	listed = nil
	for change, texts := range map[string][]string{"added": added, "removed": removed} {
		for _, text := range texts {
			listed = append(listed, Record{Change: change, Kind: "axiom", Key: text})
		}
	}
	r.list(listed)
}
