package app

import (
	"context"
	"errors"
	"path/filepath"
	"sync"
	"testing"
	"time"
)

func (m *memo[K, V]) holds(key K) bool {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.known && m.key == key
}

func TestOnlyPagesInUseAreKeptWarm(t *testing.T) {
	t.Parallel()
	must := func(errs ...error) {
		t.Helper()
		if err := errors.Join(errs...); err != nil {
			t.Fatal(err)
		}
	}
	target := filepath.Join(t.TempDir(), "genes.db")
	_, err := Load(t.Context(), target, Options{Ontologies: []string{"../../ontologies/serotonin.obo"}, Data: []string{"../../ontologies/serotonin.gaf"}})
	must(err)
	db, err := Open(t.Context(), target)
	must(err)
	defer db.Close()
	pages, err := NewPages(t.Context(), db, QCOptions{})
	must(err)
	_, err = pages.Conflicts(t.Context(), FindingsRequest{})
	must(err)

	ctx, stop := context.WithCancel(t.Context())
	var warming sync.WaitGroup
	warming.Go(func() { pages.KeepWarm(ctx, time.Millisecond) })
	defer warming.Wait()
	defer stop()
	_, err = db.Update(t.Context(), UpdateRequest{Text: "INSERT DATA { <urn:newcomer> a GO:0001820 }"})
	must(err)
	changed, err := db.Revision(t.Context())
	must(err)

	for deadline := time.Now().Add(time.Minute); !pages.conflicts.holds(changed); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the conflicts were not worked out again")
		}
	}
	stop()
	warming.Wait()
	if !pages.overview.holds(changed) || pages.qc.known {
		t.Errorf("the home page is warm: %t; quality control, which no one has viewed, has run: %t", pages.overview.holds(changed), pages.qc.known)
	}
}
