package store

import (
	"database/sql"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/programcodec"
)

// catalogReader is the [catalog.Reader] of a snapshot's Program, and serves as long as that snapshot.
// The catalog tables say which predicates and rules are wanted, and the pages of ontodb_program hold them.
type catalogReader struct {
	store   *Store
	session *session
	version int
	head    *programcodec.Head

	decoder programcodec.Decoder
	// pages holds those that have been read, by their block's number.
	pages      map[int]*compiler.Program
	using      map[compiler.Relation][]int
	concluding map[compiler.Relation][]catalog.Conclusion
	// lookupsLeft counts down to where reading the whole Program would have been no dearer.
	lookupsLeft int
	// second is a further connection, for the pages that are wanted while the session is giving rows.
	second *session
	// paused says that the session is writing in bulk, and can run no query.
	paused bool
}

// A lookup takes about as long as to decode and index so many rules. Below minLookups either way is quick.
const (
	rulesPerLookup = 200
	minLookups     = 200
)

func newCatalogReader(s *Store, c *session, version int, head *programcodec.Head) *catalogReader {
	return &catalogReader{
		store: s, session: c, version: version, head: head, lookupsLeft: minLookups + head.Rules/rulesPerLookup,
		pages: map[int]*compiler.Program{}, using: map[compiler.Relation][]int{}, concluding: map[compiler.Relation][]catalog.Conclusion{},
	}
}

func (r *catalogReader) close() {
	if r.second != nil {
		r.second.Close()
	}
}

// pauseCatalog fetches all that writing a delta in bulk needs of a partial Program. Nothing more can be fetched until resume is called.
func (v *Snapshot) pauseCatalog(d *Delta) (resume func()) {
	// This reads the whole Program, if it has any.
	v.Program.DeferredRules()
	r, partial := v.Program.Catalog.(*catalogReader)
	if !partial {
		return func() {}
	}
	var blocks []int
	need := func(relation compiler.Relation) { blocks = append(blocks, r.head.PredicateAt(int(relation/2)).Block) }
	for _, f := range d.Facts {
		need(f.Relation)
	}
	for _, row := range d.NewNulls {
		need(row.Relation)
	}
	for _, s := range d.Statements {
		need(s.Relation)
	}
	r.fetch(blocks)
	r.paused = true
	return func() { r.paused = false }
}

func (r *catalogReader) Summary() *catalog.Summary { return &r.head.Summary }

func (r *catalogReader) PredicateCount() int { return r.head.Predicates }

func (r *catalogReader) Predicate(index int) *compiler.Predicate {
	at := r.head.PredicateAt(index)
	return itemOf(r, r.page(at.Block).Predicates, at.Index)
}

func (r *catalogReader) Rule(index int) *compiler.Rule {
	at := r.head.RuleAt(index)
	return itemOf(r, r.page(at.Block).Rules, at.Index)
}

func (r *catalogReader) Origin(index int) compiler.Origin {
	at := r.head.OriginAt(index)
	return *itemOf(r, r.page(at.Block).Origins, at.Index)
}

func itemOf[T any](r *catalogReader, page []T, index int) *T {
	if index < len(page) {
		return &page[index]
	}
	r.fail(errPartMissing)
	return new(T)
}

func (r *catalogReader) fail(err error) {
	if r.session.Err == nil {
		r.session.Err = r.store.errUnreadable(err)
	}
}

func (r *catalogReader) Whole() (whole *compiler.Program) {
	r.withIdleSession(func(c *session) { whole = r.store.programOf(c, r.version) })
	return whole
}

// withIdleSession runs reads of ontodb_program. The rows of a version never change, so any connection sees the same.
func (r *catalogReader) withIdleSession(read func(*session)) {
	if r.paused {
		panic("store: the writer needs a part of the Program that pauseCatalog has not fetched")
	}
	if r.session.Err != nil {
		return
	}
	if !r.session.IsGivingRows() || r.store.can.NestsQueries {
		read(r.session)
		return
	}
	if r.second == nil {
		r.second = r.store.connect(r.session.Ctx)
	}
	read(r.second)
	if r.session.Err == nil {
		r.session.Err = r.second.Err
	}
}

// page is empty after a failure.
func (r *catalogReader) page(block int) *compiler.Program {
	if r.pages[block] == nil {
		r.fetch([]int{block})
	}
	return r.pages[block]
}

// fetch reads those of some pages that it does not have yet.
func (r *catalogReader) fetch(blocks []int) {
	var missing []int
	for _, block := range blocks {
		if r.pages[block] == nil {
			r.pages[block] = &compiler.Program{}
			missing = append(missing, block)
		}
	}
	if len(missing) == 0 {
		return
	}
	r.withIdleSession(func(c *session) {
		for block, text := range readBlocks(c, r.version, missing) {
			page, err := r.decoder.Block(text)
			if err != nil {
				r.fail(err)
				return
			}
			r.pages[block] = page
		}
	})
}

// affords reports whether some more lookups are worth making. If not, it reads the whole Program.
func (r *catalogReader) affords(lookups int) bool {
	r.lookupsLeft -= lookups
	if r.lookupsLeft < 0 {
		r.head.Program.ReadAll()
	}
	return r.lookupsLeft >= 0
}

func (r *catalogReader) Using(relation compiler.Relation) []int {
	rules, known := r.using[relation]
	if known || !r.affords(1) {
		return rules
	}
	var rule int
	var blocks []int
	r.session.Each("SELECT DISTINCT rule FROM ontodb_premise WHERE relation = "+itoa(relation)+" ORDER BY rule", func() {
		rules = append(rules, rule)
		blocks = append(blocks, r.head.RuleAt(rule).Block)
	}, &rule)
	r.fetch(blocks)
	r.using[relation] = rules
	return rules
}

// Concluding fetches only the rules that have no subclass. The others wait until an individual is found to be in that.
func (r *catalogReader) Concluding(head compiler.Relation) []catalog.Conclusion {
	rules, known := r.concluding[head]
	if known || !r.affords(1) {
		return rules
	}
	var rule, premises int
	var premise int32
	var blocks []int
	const query = "SELECT r.id, count(u.rule), coalesce(min(u.relation), 0) FROM ontodb_rule r LEFT JOIN ontodb_premise u ON u.rule = r.id WHERE r.conclusion = "
	r.session.Each(query+itoa(head)+" GROUP BY r.id ORDER BY r.id", func() {
		c := catalog.Conclusion{Rule: rule, Subclass: compiler.Relation(premise)}
		if premises != 1 || !r.head.Summary.PassesMembers(rule, c.Subclass, head) {
			c.Subclass = catalog.NoSubclass
			blocks = append(blocks, r.head.RuleAt(rule).Block)
		}
		rules = append(rules, c)
	}, &rule, &premises, &premise)
	r.fetch(blocks)
	r.concluding[head] = rules
	return rules
}

func (r *catalogReader) Having(field catalog.Field, texts []string) []int {
	if !r.affords(len(texts)) {
		return nil
	}
	column := [...]string{catalog.Name: "name", catalog.IRI: "term", catalog.Label: "label"}[field]
	if field == catalog.IRI {
		texts = slices.Clone(texts)
		for i, iri := range texts {
			texts[i] = r.head.Program.Names.Shorten(iri)
		}
	}
	var predicates, blocks []int
	var relation int
	for chunk := range slices.Chunk(texts, keysPerStatement) {
		r.session.Each("SELECT id FROM ontodb_predicate WHERE "+r.store.dialect.In(column, chunk), func() {
			predicates = append(predicates, relation/2)
			blocks = append(blocks, r.head.PredicateAt(relation/2).Block)
		}, &relation)
	}
	r.fetch(blocks)
	slices.Sort(predicates)
	return slices.Compact(predicates)
}

// readBlocks returns the text of some blocks of a version, by number. Most have only one part.
func readBlocks(c *session, version int, blocks []int) map[int][]byte {
	texts := map[int][]byte{}
	var part int
	var content sql.RawBytes
	read := func(condition string) {
		c.Each("SELECT part, content FROM ontodb_program WHERE version = "+itoa(version)+" AND "+condition+" ORDER BY part", func() {
			texts[part/partsPerBlock] = append(texts[part/partsPerBlock], content...)
		}, &part, &content)
	}
	for chunk := range slices.Chunk(blocks, keysPerStatement) {
		firstParts := make([]string, len(chunk))
		for i, block := range chunk {
			firstParts[i] = itoa(block * partsPerBlock)
		}
		read("part IN (" + expr.List(firstParts) + ")")
	}
	for _, block := range blocks {
		if !programcodec.IsWholeBlock(texts[block]) {
			read("part > " + itoa(block*partsPerBlock) + " AND part < " + itoa((block+1)*partsPerBlock))
		}
	}
	return texts
}
