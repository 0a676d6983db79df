package dialect

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// shortenName is [Crossing.ShortenName]. CURIE turns the local name of an OBO term into its short name.
// Matches and differs are the operators that test a regular expression.
func shortenName(d Syntax, names *compiler.Names, iri string, curie func(local string) string, matches, differs string) string {
	after := func(start string) string { return "substr(" + iri + ", " + expr.Int(len([]rune(start))+1) + ")" }
	begins := func(start string) string {
		return d.Exact("substr("+iri+", 1, "+expr.Int(len([]rune(start)))+")") + " = " + d.Text(start)
	}
	own, obo := after(names.Namespace), after(rdf.OBO)
	isOBO := []string{begins(rdf.OBO), obo + matches + "'^[A-Za-z][A-Za-z0-9]*_[^/#]+$'"}
	var prefixed string
	for _, p := range names.Prefixes {
		if p.IRI != rdf.OBO+p.Name+"_" {
			isOBO = append(isOBO, expr.Not(begins(rdf.OBO+p.Name+"_")))
		}
		prefixed += "\n    WHEN " + begins(p.IRI) + " THEN " + d.Concat(d.Text(p.Name+":"), after(p.IRI))
	}
	isPlain := own + differs + "'^[A-Za-z_][A-Za-z0-9+._-]*:'"
	return "CASE WHEN " + expr.And(begins(names.Namespace), d.Length(own)+" > 0", isPlain) + " THEN " + own +
		"\n    WHEN " + expr.And(isOBO...) + " THEN " + curie(obo) + prefixed +
		"\n    WHEN " + begins(names.Namespace) + " THEN " + d.Concat("'<'", iri, "'>'") + " ELSE " + iri + " END"
}
