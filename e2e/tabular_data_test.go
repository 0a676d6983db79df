package e2e

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

const labOntology = `@prefix : <http://example.org/lab#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
<http://example.org/lab> a owl:Ontology .
:Sample a owl:Class ; rdfs:label "specimen" . :Site a owl:Class .
:site a owl:ObjectProperty ; rdfs:label "found at" .
:weight a owl:DatatypeProperty ; rdfs:range xsd:decimal .
:cellCount a owl:DatatypeProperty ; rdfs:range xsd:nonNegativeInteger .
:takenOn a owl:DatatypeProperty ; rdfs:range xsd:date .
:seenAt a owl:DatatypeProperty ; rdfs:range xsd:dateTime .
:frozen a owl:DatatypeProperty ; rdfs:range xsd:boolean .
:code a owl:DatatypeProperty ; rdfs:range xsd:string .
:barcode a owl:DatatypeProperty ; rdfs:subPropertyOf :code .
:grade a owl:DatatypeProperty ; rdfs:range [ a rdfs:Datatype ; owl:oneOf (1 2 "none") ] .
:anything a owl:DatatypeProperty .
:partOf a owl:ObjectProperty . :part_of a owl:ObjectProperty .
`

// loadTable returns the asserted facts, and the text of the error, the violations and the warnings.
func loadTable(t *testing.T, o ontodb.Options) (facts, said string) {
	t.Helper()
	target := filepath.Join(t.TempDir(), "lab.db")
	o.Ontologies, o.SkipInvalid, o.Schema.Layout = []string{writeFile(t, "lab.ttl", labOntology)}, true, "packed"
	result, err := ontodb.Load(t.Context(), target, o)
	if err != nil {
		return "", err.Error()
	}
	for _, v := range result.Violations {
		said += v.Cause + "; " + v.Remedy + "\n"
	}
	set := factSet(t, target)
	maps.DeleteFunc(set, func(_ string, asserted bool) bool { return !asserted })
	return strings.Join(slices.Sorted(maps.Keys(set)), " "), said + strings.Join(result.Warnings, "\n")
}

func TestTables(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	type flags = ontodb.TableOptions
	type pairs = map[string]string
	for _, c := range []struct {
		name, text  string
		flags       flags
		declare     bool
		facts, said string
	}{
		{name: "headers", text: "#id,TYPE,Cell_Count,Found At,label\n007,specimen,3,north,7\n",
			facts: `Sample(007) cellCount(007, 3) label(007, "7") site(007, north)`},
		{name: "empty cells and repeated headers", text: "id,site,site,weight\na,x,y,\n", facts: "site(a, x) site(a, y)"},
		{name: "flags", text: "junk,no,where\n?,1,2\n?,GO:3,4\n",
			flags: flags{ID: []string{"No"}, Classes: []string{"Sample"}, Columns: pairs{"junk": "-", "where": "found at"}, Types: pairs{"where": "Site"}, Prefixes: pairs{"no": "S", "where": "P:"}},
			facts: "Sample(GO:3) Sample(S:1) Site(P:2) Site(P:4) site(GO:3, P:4) site(S:1, P:2)"},
		{name: "ambiguous date", text: "id,taken on\na,03/04/2020\n", said: "--date-order"},
		{name: "day first", text: "id,taken on\na,03/04/2020\n", flags: flags{DateOrder: "dmy"}, facts: `takenOn(a, "2020-04-03"^^xsd:date)`},
		{name: "month first", text: "id,taken on\na,03.04.2020\nb,31.01.2020\n", flags: flags{DateOrder: "mdy"}, facts: `takenOn(a, "2020-03-04"^^xsd:date)`, said: "does not fit"},
		{name: "count of days", text: "id,taken on,weight\na,43861,１２\n", facts: "weight(a, 12)", said: "format the column as dates"},
		{name: "large decimal", text: "id,weight\na,6.02E+23\n", facts: "weight(a, 602000000000000000000000.0)"},
		{name: "short year", text: "id,taken on\na,3/14/20\n", said: "four digits"},
		{name: "named month", text: "id;seen at\na;Jan 5, 2020 1:05 PM\n", facts: `seenAt(a, "2020-01-05T13:05:00"^^xsd:dateTime)`},
		{name: "ambiguous number", text: "id;weight\na;1,234\n", said: "--decimal-mark"},
		{name: "decimal comma", text: "id;weight\na;1,234\nb;1.234\n", flags: flags{DecimalMark: "comma"}, facts: "weight(a, 1.234) weight(b, 1234)"},
		{name: "decimal point", text: "id;weight\na;1,234\nb;1.234\n", flags: flags{DecimalMark: "point"}, facts: "weight(a, 1234) weight(b, 1.234)"},
		{name: "no such order", text: "id,weight\na,1\n", flags: flags{DateOrder: "ymd"}, said: "--date-order cannot be"},
		{name: "composite key", text: "site,n,weight\na/b,c,1\na,b/c,2\n", flags: flags{ID: []string{"site", "n"}},
			facts: "site(a%2Fb/c, a/b) site(a/b%2Fc, a) weight(a%2Fb/c, 1) weight(a/b%2Fc, 2)"},
		{name: "constant id", text: "tax,site\n9606,a\n9606,b\n", facts: "site(9606, a) site(9606, b)", said: `every row has the id "9606" in column A`},
		{name: "no id", text: "id,site\n,a\nb,c\n", facts: "site(b, c)", said: "row 2, column A (id): the row has no id"},
		{name: "only an id", text: "id,site\na,\n", said: "only an id"},
		{name: "total", text: "id,weight\na,1\nTotal,1\n", facts: "weight(Total, 1) weight(a, 1)", said: "sums up"},

		{name: "strings keep their look", text: "id,code,barcode\na,1.50,12\n", facts: `barcode(a, "12") code(a, "1.50")`},
		{name: "numbers", text: "id,weight,cell count\na,−1e-3,3.0\nb,1 234.5,1e3\n", facts: "cellCount(a, 3) cellCount(b, 1000) weight(a, -0.001) weight(b, 1234.5)"},
		{name: "decimal commas", text: "id;weight;cell count\na;1,5;12.000\nb;1,250;7\n",
			facts: "cellCount(a, 12000) cellCount(b, 7) weight(a, 1.5) weight(b, 1.250)", said: `"12.000" in column C (cell count) is read as 12000`},
		{name: "doubtful comma", text: "id\tweight\na\t1,234\n", said: "which mark is the decimal one"},
		{name: "doubtful point", text: "id,cell count\na,12.000\n", said: "which mark is the decimal one"},
		{name: "no number", text: "id,site,weight\n\na,x,heavy\n", facts: "site(a, x)", said: `row 3, column C (weight): "heavy" does not fit xsd:decimal`},
		{name: "out of range", text: "id,cell count\na,-1\n", said: `row 2, column B (cell count): "-1" does not fit xsd:nonNegativeInteger`},
		{name: "enumeration", text: "id,grade\na,1\nb,none\nc,3\n", facts: `grade(a, 1) grade(b, "none")`, said: "row 4, column B"},
		{name: "failed formula", text: "id,code\na,#N/A\n", said: "the formula has no result"},
		{name: "truth and time", text: "id,frozen,taken on,seen at\na,Yes,31/1/2024,2/1/2024 1:05 PM\n",
			facts: `frozen(a, "true"^^xsd:boolean) seenAt(a, "2024-01-02T13:05:00"^^xsd:dateTime) takenOn(a, "2024-01-31"^^xsd:date)`},
		{name: "doubtful date", text: "id,taken on\na,01/02/2024\n", said: "whether the day or the month"},
		{name: "no such day", text: "id,taken on\na,2023-02-29\n", said: "does not fit xsd:date"},
		{name: "a time is not dropped", text: "id,taken on\na,2024-01-31 10:00\n", said: "drop the time of day"},
		{name: "no range", text: "id,anything\na,1\nb,2.5\n", facts: "anything(a, 1) anything(b, 2.5)"},

		{name: "unknown header", text: "id,wieght (g)\na,1\n", said: "names no property\n  remedy: did you mean weight?"},
		{name: "ambiguous header", text: "id,Part Of\na,b\n", said: "names several terms"},
		{name: "no header", text: "id,,site\na,1,b\n", said: "column B has values and no header"},
		{name: "unknown class in a cell", text: "id,type\na,Sampel\n", said: "did you mean Sample?"},
		{name: "unknown class", text: "id,site\na,b\n", flags: flags{Classes: []string{"Sampel"}}, said: "did you mean Sample?"},
		{name: "unknown id", text: "name,site\na,b\n", flags: flags{ID: []string{"nmae"}}, said: `did you mean "name"?`},
		{name: "flag without a column", text: "id,place\na,b\n", flags: flags{Columns: pairs{"plcae": "site"}}, said: `did you mean "place"?`},
		{name: "typed literals", text: "id,weight\na,1\n", flags: flags{Types: pairs{"weight": "Site"}}, said: "takes literals"},
		{name: "declare", text: "id,type,body mass,zip,owner,page\na,Cat,4,007,tom,http://e/a\nb,Cat,4.5,12,,\n", declare: true, flags: flags{Types: pairs{"owner": "Person"}},
			facts: `Cat(a) Cat(b) Person(tom) body_mass(a, 4) body_mass(b, 4.5) owner(a, tom) page(a, http://e/a) zip(a, "007") zip(b, "12")`},
		{name: "declare with a stray word", text: "id,n\na,1\nb,2\nc,NA\n", declare: true, facts: `n(a, "1") n(b, "2") n(c, "NA")`, said: `"NA" is no number`},

		{name: "statements", text: "Subject,Predicate,Object,Negated\na,Sample,,\na,type,Site,true\na,found at,b,0\na,weight,2,\na,site,c,1\n",
			facts: "Sample(a) not Site(a) not site(a, c) site(a, b) weight(a, 2)"},
		{name: "statements with datatypes", text: "predicate,subject,object,lang,datatype\nlabel,a,chat,FR,\nanything,a,1,,string\n", facts: `anything(a, "1") label(a, "chat"@fr)`},
		{name: "statement without an object", text: "subject,predicate,object\na,weight,\n", said: "row 2, column C (object): the cell is empty"},
		{name: "statement neither true nor false", text: "subject,predicate,object,negated\na,Sample,,maybe\n", said: "row 2, column D"},
		{name: "statement with an unknown predicate", text: "subject,predicate,object\na,wieght,1\n", said: "did you mean weight?"},
		{name: "statements as things", text: "n,subject,predicate,object\n1,a,b,c\n", flags: flags{ID: []string{"n"}}, declare: true,
			facts: `object(1, "c") predicate(1, "b") subject(1, "a")`},
		{name: "statements with another column", text: "subject,predicate,object,negate\na,Sample,,1\n", said: `no use for the header "negate"`},
	} {
		t.Run(c.name, func(t *testing.T) {
			facts, said := loadTable(t, ontodb.Options{Data: []string{writeFile(t, "t.csv", c.text)}, Tables: c.flags, Declare: c.declare})
			if facts != c.facts || !strings.Contains(said, c.said) || c.said == "" && said != "" {
				t.Errorf("got  %s\nwant %s\nsaid %s\nwant %s", facts, c.facts, said, c.said)
			}
		})
	}
}

func TestWorkbookFromAPipe(t *testing.T) {
	t.Parallel()
	book := excelize.NewFile()
	for sheet, rows := range map[string][][]any{
		"Sheet1": {{"id", "weight", "frozen"}, {"a", 1.234, true}, {"b", "2,5"}, {"c", "heavy"}},
		"sites":  {{"id", "label"}, {"north", "North"}},
		"notes":  {{"Read me"}, {"first"}},
	} {
		must(book.NewSheet(sheet))(t)
		for i := range rows {
			if err := book.SetSheetRow(sheet, fmt.Sprint("A", i+1), &rows[i]); err != nil {
				t.Fatal(err)
			}
		}
	}
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	if err := errors.Join(book.Write(z), z.Close()); err != nil {
		t.Fatal(err)
	}
	read := func(sheets ...string) (facts, said string) {
		return loadTable(t, ontodb.Options{Data: []string{"-"}, Stdin: bytes.NewReader(packed.Bytes()), Tables: ontodb.TableOptions{Sheets: sheets}})
	}
	facts, said := read()
	if facts != `frozen(a, "true"^^xsd:boolean) label(north, "North") weight(a, 1.234) weight(b, 2.5)` ||
		!strings.Contains(said, "row 4, column B") || !strings.Contains(said, "[notes]: the sheet has one column") {
		t.Errorf("got %s\n%s", facts, said)
	}
	if facts, said := read("Sites"); facts != `label(north, "North")` || said != "" {
		t.Errorf("one sheet gave %s\n%s", facts, said)
	}
	if _, said := read("sits"); !strings.Contains(said, `"sites"`) {
		t.Errorf("an unknown sheet gave %s", said)
	}
}
