package ontodb_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/sqlgen"
)

func functional(t *testing.T, axioms string) ontodb.Options {
	t.Helper()
	text := "Prefix(:=<http://example.org/>) Prefix(swrlb:=<http://www.w3.org/2003/11/swrlb#>) Ontology(<http://example.org/o> " + axioms + ")"
	return ontodb.Options{Ontologies: []string{writeFile(t, "long.ofn", text)}}
}

func unions(n int) string {
	return "ObjectIntersectionOf(" + numbered(n, "ObjectUnionOf(:A# :B#) ") + ")"
}

func ruleOfUnions(n int) string {
	return "DLSafeRule(Body(" + numbered(n, "ClassAtom(ObjectUnionOf(:A# :B#) Variable(:x)) ") + ") Head(ClassAtom(:C Variable(:x))))"
}

func TestIntersectionsOfUnionsCompileInLinearSize(t *testing.T) {
	t.Parallel()
	for _, form := range []string{
		"SubClassOf(%s :C)", "SubClassOf(:C %s)", "EquivalentClasses(:C %s)", "DisjointClasses(:C %s)", "SubClassOf(:C ObjectComplementOf(%s))",
		"SubClassOf(ObjectSomeValuesFrom(:p %s) :C)", "SubClassOf(:C ObjectMaxCardinality(1 :p %s))", "HasKey(%s (:p) ())", "ObjectPropertyDomain(:p %s)", "",
	} {
		t.Run(form, func(t *testing.T) {
			size := func(n int) int {
				axiom := ruleOfUnions(n)
				if form != "" {
					axiom = fmt.Sprintf(form, unions(n))
				}
				var script bytes.Buffer
				p := must(ontodb.Script(t.Context(), &script, sqlgen.SQLite, functional(t, axiom)))(t).Program
				if len(p.Omissions) > 0 || len(p.Rules) > 30*n {
					t.Errorf("%d unions give %d rules, and the omissions %v", n, len(p.Rules), p.Omissions)
				}
				return script.Len()
			}
			if half, whole := size(35), size(70); whole > 4*half {
				t.Errorf("the script grows from %d to %d bytes", half, whole)
			}
		})
	}
}

func TestSeventyUnionsClassify(t *testing.T) {
	t.Parallel()
	for name, axiom := range map[string]string{"axiom": "SubClassOf(" + unions(70) + " :C)", "rule": ruleOfUnions(70)} {
		t.Run(name, func(t *testing.T) {
			db := dbtest.New(t, dbtest.SQLite)
			options := functional(t, axiom+numbered(69, " ClassAssertion(:A# :all) ClassAssertion(:B# :most)")+" ClassAssertion(:B70 :all)")
			options.Schema.Layout = "packed"
			must(ontodb.Load(t.Context(), db.Target, options))(t)
			got, _, err := solutionsOf(t, open(t, db.Target), ontodb.Question{Text: "SELECT ?x { ?x a <http://example.org/C> }"})
			if err != nil || len(got) != 1 || !strings.HasSuffix(got[0]["x"].Value, "all") {
				t.Errorf("got %v, %v", got, err)
			}
		})
	}
}

func TestAxiomsThatWouldExplodeAreOmittedByName(t *testing.T) {
	t.Parallel()
	for want, axiom := range map[string]string{
		"its unions combine": "SubClassOf(ObjectIntersectionOf(" + numbered(70, "ObjectUnionOf(:A# ObjectMinCardinality(0 :p)) ") + ") :C)",
		"its built-ins build": "DLSafeRule(Body(DataPropertyAtom(:n Variable(:x) Variable(:v0)) " +
			numbered(40, "BuiltInAtom(swrlb:add Variable(:v#) Variable(:v@) Variable(:v@)) ") + ") Head(DataPropertyAtom(:m Variable(:x) Variable(:v40))))",
	} {
		var script bytes.Buffer
		p := must(ontodb.Script(t.Context(), &script, sqlgen.SQLite, functional(t, axiom)))(t).Program
		if len(p.Omissions) != 1 || !strings.Contains(p.Omissions[0].Reason, want) {
			t.Errorf("got the omissions %.300v, want one with %q", p.Omissions, want)
		}
	}
}
