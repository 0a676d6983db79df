// Package pages shows a database to people in a browser: its terms and individuals, the proof of each fact, its
// conflicts, a query editor, and what a fact would do.
//
// Every page is a GET whose address says all, so it can be shared, and with format=json or an Accept header it gives its
// content as JSON. A handler reads the parameters, calls one method of [app.Pages], and renders the result.
//
// Pages have no inline script or style, and load only the files that are embedded here. A user's text only ever becomes
// text, and a link is a fixed path with encoded parameters.
package pages

import (
	"net/http"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
)

// site answers the requests for pages.
type site struct{ pages *app.Pages }

// New returns the handler of every page.
func New(p *app.Pages) http.Handler {
	s, mux := &site{p}, http.NewServeMux()
	for pattern, handle := range map[string]func(*request) error{
		"/{$}":        s.home,
		"/search":     s.search,
		"/term":       s.term,
		"/children":   s.children,
		"/members":    s.members,
		"/genes":      s.genes,
		"/individual": s.individual,
		"/proof":      s.proof,
		"/conflicts":  s.conflicts,
		"/qc":         s.qc,
		"/query":      s.query,
		"/what-if":    s.whatIf,
		"/":           noPage,
	} {
		mux.HandleFunc("GET "+pattern, func(w http.ResponseWriter, r *http.Request) { s.answer(w, r, handle) })
	}
	mux.HandleFunc("GET "+assetPath+"{name}", serveAsset)
	return mux
}

func (s *site) answer(w http.ResponseWriter, r *http.Request, handle func(*request) error) {
	w.Header().Set("Cache-Control", "no-cache")
	w.Header().Add("Vary", "Accept")
	asked, err := newRequest(w, r, s.pages.Name())
	if err == nil {
		err = handle(asked)
	}
	if err != nil {
		asked.fail(err)
	}
}

func noPage(*request) error {
	return diag.New(diag.UnknownName, "there is no page at this address").Fix("start from the home page; queries go to /sparql")
}
