package reason_test

import (
	"errors"
	"slices"
	"strconv"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/internal/reason"
)

// memorySource stands for a database. It yields no more than it is asked for.
type memorySource struct {
	rows   []reason.Row
	packed bool
	// large makes it claim more rows than any lookup, so that the engine reads it piece by piece.
	large bool
	err   error
	// yielded counts the rows that have been read.
	yielded int
}

// sourceKinds are the ways in which an engine can read stored facts.
var sourceKinds = map[string]memorySource{
	"small tables": {},
	"large tables": {large: true},
	"small packed": {packed: true},
	"large packed": {packed: true, large: true},
}

// store adds an engine's facts and NULL rows. A later engine must share its terms.
func (s *memorySource) store(e *reason.Engine) {
	for _, id := range e.Fresh() {
		f := e.Fact(id)
		s.rows = append(s.rows, reason.Row{Triple: f.Triple, Rule: f.Rule, Asserted: f.Told})
	}
	for _, null := range e.Judge().NewNulls {
		s.rows = append(s.rows, reason.Row{Triple: null, Rule: -1})
	}
}

func (s *memorySource) Packed() bool { return s.packed }

func (s *memorySource) Exceeds(_ compiler.Relation, rows int) bool {
	return s.large || len(s.rows) > rows
}

func (s *memorySource) Scan(pattern reason.Triple, yield func(reason.Row)) error {
	if s.err != nil {
		return s.err
	}
	if pattern.Relation == reason.AnyRelation && !s.packed {
		return errors.New("only a packed source takes AnyRelation")
	}
	for _, row := range s.rows {
		relation := pattern.Relation == reason.AnyRelation || pattern.Relation == row.Relation
		subject := pattern.Subject == reason.None || pattern.Subject == row.Subject
		object := pattern.Object == reason.None || pattern.Object == row.Object
		if relation && subject && object {
			s.yielded++
			yield(row)
		}
	}
	return nil
}

func (s *memorySource) ScanSubjects(r compiler.Relation, subjects []reason.Term, yield func(reason.Row)) error {
	for _, subject := range subjects {
		if err := s.Scan(reason.Triple{Relation: r, Subject: subject}, yield); err != nil {
			return err
		}
	}
	return nil
}

// population returns a program in which a parent of a Person is a Parent, and a source with so many of class Person.
func population(t *testing.T, size int) (*compiler.Program, *reason.Terms, *memorySource) {
	o := casetest.Ontology(t, "SubClassOf(ObjectSomeValuesFrom(:child :Person) :Parent)")
	p, _, err := compiler.Compile(o, compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	terms, source := reason.NewTerms(), &memorySource{}
	for i := range size {
		person := reason.Triple{Relation: relationNamed(p, "Person"), Subject: terms.Individual(strconv.Itoa(i))}
		source.rows = append(source.rows, reason.Row{Triple: person, Asserted: true})
	}
	return p, terms, source
}

func relationNamed(p *compiler.Program, name string) compiler.Relation {
	return compiler.Positive(slices.IndexFunc(p.Predicates, func(q compiler.Predicate) bool { return q.Name == name }))
}

func TestASmallChangeReadsLittle(t *testing.T) {
	t.Parallel()
	for _, packed := range []bool{false, true} {
		p, terms, source := population(t, 1000)
		source.packed = packed
		e := reason.New(p, terms, source)
		ann := terms.Individual("ann")
		e.Tell(reason.Triple{Relation: relationNamed(p, "child"), Subject: ann, Object: terms.Individual("7")})
		e.Run()
		e.Judge()
		if _, found := e.Find(reason.Triple{Relation: relationNamed(p, "Parent"), Subject: ann}); !found {
			t.Errorf("packed %t: ann is no parent", packed)
		}
		if source.yielded > 10 {
			t.Errorf("packed %t: one statement made the engine read %d rows", packed, source.yielded)
		}
	}
}

func TestAnErrorOfTheSourceIsKept(t *testing.T) {
	t.Parallel()
	p, terms, source := population(t, 1)
	lost := errors.New("the connection is lost")
	e := reason.New(p, terms, source)
	source.err = lost
	e.Tell(reason.Triple{Relation: relationNamed(p, "Person"), Subject: terms.Individual("ann")})
	source.err = nil
	e.Run()
	e.ReadAll()
	if !errors.Is(e.Err(), lost) {
		t.Errorf("got %v", e.Err())
	}
}
