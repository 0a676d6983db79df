package compiler

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

func isDataRange(e owl.Expression) bool {
	switch e.Op {
	case owl.Datatype:
		return true
	case owl.OneOf:
		return len(e.Values) > 0 && !slices.ContainsFunc(e.Values, func(v owl.Value) bool { return v.Datatype == "" })
	case owl.And, owl.Or, owl.Not:
		return len(e.Operands) > 0 && !slices.ContainsFunc(e.Operands, func(part owl.Expression) bool { return !isDataRange(part) })
	}
	return false
}

var (
	valueFacets  = map[string]string{"xsd:minInclusive": ">=", "xsd:minExclusive": ">", "xsd:maxInclusive": "<=", "xsd:maxExclusive": "<"}
	lengthFacets = map[string]string{"xsd:minLength": ">=", "xsd:maxLength": "<=", "xsd:length": "="}
)

// datatypeOf returns the stored name of a datatype whose values are known, or "".
func datatypeOf(e owl.Expression) string {
	if e.IRI == owlNamespace+"real" || e.IRI == owlNamespace+"rational" {
		return literal.Decimal
	}
	if name := literal.Shorten(e.IRI); name != e.IRI && e.Op == owl.Datatype {
		return name
	}
	return ""
}

// ranges returns ranges that together hold all of e, or nil. Unless exact, they hold more.
func (c *compilation) ranges(e owl.Expression) (ranges []Range, exact bool) {
	switch e.Op {
	case owl.OneOf:
		for _, v := range e.Values {
			ranges = append(ranges, Range{Value: c.constant(v).Value})
		}
		return ranges, true
	case owl.Or:
		exact = true
		for _, part := range e.Operands {
			more, partExact := c.ranges(part)
			if more == nil {
				return nil, false
			}
			ranges, exact = append(ranges, more...), exact && partExact
		}
		return ranges, exact
	case owl.Datatype:
		r := Range{Datatype: datatypeOf(e)}
		if r.Datatype == "" {
			c.omit("the values of the datatype " + c.display(e.IRI) + " are not known")
			return nil, false
		}
		for _, f := range e.Facets {
			if bound, ok := boundOf(r.Datatype, literal.Shorten(f.IRI), f.Value); ok {
				r.Bounds = append(r.Bounds, bound)
			} else {
				c.omit("the facet " + c.display(f.IRI) + " is not checked on " + r.Datatype)
			}
		}
		return []Range{r}, len(r.Bounds) == len(e.Facets)
	}
	c.omit("the complement of a data range, and an intersection inside a union, are not checked")
	return nil, false
}

// boundOf returns the bound that a facet sets on a datatype, if it is one that is checked.
func boundOf(datatype, facet string, limit owl.Value) (Bound, bool) {
	text := strings.TrimSpace(limit.Text)
	if literal.Timeline(datatype) != "" {
		_, isTime := literal.ParseInstant(text, datatype)
		return Bound{valueFacets[facet], text}, isTime && valueFacets[facet] != ""
	}
	op := lengthFacets[facet]
	if literal.IsNumeric(datatype) {
		op = valueFacets[facet]
	}
	if x, isLong := literal.ParseLong(text, literal.Shorten(limit.Datatype)); isLong {
		return Bound{op, x.String()}, op != "" && literal.IsNumeric(datatype)
	}
	n, isNumber := literal.Parse(text, literal.Decimal)
	bound := Bound{op, n.String()}
	if x, isExact := literal.ParseExact(text, literal.Shorten(limit.Datatype)); isExact {
		bound.Limit = x.String()
	}
	return bound, isNumber && op != "" && !strings.HasSuffix(datatype, "Binary")
}

// RangeText spells the ranges of t, as in "xsd:integer[>= 0]".
func (t Test) RangeText() string {
	var parts []string
	for _, r := range t.Ranges {
		text := r.Datatype
		if r.Value != nil {
			text = r.Value.String()
		}
		for _, b := range r.Bounds {
			text += "[" + b.Op + " " + b.Limit + "]"
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, " or ")
}

// settleObjects decides what each property's objects are, from its own use and
// its ancestors': RDFS does not say, and a numeric range makes a numeric column.
func (c *compilation) settleObjects(axioms []owl.Axiom) {
	ranges := map[Relation][]owl.Expression{}
	for _, a := range axioms {
		switch a.Kind {
		case owl.Range:
			if r, ok := c.properties[a.Properties[0].IRI]; ok && !a.Properties[0].Inverse {
				ranges[r] = append(ranges[r], a.Classes[0])
			}
		case owl.InverseProperties, owl.Symmetric, owl.Transitive, owl.PropertyChain:
			for _, p := range a.Properties {
				if r, ok := c.properties[p.IRI]; ok && c.Predicate(r).Objects == Either && !c.Predicate(r).Annotation {
					c.Predicate(r).Objects = Individuals
				}
			}
		}
	}
	declared := slices.Clone(c.Predicates)
	for i := range c.Predicates {
		p := &c.Predicates[i]
		if p.IsClass() || p.Annotation {
			continue
		}
		// The nearest range comes last, and so gives the default datatype.
		for _, above := range slices.Backward(c.taxonomy.ancestors(Positive(i))) {
			if declared[above/2].Annotation {
				continue
			}
			if p.Objects == Either && declared[above/2].Objects != Either {
				p.Objects, p.Datatype = declared[above/2].Objects, declared[above/2].Datatype
			}
			for _, e := range ranges[above] {
				narrow(p, e)
			}
		}
	}
}

// narrow fits p to one of its ranges.
func narrow(p *Predicate, e owl.Expression) {
	switch {
	case p.Objects == Individuals:
	case isEverything(e):
		if e.IRI == rdfsNamespace+"Literal" && p.Datatype == "" {
			p.Datatype = literal.String
		}
	case !isDataRange(e):
		if p.Objects == Either && (e.Op != owl.Named || !strings.HasPrefix(e.IRI, rdfsNamespace)) {
			p.Objects, p.Datatype = Individuals, ""
		}
	default:
		if p.Objects == Either {
			p.Objects, p.Datatype = Literals, literal.String
		}
		datatype := commonDatatype(e)
		switch {
		case literal.IsInteger(datatype):
			p.Objects, p.Datatype = Integers, datatype
		case p.Objects == Integers:
		case literal.IsNumeric(datatype):
			p.Objects, p.Datatype = Numbers, datatype
		case p.Objects == Literals && datatype != "" && datatype != literal.LangString && datatype != literal.Plain:
			p.Datatype = datatype
		}
	}
}

// commonDatatype returns a datatype that has all the values of a data range, or "".
func commonDatatype(e owl.Expression) string {
	var names []string
	for _, v := range e.Values {
		names = append(names, literal.Shorten(v.Datatype))
	}
	for _, part := range e.Operands {
		names = append(names, commonDatatype(part))
	}
	switch {
	case e.Op == owl.Datatype:
		return datatypeOf(e)
	case e.Op == owl.Not, e.Op == owl.Or && slices.ContainsFunc(e.Operands, func(part owl.Expression) bool { return part.Op == owl.And }):
		return ""
	case e.Op == owl.And:
		return slices.Max(names)
	case slices.Min(names) == slices.Max(names):
		return names[0]
	case !slices.ContainsFunc(names, func(name string) bool { return !literal.IsInteger(name) }):
		return literal.Integer
	case !slices.ContainsFunc(names, func(name string) bool { return !literal.IsNumeric(name) }):
		return literal.Double
	}
	return ""
}
