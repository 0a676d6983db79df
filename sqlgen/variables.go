package sqlgen

import (
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// A variable holds a value from one statement of a routine to the next, for as long as a client's row is in hand.
type variable string

const (
	// changeNo numbers the change, and lastStep the latest inference in the log.
	changeNo variable = "change_no"
	lastStep variable = "step"

	// The facts to add are the rows of the work list with the number thisRound. Rules then start from those
	// of firstRound to thisRound, and their conclusions get nextRound.
	firstRound variable = "first_round"
	thisRound  variable = "this_round"
	nextRound  variable = "next_round"
	// wave is to the facts that a retraction puts in doubt what thisRound is to new ones.
	wave variable = "wave"
	// leastObject and greatestObject are over the rows that a loop has yet to take up, and NULL if there are none.
	leastObject    variable = "least_object"
	greatestObject variable = "greatest_object"
	// addedLinks is 1 once a round has added facts of a property.
	addedLinks variable = "added_links"
	// rederiving is 1 while the last look at the deleted facts has brought some back.
	rederiving variable = "rederiving"
	// scope says how far a retraction goes.
	scope variable = "scope"
	// wantedRelations lists, between commas, the relations of the new facts that a shape's statement needs. NULL stands for all.
	wantedRelations variable = "wanted_relations"
	// shortcut is 1 if the ontology alone decides what comes or goes with the client's fact, so that no rule need run.
	shortcut variable = "shortcut"
	// found holds a result that several statements then test.
	found variable = "found"

	// These are the ids of the fact that was last interned.
	subjectNode    variable = "subject_node"
	objectNode     variable = "object_node"
	objectSpelling variable = "object_spelling"

	// The nodes from newNodes on have been added in this change. It is NULL until one is.
	newNodes variable = "new_nodes"

	// These are the client's own fact, for messages, and the key of its object.
	toldRelation variable = "told_relation"
	toldSubject  variable = "told_subject"
	toldSpelling variable = "told_spelling"
	toldKey      variable = "told_key"
	// replacedObject is the individual that an UPDATE takes out of its row. It is 0 in a table that can hold literals.
	replacedObject variable = "replaced_object"

	// These describe the worst breach of a constraint so far.
	breachRank   variable = "breach_rank"
	breachRule   variable = "breach_rule"
	breachCode   variable = "breach_code"
	breachDetail variable = "breach_detail"
)

// planSupport adds what the dialect needs to keep variables and to refuse.
func (s *Schema) planSupport() {
	var columns []plan.Column
	for _, v := range []variable{
		changeNo, lastStep, firstRound, thisRound, nextRound, wave, leastObject, greatestObject, addedLinks, rederiving, scope, shortcut, found,
		subjectNode, objectNode, objectSpelling, newNodes, toldRelation, toldSubject, toldSpelling, replacedObject, breachRank, breachRule, breachCode,
	} {
		columns = append(columns, plan.Column{Name: string(v), Kind: plan.BigColumn})
	}
	columns = append(columns, plan.Columns(plan.TextColumn, string(breachDetail))...)
	if s.dialect.StoresKeys() {
		columns = append(columns, plan.Columns(plan.TextColumn, string(toldKey))...)
	}
	if s.takesSets() {
		columns = append(columns, plan.Columns(plan.TextColumn, string(wantedRelations))...)
	}
	tables, logic := s.dialect.Support(columns)
	s.Tables = appendObjects(s.Tables, tables...)
	s.addLogic(logic...)
}

func (s speller) get(v variable) string { return s.dialect.Variable(string(v)) }

// An assignment is a variable and its next value.
type assignment struct {
	variable variable
	value    string
}

func to(v variable, value string) assignment { return assignment{v, value} }

func set(v variable, value string) plan.Assign { return assign(to(v, value)) }

// assign sets several variables. No value may read a variable that is set before it.
func assign(assignments ...assignment) (action plan.Assign) {
	for _, a := range assignments {
		action.Names, action.Values = append(action.Names, string(a.variable)), append(action.Values, a.value)
	}
	return action
}

// read sets variables from the first of some rows, or to NULL if there is none.
func read(rows expr.Query, order string, assignments ...assignment) plan.Assign {
	action := assign(assignments...)
	action.Rows, action.Order = rows, order
	return action
}

func (s speller) countStep() plan.Action { return set(lastStep, s.get(lastStep)+" + 1") }
