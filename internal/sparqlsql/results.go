package sparqlsql

import (
	"cmp"
	"crypto/sha256"
	"database/sql"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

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

func (t *Translation) decode(column *sqlTerm, parts []termPart, cells []sql.NullString) compiler.Value {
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
	if column.pure || column.computed && literal.IsFloating(v.Datatype) {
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
	if x, isExact := literal.ParseExact(v.Text, v.Datatype); isExact && literal.IsInteger(v.Datatype) {
		return x.String()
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

// StoredValue returns a constant as the database would hold it.
func StoredValue(names *compiler.Names, t rdf.Term) (v compiler.Value) {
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
			return StoredValue(&t.Names, n.Term)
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
			if len(seen) == t.MaxRemembered {
				clear(seen)
			}
			seen[[16]byte(sum[:])] = struct{}{}
			if err := yield([]compiler.Value{s, p, o}); err != nil {
				return err
			}
		}
		return nil
	}
}
