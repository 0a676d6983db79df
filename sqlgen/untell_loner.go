package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// A client that deletes an individual untells its values first, and its class last. By then it is often a loner: only
// its own classes and NULL rows rest on that class, and nothing can give those back. They go together, and no rule runs.
// A NULL row needs no test of its own, since a rule that wants a value has one class of the same individual as its body.

// dropsLoners reports whether the schema has that shortcut. It needs the packed layout's index on subjects, and the log, which says
// that a class was inferred. No bridge may have to hear of the facts, and no rule may give one to an individual whose name it computes.
func (s *Schema) dropsLoners() bool {
	computesSubject := func(r *compiler.Rule) bool {
		if r.Head == nil || r.Head.Args[0].Value != nil {
			return false
		}
		return !slices.ContainsFunc(r.Body, func(a compiler.Atom) bool { return slices.Contains(a.Args, r.Head.Args[0]) })
	}
	p := s.Program
	return !s.hasTables() && !p.Options.NoLog && len(p.Bridges) == 0 && !slices.ContainsFunc(s.shapes.examples, computesSubject)
}

// planDeleting returns the statements that delete the doubted facts and all that rests on them, and bring back what has other support.
func (s retraction) planDeleting() []plan.Action {
	byRules := plan.Do(plan.Invoke("overdelete"), plan.Invoke("rederive"))
	if !s.dropsLoners() {
		return byRules
	}
	subject := s.dialect.Param("subject")
	own := []string{"subject = " + subject}
	s.addRoutine(plan.Routine{
		Name: "ontodb_drop_loner", Comment: "Deletes the facts of an individual that has lost its last class, and bears on no other.",
		Params: plan.Columns(plan.IntColumn, "subject"),
		Body: plan.Do(
			plan.DeleteListed{Table: "ontodb_implied", Alias: "f", Key: []string{"relation", "subject"}, Rows: s.factsAbout(subject, 1)},
			plan.Delete{Table: memberTable, Where: own, Unkeyed: true},
			plan.Delete{Table: linkTable, Where: own, Unkeyed: true}),
	})
	_, f := s.given()
	isLoner := s.get(shortcut) + " = 1"
	return slices.Concat(
		plan.Do(set(shortcut, s.dialect.Flag(f[1].node+" = "+noNode))),
		// The second test is the dearer.
		plan.When(isLoner, set(shortcut, s.dialect.Flag(s.statesNothing(f[0].node)))),
		plan.When(isLoner, set(shortcut, s.dialect.Flag(s.bearsOnNoOther(f[0].node)))),
		plan.When(isLoner, plan.Invoke("drop_loner", f[0].node)),
		plan.When(expr.Not(isLoner), byRules...))
}

// statesNothing holds if an individual is the subject of no link, each of its classes is
// either doubted or inferred, and the change has touched no other individual so far.
func (s *Schema) statesNothing(node string) string {
	isDoubted := s.exists(s.doubtOf("w", "f.relation", factIn("f", 1)))
	standing := s.factsAbout(node, 1).And(expr.Or("f.asserted = 1", "f.rule IS NULL"), expr.Not(isDoubted))
	links := s.factsAbout(node, 2).And("f.object <> " + nullNode)
	return expr.And(s.absent(links), s.absent(standing), s.absent(s.doubts("w.subject <> "+node)), s.absent(s.work()))
}

// bearsOnNoOther holds for such an individual if no rule that uses or concludes one of its classes finds a link to it,
// none leads from those classes to a fact of another, and none names it. A rule that has the individual in a link probes
// for a link, and it has none of its own, so only the rules with an [inwardProbe] can match.
func (s *Schema) bearsOnNoOther(node string) string {
	classes := s.factsAbout(node, 1)
	premises, conclusions := s.joined(classes, "ontodb_premise u", "u.relation = f.relation"), s.joined(classes, "ontodb_rule u", "u.conclusion = f.relation")
	var conditions []string
	for _, rules := range []expr.Query{premises, conclusions} {
		conditions = append(conditions, s.absent(s.linksInto(rules.And("u.probe = "+expr.Int(inwardProbe)), "l", "u.probed", node)))
	}
	if shapes := s.shapesAboutOthers(); len(shapes) > 0 {
		conditions = append(conditions, s.absent(premises.And("u.shape IN ("+expr.List(shapes)+")")))
	}
	if names := s.namedByRules(); len(names) > 0 {
		conditions = append(conditions, s.absent(expr.Query{From: nodeTable, Where: []string{"id = " + node, s.Dialect.In("text", names)}}))
	}
	return expr.And(conditions...)
}

// namedByRules lists the individuals whose classes or NULL rows some rule asks for or gives by name.
func (s *Schema) namedByRules() (names []string) {
	rules := slices.Clone(s.shapes.examples)
	for _, index := range s.shapes.unconditional {
		rules = append(rules, s.Program.Rule(index))
	}
	for _, r := range rules {
		atoms := r.Body
		if r.Head != nil {
			atoms = append(slices.Clip(atoms), *r.Head)
		}
		for _, a := range atoms {
			if len(a.Args) == 1 && a.Args[0].Value != nil {
				names = append(names, a.Args[0].Value.Text)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// shapesAboutOthers numbers the premises at which a class of an individual without links can give a fact with another subject.
func (s *Schema) shapesAboutOthers() (numbers []string) {
	for _, r := range s.shapes.examples {
		for position, a := range r.Body {
			if t := a.Args[0]; isLinkless(r, a) && t.Value == nil && r.Head != nil && r.Head.Args[0] != t {
				numbers = append(numbers, expr.Int(s.shapes.number(r, position)))
			}
		}
	}
	return numbers
}
