package app

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/swrl"
	"github.com/ontodb/ontodb/owl"
)

// ontologyFiles are the ontology and the rules that a command was given, and the Program that they compile to.
type ontologyFiles struct {
	options Options
	// annotatedTerms finds the terms that the command's annotation files use.
	annotatedTerms func(context.Context) (map[string]bool, error)

	// parsed, rules and annotated are what is compiled.
	parsed    *owl.Ontology
	rules     []*swrl.File
	annotated map[string]bool
	// described is set once the files are parsed, unless they are read for their logic alone.
	described  *termDescriptions
	logicAlone bool
	// digests and ruleDigests identify the files' contents.
	digests, ruleDigests []string
	// piped is the ontology that came on standard input, if it may have to be read again.
	piped []byte

	// program is nil until the ontology is compiled. Statements are those about its own individuals.
	program    *compiler.Program
	statements []compiler.Statement
	warnings   []string
}

func (f *ontologyFiles) readRules(ctx context.Context) error {
	for _, path := range withoutNone(f.options.Schema.Rules) {
		file, err := swrl.Read(ctx, path, f.options.Stdin)
		if err != nil {
			return err
		}
		f.rules = append(f.rules, file)
		f.ruleDigests = append(f.ruleDigests, file.Digest)
	}
	f.ruleDigests = sortedSet(f.ruleDigests)
	return nil
}

// digest notes the digests of the files that were given, which takes much less time than to parse them.
func (f *ontologyFiles) digest(ctx context.Context) error {
	reading := f.options.ontologyReading()
	for _, path := range f.options.Ontologies {
		file, err := formats.Open(ctx, path, formats.Options{Format: formats.Format(reading.Format), Stdin: reading.Stdin})
		if err != nil {
			return err
		}
		info, err := file.Text(func(r io.Reader) (err error) {
			if path == "-" {
				f.piped, err = io.ReadAll(r)
			}
			return err
		})
		file.Close()
		if err != nil {
			return err
		}
		f.digests = append(f.digests, info.Digest)
	}
	f.digests = sortedSet(f.digests)
	return nil
}

// parse reads ontology files, and meanwhile surveys the annotations.
func (f *ontologyFiles) parse(ctx context.Context, paths []string) (err error) {
	var survey sync.WaitGroup
	var surveyErr error
	survey.Go(func() { f.annotated, surveyErr = f.annotatedTerms(ctx) })
	reading := f.options.ontologyReading()
	reading.Describe = !f.logicAlone
	f.parsed, err = owl.Read(ctx, paths, reading)
	if err == nil && reading.Describe {
		f.described = &termDescriptions{f.parsed.Entities, f.parsed.Descriptions}
	}
	survey.Wait()
	return cmp.Or(err, surveyErr)
}

func (f *ontologyFiles) parseIfGiven(ctx context.Context) error {
	if len(f.options.Ontologies) == 0 {
		return nil
	}
	return f.parse(ctx, f.options.Ontologies)
}

// build parses and compiles the ontology of a new database.
func (f *ontologyFiles) build(ctx context.Context) error {
	if err := f.parse(ctx, f.options.Ontologies); err != nil {
		return err
	}
	choices, _ := f.options.Schema.options()
	err := f.compile(ctx, choices)
	// A large ontology takes more memory than its Program.
	f.parsed = nil
	return err
}

// compile compiles the ontology and the rules that have been read.
func (f *ontologyFiles) compile(ctx context.Context, choices compiler.Options) (err error) {
	if choices.Annotated == nil {
		choices.Annotated = f.annotated
	} else {
		maps.Copy(choices.Annotated, f.annotated)
	}
	for _, file := range f.rules {
		if err := file.AddTo(f.parsed, f.options.Declare); err != nil {
			return err
		}
	}
	f.program, f.statements, err = compiler.CompileContext(ctx, f.parsed, choices)
	if err != nil {
		return err
	}
	addImportGaps(f.program, f.parsed)
	for i, d := range f.program.Documents {
		if n := slices.IndexFunc(f.rules, func(file *swrl.File) bool { return file.Digest == d.Digest }); d.Rules && n >= 0 {
			f.program.Documents[i].Text = f.rules[n].Text
		}
	}
	f.digests = ontologyDigests(f.program)
	f.warnings = slices.Concat(f.parsed.Warnings, annotation.ProfileWarnings(f.parsed, f.program))
	return nil
}

// checkAgainst fails unless a database's Program is the one that the command asks for.
func (f *ontologyFiles) checkAgainst(ctx context.Context, p *compiler.Program, database string) error {
	flags, err := f.options.Schema.differences(p)
	if err != nil {
		return err
	}
	if len(f.options.Ontologies) > 0 && !f.areSourceOf(ctx, p) {
		flags = append([]string{"ontology"}, flags...)
	}
	if len(f.options.Schema.Rules) > 0 && !slices.Equal(f.ruleDigests, ruleDigests(p)) {
		flags = append(flags, "--rules")
	}
	if len(flags) > 0 {
		return needsMigration(database, strings.Join(flags, " and "))
	}
	return nil
}

// areSourceOf reports whether p was compiled from these files and from what they import now.
func (f *ontologyFiles) areSourceOf(ctx context.Context, p *compiler.Program) bool {
	stored := ontologyDigests(p)
	if slices.Equal(f.digests, stored) {
		return true
	}
	if f.program != nil || slices.ContainsFunc(f.digests, func(digest string) bool { return !slices.Contains(stored, digest) }) {
		return false
	}
	// The program has further files, and only the imports can say whether those are the same.
	reading := f.options.ontologyReading()
	reading.Stdin, reading.Imports = bytes.NewReader(f.piped), owl.TryImports
	ontology, err := owl.Read(ctx, f.options.Ontologies, reading)
	if err != nil {
		return false
	}
	all := slices.Clone(f.digests)
	for _, d := range ontology.Documents[len(f.options.Ontologies):] {
		all = append(all, d.Digest)
	}
	return slices.Equal(sortedSet(all), stored)
}

func ontologyDigests(p *compiler.Program) []string {
	return digestsWhere(p, func(d compiler.Document) bool { return !d.Rules })
}

func ruleDigests(p *compiler.Program) []string {
	return digestsWhere(p, func(d compiler.Document) bool { return d.Rules })
}

func digestsWhere(p *compiler.Program, chosen func(compiler.Document) bool) []string {
	var digests []string
	for _, d := range p.Documents {
		if chosen(d) {
			digests = append(digests, d.Digest)
		}
	}
	return sortedSet(digests)
}

func sortedSet(texts []string) []string { return slices.Compact(slices.Sorted(slices.Values(texts))) }

// hasLogic reports whether a program has axioms besides those of annotations.
func hasLogic(p *compiler.Program) bool {
	return slices.ContainsFunc(p.Documents, func(d compiler.Document) bool { return d.Profile == compiler.OWL })
}
