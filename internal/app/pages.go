package app

import (
	"context"
	"maps"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Pages gives the content of the pages in which people browse a database. It only reads, and is safe for use by several goroutines.
//
// What takes long to work out is remembered, under the Program or the revision of the database that it came from.
// Each call compares that with its own snapshot, so no page is ever out of date. [Pages.KeepWarm] works it out ahead.
type Pages struct {
	db        *DB
	qcOptions QCOptions

	index     memo[*compiler.Program, *termIndex]
	overview  memo[Revision, *overview]
	examples  memo[Revision, Examples]
	sizes     memo[Revision, *knownSizes]
	removals  memo[Revision, []compiler.Relation]
	conflicts memo[Revision, *ConflictsPage]
	qc        memo[Revision, *proof.QCReport]

	// These say when the pages that take long after a change were last viewed.
	homeView, conflictsView, qcView lastView
}

// NewPages returns those of a database. The options are for its page of quality control, and it fails if they cannot serve.
func NewPages(ctx context.Context, db *DB, qc QCOptions) (*Pages, error) {
	for _, path := range slices.Concat([]string{qc.Metadata, qc.Matrix}, qc.TaxonConstraints, qc.Taxonomy) {
		if _, err := os.Stat(path); path != "" && err != nil {
			return nil, diag.New(diag.Usage, "cannot %v", err).Fix("name a file that stays in place; it is read again after each change of the database")
		}
	}
	if _, err := QCRules(ctx, qc); err != nil {
		return nil, err
	}
	return &Pages{db: db, qcOptions: qc}, nil
}

// memo remembers a value for the last key that it was asked about.
type memo[K comparable, V any] struct {
	mutex sync.Mutex
	known bool
	key   K
	value V
}

// get computes the value unless it has it. Other callers wait meanwhile, and a failure is not remembered.
func (m *memo[K, V]) get(key K, compute func() (V, error)) (V, error) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.known && m.key == key {
		return m.value, nil
	}
	// The old value may be large, and must not be held beside the new one.
	var none V
	m.known, m.value = false, none
	value, err := compute()
	if err == nil {
		m.known, m.key, m.value = true, key, value
	}
	return value, err
}

// visit is the snapshot from which one page is made.
type visit struct {
	*store.Snapshot
	store.Browser
	pages    *Pages
	revision Revision
	index    *termIndex
}

func (p *Pages) read(ctx context.Context, read func(visit) error) error {
	return p.db.store.Read(ctx, func(v *store.Snapshot) error {
		revision, err := v.Browser().Revision()
		if err != nil {
			return err
		}
		// Making an index cannot fail.
		index, _ := p.index.get(v.Program, func() (*termIndex, error) { return newTermIndex(v.Program), nil })
		return read(visit{v, v.Browser(), p, revision, index})
	})
}

// incomplete says why more may follow from the ontology than the database holds.
func (v visit) incomplete() []string {
	if !v.Waits() {
		return v.index.incomplete
	}
	waiting := "the deferred rules " + strings.Join(v.Program.Options.Defer, ", ") + " may have facts to add; ontodb derive adds them"
	return append([]string{waiting}, v.index.incomplete...)
}

// knownSizes holds those of the relations that have been counted in one revision.
type knownSizes struct {
	mutex sync.Mutex
	sizes map[compiler.Relation]store.Size
}

// sizesOf counts the facts of some relations, unless an earlier page has.
func (v visit) sizesOf(relations ...compiler.Relation) map[compiler.Relation]store.Size {
	known, _ := v.pages.sizes.get(v.revision, func() (*knownSizes, error) {
		return &knownSizes{sizes: map[compiler.Relation]store.Size{}}, nil
	})
	sizes := make(map[compiler.Relation]store.Size, len(relations))
	var missing []compiler.Relation
	known.mutex.Lock()
	for _, r := range relations {
		size, isCounted := known.sizes[r]
		sizes[r] = size
		if !isCounted && (!r.Negated() || v.Program.Predicate(r).Negatable) {
			missing = append(missing, r)
		}
	}
	known.mutex.Unlock()
	if len(missing) == 0 {
		return sizes
	}
	counted := v.Sizes(missing)
	maps.Copy(sizes, counted)
	if v.Browser.Err() == nil {
		known.mutex.Lock()
		defer known.mutex.Unlock()
		maps.Copy(known.sizes, counted)
	}
	return sizes
}

// Mention is a term, an individual or a literal, as a page shows it.
type Mention struct {
	Kind MentionKind `json:"kind"`
	// Name is as facts spell it. That of a literal is its text.
	Name     string `json:"name"`
	Label    string `json:"label,omitempty"`
	Datatype string `json:"datatype,omitempty"`
	Lang     string `json:"lang,omitempty"`
	// IsNew marks an individual that is only supposed, and so has no page.
	IsNew bool `json:"new,omitempty"`
}

// MentionKind says what a [Mention] is.
type MentionKind string

// The kinds of mention. A built-in is a word of RDF or OWL, such as rdf:type, and has no page.
const (
	ClassMention      = MentionKind(glossary.Class)
	PropertyMention   = MentionKind(glossary.Property)
	IndividualMention = MentionKind(glossary.Individual)
	BuiltinMention    = MentionKind("built-in")
	LiteralMention    = MentionKind("literal")
)

// Title is the label, or else the name.
func (m *Mention) Title() string {
	if m.Label != "" {
		return m.Label
	}
	return m.Name
}

func mentionOfPredicate(q *compiler.Predicate) *Mention {
	return &Mention{Kind: MentionKind(q.Kind()), Name: q.Name, Label: q.Label}
}

// mentionOfValue leaves an individual's label to [visit.label].
func mentionOfValue(value compiler.Value) *Mention {
	if value.Datatype == "" {
		return &Mention{Kind: IndividualMention, Name: value.Text}
	}
	return &Mention{Kind: LiteralMention, Name: value.Text, Datatype: value.Datatype, Lang: value.Lang}
}

// label gives the individuals among some mentions their labels, or if they are genes, their symbols. It passes over nil.
func (v visit) label(mentions ...*Mention) {
	mentions = slices.DeleteFunc(slices.Clone(mentions), func(m *Mention) bool { return m == nil || m.Kind != IndividualMention })
	texts := map[string][]glossary.Text{}
	var subjects []reason.Term
	for _, m := range mentions {
		texts[m.Name] = nil
		subjects = append(subjects, v.Terms.Individual(m.Name))
	}
	// An error fails the snapshot.
	_ = v.ScanSubjects(catalog.LabelProperty(v.Program), subjects, func(row reason.Row) {
		name, label := v.Terms.Value(row.Subject).Text, v.Terms.Value(row.Object)
		texts[name] = append(texts[name], glossary.Text{Field: glossary.ByLabel, Value: label.Text, Lang: label.Lang})
	})
	if hasFile(v.Snapshot, store.Annotations) {
		for gene, symbol := range v.Symbols(slices.Sorted(maps.Keys(texts))) {
			texts[gene] = append(texts[gene], glossary.Text{Field: glossary.BySymbol, Value: symbol})
		}
	}
	for _, m := range mentions {
		candidate := glossary.Candidate{Texts: texts[m.Name]}
		slices.SortFunc(candidate.Texts, func(a, b glossary.Text) int { return strings.Compare(a.Value, b.Value) })
		m.Label = candidate.Label()
	}
}

// partSize is the most items of one list that a page shows.
const partSize = 100

// Stretch is a page of a list: up to Size of its Total items, from an index on.
type Stretch struct {
	// List names it, for a [Turn].
	List  string `json:"list,omitempty"`
	From  int    `json:"from"`
	Size  int    `json:"-"`
	Total int    `json:"total"`
}

func stretchOf(list string, from, size, total int) Stretch {
	return Stretch{list, min(max(from, 0), total), size, total}
}

// End is the index after its last item.
func (s Stretch) End() int { return min(s.From+s.Size, s.Total) }

// Part is a stretch with its items.
type Part[T any] struct {
	Stretch
	Items []T `json:"items"`
}

// Turn asks that one of a page's lists start at a later item, counting from 0.
type Turn struct {
	List string
	From int
}

func partOf[T any](list string, items []T, turn Turn) Part[T] {
	if turn.List != list {
		turn.From = 0
	}
	s := stretchOf(list, turn.From, partSize, len(items))
	return Part[T]{s, append([]T{}, items[s.From:s.End()]...)}
}

func convertPart[T, U any](part Part[T], convert func(T) U) Part[U] {
	return Part[U]{part.Stretch, convertAll(part.Items, convert)}
}

func convertAll[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
