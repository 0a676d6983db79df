package cli

import (
	"bufio"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
)

// maxIndent is the depth past which a line gives its depth as a number. A long chain would otherwise be mostly spaces.
const maxIndent = 40

// classTree prints groups of classes, each under every one of its parents.
type classTree struct {
	*app.Classification
	// out keeps its first error for Flush.
	out      *bufio.Writer
	captions []string
	children [][]int
	// opened marks the groups whose children have been printed. To print them again could take exponential space.
	opened []bool
}

// writeClassTree starts from owl:Thing. With onlyNew it starts from each class that gains a child or an equivalent, and no parent.
func writeClassTree(w io.Writer, c *app.Classification, onlyNew bool) error {
	n := len(c.Groups)
	t := classTree{Classification: c, out: bufio.NewWriter(w), captions: make([]string, n), children: make([][]int, n), opened: make([]bool, n)}
	order := make([]int, n)
	for i, g := range c.Groups {
		order[i] = i
		captions := make([]string, len(g.Classes))
		for j, class := range g.Classes {
			captions[j] = t.caption(class)
		}
		t.captions[i] = strings.Join(captions, " = ")
	}
	slices.SortFunc(order, func(a, b int) int { return strings.Compare(t.captions[a], t.captions[b]) })
	for _, i := range order {
		for _, parent := range c.Groups[i].Parents {
			t.children[parent] = append(t.children[parent], i)
		}
	}
	for _, i := range order {
		g := c.Groups[i]
		if len(g.Parents) == 0 && (!onlyNew || len(t.children[i]) > 0 || len(c.Equivalences(g.Classes)) > 0) {
			t.branch(i, 0)
		}
	}
	t.emptyClasses()
	return t.out.Flush()
}

func (t classTree) caption(class string) string {
	name, label := t.Name(class), strings.Join(strings.Fields(t.Label(class)), " ")
	if report.Informative(name, label) {
		name += " (" + label + ")"
	}
	return report.Visible(name)
}

func (t classTree) line(depth int, text string) {
	if depth > maxIndent {
		text = "[" + strconv.Itoa(depth) + "] " + text
	}
	_, _ = t.out.WriteString(strings.Repeat("  ", min(depth, maxIndent)) + text + "\n")
}

func (t classTree) branch(group, depth int) {
	if t.opened[group] && len(t.children[group]) > 0 {
		t.line(depth, t.captions[group]+" …")
		return
	}
	t.opened[group] = true
	t.line(depth, t.captions[group])
	for _, child := range t.children[group] {
		t.branch(child, depth+1)
	}
}

// emptyClasses gives each a line, since they can be many.
func (t classTree) emptyClasses() {
	bottom := t.Bottom()
	var shown []string
	for _, class := range bottom[1:] {
		if len(t.Equivalences([]string{bottom[0], class})) > 0 {
			shown = append(shown, class)
		}
	}
	if len(shown) > 0 {
		t.line(0, t.caption(bottom[0]))
	}
	for _, class := range shown {
		t.line(1, "= "+t.caption(class))
	}
}
