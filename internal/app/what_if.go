package app

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/query"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// WhatIfPage says what would follow from a change, or why the database would refuse it.
type WhatIfPage struct {
	Refused bool `json:"refused"`
	// Reasons say why, each with its proofs.
	Reasons []RefusalReason `json:"reasons,omitempty"`
	// Gained and Lost are the facts that would come and go, the asserted ones first.
	Gained Part[Consequence] `json:"gained"`
	Lost   Part[Consequence] `json:"lost"`
	// Known are the given facts that hold already.
	Known    []PageFact `json:"known,omitempty"`
	Warnings []string   `json:"warnings,omitempty"`
	// Incomplete says why more may follow, a contradiction too, than is inferred.
	Incomplete []string `json:"incomplete,omitempty"`
}

// Consequence is a fact that a change would bring or take away. Axiom, where it is known, gives the last step to it.
type Consequence struct {
	PageFact
	Axiom *LinkedAxiom `json:"axiom,omitempty"`
}

// RefusalReason is a contradiction, or data that the schema cannot hold.
type RefusalReason struct {
	// Kind is "contradiction", or that of a violation. Only a violation has a Cause and a Remedy.
	Kind       string        `json:"kind"`
	Cause      string        `json:"cause,omitempty"`
	Remedy     string        `json:"remedy,omitempty"`
	Statements []PageFact    `json:"statements,omitempty"`
	Axioms     []LinkedAxiom `json:"axioms,omitempty"`
	// Sides prove the facts that cannot hold together.
	Sides []*proof.Proof `json:"-"`
}

// whatIfSource is where the supposed statements come from.
const whatIfSource = "what-if"

// These bound a page.
const (
	mostSupposed = 100
	mostReasons  = 20
)

// WhatIf tries facts, with one on each line, or SPARQL's INSERT DATA and DELETE DATA.
// It changes nothing, and takes no lock that a writer waits for.
func (p *Pages) WhatIf(ctx context.Context, text string, turn Turn) (*WhatIfPage, error) {
	page := &WhatIfPage{}
	var index *termIndex
	err := p.read(ctx, func(v visit) error {
		index, page.Incomplete = v.index, v.incomplete()
		return nil
	})
	if err != nil {
		return nil, err
	}
	suppose := func(v visit) error { return v.supposeFacts(ctx, page, text, turn) }
	if sparqlStart.MatchString(text) {
		result, err := p.supposeUpdate(ctx, text, &index.program.Names)
		if err != nil {
			return nil, err
		}
		suppose = func(v visit) error {
			v.showUpdate(page, result, turn)
			return nil
		}
	}
	// A reasoner would index all the rules of a whole Program. Here the index serves only for names, so it need not be of this snapshot.
	return page, p.db.store.ReadInPart(ctx, func(v *store.Snapshot) error {
		return suppose(visit{Snapshot: v, Browser: v.Browser(), index: index})
	})
}

// sparqlStart matches the beginning of an update. In a fact whose label begins with such a word, a parenthesis comes first.
var sparqlStart = regexp.MustCompile(`^(\s|#.*\n)*(?i:(PREFIX|BASE|INSERT|DELETE|WITH)\b[^(]*[<{]|(LOAD|CLEAR|DROP|CREATE|ADD|MOVE|COPY)\s[^(]*$)`)

// supposeUpdate takes only operations that spell out their triples. Any other could touch every fact, which is more
// than a reader may ask of a server, or need the writers' lock.
func (p *Pages) supposeUpdate(ctx context.Context, text string, names *compiler.Names) (*UpdateResult, error) {
	operations, err := query.ParseUpdate(text, whatIfSource, names)
	if err != nil {
		return nil, err
	}
	triples := 0
	for _, o := range operations {
		triples += len(o.Delete) + len(o.Insert)
		if o.Verb != query.Modify || o.Where != nil || triples > mostSupposed {
			return nil, diag.At(o.Pos, diag.Unsupported, "a page tries only INSERT DATA and DELETE DATA, with at most %d triples", mostSupposed).
				Fix("try it with ontodb update --dry-run")
		}
	}
	result, err := p.db.Update(ctx, UpdateRequest{Text: text, File: whatIfSource, DryRun: true, ListFacts: true})
	switch {
	case errors.Is(err, ErrRefused) && result != nil:
		return result, nil
	case err != nil:
		return nil, err
	}
	// These stood before, and refuse nothing.
	result.Conflicts = nil
	return result, nil
}

func (v visit) showUpdate(page *WhatIfPage, result *UpdateResult, turn Turn) {
	page.Warnings = result.Warnings
	v.listReasons(page, result.Conflicts, result.Violations)
	unexplained := func(f UpdatedFact) gain { return gain{pageFactOf(f.Fact, f.Asserted), -1} }
	page.Gained = v.consequences("gained", convertAll(result.Gained, unexplained), turn)
	page.Lost = v.consequences("lost", convertAll(result.Lost, unexplained), turn)
}

func (v visit) supposeFacts(ctx context.Context, page *WhatIfPage, text string, turn Turn) error {
	r := newReader(v.Snapshot)
	statements, err := r.resolveLines(text, v.index)
	if err != nil {
		return err
	}
	var known []reason.Row
	var denied []proof.Conflict
	for _, s := range statements {
		if id, holds := r.find(s.Triple); holds {
			known = append(known, reason.Row{Triple: s.Triple, Asserted: r.engine.Fact(id).Asserted})
		} else if conflict, isDenied := r.denial(s); isDenied {
			denied = append(denied, conflict)
		}
	}
	page.Known = v.labelledFacts(known)
	if len(denied) > 0 {
		// That settles it. To infer on would only find the same contradiction again, for each class above or below.
		v.listReasons(page, denied, nil)
		return nil
	}
	decision, err := decideIfAdded(ctx, v.Snapshot, store.File{Source: whatIfSource, Name: whatIfSource, Kind: store.Data}, statements)
	if err != nil {
		return err
	}
	v.listReasons(page, decision.NewClashes(), decision.Violations)
	if !page.Refused {
		page.Gained = v.consequences("gained", v.gainsOf(decision), turn)
	}
	return nil
}

// denial returns the conflict of a new statement whose opposite holds.
func (r reader) denial(s store.Statement) (conflict proof.Conflict, isDenied bool) {
	opposite := s.Triple
	opposite.Relation = s.Relation.Opposite()
	id, holds := r.find(opposite)
	if !holds || !r.Program.Predicate(s.Relation).Negatable {
		return proof.Conflict{}, false
	}
	supposed := &proof.Proof{Fact: r.Fact(s.Triple), Places: []proof.Place{{Source: whatIfSource, File: whatIfSource, Line: int(s.Line)}}}
	conflict.Sides = []*proof.Proof{supposed, r.Prove(id)}
	for _, step := range stepsOf(conflict.Sides...) {
		if len(step.Axioms) == 0 {
			conflict.Statements = append(conflict.Statements, proof.Statement{Fact: step.Fact, Places: step.Places})
		}
	}
	return conflict, true
}

// resolveLines reads a fact from each line that is neither blank nor a comment.
func (r reader) resolveLines(text string, index *termIndex) (statements []store.Statement, err error) {
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		at := diag.Pos{File: whatIfSource, Line: i + 1}
		if len(statements) == mostSupposed {
			return nil, diag.At(at, diag.Usage, "a page tries at most %d facts", mostSupposed).Fix("try a file with ontodb load --dry-run")
		}
		t, err := r.resolveLine(line, index)
		var d *diag.Diagnostic
		if errors.As(err, &d) {
			d.Pos, d.Remedy = at, strings.TrimSuffix(d.Remedy, ", in quotes for the shell")
		}
		if err != nil {
			return nil, err
		}
		statements = append(statements, store.Statement{Triple: t, Line: int32(at.Line)})
	}
	if len(statements) == 0 {
		return nil, diag.New(diag.Usage, "there is no fact to try").Fix("write one, as in Person(mary)")
	}
	return statements, nil
}

// resolveLine finds a predicate that is not given by its name in the index's Program, since the search would make the reader's own whole.
func (r reader) resolveLine(line string, index *termIndex) (reason.Triple, error) {
	f, err := notation.Parse(line)
	if err != nil {
		return reason.Triple{}, err
	}
	if _, isName := index.named[f.Predicate.Text]; !isName {
		relation, err := notation.Predicate(index.program, f.Predicate, len(f.Args))
		if err != nil {
			return reason.Triple{}, err
		}
		f.Predicate = notation.Word{Text: index.program.Predicate(relation).Name}
	}
	return r.resolveParsed(f)
}

// gain is a fact, and the origin of the rule that gave it, or -1.
type gain struct {
	PageFact
	origin int
}

func (v visit) gainsOf(decision *change.Decision) (gains []gain) {
	for _, f := range decision.Delta.Facts {
		if v.Program.Predicate(f.Relation).Hidden {
			continue
		}
		g := gain{v.pageFact(reason.Row{Triple: f.Triple, Asserted: f.Asserted()}), -1}
		// The origin of a rule of the classifier's is only one of its axioms.
		if !f.Asserted() && !v.Program.Rule(int(f.Rule)).Entailed {
			g.origin = v.Program.Rule(int(f.Rule)).Origin
		}
		gains = append(gains, g)
	}
	for _, t := range decision.Delta.NewNulls {
		if !v.Program.Predicate(t.Relation).Hidden {
			gains = append(gains, gain{v.pageFact(reason.Row{Triple: t}), -1})
		}
	}
	return gains
}

func (v visit) consequences(list string, gains []gain, turn Turn) Part[Consequence] {
	part := partOf(list, gains, turn)
	v.labelSupposed(convertAll(part.Items, func(g gain) PageFact { return g.PageFact }))
	return convertPart(part, func(g gain) Consequence {
		c := Consequence{PageFact: g.PageFact}
		if g.origin >= 0 {
			c.Axiom = new(v.index.linked(v.Program.Origin(g.origin)))
		}
		return c
	})
}

// labelSupposed is [visit.labelFacts] for facts that may speak of new individuals.
func (v visit) labelSupposed(facts []PageFact) {
	v.labelFacts(facts)
	isNew := map[string]bool{}
	for _, f := range facts {
		for _, end := range []*Mention{f.Subject, f.Object} {
			if end == nil || end.Kind != IndividualMention {
				continue
			}
			if _, isAsked := isNew[end.Name]; !isAsked {
				isNew[end.Name] = !v.Knows(v.Terms.Individual(end.Name))
			}
			end.IsNew = isNew[end.Name]
		}
	}
}

func (v visit) listReasons(page *WhatIfPage, conflicts []proof.Conflict, violations []proof.Violation) {
	total := len(conflicts) + len(violations)
	page.Refused = total > 0
	for _, c := range conflicts[:min(len(conflicts), mostReasons)] {
		page.Reasons = append(page.Reasons, v.refusalReason(string(proof.Contradiction), proof.Violation{Statements: c.Statements, Axioms: c.Axioms, Sides: c.Sides}))
	}
	for _, violation := range violations[:min(len(violations), mostReasons)] {
		page.Reasons = append(page.Reasons, v.refusalReason(string(violation.Kind), violation))
	}
	if total > len(page.Reasons) {
		page.Warnings = append(page.Warnings, fmt.Sprintf("these are %d of %d reasons", len(page.Reasons), total))
	}
}

func (v visit) refusalReason(kind string, breach proof.Violation) RefusalReason {
	v.dress(stepsOf(breach.Sides...))
	r := RefusalReason{Kind: kind, Cause: breach.Cause, Remedy: breach.Remedy, Sides: breach.Sides}
	r.Statements = convertAll(breach.Statements, func(s proof.Statement) PageFact {
		f := pageFactOf(s.Fact, true)
		f.Places = convertAll(s.Places, report.PlaceWithoutFolder)
		return f
	})
	v.labelSupposed(r.Statements)
	r.Axioms = convertAll(breach.Axioms, v.index.linked)
	return r
}
