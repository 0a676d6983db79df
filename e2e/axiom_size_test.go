package e2e

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/owl"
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
			t.Parallel()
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

func TestCompilingAndTranslatingCanBeInterrupted(t *testing.T) {
	t.Parallel()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	db := dbtest.New(t, dbtest.SQLite)
	must(ontodb.Load(ctx, db.Target, functional(t, "SubClassOf(:A :B)")))(t)
	pool := db.Open(t)
	// The context ends at the translator's first question, which is still answered.
	_, err := sqlgen.SQLite.TranslateContext(ctx, "ASK { FILTER(1 + 1) }", "query", false, func(query string) ([][]string, error) {
		cancel()
		return textsOf(t, pool, query), nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("translating gave %v", err)
	}
	ontology := &owl.Ontology{Axioms: []owl.Axiom{{Kind: owl.DifferentIndividuals}}}
	if _, _, err := compiler.CompileContext(ctx, ontology, compiler.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("compiling gave %v", err)
	}
}

func textsOf(t *testing.T, pool *sql.DB, query string) (all [][]string) {
	t.Helper()
	rows := must(pool.QueryContext(t.Context(), query))(t)
	defer rows.Close()
	for rows.Next() {
		row := make([]string, len(must(rows.Columns())(t)))
		destinations := make([]any, len(row))
		for i := range row {
			destinations[i] = &row[i]
		}
		if err := rows.Scan(destinations...); err != nil {
			t.Fatal(err)
		}
		all = append(all, row)
	}
	if err := rows.Err(); err != nil {
		t.Fatal(err)
	}
	return all
}
