package sparqlsql

import (
	"errors"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/notation"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// catalog reads what a query needs from the catalog tables, and never the stored Program.
type catalog struct {
	quote    func(string) string
	ask      func(string) ([][]string, error)
	answers  map[string][][]string
	names    compiler.Names
	isPacked bool
	// isEarlier marks a database of format 1 or 2.
	isEarlier bool
	// hasDictionary says that the facts which queries read are ids. Nodes holds the constants that have been looked up.
	hasDictionary bool
	nodes         map[compiler.Value]nodeRef
	warnings      []error
	warned        map[string]bool
}

// entry is a row of ontodb_predicate.
type entry struct {
	id                    int
	term, table, datatype string
	objects               compiler.Objects
	negatable, nullable   bool
}

// These pick rows of ontodb_predicate. Given an equality, SQLite would read all classes by that index to find one by its term.
const (
	classRows    = "objects <= ''"
	propertyRows = "objects <> ''"
)

func openCatalog(d dialect.Dialect, ask func(string) ([][]string, error)) *catalog {
	c := &catalog{quote: d.Text, ask: ask, answers: map[string][][]string{}, warned: map[string]bool{}, nodes: map[compiler.Value]nodeRef{}}
	rows := c.rows("SELECT -1 AS id, name, value FROM ontodb_meta WHERE name = 'layout' UNION ALL SELECT id, prefix, iri FROM ontodb_prefix ORDER BY id")
	if len(rows) < 2 || rows[0][0] != "-1" {
		panic(diag.New(diag.Schema, "the database's catalog has no layout").Fix("create the database again"))
	}
	c.isPacked, c.names.Namespace = rows[0][2] == string(compiler.Packed), rows[1][2]
	c.isEarlier = len(c.rows("SELECT 1 FROM ontodb_meta WHERE name = 'format' AND value IN ('1', '2')")) > 0
	c.hasDictionary = c.isPacked && !c.isEarlier
	for _, row := range rows[2:] {
		c.names.Prefixes = append(c.names.Prefixes, compiler.Prefix{Name: row[1], IRI: row[2]})
	}
	return c
}

// rows asks each question once.
func (c *catalog) rows(query string) [][]string {
	rows, known := c.answers[query]
	if known {
		return rows
	}
	rows, err := c.ask(query)
	if err != nil {
		failure := diag.New(diag.Database, "%v", err).Wrap(err)
		errors.As(err, &failure)
		panic(failure)
	}
	c.answers[query] = rows
	return rows
}

// entries returns the predicates that meet some conditions, but no hidden one.
func (c *catalog) entries(conditions ...string) []entry {
	var all []entry
	for _, row := range c.rows("SELECT id, term, table_name, datatype, objects, negatable, nullable FROM ontodb_predicate WHERE " + expr.And("hidden = 0", expr.And(conditions...))) {
		id, _ := strconv.Atoi(row[0]) // The column holds integers.
		all = append(all, entry{id, row[1], row[2], row[3], compiler.Objects(row[4]), row[5] == "1", row[6] == "1"})
	}
	return all
}

func (c *catalog) named(iri, kind string) []entry {
	return c.entries("term = "+c.quote(c.names.Shorten(iri)), kind)
}

// builtinTerms are the terms of RDFS and OWL that facts use. Of the others, the glossary has those that describe terms.
var builtinTerms = map[string]bool{
	"rdfs:label": true, "rdfs:comment": true, "rdfs:seeAlso": true, "rdfs:isDefinedBy": true, "rdfs:member": true,
	"owl:versionInfo": true, "owl:deprecated": true, "owl:Nothing": true,
}

// missing warns of a class or a property that the database lacks.
func (c *catalog) missing(iri, kind string, pos diag.Pos) {
	for prefix, namespace := range map[string]string{"rdfs:": rdf.RDFS, "owl:": rdf.OWL} {
		if local, ok := strings.CutPrefix(iri, namespace); ok && !builtinTerms[prefix+local] && !isAxiomWord(iri) {
			panic(sparql.Unsupported(pos, "a pattern with "+prefix+local).
				Fix("of the ontology, a query sees its terms, their annotations, and the axioms about them; docs/sparql.md lists the patterns"))
		}
	}
	if c.warned[kind+iri] {
		return
	}
	c.warned[kind+iri] = true
	name := c.names.Shorten(iri)
	whole, local := notation.NewSuggester(name), notation.NewSuggester(iri[strings.LastIndexAny(iri, "#/:")+1:])
	for _, row := range c.rows("SELECT term, name, label, iri FROM ontodb_predicate WHERE hidden = 0 AND " + kind) {
		spelled := "<" + row[3] + ">"
		switch {
		case !strings.Contains(row[0], ":"):
			spelled = ":" + row[0]
		case !strings.ContainsAny(row[0], "/<") && row[0] != row[3]:
			spelled = row[0]
		}
		whole.Offer(row[0], spelled)
		local.Offer(row[1], spelled)
		local.Offer(row[2], spelled)
	}
	what := map[string]string{classRows: "class", propertyRows: "property"}[kind]
	warning := diag.At(pos, diag.UnknownName, "there is no %s %s, so it matches nothing", what, name)
	warning.Remedy = local.Question()
	if warning.Remedy == "" {
		warning.Remedy = whole.Question()
	}
	c.warnings = append(c.warnings, warning)
}
