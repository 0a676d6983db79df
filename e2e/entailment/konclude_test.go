package entailment

import (
	"context"
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/casetest/chase"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/owl"
)

type entity struct {
	IRI string `xml:"IRI,attr"`
}

type answerAxiom struct {
	Classes    []entity `xml:"Class"`
	Individual entity   `xml:"NamedIndividual"`
}

// answer is what Konclude writes, in OWL/XML.
type answer struct {
	SubClassOf, EquivalentClasses, ClassAssertion []answerAxiom
	inconsistent                                  bool
}

func requireKonclude(t *testing.T) {
	_, err := exec.LookPath("Konclude")
	if err != nil && os.Getenv("ONTODB_TEST_REQUIRE") != "" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip("Konclude is missing; install Debian's package konclude")
	}
}

// askKonclude runs a task, which is classification or realization. Konclude's threads
// sometimes race, so it gets a few tries. The answer is nil if it fails in all of them, or hangs.
func askKonclude(t *testing.T, task, path string, patience time.Duration) *answer {
	const tries = 3
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	for range tries {
		if a := runKonclude(ctx, t, task, path); a != nil || ctx.Err() != nil {
			return a
		}
	}
	return nil
}

// runKonclude returns nil if Konclude crashes, hangs, or takes its own commands out of order.
func runKonclude(ctx context.Context, t *testing.T, task, path string) *answer {
	output := filepath.Join(t.TempDir(), "answer.xml")
	// With one worker it never ends.
	log, err := exec.CommandContext(ctx, "Konclude", task, "-w", "2", "-i", path, "-o", output).CombinedOutput()
	if err != nil {
		t.Logf("Konclude gives no answer: %v", err)
		return nil
	}
	if strings.Contains(string(log), "Unprocessable commands") {
		t.Log("Konclude has taken its commands out of order")
		return nil
	}
	a := &answer{inconsistent: strings.Contains(string(log), "is inconsistent")}
	if !a.inconsistent && strings.Contains(string(log), "{error}") {
		t.Fatalf("Konclude says:\n%s", log)
	}
	text, err := os.ReadFile(output)
	if err == nil {
		err = xml.Unmarshal(text, a)
	}
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func (a *answer) taxonomy() corpus.Taxonomy {
	taxonomy := corpus.Taxonomy{}
	if a.inconsistent {
		taxonomy.Equate(owl.Thing, owl.Nothing)
	}
	for _, axiom := range a.SubClassOf {
		taxonomy.Subsume(axiom.Classes[0].IRI, axiom.Classes[1].IRI)
	}
	for _, axiom := range a.EquivalentClasses {
		for _, class := range axiom.Classes[1:] {
			taxonomy.Equate(axiom.Classes[0].IRI, class.IRI)
		}
	}
	return taxonomy
}

// outcome reads the classes of the individuals. A class such as p_a stands for the link p to a.
func (a *answer) outcome() chase.Outcome {
	outcome := chase.Outcome{Inconsistent: a.inconsistent}
	for _, axiom := range a.ClassAssertion {
		predicate, object, _ := strings.Cut(chase.LocalName(axiom.Classes[0].IRI), "_")
		if predicate != "Thing" {
			outcome.Facts = append(outcome.Facts, chase.Fact{Predicate: predicate, Subject: chase.LocalName(axiom.Individual.IRI), Object: object})
		}
	}
	return outcome
}

// koncludeFile writes a case for Konclude, to which different names may be the same thing unless it is told otherwise.
func koncludeFile(t *testing.T, c chase.Case, more ...string) string {
	axioms := append(c.Whole(), "DifferentIndividuals(:"+strings.Join(chase.Individuals, " :")+")")
	// Konclude 0.7 ignores this axiom on an inverse, where it means the same.
	for i, axiom := range axioms {
		if name, found := strings.CutPrefix(axiom, "IrreflexiveObjectProperty(ObjectInverseOf("); found {
			axioms[i] = "IrreflexiveObjectProperty(" + strings.TrimSuffix(name, ")")
		}
	}
	// It can also overlook that a stated link is a loop.
	for _, f := range c.Data {
		if f.Subject == f.Object {
			axioms = append(axioms, fmt.Sprintf("ClassAssertion(ObjectHasValue(:%s :%s) :%[2]s)", f.Predicate, f.Subject))
		}
	}
	path := filepath.Join(t.TempDir(), "case.ofn")
	if err := os.WriteFile(path, []byte(chase.Document(append(axioms, more...))), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// linkClasses defines a class for each link, since Konclude writes only classes.
func linkClasses() []string {
	var axioms []string
	for _, p := range chase.Properties {
		for _, object := range chase.Individuals {
			axioms = append(axioms, fmt.Sprintf("SubClassOf(ObjectHasValue(:%s :%s) :%[1]s_%[2]s)", p, object))
		}
	}
	return axioms
}

// withoutValues leaves out what is said of data properties, which the chase covers.
func withoutValues(c chase.Case) chase.Case {
	return chase.Case{
		Axioms: slices.DeleteFunc(slices.Clone(c.Axioms), func(axiom string) bool { return strings.Contains(axiom, "Data") }),
		Data:   slices.DeleteFunc(slices.Clone(c.Data), chase.Fact.IsValue),
	}
}

// againstKonclude compares random cases beyond EL and QL with Konclude's answers, of which few may be missing.
func againstKonclude(t *testing.T, task string, more []string, fault func(chase.Case, *answer) string) {
	requireKonclude(t)
	t.Parallel()
	asked, unanswered := 0, 0
	forSeeds(t, chase.DL, *seeds/20, func(c chase.Case) string {
		c = withoutValues(c)
		a := askKonclude(t, task, koncludeFile(t, c, more...), 3*time.Second)
		asked++
		if a == nil {
			unanswered++
			return ""
		}
		return fault(c, a)
	})
	if unanswered > asked/10 {
		t.Errorf("Konclude left %d of %d cases unanswered", unanswered, asked)
	}
}

// The facts are never beyond Konclude's, and are all of them if the program is said to be complete.
func TestRulesAgainstKonclude(t *testing.T) {
	againstKonclude(t, "realization", linkClasses(), func(c chase.Case, a *answer) string {
		got := infer(t, c, compiler.Options{InferTypes: true})
		// Two names for the value of a functional property are an inconsistency to Konclude.
		got.Inconsistent = got.Inconsistent || got.violation != ""
		return chase.Fault(got.Outcome, a.outcome().About(got.Facts), len(got.gaps) == 0)
	})
}

func TestHierarchyAgainstKonclude(t *testing.T) {
	againstKonclude(t, "classification", nil, func(c chase.Case, a *answer) string {
		h := classifyCase(t, c)
		for _, class := range chase.Classes {
			fault := chase.Fault(memberOutcome(taxonomyOf(h), class), memberOutcome(a.taxonomy(), class), len(h.Gaps) == 0)
			if fault != "" {
				return fmt.Sprintf("%s, given %s(x)", fault, class)
			}
		}
		return ""
	})
}

// unreadByKonclude matches an import, which Konclude would download, and the declaration of an annotation property, which it takes for an error.
var unreadByKonclude = regexp.MustCompile(`(?m)^\s*(<Import>.*</Import>|Import\(.*\)|Declaration\(AnnotationProperty\(.*\)\))\s*$`)

// copyForKonclude copies a published ontology without those lines.
func copyForKonclude(t *testing.T, file string) string {
	text, err := os.ReadFile(corpus.Path(t, "ontologies/"+file))
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), file)
	if err := os.WriteFile(path, unreadByKonclude.ReplaceAll(text, nil), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// Konclude reads only functional syntax and OWL/XML.
func TestPublishedOntologiesAgainstKonclude(t *testing.T) {
	requireKonclude(t)
	t.Parallel()
	for _, file := range []string{"bfo-core.ofn", "pizza.ofn", "pizza.owx", "uvula.ofn", "uvula_unsat.ofn", "uvula_inconsistent.ofn"} {
		t.Run(file, func(t *testing.T) {
			path := copyForKonclude(t, file)
			a := askKonclude(t, "classification", path, time.Minute)
			if a == nil {
				t.FailNow()
			}
			classes, h := classifyFile(t, path)
			compareHierarchy(t, classes, h, a.taxonomy())
		})
	}
}
