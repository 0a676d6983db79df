package pages

import (
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/ontodb/ontodb/internal/browsertest"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// visitor is a person at a keyboard.
type visitor struct {
	browsertest.Tab
	family, genes string
}

func texts(selector string) string { return browsertest.All(selector, "textContent.trim()") }

// await waits until an expression has a value. Meanwhile a page may be loading, and the expression fail.
func (v visitor) await(t *testing.T, expression, want string) {
	t.Helper()
	for end := time.Now().Add(time.Minute); time.Now().Before(end); time.Sleep(20 * time.Millisecond) {
		if got, _ := v.Try(`document.readyState === "complete" && ` + expression); got == want {
			return
		}
	}
	t.Fatalf("%s is %q, want %q", expression, v.Eval(t, expression), want)
}

func (v visitor) open(t *testing.T, address string) {
	t.Helper()
	v.Do(t, chromedp.EmulateViewport(1200, 900), chromedp.Navigate(address))
}

func (v visitor) press(t *testing.T, selector, keys string) {
	t.Helper()
	v.Do(t, chromedp.Focus(chromedp.CSS(selector)), chromedp.KeyEvent(keys))
}

// enter presses that key with some modifiers. KeyEvent would send its character apart, where the page cannot hold it back.
func (v visitor) enter(t *testing.T, modifiers int64) {
	t.Helper()
	_, err := chromedp.Call(v.Context, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "Enter", Text: "\r", Modifiers: modifiers})
	check(t, err)
}

func TestInABrowser(t *testing.T) {
	dbtest.Slow(t)
	v := visitor{browsertest.Start(t), family(t), served(t, examples+"serotonin.obo", examples+"serotonin.gaf")}
	t.Run("from a search to a gene to its proof", v.testSearchToProof)
	t.Run("a tree unfolds", v.testTree)
	t.Run("a query", v.testQuery)
	t.Run("an error in a query", v.testQueryError)
	t.Run("a refused fact", v.testRefusedFact)
	t.Run("narrow and dark", v.testNarrowAndDark)
	t.Run("text stays text", v.testAwkwardText)
}

func (v visitor) testSearchToProof(t *testing.T) {
	v.open(t, v.genes)
	v.Search(t, "gene-x")
	v.await(t, texts("[role=option]"), "gene-x Example:G1individual")
	v.Capture(t, "suggestions")
	v.Do(t, chromedp.KeyEvent(kb.ArrowDown))
	v.enter(t, 0)
	v.await(t, texts("h1"), "gene-x Example:G1")
	v.Expect(t, texts("#annotations .code"), "IMP,IDA")
	v.Capture(t, "gene")

	v.press(t, `#inferred a[href^="/proof"][href*="GO:0007269"]`, kb.Enter)
	v.await(t, texts(".box strong"), "gene-x is in neurotransmitter secretion,gene-x is in serotonin secretion")
	v.Expect(t, texts(".edge"), "by GO:0001820 SubClassOf GO:0007269 (serotonin.obo:19)")
	v.Expect(t, texts("#evidence .code"), "IDA")
	v.Capture(t, "proof")
	v.press(t, `.box.asserted a[href^="/term"]`, kb.Enter)
	v.await(t, texts("h1"), "serotonin secretion GO:0001820")
}

func (v visitor) testTree(t *testing.T) {
	const shown = `[...document.querySelectorAll("#classes a")].filter((a) => a.checkVisibility()).map((a) => a.textContent)`
	v.open(t, v.family)
	v.press(t, "#classes button", kb.Enter)
	v.await(t, shown, "Person,Female,Male")
	v.Do(t, chromedp.KeyEvent(kb.Enter))
	v.await(t, shown, "Person")
}

func (v visitor) testQuery(t *testing.T) {
	v.open(t, v.family+"/query")
	v.press(t, "#text", "SELECT ?x ?n { ?x social")
	v.await(t, texts("#text-suggestions .id"), "hasSSN")
	v.Capture(t, "completion")
	v.Do(t, chromedp.KeyEvent(kb.ArrowDown))
	v.enter(t, 0)
	v.Do(t, chromedp.KeyEvent(" ?n } ORDER BY ?x"))
	v.Expect(t, "text.value", "SELECT ?x ?n { ?x :hasSSN ?n } ORDER BY ?x")
	const control = 2
	v.enter(t, control)
	v.await(t, texts("#answer td"), "mary,000-00-0001,paul,000-00-0002")
	v.Expect(t, texts("#sql pre")+`[0].includes("SELECT")`, "true")
	v.Expect(t, `fetch(document.querySelector("[download$=csv]").href).then((r) => r.text()).then((csv) => csv.split("\r\n")[1])`, "http://example.org/sisters#mary,000-00-0001")
	v.press(t, "#answer td a", kb.Enter)
	v.await(t, texts("h1"), "mary")
}

func (v visitor) testQueryError(t *testing.T) {
	v.open(t, v.family+link("/query", "q", "SELECT ?x {\n  ?x a nowhere:Person\n}"))
	v.Expect(t, texts("mark"), "nowhere:Person,nowhere:Person")
	v.Expect(t, "[document.activeElement.id, text.selectionStart]", "text,19")
}

func (v visitor) testRefusedFact(t *testing.T) {
	v.open(t, v.family+"/what-if")
	v.press(t, "#text", "Female(paul)"+kb.Tab+kb.Enter)
	v.await(t, texts("#outcome h2"), "It would be refused")
	v.Expect(t, texts(".reason .box strong")+`.includes("paul is NOT in Female")`, "true")
	v.Capture(t, "refusal")
	v.open(t, v.family+"/term?name=Female")
	v.Expect(t, texts("#members tbody th"), "jane,mary")
}

func (v visitor) testNarrowAndDark(t *testing.T) {
	media := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}}
	_, err := chromedp.Call(v.Context, emulation.SetEmulatedMedia, media)
	check(t, err)
	for _, path := range []string{
		"/", "/search?q=secretion", "/term?name=GO:0007269", "/individual?name=gene-x", "/proof?fact=GO:0046903(gene-x)", "/conflicts", "/qc",
		link("/query", "q", "SELECT * { ?s ?p ?o }"), "/what-if?q=not+GO:0046903(gene-x)",
	} {
		v.Do(t, chromedp.EmulateViewport(340, 700), chromedp.Navigate(v.genes+path))
		v.Expect(t, "[location.pathname, getComputedStyle(document.body).backgroundColor, document.documentElement.scrollWidth <= innerWidth]",
			strings.Split(path, "?")[0]+",rgb(18, 21, 26),true")
	}
}

func (v visitor) testAwkwardText(t *testing.T) {
	const harmless = `[window.ran, document.querySelectorAll("img").length, [...document.links].filter((a) => a.origin !== location.origin).length]`
	server := served(t, written(t, "awkward.ttl", awkward))
	for _, path := range []string{
		"/", "/term?name=Top", link("/individual", "name", "<javascript:window.ran=3>"), link("/proof", "fact", "Top(<javascript:window.ran=3>)"),
		link("/query", "q", "SELECT * { ?s ?p ?o } # "+markup), link("/what-if", "q", "not Top(<javascript:window.ran=3>)"),
	} {
		v.open(t, server+path)
		v.Expect(t, harmless, ",1,0")
		if shown := v.Eval(t, "document.body.innerText"); !strings.Contains(shown, markup) {
			t.Errorf("%s shows %q", path, shown)
		}
	}
	v.Search(t, "top")
	v.await(t, texts("[role=option]")+`.some((text) => text.includes("<img"))`, "true")
	v.Expect(t, harmless, ",1,0")
}
