package ingest

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/formats/table"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/relational"
	"github.com/ontodb/ontodb/proof"
)

// none stands for a term that a cell does not give.
const none int32 = -1

// conversion turns one table into a document.
type conversion struct {
	*Document
	table *table.Table
	words *vocabulary
	flags Mapping
	warn  func(format string, args ...any)

	iris map[string]int32
	// classes are those of every row, and typeOf is rdf:type.
	classes []int32
	typeOf  int32
	columns []*column

	// sql is set for a table of a database. Values then holds the row at the line valuesOf.
	sql      *sqlTable
	values   []relational.Value
	valuesOf int
}

// column is what is known of one column.
type column struct {
	index       int
	header, key string
	prefix      string
	// class is that of its values, or none.
	class int32
	// isType says that its cells name classes. Otherwise they are values of property, unless that is nil.
	isType   bool
	property *compiler.Predicate
	// datatype is empty if the values are individuals.
	datatype string
	habits   habits
	// inSQL says that it is a database's, and natural that each value keeps the datatype of its SQL type.
	inSQL, natural bool
	// terms remembers the cells that were read, since most columns repeat themselves.
	terms map[string]int32
	// kind is the SQL type of the cells in terms. SQLite may have the text 1 beside the number.
	kind relational.Type
}

// isFailed reports whether a cell holds a failed formula, which only a spreadsheet has.
func (col *column) isFailed(cell string) bool { return !col.inSQL && table.IsError(cell) }

func newConversion(t *table.Table, words *vocabulary, flags Mapping, warn func(string, ...any)) *conversion {
	c := &conversion{Document: &Document{Name: t.Name}, table: withoutNulls(t, flags.Nulls), words: words, flags: flags, warn: warn, iris: map[string]int32{}}
	c.typeOf = c.iri(rdfType)
	return c
}

func (c *conversion) add(t rdf.Term) int32 {
	c.terms = append(c.terms, t)
	return int32(len(c.terms) - 1)
}

func (c *conversion) iri(iri string) int32 {
	id, known := c.iris[iri]
	if !known {
		id = c.add(rdf.Term{Value: iri})
		c.iris[iri] = id
	}
	return id
}

// individual takes a name as the database stores it.
func (c *conversion) individual(name string) int32 { return c.iri(c.words.program.Names.Expand(name)) }

func (c *conversion) literal(v compiler.Value) int32 {
	return c.add(rdf.Term{Kind: rdf.Literal, Value: v.Text, Datatype: literal.Expand(v.Datatype), Lang: v.Lang})
}

func (c *conversion) state(row table.Row, subject, predicate, object int32) {
	c.triples = append(c.triples, triple{subject: subject, predicate: predicate, object: object, line: int32(row.Line)})
}

func (c *conversion) at(row table.Row) diag.Pos {
	if row.Line == 0 {
		return diag.Pos{File: c.table.Name}
	}
	return c.pos(row.Line)
}

// describe names a column in a message.
func (c *conversion) describe(col *column) string {
	if col.inSQL {
		return "column " + col.header
	}
	return fmt.Sprintf("column %s (%s)", c.table.Letter(col.index), col.header)
}

func (c *conversion) describeHeader(col *column) string {
	if col.inSQL {
		return fmt.Sprintf("the column %q", col.header)
	}
	return fmt.Sprintf("the header %q of column %s", col.header, c.table.Letter(col.index))
}

// refuse notes a violation by a cell. The fact is as near as can be said to what its row meant.
func (c *conversion) refuse(row table.Row, col *column, kind proof.ViolationKind, f proof.Fact, problem, remedy string) {
	cause := c.describe(col) + ": " + problem
	if c.sql == nil {
		cause = fmt.Sprintf("row %d, %s", row.Line, cause)
	}
	c.invalid = append(c.invalid, proof.Violation{
		Kind: kind, Remedy: remedy, Cause: cause,
		Statements: []proof.Statement{{Fact: f, Places: []proof.Place{c.place(row.Line)}}},
	})
}

var qualified = regexp.MustCompile(`^(?:<.*>$|[A-Za-z_][\w.+-]*:)`)

// text returns a row's cell in the column, with the prefix if it is a bare id.
func (col *column) text(row table.Row) string {
	cell := row.Cell(col.index)
	if col.prefix == "" || cell == "" || col.isFailed(cell) || strings.Contains(cell, ":") && qualified.MatchString(cell) {
		return cell
	}
	return col.prefix + cell
}

func (c *conversion) run() error {
	for _, name := range c.flags.Classes {
		q, err := c.words.require("--class", name, true)
		if err != nil {
			return err
		}
		c.classes = append(c.classes, c.iri(q.IRI))
	}
	for i, header := range c.table.Header.Cells {
		col := &column{index: i, header: header, key: fold(header), class: none, terms: map[string]int32{}, inSQL: c.sql != nil}
		inSheet := c.table.Sheet != ""
		// A workbook's own numbers come with a point, whatever its locale, so its text can show nothing.
		col.habits = habits{decimalPoint: inSheet, decimalComma: inSheet, inSheet: inSheet, order: c.flags.DateOrder, mark: c.flags.DecimalMark}
		col.prefix = c.flags.Prefixes[col.key]
		if col.prefix != "" && !strings.Contains(col.prefix, ":") {
			col.prefix += ":"
		}
		if name := c.flags.Types[col.key]; name != "" {
			q, err := c.words.require("--type", name, true)
			if err != nil {
				return err
			}
			col.class = c.iri(q.IRI)
		}
		c.columns = append(c.columns, col)
	}
	c.warnOfNulls()
	if parts := c.statementColumns(); parts != nil {
		return c.readStatements(parts)
	}
	key, err := c.keyColumns()
	if err != nil {
		return err
	}
	c.nameRowsBy(key)
	var failures []error
	for _, col := range c.columns {
		failures = append(failures, c.plan(col, key))
	}
	if err := errors.Join(failures...); err != nil {
		return err
	}
	c.shareHabits()
	return c.readRows(key)
}

// shareHabits lets the columns of numbers and dates settle each other's doubts, and says where that makes a mark one of thousands.
func (c *conversion) shareHabits() {
	typed := slices.DeleteFunc(slices.Clone(c.columns), func(col *column) bool { return !literal.IsNumeric(col.datatype) && literal.Shapes(col.datatype) == nil })
	var all []habits
	for _, col := range typed {
		all = append(all, col.habits)
	}
	for _, col := range typed {
		col.habits.borrow(all)
		c.noteThousands(col)
	}
}

func (c *conversion) noteThousands(col *column) {
	if text, remedy := col.habits.number(col.habits.doubtful, literal.Decimal); remedy == "" && !strings.Contains(text, ".") && col.habits.mark == "" {
		c.warn("%s: going by the other numbers, %q in %s is read as %s", c.table.Name, col.habits.doubtful, c.describe(col), text)
	}
}

func (c *conversion) skipped(col *column) bool { return c.flags.Columns[col.key] == skipColumn }

func (c *conversion) filled(col *column) bool {
	return slices.ContainsFunc(c.table.Rows, func(row table.Row) bool { return row.Cell(col.index) != "" })
}

// keyColumns returns the columns that name a row's individual.
func (c *conversion) keyColumns() ([]*column, error) {
	at := c.at(c.table.Header)
	if len(c.flags.ID) == 0 {
		if key := c.ownKey(); key != nil {
			return key, nil
		}
		if i := slices.IndexFunc(c.columns, func(col *column) bool { return !c.skipped(col) }); i >= 0 {
			return c.columns[i : i+1], nil
		}
		return nil, diag.At(at, diag.Usage, "every column is skipped").Fix("keep the one that names the individuals")
	}
	var key []*column
	for _, header := range c.flags.ID {
		found := slices.DeleteFunc(slices.Clone(c.columns), func(col *column) bool { return col.key != fold(header) })
		switch {
		case len(found) == 0:
			return nil, noHeader(at, "--id", header, c.table.Header.Cells)
		case len(found) > 1:
			return nil, diag.At(at, diag.Input, "--id names %q, which heads both column %s and column %s", header, c.table.Letter(found[0].index), c.table.Letter(found[1].index)).
				Fix("rename one of them")
		}
		key = append(key, found[0])
	}
	return key, nil
}

func isTypeWord(name string) bool {
	return slices.Contains([]string{"type", "rdf:type", "@type"}, fold(name)) || strings.Trim(name, "<>") == rdfType
}

// plan decides what a column says.
func (c *conversion) plan(col *column, key []*column) (err error) {
	at, letter := c.at(c.table.Header), c.table.Letter(col.index)
	name, mapped := c.flags.Columns[col.key]
	inKey := slices.Contains(key, col)
	switch {
	case name == skipColumn:
		return nil
	case mapped && isTypeWord(name):
		col.isType = true
	case mapped:
		col.property, err = c.words.require("--column", name, false)
	case inKey && (len(key) == 1 || len(c.words.matches(col.header, false)) != 1):
		return nil
	case col.header == "" && !c.filled(col):
		return nil
	case col.header == "":
		return diag.At(at, diag.Input, "column %s has values and no header", letter).Fix("give it one, or skip such columns with --column =-")
	case isTypeWord(col.header):
		col.isType = true
	default:
		var known bool
		if col.property, known, err = c.words.find(at, strings.TrimLeft(col.header, "# "), false); err == nil && !known && !c.words.declare {
			return c.unknownHeader(col)
		}
	}
	if err != nil || col.isType {
		return err
	}
	c.chooseDatatype(col)
	if col.class != none && col.datatype != "" {
		return diag.At(at, diag.Usage, "--type names %s, but %s takes literals, which are in no class", c.describe(col), col.property.Name).
			Fix("leave the flag out, or map the column to another property with --column")
	}
	return nil
}

func (c *conversion) unknownHeader(col *column) error {
	remedy := fmt.Sprintf("map it with --column %q, skip it with --column %q, or add it with --declare", col.header+"=PROPERTY", col.header+"=-")
	if strings.HasSuffix(c.Name, "["+c.table.Sheet+"]") {
		remedy += "; --sheet chooses among the sheets"
	}
	if question := c.words.suggest(col.header, false); question != "" {
		remedy = question + " If not, " + remedy
	} else if col.key == "id" && len(c.flags.ID) == 0 {
		remedy = fmt.Sprintf("if it names the rows, add --id %q. If not, %s", col.header, remedy)
	} else if classes := c.words.matches(col.header, true); len(classes) > 0 {
		remedy = classes[0].Name + " is a class, which belongs in a column headed type. Otherwise " + remedy
	}
	return diag.At(c.at(c.table.Header), diag.UnknownName, "%s names no property", c.describeHeader(col)).Fix("%s", remedy)
}

// isOpen reports whether the ontology leaves the datatype of a property's values to the data.
func (v *vocabulary) isOpen(q *compiler.Predicate) bool {
	return !q.Annotation && len(v.ranges[q.IRI]) == 0 && (q.Objects == compiler.Either || q.Objects == compiler.Literals && q.Datatype == literal.String)
}

// chooseDatatype gives a column its property's datatype, or where that is open, the one that all its cells share.
func (c *conversion) chooseDatatype(col *column) {
	q := col.property
	if q.Objects == compiler.Individuals || q.Objects == compiler.Either && (col.class != none || col.prefix != "") {
		return
	}
	open := c.words.isOpen(q)
	col.datatype = q.Datatype
	if !open && (q.Annotation || len(c.words.ranges[q.IRI]) == 0 && q.Datatype == literal.String) {
		return
	}
	if col.inSQL {
		c.chooseSQLDatatype(col, open)
		return
	}
	cells := map[string]int{}
	for _, row := range c.table.Rows {
		if cell := col.text(row); cell != "" && !col.isFailed(cell) && cells[cell] == 0 {
			cells[cell] = row.Line
			col.habits.observe(cell)
		}
	}
	if !open {
		return
	}
	var numbers, texts, addresses int
	var firstText string
	col.datatype = ""
	for cell, line := range cells {
		datatype := looks(cell)
		// Where the ontology does not ask for a number, only a flag or semicolons between the cells make 1,5 one and not a list.
		if datatype == literal.String && strings.Contains(cell, ",") {
			if number, remedy := col.habits.number(cell, literal.Decimal); remedy == "" && (c.table.Separator == ';' || col.habits.mark != "") {
				datatype = looks(number)
			}
		}
		col.datatype = wider(col.datatype, datatype)
		switch _, isCode := literal.Parse(cell, literal.Decimal); {
		case literal.IsNumeric(datatype):
			numbers++
		case address.MatchString(cell):
			addresses++
		case !isCode:
			texts++
			if firstText == "" || line < cells[firstText] {
				firstText = cell
			}
		}
	}
	switch {
	case addresses == len(cells) && q.Objects == compiler.Either:
		col.datatype = ""
	case len(cells) == 0:
		col.datatype = literal.String
	case texts > 0 && numbers > texts:
		c.warn("%s:%d: %.40q is no number, so all of %s is read as text", c.table.Name, cells[firstText], firstText, c.describe(col))
	}
}

var address = regexp.MustCompile(`^(?:https?://\S+|<[A-Za-z][\w.+-]*:\S+>)$`)

// keyEscapes keep different keys apart when their parts are joined by slashes.
var keyEscapes = strings.NewReplacer("%", "%25", "/", "%2F")

// nameOf returns the name of a row's individual, or else the column that fails to give its part.
func nameOf(row table.Row, key []*column) (string, *column) {
	var name string
	for i, col := range key {
		switch part := col.text(row); {
		case part == "" || col.isFailed(part):
			return "", col
		case len(key) == 1:
			name = part
		case i == 0:
			name = keyEscapes.Replace(part)
		default:
			name += "/" + keyEscapes.Replace(part)
		}
	}
	return name, nil
}

func (c *conversion) readRows(key []*column) error {
	rows := c.table.Rows
	c.triples = make([]triple, 0, len(rows)*(len(c.classes)+len(c.columns)-1))
	first, constant, silent := none, len(rows) > 1, 0
	denials := 0
	negations := slices.DeleteFunc(c.negations(), func(n negation) bool { return c.isValue(n.column) || slices.Contains(key, n.column) })
	c.warnOfOtherNots(negations)
	for _, row := range rows {
		name, lacking := nameOf(row, key)
		if lacking != nil {
			c.refuse(row, lacking, proof.Key, proof.Fact{Predicate: lacking.header, Subject: row.Cell(lacking.index)}, "the row has no id", "fill in the id, or choose another column with --id")
			continue
		}
		var denied *column
		if not := negating(row, negations); not != nil {
			denied = c.deniedColumn(row, not, name)
			if denied == nil {
				continue
			}
		}
		subject, before := c.individual(name), len(c.triples)+len(c.invalid)
		if first == none {
			first = subject
		}
		constant = constant && subject == first
		for _, class := range c.classes {
			c.state(row, subject, c.typeOf, class)
		}
		for _, col := range c.columns {
			stated := len(c.triples)
			if err := c.readCell(row, col, name, subject); err != nil {
				return err
			}
			if col == denied && len(c.triples) > stated {
				c.triples[stated].negated = true
				denials++
			}
		}
		if len(c.triples)+len(c.invalid) == before {
			silent++
		}
	}
	if constant && first != none {
		name, _ := nameOf(rows[0], key)
		c.warn("%s: every row has the id %q in %s, so all describe one individual; --id HEADER chooses another column", c.table.Name, name, c.describe(key[0]))
	}
	if len(rows) > 1 && c.sql == nil {
		if last := rows[len(rows)-1]; slices.Contains([]string{"total", "totals", "grandtotal", "sum", "average", "mean"}, fold(strings.TrimSuffix(last.Cell(key[0].index), ":"))) {
			c.warn("%s: the last row is loaded as the individual %q; if it sums up the others, remove it", c.at(last), last.Cell(key[0].index))
		}
	}
	if denials > 0 {
		c.warn("%s: rows that say NOT deny their class, and there are %d", c.table.Name, denials)
	}
	if silent > 0 {
		remedy := "--class NAME puts each in a class"
		if c.sql != nil && len(key) > 1 {
			remedy += ", and --id HEADER names them by one column, so that the key's others give values"
		}
		c.warn("%s: rows that have only an id state nothing, and there are %d; %s", c.table.Name, silent, remedy)
	}
	return nil
}

func (c *conversion) readCell(row table.Row, col *column, name string, subject int32) error {
	if !col.isType && col.property == nil && col.class == none {
		return nil
	}
	cell := col.text(row)
	if cell == "" && !c.isEmptyText(row, col) {
		return nil
	}
	if kind := c.value(row, col).Type; kind != col.kind && col.datatype != "" {
		col.kind, col.terms = kind, map[string]int32{}
	}
	object, known := col.terms[cell]
	if !known {
		f := proof.Fact{Predicate: col.header, Subject: name, Object: &compiler.Value{Text: cell, Datatype: literal.String}}
		if col.property != nil {
			f.Predicate = col.property.Name
		}
		switch {
		case col.isFailed(cell):
			c.refuse(row, col, proof.Datatype, f, "the formula has no result, only "+cell, fixFormula)
			return nil
		case col.isType:
			q, _, err := c.words.find(c.at(row), cell, true)
			if err != nil {
				return err
			}
			object = c.iri(q.IRI)
		case col.datatype == "":
			object = c.individual(cell)
		default:
			v, wanted, remedy := c.fit(row, col, cell, col.datatype, c.words.ranges[col.property.IRI])
			if remedy != "" {
				c.refuse(row, col, proof.Datatype, f, fmt.Sprintf("%.60q does not fit %s", cell, wanted), remedy)
				return nil
			}
			object = c.literal(v)
		}
		col.terms[cell] = object
		if col.class != none && !col.isType {
			c.state(row, object, c.typeOf, col.class)
		}
	}
	if col.isType {
		c.state(row, subject, c.typeOf, object)
	} else if col.property != nil {
		c.state(row, subject, c.iri(col.property.IRI), object)
	}
	return nil
}
