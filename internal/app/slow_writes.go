package app

import "github.com/ontodb/ontodb/compiler"

// maxQuickTables is the most tables of facts with which a SQL write counts as quick. A server opens every table that a
// statement's triggers may write, and by default MariaDB keeps the definitions of 400.
const maxQuickTables = 400

// SlowWrites says why a SQL client's writes will be slow on a server.
type SlowWrites struct {
	// Tables counts the tables of facts.
	Tables int
	// Remedy holds the flags that make writes quick.
	Remedy string
}

// SlowWritesOf returns nil unless a Program has the layout tables, and too many of them.
func SlowWritesOf(p *compiler.Program) *SlowWrites {
	if p.Options.Layout != compiler.Tables {
		return nil
	}
	slow := &SlowWrites{Remedy: "--layout packed --view all"}
	for _, r := range p.Relations() {
		if !p.Predicate(r).Hidden {
			slow.Tables++
		}
	}
	if slow.Tables <= maxQuickTables {
		return nil
	}
	if _, tooMany := allViewed(p); tooMany != nil {
		slow.Remedy = "--layout packed"
	}
	return slow
}
