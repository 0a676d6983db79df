package sqlgen

// Survey is the SQL that a benchmark needs to look at a database, and to make plain tables beside ontodb's.
type Survey struct {
	// Version returns the engine's product and version.
	Version string
	// Columns returns the table, name and place in the primary key, or 0, of each column of each table, in order.
	Columns string
	// Size returns the bytes in use, which may be out of date until Analyze has run.
	Size string
	// Analyze, followed by a table's name, gathers its statistics.
	Analyze string
	// Name is the type of a column of individuals, and Text that of literals.
	Name, Text string
	// Clustered follows the columns of a table that is stored in order of its primary key.
	Clustered string
	// NumbersParameters says that a statement's parameters are $1, $2 and so on. Elsewhere each is a question mark.
	NumbersParameters bool
	// ErrorAborts says that a statement which fails undoes its whole transaction, back to any savepoint.
	ErrorAborts bool
}

// Survey returns the dialect's statements for benchmarks.
func (d Dialect) Survey() Survey { return Survey(d.implementation().Survey()) }
