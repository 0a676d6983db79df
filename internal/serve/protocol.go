package serve

import (
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"os"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/query"
)

// The media types of a POST (SPARQL 1.1 Protocol, sections 2.1 and 2.2).
const (
	formType   = "application/x-www-form-urlencoded"
	queryType  = "application/sparql-query"
	updateType = "application/sparql-update"
)

// parameters are those of the URL and of the body together. A body that is a query or an update counts as that parameter.
type parameters struct{ url.Values }

// protocol answers a query or an update. Many clients know one address only, and so /sparql takes both.
func (s *Server) protocol(w *response, r *http.Request, to route) error {
	methods := []string{http.MethodGet, http.MethodHead, http.MethodPost}
	if to == updateRoute {
		methods = []string{http.MethodPost}
	}
	if err := allowMethods(w, r, methods...); err != nil {
		return err
	}
	// Whoever may not write is not listened to.
	if to == updateRoute {
		if err := s.guard.checkWrite(w, r); err != nil {
			return err
		}
	}
	p, err := s.readParameters(r)
	if err != nil {
		return err
	}

	switch operations := len(p.Values["query"]) + len(p.Values["update"]); {
	case operations > 1:
		return badRequest("the request has more than one query or update", "send one; the operations of an update are parted by ;")
	case p.Has("update"):
		return s.inTime(w, r, p, s.update)
	case to == updateRoute:
		return badRequest("the request has no update", "send it as the parameter update, or as a body of the type "+updateType+"; queries go to /sparql")
	case p.Has("query"):
		return s.inTime(w, r, p, s.query)
	case r.Method == http.MethodPost:
		return badRequest("the request has no query", "send it as the parameter query, or as a body of the type "+queryType)
	}
	return s.describeService(w, r, p)
}

func badRequest(message, remedy string) error { return refuse(http.StatusBadRequest, message, remedy) }

// inTime runs an operation within the time that the parameter timeout gives, if that is less than the server's.
func (s *Server) inTime(w *response, r *http.Request, p parameters, operation func(*response, *http.Request, parameters) error) error {
	limit, err := p.duration("timeout")
	if err != nil {
		return err
	}
	if limit > 0 {
		ctx, cancel := withTimeLimit(r.Context(), limit)
		defer cancel()
		r = r.WithContext(ctx)
	}
	if err := operation(w, r, p); err != nil {
		return describe(r.Context(), err)
	}
	return nil
}

func (s *Server) readParameters(r *http.Request) (parameters, error) {
	if int64(len(r.URL.RawQuery)) > s.options.MaxBody {
		return parameters{}, errTooLarge(s.options.MaxBody)
	}
	p := parameters{url.Values{}}
	if err := p.addEncoded(r.URL.RawQuery); err != nil {
		return p, err
	}
	if r.Method == http.MethodPost {
		if err := p.addBody(r); err != nil {
			return p, err
		}
	}
	if !utf8.ValidString(p.Get("query")) || !utf8.ValidString(p.Get("update")) {
		return p, badRequest("the text is not UTF-8", "encode it as UTF-8")
	}
	return p, nil
}

func (p parameters) addEncoded(text string) error {
	// SPARQL is full of semicolons, which some clients leave as they are.
	values, err := url.ParseQuery(strings.ReplaceAll(text, ";", "%3B"))
	if err != nil {
		return badRequest("the parameters cannot be read: "+err.Error(), "percent-encode them, as curl does with --data-urlencode")
	}
	for name, given := range values {
		p.Values[name] = append(p.Values[name], given...)
	}
	return nil
}

func (p parameters) addBody(r *http.Request) error {
	mediaType, options, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	charset, coding := strings.ToLower(options["charset"]), strings.ToLower(r.Header.Get("Content-Encoding"))
	switch {
	case mediaType != formType && mediaType != queryType && mediaType != updateType:
		return refuse(http.StatusUnsupportedMediaType, "the body is of no type that the protocol has", "set Content-Type to "+queryType+", "+updateType+" or "+formType)
	case charset != "" && charset != "utf-8" && charset != "utf8" && charset != "us-ascii":
		return refuse(http.StatusUnsupportedMediaType, "the body is not UTF-8", "encode it as UTF-8")
	case coding != "" && coding != "identity":
		return refuse(http.StatusUnsupportedMediaType, "the body is compressed", "send it as it is")
	}

	body, err := io.ReadAll(r.Body)
	var tooLarge *http.MaxBytesError
	switch {
	case errors.As(err, &tooLarge):
		return err
	case errors.Is(err, os.ErrDeadlineExceeded):
		return refuse(http.StatusRequestTimeout, "the body did not arrive within "+bodyTime.String(), "send the request again")
	case err != nil:
		return badRequest("the body is incomplete", "send the request again")
	case mediaType == formType:
		return p.addEncoded(string(body))
	}
	p.Add(strings.TrimPrefix(mediaType, "application/sparql-"), string(body))
	return nil
}

// one returns a parameter that may be given once.
func (p parameters) one(name string) (string, error) {
	if len(p.Values[name]) > 1 {
		return "", badRequest("the parameter "+name+" is given more than once", "")
	}
	return p.Get(name), nil
}

func (p parameters) flag(name string) (bool, error) {
	text, err := p.one(name)
	if err != nil || !p.Has(name) {
		return false, err
	}
	on, err := strconv.ParseBool(text)
	if err != nil {
		return false, badRequest("the parameter "+name+" is neither true nor false", "write "+name+"=true, or leave it out")
	}
	return on, nil
}

// dataset reads the two parameters that name default and named graphs. Forms send an empty one, and rdflib its own word, to name none.
func (p parameters) dataset(ofDefault, ofNamed string) (*app.Dataset, error) {
	d := &app.Dataset{}
	for name, graphs := range map[string]*[]string{ofDefault: &d.Default, ofNamed: &d.Named} {
		for _, iri := range p.Values[name] {
			switch {
			case iri == "" || iri == query.RDFLibDefault:
			case rdf.CheckIRI(iri) != nil:
				return nil, badRequest("the parameter "+name+" is not an absolute IRI", "write the graph's whole IRI, without <>")
			default:
				*graphs = append(*graphs, iri)
			}
		}
	}
	return d, nil
}

// duration reads a time such as 500ms, or a bare number of seconds. It is 0 if there is none.
func (p parameters) duration(name string) (time.Duration, error) {
	text, err := p.one(name)
	if err != nil || text == "" {
		return 0, err
	}
	if strings.Trim(text, "0123456789.") == "" {
		text += "s"
	}
	d, err := time.ParseDuration(text)
	if err != nil || d < 0 {
		return 0, badRequest("the parameter "+name+" is not a time", "write it as in 30s or 500ms")
	}
	return d, nil
}
