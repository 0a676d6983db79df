package pages

import (
	"encoding/json"
	"html"
	"net/http"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/app"
)

var (
	addresses = regexp.MustCompile(`\s(?:href|src|action|data-children)="([^"]*)"`)
	// inline matches what the content security policy would refuse, in any tag.
	inline = regexp.MustCompile(`<style|<script>|<[a-z][^<>"]*("[^"]*"[^<>"]*)*\s(style|on[a-z]+)=`)
)

// crawl follows every link from some pages, and returns each page's text by its address. Each must stay on the server, and work.
func crawl(t *testing.T, server string, starts ...string) map[string]string {
	found := map[string]string{}
	for open := starts; len(open) > 0; open = open[1:] {
		path := open[0]
		if _, isSeen := found[path]; isSeen {
			continue
		}
		response, body := get(t, server+path, "text/html,*/*;q=0.8")
		found[path] = body
		switch kind := response.Header.Get("Content-Type"); {
		case response.StatusCode != http.StatusOK && !strings.HasPrefix(path, "/qc?"):
			t.Errorf("%s: %s\n%s", path, response.Status, body)
			continue
		case kind == jsonType && !json.Valid([]byte(body)):
			t.Errorf("%s is no JSON: %s", path, body)
		case !strings.HasPrefix(kind, "text/html"):
			continue
		}
		if inline.MatchString(body) || strings.Contains(body, "<img src=x") || strings.Contains(body, "\u202e") || strings.Contains(body, "ZgotmplZ") {
			t.Errorf("%s has more than text:\n%.3000s", path, body)
		}
		for _, match := range addresses.FindAllStringSubmatch(body, -1) {
			next, err := response.Request.URL.Parse(html.UnescapeString(match[1]))
			check(t, err)
			isForm := strings.Contains(match[0], "action=")
			if next.Scheme+"://"+next.Host != server {
				t.Errorf("%s leads to %s", path, next)
			} else if !isForm {
				open = append(open, next.RequestURI())
			}
		}
	}
	return found
}

func TestEveryLinkWorks(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		ontology string
		data     []string
		reaches  []string
	}{
		"family": {examples + "sisters.ttl", []string{examples + "sisters-data.ttl"}, []string{"/proof?fact=Male%28paul%29", "/term?name=siblings&kind=property"}},
		"genes":  {examples + "serotonin.obo", []string{examples + "serotonin.gaf"}, []string{"/conflicts?about=Example:G1", "/proof?fact=GO:0046903%28Example:G1%29"}},
		"awkward": {written(t, "awkward.ttl", awkward), nil, []string{
			"/term?name=Both", "/term?name=Both&kind=property", link("/individual", "name", "x(1),y"), link("/proof", "fact", "near('x(1),y', <javascript:window.ran=3>)"),
		}},
	} {
		t.Run(name, func(t *testing.T) {
			found := crawl(t, served(t, c.ontology, c.data...), "/", "/search?q=one")
			for path, body := range found {
				if strings.Contains(body, filepath.Dir(c.ontology)) {
					t.Errorf("%s shows a folder of the server", path)
				}
			}
			for _, path := range c.reaches {
				if found[path] == "" {
					t.Errorf("none of %d pages leads to %s", len(found), path)
				}
			}
		})
	}
}

func TestProofsAndFindingsNeedNoScriptAndShowNoFolder(t *testing.T) {
	t.Parallel()
	people, genes := family(t), served(t, examples+"serotonin.obo", examples+"serotonin.gaf")
	scripts := regexp.MustCompile(`(?s)<script.*?</script>`)
	for address, says := range map[string]string{
		people + "/proof?fact=Male(paul)":             `<a href="/individual?name=paul">paul</a> is NOT in <a href="/term?name=Female">Female</a>`,
		people + "/proof?fact=Male(mary)":             "sisters.ttl:17",
		people + "/proof?fact=Male+SubClassOf+Person": "by Male SubClassOf Person",
		people + "/proof?fact=Person+SubClassOf+Male": "sisters.ttl:17",
		people + "/what-if?q=Female(paul)":            `<div class="box asserted">`,
		people + "/conflicts":                         "No conflicts and no violations.",
		genes + "/conflicts":                          "Example:G1</td>",
		genes + "/qc":                                 "Example:G1</td>",
	} {
		_, page := get(t, address, "text/html")
		if !strings.Contains(scripts.ReplaceAllString(page, ""), says) {
			t.Errorf("%s lacks %s:\n%s", address, says, page)
		}
		_, data := get(t, address, jsonType)
		if strings.Contains(page+data, examples) {
			t.Errorf("%s shows a folder of the server:\n%s\n%s", address, page, data)
		}
	}
}

func TestWrongRequests(t *testing.T) {
	t.Parallel()
	server := family(t)
	for _, c := range []struct {
		path   string
		status int
		says   string
	}{
		{"/nowhere", 404, "no page at this address"},
		{"/term", 400, "lacks the parameter name"},
		{"/term?name=Persn", 404, "Person"},
		{"/term?name=%ff%00", 404, "no class or property"},
		{"/term?name=%zz", 400, "cannot be read"},
		{"/term?name=Person&members=all", 400, "no choice of members"},
		{"/term?name=Person&at=nobody", 404, "cannot start at nobody"},
		{"/term?name=Person&from=-1", 400, "not a count"},
		{"/individual?name=nobody", 404, "says nothing of"},
		{"/members?name=Persn", 400, "Person"},
		{"/proof?fact=Male", 400, "is not a fact"},
		{link("/query", "q", "SELECT ?x {\n ?x a }"), 400, `"line":2,"column":7`},
		{link("/what-if", "q", "Male(bob)\nMail(bob)"), 400, `"line":2`},
		{link("/what-if", "q", strings.Repeat("Male(bob)\n", 101)), 400, "at most 100 facts"},
		{link("/what-if", "q", "CLEAR ALL"), 400, "only INSERT DATA and DELETE DATA"},
	} {
		response, body := get(t, server+c.path, jsonType)
		if response.StatusCode != c.status || !strings.Contains(body, c.says) || !json.Valid([]byte(body)) {
			t.Errorf("%s gives %s: %s", c.path, response.Status, body)
		}
		if response, body = get(t, server+c.path, "text/html"); response.StatusCode != c.status {
			t.Errorf("%s gives a browser %s: %s", c.path, response.Status, body)
		}
	}
}

func TestTermsThatAreLeftOut(t *testing.T) {
	t.Parallel()
	ontology := written(t, "go.obo", `format-version: 1.2
ontology: go

[Term]
id: GO:0000001
name: whole
def: "All of it." []
synonym: "entirety" EXACT []

[Term]
id: GO:0000002
name: piece
relationship: part_of GO:0000001
relationship: regulates GO:0000001

[Term]
id: GO:0000003
alt_id: GO:0000004
name: bygone
is_obsolete: true
replaced_by: GO:0000002
`)
	server := served(t, ontology)
	term := func(name string) (page app.TermPage) {
		_, body := get(t, server+"/term?name="+name, jsonType)
		check(t, json.Unmarshal([]byte(body), &page))
		return page
	}
	if whole := term("GO:0000001"); whole.Definitions[0].Value != "All of it." || whole.Synonyms[0].Value != "entirety" || whole.Children.Items[0].Via != "part_of" {
		t.Errorf("the whole is %+v", whole)
	}
	for _, a := range term("GO:0000002").Axioms.Items {
		if (a.Enforcement == app.Enforced) != strings.Contains(a.Text, "part_of") {
			t.Errorf("%s is %s", a.Text, a.Enforcement)
		}
	}
	if axioms := term("GO:0000001").Uses.Total; axioms != 2 {
		t.Errorf("the whole is used in %d axioms", axioms)
	}
	for _, name := range []string{"GO:0000003", "GO:0000004"} {
		if gone := term(name); !gone.Obsolete || gone.Label != "bygone" || gone.ReplacedBy[0].Label != "piece" || gone.Members != nil {
			t.Errorf("%s is %+v", name, gone)
		}
	}
	crawl(t, server, "/term?name=GO:0000003", "/search?q=part")
}

// The second restriction gives no rule that the first has not.
func TestAxiomsThatAddNoRuleAreListed(t *testing.T) {
	t.Parallel()
	ontology := written(t, "pies.ttl", `@prefix : <http://example.org/p#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:has a owl:ObjectProperty . :Apple a owl:Class . :Crust a owl:Class .
:Pie rdfs:subClassOf [ owl:onProperty :has ; owl:someValuesFrom :Apple ] .
:Pie rdfs:subClassOf [ owl:onProperty :has ; owl:someValuesFrom :Crust ] .
`)
	_, body := get(t, served(t, ontology)+"/term?name=Pie", jsonType)
	var page app.TermPage
	check(t, json.Unmarshal([]byte(body), &page))
	if a := page.Axioms.Items; len(a) != 2 || a[0].Text != "Pie SubClassOf has some Apple" || a[1].Text != "Pie SubClassOf has some Crust" {
		t.Errorf("the axioms are %+v", a)
	}
}
