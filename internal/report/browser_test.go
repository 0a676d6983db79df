package report

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/ontodb/ontodb/proof"
)

// browser is one tab of a headless Chromium, and a local server that records what it asks for.
type browser struct {
	ctx    context.Context
	server *httptest.Server

	mu       sync.Mutex
	content  string
	requests []string
}

func startBrowser(t *testing.T) *browser {
	t.Helper()
	program := ""
	for _, name := range []string{"google-chrome", "chromium-browser", "chromium"} {
		if path, err := exec.LookPath(name); err == nil {
			program = path
		}
	}
	if program == "" {
		const reason = "there is no chromium on PATH; install Debian's chromium"
		if os.Getenv("ONTODB_TEST_REQUIRE") != "" {
			t.Fatal(reason)
		}
		t.Skip(reason)
	}
	b := &browser{}
	b.server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.requests = append(b.requests, r.URL.Path)
		_, _ = w.Write([]byte(b.content))
	}))
	t.Cleanup(b.server.Close)

	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(program), chromedp.DisableGPU, chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stopClock := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(stopClock)
	ctx, stopProcess := chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stopProcess)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	b.ctx = ctx
	return b
}

func (b *browser) do(t *testing.T, steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		t.Fatal(err)
	}
}

func (b *browser) open(t *testing.T, content string) {
	t.Helper()
	b.mu.Lock()
	b.content, b.requests = content, nil
	b.mu.Unlock()
	b.do(t, chromedp.EmulateViewport(1100, 900), chromedp.Navigate(b.server.URL+"/report.html"))
}

func (b *browser) eval(t *testing.T, expression string) string {
	t.Helper()
	got, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("(async () => String(await ("+expression+")))()", chromedp.EvalAwaitPromise))
	if err != nil {
		t.Fatalf("%s: %v", expression, err)
	}
	return got
}

func (b *browser) expect(t *testing.T, expression, want string) {
	t.Helper()
	if got := b.eval(t, expression); got != want {
		t.Errorf("%s is %q, want %q", expression, got, want)
	}
}

// search presses the slash and then types. KeyEvent would send the slash's
// character apart from its key, where the page cannot hold it back.
func (b *browser) search(t *testing.T, keys string) {
	t.Helper()
	if _, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "/", Text: "/"}); err != nil {
		t.Fatal(err)
	}
	b.do(t, chromedp.KeyEvent(keys))
}

// capture keeps a picture for people to look at, in the directory of go test -artifacts.
func (b *browser) capture(t *testing.T, name string) {
	t.Helper()
	picture, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
	if err == nil {
		err = os.WriteFile(filepath.Join(t.ArtifactDir(), name+".png"), picture, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func all(selector, property string) string {
	return fmt.Sprintf("[...document.querySelectorAll(%q)].map((e) => e.%s)", selector, property)
}

var (
	shownIDs = all(".badges code", "textContent")
	status   = all("#status", "textContent")
)

func TestPage(t *testing.T) {
	if testing.Short() {
		t.Skip("slow; make test-all runs it")
	}
	b := startBrowser(t)
	t.Run("findings", b.testFindings)
	t.Run("keyboard", b.testKeyboard)
	t.Run("narrow and dark", b.testNarrowAndDark)
	t.Run("hostile text", b.testHostileText)
	t.Run("shared steps", b.testSharedSteps)
	t.Run("ten thousand conflicts", b.testManyConflicts)
	t.Run("nothing found", func(t *testing.T) {
		b.open(t, findingsIn(t, HTML, Findings{}))
		b.expect(t, status, "No conflicts and no violations.")
	})
}

func (b *browser) testFindings(t *testing.T) {
	b.open(t, findingsIn(t, HTML, allKinds()))
	b.expect(t, all(".tiles li", "textContent"), "2 contradictions,1 violation,2 to review,2 NOT lines checked,1 of 9 ortholog pairs matched,1 new since old.tsv,1 gone since then")
	b.expect(t, all(".badge:first-child", "textContent"), "contradiction,contradiction,violation,review,review")
	b.expect(t, all("article:last-child .diagram .box", "textContent"), "badZ:2,nuclear lumenGO:0031981,nucleusGO:0005634")
	b.expect(t, "[...new Set("+all("article:last-child a", "href")+")]", "https://amigo.geneontology.org/amigo/gene_product/Z:2,"+
		"https://amigo.geneontology.org/amigo/term/GO:0031981,https://amigo.geneontology.org/amigo/term/GO:0005634,https://pubmed.ncbi.nlm.nih.gov/12/")
	b.capture(t, "findings")
}

// testKeyboard picks each choice of a filter by typing its first letters.
func (b *browser) testKeyboard(t *testing.T) {
	for _, c := range []struct{ keys, want string }{
		{"LUMEN bad", "a2"},
		{"female", "c1"},
		{"a.gaf:3", "a1"},
		{"no such gene", ""},
		{kb.Tab + "rev", "a1,a2"},
		{kb.Tab + "new", "a3"},
		{kb.Tab + kb.Tab + "cro", "a1"},
		{kb.Tab + kb.Tab + kb.Tab + "IMP", "a3,a2"},
		{"bad" + kb.Tab + "rev", "a2"},
	} {
		b.open(t, findingsIn(t, HTML, allKinds()))
		b.search(t, c.keys)
		b.expect(t, shownIDs, c.want)
	}
}

func (b *browser) testNarrowAndDark(t *testing.T) {
	b.open(t, findingsIn(t, HTML, Findings{Annotations: sampleReport()}))
	b.do(t, chromedp.EmulateViewport(340, 2000))
	for _, c := range [][2]string{{"dark", "rgb(18, 21, 26)"}, {"light", "rgb(245, 246, 248)"}} {
		media := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: c[0]}}}
		if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, media); err != nil {
			t.Fatal(err)
		}
		b.expect(t, "getComputedStyle(document.body).backgroundColor", c[1])
		b.capture(t, c[0])
	}
	b.eval(t, all("details", "open = true"))
	b.expect(t, "document.documentElement.scrollWidth <= innerWidth", "true")
}

func (b *browser) testHostileText(t *testing.T) {
	for name, write := range writers(hostileFindings()) {
		if !strings.HasSuffix(name, ".html") {
			continue
		}
		b.open(t, written(t, write))
		b.expect(t, `[window.ran, document.images.length, document.scripts.length, performance.getEntriesByType("resource").length]`, ",0,2,0")
		b.expect(t, all("a", "host")+`.filter((host) => host !== "amigo.geneontology.org")`, "")
		shown := b.eval(t, "document.body.innerText")
		if !strings.Contains(shown, markup) || !strings.Contains(shown, `\x1b[31m\u009b\u202e`) || strings.Contains(shown, "\u202e") {
			t.Errorf("%s shows %q", name, shown)
		}
		// Even code that did run could not send anything.
		b.expect(t, `fetch("/leak").then(() => "sent", () => "blocked")`, "blocked")
		b.mu.Lock()
		if !slices.Equal(b.requests, []string{"/report.html"}) {
			t.Errorf("%s asked for %q", name, b.requests)
		}
		b.mu.Unlock()
	}
}

func (b *browser) testSharedSteps(t *testing.T) {
	b.open(t, proofIn(t, HTML, diamonds(30)))
	b.expect(t, all(".box.inferred", "id")+".length", "90")
	b.expect(t, all(".elsewhere a", "hash")+".filter((hash) => document.querySelector(hash)).length", "32")
	b.expect(t, all(".elsewhere", "id")+".length", "32")
	b.open(t, proofIn(t, HTML, sampleProof()))
	b.capture(t, "proof")
}

func (b *browser) testManyConflicts(t *testing.T) {
	r := sampleReport()
	model := r.Conflicts[1]
	r.Conflicts = make([]proof.AnnotationConflict, 10_000)
	for i := range r.Conflicts {
		model.ID, model.Positive.Line, model.Negative.Line, model.Negative.Symbol = fmt.Sprint("a", i), i, i, fmt.Sprintf("gene%dx", i)
		r.Conflicts[i] = model
	}
	content := findingsIn(t, HTML, Findings{Annotations: r})
	start := time.Now()
	b.open(t, content)
	b.expect(t, status, "Showing 1 to 50 of 10,000")
	opened := time.Now()
	b.do(t, chromedp.Focus("#next"), chromedp.KeyEvent(kb.Enter))
	b.expect(t, shownIDs+"[0]", "a50")
	b.search(t, "gene9876x")
	b.expect(t, shownIDs, "a9876")
	t.Logf("%d bytes open in %v; a page turn and nine letters of a search take %v", len(content), opened.Sub(start), time.Since(opened))
	// The bound is loose, for a busy machine. What keeps the page quick is that it draws few cards.
	if took := time.Since(start); took > 30*time.Second {
		t.Errorf("it took %v", took)
	}
}
