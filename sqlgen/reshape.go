package sqlgen

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
)

// Reshaping is the DDL that turns one schema into another.
type Reshaping struct {
	// Drop goes first, then Tables. Rows can be written before Logic is made.
	Drop, Tables, Logic []Object

	next *Schema
	// made holds the tables and views that are made anew, and triggered those that get a trigger.
	made, triggered map[string]bool
}

var remarks = regexp.MustCompile(`(?m)^ *-- .*\n`)

// isSystemTable reports whether a table holds ontodb's own records, and not facts, their log or passing work.
func (s *Schema) isSystemTable(name string) bool { return slices.Contains(s.systemTables, name) }

// code returns each object's SQL by kind and name, without the comments, which cite lines.
func (s *Schema) code() map[string]string {
	all := map[string]string{}
	for _, o := range slices.Concat(s.Tables, s.Logic) {
		all[o.Kind+o.Name] = remarks.ReplaceAllString(o.SQL, "")
	}
	return all
}

// keepable is [Schema.code] for the objects that a next schema may keep. Under another prefix, a table's name may be that of another term.
func (s *Schema) keepable(next *Schema) map[string]string {
	all := s.code()
	if s.Program.Options.TablePrefix != next.Program.Options.TablePrefix {
		for _, o := range s.Tables {
			if !strings.HasPrefix(o.Name, "ontodb_") {
				all[o.Kind+o.Name] += " under another prefix"
			}
		}
	}
	return all
}

// Reshape compares two planned schemas.
func Reshape(earlier, next *Schema) *Reshaping {
	before, after := earlier.keepable(next), next.code()
	if earlier.isPacked() != next.isPacked() {
		// Their indexes differ, and a server changes none while its table stays.
		delete(before, "TABLE"+memberTable)
		delete(before, "TABLE"+linkTable)
	}
	return reshape(slices.Concat(earlier.Tables, earlier.Logic), next, func(o Object) bool { return before[o.Kind+o.Name] == after[o.Kind+o.Name] })
}

// Rebuild is [Reshape] from objects of which only the names are known. The
// tables of ontodb's records stay. So do the tables and indexes that an earlier
// schema shares with the next, if there is one; all else is made anew.
func Rebuild(present []Object, earlier, next *Schema) *Reshaping {
	have, before, after := map[string]bool{}, map[string]string{}, next.code()
	for _, o := range present {
		have[o.Kind+o.Name] = true
	}
	if earlier != nil {
		before = earlier.keepable(next)
	}
	return reshape(present, next, func(o Object) bool {
		key := o.Kind + o.Name
		kept := next.isSystemTable(o.Name) || before[key] != "" && before[key] == after[key]
		return o.IsGuard() || (o.Kind == "TABLE" || o.Kind == "INDEX") && have[key] && kept
	})
}

func reshape(present []Object, next *Schema, stays func(Object) bool) *Reshaping {
	r := &Reshaping{next: next, made: map[string]bool{}, triggered: map[string]bool{}}
	for _, o := range slices.Backward(present) {
		if !stays(o) {
			r.Drop = append(r.Drop, o)
		}
	}
	pick := func(objects []Object) (picked []Object) {
		for _, o := range objects {
			if !stays(o) || r.made[o.Table] {
				picked = append(picked, o)
				r.made[o.Name] = r.made[o.Name] || o.Kind == "TABLE" || o.Kind == "VIEW"
				r.triggered[o.Table] = r.triggered[o.Table] || o.Kind == "TRIGGER"
			}
		}
		return picked
	}
	r.Tables, r.Logic = pick(next.Tables), pick(next.Logic)
	if !next.dialect.DropsIndexesByName() {
		// There an index is dropped through its table, and none changes while its table stays.
		r.Drop = slices.DeleteFunc(r.Drop, func(o Object) bool { return o.Kind == "INDEX" })
	}
	return r
}

// IsEmpty reports whether the schemas are the same.
func (r *Reshaping) IsEmpty() bool { return len(r.Drop)+len(r.Tables)+len(r.Logic) == 0 }

// Empties reports whether a relation's table is dropped or made anew. Where that is
// a table of its own, its rows in ontodb_member or ontodb_link have to be deleted too.
func (r *Reshaping) Empties(relation compiler.Relation) bool {
	if r.IsEmpty() {
		return false
	}
	isRetired := !r.next.isPacked() && !r.next.Program.Has(relation)
	return isRetired || r.made[r.next.FactTable(relation)]
}

const guardPrefix = "ontodb_guard_"

// LockGuardName is that of the trigger that [LockGuard] makes.
const LockGuardName = guardPrefix + "lock"

// IsGuard reports whether an object is one that [Reshaping.Guards] made.
func (o Object) IsGuard() bool { return strings.HasPrefix(o.Name, guardPrefix) }

// guarding spells the guards. It is MySQL's, the one dialect without transactional DDL, since [LockGuard] takes none.
func guarding() dialect.Guarding { return MySQL.implementation().Syntax.(dialect.Guarding) }

func guard(name, table, event string) string {
	return guarding().Guard(name, table, event, "this database is being migrated; if that was interrupted, run the same command again")
}

// LockGuard makes a server refuse every client's write, since each first updates ontodb_lock.
func LockGuard() string { return guard(LockGuardName, "ontodb_lock", "UPDATE") }

func guardsOf(table, on string) []string {
	sum := sha256.Sum256([]byte(table))
	stem := guardPrefix + hex.EncodeToString(sum[:8])
	return []string{guard(stem+"_insert", on, "INSERT"), guard(stem+"_update", on, "UPDATE"), guard(stem+"_delete", on, "DELETE")}
}

// Guards returns, for a server, the statements that refuse a client's writes to
// the present tables that will for a time lack their triggers.
func (r *Reshaping) Guards(present []Object) []string {
	touched := map[string]bool{}
	for _, o := range slices.Concat(r.Drop, r.Tables, r.Logic) {
		touched[cmp.Or(o.Table, o.Name)] = true
	}
	var statements []string
	for _, o := range present {
		if o.Kind == "TABLE" && touched[o.Name] && !r.next.isSystemTable(o.Name) {
			statements = append(statements, guardsOf(o.Name, o.Name)...)
		}
	}
	return statements
}

// Guarded returns, for a server, the statements that make one of Tables so that no client can write to it at any moment.
func (r *Reshaping) Guarded(o Object) []string {
	if o.Kind != "TABLE" || !r.triggered[o.Name] {
		return []string{o.SQL}
	}
	const nursery = "ontodb_nursery"
	create, rename := guarding().CreateAside(o.Name, o.SQL, nursery)
	return slices.Concat([]string{create}, guardsOf(o.Name, nursery), []string{rename})
}
