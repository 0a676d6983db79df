package app

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/internal/why"
)

// reader finds the facts and individuals that a user names, in one snapshot.
type reader struct {
	*store.Snapshot
	engine *reason.Engine
	*why.Explainer
}

func newReader(v *store.Snapshot) reader {
	engine := reason.New(v.Program, v.Terms, v)
	return reader{v, engine, why.New(engine, func(id reason.ID) why.Assertion { return v.Assertion(engine.Fact(id).Triple) })}
}

func (r reader) find(t reason.Triple) (reason.ID, bool) {
	if t.Relation.Negated() && !r.Program.Predicate(t.Relation).Negatable {
		return 0, false
	}
	return r.engine.Find(t)
}

// hint says what holds instead of a fact, or which name may have been meant.
func (r reader) hint(t reason.Triple) string {
	opposite := t
	opposite.Relation = t.Relation.Opposite()
	if _, holds := r.find(opposite); holds {
		return "; " + r.Fact(opposite).String() + " is"
	}
	if t.Relation.Negated() && !r.Program.Predicate(t.Relation).Negatable {
		return ": there is no negative table"
	}
	// If the subject has other values, the object is what may be misspelled.
	wrong, candidates := t.Object, r.engine.Match(reason.Triple{Relation: t.Relation, Subject: t.Subject})
	if len(candidates) == 0 {
		wrong = t.Subject
	}
	if r.isSubject(wrong) {
		return ""
	}
	unknown := ""
	if name := r.Terms.Value(wrong); name.Datatype == "" && !r.isObject(wrong) {
		unknown = ": the name " + name.String() + " is unknown"
	}
	if len(candidates) == 0 {
		candidates = r.engine.Match(reason.Triple{Relation: t.Relation})
	}
	suggester := notation.NewSuggester(r.Terms.Value(wrong).Text)
	for _, id := range candidates {
		other := r.engine.Fact(id).Subject
		if other == t.Subject {
			other = r.engine.Fact(id).Object
		}
		suggester.Offer(r.Terms.Value(other).Text, r.Terms.Value(other).String())
	}
	return unknown + strings.TrimSuffix("; "+suggester.Question(), "; ")
}

// isStatedOf reports whether a statement has one of some individuals as its subject.
func (r reader) isStatedOf(individuals []reason.Term) bool {
	if r.Packed() {
		isAsserted := func(id reason.ID) bool { return r.engine.Fact(id).Asserted }
		return slices.ContainsFunc(individuals, func(t reason.Term) bool { return slices.ContainsFunc(r.engine.About(t), isAsserted) })
	}
	return len(r.RecordsAbout(individuals, store.Scope{})) > 0
}

func (r reader) isSubject(individual reason.Term) bool {
	if r.Packed() {
		return len(r.engine.About(individual)) > 0
	}
	return slices.ContainsFunc(r.Program.Relations(), func(relation compiler.Relation) bool {
		return len(r.engine.Match(reason.Triple{Relation: relation, Subject: individual})) > 0
	})
}

func (r reader) isObject(individual reason.Term) bool {
	return slices.ContainsFunc(r.Program.Relations(), func(relation compiler.Relation) bool {
		return !r.Program.Predicate(relation).IsClass() && len(r.engine.Match(reason.Triple{Relation: relation, Object: individual})) > 0
	})
}

// subjects returns the individuals that a word may mean. Where it is no individual's name, it may be a gene's symbol.
func (r reader) subjects(w notation.Word) ([]reason.Term, error) {
	named := r.individuals(w)
	if !hasFile(r.Snapshot, store.Annotations) || r.isStatedOf(named) {
		return named, nil
	}
	switch genes := r.AnnotationLines().GenesWithSymbol(w.Text); len(genes) {
	case 0:
		return named, nil
	case 1:
		return []reason.Term{r.Terms.Individual(genes[0])}, nil
	default:
		return nil, diag.New(diag.Usage, "%s is the symbol of %d genes", w.Text, len(genes)).Fix("name one of: %s", strings.Join(genes, ", "))
	}
}

// resolve reads a fact. Where its words can be read in several ways, a reading that holds comes first.
func (r reader) resolve(text string) (reason.Triple, error) {
	f, err := notation.Parse(text)
	if err != nil {
		return reason.Triple{}, err
	}
	return r.resolveParsed(f)
}

func (r reader) resolveParsed(f notation.Fact) (reason.Triple, error) {
	relation, err := notation.Predicate(r.Program, f.Predicate, len(f.Args))
	if err != nil {
		return reason.Triple{}, err
	}
	if f.Negated {
		relation = relation.Opposite()
	}
	objects := []reason.Term{reason.None}
	if len(f.Args) == 2 {
		objects = r.objects(r.Program.Predicate(relation), f.Args[1])
	}
	subjects, err := r.subjects(f.Args[0])
	if err != nil {
		return reason.Triple{}, err
	}
	for _, subject := range subjects {
		for _, object := range objects {
			t := reason.Triple{Relation: relation, Subject: subject, Object: object}
			if _, holds := r.find(t); holds {
				return t, nil
			}
		}
	}
	return reason.Triple{Relation: relation, Subject: subjects[0], Object: objects[0]}, nil
}

func (r reader) individuals(w notation.Word) []reason.Term {
	var terms []reason.Term
	if w.Quote == '\'' {
		for _, id := range r.engine.Match(reason.Triple{Relation: catalog.LabelProperty(r.Program)}) {
			if f := r.engine.Fact(id); r.Terms.Value(f.Object).Text == w.Text {
				terms = append(terms, f.Subject)
			}
		}
	}
	return append(terms, r.Terms.Individual(notation.Individual(r.Program, w)), r.Terms.Individual(w.Text))
}

func (r reader) objects(p *compiler.Predicate, w notation.Word) []reason.Term {
	literals := []reason.Term{r.Terms.Intern(notation.Literal(p, w))}
	if w.Datatype == "" && w.Lang == "" {
		literals = append(literals, r.Terms.Intern(compiler.Value{Text: w.Text, Datatype: literal.String}))
	}
	switch {
	case w.Quote == '"':
		return literals
	case p.Objects == compiler.Individuals || w.Quote == '<':
		return r.individuals(w)
	case p.Objects != compiler.Either:
		return literals
	case p.Datatype != "":
		return append(literals, r.individuals(w)...)
	}
	return append(r.individuals(w), literals...)
}
