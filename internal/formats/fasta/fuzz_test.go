package fasta

import (
	"bytes"
	"cmp"
	"errors"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// FuzzRead holds that any text gives a diagnostic, or triples that can be written and read again.
func FuzzRead(f *testing.F) {
	f.Add(">sp|P00001|TOY_HUMAN Toy kinase OS=Homo sapiens OX=9606 GN=TOY1\nMKV\nla*\n>gi|1|gb|AAA1.1| toy\n;note\nMK\n", "")
	f.Add(">1ABC_A mol:protein\r\nMKV\r\n>NP_000001.2\r\n 1 mk v\r\n", "PDB")
	f.Fuzz(func(t *testing.T, text, prefix string) {
		Detect([]byte(text))
		var written bytes.Buffer
		w := rdf.NewWriter(&written)
		// Package formats hands on nothing but UTF-8.
		if err := Read(strings.NewReader(strings.ToValidUTF8(text, "é")), rdf.Options{File: "f"}, strings.ToValidUTF8(prefix, "é"), w.Write); err != nil {
			if _, ok := errors.AsType[*diag.Diagnostic](err); !ok {
				t.Errorf("not a diagnostic: %v", err)
			}
		}
		if err := cmp.Or(w.Flush(), rdf.ReadNTriples(&written, rdf.Options{}, func(rdf.Triple) error { return nil })); err != nil {
			t.Error(err)
		}
	})
}
