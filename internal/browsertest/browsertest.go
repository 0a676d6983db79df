// Package browsertest drives a headless Chromium, for the tests of pages.
package browsertest

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Tab is one tab of a browser, which ends with the test that started it.
type Tab struct {
	// Context is what the functions of chromedp take.
	Context context.Context
}

// Start skips the test if there is no browser, unless $ONTODB_TEST_REQUIRE is set.
func Start(t testing.TB) Tab {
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
	return Tab{ctx}
}

// Do runs some steps.
func (b Tab) Do(t testing.TB, steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(b.Context, steps...); err != nil {
		t.Fatal(err)
	}
}

// Try returns the value of an expression as text, and awaits it if it is a promise.
func (b Tab) Try(expression string) (string, error) {
	return chromedp.Run(b.Context, chromedp.Evaluate[string]("(async () => String(await ("+expression+")))()", chromedp.EvalAwaitPromise))
}

// Eval is [Tab.Try], and fails the test on an error.
func (b Tab) Eval(t testing.TB, expression string) string {
	t.Helper()
	got, err := b.Try(expression)
	if err != nil {
		t.Fatalf("%s: %v", expression, err)
	}
	return got
}

// Expect checks the value of an expression.
func (b Tab) Expect(t testing.TB, expression, want string) {
	t.Helper()
	if got := b.Eval(t, expression); got != want {
		t.Errorf("%s is %q, want %q", expression, got, want)
	}
}

// Search presses the slash and then types. KeyEvent would send the slash's
// character apart from its key, where the page cannot hold it back.
func (b Tab) Search(t testing.TB, keys string) {
	t.Helper()
	if _, err := chromedp.Call(b.Context, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "/", Text: "/"}); err != nil {
		t.Fatal(err)
	}
	b.Do(t, chromedp.KeyEvent(keys))
}

// Capture keeps a picture for people to look at, in the directory of go test -artifacts.
func (b Tab) Capture(t testing.TB, name string) {
	t.Helper()
	picture, err := chromedp.Run(b.Context, chromedp.CaptureScreenshot())
	if err == nil {
		err = os.WriteFile(filepath.Join(t.ArtifactDir(), name+".png"), picture, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// All is an expression for a property of each element that a selector finds.
func All(selector, property string) string {
	return fmt.Sprintf("[...document.querySelectorAll(%q)].map((e) => e.%s)", selector, property)
}
