package uniprot

import (
	"bytes"
	"cmp"
	"errors"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/ontologies"
)

// requireClean holds that entries give a diagnostic, or triples that can be written and read again.
func requireClean(t *testing.T, entries string, rules Rules) {
	var written bytes.Buffer
	w := rdf.NewWriter(&written)
	if err := Read(strings.NewReader(entries), rdf.Options{File: "f"}, rules, w.Write); err != nil {
		if _, ok := errors.AsType[*diag.Diagnostic](err); !ok {
			t.Errorf("not a diagnostic: %v", err)
		}
	}
	if err := cmp.Or(w.Flush(), rdf.ReadNTriples(&written, rdf.Options{}, func(rdf.Triple) error { return nil })); err != nil {
		t.Error(err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(modern)
	f.Fuzz(func(t *testing.T, text string) {
		Detect([]byte(text))
		// Package formats hands on nothing but UTF-8.
		requireClean(t, strings.ToValidUTF8(text, "é"), nil)
	})
}

// FuzzRules holds that a table of rules is refused with its line, or can be applied.
func FuzzRules(f *testing.F) {
	table, err := ontologies.Files.ReadFile("uniprot-links.tsv")
	if err != nil {
		f.Fatal(err)
	}
	for line := range strings.Lines(string(table)) {
		f.Add(line)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rules, err := ParseRules(strings.ToValidUTF8(text, "é"), "f")
		if err == nil {
			requireClean(t, modern, rules)
		} else if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || d.Pos.Line == 0 {
			t.Errorf("not a diagnostic with a line: %v", err)
		}
	})
}
