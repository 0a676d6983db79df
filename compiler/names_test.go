package compiler_test

import (
	"testing"

	"github.com/ontodb/ontodb/internal/casetest"
)

func TestNames(t *testing.T) {
	t.Parallel()
	p, _ := compile(t, "Declaration(Class(:A))")
	casetest.Run(t, "testdata/names.txtar", func(c *casetest.Case) {
		var got []string
		for _, iri := range c.All("iri") {
			name := p.Names.Shorten(iri)
			if back := p.Names.Expand(name); back != iri {
				c.Errorf("%s is stored as %s, which expands to %s", iri, name, back)
			}
			got = append(got, name)
		}
		c.Check(got)
	})
}
