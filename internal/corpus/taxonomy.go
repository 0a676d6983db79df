package corpus

import (
	"compress/gzip"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
)

const (
	thing   = "http://www.w3.org/2002/07/owl#Thing"
	nothing = "http://www.w3.org/2002/07/owl#Nothing"
)

// Taxonomy maps the IRI of a class to its direct parents and its equivalents.
type Taxonomy map[string][]string

// Subsume puts a class within another.
func (t Taxonomy) Subsume(class, parent string) { t[class] = append(t[class], parent) }

// Equate puts each of two classes within the other.
func (t Taxonomy) Equate(a, b string) {
	t.Subsume(a, b)
	t.Subsume(b, a)
}

// Above lists a class and all that it is within, in order. For an empty class that is owl:Nothing alone.
func (t Taxonomy) Above(class string) []string {
	above := []string{class, thing}
	for i := 0; i < len(above); i++ {
		for _, parent := range t[above[i]] {
			if !slices.Contains(above, parent) {
				above = append(above, parent)
			}
		}
	}
	if slices.Contains(above, nothing) {
		return []string{nothing}
	}
	slices.Sort(above)
	return slices.Compact(above)
}

// ReadTaxonomy reads a hierarchy that a reasoner has published: a table of kind, class and other, which may be compressed.
func ReadTaxonomy(tb testing.TB, rel string) Taxonomy {
	tb.Helper()
	file, err := os.Open(Path(tb, rel))
	if err != nil {
		tb.Fatal(err)
	}
	defer file.Close()
	var reader io.Reader = file
	if strings.HasSuffix(rel, ".gz") {
		reader, err = gzip.NewReader(file)
		if err != nil {
			tb.Fatal(err)
		}
	}
	text, err := io.ReadAll(reader)
	if err != nil {
		tb.Fatal(err)
	}
	t := Taxonomy{}
	for line := range strings.Lines(string(text)) {
		switch cells := strings.Fields(line); cells[0] {
		case "direct_subclass":
			t.Subsume(cells[1], cells[2])
		case "equivalent":
			t.Equate(cells[1], cells[2])
		}
	}
	return t
}

// BeyondEL reports whether a case of el/index.tsv has a union, a complement, an inverse or an enumeration of several individuals.
func BeyondEL(name string) bool {
	signs := []string{"Union", "Disjunct", "Negation", "Inverses", "OneOf"}
	return slices.ContainsFunc(signs, func(sign string) bool { return strings.Contains(name, sign) })
}
