package sqlgen

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// message is text with SQL expressions between its constant parts.
type message struct {
	dialect dialect.Dialect
	parts   []string
	pending string
}

func (m *message) say(text string) { m.pending += text }

func (m *message) compute(expression string) {
	if m.pending != "" {
		m.parts, m.pending = append(m.parts, m.dialect.Text(m.pending)), ""
	}
	if expression != "" {
		m.parts = append(m.parts, expression)
	}
}

func (m *message) String() string {
	m.compute("")
	return m.dialect.Concat(m.parts...)
}

// describeViolation words a broken constraint. It calls atom for each fact that it names.
func describeViolation(r *compiler.Rule, say func(string), atom func(position int)) plan.Refusal {
	conjunction := func(positions ...int) {
		for i, position := range positions {
			if i > 0 {
				say(" and ")
			}
			atom(position)
		}
	}
	var all, sides []int
	for position, a := range r.Body {
		all = append(all, position)
		if len(a.Args) == 2 && slices.ContainsFunc(r.Distinct, func(t compiler.Term) bool { return slices.Contains(a.Args, t) }) {
			sides = append(sides, position)
		}
	}
	switch {
	case r.Kind == compiler.Key:
		conjunction(sides[:min(2, len(sides))]...)
		say(" cannot both hold")
		return plan.Key
	case r.ChecksOverflow():
		say("a rule's arithmetic needs " + compiler.Overflow().Text + " for ")
		conjunction(all...)
		return plan.Datatype
	case r.Kind == compiler.Check:
		conjunction(all...)
		say(" is outside " + r.Tests[len(r.Tests)-1].RangeText())
		return plan.Datatype
	case len(all) == 1:
		atom(0)
		say(" is impossible")
	default:
		conjunction(all[:len(all)-1]...)
		say(" contradicts ")
		atom(all[len(all)-1])
	}
	return plan.Conflict
}

// clipName shortens a predicate's name, so that two fit a message.
func clipName(name string) string {
	if runes := []rune(name); len(runes) > 40 {
		return string(runes[:28]) + "..." + string(runes[len(runes)-9:])
	}
	return name
}

// axiomOf describes where a rule came from.
func (s *Schema) axiomOf(r *compiler.Rule) string {
	o := s.Program.Origin(r.Origin)
	if o.File == "" {
		return o.Text
	}
	return o.Text + "  (" + o.File[strings.LastIndexAny(o.File, `/\`)+1:] + ":" + expr.Int(o.Line) + ")"
}
