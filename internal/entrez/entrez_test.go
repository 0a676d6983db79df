package entrez

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/paths"
)

const goodKey = "0123abcd"

// service is a local stand-in for the E-utilities. A request that breaks one of NCBI's rules fails the test.
//
// Record n of omim links to the proteins 2n and 2n+1, and protein n to the citation n/4. Even records are of 2000, and odd ones of 1999.
type service struct {
	t *testing.T
	// mishaps answer the next requests instead.
	mishaps []http.HandlerFunc

	mutex    sync.Mutex
	arrivals []time.Time
	calls    map[string]int
}

func serve(t *testing.T, key string, mishaps ...http.HandlerFunc) (*service, *Client) {
	s := &service{t: t, mishaps: mishaps, calls: map[string]int{}}
	server := httptest.NewServer(s)
	t.Cleanup(server.Close)
	c, err := NewClient(server.URL+"/eutils", key, "curator@example.org")
	if err != nil {
		t.Fatal(err)
	}
	return s, c
}

func answer(status int, body string, header ...string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		if len(header) > 0 {
			w.Header().Set(header[0], header[1])
		}
		w.WriteHeader(status)
		_, _ = w.Write([]byte(body))
	}
}

func (s *service) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	utility, key := strings.TrimSuffix(path.Base(r.URL.Path), ".fcgi"), r.FormValue("api_key")
	s.calls[utility]++
	s.arrivals = append(s.arrivals, time.Now())
	rate := map[bool]int{false: 3, true: 10}[key != ""]
	ids := strings.Split(strings.Join(r.Form["id"], ","), ",")
	switch n := len(s.arrivals); {
	case n > rate && s.arrivals[n-1].Sub(s.arrivals[n-1-rate]) < time.Second:
		s.t.Errorf("more than %d requests in a second", rate)
		answer(http.StatusTooManyRequests, `{"error":"API rate limit exceeded"}`)(w, r)
	case r.FormValue("tool") == "" || r.FormValue("email") == "" || len(ids) > 200 || r.URL.RawQuery != "":
		s.t.Errorf("%s %s has %d ids, or does not say who asks", r.Method, r.URL, len(ids))
		answer(http.StatusBadRequest, "")(w, r)
	case key != "" && key != goodKey:
		answer(http.StatusBadRequest, `{"error":"API key invalid: `+key+`"}`)(w, r)
	case len(s.mishaps) > 0:
		s.mishaps[0](w, r)
		s.mishaps = s.mishaps[1:]
	default:
		body := map[string]func(*http.Request) string{"einfo": einfo, "esearch": esearch, "elink": elink, "efetch": efetch}[utility](r)
		answer(http.StatusOK, `<?xml version="1.0" encoding="UTF-8" ?><!DOCTYPE x PUBLIC "-//NLM//DTD//EN" "x.dtd">`+body)(w, r)
	}
}

var (
	firstN = regexp.MustCompile(`"first (\d+)"\[title\]`)
	byUID  = regexp.MustCompile(`(\d+)\[uid\]`)
)

func esearch(r *http.Request) string {
	term := r.FormValue("term")
	if strings.Contains(term, "[colour]") {
		return "<eSearchResult><Count>9</Count><ErrorList><FieldNotFound>colour</FieldNotFound></ErrorList></eSearchResult>"
	}
	var ids []string
	if m := firstN.FindStringSubmatch(term); m != nil {
		for n, _ := strconv.Atoi(m[1]); len(ids) < n; {
			ids = append(ids, strconv.Itoa(len(ids)+1))
		}
	}
	for _, m := range byUID.FindAllStringSubmatch(term, -1) {
		if n, _ := strconv.Atoi(m[1]); n%2 == 0 || !strings.HasSuffix(term, " AND 2000:3000[pdat]") {
			ids = append(ids, m[1])
		}
	}
	start, _ := strconv.Atoi(r.FormValue("retstart"))
	most, err := strconv.Atoi(r.FormValue("retmax"))
	if err != nil {
		most = 20
	}
	if r.FormValue("db") == "pubmed" && start > 9998 {
		return "<eSearchResult><ERROR>'retstart' cannot be larger than 9998</ERROR></eSearchResult>"
	}
	page := ""
	if shown := ids[start:min(len(ids), start+min(most, 10_000))]; len(shown) > 0 {
		page = "<Id>" + strings.Join(shown, "</Id><Id>") + "</Id>"
	}
	return fmt.Sprintf("<eSearchResult><Count>%d</Count><IdList>%s</IdList><TranslationStack><TermSet><Count>7</Count></TermSet></TranslationStack></eSearchResult>", len(ids), page)
}

func einfo(r *http.Request) string {
	return linkList(map[string][]string{
		"omim":    {"omim_protein", "omim_protein_cited", "omim_pubmed_calculated", "omim_pubmed_cited"},
		"protein": {"protein_pubmed", "protein_pubmed_refseq"},
	}[r.FormValue("db")]...)
}

func linkList(names ...string) string {
	var b strings.Builder
	for _, name := range names {
		fmt.Fprintf(&b, "<Link><Name>%s</Name><DbTo>%s</DbTo></Link>", name, strings.Split(name, "_")[1])
	}
	return "<eInfoResult><DbInfo><LinkList>" + b.String() + "</LinkList></DbInfo></eInfoResult>"
}

// elink merges the links of ids that come in one parameter, as NCBI does.
func elink(r *http.Request) string {
	var b strings.Builder
	for _, ids := range r.Form["id"] {
		fmt.Fprintf(&b, "<LinkSet><IdList><Id>%s</Id></IdList><LinkSetDb><LinkName>%s</LinkName>", strings.ReplaceAll(ids, ",", "</Id><Id>"), r.FormValue("linkname"))
		for id := range strings.SplitSeq(ids, ",") {
			n, _ := strconv.Atoi(id)
			for _, to := range map[string][]int{"omim_protein": {2 * n, 2*n + 1}, "protein_pubmed_refseq": {n / 4}, "omim_pubmed_calculated": {n, n + 1}, "omim_pubmed_cited": {n + 1, n + 2}}[r.FormValue("linkname")] {
				fmt.Fprintf(&b, "<Link><Id>%d</Id></Link>", to)
			}
		}
		b.WriteString("</LinkSetDb></LinkSet>")
	}
	return "<eLinkResult>" + b.String() + "</eLinkResult>"
}

func efetch(r *http.Request) string {
	var b strings.Builder
	for id := range strings.SplitSeq(r.FormValue("id"), ",") {
		if n, _ := strconv.Atoi(id); r.FormValue("db") == "protein" {
			fmt.Fprintf(&b, `<DocumentSummarySet><DocumentSummary uid="%d"><Status>%s</Status></DocumentSummary></DocumentSummarySet>`, n, []string{"live", "dead"}[n%2])
		} else {
			fmt.Fprintf(&b, `<DocSum><Id>%d</Id><Item Name="Title" Type="String">Paper &amp; %[1]d</Item></DocSum>`, n)
		}
	}
	return "<eSummaryResult>" + b.String() + "</eSummaryResult>"
}

const graph = `{"sources": [{"name": "OMIM", "class": "disease", "objects": 9}, {"name": "Protein", "class": "protein", "objects": 9}, {"name": "PubMed", "class": "citation", "objects": 9}],
"links": [{"from": "OMIM", "to": "Protein", "links": 9, "participating": 9, "image": 9},
	{"from": "OMIM", "to": "PubMed", "label": "mentions", "links": 9, "participating": 9, "image": 9},
	{"from": "Protein", "to": "PubMed", "label": "cites", "links": 9, "participating": 9, "image": 9,
		"entrez": {"linkname": "protein_pubmed_refseq", "field": "status", "contains": "Live"}}]}`

func firstPath(t *testing.T, expression string) (paths.Path, error) {
	g, _, err := paths.ReadGraph([]byte(graph), "graph")
	if err != nil {
		t.Fatal(err)
	}
	g.Delegate(Accept)
	e, err := paths.Parse(expression)
	if err != nil {
		t.Fatal(err)
	}
	result, err := paths.Search(t.Context(), g, e, paths.Options{})
	if err != nil {
		return paths.Path{}, err
	}
	return result.Paths[0], nil
}

func evaluate(t *testing.T, m *Mediator, expression string) (*paths.Instances, error) {
	p, err := firstPath(t, expression)
	if err != nil {
		return nil, err
	}
	return paths.Evaluate(t.Context(), m, p)
}

func TestMediator(t *testing.T) {
	t.Parallel()
	s, c := serve(t, goodKey)
	m := NewMediator(c, 0)
	p, err := firstPath(t, `disease[label contains "first 450"] protein citation[year >= 2000]`)
	if err != nil {
		t.Fatal(err)
	}
	for range 2 {
		in, err := paths.Evaluate(t.Context(), m, p)
		if err != nil {
			t.Fatal(err)
		}
		// Only the even protein of each disease is live, so disease n reaches citation n/2, and that must be even.
		var got, want []string
		for n := 1; n <= 450; n++ {
			if n/2%2 == 0 {
				want = append(want, fmt.Sprintf("MIM:%d protein:%d PMID:%d", n, 2*n, n/2))
			}
		}
		err = in.Each(func(o []paths.Object) error {
			got = append(got, m.Name(o[0])+" "+m.Name(o[1])+" "+m.Name(o[2]))
			return nil
		})
		if err != nil || !slices.Equal(got, want) || in.Count != 225 || len(in.Targets) != 113 {
			t.Fatalf("%g paths to %d targets: %q, %v", in.Count, len(in.Targets), got, err)
		}
		if labels, err := m.Labels(t.Context(), p.Steps[1].To.Source, in.Targets); err != nil || labels[in.Targets[1]] != "Paper & 2" {
			t.Errorf("%v, %v", labels, err)
		}
	}
	if got := fmt.Sprint(s.calls); got != "map[efetch:6 einfo:2 elink:6 esearch:3]" {
		t.Errorf("the requests were %s", got)
	}
}

func TestPagesWithoutAKey(t *testing.T) {
	t.Parallel()
	s, c := serve(t, "")
	if in, err := evaluate(t, NewMediator(c, 0), `protein[label = "first 30001"]`); err != nil || in.Count != 30001 || s.calls["esearch"] != 4 {
		t.Errorf("%v after %v", err, s.calls)
	}
}

func TestPassingFailuresAreTriedAgain(t *testing.T) {
	t.Parallel()
	_, c := serve(t, goodKey, answer(http.StatusOK, "<eSearchResult><Count>1</Cou"),
		answer(http.StatusTooManyRequests, `{"error":"API rate limit exceeded"}`, "Retry-After", "1"), answer(http.StatusBadGateway, "", "Retry-After", "0"))
	if in, err := evaluate(t, NewMediator(c, 0), `disease[id = "MIM:7"] protein`); err != nil || in.Count != 2 {
		t.Error(in, err)
	}
}

func TestABackendFailureIsTriedAgain(t *testing.T) {
	t.Parallel()
	s, c := serve(t, goodKey, answer(http.StatusOK, "<eSearchResult><ERROR>Search Backend failed: Unable to open connection</ERROR></eSearchResult>"))
	if in, err := evaluate(t, NewMediator(c, 0), "disease[id = 7] protein"); err != nil || in.Count != 2 || s.calls["esearch"] != 2 {
		t.Error(in, err, s.calls)
	}
}

func TestWithoutAGeneralLinkAllAreFollowed(t *testing.T) {
	t.Parallel()
	_, c := serve(t, goodKey)
	m := NewMediator(c, 0)
	in, err := evaluate(t, m, "disease[id = 7] mentions citation")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, target := range in.Targets {
		got = append(got, m.Name(target))
	}
	if want := []string{"PMID:7", "PMID:8", "PMID:9"}; !slices.Equal(got, want) || in.Count != 3 {
		t.Errorf("%g paths to %q", in.Count, got)
	}
}

func warned(count int, kind, text string) http.HandlerFunc {
	return answer(http.StatusOK, fmt.Sprintf("<eSearchResult><Count>%d</Count><WarningList><%s>%s</%[2]s></WarningList></eSearchResult>", count, kind, text))
}

func TestNoItemsFoundIsAnAnswer(t *testing.T) {
	t.Parallel()
	_, c := serve(t, goodKey, warned(0, "OutputMessage", "No items found."))
	if in, err := evaluate(t, NewMediator(c, 0), "disease[id = 7] protein"); err != nil || in.Count != 0 {
		t.Error(in, err)
	}
}

func TestFailures(t *testing.T) {
	t.Parallel()
	const one = "disease[id = 7] protein"
	busy := answer(http.StatusServiceUnavailable, "", "Retry-After", "0")
	found := answer(http.StatusOK, "<eSearchResult><Count>1</Count><IdList><Id>7</Id></IdList></eSearchResult>")
	efetched := answer(http.StatusOK, `<eSummaryResult><DocumentSummarySet><DocumentSummary uid="7"><Status>live</Status></DocumentSummary></DocumentSummarySet></eSummaryResult>`)
	listed := answer(http.StatusOK, linkList("omim_protein"))
	for _, c := range []struct {
		expression, key, want string
		mishaps               []http.HandlerFunc
	}{
		{one, "secret", "400 Bad Request: API key invalid: ***", nil},
		{one, goodKey, "503 Service Unavailable, at try 4", []http.HandlerFunc{busy, busy, busy, busy}},
		{one, goodKey, "at try 1", []http.HandlerFunc{answer(http.StatusTooManyRequests, "", "Retry-After", "3600")}},
		{one, goodKey, "302 Found", []http.HandlerFunc{answer(http.StatusFound, "", "Location", "/elsewhere")}},
		{one, goodKey, "Invalid db name", []http.HandlerFunc{answer(http.StatusOK, "<eSearchResult><ERROR>Invalid db name</ERROR></eSearchResult>")}},
		{one, goodKey, "but have <html>", []http.HandlerFunc{answer(http.StatusOK, "<html></html>")}},
		{one, goodKey, "it gave 0 of 5 ids", []http.HandlerFunc{answer(http.StatusOK, "<eSearchResult><Count>5</Count></eSearchResult>")}},
		{one, goodKey, "would search without it", []http.HandlerFunc{answer(http.StatusOK, "<eSearchResult><Count>5</Count><ErrorList><PhraseNotFound>x</PhraseNotFound></ErrorList></eSearchResult>")}},
		{one, goodKey, "answered for 0 of 1 ids", []http.HandlerFunc{found, listed, answer(http.StatusOK, "<eLinkResult/>")}},
		{one, goodKey, "Bad uid", []http.HandlerFunc{found, listed, answer(http.StatusOK, "<eLinkResult><LinkSet><ERROR>Bad uid</ERROR></LinkSet></eLinkResult>")}},
		{one, goodKey, "which id", []http.HandlerFunc{found, listed, answer(http.StatusOK, "<eLinkResult><LinkSet/></eLinkResult>")}},
		{one, goodKey, `does not know the phrase "a b"`, []http.HandlerFunc{warned(5, "QuotedPhraseNotFound", `"a b"`)}},
		{one, goodKey, `does not know the phrase "a b"`, []http.HandlerFunc{warned(0, "QuotedPhraseNotFound", `"a b"`)}},
		{one, goodKey, "omim ignores the", []http.HandlerFunc{warned(5, "PhraseIgnored", "the")}},
		{one, goodKey, "only the first 600", []http.HandlerFunc{warned(5, "OutputMessage", "Wildcard search used only the first 600 variations")}},
		{one, goodKey, "no link from omim to protein", []http.HandlerFunc{found, answer(http.StatusOK, linkList("omim_gene"))}},
		{"protein[id = 7] citation", goodKey, "no link protein_pubmed_refseq from protein to pubmed", []http.HandlerFunc{found, efetched, answer(http.StatusOK, linkList("protein_pubmed"))}},
		{"disease[colour = red]", goodKey, "omim has no field colour", nil},
		{`citation[label = "first 10000"]`, goodKey, "only the first 9999", nil},
		{`disease[label = "first 20001"]`, goodKey, "passes the --limit", nil},
		{"disease protein", goodKey, "would begin with all of OMIM", nil},
		{"protein[id = 1] ^links_to", goodKey, "only forwards", nil},
		{`disease[label = 'a" OR "b']`, goodKey, "1:9: Entrez cannot search for", nil},
		{"disease[id > 3]", goodKey, "an id is a number", nil},
	} {
		_, client := serve(t, c.key, c.mishaps...)
		if _, err := evaluate(t, NewMediator(client, 20_000), c.expression); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.expression, err, c.want)
		}
	}
}

func TestTerms(t *testing.T) {
	for condition, want := range map[string]string{
		`author = "Smith J" and (title contains cancer or not year < 2000)`: `("Smith J"[author] AND ("cancer"[title] OR (all[filter] NOT 1000:1999[pdat])))`,
		`source = OMIM and id != "MIM:1" and length > 9`:                    `((all[filter] NOT 1[uid]) AND 10:2147483647[slen])`,
	} {
		if p, err := firstPath(t, "disease["+condition+"]"); err != nil {
			t.Error(err)
		} else if got := term(p.Start.Condition); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
