// Package sparqlsql translates a SPARQL 1.1 query into one SQL statement, and reads its rows back as RDF terms.
//
// It learns of a database by short queries of the catalog tables and by counting a few rows, and never reads the
// stored Program. A pattern becomes a [block], which is the FROM and WHERE of a SELECT, and an expression becomes a
// [sqlTerm]. What cannot be translated is a diagnostic, never a wrong answer. Inside the package that is a
// panic, which [Translate] returns as an error.
package sparqlsql

import (
	"cmp"
	"context"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// Request is a query, and the database that it is for.
type Request struct {
	// File names the text in diagnostics.
	Text, File string
	// Query, if set, takes the place of the text.
	Query *sparql.Query
	// Dataset, if set, takes the place of the query's FROM and FROM NAMED.
	Dataset *sparql.Dataset
	// SharedTables has the facts read from the tables of the packed layout, which the other has too from format 3 on.
	SharedTables bool
	// AssertedOnly leaves inferences out.
	AssertedOnly bool
	Dialect      dialect.Dialect
	// Ask runs a short query, and returns its rows as text.
	Ask func(query string) ([][]string, error)
}

// Translation is a SPARQL query as one SQL statement.
type Translation struct {
	// SQL must run on a connection prepared by the dialect's QuerySession.
	SQL string
	// Form is SELECT, ASK or CONSTRUCT, and Variables name the values that [Translation.Read] yields.
	Form      string
	Variables []string
	// Names expands those values.
	Names compiler.Names
	// Warnings are about classes and properties that the database lacks.
	Warnings []error
	// MaxRemembered, if set, bounds the triples that a CONSTRUCT keeps in mind so as to yield each once.
	MaxRemembered int

	query   *sparql.Query
	columns []sqlTerm
}

// translator holds what the parts of one query share.
type translator struct {
	ctx context.Context
	d   dialect.Dialect
	// lateral is nil unless the engine has lateral joins.
	lateral dialect.Lateral
	*catalog
	asserted bool
	now      time.Time
	// seesExpressions says that a class may be a blank node, such as a restriction.
	seesExpressions bool

	// active says which statements triples are matched with, and is nil for all facts. Dataset is nil if GRAPH sees every graph.
	active  *activeGraph
	dataset *sparql.Dataset

	aliases int
	// recursions are the statement's common table expressions.
	recursions []string
	// closures counts them, with those that are written inside it.
	closures int
	// outer holds the variables around the EXISTS that is being translated.
	outer *scope
	// binders are the patterns from which a wide triple may take its seeds. IsApart says that one of them is being translated.
	binders []*binder
	isApart bool
	// misfits counts the patterns that must give no seeds: those that read the whole graph, or may differ when they are read again.
	misfits int
	// drawn holds the variable of each call that gives a new value every time.
	drawn map[*sparql.Expr]string
	// staged holds the parts of the expression in hand that an earlier stage has computed.
	staged map[*sparql.Expr]stagedPart
	// copied holds the size of the SQL that an engine may put in place of a name.
	copied map[string]int
}

// maxSQL bounds an expression or a statement. A server takes a packet of 16 MB by default.
const maxSQL = 8 << 20

// Translate compiles a query, and gives up when ctx ends.
func Translate(ctx context.Context, r Request) (t *Translation, err error) {
	defer sparql.Catch(&err)
	g := &translator{
		ctx: ctx, d: r.Dialect, asserted: r.AssertedOnly, now: time.Now(),
		drawn: map[*sparql.Expr]string{}, staged: map[*sparql.Expr]stagedPart{}, copied: map[string]int{},
	}
	g.lateral, _ = g.d.Syntax.(dialect.Lateral)
	g.catalog = openCatalog(g.d, r.Ask)
	q := r.Query
	if q == nil {
		q, err = sparql.Parse(r.Text, r.File, &g.names)
		if err != nil {
			return nil, err
		}
	}
	dataset := cmp.Or(r.Dataset, q.Dataset)
	if (r.SharedTables || q.ReadsGraphs || dataset != nil) && !g.isEarlier {
		// Named graphs hold the ids of nodes, and so join best with facts that do.
		g.isPacked, g.hasDictionary = true, true
	}
	g.useDataset(dataset)
	g.seesExpressions = asksForExpressions(q)
	if q.Form == sparql.AskForm && q.Select.Limit != 0 {
		q.Select.Limit = 1
	}
	t = &Translation{Form: string(q.Form), Names: g.names, query: q}
	b, tail := g.selection(q.Select, true)
	if len(q.Select.OrderBy) == 0 {
		b = g.solvedFirst(b, columnNames(q.Select))
	}
	g.spellLast(b, columnNames(q.Select)...)
	var columns []string
	for _, c := range q.Select.Columns {
		v := b.term(c.Var).asText()
		for _, part := range v.parts() {
			columns = append(columns, part.sql+" AS "+g.d.Name(c.Var+part.suffix))
		}
		t.Variables, t.columns = append(t.Variables, c.Var), append(t.columns, v)
	}
	t.SQL = g.render(b, columns) + tail
	if len(g.recursions) > 0 {
		t.SQL = "WITH RECURSIVE " + strings.Join(g.recursions, ",\n") + "\n" + t.SQL
	}
	t.Warnings = g.warnings
	if q.Form == sparql.ConstructForm {
		t.Variables = []string{"subject", "predicate", "object"}
	}
	return t, nil
}

func (g *translator) checkSize(sql string, pos diag.Pos) {
	if len(sql) > maxSQL {
		panic(tooMuchSQL(pos))
	}
}

func tooMuchSQL(pos diag.Pos) *diag.Diagnostic {
	return sparql.Unsupported(pos, "a query whose SQL passes 8 MB").Fix(splitRemedy + ", or load a long list of values as data")
}

func (g *translator) checkInterrupt() {
	if err := g.ctx.Err(); err != nil {
		panic(diag.New(diag.Database, "%v", err).Wrap(err))
	}
}
