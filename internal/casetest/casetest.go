// Package casetest runs the data-driven tests of the packages that need no database.
//
// A file of cases is a txtar archive with one section for each case: its input,
// a line "=>", and the lines that are expected. A line that begins with # is a comment.
//
//	-- a member of a subclass is a member of its parent --
//	SubClassOf(:Cat :Animal)
//	fact: Cat(tom)
//	=>
//	Animal(tom)
//
// An input line is a directive if it begins with a word in lower case and a colon, and
// else an axiom. Each file says at its top which directives its test reads.
// Expected lines are written from the manual and the standards, so no flag fills them in.
package casetest

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

// Case is one section of a file of cases.
type Case struct {
	*testing.T
	axioms     []string
	directives map[string][]string
	// read holds the directives that the test has asked for. Any other is misspelled.
	read map[string]bool
	want []string
}

// Run calls test for each case in a file, as a subtest with the case's name.
func Run(t *testing.T, file string, test func(*Case)) {
	t.Helper()
	archive, err := txtar.ParseFile(file)
	if err != nil {
		t.Fatal(err)
	}
	if len(archive.Files) == 0 {
		t.Fatalf("%s has no case", file)
	}
	for _, section := range archive.Files {
		t.Run(section.Name, func(t *testing.T) {
			c := parse(t, string(section.Data))
			test(c)
			for name := range c.directives {
				if !c.read[name] {
					t.Errorf("the test of %s does not read the directive %q", file, name)
				}
			}
		})
	}
}

var directive = regexp.MustCompile(`^([a-z]+): (.*)$`)

func parse(t *testing.T, text string) *Case {
	input, want, found := strings.Cut(text, "\n=>\n")
	if !found {
		t.Fatal(`the case has no line "=>"`)
	}
	c := &Case{T: t, directives: map[string][]string{}, read: map[string]bool{}, want: linesOf(want)}
	for _, line := range linesOf(input) {
		if m := directive.FindStringSubmatch(line); m != nil {
			c.directives[m[1]] = append(c.directives[m[1]], m[2])
		} else {
			c.axioms = append(c.axioms, line)
		}
	}
	return c
}

// linesOf leaves out blank lines and comments.
func linesOf(text string) []string {
	return slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool {
		return line == "" || strings.HasPrefix(line, "#")
	})
}

// Axioms returns the input lines that are no directives.
func (c *Case) Axioms() []string { return c.axioms }

// All returns what follows the colon on each line with the given directive.
func (c *Case) All(directive string) []string {
	c.read[directive] = true
	return c.directives[directive]
}

// Check fails the case unless got holds the expected lines, in their order.
func (c *Case) Check(got []string) {
	c.Helper()
	c.compare(got, c.want)
}

// CheckUnordered fails the case unless got holds the expected lines, in any order.
func (c *Case) CheckUnordered(got []string) {
	c.Helper()
	c.compare(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(c.want)))
}

func (c *Case) compare(got, want []string) {
	c.Helper()
	if !slices.Equal(got, want) {
		c.Errorf("got:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}
