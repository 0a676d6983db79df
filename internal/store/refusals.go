package store

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
)

// Refusal is a fact that a bridge brought and this database refused.
type Refusal struct {
	reason.Triple
	Reason string

	// seq is its stored place. An immediate bridge leaves gaps between those.
	seq int64
}

// unprefixed spells the individuals of ontodb_refusal, so that no migration changes what they mean. No IRI is in its namespace.
var unprefixed = &compiler.Names{Namespace: " "}

// Refusals returns what is set aside for a bridge's file, in order of arrival.
func (b Bridges) Refusals(file int32) (all []Refusal) {
	var r Refusal
	var subject string
	var object compiler.Value
	b.snapshot.each("SELECT seq, relation, subject, object, datatype, lang, reason FROM ontodb_refusal WHERE file = "+itoa(file)+" ORDER BY seq", func() {
		subject, object := respelled(unprefixed, &b.snapshot.Program.Names, subject, object)
		r.Subject, r.Object = b.snapshot.Terms.Individual(subject), reason.None
		if object != (compiler.Value{}) {
			r.Object = b.snapshot.Terms.Intern(object)
		}
		all = append(all, r)
	}, &r.seq, (*int32)(&r.Relation), &subject, &object.Text, &object.Datatype, &object.Lang, &r.Reason)
	return all
}

// SetAside returns the statements that turn a file's stored refusals into others.
func (b Bridges) SetAside(file int32, stored, all []Refusal) []string {
	kept, next := 0, int64(0)
	for kept < min(len(stored), len(all)) && stored[kept] == all[kept] {
		kept, next = kept+1, stored[kept].seq+1
	}
	var statements []string
	if kept < len(stored) {
		statements = []string{"DELETE FROM ontodb_refusal WHERE file = " + itoa(file) + " AND seq >= " + itoa(next)}
	}
	rows := b.snapshot.schema.Dialect.Inserts(func(statement string) { statements = append(statements, statement) })
	rows.Begin("ontodb_refusal", "file", "seq", "relation", "subject", "object", "datatype", "lang", "reason")
	for i, r := range all[kept:] {
		subject, object := respelled(&b.snapshot.Program.Names, unprefixed, b.snapshot.Terms.Value(r.Subject).Text, b.snapshot.Terms.Value(r.Object))
		for _, n := range [...]int64{int64(file), next + int64(i), int64(r.Relation)} {
			rows.Int(n)
		}
		for _, text := range [...]string{subject, object.Text, object.Datatype, object.Lang, r.Reason} {
			rows.Text(text)
		}
	}
	rows.Flush()
	return statements
}
