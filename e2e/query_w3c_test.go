package e2e

import (
	"bytes"
	"cmp"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
)

// refusedSPARQL lists the W3C cases that some engines must refuse, and why.
var refusedSPARQL = map[string]struct {
	engines []dbtest.Engine
	reason  string
}{
	"sparql11/functions/encode01": {[]dbtest.Engine{dbtest.MariaDB, dbtest.MySQL}, "the servers have no function for ENCODE_FOR_URI"},
	"sparql11/functions/md5-02":   {[]dbtest.Engine{dbtest.MySQL}, "MySQL 9.6 has MD5 only as a component"},
	"sparql11/functions/sha1-02":  {[]dbtest.Engine{dbtest.MySQL}, "MySQL 9.6 has SHA1 only as a component"},
}

func TestW3CSPARQL(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	byData := map[string][]map[string]string{}
	for _, c := range corpus.Table(t, "w3c/sparql/index.tsv") {
		byData[c["data"]] = append(byData[c["data"]], c)
	}
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		if layout == "tables" {
			dbtest.Slow(t)
		}
		for _, data := range slices.Sorted(maps.Keys(byData)) {
			// Making a database is most of the cost on a server, so those that serve few cases wait for -full.
			if e != dbtest.SQLite && !*full && (layout == "tables" || len(byData[data]) < 5) {
				continue
			}
			t.Run(filepath.Base(data), func(t *testing.T) {
				target := dbtest.New(t, e).Target
				options := ontodb.Options{Data: []string{withBase(t, data)}, Declare: true, Schema: ontodb.Schema{Layout: layout}}
				if len(w3cFile(t, querySuite, data)) == 0 {
					options.Format = "turtle"
				}
				must(ontodb.Load(t.Context(), target, options))(t)
				db := open(t, target)
				for _, c := range byData[data] {
					t.Run(filepath.Base(c["name"]), func(t *testing.T) { runW3CQuery(t, db, e, c) })
				}
			})
		}
	})
}

const (
	w3cBase    = "https://w3c.github.io/rdf-tests/sparql/"
	querySuite = "w3c/sparql/"
)

func w3cFile(t *testing.T, suite, name string) []byte {
	t.Helper()
	return must(os.ReadFile(corpus.Path(t, suite+name)))(t)
}

func w3cTriples(t *testing.T, suite, name string) (triples []rdf.Triple) {
	t.Helper()
	read := rdf.ReadTurtle
	if filepath.Ext(name) == ".rdf" {
		read = rdf.ReadXML
	}
	err := read(bytes.NewReader(w3cFile(t, suite, name)), rdf.Options{Base: w3cBase + name}, func(triple rdf.Triple) error {
		triples = append(triples, triple)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return triples
}

// withBase returns a data file, or if it leans on its own address, a copy that is resolved against that of the suite.
func withBase(t *testing.T, name string) string {
	t.Helper()
	var b strings.Builder
	out := rdf.NewWriter(&b)
	for _, triple := range w3cTriples(t, querySuite, name) {
		_ = out.Write(triple)
	}
	_ = out.Flush()
	if !strings.Contains(b.String(), w3cBase) {
		return corpus.Path(t, "w3c/sparql/"+name)
	}
	return writeFile(t, "data.nt", b.String())
}

// solution maps the variables that are bound to their terms.
type solution map[string]rdf.Term

func solutionsOf(tb testing.TB, db *ontodb.DB, q ontodb.Question) (all []solution, statement string, err error) {
	tb.Helper()
	err = db.SPARQL(tb.Context(), q, func(a *ontodb.Answer) error {
		statement = a.SQL
		return a.Rows(func(row []ontodb.Term) error {
			s := solution{}
			for i, t := range row {
				switch name := a.Variables[i]; {
				case t.Datatype != "":
					s[name] = rdf.Term{Kind: rdf.Literal, Value: t.Value, Datatype: t.Datatype, Lang: t.Lang}
				case t.IsBlank():
					s[name] = rdf.Term{Kind: rdf.Blank, Value: t.Value}
				case t.Name != "":
					s[name] = rdf.Term{Value: t.Value}
				}
			}
			all = append(all, s)
			return nil
		})
	})
	return all, statement, err
}

var (
	computedVariable = regexp.MustCompile(`(?i)\bAS\s+\?(\w+)`)
	finalOrder       = regexp.MustCompile(`(?i)ORDER\s+BY[^}]*$`)
)

func runW3CQuery(t *testing.T, db *ontodb.DB, e dbtest.Engine, c map[string]string) {
	text := "BASE <" + w3cBase + c["query"] + "> " + string(w3cFile(t, querySuite, c["query"]))
	got, statement, err := solutionsOf(t, db, ontodb.Question{Text: text})
	var d *diag.Diagnostic
	if refusal := refusedSPARQL[c["name"]]; slices.Contains(refusal.engines, e) && errors.As(err, &d) && d.Code == diag.Unsupported {
		t.Skip(refusal.reason)
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, statement)
	}
	want := expectedSolutions(t, querySuite, c["result"])
	for _, s := range slices.Concat(got, want) {
		for name, term := range s {
			term.Lang = strings.ToLower(term.Lang)
			s[name] = term
		}
		// SPARQL fixes the value and the datatype of a computed number, but not its spelling.
		for _, match := range computedVariable.FindAllStringSubmatch(text, -1) {
			if n, ok := literal.Parse(s[match[1]].Value, literal.Shorten(s[match[1]].Datatype)); ok {
				s[match[1]] = rdf.Term{Kind: rdf.Literal, Value: n.String(), Datatype: s[match[1]].Datatype}
			}
		}
	}
	if len(got) != len(want) || !pairUp(got, want, finalOrder.MatchString(text), map[string]string{}) {
		t.Errorf("%s:\ngot  %v\nwant %v", c["name"], got, want)
		t.Log(statement)
	}
}

// pairUp reports whether two lists of solutions are equal under some one-to-one renaming of blank nodes that extends the given one.
func pairUp(got, want []solution, ordered bool, renaming map[string]string) bool {
	for i, w := range want {
		next := maps.Clone(renaming)
		same := maps.EqualFunc(got[0], w, func(a, b rdf.Term) bool {
			if a.Kind != rdf.Blank || b.Kind != rdf.Blank {
				return a == b
			}
			from, to := "got "+a.Value, "want "+b.Value
			next[from], next[to] = cmp.Or(next[from], to), cmp.Or(next[to], from)
			return next[from] == to && next[to] == from
		})
		if same && pairUp(got[1:], slices.Delete(slices.Clone(want), i, i+1), ordered, next) {
			return true
		}
		if ordered || same && len(next) == len(renaming) {
			return false
		}
	}
	return len(want) == 0
}

func literalTerm(text, datatype, lang string) rdf.Term {
	if lang != "" {
		datatype = rdf.RDF + "langString"
	}
	return rdf.Term{Kind: rdf.Literal, Value: text, Datatype: cmp.Or(datatype, rdf.XSD+"string"), Lang: lang}
}

func expectedSolutions(t *testing.T, suite, name string) []solution {
	t.Helper()
	switch filepath.Ext(name) {
	case ".srx":
		return fromXMLResults(t, w3cFile(t, suite, name))
	case ".srj":
		return fromJSONResults(t, w3cFile(t, suite, name))
	}
	return fromResultGraph(w3cTriples(t, suite, name))
}

func fromXMLResults(tb testing.TB, text []byte) (all []solution) {
	tb.Helper()
	var document struct {
		Boolean bool `xml:"boolean"`
		Results []struct {
			Bindings []struct {
				Name    string `xml:"name,attr"`
				IRI     string `xml:"uri"`
				Blank   string `xml:"bnode"`
				Literal *struct {
					Text     string `xml:",chardata"`
					Datatype string `xml:"datatype,attr"`
					Lang     string `xml:"lang,attr"`
				} `xml:"literal"`
			} `xml:"binding"`
		} `xml:"results>result"`
	}
	if err := xml.Unmarshal(text, &document); err != nil {
		tb.Fatal(err)
	}
	if document.Boolean {
		return []solution{{}}
	}
	for _, result := range document.Results {
		s := solution{}
		for _, b := range result.Bindings {
			s[b.Name] = rdf.Term{Value: b.IRI}
			if b.Literal != nil {
				s[b.Name] = literalTerm(b.Literal.Text, b.Literal.Datatype, b.Literal.Lang)
			} else if b.Blank != "" {
				s[b.Name] = rdf.Term{Kind: rdf.Blank, Value: b.Blank}
			}
		}
		all = append(all, s)
	}
	return all
}

func fromJSONResults(tb testing.TB, text []byte) (all []solution) {
	tb.Helper()
	var document struct {
		Results struct {
			Bindings []map[string]map[string]string
		}
	}
	if err := json.Unmarshal(text, &document); err != nil {
		tb.Fatal(err)
	}
	for _, bindings := range document.Results.Bindings {
		s := solution{}
		for name, b := range bindings {
			s[name] = map[string]rdf.Term{
				"uri": {Value: b["value"]}, "bnode": {Kind: rdf.Blank, Value: b["value"]}, "literal": literalTerm(b["value"], b["datatype"], b["xml:lang"]),
			}[b["type"]]
		}
		all = append(all, s)
	}
	return all
}

// fromResultGraph reads the result-set vocabulary of the suite, or else the graph that a CONSTRUCT should give.
func fromResultGraph(triples []rdf.Triple) (all []solution) {
	const namespace = "http://www.w3.org/2001/sw/DataAccess/tests/result-set#"
	objects := func(subject rdf.Term, property string) (found []rdf.Term) {
		for _, t := range triples {
			if t.Subject == subject && t.Predicate == namespace+property {
				found = append(found, t.Object)
			}
		}
		return found
	}
	root := slices.IndexFunc(triples, func(t rdf.Triple) bool { return t.Object.Value == namespace+"ResultSet" })
	if root < 0 {
		for _, t := range triples {
			if s := (solution{"subject": t.Subject, "predicate": {Value: t.Predicate}, "object": t.Object}); !slices.ContainsFunc(all, func(o solution) bool { return maps.Equal(s, o) }) {
				all = append(all, s)
			}
		}
		return all
	}
	if answer := objects(triples[root].Subject, "boolean"); len(answer) > 0 && answer[0].Value == "true" {
		return []solution{{}}
	}
	index := func(node rdf.Term) (n int) {
		for _, t := range objects(node, "index") {
			n, _ = strconv.Atoi(t.Value)
		}
		return n
	}
	nodes := objects(triples[root].Subject, "solution")
	slices.SortStableFunc(nodes, func(a, b rdf.Term) int { return index(a) - index(b) })
	for _, node := range nodes {
		s := solution{}
		for _, binding := range objects(node, "binding") {
			s[objects(binding, "variable")[0].Value] = objects(binding, "value")[0]
		}
		all = append(all, s)
	}
	return all
}

func (s solution) String() string {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(s)) {
		parts = append(parts, fmt.Sprintf("%s=%s", name, strings.ReplaceAll(string(rdf.AppendTerm(nil, s[name])), rdf.XSD, "")))
	}
	return "{" + strings.Join(parts, " ") + "}"
}
