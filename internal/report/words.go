package report

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

func each[T, U any](items []T, f func(T) U) []U {
	out := make([]U, len(items))
	for i, item := range items {
		out[i] = f(item)
	}
	return out
}

func join[T any](items []T, separator string, spell func(T) string) string {
	return strings.Join(each(items, spell), separator)
}

// phrase joins the parts that are not empty.
func phrase(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}

// around returns s between before and after, or nothing if s is empty.
func around(before, s, after string) string {
	if s == "" {
		return ""
	}
	return before + s + after
}

// grouped spells a count with a comma between thousands.
func grouped(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

func plural(n int, noun string) string {
	if n == 1 {
		return noun
	}
	return noun + "s"
}

func count(n int, noun string) string { return grouped(n) + " " + plural(n, noun) }

// Grouped spells a count with a comma between thousands.
func Grouped(n int) string { return grouped(n) }

// Count spells a count and its noun, as in "1,200 rows".
func Count(n int, noun string) string { return count(n, noun) }

// Labels spells the labels of f that say more than its names do, as in "GO:0005634 = nucleus".
func Labels(f proof.Fact) string {
	object := ""
	if f.Object != nil && f.Object.Text != f.Subject {
		object = gloss(f.Object.Text, f.ObjectLabel)
	}
	return phrase("; ", gloss(f.Predicate, f.PredicateLabel), gloss(f.Subject, f.SubjectLabel), object)
}

func gloss(name, label string) string {
	if !Informative(name, label) {
		return ""
	}
	return name + " = " + label
}

// Informative reports whether a label differs from a name in more than case, spacing and a prefix.
func Informative(name, label string) bool {
	local := name[strings.LastIndexAny(name, ":/#")+1:]
	return label != "" && letters(label) != letters(name) && letters(label) != letters(local)
}

func letters(s string) string {
	return strings.Map(func(r rune) rune {
		if r == ' ' || r == '_' || r == '-' {
			return -1
		}
		return unicode.ToLower(r)
	}, s)
}

func labelled(f proof.Fact) string { return f.String() + around("  {", Labels(f), "}") }

func placesText(places []proof.Place) string { return join(places, ", ", proof.Place.String) }

// originPlace is empty for a law of logic.
func originPlace(o compiler.Origin) string {
	if o.Line == 0 {
		return o.File
	}
	return o.File + ":" + strconv.Itoa(o.Line)
}

func originText(o compiler.Origin) string { return o.Text + around(" (", originPlace(o), ")") }

const unsupportedText = "unsupported: what it followed from was deleted"
