package geneset

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func namesOf(list *List) string {
	var names []string
	for _, entry := range list.Entries {
		names = append(names, fmt.Sprint(entry.Line, "=", entry.Name))
	}
	return strings.Join(names, ";")
}

func TestLists(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"a.txt", "Pax6\n\n  18S RRNA \n# a comment\nARG5,6", "1=Pax6;3=18S RRNA;5=ARG5,6"},
		{"a.txt", "\uFEFFGene ID\r\nShh\r\nid\r\n", "2=Shh;3=id"},
		{"a.txt", "Shh\rPax6\r", "1=Shh;2=Pax6"},
		{"a.tsv", "symbol\tchange\n\"Shh\"\t2.5\n", "2=Shh"},
		{"a.txt", "change;Symbol\n2,5;Shh\n;\n", "2=Shh"},
		{"a.csv", "Shh;2,5\n", "1=Shh"},
		{"a.csv", "\"\",\"x\"\n\"1\",\"Shh\"\n", "2=Shh"},
		{"a.csv", "\"\",\"baseMean\"\n\"Shh\",3\n", "2=Shh"},
		{"a.tsv", "\"gene\"\t\"change\"\n\"1\"\t\"Shh\"\t2\n", "2=Shh"},
		{"a.CSV.gz", "gene,change\nShh,2.5\n\"ARG5,6\",1\n", "2=Shh;3=ARG5,6"},
	} {
		list, err := parseList(c.file, c.text)
		if err != nil {
			t.Fatal(err)
		}
		if got := namesOf(list); got != c.want {
			t.Errorf("%q gives %s, and should give %s", c.text, got, c.want)
		}
	}
	for _, text := range []string{"", "gene\n# none\n", "PK\x03\x04\x00"} {
		if _, err := parseList("a.txt", text); err == nil || !strings.HasPrefix(err.Error(), "a.txt: ") {
			t.Errorf("%q gives the error %v", text, err)
		}
	}
}

func TestSubsetFiles(t *testing.T) {
	const class = " <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#Class> .\n"
	for text, want := range map[string]string{
		"GO:0005634 ! nucleus\nGO_0005737\tcytoplasm\n":       "1=GO:0005634;2=GO_0005737",
		"nucleus\ncell cycle, mitotic\n":                      "1=nucleus;2=cell cycle, mitotic",
		"http://purl.obolibrary.org/obo/GO_0005634\n":         "1=http://purl.obolibrary.org/obo/GO_0005634",
		"<http://purl.obolibrary.org/obo/GO_0005634>" + class: "0=GO:0005634",
		"format-version: 1.2\n\n[Term]\nid: GO:1\nname: a\nis_a: GO:2\n\n[Term]\nid: GO:3\nname: b\nis_obsolete: true\n": "0=GO:1",
	} {
		path := filepath.Join(t.TempDir(), "slim")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		for _, from := range []string{path, "-"} {
			list, err := ReadSubset(t.Context(), from, strings.NewReader(text))
			if err != nil {
				t.Fatalf("%q: %v", text, err)
			}
			if got := namesOf(list); got != want {
				t.Errorf("%q gives %s, and should give %s", text, got, want)
			}
		}
	}
}
