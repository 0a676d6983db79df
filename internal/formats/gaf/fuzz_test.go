package gaf

import (
	"strings"
	"testing"
	"unicode/utf8"
)

// FuzzRead holds that every line is handed on as UTF-8, and that skimming misses no NOT that reading finds.
func FuzzRead(f *testing.F) {
	f.Add("!gaf-version: 2.2\r\n" + tabs(gafLine))
	f.Add(tabs("\"A:1\";NOT;RO:0002327;GO:1;PMID:1;ECO:9;;2;2020-01-31T10:00;Us;BFO:0000066(CL:1);go_evidence=IDA\n!namespace: A\n1;a;;;p;taxon:1"))
	f.Fuzz(func(t *testing.T, text string) {
		Detect([]byte(text))
		readAll(t, text, Association)
		for _, format := range []Format{GAF, GPAD, GPI, HPOA} {
			lines := readAll(t, text, format)
			err := Skim(strings.NewReader(text), format, func(skimmed *Line) error {
				l := lines[skimmed.Number-1]
				if l.Number != skimmed.Number || !utf8.ValidString(l.Text+l.Gene+l.Relation) ||
					!l.Comment && l.Fault == "" && l.Negated && (!skimmed.Negated || skimmed.Term != l.Term || skimmed.Gene != l.Gene) {
					t.Errorf("%s: read %+v, and skimmed %+v", format, l, skimmed)
				}
				return nil
			})
			if err != nil {
				t.Fatal(err)
			}
		}
	})
}
