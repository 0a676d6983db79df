package serve

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
)

// warningHeader carries what the command would print as a warning, such as a misspelled class.
const warningHeader = "Ontodb-Warning"

// maxWarnings keeps the headers within what clients and proxies take.
const maxWarnings = 8

// rememberedTriples keeps the memory of a CONSTRUCT constant. A triple that comes twice is still one triple to its reader.
const rememberedTriples = 250_000

// query answers a query, and streams its result.
func (s *Server) query(w *response, r *http.Request, p parameters) error {
	asserted, err := p.flag("asserted")
	if err != nil {
		return err
	}
	when, err := p.one("as-of")
	if err != nil {
		return err
	}
	dataset, err := p.dataset("default-graph-uri", "named-graph-uri")
	if err != nil {
		return err
	}
	question := app.Question{Text: p.Get("query"), Asserted: asserted, Dataset: dataset}

	leave, err := s.readers.enter(r.Context())
	if err != nil {
		return err
	}
	defer leave()
	ask := func(db *app.DB) error {
		return db.SPARQL(r.Context(), question, func(answer *app.Answer) error { return writeAnswer(w, r, p, answer) })
	}
	if when != "" {
		return s.pasts.use(r.Context(), when, ask)
	}
	return ask(s.db)
}

func writeAnswer(w *response, r *http.Request, p parameters, answer *app.Answer) error {
	offers := solutionOffers
	if answer.IsGraph() {
		offers = graphOffers
	}
	w.Header().Add("Vary", "Accept")
	chosen, err := negotiate(r, p.Get("format"), offers)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", chosen.contentType())
	w.Header().Set("Cache-Control", "no-cache")
	if answer.Waiting != "" {
		warn(w, []error{fmt.Errorf("facts may be waiting for the deferred rule %s; ontodb derive adds them", answer.Waiting)})
	}
	warn(w, answer.Warnings)
	if r.Method == http.MethodHead {
		return nil
	}
	answer.Remember(rememberedTriples)
	return answer.Write(w, chosen.format)
}

// warn gives each warning a header, as a quoted text in ASCII.
func warn(w *response, warnings []error) {
	for i, warning := range warnings {
		if i == maxWarnings {
			w.Header().Add(warningHeader, strconv.Quote("and "+strconv.Itoa(len(warnings)-i)+" more"))
			return
		}
		text := strings.ReplaceAll(warning.Error(), "\n  remedy:", ";")
		w.Header().Add(warningHeader, strconv.QuoteToASCII(clip(text, 300)))
	}
}
