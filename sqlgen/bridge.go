package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// QueueColumns are those of ontodb_queue. A bridge is known there by its first outlet, and its
// messages are ordered by the step, which is counted under the lock and so in order of commit.
var QueueColumns = []string{"bridge", "step", "change_no", "relation", "subject", "object", "datatype", "lang", "holds"}

func isOutlet(b compiler.Bridge, relation string) string {
	return relation + " BETWEEN " + expr.Int(b.First) + " AND " + expr.Int(b.Relation(len(b.Outlets)-1))
}

// send returns the statements that queue the coming or going of a fact, if its relation is an outlet.
func (s *Schema) send(relation string, f fact, holds bool) (body []plan.Action) {
	var count []plan.Action
	// A packed fact that is logged has just counted a step of its own, and its INSERT reads the counter, which a trigger then cannot write.
	if o := s.Program.Options; !holds || o.Layout == compiler.Tables || o.NoLog {
		count = plan.Do(nextStep)
	}
	for _, b := range s.Program.Bridges {
		message := plan.Invoke("send", slices.Concat([]string{expr.Int(b.First), expr.Int(expr.Flag(holds))}, f.args(relation))...)
		body = append(body, plan.When(isOutlet(b, relation), append(slices.Clip(count), message)...)...)
	}
	return body
}

// pushes returns the calls that take a change's messages across the immediate bridges.
func (s *Schema) pushes() (body []plan.Action) {
	_, crosses := s.dialect.CrossesSchemas()
	for _, b := range s.Program.Bridges {
		if b.Schema != "" && crosses {
			body = append(body, plan.Invoke("push_"+expr.Int(b.First)))
		}
	}
	return body
}

// bridges plans what fills the queue of outgoing facts, and where the engine can, what takes facts from and to other schemas.
type bridges struct{ *Schema }

func (s bridges) plan() {
	crossing, crosses := s.dialect.CrossesSchemas()
	if crosses {
		s.planReceive(crossing)
	}
	if len(s.Program.Bridges) == 0 {
		return
	}
	d := s.dialect
	relation, f := s.given()
	s.addRoutine(plan.Routine{
		Name: "ontodb_send", Comment: "Queues the coming or going of an outlet's fact.",
		Params: slices.Concat(plan.Columns(plan.IntColumn, "bridge", "holds"), factColumns),
		Body: plan.Do(plan.Insert{
			Table: "ontodb_queue", Columns: QueueColumns,
			Values: slices.Concat([]string{d.Param("bridge"), s.step(), d.Change()}, f.args(relation), []string{d.Param("holds")}),
		}),
	})
	if s.Program.Options.Layout == compiler.Packed {
		for _, h := range s.locationsOf(-1) {
			s.addTrigger(plan.Trigger{Name: h.table + "_send", Event: "AFTER INSERT", Table: h.table, Body: s.send("NEW.relation", s.row(h, "NEW"), true)})
		}
	}
	for _, b := range s.Program.Bridges {
		for i := 0; s.Program.Options.Layout == compiler.Tables && i < len(b.Outlets); i++ {
			h, relation := s.layout.location(b.Relation(i)), expr.Int(b.Relation(i))
			s.addTrigger(plan.Trigger{Name: h.table + "_send", Event: "AFTER INSERT", Table: h.table, Body: s.send(relation, s.row(h, "NEW"), true)})
			s.addTrigger(plan.Trigger{Name: h.table + "_recall", Event: "AFTER DELETE", Table: h.table, Body: s.send(relation, s.row(h, "OLD"), false)})
		}
		if b.Schema != "" && crosses {
			s.planPush(crossing, b)
		}
	}
}

// receiveColumns are the parameters of ontodb_receive. The individuals are IRIs, without their percent-encoding.
var receiveColumns = slices.Concat(plan.Columns(plan.TextColumn, "bridge"), plan.Columns(plan.IntColumn, "holds"), factColumns)

// planPush adds the routine of an immediate bridge. The two schemas share the session's variables, so it runs when this one's work is done.
func (s bridges) planPush(crossing dialect.Crossing, b compiler.Bridge) {
	d := s.dialect
	iri := func(name string) string {
		return "coalesce(" + d.ExpandName(&s.Program.Names, name) + ", " + name + ")"
	}
	there := "CASE relation"
	for i, o := range b.Outlets {
		there += " WHEN " + expr.Int(b.Relation(i)) + " THEN " + expr.Int(o.There)
	}
	own := expr.Query{From: "ontodb_queue", Where: []string{"bridge = " + expr.Int(b.First)}}
	s.addRoutine(plan.Routine{
		Name:    "ontodb_push_" + expr.Int(b.First),
		Comment: "Takes this change's messages across the bridge " + b.Name + ": removals, then classes, then the rest. They stay queued only behind earlier ones, which they must overrule.",
		Body: plan.Do(
			crossing.Declare("v_earlier",
				"("+d.Locking(own.And("change_no < ("+d.Locking("SELECT change_no FROM ontodb_lock")+")").Select("step")+" ORDER BY step DESC LIMIT 1")+")"),
			plan.ForEach{
				Routine: d.Name(b.Schema) + ".ontodb_receive", Params: receiveColumns, Rows: own.And("step > coalesce(v_earlier, 0)"), Order: "holds, object <> '', step",
				Values: []string{
					d.Text(BridgeDigest(b.ID)), "holds", there + " END", iri("subject"),
					"CASE WHEN datatype = '' AND object <> '' THEN " + iri("object") + " ELSE object END", "datatype", "lang",
				},
			},
			plan.If{Condition: "v_earlier IS NULL", Body: plan.Do(plan.Delete{Table: own.From, Where: own.Where})}),
	})
}

// BridgeDigest is what ontodb_file has as the digest of the statements that a bridge brings.
func BridgeDigest(id string) string { return "bridge:" + id }

// planReceive adds the routine that another schema's immediate bridge calls.
func (s bridges) planReceive(crossing dialect.Crossing) {
	d := s.dialect
	relation, f := s.given()
	args, file := f.args(relation), d.Param("file")
	standing := s.recorded("ontodb_assertion").And("file = "+file, "removed IS NULL")
	change := expr.Query{From: "ontodb_change", Where: []string{"change_no = " + d.Change()}}
	s.addRoutine(plan.Routine{
		Name: "ontodb_take", Comment: "Asserts or retracts a fact in a bridge's name.", Params: slices.Concat(plan.Columns(plan.IntColumn, "file", "holds"), factColumns),
		Body: slices.Concat(
			plan.When(expr.Or(file+" IS NULL", expr.Not(s.predicateIs(relation, "hidden = 0"))),
				plan.Refuse{Code: plan.UnknownPredicate, Message: "a bridge's target no longer has its terms; see ontodb exchange status"}),
			plan.Do(plan.Delete{Table: heldTable, Where: s.recorded(heldTable).And("(change_no, seq) IN (" + standing.Select("change_no, seq") + ")").Where}),
			plan.When(d.Param("holds")+" = 1", plan.Invoke("enter", args...), plan.Invoke("put", append(args, "NULL")...),
				plan.If{
					Condition: s.absent(standing),
					Body: plan.Do(plan.If{Condition: s.absent(change), Body: plan.Do(s.recordChange("insert"))},
						plan.Insert{Table: "ontodb_assertion", Columns: AssertionColumns, Values: append(args, d.Change(), "0", file, "0")}),
				},
				plan.Invoke("finish")),
			plan.When(expr.And(d.Param("holds")+" = 0", s.exists(standing)), s.withdraw(standing)...)),
	})
	respelled := func(names *compiler.Names) (subject, object string) {
		return crossing.ShortenName(names, f[0].text), "CASE WHEN " + expr.And(f[1].datatype+" = ''", d.Length(f[1].text)+" > 0") + " THEN " + crossing.ShortenName(names, f[1].text) + " ELSE " + f[1].text + " END"
	}
	fileOf := "(" + d.Locking("SELECT id FROM ontodb_file WHERE digest = "+d.Param("bridge")) + ")"
	subject, object := respelled(&compiler.Names{Namespace: " "})
	// The message is the last word on its fact, which must not be offered again if it was once set aside. A refusal is spelled without prefixes.
	refusals := expr.Query{From: "ontodb_refusal", Where: []string{"file = " + fileOf}}
	forget := plan.If{
		Condition: s.exists(refusals),
		Body: plan.Do(plan.Delete{
			Table: refusals.From,
			Where: refusals.And("relation = "+relation, "subject = "+subject, "object = "+object, "datatype = "+f[1].datatype, "lang = "+f[1].lang).Where,
		}),
	}
	subject, object = respelled(&s.Program.Names)
	s.addRoutine(plan.Routine{
		Name: "ontodb_receive", Comment: "Takes a message from an immediate bridge in another schema.", Params: receiveColumns,
		Body: plan.Do(plan.Invoke("begin"), forget, plan.Invoke("take", fileOf, d.Param("holds"), relation, subject, object, f[1].datatype, f[1].lang)),
	})
}
