package store

import (
	"context"
	"database/sql"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/glossary"
)

// Found is the answer to a search.
type Found struct {
	// Matches are the best, in order, and Total counts all.
	Matches []glossary.Match
	Total   int
	Names   compiler.Names
	// HasGlossary is false if only the names and one label of terms could be searched.
	HasGlossary bool
}

// searcher reads the catalog, the glossary and the statements, and never the Program.
type searcher struct {
	*session
	Found
	dialect dialect.Dialect
	query   glossary.Query
	// depth is how many of the index's candidates are read and judged, or 0 for all.
	depth int
}

// The order of the index is only near the final one, so a search judges this many candidates more than it returns.
const spareCandidates = 200

// Search finds the terms and the individuals that match a text, and returns the best, or with the limit 0, all.
func (s *Store) Search(ctx context.Context, text string, limit int) (*Found, error) {
	d, err := dialect.ByName(string(s.dialect))
	if err != nil {
		return nil, err
	}
	f := &searcher{session: &session{Conn: s.engine.BeginQueries(ctx)}, dialect: d}
	defer f.Close()
	f.KeepSchema(metaTable)
	s.state(f.session)
	if f.meta[markSetting] != "" {
		return nil, s.ErrMigrating()
	}
	if limit > 0 {
		f.depth = limit + spareCandidates
	}
	f.readNames()
	f.query = glossary.NewQuery(f.storedName(strings.TrimSpace(text)))
	f.HasGlossary = f.meta[glossary.Setting] != ""
	if f.HasGlossary {
		f.searchEntries()
	}
	f.searchPredicates()
	f.searchIndividuals()
	f.query.Rank(f.Matches)
	f.Total += len(f.Matches)
	if limit > 0 {
		f.Matches = f.Matches[:min(limit, len(f.Matches))]
	}
	return &f.Found, s.engine.Explain(f.Err)
}

func (f *searcher) readNames() {
	var id int
	var p compiler.Prefix
	f.Each("SELECT id, prefix, iri FROM ontodb_prefix ORDER BY id", func() {
		if id == 0 {
			f.Names.Namespace = p.IRI
		} else {
			f.Names.Prefixes = append(f.Names.Prefixes, p)
		}
	}, &id, &p.Name, &p.IRI)
}

// storedName spells an IRI as the database does, and leaves any other text as it is.
func (f *searcher) storedName(text string) string {
	iri := strings.TrimSuffix(strings.TrimPrefix(text, "<"), ">")
	if !strings.Contains(iri, "://") && !strings.HasPrefix(iri, "urn:") || strings.Contains(iri, " ") {
		return text
	}
	if name := f.Names.Shorten(iri); len(glossary.NewQuery(name).Words) > 0 {
		return name
	}
	return text
}

func (f *searcher) judge(c glossary.Candidate) {
	if m, matches := f.query.Match(c); matches {
		f.Matches = append(f.Matches, m)
	}
}

func (f *searcher) searchEntries() {
	ids := f.query.Lookup(func(beginning string) (rows []glossary.Row) {
		var row glossary.Row
		f.Each("SELECT word, entries FROM "+glossary.WordTable+" WHERE word >= "+f.dialect.Text(beginning)+" AND word < "+f.dialect.Text(beginning+"\U0010FFFF"),
			func() { rows = append(rows, row) }, &row.Word, &row.Postings)
		return rows
	})
	if f.depth > 0 && len(ids) > f.depth {
		f.Total, ids = len(ids)-f.depth, ids[:f.depth]
	}
	forms, deprecated := readForms(f.session), f.Names.Shorten(rdf.OWL+"deprecated")
	for chunk := range slices.Chunk(ids, keysPerStatement) {
		keys := make([]string, len(chunk))
		for i, id := range chunk {
			keys[i] = itoa(id)
		}
		candidates := map[int32]*glossary.Candidate{}
		var id, form int32
		var e glossary.Entry
		var value string
		f.Each("SELECT id, term, name, kind FROM "+glossary.EntryTable+" WHERE id IN ("+expr.List(keys)+")", func() {
			candidates[id] = &glossary.Candidate{Name: e.Name, Term: e.Term, Kind: e.Kind, Texts: glossary.NameTexts(e.Name, e.Term)}
		}, &id, &e.Term, &e.Name, &e.Kind)
		f.Each("SELECT entry, form, value FROM "+glossary.NoteTable+" WHERE entry IN ("+expr.List(keys)+") ORDER BY entry, form, seq", func() {
			c, property := candidates[id], forms[form]
			switch field, searched := glossary.FieldOf(property.Term); {
			case c == nil:
			case searched && property.Datatype != "":
				c.Texts = append(c.Texts, glossary.Text{Field: field, Value: value, Lang: property.Lang})
			case property.Term == deprecated:
				c.Deprecated = value == "true" || value == "1"
			}
		}, &id, &form, &value)
		for _, c := range candidates {
			f.judge(*c)
		}
	}
}

// searchPredicates reads those that have no entry: the ones that data has declared, or without a glossary, all.
func (f *searcher) searchPredicates() {
	described, _ := strconv.Atoi(f.meta[glossary.Setting]) // It is 0 if there is none.
	var name, term, objects string
	var label sql.NullString
	f.Each("SELECT name, term, objects, label FROM ontodb_predicate WHERE hidden = 0 AND id >= "+itoa(compiler.Positive(described)), func() {
		c := glossary.Candidate{Name: name, Term: term, Kind: glossary.Property, Texts: glossary.NameTexts(name, term)}
		if objects == string(compiler.None) {
			c.Kind = glossary.Class
		}
		if label.Valid {
			c.Texts = append(c.Texts, glossary.Text{Field: glossary.ByLabel, Value: label.String})
		}
		f.judge(c)
	}, &name, &term, &objects, &label)
}
