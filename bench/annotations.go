package bench

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/scratch"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Annotations measures the work of a curator: checking annotation files,
// compiling their ontology, loading them, and looking facts up. Its layout is packed by default.
type Annotations struct {
	Options
	// Ontologies and Files, which are GAF or GPAD, go together. Without them both are generated.
	Ontologies, Files []string
	// Orthologs, if set, is a file that pairs genes.
	Orthologs string
	// Terms and Lines size what is generated: by default 5,000 and 40,000, or with Full 40,000 and 400,000.
	Terms, Lines int
}

// annotationRun is the state of an Annotations study.
type annotationRun struct {
	*study
	load ontodb.Options
	// made is nil for a user's files.
	made *genome
	// found is what a check finds, and conflicts their ids in order.
	found     *proof.AnnotationReport
	conflicts []string
}

// Run conducts the study.
func (o Annotations) Run(ctx context.Context) (*Report, error) {
	if err := cmp.Or(notNegative(map[string]int{"terms": o.Terms, "lines": o.Lines}), rereadable(slices.Concat(o.Ontologies, o.Files, []string{o.Orthologs}))); err != nil {
		return nil, err
	}
	if (len(o.Ontologies) == 0) != (len(o.Files) == 0) {
		return nil, diag.New(diag.Usage, "annotation files and their ontology go together").Fix("give the files and --ontology, or neither to have both generated")
	}
	if len(o.Files) > 0 && o.Terms+o.Lines > 0 {
		return nil, diag.New(diag.Usage, "annotation files have their own size").Fix("leave out the files, or --terms and --lines")
	}
	return conduct(ctx, "annotations", o.Options, func(s *study) (err error) {
		r := &annotationRun{study: s, load: ontodb.Options{
			Ontologies: o.Ontologies, Data: o.Files, SkipInvalid: true, Annotations: ontodb.AnnotationOptions{Orthologs: o.Orthologs},
			Schema: ontodb.Schema{Layout: cmp.Or(o.Layout, string(compiler.Packed))},
		}}
		if len(o.Files) == 0 {
			r.load.Ontologies, r.load.Data = []string{filepath.Join(s.dir, termsFile)}, []string{filepath.Join(s.dir, annotationsFile)}
			if r.made, err = writeGenome(s.dir, o.Seed, cmp.Or(o.Terms, sized(o.Options, 5000, 40_000)), cmp.Or(o.Lines, sized(o.Options, 40_000, 400_000))); err != nil {
				return err
			}
		}
		return r.run(ctx)
	})
}

func conflictIDs(r *proof.AnnotationReport) (ids []string) {
	for _, c := range r.Conflicts {
		ids = append(ids, c.ID)
	}
	slices.Sort(ids)
	return ids
}

// check times a check beside a plain reading of its files.
func (r *annotationRun) check(ctx context.Context, f figures) error {
	reading, err := timed(func() (err error) {
		for _, path := range slices.Concat(r.load.Ontologies, r.load.Data) {
			err = cmp.Or(err, formats.ReadText(ctx, path, nil, func(text io.Reader) error {
				_, err := io.Copy(io.Discard, text)
				return err
			}))
		}
		return err
	})
	if err != nil {
		return err
	}
	var result *ontodb.Result
	peak := watchMemory()
	seconds, err := timed(func() (err error) {
		result, err = ontodb.Check(ctx, r.load)
		return err
	})
	if megabytes := peak(); megabytes > 0 {
		f.add("memory", megabytes)
	}
	if err != nil {
		return err
	}
	r.found = result.Annotations
	if r.found == nil {
		return diag.At(diag.Pos{File: r.load.Data[0]}, diag.Input, "this is no annotation file").Fix("give GAF or GPAD files")
	}
	r.conflicts = conflictIDs(r.found)
	if r.made != nil && len(r.conflicts) != r.made.conflicts {
		return fmt.Errorf("%w: there are %d conflicts, and should be %d", errWrong, len(r.conflicts), r.made.conflicts)
	}
	f.add("read", reading)
	f.add("load", seconds)
	return nil
}

func (r *annotationRun) checkLoad(result *ontodb.Result, counts census) error {
	if !slices.Equal(conflictIDs(result.Annotations), r.conflicts) {
		return fmt.Errorf("%w: the %d conflicts of the load are not the %d of the check", errWrong, len(result.Annotations.Conflicts), len(r.conflicts))
	}
	if reported := int64(result.Statements + result.Inferred); counts.total() > reported || counts.total() < int64(result.Inferred) {
		return fmt.Errorf("%w: there are %d facts, and the load reported %d", errWrong, counts.total(), reported)
	}
	if r.made != nil {
		return counts.includes(r.made.members)
	}
	return nil
}

func (r *annotationRun) checkCompile(result *ontodb.Result, _ census) error {
	terms := 0
	for _, p := range result.Program.Predicates {
		if p.Term {
			terms++
		}
	}
	if terms != r.found.Terms {
		return fmt.Errorf("%w: the database has %d terms, and the check %d", errWrong, terms, r.found.Terms)
	}
	return nil
}

// lookUp times what the first annotation leads to: the proof of its gene in a term far above, and its own term's genes.
func lookUp(ctx context.Context, db *scratch.DB, f figures) error {
	var gene, name string
	err := db.Client(ctx, func(conn *sql.Conn) error {
		return conn.QueryRowContext(ctx, "SELECT gene, term FROM ontodb_annotation WHERE negated = 0 LIMIT 1").Scan(&gene, &name)
	})
	if errors.Is(err, sql.ErrNoRows) {
		return nil
	} else if err != nil {
		return err
	}
	var term, top *compiler.Predicate
	err = db.Read(ctx, func(v *store.Snapshot) error {
		term, top = climb(v.Program, name)
		return nil
	})
	if err != nil {
		return err
	}
	seconds, err := timed(func() error {
		opened, err := ontodb.Open(ctx, db.Target)
		if err != nil {
			return err
		}
		_, err = opened.Explain(ctx, "<"+top.IRI+">("+compiler.Value{Text: gene}.String()+")")
		return errors.Join(err, opened.Close())
	})
	if err != nil {
		return err
	}
	f.add("proof", seconds)
	statement, session, genes, err := storedAnswers(ctx, db, lubmQuery{name: "genes", text: "SELECT ?gene WHERE { ?gene a <" + term.IRI + "> }"})
	if err != nil {
		return err
	}
	if !slices.Contains(genes, gene) {
		return fmt.Errorf("%w: %s is not among the genes of %s", errWrong, gene, name)
	}
	seconds, err = fetch(ctx, db, session, statement, nil)
	f.add("genes", seconds)
	return err
}

// climb returns the named term, and the one at the end of a path up from it.
func climb(p *compiler.Program, name string) (term, top *compiler.Predicate) {
	parents := map[*compiler.Predicate]*compiler.Predicate{}
	for i := range p.Rules {
		if r := &p.Rules[i]; r.Via != "" && !r.Head.Relation.Negated() {
			parents[p.Predicate(r.Body[0].Relation)] = p.Predicate(r.Head.Relation)
		}
	}
	term = &p.Predicates[slices.IndexFunc(p.Predicates, func(q compiler.Predicate) bool { return q.Term && q.Name == name })]
	for top = term; parents[top] != nil; {
		// Forgetting each step ends a cycle.
		next := parents[top]
		delete(parents, top)
		top = next
	}
	return term, top
}

func (r *annotationRun) run(ctx context.Context) (err error) {
	checked, note, err := r.repeat(ctx, "check", r.check)
	if err != nil {
		return err
	}
	var db kept
	defer func() { err = errors.Join(err, db.remove()) }()
	compiled, loaded, noCompile, noLoad := figures{}, figures{}, note, note
	// The check has the answers for the rest.
	if checked.ran() {
		schema := ontodb.Options{Ontologies: r.load.Ontologies, Schema: ontodb.Schema{Layout: r.load.Schema.Layout, Profile: string(compiler.Annotations)}}
		if compiled, noCompile, err = r.repeat(ctx, "compile", r.firstLoad(&db, schema, r.checkCompile)); err != nil {
			return err
		}
		load := r.firstLoad(&db, r.load, r.checkLoad)
		loaded, noLoad, err = r.repeat(ctx, "load", func(ctx context.Context, f figures) error {
			if err := load(ctx, f); err != nil {
				return err
			}
			return lookUp(ctx, db.DB, f)
		})
		if err != nil {
			return err
		}
		lines := 0
		for _, file := range r.found.Files {
			lines += file.Lines
		}
		r.note("%d terms and %d lines; conflicts: %d. Reading takes the files in, decompressed, on one core, and does nothing with them.", r.found.Terms, lines, len(r.conflicts))
	}
	work, floors := newTable("work", "work seconds facts disk_mb peak_mb note"), newTable("floors", "work"+floorColumns)
	bars := Plot{Name: "annotations", Title: "Annotations", YLabel: "seconds", Bars: true, LogY: true, Series: []Series{{Name: "ontodb"}, {Name: "write floor"}, {Name: "bare floor"}}}
	// A catalog has no facts to write bare.
	delete(compiled, "bare")
	work.add(map[string]Cell{"work": Text("reading"), "seconds": checked.measured("read")})
	for _, w := range []way{{"", "check", checked, note}, {"", "compile", compiled, noCompile}, {"", "load", loaded, noLoad}} {
		work.add(map[string]Cell{
			"work": Text(w.method), "seconds": w.measured("load"),
			"facts": w.exact("facts"), "disk_mb": w.megabytes("bytes"), "peak_mb": w.exact("memory"), "note": w.note,
		})
		bars.Categories = append(bars.Categories, w.method)
		for i, name := range []string{"load", "write", "bare"} {
			bars.Series[i].Y = append(bars.Series[i].Y, w.measured(name))
		}
	}
	work.add(map[string]Cell{"work": Text("one proof"), "seconds": loaded.measured("proof")})
	work.add(map[string]Cell{"work": Text("one term's genes"), "seconds": loaded.measured("genes")})
	row := withFloors(compiled, map[string]Cell{"work": Text("compile")})
	row["bare_floor_s"], row["x_bare_floor"], row["bytes_per_fact"] = Cell{}, Cell{}, Cell{}
	floors.add(row)
	floors.add(withFloors(loaded, map[string]Cell{"work": Text("load")}))
	r.report.Tables, r.report.Plots = []Table{work, floors}, []Plot{bars}
	r.noteMemory()
	if r.made != nil {
		r.note("The files are made up.")
		r.checked("the conflicts, and each term's genes, are as many as the generator counted", loaded)
	}
	r.checked("the load finds the same conflicts as the check", loaded)
	if len(loaded["proof"]) > 0 {
		r.checked("the fact that was looked up has a proof", loaded)
	}
	return nil
}
