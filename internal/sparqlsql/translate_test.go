package sparqlsql_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/sparqlsql"
)

// catalog answers for a database in some layout, whose one class is Person.
func catalog(layout string) func(string) ([][]string, error) {
	return func(query string) ([][]string, error) {
		switch {
		case strings.Contains(query, "'layout'"):
			return [][]string{{"-1", "layout", layout}, {"0", "", "http://example.org/"}}, nil
		case strings.Contains(query, "term = 'Person'"):
			return [][]string{{"4", "Person", "person", "", "", "1", "0"}}, nil
		}
		return nil, nil
	}
}

func translate(t *testing.T, r sparqlsql.Request) (*sparqlsql.Translation, error) {
	t.Helper()
	d, err := dialect.ByName("sqlite")
	if err != nil {
		t.Fatal(err)
	}
	r.Dialect = d
	return sparqlsql.Translate(t.Context(), r)
}

func TestAClassIsReadFromItsTable(t *testing.T) {
	for layout, want := range map[string]string{
		"tables": `SELECT t1.id AS "x" FROM "person" AS t1 WHERE t1.asserted = 1`,
		"packed": `SELECT n2.text AS "x" FROM ontodb_member AS t1 LEFT JOIN ontodb_node AS n2 ON n2.id = t1.subject WHERE t1.relation = 4 AND t1.asserted = 1`,
	} {
		translation, err := translate(t, sparqlsql.Request{Text: "SELECT ?x { ?x a :Person }", AssertedOnly: true, Ask: catalog(layout)})
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(strings.Fields(translation.SQL), " "); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestAnUnknownClassIsAWarning(t *testing.T) {
	translation, err := translate(t, sparqlsql.Request{Text: "ASK { ?x a :Robot }", Ask: catalog("tables")})
	if err != nil {
		t.Fatal(err)
	}
	if w := translation.Warnings; len(w) != 1 || !strings.Contains(w[0].Error(), "there is no class Robot") {
		t.Errorf("got the warnings %v", w)
	}
}

func TestAFailedQuestionFailsTheTranslation(t *testing.T) {
	lost := errors.New("the connection was lost")
	_, err := translate(t, sparqlsql.Request{Text: "ASK {}", Ask: func(string) ([][]string, error) { return nil, lost }})
	if !errors.Is(err, lost) {
		t.Errorf("got %v", err)
	}
}
