package store

import (
	"database/sql"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// nodeID is the id of a row of ontodb_node.
type nodeID = int32

// absent stands for a term that the dictionary lacks. No row has it, so a condition may name it.
const absent nodeID = -2

// dictionary translates between terms and the nodes of a database. It reads only the nodes that it is asked for.
type dictionary struct {
	// session is nil for a database that is being made.
	session *session
	dialect sqlgen.Dialect
	terms   *reason.Terms

	// ids holds each term's node, or [absent], or 0 if it has not been looked up.
	ids []nodeID
	// values holds the node that stands for a value, by the value's [reason.Terms.Identity].
	values []nodeID
	// byID holds the term of each node that has been read.
	byID []reason.Term
	// fresh holds the terms that have been given an id, and whose rows are yet to be written.
	fresh []reason.Term
	// last is the greatest id, once counted is set.
	last    nodeID
	counted bool
	// asked counts the look-ups, and whole says that every node has been read.
	asked int
	whole bool
}

// emptyDictionary returns that of a database which has no nodes yet.
func emptyDictionary(d sqlgen.Dialect, terms *reason.Terms) *dictionary {
	return &dictionary{dialect: d, terms: terms, counted: true, whole: true}
}

// nodes returns the dictionary that translates the snapshot's terms.
func (v *Snapshot) nodes() *dictionary { return v.nodesFor(v.Terms) }

func (v *Snapshot) nodesFor(terms *reason.Terms) *dictionary {
	if v.dictionaries[terms] == nil {
		v.dictionaries[terms] = &dictionary{session: v.session, dialect: v.store.dialect, terms: terms}
	}
	return v.dictionaries[terms]
}

func syntaxOf(d sqlgen.Dialect) dialect.Dialect {
	syntax, _ := dialect.ByName(string(d)) // Every engine has its dialect.
	return syntax
}

func (d *dictionary) sql() dictsql.Nodes { return dictsql.Nodes{Dialect: syntaxOf(d.dialect)} }

// at reads a list that has zeros beyond its end.
func at[T, I ~int32](list []T, i I) T {
	if i < 0 || int(i) >= len(list) {
		return 0
	}
	return list[i]
}

// put writes to such a list.
func put[T, I ~int32](list *[]T, i I, value T) {
	if missing := int(i) + 1 - len(*list); missing > 0 {
		*list = append(*list, make([]T, missing)...)
	}
	(*list)[i] = value
}

// id returns the node of a term that has been looked up. That of [reason.None] is [dictsql.NoObject].
func (d *dictionary) id(t reason.Term) nodeID { return at(d.ids, t) }

// value returns the node that stands for the value of a term that has been looked up.
func (d *dictionary) value(t reason.Term) nodeID {
	if id := at(d.values, d.terms.Identity(t)); id != 0 || t == reason.None {
		return id
	}
	return absent
}

// term returns that of a node that has been read. The objects of class facts and of NULL rows are [reason.None].
func (d *dictionary) term(id nodeID) reason.Term { return at(d.byID, id) }

func (d *dictionary) note(t reason.Term, id, valueID nodeID) {
	put(&d.ids, t, id)
	put(&d.values, d.terms.Identity(t), valueID)
	put(&d.byID, id, t)
}

func (d *dictionary) read(condition string) {
	var id, valueID int64
	var text sql.NullString
	var v compiler.Value
	d.session.Each("SELECT id, value_id, text, datatype, lang FROM "+dictsql.NodeTable+" WHERE "+condition, func() {
		if id > 0 {
			v.Text = text.String
			d.note(d.terms.Intern(v), nodeID(id), nodeID(valueID))
		}
	}, &id, &valueID, &text, &v.Datatype, &v.Lang)
}

func (d *dictionary) lastID() nodeID {
	if !d.counted {
		d.session.Each("SELECT max(id) FROM "+dictsql.NodeTable, nil, &d.last)
		d.counted = true
	}
	return d.last
}

// nodesPerLookup is about how many nodes can be read in order in the time that it takes to look one up.
const nodesPerLookup = 3

// readWholeFor reads every node if that is quicker than so many more look-ups, and reports whether all are now known.
func (d *dictionary) readWholeFor(lookups int) bool {
	d.asked += lookups
	if !d.whole && d.asked > namesPerQuery && d.asked*nodesPerLookup > int(d.lastID()) {
		d.read("id > 0")
		d.whole = true
	}
	return d.whole
}

// readIDs makes [dictionary.term] know some nodes. It may reorder them.
func (d *dictionary) readIDs(ids []nodeID) {
	ids = slices.DeleteFunc(ids, func(id nodeID) bool { return id <= 0 || d.term(id) != reason.None })
	slices.Sort(ids)
	ids = slices.Compact(ids)
	if len(ids) == 0 || d.readWholeFor(len(ids)) {
		return
	}
	for chunk := range slices.Chunk(ids, namesPerQuery) {
		d.read(among("id", chunk))
	}
}

// lookUp makes [dictionary.id] and [dictionary.value] know some terms.
func (d *dictionary) lookUp(terms ...reason.Term) {
	var unknown []reason.Term
	for _, t := range terms {
		if t != reason.None && d.id(t) == 0 {
			put(&d.ids, t, absent)
			unknown = append(unknown, t)
		}
	}
	if len(unknown) == 0 || d.readWholeFor(len(unknown)) {
		return
	}
	d.readTexts(unknown)
	var respellable []compiler.Value
	for _, t := range unknown {
		if v := d.terms.Value(t); d.value(t) == absent && dictsql.IsRespellable(v) {
			respellable = append(respellable, v)
		}
	}
	for chunk := range slices.Chunk(respellable, namesPerQuery) {
		d.read(d.sql().SameValue(chunk))
	}
}

// bytesPerQuery bounds the texts in one query, but for its last.
const bytesPerQuery = 1 << 20

func (d *dictionary) readTexts(terms []reason.Term) {
	var texts []string
	size := 0
	for i, t := range terms {
		text := d.terms.Value(t).Text
		texts = append(texts, text)
		size += len(text)
		if len(texts) == namesPerQuery || size > bytesPerQuery || i == len(terms)-1 {
			d.read(d.dialect.In("text", texts))
			texts, size = texts[:0], 0
		}
	}
}

// add gives an id to each of some terms that the database lacks, in order of name. The terms must be distinct, and are overwritten.
func (d *dictionary) add(terms []reason.Term) {
	d.lookUp(terms...)
	fresh := slices.DeleteFunc(terms, func(t reason.Term) bool { return d.id(t) != absent })
	if len(fresh) == 0 {
		return
	}
	sortByName(d.terms, fresh)
	d.byID = slices.Grow(d.byID, max(0, int(d.lastID())+len(fresh)+1-len(d.byID)))
	for _, t := range fresh {
		d.last++
		valueID := d.value(t)
		if valueID == absent {
			valueID = d.last
		}
		d.note(t, d.last, valueID)
	}
	d.fresh = append(d.fresh, fresh...)
}

// write writes the rows of the terms that [dictionary.add] has numbered.
func (d *dictionary) write(rows sqlgen.Rows) {
	nodes := d.sql()
	rows.Begin(dictsql.NodeTable, nodes.Columns()...)
	if d.session == nil {
		nodes.WriteFixed(rows)
	}
	for _, t := range d.fresh {
		nodes.Write(rows, d.id(t), d.value(t), d.terms.Value(t))
	}
	d.fresh = nil
}

// among returns the condition that a column holds one of some numbers, of which there must be at least one.
func among[T ~int32 | ~int64](column string, numbers []T) string {
	var list []byte
	for _, n := range numbers {
		list = strconv.AppendInt(append(list, ','), int64(n), 10)
	}
	return column + " IN (" + strings.TrimPrefix(string(list), ",") + ")"
}

// termSet collects distinct terms.
type termSet struct {
	has  []bool
	list []reason.Term
}

func newTermSet(terms *reason.Terms) *termSet { return &termSet{has: make([]bool, terms.Len())} }

func (s *termSet) add(t reason.Term) {
	if t != reason.None && !s.has[t] {
		s.has[t] = true
		s.list = append(s.list, t)
	}
}

func (s *termSet) addEnds(t reason.Triple) {
	s.add(t.Subject)
	s.add(t.Object)
}
