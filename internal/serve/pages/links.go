package pages

import (
	"maps"
	"net/url"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/query"
)

// address is that of a page. Its methods are for templates, and give the addresses of the page's neighbours.
type address struct {
	Path       string
	parameters url.Values
}

// readable undoes the encoding of signs that are safe among parameters, and common in ids.
var readable = strings.NewReplacer("%3A", ":", "%2C", ",")

// link spells an address from pairs of a parameter and its value. An empty value leaves its parameter out.
func link(path string, pairs ...string) string {
	separator := "?"
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i+1] != "" {
			path += separator + pairs[i] + "=" + readable.Replace(url.QueryEscape(pairs[i+1]))
			separator = "&"
		}
	}
	return path
}

func termLink(path string, m *app.Mention) string {
	if m.Kind == app.PropertyMention {
		return link(path, "name", m.Name, "kind", string(m.Kind))
	}
	return link(path, "name", m.Name)
}

// href is the page of a term or of an individual.
func href(m *app.Mention) string {
	if m.Kind == app.IndividualMention {
		return link("/individual", "name", m.Name)
	}
	return termLink("/term", m)
}

// Asked returns a parameter.
func (a address) Asked(name string) string { return a.parameters.Get(name) }

// Searched is the text for the search box.
func (a address) Searched() string {
	if a.Path == "/search" {
		return a.Asked("q")
	}
	return ""
}

// With is the address with some parameters changed, which are given as for [link].
func (a address) With(pairs ...string) string {
	changed := url.Values{}
	maps.Copy(changed, a.parameters)
	for i := 0; i < len(pairs); i += 2 {
		changed.Set(pairs[i], pairs[i+1])
	}
	maps.DeleteFunc(changed, func(_ string, values []string) bool { return values[0] == "" })
	return a.Path + "?" + readable.Replace(changed.Encode())
}

// Members shows a term's members of some scope, from the start.
func (a address) Members(scope app.MemberScope) string {
	return a.With("members", string(scope), "at", "", "skip", "") + "#members"
}

// MembersFrom shows those of the same scope from some place on.
func (a address) MembersFrom(place *app.MemberCursor) string {
	return a.With("at", place.Subject, "skip", countOrNothing(place.Skip)) + "#members"
}

// Term is the page of the term that the address names.
func (a address) Term() string {
	return link("/term", "name", a.Asked("name"), "kind", a.Asked("kind"))
}

// Download is the file of a term's members.
func (a address) Download(format string) string {
	return link("/members", "name", a.Asked("name"), "kind", a.Asked("kind"), "members", a.Asked("members"), "format", format)
}

func countOrNothing(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

// pager leads to the stretches before and after one. First and Last count from 1.
type pager struct {
	List               string
	First, Last, Total int
	Previous, Next     string
}

// Pager is that of one of the page's lists.
func (a address) Pager(s app.Stretch) pager {
	p := pager{List: s.List, First: min(s.From+1, s.Total), Last: s.End(), Total: s.Total}
	from := func(n int) string { return a.With("list", s.List, "from", countOrNothing(n)) + "#" + s.List }
	if s.From > 0 {
		p.Previous = from(max(0, s.From-s.Size))
	}
	if s.End() < s.Total {
		p.Next = from(s.End())
	}
	return p
}

// download is a link to a file.
type download struct{ Name, File, Href string }

// Answers are the files that hold the whole answer to the page's query, which the endpoint streams.
func (a address) Answers(form string) []download {
	as := func(name, format, extension string) download {
		return download{name, "answer." + extension, link("/sparql", "query", a.Asked("q"), "asserted", a.Asked("asserted"), "format", format)}
	}
	if form == string(query.SelectForm) || form == string(query.AskForm) {
		return []download{as("CSV", "csv", "csv"), as("TSV", "tsv", "tsv"), as("JSON", "json", "json")}
	}
	return []download{as("Turtle", "turtle", "ttl"), as("N-Triples", "ntriples", "nt")}
}
