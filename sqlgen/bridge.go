package sqlgen

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// QueueColumns are those of ontodb_queue. A bridge is known there by its first outlet, and its
// messages are ordered by the step, which is counted under the lock and so in order of commit.
var QueueColumns = []string{"bridge", "step", "change_no", "relation", "subject", "object", "datatype", "lang", "holds"}

func isOutlet(b compiler.Bridge, relation string) string {
	return relation + " BETWEEN " + number(b.First) + " AND " + number(b.Relation(len(b.Outlets)-1))
}

// send returns the statements that queue the coming or going of a fact, if its relation is an outlet.
func (s *Schema) send(relation string, f fact, holds bool) (body []action) {
	var count []action
	// A packed fact that is logged has just counted a step of its own, and its INSERT reads the counter, which a trigger then cannot write.
	if o := s.Program.Options; !holds || o.Layout == compiler.Tables || o.NoLog {
		count = do(nextStep)
	}
	for _, b := range s.Program.Bridges {
		message := invoke("send", slices.Concat([]string{number(b.First), number(flag(holds))}, f.args(relation))...)
		body = append(body, when(isOutlet(b, relation), append(slices.Clip(count), message)...)...)
	}
	return body
}

// pushes returns the calls that take a change's messages across the immediate bridges.
func (s *Schema) pushes() (body []action) {
	for _, b := range s.Program.Bridges {
		if b.Schema != "" && s.Dialect == MySQL {
			body = append(body, invoke("push_"+number(b.First)))
		}
	}
	return body
}

// planBridges adds what fills the queue, and on a server what takes facts from and to other schemas.
func (s *Schema) planBridges() {
	if s.Dialect == MySQL {
		s.planReceive()
	}
	if len(s.Program.Bridges) == 0 {
		return
	}
	d := s.dialect
	relation, f := s.given()
	s.addRoutine(routine{
		name: "ontodb_send", comment: "Queues the coming or going of an outlet's fact.", params: slices.Concat(columnsOf(intColumn, "bridge", "holds"), factColumns),
		body: do(insert{table: "ontodb_queue", columns: QueueColumns, values: slices.Concat([]string{d.param("bridge"), s.step(), d.change()}, f.args(relation), []string{d.param("holds")})}),
	})
	if s.Program.Options.Layout == compiler.Packed {
		for _, h := range s.homesOf(-1) {
			s.addTrigger(trigger{name: h.table + "_send", event: "AFTER INSERT", table: h.table, body: s.send("NEW.relation", s.row(h, "NEW"), true)})
		}
	}
	for _, b := range s.Program.Bridges {
		for i := 0; s.Program.Options.Layout == compiler.Tables && i < len(b.Outlets); i++ {
			h, relation := s.layout.home(b.Relation(i)), number(b.Relation(i))
			s.addTrigger(trigger{name: h.table + "_send", event: "AFTER INSERT", table: h.table, body: s.send(relation, s.row(h, "NEW"), true)})
			s.addTrigger(trigger{name: h.table + "_recall", event: "AFTER DELETE", table: h.table, body: s.send(relation, s.row(h, "OLD"), false)})
		}
		if b.Schema != "" && s.Dialect == MySQL {
			s.planPush(b)
		}
	}
}

// receiveColumns are the parameters of ontodb_receive. The individuals are IRIs, without their percent-encoding.
var receiveColumns = slices.Concat(columnsOf(textColumn, "bridge"), columnsOf(intColumn, "holds"), factColumns)

// planPush adds the routine of an immediate bridge. The two schemas share the session's variables, so it runs when this one's work is done.
func (s *Schema) planPush(b compiler.Bridge) {
	d := s.dialect
	spelling := &translator{d: d, phrases: s.Dialect.phrases(), catalog: &catalog{names: s.Program.Names}}
	iri := func(name string) string { return "coalesce(" + spelling.expanded(name) + ", " + name + ")" }
	there := "CASE relation"
	for i, o := range b.Outlets {
		there += " WHEN " + number(b.Relation(i)) + " THEN " + number(o.There)
	}
	own := query{"ontodb_queue", []string{"bridge = " + number(b.First)}}
	s.addRoutine(routine{
		name: "ontodb_push_" + number(b.First), comment: "Takes this change's messages across the bridge " + b.Name + ": removals, then classes, then the rest. They stay queued only behind earlier ones, which they must overrule.",
		body: do(
			verbatim("DECLARE v_earlier BIGINT DEFAULT ("+d.locking(own.and("change_no < ("+d.locking("SELECT change_no FROM ontodb_lock")+")").selecting("step")+" ORDER BY step DESC LIMIT 1")+")"),
			each{
				routine: d.name(b.Schema) + ".ontodb_receive", params: receiveColumns, rows: own.and("step > coalesce(v_earlier, 0)"), order: "holds, object <> '', step",
				values: []string{d.text(BridgeDigest(b.ID)), "holds", there + " END", iri("subject"), "CASE WHEN datatype = '' AND object <> '' THEN " + iri("object") + " ELSE object END", "datatype", "lang"},
			},
			guarded{"v_earlier IS NULL", do(remove{own.from, own.where})}),
	})
}

// BridgeDigest is what ontodb_file has as the digest of the statements that a bridge brings.
func BridgeDigest(id string) string { return "bridge:" + id }

// shortened is [compiler.Names.Shorten] on a server, for an IRI without its percent-encoding.
func (s *Schema) shortened(names *compiler.Names, iri string) string {
	d := s.dialect
	after := func(start string) string { return "substr(" + iri + ", " + number(len([]rune(start))+1) + ")" }
	begins := func(start string) string {
		return d.exact("substr("+iri+", 1, "+number(len([]rune(start)))+")") + " = " + d.text(start)
	}
	own, obo := after(names.Namespace), after(oboNamespace)
	// ++ stays greedy whatever a MariaDB client's default_regex_flags say.
	prefix := fmt.Sprintf("REGEXP_SUBSTR(LEFT(%[1]s, CHAR_LENGTH(%[1]s) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')", obo)
	isOBO := []string{begins(oboNamespace), obo + " REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'"}
	var prefixed string
	for _, p := range names.Prefixes {
		if p.IRI != oboNamespace+p.Name+"_" {
			isOBO = append(isOBO, not(begins(oboNamespace+p.Name+"_")))
		}
		prefixed += "\n    WHEN " + begins(p.IRI) + " THEN " + d.concat(d.text(p.Name+":"), after(p.IRI))
	}
	return "CASE WHEN " + and(begins(names.Namespace), d.length(own)+" > 0", own+" NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:'") + " THEN " + own +
		"\n    WHEN " + and(isOBO...) + " THEN INSERT(" + obo + ", CHAR_LENGTH(" + prefix + "), 1, ':')" + prefixed +
		"\n    WHEN " + begins(names.Namespace) + " THEN " + d.concat("'<'", iri, "'>'") + " ELSE " + iri + " END"
}

// planReceive adds the routine that another schema's immediate bridge calls.
func (s *Schema) planReceive() {
	d := s.dialect
	relation, f := s.given()
	args, file := f.args(relation), d.param("file")
	standing := s.recorded("ontodb_assertion").and("file = "+file, "removed IS NULL")
	change := query{"ontodb_change", []string{"change_no = " + d.change()}}
	s.addRoutine(routine{
		name: "ontodb_take", comment: "Asserts or retracts a fact in a bridge's name.", params: slices.Concat(columnsOf(intColumn, "file", "holds"), factColumns),
		body: slices.Concat(
			when(or(file+" IS NULL", not(s.predicateIs(relation, "hidden = 0"))), refuse{code: UnknownPredicate, message: "a bridge's target no longer has its terms; see ontodb exchange status"}),
			do(remove{heldTable, s.recorded(heldTable).and("(change_no, seq) IN (" + standing.selecting("change_no, seq") + ")").where}),
			when(d.param("holds")+" = 1", invoke("enter", args...), invoke("put", append(args, "NULL")...),
				guarded{s.absent(standing), do(guarded{s.absent(change), do(s.recordChange("insert"))}, insert{table: "ontodb_assertion", columns: AssertionColumns, values: append(args, d.change(), "0", file, "0")})},
				invoke("finish")),
			when(and(d.param("holds")+" = 0", s.exists(standing)), s.letGo(standing)...)),
	})
	respelled := func(names *compiler.Names) (subject, object string) {
		return s.shortened(names, f[0].text), "CASE WHEN " + and(f[1].datatype+" = ''", d.length(f[1].text)+" > 0") + " THEN " + s.shortened(names, f[1].text) + " ELSE " + f[1].text + " END"
	}
	fileOf := "(" + d.locking("SELECT id FROM ontodb_file WHERE digest = "+d.param("bridge")) + ")"
	subject, object := respelled(&compiler.Names{Namespace: " "})
	// The message is the last word on its fact, which must not be offered again if it was once set aside. A refusal is spelled without prefixes.
	refusals := query{"ontodb_refusal", []string{"file = " + fileOf}}
	forget := guarded{s.exists(refusals), do(remove{refusals.from, refusals.and("relation = "+relation, "subject = "+subject, "object = "+object, "datatype = "+f[1].datatype, "lang = "+f[1].lang).where})}
	subject, object = respelled(&s.Program.Names)
	s.addRoutine(routine{
		name: "ontodb_receive", comment: "Takes a message from an immediate bridge in another schema.", params: receiveColumns,
		body: do(invoke("begin"), forget, invoke("take", fileOf, d.param("holds"), relation, subject, object, f[1].datatype, f[1].lang)),
	})
}
