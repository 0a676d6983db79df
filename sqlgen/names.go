package sqlgen

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// misspelled returns the condition that a name is another spelling of one that
// [compiler.Names.Shorten] gives. Taking it would store one individual under
// two names, whose facts no rule or constraint would bring together.
func (s assertion) misspelled(name string) string {
	d, names := s.dialect, &s.Program.Names
	begins := func(start string) string {
		return d.Exact("substr("+name+", 1, "+expr.Int(len([]rune(start)))+")") + " = " + d.Text(start)
	}
	after := func(start string) string { return "substr(" + name + ", " + expr.Int(len([]rune(start))+1) + ")" }
	// Only a local name without a colon is sure to stand alone.
	plainAfter := func(start string) string { return d.Position(after(start), "':'") + " = 0" }

	ways := []string{s.exists(expr.Query{From: "ontodb_prefix", Where: []string{"iri = substr(" + name + ", 1, " + d.Length("iri") + ")"}})}
	for _, start := range outrankedStarts(names) {
		ways = append(ways, expr.And(begins(start), plainAfter(start), after(start)+" <> ''"))
	}
	for _, start := range startsOf(names, rdf.OBO) {
		way := []string{begins(start), d.IsOBOName(after(start))}
		for _, p := range names.Prefixes {
			// An OBO name whose prefix stands for something else has no CURIE of its own.
			if p.Name != strings.ToLower(p.Name) && p.IRI != rdf.OBO+p.Name+"_" {
				way = append(way, expr.Not(begins(start+p.Name+"_")))
			}
		}
		ways = append(ways, expr.And(way...))
	}
	// A web IRI needs its brackets only where its bare name would read as another.
	own := "<" + names.Namespace
	ways = append(ways,
		expr.And(expr.Or(begins("<http://"), begins("<https://")), expr.Not(expr.And(begins(own), expr.Or(expr.Not(plainAfter(own)), after(own)+" = '>'")))))
	return "(" + expr.And(d.Contains(name, "':'"), expr.Or(ways...)) + ")"
}

func isStored(names *compiler.Names, name string) bool {
	return names.Shorten(names.Expand(name)) == name
}

// startsOf returns the ways to begin a name in a namespace: in full, and with each prefix that covers it.
func startsOf(names *compiler.Names, namespace string) []string {
	starts := []string{namespace}
	for _, p := range names.Prefixes {
		if rest, ok := strings.CutPrefix(namespace, p.IRI); ok {
			starts = append(starts, p.Name+":"+rest)
		}
	}
	return starts
}

// outrankedStarts returns the beginnings of CURIEs for which another namespace gives the stored name.
func outrankedStarts(names *compiler.Names) []string {
	starts := startsOf(names, names.Namespace)[1:]
	for _, p := range names.Prefixes {
		starts = append(starts, startsOf(names, p.IRI)[1:]...)
	}
	slices.Sort(starts)
	return slices.DeleteFunc(slices.Compact(starts), func(start string) bool { return isStored(names, start+"x") })
}
