package store

import (
	"context"
	"database/sql"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/proof"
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
)

// File is where statements came from.
type File struct {
	Source, Name, Digest string
	Kind                 FileKind
	// Mapping is how a table was read, as JSON. It is empty for other files.
	Mapping string
}

// Snapshot is a database as one transaction sees it. It is a [reason.Source].
// After an error its methods return nothing, and the transaction fails.
type Snapshot struct {
	Program *compiler.Program
	// Terms interns what is read. It may be replaced before the first read.
	Terms *reason.Terms
	// Files are indexed by their id.
	Files []File

	*session
	schema       *sqlgen.Schema
	change, step int64
	version      int
	// occupied, if set, holds the relations that have rows.
	occupied map[compiler.Relation]Count
}

// Read runs a function on a snapshot of a whole database.
func (s *Store) Read(ctx context.Context, read func(*Snapshot) error) error {
	if err := s.Require(ctx); err != nil {
		return err
	}
	c := s.connect(ctx)
	defer c.close()
	c.exec(s.dialect.Begin(false)...)
	defer c.undo("ROLLBACK")
	return s.using(c, read)
}

func (s *Store) using(c *session, use func(*Snapshot) error) error {
	v := &Snapshot{session: c, Terms: reason.NewTerms()}
	c.each("SELECT change_no, step, program FROM ontodb_lock", nil, &v.change, &v.step, &v.version)
	if c.err == nil && v.version == 0 {
		return diag.New(diag.Schema, "%s has lost the row of ontodb_lock", s).Fix("restore it from a backup")
	}
	var f File
	c.each("SELECT source, name, digest, kind, mapping FROM ontodb_file ORDER BY id", func() { v.Files = append(v.Files, f) }, &f.Source, &f.Name, &f.Digest, &f.Kind, &f.Mapping)
	v.Program = s.programOf(c, v.version)
	var err error
	if c.err == nil {
		v.schema = sqlgen.Open(v.Program, s.dialect)
		err = use(v)
	}
	if c.err != nil {
		return s.target.explain(c.err)
	}
	return err
}

// Packed implements [reason.Source].
func (v *Snapshot) Packed() bool { return v.Program.Options.Layout == compiler.Packed }

// Scan implements [reason.Source].
func (v *Snapshot) Scan(pattern reason.Triple, yield func(reason.Triple, bool)) error {
	subject, object := v.Terms.Value(pattern.Subject).Text, v.Terms.Value(pattern.Object).Text
	return v.Rows(pattern.Relation, subject, object, func(r compiler.Relation, row sqlgen.Row) {
		t := reason.Triple{Relation: r, Subject: v.Terms.Individual(row.Subject)}
		if row.Object != nil {
			t.Object = v.Terms.Intern(*row.Object)
		}
		yield(t, row.Asserted)
	})
}

// Rows yields the rows of a relation, narrowed by a subject and an object unless those are empty.
// The relation may be [reason.AnyRelation] if the database is packed.
func (v *Snapshot) Rows(r compiler.Relation, subject, object string, yield func(compiler.Relation, sqlgen.Row)) error {
	var query string
	switch {
	case r == reason.AnyRelation:
		query = v.schema.ScanPacked(subject)
	case int(r) >= 2*len(v.Program.Predicates) || v.occupied != nil && v.occupied[r].Rows == 0:
		// The term is about to be declared, or is known to have no rows.
		return nil
	default:
		query = v.schema.Scan(r, subject, object)
	}
	var row sqlgen.Row
	var text sql.NullString
	var value compiler.Value
	v.each(query, func() {
		if row.Object = nil; text.Valid {
			value.Text, row.Object = text.String, &value
			if objects := v.Program.Predicate(r).Objects; !v.Packed() && !r.Negated() && (objects == compiler.Numbers || objects == compiler.Integers) {
				value.Text = spellNumber(value)
			}
		}
		yield(r, row)
	}, (*int32)(&r), &row.Subject, &text, &value.Datatype, &value.Lang, &row.Asserted)
	return v.err
}

// spellNumber gives what a numeric column holds a spelling that its datatype allows, whatever the driver made of it.
func spellNumber(v compiler.Value) string {
	switch n, ok := literal.Parse(v.Text, v.Datatype); {
	case !ok:
		return v.Text
	case n.Whole || v.Datatype == literal.Double || v.Datatype == "xsd:float":
		return n.String()
	default:
		return strconv.FormatFloat(n.Float, 'f', -1, 64)
	}
}

// objectOf interns an object from one of ontodb's records, where a class fact has the empty one.
func (v *Snapshot) objectOf(value compiler.Value) reason.Term {
	if value == (compiler.Value{}) {
		return reason.None
	}
	return v.Terms.Identity(v.Terms.Intern(value))
}

// Assertion says where a fact is asserted.
func (v *Snapshot) Assertion(t reason.Triple) why.Assertion {
	var a why.Assertion
	var object compiler.Value
	var file int
	var place proof.Place
	v.each("SELECT object, datatype, lang, file, line, change_no FROM ontodb_assertion WHERE relation = "+itoa(t.Relation)+
		" AND subject = "+v.schema.Dialect.Text(v.Terms.Value(t.Subject).Text)+" AND removed IS NULL ORDER BY change_no, seq", func() {
		if v.objectOf(object) == v.Terms.Identity(t.Object) {
			f := v.Files[file]
			place.Source, place.File = f.Source, f.Name
			a.Places, a.InOntology = append(a.Places, place), a.InOntology || f.Kind == Ontology
		}
	}, &object.Text, &object.Datatype, &object.Lang, &file, &place.Line, &place.Change)
	if len(a.Places) == 0 {
		a.Places = []proof.Place{{Source: "an unrecorded statement"}}
	}
	return a
}

// Logged returns the rule that the log has for a fact, or -1.
func (v *Snapshot) Logged(t reason.Triple) int {
	found, rule := -1, 0
	var object compiler.Value
	v.each(v.schema.Logged(t.Relation, v.Terms.Value(t.Subject).Text), func() {
		if v.objectOf(object) == v.Terms.Identity(t.Object) {
			found = rule
		}
	}, &object.Text, &object.Datatype, &object.Lang, &rule)
	return found
}

// fileList spells the ids of a source's files for SQL. It is empty if there are none.
func (v *Snapshot) fileList(source string) string {
	ids := ""
	for id, f := range v.Files {
		if f.Source == source {
			ids += "," + itoa(id)
		}
	}
	return ids[min(1, len(ids)):]
}

// Stated returns the facts that a source asserts, with each object as its identity.
func (v *Snapshot) Stated(source string) map[reason.Triple]bool {
	facts := map[reason.Triple]bool{}
	if ids := v.fileList(source); ids != "" {
		var r int32
		var subject string
		var object compiler.Value
		v.each("SELECT relation, subject, object, datatype, lang FROM ontodb_assertion WHERE removed IS NULL AND file IN ("+ids+")", func() {
			facts[reason.Triple{Relation: compiler.Relation(r), Subject: v.Terms.Individual(subject), Object: v.objectOf(object)}] = true
		}, &r, &subject, &object.Text, &object.Datatype, &object.Lang)
	}
	return facts
}

// Count is the size of a relation. Rows includes the asserted rows and the NULL rows.
type Count struct{ Rows, Asserted, Nulls int64 }

// Counts returns the size of each relation that has rows. Later scans skip the others.
func (v *Snapshot) Counts() map[compiler.Relation]Count {
	counts := map[compiler.Relation]Count{}
	var queries []string
	for _, r := range v.Program.Relations() {
		if query := v.schema.Count(r); !v.Packed() || !slices.Contains(queries, query) {
			queries = append(queries, query)
		}
	}
	var r int32
	var n Count
	for _, query := range queries {
		v.each(query, func() {
			if n.Rows > 0 {
				counts[compiler.Relation(r)] = n
			}
		}, &r, &n.Rows, &n.Asserted, &n.Nulls)
	}
	v.occupied = counts
	return counts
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
