package app

import (
	"context"
	"maps"
	"os"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// annotationFiles are the annotation files of a command, with the tables that go with them, and their lines.
type annotationFiles struct {
	options Options
	files   []*formats.Input
	// query holds the orthologs and the baseline that were given, and eco the evidence codes, if any.
	query annotation.Query
	eco   gaf.ECO
	// counterparts says that nothing will be stored, so that the lines of other taxa and groups can take part.
	counterparts bool

	hierarchy *annotation.Hierarchy
	// account and lines are nil until the files are read. The lines are in order of file, and counts says how many each file has.
	account *annotation.Account
	lines   []*store.Evidence
	counts  []int
	// packed, if set, holds the lines instead, in far less memory.
	packed *store.PackedLines
}

func newAnnotationFiles(ctx context.Context, o Options) (*annotationFiles, error) {
	query, err := o.Annotations.query(ctx, o.Stdin)
	if err != nil {
		return nil, err
	}
	a := &annotationFiles{options: o, query: query}
	if o.Annotations.ECO != "" {
		a.eco, err = annotation.ReadECO(ctx, o.Annotations.ECO, o.Stdin)
	}
	return a, err
}

// usedTerms finds the terms that the lines use, where those decide an ontology's profile.
func (a *annotationFiles) usedTerms(ctx context.Context) (map[string]bool, error) {
	if len(a.files) == 0 || a.options.Schema.Profile != "" {
		return nil, nil
	}
	return annotation.UsedTerms(ctx, a.files)
}

// hierarchyOf returns the hierarchy of the command's Program, and makes it only once.
func (a *annotationFiles) hierarchyOf(p *compiler.Program) *annotation.Hierarchy {
	if a.hierarchy == nil {
		a.hierarchy = annotation.FromProgram(p)
	}
	return a.hierarchy
}

// hierarchyFor returns a hierarchy that has at least the terms of some lines, and all above those.
func (a *annotationFiles) hierarchyFor(p *compiler.Program, lines ...[]*store.Evidence) *annotation.Hierarchy {
	if catalog.ReaderOf(p) == nil {
		return a.hierarchyOf(p)
	}
	var classes []compiler.Relation
	for _, e := range slices.Concat(lines...) {
		if e.Class != store.NoClass {
			classes = append(classes, e.Class)
		}
	}
	return annotation.Above(p, classes)
}

// hierarchyToRead returns a hierarchy that has at least the terms of the files.
func (a *annotationFiles) hierarchyToRead(ctx context.Context, p *compiler.Program) (*annotation.Hierarchy, error) {
	if catalog.ReaderOf(p) == nil || !a.areSmall() {
		return a.hierarchyOf(p), nil
	}
	used, err := annotation.UsedTerms(ctx, a.files)
	if err != nil {
		return nil, err
	}
	classes, allCurrent := annotation.CurrentClasses(p, slices.Collect(maps.Keys(used)))
	if !allCurrent {
		return a.hierarchyOf(p), nil
	}
	return annotation.Above(p, classes), nil
}

// smallFile is the most bytes of a file that is read twice, in the hope that it uses few terms.
const smallFile = 256 << 10

func (a *annotationFiles) areSmall() bool {
	return !slices.ContainsFunc(a.files, func(file *formats.Input) bool {
		info, err := os.Stat(file.Name())
		return err != nil || !info.Mode().IsRegular() || info.Size() > smallFile
	})
}

// readOptions has the evidence codes that were given, or else those of the database, if there is one.
func (a *annotationFiles) readOptions(stored *store.Snapshot) annotation.ReadOptions {
	options := a.options.Annotations.reading()
	options.ECO, options.Counterparts = a.eco, a.counterparts
	if a.eco == nil && stored != nil {
		options.ECO = stored.AnnotationLines().ECO()
	}
	return options
}

// newECO returns the evidence codes that were given, unless the database has them already.
func (a *annotationFiles) newECO(stored *store.Snapshot) gaf.ECO {
	if stored != nil && maps.Equal(a.eco, stored.AnnotationLines().ECO()) {
		return nil
	}
	return a.eco
}

// read reads the lines, unless an earlier try of the transaction has.
func (a *annotationFiles) read(ctx context.Context, p *compiler.Program, stored *store.Snapshot, options annotation.ReadOptions) (err error) {
	if a.account != nil {
		return nil
	}
	hierarchy, err := a.hierarchyToRead(ctx, p)
	if err != nil {
		return err
	}
	a.counts = make([]int, len(a.files))
	a.account, err = annotation.Read(ctx, hierarchy, a.files, options, func(line *annotation.Line) error {
		e := store.Evidence{Annotation: line.Annotation, Class: line.Class &^ 1, Product: store.Product(line.Product)}
		if line.Unplaced {
			e.Class = store.NoClass
		}
		if a.packed != nil {
			a.packed.Add(&e)
		} else {
			a.lines = append(a.lines, new(e))
		}
		a.counts[line.Input]++
		return nil
	})
	return err
}

// register adds the files to a proposal, and returns their ids.
func (a *annotationFiles) register(p *change.Proposal) []int32 {
	ids := make([]int32, len(a.files))
	for i, file := range a.files {
		ids[i] = p.AddFile(store.File{Source: a.options.sourceOf(file.Name()), Name: file.Name(), Digest: a.account.Files[i].Digest, Kind: store.Annotations})
	}
	return ids
}

// eachFile gives each line its file's id, and visits each file once, though two paths hold it.
func (a *annotationFiles) eachFile(ids []int32, visit func(id int32, lines []*store.Evidence)) {
	rest := a.lines
	for i, id := range ids {
		lines := rest[:a.counts[i]]
		rest = rest[a.counts[i]:]
		for _, e := range lines {
			e.FileID = id
		}
		if !slices.Contains(ids[:i], id) {
			visit(id, lines)
		}
	}
}

// all reads the files, registers them, and returns every line, those whose terms are obsolete or unknown too.
func (a *annotationFiles) all(ctx context.Context, p *change.Proposal, stored *store.Snapshot, result *Result) ([]*store.Evidence, error) {
	if len(a.files) == 0 {
		return nil, nil
	}
	options := a.readOptions(stored)
	options.Unplaced = true
	if err := a.read(ctx, p.Program, stored, options); err != nil {
		return nil, err
	}
	result.Annotations = &proof.AnnotationReport{Files: a.account.Files, Malformed: a.account.Malformed, Warnings: a.account.Warnings}
	var lines []*store.Evidence
	a.eachFile(a.register(p), func(_ int32, inFile []*store.Evidence) { lines = append(lines, inFile...) })
	return lines, nil
}

// addTo reads the files, and proposes the lines that their sources do not have yet.
func (a *annotationFiles) addTo(ctx context.Context, p *change.Proposal, stored *store.Snapshot, result *Result) error {
	if len(a.files) == 0 {
		return nil
	}
	options := a.readOptions(stored)
	options.Unplaced = stored == nil || !stored.Predates(store.RemovalFormat)
	// A new database takes every line, and its report needs few of them.
	canPack := stored == nil && !a.counterparts && !a.options.SkipInvalid && !a.query.Edges
	if canPack && a.account == nil {
		a.packed = store.NewPackedLines()
	}
	if err := a.read(ctx, p.Program, stored, options); err != nil {
		return err
	}
	ids := a.register(p)
	hasFileTwice := len(slices.Compact(slices.Sorted(slices.Values(ids)))) < len(ids)
	if a.packed != nil && (!canPack || hasFileTwice) {
		a.lines, a.packed = a.packed.Unpack(func(string) bool { return true }), nil
	}
	p.Statements = slices.Grow(p.Statements, len(a.lines)+a.packed.Len())
	if a.packed != nil {
		a.packed.SetFiles(ids, a.counts)
		a.packed.Statements(p.Terms, p.AddAnnotation)
	} else {
		a.addUnknownLines(p, newKnownLines(stored, ids), result)
	}
	if !slices.ContainsFunc(a.account.Files, func(f proof.LineCounts) bool { return !isGPI(f) }) {
		result.warn("a GPI file only gives symbols and taxa to the GPAD lines that are loaded with it")
	}
	result.warnOfSignedRelations(p.Program.Followed)
	return nil
}

func isGPI(f proof.LineCounts) bool { return f.Format == "gpi" }

func (a *annotationFiles) addUnknownLines(p *change.Proposal, known knownLines, result *Result) {
	a.eachFile(known.files, func(id int32, lines []*store.Evidence) {
		source := p.Files[id].Source
		known.read(source)
		if e := known.firstWithOtherGene(lines); e != nil && slices.ContainsFunc(a.account.Files, isGPI) {
			result.warn("%s is loaded already, so its lines did not get the genes and taxa of this GPI file, and were not compared by them; "+
				"give both files to ontodb sync --force, with --source %s", e.File, source)
		}
		for _, e := range lines {
			if known.take(source, e) {
				continue
			}
			p.AddLine(e)
			if e.Class != store.NoClass {
				p.AddAnnotation(store.Statement{Triple: e.Triple(p.Terms), File: id, Line: int32(e.Line)})
			}
		}
	})
}

// warnOfSignedRelations guards against a false all-clear: only the named relations are followed, and GO states most regulation with a sign.
func (r *Result) warnOfSignedRelations(followed []string) {
	if slices.Contains(followed, "regulates") && !slices.Contains(followed, "positively_regulates") && !slices.Contains(followed, "negatively_regulates") {
		r.warn("--follow regulates does not include positively_regulates and negatively_regulates; name them too, to follow them")
	}
}
