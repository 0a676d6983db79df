package e2e

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// This file evaluates SPARQL as section 18.5 defines it, on triples in memory.
// It shares nothing with the parser or the translator. The zero Term is unbound or an error.

var noTerm rdf.Term

func xsd(text, datatype string) rdf.Term { return literalTerm(text, rdf.XSD+datatype, "") }
func truthTerm(b bool) rdf.Term          { return xsd(strconv.FormatBool(b), "boolean") }
func typeOf(t rdf.Term) string           { return strings.TrimPrefix(t.Datatype, rdf.XSD) }
func isText(t rdf.Term) bool             { return typeOf(t) == "string" || t.Lang != "" }

var promotions = []string{"integer", "decimal", "double"}

func numberOf(t rdf.Term) (value float64, rank int, ok bool) {
	value, _ = strconv.ParseFloat(t.Value, 64)
	rank = slices.Index(promotions, typeOf(t))
	return value, rank, rank >= 0
}

func numberTerm(value float64, rank int) rdf.Term {
	if value == 0 {
		return xsd("0", promotions[rank])
	}
	return xsd(strconv.FormatFloat(value, 'f', -1, 64), promotions[rank])
}

func naiveArithmetic(op string, a, b rdf.Term) rdf.Term {
	x, rankX, okX := numberOf(a)
	y, rankY, okY := numberOf(b)
	switch rank := max(rankX, rankY); {
	case !okX || !okY || op == "/" && y == 0:
		return noTerm
	case op == "/":
		return numberTerm(x/y, max(rank, 1))
	default:
		return numberTerm(map[string]float64{"+": x + y, "-": x - y, "*": x * y}[op], rank)
	}
}

func effectiveValue(t rdf.Term) rdf.Term {
	switch n, _, isNumber := numberOf(t); {
	case isNumber:
		return truthTerm(n != 0)
	case isText(t):
		return truthTerm(t.Value != "")
	case typeOf(t) == "boolean":
		return t
	}
	return noTerm
}

// naiveOrder compares two terms that the operator < takes.
func naiveOrder(a, b rdf.Term) (int, bool) {
	x, _, okX := numberOf(a)
	y, _, okY := numberOf(b)
	switch {
	case okX && okY:
		return cmp.Compare(x, y), true
	case a.Datatype != b.Datatype:
		return 0, false
	case typeOf(a) == "dateTime":
		s, _ := time.Parse(time.RFC3339, a.Value)
		t, _ := time.Parse(time.RFC3339, b.Value)
		return s.Compare(t), true
	}
	return cmp.Compare(a.Value, b.Value), typeOf(a) == "string" || typeOf(a) == "boolean"
}

func naiveCompare(op string, a, b rdf.Term) rdf.Term {
	order, ok := naiveOrder(a, b)
	switch {
	case ok:
		return truthTerm(map[string]bool{"=": order == 0, "!=": order != 0, "<": order < 0, ">=": order >= 0}[op])
	case a == noTerm || b == noTerm || op != "=" && op != "!=":
		return noTerm
	case a == b || a.Kind != rdf.Literal || b.Kind != rdf.Literal || a.Lang+b.Lang != "":
		return truthTerm((a == b) == (op == "="))
	}
	return noTerm
}

// naiveLogic is || if decisive is true, and && if it is false.
func naiveLogic(decisive bool, a, b rdf.Term) rdf.Term {
	switch a, b = effectiveValue(a), effectiveValue(b); {
	case a == truthTerm(decisive) || b == truthTerm(decisive):
		return truthTerm(decisive)
	case a == noTerm || b == noTerm:
		return noTerm
	}
	return a
}

func naiveSearch(function string, a, b rdf.Term) rdf.Term {
	if !isText(a) || !isText(b) || b.Lang != "" && b.Lang != a.Lang {
		return noTerm
	}
	before, after, found := strings.Cut(a.Value, b.Value)
	switch {
	case function == "CONTAINS":
		return truthTerm(found)
	case function == "STRENDS":
		return truthTerm(strings.HasSuffix(a.Value, b.Value))
	case !found:
		return xsd("", "string")
	case function == "STRBEFORE":
		return literalTerm(before, "", a.Lang)
	}
	return literalTerm(after, "", a.Lang)
}

func naiveFunction(name string, t rdf.Term) rdf.Term {
	switch n, rank, isNumber := numberOf(t); {
	case t == noTerm:
	case name == "!" && effectiveValue(t) != noTerm:
		return truthTerm(effectiveValue(t).Value == "false")
	case name == "isIRI":
		return truthTerm(t.Kind == rdf.IRI)
	case name == "isNumeric":
		return truthTerm(isNumber)
	case name == "STR":
		return xsd(t.Value, "string")
	case name == "LANG" && t.Kind == rdf.Literal:
		return xsd(t.Lang, "string")
	case name == "DATATYPE" && t.Kind == rdf.Literal:
		return rdf.Term{Value: t.Datatype}
	case name == "STRLEN" && isText(t):
		return numberTerm(float64(len([]rune(t.Value))), 0)
	case name == "UCASE" && isText(t):
		return literalTerm(strings.ToUpper(t.Value), "", t.Lang)
	case name == "ROUND" && isNumber:
		return numberTerm(math.Floor(n+0.5), rank)
	}
	return noTerm
}

// sortOrder is that of ORDER BY, with the order among datatypes that the manual gives.
func sortOrder(a, b rdf.Term) int {
	place := func(t rdf.Term) int {
		_, _, isNumber := numberOf(t)
		return slices.Index([]bool{t == noTerm, t.Kind == rdf.IRI, isNumber, typeOf(t) == "dateTime", typeOf(t) == "boolean", true}, true)
	}
	order, _ := naiveOrder(a, b)
	return cmp.Or(place(a)-place(b), order, cmp.Compare(a.Value, b.Value))
}

func agree(a, b solution) (compatible, overlapping bool) {
	for name, t := range a {
		if other, ok := b[name]; ok && other != t {
			return false, true
		} else if ok {
			overlapping = true
		}
	}
	return true, overlapping
}

func naiveJoin(left, right []solution) (all []solution) {
	for _, a := range left {
		for _, b := range right {
			if ok, _ := agree(a, b); ok {
				both := maps.Clone(a)
				maps.Copy(both, b)
				all = append(all, both)
			}
		}
	}
	return all
}

func (s solution) with(name string, t rdf.Term) solution {
	extended := maps.Clone(s)
	if t != noTerm {
		extended[name] = t
	}
	return extended
}

func distinctSolutions(all []solution) []solution {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(all), func(s solution) bool {
		defer func() { seen[s.String()] = true }()
		return seen[s.String()]
	})
}

func naiveAggregate(name string, values []rdf.Term) rdf.Term {
	bound := slices.DeleteFunc(slices.Clone(values), func(t rdf.Term) bool { return t == noTerm })
	switch {
	case name == "COUNT":
		return numberTerm(float64(len(bound)), 0)
	case name == "SUM":
		sum := numberTerm(0, 0)
		for _, t := range values {
			sum = naiveArithmetic("+", sum, t)
		}
		return sum
	case len(bound) == 0:
		return noTerm
	case name == "MIN":
		return slices.MinFunc(bound, sortOrder)
	}
	return slices.MaxFunc(bound, sortOrder)
}

// pair is the two ends of a path.
type pair [2]rdf.Term

func composed(first, second []pair) (all []pair) {
	for _, a := range first {
		for _, b := range second {
			if a[1] == b[0] {
				all = append(all, pair{a[0], b[1]})
			}
		}
	}
	return all
}

// closed returns each pair that some steps lead to from a start, once.
func closed(start, steps []pair) (all []pair) {
	for work := slices.Clone(start); len(work) > 0; work = work[1:] {
		if !slices.Contains(all, work[0]) {
			all, work = append(all, work[0]), append(work, composed(work[:1], steps)...)
		}
	}
	return all
}
