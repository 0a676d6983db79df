package r2rml

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/relational"
)

// dataError says that a row gives no valid term. Its cause continues a sentence that begins with the row.
type dataError struct {
	line          int
	cause, remedy string
}

func (e *dataError) Error() string { return e.cause }

// termMaker makes terms of rows, as R2RML's section 11.2 says.
type termMaker struct {
	base string
	// text is reused from term to term.
	text []byte
}

// appendAll appends the terms that some maps make of a row.
func (t *termMaker) appendAll(terms []rdf.Term, maps []boundTerm, row []relational.Value) ([]rdf.Term, error) {
	for _, m := range maps {
		term, found, err := t.make(m, row)
		if err != nil {
			return nil, err
		}
		if found {
			terms = append(terms, term)
		}
	}
	return terms, nil
}

// make finds no term if the map needs a column that is NULL.
func (t *termMaker) make(m boundTerm, row []relational.Value) (term rdf.Term, found bool, err error) {
	var v relational.Value
	switch m.source {
	case fromConstant:
		return m.constant, true, nil
	case fromRow:
		return t.rowNode(m, row), true, nil
	case fromColumn:
		v = row[m.places[0]]
	case fromTemplate:
		v = t.fill(m, row)
	}
	switch {
	case v.IsNull():
		return term, false, nil
	case m.kind == rdf.IRI:
		term, err = t.iri(m.termMap, v.Text)
	case m.kind == rdf.Blank:
		term = blankNode(v.Text)
	case m.datatype != "":
		term, err = typedLiteral(m.termMap, v)
	default:
		term = m.literal(v.Text, v.Type.Datatype())
	}
	return term, err == nil, err
}

func (t *termMaker) fill(m boundTerm, row []relational.Value) relational.Value {
	t.text = append(t.text[:0], m.template.texts[0]...)
	for i, place := range m.places {
		switch {
		case row[place].IsNull():
			return relational.Value{}
		case m.kind == rdf.IRI:
			t.text = appendIRISafe(t.text, row[place].Text)
		default:
			t.text = append(t.text, row[place].Text...)
		}
		t.text = append(t.text, m.template.texts[i+1]...)
	}
	return relational.Value{Text: string(t.text), Type: relational.Text}
}

var scheme = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9+.-]*:`)

func (t *termMaker) iri(m *termMap, text string) (rdf.Term, error) {
	fault := checkIRI(text)
	if fault == nil {
		return rdf.Term{Kind: rdf.IRI, Value: text}, nil
	}
	if !scheme.MatchString(text) {
		if t.base == "" {
			cause := fmt.Sprintf("gives the relative IRI %.200q, and there is no base", text)
			return rdf.Term{}, &dataError{m.line, cause, "give --base, or use a template that begins with a whole IRI"}
		}
		text = t.base + text
		fault = checkIRI(text)
	}
	if fault == nil {
		return rdf.Term{Kind: rdf.IRI, Value: text}, nil
	}
	remedy := "correct the template's own text; only the values of its columns are percent-encoded"
	if m.source == fromColumn {
		remedy = "correct the row, or use an rr:template, which percent-encodes its columns"
	}
	return rdf.Term{}, &dataError{m.line, fmt.Sprintf("gives %.200q, which is no IRI: %v", text, fault), remedy}
}

func checkIRI(text string) error {
	if err := rdf.CheckIRI(text); err != nil {
		return err
	}
	for rest := text; strings.Contains(rest, "%"); {
		_, rest, _ = strings.Cut(rest, "%")
		if len(rest) < 2 || strings.Trim(rest[:2], "0123456789ABCDEFabcdef") != "" {
			return errors.New("a % must stand before two hexadecimal digits")
		}
	}
	return nil
}

// blankNode keeps a short text as the label, and takes the digest of a long one, so that any table can hold it.
func blankNode(text string) rdf.Term {
	const longest = 64
	node := rdf.NewBlank(text)
	if len(node.Value) > longest {
		node.Value = "long-" + digest([]byte(text))
	}
	return node
}

// rowNode names a row by its table and its content, so that its label lasts as long as it does.
func (t *termMaker) rowNode(m boundTerm, row []relational.Value) rdf.Term {
	t.text = appendCells(t.text[:0], relational.Value{Text: m.template.texts[0], Type: relational.Text})
	for _, place := range m.places {
		t.text = appendCells(t.text, row[place])
	}
	return rdf.Term{Kind: rdf.Blank, Value: "row-" + digest(t.text)}
}

// appendCells spells values so that different lists have different spellings.
func appendCells(dst []byte, cells ...relational.Value) []byte {
	for _, cell := range cells {
		dst = append(dst, byte(cell.Type))
		dst = binary.AppendUvarint(dst, uint64(len(cell.Text)))
		dst = append(dst, cell.Text...)
	}
	return dst
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:12])
}

// literal returns a text with the map's language or datatype, or else with its natural datatype.
func (m *termMap) literal(text, natural string) rdf.Term {
	switch {
	case m.language != "":
		return rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.RDF + "langString", Lang: m.language}
	case m.datatype != "":
		return rdf.NewLiteral(text, m.datatype)
	}
	return rdf.NewLiteral(text, natural)
}

// typedLiteral gives a value the map's datatype. R2RML makes an ill-typed literal an error (section 10.3).
func typedLiteral(m *termMap, v relational.Value) (rdf.Term, error) {
	if m.datatype == v.Type.Datatype() {
		return v.Literal(), nil
	}
	datatype, text := literal.Shorten(m.datatype), v.Text
	if !isWellTyped(text, datatype) {
		text = respell(v, datatype)
		if !isWellTyped(text, datatype) {
			cause := fmt.Sprintf("gives %s, which is no %s", v, datatype)
			return rdf.Term{}, &dataError{m.line, cause, "correct the row, change rr:datatype, or convert the value in an rr:sqlQuery"}
		}
	}
	return rdf.NewLiteral(text, m.datatype), nil
}

var (
	integerForm = regexp.MustCompile(`^[+-]?[0-9]+$`)
	numberForm  = regexp.MustCompile(literal.NumberPattern)
)

func isWellTyped(text, datatype string) bool {
	switch {
	case datatype == literal.Integer:
		return integerForm.MatchString(text)
	case literal.IsInteger(datatype):
		limits := literal.Integers[datatype]
		n, _ := strconv.ParseInt(text, 10, 64)
		return integerForm.MatchString(text) && limits.Min <= n && n <= limits.Max
	case literal.IsFloating(datatype):
		return numberForm.MatchString(text) || literal.Unbounded(text)
	case datatype == literal.Decimal:
		return numberForm.MatchString(text) && !strings.ContainsAny(text, "eE")
	}
	return literal.IsNumeric(datatype) || literal.WellFormed(text, datatype)
}

// respell spells the same value as a datatype does, where SQL's type has another form for it: 2.5E0 as a decimal, or midnight as a date.
func respell(v relational.Value, datatype string) string {
	switch {
	case v.Type == relational.Double && literal.IsNumeric(datatype):
		number, _ := strconv.ParseFloat(v.Text, 64)
		return strconv.FormatFloat(number, 'f', -1, 64)
	case v.Type == relational.Boolean && literal.IsNumeric(datatype):
		// MySQL's TINYINT(1) is read as a truth value.
		return map[string]string{"false": "0", "true": "1"}[v.Text]
	case datatype == literal.Date:
		return relational.FromText(v.Unpadded(), relational.Date).Text
	case datatype == literal.DateTime || datatype == literal.DateTimeStamp:
		return relational.FromText(v.Unpadded(), relational.DateTime).Text
	}
	return v.Unpadded()
}
