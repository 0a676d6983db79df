package r2rml_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/r2rml"
	"github.com/ontodb/ontodb/internal/relational"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

// output is what a mapping gave: triples, the row of each, and warnings.
type output struct {
	triples        []rdf.Triple
	rows, warnings []string
}

// run runs the mapping in a file, or with none, the Direct Mapping.
func run(t *testing.T, db *dbtest.DB, path, base string) (out output, err error) {
	t.Helper()
	snapshot, err := registry.OpenSnapshot(t.Context(), db.Target, relational.Options{StandardSQL: true})
	if err != nil {
		t.Fatal(err)
	}
	defer snapshot.Close()
	var mapping *r2rml.Mapping
	if path == "" {
		mapping, err = r2rml.Direct(snapshot, base)
	} else {
		mapping, err = r2rml.Read(t.Context(), path, base)
	}
	if err != nil {
		return out, err
	}
	err = mapping.Run(snapshot, func(triple rdf.Triple, from relational.RowName) error {
		out.triples, out.rows = append(out.triples, triple), append(out.rows, from.String())
		return nil
	}, func(format string, args ...any) { out.warnings = append(out.warnings, fmt.Sprintf(format, args...)) })
	return out, err
}

var shortened = strings.NewReplacer(rdf.XSD, "xsd:", rdf.RDF, "rdf:")

func spellQuad(t rdf.Triple) string {
	return strings.TrimSpace(shortened.Replace(fmt.Sprintf("%s <%s> %s %s", rdf.AppendTerm(nil, t.Subject), t.Predicate, rdf.AppendTerm(nil, t.Object), t.Graph)))
}

// writeMapping puts the prefixes on the first line, with the start of the text.
func writeMapping(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "m.ttl")
	text = "@prefix rr: <" + r2rml.Namespace + "> . @prefix xsd: <" + rdf.XSD + "> . @prefix : <e:> . " + text
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

const staff = `
CREATE TABLE dept (id INTEGER PRIMARY KEY, title VARCHAR(20));
CREATE TABLE emp (id INTEGER PRIMARY KEY, "Full Name" VARCHAR(20), dept INTEGER, pay FLOAT, hired TIMESTAMP NULL, page VARCHAR(40));
INSERT INTO dept VALUES (1, 'R&D');
INSERT INTO emp VALUES (7, 'Zoë/K', 1, 2.5, '2020-02-03 00:00:00', 'http://x.example/a b'), (8, NULL, NULL, NULL, NULL, NULL)`

// emp begins a triples map that one predicate-object map completes.
const emp = `:m rr:logicalTable [ rr:tableName "emp" ] ; rr:subjectMap [ rr:template "e:{id}" ] ; rr:predicateObjectMap `

func objectOfEmp(objectMap string) string {
	return emp + "[ rr:predicate :p ; rr:objectMap [\n" + objectMap + " ] ] ."
}

func TestMappings(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.NewFilled(t, e, staff)
		schema := map[dbtest.Engine]string{dbtest.SQLite: "main", dbtest.Postgres: db.Schema, dbtest.MariaDB: db.Name, dbtest.MySQL: db.Name}[e]
		const title = ` ; rr:subjectMap [ rr:template "e:{ID}" ] ; rr:predicateObjectMap [ rr:predicate :p ; rr:objectMap [ rr:column "Title" ] ] .`
		for name, c := range map[string]struct{ mapping, want string }{
			"names in any case": {`:m rr:logicalTable [ rr:tableName "DEPT" ]` + title, `<e:1> <e:p> "R&D" from dept(id=1)`},
			"a schema":          {`:m rr:logicalTable [ rr:tableName "` + schema + `.dept" ]` + title, `<e:1> <e:p> "R&D" from ` + schema + `.dept(id=1)`},
			"a simple query":    {`:m rr:logicalTable [ rr:sqlQuery "SELECT * FROM dept d WHERE id > 0" ]` + title, `<e:1> <e:p> "R&D" from dept(id=1)`},
			"a joining query":   {`:m rr:logicalTable [ rr:sqlQuery "SELECT e.id, title FROM emp e, dept WHERE dept = 1" ]` + title, `<e:7> <e:p> "R&D" from m(id=7)`},
			"backticks":         {objectOfEmp("rr:column '`Full Name`' ; rr:language 'nl-BE'"), `<e:7> <e:p> "Zoë/K"@nl-BE from emp(id=7)`},
			"percent-encoding":  {objectOfEmp(`rr:template 'e:{"Full Name"}'`), `<e:7> <e:p> <e:Zoë%2FK> from emp(id=7)`},
			"the file's base":   {"@base <http://b.example/> . " + objectOfEmp(`rr:template "d/{dept}"`), `<e:7> <e:p> <http://b.example/d/1> from emp(id=7)`},
			"a typed template":  {objectOfEmp(`rr:template "{dept}0" ; rr:datatype xsd:int`), `<e:7> <e:p> "10"^^<xsd:int> from emp(id=7)`},
			"double as decimal": {objectOfEmp(`rr:column "pay" ; rr:datatype xsd:decimal`), `<e:7> <e:p> "2.5"^^<xsd:decimal> from emp(id=7)`},
			"midnight as date":  {objectOfEmp(`rr:column "hired" ; rr:datatype xsd:date`), `<e:7> <e:p> "2020-02-03"^^<xsd:date> from emp(id=7)`},
			"any literal":       {objectOfEmp(`rr:column "dept" ; rr:datatype <` + rdf.RDFS + `Literal>`), `<e:7> <e:p> "1"^^<xsd:integer> from emp(id=7)`},
			"graphs": {
				emp + `[ rr:predicate :p ; rr:object 1 ; rr:graph rr:defaultGraph ; rr:graphMap [ rr:template "e:g{dept}" ] ] .`,
				`<e:7> <e:p> "1"^^<xsd:integer> e:g1 from emp(id=7)|<e:7> <e:p> "1"^^<xsd:integer> from emp(id=7)|<e:8> <e:p> "1"^^<xsd:integer> from emp(id=8)`,
			},
			"a join to a query that ends in a comment": {
				objectOfEmp(`rr:parentTriplesMap :d ; rr:joinCondition [ rr:child "dept" ; rr:parent "id" ]`) +
					`:d rr:logicalTable [ rr:sqlQuery "SELECT * FROM dept; -- that's all" ] ; rr:subjectMap [ rr:template "e:{title}" ] .`,
				`<e:7> <e:p> <e:R%26D> from emp(id=7)`,
			},
			"a join to itself": {
				objectOfEmp(`rr:parentTriplesMap :m ; rr:joinCondition [ rr:child "dept" ; rr:parent "dept" ], [ rr:child "pay" ; rr:parent "pay" ]`),
				`<e:7> <e:p> <e:7> from emp(id=7)`,
			},
		} {
			t.Run(name, func(t *testing.T) {
				out, err := run(t, db, writeMapping(t, c.mapping), "")
				var lines []string
				for i, triple := range out.triples {
					lines = append(lines, spellQuad(triple)+" from "+out.rows[i])
				}
				slices.Sort(lines)
				if got := strings.Join(lines, "|"); err != nil || got != c.want {
					t.Errorf("got %s, %v\nwant %s", got, err, c.want)
				}
			})
		}
	})
}

func TestFaults(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.NewFilled(t, e, staff)
		ofTable := func(table string) string {
			return ":m rr:subjectMap [ rr:constant :s ; rr:class :C ] ;\nrr:logicalTable [ " + table + " ] ."
		}
		const dept = ` :d rr:logicalTable [ rr:tableName "dept" ] ; rr:subject :s .`
		for mapping, want := range map[string]string{
			ofTable(`rr:tableName "empp"`):                       `:2: .* has no table empp(?s).*did you mean.*emp`,
			ofTable(`rr:tableName '"emp'`):                       `:2: .*a quote is not closed`,
			ofTable(`rr:sqlQuery "SELECT nope FROM emp"`):        `:2: .*rr:sqlQuery fails.*nope`,
			ofTable(`rr:sqlQuery "DELETE FROM emp"`):             `:2: .*DELETE, and so is no query`,
			ofTable(`rr:sqlQuery "SELECT 1; DROP TABLE emp"`):    `:2: .*several statements`,
			ofTable(`rr:tableName "emp" ; rr:sqlQuery "SELECT"`): `:2: .*more than one rr:tableName or rr:sqlQuery`,
			objectOfEmp(`rr:column "salary"`):                    `:2: .*the table emp has no column salary(?s).*id, Full Name, dept`,
			objectOfEmp(`rr:column "page" ; rr:termType rr:IRI`): `:2: .*the row emp\(id=7\) gives "http://x.example/a b", which is no IRI: .*a space`,
			objectOfEmp(`rr:template "e:100%{id}"`):              `:2: .*the row emp\(id=7\) .*two hexadecimal digits`,
			objectOfEmp(`rr:template "{id}"`):                    `:2: .*the row emp\(id=7\) gives the relative IRI "7"(?s).*--base`,
			objectOfEmp(`rr:column "pay" ; rr:datatype xsd:int`): `:2: .*the row emp\(id=7\) gives 2.5E0, which is no xsd:int`,
			objectOfEmp(`rr:template "e:{id"`):                   `:2: .*a \{ is not closed`,
			objectOfEmp(`rr:colum "id"`):                         `:2: .*an object map cannot have rr:colum\b`,
			objectOfEmp(`rr:parentTriplesMap :other`):            `:2: .*<e:other> is no triples map`,
			objectOfEmp(`rr:parentTriplesMap :d`) + dept:         `:2: .*nothing joins the two`,
			objectOfEmp(`rr:parentTriplesMap :d ; rr:joinCondition [ rr:child "dept" ; rr:parent "key" ]`) + dept: `:2: .*the table dept has no column key`,
			objectOfEmp(`rr:column "id" ; rr:datatype xsd:int ; rr:language "en"`):                                `:2: .*more than one rr:datatype or rr:language`,
			objectOfEmp(`<http://semweb.mmlab.be/ns/rml#reference> "id"`):                                         `:2: .*a word of RML`,
			emp + "[ rr:predicate :p ;\nrr:object [ rr:column 'id' ] ] .":                                         `:2: .*a constant object cannot be a blank node`,
			":a :b :c .": `: .*no triples map`,
		} {
			_, err := run(t, db, writeMapping(t, mapping), "")
			if err == nil || !regexp.MustCompile(`m\.ttl`+want).MatchString(err.Error()) {
				t.Errorf("%s\ngot %v\nwant %s", mapping, err, want)
			}
		}
	})
}

func TestGraphsShareNoBlankNode(t *testing.T) {
	mapping := `:m rr:logicalTable [ rr:tableName "dept" ] ; rr:subjectMap [ rr:column "title" ; rr:termType rr:BlankNode ; rr:class :C ; rr:graph :g, :h ] .`
	out, err := run(t, dbtest.NewFilled(t, dbtest.SQLite, staff), writeMapping(t, mapping), "")
	if err != nil || len(out.triples) != 2 || out.triples[0].Subject == out.triples[1].Subject {
		t.Errorf("got %v, %v", out.triples, err)
	}
}

func TestDirectMappingOfWhatSQLiteLetsIn(t *testing.T) {
	db := dbtest.NewFilled(t, dbtest.SQLite, `
CREATE TABLE tag (name TEXT PRIMARY KEY, gone REFERENCES nowhere (id));
CREATE TABLE visit (tag REFERENCES tag, note);
CREATE VIEW names AS SELECT name FROM tag WHERE name = 'a';
INSERT INTO tag VALUES ('a', NULL), (NULL, 1);
INSERT INTO visit VALUES ('a', NULL), ('a', NULL), ('b', 'dangles')`)
	out, err := run(t, db, "", "e:")
	if err != nil {
		t.Fatal(err)
	}
	var want []rdf.Triple
	err = rdf.ReadTurtle(strings.NewReader(`<e:tag/name=a> a <e:tag> ; <e:tag#name> "a" . [] a <e:names> ; <e:names#name> "a" .
[] a <e:visit> ; <e:visit#tag> "a" ; <e:visit#ref-tag> <e:tag/name=a> .
[] a <e:visit> ; <e:visit#tag> "a" ; <e:visit#ref-tag> <e:tag/name=a> .
[] a <e:visit> ; <e:visit#tag> "b" ; <e:visit#note> "dangles" .`), rdf.Options{}, func(triple rdf.Triple) error {
		want = append(want, triple)
		return nil
	})
	if got := canonical(out.triples); err != nil || got != canonical(want) {
		t.Errorf("got\n%s\nwant\n%s\n%v", got, canonical(want), err)
	}
	if len(out.warnings) != 2 || !strings.Contains(out.warnings[0], "nowhere(id)") || !strings.Contains(out.warnings[1], "NULL in their primary key") {
		t.Errorf("warnings: %q", out.warnings)
	}
}
