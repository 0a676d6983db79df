package report

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

func sampleProof() *proof.Proof {
	shared := derived("B", told("A", 1))
	root := derived("E", derived("C", shared), shared, &proof.Proof{Fact: proof.Fact{Predicate: "D", Subject: "x"}})
	root.Fact.PredicateLabel, root.Axioms = "elder", append(root.Axioms, compiler.Origin{Text: "a law"})
	return root
}

func TestProofAsTree(t *testing.T) {
	same(t, proofIn(t, Table, sampleProof()), `
E(x)  {E = elder}
│  by C and B and D SubClassOf E (o.ttl:7)
│  and a law
├─ C(x)
│  │  by B SubClassOf C (o.ttl:7)
│  [1] B(x)
│  │  by A SubClassOf B (o.ttl:7)
│  A(x)  asserted at d.ttl:1
├─ B(x)  see [1] above
└─ D(x)  unsupported: what it followed from was deleted
`)
}

func TestProofAsSteps(t *testing.T) {
	same(t, proofIn(t, Markdown, sampleProof()), `
# Proof of E(x)

1. **A(x)** — asserted at d.ttl:1
2. **B(x)** — from 1 by A SubClassOf B (o.ttl:7)
3. **C(x)** — from 2 by B SubClassOf C (o.ttl:7)
4. **D(x)** — unsupported: what it followed from was deleted
5. **E(x)** {E = elder} — from 3, 2, 4 by C and B and D SubClassOf E (o.ttl:7) and a law
`)
	same(t, proofIn(t, CSV, derived("B", told("A", 1))), `
step,fact,labels,kind,premises,axioms,asserted_at
1,A(x),,asserted,,,d.ttl:1
2,B(x),,inferred,1,A SubClassOf B (o.ttl:7),
`)
	var got proofJSON
	if err := json.Unmarshal([]byte(proofIn(t, JSON, sampleProof())), &got); err != nil {
		t.Fatal(err)
	}
	steps := join(got.Steps, " ", func(s step) string { return fmt.Sprint(s.Fact.Predicate, ":", s.Kind, s.Premises) })
	same(t, fmt.Sprint(got.Fact.Text, got.Conclusion, " ", steps), "E(x)5 A:asserted[] B:inferred[1] C:inferred[2] D:unsupported[] E:inferred[3 2 4]")
}

func TestChainDoesNotIndent(t *testing.T) {
	p := told("C0", 1)
	for i := 1; i <= 200; i++ {
		p = derived(fmt.Sprint("C", i), p)
	}
	if n := len(regexp.MustCompile(`(?m)^C\d+\(x\)`).FindAllString(proofIn(t, Table, p), -1)); n != 201 {
		t.Errorf("%d of 201 facts are at the margin", n)
	}
}

func TestSharedStepsComeOnce(t *testing.T) {
	const n = 200
	for _, format := range formats {
		if got := strings.Count(proofIn(t, format, diamonds(n)), " SubClassOf "); got != 3*n {
			t.Errorf("%s shows %d steps, want %d", format, got, 3*n)
		}
	}
}

func TestDeepTreeStaysNarrowAndItsReferencesHold(t *testing.T) {
	out := proofIn(t, Table, diamonds(200))
	for line := range strings.Lines(out) {
		if displayWidth(line) > 80 {
			t.Fatalf("too wide: %s", line)
		}
	}
	references := regexp.MustCompile(`(\w+\(x\))  see (\[\d+\]) (above|below)`).FindAllStringSubmatchIndex(out, -1)
	if len(references) < 199 {
		t.Fatalf("only %d references", len(references))
	}
	for _, m := range references {
		target := strings.Index(out, out[m[4]:m[5]]+" "+out[m[2]:m[3]])
		if target < 0 || (target < m[0]) != (out[m[6]:m[7]] == "above") {
			t.Errorf("%s leads nowhere", out[m[0]:m[1]])
		}
	}
}

func TestLabelsOnlyWhereTheyAddSomething(t *testing.T) {
	f := proof.Fact{Predicate: "ub:worksFor", PredicateLabel: "Works for", Subject: "p1", SubjectLabel: "Ann", Object: &compiler.Value{Text: "u1"}, ObjectLabel: "大学"}
	same(t, Labels(f), "p1 = Ann; u1 = 大学")
}
