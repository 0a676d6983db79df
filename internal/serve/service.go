package serve

import (
	"net/http"
	"strconv"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

const (
	serviceTerms = "http://www.w3.org/ns/sparql-service-description#"
	formatTerms  = "http://www.w3.org/ns/formats/"
)

var resultFormats = []string{
	"SPARQL_Results_JSON", "SPARQL_Results_XML", "SPARQL_Results_CSV", "SPARQL_Results_TSV", "Turtle", "N-Triples", "RDF_XML", "JSON-LD",
}

// address is the URL of a path, as the client of a request reaches it.
func address(r *http.Request, path string) string {
	if r.TLS != nil || r.Header.Get("X-Forwarded-Proto") == "https" {
		return "https://" + r.Host + path
	}
	return "http://" + r.Host + path
}

// describeService answers a GET that has no query, as SPARQL 1.1 Service Description asks.
func (s *Server) describeService(w *response, r *http.Request, p parameters) error {
	w.Header().Add("Vary", "Accept")
	chosen, err := negotiate(r, p.Get("format"), graphOffers)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", chosen.contentType())
	out := rdf.NewGraphWriter(w, rdf.Syntax(chosen.format), []rdf.Prefix{{Name: "sd", IRI: serviceTerms}, {Name: "format", IRI: formatTerms}})
	for _, t := range s.description(r) {
		if err := out.Write(t); err != nil {
			return err
		}
	}
	return out.Close()
}

func (s *Server) description(r *http.Request) (all []rdf.Triple) {
	services := 0
	var service rdf.Term
	say := func(property, object string) {
		all = append(all, rdf.Triple{Subject: service, Predicate: property, Object: rdf.Term{Value: object}})
	}
	begin := func(path, language string) {
		services++
		service = rdf.Term{Kind: rdf.Blank, Value: "service" + strconv.Itoa(services)}
		say(rdf.RDF+"type", serviceTerms+"Service")
		say(serviceTerms+"endpoint", address(r, path))
		say(serviceTerms+"supportedLanguage", serviceTerms+language)
		say(serviceTerms+"feature", serviceTerms+"UnionDefaultGraph")
	}

	begin("/sparql", "SPARQL11Query")
	for _, format := range resultFormats {
		say(serviceTerms+"resultFormat", formatTerms+format)
	}
	if s.options.Write {
		begin("/update", "SPARQL11Update")
	}
	return all
}
