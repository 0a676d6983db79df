package dialect

import (
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// A view cannot have a trigger, so an entry is a table, and a trigger can neither drop its own row nor delete from its table.
// Each row therefore stays as a receipt, on a page. Deleting an old page takes its receipts along, by their foreign key.
const (
	pageTable      = "ontodb_page"
	changesPerPage = 1000
)

func (d mysql) receiptPages() (table Object, turning []Object) {
	table, _ = d.Table(plan.Table{
		Name: pageTable, Comment: "The pages of receipts that are kept: the latest, and the one before.",
		Columns: plan.Columns(plan.BigColumn, "page"), Primary: []string{"page"},
	})
	page := d.Param("page")
	params := plan.Columns(plan.BigColumn, "page")
	// If one routine both inserted and deleted pages, MariaDB would open all that the triggers of every entry need.
	dropping := plan.Routine{
		Name: "ontodb_drop_pages", Comment: "Deletes the receipts of all pages but this one and the one before.", Params: params,
		Body: plan.Do(plan.Delete{Table: pageTable, Where: []string{"page < " + page + " - 1"}}),
	}
	return table, append(d.Routine(dropping), d.Routine(plan.Routine{
		Name: "ontodb_turn_page", Comment: "Starts a page of receipts, if it is new.", Params: params,
		When: Dialect{d}.Absent(expr.Query{From: pageTable, Where: []string{"page = " + page}}),
		Body: plan.Do(plan.Insert{Table: pageTable, Columns: []string{"page"}, Values: []string{page}}, plan.Call{Routine: dropping.Name, Args: []string{page}}),
	})...)
}

func (d mysql) Entry(e plan.Entry) (tables, logic []Object) {
	var lines []string
	for _, c := range e.Columns {
		lines = append(lines, c.Name+" "+mysqlTypes[c.Kind])
	}
	lines = append(lines,
		"page BIGINT NOT NULL DEFAULT -1 INVISIBLE",
		"receipt BIGINT NOT NULL DEFAULT 0 INVISIBLE",
		"PRIMARY KEY (page, receipt)",
		"CONSTRAINT "+e.Name+"_page FOREIGN KEY (page) REFERENCES "+pageTable+" (page) ON DELETE CASCADE")
	created := Object{
		Kind: "TABLE", Name: e.Name, Comment: e.Comment + "\nThe latest rows stay as receipts. They may be deleted at any time.",
		SQL: "CREATE TABLE " + d.Name(e.Name) + " (\n  " + strings.Join(lines, ",\n  ") + "\n) " + mysqlTableOptions(""),
	}
	numbering := plan.Do(
		e.Begin,
		plan.Rewrite("NEW.receipt = "+e.Change+", NEW.page = "+e.Change+" DIV "+strconv.Itoa(changesPerPage)),
		plan.Invoke("turn_page", "NEW.page"))
	// The trigger comes with the tables, so that an account that may not create triggers fails before any data is written.
	return []Object{created, d.Trigger(plan.Trigger{Name: e.Name, Event: "BEFORE INSERT", Table: e.Name, Body: append(numbering, e.Body...)})}, nil
}
