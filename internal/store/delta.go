package store

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/reason"
)

// Kind names the command behind a change.
type Kind string

// The kinds of change that ontodb makes in an existing database.
const (
	Load     Kind = "load"
	Retract  Kind = "retract"
	Sync     Kind = "sync"
	Migrate  Kind = "migrate"
	Derive   Kind = "derive"
	Exchange Kind = "exchange"
	Update   Kind = "update"
)

// UpdateSource is the source of the statements that updates make, and the name of a request that came in no file.
const UpdateSource = "update"

// Clients is file 0 of every database.
var Clients = File{Source: string(SQL), Kind: SQL}

// Statement is an assertion to record.
type Statement struct {
	reason.Triple
	// File is the id that its file has or will have.
	File, Line int32
	// Graph is the name of its graph, or [reason.None].
	Graph reason.Term
}

// Fact is a row to write to a fact table. A load holds millions, so it takes just 16 bytes.
type Fact struct {
	reason.Triple
	// Rule is the index of the rule that inferred it, or [ByAssertion].
	Rule int32
}

// ByAssertion is the Rule of a fact that a statement asserts.
const ByAssertion = -1

// Asserted reports whether a statement asserts the fact.
func (f Fact) Asserted() bool { return f.Rule == ByAssertion }

// QueueEntry tells the target of a bridge that a fact now holds, or no longer does.
type QueueEntry struct {
	reason.Triple
	Holds bool
}

// Delta is one change to a database, fully decided: the rows to write and those to delete.
// The store writes it as it is, and infers nothing.
type Delta struct {
	// Kind is Load if it is empty. Release labels the change.
	Kind    Kind
	Release string
	// Program is the one that the database is to have. Terms spells every triple below.
	Program *compiler.Program
	Terms   *reason.Terms
	// Glossary, if set, waits for the one that the database is to have.
	Glossary func() *glossary.Glossary

	// Facts are written, each premise before its conclusion, once Deleted are deleted.
	// A fact whose row changes is in both, and in Deleted it is spelled as it is stored.
	Facts   []Fact
	Deleted []reason.Triple
	// DeletedAsserted counts those of Deleted that are stored as asserted.
	DeletedAsserted int
	// NowAsserted are stored as inferred, and a statement now asserts them.
	NowAsserted []reason.Triple
	// NewNulls are the NULL rows to write, and StaleNulls those to delete. EmptiedNulls go with the tables that a migration drops.
	NewNulls, StaleNulls, EmptiedNulls []reason.Triple
	// Implied are the types that foreign keys infer from ontology files. They join those stored, unless ReplacesImplied.
	Implied         []Fact
	ReplacesImplied bool
	// Waiting says that deferred rules may have facts to add, whatever this change writes.
	Waiting bool
	// KnownFacts is how many facts the database is known to have afterwards. It may have more.
	KnownFacts int

	// Files get the ids that follow the stored ones. A new database has only file 0.
	Files []File
	// RowNames holds, by id, those of the files that were read from another database.
	RowNames map[int32]RowNames
	// Derived holds the ids of the files to mark as those of a derived source.
	Derived []int32
	// Statements are recorded, and Withdrawn ones are marked as removed.
	Statements []Statement
	Withdrawn  []Record
	// MadeIn, if set, holds the change that made each of Statements, for a copy of the past.
	MadeIn []int64
	// Held are the holds to begin, and Unheld those to end. A hold on one of Statements has the Change 0.
	Held, Unheld []Hold

	// Evidence are the annotation lines to record, and Dropped those to mark as removed.
	Evidence, Dropped []*Evidence
	// Packed, if set, holds the lines to record in place of Evidence.
	Packed *PackedLines
	// Orthologs and ECO, if set, replace the pairs of genes and the evidence codes that the database remembers.
	Orthologs [][2]string
	ECO       gaf.ECO

	// Queue is what the bridges are to deliver, in order.
	Queue []QueueEntry
	// Also holds further SQL for the transaction, which changes no fact.
	Also []string

	// Force allows a migration that breaks the user's own objects. The store fills in Effects, in a dry run too.
	Force   bool
	Effects []Effect
	// Progress, if set, hears how many rows of how many have been sent.
	Progress func(done, total int)
}

// IsEmpty reports whether a delta would alter nothing but the lists of files and of releases.
func (d *Delta) IsEmpty() bool {
	facts := len(d.Facts) + len(d.Deleted) + len(d.NewNulls) + len(d.StaleNulls)
	statements := len(d.Statements) + len(d.Withdrawn) + len(d.Held) + len(d.Unheld)
	annotations := len(d.Evidence) + d.Packed.Len() + len(d.Dropped) + len(d.Orthologs) + len(d.ECO)
	// Marking only its own new files as derived is no change.
	marksStoredFiles := len(d.Derived) > len(d.Files)
	remembers := slices.ContainsFunc(d.Files, func(f File) bool { return f.NewOrigin })
	return facts+statements+annotations == 0 && !marksStoredFiles && !remembers && d.Glossary == nil
}
