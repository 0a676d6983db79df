package dialect

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

var _ SetWise = postgres{}

// While ontodb writes, the setting ontodb.depth has the depth of triggers at which it does, and at just that depth its
// triggers are off. The setting ends with the transaction, or with the statement if that fails.
const (
	depthSetting   = "ontodb.depth"
	postgresDepth  = "current_setting('" + depthSetting + "', true)"
	postgresClient = postgresDepth + " IS DISTINCT FROM pg_trigger_depth()::text"
)

// pinnedPlans are the settings under which triggers run, and with them all routines. The work tables are empty when
// statistics are taken and full when it matters, so each join is a lookup in an index, in the order in which it is written.
var pinnedPlans = []string{
	"SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1",
	"SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off",
	// Of two indexes, the one that leads to fewer rows wins, though it is the deeper.
	"SET cpu_tuple_cost = 1",
}

func (postgres) SetQuiet(on bool) plan.Action {
	depth := "''"
	if on {
		depth = "pg_trigger_depth()::text"
	}
	return plan.Verbatim("PERFORM set_config('" + depthSetting + "', " + depth + ", true)")
}

func (postgres) IsNested() string { return postgresDepth + " <> '' AND " + postgresClient }

func (postgres) Defer(constraints []string) plan.Action {
	return plan.Verbatim("SET CONSTRAINTS " + expr.List(constraints) + " DEFERRED")
}

// Lookup keeps the planner from reading a table that it takes for empty in any other way.
func (d postgres) Lookup(source string, conditions []string) string {
	alias := source[strings.LastIndexByte(source, ' ')+1:]
	return "LATERAL (" + d.Locking(expr.Query{From: source, Where: conditions}.Select("*")) + ") " + alias
}

func (postgres) Replan() plan.Action { return plan.Verbatim("DISCARD PLANS") }

func (d postgres) Trigger(t plan.Trigger) Object {
	var b strings.Builder
	d.block(&b, "  ", t.Body)
	return d.trigger(t, b.String())
}

// StandaloneTrigger tests its condition in its body, where that may have a subquery.
func (d postgres) StandaloneTrigger(t plan.Trigger) Object {
	var b strings.Builder
	d.block(&b, "  ", plan.When(t.When, t.Body...))
	t.When = ""
	return d.trigger(t, b.String())
}

// trigger returns a trigger together with its function, which outlives a table that is dropped.
func (d postgres) trigger(t plan.Trigger, body string) Object {
	name, table := d.Name(t.Name), d.Name(t.Table)
	onView := strings.HasPrefix(t.Event, "INSTEAD OF")
	body = "BEGIN\n" + wrapped(d, body) + "  RETURN " + triggerResult(t) + ";\nEND"
	if strings.Contains(body, postgresVariables+" := ") {
		body = "DECLARE\n  " + postgresVariables + " " + stateTable + ";\n" + body
	}
	settings := []string{pinnedPath}
	if !onView {
		settings = append(settings, pinnedPlans...)
	}
	statements := []string{
		"CREATE OR REPLACE FUNCTION " + name + "() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER\n" + strings.Join(settings, "\n") + " AS " + dollarQuoted(body),
		// It has its owner's rights, which no one else may borrow for a trigger on another table.
		"REVOKE EXECUTE ON FUNCTION " + name + "() FROM PUBLIC",
		wrapped(d, d.createTrigger(t)),
	}
	if !onView {
		// Otherwise session_replication_role would let rows in without their inferences.
		statements = append(statements, "ALTER TABLE "+table+" ENABLE ALWAYS TRIGGER "+name)
	}
	return Object{Kind: "TRIGGER", Name: postgresName(t.Name), Table: postgresName(t.Table), Comment: t.Comment, SQL: strings.Join(statements, ";\n")}
}

// triggerResult is the row with which the client's statement goes on.
func triggerResult(t plan.Trigger) string {
	switch {
	case t.PerStatement || !strings.HasPrefix(t.Event, "BEFORE"):
		return "NULL"
	case t.Event == "BEFORE DELETE":
		return "OLD"
	}
	return "NEW"
}

func (d postgres) createTrigger(t plan.Trigger) string {
	kind, event, each, when := "TRIGGER", t.Event, "FOR EACH ROW", expr.And(postgresClient, t.When)
	if len(t.Of) > 0 {
		event += " OF " + expr.List(t.Of)
	}
	switch {
	case t.Deferrable:
		// Only a write by another trigger fires it, so that a command can take the lock while the functions are broken.
		kind, each, when = "CONSTRAINT TRIGGER", "DEFERRABLE INITIALLY IMMEDIATE "+each, expr.And("pg_trigger_depth() > 0", t.When)
	case t.PerStatement && t.Event == "AFTER INSERT":
		each = "REFERENCING NEW TABLE AS " + plan.NewRows + " FOR EACH STATEMENT"
	case t.PerStatement:
		each = "FOR EACH STATEMENT"
	case strings.HasPrefix(t.Event, "INSTEAD OF"):
		when = ""
	}
	lines := []string{"CREATE " + kind + " " + d.Name(t.Name) + " " + event + " ON " + d.Name(t.Table), each}
	if when != "" {
		lines = append(lines, "WHEN ("+when+")")
	}
	return strings.Join(append(lines, "EXECUTE FUNCTION "+d.Name(t.Name)+"()"), "\n  ")
}

// Entry is a table, since only that has transition tables. Its trigger deletes the rows, which an index on a
// hash of their first column finds among all that were deleted before. A row that lacks that column is refused.
func (d postgres) Entry(e plan.Entry) (tables, logic []Object) {
	t := plan.Table{Name: e.Name, Stem: e.Name, Comment: e.Comment + "\nIt is empty between statements.", Columns: e.Columns}
	hash := "hashtext(" + e.Columns[0].Name + ")"
	t.Indexes = []plan.Index{{Columns: []string{hash}}}
	created, indexes := d.Table(t)

	var b strings.Builder
	d.block(&b, "  ", plan.Do(plan.Delete{Table: e.Name, Where: []string{hash + " = ANY (ARRAY(SELECT " + hash + " FROM " + plan.NewRows + "))"}}))
	if len(e.Together) > 0 {
		several := "EXISTS (SELECT 1 FROM " + plan.NewRows + " OFFSET 1)"
		d.block(&b, "  ", plan.When(several, slices.Concat(plan.Do(e.Begin), e.Together, plan.Do(plan.Verbatim("RETURN NULL")))...))
	}
	b.WriteString("  FOR NEW IN SELECT * FROM " + plan.NewRows + " LOOP\n")
	d.block(&b, "    ", append(plan.Do(e.Begin), e.Body...))
	b.WriteString("  END LOOP;\n")
	return []Object{created}, append(indexes, d.trigger(plan.Trigger{Name: e.Name + "_rows", Event: "AFTER INSERT", Table: e.Name, PerStatement: true}, b.String()))
}
