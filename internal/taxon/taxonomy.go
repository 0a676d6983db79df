package taxon

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// Taxonomy is the taxa with their names and parents. The zero value is empty.
// Once it is filled, several goroutines may use it at once.
//
// NCBI has millions of taxa, densely numbered and each with one parent. So they
// lie in pages without pointers, and only the exceptions are in maps.
type Taxonomy struct {
	pages map[ID]*[pageSize]entry
	// names holds the names, each followed by a line feed, in chunks that never grow.
	names [][]byte
	files []string
	// moreParents holds the parents after a taxon's first.
	moreParents map[ID][]edge
	// members holds what is directly within each union.
	members map[ID][]ID
	// merged leads from a former id to the current one.
	merged map[ID]ID
}

const (
	pageSize  = 64
	chunkSize = 1 << 16
)

type entry struct {
	first edge
	// name is one more than the offset in Taxonomy.names, and zero for none.
	name uint32
}

// edge leads to a parent, and says where that is stated.
type edge struct {
	parent     ID
	file, line int32
}

// slot returns a taxon's entry, to be written.
func (t *Taxonomy) slot(id ID) *entry {
	if t.pages == nil {
		t.pages, t.moreParents, t.members, t.merged = map[ID]*[pageSize]entry{}, map[ID][]edge{}, map[ID][]ID{}, map[ID]ID{}
	}
	page := t.pages[id&^(pageSize-1)]
	if page == nil {
		page = new([pageSize]entry)
		t.pages[id&^(pageSize-1)] = page
	}
	return &page[id&(pageSize-1)]
}

func (t *Taxonomy) entry(id ID) entry {
	if page := t.pages[id&^(pageSize-1)]; page != nil {
		return page[id&(pageSize-1)]
	}
	return entry{}
}

// SetName names a taxon, unless it has a name.
func (t *Taxonomy) SetName(id ID, name string) {
	e := t.slot(id)
	if e.name != 0 || name == "" || len(name) >= chunkSize {
		return
	}
	last := len(t.names) - 1
	if last < 0 || len(t.names[last])+len(name) >= chunkSize {
		t.names = append(t.names, make([]byte, 0, chunkSize))
		last++
	}
	e.name = uint32(last*chunkSize+len(t.names[last])) + 1
	t.names[last] = append(t.names[last], strings.ReplaceAll(name, "\n", " ")...)
	t.names[last] = append(t.names[last], '\n')
}

// AddParent puts a taxon or a union within another, as a line of a file states.
func (t *Taxonomy) AddParent(child, parent ID, file string, line int) {
	e := t.slot(child)
	if child == parent || slices.ContainsFunc(t.parents(child), func(known edge) bool { return known.parent == parent }) {
		return
	}
	if len(t.files) == 0 || t.files[len(t.files)-1] != file {
		t.files = append(t.files, file)
	}
	added := edge{parent, int32(len(t.files) - 1), int32(line)}
	if e.first.parent == 0 {
		e.first = added
	} else {
		t.moreParents[child] = append(t.moreParents[child], added)
	}
	if parent.IsUnion() {
		t.members[parent] = append(t.members[parent], child)
	}
}

// Merge records that a taxon once had another id.
func (t *Taxonomy) Merge(former, current ID) {
	t.slot(current)
	t.merged[former] = current
}

func (t *Taxonomy) parents(id ID) []edge {
	first := t.entry(id).first
	if first.parent == 0 {
		return nil
	}
	return append([]edge{first}, t.moreParents[id]...)
}

// IsEmpty reports whether no taxon has a parent.
func (t *Taxonomy) IsEmpty() bool { return len(t.files) == 0 }

// current follows a merged id, unless another file still gives that a place among the taxa.
func (t *Taxonomy) current(id ID) ID {
	into := t.merged[id]
	if into == 0 || slices.ContainsFunc(t.parents(id), func(e edge) bool { return !e.parent.IsUnion() }) {
		return id
	}
	return into
}

// Has reports whether the taxonomy names or places a taxon.
func (t *Taxonomy) Has(id ID) bool { return t.entry(t.current(id)) != entry{} }

// Describe returns a taxon's id and, if the taxonomy has it, its name.
func (t *Taxonomy) Describe(id ID) proof.Term {
	term := proof.Term{ID: id.String()}
	if at := cmp.Or(t.entry(id).name, t.entry(t.current(id)).name); at != 0 {
		text := t.names[(at-1)/chunkSize][(at-1)%chunkSize:]
		term.Label = string(text[:slices.Index(text, '\n')])
	}
	return term
}

// leaves returns the taxa of a union, through the unions within it, or a taxon itself.
// A union of which nothing is known stands for itself.
func (t *Taxonomy) leaves(id ID) []ID {
	reached := []ID{id}
	for i := 0; i < len(reached); i++ {
		for _, member := range t.members[reached[i]] {
			if !slices.Contains(reached, member) {
				reached = append(reached, member)
			}
		}
	}
	leaves := slices.DeleteFunc(reached, func(id ID) bool { return len(t.members[id]) > 0 })
	if len(leaves) == 0 {
		return []ID{id}
	}
	return leaves
}
