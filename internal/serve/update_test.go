package serve_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/serve"
)

var writable = serve.Options{Write: true, Token: token}

func (s *site) update(parameters, text string, headers ...string) answer {
	s.Helper()
	return s.send(http.MethodPost, "/update"+parameters, text, append(headers, asUpdate, asBearer)...)
}

func TestUpdates(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		s := start(t, loadSisters(t, dbtest.New(t, e)).Target, writable)
		const anne, siblings = "INSERT DATA { :anne a :Female ; :sisters :jane }", "SELECT ?x { ?x :siblings :jane } ORDER BY ?x"

		s.expect(s.update("?dry-run=true", anne), http.StatusOK, "siblings(anne, jane)  inferred")
		s.expectColumn(siblings, "", "mary")
		s.expect(s.update("?release=second", anne), http.StatusOK, "Updated. Statements: 2 added, 0 removed. Facts: 4 added")
		s.expectColumn(siblings, "", "anne mary")
		s.expect(s.update("", anne), http.StatusOK, "no change")
		s.expect(s.update("", "DELETE DATA { :paul a :Male }"), http.StatusOK, "warning: Male(paul) is only inferred")

		const contradiction = "INSERT DATA { :beth a :Female . :mary a :Male }"
		s.expect(s.update("", contradiction), http.StatusConflict, "Male DisjointWith Female (sisters.ttl:14)")
		var refusal struct {
			Conflicts []struct{ Sides []json.RawMessage }
		}
		a := s.update("", contradiction, "Accept: application/json")
		check(t, json.Unmarshal([]byte(a.body), &refusal))
		if a.status != http.StatusConflict || len(refusal.Conflicts) == 0 || len(refusal.Conflicts[0].Sides) == 0 {
			t.Errorf("got %d %s", a.status, a.body)
		}
		s.expectColumn(females, "", "anne jane mary")

		s.expect(s.update("", "LOAD <http://example.org/data>"), http.StatusBadRequest, "LOAD is not supported")
		s.expect(s.update("?as-of=second", "CLEAR ALL"), http.StatusBadRequest, "goes with a query")
		s.expect(s.update("?dry-run=yes", "CLEAR ALL"), http.StatusBadRequest, "neither true nor false")
		s.expect(s.update("", "DELETE WHERE { :anne ?p ?o }", "Accept: application/json"), http.StatusOK, `"statements":{"added":0,"removed":2}`)
		s.expectColumn(siblings, "", "mary")
		s.expectColumn(siblings, "&as-of=second", "anne mary")

		const cat = "INSERT DATA { :tom a :Cat }"
		s.expect(s.update("", cat), http.StatusConflict, "Cat")
		s.expect(s.update("?declare=true", cat), http.StatusOK, "Cat(tom)")
		s.expectColumn("SELECT ?x { ?x a :Cat }", "", "tom")
	})
}

func TestReadersSeeEachUpdateWhole(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		s := start(t, loadSisters(t, dbtest.New(t, e)).Target, writable)
		const clients, rounds = 4, 3
		const halfDone = "ASK { ?x :sisters ?y FILTER NOT EXISTS { ?x :siblings ?y . ?y a :Person } }"
		var running sync.WaitGroup
		for client := range clients {
			running.Go(func() {
				for round := range rounds {
					text := fmt.Sprintf("INSERT DATA { :a%d-%d a :Female ; :sisters :b%[1]d-%[2]d . :b%[1]d-%[2]d a :Female }", client, round)
					written, writeErr := s.try(s.request(t.Context(), "POST", "/update", text, asUpdate, asBearer))
					read, readErr := s.try(s.request(t.Context(), "GET", queryPath(halfDone), ""))
					if written.status != http.StatusOK || !strings.Contains(read.body, "false") {
						t.Errorf("the update got %s (%v), and the query %s (%v)", written.body, writeErr, read.body, readErr)
					}
				}
			})
		}
		running.Wait()
		s.expectColumn("SELECT (COUNT(*) AS ?n) { ?x :siblings ?y }", "", fmt.Sprint(1+clients*rounds))
	})
}

func TestAnUpdateThatWaitsHoldsUpNoReader(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := loadSisters(t, dbtest.New(t, e))
		s := start(t, db.Target, serve.Options{Write: true, Token: token, MaxRequests: 1})
		rival, err := db.Open(t).BeginTx(t.Context(), nil)
		check(t, err)
		_, err = rival.ExecContext(t.Context(), "UPDATE ontodb_lock SET change_no = change_no + 1 WHERE id = 1")
		check(t, err)
		s.expect(s.update("?timeout=100ms", "INSERT DATA { :late a :Female }"), http.StatusGatewayTimeout, "time limit")

		waiting := make(chan answer)
		go func() {
			a, _ := s.try(s.request(t.Context(), "POST", "/update", "INSERT DATA { :anne a :Female }", asUpdate, asBearer))
			waiting <- a
		}()
		s.awaitMetric("ontodb_requests_running 1")
		s.expectColumn(females, "", "jane mary")
		check(t, rival.Rollback())
		s.expect(<-waiting, http.StatusOK, "Updated")
		s.expectColumn(females, "", "anne jane mary")
	})
}

func TestAnUpdateStopsInTheEngine(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		s := start(t, loadSisters(t, dbtest.New(t, e)).Target, writable)
		s.expect(s.update("?timeout=200ms", "INSERT { :late a :Female } WHERE { "+stalling+" }"), http.StatusGatewayTimeout, "time limit")
		// This would wait for ever for the lock of a query that still ran.
		s.expect(s.update("", "INSERT DATA { :anne a :Female }"), http.StatusOK, "Updated")
		s.expectColumn(females, "", "anne jane mary")
	})
}
