package draw

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var mermaidStrokes = map[stroke]string{follows: "-->", refers: "-.->", denies: "-.-x", excludes: "x--x"}

// mermaidText gives an entity code to all but plain characters, since a label
// may otherwise hold HTML, Markdown, formulas, icons and directives.
func mermaidText(s string) string {
	var b []byte
	for i, r := range s {
		// A colon is plain only inside an id such as GO:0005634; "fa:fa-car" is an icon.
		inID := r == ':' && i+1 < len(s) && unicode.IsDigit(rune(s[i+1])) && !strings.Contains(s, "style") && !strings.Contains(s, "classDef")
		if r >= utf8.RuneSelf && r != 'ﬂ' && r != '¶' || unicode.IsLetter(r) && r < utf8.RuneSelf || unicode.IsDigit(r) || strings.ContainsRune(" (),.-/'=", r) || inID {
			b = utf8.AppendRune(b, r)
		} else {
			b = fmt.Appendf(b, "#%d;", r)
		}
	}
	return string(b)
}

func (g *graph) mermaid() []byte {
	b := []byte("flowchart BT\n")
	for i, n := range g.nodes {
		b = fmt.Appendf(b, "  n%d(\"%s\"):::%s\n", i, cmp.Or(label(n.lines, mermaidText, "<br>"), " "), n.role)
	}
	for _, e := range g.edges {
		text := label(e.lines, mermaidText, "<br>")
		if text != "" {
			text = `|"` + text + `"|`
		}
		b = fmt.Appendf(b, "  n%d %s%s n%d\n", e.from, mermaidStrokes[e.stroke], text, e.to)
	}
	for _, r := range roles {
		if slices.ContainsFunc(g.nodes, func(n node) bool { return n.role == r }) {
			b = fmt.Appendf(b, "  classDef %s fill:%s,stroke:%s,color:%s\n", r, palette[r].fill, palette[r].stroke, ink)
		}
	}
	return b
}
