package qc

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/klauspost/compress/gzip"
)

// repaired returns the bytes that the repair of a file writes under a name.
func repaired(t *testing.T, file, name string) []byte {
	t.Helper()
	s, inputs := prepared(t, smallOntology, Options{Metadata: metadataIn(t, smallMetadata)}, file)
	path := filepath.Join(t.TempDir(), name)
	repairer, err := NewRepairer(inputs, path)
	if err != nil {
		t.Fatal(err)
	}
	report, err := Run(t.Context(), s, PreviewLines(inputs, nil))
	if err != nil {
		t.Fatal(err)
	}
	if err := repairer.Write(report); err != nil {
		t.Fatal(err)
	}
	written, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return written
}

// repairs returns a file before and after its repair.
func repairs() (before, after string) {
	before = gafHeader + "! GO:0000011 caf\xe9\n\n"
	after = before
	for _, pair := range [][2]cells{
		{{5: "GO:0000011", 10: "GO:0000011 caf\xe9"}, {10: "GO:0000011 caf\xe9"}},
		{{5: ` "GO:0000020" `}, {5: ` "GO:0000010" `}},
		{{7: "IC", 8: "GO:0000020|XGO:0000020,GO:00000200|GO:0000020"}, {7: "IC", 8: "GO:0000010|XGO:0000020,GO:00000200|GO:0000010"}},
		{{16: "occurs_in(GO:0000011)|occurs_in(GO:0000020)"}, {16: "occurs_in(GO:0000010)|occurs_in(GO:0000010)"}},
		{{1: "UniProt", 6: "ZFIN:ZDB-PUB-2", 9: ""}, {6: "GO_REF:0000002"}},
		{{4: "NOT|part_of", 5: "GO:0005634", 9: "P"}, {4: "NOT|located_in", 5: "GO:0005634", 9: "C"}},
		{{4: "not contributes to", 6: "GO_REF:0000007"}, {4: "NOT|contributes_to", 6: "GO_REF:0000002"}},
	} {
		before, after = before+gafLine(pair[0]), after+gafLine(pair[1])
	}
	// These need a curator.
	for _, line := range []cells{
		{5: "GO:0000021"}, {4: "NOT|enables", 5: "GO:0000020"}, {4: "involved_in", 5: "GO:0000020", 9: "P"},
		{4: "involved_in"}, {4: "colocalizes_with", 5: "GO:0032991", 9: "C"},
	} {
		before, after = before+gafLine(line), after+gafLine(line)
	}
	return before + "broken\n" + gafLine(cells{5: "GO:0000011"}), after + "broken\n" + gafLine(nil)
}

func TestRepairKeepsEveryOtherByte(t *testing.T) {
	before, after := repairs()
	endedBy := func(end string) func(string) string {
		return func(text string) string { return strings.ReplaceAll(text, "\n", end) }
	}
	for name, saved := range map[string]func(string) string{
		"LF": endedBy("\n"), "CR LF": endedBy("\r\n"), "CR": endedBy("\r"), "CR CR LF": endedBy("\r\r\n"),
		"a mark and no last end": func(text string) string { return "\uFEFF" + strings.TrimSuffix(text, "\n") },
		"many blocks":            func(text string) string { return strings.Repeat(endedBy("\r\n")(text), 150) },
	} {
		if got := string(repaired(t, savedAs(t, "a.gaf", saved(before)), "b.gaf")); got != saved(after) {
			t.Errorf("%s: got\n%.3000q\nwant\n%.3000q", name, got, saved(after))
		}
	}
}

func TestRepairReadsAndWritesGzip(t *testing.T) {
	before, after := repairs()
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	if _, err := io.WriteString(z, before); err != nil || z.Close() != nil {
		t.Fatal(err)
	}
	unpacked, err := gzip.NewReader(bytes.NewReader(repaired(t, savedAs(t, "a.gaf.gz", packed.String()), "b.gaf.gz")))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(unpacked); err != nil || string(got) != after {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestRepairOfGPAD(t *testing.T) {
	const line = "!gpad-version: 2.0\nUniProt:P00001\tNOT\tBFO:0000050\tGO:0005634\tPMID:1\tECO:0000314\t\t\t2024-01-01\tMGI\tBFO:0000066(GO:0000011)\t\n"
	want := strings.NewReplacer("UniProt:", "UniProtKB:", "BFO:0000050", "RO:0001025", "GO:0000011", "GO:0000010").Replace(line)
	if got := string(repaired(t, savedAs(t, "a.gpad", line), "b.gpad")); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
