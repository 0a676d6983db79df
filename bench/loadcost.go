package bench

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/scratch"
)

// LoadCost is the study behind Table 1 of LePendu and Dou (2010): what the size
// and depth of an ontology cost, by triggers and in bulk. It measures both layouts by default.
type LoadCost struct {
	Options
	// Ontologies, if set, are the files of one ontology to measure instead of generated ones.
	Ontologies []string
	// Classes and Depths, if either is set, give a generated ontology for each pair.
	Classes, Depths []int
	// Individuals are loaded in bulk: by default 10,000, or 50,000 with Full.
	Individuals int
	// Rows is how many of them also go through the triggers: by default 1,000.
	Rows int
	// FirstLoad adds a bulk load that makes the schema too, and so writes its rows before any trigger exists.
	FirstLoad bool
}

// paperSizes are the classes of the paper's nine ontologies: small, medium and large, each at the paperDepths.
var (
	paperSizes  = [][3]int{{78, 81, 72}, {1623, 1555, 1827}, {19992, 22588, 19578}}
	paperDepths = []int{5, 10, 20}
)

// specimen is an ontology with its individuals.
type specimen struct {
	// size names the ontologies that differ only in depth.
	size           string
	classes, depth int
	ontologies     []string
	data           string
	program        *compiler.Program
	// sample is what goes through the triggers. The censuses are what must hold after that, and after all the data.
	sample                []statement
	afterSample, afterAll census
}

// costs is what was measured of a specimen in one layout.
type costs struct {
	*specimen
	layout                string
	triggers, bulk, first figures
	// The notes say why a method lacks some or all of its repeats.
	noTriggers, noBulk, noFirst Cell
}

// Run conducts the study.
func (o LoadCost) Run(ctx context.Context) (*Report, error) {
	if err := notNegative(map[string]int{"individuals": o.Individuals, "rows": o.Rows}); err != nil {
		return nil, err
	}
	o.Individuals = cmp.Or(o.Individuals, sized(o.Options, 10_000, 50_000))
	o.Rows = min(cmp.Or(o.Rows, 1000), o.Individuals)
	makers, err := o.specimens()
	if err != nil {
		return nil, err
	}
	return conduct(ctx, "load-cost", o.Options, func(s *study) error {
		var all []costs
		for i, prepare := range makers {
			specimen, err := prepare(ctx, s)
			if err != nil {
				return err
			}
			for _, layout := range layouts {
				if o.Layout != "" && o.Layout != layout {
					continue
				}
				c := costs{specimen: specimen, layout: layout}
				if err := o.measure(ctx, s, &c, fmt.Sprintf("%d/%d: %d classes, depth %d, %s", i+1, len(makers), c.classes, c.depth, layout)); err != nil {
					return err
				}
				all = append(all, c)
			}
			specimen.program, specimen.sample, specimen.afterSample, specimen.afterAll = nil, nil, nil, nil
		}
		o.tabulate(s, all)
		s.report.Plots = costPlots(all)
		return nil
	})
}

type specimenMaker func(context.Context, *study) (*specimen, error)

func (o LoadCost) specimens() (makers []specimenMaker, err error) {
	if len(o.Ontologies) > 0 {
		if len(o.Classes)+len(o.Depths) > 0 {
			return nil, diag.New(diag.Usage, "an ontology file has its own size and depth").Fix("leave out --ontology, or --classes and --depth")
		}
		return []specimenMaker{o.own}, rereadable(o.Ontologies)
	}
	add := func(size string, classes, depth int) {
		tree := Tree{Seed: o.Seed, Classes: classes, Depth: depth, Density: 0.5, Individuals: o.Individuals}
		err = cmp.Or(err, tree.check())
		makers = append(makers, func(ctx context.Context, s *study) (*specimen, error) { return o.generated(ctx, s, size, tree) })
	}
	sizes, depths := o.Classes, o.Depths
	if len(depths) == 0 {
		depths = paperDepths
	}
	if len(sizes) == 0 && o.Full && len(o.Depths) == 0 {
		for i, size := range []string{"small", "medium", "large"} {
			for j, depth := range depths {
				add(size, paperSizes[i][j], depth)
			}
		}
	} else if len(sizes) == 0 {
		sizes = sized(o.Options, []int{80, 400}, []int{80, 1600, 20_000})
	}
	for _, classes := range sizes {
		fitting := depths
		if len(o.Depths) == 0 {
			fitting = defaultDepths(classes)
		}
		for _, depth := range fitting {
			add(fmt.Sprint(classes, " classes"), classes, depth)
		}
	}
	return makers, err
}

// defaultDepths are the paper's, but no deeper than so many classes can go.
func defaultDepths(classes int) (depths []int) {
	for _, depth := range paperDepths {
		depths = append(depths, min(depth, classes))
	}
	return slices.Compact(depths)
}

func rereadable(paths []string) error {
	if slices.Contains(paths, "-") {
		return diag.New(diag.Usage, "a study reads its files several times, so it cannot read standard input").Fix("give a file")
	}
	return nil
}

func compile(ctx context.Context, o ontodb.Options) (*compiler.Program, error) {
	result, err := ontodb.Check(ctx, ontodb.Options{Ontologies: o.Ontologies, Schema: o.Schema})
	if err != nil {
		return nil, err
	}
	return result.Program, nil
}

const sampleFile = "sample.nt"

func (o LoadCost) generated(ctx context.Context, s *study, size string, tree Tree) (*specimen, error) {
	h, err := tree.grow()
	if err == nil {
		err = h.write(ctx, s.dir)
	}
	if err != nil {
		return nil, err
	}
	x := &specimen{
		size: size, classes: tree.Classes, depth: tree.Depth, ontologies: []string{filepath.Join(s.dir, ontologyFile)}, data: filepath.Join(s.dir, dataFile),
		afterSample: h.census(o.Rows), afterAll: h.census(o.Individuals),
	}
	if x.program, err = compile(ctx, ontodb.Options{Ontologies: x.ontologies}); err != nil {
		return nil, err
	}
	x.sample, err = s.firstStatements(ctx, x.program, []string{x.data}, o.Rows, sampleFile)
	return x, err
}

// own spreads individuals over the classes of a user's ontology.
func (o LoadCost) own(ctx context.Context, s *study) (*specimen, error) {
	x := &specimen{size: filepath.Base(o.Ontologies[0]), ontologies: o.Ontologies, data: filepath.Join(s.dir, dataFile)}
	var err error
	s.show("reading "+x.size, 0, 0)
	if x.program, err = compile(ctx, ontodb.Options{Ontologies: x.ontologies}); err != nil {
		return nil, err
	}
	var classes []string
	for _, p := range x.program.Predicates {
		if p.IsClass() && !p.Hidden {
			classes = append(classes, p.IRI)
		}
	}
	x.classes, x.depth = len(classes), depthOf(x.program)
	classes, err = s.habitable(ctx, x, classes)
	if err != nil {
		return nil, err
	}
	if len(classes) < x.classes {
		s.note("%d of the %d classes got no individuals, since the ontology refuses a bare one in them.", x.classes-len(classes), x.classes)
	}
	if len(classes) == 0 {
		return nil, errNoClass(o.Ontologies[0])
	}
	random := rand.New(rand.NewPCG(o.Seed, 2))
	if err := writeMembers(s.dir, o.Individuals, func(int) string { return classes[random.IntN(len(classes))] }); err != nil {
		return nil, err
	}
	if x.sample, err = s.firstStatements(ctx, x.program, []string{x.data}, o.Rows, sampleFile); err != nil {
		return nil, err
	}
	if x.afterSample, err = s.reference(ctx, ontodb.Options{Ontologies: x.ontologies, Data: []string{filepath.Join(s.dir, sampleFile)}}); err != nil {
		return nil, err
	}
	x.afterAll, err = s.reference(ctx, ontodb.Options{Ontologies: x.ontologies, Data: []string{x.data}})
	return x, err
}

func errNoClass(ontology string) error {
	return diag.At(diag.Pos{File: ontology}, diag.Input, "no class of this ontology can have individuals").Fix("give an ontology with classes; ontodb check says what is wrong with one")
}

func memberIRI(i int) string { return fmt.Sprint(treeNamespace, "i", i) }

func writeMembers(dir string, n int, class func(int) string) error {
	return writeTypes(dir, n, memberIRI, class)
}

// writeTypes writes a data file that puts each of n individuals in a class, both given by their IRIs.
func writeTypes(dir string, n int, individual, class func(int) string) error {
	return writeFile(dir, dataFile, func(w *bufio.Writer) {
		out := rdf.NewWriter(w)
		// The file's own Flush has any error.
		for i := range n {
			_ = out.Write(rdf.Triple{Subject: rdf.Term{Value: individual(i)}, Predicate: rdfType, Object: rdf.Term{Value: class(i)}})
		}
		_ = out.Flush()
	})
}

// habitable leaves out the classes in which two new individuals give a conflict or a violation.
func (s *study) habitable(ctx context.Context, x *specimen, classes []string) ([]string, error) {
	if err := writeMembers(s.dir, 2*len(classes), func(i int) string { return classes[i/2] }); err != nil {
		return nil, err
	}
	result, err := ontodb.Check(ctx, ontodb.Options{Ontologies: x.ontologies, Data: []string{x.data}, SkipInvalid: true})
	if err != nil {
		return nil, err
	}
	refused := map[string]bool{}
	for _, c := range result.Conflicts {
		for _, statement := range c.Statements {
			refused[statement.Fact.Subject] = true
		}
	}
	for _, v := range result.Violations {
		for _, statement := range v.Statements {
			refused[statement.Fact.Subject] = true
		}
	}
	var kept []string
	for i, class := range classes {
		if !refused[x.program.Names.Shorten(memberIRI(2*i))] && !refused[x.program.Names.Shorten(memberIRI(2*i+1))] {
			kept = append(kept, class)
		}
	}
	return kept, nil
}

// depthOf counts the classes on the longest chain of subsumptions.
func depthOf(p *compiler.Program) (deepest int) {
	for _, depth := range depthsOf(p) {
		deepest = max(deepest, depth)
	}
	return deepest
}

// depthsOf counts the classes on the longest chain of subsumptions from each class. It does not go round a cycle.
func depthsOf(p *compiler.Program) map[compiler.Relation]int {
	parents, depths := map[compiler.Relation][]compiler.Relation{}, map[compiler.Relation]int{}
	for i := range p.Rules {
		if r := &p.Rules[i]; r.Kind == compiler.Infer && r.Renames() && len(r.Body[0].Args) == 1 && !r.Head.Relation.Negated() {
			parents[r.Body[0].Relation] = append(parents[r.Body[0].Relation], r.Head.Relation)
		}
	}
	var depth func(compiler.Relation) int
	depth = func(class compiler.Relation) int {
		if _, seen := depths[class]; !seen && !p.Predicate(class).Hidden {
			depths[class] = 0
			above := 0
			for _, parent := range parents[class] {
				above = max(above, depth(parent))
			}
			depths[class] = above + 1
		}
		return depths[class]
	}
	for i := range p.Predicates {
		if p.Predicates[i].IsClass() {
			depth(compiler.Positive(i))
		}
	}
	return depths
}

// tooManyTables reports whether a layout's schema would clearly take too long, and returns the note that says so.
func (s *study) tooManyTables(p *compiler.Program, layout string) (Cell, bool) {
	note := Text("not run: too many tables for --limit " + s.Limit.String())
	return note, layout == string(compiler.Tables) && s.driver.TablesTime(len(p.Predicates)) > s.Limit/2
}

func (o LoadCost) measure(ctx context.Context, s *study, c *costs, stage string) (err error) {
	if note, tooMany := s.tooManyTables(c.program, c.layout); tooMany {
		c.noTriggers, c.noBulk, c.noFirst = note, note, note
		return nil
	}
	// into times the schema, and then a way to fill it.
	into := func(ctx context.Context, f figures, assertions int, want census, fill func(*scratch.DB) (float64, error)) error {
		return s.scratch(ctx, func(db *scratch.DB) error {
			result, schema, err := timedLoad(ctx, db, ontodb.Options{Ontologies: c.ontologies, Schema: ontodb.Schema{Layout: c.layout}})
			if err != nil {
				return err
			}
			seconds, err := fill(db)
			if err != nil {
				return err
			}
			counts, err := weigh(ctx, db, f)
			if err != nil {
				return err
			}
			f.add("schema", schema)
			f.add("load", seconds)
			f.add("each", 1e3*seconds/float64(assertions))
			f.add("derived", float64(counts.total())-float64(result.Statements+result.Inferred+assertions))
			return counts.equals(want)
		})
	}
	c.triggers, c.noTriggers, err = s.repeat(ctx, stage+", triggers", func(ctx context.Context, f figures) error {
		return into(ctx, f, len(c.sample), c.afterSample, func(db *scratch.DB) (float64, error) {
			passes, err := throughTriggers(ctx, db, c.sample, rehearse, commit)
			if err != nil {
				return 0, err
			}
			cold, warm := passes[0][len(c.sample)-1], passes[1][len(c.sample)-1]
			f.add("cold", 1e3*cold/float64(len(c.sample)))
			return warm, nil
		})
	})
	if err != nil {
		return err
	}
	var content *scratch.Content
	c.bulk, c.noBulk, err = s.repeat(ctx, stage+", bulk", func(ctx context.Context, f figures) error {
		err := into(ctx, f, o.Individuals, c.afterAll, func(db *scratch.DB) (seconds float64, err error) {
			var before *scratch.Content
			if content == nil {
				if before, err = db.Content(ctx); err != nil {
					return 0, err
				}
			}
			if _, seconds, err = timedLoad(ctx, db, ontodb.Options{Data: []string{c.data}}); err != nil || content != nil {
				return seconds, err
			}
			after, err := db.Content(ctx)
			if err == nil {
				content = after.Since(before)
			}
			return seconds, err
		})
		if err != nil {
			return err
		}
		return s.floors(ctx, content, f)
	})
	if err != nil || !o.FirstLoad {
		return err
	}
	var db kept
	whole := ontodb.Options{Ontologies: c.ontologies, Data: []string{c.data}, Schema: ontodb.Schema{Layout: c.layout}}
	c.first, c.noFirst, err = s.repeat(ctx, stage+", first load", s.firstLoad(&db, whole, func(_ *ontodb.Result, counts census) error { return counts.equals(c.afterAll) }))
	return errors.Join(err, db.remove())
}
