package app

import (
	"context"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// MemberScope chooses among the facts of a term.
type MemberScope string

// The scopes. NegativeMembers are known not to be in a class, or not to have a value.
const (
	AllMembers      MemberScope = ""
	AssertedMembers MemberScope = "asserted"
	NegativeMembers MemberScope = "negative"
)

// MemberCursor is a place among a term's facts: at a subject, past Skip of its facts. Its zero value is the start.
type MemberCursor struct {
	Subject string `json:"at"`
	Skip    int    `json:"skip,omitempty"`
}

// MemberRequest asks for a stretch of a term's facts.
type MemberRequest struct {
	Scope MemberScope
	From  MemberCursor
}

// MemberList is a stretch of the members of a class, or of the pairs of a property, in the order in which the database keeps them.
type MemberList struct {
	Facts    int `json:"facts"`
	Asserted int `json:"asserted"`
	Negative int `json:"negative"`

	Scope MemberScope `json:"scope,omitempty"`
	Items []Member    `json:"items"`
	// Query gives the same facts. It is empty for the negative facts of a property, which no query sees.
	Query string `json:"query,omitempty"`
	// HasGenes says that some of the items have a Gene.
	HasGenes bool `json:"-"`
	// Next is nil at the end.
	Next *MemberCursor `json:"next,omitempty"`
}

// Member is a fact of a term. That of a gene has the annotations that put it there.
type Member struct {
	PageFact
	Gene    *GeneDescription `json:"gene,omitempty"`
	Through []AnnotatedTerm  `json:"through,omitempty"`
}

// AnnotatedTerm is a term to which a gene is annotated, with the evidence codes of those lines.
type AnnotatedTerm struct {
	Term     *Mention `json:"term"`
	Evidence []string `json:"evidence"`
}

// membersShown is how many a page lists.
const membersShown = 50

func (v visit) members(r compiler.Relation, request MemberRequest) (*MemberList, error) {
	sizes := v.sizesOf(r, r.Opposite())
	list := &MemberList{Facts: sizes[r].Facts, Asserted: sizes[r].Asserted, Negative: sizes[r.Opposite()].Facts, Scope: request.Scope, Items: []Member{}}
	rows, next, err := v.memberRows(r, request, membersShown)
	if err != nil {
		return nil, err
	}
	list.Next, list.Query = next, v.memberQuery(r, request.Scope)
	for _, f := range v.labelledFacts(rows) {
		list.Items = append(list.Items, Member{PageFact: f})
	}
	if len(rows) > 0 && v.Program.Predicate(r).IsClass() && hasFile(v.Snapshot, store.Annotations) {
		v.addAnnotations(list, rows[0].Relation)
	}
	return list, nil
}

func (v visit) memberQuery(r compiler.Relation, scope MemberScope) string {
	q := v.Program.Predicate(r)
	name := sparqlName(&v.Program.Names, q.IRI)
	switch {
	case q.IsClass() && scope == NegativeMembers:
		return "SELECT ?outsider {\n  ?outsider a [ owl:complementOf " + name + " ]\n}"
	case q.IsClass():
		return "SELECT ?member {\n  ?member a " + name + "\n}"
	case scope == NegativeMembers:
		return ""
	}
	return "SELECT ?subject ?object {\n  ?subject " + name + " ?object\n}"
}

// memberRows reads up to limit facts, and says where those after them start.
func (v visit) memberRows(r compiler.Relation, request MemberRequest, limit int) (rows []reason.Row, next *MemberCursor, err error) {
	switch request.Scope {
	case AllMembers, AssertedMembers:
	case NegativeMembers:
		r = r.Opposite()
	default:
		return nil, nil, diag.New(diag.Usage, "%q is no choice of members", request.Scope).Fix("give asserted or negative, or leave it out")
	}
	if r.Negated() && !v.Program.Predicate(r).Negatable {
		return nil, nil, nil
	}
	rows, known := v.FactsFrom(r, store.Cursor(request.From), request.Scope == AssertedMembers, limit+1)
	if !known {
		return nil, nil, diag.New(diag.UnknownName, "the list cannot start at %s, which the database does not know", request.From.Subject).Fix("start from its beginning")
	}
	if len(rows) <= limit {
		return rows, nil, nil
	}
	subject := rows[limit].Subject
	next = &MemberCursor{Subject: v.Terms.Value(subject).Text, Skip: limit - slices.IndexFunc(rows, func(row reason.Row) bool { return row.Subject == subject })}
	if next.Subject == request.From.Subject {
		next.Skip += request.From.Skip
	}
	return rows[:limit], next, nil
}

// addAnnotations finds the lines that put each gene into a class: those at or below it, or for a negation, the NOT lines at or above it.
func (v visit) addAnnotations(list *MemberList, r compiler.Relation) {
	edges := v.index.children
	if r.Negated() {
		edges = v.index.parents
	}
	_, bears := reachFrom(r, edges)
	members, genes := map[string]*Member{}, make([]string, len(list.Items))
	for i := range list.Items {
		genes[i] = list.Items[i].Subject.Name
		members[genes[i]] = &list.Items[i]
	}
	v.AnnotationLines().EvidenceFor(genes, r.Negated(), func(e *store.Evidence) {
		m := members[e.Gene]
		if m.Gene == nil {
			m.Gene, list.HasGenes = describeGene(e), true
		}
		if bears[e.Class/2] {
			m.addLine(mentionOfPredicate(v.Program.Predicate(e.Class)), &e.Annotation, e.Class/2 == r/2)
		}
	})
}

// addLine keeps the page's own term first.
func (m *Member) addLine(term *Mention, line *proof.Annotation, isOwnTerm bool) {
	i := slices.IndexFunc(m.Through, func(t AnnotatedTerm) bool { return t.Term.Name == term.Name })
	if i < 0 {
		i = len(m.Through)
		if isOwnTerm {
			i = 0
		}
		m.Through = slices.Insert(m.Through, i, AnnotatedTerm{Term: term})
	}
	if line.Evidence != "" {
		m.Through[i].Evidence = sortedSet(append(m.Through[i].Evidence, line.Evidence))
	}
}

// membersPerBatch is how many facts a download reads at a time.
const membersPerBatch = 5000

// WriteMembers writes all the facts of a term that a request chooses. It writes nothing if the request is wrong.
func (p *Pages) WriteMembers(ctx context.Context, w io.Writer, format report.Format, request TermRequest) error {
	return p.read(ctx, func(v visit) error {
		r, err := v.findTerm(request)
		if err != nil {
			return err
		}
		columns := []string{"subject", "subject_label", "object", "object_label", "asserted"}
		if v.Program.Predicate(r).IsClass() {
			columns = []string{"id", "label", "asserted"}
		}
		out := report.NewRows(w, format, columns)
		for from := new(MemberCursor); from != nil; {
			var rows []reason.Row
			rows, from, err = v.memberRows(r, MemberRequest{request.Members.Scope, *from}, membersPerBatch)
			if err != nil {
				return err
			}
			if err := writeMemberRows(out, v.labelledFacts(rows)); err != nil {
				return err
			}
		}
		if v.Browser.Err() != nil {
			// The list is cut short, so it must not get its end. The transaction reports why.
			return nil
		}
		return out.Close()
	})
}

func writeMemberRows(out *report.Rows, facts []PageFact) error {
	for _, f := range facts {
		cells := []report.Cell{{Text: f.Subject.Name}, {Text: f.Subject.Label}}
		if f.Object != nil {
			cells = append(cells, report.Cell{Text: f.Object.Name}, report.Cell{Text: f.Object.Label})
		}
		if err := out.Write(append(cells, report.Cell{Text: strconv.FormatBool(f.Asserted)})); err != nil {
			return err
		}
	}
	return nil
}

// WriteGenes writes the genes of a term as [Genes] finds them, with a row for each annotation line that a filter passes.
func (p *Pages) WriteGenes(ctx context.Context, w io.Writer, format report.Format, term string, filter LineFilter) error {
	result, err := Genes(ctx, p.db, term, MembershipOptions{AskOptions: AskOptions{LineFilter: filter}})
	if err != nil {
		return err
	}
	out := report.NewRows(w, format, strings.Fields("gene symbol taxon relation term label evidence reference with_from assigned_by date"))
	for _, gene := range result.Genes {
		for _, a := range gene.Lines {
			texts := []string{gene.Gene.ID, gene.Gene.Symbol, a.Taxon, a.Relation, a.Term, a.Label, a.Evidence, a.Reference, a.With, a.AssignedBy, a.Date}
			if err := out.Write(convertAll(texts, func(text string) report.Cell { return report.Cell{Text: text} })); err != nil {
				return err
			}
		}
	}
	return out.Close()
}
