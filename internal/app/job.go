package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/swrl"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/owl"
)

// job is one load, check or script: its files, read once, and its latest verdict.
type job struct {
	Options
	ctx      context.Context
	database string

	// inputs are all the data files. Those of triples become documents.
	inputs, annotationFiles []*formats.Input
	documents               []*ingest.Document
	// ontology, rules and annotated, the terms that annotation files use, are what is compiled.
	ontology  *owl.Ontology
	rules     []*swrl.File
	annotated map[string]bool
	// program is nil unless the ontology was compiled.
	program          *compiler.Program
	statements       []compiler.Statement
	ontologyDigests  []string
	ruleDigests      []string
	ontologyWarnings []string
	// piped is the ontology that came on standard input, if it may have to be read again.
	piped       []byte
	annotations annotationState
	tables      tableState

	result *Result
}

func newJob(ctx context.Context, o Options, compile bool) (*job, error) {
	j, err := openJob(ctx, o)
	if err != nil {
		return nil, err
	}
	if err := j.read(compile); err != nil {
		j.close()
		return nil, err
	}
	return j, nil
}

const maxLabel = 200

func openJob(ctx context.Context, o Options) (*job, error) {
	j := &job{Options: o, ctx: ctx, result: &Result{}}
	format, err := formats.ParseFormat(o.Format)
	if err != nil {
		return nil, err
	}
	if _, err := o.Schema.options(); err != nil {
		return nil, err
	}
	if paths := slices.Concat(o.Ontologies, o.Schema.Rules, o.Data); len(slices.DeleteFunc(paths, func(path string) bool { return path != "-" })) > 1 {
		return nil, diag.New(diag.Usage, "standard input can be read only once").Fix("give - for one file at most")
	}
	if o.Source == string(store.SQL) {
		return nil, diag.New(diag.Usage, "the source %q stands for SQL clients", o.Source).Fix("choose another --source")
	}
	if strings.TrimSpace(o.Release) != o.Release || utf8.RuneCountInString(o.Release) > maxLabel {
		return nil, diag.New(diag.Usage, "a release's label has at most %d characters, and no space at either end", maxLabel)
	}
	if err := o.Annotations.reading().Filter.Validate(); err != nil {
		return nil, err
	}
	if j.annotations.query, err = o.Annotations.query(ctx, o.Stdin); err != nil {
		return nil, err
	}
	if err := j.readECO(); err != nil {
		return nil, err
	}
	options := formats.Options{Format: format, Stdin: o.Stdin, Contexts: o.Schema.Contexts, Progress: j.readingProgress()}
	for i, path := range o.Data {
		if slices.Contains(o.Data[:i], path) {
			continue
		}
		in, err := formats.Open(ctx, path, options)
		if err != nil {
			j.close()
			return nil, err
		}
		if j.inputs = append(j.inputs, in); in.Format().IsAnnotation() {
			j.annotationFiles = append(j.annotationFiles, in)
		}
	}
	if err := j.checkTableOptions(); err != nil {
		j.close()
		return nil, err
	}
	return j, nil
}

func (j *job) readingProgress() func(int) {
	if j.Progress == nil {
		return nil
	}
	var total int64
	for _, path := range j.Data {
		if info, err := os.Stat(path); err == nil {
			total += info.Size()
		}
	}
	var done atomic.Int64
	return func(n int) { j.Progress("reading", done.Add(int64(n)), total) }
}

func (j *job) close() {
	for _, in := range j.inputs {
		in.Close()
	}
}

func (j *job) warn(format string, args ...any) {
	j.result.Warnings = append(j.result.Warnings, fmt.Sprintf(format, args...))
}

// read reads the ontology and the files of triples and tables, side by side.
func (j *job) read(compile bool) error {
	return j.readBeside(func() error { return j.readOntology(compile) })
}

func (j *job) readBeside(readOntology func() error) error {
	tasks := []func() error{readOntology}
	tasks = append(tasks, j.tableReaders()...)
	j.documents = make([]*ingest.Document, len(j.inputs))
	for i, in := range j.inputs {
		if !in.Format().IsAnnotation() && !in.Format().IsTable() && !in.Format().IsRecords() {
			tasks = append(tasks, func() (err error) {
				j.documents[i], err = ingest.ReadDocument(in, j.Declare)
				in.Close()
				return err
			})
		}
	}
	failures := make([]error, len(tasks))
	var group sync.WaitGroup
	var next atomic.Int64
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(tasks)); i = next.Add(1) - 1 {
				failures[i] = tasks[i]()
			}
		})
	}
	group.Wait()
	j.documents = slices.DeleteFunc(j.documents, func(d *ingest.Document) bool { return d == nil })
	return cmp.Or(j.ctx.Err(), errors.Join(failures...))
}

func (j *job) readOntology(compile bool) error {
	if err := j.readRules(); err != nil {
		return err
	}
	if !compile {
		return j.digestOntologies()
	}
	if err := j.parseOntology(); err != nil {
		return err
	}
	options, _ := j.Schema.options()
	err := j.compile(options)
	// A large ontology takes more memory than its Program.
	j.ontology = nil
	return err
}

func (j *job) readRules() error {
	for _, path := range withoutNone(j.Schema.Rules) {
		file, err := swrl.Read(j.ctx, path, j.Stdin)
		if err != nil {
			return err
		}
		j.rules, j.ruleDigests = append(j.rules, file), append(j.ruleDigests, file.Digest)
	}
	j.ruleDigests = slices.Compact(slices.Sorted(slices.Values(j.ruleDigests)))
	return nil
}

func (j *job) parseOntology() (err error) {
	var survey sync.WaitGroup
	var surveyErr error
	survey.Go(func() { j.annotated, surveyErr = j.annotatedTerms() })
	j.ontology, err = owl.Read(j.ctx, j.Ontologies, j.ontologyOptions())
	survey.Wait()
	return cmp.Or(err, surveyErr)
}

// compile compiles the ontology and the rules that have been read.
func (j *job) compile(options compiler.Options) (err error) {
	if options.Annotated == nil {
		options.Annotated = j.annotated
	} else {
		maps.Copy(options.Annotated, j.annotated)
	}
	for _, file := range j.rules {
		if err := file.AddTo(j.ontology, j.Declare); err != nil {
			return err
		}
	}
	if j.program, j.statements, err = compiler.CompileContext(j.ctx, j.ontology, options); err != nil {
		return err
	}
	for i, d := range j.program.Documents {
		if n := slices.IndexFunc(j.rules, func(f *swrl.File) bool { return f.Digest == d.Digest }); d.Rules && n >= 0 {
			j.program.Documents[i].Text = j.rules[n].Text
		}
	}
	j.ontologyDigests, j.ontologyWarnings = digestsOf(j.program, false), slices.Concat(j.ontology.Warnings, annotation.ProfileWarnings(j.ontology, j.program))
	return nil
}

func (j *job) sourceOf(file string) string {
	base := filepath.Base(file)
	switch {
	case j.Source != "":
		return j.Source
	case file == formats.StdinName:
		return "stdin"
	case base == string(store.SQL):
		return "./" + base
	}
	return base
}

// declaring reads the tables and records in the terms of p, and returns it with the terms that are to be declared.
func (j *job) declaring(p *compiler.Program, stored *store.Snapshot) (*compiler.Program, error) {
	if err := j.mapTables(p, stored); err != nil {
		return nil, err
	}
	if builtins := ingest.UndeclaredBuiltins(p, j.documents); len(builtins) > 0 {
		p = p.Declare(builtins)
	}
	if j.Declare {
		if missing := ingest.Undeclared(p, j.documents); len(missing) > 0 {
			p, j.result.Declared = p.Declare(missing), len(missing)
		}
	}
	return p, nil
}

// programFor returns the Program that the database is to have.
func (j *job) programFor(stored *store.Snapshot) (*compiler.Program, error) {
	if stored != nil {
		return j.declaring(stored.Program, stored)
	}
	p, err := j.declaring(j.program, nil)
	if err != nil {
		return nil, err
	}
	if wanted, _ := j.Schema.options(); wanted.Layout == "" {
		p.Options.Layout = p.FittingLayout()
	}
	return p, j.Schema.choose(p, nil)
}

func (j *job) addDocuments(b *change.Proposal) {
	for _, d := range j.documents {
		d.AddTo(b, cmp.Or(d.Source, j.sourceOf(d.Name)))
		for what, n := range d.Ignored {
			j.result.Ignored[what] += n
		}
		if d.HasShapes() {
			j.warn("%s: SHACL shapes are not enforced, and in a data file they are read as facts; give them with --ontology to leave them out", d.Name)
		}
		if d.SameAs > 0 {
			j.warn("%s: owl:sameAs is not enforced, since different names are different things; %d left out", d.Name, d.SameAs)
		}
	}
}

// markDerived marks the files of the derived sources that are not marked yet, and returns their ids. A source that is derived stays so.
func (j *job) markDerived(b *change.Proposal) (ids []int32) {
	derived := map[string]bool{}
	for _, f := range b.Files {
		derived[f.Source] = derived[f.Source] || f.Derived
	}
	for i := 0; j.Derived && i < len(j.inputs); i++ {
		derived[j.sourceOf(j.inputs[i].Name())] = true
	}
	for id := range b.Files {
		if f := &b.Files[id]; derived[f.Source] && !f.Derived && f.Kind != store.Ontology {
			f.Derived, ids = true, append(ids, int32(id))
		}
	}
	return ids
}

func (j *job) warnOfRounding(b *change.Proposal) {
	if n := b.Rounded; n > 0 {
		j.warn("decimals are stored and compared as doubles, and %d have more digits than those hold", n)
	}
}

func (j *job) reportWriting(change *store.Delta) {
	if j.Progress != nil {
		change.Progress = func(done, total int) { j.Progress("writing", int64(done), int64(total)) }
	}
}

// hasLogic reports whether a program has axioms besides those of annotations.
func hasLogic(p *compiler.Program) bool {
	return slices.ContainsFunc(p.Documents, func(d compiler.Document) bool { return d.Profile == compiler.OWL })
}

// judge decides the change to a database, which is new if stored is nil.
func (j *job) judge(stored *store.Snapshot) (*store.Delta, error) {
	j.result = &Result{Database: j.database, Ignored: map[string]int{}, Warnings: slices.Clone(j.ontologyWarnings)}
	p, err := j.programFor(stored)
	if err != nil {
		return nil, err
	}
	j.result.Program = p
	batch, err := change.Propose(store.Load, stored, p)
	if err != nil {
		return nil, err
	}
	if stored == nil {
		batch.AddOntology(j.statements)
	}
	j.addDocuments(batch)
	orthologs, err := j.addAnnotations(batch, stored)
	if err != nil {
		return nil, err
	}
	j.warnOfChangedSources(batch, stored)
	derived := j.markDerived(batch)
	if j.Progress != nil {
		j.Progress("reasoning", 0, 0)
	}

	outcome, err := batch.Decide(j.ctx, change.Options{SkipInvalid: j.SkipInvalid})
	if err != nil {
		return nil, err
	}
	j.warnOfRounding(batch)
	j.result.Violations, j.result.Skipped = outcome.Violations, outcome.Skipped
	if err := j.reportConflicts(batch, stored, outcome); err != nil {
		return nil, err
	}
	if err := cmp.Or(j.ctx.Err(), j.malformed()); err != nil {
		return nil, err
	}
	if outcome.Delta == nil || j.Strict && j.result.Contradictory() {
		return nil, ErrRefused
	}
	outcome.Delta.Orthologs, outcome.Delta.Release, outcome.Delta.Derived = orthologs, j.Release, derived
	outcome.Delta.ECO = j.newECO(stored)
	j.count(outcome)
	j.reportWriting(outcome.Delta)
	return outcome.Delta, nil
}

func (j *job) warnOfChangedSources(b *change.Proposal, stored *store.Snapshot) {
	warned := map[string]bool{}
	for _, f := range b.Files[b.FirstFile:] {
		if !warned[f.Source] && stored != nil && stored.States(f.Source) {
			warned[f.Source] = true
			j.warn("the source %s was loaded with other content or another mapping. A load only adds, so its earlier statements stay; replacing them is the job of ontodb sync", f.Source)
		}
	}
}

func (j *job) count(d *change.Decision) {
	j.result.Statements, j.result.NullRows, j.result.Inferred = len(d.Delta.Statements), len(d.Delta.NewNulls), d.Inferred
}

// finish returns the result, which goes with no error or with one that it explains.
func (j *job) finish(err error, created, changed bool) (*Result, error) {
	switch {
	case err == nil:
		j.result.Created, j.result.Changed = created, changed
	case !errors.Is(err, ErrRefused) && !errors.Is(err, ErrMalformed):
		return nil, err
	}
	return j.result, err
}
