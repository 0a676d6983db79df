package app

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// IndividualRequest names an individual, by its name or IRI or if it is a gene by its symbol, and says what to show of it.
type IndividualRequest struct {
	Name string
	// Match keeps only the facts and annotations that have all its words.
	Match string
	Turn  Turn
}

// IndividualPage is all that a database knows of an individual.
type IndividualPage struct {
	*Mention
	IRI    string           `json:"iri"`
	SPARQL string           `json:"sparql"`
	Gene   *GeneDescription `json:"gene,omitempty"`
	// Aspects count the annotated terms in each namespace, whatever the request matches.
	Aspects map[string]int `json:"aspects,omitempty"`
	// Annotations has the NOT lines first. Asserted leaves out the facts that only those lines state.
	Annotations Part[AnnotationGroup] `json:"annotations"`
	Asserted    Part[PageFact]        `json:"asserted"`
	Inferred    Part[PageFact]        `json:"inferred"`
	Negative    Part[PageFact]        `json:"negative"`
	// Incoming are the facts that have it as their object. IncomingIsCut says that there are more than it counts.
	Incoming      Part[PageFact] `json:"incoming"`
	IncomingIsCut bool           `json:"incoming_is_cut,omitempty"`
	// Contradicted counts its facts whose opposite holds too.
	Contradicted int `json:"contradicted"`
	// History has the statements of which it is the subject, the latest change first.
	History Part[HistoryEntry] `json:"history"`
	// Incomplete says why more may follow than is inferred.
	Incomplete []string `json:"incomplete,omitempty"`
}

// GeneDescription is what annotation lines say of a gene itself.
type GeneDescription struct {
	Name     string   `json:"name,omitempty"`
	Taxon    string   `json:"taxon,omitempty"`
	Type     string   `json:"type,omitempty"`
	Synonyms []string `json:"synonyms,omitempty"`
}

func describeGene(e *store.Evidence) *GeneDescription {
	taxon, _, _ := strings.Cut(e.Taxon, "|")
	synonyms := strings.FieldsFunc(e.Product.Synonyms, func(r rune) bool { return r == '|' })
	return &GeneDescription{Name: e.Name, Taxon: taxon, Type: e.Product.Type, Synonyms: synonyms}
}

// AnnotationGroup is a fact about a gene, and the lines that state it.
type AnnotationGroup struct {
	PageFact
	Lines []proof.Annotation `json:"lines"`
}

// HistoryEntry is what one change stated, or withdrew, from one source. It counts all the facts, and lists the first few.
type HistoryEntry struct {
	Change   int64      `json:"change"`
	Kind     string     `json:"kind"`
	Time     time.Time  `json:"time"`
	Releases []string   `json:"releases,omitempty"`
	Source   string     `json:"source"`
	Removed  bool       `json:"removed,omitempty"`
	Count    int        `json:"count"`
	Facts    []PageFact `json:"facts"`
}

// These bound the work for an individual that very many facts speak of.
const (
	mostIncoming    = 5000
	factsPerHistory = 10
)

// Individual returns the page of an individual or a gene.
func (p *Pages) Individual(ctx context.Context, request IndividualRequest) (page *IndividualPage, err error) {
	err = p.read(ctx, func(v visit) error {
		known, err := v.findIndividual(request.Name)
		if err != nil {
			return err
		}
		page = v.individualPage(known, request)
		return nil
	})
	return page, err
}

// storedIndividual is what the database has about one.
type storedIndividual struct {
	term            reason.Term
	facts, incoming []reason.Row
	statements      []store.Record
}

func (s storedIndividual) isKnown() bool { return len(s.facts)+len(s.incoming)+len(s.statements) > 0 }

func (v visit) findIndividual(name string) (storedIndividual, error) {
	for _, spelling := range slices.Compact([]string{name, notation.Individual(v.Program, notation.Name(name))}) {
		known := v.readIndividual(spelling)
		if known.isKnown() {
			return known, nil
		}
	}
	var genes []string
	if hasFile(v.Snapshot, store.Annotations) {
		genes = v.AnnotationLines().GenesWithSymbol(name)
	}
	switch len(genes) {
	case 0:
		return storedIndividual{}, diag.New(diag.UnknownName, "the database says nothing of %q", name).Fix("search for its name or label")
	case 1:
		return v.readIndividual(genes[0]), nil
	}
	return storedIndividual{}, diag.New(diag.UnknownName, "%s is the symbol of %d genes", name, len(genes)).Fix("name one of: %s", strings.Join(genes, ", "))
}

func (v visit) readIndividual(name string) storedIndividual {
	s := storedIndividual{term: v.Terms.Individual(name)}
	s.facts, s.incoming = v.FactsAbout(s.term), v.FactsLeadingTo(s.term, v.index.links, mostIncoming+1)
	// Statements are found by their relation.
	relations := slices.Clone(v.relationsWithRemovals())
	for _, row := range s.facts {
		if row.Asserted {
			relations = append(relations, row.Relation)
		}
	}
	slices.Sort(relations)
	s.statements = v.StatementsOf(s.term, slices.Compact(relations))
	slices.SortFunc(s.statements, store.CompareRecords)
	return s
}

func (v visit) relationsWithRemovals() []compiler.Relation {
	// An error fails the snapshot.
	relations, _ := v.pages.removals.get(v.revision, func() ([]compiler.Relation, error) {
		relations := v.RelationsWithRemovals()
		return relations, v.Browser.Err()
	})
	return relations
}

func (v visit) individualPage(s storedIndividual, request IndividualRequest) *IndividualPage {
	page := &IndividualPage{Mention: mentionOfValue(v.Terms.Value(s.term)), IncomingIsCut: len(s.incoming) > mostIncoming, Aspects: map[string]int{}}
	page.Incomplete = v.incomplete()
	page.IRI = v.Program.Names.Expand(page.Name)
	page.SPARQL = sparqlName(&v.Program.Names, page.IRI)
	v.label(page.Mention)
	filter := newTextFilter(request.Match)
	lines := v.linesOf(page)

	var annotated, asserted, inferred, negative []PageFact
	for _, f := range v.placedFacts(s) {
		if f.Contradicted && !f.Negated {
			page.Contradicted++
		}
		hasLines := len(lines[f.Text]) > 0
		if hasLines {
			annotated = append(annotated, f)
			page.Aspects[f.Namespace]++
		}
		switch {
		case f.Negated:
			negative = append(negative, f)
		case !f.Asserted:
			inferred = append(inferred, f)
		case len(f.Places) > 0 || !hasLines:
			asserted = append(asserted, f)
		}
	}
	show := func(list string, facts []PageFact) Part[PageFact] {
		sortFacts(facts)
		slices.SortStableFunc(facts, func(a, b PageFact) int { return prominence(b) - prominence(a) })
		if len(filter) > 0 {
			v.labelFacts(facts)
		}
		return partOf(list, filter.facts(facts, page.Name), request.Turn)
	}
	page.Asserted, page.Inferred, page.Negative = show("asserted", asserted), show("inferred", inferred), show("negative", negative)
	page.Incoming = show("incoming", v.visibleFacts(s.incoming[:min(mostIncoming, len(s.incoming))]))
	page.Annotations = partOf("annotations", groupLines(annotated, lines, filter), request.Turn)
	page.History = v.history(s.statements, request.Turn)

	shown := [][]PageFact{page.Asserted.Items, page.Inferred.Items, page.Negative.Items, page.Incoming.Items}
	for _, entry := range page.History.Items {
		shown = append(shown, entry.Facts)
	}
	v.labelFacts(shown...)
	return page
}

// prominence lifts the facts that need a look, and the negative ones that are stated, to the top of their lists.
func prominence(f PageFact) int {
	switch {
	case f.Negated && f.Asserted:
		return 2
	case f.Contradicted:
		return 1
	}
	return 0
}

// placedFacts returns an individual's own facts, with the places other than annotation lines that assert them.
func (v visit) placedFacts(s storedIndividual) (facts []PageFact) {
	places, holds := map[reason.Triple][]proof.Place{}, make(map[reason.Triple]bool, len(s.facts))
	for _, r := range s.statements {
		if r.Removed == 0 && v.Files[r.File].Kind != store.Annotations {
			places[v.Terms.Key(r.Triple)] = append(places[v.Terms.Key(r.Triple)], report.PlaceWithoutFolder(v.Place(r)))
		}
	}
	for _, row := range s.facts {
		holds[v.Terms.Key(row.Triple)] = true
	}
	for _, row := range s.facts {
		if v.Program.Predicate(row.Relation).Hidden {
			continue
		}
		f, opposite := v.pageFact(row), v.Terms.Key(row.Triple)
		opposite.Relation = row.Relation.Opposite()
		f.Places, f.Contradicted = places[v.Terms.Key(row.Triple)], holds[opposite]
		facts = append(facts, f)
	}
	return facts
}

// linesOf describes a gene, and returns its annotation lines by the text of the fact that they state.
func (v visit) linesOf(page *IndividualPage) map[string][]proof.Annotation {
	lines := map[string][]proof.Annotation{}
	v.eachLineOf(page.Name, func(fact string, e *store.Evidence) {
		if page.Gene == nil {
			page.Gene = describeGene(e)
		}
		lines[fact] = append(lines[fact], e.Annotation)
	})
	return lines
}

// eachLineOf yields the standing lines of a gene, each with the text of the fact that it states.
func (v visit) eachLineOf(gene string, yield func(fact string, e *store.Evidence)) {
	if !hasFile(v.Snapshot, store.Annotations) {
		return
	}
	for _, negated := range []bool{false, true} {
		v.AnnotationLines().EvidenceFor([]string{gene}, negated, func(e *store.Evidence) {
			yield(proof.Fact{Predicate: e.Term, Negated: negated, Subject: gene}.String(), e)
		})
	}
}

func groupLines(facts []PageFact, lines map[string][]proof.Annotation, filter textFilter) (groups []AnnotationGroup) {
	sortFacts(facts)
	var denials []AnnotationGroup
	for _, f := range facts {
		group := AnnotationGroup{f, slices.DeleteFunc(lines[f.Text], func(a proof.Annotation) bool {
			return !filter.passes(a.Term, a.Label, f.Namespace, a.Relation, a.Evidence, a.Reference, a.With, a.AssignedBy, a.Extension)
		})}
		slices.SortStableFunc(group.Lines, func(a, b proof.Annotation) int { return cmp.Compare(a.Evidence, b.Evidence) })
		switch {
		case len(group.Lines) == 0:
		case f.Negated:
			denials = append(denials, group)
		default:
			groups = append(groups, group)
		}
	}
	return append(denials, groups...)
}

func (v visit) history(statements []store.Record, turn Turn) Part[HistoryEntry] {
	type key struct {
		change  int64
		removed bool
		source  string
	}
	var entries []*HistoryEntry
	byKey := map[key]*HistoryEntry{}
	add := func(k key, r store.Record) {
		if byKey[k] == nil {
			byKey[k] = &HistoryEntry{Change: k.change, Removed: k.removed, Source: k.source}
			entries = append(entries, byKey[k])
		}
		entry := byKey[k]
		entry.Count++
		if entry.Count <= factsPerHistory {
			entry.Facts = append(entry.Facts, v.pageFact(reason.Row{Triple: r.Triple, Asserted: true}))
		}
	}
	for _, r := range statements {
		add(key{r.Change, false, v.Files[r.File].Source}, r)
	}
	for _, r := range statements {
		if r.Removed != 0 {
			add(key{r.Removed, true, v.Files[r.File].Source}, r)
		}
	}
	slices.SortStableFunc(entries, func(a, b *HistoryEntry) int { return cmp.Compare(b.Change, a.Change) })
	part := partOf("history", entries, turn)
	events := v.Events(convertAll(part.Items, func(e *HistoryEntry) int64 { return e.Change }))
	return convertPart(part, func(entry *HistoryEntry) HistoryEntry {
		if e := store.EventOf(events, entry.Change); e != nil {
			entry.Kind, entry.Time, entry.Releases = string(e.Kind), e.Time, e.Releases
		}
		return *entry
	})
}
