package sqlgen

import "slices"

const heldTable = "ontodb_held"

// HeldColumns are the columns of ontodb_held. The first seven identify a row of ontodb_assertion, and give its fact.
var HeldColumns = []string{"relation", "subject", "object", "datatype", "lang", "change_no", "seq", "individual", "companion", "retry"}

// planUntell adds ontodb_untell. It marks each statement of the client's fact as
// held, and then tries to let go of it, as it later does for any held
// statement whose holder may have gone.
func (s *Schema) planUntell() {
	d := s.dialect
	relation, f := s.given()
	args := f.args(relation)
	s.planDoubts()

	standing := s.recorded("ontodb_assertion").and("removed IS NULL")
	heldAs := func(table, condition string) string {
		return s.exists(query{heldTable + " h", []string{"h.relation = " + table + ".relation", "h.subject = " + table + ".subject", "h.change_no = " + table + ".change_no", "h.seq = " + table + ".seq", condition}})
	}
	isHeld := heldAs("ontodb_assertion", "")
	isDerived := func(table string) string {
		return s.exists(query{"ontodb_derived", []string{"ontodb_derived.file = " + table + ".file"}})
	}
	live := standing.and(not(isHeld), not(isDerived("ontodb_assertion")))
	s.addRoutine(routine{
		name: "ontodb_suspect", comment: "Suspects a fact, unless a statement that is neither held nor derived asserts it.", params: factColumns,
		body: when(s.absent(live), insert{table: doubtTable, columns: doubtColumns, values: append(args, suspected, "1")}),
	})
	s.addRoutine(routine{
		name: "ontodb_strike", comment: "Ends a fact's held and derived statements.", params: factColumns,
		body: do(update{"ontodb_assertion", "removed = " + d.change(), standing.and(or(isHeld, isDerived("ontodb_assertion"))).where},
			s.withdrawEvidence(isDerived("ontodb_evidence")), remove{heldTable, s.recorded(heldTable).where}),
	})
	eachFact := func(name, alias string, rows query, order string) action {
		return each{"ontodb_" + name, factColumns, s.row(doubtHome(alias+".relation"), alias).args(alias + ".relation"), rows, order}
	}

	// An individual goes with its last class, or its last statement of any kind, in the sources that are not derived.
	isClass := func(v value) string { return and(d.length(v.text)+" = 0", v.datatype+" = ''") }
	other := s.row(doubtHome("a.relation"), "a")
	other[1].key = ""
	described := query{"ontodb_assertion a", []string{"a.subject = " + f[0].text, "a.removed IS NULL", not(isDerived("a")), not(heldAs("a", "h.companion = 1")),
		not(and("a.relation = "+relation, s.same(other[1], f[1]))), or(isClass(other[1]), not(isClass(f[1])))}}
	naming := query{"ontodb_assertion a", []string{"a.removed IS NULL", isDerived("a"), or("a.subject = "+f[0].text, and("a.object = "+f[0].text, "a.datatype = ''"))}}
	s.addRoutine(routine{
		name: "ontodb_follow", comment: "Suspects what derived sources say of an individual that goes with this fact.", params: factColumns,
		body: when(and(s.exists(standing.and(not(isDerived("ontodb_assertion")))), s.absent(live), s.absent(described)), eachFact("suspect", "a", naming, "a.relation")),
	})

	// Companions go with the last other held statement of their subject.
	ofSubject := query{heldTable + " h", []string{"h.subject = " + f[0].text}}
	held := s.row(doubtHome("h.relation"), "h")
	held[1].key = ""
	otherHeld := ofSubject.and("h.companion = 0", not(and("h.relation = "+relation, s.same(held[1], f[1]))))
	needed := doubts("state = "+doubted, "needed = 1")
	change := query{"ontodb_change", []string{"change_no = " + d.change()}}
	s.addRoutine(routine{
		name: "ontodb_attempt", comment: "Withdraws a fact's held statements, unless a foreign key still needs them.", params: factColumns,
		body: slices.Concat(
			do(invoke("suspect", args...)),
			when(s.absent(otherHeld), eachFact("suspect", "h", ofSubject.and("h.companion = 1"), "h.relation")),
			when(s.exists(query{from: "ontodb_derived"}), invoke("follow", args...)),
			do(invoke("spread_all"), s.eachDoubt("review", "d_.state = "+doubted), invoke("review_all")),
			when(and(s.absent(standing), or(s.exists(needed), s.exists(doubts("stated = 1", "state = "+saved)))),
				refuse{code: StillNeeded, message: "this fact is not asserted; untell what it follows from, or what needs it"}),
			when(and(s.absent(change), or(s.exists(standing), s.exists(doubts()))), s.recordChange("untell")),
			when(s.exists(needed), update{heldTable, "retry = 0, individual = (" + needed.selecting("min(subject)") + ")", s.recorded(heldTable).where}),
			when(s.absent(needed), invoke("strike", args...), eachFact("strike", "d_", query{doubtTable + " d_", []string{"d_.stated = 1"}}, "d_.id"), invoke("settle")),
			// MariaDB's safe-update mode refuses a DELETE with no condition, even one with a limit.
			do(scour{remove{doubtTable, []string{"id > 0"}}})),
	})
	retries := query{heldTable + " h", []string{"h.retry = 1"}}
	s.Logic = append(s.Logic, d.loop("ontodb_retry", "Tries the held statements whose holders may have gone.", s.exists(retries), do(eachFact("attempt", "h", retries, "h.relation")))...)

	s.addRoutine(routine{
		name: "ontodb_retract", comment: "Withdraws a fact from every source, with all that has no other support.", params: factColumns,
		body: append(do(invoke("enter", args...), d.setBusy(false), remove{heldTable, s.recorded(heldTable).where}, s.withdrawEvidence("")), s.letGo(standing)...),
	})
	s.planEntry("ontodb_untell", "Retracts any statement, and takes what ontodb_tell does.", "resolve_untell", "retract")
}

// letGo returns the statements that hold some rows of ontodb_assertion, which state a routine's fact, and then try to let go of them.
func (s *Schema) letGo(statements query) []action {
	relation, f := s.given()
	return append(do(s.dialect.setQuiet(true), insert{heldTable, HeldColumns, append(slices.Clone(HeldColumns[:7]), "''", "0", "0"), statements},
		invoke("attempt", f.args(relation)...), invoke("retry"), s.dialect.setQuiet(false)), s.pushes()...)
}

// withdrawEvidence ends the annotation lines that state a routine's fact and meet a condition.
func (s *Schema) withdrawEvidence(condition string) action {
	relation, f := s.given()
	return update{"ontodb_evidence", "removed = " + s.dialect.change(), []string{"negated = " + relation + " % 2", "gene = " + f[0].text, "term = " + relation + " - negated", "removed IS NULL", condition}}
}

// markWaiting notes that a deferred rule may have facts to add.
var markWaiting = update{"ontodb_meta", "value = '1'", []string{"name = 'waiting'"}}
