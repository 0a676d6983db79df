package bench

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/outfile"
)

// The files that both generators write.
const (
	ontologyFile = "ontology.ttl"
	dataFile     = "data.nt"
)

const treeNamespace = "http://example.org/generated#"

// maxClasses keeps a mistyped size from taking all memory.
const maxClasses = 50_000_000

// Tree describes a synthetic class hierarchy with one root, and its individuals.
// It takes the parameters of OntoGenerator (LePendu and Dou 2010).
type Tree struct {
	Seed    uint64
	Classes int
	// Depth counts the classes on the longest path, the root included.
	Depth int
	// Span is the most subclasses of one class. Zero takes the least, from 4 up, that has room for twice the classes.
	Span int
	// Density is the chance that a new branch reaches the full depth, and that its last class gets a full span of siblings.
	Density float64
	// Individuals are each put in one class, drawn uniformly.
	Individuals int
}

// Write puts ontology.ttl and data.nt into a directory. The same Tree always gives the same bytes.
func (t Tree) Write(ctx context.Context, dir string) error {
	h, err := t.grow()
	if err != nil {
		return err
	}
	return h.write(ctx, dir)
}

// capacity is the size of a full tree, or limit if that is less.
func capacity(depth, span, limit int) int {
	total := 0
	for level := 1; depth > 0 && total < limit; depth-- {
		total, level = total+level, int(min(int64(level)*int64(min(span, limit)), int64(limit)))
	}
	return min(total, limit)
}

func leastSpan(depth, classes int) int {
	span := 1
	for capacity(depth, span, classes) < classes {
		span++
	}
	return span
}

func (t Tree) check() error {
	refuse := func(format string, args ...any) *diag.Diagnostic { return diag.New(diag.Usage, format, args...) }
	switch {
	case t.Classes < 1 || t.Classes > maxClasses:
		return refuse("there cannot be %d classes", t.Classes).Fix("give --classes from 1 to %d", maxClasses)
	case t.Depth < 1:
		return refuse("the depth cannot be %d", t.Depth).Fix("give --depth 1 or more")
	case t.Span < 0:
		return refuse("the span cannot be %d", t.Span).Fix("give --span 1 or more, or leave it out")
	case t.Density < 0 || t.Density > 1 || math.IsNaN(t.Density):
		return refuse("the density cannot be %v, since it is a probability", t.Density).Fix("give --density from 0 to 1")
	case t.Individuals < 0:
		return refuse("there cannot be %d individuals", t.Individuals).Fix("give --individuals 0 or more")
	case t.Classes < t.Depth:
		return refuse("%d classes cannot reach depth %d, which takes a class on each level", t.Classes, t.Depth).Fix("raise --classes or lower --depth")
	case t.Depth == 1 && t.Classes > 1:
		return refuse("a tree of depth 1 holds only its root, not %d classes", t.Classes).Fix("raise --depth")
	case t.Span > 0 && capacity(t.Depth, t.Span, t.Classes) < t.Classes:
		return refuse("a tree of depth %d and span %d holds at most %d classes, not %d", t.Depth, t.Span, capacity(t.Depth, t.Span, t.Classes), t.Classes).
			Fix("raise --span to %d, or raise --depth", leastSpan(t.Depth, t.Classes))
	}
	return nil
}

// hierarchy is a grown Tree. A parent comes before its children, and the root's is -1.
type hierarchy struct {
	Tree
	parents []int
}

func (t Tree) grow() (*hierarchy, error) {
	if err := t.check(); err != nil {
		return nil, err
	}
	if t.Span == 0 && t.Depth > 1 {
		t.Span = max(4, leastSpan(t.Depth, 2*t.Classes))
	}
	random := rand.New(rand.NewPCG(t.Seed, 1))
	h := &hierarchy{t, []int{-1}}
	// open holds the classes that may have room for a child. It is never empty while the tree has room.
	levels, children, open := []int{1}, []int{0}, []int{0}
	hasRoom := func(class int) bool { return len(levels) < t.Classes && children[class] < t.Span }
	add := func(parent int) int {
		class := len(levels)
		h.parents, levels, children = append(h.parents, parent), append(levels, levels[parent]+1), append(children, 0)
		children[parent]++
		if levels[class] < t.Depth {
			open = append(open, class)
		}
		return class
	}
	for class := 0; levels[class] < t.Depth; {
		class = add(class)
	}
	for len(levels) < t.Classes {
		i := random.IntN(len(open))
		class := open[i]
		if !hasRoom(class) {
			open[i], open = open[len(open)-1], open[:len(open)-1]
			continue
		}
		end := t.Depth
		if random.Float64() >= t.Density {
			end = levels[class] + 1 + random.IntN(t.Depth-levels[class])
		}
		for levels[class] < end && hasRoom(class) {
			class = add(class)
		}
		for parent, full := h.parents[class], random.Float64() < t.Density; full && hasRoom(parent); {
			add(parent)
		}
	}
	return h, nil
}

// members yields each individual's number and class.
func (h *hierarchy) members(yield func(int, int) bool) {
	random := rand.New(rand.NewPCG(h.Seed, 2))
	for i := 0; i < h.Individuals && yield(i, random.IntN(h.Classes)); i++ {
	}
}

// census counts the first n individuals in each class, those of its subclasses included.
func (h *hierarchy) census(n int) census {
	counts := make([]int64, h.Classes)
	for i, class := range h.members {
		if i < n {
			counts[class]++
		}
	}
	all := census{}
	for class := h.Classes - 1; class >= 0; class-- {
		all[fmt.Sprint(treeNamespace, "C", class)] = counts[class]
		if class > 0 {
			counts[h.parents[class]] += counts[class]
		}
	}
	return all
}

func (h *hierarchy) write(ctx context.Context, dir string) error {
	err := writeFileUnless(ctx, dir, ontologyFile, func(w *bufio.Writer) {
		printf(w, "# ontodb bench generate --seed %d --classes %d --depth %d --span %d --density %v\n", h.Seed, h.Classes, h.Depth, h.Span, h.Density)
		printf(w, "@prefix : <%s> .\n@prefix owl: <%s> .\n@prefix rdfs: <%s> .\n\n", treeNamespace, rdf.OWL, rdf.RDFS)
		printf(w, "<%s> a owl:Ontology .\n\n:C0 a owl:Class .\n", treeNamespace[:len(treeNamespace)-1])
		for class := 1; class < h.Classes && ctx.Err() == nil; class++ {
			printf(w, ":C%d a owl:Class ; rdfs:subClassOf :C%d .\n", class, h.parents[class])
		}
	})
	if err != nil {
		return err
	}
	return writeFileUnless(ctx, dir, dataFile, func(w *bufio.Writer) {
		for i, class := range h.members {
			if ctx.Err() != nil {
				return
			}
			printf(w, "<%[1]si%[2]d> <%[3]s> <%[1]sC%[4]d> .\n", treeNamespace, i, rdfType, class)
		}
	})
}

const rdfType = rdf.RDF + "type"

// printf leaves its error to Flush.
func printf(w *bufio.Writer, format string, args ...any) { _, _ = fmt.Fprintf(w, format, args...) }

func writeFile(dir, name string, write func(*bufio.Writer)) error {
	return writeFileUnless(context.Background(), dir, name, write)
}

// writeFileUnless leaves no file if the context ends first.
func writeFileUnless(ctx context.Context, dir, name string, write func(*bufio.Writer)) error {
	if err := makeDir(dir); err != nil {
		return err
	}
	return outfile.Write(filepath.Join(dir, name), func(file io.Writer) error {
		w := bufio.NewWriter(file)
		write(w)
		return cmp.Or(w.Flush(), ctx.Err())
	})
}

func makeDir(dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return diag.New(diag.Usage, "cannot make the directory: %v", err).Fix("give -o a directory that you may write").Wrap(err)
	}
	return nil
}
