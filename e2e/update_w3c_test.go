package e2e

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/query"
)

const updateSuite = "w3c/sparql-update/"

// The reasons for which a W3C case cannot pass.
const (
	needsLoad         = "LOAD is refused"
	needsDefaultApart = "the default graph has the facts of the named ones too"
)

// skippedGraphCases are run all the same, and must fail.
var skippedGraphCases = map[string]string{
	"sparql11/update-silent/load-silent":      needsLoad,
	"sparql11/update-silent/load-into-silent": needsLoad,
	"sparql10/algebra/join-combo-2":           needsDefaultApart,
	"sparql10/graph/dawg-graph-02":            needsDefaultApart,
	"sparql10/graph/dawg-graph-05":            needsDefaultApart,
	"sparql10/graph/dawg-graph-07":            needsDefaultApart,
	"sparql10/graph/dawg-graph-08":            needsDefaultApart,
	"sparql10/graph/dawg-graph-09":            needsDefaultApart,
	"sparql10/graph/dawg-graph-10b":           needsDefaultApart,
	"sparql10/graph/dawg-graph-11":            needsDefaultApart,
}

func graphCases(t *testing.T, groups ...string) []map[string]string {
	return slices.DeleteFunc(corpus.Table(t, updateSuite+"index.tsv"), func(c map[string]string) bool { return !slices.Contains(groups, c["group"]) })
}

// requestOf returns a case's query or update, under its own address.
func requestOf(t *testing.T, c map[string]string) string {
	return "BASE <" + w3cBase + c["request"] + "> " + string(w3cFile(t, updateSuite, c["request"]))
}

func TestW3CUpdateSyntax(t *testing.T) {
	t.Parallel()
	for _, c := range graphCases(t, "update-syntax-good", "update-syntax-bad") {
		_, err := query.ParseUpdate(requestOf(t, c), c["name"], &compiler.Names{})
		d, _ := errors.AsType[*diag.Diagnostic](err)
		if isBad := c["group"] == "update-syntax-bad"; isBad != (err != nil) || isBad && d.Code != diag.Syntax {
			t.Errorf("%s, of the group %s: %v", c["name"], c["group"], err)
		}
	}
}

// TestW3CGraphs runs the cases of updates and of named graphs.
func TestW3CGraphs(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	cases := graphCases(t, "query-named", "update-default", "update-default+idle-graphs", "update-named")
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		if e != dbtest.SQLite && layout == "tables" && !*full {
			t.Skip("slow on a server; -full runs it")
		}
		// Making a database is most of the cost, so one serves all cases, and is emptied before each.
		target := dbtest.New(t, e).Target
		var all []rdf.Triple
		for _, c := range cases {
			all = slices.Concat(all, datasetOf(t, c["data"], givenGraphs(c)))
		}
		must(ontodb.Load(t.Context(), target, ontodb.Options{Data: []string{quadFile(t, all)}, Declare: true, Schema: ontodb.Schema{Layout: layout}}))(t)
		db := open(t, target)
		for _, c := range cases {
			t.Run(filepath.Base(c["name"]), func(t *testing.T) {
				must(db.Update(t.Context(), ontodb.UpdateRequest{Text: "DROP ALL"}))(t)
				data := quadFile(t, datasetOf(t, c["data"], givenGraphs(c)))
				must(ontodb.Load(t.Context(), target, ontodb.Options{Data: []string{data}, Format: "nquads", Declare: true}))(t)
				var mismatch string
				if c["group"] == "query-named" {
					mismatch = runGraphQuery(t, db, c, requestOf(t, c))
				} else {
					mismatch = runUpdate(t, db, c)
				}
				switch reason := skippedGraphCases[c["name"]]; {
				case reason == "" && mismatch != "":
					t.Errorf("%s: %s", c["name"], mismatch)
				case reason != "" && mismatch == "":
					t.Errorf("%s passes, and is listed as skipped", c["name"])
				case reason == needsDefaultApart:
					runWithDefaultApart(t, db, c)
					t.Skip(reason)
				case reason != "":
					t.Skip(reason)
				}
			})
		}
	})
}

// twinOf finds the data of the dataset cases, which the corpus lacks, among the files of the same names that the graph cases have.
var twinOf = strings.NewReplacer("sparql10/dataset/", "sparql10/graph/", "-dup.ttl", ".ttl")

// givenGraphs lists a case's graphs as IRI=file. The files that a FROM reads are graphs under their own addresses.
func givenGraphs(c map[string]string) string {
	pairs := strings.Fields(c["graphs"])
	if files, reads := strings.CutPrefix(c["note"], "FROM reads "); reads {
		for file := range strings.FieldsSeq(files) {
			pairs = append(pairs, w3cBase+file+"="+twinOf.Replace(file))
		}
	}
	slices.Sort(pairs)
	return strings.Join(slices.Compact(pairs), " ")
}

// datasetOf reads the files of a default graph and of named ones. No two share a blank node.
func datasetOf(t *testing.T, data, named string) (all []rdf.Triple) {
	pairs := strings.Fields(named)
	for file := range strings.FieldsSeq(data) {
		pairs = append(pairs, "="+file)
	}
	for i, pair := range pairs {
		graph, file, _ := strings.Cut(pair, "=")
		for _, triple := range w3cTriples(t, updateSuite, file) {
			for _, end := range []*rdf.Term{&triple.Subject, &triple.Object} {
				if end.Kind == rdf.Blank {
					end.Value = "f" + strconv.Itoa(i) + end.Value
				}
			}
			triple.Graph = graph
			all = append(all, triple)
		}
	}
	return all
}

func quadFile(t *testing.T, triples []rdf.Triple) string {
	var text bytes.Buffer
	out := rdf.NewQuadWriter(&text)
	for _, triple := range triples {
		_ = out.Write(triple) // A Buffer never fails.
	}
	_ = out.Flush()
	path := filepath.Join(t.TempDir(), "data.nq")
	must(0, os.WriteFile(path, text.Bytes(), 0o600))(t)
	return path
}

// runGraphQuery returns how the answer differs from the expected one, if it does.
func runGraphQuery(t *testing.T, db *ontodb.DB, c map[string]string, text string) (mismatch string) {
	got, statement, err := solutionsOf(t, db, ontodb.Question{Text: text})
	if err != nil {
		t.Fatalf("%v\n%s", err, statement)
	}
	return differences(got, expectedSolutions(t, updateSuite, c["result"]), finalOrder.MatchString(text))
}

var startOfWhere = regexp.MustCompile(`(?i)\bWHERE\b|\{`)

// runWithDefaultApart gives a case's default graph a name, and has its query choose the graphs with FROM. Then it must pass.
func runWithDefaultApart(t *testing.T, db *ontodb.DB, c map[string]string) {
	must(db.Update(t.Context(), ontodb.UpdateRequest{Text: "MOVE DEFAULT TO <urn:default>"}))(t)
	clauses := "FROM <urn:default> "
	for pair := range strings.FieldsSeq(c["graphs"]) {
		iri, _, _ := strings.Cut(pair, "=")
		clauses += "FROM NAMED <" + iri + "> "
	}
	text := requestOf(t, c)
	at := startOfWhere.FindStringIndex(text)[0]
	if mismatch := runGraphQuery(t, db, c, text[:at]+clauses+text[at:]); mismatch != "" {
		t.Errorf("%s, with %s: %s", c["name"], clauses, mismatch)
	}
}

// runUpdate returns how the statements differ afterwards from the expected ones, if they do.
func runUpdate(t *testing.T, db *ontodb.DB, c map[string]string) (mismatch string) {
	_, err := db.Update(t.Context(), ontodb.UpdateRequest{Text: requestOf(t, c), Declare: true})
	if d, known := errors.AsType[*diag.Diagnostic](err); known && d.Code == diag.Unsupported {
		return err.Error()
	}
	must(0, err)(t)
	var got []rdf.Triple
	err = rdf.ReadNQuads(strings.NewReader(nQuads(t, db)), rdf.Options{}, func(triple rdf.Triple) error {
		got = append(got, triple)
		return nil
	})
	return differences(asSolutions(must(got, err)(t)), asSolutions(datasetOf(t, c["result"], c["result_graphs"])), false)
}

func asSolutions(triples []rdf.Triple) (all []solution) {
	for _, t := range triples {
		all = append(all, solution{"s": t.Subject, "p": {Value: t.Predicate}, "o": t.Object, "g": {Value: t.Graph}})
	}
	return all
}

func differences(got, want []solution, ordered bool) string {
	if len(got) == len(want) && pairUp(got, want, ordered, map[string]string{}) {
		return ""
	}
	spell := func(all []solution) (text string) {
		for _, s := range all {
			text += "\n  " + s.String()
		}
		return text
	}
	return "got" + spell(got) + "\nwant" + spell(want)
}
