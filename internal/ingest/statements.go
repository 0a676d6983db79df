package ingest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/table"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// statementParts are the columns of a table of statements. One that is missing has the index -1.
type statementParts struct {
	subject, predicate, object, negated, datatype, lang, asserted *column
	// others are the columns that are none of these, or a second one.
	others []*column
}

// statementColumns returns nil unless the table is one of statements.
func (c *conversion) statementColumns() *statementParts {
	missing := &column{index: -1, class: none}
	p := &statementParts{missing, missing, missing, missing, missing, missing, missing, nil}
	places := map[string]**column{
		"subject": &p.subject, "predicate": &p.predicate, "object": &p.object,
		"negated": &p.negated, "datatype": &p.datatype, "lang": &p.lang, "asserted": &p.asserted,
	}
	for _, col := range c.columns {
		switch place := places[fold(cmp.Or(c.flags.Columns[col.key], col.key))]; {
		case c.skipped(col), col.header == "" && !c.filled(col):
		case place != nil && *place == missing:
			*place = col
		default:
			p.others = append(p.others, col)
		}
	}
	// With an id of its own, a row describes a statement and does not make it.
	hasID := slices.ContainsFunc(p.others, func(col *column) bool { return containsFolded(c.flags.ID, col.header) })
	if hasID || p.subject == missing || p.predicate == missing || p.object == missing {
		return nil
	}
	return p
}

func (c *conversion) readStatements(p *statementParts) error {
	if len(p.others) > 0 {
		col := p.others[0]
		return diag.At(c.at(c.table.Header), diag.UnknownName, "a table of statements has no use for %s", c.describeHeader(col)).
			Fix("skip it with --column %q; the others are subject, predicate, object, negated, datatype, lang and asserted, once each", col.header+"=-")
	}
	if !c.table.Exported {
		for _, row := range c.table.Rows {
			if v := c.value(row, p.object); v.IsNull() || v.Type.IsText() {
				p.object.habits.observe(row.Cell(p.object.index))
			}
		}
		c.noteThousands(p.object)
	}
	inferred := 0
	negations := slices.DeleteFunc(c.negations(), func(n negation) bool { return !c.skipped(n.column) })
	for _, row := range c.table.Rows {
		f := proof.Fact{Predicate: p.predicate.text(row), Subject: p.subject.text(row)}
		if object := row.Cell(p.object.index); object != "" {
			f.Object = &compiler.Value{Text: object}
		}
		negated, ok := c.truth(row, p.negated, f, false)
		asserted, alsoOK := c.truth(row, p.asserted, f, true)
		f.Negated = negated || negating(row, negations) != nil
		if !ok || !alsoOK || !c.complete(row, p, f) {
			continue
		}
		if !asserted {
			inferred++
		} else if err := c.readStatement(row, p, f); err != nil {
			return err
		}
	}
	if inferred > 0 {
		c.warn("%s: rows with asserted = 0 are left for the ontology to infer again, and there are %d; --column asserted=- asserts them", c.table.Name, inferred)
	}
	return nil
}

// truth reads a cell that says yes or no. It notes a violation and reports false if the cell says neither.
func (c *conversion) truth(row table.Row, col *column, f proof.Fact, ifEmpty bool) (value, ok bool) {
	cell := row.Cell(col.index)
	if cell == "" {
		return ifEmpty, true
	}
	text, remedy := habits{}.spell(cell, literal.Boolean)
	if remedy != "" {
		c.refuse(row, col, proof.Datatype, f, fmt.Sprintf("%.60q does not fit %s", cell, literal.Boolean), "write 1 or 0")
	}
	return text == "true", remedy == ""
}

// complete notes a violation and reports false if a row lacks a subject or a predicate, or holds a failed formula.
func (c *conversion) complete(row table.Row, p *statementParts, f proof.Fact) bool {
	for _, col := range []*column{p.subject, p.predicate, p.object} {
		switch cell := row.Cell(col.index); {
		case cell == "" && col != p.object:
			c.refuse(row, col, proof.Key, f, "the cell is empty", "complete the statement, or remove the row")
			return false
		case col.isFailed(cell) && !c.table.Exported:
			c.refuse(row, col, proof.Datatype, f, "the formula has no result, only "+cell, fixFormula)
			return false
		}
	}
	return true
}

// termOf finds a class or a property. An export spells each exactly, and two of its names may differ only in case.
func (c *conversion) termOf(row table.Row, name string, class bool) (*compiler.Predicate, error) {
	if q := c.words.spelled(name, class); q != nil {
		return q, nil
	}
	if c.table.Exported && name == "sameAs" && !class {
		return c.words.spelled(owl.SameAs, class), nil
	}
	if c.table.Exported && c.words.declare {
		return &compiler.Predicate{Name: name, IRI: c.words.program.Names.Expand(name), Objects: compiler.Either}, nil
	}
	q, _, err := c.words.find(c.at(row), name, class)
	return q, err
}

func (c *conversion) readStatement(row table.Row, p *statementParts, f proof.Fact) error {
	datatype, lang := row.Cell(p.datatype.index), row.Cell(p.lang.index)
	name, class := f.Predicate, f.Object == nil && datatype == "" && lang == ""
	switch {
	case !class && (name == "a" || isTypeWord(name)) && (!c.table.Exported || strings.Contains(name, ":")):
		name, class = p.object.text(row), true
	case class && !c.table.Exported && len(c.words.matches(name, true)) == 0 && (isTypeWord(name) || len(c.words.matches(name, false)) > 0):
		c.refuse(row, p.object, proof.Key, f, "the cell is empty, and "+name+" is no class", "complete the statement, or remove the row")
		return nil
	}
	q, err := c.termOf(row, name, class)
	if err != nil {
		return err
	}
	t := triple{subject: c.individual(f.Subject), predicate: c.typeOf, object: c.iri(q.IRI), line: int32(row.Line), negated: f.Negated}
	if !class {
		t.predicate, t.object = t.object, c.objectOf(row, p, q, f)
		if t.object == none {
			return nil
		}
	}
	c.triples = append(c.triples, t)
	for _, class := range append(slices.Clip(c.classes), p.subject.class) {
		if class != none {
			c.state(row, t.subject, c.typeOf, class)
		}
	}
	return nil
}

// objectOf returns the object of a statement about a property, or none after a violation.
func (c *conversion) objectOf(row table.Row, p *statementParts, q *compiler.Predicate, f proof.Fact) int32 {
	cell, datatype, lang := row.Cell(p.object.index), row.Cell(p.datatype.index), row.Cell(p.lang.index)
	ranges := c.words.ranges[q.IRI]
	switch takesBoth := q.Objects == compiler.Either; {
	case lang != "":
		return c.literal(compiler.Value{Text: cell, Datatype: literal.LangString, Lang: lang})
	case datatype != "":
		datatype = strings.Trim(datatype, "<>")
		if !strings.Contains(datatype, ":") {
			datatype = "xsd:" + datatype
		}
		if literal.Expand(datatype) == datatype && !c.table.Exported {
			datatype = c.words.program.Names.Expand(datatype)
		}
		datatype = literal.Shorten(datatype)
		if c.table.Exported {
			v := compiler.Value{Text: cell, Datatype: datatype}
			if missed := outside(v, ranges); missed != nil && !f.Negated {
				f.Object = &v
				c.refuse(row, p.object, proof.Datatype, f, fmt.Sprintf("%.60q does not fit %s", cell, missed.RangeText()), fixCell)
				return none
			}
			return c.literal(v)
		}
	case q.Objects == compiler.Individuals, takesBoth && (c.table.Exported || p.object.class != none || p.object.prefix != ""):
	case !c.words.isOpen(q):
		datatype = q.Datatype
	default:
		// A word that can be a name is one.
		datatype = cmp.Or(naturalDatatypes[c.value(row, p.object).Type], looks(cell))
		if takesBoth && datatype == literal.String && !strings.ContainsFunc(cell, unicode.IsSpace) {
			datatype = ""
		}
	}
	if datatype == "" {
		object := c.individual(p.object.text(row))
		if p.object.class != none {
			c.state(row, object, c.typeOf, p.object.class)
		}
		return object
	}
	if f.Negated {
		// That a property lacks a value outside its range is true.
		ranges = nil
	}
	v, wanted, remedy := c.fit(row, p.object, cell, datatype, ranges)
	if remedy != "" {
		f.Object = &compiler.Value{Text: cell, Datatype: literal.String}
		c.refuse(row, p.object, proof.Datatype, f, fmt.Sprintf("%.60q does not fit %s", cell, wanted), remedy)
		return none
	}
	return c.literal(v)
}
