package reason_test

import (
	"context"
	"errors"
	"strconv"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
)

func TestStoppingEndsAnEndlessJoin(t *testing.T) {
	t.Parallel()
	// The rule has 10^30 instances.
	a, b := compiler.Positive(0), compiler.Positive(1)
	rule := compiler.Rule{Kind: compiler.Infer, Head: &compiler.Atom{Relation: b, Args: []compiler.Term{{Var: 0}}}}
	for v := range 30 {
		rule.Body = append(rule.Body, compiler.Atom{Relation: a, Args: []compiler.Term{{Var: v}}})
	}
	program := &compiler.Program{Predicates: make([]compiler.Predicate, 2), Rules: []compiler.Rule{rule}}
	e := reason.New(program, reason.NewTerms(), nil)
	for i := range 10 {
		e.Tell(reason.Triple{Relation: a, Subject: e.Terms.Individual(strconv.Itoa(i))})
	}
	looks := 0
	e.StopWhen(func() bool {
		looks++
		return looks > 1000
	})
	e.Run()
	if looks <= 1000 || looks > 2000 {
		t.Errorf("the engine looked %d times, and was told to stop after 1000", looks)
	}
}

func TestEmptyClassesGivesNoAnswerOnceInterrupted(t *testing.T) {
	t.Parallel()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := reason.EmptyClassesContext(ctx, &compiler.Program{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
