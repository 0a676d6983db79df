package e2e

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
)

const linksOntology = `@prefix : <http://example.org/l#> . @prefix elink: <urn:ontodb:elink:> .
@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix D: <http://example.org/d/> . @prefix P: <http://example.org/p/> . @prefix Q: <http://example.org/q/> . @prefix C: <http://example.org/c/> .
:Disease a owl:Class . :Protein a owl:Class . :Enzyme a owl:Class ; rdfs:subClassOf :Protein . :Citation a owl:Class ; owl:equivalentClass :Paper . :Paper a owl:Class .
:involves a owl:ObjectProperty ; rdfs:domain :Disease ; rdfs:range :Protein ; owl:inverseOf :involvedIn . :involvedIn a owl:ObjectProperty .
:causedBy a owl:ObjectProperty ; rdfs:subPropertyOf :involves ; owl:inverseOf :causes . :causes a owl:ObjectProperty .
:cites a owl:ObjectProperty ; rdfs:range :Citation ; elink:mayFollow :causedBy . elink:mayFollow a owl:ObjectProperty .
:year a owl:DatatypeProperty ; rdfs:range xsd:integer . :code a owl:DatatypeProperty .
D:1 :causedBy P:1, Q:1 ; :involves P:2 . D:2 :causedBy P:1 . D:3 a :Disease .
Q:1 a :Enzyme ; :cites C:10 . P:1 :cites C:9, C:10 . P:2 :cites C:11 .
C:9 :year 1999 ; rdfs:label "It's \"Über\" 100%"@en ; :code "7" . C:10 :year 2005, 2006 ; :code 12 . C:11 rdfs:label "none" .
`

// pathRows spells each source path with its estimated and true counts.
func pathRows(t *testing.T, db *ontodb.DB, q ontodb.PathQuery) (rows []string) {
	t.Helper()
	err := db.Paths(t.Context(), q, func(found *ontodb.Paths) error {
		for _, p := range found.List {
			pc, toc, err := found.Count(t.Context(), &p)
			if err != nil {
				return err
			}
			rows = append(rows, fmt.Sprintf("%s %s %.3g/%g %.3g/%g", strings.Join(p.Sources, ">"), strings.Join(p.Labels, ">"), p.PC, pc, p.TOC, toc))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func objectPaths(t *testing.T, db *ontodb.DB, q ontodb.PathQuery) (rows []string) {
	t.Helper()
	err := db.Paths(t.Context(), q, func(found *ontodb.Paths) error {
		return found.Objects(t.Context(), func(_ *ontodb.SourcePath, ids []string) error {
			rows = append(rows, strings.Join(ids, " "))
			return nil
		})
	})
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestPathsOfADatabase(t *testing.T) {
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		if e != dbtest.SQLite && layout == "tables" && !*full {
			t.Skip("making the tables is slow on a server; run with -full")
		}
		target := dbtest.New(t, e).Target
		must(ontodb.Load(t.Context(), target, ontodb.Options{Ontologies: []string{writeFile(t, "links.ttl", linksOntology)}, Schema: ontodb.Schema{Layout: layout}}))(t)
		db := open(t, target)
		for expression, want := range map[string][]string{
			// A parent matches and adds no route, and only causedBy may come before cites.
			"disease involves protein":  {"D>P causedBy 2/2 1/1", "D>P involves 1/1 1/1", "D>Q causedBy 1/1 1/1"},
			"enzyme involvedIn":         {"Q>D causes 1/1 1/1"},
			"disease _* paper":          {"D>P>C causedBy>cites 3/4 1.5/2", "D>Q>C causedBy>cites 1/1 1/1"},
			`disease[id="D:2"] ~ cites`: {"D>P>C causedBy>cites 1.5/2 1.5/2"},
			"citation[year=1999] ^~":    {"C>P ^cites 1/1 1/1"},
		} {
			if got := pathRows(t, db, ontodb.PathQuery{Expression: expression}); !slices.Equal(got, want) {
				t.Errorf("%s:\ngot  %q\nwant %q", expression, got, want)
			}
		}
		for condition, want := range map[string]string{
			"year > 2005": "C:10", `year <= "1999"`: "C:9", "year != 2005": "C:10,C:9", "not year = 2005": "C:11,C:9", "not year": "C:11",
			`label contains 'T\'S "über'`: "C:9", `label contains "%"`: "C:9", "label = none or id = 9": "C:11,C:9", "id > C:9 and source = c": "C:10,C:11",
			"id = <http://example.org/c/9>": "C:9", `id != "http://example.org/c/9"`: "C:10,C:11",
			"code = 7": "C:9", "code = 12.0": "C:10", `code = "12"`: "C:10", "year contains 99": "C:9", "year > 1 and source = D": "",
		} {
			if got := strings.Join(objectPaths(t, db, ontodb.PathQuery{Expression: "citation[" + condition + "]"}), ","); got != want {
				t.Errorf("%s: got %q, want %q", condition, got, want)
			}
		}
		if got := pathRows(t, db, ontodb.PathQuery{Expression: "_", Rank: "attributes", Top: 1}); !slices.Equal(got, []string{"C  3/3 3/3"}) {
			t.Errorf("the most attributes: %q", got)
		}
		for expression, want := range map[string]string{
			"citation _* disease": "step 3, disease, cannot follow step 1", "disease involves citation": "step 3, citation", "citation[year > new]": "holds numbers",
		} {
			if err := db.Paths(t.Context(), ontodb.PathQuery{Expression: expression}, nil); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %s", expression, err, want)
			}
		}
	})
}

// TestPathsFromDiseaseToCitation runs the worked example of docs/paths.md.
func TestPathsFromDiseaseToCitation(t *testing.T) {
	t.Parallel()
	target := loadProteins(t, "", ontodb.Options{Data: []string{corpus.Path(t, "links/uniprot/sprot.2012-06.dat")}})
	for _, table := range []struct{ file, header, property, prefix, class string }{
		{"gene2pubmed", "pubmed_id", "cites", "PMID", "Citation"}, {"gene2omim", "omim_id", "inOMIM", "MIM", ""},
	} {
		loadProteins(t, target, ontodb.Options{Data: []string{corpus.Path(t, "links/gene/"+table.file+".derived.tsv")}, Tables: ontodb.TableOptions{
			ID: []string{"GeneID"}, Classes: []string{"Gene"}, Columns: map[string]string{"tax_id": "-", table.header: table.property},
			Prefixes: map[string]string{"GeneID": "GeneID", table.header: table.prefix}, Types: map[string]string{table.header: table.class},
		}})
	}
	db := open(t, target)
	for expression, pattern := range map[string]string{
		"disease entry citation":                 "?a ?b ?c { ?a a :Disease . ?b :causes ?a ; :cites ?c }",
		"disease entry gene citation[year<1990]": "?a ?b ?c ?d { ?b :causes ?a ; :encodedBy ?c . ?c :cites ?d . ?d :year ?y FILTER (?y < 1990) }",
	} {
		got := objectPaths(t, db, ontodb.PathQuery{Expression: expression})
		slices.Sort(got)
		if len(got) == 0 || !slices.Equal(got, solutions(t, db, "SELECT "+pattern)) {
			t.Errorf("%s: %d object paths are not those of SPARQL", expression, len(got))
		}
	}
	ranking := func(disease string) (routes []string) {
		rows := pathRows(t, db, ontodb.PathQuery{Expression: `disease[id = "` + disease + `"] _* citation`})
		counts := solutions(t, db, "SELECT (COUNT(*) AS ?n) (COUNT(DISTINCT ?c) AS ?ends) { "+disease+" :hasGene ?g . ?g :cites ?c }")
		if best := regexp.MustCompile(`[\d.]+/`).ReplaceAllString(rows[0], ""); best != "MIM>GeneID>PMID hasGene>cites "+counts[0] {
			t.Errorf("%s: the best is %s, and SPARQL counts %s", disease, rows[0], counts[0])
		}
		for _, row := range rows {
			routes = append(routes, strings.Fields(row)[0])
		}
		return routes
	}
	if sickleCell, thalassemia := ranking("MIM:603903"), ranking("MIM:604131"); slices.Equal(sickleCell, thalassemia) {
		t.Errorf("a disease of one gene and one of three both rank %q", sickleCell)
	}
}

func TestPathsAtALocalEntrez(t *testing.T) {
	t.Parallel()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.WriteString(w, map[string]string{
			"/esearch.fcgi omim":  "<eSearchResult><Count>1</Count><IdList><Id>7</Id></IdList></eSearchResult>",
			"/einfo.fcgi omim":    "<eInfoResult><DbInfo><LinkList><Link><Name>omim_pubmed_cited</Name><DbTo>pubmed</DbTo></Link></LinkList></DbInfo></eInfoResult>",
			"/elink.fcgi pubmed":  "<eLinkResult><LinkSet><IdList><Id>7</Id></IdList><LinkSetDb><LinkName>omim_pubmed_cited</LinkName><Link><Id>5</Id></Link></LinkSetDb></LinkSet></eLinkResult>",
			"/efetch.fcgi pubmed": `<eSummaryResult><DocSum><Id>5</Id><Item Name="Title">Five</Item></DocSum></eSummaryResult>`,
		}[r.URL.Path+" "+r.FormValue("db")])
	}))
	defer server.Close()
	graph := ontodb.SourceGraph{Entrez: &ontodb.Entrez{URL: server.URL}}
	var got []string
	err := must(graph.Paths(t.Context(), ontodb.PathQuery{Expression: "disease[id = 7] citation"}))(t).Targets(t.Context(), func(p *ontodb.SourcePath, id, label string) error {
		got = append(append(got, p.Sources...), id, label)
		return nil
	})
	if want := []string{"OMIM", "PubMed", "PMID:5", "Five"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}
