package app

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Update is statements to add and to remove, as a program has them in memory.
//
// A fact's Predicate is a name as [DB.Explain] takes it. Its individuals are named as they are stored, and as [DB.Facts] yields them.
type Update struct {
	// Source names the source of the statements that are added.
	Source string
	// A fact in Remove loses its statements in every source, unless it is in Add too. One that has no statement is passed over.
	Add, Remove []proof.Fact
	// Release labels the change, and Strict refuses one that adds a contradiction.
	Release string
	Strict  bool
}

// Apply makes an update in one transaction, with all that follows from it. A refusal comes with the Difference that explains it.
func (db *DB) Apply(ctx context.Context, u Update) (*Difference, error) {
	switch {
	case db.scratch != "":
		return nil, db.errPast()
	case len(u.Add) > 0 && u.Source == "":
		return nil, diag.New(diag.Usage, "the statements to add have no source").Fix("name one")
	}
	kind := store.Sync
	if len(u.Remove) == 0 {
		kind = store.Load
	} else if len(u.Add) == 0 {
		kind = store.Retract
	}
	return edit{kind: kind, options: Options{Source: u.Source, Release: u.Release, Strict: u.Strict}, fill: u.fill}.commit(ctx, db.store)
}

func (db *DB) errPast() error {
	return diag.New(diag.Usage, "%s is a copy of the past, and cannot be changed", db).Fix("change the database itself")
}

func (u Update) fill(d *draft) error {
	added, err := triplesOf(d.Program, d.Terms, u.Add)
	if err != nil {
		return err
	}
	removed, err := triplesOf(d.Program, d.Terms, u.Remove)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(d.Files, func(f store.File) bool { return f.Source == u.Source && f.Kind == store.Ontology }) {
		return diag.New(diag.Usage, "the source %s is an ontology file", u.Source).Fix("name another")
	}
	d.fromMemory = true
	add := func(p *change.Proposal) {
		for _, t := range added {
			p.Add(store.Statement{Triple: t, File: p.AddFile(store.File{Source: u.Source, Kind: store.Data})})
		}
	}
	if d.kind == store.Load {
		add(d.Proposal)
		return nil
	}

	// A fact that is added keeps its statements, and gets one in the update's source unless it has one there.
	isAdded := map[reason.Triple]bool{}
	for _, t := range added {
		isAdded[d.Terms.Key(t)] = true
	}
	removed = slices.DeleteFunc(removed, func(t reason.Triple) bool { return isAdded[d.Terms.Key(t)] })
	var have []store.Record
	for t, records := range d.stored.RecordsOf(slices.Concat(added, removed)) {
		for _, record := range records {
			if !isAdded[t] || d.Files[record.File].Source == u.Source && record.Graph == reason.None {
				have = append(have, record)
			}
		}
	}
	slices.SortFunc(have, store.CompareRecords)
	d.Replace(have, d.Gather(add))
	d.DropLines(removed, func(reason.Triple, string) bool { return true })
	d.result.list(lineRecords(change.LineChanges{Removed: d.Dropped}))
	return nil
}

// triplesOf turns facts into the reasoner's triples. It fails for a class or property that the Program lacks.
func triplesOf(p *compiler.Program, terms *reason.Terms, facts []proof.Fact) ([]reason.Triple, error) {
	type use struct {
		name  string
		arity int
	}
	// Looking a name up searches the whole Program, so it is done once for each.
	relations := map[use]compiler.Relation{}
	triples := make([]reason.Triple, len(facts))
	for i, f := range facts {
		if f.Subject == "" || f.Object != nil && f.Object.Text == "" && f.Object.Datatype == "" {
			return nil, diag.New(diag.Usage, "an individual in a fact of %s has no name", f.Predicate).Fix("name it")
		}
		t, arity := reason.Triple{Subject: terms.Individual(f.Subject)}, 1
		if f.Object != nil {
			object := *f.Object
			if object.Datatype != "" {
				object.Text, object.Datatype, object.Lang = literal.Stored(object.Text, literal.Expand(object.Datatype), object.Lang)
			}
			t.Object, arity = terms.Intern(object), 2
		}
		used := use{f.Predicate, arity}
		if _, known := relations[used]; !known {
			relation, err := notation.Predicate(p, notation.Name(f.Predicate), arity)
			if err != nil {
				return nil, err
			}
			relations[used] = relation
		}
		t.Relation = relations[used]
		if f.Negated {
			t.Relation = t.Relation.Opposite()
		}
		triples[i] = t
	}
	return triples, nil
}
