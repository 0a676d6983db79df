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
var QueueColumns = []string{"bridge", "step", "change_no", "relation", "subject", "object", "spelling", "holds"}

var sendColumns = slices.Concat(plan.Columns(plan.IntColumn, "bridge", "holds"), factColumns)

// sending returns the statements that queue the coming or going of those of some facts, called w, that are an outlet's.
func (s *Schema) sending(facts expr.Query, holds bool) (body []plan.Action) {
	for _, b := range s.Program.Bridges {
		isOutlet := "w.relation BETWEEN " + expr.Int(b.First) + " AND " + expr.Int(b.Relation(len(b.Outlets)-1))
		body = append(body, plan.ForEach{
			Routine: "ontodb_send", Params: sendColumns, Rows: facts.And(isOutlet), Order: "w.object <> " + noNode,
			Values: append([]string{expr.Int(b.First), expr.Int(expr.Flag(holds))}, factIn("w", 2).numbered("w.relation")...),
		})
	}
	return body
}

func (s *Schema) sendingWork() []plan.Action { return s.sending(s.work(), true) }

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
		Name: "ontodb_send", Comment: "Queues the coming or going of an outlet's fact.", Params: sendColumns,
		Body: plan.Do(s.countStep(), plan.Insert{
			Table: "ontodb_queue", Columns: QueueColumns,
			Values: slices.Concat([]string{d.Param("bridge"), s.get(lastStep), s.get(changeNo)}, f.numbered(relation), []string{d.Param("holds")}),
		}),
	})
	for _, b := range s.Program.Bridges {
		if b.Schema != "" && crosses {
			s.planPush(crossing, b)
		}
	}
}

// receiveColumns are the parameters of ontodb_receive. The individuals are IRIs, without their percent-encoding.
var receiveColumns = slices.Concat(plan.Columns(plan.TextColumn, "bridge"), plan.Columns(plan.IntColumn, "holds"), spelledColumns)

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
	spelled := s.joined(s.joined(own, nodeTable+" s", "s.id = subject"), nodeTable+" o", "o.id = spelling")
	s.addRoutine(plan.Routine{
		Name:    "ontodb_push_" + expr.Int(b.First),
		Comment: "Takes this change's messages across the bridge " + b.Name + ": removals, then classes, then the rest. They stay queued only behind earlier ones, which they must overrule.",
		Body: plan.Do(
			crossing.Declare("v_earlier",
				"("+d.Locking(own.And("change_no < ("+d.Locking("SELECT change_no FROM ontodb_lock")+")").Select("step")+" ORDER BY step DESC LIMIT 1")+")"),
			plan.ForEach{
				Routine: d.Name(b.Schema) + ".ontodb_receive", Params: receiveColumns, Rows: spelled.And("step > coalesce(v_earlier, 0)"), Order: "holds, object <> " + noNode + ", step",
				Values: []string{
					d.Text(BridgeDigest(b.ID)), "holds", there + " END", iri("s.text"),
					dialect.If("o.datatype = '' AND object <> "+noNode, iri("o.text"), "o.text"), "o.datatype", "o.lang",
				},
			},
			plan.If{Condition: "v_earlier IS NULL", Body: plan.Do(plan.Delete{Table: own.From, Where: own.Where})}),
	})
}

// BridgeDigest is what ontodb_file has as the digest of the statements that a bridge brings.
func BridgeDigest(id string) string { return "bridge:" + id }

// planTake adds the routine that asserts or retracts a fact in the name of a bridge's file.
func (s bridges) planTake() {
	d := s.dialect
	relation, f := s.given()
	args, file := f.numbered(relation), d.Param("file")
	standing := s.standing().And("file = " + file)
	s.addRoutine(plan.Routine{
		Name: "ontodb_take", Comment: "Asserts or retracts a fact in a bridge's name.", Params: slices.Concat(plan.Columns(plan.IntColumn, "file", "holds"), factColumns),
		Body: slices.Concat(
			plan.Do(plan.Delete{Table: heldTable, Where: s.recorded(heldTable).And("(change_no, seq) IN (" + standing.Select("change_no, seq") + ")").Where}),
			plan.When(d.Param("holds")+" = 1", append(plan.Do(plan.Invoke("put", args...)), plan.When(s.absent(standing), s.recordingChange("insert"), s.stating(relation, f, file))...)...),
			plan.When(expr.And(d.Param("holds")+" = 0", s.exists(standing)), holding(standing), plan.Invoke("attempt", args...), plan.Invoke("retry"))),
	})
}

// planReceive adds the routine that another schema's immediate bridge calls.
func (s bridges) planReceive(crossing dialect.Crossing) {
	s.planTake()
	d := s.dialect
	relation, f := s.givenSpelled()
	respelled := func(names *compiler.Names) fact {
		isNamed := expr.And(f[1].datatype+" = ''", d.Length(f[1].text)+" > 0")
		other := f
		other[0].text, other[1].text = crossing.ShortenName(names, f[0].text), dialect.If(isNamed, crossing.ShortenName(names, f[1].text), f[1].text)
		return other
	}
	file := "(" + d.Locking("SELECT id FROM ontodb_file WHERE digest = "+d.Param("bridge")) + ")"
	// The message is the last word on its fact, which must not be offered again if it was once set aside. A refusal is spelled without prefixes.
	refusals, aside := expr.Query{From: "ontodb_refusal", Where: []string{"file = " + file}}, respelled(&compiler.Names{Namespace: " "})
	forget := plan.Delete{
		Table: refusals.From,
		Where: refusals.And("relation = "+relation, "subject = "+aside[0].text, "object = "+aside[1].text, "datatype = "+f[1].datatype, "lang = "+f[1].lang).Where,
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_receive", Comment: "Takes a message from an immediate bridge in another schema.", Params: receiveColumns,
		Body: slices.Concat(
			plan.Do(plan.Invoke("begin")),
			plan.When(expr.Or(file+" IS NULL", s.absent(predicateOf(relation).And("hidden = 0"))),
				plan.Refuse{Code: plan.UnknownPredicate, Message: "a bridge's target no longer has its terms; see ontodb exchange status"}),
			plan.When(s.exists(refusals), forget),
			plan.Do(
				plan.Invoke("enter", respelled(&s.Program.Names).spelled(relation)...),
				plan.Invoke("take", append([]string{file, d.Param("holds")}, s.interned().numbered(relation)...)...),
				plan.Invoke("finish"))),
	})
}
