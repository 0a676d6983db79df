// Package engine is what ontodb needs of a database system, apart from the SQL that [sqlgen] writes:
// connecting, locking, writing in bulk, listing what is installed, and telling errors apart.
//
// Each system implements it in a package of its own, which alone imports that system's driver.
// Package registry picks one by the target. Code above never asks which it has: it asks for a
// capability by name, and for the [Fault] behind an error.
package engine

import (
	"context"
	"time"

	"github.com/ontodb/ontodb/internal/relational"
	"github.com/ontodb/ontodb/sqlgen"
)

// Driver describes a database system, and opens its databases.
type Driver struct {
	Dialect sqlgen.Dialect
	// Schemes are those of its URLs. The driver that has none takes a file's path.
	Schemes      []string
	Capabilities Capabilities

	// Client shows how the system's own client runs a script.
	Client string
	// ScriptStart are the statements that let a script create a database, once its session is prepared.
	ScriptStart []string
	// RecordRewritten are the statements that fill in ontodb_object.rewritten, for the objects that the system keeps in its own words.
	RecordRewritten []string
	// TablesTime is roughly what it takes to make, open and drop the tables of so many terms.
	TablesTime func(terms int) time.Duration

	// Open checks a target's form. It connects to nothing and creates nothing.
	Open func(target string) (Engine, error)
	// NewScratch makes an empty database near a target, which it never touches.
	NewScratch func(ctx context.Context, near string) (*Scratch, error)
	// OpenSnapshot begins a read-only transaction on any database, which is to be a source.
	OpenSnapshot func(ctx context.Context, target string, o relational.Options) (relational.Session, error)
}

// Capabilities are the differences between engines that their callers must heed.
type Capabilities struct {
	// TransactionalDDL says that a rollback undoes CREATE and DROP. Elsewhere each of them commits.
	TransactionalDDL bool
	// SessionGate says that [sqlgen.Dialect.Gate] sets a variable of the connection, which outlives a rollback.
	// Elsewhere it writes to ontodb_lock, and so belongs in a transaction.
	SessionGate bool
	// StoredProcedures says that routines are objects of their own, which a dump may leave out.
	StoredProcedures bool
	// MarksOwnObjects says that [Object.Ours] is set. Elsewhere only its name tells whose an object is.
	MarksOwnObjects bool
	// CachesTriggers says that triggers stay compiled. Elsewhere each statement compiles all that it can reach.
	CachesTriggers bool
	// ShortKeys says that a name in a key holds at most [sqlgen.MaxName] characters.
	ShortKeys bool
	// NestsQueries says that a connection can run a query while it gives the rows of another.
	NestsQueries bool
	// ReadersWait says that a writer holds readers up, unless [Engine.FreeReaders] has been called.
	ReadersWait bool
	// Failover says that the target names several nodes, so that [Engine.Persist] may repeat work that has committed.
	Failover bool
}

// Engine reaches one database, which need not exist yet. It is safe for concurrent use.
type Engine interface {
	// String names the database for people, without any password.
	String() string
	// Address is a target that reaches the database again, from any directory. It holds no password.
	Address() string
	Dialect() sqlgen.Dialect
	Capabilities() Capabilities

	// Connect returns a connection for ontodb's own statements. A failure is in its Err, and it must be closed either way.
	Connect(ctx context.Context) *Conn
	// ConnectReadOnly is Connect for a user's query. The connection cannot write, and is never used again.
	ConnectReadOnly(ctx context.Context) *Conn
	// BeginQueries is Connect for the queries that ontodb has translated. The connection is prepared by the dialect's
	// QuerySession, cannot write, is watched, and is in a transaction that sees one state. Closing it ends all that.
	BeginQueries(ctx context.Context) *Conn
	// CheckReadOnly refuses a query that could lift that ban on writing.
	CheckReadOnly(query string) error
	// Share prepares for long use by so many callers at once: their connections stay open, and take little memory each.
	Share(callers int)
	// FreeReaders lets readers go on during a write, until Close. It waits for no one, and is to be called every second or so.
	FreeReaders(ctx context.Context) error
	// Close ends the connections.
	Close() error

	// Create makes the database, empty, unless it is there.
	Create(ctx context.Context) (created bool, err error)
	// CheckCreate fails if it is plain, without trying, that Create would.
	CheckCreate() error

	// Upsert returns one statement that writes a row, in place of any that has its key. The key is the first column, and the values are SQL.
	Upsert(table string, columns []string, values ...string) string

	// Persist runs work, and again on another node if its own is lost. The work must be safe to repeat.
	Persist(ctx context.Context, work func() error) error
	// FailsOver reports whether Persist starts again after an error.
	FailsOver(err error) bool

	// Classify says what kind of error the driver has returned.
	Classify(err error) Fault
	// Explain turns a driver's error into a diagnostic with a remedy. It leaves nil, a diagnostic and a cancellation as they are.
	Explain(err error) error
}

// IdleTime is how long a shared engine keeps a connection that no one uses.
const IdleTime = 5 * time.Minute

// Scratch is an empty database that exists for a short while.
type Scratch struct {
	// Target names it as --db does, with any password.
	Target string
	// Remove drops it, even after its work was cancelled. Its connections must be closed first.
	Remove func() error
}
