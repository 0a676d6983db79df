// Package drift finds where the objects of a database differ from those that ontodb would install today.
//
// It compares three things: the plan, the record that was made when an object was installed, and the
// definition that the engine shows. An object is sound if its definition is the plan's. Otherwise the record
// tells whether ontodb has moved on or someone has changed the object. It runs no SQL, and never takes
// what it could not see to be sound.
package drift

import (
	"cmp"
	"strings"

	"github.com/ontodb/ontodb/sqlgen"
)

// Key identifies an object. On SQLite a view and its trigger may share a name.
type Key struct{ Kind, Name string }

// Compare orders keys by kind and then by name.
func (k Key) Compare(other Key) int {
	return cmp.Or(cmp.Compare(k.Kind, other.Kind), cmp.Compare(k.Name, other.Name))
}

// KeyOf returns an object's key.
func KeyOf(o sqlgen.Object) Key { return Key{o.Kind, o.Name} }

// Record is a row of ontodb_object.
type Record struct {
	// Digest is that of the SQL that made the object.
	Digest string
	// Rewritten is what [Definition.Rewritten] was just after that.
	Rewritten string
}

// Definition is what an engine shows of an object that exists, or that may.
type Definition struct {
	// SQL is its CREATE statement.
	SQL string
	// Rewritten takes the place of SQL where the engine keeps the object only in words of its own. It is a digest of those.
	// If they may differ between versions of the engine, it begins with the version and a space.
	Rewritten string
	// Needs takes the place of both where the account may not look. It names the privilege.
	Needs string
	// Table is what the object belongs to, where it cannot be dropped without that.
	Table string
}

// State says what is wrong with an object.
type State string

// The states.
const (
	OutOfDate State = "out of date"
	Altered   State = "altered"
	Missing   State = "missing"
	Unchecked State = "not checked"
)

// Finding is an object that is not known to be as planned.
type Finding struct {
	// Object is as planned. It has no SQL if the plan no longer has it.
	sqlgen.Object
	State  State
	Reason string
	// Lacks holds what an altered table has lost.
	Lacks []Part
	// Recorded says that the database has a record of the object.
	Recorded bool
}

// Survey is what a database says of its objects.
type Survey struct {
	Dialect sqlgen.Dialect
	// Records is empty in formats 1 and 2.
	Records map[Key]Record
	// Definitions has no entry for an object that is known to be missing.
	Definitions map[Key]Definition
}

// Compare lists the planned objects that are not known to be sound, and then those of retired that still exist.
// Retired holds the objects that ontodb once installed and no longer plans.
func (s Survey) Compare(planned, retired []sqlgen.Object) []Finding {
	var findings []Finding
	for _, o := range planned {
		finding := s.judge(o)
		if finding.State != "" {
			finding.Object = o
			_, finding.Recorded = s.Records[KeyOf(o)]
			findings = append(findings, finding)
		}
	}
	for _, o := range retired {
		if shown, exists := s.Definitions[KeyOf(o)]; exists {
			o.Table = shown.Table
			findings = append(findings, Finding{Object: o, State: OutOfDate, Reason: "this ontodb no longer installs it"})
		}
	}
	return findings
}

// judge returns the zero Finding for a sound object.
func (s Survey) judge(planned sqlgen.Object) Finding {
	shown, exists := s.Definitions[KeyOf(planned)]
	record, recorded := s.Records[KeyOf(planned)]
	switch {
	case !exists:
		return Finding{State: Missing}
	case shown.SQL != "" && planned.Kind == "TABLE":
		return s.judgeTable(planned, shown)
	case shown.SQL != "":
		return s.judgeText(planned, shown)
	case recorded && planned.Kind != "TABLE" && record.Digest != Digest(s.Dialect, planned):
		return Finding{State: OutOfDate, Reason: byAnotherVersion}
	case shown.Needs != "":
		return Finding{State: Unchecked, Reason: "this account needs " + shown.Needs + " to see the definition"}
	case record.Rewritten == "":
		return Finding{State: Unchecked, Reason: "the server rewrites the definition, and the database has no digest of that"}
	}
	return judgeRewritten(record.Rewritten, shown.Rewritten)
}

func judgeRewritten(recorded, shown string) Finding {
	then, now := strings.Split(recorded, " "), strings.Split(shown, " ")
	switch {
	case then[len(then)-1] == now[len(now)-1]:
		return Finding{}
	case len(then) > 1 && then[0] != now[0]:
		return Finding{State: OutOfDate, Reason: "another version of the server worded it, or it was altered"}
	}
	return Finding{State: Altered, Reason: sinceInstalled}
}

const (
	byAnotherVersion = "another version of ontodb installed it"
	sinceInstalled   = "it is not what ontodb installed"
)

func (s Survey) judgeText(planned sqlgen.Object, shown Definition) Finding {
	if shown.SQL == planned.SQL {
		return Finding{}
	}
	installed := Digest(s.Dialect, sqlgen.Object{Kind: planned.Kind, SQL: shown.SQL})
	record, recorded := s.Records[KeyOf(planned)]
	switch {
	case installed == Digest(s.Dialect, planned):
		return Finding{}
	case !recorded:
		return Finding{State: OutOfDate, Reason: byAnotherVersion + ", or it was altered"}
	case installed == record.Digest:
		return Finding{State: OutOfDate, Reason: byAnotherVersion}
	}
	return Finding{State: Altered, Reason: sinceInstalled}
}

func (s Survey) judgeTable(planned sqlgen.Object, shown Definition) Finding {
	lacks := lacking(s.Dialect, planned.SQL, shown.SQL)
	if len(lacks) == 0 {
		return Finding{}
	}
	var texts []string
	for _, part := range lacks {
		texts = append(texts, part.SQL)
	}
	return Finding{State: Altered, Reason: "it lacks " + strings.Join(texts, " and "), Lacks: lacks}
}
