package change

import (
	"context"
	"errors"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/owl"
)

func TestClosingRecordsCanBeInterrupted(t *testing.T) {
	program, _, err := compiler.Compile(&owl.Ontology{}, compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	ctx, interrupt := context.WithCancel(t.Context())
	stored := &store.Snapshot{Terms: reason.NewTerms()}
	_, err = closeRecords(ctx, program, stored, nil, func(*reason.Engine) { interrupt() })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want an interruption", err)
	}
}
