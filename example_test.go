package ontodb_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/ontodb/ontodb"
)

// A program compiles an ontology into a database, loads data, asks a question and proves an answer.
func Example() {
	ctx := context.Background()
	dir, _ := os.MkdirTemp("", "ontodb")
	defer os.RemoveAll(dir)
	target := filepath.Join(dir, "family.db")

	result, err := ontodb.Load(ctx, target, ontodb.Options{
		Ontologies: []string{"ontologies/sisters.ttl"},
		Data:       []string{"ontologies/sisters-data.ttl"},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Statements, "statements,", result.Inferred, "inferred")

	db, err := ontodb.Open(ctx, target)
	if err != nil {
		log.Fatal(err)
	}
	defer db.Close()
	err = db.SPARQL(ctx, ontodb.Question{Text: "SELECT ?x { ?x a :Male }"}, func(answer *ontodb.Answer) error {
		return answer.Rows(func(row []ontodb.Term) error {
			fmt.Println("male:", row[0].Name)
			return nil
		})
	})
	if err != nil {
		log.Fatal(err)
	}

	p, err := db.Explain(ctx, "Male(paul)")
	if err != nil {
		log.Fatal(err)
	}
	for _, premise := range p.Premises {
		fmt.Println("because", premise.Fact)
	}
	// Output:
	// 7 statements, 4 inferred
	// male: paul
	// because Person(paul)
	// because not Female(paul)
}

// A refused load changes nothing, and its result says why.
func ExampleLoad_refused() {
	dir, _ := os.MkdirTemp("", "ontodb")
	defer os.RemoveAll(dir)
	result, err := ontodb.Load(context.Background(), filepath.Join(dir, "family.db"), ontodb.Options{
		Ontologies: []string{"ontologies/sisters.ttl"},
		Data:       []string{"-"},
		Stdin:      strings.NewReader("id,type\nbob,Female\nbob,Male\n"),
		Strict:     true,
	})
	if !errors.Is(err, ontodb.ErrRefused) {
		log.Fatal(err)
	}
	fmt.Println(len(result.Conflicts), "conflict")
	// Output: 1 conflict
}

// Check needs no database.
func ExampleCheck() {
	result, err := ontodb.Check(context.Background(), ontodb.Options{
		Ontologies: []string{"ontologies/serotonin.obo"},
		Data:       []string{"ontologies/serotonin.gaf"},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range result.Annotations.Conflicts {
		fmt.Println(c.Verdict, c.Positive.At(), c.Negative.At())
	}
	// Output: contradiction serotonin.gaf:3 serotonin.gaf:4
}

func ExampleQC() {
	report, err := ontodb.QC(context.Background(), ontodb.QCOptions{
		Files:      []string{"ontologies/serotonin.gaf"},
		Ontologies: []string{"ontologies/serotonin.obo"},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range report.Findings {
		fmt.Println(f.Rule, f.Severity, f.Line, f.Term)
	}
	fmt.Println(report.Fails())
	// Output:
	// not-conflict error 3 GO:0001820
	// true
}
