package engine

// Fault is a kind of error on which a caller may act, whichever engine reports it.
type Fault int

// The faults.
const (
	// Unclassified is any other error, or none.
	Unclassified Fault = iota
	// NoDatabase says that the file or the schema does not exist.
	NoDatabase
	// NoTable says that a statement names a table that does not exist.
	NoTable
	// Forbidden says that the account lacks a right on the database as a whole.
	Forbidden
	// Denied says that the account lacks some other right, or that the file or the server is read-only.
	Denied
	// Duplicate says that an index or a procedure of that name exists.
	Duplicate
	// Referenced says that a foreign key refers to a row that was to be deleted.
	Referenced
	// LostRace says that the engine undid a transaction in favour of another, so that it may succeed if it is repeated.
	LostRace

	// These say that a statement passes one of the engine's limits.
	TooManyTables
	TooManyColumns
	TooManySubqueries
	TooManyArguments
	TooDeep
)

// Remedies that do not depend on the engine.
const (
	NoTableRemedy = "the view ontodb_term lists the tables"
	BusyRemedy    = "another writer holds the database; run the command again when it has finished"
)

// TargetRemedy says how a target is written.
const TargetRemedy = "write a file's path, or postgres:// or mysql://user:password@host:port/name with any of / ? # @ % in the password percent-encoded"
