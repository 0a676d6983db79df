package sqlgen

import (
	"cmp"
	"context"
	"crypto/sha256"
	"database/sql"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// Translation is a SPARQL query as one SQL statement.
type Translation struct {
	// SQL must run on a connection prepared by [Dialect.QuerySession].
	SQL string
	// Form is SELECT, ASK or CONSTRUCT, and Variables name the values that [Translation.Read] yields.
	Form      string
	Variables []string
	// Names expands those values.
	Names compiler.Names
	// Warnings are about classes and properties that the database lacks.
	Warnings []error

	query   *sparql.Query
	columns []term
}

// translator holds what the parts of one query share.
type translator struct {
	ctx context.Context
	d   dialect
	*phrases
	*catalog
	asserted bool
	now      time.Time

	aliases int
	// recursions are the statement's common table expressions.
	recursions []string
	// closures counts them, with those that are written inside it.
	closures int
	// outer holds the variables around the EXISTS that is being translated.
	outer *scope
	// drawn holds the variable of each call that gives a new value every time.
	drawn map[*sparql.Expr]string
	// staged holds the parts of the expression in hand that an earlier stage has computed.
	staged map[*sparql.Expr]stagedPart
	// copied holds the size of the SQL that an engine may put in place of a name.
	copied map[string]int
}

// maxSQL bounds an expression or a statement. A server takes a packet of 16 MB by default.
const maxSQL = 8 << 20

// Translate compiles a SPARQL 1.1 query, which file names in diagnostics. With
// asserted it leaves inferences out. It learns of the database by passing short
// queries to ask, which returns their rows as text.
func (d Dialect) Translate(text, file string, asserted bool, ask func(query string) ([][]string, error)) (t *Translation, err error) {
	return d.TranslateContext(context.Background(), text, file, asserted, ask)
}

// TranslateContext is [Dialect.Translate], and gives up when ctx ends.
func (d Dialect) TranslateContext(ctx context.Context, text, file string, asserted bool, ask func(query string) ([][]string, error)) (t *Translation, err error) {
	defer sparql.Catch(&err)
	g := &translator{
		ctx: ctx, d: d.implementation(), phrases: d.phrases(), asserted: asserted, now: time.Now(),
		drawn: map[*sparql.Expr]string{}, staged: map[*sparql.Expr]stagedPart{}, copied: map[string]int{},
	}
	g.catalog = openCatalog(g.d, ask)
	q, err := sparql.Parse(text, file, &g.names)
	if err != nil {
		return nil, err
	}
	if q.Form == sparql.AskForm && q.Select.Limit != 0 {
		q.Select.Limit = 1
	}
	t = &Translation{Form: string(q.Form), Names: g.names, query: q}
	b, tail := g.selection(q.Select, true)
	var columns []string
	for _, c := range q.Select.Columns {
		v := b.term(c.Var)
		for _, part := range v.parts() {
			columns = append(columns, part.sql+" AS "+g.d.name(c.Var+part.suffix))
		}
		t.Variables, t.columns = append(t.Variables, c.Var), append(t.columns, v)
	}
	if t.SQL = g.render(b, columns) + tail; len(g.recursions) > 0 {
		t.SQL = "WITH RECURSIVE " + strings.Join(g.recursions, ",\n") + "\n" + t.SQL
	}
	if t.Warnings = g.warnings; q.Form == sparql.ConstructForm {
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

// Read yields each solution in the rows of the statement, or each triple of a
// CONSTRUCT. An ASK has one empty solution or none. The zero Value is unbound,
// and the slice is valid only during the call.
func (t *Translation) Read(rows *sql.Rows, yield func([]compiler.Value) error) error {
	names, err := rows.Columns()
	if err != nil {
		return err
	}
	cells, destinations := make([]sql.NullString, len(names)), make([]any, len(names))
	for i := range cells {
		destinations[i] = &cells[i]
	}
	if t.query.Form == sparql.ConstructForm {
		yield = t.constructing(yield)
	}
	parts, solution := make([][]termPart, len(t.columns)), make([]compiler.Value, len(t.columns))
	for i, column := range t.columns {
		parts[i] = column.parts()
	}
	for rows.Next() {
		if err := rows.Scan(destinations...); err != nil {
			return err
		}
		rest := cells
		for i := range t.columns {
			solution[i], rest = t.decode(&t.columns[i], parts[i], rest), rest[len(parts[i]):]
		}
		if err := yield(solution); err != nil {
			return err
		}
	}
	return rows.Err()
}

func (t *Translation) decode(column *term, parts []termPart, cells []sql.NullString) compiler.Value {
	if len(parts) == 0 || !cells[0].Valid {
		return compiler.Value{}
	}
	v := compiler.Value{Text: cells[0].String, Datatype: strings.Trim(column.datatype, "'"), Lang: strings.Trim(column.lang, "'")}
	for i, part := range parts {
		switch part.suffix {
		case datatypeSuffix:
			v.Datatype = cells[i].String
		case langSuffix:
			v.Lang = cells[i].String
		}
	}
	if column.pure {
		v.Text = spellCell(v)
	} else if column.loose && v.Datatype == "" {
		v.Text = t.Names.Shorten(t.Names.Expand(v.Text))
	}
	return v
}

// spellCell spells a number as its datatype allows, whatever the driver made of it.
func spellCell(v compiler.Value) string {
	if n, ok := literal.Parse(v.Text, literal.Double); ok && (n.Whole || rankOfDatatype(v.Datatype) >= floatRank) {
		return n.String()
	}
	f, err := strconv.ParseFloat(v.Text, 64)
	switch {
	case err != nil && !errors.Is(err, strconv.ErrRange):
		return v.Text
	case math.IsInf(f, 1):
		return "INF"
	case math.IsInf(f, -1):
		return "-INF"
	}
	return strconv.FormatFloat(f, 'f', -1, 64)
}

// storedValue returns a constant as the database would hold it.
func storedValue(names *compiler.Names, t rdf.Term) (v compiler.Value) {
	if t.Kind != rdf.Literal {
		return compiler.Value{Text: names.Shorten(t.Value)}
	}
	v.Text, v.Datatype, v.Lang = literal.Stored(t.Value, t.Datatype, t.Lang)
	return v
}

// constructing fills the template with each solution, and yields each well-formed triple once (section 16.2).
func (t *Translation) constructing(yield func([]compiler.Value) error) func([]compiler.Value) error {
	places := map[string]int{}
	for i, column := range t.query.Select.Columns {
		places[column.Var] = i
	}
	blanks, seen, solutions := map[string]int{}, map[[16]byte]struct{}{}, 0
	return func(solution []compiler.Value) error {
		solutions++
		fill := func(n sparql.Node) compiler.Value {
			switch {
			case sparql.IsBlank(n.Var):
				blanks[n.Var] = cmp.Or(blanks[n.Var], len(blanks)+1)
				return compiler.Value{Text: fmt.Sprintf("_:new%d-%d", solutions, blanks[n.Var])}
			case n.Var != "":
				return solution[places[n.Var]]
			}
			return storedValue(&t.Names, n.Term)
		}
		for _, pattern := range t.query.Template {
			s, p, o := fill(pattern.Subject), fill(pattern.Predicate), fill(pattern.Object)
			if s.Text == "" || p.Text == "" || s.Datatype+p.Datatype != "" || sparql.IsBlank(p.Text) || o == (compiler.Value{}) {
				continue
			}
			sum := sha256.Sum256(fmt.Appendf(nil, "%q%q%q", s.Text, p.Text, [...]string{o.Text, o.Datatype, o.Lang}))
			if _, known := seen[[16]byte(sum[:])]; known {
				continue
			}
			seen[[16]byte(sum[:])] = struct{}{}
			if err := yield([]compiler.Value{s, p, o}); err != nil {
				return err
			}
		}
		return nil
	}
}
