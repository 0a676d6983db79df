package ingest

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
)

// Origin is what a source remembers of the database that it is read from. With no Queries and no Mapping,
// that is read by the Direct Mapping. A database stores it by the names of its fields, so none of those may change.
type Origin struct {
	// Address holds no password. It comes first, which is how [store.File.IsRelational] knows an Origin.
	Address string  `json:"from"`
	Queries []Query `json:"queries,omitempty"`
	// Mapping is the absolute path of an R2RML file.
	Mapping string `json:"mapping,omitempty"`
	Base    string `json:"base,omitempty"`
	// Partial says that the source also has statements that reading all this again would not bring.
	Partial bool `json:"partial,omitempty"`
}

// Query is a table by its name, or the result of some SQL, with what its columns mean.
type Query struct {
	Table string  `json:"table,omitempty"`
	SQL   string  `json:"sql,omitempty"`
	Flags Mapping `json:"flags"`
}

func (q Query) isSame(other Query) bool {
	return strings.EqualFold(q.Table, other.Table) && q.SQL == other.SQL
}

// IsDirect reports whether a database is read by the Direct Mapping.
func (o Origin) IsDirect() bool { return o.Address != "" && len(o.Queries) == 0 && o.Mapping == "" }

func (o Origin) encode() string {
	// Strings, and lists and maps of them, always have an encoding.
	text, _ := json.Marshal(o)
	return string(text)
}

// Memory is what a database knows of one source.
type Memory struct {
	// Origin is nil unless the source was last read from a database.
	Origin *Origin
	// Exists says that the source has had data.
	Exists bool
}

// Recall returns what some stored files say of a source. Its last file says it all.
func Recall(files []store.File, source string) (Memory, error) {
	for _, f := range slices.Backward(files) {
		if f.Source != source || f.Kind == store.Lineage {
			continue
		}
		if !f.IsRelational() {
			return Memory{Exists: true}, nil
		}
		m := Memory{Origin: &Origin{}, Exists: true}
		if json.Unmarshal([]byte(f.Mapping), m.Origin) != nil {
			return m, diag.New(diag.Schema, "the stored mapping of the source %s is damaged", source).Fix("load under another --source")
		}
		return m, nil
	}
	return Memory{}, nil
}

// IsNewTo reports whether o reads only named tables, and a source holds nothing but other tables and queries.
func (o Origin) IsNewTo(m Memory) bool {
	if m.Origin == nil || m.Origin.Partial || len(m.Origin.Queries) == 0 || len(o.Queries) == 0 {
		return false
	}
	// A query may be an earlier one, edited.
	mayBeHeld := func(q Query) bool { return q.Table == "" || slices.ContainsFunc(m.Origin.Queries, q.isSame) }
	return !slices.ContainsFunc(o.Queries, mayBeHeld)
}

// Complete returns what a command is to read: what it was given, and where that is silent, what the source remembers.
// The flags apply to every table. With replaces, the command is a sync.
func (m Memory) Complete(given Origin, flags Mapping, replaces bool) Origin {
	var earlier Origin
	if m.Origin != nil {
		earlier = *m.Origin
	}
	o := Origin{Address: cmp.Or(given.Address, earlier.Address), Queries: slices.Clone(given.Queries), Mapping: given.Mapping}
	if len(o.Queries) == 0 && o.Mapping == "" {
		o.Queries, o.Mapping = slices.Clone(earlier.Queries), earlier.Mapping
	}
	if len(o.Queries) == 0 {
		o.Base = cmp.Or(given.Base, earlier.Base)
	}
	for i, q := range o.Queries {
		var kept Mapping
		same := slices.IndexFunc(earlier.Queries, q.isSame)
		switch {
		case same >= 0:
			kept = earlier.Queries[same].Flags
		case replaces && len(o.Queries) == 1 && len(earlier.Queries) == 1:
			// The query was edited, or the table renamed.
			kept = earlier.Queries[0].Flags
		}
		o.Queries[i].Flags = flags.over(kept)
	}
	return o
}

// AfterLoad returns what the source is to remember once a load has added what was read.
func (m Memory) AfterLoad(read Origin) Origin {
	if m.Origin == nil {
		read.Partial = read.Partial || m.Exists
		return read
	}
	earlier, all := *m.Origin, read
	all.Partial = read.Partial || earlier.Partial
	if len(read.Queries) == 0 || len(earlier.Queries) == 0 {
		all.Partial = all.Partial || len(read.Queries)+len(earlier.Queries) > 0 || read.Mapping != earlier.Mapping
		return all
	}
	all.Queries = slices.Clone(earlier.Queries)
	for _, q := range read.Queries {
		if same := slices.IndexFunc(all.Queries, q.isSame); same >= 0 {
			all.Queries[same] = q
		} else {
			all.Queries = append(all.Queries, q)
		}
	}
	all.Partial = all.Partial || read.Address != earlier.Address && len(all.Queries) > len(read.Queries)
	return all
}
