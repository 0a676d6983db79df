package report

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/ontodb/ontodb/internal/browsertest"
)

// browser is one tab of a headless Chromium, and a local server that records what it asks for.
type browser struct {
	browsertest.Tab
	server *httptest.Server

	mu       sync.Mutex
	content  string
	requests []string
}

func startBrowser(t testing.TB) *browser {
	t.Helper()
	b := &browser{Tab: browsertest.Start(t)}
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
	return b
}

func (b *browser) open(t testing.TB, content string) {
	t.Helper()
	b.mu.Lock()
	b.content, b.requests = content, nil
	b.mu.Unlock()
	b.Do(t, chromedp.EmulateViewport(1100, 900), chromedp.Navigate(b.server.URL+"/report.html"))
}

var all = browsertest.All

// click clicks the one element that a selector finds first.
func (b *browser) click(t testing.TB, selector string) {
	t.Helper()
	b.Eval(t, fmt.Sprintf("document.querySelector(%q).click()", selector))
}

// choose picks a value in one of the lists above the table.
func (b *browser) choose(t testing.TB, name, value string) {
	t.Helper()
	const script = `((select) => { select.value = %q; select.dispatchEvent(new Event("input", {bubbles: true})); return select.value; })(document.getElementsByName(%q)[0])`
	b.Expect(t, fmt.Sprintf(script, value, name), value)
}

// download clicks a button, and returns the file that the browser saves.
func (b *browser) download(t testing.TB, selector, name string) string {
	t.Helper()
	folder := t.TempDir()
	if _, err := chromedp.Call(b.Context, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder}); err != nil {
		t.Fatal(err)
	}
	b.Do(t, chromedp.Focus(chromedp.CSS(selector)), chromedp.KeyEvent(kb.Enter))
	for b.Context.Err() == nil {
		if content, _ := os.ReadFile(filepath.Join(folder, name)); len(content) > 0 {
			return string(content)
		}
		time.Sleep(20 * time.Millisecond)
	}
	t.Fatalf("the browser saved no %s", name)
	return ""
}
