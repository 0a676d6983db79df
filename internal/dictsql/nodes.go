// Package dictsql spells the rows and the look-ups of a database's dictionaries: that of individuals and
// literals, which are called nodes, and those of the texts that annotation lines repeat.
//
// The triggers compute a node's number and key in SQL, and this package must give the same.
package dictsql

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

// NodeTable has a row for each individual, and for each spelling of a literal.
const NodeTable = "ontodb_node"

// Two nodes are in every dictionary.
const (
	// NoObject is the object of a class fact.
	NoObject = 0
	// NullObject is the object of a NULL row.
	NullObject = -1
)

// Cells takes the cells of rows, as sqlgen.Rows does.
type Cells interface {
	Int(int64)
	Real(float64)
	Text(string)
	Null()
	Computed(string)
}

// Nodes spells the rows of [NodeTable] in one dialect.
type Nodes struct{ Dialect dialect.Dialect }

var respellable = literal.Respellable()

// IsRespellable reports whether another literal may have the same value.
func IsRespellable(v compiler.Value) bool {
	return v.Datatype != "" && v.Datatype != literal.String && slices.Contains(respellable, v.Datatype)
}

// Columns are those that [Nodes.Write] fills.
func (n Nodes) Columns() []string {
	columns := []string{"id", "text", "datatype", "lang", "value_id", "number"}
	if n.Dialect.StoresKeys() {
		columns = append(columns, "object_key")
	}
	return columns
}

// Write writes a node. ValueID is the node that stands for all spellings of its value.
func (n Nodes) Write(w Cells, id, valueID int32, v compiler.Value) {
	w.Int(int64(id))
	if id == NullObject {
		w.Null()
	} else {
		w.Text(v.Text)
	}
	w.Text(v.Datatype)
	w.Text(v.Lang)
	w.Int(int64(valueID))
	if number, isNumber := numberOf(v); isNumber {
		w.Real(number)
	} else {
		w.Null()
	}
	switch {
	case !n.Dialect.StoresKeys():
	case IsRespellable(v):
		n.WriteKey(w, v)
	default:
		w.Text("")
	}
}

// WriteFixed writes the two nodes that every dictionary has.
func (n Nodes) WriteFixed(w Cells) {
	n.Write(w, NullObject, NullObject, compiler.Value{})
	n.Write(w, NoObject, NoObject, compiler.Value{})
}

func numberOf(v compiler.Value) (number float64, isNumber bool) {
	if !IsRespellable(v) {
		return 0, false
	}
	if n, ok := literal.Parse(v.Text, v.Datatype); ok {
		return n.Float, true
	}
	return literal.Nearest(v.Text, v.Datatype)
}

// WriteKey writes the key of a literal, for a dialect that stores keys.
func (n Nodes) WriteKey(w Cells, v compiler.Value) {
	if digest, known := n.keyOf(v); known {
		w.Text(digest)
	} else {
		w.Computed(n.DoubleKey(v))
	}
}

// keyOf returns the stored key of a literal. It fails for a double, where only the server knows how to spell one.
func (n Nodes) keyOf(v compiler.Value) (digest string, known bool) {
	if long, isLong := literal.ParseLong(v.Text, v.Datatype); isLong {
		return Digest("#" + strings.ReplaceAll(long.String(), ".", ",")), true
	}
	if number, isNumber := literal.Parse(v.Text, v.Datatype); isNumber && number.Whole {
		return Digest("#" + number.String()), true
	}
	if double, isNumber := literal.Nearest(v.Text, v.Datatype); isNumber {
		key, isSpelled := n.Dialect.DoubleKey(double)
		return Digest(key), isSpelled
	}
	key, isSpelled := literal.Key(v.Text, v.Datatype, v.Lang)
	return Digest(key), isSpelled
}

// DoubleKey is the expression for the stored key of a number that is not whole.
func (n Nodes) DoubleKey(v compiler.Value) string {
	return n.Dialect.KeyOfText(n.Dialect.Concat("'#'", n.Dialect.Text(v.Text)+" + 0e0"))
}

// Digest is what [dialect.Functions.KeyOfText] gives where tables store keys.
func Digest(key string) string {
	sum := sha256.Sum256([]byte(key))
	return hex.EncodeToString(sum[:])
}

// SameValue returns the condition that a node has the value of one of some respellable literals.
func (n Nodes) SameValue(values []compiler.Value) string {
	d := n.Dialect
	list := make([]string, len(values))
	if d.StoresKeys() {
		for i, v := range values {
			list[i] = n.DoubleKey(v)
			if digest, known := n.keyOf(v); known {
				list[i] = d.Text(digest)
			}
		}
		return "object_key IN (" + expr.List(list) + ")"
	}
	for i, v := range values {
		list[i] = "(" + expr.List([]string{d.Text(v.Text), d.Text(v.Datatype), d.Text(v.Lang)}) + ")"
	}
	// The casts give each the affinity of the table's own columns, on which the key's formula relies.
	wanted := dialect.Literal{Text: "CAST(column1 AS TEXT)", Datatype: "column2", Lang: "column3"}
	stored := dialect.Literal{Text: "text", Datatype: "datatype", Lang: "lang"}
	return "datatype IN (" + expr.QuoteAll(respellable) + ") AND " + d.Key(stored) + " IN (SELECT " + d.Key(wanted) + " FROM (VALUES " + expr.List(list) + "))"
}
