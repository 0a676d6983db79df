package store

import (
	"maps"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/sqlgen"
)

// ownFactsSetting is the row of ontodb_meta that holds [glossary.Glossary.HasIndividuals].
const ownFactsSetting = "ontology_states_facts"

// storedGlossary is as much of a database's glossary as tells what differs from another.
type storedGlossary struct {
	entries map[string]storedEntry
	forms   map[glossary.Form]int32
	words   map[string]string
}

type storedEntry struct {
	id     int32
	digest int64
}

func (v *Snapshot) storedGlossary() storedGlossary {
	s := storedGlossary{entries: map[string]storedEntry{}, forms: map[glossary.Form]int32{}}
	var key string
	var e storedEntry
	v.each("SELECT term, id, digest FROM "+glossary.EntryTable, func() { s.entries[key] = e }, &key, &e.id, &e.digest)
	for id, f := range readForms(v.session) {
		s.forms[f] = id
	}
	return s
}

func (v *Snapshot) storedWords() map[string]string {
	words := map[string]string{}
	var word, postings string
	v.each("SELECT word, entries FROM "+glossary.WordTable, func() { words[word] = postings }, &word, &postings)
	return words
}

func readForms(c *session) map[int32]glossary.Form {
	forms := map[int32]glossary.Form{}
	var id int32
	var f glossary.Form
	c.Each("SELECT id, term, name, datatype, lang, links FROM "+glossary.FormTable, func() { forms[id] = f }, &id, &f.Term, &f.Name, &f.Datatype, &f.Lang, &f.Links)
	return forms
}

// glossaryRevision turns a stored glossary into another. An entry or a word that differs is deleted and written again, and keeps its id.
type glossaryRevision struct {
	*glossary.Glossary
	// entryIDs and formIDs hold the id of each of the glossary's.
	entryIDs, formIDs []int32
	// The fresh ones are to be written. Entries and forms are given by their indexes.
	freshEntries, freshForms []int
	freshWords               []glossary.Row
	// stale is what is to be deleted.
	stale storedGlossary
}

// compareGlossary takes the entries and forms that stay out of stored.
func compareGlossary(g *glossary.Glossary, stored storedGlossary) *glossaryRevision {
	r := &glossaryRevision{Glossary: g, stale: stored, entryIDs: make([]int32, len(g.Entries)), formIDs: make([]int32, len(g.Forms))}
	var lastEntry, lastForm int32
	for _, e := range stored.entries {
		lastEntry = max(lastEntry, e.id)
	}
	for _, id := range stored.forms {
		lastForm = max(lastForm, id)
	}
	for i, f := range g.Forms {
		id, known := stored.forms[f]
		if !known {
			lastForm++
			id, r.freshForms = lastForm, append(r.freshForms, i)
		}
		r.formIDs[i] = id
		delete(stored.forms, f)
	}
	for i := range g.Entries {
		e := &g.Entries[i]
		old, known := stored.entries[e.Term]
		if !known {
			lastEntry++
			old.id = lastEntry
		}
		r.entryIDs[i] = old.id
		if known && old.digest == e.Digest {
			delete(stored.entries, e.Term)
		} else {
			r.freshEntries = append(r.freshEntries, i)
		}
	}
	return r
}

// changesEntries reports whether any comes, goes or differs. If none does, no word can.
func (r *glossaryRevision) changesEntries() bool { return len(r.freshEntries)+len(r.stale.entries) > 0 }

// compareWords finds the rows of the index that differ from the stored ones.
func (r *glossaryRevision) compareWords(stored map[string]string) {
	r.stale.words = stored
	for _, w := range r.Words() {
		postings := glossary.Encode(w.Postings, r.entryIDs)
		if stored[w.Text] == postings {
			delete(stored, w.Text)
		} else {
			r.freshWords = append(r.freshWords, glossary.Row{Word: w.Text, Postings: postings})
		}
	}
}

func (r *glossaryRevision) deletes(d sqlgen.Dialect) []string {
	var entries, forms, words []string
	for _, e := range r.stale.entries {
		entries = append(entries, itoa(e.id))
	}
	for _, id := range r.stale.forms {
		forms = append(forms, itoa(id))
	}
	for _, word := range slices.Sorted(maps.Keys(r.stale.words)) {
		words = append(words, d.Text(word))
	}
	slices.Sort(entries)
	return slices.Concat(
		deleteIn(glossary.EntryTable, "id", entries), deleteIn(glossary.NoteTable, "entry", entries), deleteIn(glossary.LinkTable, "entry", entries),
		deleteIn(glossary.FormTable, "id", forms), deleteIn(glossary.WordTable, "word", words),
		deleteIn("ontodb_meta", "name", []string{d.Text(glossary.Setting), d.Text(ownFactsSetting)}))
}

func (r *glossaryRevision) write(rows sqlgen.Rows) {
	rows.Begin("ontodb_meta", "name", "value")
	for _, text := range []string{glossary.Setting, strconv.Itoa(r.Predicates), ownFactsSetting, itoa(expr.Flag(r.HasIndividuals))} {
		rows.Text(text)
	}
	rows.Begin(glossary.FormTable, "id", "term", "name", "datatype", "lang", "links")
	for _, i := range r.freshForms {
		f := &r.Forms[i]
		rows.Int(int64(r.formIDs[i]))
		for _, text := range [...]string{f.Term, f.Name, f.Datatype, f.Lang} {
			rows.Text(text)
		}
		rows.Int(expr.Flag(f.Links))
	}
	r.writeEntries(rows)
	rows.Begin(glossary.WordTable, "word", "entries")
	for _, w := range r.freshWords {
		rows.Text(w.Word)
		rows.Text(w.Postings)
	}
}

func (r *glossaryRevision) writeEntries(rows sqlgen.Rows) {
	rows.Begin(glossary.EntryTable, "id", "term", "name", "kind", "digest")
	for _, i := range r.freshEntries {
		e := &r.Entries[i]
		rows.Int(int64(r.entryIDs[i]))
		rows.Text(e.Term)
		rows.Text(e.Name)
		rows.Text(string(e.Kind))
		rows.Int(e.Digest)
	}
	rows.Begin(glossary.NoteTable, "entry", "form", "seq", "value")
	for _, i := range r.freshEntries {
		for seq, n := range r.Entries[i].Notes {
			rows.Int(int64(r.entryIDs[i]))
			rows.Int(int64(r.formIDs[n.Form]))
			rows.Int(int64(seq))
			rows.Text(n.Value)
		}
	}
	rows.Begin(glossary.LinkTable, "entry", "form", "object")
	for _, i := range r.freshEntries {
		for _, l := range r.Entries[i].Links {
			rows.Int(int64(r.entryIDs[i]))
			rows.Int(int64(r.formIDs[l.Form]))
			rows.Int(int64(r.entryIDs[l.Object]))
		}
	}
}

// Glossary reads the whole of the database's. It is nil if there is none.
func (v *Snapshot) Glossary() *glossary.Glossary {
	if !v.HasGlossary() {
		return nil
	}
	g := &glossary.Glossary{Predicates: int(v.counter(glossary.Setting)), HasIndividuals: v.counter(ownFactsSetting) == 1}
	entries, forms := map[int32]int32{}, map[int32]int32{}
	for id, f := range readForms(v.session) {
		forms[id], g.Forms = int32(len(g.Forms)), append(g.Forms, f)
	}
	var id, form, object int32
	var e glossary.Entry
	var value string
	v.each("SELECT id, term, name, kind, digest FROM "+glossary.EntryTable+" ORDER BY id", func() {
		entries[id], g.Entries = int32(len(g.Entries)), append(g.Entries, e)
	}, &id, &e.Term, &e.Name, &e.Kind, &e.Digest)
	v.each("SELECT entry, form, value FROM "+glossary.NoteTable, func() {
		if i, known := entries[id]; known {
			g.Entries[i].Notes = append(g.Entries[i].Notes, glossary.Note{Form: forms[form], Value: value})
		}
	}, &id, &form, &value)
	v.each("SELECT entry, form, object FROM "+glossary.LinkTable, func() {
		if i, known := entries[id]; known {
			g.Entries[i].Links = append(g.Entries[i].Links, glossary.Link{Form: forms[form], Object: entries[object]})
		}
	}, &id, &form, &object)
	return g
}
