package report

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"html/template"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/proof"
)

//go:embed page
var pageFiles embed.FS

// concatenated joins embedded files. They are part of the program, so a missing one is a bug.
func concatenated(names ...string) string {
	return join(names, "\n", func(name string) string {
		content, err := pageFiles.ReadFile("page/" + name)
		if err != nil {
			panic(err)
		}
		return string(content)
	})
}

// Style returns the style sheet of the fragments. It applies to nothing outside them.
func Style() string { return concatenated("report.css") }

// Script returns the script that draws every fragment of a page. It must run after they
// are parsed, as it does with the attribute defer. It defines no global name.
func Script() string {
	return "(() => {\n\"use strict\";\n" +
		concatenated("elements.js", "links.js", "data.js", "proofs.js", "files.js", "decisions.js", "table.js", "listing.js") + "})();\n"
}

// FindingsFragment returns the summary and the table of findings, for a page that has [Style] and [Script].
// A fragment has no inline script, style or event handler, so a strict content security policy allows it.
func FindingsFragment(f Findings) (template.HTML, error) { return findingsPage(f).fragment() }

// ProofFragment returns a drawn proof, as [FindingsFragment] does findings.
func ProofFragment(root *proof.Proof) (template.HTML, error) { return proofPage(root).fragment() }

// SidesFragment returns the drawn proofs of facts that cannot hold together, as [FindingsFragment] does findings.
func SidesFragment(sides []*proof.Proof) (template.HTML, error) {
	return page{Trees: treesOf(sides)}.fragment()
}

// EntailmentFragment returns the drawn proof of a claim about classes, as [FindingsFragment] does findings.
func EntailmentFragment(e *proof.Entailment) (template.HTML, error) {
	return entailmentPage(e).fragment()
}

// A file stands alone. A fragment is part of a page of ontodb serve, and so links to the pages of terms and individuals.
var (
	fileTemplate     = sync.OnceValue(func() *template.Template { return newTemplate(false) })
	fragmentTemplate = sync.OnceValue(func() *template.Template { return newTemplate(true) })
)

func newTemplate(isServed bool) *template.Template {
	style, script := concatenated("page.css")+Style(), Script()
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"visible":  Visible,
		"grouped":  grouped,
		"linkTo":   linkTo,
		"isServed": func() bool { return isServed },
		"style":    func() template.CSS { return template.CSS(style) },
		"script":   func() template.JS { return template.JS(script) },
		"policy": func() string {
			return "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hashSource(style) + "; script-src " + hashSource(script)
		},
	}).Parse(concatenated("page.html", "fragment.html", "proof.html")))
}

// hashSource lets a Content Security Policy allow exactly one inline style or script.
func hashSource(content string) string {
	sum := sha256.Sum256([]byte(content))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// page is one HTML file, or without its title, a fragment. Its summary and its proofs are markup, and its
// findings are Data, of which the script draws only a few at a time.
type page struct {
	Title    string
	Tiles    []tile
	Notes    []string
	Warnings []string
	Tables   []grid
	// Open unfolds the tables.
	Open bool
	// Trees are those of a page that shows one proof.
	Trees []tree
	Data  pageData
}

type tile struct {
	Count       int
	Label, Tone string
}

// pageData is what the script reads: a table of findings, or nothing.
type pageData struct {
	Listing *listing `json:"listing,omitempty"`
}

// JSON is safe inside a script element, since Marshal escapes every angle bracket.
func (d pageData) JSON() (template.JS, error) {
	encoded, err := json.Marshal(d)
	return template.JS(quietJSON(string(encoded))), err
}

func (p *printer) page(content page) {
	if p.err == nil {
		p.err = fileTemplate().Execute(p.out, content)
	}
}

func (content page) fragment() (template.HTML, error) {
	var b strings.Builder
	if err := fragmentTemplate().ExecuteTemplate(&b, "fragment", content); err != nil {
		return "", err
	}
	return template.HTML(b.String()), nil
}
