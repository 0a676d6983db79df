package app

import (
	"context"
	"errors"
	"io"
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// ErrMalformed says that an annotation file has malformed lines, which the [Result] lists.
var ErrMalformed = errors.New("some lines are malformed")

// AnnotationOptions apply to annotation files.
type AnnotationOptions struct {
	// Evidence and ExcludeEvidence filter positive lines, and NotEvidence the NOT lines, by codes or groups of them.
	Evidence, ExcludeEvidence, NotEvidence []string
	// Taxa and AssignedBy choose the lines that a load stores. [Check] and [DB.Conflicts] list the conflicts in which either line has them.
	Taxa, AssignedBy []string
	// Orthologs is a file of two gene ids a row. A database remembers them.
	Orthologs string
	// ECO is a file that gives evidence codes to ECO ids: ECO's mapping, or its ontology. A database remembers the latest.
	ECO string
	// Rejected, if set, hears of each skipped line, in order of file and line.
	Rejected func(proof.Reject)

	// Genes (ids or symbols), Terms and Verdict narrow the conflicts that are listed.
	Genes, Terms []string
	Verdict      proof.Verdict
	// Baseline is an earlier result as TSV. Its contradictions are excused.
	Baseline string
	// Edges asks for the ontology's suspect edges.
	Edges bool
	// FailOn, if it is [proof.Review], makes the conflicts for review count as contradictions do: for Strict, Baseline and [Result.Contradictory].
	FailOn proof.Verdict
}

func (o AnnotationOptions) reading() annotation.ReadOptions {
	reading := annotation.ReadOptions{Filter: annotation.Filter{Evidence: o.Evidence, ExcludeEvidence: o.ExcludeEvidence, NotEvidence: o.NotEvidence, Taxa: o.Taxa, AssignedBy: o.AssignedBy}}
	if o.Rejected != nil {
		reading.Reject = func(r proof.Reject) error {
			o.Rejected(r)
			return nil
		}
	}
	return reading
}

// query reads the files of orthologs and of the baseline.
func (o AnnotationOptions) query(ctx context.Context, stdin io.Reader) (q annotation.Query, err error) {
	q = annotation.Query{Selection: annotation.Selection{Genes: o.Genes, Terms: o.Terms, Verdict: o.Verdict}, Edges: o.Edges, FailOn: o.FailOn}
	if o.FailOn != "" && o.FailOn != proof.Contradiction && o.FailOn != proof.Review {
		return q, diag.New(diag.Usage, "%q is not a verdict to fail on", o.FailOn).Fix("give %s or %s", proof.Contradiction, proof.Review)
	}
	if o.Orthologs != "" {
		if q.Orthologs, err = annotation.ReadOrthologs(ctx, o.Orthologs, stdin); err != nil {
			return q, err
		}
	}
	if o.Baseline != "" {
		q.Baseline, err = annotation.ReadBaseline(ctx, o.Baseline, stdin)
	}
	return q, err
}

// narrow applies the choice of genes, terms and verdict to conflicts that are not among annotations.
func (o AnnotationOptions) narrow(conflicts []proof.Conflict) []proof.Conflict {
	return slices.DeleteFunc(conflicts, func(c proof.Conflict) bool {
		names := func(wanted []string, of func(proof.Fact) []string) bool {
			return len(wanted) == 0 || slices.ContainsFunc(c.Statements, func(s proof.Statement) bool {
				return slices.ContainsFunc(of(s.Fact), func(name string) bool { return slices.Contains(wanted, name) })
			})
		}
		return o.Verdict == proof.Review ||
			!names(o.Genes, func(f proof.Fact) []string { return []string{f.Subject, f.SubjectLabel} }) ||
			!names(o.Terms, func(f proof.Fact) []string { return []string{f.Predicate, f.PredicateLabel} })
	})
}

// annotationState is what a job has read of its annotation files.
type annotationState struct {
	query annotation.Query
	// eco holds the evidence codes that the job was given, if any.
	eco       gaf.ECO
	hierarchy *annotation.Hierarchy
	account   *annotation.Account
	// stored is the database that the lines are read for, or nil for a new one.
	stored *store.Snapshot
	// lines are in order of input, and ends holds where each input's lines end.
	lines []*store.Evidence
	ends  []int
	// counterparts says that nothing will be stored, so that the lines of other taxa and groups can take part.
	counterparts bool
}

func (j *job) readECO() (err error) {
	if j.Annotations.ECO != "" {
		j.annotations.eco, err = annotation.ReadECO(j.ctx, j.Annotations.ECO, j.Stdin)
	}
	return err
}

// readOptions has the job's evidence codes, or else those of the database, if there is one.
func (j *job) readOptions() annotation.ReadOptions {
	options := j.Annotations.reading()
	options.ECO = j.annotations.eco
	if options.ECO == nil && j.annotations.stored != nil {
		options.ECO = j.annotations.stored.ECO()
	}
	return options
}

// newECO returns the job's evidence codes, unless the database has them already.
func (j *job) newECO(stored *store.Snapshot) gaf.ECO {
	if stored != nil && maps.Equal(j.annotations.eco, stored.ECO()) {
		return nil
	}
	return j.annotations.eco
}

func (j *job) annotatedTerms() (map[string]bool, error) {
	if len(j.annotationFiles) == 0 || j.Schema.Profile != "" {
		return nil, nil
	}
	return annotation.UsedTerms(j.ctx, j.annotationFiles)
}

func (j *job) malformed() error {
	if r := j.result.Annotations; r != nil && len(r.Malformed) > 0 && !j.SkipInvalid {
		return ErrMalformed
	}
	return nil
}

// checkAnnotations checks annotation files alone, deriving only what a conflict needs.
// It returns an [annotation.LogicError] if that would miss some.
func (j *job) checkAnnotations() (result *Result, err error) {
	schema, _ := j.Schema.options()
	warn := func(warnings ...string) { j.result.Warnings = append(j.result.Warnings, warnings...) }
	j.result.Annotations, err = annotation.Check(j.ctx, j.Ontologies, j.annotationFiles,
		annotation.CheckOptions{Schema: schema, Stdin: j.Stdin, Imports: j.ontologyOptions().Imports, Contexts: j.ontologyOptions().Contexts, Warn: warn, ReadOptions: j.readOptions(), Query: j.annotations.query})
	if err == nil {
		err = j.malformed()
		j.warnOfSignedRelations(j.result.Annotations.Followed)
	}
	return j.finish(err, false, false)
}

// readAnnotations reads the lines once. With unplaced it keeps those whose terms are obsolete or unknown too.
func (j *job) readAnnotations(p *compiler.Program, unplaced bool) (err error) {
	a := &j.annotations
	if a.account != nil {
		return nil
	}
	if a.ends = make([]int, len(j.annotationFiles)); a.hierarchy == nil {
		a.hierarchy = annotation.FromProgram(p)
	}
	options := j.readOptions()
	options.Unplaced, options.Counterparts = unplaced, a.counterparts
	a.account, err = annotation.Read(j.ctx, a.hierarchy, j.annotationFiles, options, func(line *annotation.Line) error {
		e := &store.Evidence{Annotation: line.Annotation, Class: line.Class &^ 1}
		if a.stored == nil || a.stored.KeepsProducts() {
			e.Product = store.Product(line.Product)
		}
		if a.lines = append(a.lines, e); line.Unplaced {
			e.Class = store.NoClass
		}
		for i := line.Input; i < len(a.ends); i++ {
			a.ends[i] = len(a.lines)
		}
		return nil
	})
	return err
}

// sameAnnotation is [annotation.Identity] by what the database stores.
func sameAnnotation(a proof.Annotation) string {
	a.EffectiveRelation = a.Relation
	return annotation.Identity(&a)
}

// addAnnotations adds the lines that their sources do not have yet. It returns the orthologs to store.
func (j *job) addAnnotations(b *change.Proposal, stored *store.Snapshot) (newPairs [][2]string, err error) {
	a := &j.annotations
	a.stored = stored
	query, before := a.query, (*annotation.Orthologs)(nil)
	if stored != nil {
		before = storedOrthologs(stored)
	}
	switch {
	case before == nil:
		newPairs = query.Orthologs.Pairs()
	case query.Orthologs != nil && !slices.Equal(before.Pairs(), query.Orthologs.Pairs()):
		return nil, needsMigration(j.database, "--orthologs")
	}
	if len(j.annotationFiles) == 0 {
		return newPairs, nil
	}
	if err := j.readAnnotations(b.Program, stored == nil || !stored.Outdated); err != nil {
		return nil, err
	}
	j.addLines(b, stored)
	if !slices.ContainsFunc(a.account.Files, func(f proof.LineCounts) bool { return f.Format != "gpi" }) {
		j.warn("a GPI file only gives symbols and taxa to the GPAD lines that are loaded with it")
	}
	j.warnOfSignedRelations(b.Program.Followed)
	return newPairs, nil
}

func (j *job) annotationFileIDs(b *change.Proposal) []int32 {
	files := make([]int32, len(j.annotationFiles))
	for i, in := range j.annotationFiles {
		files[i] = b.AddFile(store.File{Source: j.sourceOf(in.Name()), Name: in.Name(), Digest: j.annotations.account.Files[i].Digest, Kind: store.Annotations})
	}
	return files
}

// eachAnnotationFile gives each line its file's id, and visits each file once, though two paths hold it.
func (j *job) eachAnnotationFile(files []int32, visit func(file int32, lines []*store.Evidence)) {
	a, start := &j.annotations, 0
	for i, file := range files {
		lines := a.lines[start:a.ends[i]]
		for _, e := range lines {
			e.FileID = file
		}
		if start = a.ends[i]; !slices.Contains(files[:i], file) {
			visit(file, lines)
		}
	}
}

// addLines skips a line that is stored from the same file, or that another file of its source has stored.
func (j *job) addLines(b *change.Proposal, stored *store.Snapshot) {
	files := j.annotationFileIDs(b)
	type line struct {
		file   int32
		number int
	}
	// known counts by identity, so that a repeated line still gets its row.
	known := map[string]map[string]int{}
	// subject is what a GPI file changes in a GPAD line.
	type subject struct{ gene, taxon string }
	storedLines := map[line]subject{}
	hasGPI := slices.ContainsFunc(j.annotations.account.Files, func(f proof.LineCounts) bool { return f.Format == "gpi" })
	b.Statements = slices.Grow(b.Statements, len(j.annotations.lines))
	j.eachAnnotationFile(files, func(file int32, lines []*store.Evidence) {
		source := b.Files[file].Source
		if stored != nil && known[source] == nil {
			known[source] = map[string]int{}
			stored.EvidenceIn(store.From(source), func(e *store.Evidence) {
				if slices.Contains(files, e.FileID) {
					storedLines[line{e.FileID, e.Line}] = subject{e.Gene, e.Taxon}
				} else {
					known[source][sameAnnotation(e.Annotation)]++
				}
			})
		}
		warned := false
		for _, e := range lines {
			if old, isStored := storedLines[line{file, e.Line}]; isStored {
				if !warned && hasGPI && e.Symbol != "" && old != (subject{e.Gene, e.Taxon}) {
					warned = true
					j.warn("%s is loaded already, so its lines did not get the genes and taxa of this GPI file, and were not compared by them; "+
						"give both files to ontodb sync --force, with --source %s", e.File, source)
				}
				continue
			}
			if len(known[source]) > 0 {
				if identity := sameAnnotation(e.Annotation); known[source][identity] > 0 {
					known[source][identity]--
					continue
				}
			}
			if b.AddLine(e); e.Class != store.NoClass {
				b.AddAnnotation(store.Statement{Triple: e.Triple(b.Terms), File: file, Line: int32(e.Line)})
			}
		}
	})
}

func storedOrthologs(v *store.Snapshot) *annotation.Orthologs {
	if pairs := v.Orthologs(); len(pairs) > 0 {
		return annotation.NewOrthologs("", pairs)
	}
	return nil
}

// relevantEvidence gathers the stored and new lines of the genes that have a NOT line, and of their orthologs.
func relevantEvidence(stored *store.Snapshot, fresh []*store.Evidence, orthologs *annotation.Orthologs) annotation.Evidence {
	var lines []proof.Annotation
	keep := func(e *store.Evidence) { lines = append(lines, e.Annotation) }
	if stored != nil {
		stored.Denials(keep)
	}
	annotated := map[string]bool{}
	for i := range fresh {
		if annotated[fresh[i].Gene] = true; fresh[i].Negated {
			keep(fresh[i])
		}
	}
	wanted := map[string]bool{}
	for i := range lines {
		for _, gene := range append([]string{lines[i].Gene}, orthologs.Of(lines[i].Gene)...) {
			wanted[gene] = true
		}
	}
	for i := range fresh {
		if !fresh[i].Negated && wanted[fresh[i].Gene] {
			keep(fresh[i])
		}
	}
	if stored != nil {
		stored.EvidenceFor(slices.Sorted(maps.Keys(wanted)), false, keep)
		if orthologs != nil {
			maps.Copy(annotated, stored.Genes())
		}
	}
	return annotation.Evidence{Annotations: lines, Annotated: func(gene string) bool { return annotated[gene] }}
}

// warnOfSignedRelations guards against a false all-clear: only the named relations are followed, and GO states most regulation with a sign.
func (j *job) warnOfSignedRelations(followed []string) {
	if slices.Contains(followed, "regulates") && !slices.Contains(followed, "positively_regulates") && !slices.Contains(followed, "negatively_regulates") {
		j.warn("--follow regulates does not include positively_regulates and negatively_regulates; name them too, to follow them")
	}
}
