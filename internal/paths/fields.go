package paths

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/owl"
)

// label returns rdfs:label, which every Program has.
func (o *ontology) label() compiler.Relation {
	return o.fields[slices.IndexFunc(o.fields, func(r compiler.Relation) bool { return o.program.Predicate(r).IRI == owl.Label })]
}

// properties returns those that a field stands for.
func (o *ontology) properties(field string) (found []*compiler.Predicate) {
	for _, equal := range likenesses {
		for _, r := range o.fields {
			if len(spelled([]*Term{o.terms[r]}, field, equal)) > 0 {
				found = append(found, o.program.Predicate(r))
			}
		}
		if len(found) > 0 {
			break
		}
	}
	return found
}

func isNumeric(q *compiler.Predicate) bool {
	return q.Objects == compiler.Integers || q.Objects == compiler.Numbers
}

func (s *Stored) accept(c *Condition) *diag.Diagnostic {
	if c.Is("id") {
		return nil
	}
	properties := s.ontology.properties(c.Field)
	if len(properties) == 0 {
		fields := append(s.ontology.termsOf(s.ontology.fields), &Term{Name: "id"}, &Term{Name: "source"})
		return diag.New(diag.UnknownName, "there is no field %q", c.Field).Fix("%s", suggest(fields, c.Field))
	}
	if len(properties) == 1 && isNumeric(properties[0]) && slices.Contains(comparisons, c.Op) && !numeral.MatchString(c.Value) {
		return diag.New(diag.Usage, "%s holds numbers, and %q is none", c.Field, c.Value).Fix("compare it with a number")
	}
	return nil
}

var sparqlText = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`)

// filter spells in SPARQL what a comparison asks of a property's value ?v.
func (c *Condition) filter(q *compiler.Predicate) string {
	asText := fmt.Sprintf(`STR(?v) %s "%s"`, c.Op, sparqlText.Replace(c.Value))
	switch asNumber := fmt.Sprintf("?v %s %s", c.Op, c.Value); {
	case c.Op == Has:
		return "isLiteral(?v)"
	case c.Op == Contains:
		return fmt.Sprintf(`isLiteral(?v) && CONTAINS(LCASE(STR(?v)), "%s")`, sparqlText.Replace(strings.ToLower(c.Value)))
	case !numeral.MatchString(c.Value) || c.Quoted && !isNumeric(q):
		return "isLiteral(?v) && " + asText
	case isNumeric(q):
		return asNumber
	default:
		return fmt.Sprintf("isNumeric(?v) && %s || isLiteral(?v) && !isNumeric(?v) && %s", asNumber, asText)
	}
}

// having has the SQL planner find the objects with a value of a property that meets a comparison.
func (s *Stored) having(q *compiler.Predicate, c *Condition, yield func(Object)) error {
	query := fmt.Sprintf("SELECT DISTINCT ?x { ?x <%s> ?v FILTER (%s) }", q.IRI, c.filter(q))
	return s.snapshot.Solve(query, func(row []compiler.Value) {
		if o, known := s.objects[row[0].Text]; known {
			yield(o)
		}
	})
}

func (s *Stored) evaluate(c *Condition) error {
	if s.meeting[c] != nil {
		return nil
	}
	s.meeting[c] = map[Object]bool{}
	if c.Is("id") {
		s.evaluateID(c)
		return nil
	}
	for _, q := range s.ontology.properties(c.Field) {
		if err := s.having(q, c, func(o Object) { s.meeting[c][o] = true }); err != nil {
			return err
		}
	}
	return nil
}

// evaluateID takes an IRI for the name under which it is stored.
func (s *Stored) evaluateID(c *Condition) {
	stored := *c
	if c.Op != Contains && strings.Contains(c.Value, "://") {
		stored.Value = s.ontology.program.Names.Shorten(c.Value)
	}
	for o, name := range s.names {
		if stored.holdsOfID(name, s.sourcesOf[o][0].Prefix) {
			s.meeting[c][Object(o)] = true
		}
	}
}

func (s *Stored) narrow(whole *View, c *Condition) (*View, error) {
	if err := c.eachComparison(s.evaluate); err != nil {
		return nil, err
	}
	v := &View{Source: whole.Source, Condition: c}
	for _, o := range s.members[whole.index] {
		if c.holds(func(c *Condition) bool { return s.meeting[c][o] }) {
			v.members = append(v.members, o)
		}
	}
	switch v.Count = float64(len(v.members)); v.Count {
	case 0:
		return nil, nil
	case whole.Count:
		return whole, nil
	}
	for _, earlier := range s.narrowed[v.Source] {
		if slices.Equal(earlier.members, v.members) {
			return earlier, nil
		}
	}
	s.narrowed[v.Source] = append(s.narrowed[v.Source], v)
	return v, nil
}

// countAttributes counts the data properties that some object of each source has.
func (s *Stored) countAttributes() error {
	for _, source := range s.Sources {
		source.Attributes = 0
	}
	for _, r := range s.ontology.fields {
		counted := map[*Source]bool{}
		err := s.having(s.ontology.program.Predicate(r), &Condition{Op: Has}, func(o Object) {
			for _, source := range s.sourcesOf[o] {
				if !counted[source] {
					counted[source] = true
					source.Attributes++
				}
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}
