package change

import (
	"math"
	"path/filepath"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Proposal is a change that has not been decided yet: statements to add, statements to withdraw, and the Program that the database is to have.
type Proposal struct {
	// Stored is the database, or nil for a new one.
	Stored  *store.Snapshot
	Program *compiler.Program
	Terms   *reason.Terms
	// Files are the database's, then the proposal's own from FirstFile on.
	Files     []store.File
	FirstFile int

	// Statements are those to add. Only a load may repeat one that its source makes already; [Proposal.Replace] leaves those out.
	Statements []store.Statement
	// Withdrawn statements go, unless a foreign key needs them.
	Withdrawn []store.Record
	// Kept are the stored statements that their source makes again. One that was held no longer is.
	Kept []store.Record
	// Departing holds the individuals about which a source withdraws all that it says.
	Departing map[reason.Term]bool
	// Evidence are the annotation lines to add, and Dropped the stored ones to remove.
	Evidence, Dropped []*store.Evidence

	// FromScratch asks for all facts to be derived anew from the statements, and compared with those stored.
	FromScratch bool
	// Derive asks for the deferred rules to be applied.
	Derive bool

	// Invalid holds what is wrong with the statements that never reached Statements.
	Invalid []proof.Violation
	// Rounded counts the decimals that have more digits than a double, where a Program with rough values takes them for one.
	Rounded int

	kind store.Kind
	// fromOntology counts the statements, from the first on, that ontology files make.
	fromOntology int
	// replaced are the statements that a migration rewrites. They go, whatever needs them.
	replaced []store.Record
	// carried are the holds that pass from those to the statements which take their place.
	carried []store.Hold
}

// Propose starts a change after which a database has the given Program.
// With no database, stored is nil, and the kind must be [store.Load].
func Propose(kind store.Kind, stored *store.Snapshot, program *compiler.Program) (*Proposal, error) {
	if stored == nil {
		return newProposal(kind, program, reason.NewTerms(), []store.File{store.Clients}), nil
	}
	p := newProposal(kind, program, stored.Terms, stored.Files)
	p.Stored = stored
	switch kind {
	case store.Load:
		return p, nil
	case store.Update:
		// Its Program differs by no more than the terms that it declares, which the store adds as it does a load's.
		return p, stored.Adopt(stored.Program)
	}
	return p, stored.Adopt(program)
}

func newProposal(kind store.Kind, program *compiler.Program, terms *reason.Terms, files []store.File) *Proposal {
	return &Proposal{kind: kind, Program: program, Terms: terms, Files: slices.Clone(files), FirstFile: len(files), Departing: map[reason.Term]bool{}}
}

// AddFile returns a file's id, which is an earlier one's if source, content and mapping are the same.
func (p *Proposal) AddFile(f store.File) int32 {
	id := slices.IndexFunc(p.Files, func(known store.File) bool {
		return known.Source == f.Source && known.Digest == f.Digest && known.Kind == f.Kind && known.Mapping == f.Mapping
	})
	if id < 0 {
		id, p.Files = len(p.Files), append(p.Files, f)
	}
	return int32(id)
}

// AddOntology adds the statements of a new database's ontology files. It must come first.
func (p *Proposal) AddOntology(statements []compiler.Statement) {
	ids := make([]int32, len(p.Program.Documents))
	for i, d := range p.Program.Documents {
		ids[i] = p.AddFile(store.File{Source: filepath.Base(d.File), Name: d.File, Digest: d.Digest, Kind: store.Ontology})
	}
	for _, s := range statements {
		t := reason.Triple{Relation: s.Relation, Subject: p.Terms.Individual(s.Subject)}
		if !p.Program.Predicate(s.Relation).IsClass() {
			t.Object = p.Terms.Intern(s.Object)
		}
		p.Add(store.Statement{Triple: t, File: ids[s.Document], Line: int32(s.Line)})
	}
	p.fromOntology = len(p.Statements)
}

// Place says where a statement is made.
func (p *Proposal) Place(s store.Statement) proof.Place {
	place := p.Files[s.File].Place(s.Line)
	place.Graph = p.Terms.Value(s.Graph).Text
	return place
}

// Add takes a statement, or notes why no table can hold it.
func (p *Proposal) Add(s store.Statement) {
	q, object := p.Program.Predicate(s.Relation), p.Terms.Value(s.Object)
	v := proof.Violation{Kind: proof.Datatype}
	switch {
	case s.Relation.Negated() && !q.Negatable:
		v.Kind, v.Cause, v.Remedy = proof.UnknownTerm, q.Name+" has no negative table", "leave the statement out, or make the database without --no-negation"
		if !q.Annotation {
			v.Relaxation = proof.KeepNegation
		}
	case q.Objects == compiler.Individuals && object.Datatype != "":
		v.Cause, v.Remedy = q.Name+" takes individuals, not literals", "name an individual"
	case q.IsClass() || q.Objects == compiler.Individuals || q.Objects == compiler.Either:
	case object.Datatype == "":
		v.Cause, v.Remedy = q.Name+" takes literals, not individuals", "give a literal"
	case q.Objects == compiler.Numbers && !s.Relation.Negated() && p.Program.Options.Layout == compiler.Tables && p.Program.RoughValues:
		if n, _ := literal.Parse(object.Text, object.Datatype); n.Whole && (n.Float >= math.MaxInt64 || int64(n.Float) != n.Int) {
			v.Cause, v.Remedy = q.Name+" is stored as a double, which cannot hold "+object.Text, "round the value, or give the property an integer range"
			v.Relaxation = proof.PackedLayout
		}
	}
	if p.Program.RoughValues && literal.Rounded(object.Text, object.Datatype) {
		p.Rounded++
	}
	if v.Cause == "" {
		p.Statements = append(p.Statements, s)
		return
	}
	f := proof.Fact{Predicate: q.Name, Negated: s.Relation.Negated(), Subject: p.Terms.Value(s.Subject).Text}
	if !q.IsClass() {
		// The address of object itself would put it on the heap for every statement.
		f.Object = new(object)
	}
	v.Statements = []proof.Statement{{Fact: f, Places: []proof.Place{p.Place(s)}}}
	p.Invalid = append(p.Invalid, v)
}

// AddAnnotation takes the statement of an annotation. Without negative tables a NOT line is kept as evidence alone.
func (p *Proposal) AddAnnotation(s store.Statement) {
	if !s.Relation.Negated() || !p.Program.Options.NoNegation {
		p.Statements = append(p.Statements, s)
	}
}
