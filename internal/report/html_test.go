package report

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/performance"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/ontodb/ontodb/proof"
)

var (
	shownGenes = all(".group .gene", "textContent")
	shownIDs   = all("article header code", "textContent")
	status     = all(".status", "textContent")
	openAll    = all("[aria-expanded=false]", "click()")
)

func qcPageOf(t *testing.T, r *proof.QCReport) string {
	t.Helper()
	return written(t, func(w io.Writer) error { return QC(w, HTML, r) })
}

func TestPagesNameNoFolder(t *testing.T) {
	f := allKinds()
	f.Annotations.Ontologies[0].Version = "http://purl.obolibrary.org/obo/go/releases/2022-07-01/go.owl"
	f.Annotations.Baseline.File = "data/old.tsv"
	f.Annotations.Warnings = []string{"data/go.obo has a cycle"}
	f.Conflicts[0].Axioms[0].File = "data/o.ttl"
	f.Conflicts[0].Sides[0].Axioms[0].File = "data/o.ttl"
	r := sampleQC()
	r.RuleFiles = []string{"", ".", "./data/only.tsv", "data/other/"}
	r.Findings[0].Steps, r.Checks[0].Notes = []string{"see ./data/only.tsv:3"}, []string{"data/other/groups.yaml is missing"}
	for _, out := range []string{findingsIn(t, HTML, f), qcPageOf(t, r)} {
		if strings.Contains(out, "data/go.") || strings.Contains(out, "data/o") || !strings.Contains(out, "Ontology: go.obo, release 2022-07-01") {
			t.Error("a page names a folder, or lacks the release")
		}
	}
}

func TestPage(t *testing.T) {
	if testing.Short() {
		t.Skip("slow; make test-all runs it")
	}
	b := startBrowser(t)
	t.Run("conflicts", b.testConflicts)
	t.Run("quality control", b.testQC)
	t.Run("filters by keyboard", b.testFilters)
	t.Run("sorting", b.testSorting)
	t.Run("download", b.testDownload)
	t.Run("decisions by keyboard", b.testDecisions)
	t.Run("narrow and dark", b.testNarrowAndDark)
	t.Run("hostile text", b.testHostileText)
	t.Run("fragments", b.testFragments)
	t.Run("shared steps", b.testSharedSteps)
	t.Run("a hundred thousand findings", b.testManyFindings)
	t.Run("nothing found", func(t *testing.T) {
		b.open(t, findingsIn(t, HTML, Findings{}))
		b.Expect(t, status, "No conflicts and no violations.")
	})
}

// againstBaseline is allKinds with the decisions of its baseline, which accepts all but a3.
func againstBaseline() Findings {
	f := allKinds()
	f.Annotations.Baseline.Decisions = []proof.Decision{{ID: "c1"}, {ID: "a1", Note: "both hold"}, {ID: "a2"}, {ID: "a3", Verdict: proof.Review}}
	return f
}

func (b *browser) testConflicts(t *testing.T) {
	b.open(t, findingsIn(t, HTML, againstBaseline()))
	b.Expect(t, all(".tiles li", "textContent"), "2 contradictions,1 violation,2 to review,2 NOT lines checked,1 of 9 ortholog pairs matched,1 new since old.tsv,1 gone since then")
	b.Expect(t, status, "5 findings in 4 rows")
	b.Expect(t, all(".group:first-child td", "textContent")+".join('|')",
		"|contradiction|bad|nucleus GO:0005634|new A transfer against a NOT; One paper on both sides|IDA, IEA vs NOT\u00a0IMP|ZFIN|2")
	b.Expect(t, shownIDs, "")
	b.click(t, ".group")
	b.Expect(t, shownIDs, "a3,a2")
	b.Expect(t, all(".chain > *", "textContent"), "nuclear lumen GO:0031981,part_of · go.obo:90,nucleus GO:0005634")
	b.Expect(t, "[...new Set("+all("article a", "href")+")].join(' ')", "https://amigo.geneontology.org/amigo/term/GO:0005634 https://purl.obolibrary.org/obo/go/references/2 "+
		"https://www.ebi.ac.uk/interpro/entry/1 https://www.ebi.ac.uk/interpro/entry/2 https://pubmed.ncbi.nlm.nih.gov/12 https://amigo.geneontology.org/amigo/term/GO:0031981")
	b.Capture(t, "conflicts")
	b.Eval(t, openAll)
	b.Expect(t, shownIDs, "a3,a2,c1,a1")
	b.Expect(t, all("article .tree strong", "textContent"), "Person(x),Female(x),not Person(x)")
	b.Expect(t, all("article:has(code) input[type=text]", "value"), ",,,both hold")
	b.click(t, ".group")
	b.Expect(t, shownIDs, "c1,a1")
}

func (b *browser) testQC(t *testing.T) {
	b.open(t, qcPageOf(t, sampleQC()))
	b.Expect(t, all(".tiles li", "textContent"), "3 errors,1 warning,0 as advice,1 of 4 rules not run")
	b.Expect(t, all("details:last-of-type td", "textContent"), "R:22,No paper is retracted,there is no --metadata")
	b.Expect(t, shownGenes, "2 genes,bad,bad")
	b.Expect(t, all(".group .topic", "textContent"), "nucleus only in Fungi,A transfer against a NOT,it breaks R:16")
	b.choose(t, "grouping", "rule")
	b.Expect(t, all(".section .topic", "textContent"), "R:13 Taxon constraints hold,not-conflict A transfer against a NOT,R:16 IC has a with/from")
	b.Expect(t, shownGenes, "")
	b.click(t, ".section")
	b.click(t, ".group")
	b.Expect(t, shownIDs, "q1,q2")
	b.Expect(t, all("article:last-child .steps li", "textContent"), "nucleus is only in Fungi,the zebrafish is no fungus")
	b.Capture(t, "by rule")
	b.click(t, ".section")
	b.Expect(t, all(".findings tbody tr", "className"), "section,section,section")
}

// testFilters picks each choice of a filter by typing its first letters.
func (b *browser) testFilters(t *testing.T) {
	tabs := func(n int) string { return strings.Repeat(kb.Tab, n) }
	for _, c := range []struct{ keys, want string }{
		{"LUMEN bad", "a2"},
		{"female", "c1"},
		{"a.gaf:3", "a1"},
		{"no such gene", ""},
		{tabs(1) + "rev", "a1,a2"},
		{tabs(2) + "one", "a2"},
		{tabs(3) + "IMP", "a3,a2"},
		{tabs(4) + "ZFIN", "a3"},
		{tabs(5) + "new", "a3"},
		{tabs(5) + "acc", "c1,a1,a2"},
		{"bad" + tabs(1) + "rev", "a2"},
	} {
		b.open(t, findingsIn(t, HTML, againstBaseline()))
		b.Search(t, c.keys)
		b.Eval(t, openAll)
		b.Expect(t, shownIDs, c.want)
	}
}

func (b *browser) testSorting(t *testing.T) {
	b.open(t, findingsIn(t, HTML, allKinds()))
	b.Expect(t, shownGenes, "bad,x,x,abc")
	for _, c := range []struct{ column, genes, direction string }{
		{"gene", "abc,bad,x,x", "ascending"}, {"gene", "x,x,bad,abc", "descending"}, {"count", "bad,x,x,abc", "descending"},
	} {
		b.click(t, "th."+c.column+" button")
		b.Expect(t, shownGenes, c.genes)
		b.Expect(t, all("[aria-sort]", "ariaSort"), c.direction)
	}
}

// testDownload wants the very rows of --format csv.
func (b *browser) testDownload(t *testing.T) {
	r := sampleReport()
	r.Conflicts[1].Positive.Reference = `=1+1, "so" ` + "\x1b"
	b.open(t, findingsIn(t, HTML, Findings{Annotations: r}))
	b.choose(t, "severity", "review")
	r.Conflicts = r.Conflicts[:2]
	same(t, b.download(t, ".download", "findings.csv"), findingsIn(t, CSV, Findings{Annotations: r}))
}

// testDecisions saves the file that the tests of package annotation read as a baseline.
func (b *browser) testDecisions(t *testing.T) {
	r := sampleQC()
	r.Baseline = "old.tsv"
	r.Decisions = []proof.Decision{{ID: "q1"}, {ID: "q2"}, {ID: "q3", Note: "asked the author"}, {ID: "a9", Verdict: proof.Review, Gene: "Z:9", Note: "from last year"}}
	r.Findings[2], r.Findings[3] = r.Findings[3], r.Findings[2]
	content, accepted := qcPageOf(t, r), all(".group input", "checked")
	b.open(t, content)
	b.Expect(t, accepted, "true,false,true")

	// Withdraw the first row, go down to the second, open it, and write a note.
	b.Do(t, chromedp.Focus(".group:first-child input"), chromedp.KeyEvent(" "+kb.Tab+kb.ArrowDown+kb.Enter))
	b.Expect(t, shownIDs, "a3")
	b.Do(t, chromedp.Focus("article input[type=text]"), chromedp.KeyEvent(`=seen in "vitro" / only`))
	b.Expect(t, accepted, "false,true,true")
	b.Capture(t, "decisions")

	b.open(t, content)
	b.Expect(t, accepted, "false,true,true")
	b.Expect(t, all(".save.unsaved", "textContent"), "Save decisions (2)")
	want, err := os.ReadFile("testdata/decisions.tsv")
	if err != nil {
		t.Fatal(err)
	}
	same(t, b.download(t, ".save", "decisions.tsv"), string(want))
	b.Expect(t, all(".unsaved", "textContent"), "")
}

func (b *browser) testNarrowAndDark(t *testing.T) {
	b.open(t, findingsIn(t, HTML, allKinds()))
	b.Do(t, chromedp.EmulateViewport(340, 2000))
	b.Eval(t, openAll)
	for _, c := range [][2]string{{"dark", "rgb(18, 21, 26)"}, {"light", "rgb(245, 246, 248)"}} {
		media := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: c[0]}}}
		if _, err := chromedp.Call(b.Context, emulation.SetEmulatedMedia, media); err != nil {
			t.Fatal(err)
		}
		b.Expect(t, "getComputedStyle(document.body).backgroundColor", c[1])
		b.Capture(t, c[0])
	}
	b.Eval(t, all("details", "open = true"))
	b.Expect(t, "document.documentElement.scrollWidth <= innerWidth", "true")
}

func (b *browser) testHostileText(t *testing.T) {
	pages := writers(hostileFindings())
	pages["qc.html"] = func(w io.Writer) error { return QC(w, HTML, hostileQC()) }
	for name, write := range pages {
		if !strings.HasSuffix(name, ".html") {
			continue
		}
		b.open(t, written(t, write))
		b.Eval(t, openAll)
		// The scripts are the page's own and, unless it is a proof, the data of its findings.
		scripts := `document.scripts.length - document.querySelectorAll(".ontodb-report > noscript ~ script[type='application/json']").length`
		b.Expect(t, `[window.ran, document.images.length, `+scripts+`, performance.getEntriesByType("resource").length]`, ",0,1,0")
		b.Expect(t, all("a", "href"), "")
		shown := b.Eval(t, "document.body.innerText")
		if !strings.Contains(shown, markup) || !strings.Contains(shown, `\x1b[31m\u009b\u202e`) || strings.Contains(shown, "\u202e") {
			t.Errorf("%s shows %q", name, shown)
		}
		// Even code that did run could not send anything.
		b.Expect(t, `fetch("/leak").then(() => "sent", () => "blocked")`, "blocked")
		b.mu.Lock()
		if !slices.Equal(b.requests, []string{"/report.html"}) {
			t.Errorf("%s asked for %q", name, b.requests)
		}
		b.mu.Unlock()
	}
}

// testFragments puts three in one page, whose policy allows nothing inline.
func (b *browser) testFragments(t *testing.T) {
	conflicts, errConflicts := FindingsFragment(allKinds())
	qc, errQC := QCFragment(sampleQC())
	drawn, errProof := ProofFragment(sampleProof())
	if errConflicts != nil || errQC != nil || errProof != nil {
		t.Fatal(errConflicts, errQC, errProof)
	}
	b.open(t, `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; script-src 'self'">`+
		`<link rel="stylesheet" href="/report.css"><script defer src="/report.js"></script><p class="note">outside</p>`+string(conflicts+qc+drawn))
	b.Expect(t, status, "5 findings in 4 rows,4 findings in 3 rows")
	b.Expect(t, all(".ontodb-report > article > .trees", "localName"), "div")
	b.Expect(t, `[...document.querySelectorAll(".note")].slice(0, 2).map((e) => getComputedStyle(e).color).join(" ")`, "rgb(0, 0, 0) rgb(86, 96, 112)")
}

func (b *browser) testSharedSteps(t *testing.T) {
	b.open(t, proofIn(t, HTML, diamonds(30)))
	b.Expect(t, all(".box.inferred", "id")+".length", "90")
	b.Expect(t, all(".elsewhere a", "hash")+".filter((hash) => document.querySelector(hash)).length", "32")
	b.Expect(t, all(".elsewhere", "id")+".length", "32")
	b.open(t, proofIn(t, HTML, sampleProof()))
	b.Capture(t, "proof")
}

// manyFindings has a gene and a line for each finding, so that the table has as many rows.
func manyFindings(n int) *proof.QCReport {
	r := sampleQC()
	model := r.Findings[2]
	r.Findings = make([]proof.Finding, n)
	for i := range r.Findings {
		a := *model.Annotation
		a.Gene, a.Symbol, a.Line, a.Reference = fmt.Sprint("Z:", i), fmt.Sprintf("gene%dx", i), i+1, fmt.Sprint("PMID:", i/5)
		f := &r.Findings[i]
		*f = model
		f.ID, f.Gene, f.Line, f.Annotation, f.Message = fmt.Sprint("q", i), a.Gene, a.Line, &a, "the line cites "+a.Reference+", which is not allowed here"
	}
	return r
}

// testManyFindings holds what keeps the page quick: it draws few rows. BenchmarkPage has the times.
func (b *browser) testManyFindings(t *testing.T) {
	const rows = `document.querySelectorAll(".group").length`
	b.open(t, qcPageOf(t, manyFindings(100_000)))
	b.Expect(t, status, "100,000 findings in 100,000 rows")
	b.Expect(t, rows, "200")
	b.Do(t, chromedp.Focus(".more button"), chromedp.KeyEvent(kb.Enter))
	b.Expect(t, rows, "400")
	b.Expect(t, "document.activeElement.closest('tr').sectionRowIndex", "200")
	b.choose(t, "search", "gene98765x")
	b.Expect(t, shownGenes, "gene98765x")
	b.choose(t, "search", "")
	b.choose(t, "grouping", "rule")
	b.click(t, ".section")
	b.Expect(t, rows, "200")
}

// busy returns the processor time that the page's thread has used so far.
func (b *browser) busy(t testing.TB) time.Duration {
	t.Helper()
	result, err := chromedp.Call(b.Context, performance.GetMetrics, cdp.Empty{})
	if err != nil {
		t.Fatal(err)
	}
	i := slices.IndexFunc(result.Metrics, func(m *performance.Metric) bool { return m.Name == "ThreadTime" })
	return time.Duration(result.Metrics[i].Value * float64(time.Second))
}

// BenchmarkPage gives the processor time of what a curator does in a page of 100,000 findings, each step until it is laid out.
func BenchmarkPage(t *testing.B) {
	var content strings.Builder
	if err := QC(&content, HTML, manyFindings(100_000)); err != nil {
		t.Fatal(err)
	}
	b := startBrowser(t)
	if _, err := chromedp.Call(b.Context, performance.Enable, performance.EnableParams{}); err != nil {
		t.Fatal(err)
	}
	steps := []struct {
		name string
		do   func()
	}{
		{"open", func() { b.open(t, content.String()) }},
		{"sort", func() { b.click(t, "th.topic button") }},
		{"accept", func() { b.click(t, ".group input") }},
		{"search", func() { b.choose(t, "search", "gene987") }},
		{"unfilter", func() { b.choose(t, "search", "") }},
		{"regroup", func() { b.choose(t, "grouping", "rule") }},
	}
	took := make([]time.Duration, len(steps))
	for t.Loop() {
		b.open(t, "")
		for i, step := range steps {
			start := b.busy(t)
			step.do()
			b.Eval(t, "document.body.offsetHeight")
			took[i] += b.busy(t) - start
		}
	}
	for i, step := range steps {
		t.ReportMetric(float64(took[i].Milliseconds())/float64(t.N), step.name+"-ms")
	}
	t.ReportMetric(float64(content.Len())/100_000, "bytes/finding")
}
