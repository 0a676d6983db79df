package store

import (
	"context"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

func itoa[T ~int | ~int32 | ~int64](n T) string { return strconv.FormatInt(int64(n), 10) }

// FileKind says what a file held.
type FileKind string

// The kinds of file. SQL is that of file 0, which stands for clients, and is also its source.
const (
	SQL         FileKind = "sql"
	Ontology    FileKind = "ontology"
	Data        FileKind = "data"
	Annotations FileKind = "annotations"
	// Lineage holds what syncs have noted of a source's earlier releases, which no later release takes back.
	Lineage FileKind = "lineage"
)

// File is where statements came from.
type File struct {
	Source, Name, Digest string
	Kind                 FileKind
	// Mapping is how a table or a database was read, as JSON. It is empty for other files.
	Mapping string
	// Derived says that its statements hold nothing alive. Only [Delta.Derived] stores it.
	Derived bool
	// Rows is set if the file is another database.
	Rows RowNames
	// NewOrigin says that its source is to remember its Mapping, even if no statement changes. It is not stored.
	NewOrigin bool
}

// Snapshot is a database as one transaction sees it. It is a [reason.Source].
// After an error its methods return nothing, and the transaction fails.
type Snapshot struct {
	// Program may be partial, as package catalog describes, unless the snapshot is that of [Store.Read].
	Program *compiler.Program
	// Terms interns what is read. It may be replaced before the first read.
	Terms *reason.Terms
	// Files are indexed by their id.
	Files []File
	// Interrupted says that a migration has marked it. Then only its statements and its Program can be read.
	Interrupted bool

	session *session
	// meta holds ontodb_meta.
	meta  map[string]string
	store *Store
	next  succession
	user  userPlan
	// dryRun says that the transaction only reads, and must lock no row.
	dryRun bool
	// format is the number of the database's format, and nextFormat of the one that a revision leaves it in.
	format, nextFormat int64
	// mendsAll says that the change mends every object that it can, and declaring that it is a load that adds terms.
	mendsAll, declaring bool
	// eco holds the remembered evidence codes, once they are parsed.
	eco gaf.ECO
	// earlier holds the last version of the Program that was looked back to.
	earlier      map[int]*compiler.Program
	pruned       int64
	waiting      bool
	schema       *sqlgen.Schema
	change, step int64
	version      int
	// occupied, if set, holds the relations that have rows.
	occupied map[compiler.Relation]Count
	// spelled says that the tables of records hold texts, as in formats 1 and 2, and not the ids of dictionaries.
	spelled bool
	// dictionaries holds what has been read of ontodb_node, for each table of terms.
	dictionaries map[*reason.Terms]*dictionary
	// lineTexts holds what has been read of the texts of annotation lines.
	lineTexts *lineTexts
	// withLog says that a scan gives each fact's logged rule.
	withLog bool
	// hasGraphs is nil until [Snapshot.HasGraphs] has asked.
	hasGraphs *bool
	// inSandbox says that only the tables which both layouts share are up to date.
	inSandbox bool
}

// Read runs a function on a snapshot of a whole database, with all of its Program.
func (s *Store) Read(ctx context.Context, read func(*Snapshot) error) error {
	return s.ReadInPart(ctx, func(v *Snapshot) error {
		if err := v.UseWholeProgram(); err != nil {
			return err
		}
		return read(v)
	})
}

// ReadInPart is [Store.Read] with a Program that may be partial.
func (s *Store) ReadInPart(ctx context.Context, read func(*Snapshot) error) error {
	if err := s.Require(ctx); err != nil {
		return err
	}
	c := s.connect(ctx)
	defer c.Close()
	defer c.Watch()()
	s.beginRead(c)
	defer c.Undo("ROLLBACK")
	return s.using(c, func(v *Snapshot) error {
		if v.Interrupted {
			return s.ErrMigrating()
		}
		v.dryRun = true
		return read(v)
	})
}

func (s *Store) using(c *session, use func(*Snapshot) error) error {
	v := &Snapshot{session: c, store: s, Terms: reason.NewTerms(), dictionaries: map[*reason.Terms]*dictionary{}}
	v.user.snapshot = v
	s.state(c)
	v.meta = c.meta
	v.Interrupted, v.waiting = c.meta[markSetting] != "", c.meta["waiting"] == "1"
	v.format = v.counter("format")
	v.nextFormat = v.format
	v.spelled = v.hasSpelledRecords()
	v.pruned = v.counter("pruned")
	c.Each("SELECT change_no, step, program FROM ontodb_lock", nil, &v.change, &v.step, &v.version)
	if c.Err == nil && v.version == 0 {
		return s.errLostLock()
	}
	v.Files = c.files()
	v.offerRowNames()
	if !v.Predates(RemovalFormat) {
		var id int
		c.Each("SELECT file FROM ontodb_derived", func() { v.Files[id].Derived = true }, &id)
	}
	release := v.openProgram()
	defer release()
	var err error
	if c.Err == nil {
		v.schema = sqlgen.Open(v.Program, s.dialect)
		v.Terms.SeeValuesAs(v.Program)
		err = use(v)
	}
	if c.Err != nil {
		return s.engine.Explain(c.Err)
	}
	return err
}

// exec and each are those of the snapshot's connection.
func (v *Snapshot) exec(statements ...string) { v.session.Exec(statements...) }

func (v *Snapshot) each(query string, visit func(), destinations ...any) {
	v.session.Each(query, visit, destinations...)
}

// Logged returns the rule that the log has for a fact, or -1.
func (v *Snapshot) Logged(t reason.Triple) int {
	if v.spelled {
		return v.spelledRule(t)
	}
	rule := -1
	v.scan(t.Relation, []reason.Term{t.Subject}, t.Object, func(row reason.Row) {
		if !row.Asserted && v.Terms.Identity(row.Object) == v.Terms.Identity(t.Object) {
			rule = int(row.Rule)
		}
	})
	return rule
}

// Count is the size of a relation. Rows includes the asserted rows and the NULL rows.
type Count struct{ Rows, Asserted, Nulls int64 }

// Counts returns the size of each relation that has rows. Later scans skip the others.
func (v *Snapshot) Counts() map[compiler.Relation]Count {
	counts := map[compiler.Relation]Count{}
	var r int32
	var n Count
	for _, query := range v.countQueries() {
		v.each(query, func() {
			if n.Rows > 0 {
				counts[compiler.Relation(r)] = n
			}
		}, &r, &n.Rows, &n.Asserted, &n.Nulls)
	}
	v.occupied = counts
	return counts
}

func (v *Snapshot) countQueries() (queries []string) {
	if !v.spelled {
		const counts = "SELECT relation, count(*), sum(asserted), "
		return []string{
			counts + "0 FROM " + memberTable + " GROUP BY relation",
			counts + "count(CASE object WHEN " + itoa(dictsql.NullObject) + " THEN 1 END) FROM " + linkTable + " GROUP BY relation",
		}
	}
	for _, r := range v.Program.Relations() {
		if query := v.schema.Count(r); !v.Packed() || !slices.Contains(queries, query) {
			queries = append(queries, query)
		}
	}
	return queries
}

// Statements returns how many standing statements each file has, by its id.
func (v *Snapshot) Statements() []int64 {
	counts := make([]int64, len(v.Files))
	var file int
	var n int64
	v.each("SELECT file, count(*) FROM ontodb_assertion WHERE removed IS NULL GROUP BY file", func() { counts[file] = n }, &file, &n)
	return counts
}

// Changes returns how many changes there have been, and how many of them SQL clients made.
func (v *Snapshot) Changes() (all, bySQL int64) {
	v.each("SELECT count(*), count(CASE WHEN kind IN ('insert', 'delete') THEN 1 END) FROM ontodb_change", nil, &all, &bySQL)
	return all, bySQL
}

// Format is that of the database.
func (v *Snapshot) Format() string { return v.meta["format"] }

// Waits reports whether the deferred rules may have facts to add.
func (v *Snapshot) Waits() bool { return v.waiting }

// Stopped implements [reason.Stopper]. Once the context has ended, whatever uses the snapshot fails with its error.
func (v *Snapshot) Stopped() bool {
	err := v.session.Ctx.Err()
	if err != nil && v.session.Err == nil {
		v.session.Err = err
	}
	return err != nil
}
