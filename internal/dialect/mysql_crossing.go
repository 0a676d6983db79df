package dialect

import (
	"fmt"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

func (mysql) Declare(variable, value string) plan.Action {
	return plan.Verbatim("DECLARE " + variable + " BIGINT DEFAULT " + value)
}

func (d mysql) ShortenName(names *compiler.Names, iri string) string {
	after := func(start string) string { return "substr(" + iri + ", " + expr.Int(len([]rune(start))+1) + ")" }
	begins := func(start string) string {
		return d.Exact("substr("+iri+", 1, "+expr.Int(len([]rune(start)))+")") + " = " + d.Text(start)
	}
	own, obo := after(names.Namespace), after(rdf.OBO)
	// ++ stays greedy whatever a MariaDB client's default_regex_flags say.
	prefix := fmt.Sprintf("REGEXP_SUBSTR(LEFT(%[1]s, CHAR_LENGTH(%[1]s) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')", obo)
	isOBO := []string{begins(rdf.OBO), obo + " REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'"}
	var prefixed string
	for _, p := range names.Prefixes {
		if p.IRI != rdf.OBO+p.Name+"_" {
			isOBO = append(isOBO, expr.Not(begins(rdf.OBO+p.Name+"_")))
		}
		prefixed += "\n    WHEN " + begins(p.IRI) + " THEN " + d.Concat(d.Text(p.Name+":"), after(p.IRI))
	}
	return "CASE WHEN " + expr.And(begins(names.Namespace), d.Length(own)+" > 0", own+" NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:'") + " THEN " + own +
		"\n    WHEN " + expr.And(isOBO...) + " THEN INSERT(" + obo + ", CHAR_LENGTH(" + prefix + "), 1, ':')" + prefixed +
		"\n    WHEN " + begins(names.Namespace) + " THEN " + d.Concat("'<'", iri, "'>'") + " ELSE " + iri + " END"
}
