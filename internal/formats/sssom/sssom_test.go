package sssom

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/diag"
)

const columns = "subject_id\tpredicate_id\tobject_id\tcomment\n"

func TestParse(t *testing.T) {
	want := []Mapping{{"a:1", "skos:exactMatch", "b:1", false, 4}}
	plain := "#curie_map:\n#  a: http://a.example/\n" + columns + "a:1\tskos:exactMatch\tb:1\t\"two\nlines\"\n"
	for _, text := range []string{plain, strings.ReplaceAll(plain, "\n", "\r\n"), strings.ReplaceAll(plain, "\t", ";")} {
		set, err := Parse("m", text)
		if err != nil || !Is(text) || !slices.Equal(set.Mappings, want) {
			t.Fatalf("%q gives %v, %v", text, set, err)
		}
		if iri, declared := set.Expand("a:1"); !declared || iri != "http://a.example/1" {
			t.Errorf("%q expands a:1 to %s", text, iri)
		}
	}
}

func TestMistakesAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"Our mappings\n" + columns:              "m:1: a mapping set begins with",
		"Subject ID\tPredicate ID\tObject ID\n": "m:1: a mapping set begins with",
		"predicate_id\tobject_id\n":             "m:1: a mapping set begins with",
		columns + "a:1\t\tb:1\n":                "m:2: the mapping has no predicate_id",
		columns + "a:1\tskos:exactMatch\tb:1\t\"big\" toe\na:2\tskos:exactMatch\tb:2\t.\n": "m:2: a quotation mark",
	} {
		if _, err := Parse("m", text); !Is(text) || err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives %v, and should give %s", text, err, want)
		}
	}
}

func TestRulesAreNoMappingSet(t *testing.T) {
	if Is("# subject_id, object_id\nsubject_id(?x, ?y) ^\n  A(?x) -> object_id(?x, ?y)\n") {
		t.Error("rules were taken for a mapping set")
	}
}

func FuzzParse(f *testing.F) {
	f.Add("#curie_map:\n#  a: \"http://a.example/\"\n" + columns + "a:1\tskos:exactMatch\tb:1\t\"x\"\"y\"\n")
	f.Add("\"#curie_map: {a: b}\";;\r\nsubject_id;predicate_id;predicate_modifier;object_id\r\n;;\r\na:1;p;Not;b:1")
	f.Fuzz(func(t *testing.T, text string) {
		Is(text)
		set, err := Parse("m", text)
		if err != nil {
			if _, ok := errors.AsType[*diag.Diagnostic](err); !ok {
				t.Error(err)
			}
			return
		}
		line := 1
		for _, m := range set.Mappings {
			set.Expand(m.Subject)
			if m.Predicate == "" || m.Line <= line {
				t.Errorf("%+v follows line %d", m, line)
			}
			line = m.Line
		}
	})
}
