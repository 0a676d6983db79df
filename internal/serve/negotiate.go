package serve

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/query"
	"github.com/ontodb/ontodb/internal/report"
)

// offer is a way to write a result.
type offer struct {
	mediaType string
	format    report.Format
}

const plainJSON = "application/json"

// The offers for each kind of result. The first is the default, and the first of a format is what the parameter format picks.
var (
	solutionOffers = []offer{
		{"application/sparql-results+json", report.JSON},
		{"application/sparql-results+xml", report.Format(query.XML)},
		{"text/csv", report.CSV},
		{"text/tab-separated-values", report.TSV},
		{plainJSON, report.JSON},
		{"application/xml", report.Format(query.XML)},
		{"text/xml", report.Format(query.XML)},
		{"text/plain", report.TSV},
	}
	graphOffers = []offer{
		{"text/turtle", "turtle"},
		{"application/n-triples", "ntriples"},
		{"application/rdf+xml", "rdfxml"},
		{"application/ld+json", "jsonld"},
		{"application/x-turtle", "turtle"},
		{"text/n3", "turtle"},
		{plainJSON, "jsonld"},
		{"application/xml", "rdfxml"},
		{"text/plain", "ntriples"},
	}
)

func (o offer) contentType() string {
	if strings.HasPrefix(o.mediaType, "text/") {
		return o.mediaType + "; charset=utf-8"
	}
	return o.mediaType
}

// preference is an item of a header such as Accept.
type preference struct {
	name    string
	quality float64
}

func preferences(headers []string) (all []preference) {
	for item := range strings.SplitSeq(strings.ToLower(strings.Join(headers, ",")), ",") {
		name, parameters, _ := strings.Cut(item, ";")
		p := preference{strings.TrimSpace(name), 1}
		for parameter := range strings.SplitSeq(parameters, ";") {
			text, isQuality := strings.CutPrefix(strings.TrimSpace(parameter), "q=")
			quality, err := strconv.ParseFloat(text, 64)
			if isQuality && err == nil {
				p.quality = quality
			}
		}
		if p.name != "" {
			all = append(all, p)
		}
	}
	return all
}

// rank is how much a client wants a media type. The most specific item decides (RFC 9110, section 12.5.1).
type rank struct {
	quality float64
	// vagueness is 0 for the type's own name, 1 for text/* and 2 for */*. Place is the item's in the header.
	vagueness, place int
}

func rankOf(mediaType string, wanted []preference) rank {
	major, _, _ := strings.Cut(mediaType, "/")
	for vagueness, name := range []string{mediaType, major + "/*", "*/*"} {
		place := slices.IndexFunc(wanted, func(p preference) bool { return p.name == name })
		if place >= 0 {
			return rank{wanted[place].quality, vagueness, place}
		}
	}
	return rank{}
}

func (r rank) beats(other rank) bool {
	switch {
	case r.quality != other.quality:
		return r.quality > other.quality
	case r.vagueness != other.vagueness:
		return r.vagueness < other.vagueness
	}
	return r.place < other.place
}

// negotiate picks the offer that the parameter format names, or else the one that the client likes best.
// Clients send other servers' words as the format, and so one that names no offer is passed over.
func negotiate(r *http.Request, format string, offers []offer) (offer, error) {
	named := slices.IndexFunc(offers, func(o offer) bool { return string(o.format) == format || o.mediaType == format })
	if named >= 0 {
		return offers[named], nil
	}
	wanted := preferences(r.Header.Values("Accept"))
	if len(wanted) == 0 {
		return offers[0], nil
	}

	var chosen offer
	var best rank
	var types []string
	for _, o := range offers {
		types = append(types, o.mediaType)
		if r := rankOf(o.mediaType, wanted); r.quality > 0 && r.beats(best) {
			chosen, best = o, r
		}
	}
	if best.quality == 0 {
		return offer{}, refuse(http.StatusNotAcceptable, "this result has none of the types in the Accept header", "accept one of "+strings.Join(types, ", "))
	}
	return chosen, nil
}

// wantsJSON reports whether a client prefers JSON to plain text, for what is no result of a query.
func wantsJSON(r *http.Request) bool {
	chosen, _ := negotiate(r, "", []offer{{"text/plain", report.Table}, {plainJSON, report.JSON}})
	return chosen.format == report.JSON
}

// PrefersJSONToHTML reports whether a client wants a page's content as JSON.
func PrefersJSONToHTML(r *http.Request) bool {
	chosen, _ := negotiate(r, "", []offer{{"text/html", report.HTML}, {plainJSON, report.JSON}})
	return chosen.format == report.JSON
}
