package sqlgen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// shapes sorts rules by all but their relations. Those of one shape share a statement for each premise,
// which reads the relations from ontodb_premise and ontodb_rule. That table has the number of the statement.
//
// The numbers of rules that infer are positive, and their statements run in rounds. Those of
// constraints, of NULL rows and of deferred rules are negative, and run once, when the rounds are over.
type shapes struct {
	// first numbers the first premise of each shape, and examples holds a rule of each.
	first    map[string]int
	examples []*compiler.Rule
	premises int
	// hasTransitivity says that some rule has the [transitiveShape].
	hasTransitivity bool
	// unconditional lists the rules without premises, which have no shape.
	unconditional []int
}

// transitiveShape is that of both premises of a transitivity, which has algorithms of its own.
const transitiveShape = 0

func newShapes() *shapes {
	s := &shapes{first: map[string]int{}}
	// The not-gadgets always have their shapes, so that declaring a term replaces no routine.
	for _, args := range [][]compiler.Term{{{}}, {{}, {Var: 1}}} {
		s.number(&compiler.Rule{Kind: compiler.Deny, Body: []compiler.Atom{{Args: args}, {Args: args}}}, 0)
	}
	return s
}

func (s *shapes) addAll(p *compiler.Program) {
	for _, index := range catalog.Examples(p) {
		rule := p.Rule(index)
		s.number(rule, 0)
		if len(rule.Body) == 0 && rule.Head != nil {
			s.unconditional = append(s.unconditional, index)
		}
	}
}

// runsInRounds reports whether a rule adds facts as soon as it can.
func runsInRounds(r *compiler.Rule) bool { return r.Kind == compiler.Infer && !r.Deferred }

// number returns that of the statement for one premise of a rule. Shapes are numbered as they are first met.
func (s *shapes) number(r *compiler.Rule, position int) int {
	if len(r.Body) == 0 {
		return 0
	}
	if catalog.IsTransitivity(r) {
		s.hasTransitivity = true
		return transitiveShape
	}
	key := shapeKey(make([]byte, 0, 64), r)
	first, known := s.first[string(key)]
	if !known {
		first = s.premises + 1
		s.first[string(key)] = first
		s.examples = append(s.examples, r)
		s.premises += len(r.Body)
	}
	if runsInRounds(r) {
		return first + position
	}
	return -first - position
}

// has reports whether some rule with premises is of a kind.
func (s *shapes) has(kind compiler.RuleKind) bool {
	return slices.ContainsFunc(s.examples, func(r *compiler.Rule) bool { return r.Kind == kind })
}

func shapeKey(key []byte, r *compiler.Rule) []byte {
	key = append(append(key, r.Kind...), byte(expr.Flag(r.Deferred)))
	terms := func(mark byte, terms []compiler.Term) {
		key = append(key, mark)
		for _, t := range terms {
			key = append(key, byte(t.Var), ',')
			if t.Value != nil {
				key = append(key, t.Value.String()+" "+t.Value.Datatype...)
			}
		}
	}
	for _, a := range r.Body {
		terms('(', a.Args)
	}
	for _, call := range r.Calls {
		key = append(key, call.Op...)
		terms('[', call.Args)
	}
	terms('!', r.Distinct)
	for _, t := range r.Tests {
		terms('?', []compiler.Term{t.Term})
		key = append(key, t.RangeText()...)
		if t.Outside {
			key = append(key, '-')
		}
	}
	if r.Head != nil {
		terms('>', r.Head.Args)
	}
	return key
}

// relationDigits is the width of each number in the column others of ontodb_premise.
const relationDigits = 8

// otherPremises spells that column: the relations of a rule's premises but for one, parted by commas.
// Reading them there spares a statement a subquery for each, which is much of what it takes to plan.
func otherPremises(r *compiler.Rule, position int) string {
	var others []string
	for other, a := range r.Body {
		if other != position {
			others = append(others, fmt.Sprintf("%0*d", relationDigits, a.Relation))
		}
	}
	return strings.Join(others, ",")
}

// premiseRelation returns the relation of one premise of a rule, given the row u of ontodb_premise for another, or the same.
func (s speller) premiseRelation(position, given int) string {
	if position == given {
		return "u.relation"
	}
	if position > given {
		position--
	}
	return s.dialect.AsInteger(fmt.Sprintf("substr(u.others, %d, %d)", 1+position*(relationDigits+1), relationDigits))
}

// likeComment says which rules a statement runs.
func (s *Schema) likeComment(r *compiler.Rule) string { return "Rules like: " + s.axiomOf(r) }
