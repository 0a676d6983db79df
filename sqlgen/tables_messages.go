package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// constantRefusals returns a refusal for each constraint that a row can break, under the condition that it is the one that was broken.
func (t *tables) constantRefusals() (body []plan.Action) {
	for i := range t.Program.Rules {
		if r := &t.Program.Rules[i]; len(r.Body) > 0 && r.Kind != compiler.Infer && r.Kind != compiler.Exist {
			body = append(body, plan.When(t.dialect.Param("rule")+" = "+expr.Int(i), t.refusal(r))...)
		}
	}
	return body
}

// refusal words a broken constraint with its own variables.
func (t *tables) refusal(r *compiler.Rule) plan.Refuse {
	name := func(a compiler.Atom) string { return clipName(t.Program.Name(a.Relation)) }
	if r.Kind == compiler.Require {
		place := "subject"
		if r.Head.Args[0] != r.Body[0].Args[0] {
			place = "object"
		}
		return plan.Refuse{Code: plan.ForeignKey, Message: "the " + place + " of " + name(r.Body[0]) + " must be in " + name(*r.Head)}
	}
	out := plan.Refuse{Told: t.dialect.Param("told")}
	say := func(text string) { out.Message += text }
	out.Code = describeViolation(r, say, func(position int) {
		var terms []string
		for _, term := range r.Body[position].Args {
			terms = append(terms, term.String())
		}
		say(name(r.Body[position]) + "(" + expr.List(terms) + ")")
	})
	if out.Code == plan.Conflict {
		out.Causes = t.causes(r)
	}
	return out
}

// maxCauses is how many of the relations that lead to a conflict a constant message can name.
const maxCauses = 8

// causes lists the nearest relations of which a single row leads to a premise of a rule.
func (t *tables) causes(r *compiler.Rule) []plan.Cause {
	var causes []plan.Cause
	var reached []compiler.Relation
	for _, a := range r.Body {
		reached = append(reached, a.Relation)
	}
	for i := 0; i < len(reached); i++ {
		for _, rule := range t.flow().concluding[reached[i]] {
			candidate := &t.Program.Rules[rule]
			if candidate.Kind != compiler.Infer || len(candidate.Body) != 1 || slices.Contains(reached, candidate.Body[0].Relation) {
				continue
			}
			if len(causes) == maxCauses {
				return causes
			}
			from := candidate.Body[0].Relation
			reached = append(reached, from)
			if t.HasTable(from) {
				causes = append(causes, plan.Cause{Relation: expr.Int(from), Name: clipName(t.Program.Name(from))})
			}
		}
	}
	return causes
}
