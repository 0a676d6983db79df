package report

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// browser is one tab of a headless Chromium, and a local server that records what it asks for.
type browser struct {
	ctx    context.Context
	server *httptest.Server

	mu       sync.Mutex
	content  string
	requests []string
}

func startBrowser(t testing.TB) *browser {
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
		asset, isAsset := map[string][2]string{"/report.css": {"text/css", Style()}, "/report.js": {"text/javascript", Script()}}[r.URL.Path]
		if !isAsset {
			asset = [2]string{"text/html; charset=utf-8", b.content}
		}
		w.Header().Set("Content-Type", asset[0])
		_, _ = w.Write([]byte(asset[1]))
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

func (b *browser) do(t testing.TB, steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		t.Fatal(err)
	}
}

func (b *browser) open(t testing.TB, content string) {
	t.Helper()
	b.mu.Lock()
	b.content, b.requests = content, nil
	b.mu.Unlock()
	b.do(t, chromedp.EmulateViewport(1100, 900), chromedp.Navigate(b.server.URL+"/report.html"))
}

func (b *browser) eval(t testing.TB, expression string) string {
	t.Helper()
	got, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("(async () => String(await ("+expression+")))()", chromedp.EvalAwaitPromise))
	if err != nil {
		t.Fatalf("%s: %v", expression, err)
	}
	return got
}

func (b *browser) expect(t testing.TB, expression, want string) {
	t.Helper()
	if got := b.eval(t, expression); got != want {
		t.Errorf("%s is %q, want %q", expression, got, want)
	}
}

// search presses the slash and then types. KeyEvent would send the slash's
// character apart from its key, where the page cannot hold it back.
func (b *browser) search(t testing.TB, keys string) {
	t.Helper()
	if _, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "/", Text: "/"}); err != nil {
		t.Fatal(err)
	}
	b.do(t, chromedp.KeyEvent(keys))
}

// capture keeps a picture for people to look at, in the directory of go test -artifacts.
func (b *browser) capture(t testing.TB, name string) {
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

// click clicks the one element that a selector finds first.
func (b *browser) click(t testing.TB, selector string) {
	t.Helper()
	b.eval(t, fmt.Sprintf("document.querySelector(%q).click()", selector))
}

// choose picks a value in one of the lists above the table.
func (b *browser) choose(t testing.TB, name, value string) {
	t.Helper()
	const script = `((select) => { select.value = %q; select.dispatchEvent(new Event("input", {bubbles: true})); return select.value; })(document.getElementsByName(%q)[0])`
	b.expect(t, fmt.Sprintf(script, value, name), value)
}

// download clicks a button, and returns the file that the browser saves.
func (b *browser) download(t testing.TB, selector, name string) string {
	t.Helper()
	folder := t.TempDir()
	if _, err := chromedp.Call(b.ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder}); err != nil {
		t.Fatal(err)
	}
	b.do(t, chromedp.Focus(chromedp.CSS(selector)), chromedp.KeyEvent(kb.Enter))
	for b.ctx.Err() == nil {
		if content, _ := os.ReadFile(filepath.Join(folder, name)); len(content) > 0 {
			return string(content)
		}
		time.Sleep(20 * time.Millisecond)
	}
	t.Fatalf("the browser saved no %s", name)
	return ""
}
