package pages

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/internal/serve"
)

// request is one for a page, and the way to answer it.
type request struct {
	*http.Request
	address
	out      http.ResponseWriter
	database string
	turn     app.Turn
	// isDownload says that the answer is a file, of which some may have been written.
	isDownload bool
}

// newRequest returns one that can be failed, even with an error.
func newRequest(w http.ResponseWriter, r *http.Request, database string) (*request, error) {
	// Queries are full of semicolons, which a browser's address bar leaves as they are.
	parameters, err := url.ParseQuery(strings.ReplaceAll(r.URL.RawQuery, ";", "%3B"))
	// The path of a page that does not exist is a user's text, which no link may begin with.
	path := strings.TrimSuffix(strings.TrimPrefix(r.Pattern, "GET "), "{$}")
	asked := &request{Request: r, address: address{path, parameters}, out: w, database: database}
	if err != nil {
		return asked, diag.New(diag.Usage, "the address cannot be read: %v", err).Fix("percent-encode its parameters")
	}
	asked.turn.List = asked.Asked("list")
	asked.turn.From, err = asked.number("from")
	return asked, err
}

// number is 0 for a parameter that is absent.
func (r *request) number(name string) (int, error) {
	if r.Asked(name) == "" {
		return 0, nil
	}
	n, err := strconv.ParseUint(r.Asked(name), 10, 31)
	if err != nil {
		return 0, diag.New(diag.Usage, "the parameter %s is not a count", name).Fix("give a whole number from 0 to 2147483647")
	}
	return int(n), nil
}

func (r *request) required(name string) (string, error) {
	if r.Asked(name) == "" {
		return "", diag.New(diag.Usage, "the address lacks the parameter %s", name).Fix("search for a name, and follow its link")
	}
	return r.Asked(name), nil
}

func (r *request) wantsJSON() bool {
	if r.Asked("format") != "" {
		return r.Asked("format") == string(report.JSON)
	}
	return serve.PrefersJSONToHTML(r.Request)
}

// download starts a file in the format that the request names, or else TSV.
func (r *request) download(name string) (report.Format, error) {
	types := map[report.Format]string{report.TSV: "text/tab-separated-values", report.CSV: "text/csv", report.JSON: jsonType}
	format, err := report.TSV, error(nil)
	if r.Asked("format") != "" {
		format, err = report.ParseFormat(r.Asked("format"), report.TSV, report.CSV, report.JSON)
	}
	if err != nil {
		return "", err
	}
	r.isDownload = true
	r.out.Header().Set("Content-Type", types[format]+"; charset=utf-8")
	r.out.Header().Set("Content-Disposition", `attachment; filename="`+fileName(name)+"."+string(format)+`"`)
	return format, nil
}

// fileName keeps what every system takes in the name of a file.
func fileName(name string) string {
	return strings.Map(func(r rune) rune {
		if 'a' <= r|0x20 && r|0x20 <= 'z' || '0' <= r && r <= '9' {
			return r
		}
		return '_'
	}, name[max(0, len(name)-80):])
}

const jsonType = "application/json"

// view is what a template is given.
type view[T any] struct {
	address
	Database, Title string
	Page            T
}

// section is an item of the navigation.
type section struct{ Path, Name string }

var sections = []section{{"/", "Browse"}, {"/query", "Query"}, {"/what-if", "What if"}, {"/conflicts", "Conflicts"}, {"/qc", "Quality"}}

func (view[T]) Sections() []section { return slices.Clone(sections) }

// show answers with a page, or with its content as JSON.
func show[T any](r *request, template, title string, page T) error {
	return showWithStatus(r, http.StatusOK, template, title, page)
}

func showWithStatus[T any](r *request, status int, template, title string, page T) error {
	if r.wantsJSON() {
		return r.sendJSON(status, func(w io.Writer) error { return json.NewEncoder(w).Encode(page) })
	}
	var html bytes.Buffer
	if err := templates()[template].ExecuteTemplate(&html, "layout", view[T]{r.address, r.database, title, page}); err != nil {
		return err
	}
	r.out.Header().Set("Content-Type", "text/html; charset=utf-8")
	r.out.WriteHeader(status)
	// The templates have no character that this changes. So it reaches every text of a user's, such as one that would turn the page around.
	_, err := io.WriteString(r.out, report.VisibleLines(html.String()))
	return err
}

func (r *request) sendJSON(status int, write func(io.Writer) error) error {
	r.out.Header().Set("Content-Type", jsonType)
	r.out.WriteHeader(status)
	return write(r.out)
}
