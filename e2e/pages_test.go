package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/serve/pages"
)

// site is the pages of one database.
type site struct {
	*testing.T
	handler http.Handler
}

func siteOf(t *testing.T, target string) site {
	db := must(app.Open(t.Context(), target))(t)
	t.Cleanup(func() { _ = db.Close() })
	return site{t, pages.New(must(app.NewPages(t.Context(), db, app.QCOptions{}))(t))}
}

// get takes a path, and pairs of a parameter and its value.
func (s site) get(status int, path string, pairs ...string) string {
	s.Helper()
	parameters := url.Values{}
	for pair := range slices.Chunk(pairs, 2) {
		parameters.Set(pair[0], pair[1])
	}
	w := httptest.NewRecorder()
	s.handler.ServeHTTP(w, httptest.NewRequestWithContext(s.Context(), http.MethodGet, path+"?"+parameters.Encode(), nil))
	if w.Code != status {
		s.Fatalf("%s %q has the status %d, want %d:\n%s", path, pairs, w.Code, status, w.Body)
	}
	return w.Body.String()
}

// content returns a page's JSON, once it has seen that its HTML can be made too.
func content[T any](s site, path string, pairs ...string) (page T) {
	s.Helper()
	s.get(http.StatusOK, path, pairs...)
	if err := json.Unmarshal([]byte(s.get(http.StatusOK, path, append(pairs, "format", "json")...)), &page); err != nil {
		s.Fatal(err)
	}
	return page
}

func (s site) equal(what string, got, want string) {
	s.Helper()
	if got != want {
		s.Errorf("%s: got %s, want %s", what, got, want)
	}
}

func (s site) has(text string, parts ...string) {
	s.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			s.Errorf("%q is not in:\n%s", part, text)
		}
	}
}

func listed[T any](items []T, spell func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = spell(item)
	}
	return strings.Join(texts, "; ")
}

func factText(f app.PageFact) string {
	if f.Text == "" {
		return f.Predicate.Name + " unknown"
	}
	return f.Text
}

func memberText(m app.Member) string           { return m.Text }
func consequenceText(c app.Consequence) string { return factText(c.PageFact) }

func (s site) whatIf(text string) *app.WhatIfPage {
	s.Helper()
	return content[struct{ Answer *app.WhatIfPage }](s, "/what-if", "q", text).Answer
}

// checkFamily holds for the sisters example in every format.
func (s site) checkFamily() {
	home := content[app.HomePage](s, "/")
	s.equal("the top classes", listed(home.TopClasses.Items, func(r app.Relative) string { return fmt.Sprint(r.Name, *r.Facts) }), "Person3")
	for _, example := range home.Examples.Queries {
		s.get(http.StatusOK, "/query", "q", example.Text)
	}
	s.equal("the matches", listed(content[app.SearchPage](s, "/search", "q", "social").Matches, func(h app.SearchHit) string { return h.SPARQL }), ":hasSSN")

	person := content[app.TermPage](s, "/term", "name", "Person")
	s.equal("the children", listed(person.Children.Items, func(r app.Relative) string { return fmt.Sprint(r.Name, *r.Facts) }), "Female2; Male1")
	s.equal("the members", listed(person.Members.Items, memberText), "Person(jane); Person(mary); Person(paul)")
	s.has(listed(person.Axioms.Items, func(a app.TermAxiom) string { return a.Text }), "Person SubClassOf Female or Male")
	s.equal("the asserted", listed(content[app.TermPage](s, "/term", "name", "Person", "members", "asserted").Members.Items, memberText), "Person(paul)")
	s.equal("the negative", listed(content[app.TermPage](s, "/term", "name", "Female", "members", "negative").Members.Items, memberText), "not Female(paul)")
	// Jane's NULL row is no pair.
	s.equal("the download", s.get(http.StatusOK, "/members", "name", "hasSSN", "format", "csv"),
		"subject,subject_label,object,object_label,asserted\nmary,,000-00-0001,,true\npaul,,000-00-0002,,true\n")

	paul := content[app.IndividualPage](s, "/individual", "name", "paul")
	s.equal("paul's asserted facts", listed(paul.Asserted.Items, factText), `Person(paul); hasSSN(paul, "000-00-0002")`)
	s.equal("his inferred facts", listed(paul.Inferred.Items, factText), "Male(paul)")
	s.equal("his negative facts", listed(paul.Negative.Items, factText), "not Female(paul)")
	s.equal("the place", paul.Asserted.Items[0].Places[0].File, "sisters-data.ttl")
	jane := content[app.IndividualPage](s, "/individual", "name", "http://example.org/sisters#jane")
	s.has(listed(jane.Inferred.Items, factText), "hasSSN unknown")
	s.equal("what leads to jane", listed(jane.Incoming.Items, factText), "siblings(mary, jane); sisters(mary, jane)")

	s.has(s.get(http.StatusOK, "/proof", "fact", "Male(paul)"), "Person SubClassOf Female or Male", "It follows in 1 step from 2 statements")
	s.has(s.get(http.StatusNotFound, "/proof", "fact", "Male(mary)"), "is not provable")
	s.has(s.get(http.StatusOK, "/conflicts"), "No conflicts")
	s.has(s.get(http.StatusOK, "/qc"), "Nothing was checked")
	answer := content[struct{ Answer app.QueryPage }](s, "/query", "q", "SELECT ?c { :paul a ?c } ORDER BY ?c").Answer
	s.equal("the rows", listed(answer.Rows, func(row []*app.Mention) string { return fmt.Sprint(row[0].Kind, " ", row[0].Name) }), "class Male; class Person")

	s.has(listed(s.whatIf("Female(ann)").Gained.Items, consequenceText), "Female(ann)", "Person(ann)")
	refusal := s.whatIf("Male(mary)")
	if !refusal.Refused || len(refusal.Reasons) != 1 || refusal.Gained.Total > 0 {
		s.Fatalf("a contradiction gives %+v", refusal)
	}
	s.has(listed(refusal.Reasons[0].Statements, factText), "Female(mary)", "Male(mary)")
	denial := s.whatIf("not Person(jane)")
	s.equal("the statements of a denial", listed(denial.Reasons[0].Statements, factText), "not Person(jane); Female(jane)")
	s.equal("a violation", s.whatIf("sisters(ann, mary)").Reasons[0].Kind, "foreign key")
	s.equal("a fact by its label", listed(s.whatIf(`social security number(jane, "3")`).Gained.Items, consequenceText), `hasSSN(jane, "3")`)
	s.get(http.StatusNotFound, "/individual", "name", "ann")
}

func TestPagesOfTheFamily(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		o := ontodb.Options{Ontologies: []string{"../ontologies/sisters.ttl"}, Data: []string{"../ontologies/sisters-data.ttl"}, Schema: ontodb.Schema{Layout: layout}}
		must(ontodb.Load(t.Context(), db.Target, o))(t)
		s := siteOf(t, db.Target)
		s.checkFamily()
		s.equal("what would go", listed(s.whatIf("DELETE DATA { :mary :sisters :jane }").Lost.Items, consequenceText), "sisters(mary, jane); siblings(mary, jane)")
		if !s.whatIf("INSERT DATA { :mary a :Male }").Refused {
			t.Error("an update that contradicts is not refused")
		}

		// What the pages remember goes with any change, a SQL client's too.
		must(db.Open(t).ExecContext(t.Context(), tellSQL, "ann", "Female", nil, 0))(t)
		s.equal("the members after an insert", fmt.Sprint(content[app.TermPage](s, "/term", "name", "Person").Members.Facts), "4")
		must(ontodb.Retract(t.Context(), db.Target, ontodb.RetractOptions{Facts: []string{"Female(ann)"}}))(t)
		s.equal("the members after a retraction", fmt.Sprint(*content[app.HomePage](s, "/").TopClasses.Items[0].Facts), "3")
		history := content[app.IndividualPage](s, "/individual", "name", "ann").History.Items
		s.equal("the history", listed(history, func(h app.HistoryEntry) string { return fmt.Sprint(h.Kind, " ", h.Removed, " ", h.Facts[0].Text) }),
			"retract true Female(ann); insert false Female(ann)")
	})
}

func TestPagesOfEarlierFormats(t *testing.T) {
	t.Parallel()
	eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		for _, format := range []string{"1", "2"} {
			s := siteOf(t, fromFixture(t, e, layout, format).Target)
			s.checkFamily()
			s.has(s.get(http.StatusOK, "/term", "name", "Person"), "only their names")
			s.equal("the format", content[app.HomePage](s, "/").Format, format)
		}
	})
}

func TestPagesOfGenes(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := dbtest.New(t, e)
		more := writeFile(t, "more.gaf", "!gaf-version: 2.2\nExample\tG2\tgene-y\tinvolved_in\tGO:0007269\tPMID:1\tIEA\t\tP\tthe other\t\tprotein\ttaxon:7955\t20200101\tExample\t\t\n")
		o := ontodb.Options{Ontologies: []string{"../ontologies/serotonin.obo"}, Data: []string{"../ontologies/serotonin.gaf", more}, Schema: ontodb.Schema{Layout: layout}}
		must(ontodb.Load(t.Context(), db.Target, o))(t)
		s := siteOf(t, db.Target)

		members := content[app.TermPage](s, "/term", "name", "secretion").Members.Items
		s.equal("the genes", listed(members, func(m app.Member) string {
			return fmt.Sprint(m.Subject.Label, " ", m.Through[0].Term.Name, m.Through[0].Evidence)
		}),
			"gene-x GO:0001820[IDA]; gene-y GO:0007269[IEA]")
		gene := content[app.IndividualPage](s, "/individual", "name", "GENE-X")
		s.equal("the annotations", listed(gene.Annotations.Items, func(g app.AnnotationGroup) string {
			return fmt.Sprint(g.Text, " ", g.Lines[0].Evidence, " ", g.Contradicted)
		}),
			"not GO:0007269(Example:G1) IMP true; GO:0001820(Example:G1) IDA true")
		matching := content[app.IndividualPage](s, "/individual", "name", "Example:G1", "match", "ida")
		s.equal("the annotations that match", fmt.Sprint(matching.Annotations.Total), "1")
		s.has(s.get(http.StatusOK, "/proof", "fact", "GO:0046903(gene-y)"), `id="evidence"`, "PMID:1")
		s.equal("the download", s.get(http.StatusOK, "/genes", "name", "GO:0046903", "evidence", "electronic", "taxon", "", "format", "csv"),
			"gene,symbol,taxon,relation,term,label,evidence,reference,with_from,assigned_by,date\n"+
				"Example:G2,gene-y,taxon:7955,involved_in,GO:0007269,neurotransmitter secretion,IEA,PMID:1,,Example,2020-01-01\n")
		for _, path := range []string{"/conflicts", "/qc"} {
			s.has(s.get(http.StatusOK, path, "about", "Example:G1"), "Example:ref-2")
			if other := s.get(http.StatusOK, path, "about", "Example:G2", "format", "json"); strings.Contains(other, "Example:ref-2") {
				t.Errorf("%s of another gene has %s", path, other)
			}
		}
	})
}

// Turning the pages of a property gives each pair once, though one subject fills several of them.
func TestPagesOfMembersJoinUp(t *testing.T) {
	t.Parallel()
	text := "@prefix : <http://example.org/p#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . :knows a owl:ObjectProperty .\n"
	var want []string
	for subject, objects := range map[string]int{"a": 30, "b": 130, "c": 40, "d": 1} {
		for i := range objects {
			text += fmt.Sprintf(":%s :knows :o%d .\n", subject, i)
			want = append(want, fmt.Sprintf("knows(%s, o%d)", subject, i))
		}
	}
	ontology := writeFile(t, "p.ttl", text)
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{ontology}}))(t)
		s := siteOf(t, db.Target)
		var got []string
		for from := new(app.MemberCursor); from != nil; {
			members := content[app.TermPage](s, "/term", "name", "knows", "at", from.Subject, "skip", fmt.Sprint(from.Skip)).Members
			got, from = append(got, strings.Split(listed(members.Items, memberText), "; ")...), members.Next
		}
		s.equal("the pairs", fmt.Sprint(slices.Sorted(slices.Values(got))), fmt.Sprint(slices.Sorted(slices.Values(want))))
		answer := content[struct{ Answer app.QueryPage }](s, "/query", "q", "SELECT * { ?s :knows ?o . ?t :knows ?u }").Answer
		s.equal("a long answer", fmt.Sprint(len(answer.Rows), answer.IsCut), "200 true")
		second := content[app.IndividualPage](s, "/individual", "name", "b", "list", "asserted", "from", "100").Asserted
		s.equal("the second stretch", fmt.Sprint(second.From, len(second.Items), second.Total), "100 30 130")
	})
}

// A writer holds the lock all the while.
func TestWhatIfNeedsNoLock(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{"../ontologies/sisters.ttl"}, Data: []string{"../ontologies/sisters-data.ttl"}}))(t)
		s := siteOf(t, db.Target)
		writer := must(db.Open(t).BeginTx(t.Context(), nil))(t)
		defer writer.Rollback()
		must(writer.ExecContext(t.Context(), tellSQL, "bob", "Male", nil, 0))(t)
		for _, text := range []string{"Female(ann)", "INSERT DATA { :ann a :Female } ; DELETE DATA { :mary :sisters :jane }"} {
			s.has(listed(s.whatIf(text).Gained.Items, consequenceText), "Person(ann)")
		}
		s.has(s.get(http.StatusBadRequest, "/what-if", "q", "INSERT DATA { :ann a :Female } ; DELETE WHERE { ?s ?p ?o }"), "only INSERT DATA and DELETE DATA")
	})
}
